import {
  isRange,
  parseA1Range,
  parseA1Ref,
  stringifyA1Ref,
  tokenize,
  tokenTypes,
  type RangeA1,
  type Token,
} from "@borgar/fx";
import type { Area } from "../../output/sheet-plan";

// The A1 references in a formula's text, and in the addresses that Excel gives.

/** Cells of one sheet. A whole column has no top or bottom, and a whole row no left or right. */
export interface Reference {
  sheetName: string;
  range: RangeA1;
}

const BROKEN = "#REF!";

export function referenceTo(sheetName: string, { row, column, rows, columns }: Area): Reference {
  return { sheetName, range: { top: row, left: column, bottom: row + rows - 1, right: column + columns - 1 } };
}

/** The reference with its sheet's name and every $ sign. */
export function absoluteText({ sheetName, range: { top, left, bottom, right } }: Reference): string {
  const range = { top, left, bottom, right, $top: true, $left: true, $bottom: true, $right: true };
  return stringifyA1Ref({ context: [sheetName], range });
}

/** Undefined for anything but one range of this workbook. `home` is the sheet of a reference that names none. */
export function parseReference(text: string, home = ""): Reference | undefined {
  const parsed = parseA1Ref(text);
  if (!parsed || !("range" in parsed) || (parsed.context?.length ?? 0) > 1) return undefined;
  return { sheetName: parsed.context?.[0] ?? home, range: parsed.range };
}

/** One or more ranges, with commas between. Undefined if any is not understood. */
export function parseAddress(address: string): RangeA1[] | undefined {
  const ranges = address.split(",").map((part) => parseA1Range(part.slice(part.lastIndexOf("!") + 1).trim()));
  return ranges.every((range): range is RangeA1 => Boolean(range)) ? ranges : undefined;
}

/** If one token is not understood, as in the path of another workbook, the others may be wrong too. */
function partsOf(formula: string, home: string): { token: Token; reference?: Reference }[] {
  const tokens = tokenize(formula);
  const isUnderstood = tokens.every(({ type }) => type !== tokenTypes.UNKNOWN);
  return tokens.map((token, index) => {
    const isLocal = isUnderstood && isRange(token) && !tokens[index - 1]?.value.endsWith("!");
    return { token, reference: isLocal ? parseReference(token.value, home) : undefined };
  });
}

export function referencesIn(formula: string, home: string): Reference[] {
  return partsOf(formula, home).flatMap(({ reference }) => reference ?? []);
}

/** Whether it refers to cells in a way that `referencesIn` does not list: in a table, or in another workbook. */
export function hasOtherReferences(formula: string): boolean {
  const others: string[] = [tokenTypes.UNKNOWN, tokenTypes.REF_STRUCT];
  return partsOf(formula, "").some(
    ({ token, reference }) => others.includes(token.type) || (isRange(token) && !reference),
  );
}

/** The names that it uses, in lower case. Those that its own LET or LAMBDA defines are left out. */
export function namesIn(formula: string): string[] {
  const tokens = tokenize(formula.toLowerCase()).filter(({ value }) => value.trim() !== "");
  const names = tokens.filter(({ type }) => type === tokenTypes.REF_NAMED);
  const calls: string[] = [];
  const own = new Set<string>();
  tokens.forEach(({ value }, index) => {
    if (value === "(") calls.push(tokens[index - 1]?.value);
    if (value === ")") calls.pop();
    const isWholeArgument = /^[(,]$/.test(tokens[index - 1]?.value) && tokens[index + 1]?.value === ",";
    if (isWholeArgument && /^(let|lambda)$/.test(calls[calls.length - 1])) own.add(value);
  });
  return names.map(({ value }) => value).filter((name) => !own.has(name));
}

/**
 * The formula as Excel would have changed it, had it stayed in its cell. Each $ stays where it was. `now` gives the
 * present place of a reference's cells, or undefined if they were deleted.
 */
export function withMovedReferences(
  formula: string,
  home: { then: string; now: string },
  now: (reference: Reference) => Reference | undefined,
): string {
  const texts = partsOf(formula, home.then).map(({ token: { value }, reference }) => {
    if (!reference) return value;
    const moved = now(reference);
    if (!moved) return BROKEN;
    const namesSheet = value.includes("!");
    const needsSheet = namesSheet || moved.sheetName !== home.now;
    if (needsSheet === namesSheet && absoluteText(moved) === absoluteText(reference)) return value;
    const { top, left, bottom, right } = moved.range;
    const range = { ...reference.range, top, left, bottom, right };
    return stringifyA1Ref({ context: needsSheet ? [moved.sheetName] : [], range });
  });
  return texts.join("");
}

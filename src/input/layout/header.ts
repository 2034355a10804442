import { InputError, isEmpty, mayBeBlank, quote, textOf, widthOf, type Block } from "../block";
import { isQuantity, isWord, type Range } from "../values/quantity";
import { bracketed, converterFor, isMeasuredUnit, TIME, unitInHeading, wordsOf } from "../values/units";

export interface ColumnSpec {
  /** The heading that messages suggest. */
  title: string;
  /** Tried in order on a heading's lower-case words; the first that matches any heading decides. */
  headings: readonly RegExp[];
  /** Headings that are never this column. */
  except?: RegExp;
  required?: boolean;
  /** Holds words, not numbers. */
  text?: boolean;
  /** Has no place in a table without a header. */
  onlyByHeading?: boolean;
}

/** Without a header, columns come in the order of these keys. */
export type TableSpec<Key extends string> = Record<Key, ColumnSpec>;
export type Columns<Key extends string> = Partial<Record<Key, number>>;

/** A header further down than this is not looked for. */
const HEADER_ROWS = 40;

/** The unit that a heading gives its column. A wrong one is returned too, so that reading a value refuses it. */
export function statedUnit(heading: string, { dimension }: Range): string {
  if (heading === "") return "";
  // Under such a heading, a number is an Excel time.
  if (dimension === TIME && /\bh+\]?:mm\b|\bmm:ss\b/i.test(heading)) return "days";
  const own = unitInHeading(heading, dimension);
  if (own) return own;
  const isForeign = (unit: string): boolean =>
    isMeasuredUnit(unit) || (dimension === TIME && /^\p{L}{2,}$/u.test(unit));
  if (dimension.unit === "") return "";
  const lastWord = wordsOf(heading).slice(1).pop() ?? "";
  const powerInName = /^(k?w|watts?|k?va|ohms?)$/.test(lastWord) && !converterFor(dimension, lastWord) ? lastWord : "";
  return bracketed(heading).find(isForeign) ?? powerInName;
}

/** The first row whose words name every required column. */
export function findHeader<Key extends string>(
  block: Block,
  spec: TableSpec<Key>,
): { row: number; columns: Columns<Key> } | undefined {
  const keys = Object.keys(spec) as Key[];
  const required = keys.filter((key) => spec[key].required);
  for (const [row, cells] of block.cells.slice(0, HEADER_ROWS).entries()) {
    if (cells.some((value) => isQuantity(value) && !mayBeBlank(block, value))) continue;
    const headings = cells.map((value) => (isEmpty(value) ? "" : wordsOf(textOf(value)).join(" ")));
    const columns: Columns<Key> = {};
    let clash: InputError | undefined;
    // Required columns choose first.
    for (const key of [...required, ...keys.filter((each) => !spec[each].required)]) {
      const matches = matchingColumns(headings, spec[key], Object.values(columns));
      if (matches.length > 0) columns[key] = matches[0];
      if (matches.length > 1 && !spec[key].text) {
        const both = matches.map((column) => quote(cells[column])).join(" and ");
        clash = new InputError(`${both} could each be the ${spec[key].title} column; rename one.`, {
          block,
          row,
          column: matches[1],
        });
      }
    }
    if (!required.every((key) => key in columns)) continue;
    // One word, such as "Load list", may be a title that merely sounds like a heading.
    if (cells.filter(isWord).length === 1 && widthOf(block) > 1) continue;
    if (clash) throw clash;
    return { row, columns };
  }
  return undefined;
}

function matchingColumns(headings: string[], { headings: patterns, except }: ColumnSpec, taken: unknown[]): number[] {
  for (const pattern of patterns) {
    const matches = headings.flatMap((heading, column) =>
      pattern.test(heading) && !except?.test(heading) && !taken.includes(column) ? [column] : [],
    );
    if (matches.length > 0) return matches;
  }
  return [];
}

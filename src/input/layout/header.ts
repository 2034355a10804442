import { textOf, widthOf, type Block } from "../block";
import { HEADER_ROWS, standardHeader } from "../standard/header";
import { isWord } from "../values/quantity";
import { bracketed, converterFor, isMeasuredUnit, MONEY } from "../values/units";
import { splitMeaning } from "./columns";
import { filledRows, holdsNumbers, isNumeric, textAt } from "../contents";
import { headingOf } from "./heading";
import type { Header, ListSpec } from "./list-spec";
import { TableMap } from "./map";
import { parseSpan } from "./time-span";
import { isPhrase } from "./vocabulary/vocabulary";

/** This many rows under a heading are sampled to see what its column holds. */
const SAMPLE_ROWS = 50;

const MANY_COLUMNS: readonly string[] = ["ignore", "period"];

/** The row that names the most columns, the required ones among them. Failing that, the words just above the numbers. */
export function findHeader(block: Block, spec: ListSpec, map: TableMap): Header | undefined {
  const standard = standardHeader(block, spec.forms);
  if (standard) {
    const texts = Array.from({ length: widthOf(block) }, (_, column) => [textAt(block, standard.row, column)]);
    return { rows: [standard.row], texts, meanings: standard.columns.map((column) => column?.meaning) };
  }
  let best: { header: Header; known: number } | undefined;
  for (let row = 0; row < Math.min(block.cells.length, HEADER_ROWS); row++) {
    if (holdsNumbers(block, row)) {
      if (best) break;
      continue;
    }
    // One word, such as "Load list", may be a title that merely sounds like a heading.
    if (wordCount(block, row) < Math.min(2, widthOf(block))) continue;
    const header = headerAt(block, row);
    const below = block.cells
      .slice(row + header.rows.length, row + SAMPLE_ROWS)
      .map((_, at) => row + header.rows.length + at);
    const found = header.texts.flatMap((texts, column) => {
      if (texts[0] === "") return [];
      const mapped = texts.map((text) => map.meaning(text, spec.meanings)).find(Boolean);
      const meaning = mapped ?? spec.guess(headingOf(texts[0]), isNumeric(block, below, column))?.meaning;
      return meaning ? [splitMeaning(meaning).meaning] : [];
    });
    const isComplete = spec.required(found).every((group) => group.some((meaning) => found.includes(meaning)));
    // A group's title, such as "Values", gives its own meaning to each heading under it. Those count once.
    const known = found.filter((meaning, at) => MANY_COLUMNS.includes(meaning) || found.indexOf(meaning) === at).length;
    const losesUnits =
      best?.header.rows.includes(row) && block.cells[row - 1].some((value) => bracketed(textOf(value)).length > 0);
    if (isComplete && known > (best?.known ?? 0) && !losesUnits) best = { header, known };
  }
  return best?.header ?? unknownHeader(block);
}

/** Finds a header with unknown headings. Guessing the order of its columns instead could swap amperes and minutes. */
function unknownHeader(block: Block): Header | undefined {
  const firstData = block.cells.findIndex((_, row) => holdsNumbers(block, row));
  const above = filledRows(block).filter((row) => firstData < 0 || row < firstData);
  const last = above[above.length - 1];
  if (last === undefined) return undefined;
  const withUnits = wordCount(block, last - 1) > 1 ? headerAt(block, last - 1) : undefined;
  if (withUnits?.rows.includes(last)) return withUnits;
  return wordCount(block, last) >= (firstData < 0 ? 1 : 2) ? headerAt(block, last) : undefined;
}

/** The headings of this row, with a row of units or of subheadings under it. */
function headerAt(block: Block, row: number): Header {
  const textsOf = (at: number): string[] =>
    Array.from({ length: widthOf(block) }, (_, column) => textAt(block, at, column));
  const upper = textsOf(row);
  // A heading merged over both rows stands in each.
  const lower = textsOf(row + 1).map((text, column) => (text === upper[column] ? "" : text));
  const isSubheading = (text: string): boolean =>
    isUnitLabel(text) || headingOf(text).isWhole || parseSpan(text) !== undefined;
  const filled = lower.filter(Boolean);
  const isSecondRow =
    (filled.length > 1 || filled.some(isUnitLabel)) && !holdsNumbers(block, row + 1) && filled.every(isSubheading);
  if (!isSecondRow) return { rows: [row], texts: upper.map((text) => [text]) };

  let above = "";
  const texts = lower.map((text, column) => {
    // A heading merged over several columns stands in the first of them.
    above = upper[column] || (text !== "" && lower[column - 1] ? above : "");
    const suffix = isUnitLabel(text) ? `(${bracketed(text)[0] ?? text})` : isPhrase(text, "unit") ? "" : text;
    return [`${above} ${suffix}`.trim(), upper[column], isUnitLabel(text) ? "" : text];
  });
  return { rows: [row, row + 1], texts };
}

function isUnitLabel(text: string): boolean {
  return isMeasuredUnit(text) || converterFor(MONEY, text) !== undefined || /^[([].*[)\]]$|^[-–%]$/.test(text);
}

function wordCount(block: Block, row: number): number {
  return block.cells[row]?.filter(isWord).length ?? 0;
}

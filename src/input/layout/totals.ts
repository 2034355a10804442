import { sum } from "../../sizing/numeric";
import { InputError, isEmpty, mayBeBlank, quote, textOf, type Block } from "../block";
import { isWord } from "../values/quantity";
import { isMeasuredUnit } from "../values/units";
import { isAllNumbers, isNumberAt, roughNumber } from "./contents";
import { wordsAfter } from "./vocabulary/vocabulary";

export function saysTotal(label: unknown): boolean {
  return typeof label === "string" && wordsAfter(label, "sum") !== undefined;
}

/** "Total:" and "Sum (A)" say nothing else. "Total flooding panel" does. */
function saysOnlyTotal(label: string): boolean {
  return wordsAfter(label.replace(/\(.*\)/, ""), "sum") === "";
}

/** The row's first words, wherever they stand; or else its first value. */
export function rowLabel(block: Block, row: number): string {
  const filled = block.cells[row].filter((value) => !mayBeBlank(block, value));
  return textOf(filled.find((value) => isWord(value) && !isMeasuredUnit(textOf(value))) ?? filled[0]);
}

/**
 * Which of the rows are totals. `columns` are those in which a row of data has numbers. A row labelled "Total" that
 * would do as data, and adds nothing up, is refused: a formula could not say that it was left out. A longer label,
 * such as "Total load", is a total only in the last row, and only if it adds up.
 */
export function findTotals(block: Block, rows: readonly number[], columns: readonly number[]): number[] {
  const totals: number[] = [];
  const data: number[] = [];
  let sinceLastTotal = 0;
  const numberAt = (row: number, column: number): number => roughNumber(block, row, column) ?? 0;

  function addsUp(row: number, column: number): boolean {
    const above = data.map((each) => numberAt(each, column));
    const expected = [sum(above), sum(above.slice(sinceLastTotal)), sum(above) / above.length];
    return expected.some((value) => Math.abs(numberAt(row, column) - value) < value * 1e-3);
  }

  function isTotal(row: number, label: string): boolean {
    const matches = columns.filter((column) => addsUp(row, column)).length;
    if (!saysOnlyTotal(label)) return row === rows[rows.length - 1] && data.length > 1 && matches > 0;
    const isIncomplete = columns.length === 0 || columns.some((column) => !isNumberAt(block, row, column));
    // Under a single row, one equal figure is no evidence.
    if (isIncomplete || matches >= (data.length > 1 ? 1 : columns.length)) return true;
    const advice = "If it is a total, leave it out of the range; if not, give it another name.";
    throw new InputError(`the row ${quote(label)} does not add up the rows above it. ${advice}`, {
      block,
      row,
      column: columns[0],
    });
  }

  for (const row of rows) {
    const label = isAllNumbers(block.cells[row]) ? undefined : rowLabel(block, row);
    if (data.length > 0 && label && saysTotal(label) && isTotal(row, label)) {
      totals.push(row);
      sinceLastTotal = data.length;
    } else data.push(row);
  }
  return totals;
}

/** Says so if a list seems to go on below its binding. */
export function unboundRowNotes({ name, cells, origin, below = [] }: Block): string[] {
  const goesOn = below.some((value) => typeof value === "number") && !saysTotal(below.find((value) => !isEmpty(value)));
  if (!goesOn || !origin || !("sheet" in origin)) return [];
  const row = `Row ${origin.row + cells.length + 1} of "${origin.sheet}"`;
  return [`${row} lies just below the ${name} and holds numbers, but is not bound and was not read.`];
}

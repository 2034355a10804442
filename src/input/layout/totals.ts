import { sum } from "../../sizing/numeric";
import { InputError, mayBeBlank, quote, textOf, type Block } from "../block";
import { bareNumber, parseTyped } from "../values/number-text";
import { isQuantity } from "../values/quantity";

const TOTAL = /^(grand |sub-? ?)?(totals?|sum|summe|gesamt|skupaj|average|mean|σ)(?!\p{L})/iu;
/** What may follow that word in a label that says nothing else: "Total:", "Sum (A)". */
const NOTHING_MORE = /^[\s:.]*(\(.*\))?:?$/;

export function saysTotal(label: unknown): boolean {
  return TOTAL.test(textOf(label));
}

/**
 * Which of the rows are totals, with their labels. `columns` are those in which a row of data has numbers. A row
 * labelled "Total" that would do as data, and adds nothing up, is refused: a formula could not say that it was left
 * out. A longer label, such as "Total load", is a total only in the last row, and only if it adds up.
 */
export function findTotals(block: Block, rows: readonly number[], columns: readonly number[]): Map<number, string> {
  const totals = new Map<number, string>();
  const data: number[] = [];
  let sinceLastTotal = 0;
  const numberAt = (row: number, column: number): number => {
    const value = block.cells[row][column];
    return bareNumber(parseTyped(value)?.digits ?? value) ?? 0;
  };

  function addsUp(row: number, column: number): boolean {
    const above = data.map((each) => numberAt(each, column));
    const expected = [sum(above), sum(above.slice(sinceLastTotal)), sum(above) / above.length];
    return expected.some((value) => Math.abs(numberAt(row, column) - value) < value * 1e-3);
  }

  function isTotal(row: number, label: string): boolean {
    const matches = columns.filter((column) => addsUp(row, column)).length;
    if (!NOTHING_MORE.test(label.replace(TOTAL, "")))
      return row === rows[rows.length - 1] && data.length > 1 && matches > 0;
    const cells = columns.map((column) => block.cells[row][column]);
    const isIncomplete = cells.some((value) => !isQuantity(value) || mayBeBlank(block, value));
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
    const label = textOf(block.cells[row].find((value) => !mayBeBlank(block, value)));
    if (data.length > 0 && saysTotal(label) && isTotal(row, label)) {
      totals.set(row, label);
      sinceLastTotal = data.length;
    } else data.push(row);
  }
  return totals;
}

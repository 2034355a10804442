import { largest } from "../../sizing/numeric";
import { isEmpty, quote, textOf, type Block } from "../block";
import { isNumberAt, textAt } from "../contents";
import type { Draft } from "../layout/list-spec";
import { COLUMN_MEANINGS } from "../meanings";
import { symbolOf } from "../values/symbols";

/**
 * In a file, a row with more fields than its header may be a decimal comma that split a number in two, and moved
 * every later value one column to the right.
 */
export function doubtExtraFields({
  block,
  map,
  headerRows,
  rows,
  doubts,
}: Pick<Draft, "block" | "map" | "headerRows" | "rows" | "doubts">): void {
  const width = largest(headerRows.map((row) => block.cells[row].length));
  const longer = rows.filter((row) => block.cells[row].length > width);
  if (longer.length === 0 || map.column(width, [], COLUMN_MEANINGS[map.table])) return;
  const spillsNumber = (row: number): boolean =>
    block.cells[row].some((_, column) => column >= width && isNumberAt(block, row, column));
  const mayBeSplit = (row: number): boolean => {
    const isDigits = (column: number): boolean => /^-?\d+$/.test(textAt(block, row, column));
    const spillsNothing = block.cells[row].slice(width).every(isEmpty);
    return (
      spillsNothing && longer.length < rows.length && block.cells[row].some((_, at) => isDigits(at) && isDigits(at + 1))
    );
  };
  const row = longer.find(spillsNumber) ?? longer.find(mayBeSplit);
  if (row === undefined) return;
  doubts.push({
    place: { block, row, column: width },
    text:
      `the row of ${quote(rowName(block, row))} has ${block.cells[row].length} fields, and the header has ${width}. ` +
      "If a comma in it is a decimal mark, write a point.",
    when: "If no comma is a decimal mark",
    subject: `column ${width + 1}`,
    choices: ["ignore"],
    isBlocking: spillsNumber(row),
    isOfFile: true,
  });
}

/** A parameter's symbol, or else the row's first cell. */
function rowName(block: Block, row: number): unknown {
  return block.cells[row].find((value) => symbolOf(textOf(value))) ?? block.cells[row][0];
}

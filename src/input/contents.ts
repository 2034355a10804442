import { InputError, isBlankRow, mayBeBlank, textOf, type Block } from "./block";
import { bareNumber, parseTyped } from "./values/number-text";
import { isQuantity, numberAsItStands, type Range } from "./values/quantity";
import { unitAt, type Column } from "./proposal";

// What the cells of a row or a column hold, whatever their heading says.

/** The filled cells, as one line. */
export function lineText(block: Block, cells: readonly unknown[]): string {
  return cells.flatMap((value) => (mayBeBlank(block, value) ? [] : [textOf(value)])).join(" ");
}

/** Empty for a cell that may be blank, or lies outside the block. */
export function textAt(block: Block, row: number, column: number): string {
  const value = block.cells[row]?.[column];
  return mayBeBlank(block, value) ? "" : textOf(value);
}

/** A cell with only a dash counts as empty. */
export function isFilled(block: Block, row: number, column: number): boolean {
  const value = block.cells[row]?.[column];
  return !mayBeBlank(block, value) && (typeof value === "number" || !/^[-–—]$/.test(textOf(value)));
}

const MISSING_MARK = /^([-–—/*.?]+|m|na|n\/a|#n\/a|nan|null|none|missing|no data)$/i;

export function isMissingMark(value: unknown): boolean {
  return MISSING_MARK.test(textOf(value));
}

/** False also for "n/a" or "?", which a register uses for unknown values. */
export function isKnown(block: Block, row: number, column: number): boolean {
  return isFilled(block, row, column) && !isMissingMark(block.cells[row][column]);
}

export function isNumberAt(block: Block, row: number, column: number): boolean {
  const value = block.cells[row]?.[column];
  return isQuantity(value) && !mayBeBlank(block, value);
}

export function isAllNumbers(cells: readonly unknown[]): boolean {
  for (let column = 0; column < cells.length; column++) if (typeof cells[column] !== "number") return false;
  return true;
}

export function filledRows(block: Block): number[] {
  return block.cells.map((_, row) => row).filter((row) => !isBlankRow(block, row));
}

export function holdsNumbers(block: Block, row: number): boolean {
  return block.cells[row]?.some((_, column) => isNumberAt(block, row, column)) ?? false;
}

/** Whether numbers fill at least half of the column's filled cells in these rows. */
export function isNumeric(block: Block, rows: readonly number[], column: number): boolean {
  const numbers = rows.filter((row) => isNumberAt(block, row, column)).length;
  return numbers > 0 && numbers * 2 >= rows.filter((row) => isFilled(block, row, column)).length;
}

/** A cell's number whatever its unit, for comparing columns. Values that are read go through `readNumber`. */
export function roughNumber(block: Block, row: number, column: number): number | undefined {
  const value = block.cells[row][column];
  return mayBeBlank(block, value) ? undefined : bareNumber(parseTyped(value)?.digits ?? value);
}

/** Whether two figures are equal, allowing for the rounding of the one that is shown. */
export function agrees(shown: number, exact: number): boolean {
  const decimals = String(shown).split(".")[1]?.length ?? 0;
  const rounding = Math.min(0.5 * 10 ** -decimals, Math.abs(exact) * 0.05);
  return Math.abs(shown - exact) <= Math.max(rounding, Math.abs(exact) * 0.002) + 1e-12;
}

/** A cell's value as a reader would take it, or undefined where the reader would refuse. */
export function peek(block: Block, row: number, column: Column, range: Range): number | undefined {
  if (!isQuantity(block.cells[row][column.index])) return undefined;
  try {
    return numberAsItStands({ block, row, column: column.index }, "", range, unitAt(block, row, column));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

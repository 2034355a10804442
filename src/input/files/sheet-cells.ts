import { cellKey, isBlankRow, isEmpty, widthOf, type Block } from "../block";
import { LIMITS } from "../values/ranges";
import { paddedDigits, withFormatUnit } from "./number-format";

// A sheet's cells with what their formats and merges add, for the pane and the command alike.

/** Within the block. Indices count from 0. */
export interface Merge {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** Times and units that only a format shows become part of the value. */
export function withFormats(block: Block, formatAt: (row: number, column: number) => string): Block {
  const spellings = new Map<string, string>();
  const cells = block.cells.map((line, row) =>
    line.map((value, column) => {
      if (typeof value !== "number") return value;
      const format = formatAt(row, column);
      const digits = row < LIMITS.namedRows ? paddedDigits(value, format) : undefined;
      if (digits) spellings.set(cellKey(row, column), digits);
      return withFormatUnit(value, format);
    }),
  );
  return { ...block, cells, spellings };
}

/**
 * Copies a merged cell's value into every row that it covers. A row with no value of its own stays blank, because it is
 * only the lower half of a tall row. Across a row, the value stays in the first column, and `mergedFrom` points to it.
 */
export function withMerges(block: Block, merges: readonly Merge[]): Block {
  if (merges.length === 0) return block;
  const cells = block.cells.map((line) => [...line]);
  const spellings = new Map(block.spellings);
  const mergedFrom = new Map<string, number>();
  const width = widthOf(block);
  for (const { row: top, column, rows, columns } of merges) {
    const value = block.cells[top]?.[column];
    if (isEmpty(value)) continue;
    const spelling = spellings.get(cellKey(top, column));
    for (let row = top; row < Math.min(top + rows, cells.length); row++) {
      if (isBlankRow(block, row)) continue;
      cells[row][column] = value;
      if (spelling) spellings.set(cellKey(row, column), spelling);
      for (let right = column + 1; right < Math.min(column + columns, width); right++)
        mergedFrom.set(cellKey(row, right), column);
    }
  }
  return { ...block, cells, spellings, mergedFrom };
}

import { cellAddress } from "../../input/block";
import { countUpTo } from "../../sizing/numeric";
import type { Area, Look } from "../sheet-plan";
import type { Value } from "../table";
import { calculated } from "./cells";
import { UNPRINTED, type LiveSheet, type PlacedCell } from "./live-sheet";

// Copies of a row of text, put in among the rows of a sheet that is laid out already.

interface Repeat {
  source: number;
  /** The copy goes in above this row. */
  before: number;
}

const RANGE = /\{([^{}]+)\}:\{([^{}]+)\}/g;

/** `repeats` ascend. `others` are areas that must move with the rows. Returns the rows of the copies. */
export function repeatRows(sheet: LiveSheet, repeats: readonly Repeat[], others: readonly Area[]): number[] {
  const { plan } = sheet;
  const places = Float64Array.from(repeats, ({ before }) => before);
  const moved = (row: number): number => row + countUpTo(places, row);
  const copyRows = repeats.map(({ before }, index) => before + index);

  const looksOf = new Map<number, Look[]>(repeats.map(({ source }) => [source, []]));
  for (const look of plan.looks) if (look.rows === 1) looksOf.get(look.row)?.push(look);
  const looks = repeats.flatMap(({ source }, index) =>
    looksOf.get(source)!.map((look) => ({ ...look, row: copyRows[index] })),
  );
  for (const area of [...plan.looks, ...sheet.marks, ...others]) {
    const last = moved(area.row + area.rows - 1);
    area.row = moved(area.row);
    area.rows = last - area.row + 1;
  }
  plan.looks = [...plan.looks, ...looks];
  for (const cell of sheet.cells) cell.row = moved(cell.row);

  const { values, rowHeights } = plan;
  plan.values = [];
  values.forEach((line, row) => (plan.values[moved(row)] = line));
  plan.rowHeights = new Map([...rowHeights].map(([row, points]) => [moved(row), points]));
  repeats.forEach(({ source }, index) => {
    plan.values[copyRows[index]] = [...values[source]];
    if (rowHeights.has(source)) plan.rowHeights.set(copyRows[index], rowHeights.get(source)!);
  });
  return copyRows;
}

/**
 * A text within a range would break a product of columns. So a range that holds one of `textRows` is turned to a copy
 * of its column that leaves those rows out. The copies start `offset` columns to the right.
 */
export function closeRanges(sheet: LiveSheet, textRows: readonly number[], offset: number): void {
  const ascending = Float64Array.from(textRows);
  const closed = (row: number): number => row - countUpTo(ascending, row);
  const [skipped, copied] = [new Set(textRows), new Set<string>()];
  const placed = new Map(sheet.cells.map((cell) => [cellAddress(cell.row, cell.column), cell]));

  function copy(row: number, column: number): void {
    const address = cellAddress(row, column);
    if (skipped.has(row) || copied.has(address)) return;
    copied.add(address);
    const cell = placed.get(address);
    const value = cell ? sheet.valueOf(cell) : ((sheet.plan.values[row][column] ?? "") as Value);
    if (value !== "") sheet.enter(closed(row), offset + column, [calculated(address, value)]);
  }

  const ranges = new Map<string, string>();
  function closedRange(range: string, first: PlacedCell, last: PlacedCell): string {
    if (last.row - first.row === closed(last.row) - closed(first.row)) return range;
    for (let row = first.row; row <= last.row; row++) copy(row, first.column);
    return [first, last].map(({ row, column }) => cellAddress(closed(row), offset + column)).join(":");
  }
  for (const cell of [...sheet.cells])
    cell.formula = cell.formula?.replace(RANGE, (range, first: string, last: string) => {
      if (!ranges.has(range)) ranges.set(range, closedRange(range, sheet.cellNamed(first), sheet.cellNamed(last)));
      return ranges.get(range)!;
    });
  if (copied.size === 0) return;
  sheet.put(0, offset, [["Not printed: the columns of long tables, without their repeated headers"]]);
  const area = { row: 0, column: offset, rows: sheet.nextRow, columns: sheet.plan.columnWidths.length };
  sheet.look(area, { style: UNPRINTED });
}

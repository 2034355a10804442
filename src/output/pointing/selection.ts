import { cellAddress, isEmpty, type Block } from "../../input/block";
import { isMissingMark } from "../../input/contents";
import { isQuantity, isWord } from "../../input/values/quantity";
import { areaAddress, type Area } from "../sheet-plan";
import type { Value } from "../table";

// Cells of the engineer's own sheet, as they stood when they were selected.

export interface SourceCell {
  sheet: string;
  row: number;
  column: number;
  /** With any unit that only its number format shows: "8:00:00" for 0.333. */
  value: Value;
  /** True if the cell holds a number on the sheet, even if `value` is a text. */
  isNumber: boolean;
}

export interface Selection {
  sheetId: string;
  sheetName: string;
  area: Area;
  /** Every cell of a merge is represented by the merge's first cell, which holds the value. */
  cells: SourceCell[][];
  /** How many of the next rows, and of the next columns, are known to be blank. */
  blankAfter: { rows: number; columns: number };
}

/** A table ends at this many blank rows. The same number of rows is watched for new entries. */
export const WATCHED_LINES = 3;

export function addressOf({ sheetName, area }: Pick<Selection, "sheetName" | "area">): string {
  return `${sheetName}!${areaAddress(area)}`;
}

export function cellName({ row, column }: SourceCell): string {
  return cellAddress(row, column);
}

export function keyOf({ sheet, row, column }: SourceCell): string {
  return `${row},${column},${sheet}`;
}

/** A blank, or a mark such as a dash or "n/a". */
export function isGap({ value }: SourceCell): boolean {
  return isEmpty(value) || isMissingMark(value);
}

export function holdsNumber(cell: SourceCell): boolean {
  return cell.isNumber || isQuantity(cell.value);
}

/** `area` must lie inside the selection. */
export function partOf(selection: Selection, area: Area): Selection {
  const [top, left] = [area.row - selection.area.row, area.column - selection.area.column];
  const across = (line: SourceCell[]): SourceCell[] => line.slice(left, left + area.columns);
  const lines = selection.cells.slice(top, top + area.rows);
  const below = selection.cells.slice(top + area.rows, top + area.rows + WATCHED_LINES).map(across);
  const beside = selection.cells[0]
    .slice(left + area.columns, left + area.columns + WATCHED_LINES)
    .map((_, offset) => lines.map((line) => line[left + area.columns + offset]));
  const blankAmong = (next: readonly SourceCell[][], beyond: number): number => {
    const filled = next.findIndex((line) => line.some(({ value }) => value !== ""));
    return filled < 0 ? Math.min(next.length + beyond, WATCHED_LINES) : filled;
  };
  const { rows, columns } = selection.blankAfter;
  const blankAfter = { rows: blankAmong(below, rows), columns: blankAmong(beside, columns) };
  return { ...selection, area, cells: lines.map(across), blankAfter };
}

/** The selection's rows from `from` to before `to`, as the sheet counts them. Undefined if there is none. */
export function rowsOf(selection: Selection, from: number, to = Infinity): Selection | undefined {
  const { area } = selection;
  const row = Math.max(from, area.row);
  const rows = Math.min(to, area.row + area.rows) - row;
  return rows > 0 ? partOf(selection, { ...area, row, rows }) : undefined;
}

export function contains({ sheetId, area }: Selection, inner: Pick<Selection, "sheetId" | "area">): boolean {
  const { row, column, rows, columns } = inner.area;
  const hasRows = row >= area.row && row + rows <= area.row + area.rows;
  return (
    sheetId === inner.sheetId && hasRows && column >= area.column && column + columns <= area.column + area.columns
  );
}

export function asBlock(name: string, { sheetName, area, cells }: Selection): Block {
  const isOwn = (cell: SourceCell, index: number): boolean => cell.column === area.column + index;
  const values = cells.map((line) => line.map((cell, index) => (isOwn(cell, index) ? cell.value : "")));
  return { name, cells: values, origin: { sheet: sheetName, row: area.row, column: area.column } };
}

/**
 * The sheet rows where the body starts (under the headings) and where the data starts. Units or a group's name may lie
 * between them.
 */
export function startsOf({ cells, area }: Selection): { body: number; data: number } {
  const hasNumber = (line: readonly SourceCell[]): boolean => line.some(holdsNumber);
  const words = (line: readonly SourceCell[]): number => new Set(line.filter(({ value }) => isWord(value))).size;
  const isFull = (line: readonly SourceCell[]): boolean => line.filter((cell) => !isGap(cell)).length > 2;
  const firstFull = cells.findIndex((line) => hasNumber(line) && isFull(line));
  // As in "Time | 1.85 | 1.80": a word over a column of numbers.
  const headsNumbers = (cell: SourceCell, index: number): boolean =>
    !isGap(cell) && !holdsNumber(cell) && [1, 2].every((down) => cells[firstFull + down]?.[index].isNumber);
  const ofWords = cells.findIndex(
    (line, row) => !hasNumber(line) && words(line) > 1 && !(row > firstFull && firstFull >= 0),
  );
  const header = ofWords < 0 && cells[firstFull]?.some(headsNumbers) ? firstFull : ofWords;
  const numbered = cells.findIndex((line, row) => row > header && hasNumber(line));
  // The first load may have a name but no values yet.
  const waits = (line: readonly SourceCell[]): boolean =>
    line.every((cell, index) => isGap(cell) || !holdsNumber(cells[numbered][index]));
  let first = Math.max(numbered, header + 1);
  while (header >= 0 && first > header + 1 && waits(cells[first - 1])) first--;
  const onSheet = (row: number): number => area.row + Math.min(row, area.rows - 1);
  return { body: onSheet(header < 0 ? first : header + 1), data: onSheet(first) };
}

/** The rows of a table from its first row of data on. */
export function dataOf(table: Selection): Selection {
  return rowsOf(table, startsOf(table).data)!;
}

/** The table around `seed`: as far as filled cells reach. A blank row or two, as under a title, do not end it. */
export function tableAround(surroundings: Selection, seed: Area): Selection {
  const { area, cells } = surroundings;
  let [top, left] = [seed.row - area.row, seed.column - area.column];
  let [bottom, right] = [top + seed.rows, left + seed.columns];
  const isFilled = (from: number, to: number, first: number, last: number): boolean =>
    cells
      .slice(Math.max(from, 0), Math.max(to, 0))
      .some((line) => line.slice(Math.max(first, 0), last).some(({ value }) => !isEmpty(value)));
  for (let before = ""; before !== `${[top, bottom, left, right]}`;) {
    before = `${[top, bottom, left, right]}`;
    while (isFilled(top, bottom, left - 1, left)) left--;
    while (isFilled(top, bottom, right, right + 1)) right++;
    while (isFilled(top - WATCHED_LINES, top, left, right)) top--;
    while (isFilled(bottom, bottom + WATCHED_LINES, left, right)) bottom++;
  }
  return partOf(surroundings, {
    row: area.row + top,
    column: area.column + left,
    rows: bottom - top,
    columns: right - left,
  });
}

/** All that stands above and below a table, and the next few columns on either side of it. */
export function partsAround(surroundings: Selection, { row, rows, column, columns }: Area): Selection[] {
  const { area } = surroundings;
  const strip = (from: number, to: number): Selection | undefined => {
    const [first, end] = [Math.max(from, area.column), Math.min(to, area.column + area.columns)];
    return end > first ? partOf(surroundings, { ...area, column: first, columns: end - first }) : undefined;
  };
  const own = strip(column, column + columns)!;
  const beside = [strip(column - WATCHED_LINES, column), strip(column + columns, column + columns + WATCHED_LINES)];
  const parts = [
    rowsOf(own, 0, row),
    rowsOf(own, row + rows),
    ...beside.map((each) => each && rowsOf(each, row, row + rows)),
  ];
  return parts.flatMap((each) => each ?? []);
}

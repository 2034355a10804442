import { LONGEST_NAME, safeText } from "./safe-text";

/** Values as they come from a formula's argument, a sheet range or a file. Rows may be ragged. */
export interface Block {
  /** The argument's or the block's name, for messages. */
  name: string;
  cells: readonly (readonly unknown[])[];
  /** Where the top left cell lies, if that is known. Indices count from 0. */
  origin?: SheetCell | { file: string };
  /** Excel may hand a blank cell to a formula as 0. Ranges and files keep the two apart. */
  zeroMayBeBlank?: boolean;
  /** The sheet's next row, if the values reach the bottom of their binding. */
  below?: readonly unknown[];
  /**
   * By `cellKey`: the text of a number as it was written or shown, if that differs from its value, such as 1.10 or 007.
   */
  spellings?: ReadonlyMap<string, string>;
  /** By `cellKey`: for a cell inside a merge, the column that holds the merged value in that row. */
  mergedFrom?: ReadonlyMap<string, number>;
  /** Cells may be merged, but the caller could not see which. */
  hidesMerges?: boolean;
  /** What the user should know about how a file became these cells. */
  notes?: readonly string[];
}

export interface SheetCell {
  sheet: string;
  row: number;
  column: number;
}

/** A cell of a block. */
export interface Place {
  block: Block;
  row: number;
  column: number;
}

/** Bad input. The message is for the user: it names the place, the value and what is allowed. */
export class InputError extends Error {
  /** The cell to take the user to. */
  readonly cell?: SheetCell;
  readonly block?: Block;
  readonly place?: Place;
  /** The messages of the table's other open doubts. */
  others: readonly string[] = [];

  constructor(message: string, at?: Place | Block) {
    const where = at && ("block" in at ? describePlace(at) : describeBlock(at));
    super(where ? `${where}: ${message}` : message);
    this.block = at && ("block" in at ? at.block : at);
    this.place = at && "block" in at ? at : undefined;
    this.cell = at && sheetCellOf("block" in at ? at : { block: at, row: 0, column: 0 });
  }
}

/** Good input that no battery satisfies. */
export class NothingFitsError extends Error {}

export function valueAt({ block, row, column }: Place): unknown {
  return block.cells[row]?.[column];
}

export function cellKey(row: number, column: number): string {
  return `${row},${column}`;
}

/** The cell as a name: 1.10 stays apart from 1.1. */
export function shownText(place: Place, longest = LONGEST_NAME): string {
  return safeText(place.block.spellings?.get(cellKey(place.row, place.column)) ?? textOf(valueAt(place)), longest);
}

/** The column that holds this cell's value: its own, unless it is merged with one to its left. */
export function mergedFrom(block: Block, row: number, column: number): number {
  return block.mergedFrom?.get(cellKey(row, column)) ?? column;
}

/** The cell's text with odd spaces tidied; empty for a blank. */
export function textOf(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "object") return "#ERROR";
  if (typeof value === "number") return String(value);
  // Most text is plain already, and the readers ask for it often.
  if (typeof value === "string" && !/[^!-~]/.test(value)) return value;
  return String(value)
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

export function isEmpty(value: unknown): boolean {
  return typeof value !== "number" && textOf(value) === "";
}

/** Empty, or a 0 that may stand for an empty cell. */
export function mayBeBlank(block: Block, value: unknown): boolean {
  return isEmpty(value) || (value === 0 && block.zeroMayBeBlank === true);
}

export function isBlankRow(block: Block, row: number): boolean {
  return block.cells[row].every((value) => mayBeBlank(block, value));
}

export function isBlankBlock(block: Block): boolean {
  return block.cells.every((_, row) => isBlankRow(block, row));
}

export function isSingleCell({ cells }: Block): boolean {
  return cells.length === 1 && cells[0].length === 1;
}

export function widthOf({ cells }: Block): number {
  return cells.reduce((width, row) => Math.max(width, row.length), 0);
}

/** The value as a message quotes it. */
export function quote(value: unknown): string {
  if (isEmpty(value)) return "blank";
  if (typeof value === "number") return Number.isFinite(value) ? figure(value) : "not a number";
  return quoteText(textOf(value), 40);
}

/** Quotes a note or a sentence, with a higher length limit than `quote`. */
export function quoteText(text: string, longest = 120): string {
  return `"${safeText(text.slice(0, longest))}${text.length > longest ? "…" : ""}"`;
}

/** "a, b and c". */
export function listed(items: readonly string[], joint: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joint} ${items[items.length - 1]}`;
}

/** A number in a sentence, without floating-point error. */
export function figure(value: number, digits = 7): string {
  return String(Number(value.toPrecision(digits)));
}

export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** A sheet and an address, as a formula writes them. */
export function sheetReference(sheet: string, address: string): string {
  return `'${sheet.replace(/'/g, "''")}'!${address}`;
}

export function sheetCellOf({ block: { origin }, row, column }: Place): SheetCell | undefined {
  if (!origin || !("sheet" in origin)) return undefined;
  return { sheet: origin.sheet, row: origin.row + row, column: origin.column + column };
}

function describeBlock({ name, origin }: Block): string {
  return origin && "file" in origin ? `${name}, ${origin.file}` : name;
}

/** Empty for an argument of one cell: its message starts with the argument's name anyway. */
export function describePlace(place: Place): string {
  const { block, row, column } = place;
  const cell = sheetCellOf(place);
  if (cell) return `${block.name}, ${cell.sheet}!${cellAddress(cell.row, cell.column)}`;
  if (!block.origin && isSingleCell(block)) return "";
  return `${describeBlock(block)} row ${row + 1}, column ${column + 1}`;
}

import { textOf, type Block, type Place } from "./block";
import type { InputTable } from "./tables";
import { isMeasuredUnit } from "./values/units";
import type { Meaning } from "./meanings";

// What `layout` hands to the readers. Nothing here guesses.

/** The tables that a map can speak of. */
export type TableName = InputTable | "random";

export type TableKind =
  | "periods"
  | "loads"
  | "matrix"
  | "catalogue"
  | "end voltage"
  | "kt table"
  | "rt table"
  | "maker's table"
  | "weather"
  | "fleet"
  | "batteries"
  | "cases"
  | "feeders"
  | "log"
  | "parameters";

export interface Column {
  index: number;
  /** With any row of units appended. Empty without a header. */
  heading: string;
  /** `ignore` if the column is not read. */
  meaning: Meaning;
  /** What the meaning rests on. `open` is a column that nothing has accounted for. */
  basis: "map" | "heading" | "position" | "content" | "harmless" | "open";
  /** As the heading or the map states it. A wrong one stays, so that reading a value refuses it. */
  unit: string;
  /** The column that gives each row's unit. */
  unitColumn?: number;
}

export interface Layout<Kind extends TableKind = TableKind> {
  kind: Kind;
  headerRows: number[];
  columns: Column[];
  /** The rows that hold data. */
  rows: number[];
}

/** A question that a row of the map answers. */
export interface Doubt {
  place: Place;
  text: string;
  /** The text of the map row that settles it. */
  subject: string;
  /** The meanings that it could have, the likeliest first. */
  choices: readonly string[];
  /**
   * The condition under which a map row is the remedy, if the text offers another remedy: "If it is the heading of a
   * group".
   */
  when?: string;
  /** The answer is a number of the engineer's, and there are no choices. */
  asksNumber?: boolean;
  /** The table cannot be read safely until this is settled, so even a door that can warn refuses it. */
  isBlocking?: boolean;
  /** The doubt concerns a title, a note or values that may not be used. So a formula that cannot warn still answers. */
  onlyWarns?: boolean;
  /** The doubt depends on the parameter `type`, which a row of batteries may change. */
  isOfType?: boolean;
  /** The doubt depends on the lengths of a file's rows, which a sheet does not keep. */
  isOfFile?: boolean;
}

/** A choice about a whole table that the map can change, such as `rows`. Without choices it is a number. */
export interface Setting {
  subject: string;
  value: string;
  choices?: readonly string[];
}

export interface Proposal<Laid extends Layout = Layout> {
  block: Block;
  table: TableName;
  layout: Laid;
  doubts: Doubt[];
  /** What was ignored or assumed without raising a doubt. */
  notes: string[];
  settings?: Setting[];
  /** The titles and notes that hold a number which is not used. */
  unreadLines?: string[];
  /** It is in a standard form, so nothing was guessed. */
  isStandard?: boolean;
}

export function columnsMeaning({ columns }: Pick<Layout, "columns">, ...meanings: Meaning[]): Column[] {
  const found: Column[] = [];
  for (let i = 0; i < columns.length; i++) if (meanings.includes(columns[i].meaning)) found.push(columns[i]);
  return found;
}

/** How a map row names this column: by its heading if no other column has it, or else by its number. */
export function subjectOf(column: Column, columns: readonly Column[]): string {
  const isShared = columns.some(({ index, heading }) => index !== column.index && heading === column.heading);
  return column.heading === "" || isShared ? `column ${column.index + 1}` : column.heading;
}

/** The unit for a cell that states none: the unit beside it, as in `8 | h`, or else its column's unit. */
export function unitAt(block: Block, row: number, { unit, unitColumn }: Column): string {
  const beside = block.cells[row][unitColumn ?? -1];
  return typeof beside === "string" && isMeasuredUnit(textOf(beside)) ? textOf(beside) : unit;
}

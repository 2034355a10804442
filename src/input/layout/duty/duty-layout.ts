import type { Layout } from "../../proposal";
import type { Span } from "../time-span";
import type { Timing } from "./markers";

/** What the door knows besides the table. */
export interface DutyContext {
  expects: "periods" | "loads" | "random";
  /** The caller can lay out a load list by itself. */
  takesLists?: boolean;
  /** The study has a table of cases, which names every board and event. */
  hasCases?: boolean;
  outageMinutes?: number;
  volts?: { min?: number; max?: number };
}

export interface RowsLayout extends Layout<"periods" | "loads"> {
  timings: Map<number, Timing>;
  /** The map, and not the table, says whether the rows are loads or periods. */
  isArrangedByMap: boolean;
}

export interface MatrixLayout extends Layout<"matrix"> {
  /** By column. */
  spans: Map<number, MatrixSpan>;
  /** By row. */
  described: Map<number, MatrixRow>;
  /** If the cells are ticks and not loads: for each column, the rows that are ticked. */
  ticks?: Map<number, number[]>;
}

export type DutyLayout = RowsLayout | MatrixLayout;

/** The column's place in the outage. A column of random loads has only a length. */
export type MatrixSpan = Span & { isRandom?: boolean };

/** What the words in a row of a period matrix say of its cells. */
export interface MatrixRow {
  isRandom: boolean;
  /** As in "Inverter (kW)", or a remark "kW". It overrules the column's. */
  unit?: string;
}

import type { ServiceRecord } from "../operation/renewal";
import type { FaultCircuit } from "../operation/short-circuit";
import type { Criterion } from "../sizing/criterion";
import type { KtCurve } from "../sizing/kt-curve";
import type { Sizing } from "../sizing/sections";
import type { CurveFamily } from "../sizing/voltage";
import type { SystemRules } from "./rules";

export interface Cell {
  capacityAh: number;
  /** Empty if it has no name. */
  model: string;
  /** The price of one unit: a cell, or a block. */
  price?: number;
  /** The highest end voltage for which it has a curve, V per cell. */
  highestVolts: number;
  /**
   * The cell's curve to an end voltage of at most `highestVolts`. For a voltage below its lowest curve, it returns the
   * lowest curve, which oversizes.
   */
  curveTo(endVolts: number): KtCurve;
  family: CurveFamily;
  /** One cell's internal resistance, if it is known. */
  milliohm?: number;
  /** Set if the maker's table gives the number of positive plates. */
  positivePlates?: number;
}

/** Parallel strings of one kind of cell. */
export interface Bank<Kind extends Cell = Cell> {
  cell: Kind;
  strings: number;
  /** Of all strings together. */
  capacityAh: number;
}

export interface Count {
  cells: number;
  /** V per cell at the end of discharge. */
  endVolts: number;
}

/** What `assess` judges. */
export interface Battery {
  cell: Cell;
  /** In series. */
  cells: number;
  strings: number;
  record?: ServiceRecord;
  /** The battery's age or test is given but could not be read, so the battery cannot pass. */
  isAgeInDoubt?: boolean;
  /** A question about its own table is open, so it may not be the battery that was meant. It cannot pass. */
  isUnconfirmed?: boolean;
  /** If the model is not known: the other models with this capacity. Each check uses the worst of them. */
  otherCells?: readonly Cell[];
  /** The airflow that the room's other batteries need, m³/h. By default, each needs as much as this battery. */
  othersAirflow?: number;
  /** The optimiser's own end voltage and curve, in place of those that the rules give. */
  sizedBy?: { endVolts: number; criterion: Criterion };
}

/** A battery with the worksheet of one outage. */
export interface SizedBattery<Kind extends Cell = Cell> {
  bank: Bank<Kind>;
  count: Count;
  /** That outage's length. */
  minutes: number;
  sizing: Sizing;
}

/** Undefined if the cell's resistance is not known, or its chemistry has no rule. */
export function faultCircuitOf(
  { circuitMilliohm, chemistry }: SystemRules,
  { bank, count }: Pick<SizedBattery, "bank" | "count">,
): FaultCircuit | undefined {
  const cellMilliohm = bank.cell.milliohm;
  return cellMilliohm === undefined || !chemistry.hasFaultRule
    ? undefined
    : { cells: count.cells, cellMilliohm, circuitMilliohm, strings: bank.strings };
}

export function bankOf<Kind extends Cell>(cell: Kind, strings: number): Bank<Kind> {
  return { cell, strings, capacityAh: cell.capacityAh * strings };
}

import type { Cell, Count } from "../assess/battery";
import type { LoadCase, SystemRules } from "../assess/rules";
import type { Room } from "../operation/hvac";
import type { MaintenancePrices } from "../operation/maintenance";
import type { Criterion } from "../sizing/criterion";
import type { Outage } from "../sizing/outage";
import type { Bound, EvolutionSettings } from "./differential-evolution";

export interface OfferedCell extends Cell {
  /** What the cell is sized by, for each of the study's `counts`. */
  criteria: readonly Criterion[];
}

export interface PricedCell extends OfferedCell {
  price: number;
}

export type UnitSystem = "SI" | "US";

/** The loads of one case. */
export interface StudyCase extends Pick<LoadCase, "name" | "outage" | "loads" | "distribution"> {
  /** The case's own outage and room temperature. They override the study's values and the optimiser's choice. */
  ownMinutes?: number;
  ownCelsius?: number;
}

/** All that is needed to judge a battery. The values are checked, and in fixed units. */
export interface Basis extends SystemRules {
  /** The duty of all loads together, whatever their boards and events. A battery is judged by `cases`, not by this. */
  outage: Outage;
  /** At least one. */
  cases: readonly StudyCase[];
  /** 1, or the cells in a block. */
  cellsPerUnit: number;
  /** True if U_check is "require". This matters only to the optimiser: the other jobs always check the voltage. */
  holdsVoltage: boolean;
  /** K_dm. The optimiser takes the margin of a maintenance mode instead. */
  designMargin: number;
  minMargin: number;
  /** As in `Ownership`. */
  halvingKelvin: number;
  interest: number;
  coldestCelsius: number;
  charger: {
    rechargeHours: number;
    otherAmperes: number;
    designFactor: number;
    /** If undefined, the standing load is taken from the duty. */
    standingAmperes?: number;
    /** The charger's fault current. If undefined, it is derived from the charger's current. */
    faultAmperes?: number;
  };
  /** The currency of every price. Empty if the study names no currency. */
  currency: string;
  /** The units in which figures are shown. */
  units: UnitSystem;
}

/** A `Basis` plus what a conventional sizing needs: the cells to choose from. */
export interface SizingStudy extends Basis {
  catalogue: readonly OfferedCell[];
  /** Ascending; never empty. */
  counts: readonly Count[];
  maxStrings: number;
}

/** One number for each objective: autonomy, cost, reliability, airflow. */
export type Four = readonly [number, number, number, number];

/** The weighted sum of the four objectives, or cost alone at the longest autonomy. */
export type Goal = "weights" | "cheapest";

/** A `SizingStudy` plus what the optimiser needs. */
export interface Study extends SizingStudy {
  catalogue: readonly PricedCell[];
  goal: Goal;
  /** The autonomies to choose from. */
  autonomyMinutes: Bound;
  /**
   * The outage lengths that a battery must carry, up to its autonomy. The range may start below `autonomyMinutes`, and
   * has the same maximum.
   */
  outageMinutes: Bound;
  minReliability: number;
  warmestCelsius: number;
  lifeYears: number;
  maintenancePrices: MaintenancePrices;
  room: Room;
  weights: Four;
  /** C_min and C_max of Eq. 18. */
  costBounds: Bound;
  /** The airflow, m³/h, at which f_4 reaches 0.99. */
  airflowScale: number;
  search: EvolutionSettings;
}

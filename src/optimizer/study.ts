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
  /** These hold for the case, whatever autonomy and room the study has or the optimiser chooses. */
  ownMinutes?: number;
  ownCelsius?: number;
}

/** What it takes to judge a battery, checked and in fixed units. */
export interface Basis extends SystemRules {
  /** Of all loads together, whatever their boards and events. A battery is judged by the cases. */
  outage: Outage;
  /** At least one. */
  cases: readonly StudyCase[];
  /** 1, or the cells in a block. */
  cellsPerUnit: number;
  /** U_check is "require". Any other job holds the voltage in any case. */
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
    /** Undefined takes it from the duty. */
    standingAmperes?: number;
    /** What it feeds into a fault. Undefined takes it from its current. */
    faultAmperes?: number;
  };
  /** Of every price. Empty if the study names none. */
  currency: string;
  /** In which a figure is shown. */
  units: UnitSystem;
}

/** What a conventional sizing needs besides: the cells to choose from. */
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

/** What the optimiser needs besides. */
export interface Study extends SizingStudy {
  catalogue: readonly PricedCell[];
  goal: Goal;
  /** The autonomies to choose from. */
  autonomyMinutes: Bound;
  /** A battery carries each of these up to its autonomy. They may start below the autonomies, and end with them. */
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

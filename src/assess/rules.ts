import type { Distribution } from "../network/currents";
import type { Route } from "../network/routes";
import type { Cable } from "../operation/cable";
import type { VoltageWindow } from "../sizing/cell-count";
import type { BatteryType, Chemistry } from "../sizing/chemistry";
import type { Load } from "../sizing/load-list";
import type { Outage } from "../sizing/outage";

/** How a load is fed, and the least voltage at which it works. */
export interface Feed {
  /** In all its cables together. */
  amperes: number;
  cable?: Cable;
  lowestVolts?: number;
  /** Why the cable or the voltage is not known, in the reader's words. */
  problem?: string;
}

export interface NamedLoad extends Load {
  name: string;
  /** Only a load with a supply or with routes has a check of its own. */
  supply?: Feed;
  /** In a case with feeders: those that end at its boards. The load is then one of its distribution's too. */
  routes?: readonly Route[];
}

/** One thing that the battery may have to carry. It must pass every outage from `shortestMinutes` to `minutes`. */
export interface LoadCase {
  /** Empty if the study has no table of cases. */
  name: string;
  outage: Outage;
  /** Empty unless the duty is a load list. */
  loads: readonly NamedLoad[];
  minutes: number;
  shortestMinutes: number;
  /** The room, and so the cables. */
  celsius: number;
  /** The room in which the autonomy is checked. It is colder than `celsius` only if the design counts on heating. */
  coldestCelsius: number;
  /** Only if the study has feeders. */
  distribution?: Distribution;
}

/** What turns a service record into a capacity and a year of renewal. */
export interface AgingRules {
  /** The present year. */
  today: number;
  /** In the battery's room. */
  lifeYears: number;
  /** Of the loads, a year. */
  growth: number;
  /** It sets the years between tests. */
  type: BatteryType;
}

/** What holds for any battery of a study. */
export interface SystemRules {
  voltages: VoltageWindow;
  /** The cable drop that `voltages.systemMinVolts` includes. */
  commonDropVolts: number;
  /** What dropping diodes take off on charge. `voltages.systemMaxVolts` includes it. */
  diodeVolts: number;
  /** Links and cables between the battery and a fault, or its first feeder. */
  circuitMilliohm: number;
  /** So many batteries stand in the room. */
  batteryCount: number;
  type: BatteryType;
  /** That of the type. */
  chemistry: Chemistry;
  ratedCelsius: number;
  /** Size as if the room were no warmer than this. Infinity sizes for the room itself. */
  sizingCelsius: number;
  agingFactor: number;
  /** For the `neededAirflow` of all batteries, m³/h. Infinity if there is none. */
  airflowLimit: number;
}

export interface Rules {
  system: SystemRules;
  /** The design margin. */
  margin: number;
  /** Needed for a battery with a service record. */
  aging?: AgingRules;
  /** What the charger feeds into a fault, A. Needed for a case with feeders. */
  chargerFaultAmperes?: number;
  /** The optimiser chooses the margin with the maintenance, so both are checked. */
  maintenance?: { minMargin: number; reliability: number; minReliability: number };
}

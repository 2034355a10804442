import type { Distribution } from "../network/currents";
import type { Route } from "../network/routes";
import type { Cable } from "../operation/cable";
import type { VoltageWindow } from "../sizing/cell-count";
import type { BatteryType, Chemistry } from "../sizing/chemistry";
import type { Load } from "../sizing/load-list";
import type { Outage } from "../sizing/outage";

/** How a load is fed, and the least voltage at which it works. */
export interface Feed {
  /** The current in all the load's parallel cables together. */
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
  /**
   * In a case with feeders: the routes that end at the load's boards. The case's `distribution` then lists the load
   * too.
   */
  routes?: readonly Route[];
}

/**
 * One duty that the battery may have to carry. The battery must pass every outage from `shortestMinutes` to `minutes`.
 */
export interface LoadCase {
  /** Empty if the study has no table of cases. */
  name: string;
  outage: Outage;
  /** Empty unless the duty is a load list. */
  loads: readonly NamedLoad[];
  minutes: number;
  shortestMinutes: number;
  /** The temperature of the room and of the cables. */
  celsius: number;
  /** The room temperature for the autonomy check. It is below `celsius` only if the design relies on heating. */
  coldestCelsius: number;
  /** Only if the study has feeders. */
  distribution?: Distribution;
}

/** What turns a service record into a capacity and a year of renewal. */
export interface AgingRules {
  /** The present year. */
  today: number;
  /** The service life at the temperature of the battery's room. */
  lifeYears: number;
  /** The yearly growth of the loads, as a share. */
  growth: number;
  /** The type sets the interval between capacity tests. */
  type: BatteryType;
}

/** What holds for any battery of a study. */
export interface SystemRules {
  voltages: VoltageWindow;
  /** The cable drop that `voltages.systemMinVolts` includes. */
  commonDropVolts: number;
  /** The drop across the dropping diodes on charge. `voltages.systemMaxVolts` includes it. */
  diodeVolts: number;
  /** The resistance of the links and cables from the battery to a fault, or to the first feeder. */
  circuitMilliohm: number;
  /** The number of batteries in the room. */
  batteryCount: number;
  type: BatteryType;
  /** The chemistry of `type`. */
  chemistry: Chemistry;
  ratedCelsius: number;
  /** The battery is sized for the lower of this and the room's temperature. Infinity means the room's temperature. */
  sizingCelsius: number;
  agingFactor: number;
  /** The limit on the `neededAirflow` of all batteries together, m³/h. Infinity means no limit. */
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

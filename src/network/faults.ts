import { copperFactor, thinnestWithin, type Section } from "../operation/cable";
import {
  faultCurrents,
  faultFormulas,
  leastFaultAmperes,
  leastFaultFormula,
  spareMilliohm,
  type FaultCircuit,
} from "../operation/short-circuit";
import type { Reference } from "../sizing/references";
import type { Route } from "./routes";

// The fault currents of a feeder. What motors feed into a fault is left out.

/** A loaded cable with PVC insulation may be this warm. */
export const HOT_CELSIUS = 70;

function through(circuit: FaultCircuit, milliohm: number): FaultCircuit {
  return { ...circuit, circuitMilliohm: circuit.circuitMilliohm + milliohm };
}

/**
 * I_max, in A, at the device: the peak by IEC 61660-1 through cables at 20 °C, plus the charger's current (IEEE 946).
 */
export function mostFaultAmperes(circuit: FaultCircuit, milliohmBefore: number, chargerAmperes: number): number {
  return faultCurrents(through(circuit, milliohmBefore)).peak + chargerAmperes;
}

/** I_min, in A, at the far end: from a flat battery with no charger, through cables at 70 °C. */
export function farFaultAmperes(circuit: FaultCircuit, { milliohmBefore, milliohm }: Route): number {
  return leastFaultAmperes(through(circuit, (milliohmBefore + milliohm) * copperFactor(HOT_CELSIUS)));
}

/** The thinnest section of this feeder with which I_min reaches `amperes`. Undefined if none is enough. */
export function sectionToReach(circuit: FaultCircuit, route: Route, amperes: number): Section | undefined {
  const allowed = spareMilliohm(circuit, amperes) / copperFactor(HOT_CELSIUS) - route.milliohmBefore;
  return thinnestWithin(route.feeder.cable, allowed);
}

/** `battery` holds R_B, and `hot` the copper's factor at 70 °C. */
export type FaultCells = Record<"cells" | "battery" | "circuit" | "charger" | "hot", Reference>;

export function mostFaultFormula({ cells, battery, circuit, charger }: FaultCells, before: Reference): string {
  return `${faultFormulas({ cells, circuitMilliohm: `${circuit}+${before}` }, battery).peak}+${charger}`;
}

export function farFaultFormula({ cells, battery, circuit, hot }: FaultCells, path: Reference): string {
  return leastFaultFormula(cells, battery, `${circuit}+${path}*${hot}`);
}

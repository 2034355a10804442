import { LEAD_ACID } from "../sizing/chemistry";
import type { Reference, References } from "../sizing/references";

/** IEC 61660-1 is for lead-acid. */
const NOMINAL_CELL_VOLTS = LEAD_ACID.nominalVolts;

/** A battery and the links and cables up to the fault. What chargers and motors feed into it is left out. */
export interface FaultCircuit {
  cells: number;
  cellMilliohm: number;
  circuitMilliohm: number;
  strings: number;
}

export function batteryMilliohm({ cells, cellMilliohm, strings }: FaultCircuit): number {
  return (cells * cellMilliohm) / strings;
}

export function batteryMilliohmFormula({ cells, cellMilliohm, strings }: References<FaultCircuit>): string {
  return `${cells}*${cellMilliohm}/${strings}`;
}

/** An estimate from Ohm's law, at the nominal voltage. */
export function shortCircuitAmperes(circuit: FaultCircuit): number {
  return (NOMINAL_CELL_VOLTS * circuit.cells * 1000) / (batteryMilliohm(circuit) + circuit.circuitMilliohm);
}

/**
 * IEC 61660-1, in A. With E = 1.05 × the nominal voltage and R = 0.9 R_B + R_circuit, the peak is E / R, and the
 * quasi-steady current 0.95 E / (R + 0.1 R_B).
 */
export function faultCurrents(circuit: FaultCircuit): { peak: number; steady: number } {
  const millivolts = 1.05 * NOMINAL_CELL_VOLTS * circuit.cells * 1000;
  const battery = batteryMilliohm(circuit);
  const milliohm = 0.9 * battery + circuit.circuitMilliohm;
  return { peak: millivolts / milliohm, steady: (0.95 * millivolts) / (milliohm + 0.1 * battery) };
}

/** `battery` holds R_B. */
export function faultFormulas(
  { cells, circuitMilliohm }: References<Pick<FaultCircuit, "cells" | "circuitMilliohm">>,
  battery: Reference,
): { peak: string; steady: string } {
  const millivolts = `1.05*${NOMINAL_CELL_VOLTS}*${cells}*1000`;
  return {
    peak: `${millivolts}/(0.9*${battery}+${circuitMilliohm})`,
    steady: `0.95*${millivolts}/(${battery}+${circuitMilliohm})`,
  };
}

/** A flat battery has 0.9 of its nominal voltage, and 1.7 times its resistance. */
const FLAT = { volts: 0.9, resistance: 1.7 };

/**
 * The least fault current, in A, from a flat battery with no charger: 0.95 × 0.9 × the nominal voltage / (1.7 R_B +
 * R_circuit). This is usual practice, for which we found no public source.
 */
export function leastFaultAmperes(circuit: FaultCircuit): number {
  return flatMillivolts(circuit) / (FLAT.resistance * batteryMilliohm(circuit) + circuit.circuitMilliohm);
}

/** The inverse of `leastFaultAmperes`: the resistance, in mΩ, that can be added while `amperes` still flow. */
export function spareMilliohm(circuit: FaultCircuit, amperes: number): number {
  return flatMillivolts(circuit) / amperes - FLAT.resistance * batteryMilliohm(circuit) - circuit.circuitMilliohm;
}

function flatMillivolts({ cells }: FaultCircuit): number {
  return 0.95 * FLAT.volts * NOMINAL_CELL_VOLTS * cells * 1000;
}

/** `battery` holds R_B. */
export function leastFaultFormula(cells: Reference, battery: Reference, circuitMilliohm: Reference): string {
  return `0.95*${FLAT.volts}*${NOMINAL_CELL_VOLTS}*${cells}*1000/(${FLAT.resistance}*${battery}+${circuitMilliohm})`;
}

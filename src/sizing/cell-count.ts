import type { Reference } from "./references";

export interface VoltageWindow {
  /** Limits at the battery's terminals. The minimum includes any cable drop, and the maximum any diode drop. */
  systemMinVolts: number;
  systemMaxVolts: number;
  /** V per cell: at the end of discharge, and on charge. */
  cellMinVolts: number;
  cellMaxVolts: number;
}

/** 105 V / 1.75 V is 60 cells, whichever way floating point rounds it. */
const ROUNDING_CELLS = 1e-9;

/** How far a utility's standard count may miss the window: 135 V / 2.33 V is 57.94, which practice takes as 58. */
export const FIXED_COUNT_TOLERANCE = 0.005;

/**
 * Lowest system voltage / end voltage of a cell, rounded up (Eq. 13 and 14, with the ceiling in place of floor + 1).
 */
export function fewestCells({ systemMinVolts, cellMinVolts }: VoltageWindow): number {
  return Math.ceil(systemMinVolts / cellMinVolts - ROUNDING_CELLS);
}

export function fewestCellsFormula(systemMinVolts: Reference, cellMinVolts: Reference): string {
  return `ROUNDUP(${systemMinVolts}/${cellMinVolts}-${ROUNDING_CELLS.toFixed(9)},0)`;
}

/** Highest system voltage / charging voltage of a cell, rounded down (Eq. 11 and 12). */
export function mostCells({ systemMaxVolts, cellMaxVolts }: VoltageWindow): number {
  return Math.floor(systemMaxVolts / cellMaxVolts + ROUNDING_CELLS);
}

export function mostCellsFormula(systemMaxVolts: Reference, cellMaxVolts: Reference): string {
  return `ROUNDDOWN(${systemMaxVolts}/${cellMaxVolts}+${ROUNDING_CELLS.toFixed(9)},0)`;
}

/** The cell counts that fit the voltage window and make whole units, in ascending order. It may be empty. */
export function admissibleCounts(voltages: VoltageWindow, cellsPerUnit: number): number[] {
  const counts: number[] = [];
  const first = Math.ceil(fewestCells(voltages) / cellsPerUnit) * cellsPerUnit;
  for (let count = first; count <= mostCells(voltages); count += cellsPerUnit) counts.push(count);
  return counts;
}

/** The fraction by which a count misses the window; 0 inside it. */
export function windowMiss(voltages: VoltageWindow, count: number): number {
  if (count > mostCells(voltages)) return (count * voltages.cellMaxVolts) / voltages.systemMaxVolts - 1;
  if (count < fewestCells(voltages)) return 1 - (count * voltages.cellMinVolts) / voltages.systemMinVolts;
  return 0;
}

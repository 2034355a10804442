import type { Reference } from "../sizing/references";
import type { VoltageWindow } from "../sizing/cell-count";
import { BATTERY_TYPES, type BatteryType } from "../sizing/chemistry";

/** m³ of air for each Ah that makes gas, and cm² of opening for each m³/h (EN 50272-2). */
const AIR_PER_AH = 0.05;
const OPENING_PER_AIRFLOW = 28;
/** Eq. 24: a vented cell's gas current in mA/Ah is slope × V − offset. */
const VENTED_GAS = { slope: 88.235, offset: 191.764 };

/** EN 50272-2 / IEC 62485-2, in m³/h. Igas is in mA/Ah; the capacity is that of all strings together. */
export function standardAirflow(cellCount: number, capacityAh: number, igas: number): number {
  return (AIR_PER_AH * cellCount * igas * capacityAh) / 1000;
}

export function standardAirflowFormula(cellCount: Reference, capacityAh: Reference, igas: Reference): string {
  return `${AIR_PER_AH}*${cellCount}*${igas}*${capacityAh}/1000`;
}

/**
 * Igas in mA/Ah. It is linear in the charging voltage, through the float value at 2.23 V and the boost value at 2.40 V,
 * and continues above that. It is never below the float value. Eq. 24 gives the line for vented cells, and
 * valve-regulated cells are scaled from it. Any other chemistry uses its boost value.
 */
export function chargingIgas(cellVolts: number, type: BatteryType): number {
  const [vented, own] = [BATTERY_TYPES.vented, BATTERY_TYPES[type]];
  if (!own.chemistry.isInPaper) return own.boostIgas;
  const ventedIgas = VENTED_GAS.slope * cellVolts - VENTED_GAS.offset;
  const towardsBoost = (ventedIgas - vented.floatIgas) / (vented.boostIgas - vented.floatIgas);
  return own.floatIgas + (own.boostIgas - own.floatIgas) * Math.max(0, towardsBoost);
}

export function chargingIgasFormula(cellVolts: Reference, type: BatteryType): string {
  const [vented, own] = [BATTERY_TYPES.vented, BATTERY_TYPES[type]];
  const ventedIgas = `${VENTED_GAS.slope}*${cellVolts}-${VENTED_GAS.offset}`;
  const towardsBoost = `(${ventedIgas}-${vented.floatIgas})/(${vented.boostIgas}-${vented.floatIgas})`;
  return `${own.floatIgas}+(${own.boostIgas}-${own.floatIgas})*MAX(0,${towardsBoost})`;
}

/** Eq. 24, in m³/h: the battery on charge at the highest system voltage. */
export function chargingAirflow(
  cellCount: number,
  capacityAh: number,
  systemMaxVolts: number,
  type: BatteryType,
): number {
  return standardAirflow(cellCount, capacityAh, chargingIgas(systemMaxVolts / cellCount, type));
}

/** The airflow on boost charge by EN 50272-2, in m³/h. It holds only up to the chemistry's `boostVolts`. */
export function boostAirflow(cellCount: number, capacityAh: number, type: BatteryType): number {
  return standardAirflow(cellCount, capacityAh, BATTERY_TYPES[type].boostIgas);
}

/** What the gassing depends on, besides the battery's size. */
export interface Charging {
  type: BatteryType;
  voltages: Pick<VoltageWindow, "systemMaxVolts" | "cellMaxVolts">;
}

/**
 * The highest voltage of a cell on charge. Eq. 24 uses the highest system voltage / cells. If there are too many cells,
 * their own charging voltage is higher, and is used instead.
 */
export function highestCellVolts({ voltages }: Charging, cellCount: number): number {
  return Math.max(voltages.systemMaxVolts / cellCount, voltages.cellMaxVolts);
}

/** The gas current that the room is built for, mA/Ah: the standard's on boost charge, or Eq. 24's if that is larger. */
export function neededIgas(charging: Charging, cellCount: number): number {
  const { type } = charging;
  return Math.max(BATTERY_TYPES[type].boostIgas, chargingIgas(highestCellVolts(charging, cellCount), type));
}

export function neededIgasFormula(boostIgas: Reference, highestVolts: Reference, type: BatteryType): string {
  return `MAX(${boostIgas},${chargingIgasFormula(highestVolts, type)})`;
}

/** In m³/h. The airflow limit, the opening, the hydrogen and the specification are all based on this. */
export function neededAirflow(charging: Charging, cellCount: number, capacityAh: number): number {
  return standardAirflow(cellCount, capacityAh, neededIgas(charging, cellCount));
}

/** A cell's voltage on charge, if it is above the range in which the standard's gas currents hold. */
export function voltsAboveBoost(charging: Charging, cellCount: number): number | undefined {
  const { boostVolts, isInPaper } = BATTERY_TYPES[charging.type].chemistry;
  const { cellMaxVolts } = charging.voltages;
  const volts = isInPaper ? highestCellVolts(charging, cellCount) : cellMaxVolts;
  // The standard gives two decimals. So 250 V on 104 cells (2.404 V) still counts as 2.40 V.
  return cellMaxVolts > boostVolts || Number(volts.toFixed(2)) > boostVolts ? volts : undefined;
}

/** The free area of the inlet, and again of the outlet, for natural ventilation (EN 50272-2). */
export function openingCm2(airflowM3h: number): number {
  return OPENING_PER_AIRFLOW * airflowM3h;
}

export function openingFormula(airflowM3h: Reference): string {
  return `${OPENING_PER_AIRFLOW}*${airflowM3h}`;
}

/** Faraday's law: m³ of hydrogen at 25 °C for each Ah that makes gas in one cell. */
const HYDROGEN_PER_AH = 0.456e-3;
/** Fire codes allow at most 1 % of hydrogen in the room's air. */
const AIR_PER_HYDROGEN = 100;

/** In m³/h, if all of this current makes gas. */
export function hydrogenFlow(cellCount: number, amperes: number): number {
  return HYDROGEN_PER_AH * cellCount * amperes;
}

export function hydrogenFormula(cellCount: Reference, amperes: Reference): string {
  return `${HYDROGEN_PER_AH}*${cellCount}*${amperes}`;
}

/** The current that makes gas, A. */
export function gasAmperes(capacityAh: number, igas: number): number {
  return (igas * capacityAh) / 1000;
}

export function gasAmperesFormula(capacityAh: Reference, igas: Reference): string {
  return `${igas}*${capacityAh}/1000`;
}

/** The air that keeps this flow of hydrogen at 1 %, in the same unit. */
export function dilutingAirflow(hydrogen: number): number {
  return AIR_PER_HYDROGEN * hydrogen;
}

export function dilutingFormula(hydrogen: Reference): string {
  return `${AIR_PER_HYDROGEN}*${hydrogen}`;
}

import { BATTERY_TYPES, type BatteryType } from "./battery-types";

/** EN 50272-2 / IEC 62485-2, in m³/h. Igas is in mA/Ah; the capacity is that of all strings together. */
export function standardAirflow(cellCount: number, capacityAh: number, igas: number): number {
  return (0.05 * cellCount * igas * capacityAh) / 1000;
}

/**
 * Igas in mA/Ah: linear in the charging voltage, from the float value at 2.23 V to the boost value at 2.40 V and on,
 * and never below float. The line is Eq. 24's, for vented cells; other types are scaled from it.
 */
export function chargingIgas(cellVolts: number, type: BatteryType): number {
  const [vented, own] = [BATTERY_TYPES.vented, BATTERY_TYPES[type]];
  const ventedIgas = 88.235 * cellVolts - 191.764;
  const towardsBoost = (ventedIgas - vented.floatIgas) / (vented.boostIgas - vented.floatIgas);
  return own.floatIgas + (own.boostIgas - own.floatIgas) * Math.max(0, towardsBoost);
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

/** The free area of the inlet, and again of the outlet, for natural ventilation (EN 50272-2). */
export function openingCm2(airflowM3h: number): number {
  return 28 * airflowM3h;
}

import { BATTERY_TYPES, type BatteryType } from "./battery-types";

// The cell voltages at which the standard states Igas (Ribič et al. 2019, section 4).
const FLOAT_VOLTS = 2.23;
const BOOST_VOLTS = 2.4;

/** EN 50272-2 / IEC 62485-2, in m³/h. Igas is in mA/Ah; the capacity is that of all strings together. */
export function standardAirflow(cellCount: number, capacityAh: number, igas: number): number {
  return (0.05 * cellCount * igas * capacityAh) / 1000;
}

/** Igas in mA/Ah, linear in the charging voltage through the float and boost values, and never below float. */
export function chargingIgas(cellVolts: number, type: BatteryType): number {
  const { floatIgas, boostIgas } = BATTERY_TYPES[type];
  const towardsBoost = (cellVolts - FLOAT_VOLTS) / (BOOST_VOLTS - FLOAT_VOLTS);
  return floatIgas + (boostIgas - floatIgas) * Math.max(0, towardsBoost);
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

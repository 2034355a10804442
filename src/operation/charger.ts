import type { References } from "../sizing/references";

export interface ChargerDuty {
  removedAh: number;
  rechargeHours: number;
  continuousAmperes: number;
  /** The largest non-continuous load that the charger must carry. */
  otherAmperes: number;
  /** Ah to put back for each Ah removed. */
  rechargeFactor: number;
  /** Margin, and derating for altitude and temperature. */
  designFactor: number;
}

/** IEEE 946: enough to recharge under the continuous load, and to carry all loads without the battery. */
export function chargerAmperes(duty: ChargerDuty): number {
  const recharging = (duty.removedAh * duty.rechargeFactor) / duty.rechargeHours + duty.continuousAmperes;
  return duty.designFactor * Math.max(recharging, duty.continuousAmperes + duty.otherAmperes);
}

export function chargerFormula(duty: References<ChargerDuty>): string {
  const recharging = `${duty.removedAh}*${duty.rechargeFactor}/${duty.rechargeHours}+${duty.continuousAmperes}`;
  return `${duty.designFactor}*MAX(${recharging},${duty.continuousAmperes}+${duty.otherAmperes})`;
}

/**
 * A charger's fault current as a multiple of its rated current. From a public calculator; some chargers limit it to
 * 1.15.
 */
export const CHARGER_FAULT_FACTOR = 1.5;

import { tableCurve, type KtCurve } from "./kt-curve";
import type { Reference } from "./references";

// IEEE 485 in positive plates: a section needs Σ change in current / Rt(t), where Rt is the amperes that one positive
// plate gives for t minutes. So 1 / Rt takes the place of Kt, and every size is in plates instead of Ah.

/** Allows for floating-point error: 13.000000000000002 plates count as 13. */
const ROUNDING_PLATES = 1e-9;

export interface RtPoint {
  minutes: number;
  amperes: number;
}

/** Linear in 1 / Rt between the points. Interpolating Rt instead would undersize. */
export function plateCurve(points: readonly RtPoint[], source: string): KtCurve {
  return tableCurve(
    points.map(({ minutes, amperes }) => ({ minutes, kt: 1 / amperes })),
    source,
  );
}

export function wholePlates(neededPlates: number): number {
  return Math.ceil(neededPlates - ROUNDING_PLATES);
}

/** Each positive plate stands between two negative ones. */
export function totalPlates(positivePlates: number): number {
  return 2 * positivePlates + 1;
}

/** Undefined unless the total is odd. */
export function positivesAmong(allPlates: number): number | undefined {
  const positives = (allPlates - 1) / 2;
  return Number.isInteger(positives) && positives > 0 ? positives : undefined;
}

export function totalPlatesFormula(positivePlates: Reference): string {
  return `2*${positivePlates}+1`;
}

/** The positive plates that each cell needs, if a battery of `capacityAh` has `positivePlates` in each cell. */
export function platesNeeded(neededAh: number, capacityAh: number, positivePlates: number): number {
  return (neededAh / capacityAh) * positivePlates;
}

export function platesNeededFormula(neededAh: Reference, capacityAh: Reference, positivePlates: Reference): string {
  return `${neededAh}/${capacityAh}*${positivePlates}`;
}

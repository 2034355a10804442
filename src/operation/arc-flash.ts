import type { References } from "../sizing/references";

// Doan's maximum power method, as public calculators give it after NFPA 70E, Annex D.5. The standard was not read.
// It holds up to 1000 V. It is an estimate, and at 125 V it overstates the energy.

export const ARC_MOST_VOLTS = 1000;
/** 18 inches. */
export const WORKING_CM = 45.7;
/** A second-degree burn starts here, in cal/cm². */
const BURN_ENERGY = 1.2;

export interface Arc {
  volts: number;
  /** The current of a bolted fault. The arc has its greatest power at half this current. */
  faultAmperes: number;
  seconds: number;
  /** The working distance from the arc. */
  cm: number;
  /** 1 in the open, and 3 in an enclosure. */
  factor: number;
}

/** In cal/cm²: 0.01 × V × (I / 2) × seconds × factor / cm². */
export function incidentEnergy({ volts, faultAmperes, seconds, cm, factor }: Arc): number {
  return (0.01 * volts * (faultAmperes / 2) * seconds * factor) / cm ** 2;
}

/** The distance at which the energy is 1.2 cal/cm². 600 V and 1.5 kA for 2 s give 0.87 m. */
export function boundaryMetres(arc: Arc): number {
  return Math.sqrt(incidentEnergy({ ...arc, cm: 1 }) / BURN_ENERGY) / 100;
}

export function arcFormulas({ volts, faultAmperes, seconds, cm, factor }: References<Arc>): {
  energy: string;
  boundary: string;
} {
  const atOneCm = `0.01*${volts}*${faultAmperes}/2*${seconds}*${factor}`;
  return { energy: `${atOneCm}/${cm}^2`, boundary: `(${atOneCm}/${BURN_ENERGY})^0.5/100` };
}

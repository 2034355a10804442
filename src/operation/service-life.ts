import type { Reference } from "../sizing/references";

/** A rule of thumb after Arrhenius: the life halves for every `halvingKelvin` above the rated temperature. */
export interface HeatRule {
  ratedCelsius: number;
  /** Infinity if heat is assumed not to shorten the life. */
  halvingKelvin: number;
}

/** For vented cells. Valve-regulated ones have about 8 K. */
export const USUAL_HALVING_KELVIN = 10;

/** Life = rated life × 0.5 ^ ((θ − θ_rated) / K_half), in years. Cold earns no credit. */
export function serviceLife(ratedYears: number, { ratedCelsius, halvingKelvin }: HeatRule, celsius: number): number {
  return celsius > ratedCelsius ? ratedYears * 0.5 ** ((celsius - ratedCelsius) / halvingKelvin) : ratedYears;
}

export function serviceLifeFormula(
  ratedYears: Reference,
  ratedCelsius: Reference,
  halvingKelvin: Reference,
  celsius: Reference,
): string {
  return `${ratedYears}*0.5^(MAX(0,${celsius}-${ratedCelsius})/${halvingKelvin})`;
}

/**
 * The life over evenly spaced temperature readings. It averages the wear, 1 / life, because the mean temperature would
 * hide the hot days.
 */
export function serviceLifeOver(ratedYears: number, rule: HeatRule, readings: Float64Array): number {
  const wear = readings.reduce((total, celsius) => total + 1 / serviceLife(1, rule, celsius), 0);
  return (ratedYears * readings.length) / wear;
}

import type { Duty, Period } from "./duty";
import { countedMinutes, ktAt, ktFormula, type KtColumns, type KtCurve } from "./kt-curve";
import { largest, sum } from "./numeric";
import { evaluatePolynomial } from "./piecewise";
import type { Reference, References } from "./references";

/** One line of the IEEE 485 worksheet. */
export interface Step {
  amperes: number;
  changeAmperes: number;
  /** The period's length as given, and as counted under the one-minute rule. */
  givenMinutes: number;
  minutes: number;
  /** From the start of this period to the end of the section. */
  toEndMinutes: number;
  kt: number;
  capacityAh: number;
}

export interface Factors {
  temperature: number;
  margin: number;
  aging: number;
}

export interface Sizing {
  duty: Duty;
  curve: KtCurve;
  factors: Factors;
  sectionsAh: number[];
  /** Index of the largest section. */
  governing: number;
  randomAh: number;
  uncorrectedAh: number;
  neededAh: number;
}

/** The margin and the aging factor of ordinary practice (IEEE 485). */
export const CONVENTIONAL_MARGIN = 1.15;
export const CONVENTIONAL_AGING = 1.25;

export const NO_FACTORS: Factors = { temperature: 1, margin: 1, aging: 1 };

/** A pause keeps its length. Lengthening it to a minute would credit the cell with too much recovery. */
export function countedLength(curve: KtCurve, amperes: number, minutes: number): number {
  return amperes > 0 ? countedMinutes(curve, minutes) : minutes;
}

export function countedLengthFormula(shortestMinutes: Reference, amperes: Reference, minutes: Reference): string {
  return `IF(${amperes}>0,MAX(${minutes}+0,${shortestMinutes}),${minutes}+0)`;
}

/** Eq. 1 for the section that ends with period `last`. Negative steps are kept. */
export function sectionSteps(periods: readonly Period[], last: number, curve: KtCurve): Step[] {
  const steps: Step[] = [];
  let toEndMinutes = 0;
  for (let index = last; index >= 0; index--) {
    const { amperes, minutes: givenMinutes } = periods[index];
    const minutes = countedLength(curve, amperes, givenMinutes);
    const changeAmperes = amperes - (index > 0 ? periods[index - 1].amperes : 0);
    toEndMinutes += minutes;
    const kt = ktAt(curve, toEndMinutes);
    steps.push({ amperes, changeAmperes, givenMinutes, minutes, toEndMinutes, kt, capacityAh: changeAmperes * kt });
  }
  return steps.reverse();
}

/** The total of `sectionSteps`, without the steps: Σ change in current × Kt(time to the section's end). */
export function sectionAh(periods: readonly Period[], last: number, curve: KtCurve): number {
  const { starts, pieces } = curve.shape;
  const shortest = countedMinutes(curve, 0);
  let total = 0;
  let toEndMinutes = 0;
  let piece = 0;
  for (let index = last; index >= 0; index--) {
    const { amperes, minutes } = periods[index];
    toEndMinutes += amperes > 0 && minutes < shortest ? shortest : minutes;
    // This is the hot loop for a long load list. The time only grows, so the curve's piece needs no search.
    const counted = toEndMinutes < shortest ? shortest : toEndMinutes;
    while (piece + 1 < starts.length && starts[piece + 1] <= counted) piece++;
    const changeAmperes = amperes - (index > 0 ? periods[index - 1].amperes : 0);
    total += changeAmperes * evaluatePolynomial(pieces[piece], counted - starts[piece]);
  }
  return total;
}

/** `changes` and `starts` are columns of the section's periods, and `end` is the minute at which the last one ends. */
export function sectionFormula(changes: Reference, starts: Reference, end: string, curve: KtColumns): string {
  return `SUMPRODUCT(${changes}*(${ktFormula(`(${end}-${starts})`, curve)}))`;
}

/** Eq. 3: each random load is a section of its own. */
export function randomSteps({ randomLoads }: Duty, curve: KtCurve): Step[] {
  return randomLoads.flatMap(({ amperes, minutes, repeats }) =>
    sectionSteps([{ amperes: amperes * repeats, minutes }], 0, curve),
  );
}

export function totalAh(steps: readonly Step[]): number {
  return sum(steps.map((step) => step.capacityAh));
}

/** Eq. 4: the size × the temperature factor × the design margin × the aging factor. */
export function corrected(uncorrectedAh: number, { temperature, margin, aging }: Factors): number {
  return uncorrectedAh * temperature * margin * aging;
}

export function correctedFormula(
  uncorrectedAh: Reference,
  { temperature, margin, aging }: References<Factors>,
): string {
  return `${uncorrectedAh}*${temperature}*${margin}*${aging}`;
}

/** IEEE 485 sizing, Eq. 1–4. No section is skipped. */
export function sizeDuty(duty: Duty, curve: KtCurve, factors: Factors): Sizing {
  const sectionsAh = duty.periods.map((_, last) => sectionAh(duty.periods, last, curve));
  const governing = sectionsAh.indexOf(largest(sectionsAh));
  const randomAh = totalAh(randomSteps(duty, curve));
  const uncorrectedAh = sectionsAh[governing] + randomAh;
  const neededAh = corrected(uncorrectedAh, factors);
  return { duty, curve, factors, sectionsAh, governing, randomAh, uncorrectedAh, neededAh };
}

/** The need if each load counts as a minute at least, even where the curve has shorter times (IEEE 485-2020, 4.2.3). */
export function fullMinuteNeed({ duty, curve, factors, neededAh }: Sizing): number {
  return curve.firstMinutes < 1 ? sizeDuty(duty, { ...curve, firstMinutes: 1 }, factors).neededAh : neededAh;
}

/** The same worksheet under other factors. */
export function withFactors(sizing: Sizing, factors: Factors): Sizing {
  const { duty, curve, sectionsAh, governing, randomAh, uncorrectedAh } = sizing;
  const neededAh = corrected(uncorrectedAh, factors);
  return { duty, curve, factors, sectionsAh, governing, randomAh, uncorrectedAh, neededAh };
}

/** Allows for floating point alone: 100.00000000000001 Ah is 100 Ah. */
const ROUNDING = 1 + 1e-13;

export function covers(capacityAh: number, neededAh: number): boolean {
  return neededAh <= capacityAh * ROUNDING;
}

/** The largest need, before the factors, that this capacity covers. */
export function uncorrectedCapacity(capacityAh: number, factors: Factors): number {
  return (capacityAh * ROUNDING) / corrected(1, factors);
}

export function sparePercent(capacityAh: number, neededAh: number): number {
  return (capacityAh / neededAh - 1) * 100;
}

export function sparePercentFormula(capacityAh: Reference, neededAh: Reference): string {
  return `(${capacityAh}/${neededAh}-1)*100`;
}

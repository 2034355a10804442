import type { KtCurve } from "./kt-curve";
import { countUpTo } from "./numeric";
import { randomSteps, sectionSteps, uncorrectedCapacity, type Sizing, type Step } from "./sections";
import { equivalentMinutes, momentAh, type Discharging, type Moment } from "./voltage";

// Finds the steps of a worksheet that need Kt at a time which the curve's points do not cover well.

/** A straight line between distant points can give as little as this share of the true Kt. */
const NEAR_GOVERNING = 0.85;

export function isBeforeCurve({ toEndMinutes }: Step, curve: KtCurve): boolean {
  return toEndMinutes < curve.firstMinutes - 1e-9;
}

export function isPastCurve({ toEndMinutes }: Step, curve: KtCurve): boolean {
  return toEndMinutes > curve.lastMinutes + 1e-9;
}

/** Real curves bow upwards, so a long straight line between two points of a table runs below them. */
export function isInWideGap(
  { toEndMinutes }: Pick<Step, "toEndMinutes">,
  { shape: { starts }, generic }: KtCurve,
): boolean {
  const next = countUpTo(starts, toEndMinutes);
  const [from, to] = [starts[next - 1], starts[next]];
  // Near either end the line is still close to the curve.
  const isWellInside = Math.min(toEndMinutes - from, to - toEndMinutes) > (to - from) / 100;
  return !generic && from > 0 && to - from > 60 && to / from > 5 && isWellInside;
}

/** The steps that make up the need. */
export function governingSteps({ duty, curve, governing }: Sizing): Step[] {
  return [...sectionSteps(duty.periods, governing, curve), ...randomSteps(duty, curve)];
}

/** Also looks at the sections that nearly govern, because on the true curve one of them might govern. */
export function hasDistantPoints(sizing: Sizing): boolean {
  const { duty, curve, sectionsAh, governing } = sizing;
  if (curve.generic) return false;
  const rivals = sectionsAh.flatMap((ah, last) =>
    ah > sectionsAh[governing] * NEAR_GOVERNING ? sectionSteps(duty.periods, last, curve) : [],
  );
  return [...governingSteps(sizing), ...rivals].some((step) => isInWideGap(step, curve));
}

/** Whether the voltage at this moment rests on a long straight line, and could be lower on the true curves. */
export function isVoltageInWideGap({ family, capacityAh, factors }: Discharging, moment: Moment): boolean {
  const toEndMinutes = equivalentMinutes(moment);
  const nearAh = uncorrectedCapacity(capacityAh, factors) * NEAR_GOVERNING;
  return family.some(({ curve }) => isInWideGap({ toEndMinutes }, curve) && momentAh(curve, moment) > nearAh);
}

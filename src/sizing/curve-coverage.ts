import type { KtCurve } from "./kt-curve";
import { countUpTo } from "./numeric";
import type { Step } from "./sections";

// Where a step of the worksheet asks a curve for more than its points say.

export function isBeforeCurve({ toEndMinutes }: Step, curve: KtCurve): boolean {
  return toEndMinutes < curve.firstMinutes - 1e-9;
}

export function isPastCurve({ toEndMinutes }: Step, curve: KtCurve): boolean {
  return toEndMinutes > curve.lastMinutes + 1e-9;
}

/** Real curves bow upwards, so a long straight line between two points of a table runs below them. */
export function isInWideGap({ toEndMinutes }: Step, { shape: { starts }, generic }: KtCurve): boolean {
  const next = countUpTo(starts, toEndMinutes);
  const [from, to] = [starts[next - 1], starts[next]];
  // Near either end the line is still close to the curve.
  const isWellInside = Math.min(toEndMinutes - from, to - toEndMinutes) > (to - from) / 100;
  return !generic && from > 0 && to - from > 60 && to / from > 5 && isWellInside;
}

import { evaluate, sumOfTerms, type Piecewise, type Polynomial } from "./piecewise";
import type { Reference, References } from "./references";

/** Kt in hours (rated Ah per ampere) against discharge time in minutes. Kt never falls with time. */
export interface KtCurve {
  /** With Tt, this is Kt × Tt: multiplied point by point, and then interpolated. */
  shape: Piecewise;
  /** Kt alone, if the maker's temperature derating factor Tt is in `shape` (IEEE 1115). */
  withoutTt: Piecewise | undefined;
  /** The times that the source covers. */
  firstMinutes: number;
  lastMinutes: number;
  /** Where the curve came from, in words for a report. */
  source: string;
  /** True for the paper's curves, which describe no particular product. */
  generic: boolean;
  /** V per cell, where the curve was picked from several by its voltage. */
  endVolts: number | undefined;
}

export interface KtPoint {
  minutes: number;
  kt: number;
  /** Given at every point of a curve, or at no point. */
  tt?: number;
}

export interface CurveAtVoltage {
  endVolts: number;
  curve: KtCurve;
}

/** Two end voltages closer than this are the same, V per cell. */
export const SAME_VOLTS = 1e-6;

/** IEEE 485: a load shorter than a minute counts as a full minute, unless the curve has shorter times. */
export function countedMinutes(curve: KtCurve, minutes: number): number {
  return Math.max(minutes, Math.min(1, curve.firstMinutes));
}

export function ktAt(curve: KtCurve, minutes: number): number {
  return evaluate(curve.shape, countedMinutes(curve, minutes));
}

/** The last time at which a table's curve is at most this Kt. It is never before the table's first time. */
export function minutesAtKt(curve: KtCurve, kt: number): number {
  const corners = cornersOf(curve);
  const above = corners.findIndex((corner) => corner.kt > kt);
  if (above === 0) return corners[0].minutes;
  const left = corners[(above < 0 ? corners.length : above) - 1];
  const right = corners[above] ?? { minutes: 2 * left.minutes, kt: ktAt(curve, 2 * left.minutes) };
  return left.minutes + ((kt - left.kt) * (right.minutes - left.minutes)) / (right.kt - left.kt);
}

/** The two factors of `ktAt`. Undefined for a curve without Tt. */
export function ktAndTtAt(curve: KtCurve, minutes: number): { kt: number; tt: number } | undefined {
  if (!curve.withoutTt) return undefined;
  const kt = evaluate(curve.withoutTt, countedMinutes(curve, minutes));
  return { kt, tt: Number((ktAt(curve, minutes) / kt).toPrecision(14)) };
}

/** A curve on a sheet: from each start on, Kt = a + b·t + c·t² …, with a column for each coefficient. The first start is 0. */
export interface KtColumns {
  starts: Reference;
  coefficients: readonly Reference[];
}

/** `minutes` may be an array, so the sum needs no function that takes one number only. */
export function ktFormula(minutes: string, { starts, coefficients }: KtColumns): string {
  const times = (power: number): string => (power === 0 ? "" : `*${minutes}${power > 1 ? `^${power}` : ""}`);
  return coefficients.map((column, power) => `LOOKUP(${minutes},${starts},${column})${times(power)}`).join("+");
}

/**
 * Completes a curve outside its data. Before the first time Kt keeps its first value; past the last it grows in
 * proportion to time. Both rules give a larger battery.
 */
export function extendShape(starts: readonly number[], pieces: readonly Polynomial[], last: KtPoint): Piecewise {
  const firstKt = pieces[0]?.[0] ?? last.kt;
  return {
    starts: Float64Array.of(0, ...starts, last.minutes),
    pieces: [[firstKt], ...pieces, [last.kt, last.kt / last.minutes]],
  };
}

/** Linear in Kt between points. */
function linesThrough(points: readonly KtPoint[]): Piecewise {
  const lefts = points.slice(0, -1);
  const last = points[points.length - 1];
  const lines = lefts.map(({ minutes, kt }, i) => [kt, (points[i + 1].kt - kt) / (points[i + 1].minutes - minutes)]);
  const starts = lefts.map(({ minutes }) => minutes);
  return extendShape(starts, lines, last);
}

/** Kt × Tt. */
export function derated({ kt, tt = 1 }: KtPoint): number {
  return kt * tt;
}

export function deratedFormula(kt: Reference, tt: Reference): string {
  return `${kt}*${tt}`;
}

/** The points' times are positive and ascend. */
export function tableCurve(points: readonly KtPoint[], source: string): KtCurve {
  return {
    shape: linesThrough(points.map((point) => ({ minutes: point.minutes, kt: derated(point) }))),
    withoutTt: points[0].tt === undefined ? undefined : linesThrough(points),
    firstMinutes: points[0].minutes,
    lastMinutes: points[points.length - 1].minutes,
    source,
    generic: false,
    endVolts: undefined,
  };
}

export type PointCells = References<Omit<KtPoint, "tt">>;

/** Hours of Kt for each minute, from this point to the next. Past the last, Kt grows in proportion to time. */
export function slopeFormula({ minutes, kt }: PointCells, next?: PointCells): string {
  return next ? `(${next.kt}-${kt})/(${next.minutes}-${minutes})` : `${kt}/${minutes}`;
}

/** The Kt at 0 minutes of the line through this point. */
export function interceptFormula({ minutes, kt }: PointCells, slope: Reference): string {
  return `${kt}-${slope}*${minutes}`;
}

/** The row at this voltage, or the two rows around it. Empty if the voltage is outside. `rows` ascend in voltage. */
export function rowsAround<Row extends { endVolts: number }>(rows: readonly Row[], endVolts: number): Row[] {
  const above = rows.findIndex((row) => row.endVolts >= endVolts - SAME_VOLTS);
  if (above < 0) return [];
  if (rows[above].endVolts <= endVolts + SAME_VOLTS) return [rows[above]];
  return above === 0 ? [] : [rows[above - 1], rows[above]];
}

/**
 * Interpolates Kt linearly in end voltage between the rows from `rowsAround`. Interpolating amperes would undersize.
 */
export function blendCurves([low, high]: readonly CurveAtVoltage[], endVolts: number, source: string): KtCurve {
  const { shape, withoutTt, firstMinutes, lastMinutes, generic } = low.curve;
  // Do not use a spread here. It gives the curve another hidden class, and V8 then discards the compiled search.
  if (!high) return { shape, withoutTt, firstMinutes, lastMinutes, source, generic, endVolts };
  const share = (endVolts - low.endVolts) / (high.endVolts - low.endVolts);
  const blend = (ofLow: Piecewise, ofHigh: Piecewise): Piecewise =>
    sumOfTerms([
      { shape: ofLow, weight: 1 - share, offset: 0 },
      { shape: ofHigh, weight: share, offset: 0 },
    ]);
  return {
    shape: blend(shape, high.curve.shape),
    withoutTt: withoutTt && blend(withoutTt, high.curve.withoutTt!),
    firstMinutes: Math.max(firstMinutes, high.curve.firstMinutes),
    lastMinutes: Math.min(lastMinutes, high.curve.lastMinutes),
    source,
    generic,
    endVolts,
  };
}

/** The corners of a curve made from tables. They define it fully. Their Kt includes any Tt. */
export function cornersOf(curve: KtCurve): KtPoint[] {
  return Array.from(curve.shape.starts.slice(1), (minutes) => ({ minutes, kt: evaluate(curve.shape, minutes) }));
}

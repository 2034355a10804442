import type { Duty } from "./duty";
import { blendCurves, ktAt, rowsAround, SAME_VOLTS, type CurveAtVoltage, type KtCurve } from "./kt-curve";
import { clamp, sum } from "./numeric";
import { uncorrectedCapacity, type Factors } from "./sections";

// The cell's voltage during the duty, from the present current and the charge removed so far (after IEEE 485 Annex B).
// The charge would take t = ampere-minutes / amperes at the present current. The cell is then at the end voltage V
// for which factors × amperes × Kt(t, V) is its capacity.

/** One cell's curves in ascending end voltage. Empty if its source gives no voltage. */
export type CurveFamily = readonly CurveAtVoltage[];

export interface Moment {
  minute: number;
  /** The time so far, with each short period counted as `removedAh` counts it. */
  countedMinute: number;
  amperes: number;
  removedAh: number;
  /** The index of its period. */
  period: number;
  /** True if the random loads are added to the period's own current, and end at this moment. */
  hasRandom: boolean;
}

/** Nothing is extrapolated: beyond the table, `volts` is its nearest voltage, and `bound` says on which side. */
export interface CellVoltage {
  volts: number;
  bound?: "at least" | "below";
}

export interface Discharging {
  family: CurveFamily;
  capacityAh: number;
  factors: Factors;
}

export type VoltagePoint = Moment & CellVoltage;

/** A load removes a minute's charge at least, as in the worksheet. It keeps its seconds if every curve has such times. */
export function shortestLoadMinutes(family: CurveFamily): number {
  return family.length > 0 && family.every(({ curve }) => curve.firstMinutes < 1) ? 0 : 1;
}

/** Cuts each period into `parts` parts. Returns the moments at the period's start and at the end of each part. */
export function momentsOf({ periods }: Duty, shortestMinutes: number, parts = 1): Moment[] {
  let [minute, countedMinute, removedAh] = [0, 0, 0];
  return periods.flatMap(({ amperes, minutes }, period) => {
    const counted = Math.max(minutes, shortestMinutes);
    const moments = Array.from({ length: parts + 1 }, (_, part) => ({
      minute: minute + (minutes * part) / parts,
      countedMinute: countedMinute + (counted * part) / parts,
      amperes,
      removedAh: removedAh + (amperes * counted * part) / parts / 60,
      period,
      hasRandom: false,
    }));
    ({ minute, countedMinute, removedAh } = moments[parts]);
    return moments;
  });
}

/** Where the voltage can be lowest: at each period's end, without the random loads and with them. */
export function lowestMoments({ periods, randomLoads }: Duty, shortestMinutes: number, firstPeriod = 0): Moment[] {
  const randomAmperes = sum(randomLoads.map(({ amperes, repeats }) => amperes * repeats));
  const randomAh =
    sum(randomLoads.map(({ amperes, minutes, repeats }) => amperes * Math.max(minutes, shortestMinutes) * repeats)) /
    60;
  const moments: Moment[] = [];
  let [minute, countedMinute, periodsAh] = [0, 0, 0];
  periods.forEach(({ amperes, minutes }, period) => {
    const counted = Math.max(minutes, shortestMinutes);
    minute += minutes;
    countedMinute += counted;
    periodsAh += (amperes * counted) / 60;
    if (period < firstPeriod) return;
    moments.push({ minute, countedMinute, amperes, removedAh: periodsAh, period, hasRandom: false });
    if (randomAmperes > 0)
      moments.push({
        minute,
        countedMinute,
        amperes: amperes + randomAmperes,
        removedAh: periodsAh + randomAh,
        period,
        hasRandom: true,
      });
  });
  return moments;
}

/** t = Ah removed / I: how long the present current, above 0 A, would have taken to remove the same charge. */
export function equivalentMinutes({ amperes, removedAh }: Moment): number {
  return (removedAh * 60) / amperes;
}

/** The Ah, before the factors, of a cell that is at the curve's end voltage at this moment. */
export function momentAh(curve: KtCurve, moment: Moment): number {
  return moment.amperes > 0 ? moment.amperes * ktAt(curve, equivalentMinutes(moment)) : 0;
}

/**
 * Goes up through the curves to the first one that needs more than the capacity. The voltage is interpolated linearly
 * between that curve and the one below.
 */
function cellVoltage({ family, capacityAh, factors }: Discharging, moment: Moment): CellVoltage {
  const needs = family.map(({ curve }) => momentAh(curve, moment));
  const allowedAh = uncorrectedCapacity(capacityAh, factors);
  const above = needs.findIndex((ah) => ah > allowedAh);
  if (above < 0) return { volts: family[family.length - 1].endVolts, bound: "at least" };
  if (above === 0) return { volts: family[0].endVolts, bound: "below" };
  const share = (allowedAh - needs[above - 1]) / (needs[above] - needs[above - 1]);
  return { volts: family[above - 1].endVolts + share * (family[above].endVolts - family[above - 1].endVolts) };
}

export function voltageAt(battery: Discharging, moment: Moment): VoltagePoint {
  return { ...moment, ...cellVoltage(battery, moment) };
}

/**
 * A moment with its sort keys. A lower `rank` means a lower voltage. In a tie, the greater `neededAh` counts as lower.
 */
export interface RankedMoment {
  moment: Moment;
  rank: number;
  neededAh: number;
}

export function rankMoment(battery: Discharging, moment: Moment): RankedMoment {
  const { family } = battery;
  const { volts, bound } = cellVoltage(battery, moment);
  const neededAh = momentAh(family[bound === "below" ? 0 : family.length - 1].curve, moment);
  return { moment, rank: bound === "below" ? 0 : volts, neededAh };
}

/** The moment with the lowest voltage. In a tie, the one that needs most capacity. Undefined for an empty list. */
export function lowestOf<Ranked extends RankedMoment>(moments: readonly Ranked[]): Ranked | undefined {
  let lowest: Ranked | undefined;
  for (const each of moments)
    if (!lowest || (each.rank - lowest.rank || lowest.neededAh - each.neededAh) < 0) lowest = each;
  return lowest;
}

export function lowestVoltage(battery: Discharging, moments: readonly Moment[]): VoltagePoint | undefined {
  const lowest = lowestOf(moments.map((moment) => rankMoment(battery, moment)));
  return lowest && voltageAt(battery, lowest.moment);
}

/** What tells whether a cell holds one voltage. */
export interface Holding {
  curves: readonly KtCurve[];
  /** Taken from the whole family of curves, so that the moments are the same as in `voltageAt`. */
  shortestMinutes: number;
}

/**
 * The inverse of `voltageAt`: a cell holds `volts` at a moment if, and only if, its capacity covers `holdingAh` of
 * these curves. For a voltage outside the table, the table's nearest voltage is used.
 */
export function holdingOf(family: CurveFamily, volts: number): Holding {
  const within = clamp(volts, family[0].endVolts, family[family.length - 1].endVolts);
  const lower = family.filter(({ endVolts }) => endVolts < within - SAME_VOLTS).map(({ curve }) => curve);
  const curves = [...lower, blendCurves(rowsAround(family, within), within, "")];
  return { curves, shortestMinutes: shortestLoadMinutes(family) };
}

export function holdingAh({ curves }: Holding, moment: Moment): number {
  return curves.reduce((most, curve) => Math.max(most, momentAh(curve, moment)), 0);
}

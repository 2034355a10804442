import { clamp, lastWhere, tidy } from "../sizing/numeric";

// When an installed battery must go. The rule is our own. Years are calendar years, and capacities are shares of the rating.

export interface ServiceRecord {
  commissioned: number;
  /** The last capacity test, not before the commissioning. */
  test?: { year: number; capacity: number };
}

export interface Demand {
  /** The duty's need in the year `today`, with no margin or aging factor. Undefined if the rating is not known. */
  need?: number;
  today: number;
  /** Of the loads, a year, from today on. */
  growth: number;
}

export type RenewalReason = "too small for the duty" | "end of life" | "80 % of capacity";

/** The usual criterion for replacement, and what an aging factor of 1.25 covers. */
const WORN_OUT = 0.8;
const SAME_YEARS = 1e-11;

/**
 * A straight line from 100 % when commissioned through the test, and never above 100 %. Without a test, it loses 20 %
 * over the life. So it does after an acceptance test, which gives a start and no slope.
 */
function declineOf({ commissioned, test }: ServiceRecord, lifeYears: number): { start: number; lossAYear: number } {
  const tested = Math.min(test?.capacity ?? 1, 1);
  return test && test.year > commissioned
    ? { start: 1, lossAYear: (1 - tested) / (test.year - commissioned) }
    : { start: tested, lossAYear: (1 - WORN_OUT) / lifeYears };
}

export function capacityIn(record: ServiceRecord, lifeYears: number, year: number): number {
  const { start, lossAYear } = declineOf(record, lifeYears);
  return clamp(start - lossAYear * (year - record.commissioned), 0, 1);
}

/** The capacity if it had fallen since the test as fast as that of an untested battery does. */
export function capacityAtUsualRate(test: NonNullable<ServiceRecord["test"]>, lifeYears: number, year: number): number {
  return capacityIn({ commissioned: test.year, test }, lifeYears, year);
}

/** The calendar year in which the first reason comes. Decline speeds up late in life, so it is a latest date. */
export function replacementOf(
  record: ServiceRecord,
  lifeYears: number,
  { need = 0, today, growth }: Demand,
): { year: number; reason: RenewalReason } {
  const { commissioned } = record;
  const endOfLife = commissioned + lifeYears;
  function firstBelow(limitIn: (year: number) => number): number {
    const holds = (year: number): boolean => capacityIn(record, lifeYears, year) >= limitIn(year);
    if (holds(endOfLife)) return Infinity;
    return holds(commissioned) ? lastWhere(holds, commissioned, endOfLife, SAME_YEARS) : commissioned;
  }
  const dates: [RenewalReason, number][] = [
    ["end of life", endOfLife],
    ["too small for the duty", firstBelow((year) => need * (1 + growth) ** Math.max(0, year - today))],
    ["80 % of capacity", firstBelow(() => WORN_OUT)],
  ];
  const [reason, date] = dates.reduce((a, b) => (tidy(b[1]) < tidy(a[1]) ? b : a));
  return { year: Math.floor(tidy(date)), reason };
}

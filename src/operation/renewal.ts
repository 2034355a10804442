import { clamp, lastWhere, tidy } from "../sizing/numeric";
import type { References } from "../sizing/references";

// When an installed battery must be replaced. The rule is our own. Years are calendar years, and capacities are shares
// of the rating.

export interface ServiceRecord {
  commissioned: number;
  /** The last capacity test, not before the commissioning. */
  test?: { year: number; capacity: number };
}

export interface Demand {
  /** The duty's need in the year `today`, with no margin or aging factor. Undefined if the rating is not known. */
  need?: number;
  today: number;
  /** The yearly growth of the loads from today on, as a share. */
  growth: number;
}

export type RenewalReason = "too small for the duty" | "end of life" | "80 % of capacity";

/** The usual criterion for replacement, and what an aging factor of 1.25 covers. */
const WORN_OUT = 0.8;
const SAME_YEARS = 1e-11;

/** Without a test, a battery loses 20 points over its life. */
export function usualLossAYear(lifeYears: number): number {
  return (1 - WORN_OUT) / lifeYears;
}

/**
 * The capacity in `year`. It falls in a straight line from 100 % at commissioning to the last test, and is never above
 * 100 %. After the test, it falls at that rate or at `leastLossAYear`, whichever is larger. If the test is from the
 * year commissioned, the line starts at its result.
 */
export function capacityIn({ commissioned, test }: ServiceRecord, leastLossAYear: number, year: number): number {
  const [testYear, tested] = [test?.year ?? commissioned, Math.min(test?.capacity ?? 1, 1)];
  const ownLossAYear = testYear > commissioned ? (1 - tested) / (testYear - commissioned) : 0;
  const lossAYear = year < testYear ? ownLossAYear : Math.max(ownLossAYear, leastLossAYear);
  return clamp(tested - lossAYear * (year - testYear), 0, 1);
}

/** `capacityIn`, for a year from the test on. Without a test, give the year commissioned and a capacity of 1. */
export function capacityFormula(
  cells: References<Record<"commissioned" | "testYear" | "tested" | "life" | "year", number>>,
): string {
  const { commissioned, testYear, tested, life, year } = cells;
  const ownLoss = `IF(${testYear}>${commissioned},(1-MIN(${tested},1))/(${testYear}-${commissioned}),0)`;
  return `MAX(0,MIN(${tested},1)-MAX(${ownLoss},(1-${WORN_OUT})/${life})*(${year}-${testYear}))`;
}

/**
 * The calendar year in which the first reason for renewal applies. Capacity falls faster late in life, so this is the
 * latest date.
 */
export function replacementOf(
  record: ServiceRecord,
  lifeYears: number,
  { need = 0, today, growth }: Demand,
): { year: number; reason: RenewalReason } {
  const { commissioned } = record;
  const endOfLife = commissioned + lifeYears;
  function firstBelow(limitIn: (year: number) => number): number {
    const holds = (year: number): boolean => capacityIn(record, usualLossAYear(lifeYears), year) >= limitIn(year);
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

import type { BatteryType } from "../sizing/chemistry";
import { clamp, interpolate, tidy } from "../sizing/numeric";
import type { Reference } from "../sizing/references";
import { TABLE_RATED_CELSIUS } from "../sizing/temperature";

// The corrections and the verdict of a capacity test. docs/capacity-test.md names the sources.

/** The words are public interface. The first is the default. */
export const TEST_METHODS = ["IEC", "IEEE time", "IEEE rate"] as const;
export type TestMethod = (typeof TEST_METHODS)[number];

/** The worst first. The words are public interface. */
export const TEST_VERDICTS = ["replace", "replace cells", "not proved", "test yearly", "keep"] as const;
export type TestVerdict = (typeof TEST_VERDICTS)[number];

/** Shares of the rating. */
export const [REPLACE_UNDER, YEARLY_UNDER, MOST_FALL] = [0.8, 0.9, 0.1];
/** A cell is weak if it reaches the end voltage before this share of the corrected rated time. The rule is our own. */
export const WEAK_BEFORE = 0.8;
/** IEEE 450 corrects the time only for a rate of at least an hour. */
export const SHORTEST_TIMED_MINUTES = 60;

const [SLOW_LAMBDA, FAST_LAMBDA, LAMBDA_MINUTES] = [0.006, 0.01, 180];
/**
 * A test counts as the 3 h rate if its rated time is within this of 3 h. The mean current never exactly equals the
 * table's.
 */
const SAME_RATE_MINUTES = 2;

/**
 * λ of IEC 60896, per kelvin: 0.01 for rates under 3 h, and 0.006 above. At the 3 h rate, the value that gives the
 * smaller capacity is used.
 */
export function lambdaAt(ratedMinutes: number, kelvinAboveRating: number): number {
  const isFast =
    Math.abs(ratedMinutes - LAMBDA_MINUTES) <= SAME_RATE_MINUTES
      ? kelvinAboveRating > 0
      : ratedMinutes < LAMBDA_MINUTES;
  return isFast ? FAST_LAMBDA : SLOW_LAMBDA;
}

export function lambdaFormula(ratedMinutes: Reference, kelvinAboveRating: Reference): string {
  const isFast = `IF(ABS(${ratedMinutes}-${LAMBDA_MINUTES})<=${SAME_RATE_MINUTES},${kelvinAboveRating}>0,${ratedMinutes}<${LAMBDA_MINUTES})`;
  return `IF(${isFast},${FAST_LAMBDA},${SLOW_LAMBDA})`;
}

// KT of the time-adjusted test, for cells rated at 77 °F: electrolyte °F, factor. From one public transcription.
// prettier-ignore
const TIME_FACTORS_BY_FAHRENHEIT = [
  [40, 0.67], [45, 0.735], [50, 0.79], [55, 0.84], [60, 0.882], [65, 0.92], [66, 0.927], [67, 0.935], [68, 0.942],
  [69, 0.948], [70, 0.955], [71, 0.96], [72, 0.97], [73, 0.975], [74, 0.98], [75, 0.985], [76, 0.99], [77, 1],
  [78, 1.002], [79, 1.007], [80, 1.011], [81, 1.017], [82, 1.023], [83, 1.03], [84, 1.035], [85, 1.04], [86, 1.045],
  [87, 1.05], [88, 1.055], [89, 1.06], [90, 1.065], [95, 1.09], [100, 1.112], [105, 1.14], [110, 1.162], [115, 1.187],
  [120, 1.21],
];

/** The same, by °C. */
export const TIME_FACTORS = TIME_FACTORS_BY_FAHRENHEIT.map(([fahrenheit, factor]) => [
  ((fahrenheit - 32) * 5) / 9,
  factor,
]);
const [CELSIUS, FACTORS] = [0, 1].map((column) => Float64Array.from(TIME_FACTORS, (row) => row[column]));

/**
 * KT, linear between the rows. The table is shifted for cells rated at another temperature. Undefined outside the
 * table.
 */
export function timeFactor(celsius: number, ratedCelsius: number): number | undefined {
  const onTable = celsius + TABLE_RATED_CELSIUS - ratedCelsius;
  const within = clamp(onTable, CELSIUS[0], CELSIUS[CELSIUS.length - 1]);
  return tidy(within - onTable) === 0 ? interpolate(CELSIUS, FACTORS, within) : undefined;
}

export interface TestOutcome {
  /** As a share of the rating. If the test stopped early, this is a lower bound. */
  capacity: number;
  isComplete: boolean;
  weakCells: number;
  /** Some cells were not read to the end, though others were. */
  hasLostCells?: boolean;
  /** The capacity at the previous test. */
  lastCapacity?: number;
}

export function hasFallen({ capacity, lastCapacity = 0 }: TestOutcome): boolean {
  return tidy(lastCapacity - capacity) > MOST_FALL;
}

/** Returns the first of `TEST_VERDICTS` that applies. A test that stopped early never gives "replace". */
export function testVerdict(outcome: TestOutcome): TestVerdict {
  const { isComplete, weakCells, hasLostCells } = outcome;
  const capacity = tidy(outcome.capacity);
  if (capacity < REPLACE_UNDER && isComplete) return "replace";
  if (weakCells > 0) return "replace cells";
  if (capacity < REPLACE_UNDER || hasLostCells) return "not proved";
  return capacity < YEARLY_UNDER || hasFallen(outcome) ? "test yearly" : "keep";
}

export function testVerdictFormula(
  capacity: Reference,
  { isComplete, hasLostCells }: Pick<TestOutcome, "isComplete" | "hasLostCells">,
  weakCells: Reference,
  last?: Reference,
): string {
  const share = `ROUND(${capacity},9)`;
  const isYearly = last
    ? `OR(${share}<${YEARLY_UNDER},ROUND(${last}-${capacity},9)>${MOST_FALL})`
    : `${share}<${YEARLY_UNDER}`;
  const sound = `IF(${share}<${REPLACE_UNDER},"not proved",IF(${isYearly},"test yearly","keep"))`;
  const rest = `IF(${weakCells}>0,"replace cells",${hasLostCells ? '"not proved"' : sound})`;
  return isComplete ? `IF(${share}<${REPLACE_UNDER},"replace",${rest})` : rest;
}

const USUAL_YEARS: Record<BatteryType, number> = { vented: 5, vrla: 2, nicd: 5 };
const OLD_FROM_SHARE_OF_LIFE = 0.85;

/**
 * The calendar year of the next test. The interval is 5 years, or 2 for VRLA. It is 1 year if the verdict is not
 * "keep". From 85 % of the life on, it is 1 year, or 2 while the capacity is at least 100 %.
 */
export function nextTestYear(
  test: { year: number; capacity: number; verdict: TestVerdict },
  type: BatteryType,
  life?: { commissioned: number; years: number },
): number {
  if (test.verdict !== "keep") return test.year + 1;
  const oldFrom = life ? Math.ceil(tidy(life.commissioned + OLD_FROM_SHARE_OF_LIFE * life.years)) : Infinity;
  const whenOld = Math.max(oldFrom, test.year + (tidy(test.capacity) >= 1 ? 2 : 1));
  return Math.min(test.year + USUAL_YEARS[type], whenOld);
}

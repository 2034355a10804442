import { InputError, quote, valueAt, type Place } from "../block";

// Excel holds 0:29 as 0.0201389, the fraction of a day, and a formula sees no more than that number. Taken for minutes
// or for hours, it would be far too short.

const MINUTES_A_DAY = 1440;
const SECONDS_A_DAY = 86_400;
/** 0.3 s. A smaller time is seldom typed in minutes, and then with five decimals at most. */
const FEW_TYPED_MINUTES = 0.005;
/** No outage is typed as a longer time than 72:00. */
export const MOST_DAYS = 3;

/**
 * True even for a file: read as days, the number is whole minutes or seconds. Read as minutes, nobody would type it.
 */
function isSurelyDays(minutes: number): boolean {
  const isWholeTenthsOfSeconds = isWhole(minutes * 600);
  // A typed 0.0075 is whole seconds as a fraction of a day too, but its decimals end.
  const isWholeSecondsAsDays = isWhole(minutes * SECONDS_A_DAY) && !couldBeTyped(minutes);
  return minutes < 1 && (isWhole(minutes * MINUTES_A_DAY) || isWholeSecondsAsDays) && !isWholeTenthsOfSeconds;
}

/**
 * Read as days, the number is a multiple of 5 minutes. Read as minutes it is not whole seconds, and as hours not whole
 * minutes.
 */
function isLikelyDays(value: number): boolean {
  const isWithinReach = value < 1 || (value < MOST_DAYS && !couldBeTyped(value));
  return isWithinReach && isWhole((value * MINUTES_A_DAY) / 5) && !isWhole(value * 60);
}

/** `minutesInUnit` is 1 for a number that is taken in minutes, and 60 for hours. */
export function looksLikeExcelTime(value: number, minutesInUnit: number, isInFormula: boolean): boolean {
  if (!(value > 0) || (minutesInUnit !== 1 && minutesInUnit !== 60)) return false;
  return (minutesInUnit === 1 && isSurelyDays(value)) || (isInFormula && isLikelyDays(value));
}

/** 2:00, 4:00 and 8:00 are also 5, 10 and 20 s in minutes. 6:00 and 12:00 are 0.25 and 0.5, which people do type. */
export function mayBeEvenHours(days: unknown): boolean {
  return typeof days === "number" && days < 1 && isWhole(days * 12) && !isWhole(days * 4);
}

/** The number for 8:00 is also 20 s in minutes, so only the rest of the table can tell which is meant. */
export function mayBeWholeHours(days: unknown): boolean {
  return typeof days === "number" && days > 0.3 && isWhole(days * 24) && !isWhole(days * 1000);
}

/** Whether a column of numbers holds times of day, as far as the numbers tell. */
export function areExcelTimes(values: readonly number[]): "surely" | "perhaps" | "no" {
  const areWholeSeconds = values.every(
    (days) => days < MOST_DAYS && Math.abs(days * SECONDS_A_DAY - Math.round(days * SECONDS_A_DAY)) < 1e-3,
  );
  if (!areWholeSeconds || values.every(couldBeTyped)) return "no";
  return values.some((days) => !isWhole(days * 600)) ? "surely" : "perhaps";
}

export function excelTimeError(place: Place, label: string): InputError {
  const days = Number(valueAt(place));
  const seconds = Math.round(days * SECONDS_A_DAY);
  const time = seconds % 60 === 0 ? `${seconds / 60} min` : `${seconds} s`;
  const advice = `That looks like an Excel time of ${time}; give minutes as a number, or a unit: "8 h", "20 s".`;
  return new InputError(`${label} is ${quote(days)}. ${advice}`, place);
}

function couldBeTyped(value: number): boolean {
  return isWhole(value * (value < FEW_TYPED_MINUTES ? 1e5 : 1e7));
}

function isWhole(number: number): boolean {
  return Math.abs(number - Math.round(number)) < 1e-6;
}

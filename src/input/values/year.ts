import { InputError, quote, textOf, valueAt, type Place } from "../block";
import { UNIX_EPOCH_DAY, yearOfDay } from "./date-time";
import { bareNumber } from "./number-text";
import { isWithin } from "./quantity";
import { CALENDAR_YEAR } from "./ranges";

const TIME_OF_DAY = /[ T]\d\d?:\d\d(:\d\d(\.\d+)?)? ?(Z|[-+]\d\d:?\d\d|[ap]m)?$/i;
const MONTH_NAME = /^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*$/i;

/** The year of a date: a spreadsheet's count of days, or a text with a year of four digits in any order of day and month. */
function yearOfDate(value: unknown): number | undefined {
  const day = bareNumber(value);
  // A smaller number is more likely a mistyped year.
  if (day !== undefined && day >= UNIX_EPOCH_DAY) return yearOfDay(day);
  if (typeof value !== "string") return undefined;
  const parts =
    textOf(value)
      .replace(TIME_OF_DAY, "")
      .match(/[^-/., ]+/g) ?? [];
  const years = parts.filter((part) => /^\d{4}$/.test(part));
  // After a day, a word is a month in any language.
  const isMonth = (part: string, index: number): boolean =>
    MONTH_NAME.test(part) || (index === 1 && parts.length === 3 && /^\p{L}+$/u.test(part));
  const others = parts.filter((part, index) => /^\d\d?$/.test(part) || isMonth(part, index));
  const isDate = years.length === 1 && others.length === parts.length - 1 && [1, 2].includes(others.length);
  return isDate ? Number(years[0]) : undefined;
}

/** A date's year, or else the cell's number. */
export function yearOrNumber(value: unknown): number | undefined {
  return yearOfDate(value) ?? bareNumber(value);
}

export function isCalendarYear(year: number): boolean {
  return isWithin(year, CALENDAR_YEAR);
}

/** A calendar year, or a date. */
export function readYear(place: Place, label: string): number {
  const value = valueAt(place);
  const year = yearOrNumber(value) ?? NaN;
  if (isCalendarYear(year)) return year;
  const { min, max } = CALENDAR_YEAR;
  const shown = typeof value === "number" ? value : quote(value);
  throw new InputError(
    `${label} is ${shown}; it must be a year from ${min} to ${max} in four digits, or a date with one.`,
    place,
  );
}

import { textOf, valueAt, type Place } from "../block";
import { bareNumber } from "./number-text";
import { readNumber } from "./quantity";
import { CALENDAR_YEAR } from "./ranges";

/** A spreadsheet counts days, and this one is 1 January 1970. A smaller number is more likely a mistyped year. */
const UNIX_EPOCH_DAY = 25_569;
const MILLISECONDS_A_DAY = 86_400_000;

const TIME_OF_DAY = /[ T]\d\d?:\d\d(:\d\d(\.\d+)?)? ?(Z|[ap]m)?$/i;
const MONTH_NAME = /^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*$/i;

/** The year of a date: a spreadsheet's count of days, or a text with a year of four digits in any order of day and month. */
export function yearOfDate(value: unknown): number | undefined {
  const day = bareNumber(value);
  if (day !== undefined && day >= UNIX_EPOCH_DAY)
    return new Date((day - UNIX_EPOCH_DAY) * MILLISECONDS_A_DAY).getUTCFullYear();
  if (typeof value !== "string") return undefined;
  const parts =
    textOf(value)
      .replace(TIME_OF_DAY, "")
      .match(/[^-/., ]+/g) ?? [];
  const years = parts.filter((part) => /^\d{4}$/.test(part));
  const others = parts.filter((part) => /^\d\d?$/.test(part) || MONTH_NAME.test(part));
  const isDate = years.length === 1 && others.length === parts.length - 1 && [1, 2].includes(others.length);
  return isDate ? Number(years[0]) : undefined;
}

/** A calendar year, or a date. */
export function readYear(place: Place, label: string): number {
  const year = yearOfDate(valueAt(place)) ?? NaN;
  if (year >= CALENDAR_YEAR.min && year <= CALENDAR_YEAR.max) return year;
  return readNumber(place, label, { ...CALENDAR_YEAR, hint: () => "Give the year in four digits, or a date." });
}

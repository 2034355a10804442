import { textOf } from "../block";

// Dates and times of day, as loggers and spreadsheets write them.

/** A spreadsheet counts days, and this one is 1 January 1970. */
export const UNIX_EPOCH_DAY = 25_569;
export const MILLISECONDS_A_DAY = 86_400_000;

export type DateOrder = "day first" | "month first";

const TIME_OF_DAY = /(?:^|[ T])(\d\d?):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?|Z|([-+]\d\d):?(\d\d))?$/i;
const DATE = /^(\d{1,4})[-/. ] ?(\d\d?|[a-z]{3,9})[-/. ] ?(\d{1,4})[.,]?$/i;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** The minutes since midnight, in UTC if the text names its zone, and what stands before them. */
export function splitTimeOfDay(value: unknown): { date: string; minutes: number } | undefined {
  const text = textOf(value);
  const match = TIME_OF_DAY.exec(text);
  if (!match) return undefined;
  const [, hours, minutes, seconds = "0", half, zoneHours = "0", zoneMinutes = "0"] = match;
  if (Number(hours) > (half ? 12 : 24)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const zone = 60 * Number(zoneHours) + (zoneHours.startsWith("-") ? -1 : 1) * Number(zoneMinutes);
  return {
    date: text.slice(0, match.index).trim(),
    minutes: 60 * hour + Number(minutes) + Number(seconds.replace(",", ".")) / 60 - zone,
  };
}

/** As a spreadsheet counts days. `order` counts only where the text leaves it open. Undefined if there is no such day. */
export function dayOf(text: string, order: DateOrder): number | undefined {
  const [, first, middle, last] = DATE.exec(text) ?? [];
  if (!first) return undefined;
  const named = MONTHS.indexOf(middle.slice(0, 3).toLowerCase()) + 1;
  const [a, b, c] = [Number(first), named || Number(middle), Number(last)];
  const [year, month, day] = first.length === 4 ? [a, b, c] : named || order === "day first" ? [c, b, a] : [c, a, b];
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  const isReal = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal ? date.getTime() / MILLISECONDS_A_DAY + UNIX_EPOCH_DAY : undefined;
}

export function yearOfDay(day: number): number {
  return new Date((day - UNIX_EPOCH_DAY) * MILLISECONDS_A_DAY).getUTCFullYear();
}

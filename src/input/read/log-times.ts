import { InputError, isEmpty, quote, textOf, valueAt, type Place } from "../block";
import { dayOf, splitTimeOfDay, UNIX_EPOCH_DAY, yearOfDay, type DateOrder } from "../values/date-time";
import { areExcelTimes } from "../values/excel-time";
import { bareNumber, parseClock } from "../values/number-text";
import { numberAsItStands } from "../values/quantity";
import { LOG_MINUTES } from "../values/ranges";
import { converterFor, MINUTES_AND_SECONDS, TIME } from "../values/units";
import type { Table } from "./table";

// A log's times are all of one kind: numbers in a unit, times of day, or dates with a time.

interface LogTimes {
  /** They never fall. */
  minutes: Float64Array;
  /** Undefined if the log has no dates. */
  yearAt(sample: number): number | undefined;
}

const MINUTES_A_DAY = 1440;
/** As a spreadsheet counts days: the year 2200. */
const LAST_DAY = 110_000;
/** Numbers in the range of dates are dates only if they lie within this many days of the first. */
const MOST_DAYS_LOGGED = 30;

/** A row's time in minutes, and the day that it belongs to. A clock starts again at midnight. */
interface Moment {
  minutes: number;
  day?: number;
  isClock?: boolean;
}

export function readLogTimes(table: Table): LogTimes {
  const usesOrder = { ever: false };
  const inOrder = (order: DateOrder): LogTimes | InputError => {
    try {
      return timesOf(table, (text) => ((usesOrder.ever = true), dayOf(text, order)));
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };
  const first = inOrder("day first");
  const tried = usesOrder.ever ? [first, inOrder("month first")] : [first];
  // 03/04 to 04/04 is one night, and not a month.
  const span = ({ minutes }: LogTimes): number => minutes[minutes.length - 1] - minutes[0];
  const [best] = tried.filter((each): each is LogTimes => "minutes" in each).sort((a, b) => span(a) - span(b));
  if (best) return best;
  // Report the error of the date order that read more rows. That order is the log's own.
  const errors = tried as InputError[];
  throw errors.reduce((a, b) => (b.place!.row > a.place!.row ? b : a));
}

function timesOf(table: Table, dayOfText: (text: string) => number | undefined): LogTimes {
  const [time, date] = [table.column("time"), table.column("date")];
  const numberKind = kindOfNumbers(table);
  const days = new Map<unknown, number | undefined>();
  function dayAt(value: unknown, place: Place): number {
    if (!days.has(value))
      days.set(value, typeof value === "number" ? [Math.floor(value)].find(isDay) : dayOfText(textOf(value)));
    const day = days.get(value);
    if (day !== undefined) return day;
    throw new InputError(`the date is ${quote(value)}. Write it as 2026-03-31.`, place);
  }

  function momentAt(place: Place): Moment {
    const value = valueAt(place);
    if (isEmpty(value)) throw new InputError("this row has no time.", place);
    const number = numberKind === "in its unit" ? undefined : bareNumber(value);
    if (number !== undefined && numberKind === "dates")
      return { day: Math.floor(number), minutes: (number % 1) * MINUTES_A_DAY };
    if (number !== undefined) return { minutes: number * MINUTES_A_DAY, isClock: true };
    const ofDay = typeof value === "string" && time.unit !== MINUTES_AND_SECONDS ? splitTimeOfDay(value) : undefined;
    if (ofDay?.date) return { day: dayAt(ofDay.date, place), minutes: ofDay.minutes };
    if (ofDay) return { minutes: ofDay.minutes, isClock: true };
    // A date and time that a sheet shows as a time alone has a million hours.
    const clock = parseClock(value, time.unit);
    if (clock !== undefined && isDay(clock / MINUTES_A_DAY)) return { day: 0, minutes: clock };
    if (clock !== undefined)
      return { minutes: clock, isClock: time.unit !== MINUTES_AND_SECONDS && clock < MINUTES_A_DAY };
    // Some programs leave the time out at midnight.
    const day = typeof value === "string" ? dayOfText(textOf(value)) : undefined;
    if (day !== undefined) return { day, minutes: 0 };
    if (time.unit === "" && bareNumber(value))
      throw new InputError('these times have no unit. Give the unit in the heading, as in "Time (min)".', place);
    return { minutes: numberAsItStands(place, "the time", LOG_MINUTES, time.unit) };
  }

  const minutes = new Float64Array(table.rows.length);
  let [midnights, hasDates] = [0, false];
  let statedDay: number | undefined;
  table.rows.forEach((row, index) => {
    const place = table.place(row, time);
    const moment = momentAt(place);
    if (table.isFilled(row, date)) {
      const day = dayAt(table.value(row, date), table.place(row, date));
      if (day !== statedDay) [statedDay, midnights] = [day, moment.isClock ? 0 : midnights];
    }
    const day = moment.day ?? (moment.isClock ? statedDay : undefined);
    const refuse = (why: string): InputError => {
      const before = quote(table.value(table.rows[index - 1], time));
      return new InputError(`the time goes from ${before} to ${quote(valueAt(place))}. ${why}`, place);
    };
    if (index > 0 && hasDates !== (day !== undefined)) throw refuse("Give all rows a date, or none.");
    hasDates = day !== undefined;
    const at = (): number => Math.round(((day ?? 0) + midnights) * MINUTES_A_DAY * 6e4 + moment.minutes * 6e4) / 6e4;
    if (moment.isClock && minutes[index - 1] - at() > MINUTES_A_DAY / 2) midnights++;
    minutes[index] = moment.isClock || hasDates ? at() : moment.minutes;
    if (minutes[index] < minutes[index - 1])
      throw refuse(`Time must not run backward.${moment.isClock ? " Use a 24-hour clock, or add am and pm." : ""}`);
    if (moment.isClock && !hasDates && minutes[index] - minutes[index - 1] > MINUTES_A_DAY / 2)
      throw refuse("That step is over 12 hours. Correct the time, or give dates.");
  });
  const dayOfSample = (sample: number): number | undefined => (hasDates ? minutes[sample] / MINUTES_A_DAY : statedDay);
  return { minutes, yearAt: (sample) => dayOfSample(sample) && yearOfDay(dayOfSample(sample)!) };
}

function isDay(number: number): boolean {
  return number >= UNIX_EPOCH_DAY && number < LAST_DAY;
}

/** A spreadsheet holds dates and times as days. A formula sees only those numbers, whatever the heading says. */
function kindOfNumbers(table: Table): "dates" | "times of day" | "in its unit" {
  const column = table.column("time");
  const numbers = table.rows.flatMap((row) => bareNumber(table.value(row, column)) ?? []);
  const minutesInUnit = column.unit === "" ? undefined : converterFor(TIME, column.unit)?.(1);
  if (numbers.length === 0 || (minutesInUnit ?? 1) < 1) return "in its unit";
  if (numbers.every((each) => isDay(each) && Math.abs(each - numbers[0]) < MOST_DAYS_LOGGED)) return "dates";
  if (column.unit.includes(":")) return "times of day";
  const likeness = areExcelTimes(numbers);
  if (likeness === "no") return "in its unit";
  if (minutesInUnit === undefined || (likeness === "surely" && minutesInUnit === 1)) return "times of day";
  // The pane and the command see the cells' formats, so an Excel time would have arrived as text.
  if (!table.block.zeroMayBeBlank) return "in its unit";
  throw new InputError(
    `these numbers could be in ${column.unit}, or Excel times. For Excel times, head the column "Time (h:mm)". Or give seconds.`,
    table.place(table.rows[0], column),
  );
}

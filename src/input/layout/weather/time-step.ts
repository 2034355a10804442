import { textOf, type Block } from "../../block";
import { bareNumber } from "../../values/number-text";
import { isPhrase, says, wordsAfter } from "../vocabulary/vocabulary";
import type { ReadingColumn } from "./columns";

type Row = readonly unknown[];
type Clock = (row: Row) => number | undefined;

const MINUTES_A_DAY = 1440;
const ROWS_COMPARED = 5000;

/**
 * The usual time between readings, and the share of readings that keep it. Only the time of day is read, so the
 * order of day and month in a date never matters. Undefined without timestamps.
 */
export function timeStep(
  block: Block,
  readings: ReadingColumn,
  endRow: number,
): { minutes: number; share: number } | undefined {
  if (readings.stepMinutes) return { minutes: readings.stepMinutes, share: 1 };
  const first = block.cells
    .slice(readings.firstRow, readings.firstRow + 10)
    .find((row) => textOf(row[readings.column]) !== "");
  const clock = first && clockOf(block.cells[readings.headerRow ?? -1] ?? [], first, readings.column);
  if (!clock) return undefined;

  const rows = block.cells.slice(readings.firstRow, Math.min(endRow, readings.firstRow + ROWS_COMPARED));
  const times = rows.flatMap((row) => clock(row) ?? []);
  const counts = new Map<number, number>();
  for (let i = 1; i < times.length; i++) {
    const forward = Math.round(Math.abs(times[i] - times[i - 1]) * 60) % (MINUTES_A_DAY * 60);
    const seconds = Math.min(forward, MINUTES_A_DAY * 60 - forward);
    // Loggers drift by a second or two.
    const minutes = (seconds < 55 ? seconds / 60 : Math.round(seconds / 60)) || MINUTES_A_DAY;
    counts.set(minutes, (counts.get(minutes) ?? 0) + 1);
  }
  if (counts.size === 0) return undefined;
  const [minutes, count] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a));
  return { minutes, share: count / (times.length - 1) };
}

/** How to read minutes past midnight from a row like `first`. */
function clockOf(header: Row, first: Row, readingColumn: number): Clock | undefined {
  const headed = (fits: (heading: string) => boolean): number =>
    header.findIndex((value, column) => column !== readingColumn && fits(textOf(value)));
  const stamped = first.findIndex((value, column) => column !== readingColumn && timeOfDay(value) !== undefined);
  if (stamped >= 0) return (row) => timeOfDay(row[stamped]);

  const hour = headed((text) => wordsAfter(text, "hour") !== undefined);
  const minute = headed((text) => isPhrase(text, "minute"));
  if (hour >= 0) {
    return (row) => {
      const hours = bareNumber(row[hour]);
      return hours === undefined ? undefined : hours * 60 + (bareNumber(row[minute]) ?? 0);
    };
  }

  // An Excel date or time is a number of days; a date alone, as a number or as text, means one reading a day.
  const dated = (["time", "date"] as const)
    .map((term) => headed((text) => says(text, term)))
    .find((column) => column >= 0);
  if (dated === undefined) return undefined;
  const days = bareNumber(first[dated]);
  if (days === undefined) return /\d[-/.]\d/.test(textOf(first[dated])) ? () => 0 : undefined;
  const isExcelDate = (days > 20_000 && days < 80_000) || (days > 0 && days < 1);
  return isExcelDate ? (row) => (bareNumber(row[dated]) ?? 0) * MINUTES_A_DAY : undefined;
}

/** From `… 13:30`, `1:30:00 PM`, PVGIS's `20180101:1330`, or DWD's `2018010113`. */
function timeOfDay(value: unknown): number | undefined {
  const text = textOf(value);
  const packed = /^(?:19|20)\d{6}:?(\d\d)(\d\d)?$/.exec(text);
  if (packed) return Number(packed[1]) * 60 + Number(packed[2] ?? 0);
  const clock = /(?:^|[ T])(\d{1,2}):(\d\d)(?::(\d\d))?(?: ?([ap])m)?/i.exec(text);
  if (!clock) return undefined;
  const hours = clock[4] ? (Number(clock[1]) % 12) + (/p/i.test(clock[4]) ? 12 : 0) : Number(clock[1]);
  return hours * 60 + Number(clock[2]) + Number(clock[3] ?? 0) / 60;
}

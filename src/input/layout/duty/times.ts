import { sum } from "../../../sizing/numeric";
import { InputError, quote } from "../../block";
import { START_MINUTES } from "../../values/ranges";
import { converterFor, TIME, unitInHeading } from "../../values/units";
import { agrees, isFilled, isNumberAt, isNumeric, peek, textAt } from "../../contents";
import { statedUnit } from "../heading";
import { columnsMeaning, type Column } from "../../proposal";
import { doubtColumn, leaveUnread, type Draft, type DraftColumn } from "../list-spec";
import type { Meaning } from "../../meanings";
import { parseSpan } from "../time-span";
import { spansInTurn } from "./arrangement";
import { isDerived } from "./derived";
import type { DutyContext } from "./duty-layout";
import { markersOf, type Timing } from "./markers";

// Which columns place a row in time, and in which unit.

/** Finds spans of time by their cells, shares units among the time columns, and drops an end that only restates. */
export function settleTimeColumns(draft: Draft, context: DutyContext): void {
  const { block, rows, map } = draft;
  const holdsSpans = ({ index }: Column): boolean => {
    const texts = rows
      .map((row) => textAt(block, row, index))
      .filter((text) => text !== "" && markersOf(text, map).length === 0);
    return texts.length > 0 && texts.every((text) => parseSpan(text));
  };
  const spans = draft.columns.find(
    (column) =>
      (column.basis === "open" || column.words.has("period")) &&
      column.meaning === "ignore" &&
      column.basis !== "map" &&
      holdsSpans(column),
  );
  if (spans && columnsMeaning(draft, "start").length === 0) {
    const meaning = columnsMeaning(draft, "duration").length > 0 ? "start" : "duration";
    Object.assign(spans, { meaning, basis: "content", unit: statedUnit(spans.heading, TIME) });
  }

  // Under "Start (h)", a bare "Duration" or "End" is in hours too.
  const [[start], [end], [duration]] = (["start", "end", "duration"] as const).map((meaning) =>
    columnsMeaning(draft, meaning),
  );
  const isLong = (unit = ""): boolean => (converterFor(TIME, unit)?.(1) ?? 0) > 1 && !unit.includes(":");
  if (duration && isLong(start?.unit)) duration.unit ||= start.unit;
  if (end) end.unit ||= start?.unit ?? "";
  if (start && end) start.unit ||= end.unit;

  for (const column of duration ? (columnsMeaning(draft, "end", "elapsed") as DraftColumn[]) : []) {
    if (column.basis !== "heading") continue;
    const isRestated =
      isDerived(draft, column, context) &&
      rows.every((row) => isFilled(block, row, duration.index) || !isNumberAt(block, row, column.index));
    if (isRestated) leaveUnread(column, "harmless");
    else if (column.meaning === "elapsed") leaveUnread(column, "open");
    else doubtEnd(draft, column, start, duration);
  }
}

/** Confirms a partly known heading of "start" or "duration" if some row ends exactly where the outage ends. */
export function bearsOutTimes(draft: Draft, column: DraftColumn, { outageMinutes }: DutyContext): boolean {
  const { block, rows } = draft;
  if (!column.guess?.isNamed || draft.spec.dimensions[column.meaning] !== TIME) return false;
  const minutesIn = (row: number, meaning: Meaning): number =>
    sum(columnsMeaning(draft, meaning).map((each) => peek(block, row, each, START_MINUTES) ?? 0));
  const endOf = (row: number): number => minutesIn(row, "end") || minutesIn(row, "start") + minutesIn(row, "duration");
  const isMarked = (row: number): boolean => markersOf(textAt(block, row, column.index), draft.map).length > 0;
  return rows.some((row) => isMarked(row) || (minutesIn(row, column.meaning) > 0 && endOf(row) === outageMinutes));
}

/** A row may give its end or its duration. If it gives both, they must agree. */
function doubtEnd(draft: Draft, end: Column, start: Column | undefined, duration: Column): void {
  const { block } = draft;
  const row = draft.rows.find((each) => {
    const [from = 0, minutes, to] = [start, duration, end].map(
      (column) => column && peek(block, each, column, START_MINUTES),
    );
    return minutes && to && !agrees(to, from + minutes);
  });
  if (row === undefined) return;
  const text = `${quote(end.heading)} is not the start plus the duration here. The later of the two ends was taken.`;
  doubtColumn(draft, end, { text, choices: ["end", "ignore"] }, row);
}

/** Gives each period its span where the table states starts. With ends alone, those are elapsed times. */
export function settlePeriodTimes(draft: Draft, timings: Map<number, Timing>, { expects }: DutyContext): void {
  const has = (meaning: Meaning): boolean => columnsMeaning(draft, meaning).length > 0;
  const statesStarts = has("start") || [...timings.values()].some(({ span }) => span);
  if (expects === "random") {
    // A random load has no start to read. Under a heading that says more than "Start", the numbers may be something else.
    for (const column of columnsMeaning(draft, "start") as DraftColumn[])
      if (column.basis === "heading" && !column.words.isWhole) leaveUnread(column, "open");
    return;
  }
  if (!statesStarts) {
    if (!has("duration")) for (const end of columnsMeaning(draft, "end")) end.meaning = "elapsed";
    return;
  }
  const spans = spansInTurn(draft, timings);
  if (!spans)
    throw new InputError(
      "the map says that the rows are periods, but not every row starts where the row before it ends.",
      draft.block,
    );
  for (const [row, span] of spans) timings.get(row)!.span = span;
}

/**
 * Columns such as "0-1 min Qty" and "0-1 min Amps" have their times in their headings. No map row can apply those
 * times.
 */
export function doubtTimedColumns(draft: Draft): void {
  const { block, rows, doubts } = draft;
  const timed = draft.columns.filter(
    ({ basis, heading, index }) =>
      !["map", "harmless"].includes(basis) &&
      /\d/.test(heading) &&
      isNumeric(block, rows, index) &&
      unitInHeading(heading.replace(/\d/g, " "), TIME),
  );
  if (timed.length < 2 || !timed.some(({ index }) => doubts.some(({ place }) => place.column === index))) return;
  const text = `${quote(timed[0].heading)} and ${quote(timed[timed.length - 1].heading)} have their own times in their headings. Give each load one row for each period.`;
  const place = { block, row: draft.headerRows[0], column: timed[0].index };
  draft.doubts = [{ place, text, subject: timed[0].heading, choices: [], isBlocking: true }];
}

import { largest, sum } from "../../../sizing/numeric";
import { figure, quote } from "../../block";
import { MINUTES, START_MINUTES } from "../../values/ranges";
import { converterFor, CURRENT } from "../../values/units";
import { isFilled, peek, textAt } from "../../contents";
import { columnsMeaning, subjectOf, type Column } from "../../proposal";
import { doubtColumn, type Draft, type DraftColumn } from "../list-spec";
import { ROWS_MEANINGS, type Meaning } from "../../meanings";
import { inTurn, type Span } from "../time-span";
import type { DutyContext } from "./duty-layout";
import { DRAWS } from "./headings";
import type { Timing } from "./markers";

// Are the rows periods that follow one another, or loads that run side by side?

/** Times that were rounded, such as 7.967 h, miss their sum by up to this share. */
const ROUNDED_HOURS = 0.001;

export type Arrangement = (typeof ROWS_MEANINGS)[number];

/** The rows that take their turn in the duty. */
function timedRows({ rows }: Draft, timings: ReadonlyMap<number, Timing>): number[] {
  return rows.filter((row) => timings.get(row)!.start !== "random");
}

/** Each row's place in time, if the table states starts and every row ends where the next begins. */
export function spansInTurn(draft: Draft, timings: ReadonlyMap<number, Timing>): Map<number, Span> | undefined {
  const { block } = draft;
  const [[start], [end], [duration]] = (["start", "end", "duration"] as const).map((meaning) =>
    columnsMeaning(draft, meaning),
  );
  const minutes = (row: number, column?: Column): number => (column && peek(block, row, column, START_MINUTES)) ?? NaN;
  const rows = timedRows(draft, timings);
  const spans = rows.map((row, order): Span => {
    const from = order === 0 && start && !isFilled(block, row, start.index) ? 0 : minutes(row, start);
    const to = Math.max(...[from + minutes(row, duration), minutes(row, end)].filter((each) => each >= 0));
    return timings.get(row)!.span ?? { from, to };
  });
  const closed = inTurn(spans);
  return closed && new Map(rows.map((row, order) => [row, closed[order]]));
}

/** Whether a column of the table shows that its rows are periods. */
function saysPeriods({ columns, block, rows }: Draft): boolean {
  return columns.some(({ words, index, meaning }) => {
    const labels = new Set(rows.map((row) => textAt(block, row, index)));
    return (
      words.has("inTurn") ||
      (meaning === "ignore" && words.isWhole && words.has("period") && labels.size === rows.length)
    );
  });
}

/** Whether any row is in watts or ohms, which only a load list can turn into amperes. */
function needsVolts(draft: Draft): boolean {
  const { block, rows } = draft;
  if (columnsMeaning(draft, "amperes", "value").length === 0) return true;
  const isAmperes = (unit: string): boolean => unit === "" || converterFor(CURRENT, unit) !== undefined;
  const [value] = columnsMeaning(draft, "value", "amperes");
  const units = draft.columns.find(({ index, meaning }) => index === value.unitColumn && meaning === "unit");
  return units !== undefined && rows.some((row) => !isAmperes(textAt(block, row, units.index)));
}

/** Whether each row's time is later than the one above it. */
function isRising({ block }: Draft, rows: readonly number[], column: Column): boolean {
  const times = rows.map((row) => peek(block, row, column, MINUTES) ?? NaN);
  return times.length > 1 && times.every((minutes, order) => minutes > (times[order - 1] ?? 0));
}

export function arrange(draft: Draft, timings: ReadonlyMap<number, Timing>, context: DutyContext): Arrangement {
  const { block, map } = draft;
  const has = (...meanings: Meaning[]): boolean => columnsMeaning(draft, ...meanings).length > 0;
  const stated = map.meaning("rows", ROWS_MEANINGS);
  if (context.expects === "random") return "periods";
  if (stated) return stated;
  if (has("elapsed") && !has("start")) return "periods";

  const rows = timedRows(draft, timings);
  const hasSpans = rows.some((row) => timings.get(row)!.span);
  if (has("start") || hasSpans) {
    // Named loads with starts stay a list, even if they happen to follow one another.
    const isList = context.expects === "loads" || (context.takesLists && has("name") && !hasSpans);
    const isPlain = !has("quantity") && !needsVolts(draft) && (!isList || saysPeriods(draft));
    return isPlain && spansInTurn(draft, timings) ? "periods" : "loads";
  }
  const [quantity] = columnsMeaning(draft, "quantity");
  if (saysPeriods(draft) && has("duration", "end")) {
    if (!quantity) return "periods";
    const text = `the rows are numbered as periods, but were taken as loads side by side, since ${quote(quantity.heading)} counts pieces.`;
    const place = { block, row: rows[0], column: quantity.index };
    draft.doubts.push({ place, text, subject: "rows", choices: ["periods", "loads"] });
  }
  const [end] = columnsMeaning(draft, "end");
  if (end && !has("name", "duration", "quantity") && context.expects !== "loads" && isRising(draft, rows, end))
    return "periods";
  if (context.expects === "loads" || has("quantity") || !has("duration")) return "loads";

  const [duration] = columnsMeaning(draft, "duration") as DraftColumn[];
  const isOpenEnded = rows.some((row) => !isFilled(block, row, duration.index) || timings.get(row)!.length);
  const describesLoads = needsVolts(draft) || has("inrush", "inrush factor", "efficiency");
  if (isOpenEnded && (describesLoads || has("unit", "kind"))) return "loads";
  const lengths = rows.map((row) => peek(block, row, duration, MINUTES) ?? 0);
  const totalMinutes = sum(lengths);
  const outageMinutes = context.outageMinutes ?? NaN;
  // A trip of a few seconds may come on top of the whole outage.
  const overruns =
    rows.length > 1 && sum(lengths.filter((minutes) => minutes >= 1)) > outageMinutes * (1 + ROUNDED_HOURS);
  if (describesLoads && (overruns || rows.length < 2)) return "loads";

  const ask = (why: string, choices: Arrangement[], isBlocking = false): void =>
    void draft.doubts.push({
      place: { block, row: rows[0], column: duration.index },
      text: `the rows could be loads side by side or periods in turn${why}`,
      subject: "rows",
      choices,
      isBlocking,
    });
  const isNamed =
    draft.headerRows.length > 0 &&
    has("name") &&
    rows.every((row) => columnsMeaning(draft, ...DRAWS).some(({ index }) => isFilled(block, row, index)));
  if (isOpenEnded && isNamed)
    ask(", and one has no duration in minutes. If the rows are periods, fill in that duration.", ["loads"], true);
  else if (describesLoads) ask(".", ["loads", "periods"], needsVolts(draft));
  else if (
    isNamed &&
    totalMinutes < outageMinutes * (1 - ROUNDED_HOURS) &&
    lengths.filter((minutes) => minutes === largest(lengths) && minutes > 1).length > 1
  )
    ask(". They were taken as periods, but several have the same duration.", ["loads", "periods"]);
  else if (overruns) {
    const endsWithOutage = lengths[lengths.length - 1] === outageMinutes;
    const isVague = !duration.words.has("duration") && duration.basis === "heading" && rows.length > 2;
    const isElapsed = (isVague || endsWithOutage) && duration.basis !== "map" && isRising(draft, rows, duration);
    const text = `${quote(subjectOf(duration, draft.columns))} was taken as durations, but it only rises, and may be the time elapsed.`;
    if (isElapsed) doubtColumn(draft, duration, { text, choices: ["elapsed", "duration"] }, rows[0]);
    const why = `. They were taken as periods, but add up to ${figure(totalMinutes)} min, and the outage is ${figure(context.outageMinutes!)} min.`;
    ask(why, ["loads", "periods"]);
  }
  return "periods";
}

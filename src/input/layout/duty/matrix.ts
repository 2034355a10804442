import { largest, sum } from "../../../sizing/numeric";
import { InputError, quote, type Place } from "../../block";
import { AMPERES } from "../../values/ranges";
import { bracketed, TIME, unitInHeading } from "../../values/units";
import { agrees, isFilled, isNumeric, peek, roughNumber } from "../../contents";
import { columnsMeaning, type Column } from "../../proposal";
import { leaveUnread, type Draft } from "../list-spec";
import { statedMinutes } from "../maker/time-axis";
import { SUPPLY_MEANINGS, WORD_MEANINGS, type Meaning } from "../../meanings";
import { inTurn, parseSpan } from "../time-span";
import { isPhrase } from "../vocabulary/vocabulary";
import { asideTexts } from "./asides";
import { NOMINAL_OVER_LOWEST, rowAmperes } from "./derived";
import type { DutyContext, MatrixSpan } from "./duty-layout";
import { DRAWS, drawUnit } from "./headings";
import { markersOf, tickAt, type Marker } from "./markers";

// A period matrix has a row for each load, and a column for each span of time.

/** Whether two or more headings are spans of time. A lone one is left open, like any heading that is not known. */
export function takePeriodColumns(draft: Draft): boolean {
  const { map } = draft;
  const spans = draft.columns.filter(
    ({ meaning, heading, basis }) => meaning === "period" || (basis !== "map" && parseSpan(map.figure(heading) ?? "")),
  );
  const moments = draft.columns.filter(
    (column) => column.basis !== "map" && !spans.includes(column) && momentOf(draft, column),
  );
  const isMatrix = spans.length > 0 && spans.length + moments.length > 1;
  for (const column of isMatrix ? [...spans, ...moments] : spans)
    Object.assign(column, isMatrix ? { meaning: "period", basis: "content" } : { meaning: "ignore", basis: "open" });
  return isMatrix;
}

/** "First minute (A)", "Last minute" or "Random". */
function momentOf({ map }: Draft, { heading }: Column): Marker | undefined {
  const text = map.meaning(heading, WORD_MEANINGS) ? heading : heading.replace(/[([].*/, "").trim();
  const isTimeColumn = isPhrase(text, "start", "end");
  return isTimeColumn ? undefined : markersOf(text, map).find((marker) => ["random", "start", "end"].includes(marker));
}

/** "Random (30 min)". Without a time, a minute. */
function randomSpan({ heading }: Column): MatrixSpan {
  const minutes = bracketed(heading)
    .flatMap((inside) => inside.split(/[,;] /))
    .map(statedMinutes)
    .find(Boolean);
  return { from: 0, to: minutes ?? 1, isRandom: true };
}

/** ">60 min" is a period too, but does not say when it ends. */
function refuseOpenSpan({ block, headerRows, columns }: Draft): void {
  const column = columns.find(
    ({ meaning, basis, heading }) =>
      meaning !== "period" && basis !== "map" && statedMinutes(heading.replace(/^\D+|\+/g, "")),
  );
  if (column)
    throw new InputError(`${quote(column.heading)} is no span of time; write it as in "60-480 min".`, {
      block,
      row: headerRows[0],
      column: column.index,
    });
}

/** Each period column's span, by its index. */
export function layOutMatrix(draft: Draft, context: DutyContext): Map<number, MatrixSpan> {
  const { block, headerRows } = draft;
  const periods = columnsMeaning(draft, "period");
  const titles = asideTexts(draft).reverse();
  refuseOpenSpan(draft);
  const spanText = ({ heading }: Column): string => draft.map.figure(heading) ?? heading;
  const unit = [...periods.map(spanText), ...titles]
    .map((text) => unitInHeading(text.replace(/\d/g, " "), TIME))
    .find(Boolean);
  const stated = new Map(periods.map((column) => [column, parseSpan(spanText(column), unit)]));
  const placeOf = ({ index }: Column): Place => ({ block, row: headerRows[0], column: index });
  const unitless = periods.find((column) => stated.get(column) && !stated.get(column)!.unitMinutes);
  if (unitless)
    throw new InputError(`${quote(unitless.heading)} has no unit; write it as in "0-1 min".`, placeOf(unitless));

  const lastEnd = largest([...stated.values()].map((span) => span?.to ?? 0));
  const lastMinuteFrom = lastEnd >= (context.outageMinutes ?? Infinity) ? lastEnd - 1 : lastEnd;
  const MOMENTS: Partial<Record<Marker, MatrixSpan>> = {
    start: { from: 0, to: 1 },
    end: { from: lastMinuteFrom, to: lastMinuteFrom + 1 },
  };
  const spans: MatrixSpan[] = periods.map(
    (column) => stated.get(column) ?? MOMENTS[momentOf(draft, column)!] ?? randomSpan(column),
  );
  const timed = spans.filter((span) => !span.isRandom);
  const closed = inTurn(timed) ?? timed;
  const isCovered = (minute: number): boolean =>
    minute === 0 || closed.some(({ from, to }) => from < minute && to >= minute);
  const afterGap = closed.findIndex(({ from, to }) => !isCovered(from) || from === to);
  if (afterGap >= 0) {
    const column = periods[spans.indexOf(timed[afterGap])];
    throw new InputError(
      `${quote(column.heading)} does not start where another period ends. Give each minute of the outage a column.`,
      placeOf(column),
    );
  }

  const [units] = columnsMeaning(draft, "unit");
  const [rating] = columnsMeaning(draft, "watts");
  // Cells that repeat their row's rating are in its unit.
  const repeatsRating = (row: number): boolean =>
    largest(periods.map(({ index }) => roughNumber(block, row, index) ?? 0)) === roughNumber(block, row, rating.index);
  const ratingUnit = rating && draft.rows.every(repeatsRating) ? rating.unit : undefined;
  const titleUnit = titles.map((title) => drawUnit(title.replace(/\d+ ?\p{L}+/gu, " "))?.unit).find(Boolean);
  const namesUnit = columnsMeaning(draft, "name", ...DRAWS).find(({ index }) => !isNumeric(block, draft.rows, index));
  for (const column of periods) {
    column.unit =
      drawUnit(column.heading.replace(/\d\D{1,3}\d/, ""))?.unit ??
      drawUnit(namesUnit?.heading ?? "")?.unit ??
      titleUnit ??
      ratingUnit ??
      "A";
    column.unitColumn = units?.index;
  }
  if (namesUnit) Object.assign(namesUnit, { meaning: "name", basis: "content" });
  return new Map(
    periods.map(({ index }, order) => [
      index,
      spans[order].isRandom ? spans[order] : closed[timed.indexOf(spans[order])],
    ]),
  );
}

/**
 * The cells of a matrix are whole loads, or ticks for the load that the row describes. Beside whole loads, a rating or
 * a quantity is harmless only if the cells already include it.
 */
export function settleMatrixDraws(draft: Draft, context: DutyContext): { holdsTicks: boolean } {
  const { block, rows } = draft;
  const periods = columnsMeaning(draft, "period");
  const isTickOrBlank = (row: number, { index }: Column): boolean =>
    !isFilled(block, row, index) || tickAt(block, row, index) !== undefined;
  const hasDraw = columnsMeaning(draft, ...DRAWS).length > 0;
  const holdsTicks = hasDraw && rows.every((row) => periods.every((column) => isTickOrBlank(row, column)));
  const expected = rowAmperes(draft, context);
  const comeToTheirRatings = rows.every((row, order) => {
    const peak = largest(periods.map((column) => peek(block, row, column, AMPERES) ?? 0));
    return peak * NOMINAL_OVER_LOWEST > (expected[order] ?? Infinity);
  });
  const multipliers: Meaning[] = ["quantity", "repeats", "factor", "efficiency"];
  for (const column of draft.columns) {
    if (["period", "name", "unit", "kind", "ignore"].includes(column.meaning)) continue;
    const isRead = multipliers.includes(column.meaning)
      ? holdsTicks || column.basis === "map"
      : holdsTicks && DRAWS.includes(column.meaning);
    const isRating = [...DRAWS, ...multipliers].includes(column.meaning);
    const isHarmless =
      [...SUPPLY_MEANINGS].some((meaning) => meaning === column.meaning) ||
      (isRating && column.words.isWhole && comeToTheirRatings) ||
      (column.meaning === "watts" && column.unit === periods[0].unit && isRowSummary(draft, column)) ||
      (column.words.has("total") && isRowSummary(draft, column));
    if (!isRead) leaveUnread(column, isHarmless ? "harmless" : "open");
  }
  return { holdsTicks };
}

/** Whether the column is each row's sum or its largest cell. */
export function isRowSummary(draft: Draft, { index }: Column): boolean {
  const { block, rows } = draft;
  const cellsOf = (row: number): number[] =>
    columnsMeaning(draft, "period").map((column) => roughNumber(block, row, column.index) ?? 0);
  return [sum, largest].some((summary) =>
    rows.every((row) => agrees(roughNumber(block, row, index) ?? 0, summary(cellsOf(row)))),
  );
}

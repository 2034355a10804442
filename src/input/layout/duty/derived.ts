import { constantPowerAmperes, constantResistanceAmperes } from "../../../sizing/load-list";
import { largest, sum } from "../../../sizing/numeric";
import type { Block } from "../../block";
import { parseTyped } from "../../values/number-text";
import { AMPERES, meansPercent, OHMS, START_MINUTES, WATTS } from "../../values/ranges";
import { converterFor, TIME } from "../../values/units";
import { numbersTheRows } from "../account";
import { agrees, isNumeric, peek, roughNumber, textAt } from "../../contents";
import { columnsMeaning, unitAt, type Column } from "../../proposal";
import { HARMLESS, type Draft, type DraftColumn } from "../list-spec";
import { parseSpan } from "../time-span";
import type { DutyContext } from "./duty-layout";
import { DRAWS } from "./headings";

// Columns that the others explain: a total, a product, an end time. They add nothing, so they are harmless.

export type Figures = (number | undefined)[];

/** Between W and kW, minutes and hours, and the like. */
const SCALES = [1, 1000, 1 / 1000, 60, 1 / 60, 1 / 60_000];
/** A sheet may turn watts into amperes at its nominal voltage, which is up to this much above its lowest. */
export const NOMINAL_OVER_LOWEST = 1.35;

export function figuresOf({ block, rows }: Draft, { index }: Column): Figures {
  return rows.map((row) => roughNumber(block, row, index));
}

function product(a: Figures, b: Figures, blank?: number): Figures {
  return a.map((value, order) => {
    const other = b[order] ?? blank;
    return value === undefined || other === undefined ? undefined : value * other;
  });
}

/** Every filled cell agrees with what is expected of its row. */
function matches(shown: Figures, expected: Figures): boolean {
  return shown.every((value, order) => value === undefined || agrees(value, expected[order] ?? NaN));
}

/** The figures times the quantity, and then times each factor as well. */
export function multiples(draft: Draft, figures: Figures): Figures[] {
  const { block, rows } = draft;
  const multipliers = [
    ...columnsMeaning(draft, "quantity", "repeats").map((column) => figuresOf(draft, column)),
    ...columnsMeaning(draft, "factor").map((column) => rows.map((row) => peekShare(block, row, column))),
    ...columnsMeaning(draft, "efficiency").map((column) => rows.map((row) => 1 / (peekShare(block, row, column) ?? 1))),
  ];
  return multipliers.reduce((all, each) => [...all, product(all[all.length - 1], each, 1)], [figures]);
}

export function peekShare(block: Block, row: number, { index, unit, meaning }: Column): number | undefined {
  const number = roughNumber(block, row, index);
  const isPercent =
    parseTyped(block.cells[row][index])?.unit === "%" || meansPercent(number ?? 0, unit, meaning === "efficiency");
  return number && isPercent ? number / 100 : number;
}

/** The amperes of each row's whole load by the columns that are read, or undefined where that takes an unknown voltage. */
export function rowAmperes(draft: Draft, { volts }: DutyContext, except?: Column): Figures {
  const { block, rows } = draft;
  const each = rows.map((row) => {
    const amperes = columnsMeaning(draft, ...DRAWS).flatMap((column) => {
      if (column === except) return [];
      const range = [AMPERES, WATTS, OHMS].find(({ dimension }) =>
        converterFor(dimension, parseTyped(block.cells[row][column.index])?.unit || unitAt(block, row, column) || "A"),
      );
      const value = range && peek(block, row, column, range);
      if (!value) return [];
      return range === AMPERES
        ? value
        : range === WATTS
          ? constantPowerAmperes(value, volts?.min ?? NaN)
          : constantResistanceAmperes(value, volts?.max ?? NaN);
    });
    return largest(amperes) > 0 ? largest(amperes) : undefined;
  });
  return multiples(draft, each).pop()!;
}

/** Whether a column of amperes only repeats the amperes that the other columns give. */
export function isRowAmperes(draft: Draft, column: Column, context: DutyContext): boolean {
  const expected = rowAmperes(draft, context, column);
  return figuresOf(draft, column).every((shown, order) => {
    const amperes = expected[order] ?? NaN;
    return shown === undefined || agrees(shown, amperes) || (shown < amperes && shown > amperes / NOMINAL_OVER_LOWEST);
  });
}

/** Whether a column of watts is the rows' amperes at one voltage. */
export function isRowWatts(draft: Draft, column: DraftColumn, context: DutyContext): boolean {
  const [shown, amperes] = [figuresOf(draft, column), rowAmperes(draft, context, column)];
  const top = shown.indexOf(largest(shown.map((watts) => watts ?? 0)));
  const volts = shown[top]! / (amperes[top] ?? NaN);
  // A single figure proves nothing: any watts equal the row's amperes at some voltage.
  if (!column.words.isWhole && shown.filter((watts) => watts !== undefined).length === 1) return false;
  // In a column of totals, amperes were turned into watts at the nominal voltage, not at the lowest.
  const isNear = (watts: number | undefined, order: number): boolean => {
    const ratio = watts! / amperes[order]! / (context.volts?.min ?? NaN);
    return watts === undefined || (ratio > 0.998 && ratio < NOMINAL_OVER_LOWEST);
  };
  return (
    matches(
      shown,
      amperes.map((each) => each && each * volts),
    ) ||
    (column.words.isWhole && column.words.has("total") && shown.every(isNear))
  );
}

/** Ends, starts and running totals of the times that are read, in minutes. */
function timesExpected(draft: Draft, except: Column): Figures[] {
  const { block, rows } = draft;
  const [starts, ends, lengths] = (["start", "end", "duration"] as const).map((meaning) => {
    const column = columnsMeaning(draft, meaning).find((each) => each !== except);
    return rows.map(
      (row) =>
        column && (peek(block, row, column, START_MINUTES) ?? spanLength(textAt(block, row, column.index), column)),
    );
  });
  let total = 0;
  const running = lengths.map((minutes) => (total += minutes ?? 0));
  return [
    lengths,
    lengths.map((minutes, order) => minutes && minutes + (starts[order] ?? 0)),
    ends.map((minutes, order) => minutes && minutes - (starts[order] ?? 0)),
    running,
    [0, ...running],
  ];
}

function spanLength(text: string, { unit }: Column): number | undefined {
  const span = parseSpan(text, unit);
  return span && span.to - span.from;
}

/** Whether the columns that are read give this one's numbers. */
export function isDerived(draft: Draft, column: DraftColumn, context: DutyContext): boolean {
  const { words, guess } = column;
  const shown = figuresOf(draft, column);
  const fits = (expected: Figures): boolean =>
    SCALES.some((scale) =>
      matches(
        shown,
        expected.map((each) => each && each * scale),
      ),
    );
  const times = timesExpected(draft, column);
  // One figure may agree by chance, so it counts only under a heading that is known.
  const hasSeveral = shown.filter((value) => value !== undefined).length > 1;
  if (guess && draft.spec.dimensions[guess.meaning] === TIME) {
    const ampereMinutes = product(rowAmperes(draft, context), times[0]);
    return ((hasSeveral || words.isWhole) && times.some(fits)) || (hasSeveral && matches(shown, ampereMinutes));
  }

  // A copy of the load's column is a total only if its heading says so: otherwise it may be a second load.
  const isTotal = words.has("total") && (words.isWhole || hasSeveral);
  const isTelling = isTotal || hasSeveral;
  const draws = columnsMeaning(draft, ...DRAWS, "inrush").map((each) => figuresOf(draft, each));
  const products = draws
    .flatMap((figures) => multiples(draft, figures))
    .filter((each) => isTotal || !draws.some((figures) => matches(each, figures)));
  const charges = [rowAmperes(draft, context), ...products].map((each) => product(each, times[0]));
  if (
    isTelling &&
    [...products, ...charges.filter((each) => !draws.some((figures) => matches(each, figures)))].some(fits)
  )
    return true;
  const multipliesUp = columnsMeaning(draft, "quantity").some((each) =>
    figuresOf(draft, each).some((count = 1) => count > 1),
  );
  if (guess?.meaning === "amperes" && (isTotal || (multipliesUp && (words.isWhole || hasSeveral))))
    return isRowAmperes(draft, column, context);
  return (guess?.meaning === "watts" && isTotal && isRowWatts(draft, column, context)) || addsUpToTotal(draft, column);
}

/** Periods may list each load in a column of its own, beside their total. */
function addsUpToTotal(draft: Draft, column: DraftColumn): boolean {
  const total = draft.columns.find(({ meaning, words }) => DRAWS.includes(meaning) && words.has("total"));
  const parts = draft.columns.filter(
    (each) =>
      each !== total &&
      !numbersTheRows(draft, each) &&
      each.meaning === "ignore" &&
      !each.words.has("period") &&
      each.guess !== HARMLESS &&
      isNumeric(draft.block, draft.rows, each.index),
  );
  if (!total || !parts.includes(column)) return false;
  const figures = parts.map((part) => figuresOf(draft, part));
  return matches(
    figuresOf(draft, total),
    draft.rows.map((_, order) => sum(figures.map((each) => each[order] ?? 0))),
  );
}

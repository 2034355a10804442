import { constantPowerAmperes, constantResistanceAmperes } from "../../sizing/load-list";
import { largest, smallest, sum } from "../../sizing/numeric";
import { figure, InputError, isEmpty, mayBeBlank, quote, valueAt, type Place } from "../block";
import { textAt } from "../contents";
import { DRAWS } from "../layout/duty/headings";
import { unitAt, type Column } from "../proposal";
import type { Meaning } from "../meanings";
import { bareNumber, parseTyped } from "../values/number-text";
import { readNumber, type Range } from "../values/quantity";
import {
  AMPERES,
  EFFICIENCY,
  INRUSH_FACTOR,
  LOAD_FACTOR,
  meansPercent,
  OHMS,
  QUANTITY,
  REPEATS,
  WATTS,
} from "../values/ranges";
import { converterFor, COUNT, unitChoiceIn } from "../values/units";
import { Table } from "./table";

// What one row of a duty draws, in amperes.

/** Constant-power loads need the lowest voltage, constant-resistance loads the highest. */
export interface SystemVolts {
  min?: number;
  max?: number;
}

export interface Draw {
  amperes: number;
  /** In the load's first minute, if that is more. */
  inrushAmperes?: number;
}

/** A value of the row, in A, W or ohm, and what it is multiplied by once it is in amperes. */
export interface Rating {
  value: number;
  unit: "A" | "W" | "ohm";
  factor: number;
}

/** How a draw was worked out, so that a report can do so again. */
export interface DrawWorking {
  pieces: number;
  /** Within a group the ratings add. Of the groups, the largest counts. */
  running: Rating[][];
  inrushes: Rating[];
  /** Multiples of the running current. */
  inrushFactors: { value: number; factor: number }[];
}

export interface DrawOptions {
  /** Undefined for a door that takes amperes alone. */
  volts?: SystemVolts;
  /** Names a value of the row in a message. */
  label(what: string): string;
  /** A period is in amperes unless it says otherwise. A load list must say. */
  assumesAmperes: boolean;
  /** A 0 is a real value here, not a forgotten one. */
  mayBeZero: boolean;
  notes: string[];
}

const RANGES = [AMPERES, WATTS, OHMS];
/** Watts and amperes of one load that differ by more than this get a note. */
const NOTED_DIFFERENCE = 0.05;

/** Pieces × value × factor / efficiency. Of several values for one load, the largest counts. */
export function readDraw(table: Table, row: number, options: DrawOptions): Draw & { working: DrawWorking } {
  const { label } = options;
  const columns = table.columns(...DRAWS);
  const filled = columns.filter((column) => table.isFilled(row, column));
  const inrushes = table.columns("inrush").filter((column) => table.isFilled(row, column));
  const scale = readScale(table, row, label);
  const statesBoth = new Set(columns.map(({ meaning }) => meaning)).size > 1;

  // Columns that the map gives one meaning add up.
  const byMeaning = new Map<Meaning, Rating[]>();
  for (const column of filled.length > 0 || inrushes.length > 0 ? filled : columns.slice(0, 1)) {
    const rating = readRating(table, table.place(row, column), column, label("value"), options);
    // Amperes that stand beside watts have the factor in them already.
    const isWorkedOut = statesBoth && column.meaning === "amperes";
    const factor = isWorkedOut ? (filled.length > 1 ? 1 : Math.max(scale, 1)) : scale;
    byMeaning.set(column.meaning, [...(byMeaning.get(column.meaning) ?? []), { ...rating, factor }]);
  }
  const amperes = (rating: Rating): number => amperesOf(rating, options.volts);
  const totals = [...byMeaning.values()].map((ratings) => sum(ratings.map(amperes)));
  const each = largest([0, ...totals]);
  const least = smallest(totals);
  if (each > least * (1 + NOTED_DIFFERENCE))
    options.notes.push(
      `The columns disagree: ${label("value")} is ${figure(least, 4)} A or ${figure(each, 4)} A; the larger was taken.`,
    );

  // An inrush without a unit of its own is in the row's.
  const running = filled.find(({ meaning }) => meaning === "amperes") ?? filled[0] ?? columns[0];
  const rowUnit = parseTyped(table.value(row, running))?.unit || unitAt(table.block, row, running);
  // A factor below 1 says how much of its rating a load uses. It does not reduce the inrush.
  const unshrunk = 1 / Math.min(readProduct(table, row, "factor", label), 1);
  const isAmperesStated = statesBoth && filled.every(({ meaning }) => meaning === "amperes");
  const inrushRatings = inrushes.map((column) => ({
    ...readRating(
      table,
      table.place(row, column),
      { ...column, unit: column.unit || rowUnit },
      label("inrush"),
      options,
    ),
    factor: scale * unshrunk,
  }));
  const inrushFactors = table
    .columns("inrush factor")
    .flatMap((column) => readShare(table, row, column, label("inrush factor"), INRUSH_FACTOR) ?? [])
    .map((value) => ({ value, factor: isAmperesStated ? 1 : unshrunk }));
  const peak = largest([
    ...inrushRatings.map(amperes),
    ...inrushFactors.map(({ value, factor }) => each * factor * value),
  ]);
  const pieces = readPieces(table, row, label);
  return {
    amperes: each * pieces,
    inrushAmperes: peak > each ? peak * pieces : undefined,
    working: { pieces, running: [...byMeaning.values()], inrushes: inrushRatings, inrushFactors },
  };
}

/** The caller has made sure that `volts` holds the voltage which the unit needs. */
function amperesOf({ value, unit, factor }: Rating, volts: SystemVolts | undefined): number {
  if (unit === "A") return value * factor;
  return (
    (unit === "W" ? constantPowerAmperes(value, volts!.min!) : constantResistanceAmperes(value, volts!.max!)) * factor
  );
}

export function readPieces(table: Table, row: number, label: DrawOptions["label"]): number {
  return table
    .columns("quantity")
    .reduce((pieces, column) => pieces * (table.optionalNumber(row, column, label("quantity"), QUANTITY) ?? 1), 1);
}

export function readRepeats(table: Table, row: number, label: string): number {
  return table.optionalNumber(row, table.column("repeats"), label, REPEATS) ?? 1;
}

/** The row's factors over its efficiencies. */
export function readScale(table: Table, row: number, label: DrawOptions["label"]): number {
  return readProduct(table, row, "factor", label) / readProduct(table, row, "efficiency", label);
}

function readProduct(table: Table, row: number, meaning: "factor" | "efficiency", label: DrawOptions["label"]): number {
  const range = meaning === "factor" ? LOAD_FACTOR : EFFICIENCY;
  return table
    .columns(meaning)
    .reduce((all, column) => all * (readShare(table, row, column, label(meaning), range) ?? 1), 1);
}

/** 85 % and 0.85 are the same. */
function readShare(table: Table, row: number, column: Column, label: string, range: Range): number | undefined {
  if (!table.isFilled(row, column)) return undefined;
  const place = table.place(row, column);
  if (range === INRUSH_FACTOR && parseTyped(valueAt(place))?.unit.match(/^[x×]/i))
    return readNumber(place, label, { ...range, dimension: COUNT });
  const number = bareNumber(valueAt(place)) ?? 0;
  const isPercent =
    range === INRUSH_FACTOR
      ? column.unit === "%" && number >= 100
      : meansPercent(number, column.unit, range === EFFICIENCY);
  return readNumber(place, label, range, isPercent ? "%" : "");
}

/** A cell in A, W or ohm, as amperes. */
export function readAmperes(table: Table, place: Place, column: Column, label: string, options: DrawOptions): number {
  return amperesOf(readRating(table, place, column, label, options), options.volts);
}

const NO_LOAD: Rating = { value: 0, unit: "A", factor: 1 };

function readRating(
  table: Table,
  place: Place,
  column: Column,
  label: string,
  { volts, assumesAmperes, mayBeZero }: DrawOptions,
): Rating {
  const { block, row } = place;
  const typedUnit = parseTyped(valueAt(place))?.unit;
  const unitPlace = column.unitColumn === undefined ? place : { block, row, column: column.unitColumn };
  const isUnitColumn = table.columns("unit").some(({ index }) => index === column.unitColumn);
  const besideUnit =
    isUnitColumn && !assumesAmperes
      ? textAt(block, row, unitPlace.column)
      : unitAt(block, row, { ...column, unit: "" });
  const unit = typedUnit || besideUnit || column.unit || (assumesAmperes ? "A" : "");
  const range = (volts ? RANGES : [AMPERES]).find(
    ({ dimension }) => converterFor(dimension, unit) ?? unitChoiceIn(unit, dimension),
  );
  const mayBeForgotten = mayBeBlank(block, valueAt(place)) && !mayBeZero;
  if (mayBeZero && !assumesAmperes && isEmpty(valueAt(place))) return NO_LOAD;
  const value = readNumber(
    place,
    label,
    { ...(range ?? AMPERES), aboveMin: mayBeForgotten },
    range || assumesAmperes ? unit : "",
  );
  if (value === 0) return NO_LOAD;

  if (!range) throw new InputError(`the unit of ${label} is ${quote(unit)}; it must be A, W, kW or ohm.`, unitPlace);
  const sizeOf = (text: string): number | undefined => converterFor(range.dimension, text)?.(1);
  if (typedUnit && besideUnit && sizeOf(besideUnit) !== sizeOf(unit))
    throw new InputError(`${label} is in ${typedUnit}, but its unit is ${quote(besideUnit)}; keep one.`, unitPlace);
  if (range === AMPERES) return { value, unit: "A", factor: 1 };
  const [systemVolts, argument] = range === WATTS ? [volts?.min, "udcMin"] : [volts?.max, "udcMax"];
  if (systemVolts === undefined)
    throw new InputError(`${label} is in ${unit}; give ${argument} to turn it into amperes.`, place);
  return { value, unit: range === WATTS ? "W" : "ohm", factor: 1 };
}

/** "the value of "Relays"". */
export function labelsOfLoad(table: Table, row: number): DrawOptions["label"] {
  const name = table.text(row, "name");
  return (what) => (name ? `the ${what} of ${quote(name)}` : `the ${what}`);
}

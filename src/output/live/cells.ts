import type { Range } from "../../input/values/quantity";
import type { UnitSystem } from "../../optimizer/study";
import type { Reference } from "../../sizing/references";
import { conversionOf, shownValue, toShownFormula, type Conversion } from "../../study/shown-units";
import type { Value } from "../table";

// A formula refers to cells by names in braces, such as {K_a}, since a cell may get its place after the formulas that use it.

/** What an edit of the cell means. */
export type Role =
  /** The formulas follow it. The checks that rest on the voltage profile or the autonomy do not. */
  | "input"
  /** An input that changes the need of every outage and of every cell alike, if at all. The worst one stays the worst. */
  | "factor"
  /** The formulas follow it, and so does every check that rests on it. */
  | "side input"
  /** It comes from the search, the weather or the voltage profile. */
  | "found"
  /** Something depends on it that no formula follows. If it is a formula, its value must stay. */
  | "fixed"
  /** A formula that must give what the program found. */
  | "result"
  /** A result that also tells whether the sheet was edited. */
  | "verdict";

export interface LiveCell {
  /** Undefined where it follows from the named cells: see `same` and `worded`. */
  value?: Value;
  /** Without the leading =. It never holds a user's text. */
  formula?: string;
  /** A text with named cells in it. */
  words?: string;
  name?: string;
  role?: Role;
  /** What a run accepts. `holds` is a condition on other cells too, such as that Udc_min is below Udc_max. */
  allowed?: Pick<Range, "min" | "max" | "aboveMin" | "whole"> & { holds?: string };
  /** The cell holds its figure in this unit. A formula that refers to it still gets SI. */
  conversion?: Conversion;
}

export type Entry = Value | LiveCell;

export function at(name: string): Reference {
  return `{${name}}`;
}

/** As the cell shows it, and not converted back to SI. */
export function asShown(name: string): Reference {
  return at(`=${name}`);
}

export function between(first: string, last: string): Reference {
  return `${at(first)}:${at(last)}`;
}

/** The cell of the formula's own row, in this column. */
export function inRow(column: number): Reference {
  return at(`#${column}`);
}

/** In the condition of a mark: each cell of its area. */
export const OWN_CELL = at("#");

/** `value` is what the program found by the rule that the formula mirrors. */
export function calculated(formula: string, value: Value, name?: string): LiveCell {
  return { formula, value, name };
}

export function same(source: string, name?: string): LiveCell {
  return { formula: asShown(source), name };
}

/** Our own words around live figures, such as "{n_c} × {Uc_max} V". */
export function worded(words: string): LiveCell {
  return { words };
}

export function input(value: number, allowed: LiveCell["allowed"], name?: string, role: Role = "input"): LiveCell {
  return { value, allowed, name, role };
}

export function found(value: Value, name?: string): LiveCell {
  return { value, name, role: "found" };
}

export function fixed(value: Value, name?: string): LiveCell {
  return { value, name, role: "fixed" };
}

/** An entry in SI, as the study shows it. A copy of another cell is shown so already. */
export function inUnits(units: UnitSystem, unit: string, entry: Entry): Entry {
  const conversion = conversionOf(units, unit);
  const shown = (value: number): number => shownValue(units, unit, value);
  if (!conversion) return entry;
  if (typeof entry !== "object") return typeof entry === "number" ? shown(entry) : entry;
  const { value, formula, allowed } = entry;
  if (value === undefined) return { ...entry, conversion };
  if (typeof value !== "number") return entry;
  return {
    ...entry,
    conversion,
    value: shown(value),
    formula: formula && toShownFormula(formula, conversion),
    allowed: allowed && { ...allowed, min: shown(allowed.min), max: shown(allowed.max) },
  };
}

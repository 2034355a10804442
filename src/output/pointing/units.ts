import { textOf } from "../../input/block";
import type { FormColumn } from "../../input/forms";
import { isMissingMark } from "../../input/contents";
import { parseClock, parseTyped } from "../../input/values/number-text";
import { bracketed, converterFor, METRES_A_FOOT, TIME, type Dimension } from "../../input/values/units";
import * as dimensions from "../../input/values/units";
import type { SourceCell } from "./selection";

// The units in which a source may hold a column's numbers, and the formula that turns each into the form's own.

export interface SourceUnit {
  name: string;
  /** The unit as it is written in a cell, if the readers know it. */
  spelling?: string;
  /** With # for the cell. Without it, the number stays as it is. */
  formula?: string;
}

/** Marks such as -999 and -9999 would pass for readings once they are converted. */
const unlessMissing = (formula: string): string => `IF(ABS(#)<999,${formula},"missing")`;

/** The key is the unit in the form's heading. That unit is first in each list. */
const UNITS: Record<string, { dimension?: Dimension; units: SourceUnit[] }> = {
  min: {
    dimension: TIME,
    units: [
      { name: "minutes", spelling: "min" },
      { name: "hours", spelling: "h", formula: "#*60" },
      { name: "seconds", spelling: "s", formula: "#/60" },
    ],
  },
  A: {
    dimension: dimensions.CURRENT,
    units: [
      { name: "A", spelling: "A" },
      { name: "mA", spelling: "mA", formula: "#/1000" },
    ],
  },
  kA: {
    dimension: dimensions.CURRENT,
    units: [
      { name: "kA", spelling: "kA" },
      { name: "A", spelling: "A", formula: "#/1000" },
    ],
  },
  "°C": {
    dimension: dimensions.TEMPERATURE,
    units: [
      { name: "°C", spelling: "°C" },
      { name: "°F", spelling: "°F", formula: unlessMissing("(#-32)/1.8") },
      { name: "tenths of °C", formula: unlessMissing("#/10") },
      { name: "K", spelling: "K", formula: unlessMissing("#-273.15") },
    ],
  },
  m: {
    dimension: dimensions.LENGTH,
    units: [
      { name: "m", spelling: "m" },
      { name: "ft", spelling: "ft", formula: `#*${METRES_A_FOOT}` },
    ],
  },
  "mm²": {
    dimension: dimensions.CROSS_SECTION,
    units: [
      { name: "mm²", spelling: "mm²" },
      { name: "AWG", spelling: "AWG", formula: '#&" AWG"' },
      { name: "kcmil", spelling: "kcmil", formula: '#&" kcmil"' },
    ],
  },
  mΩ: {
    dimension: dimensions.MILLIOHMS,
    units: [
      { name: "mΩ", spelling: "mΩ" },
      { name: "µΩ", spelling: "µΩ", formula: "#/1000" },
      { name: "Ω", spelling: "Ω", formula: "#*1000" },
    ],
  },
  h: { units: [{ name: "Kt" }, { name: "1 / Kt", formula: "1/#" }] },
};

const SHARES: SourceUnit[] = [{ name: "a factor" }, { name: "per cent", spelling: "%", formula: "#/100" }];

/** Empty if the column has no choice of unit. */
export function unitsOf({ heading, meaning }: FormColumn): SourceUnit[] {
  return meaning === "factor" ? SHARES : (UNITS[bracketed(heading)[0]]?.units ?? []);
}

/**
 * Whether the times could be hours. An outage may last up to 24 h, or 36, 48 or 72 h. Makers publish rates of up to 240
 * h.
 */
function mayBeHours({ heading }: FormColumn, longest: number): boolean {
  return heading === "Time (min)" ? longest <= 240 : longest <= 24 || [36, 48, 72].includes(longest);
}

/** The unit that the source's heading states, or that its cells leave no doubt about. */
export function evidentUnit(column: FormColumn, heading: string, cells: readonly SourceCell[]): SourceUnit | undefined {
  const { dimension, units = [] } = UNITS[bracketed(column.heading)[0]] ?? {};
  const bare = cells.filter(({ value }) => isBare(value)).map(({ value }) => Math.abs(parseFloat(textOf(value))));
  const longest = bare.reduce((a, b) => Math.max(a, b), 0);
  if (column.meaning === "factor") return longest <= 2 ? SHARES[0] : heading.includes("%") ? SHARES[1] : undefined;
  if (!dimension) return /\bk_?t\b/i.test(heading) && !heading.includes("/") ? units[0] : undefined;
  const stated = dimensions.unitInHeading(heading, dimension);
  if (stated && !dimensions.unitChoiceIn(heading, dimension) && !/\d/.test(heading.replace(stated, "")))
    return units.find(
      ({ spelling = "" }) => converterFor(dimension, spelling)?.(7) === converterFor(dimension, stated)!(7),
    );
  return longest === 0 || (dimension === TIME && !mayBeHours(column, longest)) ? units[0] : undefined;
}

/** A figure or a span that states no unit of its own. */
function isBare(value: unknown): boolean {
  const text = textOf(value);
  return /\d/.test(text) && !/[\p{L}°#%]/u.test(text) && parseClock(text) === undefined && !/\d\/0$/.test(text);
}

/** An Excel time, such as 1:30. */
export function isClock({ value, isNumber }: SourceCell): boolean {
  return isNumber && typeof value === "string" && parseClock(value) !== undefined;
}

/**
 * Converts an Excel time to minutes. It is also used for a blank among Excel times, which will likely be filled with
 * one.
 */
export function convertedClock(reference: string): string {
  return `IF(ISNUMBER(${reference}),ROUND(${reference}*1440,6),${reference})`;
}

/** Undefined if the cell's text cannot be converted. A text with its own unit, or a word, passes as it is. */
export function converted(reference: string, cell: SourceCell, unit?: SourceUnit): string | undefined {
  const { value, isNumber } = cell;
  // A unit in the cell's number format overrides the unit that the engineer chose.
  if (isClock(cell)) return convertedClock(reference);
  if (isNumber && typeof value === "string") return `${reference}&" ${parseTyped(value)!.unit}"`;
  if (!unit?.formula) return reference;
  const ofNumber = unit.formula.replaceAll("#", reference);
  // Hours may be replaced by a word, such as "end".
  if (isNumber && !UNITS.min.units.includes(unit)) return ofNumber;
  const needsUnit = !isNumber && isBare(value) && !isMissingMark(value);
  if (!unit.spelling && /\d/.test(textOf(value))) return undefined;
  return `IF(ISNUMBER(${reference}),${ofNumber},${reference}${needsUnit ? `&" ${unit.spelling}"` : ""})`;
}

import { figure, InputError, isEmpty, quote, textOf, valueAt, type Block, type Place } from "../block";
import { excelTimeError, looksLikeExcelTime, MOST_DAYS } from "./excel-time";
import { bareNumber, meaningsOf, parseClock, parseTyped } from "./number-text";
import {
  converterFor,
  CROSS_SECTION,
  FRACTION,
  gaugeIn,
  HOURS,
  isMeasuredUnit,
  MONEY,
  TEMPERATURE,
  TIME,
  unitChoiceIn,
  type Dimension,
} from "./units";

/** What a number may be. Limits are in the dimension's own unit. */
export interface Range {
  dimension: Dimension;
  min: number;
  max: number;
  /** The minimum itself is not allowed. */
  aboveMin?: boolean;
  whole?: boolean;
  /** The likely slip behind a value that is out of range. */
  hint?: (value: number) => string | undefined;
}

/**
 * The one way from a cell to a number. `label` names the value in a message. `statedUnit` comes from a heading or
 * a unit column; a unit in the cell itself overrules it.
 */
export function readNumber(place: Place, label: string, range: Range, statedUnit = ""): number {
  if (range.dimension === TIME) refuseExcelTime(place, label, statedUnit);
  return numberAsItStands(place, label, range, statedUnit);
}

function refuseExcelTime(place: Place, label: string, statedUnit: string): void {
  const value = valueAt(place);
  if (typeof value !== "number" || value >= MOST_DAYS) return;
  const minutesInUnit = converterFor(TIME, statedUnit || TIME.unit)?.(1) ?? NaN;
  if (looksLikeExcelTime(value, minutesInUnit, place.block.zeroMayBeBlank === true)) throw excelTimeError(place, label);
}

/** Reads a number without refusing a likely Excel time. Used to look at a table before it is read. */
export function numberAsItStands(place: Place, label: string, range: Range, statedUnit: string): number {
  const value = valueAt(place);
  const isPlain = typeof value === "number" && statedUnit === "" && isWithin(value, range);
  return isPlain ? value : interpretNumber(place, label, range, statedUnit);
}

function interpretNumber(place: Place, label: string, range: Range, statedUnit: string): number {
  const value = valueAt(place);
  const refuse = (why: string): InputError => new InputError(`${label} is ${quote(value)}; ${why}`, place);
  const allowed = (): string => describeRange(range);

  const { numbers, unit } = numbersIn(value, place.block, range.dimension, unitFor(value, range, statedUnit));
  if (numbers.length === 0) throw refuse(`it must be ${allowed()}.`);
  const convert = unit === "" ? (same: number) => same : converterFor(range.dimension, unit);
  if (!convert && unitChoiceIn(unit, range.dimension)) {
    const [first, second] = unit.split("/").map((each) => converterFor(range.dimension, each)!(numbers[0]));
    // 0 h is 0 min.
    if (first === second && isWithin(first, range)) return first;
    throw refuse(
      `that could be in ${unit.replace("/", " or in ")}. Write its unit in the cell, or keep one in the heading.`,
    );
  }
  if (!convert) throw refuse(`"${unit}" is not its unit. It must be ${allowed()}.`);

  const possible = numbers.filter((number) => isWithin(convert(number), range));
  if (possible.length === 1) return convert(possible[0]);
  if (possible.length > 1) {
    throw refuse(
      `that could mean ${possible.map((number) => figure(number)).join(" or ")}. Write the one that you mean.`,
    );
  }
  const perhapsBlank = value === 0 && place.block.zeroMayBeBlank ? "A blank cell also arrives as 0." : undefined;
  const isInPercent = range.dimension === FRACTION && unit !== "";
  const hint = perhapsBlank ?? (isInPercent ? undefined : range.hint?.(convert(numbers[0])));
  throw refuse(`it must be ${allowed()}${spanInFahrenheit(range, convert)}.${hint ? ` ${hint}` : ""}`);
}

/**
 * Excel holds a cell shown as 5 % as 0.05. So under a stated %, a number that fits the range as a fraction is read as a
 * fraction.
 */
function unitFor(value: unknown, range: Range, statedUnit: string): string {
  const isPercent = range.dimension === FRACTION && converterFor(FRACTION, statedUnit) !== undefined;
  return isPercent && (bareNumber(value) ?? Infinity) <= range.max ? "" : statedUnit;
}

function numbersIn(
  value: unknown,
  block: Block,
  dimension: Dimension,
  statedUnit: string,
): { numbers: number[]; unit: string } {
  if (typeof value === "number") return { numbers: [value], unit: statedUnit };
  const clockMinutes = dimension === TIME || dimension === HOURS ? parseClock(value, statedUnit) : undefined;
  if (clockMinutes !== undefined) return { numbers: [clockMinutes], unit: "min" };
  const gauge = dimension === CROSS_SECTION ? gaugeIn(textOf(value)) : undefined;
  if (gauge !== undefined) return { numbers: [gauge], unit: "AWG" };
  const typed = parseTyped(value);
  return { numbers: typed ? meaningsOf(typed, block) : [], unit: typed?.unit || statedUnit };
}

export function isWithin(value: number, { min, max, aboveMin, whole }: Range): boolean {
  return (aboveMin ? value > min : value >= min) && value <= max && (!whole || Number.isInteger(value));
}

/** For a temperature that was given in °F. */
function spanInFahrenheit({ dimension, min, max }: Range, toCelsius: (value: number) => number): string {
  if (dimension !== TEMPERATURE || toCelsius(32) !== 0) return "";
  const [from, to] = [min, max].map((celsius) => figure(32 + celsius / toCelsius(33), 4));
  return `, or ${from} to ${to} °F`;
}

function describeRange({ dimension, min, max, aboveMin, whole }: Range): string {
  if (dimension === FRACTION) return `from ${figure(100 * min)} % to ${figure(100 * max)} %`;
  const bounded = aboveMin ? `above ${figure(min)} and at most ${max}` : `from ${figure(min)} to ${max}`;
  // A limit that only keeps the arithmetic finite would be noise in a message.
  const span = max <= 2 ** 32 ? bounded : aboveMin ? `above ${min}` : `of ${min} or more`;
  return `a ${whole ? "whole " : ""}number ${span} ${dimension.unit}`.trim();
}

/** Whether the cell holds a quantity, as opposed to a name such as "4 OPzS 200". */
export function isQuantity(value: unknown): boolean {
  if (typeof value === "number") return true;
  const unit = parseTyped(value)?.unit;
  if (unit === undefined) return parseClock(value) !== undefined;
  return (
    unit === "" ||
    isMeasuredUnit(unit) ||
    converterFor(MONEY, unit) !== undefined ||
    /^(pcs?|off)\.?$/i.test(unit) ||
    parseClock(value) !== undefined
  );
}

export function isWord(value: unknown): boolean {
  return !isEmpty(value) && !isQuantity(value);
}

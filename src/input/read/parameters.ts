import {
  figure,
  InputError,
  isEmpty,
  listed,
  mayBeBlank,
  quote,
  textOf,
  valueAt,
  type Block,
  type Place,
} from "../block";
import { readable } from "../layout/doubts";
import type { Proposal } from "../proposal";
import type { ParametersLayout } from "../layout/parameters";
import { bareNumber } from "../values/number-text";
import { defaultOf, describeSymbol, PARAMETERS, type ParameterSymbol } from "../values/parameter-list";
import { readNumber, type Range } from "../values/quantity";

/** A parameter's cell. The value is undefined if the cell is blank or says "not set". */
export interface Entry {
  value?: number | string;
  place: Place;
  unit: string;
  /** The cell holds this symbol in place of a value. */
  follows?: ParameterSymbol;
}

const UNSET = /^(none|auto|default|derived|free|off|set point|this year|[-–—])$/i;

/** The values of a study by symbol. Each knows its cell, so that a later check can name it. */
export class Parameters {
  constructor(
    readonly block: Block,
    private readonly entries: ReadonlyMap<ParameterSymbol, Entry>,
  ) {}

  overriddenBy({ entries }: Parameters): Parameters {
    return new Parameters(this.block, new Map([...this.entries, ...entries]));
  }

  /** A parameter that names another one takes that one's entry. So it also follows a fleet row's own value. */
  private entryOf(symbol: ParameterSymbol): Entry | undefined {
    const entry = this.entries.get(symbol);
    return entry?.follows ? this.entries.get(entry.follows) : entry;
  }

  isGiven(symbol: ParameterSymbol): boolean {
    return this.entryOf(symbol)?.value !== undefined;
  }

  placeOf(symbol: ParameterSymbol): Place | undefined {
    return this.entries.get(symbol)?.place;
  }

  /** As its row or its column states it. Empty if neither does. */
  statedUnit(symbol: ParameterSymbol): string {
    return this.entryOf(symbol)?.unit ?? "";
  }

  /** Whether the value is the very number of its cell, with no unit typed in it and none converted. */
  isAsTyped(symbol: ParameterSymbol): boolean {
    const entry = this.entryOf(symbol);
    return entry !== undefined && bareNumber(valueAt(entry.place)) === entry.value;
  }

  /** Whether the cell is a 0 that may have been a blank. */
  mayBeBlank(symbol: ParameterSymbol): boolean {
    const place = this.entryOf(symbol)?.place;
    return place !== undefined && mayBeBlank(place.block, valueAt(place));
  }

  /** The given value, or else the default. */
  shown(symbol: ParameterSymbol): number | string | undefined {
    return this.entryOf(symbol)?.value ?? defaultOf(symbol);
  }

  optional(symbol: ParameterSymbol): number | undefined {
    const value = this.shown(symbol);
    return typeof value === "number" ? value : undefined;
  }

  /** Empty if it is not given. */
  text(symbol: ParameterSymbol): string {
    return String(this.entryOf(symbol)?.value ?? "");
  }

  /** `range` narrows the parameter's own, where other parameters decide what it may be. */
  number(symbol: ParameterSymbol, range?: Range): number {
    const value = this.optional(symbol);
    const entry = this.entryOf(symbol);
    if (value === undefined) throw this.missingError([symbol]);
    return range && entry ? readNumber(entry.place, symbol, range, entry.unit) : value;
  }

  /** Those that have no value, and no default. */
  missingOf(symbols: readonly ParameterSymbol[]): ParameterSymbol[] {
    return symbols.filter((symbol) => this.shown(symbol) === undefined);
  }

  /** One error that names them all. */
  missingError(symbols: readonly ParameterSymbol[]): InputError {
    const what = listed(symbols.map(describeSymbol), "and");
    if (symbols.length > 1) return new InputError(`${what} are missing; give each a value.`, this.block);
    const entry = this.entries.get(symbols[0]);
    return new InputError(
      entry ? `${what} is blank; it has no default.` : `${what} is missing; add a row for it.`,
      entry?.place ?? this.block,
    );
  }

  /** As the engineer wrote it, if that was in another unit: "-4 °F", and not -20. */
  private inOwnUnit(symbol: ParameterSymbol, value: number): string {
    const entry = this.entryOf(symbol);
    if (entry?.value === undefined || this.isAsTyped(symbol)) return figure(value);
    const typed = valueAt(entry.place);
    return bareNumber(typed) === undefined ? textOf(typed) : `${textOf(typed)} ${entry.unit}`.trim();
  }

  /** An error at the parameter's cell that starts "symbol is value; ". */
  refuse(symbol: ParameterSymbol, why: string): InputError {
    const value = this.shown(symbol);
    const shown = typeof value === "number" ? this.inOwnUnit(symbol, value) : quote(value);
    return new InputError(`${symbol} is ${shown}; ${why}`, this.entryOf(symbol)?.place ?? this.block);
  }
}

export function readParameters(proposal: Proposal<ParametersLayout>): Parameters {
  const { block, layout } = readable(proposal);
  const entries = new Map<ParameterSymbol, Entry>();
  for (const [symbol, { place, unit }] of layout.entries) entries.set(symbol, readEntry(symbol, place, unit));
  return new Parameters(block, entries);
}

/** Values that a door sets by itself, such as a slider's or those of `--set`. */
export function parametersOf(name: string, values: readonly (readonly [ParameterSymbol, unknown])[]): Parameters {
  const block = { name, cells: values };
  const entries = new Map<ParameterSymbol, Entry>();
  values.forEach(([symbol], row) => {
    if (entries.has(symbol)) throw new InputError(`${symbol} is given twice; keep one.`, block);
    entries.set(symbol, readEntry(symbol, { block, row, column: 1 }, ""));
  });
  return new Parameters(block, entries);
}

/** One value that was typed into a field. It has no row or column for a message to name. */
export function typedParameter(symbol: ParameterSymbol, text: string): Parameters {
  const block = { name: symbol, cells: [[text]] };
  return new Parameters(block, new Map([[symbol, readEntry(symbol, { block, row: 0, column: 0 }, "")]]));
}

export function readEntry(symbol: ParameterSymbol, place: Place, unit: string): Entry {
  const { accepts, unset } = PARAMETERS[symbol];
  const value = valueAt(place);
  if (symbol === "theta_size" && textOf(value).toLowerCase() === "theta_min")
    return { place, unit, follows: "theta_min" };
  const saysUnset = unset && (UNSET.test(textOf(value)) || textOf(value).toLowerCase() === unset);
  if (isEmpty(value) || saysUnset) return { place, unit };
  const blankAsZero = mayBeBlank(place.block, value) && defaultOf(symbol) !== undefined;
  if ("dimension" in accepts) {
    // Where 0 is impossible, it was a blank. A job that needs the value then says that it is missing.
    const zeroIsImpossible = accepts.min > 0 || accepts.aboveMin;
    return mayBeBlank(place.block, value) && zeroIsImpossible
      ? { place, unit }
      : { value: readNumber(place, symbol, accepts, unit), place, unit };
  }
  if (blankAsZero) return { place, unit };
  if ("mostLetters" in accepts) {
    const name = textOf(value);
    if (name.length <= accepts.mostLetters && !/\d/.test(name) && typeof value === "string")
      return { value: name, place, unit };
    throw new InputError(`${symbol} is ${quote(value)}; it must be a short name, such as ${accepts.example}.`, place);
  }
  // "Ni-Cd" is nicd.
  const letters = (text: string): string => text.toLowerCase().replace(/[\s\p{Pd}]/gu, "");
  const word = accepts.find((each) => letters(each) === letters(textOf(value)));
  if (word) return { value: word, place, unit };
  throw new InputError(`${symbol} is ${quote(value)}; it must be ${accepts.map(quote).join(" or ")}.`, place);
}

import { closest, distance } from "fastest-levenshtein";
import {
  figure,
  InputError,
  isEmpty,
  mayBeBlank,
  quote,
  textOf,
  valueAt,
  widthOf,
  type Block,
  type Place,
} from "../block";
import { findHeader, type TableSpec } from "../layout/header";
import { defaultOf, PARAMETERS, SYMBOLS, type ParameterSymbol } from "../values/parameter-list";
import { isQuantity, readNumber, type Range } from "../values/quantity";
import { saysTotal } from "../layout/totals";
import { bracketed, converterFor, isMeasuredUnit } from "../values/units";

/** A parameter's cell. The value is undefined if the cell is blank or says "not set". */
export interface Entry {
  value?: number | string;
  place: Place;
  unit: string;
}

const BY_LOWER_CASE = new Map(SYMBOLS.map((symbol) => [symbol.toLowerCase(), symbol]));
const UNSET = /^(none|auto|default|derived|free|off|set point|[-–—])$/i;
const COLUMNS: TableSpec<"symbol" | "value" | "unit"> = {
  symbol: { title: "Symbol", headings: [/^symbols?$/], required: true, text: true },
  value: { title: "Value", headings: [/^values?$/], required: true },
  unit: { title: "Unit", headings: [/^(units?|uom)\b/], text: true },
};

export function symbolOf(text: string): ParameterSymbol | undefined {
  return BY_LOWER_CASE.get(text.toLowerCase());
}

/** The nearest symbol, and how many letters away it is. */
export function nearestSymbol(text: string): { symbol: ParameterSymbol; edits: number } {
  const lowerCase = text.slice(0, 40).toLowerCase();
  const nearest = closest(lowerCase, [...BY_LOWER_CASE.keys()]);
  return { symbol: BY_LOWER_CASE.get(nearest)!, edits: distance(lowerCase, nearest) };
}

export function unknownSymbol(place: Place): InputError {
  const text = textOf(valueAt(place));
  return new InputError(`${quote(text)} is not a parameter symbol; did you mean ${nearestSymbol(text).symbol}?`, place);
}

/** The values of a study by symbol. Each knows its cell, so that a later check can name it. */
export class Parameters {
  constructor(
    private readonly block: Block,
    private readonly entries: ReadonlyMap<ParameterSymbol, Entry>,
  ) {}

  overriddenBy({ entries }: Parameters): Parameters {
    return new Parameters(this.block, new Map([...this.entries, ...entries]));
  }

  isGiven(symbol: ParameterSymbol): boolean {
    return this.entries.get(symbol)?.value !== undefined;
  }

  placeOf(symbol: ParameterSymbol): Place | undefined {
    return this.entries.get(symbol)?.place;
  }

  /** Whether the cell is a 0 that may have been a blank. */
  mayBeBlank(symbol: ParameterSymbol): boolean {
    const place = this.entries.get(symbol)?.place;
    return place !== undefined && mayBeBlank(place.block, valueAt(place));
  }

  /** The given value, or else the default. */
  shown(symbol: ParameterSymbol): number | string | undefined {
    return this.entries.get(symbol)?.value ?? defaultOf(symbol);
  }

  optional(symbol: ParameterSymbol): number | undefined {
    const value = this.shown(symbol);
    return typeof value === "number" ? value : undefined;
  }

  /** `range` narrows the parameter's own, where other parameters decide what it may be. */
  number(symbol: ParameterSymbol, range?: Range): number {
    const value = this.optional(symbol);
    const entry = this.entries.get(symbol);
    if (value === undefined) {
      const what = `${symbol} (${PARAMETERS[symbol].description.toLowerCase()})`;
      throw new InputError(
        entry ? `${what} is blank; it has no default.` : `${what} is missing; add a row for it.`,
        entry?.place ?? this.block,
      );
    }
    return range && entry ? readNumber(entry.place, symbol, range, entry.unit) : value;
  }

  /** An error at the parameter's cell that starts "symbol is value; ". */
  refuse(symbol: ParameterSymbol, why: string): InputError {
    const value = this.shown(symbol);
    const shown = typeof value === "number" ? figure(value) : quote(value);
    return new InputError(`${symbol} is ${shown}; ${why}`, this.entries.get(symbol)?.place ?? this.block);
  }
}

/** Rows of description, symbol, value and unit, of which symbol and value are enough. */
export function readParameters(block: Block): Parameters {
  const header = findHeader(block, COLUMNS);
  const symbolColumn = header?.columns.symbol ?? columnWithMostSymbols(block);
  const valueColumn = header?.columns.value ?? symbolColumn + 1;
  const unitColumn = header?.columns.unit ?? (valueColumn + 1 === symbolColumn ? -1 : valueColumn + 1);
  const entries = new Map<ParameterSymbol, Entry>();

  block.cells.forEach((cells, row) => {
    const symbolPlace = { block, row, column: symbolColumn };
    const place = { block, row, column: valueColumn };
    const text = mayBeBlank(block, cells[symbolColumn]) ? "" : textOf(cells[symbolColumn]);
    const symbol = symbolOf(text);
    if (symbol) {
      if (entries.has(symbol)) throw new InputError(`${symbol} is given twice; keep one row.`, symbolPlace);
      // The unit may also stand in the description: "Autonomy (h)".
      const described = bracketed(symbolColumn > 0 ? textOf(cells[symbolColumn - 1]) : "");
      const unit = unitBeside(symbol, cells[unitColumn]) || ownUnit(symbol, described);
      entries.set(symbol, readEntry(symbol, place, unit));
      return;
    }
    if (saysTotal(text || cells[0])) return;
    const isMisspelt = text !== "" && nearestSymbol(text).edits <= Math.min(2, text.length / 3);
    const isTitle = header ? row <= header.row : entries.size === 0 && !isQuantity(cells[valueColumn]);
    if (!isMisspelt && (isTitle || mayBeBlank(block, cells[valueColumn])) && !(text.includes("_") && !isTitle)) return;
    throw text
      ? unknownSymbol(symbolPlace)
      : new InputError(`the value ${quote(cells[valueColumn])} has no symbol.`, symbolPlace);
  });
  return new Parameters(block, entries);
}

function columnWithMostSymbols(block: Block): number {
  const counts = Array.from({ length: Math.min(widthOf(block), 20) }, (_, column) => {
    return block.cells.filter((row) => typeof row[column] === "string" && symbolOf(textOf(row[column]))).length;
  });
  return Math.max(0, counts.indexOf(Math.max(...counts)));
}

/** The cell after the value may be a unit or a remark. A unit of the wrong kind is kept, to be refused. */
function unitBeside(symbol: ParameterSymbol, value: unknown): string {
  const { accepts } = PARAMETERS[symbol];
  const text = typeof value === "string" ? textOf(value) : "";
  if (!("dimension" in accepts) || text === "" || accepts.dimension.unit === "") return "";
  const { dimension } = accepts;
  const isForeign = isMeasuredUnit(text) || /^(%|weeks?|months?|years?)$/i.test(text);
  return converterFor(dimension, text) || isForeign ? text : "";
}

function ownUnit(symbol: ParameterSymbol, texts: readonly string[]): string {
  const { accepts } = PARAMETERS[symbol];
  return (
    texts.find(
      (text) => "dimension" in accepts && accepts.dimension.unit !== "" && converterFor(accepts.dimension, text),
    ) ?? ""
  );
}

export function readEntry(symbol: ParameterSymbol, place: Place, unit: string): Entry {
  const { accepts, unset } = PARAMETERS[symbol];
  const value = valueAt(place);
  const text = textOf(value).toLowerCase();
  if (isEmpty(value) || (unset && UNSET.test(text))) return { place, unit };
  const blankAsZero = mayBeBlank(place.block, value) && defaultOf(symbol) !== undefined;
  if ("dimension" in accepts) {
    const zeroIsImpossible = accepts.min > 0 || accepts.aboveMin;
    return blankAsZero && zeroIsImpossible
      ? { place, unit }
      : { value: readNumber(place, symbol, accepts, unit), place, unit };
  }
  if (blankAsZero) return { place, unit };
  if (accepts.includes(text)) return { value: text, place, unit };
  throw new InputError(`${symbol} is ${quote(value)}; it must be ${accepts.map(quote).join(" or ")}.`, place);
}

import { NICKEL_CADMIUM, type Chemistry } from "../../sizing/chemistry";
import { largest, smallest } from "../../sizing/numeric";
import { textOf, type Block } from "../block";
import { bareNumber } from "../values/number-text";
import { isWithin } from "../values/quantity";
import { RATED_CELSIUS, TT } from "../values/ranges";
import { converterFor, TEMPERATURE } from "../values/units";
import { lineText } from "../contents";
import type { Heading } from "./heading";
import type { Doubt } from "../proposal";
import type { TableMap } from "./map";
import { plainWords, says } from "./vocabulary/vocabulary";

// How a table names Tt, the maker's temperature derating factor, and the temperature that it is for.

/** In capitals it must stand alone, or before a temperature: "TT 100" is a model. */
const SYMBOL = /(^|[^\p{L}\d])[Tt]_?t(?![\p{L}\d])|^TT(?=$|\D*\d+ ?°)/u;
/**
 * A dash is a minus only if it touches its number and does not follow another number. So it is no minus in "0-10 °C" or
 * "Tt – 10 °C".
 */
const DEGREES =
  /(minus ?|\d ?[-−–]|[-−–+])?(\d+(?:[.,]\d+)?) ?(?:(?:[°º]|deg(?:rees?)?\.?|Grad) ?([CF])?|([CF℃℉]))(?![\p{L}\d])/giu;

/** 1.25, "= 2" or 125 %, but not 1.14 V. */
const FACTOR = /(^|[^\d.,])[0-4][.,]\d+(?!\d| ?V)|(^|[=:] ?)[1-5]$|\d ?%/;

/** Cells are rated at 20 or 25 °C. A colder temperature in a table is that of a derating. */
const COLD_BELOW_CELSIUS = RATED_CELSIUS.min;

/** What a table says of the temperature that its Tt is for. */
export interface TtTemperature {
  celsius: number;
  /** By a label of Tt. Otherwise it is only the coldest that the table names anywhere. */
  isStated: boolean;
}

/** For lead-acid only the symbol counts: its "temperature factor" is another thing. */
function mentionsTt(text: string, chemistry?: Chemistry): boolean {
  return SYMBOL.test(text) || (chemistry?.coldBy !== "table" && says(text, "derating"));
}

/**
 * Makers derate for float charging and for age too. So "derating" means Tt only beside a word for temperature, or alone
 * in a Ni-Cd table.
 */
export function saysTt(value: unknown, chemistry?: Chemistry): boolean {
  const text = typeof value === "string" ? textOf(value) : "";
  if (!mentionsTt(text, chemistry)) return false;
  const isPlain = (word: string): boolean =>
    /\d|^.{1,2}$|^rating$/.test(word) || says(word, "derating", "factor", "filler");
  const isOfCold = SYMBOL.test(text) || says(text, "air") || celsiusIn(text).length > 0;
  return isOfCold || (chemistry?.coldBy === "Tt" && plainWords(text).every(isPlain));
}

/**
 * Whether a column under a harmless heading looks like Tt. `factors` has the shortest time first, where Tt is largest.
 * Under a remark's heading any factors count. Whole numbers never do, since they refer to notes.
 */
export function looksLikeTt(factors: readonly number[], heading: Heading): boolean {
  if (!factors.every((factor) => isWithin(factor, TT)) || factors.every(Number.isInteger)) return false;
  const falls = factors[0] > factors[factors.length - 1] && factors.every((each, at) => !(each > factors[at - 1]));
  return heading.has("remark") || (falls && !heading.has("voltage"));
}

/** What else a label of Tt says, such as a model or an end voltage. */
export function besidesTt(label: string): string {
  return label.replace(DEGREES, " ").replace(SYMBOL, " ");
}

/** Degrees without a scale are taken as °C. That is warmer than °F, and so the safe choice. */
export function celsiusIn(text: string): number[] {
  return [...text.matchAll(DEGREES)].map(([, sign = "+", digits, scale, alone]) =>
    converterFor(TEMPERATURE, scale ?? alone ?? "C")!((/^[+\d]/.test(sign) ? 1 : -1) * bareNumber(digits)!),
  );
}

/** Only those with a sign of degrees: "0.2 C" is a rate of discharge. */
function coldCelsiusIn(text: string): number[] {
  const degrees = [...text.matchAll(DEGREES)].map(([whole]) => whole).filter((whole) => !/\d ?[CF]$/i.test(whole));
  return degrees.flatMap(celsiusIn).filter((celsius) => celsius < COLD_BELOW_CELSIUS);
}

/**
 * The temperature that the table's Tt is for. If several are stated, the warmest is used, because Tt is not valid below
 * it.
 */
export function temperatureOfTt(
  block: Block,
  map: TableMap,
  isInUse: (row: number, column: number) => boolean = () => true,
): TtTemperature | undefined {
  const stated = block.cells.flatMap((cells, row) =>
    cells.flatMap((value, column) =>
      namesTt(value, map, NICKEL_CADMIUM) && isInUse(row, column)
        ? celsiusOfLabel(textOf(value), textOf(cells[column + 1]))
        : [],
    ),
  );
  if (stated.length > 0) return { celsius: largest(stated), isStated: true };
  const named = block.cells.flatMap((cells) => coldCelsiusIn(lineText(block, cells)));
  return named.length > 0 ? { celsius: smallest(named), isStated: false } : undefined;
}

/**
 * In a text that names Tt, or in the cell beside it. In "Amperes at 20 °C, Tt for 0 °C" it follows the symbol, and in
 * "Tt at 0 °C (ref. 20 °C)" it stands outside the brackets.
 */
function celsiusOfLabel(text: string, beside: string): number[] {
  const fromSymbol = text.slice(Math.max(0, text.search(SYMBOL)));
  const candidates = [
    fromSymbol.replace(/\(.*\)/, " "),
    fromSymbol,
    besidesTt(text).trim().length < 4 ? text : "",
    beside.replace(DEGREES, "").trim() === "" ? beside : "",
  ];
  return candidates.map(celsiusIn).find((found) => found.length > 0) ?? [];
}

/** By the map, or else by its own words. */
export function namesTt(value: unknown, map: TableMap, chemistry?: Chemistry): boolean {
  const mapped = typeof value === "string" ? map.meaning(textOf(value), ["tt", "ignore"]) : undefined;
  return mapped ? mapped === "tt" : saysTt(value, chemistry);
}

/**
 * For a table in which no Tt was found: asks about a line such as "Tt = 1.25" or "At -10 °C | 70 %", which would be
 * ignored.
 */
export function doubtUnreadTt(block: Block, map: TableMap, chemistry?: Chemistry): Doubt[] {
  const mayGiveTt = (value: unknown): boolean => {
    if (typeof value !== "string") return false;
    const text = textOf(value);
    const mapped = map.meaning(text, ["tt", "ignore"]);
    if (mapped) return mapped === "tt";
    return chemistry?.coldBy === "Tt" ? mentionsTt(text) || coldCelsiusIn(text).length > 0 : SYMBOL.test(text);
  };
  return block.cells.flatMap((cells, row) => {
    const column = cells.findIndex(mayGiveTt);
    const hasFactor = (value: unknown): boolean => FACTOR.test(textOf(value).replace(DEGREES, " "));
    if (column < 0 || !cells.slice(column).some(hasFactor)) return [];
    return {
      place: { block, row, column },
      text: "this gives Tt, and would be ignored. Give Tt for each time, as a factor of 1 or more, in a row or a column of the table.",
      subject: textOf(cells[column]),
      choices: ["ignore"],
      when: "If it is not needed",
    };
  });
}

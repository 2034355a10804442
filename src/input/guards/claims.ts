import { plainWords, phraseAt, says } from "../layout/vocabulary/vocabulary";
import type { Term } from "../layout/vocabulary/language";
import { bareNumber } from "../values/number-text";
import { converterFor, CURRENT, isMeasuredUnit, MONEY, POWER, TIME, YEARS } from "../values/units";

// Finds figures in free text that could change a table's values. The pattern around a figure decides, so the words may
// be unknown.

export interface Claim {
  /** A `multiple` has a sign, as in "12 x" and "12 off". A `count` is only a whole number that nothing explains. */
  kind: "percentage" | "multiple" | "count" | "factor" | "load" | "time";
  /** Minutes, for a time. */
  value: number;
  /** The figure with the word after it, or else the word before it. */
  text: string;
  /** The figure follows a word, as in "Bay 3 relays" and "Bays: 12". In a load's name, such a figure is a label. */
  mayBeLabel?: boolean;
}

const FIGURE = /\d+(?:[.,]\d+)*/g;
const PER_CENT = /^ ?(%|per ?cent|pct\b|prozent|pour ?cent|por ciento|odstot)/i;
const SIGN_BEFORE = /((^|[^\p{L}\d ]|[^\d] )[x×]|\p{L} ?\*) ?$/iu;
/** A figure before the sign usually makes a size, as in "3 x 4". In "K1 x4" and "SEL-351 x 12" it only ends a code. */
const SIGN_AFTER_CODE = /\p{L}-?\d+ ([x×] ?|X )$/u;
const SIGN_AFTER = /^ ?([x×](?!\p{L})|\* ?\p{L}|-?(off|fold|fach|times|nos?)\b)/iu;
/** As in "2 x 2.5 mm²" and "103 x 206 x 420 mm". */
const SIZES_AFTER = /^(?: ?[x×] ?[\d.,]+)+ ?([\p{L}%]*)/iu;
const OTHER_UNIT = /^([km]?m[2²3³]?|[km]?v(dc|ac)?|m?va|kg|lbs?|hz|ft|awg|kcmil|nm|[lcfk]|[mµ]ω|°.*)$/i;
/** Before a figure, these make it a number or a code: "Rev 3", "Table 4.2", "Battery 2". */
const IDENTIFYING: Term[] = [
  "label",
  "number",
  "remark",
  "period",
  "step",
  "title",
  "cell",
  "unit",
  "model",
  "noInput",
];
/** In a figure's clause, these say what it measures: "Specific gravity 1.24". */
const MEASURING: Term[] = ["noInput", "voltage", "cutOff", "capacity", "ohms", "amperes", "watts", "air", "price"];
const MULTIPLYING: Term[] = ["quantity", "factor", "growth", "multiple"];
/** A larger bare number is a year or a code. */
const MOST_COUNT = 999;
const MOST_FACTOR = 10;

export function claimsIn(text: string): Claim[] {
  if (!/\d/.test(text)) return [];
  return [...text.matchAll(FIGURE)].flatMap(({ 0: digits, index }) => {
    const [before, after] = [text.slice(Math.max(0, index - 80), index), text.substr(index + digits.length, 80)];
    const claim = claimOf(before, digits, after);
    const tail = /^(-\p{L}+| ?[\p{L}%×]*)/u.exec(after)![0].trimEnd();
    const lead = tail === "" || SIGN_BEFORE.test(before) ? /(\S+ ?)?$/.exec(before)![0] : "";
    return claim ? [{ ...claim, text: `${lead}${digits}${tail}`.replace(/^[([]/, "") }] : [];
  });
}

function claimOf(before: string, digits: string, after: string): Omit<Claim, "text"> | undefined {
  const value = bareNumber(digits);
  if (!value) return undefined;
  if (PER_CENT.test(after)) return value === 100 ? undefined : { kind: "percentage", value };
  const next = /^[ -]?([\p{L}°][\p{L}²³]*)/u.exec(after)?.[1] ?? "";
  const hasSign = SIGN_BEFORE.test(before) || (SIGN_AFTER_CODE.test(before) && Number.isInteger(value));
  if (!hasSign && /(\p{L}|[#_]|\p{L}[-/.]|\d ?[x×] ?)$/u.test(before) && !/^[mk]?[AW]$/.test(next)) return undefined;
  if (/\p{L}$/u.test(before) && !hasSign) return undefined;
  // "m" is more often metres, and "a" is a word.
  if (/^(h|s|\p{L}{2,})$/u.test(next) && converterFor(TIME, next))
    return { kind: "time", value: converterFor(TIME, next)!(value) };
  if (next !== "a" && (converterFor(CURRENT, next) ?? converterFor(POWER, next))) return { kind: "load", value };
  if (isUnit(next) || value === 1) return undefined;

  const sizesUnit = SIZES_AFTER.exec(after)?.[1];
  const isSize =
    sizesUnit !== undefined &&
    (sizesUnit === "" || isUnit(sizesUnit)) &&
    !(converterFor(CURRENT, sizesUnit) ?? converterFor(POWER, sizesUnit));
  if (
    hasSign ||
    SIGN_AFTER.test(after) ||
    (/s$/.test(next) ? isTerm(next, "quantity", "unit") : isTerm(next, "quantity"))
  )
    return isSize ? undefined : { kind: "multiple", value };
  // "A 12-bay station", but also "3-phase inverter".
  if (/^-\p{Ll}{3}/u.test(after) && /(^| )$/.test(before) && value <= MOST_COUNT)
    return { kind: "count", value, mayBeLabel: true };
  const isCode = /^[-/:_]\S|^\p{L}|^\.? \p{L}+\.? \d{4}|^, ?\d{4}/u.test(after) || /\d( of |[-/:])$/.test(before);
  const numbersLine = !/[\p{L}\d(]/u.test(before) && /^[.)]/.test(after);
  if (isCode || numbersLine || value > MOST_COUNT || /^0\d/.test(digits)) return undefined;
  return bareClaim(before, value, next);
}

/** A figure without a unit or a sign. `next` is the word that follows it. */
function bareClaim(before: string, value: number, next: string): Omit<Claim, "text"> | undefined {
  const clause = /[^\d;,]*$/.exec(before)![0];
  const [, last = "", joint = ""] = /([\p{L}]+)\.?( ?[:=(]? ?)$/u.exec(before) ?? [];
  const isBeside = joint === " ";
  const multiplies = says(clause, ...MULTIPLYING) && !says(clause, "noInput");
  const isFiller = isTerm(last, "filler") && !isTerm(last, "cell");
  const isIdentified = !isFiller && (isTerm(last, ...IDENTIFYING) || /^\p{Lu}{2,}$/u.test(last));
  if (!multiplies && isIdentified && (isBeside || next === "") && joint.trim() !== "(") return undefined;
  if (!multiplies && next === "" && says(clause, ...MEASURING)) return undefined;
  if (!Number.isInteger(value)) {
    const numbersHeading = clause.trim() === "" && /^\p{Lu}/u.test(next);
    const isMeasured = !multiplies && says(clause, ...MEASURING);
    return value > MOST_FACTOR || numbersHeading || isMeasured ? undefined : { kind: "factor", value };
  }
  // After a name, a number belongs to it: "Substation 7", and "Substation 7 DC loads".
  const isNamed = isBeside && !isFiller && !multiplies && /^\p{Lu}/u.test(last) && !isTerm(last, "total");
  if (isNamed && (!/^\p{Ll}/u.test(next) || phraseAt(plainWords(next), 0))) return undefined;
  const isAbbreviation = /^\p{Ll}{2,3}$/u.test(next) && !phraseAt(plainWords(next), 0);
  const mayBeLabel = !multiplies && (next === "" ? !/[([]$/.test(before) : isBeside && !isFiller && !isAbbreviation);
  return { kind: "count", value, mayBeLabel };
}

function isUnit(word: string): boolean {
  const isOfOtherKind = word.length > 1 && [YEARS, MONEY].some((dimension) => converterFor(dimension, word));
  return word !== "a" && (isMeasuredUnit(word) || OTHER_UNIT.test(word) || isOfOtherKind);
}

function isTerm(word: string, ...terms: Term[]): boolean {
  return word.length > 1 && (phraseAt(plainWords(word), 0)?.terms.some((term) => terms.includes(term)) ?? false);
}

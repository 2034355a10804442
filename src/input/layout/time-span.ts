import { bareNumber, parseClock } from "../values/number-text";
import { converterFor, TIME, unitInHeading } from "../values/units";
import { isPhrase } from "./vocabulary/vocabulary";

/** Minutes into the outage. */
export interface Span {
  from: number;
  to: number;
  /**
   * The minutes in one unit of the text, such as 60 for hours. Undefined if the text states no unit and minutes were
   * assumed.
   */
  unitMinutes?: number;
}

const FIGURE = String.raw`\d+(?::\d\d){1,2}|\d+(?:[.,]\d+)?`;
const TWO_FIGURES = new RegExp(String.raw`^(\D*)(${FIGURE})(\D+)(${FIGURE}) ?([\p{L}'′"″]*)(\D*)$`, "u");
/** Between the figures: perhaps the first one's unit, and then a dash or a word. */
const JOINT = /^ ?(?:([\p{L}'′"″]*)\.? ?(?:[-–—~…]|\.{2,3})|(?:([\p{L}′″]+)\.? )?([\p{L}']+)) ?$/u;

/** `0-1 min`, `1 to 599`, `1 min – 8 h`, `0:00-0:30`. `statedUnit` holds where the text gives none. */
export function parseSpan(text: string, statedUnit = ""): Span | undefined {
  const [, before, from, between = "", to, toUnit, after] = TWO_FIGURES.exec(text) ?? [];
  const [joint, unitBeforeDash, unitBeforeWord, word] = JOINT.exec(between) ?? [];
  if (!joint || (word && !isPhrase(word, "until"))) return undefined;
  const fromUnit = unitBeforeDash ?? unitBeforeWord;
  const unit = toUnit || unitInHeading(`${before} ${after}`, TIME) || statedUnit;
  const minutesOf = (digits: string, own: string): number | undefined =>
    parseClock(digits, own) ?? converterFor(TIME, own || "min")?.(bareNumber(digits) ?? NaN);
  const span = { from: minutesOf(from, fromUnit || unit) ?? NaN, to: minutesOf(to, unit) ?? NaN };
  const unitMinutes = to.includes(":") ? 1 : converterFor(TIME, unit)?.(1);
  return span.from <= span.to ? { ...span, unitMinutes } : undefined;
}

/**
 * The spans as periods in turn from minute 0, if that is what they are. Minutes may also be counted inclusively, as in
 * 1–1, 2–30, 31–60.
 */
export function inTurn(spans: readonly Span[]): Span[] | undefined {
  const closed = spans.map((span, index) => ({ ...span, from: spans[index - 1]?.to ?? 0 }));
  const follows = ({ from, to }: Span, index: number): boolean => {
    const gap = from - closed[index].from;
    const isInclusive = spans[index].unitMinutes === 1 && Math.abs(gap - 1) < 1e-9;
    return to > closed[index].from && (Math.abs(gap) < 1e-9 || isInclusive);
  };
  return spans.every(follows) ? closed : undefined;
}

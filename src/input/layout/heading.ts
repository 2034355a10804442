import { remembering } from "../values/remember";
import {
  bracketed,
  converterFor,
  HOURS_AND_MINUTES,
  isMeasuredUnit,
  MILLIOHMS,
  MINUTES_AND_SECONDS,
  MONEY,
  RATIO,
  takesStatedUnit,
  TIME,
  unitChoiceIn,
  unitInHeading,
  wordsOf,
  type Dimension,
} from "../values/units";
import type { Term } from "./vocabulary/language";
import { phraseAt, plainWords, says } from "./vocabulary/vocabulary";

/** A heading, or any other short text, taken apart into the vocabulary's terms. */
export interface Heading {
  text: string;
  /** Every word of it is known. "Circuit" is; "Circuit breakers" is not. */
  isWhole: boolean;
  /** Whether it has any of these terms. */
  has(...terms: Term[]): boolean;
  /** Whether each of its phrases is one of these terms, or a filler. */
  hasOnly(...terms: Term[]): boolean;
  /** Whether its last phrase is one of these terms. */
  endsWith(...terms: Term[]): boolean;
}

/** Terms that the end of a compound word can show, as in "Ruhestrom". */
const COMPOUND_TERMS: Term[] = ["amperes", "watts", "voltage"];
/** Only a fleet uses these terms. To any other reader, "Test current" stays partly known. */
const RENEWAL_TERMS: Term[] = ["commissioned", "test", "testResult"];
/** Such as C10, the capacity at the 10-hour rate. */
export const RATE_SYMBOL = /^c\d+$/;

export const headingOf = remembering(analyse);

function analyse(text: string): Heading {
  // The letters of a clock format are not words: its "mm" is not a millimetre.
  const words = plainWords(text.replace(CLOCK_FORMAT, " "));
  const phrases: Term[][] = [];
  let isWhole = words.length > 0;
  for (let index = 0; index < words.length;) {
    const word = words[index];
    const known = phraseAt(words, index);
    // One letter is a symbol only at the start. "M" heads a duration, but "(m)" is a unit.
    const isStrayLetter = known?.length === 1 && word.length === 1 && index > 0 && !known.terms.includes("multiple");
    if (known && !isStrayLetter) phrases.push(known.terms);
    else if (RATE_SYMBOL.test(word)) phrases.push(["capacity"]);
    else if (!known && !isUnitOrNumber(word)) {
      isWhole = false;
      phrases.push(COMPOUND_TERMS.filter((term) => says(word, term)));
    }
    if (known?.terms.every((term) => RENEWAL_TERMS.includes(term))) isWhole = false;
    index += known?.length ?? 1;
  }
  return {
    text,
    isWhole,
    has: (...terms) => phrases.some((phrase) => phrase.some((term) => terms.includes(term))),
    hasOnly: (...terms) => phrases.every((phrase) => phrase.some((term) => term === "filler" || terms.includes(term))),
    endsWith: (...terms) => phrases[phrases.length - 1]?.some((term) => terms.includes(term)) ?? false,
  };
}

function isUnitOrNumber(word: string): boolean {
  const unit = word.replace(/^\d+/, "");
  return unit === "" || isMeasuredUnit(unit) || [MONEY, RATIO, MILLIOHMS].some((each) => converterFor(each, unit));
}

/**
 * Whether the whole heading is known, and only describes or identifies its row. `alsoTerms` are further descriptive
 * terms for this table.
 */
export function isDescriptive(heading: Heading, ...alsoTerms: Term[]): boolean {
  const terms: Term[] = ["label", "remark", "name", "voltage", ...alsoTerms];
  const describes = heading.has(...terms) && heading.hasOnly(...terms, "number", "load", "nominal");
  return heading.isWhole && (heading.has("noInput") || describes);
}

/** The unit that a heading gives its column. A wrong one is returned too, so that reading a value refuses it. */
export function statedUnit(heading: string, dimension: Dimension): string {
  if (heading === "" || !takesStatedUnit(dimension)) return "";
  const clock = dimension === TIME ? CLOCK_FORMAT.exec(heading)?.[0] : undefined;
  if (clock) return /^\[?m/i.test(clock) ? MINUTES_AND_SECONDS : HOURS_AND_MINUTES;
  const own = unitChoiceIn(heading, dimension) ?? unitInHeading(heading, dimension);
  if (own) return own;
  // Any unknown word in brackets could say "hours".
  const isForeign = (unit: string): boolean =>
    isMeasuredUnit(unit) || (dimension === TIME && /^\p{L}+\.?$/u.test(unit) && !headingOf(unit).isWhole);
  const lastWord = wordsOf(heading).slice(1).pop() ?? "";
  const powerInName = /^(k?w|watts?|k?va|ohms?)$/.test(lastWord) ? lastWord : "";
  return bracketed(heading).find(isForeign) ?? powerInName;
}

const CLOCK_FORMAT = /\[?\b(h+|m+|min)\]?:(m+|min|s+|sec)(:s+)?\b/i;

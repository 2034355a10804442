import { CHEMISTRIES, endsAt, type Chemistry } from "../../../sizing/chemistry";
import { smallest } from "../../../sizing/numeric";
import type { Block } from "../../block";
import { LONGEST_NAME, safeText } from "../../safe-text";
import { isNominalVolts, listedVoltsPerCell } from "../../values/cell-traits";
import { bareNumber } from "../../values/number-text";
import { isMeasuredUnit } from "../../values/units";
import { headingOf } from "../heading";
import { VALUES_MEANINGS } from "../../meanings";
import { isPhrase, plainWords, says, wordsAfter } from "../vocabulary/vocabulary";

export type Values = (typeof VALUES_MEANINGS)[number];

/** A maker's table, and the chemistry that it is read as. That tells its voltages from its other numbers. */
export interface MakerBlock extends Block {
  chemistry: Chemistry;
}

/** What titles and labels say about a series of discharge values. */
export interface Facts {
  model?: string;
  ratedAh?: number;
  /** The discharge time that the rating is for, if it says. */
  ratingHours?: number;
  ratedCelsius?: number;
  /** The end voltage as written, for a cell or for a block. */
  volts?: number;
  /** "100 Ah (10 h to 1.80 V)" gives the voltage of the rating, which need not be that of a table of amperes. */
  ratingVolts?: number;
  nominalVolts?: number;
  /** There is a voltage that no cell or block of the chemistry ends at. */
  hasStrayVolts?: boolean;
  positivePlates?: number;
  values?: Values;
  /** A title speaks of Ah. That may be the values, or only the heading of the ratings. */
  mentionsAh?: boolean;
}

/** A number that is not part of a name, with the text on either side of it. */
interface Figure {
  value: number;
  digits: string;
  before: string;
  after: string;
}

const NUMBER = /(^|[^\p{L}\d.,])(\d+(?:[.,]\d+)?)/gu;
const VOLTS_UNIT = /^ ?(vpc|volts?|vdc|v)(?![\p{L}\d])/iu;
const AH_UNIT = /^ ?ah\b/i;
const DEGREES_UNIT = /^ ?(?:(?:[°º]|deg) ?([cf])|([CF])\b|℃)/i;
const HOURS_UNIT = /^ ?-?h(rs?|ours?)?\b( rate)?/i;
const PER_CELL = /^ ?(\/|per )\p{L}+/iu;
/** A word for the voltage counts only within this many words before its figure. */
const NEAR_WORDS = 4;
const LONGEST_RATING_HOURS = 120;
const LOWEST_CHARGE_VOLTS = smallest(CHEMISTRIES.map(({ chargeVolts }) => chargeVolts.min));

function figuresIn(text: string): Figure[] {
  return [...text.matchAll(NUMBER)].map(({ 1: lead, 2: digits, index }) => ({
    value: bareNumber(digits)!,
    digits,
    before: text.slice(0, index + lead.length),
    after: text.slice(index + lead.length + digits.length),
  }));
}

/** The words just before a figure, within its clause. */
function leadUp({ before }: Figure): string {
  const clause = /[^\d;]*$/.exec(before)![0].replace(/.*, (?=.*\p{L})/u, "");
  return clause.trim().split(" ").slice(-NEAR_WORDS).join(" ");
}

function wordBefore(figure: Figure): string {
  return plainWords(leadUp(figure)).slice(-1).join("");
}

function hasOtherUnit({ after }: Figure): boolean {
  const unit = /^ ?([\p{L}°%Ω]+)/u.exec(after)?.[1] ?? "";
  return isMeasuredUnit(unit) || /^[°%]|^m?Ω/.test(unit) || isPhrase(unit, "noInput");
}

function followsWordForVoltage(figure: Figure): boolean {
  return says(leadUp(figure), "voltage") || /cut-?off/i.test(leadUp(figure));
}

/**
 * A figure is a voltage by its unit or by a word before it. A cell's end voltage also counts if the text mentions a
 * voltage anywhere.
 */
function isVoltage(figure: Figure, text: string, chemistry: Chemistry): boolean {
  if (VOLTS_UNIT.test(figure.after)) return true;
  if (hasOtherUnit(figure) || /^-\d/.test(figure.after)) return false;
  if (followsWordForVoltage(figure)) return true;
  // The 1 of "Table 1" is not an end voltage.
  const isCellVoltage = endsAt(chemistry, figure.value) && /[.,]/.test(figure.digits);
  return (
    isCellVoltage &&
    (says(text, "voltage", "cutOff") || /(^|\P{L})V(?![\p{L}\d])/u.test(text) || PER_CELL.test(figure.after))
  );
}

export interface CellVolts {
  volts: number;
  chemistry: Chemistry;
  /** As in "C10 to 1.80 V". */
  isOfRating: boolean;
}

/**
 * The voltages of one cell that a text gives, at the end of discharge or as its nominal one. "After float charge to
 * 1.10 V" gives one, and "boost 1.55 V" does not.
 */
export function cellVoltsIn(text: string, chemistry: Chemistry): CellVolts[] {
  const mayBeOfCharge = (figure: Figure): boolean =>
    figure.value >= LOWEST_CHARGE_VOLTS &&
    says(leadUp(figure), "notDischarge") &&
    !isPhrase(wordBefore(figure), "until");
  const isDrop = (figure: Figure): boolean => says(leadUp(figure), "noInput") && says(leadUp(figure), "voltage");
  const isOfCell = ({ value }: Figure): boolean =>
    value === chemistry.nominalVolts || listedVoltsPerCell(value, chemistry) === value;
  // A margin of 1.10 is a Ni-Cd voltage by its size, so a word elsewhere in the text is not enough.
  const isNamedSo = (figure: Figure): boolean =>
    VOLTS_UNIT.test(figure.after) ||
    PER_CELL.test(figure.after) ||
    followsWordForVoltage(figure) ||
    isPhrase(wordBefore(figure), "cutOff");
  return figuresIn(text)
    .filter((figure) => isOfCell(figure) && isVoltage(figure, text, chemistry) && isNamedSo(figure))
    .filter((figure) => !mayBeOfCharge(figure) && !isDrop(figure))
    .map((figure) => ({ volts: figure.value, chemistry, isOfRating: belongsToRating(figure, chemistry) }));
}

/** Such as C10: a rate by which makers state a cell's capacity. */
export function isRatingSymbol(word: string, { rating }: Chemistry): boolean {
  return rating.statedHours.some((hours) => word.toLowerCase() === `c${hours}`);
}

/** Whether the last thing named before the figure is a rating, and not the table's currents or its end voltage. */
function belongsToRating({ before }: Figure, chemistry: Chemistry): boolean {
  const words = before.split(/[\s(),;:/]+/).reverse();
  const isRating = (word: string): boolean =>
    /^(\d.*)?ah$|^rated$/i.test(word) || isRatingSymbol(word, chemistry) || says(word, "capacity");
  const last = words.find((word) => isRating(word) || says(word, "amperes", "cutOff"));
  return last !== undefined && isRating(last);
}

function isRating(figure: Figure): boolean {
  return (
    AH_UNIT.test(figure.after) ||
    (isPhrase(wordBefore(figure), "capacity") && /[ :]$/.test(figure.before) && !hasOtherUnit(figure))
  );
}

function voltageFacts(voltages: readonly Figure[], chemistry: Chemistry): Facts {
  const ofDischarge = voltages.filter((figure) => !says(leadUp(figure), "notDischarge"));
  const ends = ofDischarge.filter(({ value }) => listedVoltsPerCell(value, chemistry) !== undefined);
  // "10.8 V (1.80 V a cell)" is one voltage.
  const only = (figures: Figure[]): number | undefined =>
    new Set(figures.map(({ value }) => listedVoltsPerCell(value, chemistry))).size === 1
      ? smallest(figures.map(({ value }) => value))
      : undefined;
  return {
    volts: only(ends.filter((figure) => !belongsToRating(figure, chemistry))),
    ratingVolts: only(ends.filter((figure) => belongsToRating(figure, chemistry))),
    nominalVolts: ofDischarge.find(({ value }) => isNominalVolts(value, chemistry))?.value,
    hasStrayVolts: ofDischarge.some(({ value }) => !isNominalVolts(value, chemistry)) || undefined,
  };
}

function valuesIn(text: string): Values | undefined {
  // In lower case, so that a brand such as PowerCell stays one word.
  const words = plainWords(text.toLowerCase());
  const speaksOfPower = words.some(
    (word, index) =>
      says(word, "watts") && (index === 0 || [-1, 1].some((side) => isPhrase(words[index + side] ?? "", "title"))),
  );
  const isWatts = speaksOfPower || /watt|wpc|leistung|(^|[^\p{L}\d])k?wh?(?![\p{L}\d])/iu.test(text);
  const withoutAh = text.replace(/amp(ere|ère)?s?[- ](hours?|heures?)/gi, "Ah");
  const isAmperes =
    (says(withoutAh, "amperes") || /[([]a[)\]]|^a$|\bin a\b/i.test(text)) && !says(text, "notDischarge");
  if (!isWatts && says(text, "perAh") && !/\d ?a\b/i.test(text)) return "amperes per Ah";
  if (!isWatts && says(text, "perPlate")) return "amperes per plate";
  return isWatts === isAmperes ? undefined : isWatts ? "watts" : "amperes";
}

/** What is left of a title without its figures and the words that any table has. */
function nameIn(text: string, explained: readonly Figure[], chemistry: Chemistry): string {
  const withoutFigures = [...explained].reverse().reduce((rest, { before, digits, after }) => {
    const unit =
      [VOLTS_UNIT, AH_UNIT, DEGREES_UNIT, HOURS_UNIT].map((pattern) => pattern.exec(after)?.[0]).find(Boolean) ?? "";
    return `${before} ${rest.slice(before.length + digits.length + unit.length)}`;
  }, text);
  const isDescriptive = (word: string): boolean =>
    /^([awvh]|min(ute)?s?|hours?)$/i.test(word) ||
    isRatingSymbol(word, chemistry) ||
    isPhrase(word, "title") ||
    (word.length > 2 &&
      isPhrase(word, "amperes", "watts", "voltage", "cutOff", "capacity", "nominal", "time", "model", "kind")) ||
    (word === word.toLowerCase() && isPhrase(word, "filler", "capacity"));
  return withoutFigures
    .replace(/\btable \d+/gi, " ")
    .replace(/[()[\]:;,@=\\]|(\D)\/|\/(?!\d)| [-–—] /g, "$1 ")
    .split(/\s+/)
    .filter((word) => word !== "" && !isDescriptive(word))
    .join(" ")
    .replace(/^[ .–—-]+|[ .–—-]+$/g, "");
}

/** Returns only the facts that the text states. A name without a digit counts as a model only if `isName`. */
export function factsInText(text: string, chemistry: Chemistry, isName = false): Facts {
  const figures = figuresIn(text);
  const voltages = figures.filter((figure) => isVoltage(figure, text, chemistry));
  const ratings = figures.filter((figure) => !voltages.includes(figure) && isRating(figure));
  const degrees = figures.filter(
    ({ after }) => DEGREES_UNIT.test(after) && (!/^[CF]/i.test(after) || /\bat\b/i.test(text)),
  );
  const hours = figures.find(
    // In "OPzS 200 HR", that is the model's size and its series.
    ({ after, value }) =>
      HOURS_UNIT.test(after) &&
      (/rate/i.test(after) || (ratings.length > 0 && value <= LONGEST_RATING_HOURS && value !== ratings[0].value)),
  );
  const explained = figures.filter(
    (figure) => figure === hours || [voltages, ratings, degrees].some((list) => list.includes(figure)),
  );

  const name = nameIn(text, explained, chemistry);
  const startsWithModel = wordsAfter(text, "model") !== undefined || /^type\b/i.test(text);
  // A line such as "36.9 Ah (10 h, 1.80 V)" or "Short circuit current 2100 A" gives a figure, not a name.
  const givesFigure =
    !isName && ((hours !== undefined && ratings.length > 0 && !/\p{L}\d|\d-\d/u.test(name)) || isDataLine(text));
  const namesModel =
    name !== "" && !givesFigure && (isName || ratings.length > 0 || /[1-9]/.test(name) || startsWithModel);
  const facts: Facts = {
    ...voltageFacts(voltages, chemistry),
    model: namesModel ? safeText(name, LONGEST_NAME) : undefined,
    // Ratings have no three decimals, so 1.200 Ah is twelve hundred.
    ratedAh: ratings[0] && (Number(ratings[0].digits.replace(/[.,](?=\d{3}$)/, "").replace(",", ".")) || undefined),
    ratingHours: ratings[0] && hours?.value,
    ratedCelsius: degrees.find(({ after }) => !/f/i.test(DEGREES_UNIT.exec(after)![0]))?.value,
    values: valuesIn(text),
    mentionsAh:
      (ratings.length === 0 && /\bah\b|amp\p{L}*[- ](hours?|heures?)|amperestunden/iu.test(text)) || undefined,
  };
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));
}

/** "Weight 12.5 kg": a line of the data sheet above its table, in which every word is known. */
function isDataLine(text: string): boolean {
  const { isWhole, has } = headingOf(text);
  return isWhole && has("noInput");
}

/** A sentence, as opposed to a name or a value with its description. */
export function isProse(text: string, chemistry: Chemistry): boolean {
  return (
    /\b\p{Ll}{2,} \p{Ll}{2,}\b/u.test(nameIn(text, [], chemistry).replace(/\d\S* /g, "")) ||
    says(text, "factor") ||
    /\bmultipl/i.test(text)
  );
}

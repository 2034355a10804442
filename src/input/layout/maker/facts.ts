import { textOf } from "../../block";
import { MODEL_HEADING } from "../../read/catalogue";
import { bareNumber } from "../../values/number-text";
import { END_VOLTS } from "../../values/ranges";
import { converterFor, TIME, wordsOf } from "../../values/units";

/** What titles and labels say about a series of discharge values. */
export interface Facts {
  model?: string;
  ratedAh?: number;
  ratedCelsius?: number;
  /** V per cell. */
  endVolts?: number;
  values?: "amperes" | "other";
}

const CELLS_IN_A_BLOCK = [1, 2, 3, 4, 6, 12, 24];

const NUMBER = String.raw`(?<![\p{L}\d.,])(\d+(?:[.,]\d+)?)`;
const VOLTS = new RegExp(
  String.raw`${NUMBER} ?(?:vpc|volts?|vdc|v)(?![\p{L}\d])|(?:voltage|vpc|cut-?off)\D{0,16}${NUMBER}`,
  "giu",
);
const AMPERE_HOURS = new RegExp(String.raw`${NUMBER} ?ah\b|(?:\(ah\)|\[ah\]|capacity):? ${NUMBER}(?! ?[\d°h])`, "giu");
const DEGREES = new RegExp(String.raw`${NUMBER} ?(?:[°º] ?([cf])|℃|deg ?([cf]))`, "giu");
const NOT_AMPERES =
  /constant[- ]power|discharge power|^power\b|power (discharge|table|rating)|watt|wpc|leistung|\bk?wh?\b/i;
const SAYS_AMPERES = /current|\bamp(s|[eè]res?)?\b|[([]a[)\]]|^a$|\bin a\b|strom/i;
/** Currents that a sheet quotes beside its table. */
const ANOTHER_CURRENT = /\b(max|maximum|peak|short|charg\w*|float|self)\b/i;
/** "100 Ah (10 h to 1.80 V)" gives the voltage of the rating, which need not be the table's. */
const RATING_PHRASE =
  /(\b(rated|capacity|c8|c10|c20)\b|\d ?ah\b).*?(?=\b(amp(s|eres)|current|end|final|cut-?off)\b|$)/gi;
const DESCRIPTIVE = new RegExp(
  String.raw`(?<![\p{L}\d-])(constant|current|power|discharge|amp(s|eres?)?|watts?|table( \d+)?|data(sheet)?|characteristics?|` +
    String.raw`performance|ratings?|rated|nominal|capacity|c(8|10|20)|to|at|in|of|for|an?|w|per|cells?|blocks?|battery|end|final|` +
    String.raw`cut-?off|voltages?|volts?|vpc|v|time|min(ute)?s?|hours?|h|model|type|\d+ ?h(rs?|ours?)? rate)(?![\p{L}\d-])`,
  "giu",
);

/** An end voltage per cell or per block, as V per cell. Undefined if it can be neither, like a nominal 12 V. */
export function voltsPerCell(volts: number): number | undefined {
  const perCell = CELLS_IN_A_BLOCK.map((cells) => Number((volts / cells).toFixed(6)));
  return perCell.find((each) => each >= END_VOLTS.min && each <= END_VOLTS.max && (volts < 2 || volts % 2 !== 0));
}

/** Only what the text does say. A name without a digit counts as a model only if `isName`. */
export function factsInText(text: string, isName = false): Facts {
  const voltages = [...text.replace(RATING_PHRASE, " ").matchAll(VOLTS)].map((match) =>
    bareNumber(match[1] ?? match[2])!,
  );
  const endVoltages = new Set(voltages.flatMap((volts) => voltsPerCell(volts) ?? []));
  const saysAmperes = SAYS_AMPERES.test(text) && !ANOTHER_CURRENT.test(text);
  const [capacity] = [...text.matchAll(AMPERE_HOURS)].map((match) =>
    Number((match[1] ?? match[2]).replace(/[.,](?=\d{3}$)/, "").replace(",", ".")),
  );
  const [degrees] = [...text.matchAll(DEGREES)].filter((match) => (match[2] ?? match[3] ?? "c").toLowerCase() === "c");
  const name = [VOLTS, AMPERE_HOURS, DEGREES, DESCRIPTIVE, /[()[\]:;,@\\]|(?<!\d)\/|\/(?!\d)| [-–—] /g]
    .reduce((rest, pattern) => rest.replace(pattern, " "), text)
    .replace(/\s+/g, " ")
    .replace(/^[ .–—-]+|[ .–—-]+$/g, "");
  const namesModel =
    name !== "" && (isName || capacity !== undefined || /\d/.test(name) || /^(model|type)\b/i.test(text));

  const facts: Facts = {};
  if (endVoltages.size === 1) facts.endVolts = [...endVoltages][0];
  if (capacity) facts.ratedAh = capacity;
  if (degrees) facts.ratedCelsius = bareNumber(degrees[1]);
  if (namesModel) facts.model = name;
  if (NOT_AMPERES.test(text) !== saysAmperes) facts.values = saysAmperes ? "amperes" : "other";
  return facts;
}

/** A sentence, as opposed to a name or a value with its description. */
export function isProse(text: string): boolean {
  return /\b\p{Ll}{2,} \p{Ll}{2,}\b/u.test(factsInText(text, true).model ?? "");
}

export type Role = "model" | "capacity" | "voltage" | "unlabelled" | "other";

/** What the cells under a heading hold. A corner such as "Time (min)" heads the times, so says nothing of them. */
export function roleOf(heading: unknown): Role {
  const words = wordsOf(textOf(heading));
  const text = words.join(" ");
  if (/\bc ?(1|3|5|24|48|72|100|120|240)\b/.test(text)) return "other";
  if (/\b(ah|capacity|c8|c10|c20)\b/.test(text)) return "capacity";
  if (/\b(nominal|float|charge)\b/.test(text)) return "other";
  if (/\b(volts?|voltage|vpc|v|cut|cutoff|end|final|fv|ev|eod|uf|ue|us)\b/.test(text)) return "voltage";
  if (MODEL_HEADING.test(text)) return "model";
  const isCorner = /\b(time|duration|rate)\b|^units?$/.test(text) || words.every((word) => converterFor(TIME, word));
  return text === "" || text === "0" || isCorner || factsInText(textOf(heading)).values ? "unlabelled" : "other";
}

/** What a label beside or above a series says. */
export function factsInLabel(value: unknown, role: Role): Facts {
  const text = textOf(value);
  const number = bareNumber(value);
  if (role === "model") return { model: text };
  if (role === "capacity" && number !== undefined) return factsInText(`${text} Ah`);
  if (number !== undefined) {
    const endVolts = voltsPerCell(number);
    return role === "other" || endVolts === undefined ? {} : { endVolts };
  }
  const { model, ...facts } = factsInText(text, true);
  if (role === "other") return facts.values ? { values: facts.values } : {};
  return model && role !== "capacity" && (role !== "voltage" || facts.endVolts === undefined)
    ? { model, ...facts }
    : facts;
}

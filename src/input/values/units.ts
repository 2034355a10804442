import { MM2_A_KCMIL, sectionOfGauge } from "../../operation/wire-gauge";
import { tidy } from "../../sizing/numeric";
import { remembering } from "./remember";

/** A kind of quantity, with the units that people write for it. */
export interface Dimension {
  /** The unit that the calculation uses. */
  unit: string;
  spellings: readonly (readonly [RegExp, (value: number) => number])[];
}

/**
 * 48.2 °F are 9 °C, and 4.1 h are 246 min. Floating point misses both very slightly, and equal inputs would then
 * differ.
 */
function dustFree(value: number): number {
  const rounded = tidy(value);
  return Math.abs(rounded - value) < 1e-14 * Math.abs(value) + 2e-13 ? rounded : value;
}

const times = (factor: number) => (value: number) => dustFree(value * factor);
const per = (divisor: number) => (value: number) => dustFree(value / divisor);
const SAME = (value: number): number => value;
const CURRENCY = "(?:[$€£¥₹]|cu|eur|euros?|usd|gbp|chf|sek|nok|dkk|pln|czk|huf|cad|aud|inr|jpy|cny|kr|zł|kč)";

export const METRES_A_FOOT = 0.3048;
export const CM_AN_INCH = 2.54;
/** 60 × 0.3048³. */
export const M3H_A_CFM = 1.69901079552;
/** A cable schedule has gauges and kcmil in one column. The kcmil start at 250. */
const THINNEST_GAUGE = 40;

/** A gauge that is not written as a plain number: #6, or 2/0, which is also 00. */
export function gaugeIn(text: string): number | undefined {
  const [, aughts, zeros, numbered] = /^(?:#?([1-4])\/0|#?(0{2,4})|#(\d\d?))(?: ?AWG)?$/i.exec(text) ?? [];
  if (numbered) return Number(numbered);
  return aughts || zeros ? 1 - Number(aughts ?? zeros.length) : undefined;
}

export const CURRENT: Dimension = {
  unit: "A",
  spellings: [
    [/^(a|adc|amps?|amp[eè]res?|amperios|а)$/, SAME],
    [/^(ma|ма)$/, per(1000)],
    [/^ka$/, times(1000)],
  ],
};
/** The units that a heading such as "Duration (mm:ss)" states. */
export const HOURS_AND_MINUTES = "h:mm";
export const MINUTES_AND_SECONDS = "mm:ss";

export const TIME: Dimension = {
  unit: "min",
  spellings: [
    [/^(m|mn|mins?|minu+t\p{L}*|мин|['′])$/u, SAME],
    [/^(h|hrs?|hours?|std|stunden?|heures?|horas?|ч|час)$/, times(60)],
    [/^(s|secs?|seconds?|sek|sekunden?|secondes?|seg|segundos?|sekund[ae]?|с|сек|["″])$/, per(60)],
    [/^ms$/, per(60_000)],
    [/^(d|days?|tage|jours|d[ií]as|dni)$/, times(1440)],
    // Under such a heading, a number is an Excel time: a fraction of a day.
    [/^(h:mm|mm:ss)$/, times(1440)],
  ],
};
export const HOURS: Dimension = {
  unit: "h",
  spellings: TIME.spellings.map(([spelling, toMinutes]) => [spelling, (value) => (value * toMinutes(60)) / 3600]),
};
export const YEARS: Dimension = {
  unit: "years",
  spellings: [
    [/^(a|y|yrs?|years?)$/, SAME],
    [/^months?$/, per(12)],
  ],
};
export const TEMPERATURE: Dimension = {
  unit: "°C",
  spellings: [
    [/^(°|deg|degrees?|grad)?(c|celsius)$/, SAME],
    [/^(°|deg|degrees?)?(f|fahrenheit)$/, (fahrenheit) => dustFree(((fahrenheit - 32) * 5) / 9)],
    [/^(k|kelvin)$/, (kelvin) => dustFree(kelvin - 273.15)],
  ],
};
export const TEMPERATURE_STEP: Dimension = {
  unit: "K",
  spellings: [
    [/^(k|kelvin|(°|deg|degrees?|grad)?(c|celsius))$/, SAME],
    [/^(°|deg|degrees?)?(f|fahrenheit)$/, times(5 / 9)],
  ],
};
export const POWER: Dimension = {
  unit: "W",
  spellings: [
    [/^(w|watts?|вт)$/, SAME],
    [/^(kw|kilowatts?|квт)$/, times(1000)],
  ],
};
export const RESISTANCE: Dimension = {
  unit: "Ω",
  spellings: [
    [/^(ω|ohms?|ом)$/, SAME],
    [/^k(ω|ohms?)$/, times(1000)],
  ],
};
export const MILLIOHMS: Dimension = {
  unit: "mΩ",
  spellings: [
    [/^(m|milli)(ω|ohms?)$/, SAME],
    [/^(ω|ohms?)$/, times(1000)],
    [/^([uµμ]|micro)(ω|ohms?)$/, per(1000)],
  ],
};
export const LENGTH: Dimension = {
  unit: "m",
  spellings: [
    [/^(m|met(er|re)s?)$/, SAME],
    [/^km$/, times(1000)],
    [/^(ft|feet)$/, times(METRES_A_FOOT)],
  ],
};
export const CENTIMETRES: Dimension = {
  unit: "cm",
  spellings: [
    [/^cm$/, SAME],
    [/^mm$/, per(10)],
    [/^m$/, times(100)],
    [/^(in|inch(es)?)$/, times(CM_AN_INCH)],
  ],
};
export const SECONDS: Dimension = {
  unit: "s",
  spellings: [
    [/^(s|secs?|seconds?)$/, SAME],
    [/^ms$/, per(1000)],
  ],
};
export const CROSS_SECTION: Dimension = {
  unit: "mm²",
  spellings: [
    [/^(mm[2²]|sq\.?mm)$/, SAME],
    [/^awg$/, sectionOfGauge],
    [/^(kcmil|mcm)$/, times(MM2_A_KCMIL)],
    [
      /^(awg\/(kcmil|mcm)|(kcmil|mcm)\/awg)$/,
      (size) => (size <= THINNEST_GAUGE ? sectionOfGauge(size) : size * MM2_A_KCMIL),
    ],
  ],
};
export const HEAT_LOSS: Dimension = {
  unit: "W/K",
  spellings: [
    [/^w\/(k|°c)$/, SAME],
    [/^kw\/(k|°c)$/, times(1000)],
  ],
};
export const ENERGY_PRICE: Dimension = {
  unit: "per kWh",
  spellings: [
    [new RegExp(`^${CURRENCY}?(/|per)kwh$`), SAME],
    [new RegExp(`^${CURRENCY}?(/|per)mwh$`), per(1000)],
    [/^(c|ct|cents?|p)(\/|per)kwh$/, per(100)],
  ],
};
export const CAPACITY: Dimension = { unit: "Ah", spellings: [[/^(a·?h|amp(ere)?-?hours?)$/, SAME]] };
export const VOLTAGE: Dimension = {
  unit: "V",
  spellings: [[/^(vpc|(v|vdc|volts?)((\/|per)(c|cell|z|zelle|block?|unit|battery))?)$/, SAME]],
};
export const LOGGED_VOLTAGE: Dimension = { unit: "V", spellings: [...VOLTAGE.spellings, [/^mv$/, per(1000)]] };
export const MONEY: Dimension = {
  unit: "",
  spellings: [[new RegExp(`^${CURRENCY}(/(cell|block|unit|year))?$`), SAME]],
};
export const AIRFLOW: Dimension = {
  unit: "m³/h",
  spellings: [
    [/^m[3³]\/h$/, SAME],
    [/^(cfm|ft[3³]\/min)$/, times(M3H_A_CFM)],
  ],
};
export const GAS_CURRENT: Dimension = { unit: "mA/Ah", spellings: [[/^ma\/ah$/, SAME]] };
export const RATIO: Dimension = { unit: "", spellings: [[/^%$/, per(100)]] };
/** A share that a heading or a column of units may also put in per cent. */
export const FRACTION: Dimension = { unit: "", spellings: [[/^%((\/|per|a)(a|y|yr|year|annum)|p\.?a)?$/, per(100)]] };
export const COUNT: Dimension = { unit: "", spellings: [[/^(x|×|pcs?|cells?|off)$/, SAME]] };

const MEASURED = [CURRENT, TIME, TEMPERATURE, POWER, RESISTANCE, CAPACITY, VOLTAGE];

const plainUnit = remembering((unit) =>
  unit
    .toLowerCase()
    .replace(/[\s()[\]]|\.$/g, "")
    .replace(/[º˚]/g, "°")
    .replace("℃", "°c")
    .replace("℉", "°f"),
);

/** Undefined if the dimension has no such unit. */
export function converterFor({ spellings }: Dimension, unit: string): ((value: number) => number) | undefined {
  const plain = plainUnit(unit);
  return spellings.find(([spelling]) => spelling.test(plain))?.[1];
}

/** Whether a unit in a heading or in a column of units applies to this dimension's numbers. */
export function takesStatedUnit(dimension: Dimension): boolean {
  return dimension.unit !== "" || dimension === FRACTION;
}

export function isMeasuredUnit(text: string): boolean {
  return MEASURED.some((dimension) => converterFor(dimension, text)) || /^k?(va|wh)$/i.test(text);
}

/** The words of a heading, lower case: `DryBulb_degC` gives dry, bulb, deg, c. */
export function wordsOf(heading: string): string[] {
  const spaced = heading.replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\d°º℃℉%]+/gu) ?? [];
}

export function bracketed(heading: string): string[] {
  if (!/[([]/.test(heading)) return [];
  return [...heading.matchAll(/[([]([^)\]]{0,200})[)\]]/g)].map(([, inside]) => inside.trim());
}

/** The dimension's unit as a heading states it: in brackets, as its last word, or as a longer word anywhere. */
export function unitInHeading(heading: string, dimension: Dimension): string | undefined {
  if (heading === "") return undefined;
  const words = wordsOf(heading).reverse();
  const inBrackets = bracketed(heading).flatMap((inside) => [inside, ...inside.split(/[,;]/)]);
  // A lone M or T is the worksheet's symbol for a time, and says nothing of its unit.
  const named = words.filter((word, fromEnd) => word.length > 1 || (fromEnd === 0 && word !== "m"));
  return [...inBrackets, ...named].find((unit) => converterFor(dimension, unit));
}

/** "h/min", "AWG or kcmil", "m (ft)". A capital M before brackets is the worksheet's symbol for a time. */
const TWO_WORDS = /(?:^|[ ([])(?!M \()([\p{L}²2]+)(?=(?: ?\/ ?| or | \((?=[\p{L}²2]+\)))([\p{L}²2]+))/gu;

/** As "h/min" or "A/W", if the text names two different units of these dimensions side by side. */
export function unitChoiceIn(text: string, ...dimensions: Dimension[]): string | undefined {
  const differ = (units: string[]): boolean => {
    const [first, second] = units.map((unit) => dimensions.find((dimension) => converterFor(dimension, unit)));
    if (!first || !second) return false;
    return first !== second || converterFor(first, units[0])!(1) !== converterFor(first, units[1])!(1);
  };
  if (!/[/(]| or /.test(text)) return undefined;
  return [...text.matchAll(TWO_WORDS)]
    .map(([, ...units]) => units)
    .find(differ)
    ?.join("/");
}

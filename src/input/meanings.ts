import { CHEMISTRIES } from "../sizing/chemistry";
import { CALCULATION_SYMBOLS } from "./values/parameter-list";

// The meanings that a map row can give. They are public interface: only ever add to them.

/** Of a heading, these mean a duration in that unit. Of a word, they mean the unit. */
export const TIME_UNITS = ["minutes", "hours", "seconds"] as const;
/** The text of the map row that gives a unit to all of a duty's times that state none. */
export const UNIT_OF_TIME = "unit of time";
export const TEMPERATURE_UNITS = ["celsius", "fahrenheit", "tenths"] as const;
export const WORD_MEANINGS = ["random", "continuous", "momentary", "end", "ignore"] as const;
/** Of a row's name: the row is a total, and is left out. */
export const TOTAL_MEANING = "total";
export const ROWS_MEANINGS = ["loads", "periods"] as const;
export const VALUES_MEANINGS = ["amperes", "Ah", "watts", "amperes per Ah", "amperes per plate"] as const;
export const CHEMISTRY_MEANINGS = CHEMISTRIES.map(({ name }) => name);

/** A load's cable, and the least voltage at which it works. */
export const SUPPLY_MEANINGS = ["cable length", "cable section", "lowest voltage", "parallel cables"] as const;

/** Where a load is, and what must happen for it to run. Only a table of cases or of feeders gives them an effect. */
export const PLACE_MEANINGS = ["board", "event"] as const;

/** The parameters that a case may have for itself. */
export const CASE_SYMBOLS = ["t_aut_max", "theta_min"] as const;

/** What a fleet says of an installed battery, besides its capacity. */
export const RENEWAL_MEANINGS = ["model", "commissioned", "test year", "tested"] as const;

/** The columns that give a row a table of its own. */
export const OWN_TABLES = ["duty", "curve"] as const;

// prettier-ignore
const BATTERIES = [
  "name", "amperes", "capacity", ...RENEWAL_MEANINGS, "cells", "strings", "price", ...OWN_TABLES, "unit",
  ...CALCULATION_SYMBOLS, "ignore",
] as const;

// prettier-ignore
const DUTY = [
  "name", "value", "unit", "amperes", "watts", "kilowatts", "ohms", "quantity", "factor", "efficiency", "inrush",
  "inrush factor", "start", "end", "duration", ...TIME_UNITS, "elapsed", "step", "repeats", "kind",
  ...SUPPLY_MEANINGS, ...PLACE_MEANINGS, "tag", "ignore",
] as const;

// prettier-ignore
const FEEDERS = [
  "name", "from", "cable length", "cable section", "parallel cables", "device", "rating", "breaking capacity", "holds",
  "trips", "ampacity", "selective to", "ignore",
] as const;

export const KT_MEANINGS = ["duration", ...TIME_UNITS, "kt", "tt", "unit", "ignore"] as const;
export const MAKER_MEANINGS = ["model", "capacity", "end voltage", "positive plates", "resistance", "ignore"] as const;

/** What a column of each table can be. */
export const COLUMN_MEANINGS = {
  duty: DUTY,
  random: DUTY,
  catalogue: ["capacity", "price", "model", "resistance", "cells", "unit", "ignore"],
  curve: [...KT_MEANINGS, ...MAKER_MEANINGS],
  outdoor: ["temperature", ...TEMPERATURE_UNITS, "ignore"],
  fleet: BATTERIES,
  batteries: BATTERIES,
  cases: ["name", "battery", ...PLACE_MEANINGS, ...CASE_SYMBOLS, "ignore"],
  feeders: FEEDERS,
  log: ["time", "date", "amperes", "voltage", "cell voltage", "ignore"],
  parameters: ["symbol", "value", "unit", "ignore"],
} as const;

/** `period` is a column of a period matrix, and `rate` one of a maker's discharge values. No map row gives those. */
export type Meaning = (typeof COLUMN_MEANINGS)[keyof typeof COLUMN_MEANINGS][number] | "period" | "rate";

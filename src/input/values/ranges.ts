import { ARC_MOST_VOLTS } from "../../operation/arc-flash";
import { LONGEST_MINUTES } from "../../sizing/autonomy";
import { CHEMISTRIES, chemistryEndingAt, type Chemistry } from "../../sizing/chemistry";
import { GENERIC_VOLTS } from "../../sizing/generic-curves";
import { largest, smallest, tidy } from "../../sizing/numeric";
import { temperatureRange } from "../../sizing/temperature";
import type { Range } from "./quantity";
import * as units from "./units";

// What each quantity may be: wide enough for any real battery, narrow enough to catch a slip of unit.

export const LIMITS = {
  /** In one range or file. */
  cells: 10_000_000,
  /** In a weather file, of which only one column is read. Also in all the tables that the rows of a fleet name. */
  bulkCells: 25_000_000,
  /** In a file, with the blank ones. Some programs write a blank line after each row. */
  fileRows: 2_200_000,
  /** As on a sheet. */
  columns: 16_384,
  /** Twice what a matrix of the most periods needs. */
  filledColumns: 2000,
  /** In a table from a file, other than the weather. */
  values: 2_000_000,
  /** In a table from a file, and in one row of a weather file. */
  characters: 10_000_000,
  /** Of a maker's table in a file. */
  curveRows: 10_000,
  /** Of the parameters or the map in a file. */
  settingRows: 5000,
  periods: 1000,
  optimizerPeriods: 200,
  loads: 5000,
  curvePoints: 1000,
  catalogueRows: 5000,
  /** Of the catalogue of a programme, whose sets are searched exactly. */
  plannedTypes: 200,
  designs: 500_000,
  readings: 1_000_000,
  /** NP × iter_max. */
  evaluations: 1_000_000,
  fleetRows: 20_000,
  cases: 50,
  feeders: 2000,
  logRows: 200_000,
  logCells: 250,
  logValues: 10_000_000,
  /** Different load lists and curves that the rows of one table of batteries may name. */
  ownTables: 500,
  /** A list with names is never longer than this, so the spelling of numbers is kept only for these rows. */
  namedRows: 20_100,
};

/** A log at its limit of values also has a header, and perhaps a column of dates. */
export function mostCellsOf(table: string): number {
  return table === "log" ? LIMITS.logValues + 3 * LIMITS.logRows : LIMITS.cells;
}

export function kelvinHint(celsius: number): string | undefined {
  return celsius > 200 && celsius < 340 ? "That looks like kelvin; give °C." : undefined;
}

const from = (dimension: units.Dimension, min: number, max: number): Range => ({ dimension, min, max });
const positive = (dimension: units.Dimension, max: number): Range => ({ dimension, min: 0, max, aboveMin: true });
const whole = (min: number, max: number): Range => ({ dimension: units.COUNT, min, max, whole: true });

function fraction(min: number, max: number): Range {
  const hint = (value: number): string | undefined =>
    value > max && value <= 100 * max ? `For ${value} %, write "${value} %" or ${tidy(value / 100)}.` : undefined;
  return { ...from(units.FRACTION, min, max), hint };
}

export const AMPERES = from(units.CURRENT, 0, 100_000);
export const DISCHARGE_AMPERES = positive(units.CURRENT, 100_000);
export const WATTS = from(units.POWER, 0, 10_000_000);
export const OHMS = from(units.RESISTANCE, 0.001, 10_000_000);
export const MINUTES = positive(units.TIME, LONGEST_MINUTES);
export const START_MINUTES = from(units.TIME, 0, LONGEST_MINUTES);
export const AUTONOMY_MINUTES = from(units.TIME, 1, LONGEST_MINUTES);
export const RECHARGE_HOURS = from(units.HOURS, 0.5, 240);
export const RECHARGE_MINUTES = from(units.TIME, 30, 14_400);
export const CAPACITY_AH = from(units.CAPACITY, 0.1, 1_000_000);
export const NEEDED_AH = positive(units.CAPACITY, 10_000_000);
export const REMOVED_AH = from(units.CAPACITY, 0, 10_000_000);
export const KT_HOURS = from(units.HOURS, 0.01, 100_000);
export const PRICE = positive(units.MONEY, 1e12);
export const COST = from(units.MONEY, 0, 1e12);
export const ENERGY_PRICE = from(units.ENERGY_PRICE, 0, 1e6);
export const LIFE_YEARS = from(units.YEARS, 1, 60);
export const HORIZON_YEARS: Range = { ...LIFE_YEARS, whole: true };
export const HALVING_KELVIN: Range = {
  ...from(units.TEMPERATURE_STEP, 3, 30),
  hint: () => "It is about 10 K for vented cells, and 8 K for valve-regulated ones.",
};
export const INTEREST = fraction(0, 0.3);
export const RELIABILITY = fraction(0, 1);
export const LOAD_GROWTH = fraction(0, 0.2);
export const TESTED_CAPACITY = fraction(0.1, 1.5);
export const CALENDAR_YEAR = whole(1950, 2200);
export const HEAT_LOSS = from(units.HEAT_LOSS, 0, 100_000);
export const COP = from(units.RATIO, 0.1, 20);
export const AIRFLOW = from(units.AIRFLOW, 0.0001, 1_000_000);
export const IGAS = positive(units.GAS_CURRENT, 100);
export const CELL_MILLIOHMS = from(units.MILLIOHMS, 0.01, 1000);
export const CIRCUIT_MILLIOHMS = from(units.MILLIOHMS, 0, 100_000);

export const CABLE_METRES = positive(units.LENGTH, 10_000);
export const CABLE_SECTION: Range = {
  ...from(units.CROSS_SECTION, 0.1, 10_000),
  // Excel turns 1/0 into a date, whose number is about 36,500. Read as a gauge, that number gives a section of 0.
  hint: (section) =>
    section > 30_000 || section === 0
      ? 'For a size such as 1/0, write "1/0 AWG". Excel takes 1/0 alone for a date.'
      : undefined,
};
export const PARALLEL_CABLES = whole(1, 1000);
export const DEVICE_AMPERES = from(units.CURRENT, 0.1, 100_000);
/** A breaking capacity, for example. */
export const FAULT_AMPERES: Range = {
  ...positive(units.CURRENT, 500_000),
  hint: (amperes) =>
    amperes > 0 && amperes < 1e9
      ? `Under a heading in kA, write ${tidy(amperes / 1e6)} for ${tidy(amperes / 1000)} A.`
      : undefined,
};
export const ARC_VOLTS: Range = {
  ...positive(units.VOLTAGE, ARC_MOST_VOLTS),
  hint: (volts) => (volts > 0 ? "The method is not valid above that voltage." : undefined),
};
export const ARC_SECONDS = positive(units.SECONDS, 60);
export const ARC_CM: Range = { ...from(units.CENTIMETRES, 5, 10_000), hint: () => "Give the distance in centimetres." };
export const ARC_FACTOR: Range = {
  ...from(units.RATIO, 1, 10),
  hint: () => "The factor is 1 in the open, and 3 in an enclosure.",
};
export const COPPER_CELSIUS: Range = { ...from(units.TEMPERATURE, -60, 160), hint: kelvinHint };

export const LOG_MINUTES = from(units.TIME, -1e6, 1e6);
export const LOG_AMPERES = from(units.CURRENT, -10_000, 10_000);
export const LOG_VOLTS = from(units.LOGGED_VOLTAGE, -5, 1500);
/** A reversed cell is negative. */
export const LOG_UNIT_VOLTS: Range = {
  ...from(units.LOGGED_VOLTAGE, -15, 70),
  hint: (volts) => (volts > 0 ? 'For millivolts, write the heading as "Cell 1 (mV)".' : undefined),
};

export const SYSTEM_VOLTS = from(units.VOLTAGE, 1.5, 1500);
export const DROP_VOLTS = from(units.VOLTAGE, 0, 100);

type CellVolts = "endVolts" | "chargeVolts";

function spansOf(which: CellVolts, chemistries: readonly Chemistry[]): string {
  const spans = chemistries.map(({ name, [which]: { min, max } }) => `${min} to ${max} V for ${name}`);
  return `It is ${spans.join(", and ")}.`;
}

/** Of any chemistry. `cellVolts` narrows it, once the chemistry is known. */
function anyCellVolts(which: CellVolts): Range {
  const limits = CHEMISTRIES.flatMap((chemistry) => [chemistry[which].min, chemistry[which].max]);
  return { ...from(units.VOLTAGE, smallest(limits), largest(limits)), hint: () => spansOf(which, CHEMISTRIES) };
}

/** `why` says what chose the chemistry. */
export function cellVolts(which: CellVolts, chemistry: Chemistry, why = ""): Range {
  const others = CHEMISTRIES.filter((each) => each !== chemistry);
  const { min, max } = chemistry[which];
  return { ...from(units.VOLTAGE, min, max), hint: () => `${spansOf(which, others)} ${why}`.trim() };
}

export const END_VOLTS = anyCellVolts("endVolts");
export const CHARGE_VOLTS = anyCellVolts("chargeVolts");
export const CELL_OR_BLOCK_VOLTS: Range = { ...END_VOLTS, max: SYSTEM_VOLTS.max };
export const GENERIC_END_VOLTS: Range = {
  ...from(units.VOLTAGE, GENERIC_VOLTS.min, GENERIC_VOLTS.max),
  hint: (volts) =>
    chemistryEndingAt(volts)?.isInPaper === false
      ? `The generic curves are for lead-acid, and ${chemistryEndingAt(volts)!.name} cells need the maker's table.`
      : "The built-in curves do not cover other end voltages; give the maker's table as the curve.",
};

export const AIR_CELSIUS: Range = { ...from(units.TEMPERATURE, -90, 60), hint: kelvinHint };
export const RATED_CELSIUS: Range = { ...from(units.TEMPERATURE, 15, 30), hint: kelvinHint };

/** As far as IEEE 485's table reaches. */
export function electrolyteCelsius(ratedCelsius: number): Range {
  const { min, max } = temperatureRange(ratedCelsius);
  return { ...from(units.TEMPERATURE, min, max), hint: kelvinHint };
}

export const TEMPERATURE_FACTOR: Range = {
  ...from(units.RATIO, 0.8, 2.5),
  hint: () => "It is a factor, not a temperature: LAB.KTEMP gives it.",
};
export const TT: Range = {
  ...from(units.RATIO, 1, 5),
  hint: (tt) => (tt > 0 && tt < 1 ? "If that is the share of the capacity that is left, Tt is 1 over it." : undefined),
};
/** A margin, an aging factor and the like. */
export const SURCHARGE: Range = { ...from(units.RATIO, 1, 3), hint: () => "It is a factor: for 15 % more, give 1.15." };
export const MOST_FACTOR = 10;
export const LOAD_FACTOR: Range = { ...positive(units.RATIO, MOST_FACTOR), hint: () => 'For per cent, write "60 %".' };
export const EFFICIENCY = from(units.RATIO, 0.1, 1);
export const INRUSH_FACTOR = from(units.RATIO, 1, 100);

/**
 * Whether a bare number is per cent. Under a heading with %, a small one is still a fraction: that is how Excel holds
 * a cell shown as 85 %. An efficiency cannot be above 1, so it needs no such heading.
 */
export function meansPercent(number: number, statedUnit: string, isEfficiency: boolean): boolean {
  return isEfficiency ? number > 1 : statedUnit === "%" && number > 3;
}

export const WEIGHT = from(units.RATIO, 0, 100);
export const PROBABILITY = from(units.RATIO, 0, 1);
export const DIFFERENCE_FACTOR = positive(units.RATIO, 2);

export const MODE = whole(1, 5);
export const CELL_COUNT = whole(1, 1000);
export const CELLS_PER_UNIT = whole(1, 24);
export const CELL_TYPES = whole(1, LIMITS.catalogueRows);
export const STRINGS = whole(1, 10);
export const REPEATS = whole(1, 1000);
export const QUANTITY = whole(1, 100_000);
export const PLATES = whole(1, 100);
export const STEP = whole(1, 1000);
export const POPULATION = whole(4, 10_000);
export const GENERATIONS = whole(1, 10_000);
export const SEED = whole(0, 2 ** 32 - 1);

import { BATTERY_TYPES } from "../../sizing/chemistry";
import { CONVENTIONAL_AGING, CONVENTIONAL_MARGIN } from "../../sizing/sections";
import { TABLE_RATED_CELSIUS } from "../../sizing/temperature";
import type { Range } from "./quantity";
import * as ranges from "./ranges";

export interface ParameterSpec {
  group: string;
  description: string;
  /** A number in this range, one of these words with the first as the default, or a short text of the user's own. */
  accepts: Range | readonly string[] | { mostLetters: number; example: string };
  default?: number;
  /** The word for "not set", where the parameter is optional and has no default value. */
  unset?: string;
}

type Row = readonly [description: string, accepts: ParameterSpec["accepts"], otherwise?: number | string];

function group<Symbol extends string>(name: string, rows: Record<Symbol, Row>): Record<Symbol, ParameterSpec> {
  const specs = Object.entries<Row>(rows).map(([symbol, [description, accepts, otherwise]]) => {
    const fallback = typeof otherwise === "string" ? { unset: otherwise } : { default: otherwise };
    return [symbol, { group: name, description, accepts, ...fallback }];
  });
  return Object.fromEntries(specs);
}

/** The symbols are public interface. The defaults are the paper's method. */
export const PARAMETERS = {
  ...group("Voltages", {
    Udc_min: ["Lowest system voltage", ranges.SYSTEM_VOLTS],
    Udc_max: ["Highest system voltage", ranges.SYSTEM_VOLTS],
    Uc_min: ["Cell voltage at the end of discharge", ranges.END_VOLTS],
    Uc_max: ["Cell voltage on charge", ranges.CHARGE_VOLTS],
    U_drop: ["Cable drop", ranges.DROP_VOLTS, 0],
  }),
  ...group("Random load", {
    I_R: ["Random load", ranges.AMPERES, 0],
    t_R: ["Its duration", ranges.MINUTES, 1],
    n_rep: ["Its repeats", ranges.REPEATS, 1],
  }),
  ...group("Ranges", {
    t_aut_min: ["Shortest autonomy", ranges.AUTONOMY_MINUTES],
    t_aut_max: ["Longest autonomy", ranges.AUTONOMY_MINUTES],
    theta_min: ["Coldest room", ranges.AIR_CELSIUS],
    theta_max: ["Warmest room", ranges.AIR_CELSIUS],
  }),
  ...group("Battery", {
    SL: ["Service life", ranges.LIFE_YEARS],
    K_a: ["Aging factor", ranges.SURCHARGE, CONVENTIONAL_AGING],
    theta_rated: ["Temperature of the cells' rating", ranges.RATED_CELSIUS, TABLE_RATED_CELSIUS],
    type: ["Type: vented, vrla or nicd", Object.keys(BATTERY_TYPES)],
    cells_per_unit: ["Cells in one block", ranges.CELLS_PER_UNIT, 1],
    strings_max: ["Most parallel strings", ranges.STRINGS, 1],
  }),
  ...group("House rules", {
    K_dm_min: ["Least design margin", ranges.SURCHARGE, 1],
    theta_size: ["Size for a room no warmer than", ranges.AIR_CELSIUS, "set point"],
    n_c_fixed: ["Standard cell count", ranges.CELL_COUNT, "free"],
    end_voltage: ["End voltage: fixed or system", ["fixed", "system"]],
    U_check: ["Lowest voltage: warn or require", ["warn", "require"]],
  }),
  ...group("Life and money", {
    K_half: ["Heat that halves the life", ranges.HALVING_KELVIN, "off"],
    i_disc: ["Interest a year", ranges.INTEREST, 0],
  }),
  ...group("Hard limits", {
    R_min: ["Least reliability", ranges.RELIABILITY, 0],
    Q_air_limit: ["Most airflow on boost charge", ranges.AIRFLOW, "none"],
  }),
  ...group("Maintenance", {
    C_ins: ["Cost of an inspection", ranges.COST],
    C_rev: ["Cost of a revision", ranges.COST],
    C_ct: ["Cost of a capacity test", ranges.COST],
  }),
  ...group("Room", {
    H_ext: ["Heat loss to the outdoors", ranges.HEAT_LOSS],
    H_adj: ["Heat loss to adjacent rooms", ranges.HEAT_LOSS],
    theta_adj: ["Temperature of adjacent rooms", ranges.AIR_CELSIUS],
    COP: ["HVAC coefficient of performance", ranges.COP],
    c_e: ["Price of electricity", ranges.ENERGY_PRICE],
  }),
  ...group("Charger", {
    t_charge: ["Recharge time", ranges.RECHARGE_MINUTES, 480],
    I_other: ["Non-continuous load on the charger", ranges.AMPERES, 0],
    I_standing: ["Standing load on the charger", ranges.DISCHARGE_AMPERES, "derived"],
    K_charger: ["Charger factor", ranges.SURCHARGE, 1],
  }),
  ...group("Short circuit", {
    R_circuit: ["Resistance of links and cables", ranges.CIRCUIT_MILLIOHMS, 0],
  }),
  ...group("Objective", {
    goal: ["Goal: weights or cheapest", ["weights", "cheapest"]],
    alpha_1: ["Weight of autonomy", ranges.WEIGHT, 0.25],
    alpha_2: ["Weight of cost", ranges.WEIGHT, 0.25],
    alpha_3: ["Weight of reliability", ranges.WEIGHT, 0.25],
    alpha_4: ["Weight of airflow", ranges.WEIGHT, 0.25],
    C_min: ["Cost a year that scores 0", ranges.COST, "derived"],
    C_max: ["Cost a year that scores 1", ranges.PRICE, "derived"],
    Q_air_max: ["Airflow that scores 0.99", ranges.AIRFLOW, 100],
  }),
  ...group("Search", {
    NP: ["Population", ranges.POPULATION, 50],
    F: ["Difference factor", ranges.DIFFERENCE_FACTOR, 0.6],
    CR: ["Crossover", ranges.PROBABILITY, 0.7],
    iter_max: ["Most generations", ranges.GENERATIONS, 50],
    epsilon: ["Spread at which the search stops", ranges.PROBABILITY, 1e-6],
    seed: ["Random seed", ranges.SEED, 1],
  }),
  ...group("Renewal of a fleet", {
    growth: ["Growth of the loads a year", ranges.LOAD_GROWTH, 0],
    year: ["The present year", ranges.CALENDAR_YEAR, "this year"],
  }),
  ...group("Report", {
    currency: ["Currency of all prices", { mostLetters: 12, example: "EUR" }, "none"],
    units: ["Units shown: SI or US", ["SI", "US"]],
  }),
  ...group("Sizing and checking", {
    K_dm: ["Design margin", ranges.SURCHARGE, CONVENTIONAL_MARGIN],
  }),
  ...group("DC system", {
    U_diode: ["Drop of the diodes on charge", ranges.DROP_VOLTS, 0],
    I_k_charger: ["Fault current of the charger", ranges.AMPERES, "derived"],
  }),
  ...group("Bids and purchases", {
    C_install: ["Cost to install a battery", ranges.COST, 0],
  }),
  ...group("Programme", {
    horizon: ["Years of the programme", ranges.HORIZON_YEARS, 10],
    budget: ["Budget a year", ranges.PRICE, "none"],
    escalation: ["Rise of the prices a year", ranges.INTEREST, 0],
    types_max: ["Most cell types to buy", ranges.CELL_TYPES, "all"],
  }),
};

export type ParameterSymbol = keyof typeof PARAMETERS;

export const SYMBOLS = Object.keys(PARAMETERS) as ParameterSymbol[];
/** Those that may differ from battery to battery. A fleet has one currency, one system of units and one programme. */
export const CALCULATION_SYMBOLS = SYMBOLS.filter(
  (symbol) => !["Report", "Programme"].includes(PARAMETERS[symbol].group),
);
/** Those that a sizing, a check or a plan can depend on. Only the optimiser reads the others. */
export const CONVENTIONAL_SYMBOLS = SYMBOLS.filter(
  (symbol) => !["Maintenance", "Room", "Objective", "Search"].includes(PARAMETERS[symbol].group),
);

export const WEIGHT_SYMBOLS = ["alpha_1", "alpha_2", "alpha_3", "alpha_4"] as const;

export function unitOf(symbol: ParameterSymbol): string {
  const { accepts } = PARAMETERS[symbol];
  return "dimension" in accepts ? accepts.dimension.unit : "";
}

/** What holds when the parameter is not given; undefined if it must be. */
export function defaultOf(symbol: ParameterSymbol): number | string | undefined {
  const { accepts, default: value, unset } = PARAMETERS[symbol];
  return Array.isArray(accepts) ? accepts[0] : (value ?? unset);
}

/** "Udc_min (lowest system voltage)". */
export function describeSymbol(symbol: ParameterSymbol): string {
  return `${symbol} (${PARAMETERS[symbol].description.toLowerCase()})`;
}

import type { Block } from "./block";
import * as forms from "./forms";

/** One kind of input table. Its name is also its flag, as in `--duty`, and its prefix in a map row. */
export interface TableEntry {
  definedName: string;
  /** On its card in the pane. */
  title: string;
  /** One line of help, for the card and the flag. */
  holds: string;
  /** The layouts in which it is read with no guess. Pointing turns any other into one of these. */
  forms: readonly forms.Form[];
}

/** Every input table. Its reader stands in `study/sources.ts`. The names and the defined names are public interface. */
export const TABLES = {
  parameters: {
    definedName: "LAB_Parameters",
    title: "Parameters",
    holds: "Rows of symbol and value, such as Udc_min and 188.",
    forms: [forms.PARAMETERS_FORM],
  },
  duty: {
    definedName: "LAB_Duty",
    title: "Duty",
    holds: "Rows of amperes and minutes, or a load list.",
    forms: [forms.LOADS_FORM, forms.PERIODS_FORM],
  },
  catalogue: {
    definedName: "LAB_Catalogue",
    title: "Catalogue",
    holds: "Rows of capacity, price and, if you like, model.",
    forms: [forms.CATALOGUE_FORM, forms.PRICES_FORM],
  },
  outdoor: {
    definedName: "LAB_Outdoor",
    title: "Outdoor year",
    holds: "A column of temperatures. An unconditioned room needs none.",
    forms: [forms.WEATHER_FORM],
  },
  curve: {
    definedName: "LAB_Curve",
    title: "Curve",
    holds: "Optional: a maker's table, or rows of minutes and Kt. Without it, Kt is generic.",
    forms: [forms.MAKER_FORM, forms.KT_FORM],
  },
  fleet: {
    definedName: "LAB_Fleet",
    title: "Fleet",
    holds: "Columns Name, Continuous load (A), Installed (Ah) and any symbols.",
    forms: [forms.FLEET_FORM],
  },
  batteries: {
    definedName: "LAB_Batteries",
    title: "Batteries",
    holds: "One row a battery: its model or capacity, its cells, and its age if you know it.",
    forms: [forms.BATTERIES_FORM],
  },
  cases: {
    definedName: "LAB_Cases",
    title: "Cases",
    holds: "Optional: one row a case, with its battery, the boards that it feeds, and the events.",
    forms: [forms.CASES_FORM],
  },
  feeders: {
    definedName: "LAB_Feeders",
    title: "Feeders",
    holds: "Optional: one row a cable to a board, with its fuse or breaker.",
    forms: [forms.FEEDERS_FORM],
  },
  log: {
    definedName: "LAB_Log",
    title: "Test log",
    holds: "Rows of time, current and the battery's voltage. Each cell or block may have a column too.",
    forms: [forms.LOG_FORM],
  },
} as const satisfies Record<string, TableEntry>;

export type InputTable = keyof typeof TABLES;

export const INPUT_TABLES = Object.keys(TABLES) as InputTable[];

/** The tables of a DC system with several batteries or boards. A study needs neither. */
export const SYSTEM_TABLES = ["cases", "feeders"] as const satisfies InputTable[];

/** The tables that describe one substation. The others list many. */
export const BLOCK_NAMES = ["parameters", "duty", "catalogue", "outdoor", "curve", ...SYSTEM_TABLES] as const;

export type BlockName = (typeof BLOCK_NAMES)[number];

/** The ranges or files that a door has read. */
export type Blocks = Partial<Record<InputTable, Block>>;

/** Those of the input tables, of the map, and of the two places for results. */
export const DEFINED_NAMES = {
  ...(Object.fromEntries(INPUT_TABLES.map((name) => [name, TABLES[name].definedName])) as Record<InputTable, string>),
  result: "LAB_Result",
  fleetResult: "LAB_FleetResult",
  map: "LAB_Map",
};

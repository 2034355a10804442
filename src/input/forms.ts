import type { Meaning } from "./meanings";

// The standard forms: fixed headings, and one row for each thing. The headings are public interface.

export interface FormColumn {
  heading: string;
  meaning: Meaning;
  /**
   * `filled`: the form needs this heading, and a value in every row. `headed`: it needs the heading. `usual`: the
   * templates have it. `extra`: it may be added.
   */
  use: "filled" | "headed" | "usual" | "extra";
  isText?: boolean;
  /** All that a cell may hold, if that is a short list. */
  words?: readonly string[];
  /** In a source, a blank cell repeats the one before it. */
  repeats?: boolean;
  /** It may stand many times, with another number in its heading each time. Pointing leaves it out. */
  isNumbered?: boolean;
}

export interface Form {
  title: string;
  /** For a table with several forms: what tells this one from the others. */
  holds?: string;
  columns: readonly FormColumn[];
  /** Pointing makes a row of each cell that is selected for this column. Without it, the form has no pointing. */
  main?: Meaning;
  /** A row whose main cell is 0 stands for nothing. */
  skipsZeros?: boolean;
  /** Its rows follow one another in time, so none may be missing. */
  isSequence?: boolean;
  /** Any parameter's symbol may head a further column. */
  takesSymbols?: boolean;
  /** The table has no other layout. So a heading may state another unit, and the rows need hold no number. */
  isOnlyLayout?: boolean;
}

function numbers(heading: string, meaning: Meaning, use: FormColumn["use"]): FormColumn {
  return { heading, meaning, use };
}

function text(heading: string, meaning: Meaning, use: FormColumn["use"], words?: readonly string[]): FormColumn {
  return { heading, meaning, use, isText: true, words };
}

export const PARAMETERS_FORM: Form = {
  title: "Parameters",
  columns: [
    text("Parameter", "ignore", "usual"),
    text("Symbol", "symbol", "filled"),
    numbers("Value", "value", "filled"),
    text("Unit", "unit", "usual"),
    text("Remark", "ignore", "usual"),
  ],
};

export const LOADS_FORM: Form = {
  title: "Loads",
  holds: "Each row is a load. Loads that run at the same time add up.",
  main: "value",
  skipsZeros: true,
  columns: [
    text("Name", "name", "headed"),
    numbers("Value", "value", "filled"),
    text("Unit", "unit", "filled", ["A", "mA", "W", "kW", "ohm"]),
    numbers("Quantity", "quantity", "usual"),
    numbers("Start (min)", "start", "headed"),
    numbers("Duration (min)", "duration", "usual"),
    numbers("Step", "step", "usual"),
    numbers("End (min)", "end", "extra"),
    text("Kind", "kind", "extra", ["continuous", "momentary", "random"]),
    numbers("Factor", "factor", "extra"),
    numbers("Efficiency", "efficiency", "extra"),
    numbers("Inrush", "inrush", "extra"),
    numbers("Inrush factor", "inrush factor", "extra"),
    numbers("Cable length (m)", "cable length", "extra"),
    numbers("Cross section (mm²)", "cable section", "extra"),
    numbers("Parallel cables", "parallel cables", "extra"),
    numbers("Min voltage (V)", "lowest voltage", "extra"),
    text("Board", "board", "extra"),
    text("Event", "event", "extra"),
    text("Tag", "tag", "extra"),
  ],
};

export const PERIODS_FORM: Form = {
  title: "Periods",
  holds: "Each row is the whole current for some time. The rows follow one another.",
  main: "amperes",
  isSequence: true,
  columns: [
    text("Duty, in order of time", "name", "usual"),
    numbers("Current (A)", "amperes", "filled"),
    numbers("Duration (min)", "duration", "filled"),
    text("Kind", "kind", "extra", ["random", "pause"]),
  ],
};

export const CATALOGUE_FORM: Form = {
  title: "Catalogue",
  holds: "Each row is a cell or a block with its capacity.",
  main: "capacity",
  columns: [
    numbers("Capacity (Ah)", "capacity", "filled"),
    numbers("Price", "price", "usual"),
    text("Model", "model", "usual"),
    numbers("Resistance (mΩ)", "resistance", "extra"),
    numbers("Cells per block", "cells", "extra"),
  ],
};

export const PRICES_FORM: Form = {
  title: "Price list",
  holds: "Each row is a model and its price. The maker's table gives the capacities.",
  main: "price",
  columns: [text("Model", "model", "filled"), numbers("Price", "price", "filled")],
};

export const WEATHER_FORM: Form = {
  title: "Weather",
  main: "temperature",
  columns: [numbers("Temperature (°C)", "temperature", "filled")],
};

export const MAKER_UNITS = ["A", "Ah", "Kt", "1/Kt"] as const;

export const MAKER_FORM: Form = {
  title: "Maker's table",
  holds: "Amperes or Ah by time and end voltage. A table of watts cannot be used.",
  main: "value",
  skipsZeros: true,
  columns: [
    { ...text("Model", "model", "usual"), repeats: true },
    numbers("Capacity (Ah)", "capacity", "usual"),
    { ...numbers("End voltage (V)", "end voltage", "filled"), repeats: true },
    numbers("Time (min)", "duration", "filled"),
    numbers("Value", "value", "filled"),
    text("Unit", "unit", "filled", MAKER_UNITS),
    numbers("Cells per block", "cells", "usual"),
    numbers("Tt", "tt", "extra"),
    numbers("Resistance (mΩ)", "resistance", "extra"),
    numbers("Positive plates", "positive plates", "extra"),
  ],
};

export const KT_FORM: Form = {
  title: "Kt",
  holds: "One factor for each time, for cells of any size.",
  main: "kt",
  columns: [
    numbers("Time (min)", "duration", "filled"),
    numbers("Kt (h)", "kt", "filled"),
    numbers("Tt", "tt", "extra"),
  ],
};

const AGE = [
  numbers("Commissioned", "commissioned", "usual"),
  numbers("Test year", "test year", "usual"),
  numbers("Tested (%)", "tested", "usual"),
  numbers("Tested (Ah)", "tested", "extra"),
];
const WIRING = [numbers("Cells", "cells", "usual"), numbers("Strings", "strings", "usual")];

export const BATTERIES_FORM: Form = {
  title: "Batteries",
  main: "name",
  takesSymbols: true,
  columns: [
    text("Name", "name", "filled"),
    text("Model", "model", "usual"),
    numbers("Capacity (Ah)", "capacity", "usual"),
    ...WIRING,
    ...AGE,
    numbers("Price", "price", "usual"),
    text("Duty", "duty", "usual"),
    text("Curve", "curve", "usual"),
    numbers("Continuous load (A)", "amperes", "extra"),
  ],
};

export const FLEET_FORM: Form = {
  title: "Fleet",
  main: "name",
  takesSymbols: true,
  columns: [
    text("Name", "name", "filled"),
    numbers("Continuous load (A)", "amperes", "filled"),
    numbers("Installed (Ah)", "capacity", "usual"),
    text("Installed model", "model", "usual"),
    ...AGE,
    ...WIRING,
  ],
};

export const CASES_FORM: Form = {
  title: "Cases",
  isOnlyLayout: true,
  columns: [
    text("Name", "name", "filled"),
    text("Battery", "battery", "usual"),
    text("Boards", "board", "usual"),
    text("Events", "event", "usual"),
    numbers("t_aut_max", "t_aut_max", "usual"),
    numbers("theta_min", "theta_min", "usual"),
    text("Remark", "ignore", "extra"),
  ],
};

export const FEEDERS_FORM: Form = {
  title: "Feeders",
  main: "name",
  isOnlyLayout: true,
  columns: [
    text("Name", "name", "filled"),
    text("From", "from", "filled"),
    numbers("Length (m)", "cable length", "filled"),
    numbers("Section (mm²)", "cable section", "filled"),
    text("Device", "device", "usual"),
    numbers("Rating (A)", "rating", "usual"),
    numbers("Breaking capacity (kA)", "breaking capacity", "usual"),
    numbers("Holds (A)", "holds", "usual"),
    numbers("Trips (A)", "trips", "usual"),
    numbers("Ampacity (A)", "ampacity", "usual"),
    numbers("Selective to (A)", "selective to", "usual"),
    numbers("Parallel cables", "parallel cables", "extra"),
    text("Remark", "ignore", "extra"),
  ],
};

export const LOG_FORM: Form = {
  title: "Test log",
  main: "time",
  isOnlyLayout: true,
  columns: [
    numbers("Time (min)", "time", "filled"),
    numbers("Current (A)", "amperes", "filled"),
    numbers("Voltage (V)", "voltage", "usual"),
    { ...numbers("Cell 1", "cell voltage", "usual"), isNumbered: true },
    { ...numbers("Block 1", "cell voltage", "extra"), isNumbered: true },
    text("Date", "date", "extra"),
    text("Temperature", "ignore", "extra"),
    text("Remark", "ignore", "extra"),
  ],
};

/** Starts the line by which a pointed table says that it no longer covers its source. */
export const POINT_AGAIN = "Point at the table again:";

/** Those of its template. */
export function headingsOf({ columns }: Form): string[] {
  return columns.filter(({ use }) => use !== "extra").map(({ heading }) => heading);
}

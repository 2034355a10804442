import {
  BATTERIES_FORM,
  CASES_FORM,
  FEEDERS_FORM,
  headingsOf,
  LOADS_FORM,
  LOG_FORM,
  MAKER_FORM,
  PARAMETERS_FORM,
} from "../../input/forms";
import { TABLES } from "../../input/tables";
import { PARAMETERS, unitOf, type ParameterSymbol } from "../../input/values/parameter-list";
import { LIMITS } from "../../input/values/ranges";
import { CONVENTIONAL_AGING, CONVENTIONAL_MARGIN } from "../../sizing/sections";
import { BASIC_SYMBOLS } from "../../study/needs";
import { STYLES, type SheetPlan } from "../sheet-plan";
import type { Value } from "../table";
import { FIRST_ROW, putHeader, putInputs, titledSheet, type FreeName } from "./common";

// The least that a check or a sizing needs. These sheets hold no value, so none can slip into a result.

const SYMBOLS = [...BASIC_SYMBOLS, "K_dm", "SL"] as const satisfies ParameterSymbol[];

const REMARKS: Partial<Record<ParameterSymbol, string>> = {
  Udc_min: "The lowest voltage at which the loads still work.",
  Udc_max: "The highest voltage that the loads allow.",
  Uc_min: "For one cell, from the maker's data.",
  Uc_max: "For one cell, at the highest charge voltage.",
  t_aut_max: "The outage that the battery must carry, in minutes.",
  theta_min: "The battery is judged at this temperature.",
  K_dm: `Optional. Blank means ${CONVENTIONAL_MARGIN}. The aging factor K_a, ${CONVENTIONAL_AGING} unless you give it, comes on top.`,
  SL: "Needed only for a battery with a year commissioned.",
};

const SPARE_PARAMETERS = 12;

interface BlankList {
  title: string;
  help: string;
  headings: readonly string[];
  widths: readonly number[];
  /** Any other column holds numbers, and aligns right. */
  left: readonly number[];
  centre?: readonly number[];
  rows: number;
}

const LISTS = {
  duty: {
    title: "Loads",
    help: "One row a load. Unit: A, W, kW or ohm. Start: minutes, end or random. A blank duration runs to the end.",
    headings: headingsOf(LOADS_FORM),
    widths: [30, 10, 8, 10, 12, 15, 8],
    left: [0],
    centre: [2],
    rows: 200,
  },
  batteries: {
    title: "Batteries",
    help: "One row a battery. Give its model or the capacity of one cell, and its cells in series. Under Duty or Curve, you may name a sheet with the row's own table.",
    headings: headingsOf(BATTERIES_FORM),
    widths: [22, 16, 14, 8, 9, 17, 11, 12, 9, 14, 14],
    left: [0, 1],
    centre: [9, 10],
    rows: 200,
  },
  catalogue: {
    title: "Catalogue",
    help: "The cells on offer, one in each row. Name the models to match them to a maker's table.",
    headings: ["Model", "Capacity (Ah)"],
    widths: [22, 15],
    left: [0],
    rows: 60,
  },
  curve: {
    title: "Curve",
    help: "One row for each value of the maker's table. Unit: A, Ah, Kt or 1/Kt. Leave Cells per block blank for single cells.",
    headings: headingsOf(MAKER_FORM),
    widths: [22, 15, 17, 12, 10, 8, 16],
    left: [0],
    centre: [5],
    rows: 500,
  },
  cases: {
    title: "Cases",
    help: "One row a case. Separate several boards or events with commas. Blank: any battery, all boards, no event, and the study's outage and room.",
    headings: headingsOf(CASES_FORM),
    widths: [32, 18, 22, 22, 12, 12],
    left: [0, 1, 2, 3],
    rows: LIMITS.cases,
  },
  feeders: {
    title: "Feeders",
    help: "One row a cable, named after the board that it feeds. Device: B, C, D or gG. For any other, give Holds and Trips.",
    headings: headingsOf(FEEDERS_FORM),
    widths: [20, 18, 12, 15, 9, 11, 23, 11, 11, 14, 17],
    left: [0, 1],
    centre: [4],
    rows: 200,
  },
  log: {
    title: "Test log",
    help: "One row a reading. For a longer log, or for more cells, paste it on any sheet under these headings. Then select it and press Use selection.",
    headings: [...headingsOf(LOG_FORM), ...Array.from({ length: 23 }, (_, index) => `Cell ${index + 2}`)],
    widths: [12, 12, 12, ...Array<number>(24).fill(8)],
    left: [],
    rows: 200,
  },
} satisfies Record<string, BlankList>;

export type BlankTable = "parameters" | keyof typeof LISTS;

export function hasBlankSheet(name: string): name is BlankTable {
  return name === "parameters" || name in LISTS;
}

export function blankSheet(name: BlankTable, freeName: FreeName): SheetPlan {
  if (name === "parameters") return parametersSheet(freeName(TABLES.parameters.title));
  return listSheet(name, freeName);
}

/** With these rows in it, and with these changes to the blank sheet. */
export function listSheet(
  name: keyof typeof LISTS,
  freeName: FreeName,
  filled: readonly (readonly Value[])[] = [[]],
  changes: Partial<BlankList> = {},
): SheetPlan {
  const { title, help, headings, widths, left, centre, rows }: BlankList = { ...LISTS[name], ...changes };
  const sheet = titledSheet(freeName(title), widths, title, help);
  const area = putInputs(sheet, { row: FIRST_ROW, column: 0, rows }, headings, filled);
  headings.forEach((_, column) => {
    const style = left.includes(column) ? STYLES.left : centre?.includes(column) ? STYLES.centre : STYLES.right;
    sheet.look({ ...area, column, columns: 1 }, { style });
  });
  sheet.plan.bindings[name] = area;
  return sheet.plan;
}

export function parametersSheet(name: string, values?: Partial<Record<ParameterSymbol, number>>): SheetPlan {
  const lead = values ? "The values are invented." : "Fill in the first six values.";
  const help = `${lead} Any other parameter can go in a spare row, by its symbol.`;
  const symbols = [...new Set([...SYMBOLS, ...(Object.keys(values ?? {}) as ParameterSymbol[])])];
  const sheet = titledSheet(name, [36, 14, 10, 8, 82], TABLES.parameters.title, help);
  const headings = headingsOf(PARAMETERS_FORM);
  const header = putHeader(sheet, FIRST_ROW, 0, headings, (index) => index !== 2);
  for (const symbol of symbols)
    sheet.add([PARAMETERS[symbol].description, symbol, values?.[symbol] ?? "", unitOf(symbol), REMARKS[symbol] ?? ""]);
  const given = { row: FIRST_ROW + 1, rows: symbols.length, columns: 1 };
  const rows = 1 + symbols.length + SPARE_PARAMETERS;
  sheet.look({ row: sheet.nextRow, rows: SPARE_PARAMETERS, column: 1, columns: 3 }, { style: STYLES.input });
  sheet.look({ ...given, column: 2, rows: rows - 1 }, { style: { ...STYLES.input, ...STYLES.right } });
  sheet.look({ ...header, column: 3, columns: 1, rows }, { style: STYLES.centre });
  sheet.look({ ...given, column: 4 }, { style: STYLES.note });
  sheet.plan.bindings.parameters = { ...header, rows, columns: 4 };
  return sheet.plan;
}

import {
  BATTERIES_FORM,
  CASES_FORM,
  CATALOGUE_FORM,
  FEEDERS_FORM,
  headingsOf,
  LOADS_FORM,
  LOG_FORM,
  POINT_AGAIN,
} from "../../input/forms";
import type { InputTable } from "../../input/tables";
import { LIMITS } from "../../input/values/ranges";
import type { JobName } from "../../study/job-names";
import { areaAddress, SheetBuilder, STYLES, type SheetPlan } from "../sheet-plan";
import type { Value } from "../table";
import { bindTable, FIRST_ROW, printAll, putInputs, titledSheet, type FreeName } from "./common";
import { fleetSheet } from "./fleet";
import { outdoorSheet } from "./imported";
import { newParametersSheet } from "./parameters";

// The sheets of a new study. They hold no load, price or weather, so none can slip into a result.

export interface BlankList {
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
    headings: [...headingsOf(LOADS_FORM), "Tag"],
    widths: [30, 10, 8, 10, 12, 15, 8, 14],
    left: [0],
    centre: [2, 7],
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
    help: "One row for each cell on offer, with the price of one. Name the models as the maker's table does.",
    headings: headingsOf(CATALOGUE_FORM),
    widths: [15, 11, 22],
    left: [],
    centre: [2],
    rows: 60,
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

/** With the other tables, it stays under the 10,000 cells that Excel on the web may allow a formula. */
const MAKER_AREA = { row: 0, column: 0, rows: 240, columns: 30 };

/** A year of readings every five minutes. */
const WEATHER_ROWS = 110_000;

export function blankSheet(table: InputTable, job: JobName, freeName: FreeName): SheetPlan {
  if (table === "parameters") return newParametersSheet(freeName("Parameters"), job);
  if (table === "curve") return makerSheet(freeName("Maker table"));
  if (table === "outdoor") return blankWeatherSheet(freeName("Weather"));
  if (table === "fleet") return fleetSheet(freeName("Fleet"));
  return listSheet(table, freeName);
}

/** It has no title and no headings. The table is pasted as the maker prints it, and its own titles are read too. */
function yellowSheet(name: string): SheetBuilder {
  const sheet = new SheetBuilder(name, [18, ...Array<number>(MAKER_AREA.columns - 1).fill(10)]);
  sheet.look(MAKER_AREA, { style: { fill: STYLES.input.fill, box: STYLES.input.box } });
  sheet.plan.print = { rows: MAKER_AREA.rows, breaksBefore: [] };
  return sheet;
}

/** For a file, which a script may fill in. It has no formula, and no LAB formula limits its range. */
export function wideMakerSheet(name: string): SheetPlan {
  return { ...yellowSheet(name).plan, bindings: { curve: { ...MAKER_AREA, rows: 100_000, columns: 700 } } };
}

function makerSheet(name: string): SheetPlan {
  const sheet = yellowSheet(name);
  // A table that is cut off could lose its notes or its longest times. Every reader refuses it while this text shows.
  const { rows, columns } = MAKER_AREA;
  const beyond = [
    { row: rows, column: 0, rows: 10_000, columns },
    { row: 0, column: columns, rows: 10_000, columns: 200 },
  ].map(areaAddress);
  const alarm = `${POINT_AGAIN} it reaches beyond ${areaAddress(MAKER_AREA)}. Or import its file, or paste fewer models.`;
  sheet.put(rows - 1, 0, [[{ formula: `=IF(COUNTA(${beyond.join(",")})>0,"${alarm}","")`, value: "" }]]);
  sheet.plan.bindings.curve = MAKER_AREA;
  return sheet.plan;
}

function blankWeatherSheet(name: string): SheetPlan {
  const plan = outdoorSheet(
    name,
    [["Temperature (°C)"]],
    "Paste a year of readings below. Needed only if H_ext is above 0.",
  );
  const readings = { row: FIRST_ROW + 1, column: 0, columns: 1 };
  plan.looks.push({ ...readings, rows: plan.print!.rows - readings.row, style: STYLES.input });
  return { ...plan, bindings: { outdoor: { ...readings, rows: WEATHER_ROWS } } };
}

/** With these rows in it, and with these changes to the blank sheet. */
export function listSheet(
  table: keyof typeof LISTS,
  freeName: FreeName,
  filled?: readonly (readonly Value[])[],
  changes: Partial<BlankList> = {},
): SheetPlan {
  return tableSheet(table, { ...LISTS[table], ...changes }, freeName, filled);
}

export function tableSheet(
  table: InputTable,
  { title, help, headings, widths, left, centre, rows }: BlankList,
  freeName: FreeName,
  filled: readonly (readonly Value[])[] = [[]],
): SheetPlan {
  const sheet = titledSheet(freeName(title), widths, title, help);
  const area = putInputs(sheet, { row: FIRST_ROW, column: 0, rows }, headings, filled);
  headings.forEach((_, column) => {
    const style = left.includes(column) ? STYLES.left : centre?.includes(column) ? STYLES.centre : STYLES.right;
    sheet.look({ ...area, column, columns: 1 }, { style });
  });
  bindTable(sheet, table, area);
  return printAll(sheet, area);
}

import { figure, shownText, widthOf, type Block } from "../../input/block";
import { headingsOf, WEATHER_FORM } from "../../input/forms";
import type { Weather } from "../../input/read/weather";
import { LONGEST_CELL } from "../../input/safe-text";
import { largest } from "../../sizing/numeric";
import { SheetBuilder, STYLES, type SheetPlan } from "../sheet-plan";
import { decimals, type Value } from "../table";
import { FIRST_ROW, printAll, titledSheet } from "./common";

/** A whole year would take some 190 pages. */
const PRINTED_READINGS = 36;

/** `cells` are a heading and a column of readings. */
export function outdoorSheet(name: string, cells: readonly Value[][], origin: string): SheetPlan {
  const sheet = titledSheet(name, [48], "Outdoor temperatures", origin);
  const area = sheet.put(FIRST_ROW, 0, cells);
  sheet.look({ ...area, rows: 1 }, { style: { ...STYLES.header, ...STYLES.right } });
  sheet.look(area, { format: decimals(1) });
  sheet.plan.bindings.outdoor = area;
  sheet.put(FIRST_ROW - 1, 0, [[`Only the first ${PRINTED_READINGS} readings are printed.`]], STYLES.note);
  return printAll(sheet, { ...area, rows: 1 + PRINTED_READINGS });
}

/** One column in °C. The heading keeps the step and the gaps keep a mark, so that the warnings outlive the import. */
export function weatherSheet(
  name: string,
  fileName: string,
  { celsius, gaps, stepMinutes, source }: Weather,
): SheetPlan {
  const step = stepMinutes ? `, every ${figure(stepMinutes)} min` : "";
  const cells: Value[][] = [[`${headingsOf(WEATHER_FORM)[0]}${step}`]];
  let gap = 0;
  for (let index = 0; index <= celsius.length; index++) {
    for (; gaps[gap] === index; gap++) cells.push(["missing"]);
    if (index < celsius.length) cells.push([celsius[index]]);
  }
  return outdoorSheet(name, cells, `From ${fileName}, column "${source.label}".`);
}

/** The binding reaches this far past an imported table, so that a row or a column typed beside it is read too. */
const SPARE = { rows: 50, columns: 4 };

/** A file's cells as they are. In `nameColumns`, a number stays as it was written: 1.10 is not 1.1. */
export function fileSheet(
  name: string,
  block: Block,
  binding: keyof SheetPlan["bindings"],
  nameColumns: readonly number[],
): SheetPlan {
  const cells = block.cells.map((line, row) =>
    line.map((value, column) => {
      const text = shownText({ block, row, column }, LONGEST_CELL);
      return typeof value === "number" && (text === String(value) || !nameColumns.includes(column)) ? value : text;
    }),
  );
  const widths = Array.from({ length: widthOf(block) }, (_, column) => {
    const lengths = cells
      .slice(0, 200)
      .map((row) => (row.filter(Boolean).length > 1 ? String(row[column] ?? "").length : 0));
    return Math.min(Math.max(largest(lengths) + 2, 9), 40);
  });
  const sheet = new SheetBuilder(name, widths);
  const area = sheet.put(0, 0, cells);
  sheet.plan.bindings[binding] = { ...area, rows: area.rows + SPARE.rows, columns: area.columns + SPARE.columns };
  return sheet.plan;
}

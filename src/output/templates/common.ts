import { VERDICTS } from "../../assess/verdict";
import { DEFINED_NAMES, TABLES, type InputTable } from "../../input/tables";
import { LIMITS } from "../../input/values/ranges";
import { LiveSheet } from "../live/live-sheet";
import {
  areaAddress,
  OUT_OF_DATE,
  STYLES,
  type Alert,
  type Area,
  type Formula,
  type SheetBuilder,
  type SheetPlan,
} from "../sheet-plan";
import { padded, type Value } from "../table";
import { VERDICT_TONES } from "../verdict";

/** Turns a wished-for sheet name into one that the workbook does not have yet. */
export type FreeName = (wished: string) => string;

/** Below the title, its line of help and a blank row. */
export const FIRST_ROW = 3;

const HELP_ROW = 1;

export function titledSheet(name: string, columnWidths: readonly number[], title: string, help: string): LiveSheet {
  const sheet = new LiveSheet(name, columnWidths);
  sheet.add([title], STYLES.title);
  sheet.add([help], STYLES.note);
  return sheet;
}

/** Headings of numbers align right, as the numbers do. */
export function putHeader(
  sheet: SheetBuilder,
  row: number,
  column: number,
  headings: readonly string[],
  isText: (index: number) => boolean,
): Area {
  const area = sheet.put(row, column, [headings], STYLES.header);
  headings.forEach((_, index) => {
    sheet.look(
      { row, column: column + index, rows: 1, columns: 1 },
      { style: isText(index) ? STYLES.left : STYLES.right },
    );
  });
  return area;
}

/** A header over input cells, with spare rows. Returns the whole, header included. */
export function putInputs(
  sheet: SheetBuilder,
  { row, column, rows }: Omit<Area, "columns">,
  headings: readonly string[],
  samples: readonly (readonly (Value | Formula)[])[],
): Area {
  const isText = (index: number): boolean =>
    typeof (samples[0][index] ?? "") === "string" &&
    !/\(|Price|Step|Commissioned|year|Cells|Strings/.test(headings[index]);
  putHeader(sheet, row, column, headings, isText);
  const filled = Array.from({ length: rows }, (_, index) => samples[index] ?? []);
  sheet.put(row + 1, column, padded(filled, "", headings.length), STYLES.input);
  return { row, column, rows: rows + 1, columns: headings.length };
}

/**
 * Binds the area as the study's table. If another range is bound later, a line above the area says so, because
 * whatever is typed here would otherwise be left out in silence.
 */
export function bindTable(sheet: SheetBuilder, table: InputTable, area: Area): void {
  const [own, bound] = [areaAddress(area), DEFINED_NAMES[table]];
  const differs = `IFERROR(OR(COUNTA(${bound})<>COUNTA(${own}),ABS(SUM(${bound})-SUM(${own}))>0.000001),TRUE)`;
  const formula = `=IF(${differs},"The study no longer reads this range. See the ${TABLES[table].title} card.","")`;
  sheet.put(area.row - 1, 0, [[{ formula, value: "" }]], STYLES.alarm);
  sheet.plan.bindings[table] = area;
}

/** Prints the sheet one page wide, down to the end of its table. The table's header stands on each page. */
export function printAll(sheet: SheetBuilder, table: Area): SheetPlan {
  const { plan } = sheet;
  // The line of help would otherwise be cut off at the edge of the page.
  sheet.wrap(HELP_ROW, 0, String(plan.values[HELP_ROW][0]));
  return { ...plan, print: { rows: table.row + table.rows, breaksBefore: [], titleRow: table.row } };
}

/** A fleet's verdicts and errors stand far to the right, so they colour the whole row. */
function fleetAlerts(): Alert[] {
  const row = areaAddress({ row: FIRST_ROW + 1, column: 1, rows: 1, columns: 40 }).replace(/[A-Z]+/g, "$$$&");
  const count = (texts: readonly string[]): string => texts.map((text) => `COUNTIF(${row},"${text}")`).join("+");
  const [bad, doubtful] = (["bad", "doubtful"] as const).map((tone) =>
    VERDICTS.filter((verdict) => VERDICT_TONES[verdict] === tone),
  );
  const isBad = count([...bad, "Error: *"]);
  const area = { row: FIRST_ROW + 1, column: 0, rows: LIMITS.fleetRows, columns: 30 };
  return [
    { ...area, formula: `=${isBad}>0`, style: STYLES.failure },
    { ...area, formula: `=AND(${isBad}=0,${count(doubtful)}>0)`, style: STYLES.warning },
  ];
}

/** An empty sheet, laid out for the result block or for a fleet's. */
export function resultSheet(name: string, kind: "result" | "fleetResult"): SheetPlan {
  const isFleet = kind === "fleetResult";
  const widths = isFleet ? [38, ...Array<number>(11).fill(17), ...Array<number>(11).fill(22)] : [44, 17, 16, 10];
  const sheet = titledSheet(
    name,
    widths,
    isFleet ? "Fleet result" : "Optimised battery",
    "The task pane writes these values. While LAB Sizer runs, the first heading says when they are out of date.",
  );
  const corner = { row: FIRST_ROW, column: 0, rows: 1, columns: 1 };
  sheet.look({ ...corner, columns: widths.length }, { style: { ...STYLES.heading, rule: STYLES.section.rule } });
  if (isFleet) sheet.look({ ...corner, column: 1, columns: widths.length - 1 }, { style: STYLES.right });
  else {
    sheet.look({ ...corner, column: 2, rows: 60 }, { style: STYLES.right });
    sheet.look({ ...corner, column: 3, rows: 60 }, { style: STYLES.centre });
  }
  const isOld = `=LEFT($A$${FIRST_ROW + 1},${OUT_OF_DATE.length})="${OUT_OF_DATE}"`;
  sheet.plan.alerts.push({ ...corner, columns: widths.length, formula: isOld, style: STYLES.warning });
  if (isFleet) sheet.plan.alerts.push(...fleetAlerts());
  sheet.plan.bindings[kind] = corner;
  return sheet.plan;
}

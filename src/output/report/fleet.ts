import { largest, sum } from "../../sizing/numeric";
import type { Verdict } from "../../study/checks";
import type { FleetRow } from "../../study/fleet";
import { fleetTotals } from "../../study/fleet-totals";
import { fleetFigures, fleetWarnings, TO_BUY, totalsRows } from "../fleet-table";
import { STYLES, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL, type FormattedTable } from "../table";
import { textWidth } from "../text-width";
import { PagedSheet } from "./paged-sheet";
import { footerOf, titleBlockLines, type ReportOptions } from "./title-block";

const WIDTHS: Record<string, number> = { Substation: 38, Model: 18 };
const FIGURE_WIDTH = 11;
/** The title block needs so many. */
const FEWEST_COLUMNS = 8;
/** The height of a landscape A4 page's print area, against its width. Letter's is greater. */
const PAGE_SHAPE = 0.64;
const POINTS_A_CHARACTER = 5.6;

const TWO_BASES =
  "A battery to buy is sized for its optimised room and maintenance. An installed one is judged for the coldest room and the full margin, so the same capacity can be too small there.";

/** The totals, a row of figures for each substation, and then every error and warning. It holds values. */
export function fleetReport(rows: readonly FleetRow[], notes: readonly string[], options: ReportOptions): SheetPlan {
  const table = withChecks(fleetFigures(rows, "words"), rows);
  const headings = table.values[0].map(String);
  const widths = Array.from({ length: Math.max(headings.length, FEWEST_COLUMNS) }, (_, column) => {
    const words = (headings[column] ?? "").split(" ").map((word) => Math.ceil(textWidth(word, STYLES.header)) + 1);
    return WIDTHS[headings[column]] ?? largest([FIGURE_WIDTH, ...words]);
  });
  const pagePoints = PAGE_SHAPE * POINTS_A_CHARACTER * sum(widths);
  const sheet = new PagedSheet(options.sheetName, widths, pagePoints);
  const heading = (text: string): void => {
    sheet.add();
    sheet.startWith(sheet.add([text], STYLES.section).row, "section", 2);
  };
  sheet.add(["Battery sizing for a fleet"], STYLES.title);
  titleBlockLines(sheet, options, "IEEE 485, each substation optimised. These are values, and follow no edit");

  heading("Totals");
  for (const [label, total] of totalsRows(fleetTotals(rows))) {
    const area = sheet.add([label, total, label.startsWith(TO_BUY) ? " cells or blocks" : ""], STYLES.row);
    sheet.formatColumns(area, [GENERAL, decimals(0)]);
    wrapCell(sheet, area.row, 0);
  }
  heading("Substations");
  substationsTable(sheet, rows, table);
  if (rows.some(({ installed }) => installed)) sheet.paragraph(TWO_BASES, STYLES.note);

  heading("Errors and warnings");
  for (const { name, error } of rows) if (error) sheet.paragraph(`Error (${name}): ${error.message}`, STYLES.warning);
  for (const text of fleetWarnings(rows, notes)) sheet.paragraph(text);
  sheet.endPrint(footerOf(options)).landscape = true;
  return sheet.resolve();
}

function withChecks({ values, formats }: FormattedTable, rows: readonly FleetRow[]): FormattedTable {
  const verdicts = rows.map(({ checks }) => {
    const has = (wanted: Verdict): boolean => checks!.some(({ verdict }) => verdict === wanted);
    return !checks ? "ERROR" : has("fail") ? "FAIL" : has("not checked") ? "not all made" : "pass";
  });
  const column = ["Checks of the new battery", ...verdicts];
  return { values: values.map((line, row) => [...line, column[row]]), formats };
}

function wrapCell(sheet: PagedSheet, row: number, column: number): void {
  const [text, width] = [sheet.plan.values[row][column], sheet.plan.columnWidths[column]];
  if (typeof text !== "string" || textWidth(text) <= width) return;
  sheet.look({ row, column, rows: 1, columns: 1 }, { style: { wrap: true } });
  sheet.fitRow(row, text, width);
}

/** The header stands again on each page. */
function substationsTable(sheet: PagedSheet, rows: readonly FleetRow[], { values, formats }: FormattedTable): void {
  const [headings, ...lines] = values;
  const top = sheet.put(sheet.nextRow, 0, [headings], { ...STYLES.header, wrap: true }).row;
  headings.forEach((text, column) => sheet.fitRow(top, String(text), sheet.plan.columnWidths[column], STYLES.header));
  sheet.startWith(top, "table", 2);
  lines.forEach((line, index) => {
    const area = sheet.put(sheet.nextRow, 0, [line]);
    line.forEach((_, column) => wrapCell(sheet, area.row, column));
    if (rows[index].error || rows[index].installed?.too_small)
      sheet.look(area, { style: { bold: true, fill: STYLES.warning.fill } });
  });
  const table = { row: top, column: 0, rows: values.length, columns: headings.length };
  sheet.look({ ...table, row: top + 1, rows: lines.length }, { style: STYLES.row });
  if (table.columns > 1) sheet.look({ ...table, column: 1, columns: table.columns - 1 }, { style: STYLES.right });
  sheet.look({ ...table, column: 1, rows: 1, columns: table.columns - 1 }, { style: { box: STYLES.header.colour } });
  sheet.formatColumns(table, formats[0]);
  sheet.titleRow = top;
}

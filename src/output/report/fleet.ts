import { largest } from "../../sizing/numeric";
import type { CheckVerdict } from "../../assess/check";
import type { Finding } from "../../study/finding";
import type { FleetRow } from "../../jobs/fleet";
import { fleetTotals } from "../../jobs/fleet-totals";
import { renewalPlan } from "../../jobs/renewal-plan";
import { fleetFigures, fleetWarnings, TO_BUY, totalsRows } from "../fleet-table";
import { STYLES, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL, type FormattedTable } from "../table";
import { textWidth } from "../text-width";
import { FleetSheet } from "./fleet-sheet";
import { PLAN_WIDTH, renewalSections } from "./renewal";
import { footerOf, titleBlockLines, type ReportOptions } from "./title-block";

const WIDTHS: Record<string, number> = { Substation: 38, Model: 18, "The installed one is": 19 };
const FIGURE_WIDTH = 11;

const TWO_BASES =
  "A battery to buy is sized for its optimised room and maintenance. An installed one is judged for the coldest room and the full margin, so the same capacity can be too small there. Its voltage is not checked.";

/** The totals, the renewal plan, a row of figures for each substation, and then every error and warning. It holds values. */
export function fleetReport(rows: readonly FleetRow[], notes: readonly Finding[], options: ReportOptions): SheetPlan {
  const table = withChecks(fleetFigures(rows, "words"), rows);
  const headings = table.values[0].map(String);
  const widths = Array.from({ length: Math.max(headings.length, PLAN_WIDTH) }, (_, column) => {
    const words = (headings[column] ?? "").split(" ").map((word) => Math.ceil(textWidth(word, STYLES.header)) + 1);
    return WIDTHS[headings[column]] ?? largest([FIGURE_WIDTH, ...words]);
  });
  const sheet = new FleetSheet(options.sheetName, widths);
  sheet.add(["Battery sizing for a fleet"], STYLES.title);
  const method = [...new Set(rows.flatMap(({ standard }) => standard ?? [])), "each substation optimised"].join(", ");
  titleBlockLines(sheet, options, `${method}. These are values, and follow no edit`);

  sheet.heading("Totals");
  for (const [label, total] of totalsRows(fleetTotals(rows))) {
    const area = sheet.add([label, total, label.startsWith(TO_BUY) ? " cells or blocks" : ""], STYLES.row);
    sheet.formatColumns(area, [GENERAL, decimals(0)]);
    sheet.wrapCell(area.row, 0);
  }
  const plan = renewalPlan(rows);
  if (plan) renewalSections(sheet, plan);
  sheet.heading("Substations");
  substationsTable(sheet, rows, table);
  if (rows.some(({ installed }) => installed)) sheet.paragraph(TWO_BASES, STYLES.note);

  sheet.heading("Errors and warnings");
  for (const { name, error } of rows) if (error) sheet.paragraph(`Error (${name}): ${error.message}`, STYLES.warning);
  for (const text of fleetWarnings(rows, notes)) sheet.paragraph(text);
  sheet.endPrint(footerOf(options)).landscape = true;
  return sheet.resolve();
}

function withChecks({ values, formats }: FormattedTable, rows: readonly FleetRow[]): FormattedTable {
  const verdicts = rows.map(({ checks }) => {
    const has = (wanted: CheckVerdict): boolean => checks!.some(({ verdict }) => verdict === wanted);
    return !checks ? "ERROR" : has("fail") ? "FAIL" : has("not checked") ? "not all made" : "pass";
  });
  const column = ["Checks of the new battery", ...verdicts];
  return { values: values.map((line, row) => [...line, column[row]]), formats };
}

/** The header stands again on each page. */
function substationsTable(sheet: FleetSheet, rows: readonly FleetRow[], { values, formats }: FormattedTable): void {
  const [headings, ...lines] = values;
  const header = sheet.header(headings);
  lines.forEach((line, index) => {
    const area = sheet.put(sheet.nextRow, 0, [line]);
    line.forEach((_, column) => sheet.wrapCell(area.row, column));
    if (rows[index].error || rows[index].installed?.too_small)
      sheet.look(area, { style: { bold: true, fill: STYLES.warning.fill } });
  });
  sheet.finishTable(header, formats[0]);
  sheet.titleRow = header.row;
}

import type { FleetRow } from "../../study/fleet";
import { fleetTotals } from "../../study/fleet-totals";
import { fleetFigures, fleetWarnings, totalsRows } from "../fleet-table";
import { SheetBuilder, STYLES, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { titleLines, type ReportOptions } from "./title-block";

const WIDTHS: Record<string, number> = { Substation: 38, model: 18 };
const FIGURE_WIDTH = 11;
const TWO_LINES_POINTS = 32;

/** The totals, a row of figures for each substation, and then every error and warning. */
export function fleetReport(rows: readonly FleetRow[], notes: readonly string[], options: ReportOptions): SheetPlan {
  const { values, formats } = fleetFigures(rows);
  const widths = values[0].map((heading) => WIDTHS[String(heading)] ?? FIGURE_WIDTH);
  const sheet = new SheetBuilder(options.sheetName, widths.length > 1 ? widths : [...widths, FIGURE_WIDTH]);
  sheet.add(["Battery sizing for a fleet"], STYLES.title);
  for (const line of titleLines(options)) sheet.add(line, STYLES.row);
  sheet.add();
  for (const total of totalsRows(fleetTotals(rows)))
    sheet.formatColumns(sheet.add(total, STYLES.strong), [GENERAL, decimals(0)]);
  sheet.add();

  const table = sheet.put(sheet.nextRow, 0, values, STYLES.row);
  sheet.look({ ...table, rows: 1 }, { style: { ...STYLES.header, wrap: true } });
  sheet.look({ ...table, column: 1, columns: table.columns - 1 }, { style: STYLES.right });
  sheet.plan.rowHeights.set(table.row, TWO_LINES_POINTS);
  sheet.formatColumns(table, formats[0]);
  rows.forEach(({ error, installed }, index) => {
    if (error || installed?.too_small)
      sheet.look({ ...table, row: table.row + 1 + index, rows: 1 }, { style: { fill: STYLES.warning.fill } });
  });

  sheet.add();
  for (const { name, error } of rows) if (error) sheet.paragraph(`Error (${name}): ${error.message}`, STYLES.warning);
  for (const text of fleetWarnings(rows, notes)) sheet.paragraph(text);
  sheet.plan.print = { rows: sheet.nextRow, breaksBefore: [], landscape: true };
  return sheet.plan;
}

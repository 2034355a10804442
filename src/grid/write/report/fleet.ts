import type { FleetRow } from "../../fleet";
import { fleetTable } from "../fleet-table";
import { SheetBuilder, STYLES, type SheetPlan } from "../sheet-plan";
import { decimals } from "../table";
import { titleLines, type ReportOptions } from "./title-block";

const NAME_WIDTH = 38;
const FIGURE_WIDTH = 10;
const MESSAGE_WIDTH = 70;

/** The fleet's result table as a sheet of its own. */
export function fleetReport(rows: readonly FleetRow[], notes: readonly string[], options: ReportOptions): SheetPlan {
  const { values, formats } = fleetTable(rows, notes);
  const columns = values[0].length;
  const widths = values[0].map((heading, column) =>
    column === 0 ? NAME_WIDTH : column === columns - 1 ? MESSAGE_WIDTH : heading === "model" ? 18 : FIGURE_WIDTH,
  );
  const sheet = new SheetBuilder(options.sheetName, widths);
  sheet.add(["Battery sizing for a fleet"], STYLES.title);
  for (const [label, text] of titleLines(options)) sheet.add([label, text]);
  sheet.add();

  const table = sheet.put(sheet.nextRow, 0, values);
  const body = { ...table, rows: rows.length + 1 };
  sheet.look(body, { style: { ...STYLES.row, wrap: true } });
  sheet.look({ ...table, rows: 1 }, { style: STYLES.header });
  sheet.look({ ...body, column: 1, columns: columns - 2 }, { style: STYLES.right });
  sheet.plan.rowHeights.set(table.row, 32);
  sheet.formatColumns(body, formats[0]);
  rows.forEach(({ error, installed }, index) => {
    const row = table.row + 1 + index;
    sheet.fitRow(row, String(values[index + 1][columns - 1]), MESSAGE_WIDTH);
    if (error || installed?.too_small) sheet.look({ ...table, row, rows: 1 }, { style: { fill: STYLES.warning.fill } });
  });
  sheet.look(
    { row: table.row + body.rows, column: 0, rows: table.rows - body.rows, columns: 2 },
    { style: STYLES.strong, format: decimals(0) },
  );
  sheet.plan.print = { rows: sheet.nextRow, breaksBefore: [], landscape: true };
  return sheet.plan;
}

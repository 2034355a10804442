import { NothingFitsError } from "../../input/block";
import type { CheckVerdict } from "../../assess/check";
import type { Finding } from "../../study/finding";
import type { FleetRow } from "../../jobs/fleet";
import { fleetTotals } from "../../jobs/fleet-totals";
import { renewalPlan } from "../../jobs/renewal-plan";
import { fleetFigures, fleetWarnings, TO_BUY, totalsRows } from "../fleet-table";
import { STYLES, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL, type FormattedTable } from "../table";
import { counted } from "../words";
import { findingsShown } from "./annex";
import { fleetAnnex, fleetInputs } from "./fleet-inputs";
import { FleetSheet } from "./fleet-sheet";
import { renewalSections } from "./renewal";
import { tableStatements } from "./statements";
import type { ReportOptions } from "./title-block";
import { VERDICT_WIDTH, verdictsSection, type FigureColumn } from "./verdict-table";

const NAME_HEADING = "The optimum for";
/** The table of optima needs all fourteen. "Conventional" stands in one of the two wide ones near the end. */
const WIDTHS = [18, VERDICT_WIDTH, 11, 9, 10, 11, 11, 10, 10, 10, 13, 13, 9, 10];

const INSTALLED_COLUMNS: FigureColumn<FleetRow>[] = [
  { heading: "Installed (Ah)", format: GENERAL, of: ({ installed }) => installed?.Q_installed },
  { heading: "Need by design (Ah)", format: decimals(1), of: ({ installed }) => installed?.Q_need_installed },
  { heading: "Autonomy by capacity (min)", format: decimals(1), of: ({ installed }) => installed?.t_aut_installed },
];

const OF_OPTIMA =
  "An optimum is a new battery, sized for its own optimised room and maintenance. Its figures and checks say nothing of an installed battery.";

/**
 * The installed batteries' verdicts and their renewal plan, then the optima, every error and warning, and the inputs.
 * It holds values.
 */
export function fleetReport(rows: readonly FleetRow[], notes: readonly Finding[], options: ReportOptions): SheetPlan {
  const hasVerdicts = rows.some(({ judged }) => judged);
  const method = [...new Set(rows.flatMap(({ standard }) => standard ?? [])), "each substation optimised"].join(", ");
  const title = hasVerdicts ? "Batteries of a fleet" : "Battery sizing for a fleet";
  const sheet = new FleetSheet(options, WIDTHS, title, `${method}. The figures are values, and follow no edit`);

  if (hasVerdicts) installedSection(sheet, rows);
  const plan = renewalPlan(rows);
  if (plan) renewalSections(sheet, plan);
  totalsSection(sheet, rows);
  sheet.section("Substations");
  sheet.paragraph(OF_OPTIMA, STYLES.note);
  substationsTable(sheet, rows);

  sheet.section("Errors and warnings");
  for (const { name, error } of rows) if (error) sheet.paragraph(`Error (${name}): ${error.message}`, STYLES.warning);
  const shown = rows.map((row) => ({ ...row, optimumFindings: findingsShown(row.optimumFindings, options) }));
  for (const text of fleetWarnings(shown, notes)) sheet.paragraph(text);
  fleetInputs(sheet, rows, options);
  const purpose = `This report ${hasVerdicts ? "judges the installed battery of each substation, and finds" : "finds for each substation"} the optimum new battery.`;
  return sheet.finish(tableStatements(rows, purpose), () => fleetAnnex(sheet, rows));
}

function installedSection(sheet: FleetSheet, rows: readonly FleetRow[]): void {
  // That nothing fits is said of a new battery, once the installed one has its verdict.
  const listed = rows
    .map((row) => (row.judged && row.error instanceof NothingFitsError ? { ...row, error: undefined } : row))
    .filter(({ judged, error }) => judged || error);
  verdictsSection(sheet, "Installed batteries, the worst first", listed, INSTALLED_COLUMNS);
  if (listed.length < rows.length)
    sheet.paragraph(
      `No installed battery is given for ${counted(rows.length - listed.length, "substation")}.`,
      STYLES.note,
    );
}

/** The installed batteries have their own counts. */
function totalsSection(sheet: FleetSheet, rows: readonly FleetRow[]): void {
  sheet.section("Totals, if each substation got its optimum");
  const totals = { ...fleetTotals(rows), verdicts: [], tooSmall: undefined, tooSmallToday: undefined };
  for (const [label, total] of totalsRows(totals)) {
    const area = sheet.add([label, total, label.startsWith(TO_BUY) ? " cells or blocks" : ""], STYLES.row);
    sheet.formatColumns(area, [GENERAL, decimals(0)]);
    sheet.wrapCell(area.row, 0);
  }
}

/** With no column of an installed battery. */
function optimaTable(rows: readonly FleetRow[]): FormattedTable {
  const { values, formats } = fleetFigures(
    rows.map((row) => ({ ...row, installed: undefined, judged: undefined })),
    "words",
  );
  const verdicts = rows.map(({ checks }) => {
    const has = (wanted: CheckVerdict): boolean => checks!.some(({ verdict }) => verdict === wanted);
    return !checks ? "ERROR" : has("fail") ? "FAIL" : has("not checked") ? "not all made" : "pass";
  });
  const column = ["Checks of the optimum", ...verdicts];
  values[0][0] = NAME_HEADING;
  return { values: values.map((line, row) => [...line, column[row]]), formats };
}

function substationsTable(sheet: FleetSheet, rows: readonly FleetRow[]): void {
  const first = sheet.nextRow + 1;
  const table = optimaTable(rows);
  const last = table.values[0].length - 1;
  sheet.table(table);
  rows.forEach(({ result }, index) => {
    const area = { row: first + index, column: 0, rows: 1, columns: last + 1 };
    if (!result) sheet.look(area, { style: { bold: true, fill: STYLES.warning.fill } });
    else if (table.values[index + 1][last] === "FAIL")
      sheet.look({ ...area, column: last, columns: 1 }, { style: STYLES.warning });
  });
}

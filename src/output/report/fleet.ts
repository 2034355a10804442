import { NothingFitsError } from "../../input/block";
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
import { counted } from "../words";
import { FleetSheet } from "./fleet-sheet";
import { PLAN_WIDTH, renewalSections } from "./renewal";
import { footerOf, titleBlockLines, type ReportOptions } from "./title-block";
import { VERDICT_WIDTH, verdictsSection, type FigureColumn } from "./verdict-table";

const NAME_HEADING = "The optimum for";
const WIDTHS: Record<string, number> = { [NAME_HEADING]: 38, Model: 18 };
const FIGURE_WIDTH = 11;

const INSTALLED_COLUMNS: FigureColumn<FleetRow>[] = [
  { heading: "Installed (Ah)", format: GENERAL, of: ({ installed }) => installed?.Q_installed },
  { heading: "Need by design (Ah)", format: decimals(1), of: ({ installed }) => installed?.Q_need_installed },
  { heading: "Autonomy by capacity (min)", format: decimals(1), of: ({ installed }) => installed?.t_aut_installed },
];

const OF_OPTIMA =
  "An optimum is a new battery, sized for its own optimised room and maintenance. Its figures and checks say nothing of an installed battery.";

/**
 * The installed batteries' verdicts and their renewal plan, then the optima, and then every error and warning. It
 * holds values.
 */
export function fleetReport(rows: readonly FleetRow[], notes: readonly Finding[], options: ReportOptions): SheetPlan {
  const table = optimaTable(rows);
  const headings = table.values[0].map(String);
  const hasVerdicts = rows.some(({ judged }) => judged);
  const widths = Array.from({ length: Math.max(headings.length, PLAN_WIDTH) }, (_, column) => {
    const words = (headings[column] ?? "").split(" ").map((word) => Math.ceil(textWidth(word, STYLES.header)) + 1);
    return largest([WIDTHS[headings[column]] ?? FIGURE_WIDTH, column === 1 ? VERDICT_WIDTH : 0, ...words]);
  });
  const sheet = new FleetSheet(options.sheetName, widths);
  sheet.add([hasVerdicts ? "Batteries of a fleet" : "Battery sizing for a fleet"], STYLES.title);
  const method = [...new Set(rows.flatMap(({ standard }) => standard ?? [])), "each substation optimised"].join(", ");
  titleBlockLines(sheet, options, `${method}. These are values, and follow no edit`);

  if (hasVerdicts) installedSection(sheet, rows);
  const plan = renewalPlan(rows);
  if (plan) renewalSections(sheet, plan);
  totalsSection(sheet, rows);
  sheet.section("Substations");
  sheet.paragraph(OF_OPTIMA, STYLES.note);
  substationsTable(sheet, rows, table);

  sheet.section("Errors and warnings");
  for (const { name, error } of rows) if (error) sheet.paragraph(`Error (${name}): ${error.message}`, STYLES.warning);
  for (const text of fleetWarnings(rows, notes)) sheet.paragraph(text);
  sheet.endPrint(footerOf(options)).landscape = true;
  return sheet.resolve();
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

function substationsTable(sheet: FleetSheet, rows: readonly FleetRow[], { values, formats }: FormattedTable): void {
  const [headings, ...lines] = values;
  const header = sheet.header(headings);
  lines.forEach((line, index) => {
    const area = sheet.put(sheet.nextRow, 0, [line]);
    line.forEach((_, column) => sheet.wrapCell(area.row, column));
    if (!rows[index].result) sheet.look(area, { style: { bold: true, fill: STYLES.warning.fill } });
  });
  sheet.finishTable(header, formats[0]);
}

import { InputError } from "../../input/block";
import { worstFirst, type BatteryRow } from "../../jobs/battery-row";
import { bidsAmong } from "../../jobs/bids";
import { sum } from "../../sizing/numeric";
import { answeredBatteryText, SPARE_NOTE } from "../battery-answer";
import { groupedWarnings } from "../grouped-lines";
import { STYLES, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { bidsSheet } from "./bids";
import { FleetSheet, MOST_WIDTH } from "./fleet-sheet";
import { batteryReport } from "./report";
import { sheetNamer } from "./sheet-name";
import { tableStatements } from "./statements";
import type { ReportOptions } from "./title-block";
import { VERDICT_WIDTH, verdictsSection, type FigureColumn } from "./verdict-table";

export interface SheetLimits {
  /** So many batteries get a sheet of their own, the worst first. */
  mostSheets: number;
  /** A name that no sheet of the workbook has yet. */
  freeName(wanted: string): string;
}

/** A battery's own sheet, or why it can have none. */
type OwnSheets = Map<BatteryRow, SheetPlan | InputError>;

const [NAME_WIDTH, FIGURE_WIDTH, GAP_WIDTH] = [17, 9, 1];
/** They share the rest of the page. There are several, because the title block and the revision table need columns. */
const REASON_COLUMNS = 6;

/**
 * The sheets for a table of batteries. The first is the summary, or the report of the only battery. It has the name
 * from `options`. Any bids follow it.
 */
export function checkReport(rows: readonly BatteryRow[], options: ReportOptions, limits: SheetLimits): SheetPlan[] {
  if (rows.length === 1 && rows[0].examine) {
    const own = ownSheet(rows[0], options, false);
    return [own instanceof InputError ? summarySheet(rows, new Map([[rows[0], own]]), options) : own];
  }
  const nameFor = sheetNamer([options.sheetName], limits.freeName);
  const bids = bidsAmong(rows);
  const comparison = bids.length > 0 ? [bidsSheet(bids, rows, { ...options, sheetName: nameFor("Bids") })] : [];
  const sheets: OwnSheets = new Map(
    worstFirst(rows)
      .filter(({ examine }) => examine)
      .slice(0, limits.mostSheets)
      .map((row) => [row, ownSheet(row, { ...options, sheetName: nameFor(row.name) }, true)]),
  );
  const plans = [...sheets.values()].filter((sheet): sheet is SheetPlan => !(sheet instanceof InputError));
  return [summarySheet(rows, sheets, options), ...comparison, ...plans];
}

/** A duty that is too large for a sheet stops no other battery. */
function ownSheet(row: BatteryRow, options: ReportOptions, hasSummary: boolean): SheetPlan | InputError {
  try {
    return batteryReport(row.examine!(), options, hasSummary);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Those that any row fills. The sheets are named only if a battery has none, or one of another name. */
function summaryColumns(
  rows: readonly BatteryRow[],
  sheets: OwnSheets,
): (FigureColumn<BatteryRow> & { width?: number })[] {
  const sheetName = (sheet?: SheetPlan | InputError): string | undefined =>
    sheet instanceof InputError ? undefined : sheet?.name;
  const isEachByName = rows.every((row) => sheetName(sheets.get(row)) === row.name);
  const columns: ReturnType<typeof summaryColumns> = [
    { heading: "Cells", width: 17, of: ({ values }) => answeredBatteryText(values) },
    { heading: "Its sheet", width: 12, of: (row) => (isEachByName ? undefined : sheetName(sheets.get(row))) },
    { heading: "Need by design (Ah)", format: decimals(1), of: ({ values }) => values.Q_need },
    { heading: "Autonomy by design (min)", width: 10, format: decimals(1), of: ({ values }) => values.t_aut },
    { heading: "Spare by design (A)", format: decimals(2), of: ({ values }) => values.I_spare },
    {
      heading: "Capacity today (%)",
      format: decimals(1),
      of: ({ values }) => values.capacity_today && 100 * values.capacity_today,
    },
    { heading: "Need today (Ah)", format: decimals(1), of: ({ values }) => values.Q_need_today },
    { heading: "Replace by", format: GENERAL, of: ({ values }) => values.replace_by },
  ];
  return columns.filter(({ of }) => rows.some((row) => (of(row) ?? "") !== ""));
}

function summarySheet(rows: readonly BatteryRow[], sheets: OwnSheets, options: ReportOptions): SheetPlan {
  const columns = summaryColumns(rows, sheets);
  const widths = [NAME_WIDTH, VERDICT_WIDTH, ...columns.map(({ width = FIGURE_WIDTH }) => width)];
  // The title block writes into the first eight columns, so none of those may be narrow.
  widths.push(widths.length < 8 ? FIGURE_WIDTH : GAP_WIDTH);
  const reasonWidth = Math.floor((MOST_WIDTH - sum(widths)) / REASON_COLUMNS);
  widths.push(...Array<number>(REASON_COLUMNS).fill(reasonWidth));
  const sheet = new FleetSheet(options, widths, "Check of batteries", "The figures are values, and follow no edit");
  verdictsSection(sheet, "Verdicts, the worst first", rows, columns);
  if (rows.some(({ examine }) => examine)) sheet.paragraph(SPARE_NOTE, STYLES.note);
  const leftOut = rows.filter((row) => row.examine && !sheets.has(row)).length;
  if (leftOut > 0)
    sheet.paragraph(
      `Only the worst ${sheets.size} of ${sheets.size + leftOut} batteries have a sheet with their calculation. To get another's, check it in a shorter table.`,
      STYLES.strong,
    );
  for (const [{ name }, own] of sheets)
    if (own instanceof InputError) sheet.paragraph(`${name} has no sheet: ${own.message}`, STYLES.warning);

  sheet.section("Warnings");
  const warnings = groupedWarnings(rows);
  for (const text of warnings.length > 0 ? warnings : ["None."]) sheet.paragraph(text);
  const purpose =
    "This summary says for each battery whether it carries its duty and holds its voltage limits. A battery's own sheet has the calculation, with its own scope and references.";
  return sheet.finish(tableStatements(rows, purpose));
}

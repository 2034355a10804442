import type { RenewalPlan } from "../../jobs/renewal-plan";
import { purchasesChart, purchasesTable, RENEWAL_BASIS, renewalNotes, renewalTable } from "../renewal";
import { ROW_POINTS, STYLES } from "../sheet-plan";
import type { Value } from "../table";
import type { FleetSheet } from "./fleet-sheet";

/** The name and the figures. The two texts after them each run on into an empty column. */
const FIGURES = 5;
/** In columns. The title block needs 8 of them. */
export const PLAN_WIDTH = FIGURES + 5;
/** Left free on a page, for a row that wraps and for the title row that page breaks allow for. */
const SPARE_POINTS = 7 * ROW_POINTS;

/** A short plan stands on page one. A long one follows the chart, which fills that page instead. */
export function renewalSections(sheet: FleetSheet, plan: RenewalPlan): void {
  const isShort = sheet.pointsUpTo(sheet.nextRow) + plan.renewals.length * ROW_POINTS < sheet.pagePoints - SPARE_POINTS;
  for (const section of isShort ? [planSection, purchasesSection] : [purchasesSection, planSection])
    section(sheet, plan);
}

function purchasesSection(sheet: FleetSheet, plan: RenewalPlan): void {
  sheet.heading("Purchase cost by year");
  for (const note of renewalNotes(plan)) sheet.paragraph(note, STYLES.strong);
  const { values, formats } = purchasesTable(plan);
  const header = sheet.header(values[0]);
  sheet.put(sheet.nextRow, 0, values.slice(1));
  sheet.finishTable(header, formats[0]);
  sheet.chartBeside(purchasesChart(plan), header);
}

function planSection(sheet: FleetSheet, plan: RenewalPlan): void {
  sheet.heading("Renewal plan, the most urgent first");
  planTable(sheet, plan);
  sheet.keepWithLast(sheet.nextRow);
  sheet.paragraph(RENEWAL_BASIS, STYLES.note);
}

function spaced(line: readonly Value[]): Value[] {
  return [...line.slice(0, FIGURES), "", ...line.slice(FIGURES).flatMap((text) => [text, ""])];
}

/** A sheet has one title row, and that is the substations'. So a long plan gets pages of its own, each with a header. */
function planTable(sheet: FleetSheet, plan: RenewalPlan): void {
  const { values, formats } = renewalTable(plan);
  const [headings, ...lines] = values.map(spaced);
  const room = sheet.pagePoints - SPARE_POINTS;
  const rowsAPage = Math.ceil(lines.length / Math.ceil((lines.length * ROW_POINTS) / room));
  if (rowsAPage < lines.length) sheet.startWith(sheet.nextRow - 1, "page", 2);
  let header = sheet.header(headings);
  let points = 0;
  lines.forEach((line, index) => {
    if (points > room || sheet.nextRow - header.row > rowsAPage) {
      sheet.finishTable(header, formats[0], FIGURES);
      [header, points] = [sheet.header(headings, "page"), 0];
    }
    const area = sheet.put(sheet.nextRow, 0, [line], plan.renewals[index].too_small_today ? STYLES.warning : undefined);
    sheet.wrapCell(area.row, 0);
    if (area.row > header.row + 1) sheet.keepWithLast(area.row);
    points += sheet.heightOf(area.row);
  });
  sheet.finishTable(header, formats[0], FIGURES);
}

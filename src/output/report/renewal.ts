import type { RenewalPlan } from "../../jobs/renewal-plan";
import { purchasesChart, purchasesTable, RENEWAL_BASIS, renewalNotes, renewalTable } from "../renewal";
import { STYLES } from "../sheet-plan";
import type { Value } from "../table";
import type { FleetSheet } from "./fleet-sheet";
import { verdictStyle } from "./verdict";

/** The name and the figures. The texts after them each run on into an empty column. */
const FIGURES = 5;
const [VERDICT, SUCCESSOR] = [FIGURES + 4, FIGURES + 6];

export function renewalSections(sheet: FleetSheet, plan: RenewalPlan): void {
  planSection(sheet, plan);
  purchasesSection(sheet, plan);
}

function purchasesSection(sheet: FleetSheet, plan: RenewalPlan): void {
  sheet.section("Purchase cost by year");
  for (const note of renewalNotes(plan)) sheet.paragraph(note, STYLES.strong);
  const { values, formats } = purchasesTable(plan);
  const header = sheet.header(values[0]);
  sheet.put(sheet.nextRow, 0, values.slice(1));
  sheet.finishTable(header, formats[0]);
  sheet.chartBeside(purchasesChart(plan), header);
}

function planSection(sheet: FleetSheet, plan: RenewalPlan): void {
  sheet.section("Renewal plan, the most urgent first");
  planTable(sheet, plan);
  sheet.keepWithLast(sheet.nextRow);
  sheet.paragraph(RENEWAL_BASIS, STYLES.note);
}

function spaced(line: readonly Value[]): Value[] {
  const [reason, state, verdict, successor] = line.slice(FIGURES);
  // The spaces part the reason from the figure before it.
  return [...line.slice(0, FIGURES), `  ${reason}`, "", state, "", verdict, "", successor];
}

function planTable(sheet: FleetSheet, plan: RenewalPlan): void {
  const { values, formats } = renewalTable(plan);
  const [headings, ...lines] = values.map(spaced);
  sheet.longTable({
    headings,
    formats: formats[0],
    figures: [1, FIGURES],
    rows: plan.renewals.map(({ verdict }, index) => ({ verdict, line: lines[index] })),
    put({ verdict, line }, row) {
      sheet.put(row, 0, [line.slice(0, SUCCESSOR)]);
      sheet.wrapCell(row, 0);
      sheet.lastText(row, SUCCESSOR, String(line[SUCCESSOR]));
      sheet.look({ row, column: VERDICT, rows: 1, columns: 2 }, { style: verdictStyle(verdict) });
    },
  });
}

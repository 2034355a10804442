import { maintenanceInWords } from "../../operation/maintenance";
import { clamp } from "../../sizing/numeric";
import { batteryText } from "../../jobs/battery-name";
import { yearly } from "../words";
import { dutyAxis, dutyDiagram } from "../duty-diagram";
import { fixed, found, same } from "../live/cells";
import { ROW_POINTS, STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { voltagePlot } from "../voltage-chart";
import { stateLine } from "./agreement";
import { checksSection } from "./checks";
import { dutyFormulas } from "./duty";
import type { ReportPage } from "./page";
import type { Subject } from "./subject";
import { titleBlockLines, type ReportOptions } from "./title-block";

/** The charts shrink to their usual size to get the warnings onto the page, and further only to stay on it themselves. */
const CHART_ROW_POINTS = { least: 10, usual: 13, most: 21 };

/** What gets signed. */
export function frontPage(page: ReportPage, subject: Subject, options: ReportOptions, method: string): void {
  page.add(["Battery sizing calculation"], STYLES.title);
  titleBlockLines(page, options, `${subject.study.chemistry.standard}, ${method}`);
  stateLine(page);
  batterySection(page, subject);
  checksSection(page, subject);
  const chartRows = chartsSection(page, subject);
  warningsSection(page, subject);

  const toEndAt = (row: number): number =>
    Math.floor(ROW_POINTS + (page.pagePoints - page.pointsUpTo(row)) / chartRows.length);
  const { least, usual, most } = CHART_ROW_POINTS;
  const points = clamp(
    Math.min(Math.max(toEndAt(page.nextRow), usual), toEndAt(chartRows[chartRows.length - 1] + 1)),
    least,
    most,
  );
  for (const row of chartRows) page.plan.rowHeights.set(row, points);
  page.endFirstPage();
}

function batterySection(page: ReportPage, { study, sources, battery, outcome, warnings }: Subject): void {
  page.section("The battery to buy");
  page.paragraph(batteryText(study, battery), { ...STYLES.result, size: 14 });
  if (sources.doubts.length > 0)
    page.paragraph("An input is unconfirmed. Settle the first warnings before you sign.", STYLES.warning);
  const which = warnings.length > 1 ? `${warnings.length} warnings` : "warning";
  const toRead = warnings.length > 0 ? `Read the ${which} in section 4 before you sign` : "";
  page.figure("Needed capacity", same("Q_need"), decimals(2), "Ah", toRead);
  if (outcome) {
    const { celsius, design } = outcome.chosen;
    page.figure("Autonomy", found(battery.minutes, "t_aut"), decimals(1), "min");
    page.figure("Room temperature", found(celsius, "theta"), decimals(2), "°C");
    if (study.halvingKelvin < Infinity) page.figure("Life in this room", same("life"), decimals(1), "years");
    page.figure("Maintenance mode", found(design.mode), GENERAL, "", maintenanceInWords(design.mode));
  } else {
    page.figure("Required autonomy", fixed(battery.minutes, "t_aut"), GENERAL, "min");
  }
  page.figure("Price of the cells", same("C_purchase"), decimals(2), study.currency);
  if (outcome) page.figure("Total cost", same("C_total"), decimals(2), yearly(study.currency));
}

/** Returns the charts' rows. */
function chartsSection(page: ReportPage, { study, battery, assessment }: Subject): number[] {
  const { sizing } = battery;
  const { voltage } = assessment.design[0];
  page.section(voltage ? "Duty cycle and voltage" : "Duty cycle");
  const rows = page.charts([dutyDiagram(sizing, dutyFormulas(sizing))]);
  if (!voltage) return rows;
  // The voltage may be lowest in the other reading of a shortened duty.
  const isSameDuty = JSON.stringify(voltage.duty) === JSON.stringify(sizing.duty);
  const axis = dutyAxis(isSameDuty ? sizing : { duty: voltage.duty, governing: voltage.lowest.period });
  return [...rows, ...page.charts([voltagePlot(voltage, study.voltages.systemMinVolts, axis)])];
}

function warningsSection(page: ReportPage, { warnings }: Subject): void {
  page.section("Warnings");
  for (const warning of warnings)
    page.paragraph(warning, { ...STYLES.warning, bold: false, size: 10, rule: "#FFFFFF" });
  if (warnings.length === 0) page.paragraph("None.");
}

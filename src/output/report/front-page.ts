import { batteryText } from "../../jobs/battery-name";
import { maintenanceInWords } from "../../operation/maintenance";
import { clamp } from "../../sizing/numeric";
import { SPARE_NOTE } from "../battery-answer";
import { dutyDiagram } from "../duty-diagram";
import { fixed, found, same } from "../live/cells";
import { RESULTS } from "../result";
import { ROW_POINTS, STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { minutesText, yearly } from "../words";
import { stateLine } from "./agreement";
import { checksSection } from "./checks";
import { dutyFormulas, requiredOutage } from "./duty";
import type { ReportPage } from "./page";
import { isPriced, showsShorterOutage, type Subject } from "./subject";
import { titleBlockLines, type ReportOptions } from "./title-block";
import { verdictBanner } from "./verdict";
import { decidingVoltagePlot } from "./voltage";

/** The charts shrink to get the warnings onto the page, and grow to fill it. */
const CHART_ROW_POINTS = { least: 11, most: 21 };

/** Two headings, and the first warnings. */
const ROWS_BESIDE_CHARTS = 7;

const HEADINGS: Record<Subject["role"], string> = {
  given: "The battery checked",
  "to buy": "The battery to buy",
  largest: "The largest battery on offer, which does not do",
};

/** What gets signed. Returns whether it had room for the plot of the voltage. */
export function frontPage(page: ReportPage, subject: Subject, options: ReportOptions, method: string): boolean {
  const isGiven = subject.role === "given";
  page.add([isGiven ? "Battery check calculation" : "Battery sizing calculation"], STYLES.title);
  titleBlockLines(page, options, `${subject.study.chemistry.standard}, ${method}`);
  stateLine(page, !isGiven);
  verdictBanner(page, subject);
  batterySection(page, subject);
  checksSection(page, subject);
  const { chartRows, hasPlot } = chartsSection(page, subject);
  warningsSection(page, subject);

  const filling = Math.floor(ROW_POINTS + (page.pagePoints - page.pointsUpTo(page.nextRow)) / chartRows.length);
  const points = clamp(filling, CHART_ROW_POINTS.least, CHART_ROW_POINTS.most);
  for (const row of chartRows) page.plan.rowHeights.set(row, points);
  page.endFirstPage();
  return hasPlot;
}

function batterySection(page: ReportPage, subject: Subject): void {
  const { study, sources, role, name, battery, outcome, warnings } = subject;
  page.section(HEADINGS[role]);
  page.paragraph([name, batteryText(study, battery)].filter(Boolean).join(": "), { ...STYLES.strong, size: 14 });
  if (sources.doubts.length > 0)
    page.paragraph("An input is unconfirmed. Settle the first warnings before you sign.", STYLES.warning);
  const which = warnings.length > 1 ? `${warnings.length} warnings` : "warning";
  const toRead = warnings.length > 0 ? `Read the ${which} in section 4 before you sign` : "";
  const isLeast = subject.assessment.design.some(({ isAboveCurves }) => isAboveCurves);
  page.figure(
    `Needed capacity${subject.judged.renewal ? " by design" : ""}${isLeast ? ", at least" : ""}`,
    same("Q_need"),
    decimals(2),
    "Ah",
    toRead,
  );
  if (subject.shownCase.name) page.line("Governing case", subject.shownCase.name);
  if (study.batteryCount > 1 && role !== "given")
    page.figure(RESULTS.n_b[0], same("n_b"), GENERAL, "", "All alike. The figures here are for one of them");
  if (outcome) {
    const { celsius, design, minutes } = outcome.chosen;
    page.figure("Autonomy", found(minutes, "t_aut"), decimals(1), "min");
    page.figure("Room temperature", found(celsius, "theta"), decimals(2), "°C");
    if (study.halvingKelvin < Infinity) page.figure("Life in this room", same("life"), decimals(1), "years");
    page.figure("Maintenance mode", found(design.mode), GENERAL, "", maintenanceInWords(design.mode));
  } else {
    standingRows(page, subject);
  }
  if (isPriced(subject) && role !== "largest")
    page.figure("Price of the cells", same("C_purchase"), decimals(2), study.currency);
  if (isPriced(subject) && role === "to buy" && study.batteryCount > 1)
    page.figure(RESULTS.C_purchase_all[0], same("C_purchase_all"), decimals(2), study.currency);
  if (outcome) page.figure("Total cost", same("C_total"), decimals(2), yearly(study.currency));
}

/** For a battery that was checked or sized. */
function standingRows(page: ReportPage, subject: Subject): void {
  const {
    battery,
    trial,
    judged: { renewal },
  } = subject;
  const { t_aut, I_spare, I_spare_today } = subject.values!;
  const worst = showsShorterOutage(subject)
    ? `The need is for the worst outage, a shorter one of ${minutesText(battery.minutes)}`
    : "";
  const byDesign = renewal ? "Under the design conditions" : "";
  page.figure("Required autonomy", fixed(trial.loadCase.minutes, "t_aut"), GENERAL, "min", worst);
  page.figure("Autonomy in the coldest room", found(t_aut), decimals(1), "min", byDesign);
  page.figure("Spare continuous current", found(I_spare), decimals(2), "A", byDesign);
  if (renewal) {
    page.figure("Spare continuous current today", found(I_spare_today!), decimals(2), "A");
    page.figure("Share of the capacity left today", same("share_left"), decimals(1), "%", `In ${renewal.year}`);
    page.figure("Replace by", found(renewal.replace_by), GENERAL, "", `At the latest. The reason: ${renewal.reason}`);
  }
  page.remark(SPARE_NOTE);
}

function chartsSection(page: ReportPage, subject: Subject): { chartRows: number[]; hasPlot: boolean } {
  const required = requiredOutage(subject);
  const plot = decidingVoltagePlot(subject, required.sizing);
  const hasPlot = plot !== undefined && page.hasRoomForCharts(2, CHART_ROW_POINTS.least, ROWS_BESIDE_CHARTS);
  page.section(hasPlot ? "Duty cycle and voltage" : "Duty cycle");
  const charts = [dutyDiagram(required.sizing, dutyFormulas(required)), ...(hasPlot ? [plot] : [])];
  return { chartRows: charts.flatMap((chart) => page.charts([chart])), hasPlot };
}

function warningsSection(page: ReportPage, { warnings }: Subject): void {
  page.section("Warnings");
  for (const warning of warnings)
    page.paragraph(warning, { ...STYLES.warning, bold: false, size: 10, rule: "#FFFFFF" });
  if (warnings.length === 0) page.paragraph("None.");
}

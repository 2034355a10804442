import { batteryText } from "../../jobs/battery-name";
import { maintenanceInWords } from "../../operation/maintenance";
import { clamp, sum } from "../../sizing/numeric";
import { SPARE_NOTE } from "../battery-answer";
import type { Chart } from "../charts";
import { dutyDiagram } from "../duty-diagram";
import { fixed, found, same } from "../live/cells";
import { RESULTS } from "../result";
import { ROW_POINTS, STYLES, type Style } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { counted, minutesText, yearly } from "../words";
import { stateLine } from "./agreement";
import { checksSection } from "./checks";
import { dutyFormulas, requiredOutage } from "./duty";
import { ReportPage, SMALL_NOTE } from "./page";
import { isPriced, showsShorterOutage, type Subject, type Unplaced } from "./subject";
import { titleBlockLines, type ReportOptions } from "./title-block";
import { verdictBanner } from "./verdict";
import { decidingVoltagePlot } from "./voltage";

/** The charts shrink to get the warnings onto the page, and grow to fill it. */
const CHART_ROW_POINTS = { least: 10, most: 21 };

const WARNING: Style = { ...STYLES.warning, bold: false, size: 10, rule: "#FFFFFF" };

interface Layout {
  mostOnFront: number;
  /** With room for one chart, page one keeps that of the voltage. */
  mostCharts: number;
}

/** From the most generous to the tightest. */
const LAYOUTS: Layout[] = [
  { mostOnFront: 3, mostCharts: 2 },
  { mostOnFront: 1, mostCharts: 2 },
  { mostOnFront: 1, mostCharts: 1 },
  { mostOnFront: 1, mostCharts: 0 },
];

interface Front {
  page: ReportPage;
  subject: Subject;
  /** What page one had no room for. */
  later: { charts: Chart[]; warnings: readonly string[] };
  fits: boolean;
}

const HEADINGS: Record<Subject["role"], string> = {
  given: "The battery checked",
  "to buy": "The battery to buy",
  largest: "The largest battery on offer, which does not do",
};

/**
 * Starts a report with the page that gets signed, and with what that page has no room for. It takes the first layout
 * that holds every warning. Otherwise it takes the tightest one that still holds a chart.
 */
export function frontPage(unplaced: Unplaced, options: ReportOptions, method: string): Pick<Front, "page" | "subject"> {
  let front: Front | undefined;
  for (const { mostOnFront, mostCharts } of LAYOUTS) {
    if (front?.fits && (front.later.warnings.length === 0 || mostCharts === 0)) break;
    front = laidOut({ ...unplaced, mostOnFront }, mostCharts, options, method);
  }
  const { page, subject, later } = front!;
  page.endFirstPage();
  if (later.warnings.length > 0) page.section("Warnings, continued");
  for (const warning of later.warnings) page.paragraph(warning, WARNING);
  if (later.charts.length > 0) page.section("Charts, continued");
  for (const chart of later.charts) page.charts([chart]);
  return { page, subject };
}

function laidOut(subject: Subject, mostCharts: number, options: ReportOptions, method: string): Front {
  const page = new ReportPage(options.sheetName, subject.study.units);
  const isGiven = subject.role === "given";
  const title = isGiven ? "Battery check calculation" : "Battery sizing calculation";
  titleBlockLines(page, options, title, `${subject.study.chemistry.standard}, ${method}`);
  stateLine(page, !isGiven, options);
  verdictBanner(page, subject);
  batterySection(page, subject);
  checksSection(page, subject);

  const charts = chartsOf(subject);
  const laterCharts = charts.slice(0, Math.max(0, charts.length - mostCharts));
  page.section(charts.length > 1 ? "Duty cycle and voltage" : "Duty cycle");
  if (laterCharts.length > 0)
    page.paragraph(
      `${laterCharts.length < charts.length ? "The chart of the duty cycle follows" : "The charts follow"} after the warnings.`,
      SMALL_NOTE,
    );
  const chartRows = charts.slice(laterCharts.length).flatMap((chart) => page.charts([chart]));
  const setChartRows = (points: number): void => chartRows.forEach((row) => page.plan.rowHeights.set(row, points));
  setChartRows(CHART_ROW_POINTS.least);
  const warnings = warningsSection(page, subject.warnings);
  const fits = page.pointsLeft >= 0;
  const { least, most } = CHART_ROW_POINTS;
  setChartRows(clamp(Math.floor(least + page.pointsLeft / chartRows.length), least, most));
  return { page, subject, later: { charts: laterCharts, warnings }, fits };
}

function batterySection(page: ReportPage, subject: Subject): void {
  const { study, sources, role, name, battery, outcome, warnings } = subject;
  const isInDoubt = role === "to buy" && subject.judged.verdict !== "passes";
  page.section(HEADINGS[role] + (isInDoubt ? ": do not order it before the verdict is settled" : ""));
  page.paragraph([name, batteryText(study, battery)].filter(Boolean).join(": "), { ...STYLES.strong, size: 14 });
  if (sources.doubts.length > 0)
    page.paragraph("An input is unconfirmed. Settle the first warnings before you sign.", STYLES.warning);
  const which = warnings.length > 1 ? `${warnings.length} warnings` : "warning";
  const toRead = warnings.length > 0 ? `Read the ${which} below before you sign` : "";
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
  page.figure("Autonomy in the coldest room", found(t_aut), decimals(1), "min", otherCaseText(subject) || byDesign);
  page.figure("Spare continuous current", found(I_spare), decimals(2), "A", byDesign);
  if (renewal) {
    page.figure("Spare continuous current today", found(I_spare_today!), decimals(2), "A");
    page.figure("Share of the capacity left today", same("share_left"), decimals(1), "%", `In ${renewal.year}`);
    page.figure("Replace by", found(renewal.replace_by), GENERAL, "", `At the latest. The reason: ${renewal.reason}`);
  }
  page.remark(SPARE_NOTE);
}

/** The shortest autonomy may be that of another case than the one which needs most. */
function otherCaseText({ assessment, trial }: Subject): string {
  const { loadCase } = assessment.design.reduce((a, b) => (b.autonomyMinutes < a.autonomyMinutes ? b : a), trial);
  return loadCase === trial.loadCase
    ? ""
    : `In the case "${loadCase.name}", which requires ${minutesText(loadCase.minutes)}`;
}

function chartsOf(subject: Subject): Chart[] {
  const required = requiredOutage(subject);
  const plot = decidingVoltagePlot(subject, required.sizing);
  return [dutyDiagram(required.sizing, dutyFormulas(required)), ...(plot ? [plot] : [])];
}

/** Returns the warnings that the page has no room for. */
function warningsSection(page: ReportPage, warnings: readonly string[]): readonly string[] {
  page.section("Warnings");
  if (warnings.length === 0) page.paragraph("None.");
  const heights = warnings.map((warning) => page.paragraphPoints(warning, WARNING));
  let [count, points] = [warnings.length, sum(heights)];
  // The line that tells of the others needs a row too.
  if (points > page.pointsLeft) points += ROW_POINTS;
  while (count > 0 && points > page.pointsLeft) points -= heights[--count];
  for (const warning of warnings.slice(0, count)) page.paragraph(warning, WARNING);
  const later = warnings.slice(count);
  const follow = `${counted(later.length, count > 0 ? "more warning" : "warning")} ${later.length > 1 ? "follow" : "follows"}`;
  if (later.length > 0) page.paragraph(`${follow} on the next page, under "Warnings, continued".`, STYLES.warning);
  return later;
}

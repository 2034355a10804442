import { figure } from "../../input/block";
import { meanHeatFlowWatts } from "../../operation/hvac";
import { maintenanceInWords, visitsAYear } from "../../operation/maintenance";
import { isNearTie } from "../../optimizer/alternatives";
import { unitCount } from "../../optimizer/banks";
import { costOf, objectivesOf, type Candidate } from "../../optimizer/candidate";
import type { Explanation } from "../../optimizer/explanation";
import type { Outcome } from "../../optimizer/outcome";
import type { ResultSymbol, ResultValues } from "../../study/result";
import type { Outdoor } from "../../study/sources";
import { designText, loadGrowthText, OBJECTIVE_NAMES, tradeOff, weightRangeText } from "../../study/words";
import { COMPARISON_BASIS, comparisonTable, RESULTS } from "../result";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { outdoorParagraph } from "./inputs";
import type { ReportPage } from "./page";

// The sections that only an optimisation gets.

const MOST_UNBEATEN_LISTED = 30;

export function resultFigure(page: ReportPage, values: ResultValues, symbol: ResultSymbol, working = ""): void {
  const [label, unit, format] = RESULTS[symbol];
  page.figure(label, values[symbol] ?? "", format, unit, working);
}

export function comparisonSection(page: ReportPage, values: ResultValues): void {
  const { values: rows, formats } = comparisonTable({ values, currency: "" });
  page.section("Conventional beside optimised", 11 * 15);
  page.header(rows[0]);
  rows.slice(1).forEach((row, index) => page.row(row, formats[index + 1]));
  page.paragraph(COMPARISON_BASIS, STYLES.note);
}

export function costsSection(
  page: ReportPage,
  { optimum: { study }, chosen }: Outcome,
  values: ResultValues,
  outdoor?: Outdoor,
): void {
  const { bank, count, mode } = chosen.design;
  const { room, maintenancePrices: prices } = study;
  const visits = visitsAYear(mode, study.lifeYears);
  const upkeep = (["capacityTest", "revision", "inspection"] as const).map(
    (visit) => `${figure(visits[visit], 4)} × ${figure(prices[visit])}`,
  );
  const watts = figure(meanHeatFlowWatts(room, chosen.celsius), 5);
  page.section("Costs and maintenance", 10 * 15);
  resultFigure(
    page,
    values,
    "C_cells",
    `${unitCount(study, bank, count.cells)} × ${figure(bank.cell.price)} / ${figure(study.lifeYears)} years`,
  );
  resultFigure(page, values, "C_maint", `Tests, revisions, inspections: ${upkeep.join(" + ")}`);
  resultFigure(
    page,
    values,
    "C_hvac",
    chosen.hvacCost === 0
      ? ""
      : `Mean heat flow ${watts} W / ${figure(room.cop)} × 8760 h × ${figure(room.pricePerKwh)} / 1000`,
  );
  page.figure("Total cost", values.C_total, decimals(2), "a year", "", STYLES.result);
  page.paragraph(
    `Maintenance mode ${mode}: ${maintenanceInWords(mode)} Its reliability is ${chosen.design.reliability.toFixed(3)}.`,
  );
  if (outdoor && room.exteriorWattsPerKelvin > 0) outdoorParagraph(page, outdoor);
}

export function objectiveSection(
  page: ReportPage,
  { optimum: { study }, chosen }: Outcome,
  values: ResultValues,
): void {
  const { autonomyMinutes: minutes, costBounds: cost, weights } = study;
  const workings = [
    minutes.max > minutes.min
      ? `(${figure(minutes.max)} − ${figure(chosen.minutes)}) / (${figure(minutes.max)} − ${figure(minutes.min)})`
      : "The autonomy is fixed",
    `(${costOf(chosen).toFixed(2)} − ${figure(cost.min, 6)}) / (${figure(cost.max, 6)} − ${figure(cost.min, 6)})`,
    `1 − 0.1 ^ (((1 − ${figure(chosen.design.reliability, 5)}) / 0.18)²)`,
    `1 − 0.01 ^ ((${figure(chosen.design.airflowM3h, 6)} / ${figure(study.airflowScale)})²)`,
  ];
  page.section("Objective and proof", 10 * 15);
  objectivesOf(study, chosen).forEach((value, index) =>
    page.figure(OBJECTIVE_NAMES[index], value, decimals(6), `× ${figure(weights[index], 4)}`, workings[index]),
  );
  page.figure("Weighted objective", chosen.score, decimals(6), "", "Lower is better", STYLES.result);
  resultFigure(page, values, "F_DE");
  resultFigure(page, values, "gap", "By branch and bound: no design scores better by more than this");
}

export function alternativesSection(
  page: ReportPage,
  { optimum, chosen }: Outcome,
  { alternatives, unbeaten, sensitivity }: Explanation,
): void {
  const formats = [GENERAL, decimals(0), decimals(1), decimals(3), decimals(2), decimals(2), decimals(4)];
  const header = (title: string): void =>
    page.header([title, "Cost a year", "Lasts (min)", "Reliability", "Air (m³/h)", "Room (°C)", "Objective", ""]);
  const row = (candidate: Candidate): void => {
    const { design, minutes, celsius, score } = candidate;
    const mark =
      candidate === chosen
        ? "Chosen"
        : candidate === optimum.best
          ? "Optimum"
          : isNearTie(candidate, optimum)
            ? "Near-tie"
            : "";
    const cells = [
      designText(candidate),
      costOf(candidate),
      minutes,
      design.reliability,
      design.airflowM3h,
      celsius,
      score,
      mark,
    ];
    page.row(cells, formats, candidate === chosen ? STYLES.result : undefined);
  };

  page.section("Alternatives", 15 * 15);
  header("Next best");
  row(chosen);
  for (const candidate of [optimum.best, ...alternatives].filter((each) => each !== chosen)) {
    row(candidate);
    page.paragraph(tradeOff(chosen, candidate, optimum.study.currency), STYLES.note);
  }
  page.add();
  page.header(["How firm the optimum is"]);
  page.paragraph(loadGrowthText(sensitivity.load));
  sensitivity.weights.forEach((range, index) =>
    page.paragraph(`Weight of ${OBJECTIVE_NAMES[index].toLowerCase()}: ${weightRangeText(range)}`),
  );

  page.add();
  header("Unbeaten on all four counts");
  const listed = new Set([...unbeaten].sort((a, b) => a.score - b.score).slice(0, MOST_UNBEATEN_LISTED));
  unbeaten.filter((candidate) => listed.has(candidate)).forEach(row);
  if (listed.size < unbeaten.length)
    page.paragraph(`These are the ${listed.size} that score best, of ${unbeaten.length}.`, STYLES.note);
}

import { figure } from "../../input/block";
import { isNearTie } from "../../optimizer/alternatives";
import { costOf, objectivesOf, type Candidate } from "../../optimizer/candidate";
import type { Explanation } from "../../optimizer/explanation";
import type { Outcome } from "../../optimizer/outcome";
import type { Answer } from "../answer";
import type { ResultSymbol, ResultValues } from "../../jobs/result";
import { shownUnit, shownValue } from "../../study/shown-units";
import type { Outdoor, Sources } from "../../study/sources";
import {
  designText,
  goalText,
  loadGrowthText,
  OBJECTIVE_NAMES,
  tradeOff,
  weightRangeText,
  yearlyHeading,
} from "../words";
import { alternativesChart, objectivesChart, outdoorChart, parametersChart, roomCostChart } from "../charts";
import { COMPARISON_BASIS, comparisonTable, RESULTS } from "../result";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { searchSymbols } from "./counting";
import { parametersTable } from "./input-tables";
import { MIDDLE_COLUMN, type ReportPage } from "./page";

const MOST_UNBEATEN_LISTED = 30;

/** The annex's sections on why the search chose this battery. They hold values only. */
export function searchSections(
  page: ReportPage,
  { parameters, outdoor }: Sources,
  outcome: Outcome,
  answer: Answer,
  explanation: Explanation,
): void {
  comparisonSection(page, answer);
  page.section("Weights and settings of the search");
  page.table(parametersTable(parameters, searchSymbols(parameters), page.units));
  objectiveSection(page, outcome, answer.values);
  roomSection(page, outcome, outdoor);
  alternativesSection(page, outcome, explanation);
}

function roomSection(page: ReportPage, outcome: Outcome, outdoor?: Outdoor): void {
  const { room, coldestCelsius, warmestCelsius, halvingKelvin } = outcome.optimum.study;
  const costVaries = room.exteriorWattsPerKelvin + room.adjacentWattsPerKelvin > 0 || halvingKelvin < Infinity;
  const charts = [
    ...(outdoor && room.exteriorWattsPerKelvin > 0 ? [outdoorChart(outdoor.celsius, page.units)] : []),
    ...(warmestCelsius > coldestCelsius && costVaries ? [roomCostChart(outcome)] : []),
  ];
  if (charts.length === 0) return;
  page.section("Choice of the room temperature");
  page.charts(charts, MIDDLE_COLUMN);
}

function resultFigure(page: ReportPage, values: ResultValues, symbol: ResultSymbol, working = ""): void {
  const [label, unit, format] = RESULTS[symbol];
  page.figure(label, values[symbol] ?? "", format, unit, working);
}

function comparisonSection(page: ReportPage, answer: Answer): void {
  const { values: rows, formats } = comparisonTable(answer);
  page.section("Conventional beside optimised");
  page.header(rows[0]);
  rows.slice(1).forEach((row, index) => page.keepWithLast(page.row(row, formats[index + 1])));
  resultFigure(page, answer.values, "Q_need_conv", "Of the chosen cell");
  page.remark(COMPARISON_BASIS);
}

function objectiveSection(
  page: ReportPage,
  { optimum: { study, history }, chosen }: Outcome,
  values: ResultValues,
): void {
  const { autonomyMinutes: minutes, costBounds: cost, weights } = study;
  const [air, airScale] = [chosen.design.airflowM3h, study.airflowScale].map((flow) =>
    shownValue(study.units, "m³/h", flow),
  );
  const workings = [
    minutes.max > minutes.min
      ? `(${figure(minutes.max)} − ${figure(chosen.minutes)}) / (${figure(minutes.max)} − ${figure(minutes.min)})`
      : "The autonomy is fixed",
    `(${costOf(chosen).toFixed(2)} − ${figure(cost.min, 6)}) / (${figure(cost.max, 6)} − ${figure(cost.min, 6)})`,
    `1 − 0.1 ^ (((1 − ${figure(chosen.design.reliability, 5)}) / 0.18)²)`,
    `1 − 0.01 ^ ((${figure(air, 6)} / ${figure(airScale)})²)`,
  ];
  page.section("Objective and proof");
  page.paragraph(goalText(study, chosen));
  objectivesOf(study, chosen).forEach((value, index) => {
    if (study.goal === "cheapest" && weights[index] === 0) return;
    page.figure(OBJECTIVE_NAMES[index], value, decimals(6), `× ${figure(weights[index], 4)}`, workings[index]);
  });
  page.figure("Weighted objective", chosen.score, decimals(6), "", "Lower is better", STYLES.result);
  resultFigure(page, values, "F_DE");
  resultFigure(page, values, "gap", "By branch and bound: no design scores better by more than this");
  const charts = [objectivesChart(study, history), parametersChart(study, history)];
  if (charts.some(({ series }) => series.length === 0)) return;
  page.spacer();
  page.charts(charts, MIDDLE_COLUMN);
}

function alternativesSection(page: ReportPage, outcome: Outcome, explanation: Explanation): void {
  const [{ optimum, chosen }, { alternatives, unbeaten, sensitivity }] = [outcome, explanation];
  const formats = [GENERAL, decimals(0), decimals(1), decimals(3), decimals(2), decimals(2), decimals(4)];
  const header = (title: string): void =>
    page.header([
      title,
      yearlyHeading("Cost", optimum.study.currency),
      "Lasts (min)",
      "Reliability",
      `Air (${shownUnit(page.units, "m³/h")})`,
      `Room (${shownUnit(page.units, "°C")})`,
      "Objective",
      "",
    ]);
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
      shownValue(page.units, "m³/h", design.airflowM3h),
      shownValue(page.units, "°C", celsius),
      score,
      mark,
    ];
    page.row(cells, formats, candidate === chosen ? STYLES.result : undefined);
  };

  page.section("Alternatives");
  header("Next best");
  row(chosen);
  for (const candidate of [optimum.best, ...alternatives].filter((each) => each !== chosen)) {
    row(candidate);
    page.remark(tradeOff(chosen, candidate, optimum.study.currency, page.units));
  }
  page.spacer();
  page.header(["How firm the optimum is"]);
  page.paragraph(loadGrowthText(sensitivity.load));
  sensitivity.weights.forEach((range, index) =>
    page.paragraph(`Weight of ${OBJECTIVE_NAMES[index].toLowerCase()}: ${weightRangeText(range)}`),
  );

  page.spacer();
  header("Unbeaten on all four counts");
  const listed = new Set([...unbeaten].sort((a, b) => a.score - b.score).slice(0, MOST_UNBEATEN_LISTED));
  unbeaten.filter((candidate) => listed.has(candidate)).forEach(row);
  if (listed.size < unbeaten.length)
    page.remark(`These are the ${listed.size} that score best, of ${unbeaten.length}.`);
  if (new Set(unbeaten.map(({ minutes }) => minutes)).size < 2) return;
  page.spacer();
  page.charts([alternativesChart(outcome, explanation)]);
}

import {
  CALCULATION_SYMBOLS,
  PARAMETERS,
  WEIGHT_SYMBOLS,
  type ParameterSymbol,
} from "../../input/values/parameter-list";
import type { Explanation } from "../../optimizer/explanation";
import type { Outcome } from "../../optimizer/outcome";
import { governingTrial } from "../../assess/assess";
import type { Examined } from "../../jobs/battery-row";
import type { Reading } from "../../study/basis";
import { answerOf } from "../answer";
import { batteryAnswer } from "../battery-answer";
import { withSamples } from "../findings";
import type { SheetPlan } from "../sheet-plan";
import { watchCells } from "./agreement";
import { cellCountSection, chargerSection, faultSection } from "./battery";
import { loadChecksSection } from "./checks";
import { costsSection } from "./costs";
import { dutySections } from "./duty";
import { factorsSection, temperatureTable } from "./factors";
import { frontPage } from "./front-page";
import { choiceSection, parametersSection, readingSection } from "./inputs";
import { ktColumnsOf, ktSection } from "./kt";
import { optimisationAnnex } from "./optimisation";
import { ReportPage } from "./page";
import { specification } from "./specification";
import type { Subject } from "./subject";
import { footerOf, type ReportOptions } from "./title-block";
import { ventilationSection } from "./ventilation";
import { voltageSection } from "./voltage";
import { worksheetSection } from "./worksheet";

const CONVENTIONAL_SYMBOLS = CALCULATION_SYMBOLS.filter(
  (symbol) =>
    ["Voltages", "Random load", "Battery", "House rules", "Life and money", "Charger", "Short circuit"].includes(
      PARAMETERS[symbol].group,
    ) || ["t_aut_max", "theta_min", "Q_air_limit"].includes(symbol),
);

const STUDY_SYMBOLS = CALCULATION_SYMBOLS.filter(
  (symbol) => !["Renewal of a fleet", "Sizing and checking"].includes(PARAMETERS[symbol].group),
);

const OPTIMISED_SYMBOLS = {
  weights: STUDY_SYMBOLS,
  cheapest: STUDY_SYMBOLS.filter((symbol) => !WEIGHT_SYMBOLS.some((weight) => weight === symbol)),
};

const METHODS = {
  weights: "optimised as in Ribič et al., Energies 2019, 12, 4400",
  cheapest: "the least cost a year that meets the rules",
};

export function optimisationReport(
  reading: Reading,
  outcome: Outcome,
  explanation: Explanation,
  options: ReportOptions,
): SheetPlan {
  const answer = answerOf(outcome, reading);
  const warnings = withSamples(answer.warnings, reading.sources);
  const subject = {
    ...reading,
    battery: outcome.battery,
    assessment: answer.assessment,
    checks: answer.checks,
    warnings,
    outcome,
  };
  const page = new ReportPage(options.sheetName, reading.study.units);
  const { goal } = reading.study;
  frontPage(page, subject, options, METHODS[goal]);
  calculation(page, subject, OPTIMISED_SYMBOLS[goal]);
  optimisationAnnex(page, outcome, answer, explanation);
  return finish(page, subject, options);
}

/** For a battery that was sized conventionally, or checked. */
export function batteryReport(examined: Examined, options: ReportOptions): SheetPlan {
  const { reading, assessment } = examined;
  const { checks, warnings } = batteryAnswer(examined, reading.study.units);
  const battery = governingTrial(assessment.design).sized;
  const subject = { ...reading, battery, assessment, checks, warnings: withSamples(warnings, reading.sources) };
  const page = new ReportPage(options.sheetName, reading.study.units);
  frontPage(page, subject, options, "conventional: the coldest room and the full margin");
  calculation(page, subject, CONVENTIONAL_SYMBOLS);
  return finish(page, subject, options);
}

function calculation(page: ReportPage, subject: Subject, symbols: readonly ParameterSymbol[]): void {
  parametersSection(page, subject, symbols);
  choiceSection(page, subject);
  readingSection(page, subject);
  const kt = ktColumnsOf(subject.battery.sizing.curve);
  const duty = dutySections(page, subject, kt);
  ktSection(page, subject.battery.sizing);
  factorsSection(page, subject);
  worksheetSection(page, subject, kt, duty.sections);
  cellCountSection(page, subject);
  voltageSection(page, subject);
  loadChecksSection(page, subject);
  ventilationSection(page, subject);
  chargerSection(page, subject, duty);
  faultSection(page, subject);
  costsSection(page, subject);
}

function finish(page: ReportPage, subject: Subject, options: ReportOptions): SheetPlan {
  specification(page, subject, options);
  const { rows } = page.endPrint(footerOf(options));
  watchCells(page, rows);
  if (subject.study.chemistry.coldBy === "table") temperatureTable(page);
  return page.resolve();
}

import { governingTrial } from "../../assess/assess";
import type { Trial } from "../../assess/trial";
import type { Examined } from "../../jobs/battery-row";
import type { Explanation } from "../../optimizer/explanation";
import type { Outcome } from "../../optimizer/outcome";
import type { Basis } from "../../optimizer/study";
import type { Reading } from "../../study/basis";
import { answerOf } from "../answer";
import { nothingFitsText } from "../battery-answer";
import { withSamples, wordFindings } from "../findings";
import type { SheetPlan } from "../sheet-plan";
import { whyText } from "../verdict";
import { watchCells } from "./agreement";
import { batteryAnnex, findingsShown } from "./annex";
import { arcFlashSection } from "./arc-flash";
import { cellCountSection, chargerSection, faultSection } from "./battery";
import { casesSections } from "./cases";
import { loadChecksSection } from "./checks";
import { costsSection } from "./costs";
import { documentSections, statementSections } from "./document";
import { dropsSection } from "./drops";
import { dutySections } from "./duty";
import { factorsSection, temperatureTable } from "./factors";
import { feederSections } from "./feeders";
import { frontPage } from "./front-page";
import { batteryDataSection, idleParameters, parametersSection, readingSection } from "./inputs";
import { ktColumnsOf, ktSection } from "./kt";
import { searchSections } from "./optimisation";
import type { ReportPage } from "./page";
import { specification } from "./specification";
import { batteryStatements } from "./statements";
import type { Subject, Unplaced } from "./subject";
import { footerOf, type ReportOptions } from "./title-block";
import { todaySection } from "./today";
import { ventilationSection } from "./ventilation";
import { liveVerdict } from "./verdict";
import { voltageSections } from "./voltage";
import { worksheetSection } from "./worksheet";

const METHODS = {
  weights: "optimised for autonomy, cost, reliability and airflow",
  cheapest: "the least cost a year that meets the rules",
  sized: "conventional: the coldest room and the full margin",
  given: "a given battery, in the coldest room and the worst outage",
};

export function optimisationReport(
  reading: Reading,
  outcome: Outcome,
  explanation: Explanation,
  options: ReportOptions,
): SheetPlan {
  const answer = answerOf(outcome, reading);
  const { assessment, judged, findings, units } = answer;
  const trial = assessment.design[reading.study.cases.indexOf(outcome.battery.governing)];
  const subject: Unplaced = {
    ...withTrial(reading, trial),
    role: "to buy",
    name: "",
    battery: outcome.battery,
    assessment,
    judged,
    reason: whyText(judged, units),
    warnings: withSamples(wordFindings(findingsShown(findings, options), units), reading.sources),
    outcome,
  };
  const method = METHODS[reading.study.goal];
  return reportOn(subject, options, {
    method,
    search: (page) => searchSections(page, reading.sources, outcome, answer, explanation),
  });
}

/** For a battery that was sized conventionally, or checked. `hasSummary` is true for one of several in a report. */
export function batteryReport(examined: Examined, options: ReportOptions, hasSummary = false): SheetPlan {
  const { name, reading, assessment, judged, values, findings } = examined;
  const { units } = reading.study;
  const trial = governingTrial(assessment.design);
  // Only a battery that fits has a next smaller one, or "none".
  const role = examined.role === "given" ? "given" : judged.nextSmaller ? "to buy" : "largest";
  const subject: Unplaced = {
    ...withTrial(reading, trial),
    role,
    name,
    battery: trial.sized,
    assessment,
    judged,
    reason: role === "largest" ? nothingFitsText(examined, units) : whyText(judged, units),
    warnings: withSamples(wordFindings(findings, units), reading.sources),
    values,
  };
  return reportOn(subject, options, { method: METHODS[examined.role], hasSummary });
}

function withTrial(
  reading: Reading<Basis>,
  trial: Trial,
): Reading<Basis> & Pick<Subject, "trial" | "shownCase" | "allLoads"> {
  const shownCase = reading.cases.find(({ outage }) => outage === trial.loadCase.outage)!;
  return { ...reading, loads: shownCase.loads, allLoads: reading.loads, trial, shownCase };
}

interface Kind {
  method: string;
  /** The summary of its table has the revisions and the engineer's own lines. */
  hasSummary?: boolean;
  /** Adds an optimum's sections to the annex. */
  search?(page: ReportPage): void;
}

function reportOn(unplaced: Unplaced, options: ReportOptions, { method, hasSummary, search }: Kind): SheetPlan {
  const { page, subject } = frontPage(unplaced, options, method);
  if (hasSummary) statementSections(page, batteryStatements(subject));
  else documentSections(page, batteryStatements(subject), options);
  calculation(page, subject, options);
  if (options.hasAnnex) batteryAnnex(page, subject, () => search?.(page));
  if (subject.role === "to buy") specification(page, subject, options);
  page.endPrint(footerOf(options, subject.name));
  idleParameters(page, subject);
  watchCells(page, liveVerdict(subject), options);
  if (subject.study.chemistry.coldBy === "table") temperatureTable(page);
  return page.resolve();
}

function calculation(page: ReportPage, subject: Subject, { hasAnnex }: ReportOptions): void {
  parametersSection(page, subject);
  batteryDataSection(page, subject);
  readingSection(page, subject, hasAnnex);
  casesSections(page, subject);
  const kt = ktColumnsOf(subject.battery.sizing.curve);
  const duty = dutySections(page, subject, kt);
  ktSection(page, subject.battery.sizing);
  factorsSection(page, subject);
  worksheetSection(page, subject, kt, duty.sections);
  todaySection(page, subject);
  cellCountSection(page, subject);
  voltageSections(page, subject);
  loadChecksSection(page, subject);
  ventilationSection(page, subject);
  chargerSection(page, subject, duty);
  faultSection(page, subject);
  feederSections(page, subject);
  dropsSection(page, subject);
  arcFlashSection(page, subject);
  costsSection(page, subject);
}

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
import { arcFlashSection } from "./arc-flash";
import { cellCountSection, chargerSection, faultSection } from "./battery";
import { casesSections } from "./cases";
import { loadChecksSection } from "./checks";
import { costsSection } from "./costs";
import { dropsSection } from "./drops";
import { dutySections, requiredOutage } from "./duty";
import { factorsSection, temperatureTable } from "./factors";
import { feederSections } from "./feeders";
import { frontPage } from "./front-page";
import { batteryDataSection, parametersSection, readingSection } from "./inputs";
import { ktColumnsOf, ktSection } from "./kt";
import { optimisationAnnex } from "./optimisation";
import { ReportPage } from "./page";
import { specification } from "./specification";
import type { Subject } from "./subject";
import { footerOf, type ReportOptions } from "./title-block";
import { todaySection } from "./today";
import { ventilationSection } from "./ventilation";
import { liveVerdict } from "./verdict";
import { decidingVoltagePlot, voltageSections } from "./voltage";
import { worksheetSection } from "./worksheet";

const METHODS = {
  weights: "optimised as in Ribič et al., Energies 2019, 12, 4400",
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
  const { assessment, judged, units } = answer;
  const trial = assessment.design[reading.study.cases.indexOf(outcome.battery.governing)];
  const subject: Subject = {
    ...withTrial(reading, trial),
    role: "to buy",
    name: "",
    battery: outcome.battery,
    assessment,
    judged,
    reason: whyText(judged, units),
    warnings: withSamples(answer.warnings, reading.sources),
    outcome,
  };
  const page = calculation(subject, options, METHODS[reading.study.goal]);
  optimisationAnnex(page, outcome, answer, explanation);
  return finish(page, subject, options);
}

/** For a battery that was sized conventionally, or checked. */
export function batteryReport(examined: Examined, options: ReportOptions): SheetPlan {
  const { name, reading, assessment, judged, values, findings } = examined;
  const { units } = reading.study;
  const trial = governingTrial(assessment.design);
  // Only a battery that fits has a next smaller one, or "none".
  const role = examined.role === "given" ? "given" : judged.nextSmaller ? "to buy" : "largest";
  const subject: Subject = {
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
  return finish(calculation(subject, options, METHODS[examined.role]), subject, options);
}

function withTrial(
  reading: Reading<Basis>,
  trial: Trial,
): Reading<Basis> & Pick<Subject, "trial" | "shownCase" | "allLoads"> {
  const shownCase = reading.cases.find(({ outage }) => outage === trial.loadCase.outage)!;
  return { ...reading, loads: shownCase.loads, allLoads: reading.loads, trial, shownCase };
}

/** Page one, and the calculation behind it. */
function calculation(subject: Subject, options: ReportOptions, method: string): ReportPage {
  const page = new ReportPage(options.sheetName, subject.study.units);
  const hasPlot = frontPage(page, subject, options, method);
  parametersSection(page, subject);
  batteryDataSection(page, subject);
  readingSection(page, subject);
  casesSections(page, subject);
  const kt = ktColumnsOf(subject.battery.sizing.curve);
  const duty = dutySections(page, subject, kt);
  ktSection(page, subject.battery.sizing);
  factorsSection(page, subject);
  worksheetSection(page, subject, kt, duty.sections);
  todaySection(page, subject);
  cellCountSection(page, subject);
  voltageSections(page, subject, hasPlot ? undefined : decidingVoltagePlot(subject, requiredOutage(subject).sizing));
  loadChecksSection(page, subject);
  ventilationSection(page, subject);
  chargerSection(page, subject, duty);
  faultSection(page, subject);
  feederSections(page, subject);
  dropsSection(page, subject);
  arcFlashSection(page, subject);
  costsSection(page, subject);
  return page;
}

function finish(page: ReportPage, subject: Subject, options: ReportOptions): SheetPlan {
  if (subject.role === "to buy") specification(page, subject, options);
  const { rows } = page.endPrint(footerOf(options, subject.name));
  watchCells(page, rows, liveVerdict(subject));
  if (subject.study.chemistry.coldBy === "table") temperatureTable(page);
  return page.resolve();
}

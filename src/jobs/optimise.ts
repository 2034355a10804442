import { assess, firstObjection, type Assessment } from "../assess/assess";
import type { Battery } from "../assess/battery";
import type { CheckId } from "../assess/check";
import type { LoadCase, Rules } from "../assess/rules";
import { nearTie } from "../optimizer/alternatives";
import { costOf, type Candidate } from "../optimizer/candidate";
import { loadCaseOf } from "../optimizer/cases";
import { conventionalFactors } from "../optimizer/conventional";
import type { Design } from "../optimizer/designs";
import type { Optimum } from "../optimizer/optimize";
import type { Outcome } from "../optimizer/outcome";
import { TARGET_GAP } from "../optimizer/proof";
import { covers } from "../sizing/sections";
import type { Reading } from "../study/basis";
import { found, type Finding } from "../study/finding";
import { designFigures } from "./battery-name";
import type { Judged } from "./battery-row";
import { withCharger, worstCharger } from "./charger";
import { batteryFindings, inputFindings, SAME_MINUTES, voltageFindings } from "./findings";
import { growthFindings, heatFindings } from "./life-findings";
import { resultValues, type ResultValues } from "./result";

/** The optimiser's choice, as `assess` has judged it. */
export interface OptimumResult {
  values: ResultValues;
  assessment: Assessment;
  findings: Finding[];
}

export function optimumResult(outcome: Outcome, reading: Reading): OptimumResult {
  const assessment = assessChoice(outcome.chosen, reading);
  const chargerAmperes = worstCharger(reading.study, assessment.cases).amperes;
  return {
    values: resultValues(outcome, assessment, chargerAmperes, reading.sources.parameters),
    assessment,
    findings: outcomeFindings(outcome, reading, assessment, chargerAmperes),
  };
}

/** The choice is judged at its own room temperature and margin, for every outage from t_aut_min to its autonomy. */
function conditionsOf({ design, celsius, minutes }: Candidate, { study }: Reading): [LoadCase[], Rules] {
  const { margin, reliability } = design;
  const { coldestCelsius, outageMinutes, minMargin, minReliability } = study;
  const conditions = { minutes, shortestMinutes: outageMinutes.min, celsius, coldestCelsius };
  const cases = study.cases.map((each) => loadCaseOf(each, conditions));
  return [
    cases,
    withCharger({ system: study, margin, maintenance: { minMargin, reliability, minReliability } }, study, cases),
  ];
}

function batteryOfDesign({ bank, count, criterion }: Design): Battery {
  return {
    cell: bank.cell,
    cells: count.cells,
    strings: bank.strings,
    sizedBy: { endVolts: count.endVolts, criterion },
  };
}

function assessChoice(chosen: Candidate, reading: Reading): Assessment {
  return assess(batteryOfDesign(chosen.design), ...conditionsOf(chosen, reading));
}

/**
 * Why the next smaller battery does not do in the chosen room, for the chosen autonomy and with the chosen margin. It
 * has the most cells, which give it its best chance. Undefined if it would do, and only scores worse.
 */
export function nextSmallerThanChosen({ optimum, chosen }: Outcome, reading: Reading): Judged["nextSmaller"] {
  const smaller = optimum.designs.filter(({ bank }) => bank.capacityAh < chosen.design.bank.capacityAh);
  if (smaller.length === 0) return "none";
  const [next] = smaller.sort((a, b) => b.bank.capacityAh - a.bank.capacityAh || b.count.cells - a.count.cells);
  const rules: CheckId[] = reading.study.holdsVoltage ? ["capacity", "lowest-voltage"] : ["capacity"];
  const battery = batteryOfDesign(next);
  const objection = firstObjection(battery, ...conditionsOf(chosen, reading), rules);
  const { cell, strings, cells } = battery;
  return objection && { capacityAh: cell.capacityAh, model: cell.model, strings, cells, objection };
}

/** The findings that concern safety come first. */
function outcomeFindings(
  outcome: Outcome,
  reading: Reading,
  assessment: Assessment,
  chargerAmperes: number,
): Finding[] {
  const { optimum, chosen, battery, conventionalNeedAh: neededAh } = outcome;
  const { study, best, lowerBound } = optimum;
  const { chemistry, coldestCelsius } = study;
  const { capacityAh } = battery.bank;
  const { factors } = battery.sizing;
  const { mode, reliability } = chosen.design;
  const { temperature, margin } = conventionalFactors(study);
  const cutShort = assessment.design.filter(
    (trial) =>
      trial.factors.temperature < temperature &&
      trial.loadCase.coldestCelsius === coldestCelsius &&
      trial.autonomyMinutes < trial.loadCase.minutes - SAME_MINUTES,
  );
  const [coldest] = cutShort.sort((a, b) => a.autonomyMinutes - b.autonomyMinutes);
  const gap = best.score - lowerBound;
  return found(
    ...inputFindings(reading.sources),
    ...voltageFindings(assessment, reading),
    !covers(capacityAh, neededAh) && {
      code: "below-conventional",
      capacityAh,
      neededAh,
      celsius: Math.min(battery.governing.ownCelsius ?? coldestCelsius, study.sizingCelsius),
      margin,
    },
    coldest && {
      code: "counts-on-hvac",
      celsius: coldestCelsius,
      coldMinutes: coldest.autonomyMinutes,
      minutes: coldest.loadCase.minutes,
    },
    factors.margin === 1 && { code: "no-margin" },
    study.goal === "cheapest" &&
      study.minReliability === 0 &&
      mode > 1 && { code: "maintenance-by-cost", mode, reliability },
    !outcome.coversShorter && { code: "shorter-than-t-aut-min" },
    ...batteryFindings(reading, assessment, chargerAmperes),
    ...growthFindings(reading.sources.parameters),
    ...heatFindings(study, chosen.celsius),
    !chemistry.isInPaper && { code: "maintenance-of-lead-acid", chemistry },
    chosen === best ? nearTieFinding(optimum) : { code: "adopted", optimum: designFigures(best) },
    gap > TARGET_GAP && { code: "proof-cut-short", gap },
  );
}

function nearTieFinding(optimum: Optimum): Finding | undefined {
  const [rival, { study, best }] = [nearTie(optimum), optimum];
  if (!rival) return undefined;
  const behind =
    study.goal === "cheapest"
      ? { cost: costOf(rival) - costOf(best), currency: study.currency }
      : { score: rival.score - best.score };
  return { code: "near-tie", rival: designFigures(rival), behind };
}

import type { Assessment } from "../assess/assess";
import { cautionsIn, judgedOf, type Judged } from "../jobs/battery-row";
import { optimumResult } from "../jobs/optimise";
import type { ResultValues } from "../jobs/result";
import type { Outcome } from "../optimizer/outcome";
import type { UnitSystem } from "../optimizer/study";
import type { Chemistry } from "../sizing/chemistry";
import type { Reading } from "../study/basis";
import type { Finding } from "../study/finding";
import { wordCheck, type WordedCheck } from "./checks";
import { wordFindings } from "./findings";

/** What every door shows of an optimum. */
export interface Answer {
  values: ResultValues;
  assessment: Assessment;
  /** The search does not weigh the loads' voltages or the feeders, so an optimum has a verdict too. */
  judged: Judged;
  checks: WordedCheck[];
  findings: readonly Finding[];
  /** The findings, in words. */
  warnings: string[];
  /** Whether the catalogue names any of its cells. */
  hasModels: boolean;
  currency: string;
  chemistry: Chemistry;
  /** For those who show it. The figures here are in SI. */
  units: UnitSystem;
}

export function answerOf(outcome: Outcome, reading: Reading): Answer {
  const { values, assessment, findings } = optimumResult(outcome, reading);
  const { currency, chemistry, units, catalogue } = reading.study;
  const hasModels = catalogue.some(({ model }) => model !== "");
  const checks = assessment.checks.map((check) => wordCheck(check, units));
  const judged = { ...judgedOf(assessment, reading), cautions: cautionsIn(findings) };
  return {
    values,
    assessment,
    judged,
    checks,
    findings,
    warnings: wordFindings(findings, units),
    hasModels,
    currency,
    chemistry,
    units,
  };
}

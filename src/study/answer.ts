import type { Outcome } from "../optimizer/outcome";
import { checksOf, type Check } from "./checks";
import { resultValues, type ResultValues } from "./result";
import type { Reading } from "./study";
import { outcomeWarnings } from "./warnings";

/** What every door shows of an outcome. */
export interface Answer {
  values: ResultValues;
  checks: Check[];
  warnings: string[];
}

export function answerOf(outcome: Outcome, reading: Reading): Answer {
  const { battery, coldMinutes, chosen } = outcome;
  const checks = checksOf(reading, { battery, coldMinutes, celsius: chosen.celsius });
  return { values: resultValues(outcome), checks, warnings: outcomeWarnings(outcome, reading, checks) };
}

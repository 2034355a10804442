import type { Outcome } from "../optimizer/outcome";
import type { UnitSystem } from "../optimizer/study";
import type { Chemistry } from "../sizing/chemistry";
import { sizeCharger } from "../jobs/charger";
import { checksOf, type Check } from "../assess/checks";
import { resultValues, type ResultValues } from "../jobs/result";
import type { Reading } from "../study/study";
import { batteryVoltage } from "../assess/voltage";
import { outcomeWarnings } from "../jobs/findings";

/** What every door shows of an outcome. */
export interface Answer {
  values: ResultValues;
  checks: Check[];
  warnings: string[];
  currency: string;
  chemistry: Chemistry;
  /** For those who show it. The figures here are in SI. */
  units: UnitSystem;
}

export function answerOf(outcome: Outcome, reading: Reading): Answer {
  const { battery, coldMinutes, chosen } = outcome;
  const voltage = batteryVoltage(reading.study, battery);
  const chargerAmperes = sizeCharger(reading.study, battery).amperes;
  const reliability = { value: chosen.design.reliability, limit: reading.study.minReliability };
  const checks = checksOf(reading, { battery, coldMinutes, celsius: chosen.celsius, reliability }, voltage);
  return {
    values: resultValues(outcome, voltage, chargerAmperes),
    checks,
    warnings: outcomeWarnings(outcome, reading, checks, chargerAmperes),
    currency: reading.study.currency,
    chemistry: reading.study.chemistry,
    units: reading.study.units,
  };
}

import { planInputs, planPurchases } from "../../src/jobs/plan";
import { runToEnd } from "../../src/optimizer/steps";
import { range } from "./range";
import { OWN, surveyFor } from "./study";

/**
 * With the catalogue of `examples/`, a load of 2 A takes Demo 100, 9 A take Demo 200, and 15 A take Demo 300: each is
 * 8.33 h × 1.19 × 1.15 × 1.25 = 14.3 Ah for an ampere. They are due in 2026 (overdue), 2028, 2028 and 2040.
 */
export const STATIONS = range(
  "Name|Continuous load (A)|Model|Cells|Commissioned; A|2|Demo 300|106|2000; B|9|Demo 300|106|2008; C|15|Demo 300|106|2008; D|9|Demo 300|106|2020",
);

export function programmeFor(parameters = {}, batteries = STATIONS, blocks = {}) {
  const given = { year: 2026, n_c_fixed: 106, ...parameters };
  return runToEnd(planPurchases(planInputs(surveyFor(OWN, given, { duty: [[1, 480]], batteries, ...blocks }))));
}

import { testReport } from "../../src/output/report/capacity-test";
import { checkReport } from "../../src/output/report/check";
import { fleetReport } from "../../src/output/report/fleet";
import { programmeReport } from "../../src/output/report/programme";
import { logOf, resultOfTest } from "./capacity-test";
import { rowsOf } from "./cli";
import { programmeFor } from "./plan";
import { range } from "./range";
import { checkedRows, reportOf } from "./reports";
import { fleetFor, OWN } from "./study";

const sheetsOf = (batteries, options) =>
  checkReport(checkedRows(batteries), options, { mostSheets: 0, freeName: (name) => name });

/** For each kind of report, the function that makes one from its options. Each has something green. */
export const KINDS = {
  sizing: (options) => reportOf({ study: OWN, isConventional: true, options }).plan,
  optimisation: (options) => reportOf({ study: OWN, options }).plan,
  check: (options) => sheetsOf(range("Name|Model|Cells; B|Demo 300|106"), options)[0],
  summary: (options) => sheetsOf(rowsOf("examples/batteries.csv"), options)[0],
  bids: (options) => sheetsOf(rowsOf("examples/bids.csv"), options)[1],
  fleet: (options) =>
    fleetReport(
      fleetFor(range("Name|Model|Cells|Commissioned; A|Demo 300|106|2024"), OWN, { year: 2026 }),
      [],
      options,
    ),
  plan: (options) => programmeReport(programmeFor(), options),
  test: (options) => testReport(resultOfTest(logOf({ reached: 480 })), options),
};

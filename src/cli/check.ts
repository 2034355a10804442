import { countVerdicts, type BatteryRow } from "../jobs/battery-row";
import { bidsAmong } from "../jobs/bids";
import { checkBatteries, checkInputs } from "../jobs/check";
import { batteryAnswer, type BatteryAnswer } from "../output/battery-answer";
import { checkReport } from "../output/report/check";
import { freeSheetNames } from "../output/sheet-names";
import { unitsOf } from "../study/sources";
import { EXIT } from "./exit-status";
import { loadBatteries } from "./load-batteries";
import { runWithProgress } from "./progress";
import { deliver, oneByOne, rowProblems, statusOfErrors, type JobOptions } from "./run-job";
import { checkSummary } from "./summary";

/** So many batteries get a live sheet of their own in the report. */
const MOST_SHEETS = 100;

export async function checkCommand(workbook: string | undefined, options: JobOptions): Promise<void> {
  const { inputs, ownTables } = await loadBatteries(workbook, options, checkInputs);
  const { shared, table } = inputs;
  await deliver(options, shared, shared.proposals, (keepsSi) => {
    const steps = checkBatteries({ ...inputs, shared: { ...shared, keepsSi } }, ownTables);
    const rows = runWithProgress(steps, (done) => `${done} of ${table.rows.length} batteries`);
    const units = unitsOf(shared.parameters, keepsSi);
    const worded = (row: BatteryRow): BatteryAnswer => batteryAnswer(row, units);
    const allPass = rows.every(({ judged }) => judged?.verdict === "passes");
    return {
      problems: rowProblems(rows),
      exitStatus: statusOfErrors(rows) ?? (allPass ? undefined : EXIT.notPassed),
      json: () => oneByOne(rows, worded),
      summary: () =>
        checkSummary(
          rows.map((row) => ({ ...worded(row), breakdown: row.judged?.breakdown })),
          countVerdicts(rows),
          bidsAmong(rows),
          units,
        ),
      report: (report) =>
        checkReport(rows, report, { mostSheets: MOST_SHEETS, freeName: freeSheetNames([report.sheetName]) }),
    };
  });
}

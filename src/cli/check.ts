import { InputError } from "../input/block";
import { SYSTEM_TABLES } from "../input/tables";
import { countVerdicts, type BatteryRow } from "../jobs/battery-row";
import { bidsAmong } from "../jobs/bids";
import { checkBatteries, checkInputs } from "../jobs/check";
import { batteryAnswer, type BatteryAnswer } from "../output/battery-answer";
import { checkReport } from "../output/report/check";
import { freeSheetNames } from "../output/sheet-names";
import { unitsOf } from "../study/sources";
import { EXIT } from "./exit-status";
import { idleMapNotes, loadSurvey, tableAdvice } from "./load-study";
import { loadOwnTables } from "./own-tables";
import { runWithProgress } from "./progress";
import { deliver, guardOutput, oneByOne, rowProblems, statusOfErrors, type JobOptions } from "./run-job";
import { checkSummary } from "./summary";

/** So many batteries get a live sheet of their own in the report. */
const MOST_SHEETS = 100;

export async function checkCommand(workbook: string | undefined, options: JobOptions): Promise<void> {
  if (options.batteries && options.fleet) throw new InputError("give --batteries or --fleet, not both.");
  await guardOutput(workbook, options);
  // A flag outranks the workbook's tables. Of those, LAB_Batteries outranks LAB_Fleet.
  const lists = options.fleet
    ? (["fleet"] as const)
    : options.batteries
      ? (["batteries"] as const)
      : (["batteries", "fleet"] as const);
  const survey = await loadSurvey(workbook, options, [
    "parameters",
    "duty",
    "catalogue",
    "curve",
    ...SYSTEM_TABLES,
    ...lists,
  ]);
  const inputs = checkInputs(survey, tableAdvice(workbook));
  const { shared, table } = inputs;
  const { ownTables, files, blocks } = await loadOwnTables(
    table.references,
    (options.batteries ?? options.fleet ?? workbook)!,
    workbook,
  );
  await guardOutput(workbook, options, files);
  shared.notes.push(...idleMapNotes(shared.map, [...shared.proposals, ...blocks]));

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

import { InputError, listed } from "../../input/block";
import type { BatteryRow } from "../../jobs/battery-row";
import { explain } from "../../optimizer/explanation";
import { testReport } from "../../output/report/capacity-test";
import { checkReport } from "../../output/report/check";
import { fleetReport } from "../../output/report/fleet";
import { programmeReport } from "../../output/report/programme";
import { batteryReport, optimisationReport } from "../../output/report/report";
import { reportSheetName } from "../../output/report/sheet-name";
import type { ReportOptions } from "../../output/report/title-block";
import type { SheetPlan } from "../../output/sheet-plan";
import type { FreeName } from "../../output/templates/common";
import type { JobName } from "../../study/job-names";
import { VERSION } from "../../version";
import { showIfPossible } from "../excel/bindings";
import { currentSettings } from "../excel/settings";
import { runInSlices } from "../slices";
import { getState, isOutOfDate, setState } from "../state";
import { runCheck, runPlan, runSizing, withRowErrors } from "./batteries";
import { runTest } from "./capacity-test";
import { runBoundFleet } from "./fleet";
import { readInputs, rereadInputs } from "./inputs";
import { insertSheets, withRefusals } from "./move-bindings";
import { optimiseInputs } from "./optimise";
import { keepRevision, revisionsBefore } from "./revisions";
import { outOfDateIf, stampOf, type StampedJob } from "./stamps";
import { perform, type Task } from "./task";

interface Layout {
  job: StampedJob;
  sheets(options: ReportOptions, freeName: FreeName): SheetPlan[];
  /** Of a table of batteries or a fleet. */
  rows?: readonly { error?: Error }[];
}

/** So many batteries of a check get a sheet of their own, the worst first. */
export const MOST_SHEETS = 10;

const KINDS = {
  optimize: "Optimisation",
  size: "Sizing",
  check: "Check",
  fleet: "Fleet",
  test: "Test",
  plan: "Plan",
} as const;

const MAKING = "Making the report…";

const LAYOUTS = {
  optimised: optimisedLayout,
  conventional: conventionalLayout,
  check: checkLayout,
  fleet: fleetLayout,
  test: testLayout,
  plan: planLayout,
};

/** Always on new sheets, and always from the inputs as they are now. */
export function makeReport(kind: keyof typeof LAYOUTS): Promise<void> {
  return report(LAYOUTS[kind]);
}

/** The report of the job in hand. After a run for the fleet, the optimiser's report is the fleet's. */
export function reportJob(job: JobName): Promise<void> {
  if (job === "optimize") return makeReport(getState().showsFleet ? "fleet" : "optimised");
  return makeReport(job === "size" ? "conventional" : job);
}

/** For one row of the check that is shown. */
export function reportBattery(row: BatteryRow): Promise<void> {
  const shown = getState().check!;
  return report(async (task) => {
    const rows = await runCheck(task);
    const hasChanged = isOutOfDate({ ...getState(), check: shown }, "check");
    const namesakes = (among: readonly BatteryRow[]): BatteryRow[] => among.filter(({ name }) => name === row.name);
    // Rows may have been added or sorted. Only a name of its own then tells which battery was meant.
    const isAlone = namesakes(shown.rows).length === 1 && namesakes(rows).length === 1;
    const now = hasChanged ? isAlone && namesakes(rows)[0] : rows[shown.rows.indexOf(row)];
    if (!now)
      throw new InputError("The inputs have changed, so the batteries were checked again. Choose the battery again.");
    if (!now.examine) throw now.error ?? new InputError("This battery's capacity or curve is not known.");
    return { job: "check", sheets: (options) => [batteryReport(now.examine!(), options)] };
  });
}

/** If Excel does not take the sheets, Try again writes the same report, unless the inputs have changed meanwhile. */
function report(layOut: (task: Task) => Promise<Layout>): Promise<void> {
  async function make(task: Task): Promise<void> {
    const layout = await layOut(task);
    const inputs = inputsPrint();
    let isFirstTry = true;
    await task.goOn("Writing the report…", async (retry) => {
      if (!isFirstTry) {
        await rereadInputs();
        if (inputsPrint() !== inputs) return retry.goOn(MAKING, make);
      }
      isFirstTry = false;
      await write(layout);
    });
  }
  return perform(MAKING, make);
}

function inputsPrint(): string {
  const { inputsFingerprint, boundFingerprints, ownFingerprints } = getState();
  return JSON.stringify([inputsFingerprint, boundFingerprints, ownFingerprints]);
}

async function write({ job, sheets, rows = [] }: Layout): Promise<void> {
  const settings = currentSettings();
  const options = {
    titleBlock: settings.titleBlock,
    earlierRevisions: revisionsBefore(settings),
    hasAnnex: getState().hasAnnex,
    outOfDateIf: outOfDateIf(stampOf(job)),
    date: new Date(),
    version: VERSION,
  };
  const inserted = await insertSheets((freeName) =>
    sheets({ ...options, sheetName: freeName(reportSheetName(KINDS[job], options.titleBlock)) }, freeName),
  );
  await keepRevision(options);
  setState({ hasAnnex: false });
  const { sheetNames } = inserted;
  await showIfPossible({ sheet: sheetNames[0], row: 0, column: 0 });
  const quoted = sheetNames.map((name) => `"${name}"`);
  const text = `The report is on the sheet${quoted.length > 1 ? "s" : ""} ${listed(quoted, "and")}.`;
  setState({
    notice: { ...withRowErrors(withRefusals({ intent: "success", text }, inserted), rows), isOfResult: true },
  });
}

async function fleetLayout(task: Task): Promise<Layout> {
  const { rows, notes } = await runBoundFleet(task);
  return { job: "fleet", rows, sheets: (options) => [fleetReport(rows, notes, options)] };
}

async function testLayout(): Promise<Layout> {
  const result = await runTest();
  return { job: "test", sheets: (options) => [testReport(result, options)] };
}

async function planLayout(task: Task): Promise<Layout> {
  const programme = await runPlan(task);
  return { job: "plan", rows: programme.rows, sheets: (options) => [programmeReport(programme, options)] };
}

async function checkLayout(task: Task): Promise<Layout> {
  const rows = await runCheck(task);
  return {
    job: "check",
    rows,
    sheets: (options, freeName) => checkReport(rows, options, { mostSheets: MOST_SHEETS, freeName }),
  };
}

async function conventionalLayout(): Promise<Layout> {
  const { examine } = await runSizing();
  return { job: "size", sheets: (options) => [batteryReport(examine!(), options)] };
}

/** An adopted design and moved weights are reported as they stand, unless the inputs have changed under them. */
async function optimisedLayout(task: Task): Promise<Layout> {
  const inputs = await readInputs();
  const last = getState().run;
  // The answer to a slider may still be on its way.
  const isCurrent = last?.inputsFingerprint === inputs.fingerprint && last.choices.weights === getState().weights;
  const run = isCurrent ? last : await optimiseInputs(inputs, task);
  task.report("Weighing the alternatives…");
  const explanation = run.explanation ?? (await runInSlices(explain(run.outcome.optimum), task.signal));
  return { job: "optimize", sheets: (options) => [optimisationReport(run.reading, run.outcome, explanation, options)] };
}

import { explain } from "../../optimizer/explanation";
import { fleetReport } from "../../output/report/fleet";
import { batteryReport, optimisationReport } from "../../output/report/report";
import type { ReportOptions } from "../../output/report/title-block";
import type { SheetPlan } from "../../output/sheet-plan";
import { sizeBattery } from "../../jobs/size";
import { readSizingStudy } from "../../study/study";
import { VERSION } from "../../version";
import { showIfPossible } from "../excel/bindings";
import { currentSettings } from "../excel/settings";
import { runInSlices } from "../slices";
import { getState, setState } from "../state";
import { runBoundFleet } from "./fleet";
import { readInputs } from "./inputs";
import { insertSheets, withRefusals } from "./move-bindings";
import { optimiseInputs } from "./optimise";
import { perform, type Task } from "./task";

type Layout = (options: ReportOptions) => SheetPlan;

const LAYOUTS = { optimised: optimisedLayout, conventional: conventionalLayout, fleet: fleetLayout };

/** Always on a new sheet, and always from the inputs as they are now. */
export function makeReport(kind: keyof typeof LAYOUTS): Promise<void> {
  return perform("Making the report…", async (task) => {
    const layOut = await LAYOUTS[kind](task);
    setState({ busy: { label: "Writing the report…" } });
    const inserted = await insertSheets((freeName) => [
      layOut({
        sheetName: freeName("Report"),
        titleBlock: currentSettings().titleBlock,
        date: new Date(),
        version: VERSION,
      }),
    ]);
    const [sheet] = inserted.sheetNames;
    await showIfPossible({ sheet, row: 0, column: 0 });
    setState({ notice: withRefusals({ intent: "success", text: `The report is on the sheet "${sheet}".` }, inserted) });
  });
}

async function fleetLayout(task: Task): Promise<Layout> {
  const { rows, notes } = await runBoundFleet(task);
  return (options) => fleetReport(rows, notes, options);
}

async function conventionalLayout(): Promise<Layout> {
  const study = readSizingStudy((await readInputs()).sources());
  return (options) => batteryReport(sizeBattery(study), options);
}

/** An adopted design and moved weights are reported as they stand, unless the inputs have changed under them. */
async function optimisedLayout(task: Task): Promise<Layout> {
  const inputs = await readInputs();
  const last = getState().run;
  const run = last?.inputsFingerprint === inputs.fingerprint ? last : await optimiseInputs(inputs, task);
  task.report("Weighing the alternatives…");
  const explanation = run.explanation ?? (await runInSlices(explain(run.outcome.optimum), task.signal));
  return (options) => optimisationReport(run.reading, run.outcome, explanation, options);
}

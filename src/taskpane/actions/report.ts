import { explain } from "../../optimizer/explanation";
import { conventionalReport, optimisationReport } from "../../output/report/report";
import type { ReportOptions } from "../../output/report/title-block";
import type { SheetPlan } from "../../output/sheet-plan";
import { readSizingStudy } from "../../study/study";
import { VERSION } from "../../version";
import { showIfPossible } from "../excel/bindings";
import { currentSettings } from "../excel/settings";
import { runInSlices } from "../slices";
import { getState, setState } from "../state";
import { readInputs } from "./inputs";
import { insertSheets, withRefusals } from "./move-bindings";
import { optimiseInputs } from "./optimise";
import type { Inputs } from "./survey";
import { perform, type Task } from "./task";

type Layout = (options: ReportOptions) => SheetPlan;

/** Always on a new sheet, and always from the inputs as they are now. */
export function makeReport(kind: "optimised" | "conventional"): Promise<void> {
  return perform("Making the report…", async (task) => {
    const inputs = await readInputs();
    const layOut = kind === "optimised" ? await optimisedLayout(inputs, task) : conventionalLayout(inputs);
    setState({ busy: { label: "Writing the report…" } });
    const inserted = await insertSheets((freeName) => [
      layOut({
        sheetName: freeName("Report"),
        titleBlock: currentSettings().titleBlock,
        date: new Date(),
        version: VERSION,
        withCharts: true,
      }),
    ]);
    const [sheet] = inserted.sheetNames;
    await showIfPossible({ sheet, row: 0, column: 0 });
    setState({ notice: withRefusals({ intent: "success", text: `The report is on the sheet "${sheet}".` }, inserted) });
  });
}

function conventionalLayout(inputs: Inputs): Layout {
  const study = readSizingStudy(inputs.sources());
  return (options) => conventionalReport(study, options);
}

/** An adopted design and moved weights are reported as they stand, unless the inputs have changed under them. */
async function optimisedLayout(inputs: Inputs, task: Task): Promise<Layout> {
  const last = getState().run;
  const run = last?.inputsFingerprint === inputs.fingerprint ? last : await optimiseInputs(inputs, task);
  task.report("Weighing the alternatives…");
  const explanation = run.explanation ?? (await runInSlices(explain(run.outcome.optimum), task.signal));
  return (options) => optimisationReport(run.reading, run.outcome, explanation, options);
}

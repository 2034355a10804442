import { explain } from "../../optimizer/explanation";
import { conventionalReport, optimisationReport } from "../../output/report/report";
import type { ReportOptions } from "../../output/report/title-block";
import type { SheetPlan } from "../../output/sheet-plan";
import { readSizingStudy } from "../../study/study";
import { VERSION } from "../../version";
import { freeSheetNames, writeSheets } from "../excel/write-sheets";
import { runInSlices } from "../slices";
import { getState, setState } from "../state";
import { readInputs } from "./inputs";
import { optimiseInputs } from "./optimise";
import type { Inputs } from "./survey";
import { perform, type Task } from "./task";

/** Always on a new sheet, and always from the inputs as they are now. */
export function makeReport(kind: "optimised" | "conventional"): Promise<void> {
  return perform("Making the report…", async (task) => {
    const inputs = await readInputs();
    const sheetName = (await freeSheetNames())("Report");
    const options = {
      sheetName,
      titleBlock: getState().settings.titleBlock,
      date: new Date(),
      version: VERSION,
      withCharts: true,
    };
    const plan =
      kind === "optimised"
        ? await optimisedPlan(inputs, options, task)
        : conventionalReport(readSizingStudy(inputs.sources()), options);
    setState({ busy: { label: "Writing the report…" } });
    await writeSheets([plan]);
    setState({ notice: { intent: "success", text: `The report is on the sheet "${sheetName}".` } });
  });
}

/** An adopted design and moved weights are reported as they stand, unless the inputs have changed under them. */
async function optimisedPlan(inputs: Inputs, options: ReportOptions, task: Task): Promise<SheetPlan> {
  const last = getState().run;
  const { reading, outcome, explanation } =
    last?.inputsFingerprint === inputs.fingerprint ? last : await optimiseInputs(inputs, task);
  task.report("Weighing the alternatives…");
  return optimisationReport(
    reading,
    outcome,
    explanation ?? (await runInSlices(explain(outcome.optimum), task.signal)),
    options,
  );
}

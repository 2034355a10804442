import { InputError } from "../input/block";
import { readFleet } from "../input/read/fleet";
import { explain } from "../optimizer/explanation";
import { outcomeOf } from "../optimizer/outcome";
import { fleetReport } from "../output/report/fleet";
import { optimisationReport } from "../output/report/report";
import type { ReportOptions, TitleBlock } from "../output/report/title-block";
import type { SheetPlan } from "../output/sheet-plan";
import { runFleet } from "../study/fleet";
import { resultValues } from "../study/result";
import { solve } from "../study/solve";
import { BLOCK_NAMES, type Sources } from "../study/sources";
import { readStudy } from "../study/study";
import { outcomeWarnings } from "../study/warnings";
import { batteryText } from "../study/words";
import { VERSION } from "../version";
import { EXIT } from "./exit-status";
import { checkOutput, writeWhole } from "./files";
import { loadBlock, loadSources, type StudyOptions } from "./load-study";
import { runWithProgress } from "./progress";
import { fleetSummary, studySummary } from "./summary";

interface Options extends StudyOptions, Partial<TitleBlock> {
  fleet?: string;
  json?: boolean;
  out?: string;
  force?: boolean;
}

/** A finished run, in each form that may be asked for. */
interface Answer {
  json(): unknown;
  summary(): string;
  report(options: ReportOptions): SheetPlan;
}

export async function optimizeCommand(workbook: string | undefined, options: Options): Promise<void> {
  const { out, project = "", substation = "", madeBy = "", checkedBy = "" } = options;
  const inputs = [workbook, options.fleet, ...BLOCK_NAMES.map((name) => options[name])].filter(
    (file) => file !== undefined,
  );
  if (out !== undefined) checkOutput(out, inputs, options.force === true);

  const sources = await loadSources(workbook, options);
  const answer = options.fleet ? await answerFleet(sources, options.fleet) : answerStudy(sources);
  if (out !== undefined) {
    const { workbookBytes } = await import(/* webpackChunkName: "write-workbook" */ "./write-workbook");
    const titleBlock = { project, substation, madeBy, checkedBy };
    writeWhole(
      out,
      await workbookBytes(
        answer.report({ sheetName: "Report", titleBlock, date: new Date(), version: VERSION, withCharts: false }),
      ),
    );
    console.error(`Wrote ${out}`);
  }
  process.stdout.write(`${options.json ? JSON.stringify(answer.json(), null, 2) : answer.summary()}\n`);
}

function answerStudy(sources: Sources): Answer {
  const reading = readStudy(sources);
  const { study, notes } = reading;
  const optimum = runWithProgress(solve(study), (history) =>
    history ? `Generation ${history.length - 1} of ${study.search.maxGenerations}` : "Checking every design",
  );
  const outcome = outcomeOf(optimum);
  const [values, warnings] = [resultValues(outcome), outcomeWarnings(outcome, notes)];
  return {
    json: () => ({ ...values, warnings }),
    summary: () => studySummary(batteryText(study, outcome.battery), values, warnings),
    report: (options) =>
      optimisationReport(
        reading,
        outcome,
        runWithProgress(explain(optimum), () => "Weighing the alternatives"),
        options,
      ),
  };
}

/** A bad row does not stop the others, but it does set the exit status. */
async function answerFleet(base: Sources, file: string): Promise<Answer> {
  const fleet = readFleet(await loadBlock("fleet", file));
  const rows = runWithProgress(runFleet(base, fleet), (done) => `${done} of ${fleet.rows.length} substations`);
  const failed = rows.filter((row) => row.error);
  for (const { name, error } of failed) console.error(`lab-sizer: ${name}: ${error!.message}`);
  if (failed.length > 0)
    process.exitCode = failed.some(({ error }) => error instanceof InputError) ? EXIT.badInput : EXIT.nothingFits;
  return {
    json: () =>
      rows.map(({ name, result, installed, warnings, error }) => ({
        name,
        ...result,
        ...installed,
        warnings: [...warnings, ...fleet.notes],
        error: error?.message,
      })),
    summary: () => fleetSummary(rows, fleet.notes),
    report: (options) => fleetReport(rows, fleet.notes, options),
  };
}

import { InputError, quote } from "../input/block";
import { proposeFleet } from "../input/layout/fleet";
import type { Layout, Proposal } from "../input/layout/layout";
import { isTiedToOneTable, mapKey, UserMap, type MapRow } from "../input/layout/map";
import { readFleet } from "../input/read/fleet";
import { LIMITS } from "../input/values/ranges";
import { explain } from "../optimizer/explanation";
import { outcomeOf } from "../optimizer/outcome";
import { fleetReport } from "../output/report/fleet";
import { optimisationReport } from "../output/report/report";
import type { ReportOptions, TitleBlock } from "../output/report/title-block";
import type { SheetPlan } from "../output/sheet-plan";
import { answerOf } from "../output/answer";
import { BLOCK_NAMES } from "../input/tables";
import { fleetNotes, runFleet } from "../jobs/fleet";
import { solve } from "../jobs/solve";
import { notesOf, unitsOf, type Sources } from "../study/sources";
import { readStudy } from "../study/study";
import { withSamples } from "../jobs/findings";
import { batteryText } from "../output/words";
import { VERSION } from "../version";
import { EXIT } from "./exit-status";
import { checkOutput, writeWorkbook } from "./files";
import { loadBlock, loadSources, type StudyOptions } from "./load-study";
import { runWithProgress } from "./progress";
import { fleetSummary, originsSummary, studySummary } from "./summary";

interface Options extends StudyOptions, Partial<TitleBlock> {
  fleet?: string;
  json?: boolean;
  out?: string;
  force?: boolean;
}

/** A finished run, in each form that may be asked for. */
interface Forms {
  /** Of single rows of a fleet. */
  problems?: string[];
  json(): unknown;
  summary(): string;
  report(options: ReportOptions): SheetPlan;
}

export async function optimizeCommand(workbook: string | undefined, options: Options): Promise<void> {
  const { out, project = "", substation = "", documentNumber, revision, madeBy = "", checkedBy = "" } = options;
  const inputs = [workbook, options.fleet, ...BLOCK_NAMES.map((name) => options[name])].filter(
    (file) => file !== undefined,
  );
  if (out !== undefined) checkOutput("--out", out, inputs, options.force === true);

  const sources = await loadSources(workbook, options);
  const fleet = options.fleet ? proposeFleet(await loadBlock("fleet", options.fleet), sources.map) : undefined;
  const proposals = [...sources.proposals, ...(fleet ? [fleet] : [])];
  sources.notes.push(...idleMapNotes(sources.map, proposals));
  const answerTo = (given: Sources): Forms => (fleet ? answerFleet(given, fleet) : answerStudy(given));
  const answer = answerTo({ ...sources, keepsSi: options.json });
  for (const problem of answer.problems ?? []) console.error(`lab-sizer: ${problem}`);
  if (out !== undefined) {
    const titleBlock = { project, substation, documentNumber, revision, madeBy, checkedBy };
    // The JSON is in SI, and a report in other units needs its own words.
    const shown = options.json && unitsOf(sources.parameters) !== "SI" ? answerTo(sources) : answer;
    await writeWorkbook(out, [shown.report({ sheetName: "Report", titleBlock, date: new Date(), version: VERSION })]);
  }
  const origins = originsSummary(proposals);
  if (options.json && origins) console.error(origins);
  process.stdout.write(
    `${options.json ? JSON.stringify(answer.json(), null, 2) : [answer.summary(), origins].filter(Boolean).join("\n\n")}\n`,
  );
}

/** A mistyped `--map` would otherwise change nothing, in silence. */
function idleMapNotes({ rows }: UserMap, proposals: readonly Proposal[]): string[] {
  const occurs = ({ text }: MapRow): boolean =>
    proposals.some(({ block, layout }) => {
      const texts = [...layout.columns.map(({ heading }) => heading), ...block.cells.slice(0, LIMITS.loads).flat()];
      return texts.some((value) => typeof value === "string" && mapKey(value).includes(mapKey(text)));
    });
  return rows
    .filter((row) => row.place.block.name === "--map" && !isTiedToOneTable(row) && !occurs(row))
    .map(({ text }) => `--map names ${quote(text)}, which is in none of the tables.`);
}

function answerStudy(sources: Sources): Forms {
  const reading = readStudy(sources);
  const { study } = reading;
  const optimum = runWithProgress(solve(reading), (history) =>
    history ? `Generation ${history.length - 1} of ${study.search.maxGenerations}` : "Checking every design",
  );
  const outcome = outcomeOf(optimum);
  const answer = answerOf(outcome, reading);
  const { values, checks, warnings, currency } = answer;
  return {
    json: () => ({ ...values, currency: currency || undefined, checks, warnings }),
    summary: () =>
      studySummary(batteryText(study, outcome.battery), { ...answer, warnings: withSamples(warnings, sources) }),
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
function answerFleet(base: Sources, proposal: Proposal<Layout<"fleet">>): Forms {
  const fleet = readFleet(proposal);
  const notes = fleetNotes(base, proposal);
  const rows = runWithProgress(runFleet(base, fleet), (done) => `${done} of ${fleet.rows.length} substations`);
  const failed = rows.filter((row) => row.error);
  if (failed.length > 0)
    process.exitCode = failed.some(({ error }) => error instanceof InputError) ? EXIT.badInput : EXIT.nothingFits;
  return {
    problems: failed.map(({ name, error }) => `${name}: ${error!.message}`),
    json: () =>
      rows.map(({ name, result, currency, installed, renewal, checks, warnings, error }) => ({
        name,
        ...result,
        currency: currency || undefined,
        ...installed,
        ...renewal,
        checks,
        warnings: [...warnings, ...notesOf(proposal)],
        error: error?.message,
      })),
    summary: () => fleetSummary(rows, notes),
    report: (options) => fleetReport(rows, notes, options),
  };
}

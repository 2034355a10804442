import { InputError } from "../input/block";
import type { Proposal } from "../input/proposal";
import { INPUT_TABLES } from "../input/tables";
import type { ReportOptions } from "../output/report/title-block";
import type { SheetPlan } from "../output/sheet-plan";
import { standardFormAdvice } from "../output/way-through";
import { unitsOf, type SharedSources } from "../study/sources";
import { EXIT } from "./exit-status";
import type { StudyOptions } from "./load-study";
import { reportOptionsOf, type ReportFlags } from "./report-options";
import { originsSummary } from "./summary";
import { print, printJson, printNote, printProblem } from "./terminal";
import { checkOutput, writeWorkbook } from "./write-files";

// What the commands that read a study do alike: guard the report's file, write it, and print the answer.

export interface JobOptions extends StudyOptions, ReportFlags {
  json?: boolean;
  out?: string;
  force?: boolean;
}

/** A finished run, in each form that may be asked for. */
export interface Forms {
  /** For the error stream: those of single rows, or that nothing fits. */
  problems?: string[];
  exitStatus?: number;
  /** An object, or the items of an array one at a time. */
  json(): object | Iterable<object>;
  summary(): string;
  report(options: ReportOptions): SheetPlan[];
}

/** Before the work, so that a long run does not fail at its end. `moreInputs` are files that a table names. */
export async function guardOutput(
  workbook: string | undefined,
  options: JobOptions,
  moreInputs: readonly string[] = [],
): Promise<void> {
  const inputs = [workbook, options.revisions, ...INPUT_TABLES.map((name) => options[name]), ...moreInputs];
  if (options.out !== undefined)
    await checkOutput(
      "--out",
      options.out,
      inputs.filter((file) => file !== undefined),
      options.force === true,
    );
}

/** Bad input outranks a row in which nothing fits. Undefined if no row has an error. */
export function statusOfErrors(rows: readonly { error?: Error }[]): number | undefined {
  if (!rows.some(({ error }) => error)) return undefined;
  return rows.some(({ error }) => error instanceof InputError) ? EXIT.badInput : EXIT.nothingFits;
}

export function rowProblems(rows: readonly { name: string; error?: Error }[]): string[] {
  return rows.flatMap(({ name, error }) => (error ? `${name}: ${error.message}` : []));
}

/** One line each: the refusal, the other questions about its table, and the way through. */
export function problemsOf(error: Error): string[] {
  return error instanceof InputError
    ? [error.message, ...error.others, standardFormAdvice(error)].filter(Boolean)
    : [error.message];
}

/** `run` gets whether its words must be in SI, as those beside JSON are. */
export async function deliver(
  options: JobOptions,
  { parameters }: Partial<Pick<SharedSources, "parameters">>,
  proposals: readonly Proposal[],
  run: (keepsSi: boolean) => Forms,
): Promise<void> {
  const { out, json = false } = options;
  // A bad file of revisions stops the command before a long run.
  const reportOptions = out === undefined ? undefined : reportOptionsOf(options);
  const answer = run(json);
  for (const problem of answer.problems ?? []) printProblem(problem);
  process.exitCode = answer.exitStatus;
  if (out !== undefined) {
    // The JSON is in SI, and a report in other units needs its own words.
    const shown = json && unitsOf(parameters) !== "SI" ? run(false) : answer;
    await writeWorkbook(out, shown.report(reportOptions!));
  }
  const origins = originsSummary(proposals);
  if (json && origins) printNote(origins);
  if (json) printJson(answer.json());
  else print([answer.summary(), origins].filter(Boolean).join("\n\n"));
}

/** Words each row only when it is printed, so that a long table never stands in memory as text. */
export function* oneByOne<Row>(rows: readonly Row[], worded: (row: Row) => object): Iterable<object> {
  for (const row of rows) yield worded(row);
}

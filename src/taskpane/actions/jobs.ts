import type { ParameterSymbol } from "../../input/values/parameter-list";
import type { JobName } from "../../study/job-names";
import { getState, setState, type PaneState } from "../state";
import { readInputs } from "./inputs";
import { changeSettings, loadWriting, perform } from "./task";

/** Opens the job's inputs. A study that LAB Sizer started also gains the rows of this job's parameters. */
export async function chooseJob(job: JobName): Promise<void> {
  setState({ job, tab: "inputs", notice: undefined, pointing: undefined, shownTable: undefined });
  // An empty workbook stays untouched while the engineer only looks at the jobs.
  if (Object.keys(getState().bindings).length === 0) return;
  void changeSettings(() => ({ job }));
  if (!getState().bindings.parameters) return;
  await perform("Reading the parameters…", async () => (await loadWriting()).addRowsOfJob(await readInputs(), job));
}

export function addParameter(symbol: ParameterSymbol): Promise<void> {
  return perform("Adding the row…", async () => (await loadWriting()).addRowOf(await readInputs(), symbol));
}

/** The job of a workbook that has not saved one, told by its tables. Undefined if none is bound. */
export function jobOfTables({ bindings, survey }: PaneState): JobName | undefined {
  if (Object.keys(bindings).length === 0) return undefined;
  const hasRow = (symbol: ParameterSymbol): boolean => survey?.parameters?.value?.placeOf(symbol) !== undefined;
  const isOptimised = hasRow("C_ins") || bindings.outdoor || bindings.result;
  if (bindings.batteries) return hasRow("horizon") && !isOptimised ? "plan" : "check";
  if (isOptimised || bindings.fleet) return "optimize";
  return bindings.log ? "test" : "size";
}

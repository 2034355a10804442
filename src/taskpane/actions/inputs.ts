import { InputError, type Block } from "../../input/block";
import type { BlockName } from "../../study/blocks";
import { currentBindings, type Binding, type BindingName, type BoundRange } from "../excel/bindings";
import { readBlock } from "../excel/read-block";
import { setState, type BindingStatus, type PaneState } from "../state";
import type { Inputs } from "./survey";
import { problemOf } from "./task";

export type InputName = BlockName | "fleet" | "map";

/** The outdoor year may be a million cells, so an edit on another sheet does not read it again. */
let lastOutdoor: { range: string; block: Block } | undefined;

const DELETED = "its range was deleted. Bind it again, or clear the binding.";

/** Reads every bound block, and shows how each reads. `changedSheets` lets an untouched outdoor year be reused. */
export async function readInputs(changedSheets?: ReadonlySet<string>): Promise<Inputs> {
  return (await loadSurvey()).surveyBlocks(await readBlocks(changedSheets));
}

/** Shows how the blocks read now. A workbook without any does not load the readers. */
export async function refreshInputs(changedSheets?: ReadonlySet<string>): Promise<void> {
  const bound = await readBlocks(changedSheets);
  if (Object.keys(bound.statuses).length > 0) (await loadSurvey()).surveyBlocks(bound);
  else setState({ bindings: {}, inputsFingerprint: undefined, studyProblem: undefined });
}

function loadSurvey(): Promise<typeof import("./survey")> {
  return import(/* webpackChunkName: "survey" */ "./survey");
}

export interface BoundBlocks {
  blocks: Partial<Record<InputName, Block>>;
  statuses: PaneState["bindings"];
  /** Of the ranges that the study itself needs. */
  errors: InputError[];
}

async function readBlocks(changedSheets?: ReadonlySet<string>): Promise<BoundBlocks> {
  const read: BoundBlocks = { blocks: {}, statuses: {}, errors: [] };
  for (const [name, range] of Object.entries(await currentBindings()) as [BindingName, Binding][]) {
    const status: BindingStatus = (read.statuses[name] = range === "deleted" ? {} : { range });
    const isResult = name === "result" || name === "fleetResult";
    try {
      if (range === "deleted") throw new InputError(`${name === "fleetResult" ? "fleet result" : name}: ${DELETED}`);
      if (name === "outdoor") read.blocks.outdoor = await readOutdoorRange(range, changedSheets);
      else if (!isResult) read.blocks[name] = await readBlock(name, range);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      status.problem = problemOf(error);
      if (!isResult && name !== "fleet") read.errors.push(error);
    }
  }
  return read;
}

async function readOutdoorRange(bound: BoundRange, changedSheets?: ReadonlySet<string>): Promise<Block> {
  const range = JSON.stringify(bound);
  if (lastOutdoor?.range !== range || changedSheets?.has(bound.sheetId) !== false) {
    const block = await readBlock("outdoor", bound);
    lastOutdoor = { range, block };
  }
  return lastOutdoor.block;
}

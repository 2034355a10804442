import { InputError, type Block } from "../../input/block";
import { proposeFleet } from "../../input/layout/fleet";
import { readMapRows, UserMap } from "../../input/layout/map";
import { unboundRowNotes } from "../../input/layout/totals";
import { readFleet, type FleetTable } from "../../input/read/fleet";
import type { Parameters } from "../../input/read/parameters";
import { mapRowText } from "../../output/reading";
import {
  BLOCK_NAMES,
  sourcesOf,
  studyMap,
  surveyed,
  surveyOutdoor,
  surveyStudy,
  type BlockName,
  type Outdoor,
  type Sources,
  type Surveyed,
} from "../../study/sources";
import { readStudy } from "../../study/study";
import { counted } from "../../study/words";
import { currentBindings, type Binding, type BindingName, type BoundRange } from "../excel/bindings";
import { readBlock } from "../excel/read-block";
import { fingerprint } from "../fingerprint";
import { setState, type BindingStatus, type PaneState } from "../state";
import { describeBlocks } from "./describe";
import { problemOf } from "./task";

/** The bound blocks as they stand now. */
export interface Inputs {
  fingerprint: string;
  parameters?: Parameters;
  map: UserMap;
  fleet?: Surveyed<FleetTable>;
  /** Throws the first problem of any block. */
  sources(): Sources;
}

type InputName = BlockName | "fleet" | "map";

/** The outdoor year may be a million cells, so an edit on another sheet does not read it again. */
let lastOutdoor:
  { range: string; block: Block; fingerprint: string; mapPrint?: string; surveyed?: Surveyed<Outdoor> } | undefined;

const DELETED = "its range was deleted. Bind it again, or clear the binding.";

/** Reads every bound block, and shows how each reads. `changedSheets` lets an untouched outdoor year be reused. */
export async function readInputs(changedSheets?: ReadonlySet<string>): Promise<Inputs> {
  const { blocks, statuses, errors } = await readBlocks(changedSheets);
  let map = studyMap();
  try {
    map = studyMap(readMapRows(blocks.map));
    if (blocks.map) statuses.map!.summary = `${counted(map.rows.length, "answer")}.`;
  } catch (error) {
    statuses.map!.problem = problemOf(error);
    errors.push(error as InputError);
  }

  const mapPrint = fingerprint(map.rows.map(mapRowText));
  if (blocks.outdoor && lastOutdoor!.mapPrint !== mapPrint)
    Object.assign(lastOutdoor!, { mapPrint, surveyed: surveyOutdoor(blocks.outdoor, map) });
  const survey = surveyStudy(blocks, { map, outdoor: blocks.outdoor && lastOutdoor!.surveyed });
  const fleet = blocks.fleet && surveyed(() => proposeFleet(blocks.fleet!, map), readFleet);
  for (const [name, status] of Object.entries(describeBlocks(survey, fleet)))
    Object.assign(statuses[name as InputName]!, status);

  const prints = BLOCK_NAMES.map((name) => {
    const block = blocks[name];
    return block && [unboundRowNotes(block), name === "outdoor" ? lastOutdoor!.fingerprint : fingerprint(block.cells)];
  });
  const inputs: Inputs = {
    fingerprint: fingerprint([...prints, mapPrint, errors.length]),
    parameters: survey.parameters?.value,
    map,
    fleet,
    sources() {
      if (errors.length > 0) throw errors[0];
      return sourcesOf(survey);
    },
  };
  const hasProblem = errors.length > 0 || BLOCK_NAMES.some((name) => statuses[name]?.problem || survey[name]?.error);
  const isComplete = !hasProblem && blocks.parameters && blocks.duty && blocks.catalogue;
  setState({
    bindings: statuses,
    inputsFingerprint: inputs.fingerprint,
    studyProblem: isComplete ? studyProblem(inputs) : undefined,
  });
  return inputs;
}

interface BoundBlocks {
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
    lastOutdoor = { range, block, fingerprint: fingerprint(block.cells) };
  }
  return lastOutdoor.block;
}

function studyProblem(inputs: Inputs): PaneState["studyProblem"] {
  try {
    readStudy(inputs.sources());
    return undefined;
  } catch (error) {
    return problemOf(error);
  }
}

import { InputError, type Block } from "../../input/block";
import { readMapRows, UserMap } from "../../input/layout/map";
import { unboundRowNotes } from "../../input/layout/totals";
import type { FleetTable } from "../../input/read/fleet";
import type { Parameters } from "../../input/read/parameters";
import { mapRowText } from "../../output/reading";
import { BLOCK_NAMES } from "../../input/tables";
import {
  sourcesOf,
  studyMap,
  surveyOutdoor,
  surveyStudy,
  type Outdoor,
  type Sources,
  type Surveyed,
} from "../../study/sources";
import { readStudy } from "../../study/study";
import { counted } from "../../output/words";
import { fingerprint } from "../fingerprint";
import type { InputName } from "../excel/overview";
import { setState, type PaneState } from "../state";
import { describeBlocks } from "./describe";
import type { BoundBlocks } from "./inputs";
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

/** The outdoor year may be a million cells, so the same block is surveyed once. */
let lastOutdoor: { block: Block; mapPrint: string; fingerprint: string; surveyed: Surveyed<Outdoor> } | undefined;

/** Works out how each block reads, and shows that on its card. */
export function surveyBlocks({ blocks, statuses, errors }: BoundBlocks): Inputs {
  let map = studyMap();
  try {
    map = studyMap(readMapRows(blocks.map));
    if (blocks.map) statuses.map!.summary = `${counted(map.rows.length, "answer")}.`;
  } catch (error) {
    statuses.map!.problem = problemOf(error);
    errors.push(error as InputError);
  }

  const mapPrint = fingerprint(map.rows.map(mapRowText));
  if (blocks.outdoor && (lastOutdoor?.block !== blocks.outdoor || lastOutdoor.mapPrint !== mapPrint))
    lastOutdoor = {
      block: blocks.outdoor,
      mapPrint,
      fingerprint: fingerprint(blocks.outdoor.cells),
      surveyed: surveyOutdoor(blocks.outdoor, map),
    };
  const survey = surveyStudy(blocks, { map, outdoor: blocks.outdoor && lastOutdoor!.surveyed });
  const { fleet } = survey;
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

function studyProblem(inputs: Inputs): PaneState["studyProblem"] {
  try {
    readStudy(inputs.sources());
    return undefined;
  } catch (error) {
    return problemOf(error);
  }
}

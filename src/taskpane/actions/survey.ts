import { InputError, type Block } from "../../input/block";
import { readMapRows } from "../../input/layout/map";
import { unboundRowNotes } from "../../input/guards/unbound-row";
import { mapRowText } from "../../output/reading";
import { BLOCK_NAMES, INPUT_TABLES, type InputTable } from "../../input/tables";
import {
  READERS,
  sourcesOf,
  studyMap,
  surveyOutdoor,
  surveyStudy,
  type Outdoor,
  type Survey,
  type Surveyed,
} from "../../study/sources";
import { catalogueFor, missingInputs } from "../../study/needs";
import { readStudy } from "../../study/study";
import { counted } from "../../output/words";
import { fingerprint } from "../../input/fingerprint";
import type { InputName } from "../excel/overview";
import { setState, type ListJob, type PaneState } from "../state";
import { describeBlocks } from "./describe";
import type { BoundBlocks } from "./inputs";
import { tablesOf } from "./job-status";
import { parameterValues } from "./parameter-values";
import { dropOutdatedNotice, problemOf } from "./task";

/** The bound blocks as they stand now. */
export interface Inputs {
  /** Of what the optimiser reads, and of what each other job reads. */
  fingerprint: string;
  fingerprints: Record<ListJob, string>;
  /** A table that cannot be read has its error there. Throws if the map cannot be read, since every table rests on it. */
  survey(): Survey;
}

/** The outdoor year and a log may be millions of cells, so the same block is surveyed once. */
function once<Result>(): (block: Block | undefined, key: string, work: (block: Block) => Result) => Result | undefined {
  let last: { block: Block; key: string; result: Result } | undefined;
  return (block, key, work) => {
    if (last?.block !== block || last?.key !== key) last = block && { block, key, result: work(block) };
    return last?.result;
  };
}

const outdoorOnce = once<{ fingerprint: string; surveyed: Surveyed<Outdoor> }>();
const logOnce = once<{ fingerprint: string; surveyed: Survey["log"] }>();

let lastInputs: string | undefined;

/** Works out how each block reads, and shows that on its card. */
export function surveyBlocks({ blocks, statuses, errors }: BoundBlocks): Inputs {
  let [map, mapError] = [studyMap(), errors.map];
  try {
    map = studyMap(readMapRows(blocks.map));
    if (blocks.map) statuses.map!.summary = `${counted(map.rows.length, "answer")}.`;
  } catch (error) {
    statuses.map!.problem = problemOf(error);
    mapError = error as InputError;
  }

  const mapPrint = fingerprint(map.rows.map(mapRowText));
  const bulk = {
    outdoor: outdoorOnce(blocks.outdoor, mapPrint, (block) => ({
      fingerprint: fingerprint(block.cells),
      surveyed: surveyOutdoor(block, map),
    })),
    log: logOnce(blocks.log, mapPrint, (block) => ({
      fingerprint: fingerprint(block.cells),
      surveyed: READERS.log(block, { map }),
    })),
  };
  const survey = surveyStudy(blocks, { map, outdoor: bulk.outdoor?.surveyed, log: bulk.log?.surveyed });
  // A table whose range was deleted is not absent: no job may go on without it.
  for (const name of INPUT_TABLES) if (errors[name]) survey[name] = { error: errors[name] };
  for (const [name, status] of Object.entries(describeBlocks(survey)))
    Object.assign(statuses[name as InputName]!, status);

  const contents = (name: InputTable): unknown => {
    const block = blocks[name];
    if (!block) return name in errors;
    return [unboundRowNotes(block), bulk[name as keyof typeof bulk]?.fingerprint ?? fingerprint(block.cells)];
  };
  const prints = new Map(INPUT_TABLES.map((name) => [name, contents(name)]));
  const ofMap = [mapPrint, mapError !== undefined];
  const printOf = (name: InputTable, isOptimised: boolean): unknown =>
    (name === "parameters" && parameterValues(survey, isOptimised)) || prints.get(name);
  // A blank catalogue was added for another job.
  const isRead = (name: InputTable, job: ListJob): boolean =>
    survey[name] !== undefined &&
    (name !== "catalogue" || !["size", "check"].includes(job) || catalogueFor(survey, "size") !== undefined);
  // The rows' messages link to cells, so for them a table that has moved has changed.
  const printFor = (job: ListJob): string =>
    fingerprint([
      ...tablesOf(survey, job)
        .filter((name) => isRead(name, job))
        .map((name) => [name, printOf(name, job === "fleet"), blocks[name]?.origin]),
      ...ofMap,
    ]);
  const inputs: Inputs = {
    fingerprint: fingerprint([...BLOCK_NAMES.map((name) => printOf(name, true)), ...ofMap]),
    fingerprints: {
      check: printFor("check"),
      size: printFor("size"),
      fleet: printFor("fleet"),
      test: printFor("test"),
      plan: printFor("plan"),
    },
    survey() {
      if (mapError) throw mapError;
      return survey;
    },
  };
  const hasProblem = mapError || BLOCK_NAMES.some((name) => statuses[name]?.problem || survey[name]?.error);
  const isComplete = !hasProblem && Object.values(missingInputs(survey, "optimize")).flat().length === 0;
  const allInputs = fingerprint([...prints.values(), ...ofMap]);
  if (allInputs !== lastInputs) dropOutdatedNotice();
  lastInputs = allInputs;
  setState({
    isRead: true,
    bindings: statuses,
    survey,
    inputsFingerprint: inputs.fingerprint,
    boundFingerprints: inputs.fingerprints,
    studyProblem: isComplete ? studyProblem(survey) : undefined,
  });
  return inputs;
}

function studyProblem(survey: Survey): PaneState["studyProblem"] {
  try {
    readStudy(sourcesOf(survey));
    return undefined;
  } catch (error) {
    return problemOf(error);
  }
}

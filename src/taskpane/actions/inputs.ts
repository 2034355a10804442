import { InputError, type Block } from "../../input/block";
import { readCatalogue } from "../../input/read/catalogue";
import { describeCurveSource, readCurveSource } from "../../input/read/curve";
import { readFleet } from "../../input/read/fleet";
import { readParameters, type Parameters } from "../../input/read/parameters";
import { BLOCK_NAMES, readOutdoor, readSources, type BlockName, type Outdoor, type Sources } from "../../study/sources";
import { readDutyBlock, readStudy } from "../../study/study";
import { unboundRowNotes } from "../../input/read/table";
import { counted, minutesText, outdoorText } from "../../study/words";
import { totalMinutes } from "../../sizing/duty";
import { largest, smallest } from "../../sizing/numeric";
import { currentBindings, type BindingName, type BoundRange } from "../excel/bindings";
import { readBlock } from "../excel/read-block";
import { fingerprint } from "../fingerprint";
import { setState, type BindingStatus, type PaneState } from "../state";
import { problemOf } from "./task";

/** The bound blocks as they stand now. */
export interface Inputs {
  fingerprint: string;
  parameters?: Parameters;
  fleet?: Block;
  /** Throws the first problem of any block. */
  sources(): Sources;
}

interface OutdoorRead {
  block: Block;
  key: string;
  fingerprint: string;
  outdoor?: Outdoor;
}

/** The outdoor year may be a million cells, so an edit on another sheet does not read it again. */
let lastOutdoor: OutdoorRead | undefined;

const DELETED = "its range was deleted. Bind it again, or clear the binding.";

/** Reads every bound block, and shows how each reads. `changedSheets` lets an untouched outdoor year be reused. */
export async function readInputs(changedSheets?: ReadonlySet<string>): Promise<Inputs> {
  const bindings = await currentBindings();
  const statuses: PaneState["bindings"] = {};
  const blocks: Partial<Record<BlockName, Block>> = {};
  const prints: string[] = [];
  const errors: InputError[] = [];
  let parameters: Parameters | undefined;
  let outdoor: Outdoor | undefined;
  let fleet: Block | undefined;

  async function summarise(name: BindingName, range: BoundRange): Promise<string | undefined> {
    if (name === "result" || name === "fleetResult") return undefined;
    if (name === "fleet") return counted(readFleet((fleet = await readBlock(name, range))).rows.length, "substation");
    const year = name === "outdoor" ? await readOutdoorRange(range, changedSheets) : undefined;
    const block = (blocks[name] = year?.block ?? (await readBlock(name, range)));
    const notes = unboundRowNotes(block);
    prints.push(name, ...notes, year?.fingerprint ?? fingerprint(block.cells));
    if (name === "parameters") parameters = readParameters(block);
    if (year) outdoor = year.outdoor ??= readOutdoor(block);
    return [describe(name, block, parameters, outdoor), ...notes].join(" ");
  }

  for (const [name, range] of Object.entries(bindings) as [BindingName, BoundRange | "deleted"][]) {
    const status: BindingStatus = (statuses[name] = range === "deleted" ? {} : { range });
    try {
      if (range === "deleted") throw new InputError(`${name === "fleetResult" ? "fleet result" : name}: ${DELETED}`);
      status.summary = await summarise(name, range);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      status.problem = problemOf(error);
      if (BLOCK_NAMES.includes(name as BlockName)) errors.push(error);
    }
  }

  const inputs: Inputs = {
    fingerprint: fingerprint([...prints, errors.length]),
    parameters,
    fleet,
    sources() {
      if (errors.length > 0) throw errors[0];
      return readSources(blocks, outdoor);
    },
  };
  const isComplete = errors.length === 0 && blocks.parameters && blocks.duty && blocks.catalogue;
  setState({
    bindings: statuses,
    inputsFingerprint: inputs.fingerprint,
    studyProblem: isComplete ? studyProblem(inputs) : undefined,
  });
  return inputs;
}

async function readOutdoorRange(range: BoundRange, changedSheets?: ReadonlySet<string>): Promise<OutdoorRead> {
  const key = JSON.stringify(range);
  if (lastOutdoor?.key === key && changedSheets?.has(range.sheetId) === false) return lastOutdoor;
  const block = await readBlock("outdoor", range);
  return (lastOutdoor = { block, key, fingerprint: fingerprint(block.cells) });
}

function describe(name: BlockName, block: Block, parameters?: Parameters, outdoor?: Outdoor): string {
  switch (name) {
    case "parameters":
      return "Every symbol is known.";
    case "duty": {
      const { periods, randomLoads } = readDutyBlock(block, parameters);
      const peak = Number(largest(periods.map((period) => period.amperes)).toFixed(2));
      const random = randomLoads.length > 0 ? `, and ${counted(randomLoads.length, "random load")}` : "";
      return `${counted(periods.length, "period")}, ${minutesText(totalMinutes(periods))}, up to ${peak} A${random}.`;
    }
    case "catalogue": {
      const capacities = readCatalogue(block).map((cell) => cell.capacityAh);
      return `${counted(capacities.length, "cell")}, ${smallest(capacities)} to ${largest(capacities)} Ah.`;
    }
    case "outdoor":
      return outdoor ? [`${outdoorText(outdoor.year)}.`, ...outdoor.warnings].join(" ") : "Empty.";
    case "curve":
      return `Read as the ${describeCurveSource(readCurveSource(block))}.`;
  }
}

function studyProblem(inputs: Inputs): PaneState["studyProblem"] {
  try {
    readStudy(inputs.sources());
    return undefined;
  } catch (error) {
    return problemOf(error);
  }
}

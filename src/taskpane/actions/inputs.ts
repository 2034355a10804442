import { InputError, listed, type Block } from "../../input/block";
import { DEFINED_NAMES } from "../../input/tables";
import { mayTouch, type SheetChange } from "../excel/events";
import {
  BINDING_NAMES,
  isInput,
  rangeIn,
  type BindingName,
  type BoundRange,
  type InputName,
  type Overview,
} from "../excel/overview";
import { readBlocks, type ReadBlocks } from "../excel/read-blocks";
import { currentSettings } from "../excel/settings";
import { setState, type BindingStatus, type PaneState } from "../state";
import { noteOwnChange, refreshOwnTables } from "./own-tables";
import { answerStamps } from "./stamps";
import type { Inputs } from "./survey";
import { problemOf } from "./task";

export interface BoundBlocks {
  blocks: Partial<Record<InputName, Block>>;
  statuses: PaneState["bindings"];
  /** Of the ranges that are bound, but cannot be read. */
  errors: Partial<Record<InputName, InputError>>;
}

/** Smaller blocks travel in the request that is sent anyway, so they are read again even if no event touched them. */
const LARGE_CELLS = 2000;

const DELETED = "its range was deleted. Bind it again, or clear the binding.";

/** `names` stands for what raises no event: a renamed or copied sheet, or an edit in the Name Manager. */
export type Change = SheetChange | "names";

let last: ReadBlocks | undefined;
let changesSince: Change[] = [];
let lastTurn: Promise<unknown> = Promise.resolve();

export function noteChange(change: Change): void {
  changesSince.push(change);
  noteOwnChange(change);
}

/** Reads every bound block, and shows how each reads. A task never relies on events having arrived. */
export function readInputs(): Promise<Inputs> {
  return inTurn(async () => {
    const bound = await read(() => false);
    return (await loadSurvey()).surveyBlocks(bound);
  });
}

/** The same, and the tables that rows name. Afterwards the state tells whether a result is out of date. */
export async function rereadInputs(): Promise<void> {
  await readInputs();
  noteOwnChange("names");
  await refreshOwnTables();
}

/** Brings the cards up to date. Changes outside every input cost no request. */
export async function refreshInputs(): Promise<void> {
  await refreshBindings();
  await refreshOwnTables();
}

function refreshBindings(): Promise<void> {
  return inTurn(async () => {
    if (last && !changesSince.includes("names") && !BINDING_NAMES.some(isTouched)) return void (changesSince = []);
    const bound = await read(isLargeAndUntouched);
    // A workbook without any binding does not load the readers.
    if (Object.keys(bound.statuses).length === 0)
      return setState({
        isRead: true,
        bindings: {},
        survey: undefined,
        inputsFingerprint: undefined,
        boundFingerprints: undefined,
        studyProblem: undefined,
      });
    (await loadSurvey()).surveyBlocks(bound);
  });
}

/** One at a time, so that an older reading never replaces a newer one. After a failure, the next reads everything. */
function inTurn<Result>(reading: () => Promise<Result>): Promise<Result> {
  const result = lastTurn.then(reading);
  lastTurn = result.catch(() => (last = undefined));
  return result;
}

function loadSurvey(): Promise<typeof import("./survey")> {
  return import(/* webpackChunkName: "survey" */ "./survey");
}

/** Of a result, only the place matters. A change with known ranges moves nothing. */
function isTouched(name: BindingName): boolean {
  const range = last && rangeIn(last.overview.bindings, name);
  const touches = (change: Change): boolean =>
    change !== "names" && (isInput(name) || !change.ranges) && mayTouch(change, range!.sheetId, range!.area);
  return range !== undefined && changesSince.some(touches);
}

function isLargeAndUntouched(name: BindingName, range: BoundRange): boolean {
  const hasMoved = JSON.stringify(last?.overview.bindings[name]) !== JSON.stringify(range);
  return range.area.rows * range.area.columns > LARGE_CELLS && !hasMoved && !isTouched(name);
}

async function read(isKnown: (name: BindingName, range: BoundRange) => boolean): Promise<BoundBlocks> {
  const covered = changesSince.length;
  const { overview, blocks } = await readBlocks((name, range) => isInput(name) && !isKnown(name, range));
  changesSince = changesSince.slice(covered);
  last = { overview, blocks: { ...last?.blocks, ...blocks } };
  answerStamps();
  setState({ settings: currentSettings() });
  return boundBlocks(last);
}

function boundBlocks({ overview, blocks }: ReadBlocks): BoundBlocks {
  const bound: BoundBlocks = { blocks: {}, statuses: {}, errors: {} };
  for (const name of BINDING_NAMES.filter((each) => overview.bindings[each])) {
    const range = rangeIn(overview.bindings, name);
    const status: BindingStatus = (bound.statuses[name] = {
      range,
      copies: copiesText(name, overview) ?? olderTablesText(name, overview),
    });
    const block = range
      ? blocks[name]
      : new InputError(`${name === "fleetResult" ? "fleet result" : name}: ${DELETED}`);
    if (block instanceof InputError) {
      status.problem = problemOf(block);
      if (isInput(name)) bound.errors[name] = block;
    } else if (isInput(name)) bound.blocks[name] = block;
  }
  return bound;
}

/** Whoever edits the copy would otherwise take the pane's result for that of the copy. */
function copiesText(name: BindingName, { sheets, bindings }: Overview): string | undefined {
  const copy = sheets.find(
    ({ id, copiedNames }) => copiedNames?.includes(name) && id !== rangeIn(bindings, name)?.sheetId,
  );
  return copy && `The sheet "${copy.name}" has a ${DEFINED_NAMES[name]} of its own. The pane does not use that one.`;
}

/**
 * The active tables and the model checks of versions 1.0 and 1.1 go on showing results for their own loads. Their
 * sheets stay as they are, so the duty's card says it.
 */
function olderTablesText(name: BindingName, { sheets, bindings }: Overview): string | undefined {
  const duty = name === "duty" ? rangeIn(bindings, name) : undefined;
  if (!duty) return undefined;
  const { ownSheets } = currentSettings();
  const loadsOf = (sheet: string): string | undefined => {
    if (/^(LAB|Small|Large) table( \(\d+\))?$/.test(sheet)) return sheet;
    return /^Model check/.test(sheet) ? sheet.replace("Model check", "Loads") : undefined;
  };
  const others = sheets
    .filter(({ name: sheet }) => ownSheets.includes(loadsOf(sheet) ?? "") && loadsOf(sheet) !== duty.sheetName)
    .map(({ name: sheet }) => `"${sheet}"`);
  if (others.length === 0) return undefined;
  return `${listed(others, "and")} ${others.length > 1 ? "do" : "does"} not follow this duty. Do not use the results there.`;
}

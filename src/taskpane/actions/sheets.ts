import type { SheetCell } from "../../input/block";
import type { TableName } from "../../input/layout/layout";
import { isKnownMeaning, NUMBER_SETTINGS, type NumberSetting } from "../../input/layout/map";
import { readNumber } from "../../input/values/quantity";
import type { SheetPlan } from "../../output/sheet-plan";
import type { StudyTemplate } from "../../output/templates/study";
import { DEFINED_NAMES } from "../../study/blocks";
import { bindSelection, currentBindings, goTo, unbind, type BindingName, type BoundRange } from "../excel/bindings";
import { insertFormula } from "../excel/insert-formula";
import { freeSheetNames, writeSheets } from "../excel/write-sheets";
import { getState, setState } from "../state";
import type { Importable } from "./import-file";
import { readInputs } from "./inputs";
import { ensureMap, forgetAnswersAbout, writeMapRow } from "./map-rows";
import { ask, changeSettings, perform } from "./task";

/**
 * Adds sheets and moves the bindings to them. The engineer's own bindings are moved only with consent,
 * and `prepare` runs once that is given.
 */
export async function insertSheets(
  plans: readonly SheetPlan[],
  alsoUnbinds: readonly BindingName[] = [],
  prepare?: () => Promise<unknown>,
): Promise<void> {
  const bindings = await currentBindings();
  const { ownSheets } = getState().settings;
  const moved = [...plans.flatMap((plan) => Object.keys(plan.bindings) as BindingName[]), ...alsoUnbinds];
  const theirs = moved.filter((name) => {
    const binding = bindings[name];
    return typeof binding === "object" && !ownSheets.includes(binding.sheetName);
  });
  if (theirs.length > 0) {
    const names = theirs.map((name) => DEFINED_NAMES[name]).join(", ");
    await ask("Move the bindings?", `${names} will no longer point into your own sheets. No cell changes.`, [
      "Move them",
    ]);
  }
  await prepare?.();
  await writeSheets(plans);
  for (const name of alsoUnbinds) await unbind(name);
  await changeSettings({ ownSheets: [...new Set([...ownSheets, ...plans.map((plan) => plan.name)])] });
  await forgetUndoAt(moved);
  await forgetAnswersAbout(moved);
}

function loadTemplates(): Promise<typeof import("../../output/templates/templates")> {
  return import(/* webpackChunkName: "templates" */ "../../output/templates/templates");
}

/** A restore goes to the binding's corner, so it must not follow the binding to other cells. */
async function forgetUndoAt(moved: readonly BindingName[]): Promise<void> {
  const { undo } = getState().settings;
  if (undo && moved.includes(undo.target)) await changeSettings({ undo: undefined });
}

export function insertStudy(template: StudyTemplate): Promise<void> {
  return perform("Inserting the sheets…", async () => {
    const { studySheets } = await loadTemplates();
    await insertSheets(studySheets(template, await freeSheetNames()), ["curve"]);
    await readInputs();
    const text =
      template === "new"
        ? "Replace the sample values in the yellow cells, then press Optimise."
        : `The ${template} example is ready. Press Optimise.`;
    setState({ run: undefined, weights: undefined, notice: { intent: "success", text } });
  });
}

export function insertLoadList(): Promise<void> {
  return perform("Inserting the load list…", async () => {
    const { parameters } = await readInputs();
    const { loadListSheets } = await loadTemplates();
    await insertSheets(loadListSheets(await freeSheetNames(), parameters), [], ensureMap);
    await readInputs();
    const text = "The load list is now the study's duty. Type or paste your loads over the samples.";
    setState({ notice: { intent: "success", text } });
  });
}

export function insertFleet(): Promise<void> {
  return perform("Inserting the fleet table…", async () => {
    const { fleetSheets } = await loadTemplates();
    await insertSheets(fleetSheets(await freeSheetNames()));
    await readInputs();
  });
}

export function importFile(name: Importable, file: File): Promise<void> {
  return perform(`Importing ${file.name}…`, async () => {
    // The CSV parser arrives with the first file, not with the pane.
    const { putOnSheet } = await import(/* webpackChunkName: "files" */ "./import-file");
    await putOnSheet(name, file);
  });
}

export function changeBinding(name: BindingName, change: "bind" | "clear"): Promise<void> {
  return perform("Reading the workbook…", async () => {
    const before = getState().bindings[name]?.range;
    const after = await (change === "bind" ? bindSelection(name) : unbind(name));
    await forgetUndoAt([name]);
    // A range that only grew or shrank is still the same table.
    const isSameTable = before && after && cornerOf(before) === cornerOf(after);
    if (!isSameTable) await forgetAnswersAbout([name]);
    await readInputs();
    setState({ shownTable: change === "bind" ? name : undefined });
  });
}

function cornerOf({ sheetId, area }: BoundRange): string {
  return `${sheetId} ${area.row} ${area.column}`;
}

/** Writes the engineer's answer into the map, and reads everything again by it. */
export function answer(table: TableName, text: string, meaning: string): Promise<void> {
  return perform("Writing the map…", async () => {
    const range = NUMBER_SETTINGS[text as NumberSetting];
    // A number that the map would refuse must not get into it.
    if (range && !isKnownMeaning(meaning))
      readNumber({ block: { name: text, cells: [[meaning]] }, row: 0, column: 0 }, text, range);
    await writeMapRow(table, text, meaning);
    await readInputs();
    setState({ shownTable: table as BindingName });
  });
}

export function showCells(cell: SheetCell, size?: { rows: number; columns: number }): Promise<void> {
  const { notice } = getState();
  return perform("Going to the cell…", async () => {
    setState({ notice });
    await goTo(cell, size);
  });
}

export function insertExampleFormula(formula: string): Promise<void> {
  return perform("Inserting the formula…", async () => {
    setState({ notice: { intent: "success", text: `Inserted in ${await insertFormula(formula)}.` } });
  });
}

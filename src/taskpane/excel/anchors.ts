import { fingerprint } from "../../input/fingerprint";
import type { BoundRange, Overview } from "./overview";
import { absoluteText, parseReference, referenceTo, type Reference } from "./references";
import { inExcel, isRefusal, makeRoom } from "./run";

// An anchor is a hidden defined name for one absolute reference. Excel moves it as it moves a formula's references,
// also while the pane is closed. No formula uses it, so it causes no calculation.

/** The workbook's defined names, in lower case, and what each refers to. */
export type Names = ReadonlyMap<string, string>;

/** A name counts as this many cells, so one request takes 500 names. */
const CELLS_A_NAME = 20;

function prefixOf(keptId: string): string {
  return `lab_kept_${keptId}_`;
}

/** An anchor is named after the reference that it had at first, so no list of anchors needs to be stored. */
export function anchorName(keptId: string, first: Reference): string {
  return prefixOf(keptId) + fingerprint([absoluteText(first).toLowerCase()]);
}

/** The anchor of the result that lies over the kept cells. */
export function coverName(keptId: string): string {
  return `${prefixOf(keptId)}result`;
}

export function readNames(): Promise<Names> {
  return inExcel(namesOf);
}

/** A copied sheet has its own copies of the anchors. Those copies are ignored. */
async function namesOf(context: Excel.RequestContext): Promise<Names> {
  const names = context.workbook.names.load(["items/name", "items/formula", "items/scope"]);
  await context.sync();
  const ofWorkbook = names.items.filter(({ scope }) => scope !== "Worksheet");
  return new Map(ofWorkbook.map(({ name, formula }) => [name.toLowerCase(), String(formula)]));
}

/** Undefined if the anchor or its cells were deleted, or have left the workbook. */
export function anchored(names: Names, { sheets }: Overview, name: string): Reference | undefined {
  const reference = parseReference(names.get(name)?.slice(1) ?? "");
  return sheets.some((sheet) => sheet.name === reference?.sheetName) ? reference : undefined;
}

export function anchoredRange(names: Names, overview: Overview, name: string): BoundRange | undefined {
  const reference = anchored(names, overview, name);
  if (!reference) return undefined;
  const { sheetName, range } = reference;
  const [row, column] = [range.top ?? 0, range.left ?? 0];
  const size = { rows: (range.bottom ?? row) - row + 1, columns: (range.right ?? column) - column + 1 };
  const sheetId = overview.sheets.find((sheet) => sheet.name === sheetName)!.id;
  return { sheetId, sheetName, area: { row, column, ...size } };
}

/** Replaces all anchors of one record. The caller must send the last request. */
export async function queueAnchors(
  context: Excel.RequestContext,
  keptId: string,
  anchors: ReadonlyMap<string, Reference>,
  hides: boolean,
): Promise<void> {
  const { names } = context.workbook;
  for (const name of (await namesOf(context)).keys()) {
    if (!name.startsWith(prefixOf(keptId))) continue;
    await makeRoom(context, CELLS_A_NAME);
    names.getItem(name).delete();
  }
  for (const [name, reference] of anchors) {
    await makeRoom(context, CELLS_A_NAME);
    const item = names.add(name, `=${absoluteText(reference)}`);
    // Excel has been reported to hide only a name that was just added.
    if (hides) item.visible = false;
  }
}

export function queueCoverMove(context: Excel.RequestContext, keptId: string, { sheetName, area }: BoundRange): void {
  context.workbook.names.getItem(coverName(keptId)).formula = `=${absoluteText(referenceTo(sheetName, area))}`;
}

/** This only tidies up, so it tries twice before it reports an error. */
export function removeAnchors(keptId: string, ifItFails?: string): Promise<void> {
  return inExcel(async (context) => {
    const remove = async (): Promise<void> => {
      await queueAnchors(context, keptId, new Map(), true);
      await context.sync();
    };
    await remove().catch((error) => (isRefusal(error) ? remove() : Promise.reject(error)));
  }, ifItFails);
}

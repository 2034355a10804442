import { InputError, type Block } from "../../input/block";
import { unboundRowNotes } from "../../input/guards/unbound-row";
import { referenceKey, type TableReference } from "../../input/read/fleet";
import type { OwnTables } from "../../study/row-sources";
import { fingerprint } from "../../input/fingerprint";
import { bindingOf, type BoundRange } from "./overview";
import { readRanges, WHOLE_SHEET } from "./read-blocks";
import { AREA_PROPERTIES, inExcel, isRefusal } from "./run";

export interface NamedTables {
  tables: OwnTables;
  /** Undefined if any table was not found. */
  ranges?: BoundRange[];
  fingerprint: string;
}

type Sheets = readonly { id: string; name: string }[];

const NOT_FOUND = "This workbook has no such defined name or sheet. Check the spelling, or put the table on a sheet.";
const NO_RANGE = "That defined name does not refer to one range of cells. Correct it in the Name Manager.";

/** Each reference is a defined name of the workbook, or else a sheet. More references do not need more requests. */
export function readNamedTables(references: readonly TableReference[]): Promise<NamedTables> {
  return inExcel(async (context) => {
    const places = await locate(context, references);
    const found = references.flatMap(({ table }, index) => {
      const bound = places[index];
      return typeof bound === "string" ? [] : [{ name: table, bound, index }];
    });
    const read: (Block | string)[] = places.map((place) => (typeof place === "string" ? place : ""));
    (await readRanges(context, found)).forEach((block, order) => {
      read[found[order].index] = block instanceof InputError ? `It cannot be read: ${block.message}` : block;
    });
    return {
      tables: new Map(references.map((reference, index) => [referenceKey(reference), read[index]])),
      ranges: found.length === references.length ? found.map(({ bound }) => bound) : undefined,
      fingerprint: fingerprint(
        read.map((block) => (typeof block === "string" ? block : [block.origin, block.cells, unboundRowNotes(block)])),
      ),
    };
  });
}

/** For each reference its range, or why it has none. */
async function locate(
  context: Excel.RequestContext,
  references: readonly TableReference[],
): Promise<(BoundRange | string)[]> {
  // All names are listed instead of asked for one by one, because a row's text may not be a valid name.
  const names = context.workbook.names.load("items/name");
  const sheets = context.workbook.worksheets.load(["items/id", "items/name"]);
  await context.sync();
  const among = <Item extends { name: string }>(items: readonly Item[], text: string): Item | undefined =>
    items.find(({ name }) => name.toLowerCase() === text.toLowerCase());
  const wanted = references.map(({ text }) => among(names.items, text)?.name);
  const defined = [...new Set(wanted.flatMap((name) => name ?? []))];
  const ranges = await rangesOfNames(context, defined, sheets.items);
  return references.map(({ text }, index) => {
    if (wanted[index] !== undefined) return ranges[defined.indexOf(wanted[index])];
    const sheet = among(sheets.items, text);
    return sheet ? { sheetId: sheet.id, sheetName: sheet.name, area: WHOLE_SHEET } : NOT_FOUND;
  });
}

/**
 * Excel may refuse the range of an unusual name. Each name is then asked for alone, so that one does not fail the
 * others.
 */
async function rangesOfNames(
  context: Excel.RequestContext,
  names: readonly string[],
  sheets: Sheets,
): Promise<(BoundRange | string)[]> {
  async function ask(some: readonly string[]): Promise<(BoundRange | string)[]> {
    const ranges = some.map((name) =>
      context.workbook.names
        .getItem(name)
        .getRangeOrNullObject()
        .untrack()
        .load(["address", ...AREA_PROPERTIES]),
    );
    await context.sync();
    return ranges.map((range) => bindingOf(range, sheets)).map((bound) => (bound === "deleted" ? NO_RANGE : bound));
  }
  const unlessRefused = (error: unknown): undefined => {
    if (!isRefusal(error)) throw error;
  };

  if (names.length === 0) return [];
  const together = await ask(names).catch(unlessRefused);
  if (together) return together;
  const alone: (BoundRange | string)[] = [];
  for (const name of names) alone.push((await ask([name]).catch(unlessRefused))?.[0] ?? NO_RANGE);
  return alone;
}

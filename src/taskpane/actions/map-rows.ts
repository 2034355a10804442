import { sheetCellOf } from "../../input/block";
import type { TableName } from "../../input/layout/layout";
import { isTiedToOneTable, mapKey, readMapRows, type MapRow } from "../../input/layout/map";
import { mapSheet } from "../../output/templates/map";
import { currentBindings, type BindingName, type BoundRange } from "../excel/bindings";
import { readBlock } from "../excel/read-block";
import { editMap, type MapEdit } from "../excel/write-map";
import { freeSheetNames, writeSheets } from "../excel/write-sheets";
import { getState } from "../state";

// The map in the workbook: the pane adds its sheet when it is first needed, and keeps its rows.

async function boundMap(): Promise<BoundRange | undefined> {
  const { map } = await currentBindings();
  return map === "deleted" ? undefined : map;
}

/** The engineer stays on the sheet that is open. */
export async function ensureMap(): Promise<BoundRange> {
  const bound = await boundMap();
  if (bound) return bound;
  await writeSheets([mapSheet((await freeSheetNames())("LAB map"))], { show: false });
  return (await boundMap())!;
}

/** Clears the rows that `isOutdated` picks, and puts the entry in the first of them or in a new row. */
async function replaceRows(
  bound: BoundRange,
  isOutdated: (row: MapRow) => boolean,
  entry?: MapEdit["entry"],
): Promise<void> {
  const block = await readBlock("map", bound);
  const [first, ...others] = readMapRows(block)
    .filter(isOutdated)
    .map(({ place }) => sheetCellOf(place));
  if (!first && !entry) return;
  const filledRows =
    block.cells.length && sheetCellOf({ block, row: block.cells.length, column: 0 })!.row - bound.area.row;
  await editMap(bound, filledRows, [{ at: first, entry }, ...others.map((at) => ({ at }))]);
}

/** The row names its table, so that it cannot change how another one is read. */
export async function writeMapRow(table: TableName, text: string, meaning: string): Promise<void> {
  // Only one column can be the outdoor temperature.
  const isRival = (row: MapRow): boolean => table === "outdoor" && meaning !== "ignore" && row.meaning !== "ignore";
  const isOutdated = (row: MapRow): boolean =>
    row.table === table && (mapKey(row.text) === mapKey(text) || isRival(row));
  await replaceRows(await ensureMap(), isOutdated, [`${table}: ${text}`, meaning]);
}

/** "column 3" or "rows" was said of the table that was bound then. It must not pass to the next one unasked. */
export async function forgetAnswersAbout(moved: readonly BindingName[]): Promise<void> {
  const { range, problem } = getState().bindings.map ?? {};
  const bound = range && !problem ? await boundMap() : undefined;
  if (bound) await replaceRows(bound, (row) => moved.includes(row.table as BindingName) && isTiedToOneTable(row));
}

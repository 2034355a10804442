import { InputError, type Block } from "../../input/block";
import type { Merge } from "../../input/files/sheet-cells";
import { LIMITS } from "../../input/values/ranges";
import type { Area } from "../../output/sheet-plan";
import type { Value } from "../../output/table";
import { readCells } from "./cells";
import { BINDING_NAMES, rangeIn, withOverview, type BindingName, type BoundRange, type Overview } from "./overview";
import { canSeeMerges, queueMergeCount, readMerges } from "./read-merges";
import { AREA_PROPERTIES, areaOf, CELLS_A_REQUEST, inExcel, isRefusal, rangeOf } from "./run";

const SHEET_ROWS = 2 ** 20;

/** Most are short numbers, so the first request takes more than a band of cells to write. */
const CELLS_WITH_OVERVIEW = 2 * CELLS_A_REQUEST;

export interface ReadBlocks {
  overview: Overview;
  blocks: Partial<Record<BindingName, Block | InputError>>;
}

/** Cells as Excel gave them: all of a binding that holds values, and the row below that. */
interface Fetched {
  area: Area;
  values: Value[][];
  numberFormat?: Value[][];
  /** Undefined where Excel cannot tell. */
  merges?: Area[];
}

type Wanted = (name: BindingName, range: BoundRange) => boolean;

/** The wanted blocks. If they are small and have not moved since last time, that takes one request. */
export function readBlocks(isWanted: Wanted): Promise<ReadBlocks> {
  return inExcel(async (context) => {
    const withMergeCounts = canSeeMerges();
    try {
      return await readAll(context, isWanted, withMergeCounts);
    } catch (error) {
      // Excel may refuse to count merges. Asked for each block alone, that is tolerated.
      if (!withMergeCounts || !isRefusal(error)) throw error;
      return readAll(context, isWanted, false);
    }
  });
}

async function readAll(context: Excel.RequestContext, isWanted: Wanted, withMergeCounts: boolean): Promise<ReadBlocks> {
  const { overview, loaded } = await withOverview(context, (bindings) => {
    let room = CELLS_WITH_OVERVIEW;
    return BINDING_NAMES.flatMap((name) => {
      const bound = rangeIn(bindings, name);
      if (!bound || !isWanted(name, bound)) return [];
      const sheet = context.workbook.worksheets.getItem(bound.sheetId);
      const cells = bound.area.rows * bound.area.columns;
      if (cells > room) return [{ name, bound, fetch: queueLarge(name, sheet, bound) }];
      room -= cells;
      return [{ name, bound, fetch: queueSmall(name, sheet, bound, withMergeCounts) }];
    });
  });

  const blocks: ReadBlocks["blocks"] = {};
  for (const { name, bound, fetch } of loaded) {
    try {
      blocks[name] = await blockOf(name, bound, await fetch());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      blocks[name] = error;
    }
  }
  return { overview, blocks };
}

/** The outdoor year may be a million cells, and neither formats nor merges change a temperature. */
function isPlain(name: BindingName): boolean {
  return name === "outdoor";
}

function propertiesOf(name: BindingName): ("values" | "numberFormat")[] {
  return isPlain(name) ? ["values"] : ["values", "numberFormat"];
}

function withRowBelow(area: Area): Area {
  return { ...area, rows: Math.min(area.rows + 1, SHEET_ROWS - area.row) };
}

function queueSmall(
  name: BindingName,
  sheet: Excel.Worksheet,
  bound: BoundRange,
  withMergeCount: boolean,
): () => Promise<Fetched> {
  const area = withRowBelow(bound.area);
  const range = rangeOf(sheet, area).load(propertiesOf(name));
  if (isPlain(name)) return async () => ({ area, values: range.values });
  const mergeCount = withMergeCount ? queueMergeCount(sheet, bound.area) : undefined;
  return async () => ({
    area,
    values: range.values,
    numberFormat: range.numberFormat,
    merges: await readMerges(sheet, bound.area, mergeCount?.()),
  });
}

/** Only the part that holds values is read, so a whole column may be bound. */
function queueLarge(name: BindingName, sheet: Excel.Worksheet, bound: BoundRange): () => Promise<Fetched> {
  const used = rangeOf(sheet, bound.area).getUsedRangeOrNullObject(true).untrack().load(AREA_PROPERTIES);
  return async () => {
    if (used.isNullObject) return { area: bound.area, values: [] };
    const { row, rows, column, columns } = areaOf(used);
    const filled = { row, rows, column: bound.area.column, columns: column + columns - bound.area.column };
    if (rows * filled.columns > LIMITS.cells) {
      const place = { name, cells: [], origin: { sheet: bound.sheetName, row, column: filled.column } };
      throw new InputError(`it has ${rows * filled.columns} cells; the limit is ${LIMITS.cells}. Select less.`, place);
    }
    const area = withRowBelow(filled);
    const cells = await readCells(sheet, area, propertiesOf(name));
    return { area, ...cells, merges: isPlain(name) ? undefined : await readMerges(sheet, filled) };
  };
}

/** It starts in the binding's own first column, so that a map's "column 3" is the same one for every door. */
async function blockOf(
  name: string,
  bound: BoundRange,
  { area, values, numberFormat, merges }: Fetched,
): Promise<Block> {
  const boundRows = bound.area.row + bound.area.rows - area.row;
  const { top, bottom, width } = extentOf(values.slice(0, boundRows));
  const origin = { sheet: bound.sheetName, row: area.row + top, column: area.column };
  if (width === 0) return { name, cells: [], origin };
  const cells = values.slice(top, bottom).map((line) => (line.length > width ? line.slice(0, width) : line));
  const block = { name, cells, origin, below: bottom === boundRows ? (values[bottom]?.slice(0, width) ?? []) : [] };
  if (!numberFormat) return block;

  // The parser of number formats is large, and an empty workbook does without it.
  const { withFormats, withMerges } = await import(/* webpackChunkName: "formats" */ "../../input/files/sheet-cells");
  const formatted = withFormats(block, (row, column) => String(numberFormat[top + row][column]));
  const inBlock = (merge: Area): Merge => ({
    ...merge,
    row: merge.row - origin.row,
    column: merge.column - origin.column,
  });
  return merges ? withMerges(formatted, merges.map(inBlock)) : { ...formatted, hidesMerges: true };
}

/** The first row with a value, the row after the last, and the columns up to the last value. */
function extentOf(values: readonly Value[][]): { top: number; bottom: number; width: number } {
  const extent = { top: 0, bottom: 0, width: 0 };
  values.forEach((line, row) => {
    let width = line.length;
    while (width > 0 && line[width - 1] === "") width--;
    if (width === 0) return;
    if (extent.width === 0) extent.top = row;
    extent.bottom = row + 1;
    extent.width = Math.max(extent.width, width);
  });
  return extent;
}

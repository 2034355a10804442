import { InputError, type Block } from "../../input/block";
import type { Merge } from "../../input/files/sheet-cells";
import { mostCellsOf } from "../../input/values/ranges";
import type { Area } from "../../output/sheet-plan";
import type { Value } from "../../output/table";
import { readCells } from "./cells";
import { BINDING_NAMES, rangeIn, withOverview, type BindingName, type BoundRange, type Overview } from "./overview";
import { canSeeMerges, queueMergeCount, readMerges, type Merged } from "./read-merges";
import { AREA_PROPERTIES, areaOf, CELLS_A_REQUEST, inExcel, isRefusal, rangeOf } from "./run";

const SHEET_ROWS = 2 ** 20;
export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: SHEET_ROWS, columns: 2 ** 14 };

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
  merges?: Merged[];
}

const MANUAL_CALCULATION =
  "Excel is on manual calculation, so a formula in the inputs may show an old value. Set it to Automatic, or press F9 before each run.";

type Wanted = (name: BindingName, range: BoundRange) => boolean;

/** A range to read, and the kind of table that it holds. */
export interface NamedRange {
  name: BindingName;
  bound: BoundRange;
}

/** The wanted blocks. If they are small and have not moved since last time, that takes one request. */
export function readBlocks(isWanted: Wanted): Promise<ReadBlocks> {
  return inExcel((context) => countingMerges((withMergeCounts) => readAll(context, isWanted, withMergeCounts)));
}

async function countingMerges<Result>(read: (withMergeCounts: boolean) => Promise<Result>): Promise<Result> {
  const withMergeCounts = canSeeMerges();
  try {
    return await read(withMergeCounts);
  } catch (error) {
    // Excel may refuse to count merges. Asked for each block alone, that is tolerated.
    if (!withMergeCounts || !isRefusal(error)) throw error;
    return read(false);
  }
}

async function readAll(context: Excel.RequestContext, isWanted: Wanted, withMergeCounts: boolean): Promise<ReadBlocks> {
  const { application } = context.workbook;
  const { overview, loaded } = await withOverview(context, (bindings) => {
    application.load("calculationMode");
    const wanted = BINDING_NAMES.flatMap((name) => {
      const bound = rangeIn(bindings, name);
      return bound && isWanted(name, bound) ? [{ name, bound }] : [];
    });
    return queueRanges(context, wanted, withMergeCounts);
  });
  const blocks: ReadBlocks["blocks"] = {};
  for (const { name, take } of loaded) blocks[name] = await take();
  // One table carries the note to the cards, the warnings and the report.
  const first = Object.values(blocks).find((block): block is Block => !(block instanceof InputError));
  if (first && application.calculationMode === "Manual") first.notes = [...(first.notes ?? []), MANUAL_CALCULATION];
  return { overview, blocks };
}

/** Any number of ranges, each read as a bound one is. One request finds their values, and each further one is filled. */
export async function readRanges(
  context: Excel.RequestContext,
  ranges: readonly NamedRange[],
): Promise<(Block | InputError)[]> {
  const batches: NamedRange[][] = [];
  let room = 0;
  for (const range of await withoutBlankEdges(context, ranges)) {
    const cells = cellsIn(range.bound.area);
    if (cells > room) {
      batches.push([]);
      room = CELLS_WITH_OVERVIEW;
    }
    room -= cells;
    batches[batches.length - 1].push(range);
  }
  const blocks: (Block | InputError)[] = [];
  for (const batch of batches) {
    const queued = await countingMerges(async (withMergeCounts) => {
      const each = queueRanges(context, batch, withMergeCounts);
      await context.sync();
      return each;
    });
    for (const { take } of queued) blocks.push(await take());
  }
  return blocks;
}

/** Each keeps its first column. A range that is cut short keeps one blank row, since nothing lies just below its values. */
async function withoutBlankEdges(context: Excel.RequestContext, ranges: readonly NamedRange[]): Promise<NamedRange[]> {
  if (ranges.length === 0) return [];
  const used = ranges.map(({ bound }) => queueUsed(context.workbook.worksheets.getItem(bound.sheetId), bound.area));
  await context.sync();
  return ranges.map(({ name, bound }, index) => {
    const filled = used[index]() ?? { ...bound.area, rows: 1, columns: 1 };
    const rows = Math.min(filled.rows + 1, bound.area.row + bound.area.rows - filled.row);
    return { name, bound: { ...bound, area: { ...filled, rows } } };
  });
}

/** Those that fit travel in the next request. Call each `take` after the sync. */
function queueRanges(
  context: Excel.RequestContext,
  ranges: readonly NamedRange[],
  withMergeCounts: boolean,
): { name: BindingName; take(): Promise<Block | InputError> }[] {
  let room = CELLS_WITH_OVERVIEW;
  return ranges.map(({ name, bound }) => {
    const sheet = context.workbook.worksheets.getItem(bound.sheetId);
    const fits = cellsIn(bound.area) <= room;
    if (fits) room -= cellsIn(bound.area);
    const fetch = fits ? queueSmall(name, sheet, bound, withMergeCounts) : queueLarge(name, sheet, bound);
    async function take(): Promise<Block | InputError> {
      try {
        return await blockOf(name, bound, await fetch());
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return error;
      }
    }
    return { name, take };
  });
}

function cellsIn({ rows, columns }: Area): number {
  return rows * columns;
}

/** Call the result after the sync. It gives the rows that hold values, from the area's own first column on. */
function queueUsed(sheet: Excel.Worksheet, area: Area): () => Area | undefined {
  const used = rangeOf(sheet, area).getUsedRangeOrNullObject(true).untrack().load(AREA_PROPERTIES);
  return () => {
    if (used.isNullObject) return undefined;
    const { row, rows, column, columns } = areaOf(used);
    return { row, rows, column: area.column, columns: column + columns - area.column };
  };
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
  const takeUsed = queueUsed(sheet, bound.area);
  return async () => {
    const filled = takeUsed();
    if (!filled) return { area: bound.area, values: [] };
    if (cellsIn(filled) > mostCellsOf(name)) {
      const place = { name, cells: [], origin: { sheet: bound.sheetName, row: filled.row, column: filled.column } };
      throw new InputError(`it has ${cellsIn(filled)} cells; the limit is ${mostCellsOf(name)}. Select less.`, place);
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
  // As in the command, a merge that starts outside has its value in the first of its cells that is inside.
  for (const { row, column, outside } of merges ?? []) {
    if (!outside) continue;
    values[row - area.row][column - area.column] = outside.value;
    numberFormat![row - area.row][column - area.column] = outside.format;
  }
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
  const inBlock = ({ row, column, rows, columns }: Area): Merge => ({
    row: row - origin.row,
    column: column - origin.column,
    rows,
    columns,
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

import type { Area } from "../../output/sheet-plan";
import type { Value } from "../../output/table";
import { AREA_PROPERTIES, areaOf, isRefusal, rangeOf } from "./run";

/** The part of a merge that lies in the area. */
export interface Merged extends Area {
  /** Where the whole merge starts. */
  corner: Pick<Area, "row" | "column">;
  /** The merge's first cell, if that lies outside the area. */
  outside?: { value: Value; format: string };
}

/** If the sheet has too many merges above and left of an area, only this many rows and columns are searched. */
const NEAR = 20;

export function canSeeMerges(): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", "1.13");
}

/** Excel lists only the merges that start in a range, so the range is extended up and left. */
function mergesTowards(sheet: Excel.Worksheet, area: Area, reach = Infinity): Excel.RangeAreas {
  const [up, left] = [Math.min(area.row, reach), Math.min(area.column, reach)];
  const wider = { row: area.row - up, column: area.column - left, rows: area.rows + up, columns: area.columns + left };
  return rangeOf(sheet, wider).getMergedAreasOrNullObject().untrack();
}

/** Call the result after the sync. */
export function queueMergeCount(sheet: Excel.Worksheet, area: Area, reach?: number): () => number {
  const merged = mergesTowards(sheet, area, reach).load("areaCount");
  return () => (merged.isNullObject ? 0 : merged.areaCount);
}

/** Undefined where Excel cannot tell: before ExcelApi 1.13, and for over 512 merges. A known `count` saves a request. */
export async function readMerges(sheet: Excel.Worksheet, area: Area, count?: number): Promise<Merged[] | undefined> {
  if (!canSeeMerges()) return undefined;
  for (const reach of [Infinity, NEAR]) {
    try {
      return await withinArea(sheet, area, await listMerges(sheet, area, reach, count));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      count = undefined;
    }
  }
  return undefined;
}

async function listMerges(sheet: Excel.Worksheet, area: Area, reach: number, count?: number): Promise<Area[]> {
  if (count === undefined) {
    const takeCount = queueMergeCount(sheet, area, reach);
    await sheet.context.sync();
    count = takeCount();
  }
  if (count === 0) return [];
  // The address of the RangeAreas may name only the first cell of each merge (OfficeDev/office-js issue 1590).
  const ranges = mergesTowards(sheet, area, reach).areas.load(AREA_PROPERTIES.map((property) => `items/${property}`));
  await sheet.context.sync();
  return ranges.items.map(areaOf);
}

async function withinArea(sheet: Excel.Worksheet, area: Area, merges: readonly Area[]): Promise<Merged[]> {
  const parts = merges.flatMap((merge) => {
    const [row, column] = [Math.max(merge.row, area.row), Math.max(merge.column, area.column)];
    const part = { row, column, rows: merge.row + merge.rows - row, columns: merge.column + merge.columns - column };
    if (part.rows <= 0 || part.columns <= 0) return [];
    const startsOutside = row > merge.row || column > merge.column;
    const first = startsOutside ? rangeOf(sheet, { ...merge, rows: 1, columns: 1 }) : undefined;
    return [
      {
        part: { ...part, corner: { row: merge.row, column: merge.column } },
        first: first?.load(["values", "numberFormat"]),
      },
    ];
  });
  if (parts.some(({ first }) => first)) await sheet.context.sync();
  return parts.map(({ part, first }) => ({
    ...part,
    outside: first && { value: first.values[0][0], format: first.numberFormat[0][0] },
  }));
}

import type { Area } from "../../output/sheet-plan";
import { AREA_PROPERTIES, areaOf, isRefusal, rangeOf } from "./run";

export function canSeeMerges(): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", "1.13");
}

function mergesIn(sheet: Excel.Worksheet, area: Area): Excel.RangeAreas {
  return rangeOf(sheet, area).getMergedAreasOrNullObject().untrack();
}

/** Call the result after the sync. */
export function queueMergeCount(sheet: Excel.Worksheet, area: Area): () => number {
  const merged = mergesIn(sheet, area).load("areaCount");
  return () => (merged.isNullObject ? 0 : merged.areaCount);
}

/** Undefined where Excel cannot tell: before ExcelApi 1.13, and for over 512 merges. A known `count` saves a request. */
export async function readMerges(sheet: Excel.Worksheet, area: Area, count?: number): Promise<Area[] | undefined> {
  if (!canSeeMerges()) return undefined;
  try {
    if ((count ?? (await countMerges(sheet, area))) === 0) return [];
    // Its own address may name only the first cell of each merge (OfficeDev/office-js issue 1590).
    const ranges = mergesIn(sheet, area).areas.load(AREA_PROPERTIES.map((property) => `items/${property}`));
    await sheet.context.sync();
    return ranges.items.map(areaOf);
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

async function countMerges(sheet: Excel.Worksheet, area: Area): Promise<number> {
  const takeCount = queueMergeCount(sheet, area);
  await sheet.context.sync();
  return takeCount();
}

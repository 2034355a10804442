import { rangeIn, type BoundRange, type Overview } from "./overview";
import { sizeOf, type Patch, type Target, type Written } from "./overwrite";
import { ExcelProblem, inExcel } from "./run";
import { surveySite, type Site } from "./site";

// What a write and a restore both start with: the cells around a result, and the engineer's consent.

/** A result may be bound as whole rows or columns. At most this many are assumed to have been inserted into it. */
const MOST_INSERTED = { rows: 1000, columns: 20 };

/** Nothing was written: these cells hold something else. */
export interface Occupied {
  occupied: string[];
  sheetName: string;
}

/** The questions that the engineer has answered with Overwrite. */
export type Agreed = readonly Occupied[];

export function withoutConsent({ sheetName }: Site, occupied: string[], agreed: Agreed): Occupied | undefined {
  const allowed = new Set(agreed.flatMap((each) => (each.sheetName === sheetName ? each.occupied : [])));
  return occupied.every((address) => allowed.has(address)) ? undefined : { occupied, sheetName };
}

export function boundRange({ bindings }: Overview, target: Target): BoundRange {
  const bound = rangeIn(bindings, target);
  if (bound) return bound;
  throw new ExcelProblem("The range for the result was deleted. Bind another, or clear the binding for a new sheet.");
}

/** From the range's corner, as far as the patches and our earlier cells reach. */
export function resultSite(range: BoundRange, earlier: readonly Written[], patches: readonly Patch[]): Promise<Site> {
  const sizes = earlier.map(({ rows, columns }) => ({ rows: rows.length, columns }));
  const reach = (side: "rows" | "columns"): number =>
    Math.max(
      1,
      ...patches.map((patch) => sizeOf(patch)[side]),
      ...sizes.map((size) => Math.max(size[side], Math.min(range.area[side], size[side] + MOST_INSERTED[side]))),
    );
  const area = { ...range.area, rows: reach("rows"), columns: reach("columns") };
  return inExcel((context) => surveySite(context, { ...range, area }));
}

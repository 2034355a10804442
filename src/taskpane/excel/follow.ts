import type { Formula } from "../../output/sheet-plan";
import type { Value } from "../../output/table";
import { anchored, anchoredRange, anchorName, coverName, type Names } from "./anchors";
import { placeOf } from "./keep";
import { cellsOf, type Kept, type KeptCell } from "./kept";
import { cornerOf, type BoundRange, type Overview } from "./overview";
import { namesIn, withMovedReferences } from "./references";
import { currentSettings } from "./settings";

// Where kept cells belong now, and what their formulas have become.

/** Why a kept cell does not simply come back. */
export type Trouble = "place deleted" | "reference deleted" | "unsure" | "refused";

export interface Followed {
  cell: KeptCell;
  /** Undefined if the cell was deleted. */
  place?: BoundRange;
  content: Value | Formula;
  trouble?: Trouble;
}

export function follow(kept: Kept, names: Names, overview: Overview): Followed[] {
  return cellsOf(kept).map((cell) => {
    const { content, isUnsure } = cell;
    const place = anchoredRange(names, overview, anchorName(kept.id, placeOf(kept, cell)));
    if (!place) return { cell, content, trouble: "place deleted" };
    let trouble: Trouble | undefined = isUnsure ? "unsure" : undefined;
    if (typeof content !== "object") return { cell, place, content, trouble };

    // A defined name in the formula moves with its cells, unless the name was renamed or deleted.
    if (namesIn(content.formula).some((name) => !names.has(name))) trouble = "unsure";
    const formula = withMovedReferences(content.formula, { then: kept.sheetName, now: place.sheetName }, (first) => {
      const name = anchorName(kept.id, first);
      if (isUnsure && !names.has(name)) return first;
      const now = anchored(names, overview, name);
      if (!now) trouble = "reference deleted";
      return now;
    });
    return { cell, place, content: { formula }, trouble };
  });
}

export function coverRange({ id }: Kept, names: Names, overview: Overview): BoundRange | undefined {
  return anchoredRange(names, overview, coverName(id));
}

/** The records whose cells lie under a result with this corner, the oldest first. */
export function keptUnder(place: BoundRange, names: Names, overview: Overview): Kept[] {
  const { kept = [] } = currentSettings();
  return kept.filter((each) => each.cover && cornerOf(coverRange(each, names, overview)) === cornerOf(place));
}

import { PLACE_MEANINGS } from "../../meanings";
import { columnsMeaning } from "../../proposal";
import type { Draft } from "../list-spec";
import { mapKey } from "../map";

/** Takes the columns that are headed exactly "Board" and "Event", if they have no other use. */
export function takePlaces(draft: Draft, takesPlural = false): void {
  for (const meaning of PLACE_MEANINGS) {
    // Without cases, "Boards" may head a count.
    const headings = takesPlural ? [meaning, `${meaning}s`] : [meaning];
    const column = draft.columns.find(
      (each) => each.meaning === "ignore" && each.basis !== "map" && headings.includes(mapKey(each.heading)),
    );
    if (column && columnsMeaning(draft, meaning).length === 0)
      Object.assign(column, { meaning, basis: "heading", guess: { meaning, rank: 1, isSure: true } });
  }
}

import { isEmpty, type Block } from "../block";
import { saysTotal } from "../layout/totals";
import { isQuantity } from "../values/quantity";

/** Warns if a list seems to continue below its bound range. */
export function unboundRowNotes({ name, cells, origin, below = [] }: Block): string[] {
  const goesOn = below.some(isQuantity) && !saysTotal(below.find((value) => !isEmpty(value)));
  if (!goesOn || !origin || !("sheet" in origin)) return [];
  const row = `Row ${origin.row + cells.length + 1} of "${origin.sheet}"`;
  return [
    `${row} lies just below the ${name} and holds numbers, but is not bound and was not read. If it belongs to the table, bind a longer range.`,
  ];
}

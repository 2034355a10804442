import { quote } from "../block";
import { DRAWS } from "../layout/duty/headings";
import type { TableMap } from "../layout/map";
import { columnsMeaning, subjectOf, type Proposal } from "../proposal";
import { claimsIn } from "./claims";
import { claimDoubt } from "./unread-lines";

// A figure in the heading of a column that is read.

/** Cells are rated at 20 h at most. Solar ranges also state C100 or C120, which is about a third more. */
const LONGEST_RATING_HOURS = 20;

export function guardHeadings({ block, table, layout, doubts }: Proposal, map: TableMap): void {
  const isDuty = table === "duty" || table === "random";
  const columns = isDuty
    ? columnsMeaning(layout, ...DRAWS)
    : table === "catalogue"
      ? columnsMeaning(layout, "capacity")
      : [];
  for (const column of columns) {
    const { heading, index, basis } = column;
    const place = { block, row: layout.headerRows[0], column: index };
    const multiple = claimsIn(heading).find(({ kind, text }) => kind === "multiple" && !map.meaning(text, ["ignore"]));
    if (isDuty && multiple) doubts.push({ ...claimDoubt(multiple, heading, place), onlyWarns: true });
    const [, symbol, hours = symbol] = /\bC ?(\d+)\b|(\d+) ?h/i.exec(heading) ?? [];
    if (isDuty || basis === "map" || !(Number(hours) > LONGEST_RATING_HOURS)) continue;
    const text = `${quote(heading)} is the capacity for ${hours} h, which is far more than the cell gives in 10 h. Give the rating that the curve is for.`;
    const subject = subjectOf(column, layout.columns);
    doubts.push({
      place,
      text,
      when: "If the curve is for this rating",
      subject,
      choices: ["capacity"],
      onlyWarns: true,
    });
  }
}

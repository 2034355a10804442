import { quoteText } from "../block";
import { isFilled, roughNumber } from "../contents";
import { DRAWS } from "../layout/duty/headings";
import type { TableMap } from "../layout/map";
import { isSumOf, rowLabel } from "../layout/totals";
import { columnsMeaning, type Proposal } from "../proposal";
import { isWord } from "../values/quantity";

/** Two loads often add up to a third by chance. */
const FEWEST_SUMMED = 3;

/**
 * A total with an unknown label counts as a load, and doubles the duty. That gives a larger battery, so it only warns.
 */
export function guardLastRow({ block, layout, doubts }: Proposal, map: TableMap): void {
  const [above, row] = [layout.rows.slice(0, -1), layout.rows[layout.rows.length - 1]];
  if (above.length < FEWEST_SUMMED || doubts.some(({ place }) => place.row === row)) return;
  const hasTime = columnsMeaning(layout, "start", "duration").some(({ index }) => isFilled(block, row, index));
  const summed = columnsMeaning(layout, ...DRAWS, "period").find(({ index }) =>
    isSumOf(roughNumber(block, row, index), above, [], (each) => roughNumber(block, each, index)),
  );
  const subject = rowLabel(block, row);
  if (hasTime || !summed || !isWord(subject) || map.meaning(subject, ["ignore"])) return;
  const text = `${quoteText(subject)} was counted as a load, but it equals the sum of the rows above. "total" leaves it out, and "ignore" keeps it.`;
  doubts.push({
    place: { block, row, column: summed.index },
    text,
    subject,
    choices: ["total", "ignore"],
    onlyWarns: true,
  });
}

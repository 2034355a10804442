import { InputError, mayBeBlank, quote } from "../block";
import { bareNumber } from "../values/number-text";
import { isQuantity } from "../values/quantity";
import type { Table } from "../read/table";
import { CURRENT, TIME, unitInHeading, wordsOf } from "../values/units";

/** Headings of figures that follow from the loads, or only identify them. */
const HARMLESS = new RegExp(
  "\\b(total|sum|ah|k?wh|energy|capacity|size|kt|change|delta|power|volts?|voltage|v|start|end|from|to|until|elapsed|cumulative|" +
    "id|item|ref|tag|row|line|period|section|page|circuit|fuse|mcb|cable|mm|kg|price|cost|year|remarks?|notes?|comments?)\\b",
);

/** What the table lacks a known column for, and an unknown one may therefore hold. */
interface Lacking {
  counts?: boolean;
  starts?: boolean;
}

/** An extra column is welcome, unless ignoring it could make the battery too small. */
export function refuseUnreadLoads<Key extends string>(table: Table<Key>, lacking: Lacking = {}): void {
  const { block, rows } = table;
  for (const column of table.unreadColumns()) {
    const heading = table.headings[column] ?? "";
    const filled = rows.filter(
      (row) => isQuantity(block.cells[row][column]) && !mayBeBlank(block, block.cells[row][column]),
    );
    const numbers = filled.map((row) => bareNumber(block.cells[row][column]) ?? NaN);
    const numbersTheRows = filled.length === rows.length && numbers.every((number, index) => number === index + 1);
    if (filled.length === 0 || numbersTheRows || HARMLESS.test(wordsOf(heading).join(" "))) continue;

    const isLoad = /random/i.test(heading) || (unitInHeading(heading, CURRENT) && !/^current\b/i.test(heading));
    const isStart = lacking.starts && unitInHeading(heading, TIME);
    const isCount = lacking.counts && numbers.every(Number.isInteger) && numbers.some((number) => number > 1);
    if (!isLoad && !isStart && !isCount) continue;
    const advice = `Head it ${table.titles().join(", ")}; or "Remark" if it is no input.`;
    throw new InputError(`the column ${quote(heading)} would be ignored. ${advice}`, { block, row: filled[0], column });
  }
}

/** Whether a cell says that its row is random: in words, or by a mark in a column headed so. */
export function saysRandom(text: string, heading = ""): boolean {
  const isRandom = (words: string): boolean => /(?<!non-? ?|not )\brandom\b/i.test(words);
  return isRandom(text) || (isRandom(heading) && /^(x|y|yes|true|✓|1)$/i.test(text));
}

import { numbersTheRows, wordDoubt } from "../account";
import { isFilled, isNumberAt, textAt } from "../../contents";
import { columnsMeaning } from "../../proposal";
import { doubtColumn, type Draft } from "../list-spec";
import { isPhrase } from "../vocabulary/vocabulary";
import { markersOf, type Timing } from "./markers";

/**
 * In a column that numbers the rows, a label that is not a number marks a special row, as IEEE 485's R marks a random
 * load.
 */
export function markBrokenNumbering(draft: Draft, timings: Map<number, Timing>, arePeriods: boolean): void {
  const { block, map, rows } = draft;
  for (const column of draft.columns) {
    const isUnread = column.meaning === "name" || (column.meaning === "ignore" && column.basis !== "map");
    if (!isUnread) continue;
    const numberOf = (row: number): number => {
      const [, prefix = "?", digits] = /^(\D*)(\d+)[.):]?$/.exec(textAt(block, row, column.index)) ?? [];
      return /^p?$/i.test(prefix) || isPhrase(prefix, "period") ? Number(digits) : NaN;
    };
    const numbered = rows.filter((row) => numberOf(row) >= 0);
    const counts = numbered.every(
      (row, order) => numberOf(row) === order + 1 || numberOf(row) === rows.indexOf(row) + 1,
    );
    if (!counts || numbered.length * 2 < rows.length) continue;
    const isLabelColumn = column.basis !== "open" || numbersTheRows(draft, column);
    if (!isLabelColumn) continue;

    for (const row of rows) {
      const text = textAt(block, row, column.index);
      const timing = timings.get(row)!;
      if (text === "" && arePeriods && timing.start !== "random" && column.basis !== "map" && numbered.length > 1) {
        const why = 'this row has no number, though the others do. If it is a random load, write "R" here.';
        doubtColumn(draft, column, { text: why, when: "If it is a period too", choices: ["ignore"] }, row);
      }
      if (numberOf(row) >= 0 || /^[\d.]+ ?[a-e]?$/i.test(text) || !isFilled(block, row, column.index)) continue;
      if (timing.start === "random" || markersOf(text, map).length > 0) continue;
      const hasDuration = columnsMeaning(draft, "duration").some(({ index }) => isNumberAt(block, row, index));
      // A name that starts with a figure, such as "48 V converter", is not a label.
      if (column.meaning === "name" && /^\d+ .{4}/.test(text)) continue;
      if (hasDuration && isPhrase(text.replace(/\d/g, ""), "randomLetter")) timing.start = "random";
      else draft.doubts.push(wordDoubt({ block, row, column: column.index }, ["random", "ignore"]));
    }
  }
}

import { isEmpty } from "../../block";
import { MINUTES, START_MINUTES } from "../../values/ranges";
import { isNumbering } from "../account";
import { isFilled, isNumeric, peek, roughNumber, textAt } from "../../contents";
import type { Heading } from "../heading";
import { columnsMeaning, type Column } from "../../proposal";
import { HARMLESS, type Draft, type DraftColumn } from "../list-spec";
import { mapKey } from "../map";
import type { Timing } from "./markers";

// Columns that only name, number or sort the loads. Any other column of a duty could change the need.

/** If every number in a column is at least this, the numbers are codes and not counts. */
const LEAST_CODE = 100;

/** "Devices" or "Panel" is usually the heading of names or labels. Over numbers, it may be the heading of counts. */
export function settleLabels(draft: Draft): void {
  for (const column of draft.columns) {
    const { guess, basis, words, index } = column;
    if (basis === "map" || (guess !== HARMLESS && guess?.meaning !== "name")) continue;
    if (mayHeadCounts(words) && isNumeric(draft.block, draft.rows, index) && !identifiesRows(draft, column))
      Object.assign(column, { meaning: "ignore", basis: "open", guess: undefined });
    // A second column of names, such as Item beside Description, is as harmless as the first.
    else if (basis === "open") column.basis = "harmless";
  }
}

/** A worksheet of periods may carry its Kt and its Ah. Beside loads, "K" may be a factor and "Q" a quantity. */
export function openWorksheetColumns({ block, rows, columns }: Draft): void {
  for (const column of columns) {
    const { words, heading, basis, index } = column;
    const mayMultiply = words.has("kt") || (words.has("capacity") && heading.length === 1);
    if (basis === "harmless" && mayMultiply && isNumeric(block, rows, index)) column.basis = "open";
  }
}

/** In "Panel no." and "Device voltage", the last word says what the numbers are. In "Devices per fuse" it does not. */
function mayHeadCounts({ has, endsWith, text }: Heading): boolean {
  if (has("quantity", "factor", "growth", "repeats", "multiple")) return true;
  const isRatio = /\/|\b(per|je|pro|par|por|na)\b/i.test(text);
  return (
    has("countable") &&
    (isRatio || endsWith("countable") || !endsWith("number", "voltage", "noInput", "label", "remark"))
  );
}

function identifiesRows({ block, rows, columns }: Draft, { index, words }: DraftColumn): boolean {
  const numbers = rows.flatMap((row) => roughNumber(block, row, index) ?? []);
  const steps = numbers.slice(1).map((number, order) => number - numbers[order]);
  const leadsNames = columnsMeaning({ columns }, "name").some((names) => names.index > index);
  // A list is often sorted by its panels or its ways.
  const groups = words.has("label") && steps.every((step) => step >= 0) && (numbers[0] === 1 || steps.some(Boolean));
  const startsAtOne = numbers[0] === 1 && steps.every((step) => step === 1);
  return (
    numbers.every((number) => number >= LEAST_CODE) ||
    (index === 0 && (startsAtOne || (leadsNames && isNumbering(numbers)))) ||
    (groups && steps.length > 1)
  );
}

/**
 * Whether a word only classifies the loads, as Existing and New or a flag of 0 and 1 do. Its column must have a word in
 * every row. The word cannot mean "random" if a load that runs throughout has it too, or if its own row already gives
 * the timing.
 */
export function sortingWords(
  draft: Draft,
  timings: ReadonlyMap<number, Timing>,
  outageMinutes = Infinity,
): (row: number, column: Column) => boolean {
  const { block, rows } = draft;
  const [[start], [duration], [end]] = (["start", "duration", "end"] as const).map((each) =>
    columnsMeaning(draft, each),
  );
  const minutesOf = (row: number): number => (duration && peek(block, row, duration, MINUTES)) ?? Infinity;
  const startsLater = (row: number): boolean =>
    start !== undefined && isFilled(block, row, start.index) && peek(block, row, start, START_MINUTES) !== 0;
  const runsThroughout = (row: number): boolean => {
    const { start: word, length, span } = timings.get(row)!;
    const isTimed = word === "random" || word === "end" || length === "momentary" || span !== undefined;
    return (
      !isTimed && !startsLater(row) && minutesOf(row) >= outageMinutes && !(end && isFilled(block, row, end.index))
    );
  };
  const judged = new Map<number, { lasting: Set<string>; classes: number }>();
  return (row, { index, meaning }) => {
    const wordAt = (each: number): string => mapKey(textAt(block, each, index)) || "0";
    if (!judged.has(index)) {
      const isFull =
        rows.every((each) => isFilled(block, each, index)) || rows.every((each) => /^[01]$/.test(wordAt(each)));
      const among = (some: readonly number[]): Set<string> => new Set(isFull ? some.map(wordAt) : []);
      judged.set(index, { lasting: among(rows.filter(runsThroughout)), classes: among(rows).size });
    }
    // "10+2" and "2x6" are figures, not words.
    if (/^\d+([+x×*]\d+)+$/.test(wordAt(row))) return false;
    const { lasting, classes } = judged.get(index)!;
    // A momentary load at minute 0 may be a random load.
    const hasPlainTiming = start && duration && !isEmpty(block.cells[row][start.index]) && minutesOf(row) > 1;
    // Beside "Continuous", a word on a row without times may be what gives it a time.
    const isLasting = meaning !== "kind" && lasting.has(wordAt(row));
    return isLasting || (classes > 1 && startsLater(row)) || (classes > 2 && Boolean(hasPlainTiming));
  };
}

/** A column of 0 and 1 with no unit. As a count or a factor, it could only make the need smaller. */
export function holdsFlags({ block, rows }: Draft, { index, guess, heading }: DraftColumn): boolean {
  return !guess && !/[([]/.test(heading) && rows.every((row) => ["", "0", "1"].includes(textAt(block, row, index)));
}

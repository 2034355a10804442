import { smallest } from "../../sizing/numeric";
import { quote, textOf, valueAt, type Place } from "../block";
import { bareNumber } from "../values/number-text";
import { isMeasuredUnit } from "../values/units";
import { isFilled, isNumberAt, isNumeric, textAt } from "../contents";
import { columnsMeaning, subjectOf, type Column, type Doubt } from "../proposal";
import { isIndispensable } from "./list";
import { doubtColumn, TEXT_MEANINGS, type Draft, type DraftColumn } from "./list-spec";
import { mapKey } from "./map";
import type { Meaning } from "../meanings";

// The last step for any list. It makes sure that every column and every marker is used, is known to be harmless, or
// becomes a doubt.

/** What one kind of list knows about the columns and words that its headings left open. */
export interface Judge {
  /** Whether the other columns give this one's numbers. */
  explains?(column: DraftColumn): boolean;
  /** Whether the table shows that a partly known heading means what was guessed. */
  bearsOut?(column: DraftColumn): boolean;
  /** What a column of numbers could be, the likeliest first, and whether ignoring it is too dangerous to answer. */
  suspect(column: DraftColumn): { choices: Meaning[]; isBlocking?: boolean };
  /** Whether the list has a use for this word, where it stands. */
  knows?(row: number, column: DraftColumn): boolean;
  /** What an unknown word could say of its row. */
  wordChoices?: readonly string[];
}

/** More unknown words than this in one column are asked about as a column. */
const MOST_WORDS_ASKED = 4;

export function account(draft: Draft, judge: Judge): void {
  const { block, rows, columns, doubts } = draft;
  takeNames(draft);
  const asked = new Set(
    doubts.flatMap(({ place, subject }) =>
      subject === subjectOf(columns[place.column], columns) ? [place.column] : [],
    ),
  );
  for (const column of columns) {
    if (asked.has(column.index)) continue;
    const hasNumbers = rows.some((row) => isNumberAt(block, row, column.index));
    if (column.basis === "open") {
      if (hasNumbers && (numbersTheRows(draft, column) || judge.explains?.(column))) column.basis = "harmless";
      else if (rivalOf(draft, column)) doubtRival(draft, column, rivalOf(draft, column)!);
      else if (hasNumbers) doubtNumbers(draft, column, judge);
      else if (!doubtWords(draft, column, judge)) column.basis = "harmless";
    } else if (column.meaning === "kind") doubtWords(draft, column, judge);
    else if (column.basis === "heading" && !column.guess?.isSure && hasNumbers)
      if (!isIndispensable(draft, column) && !judge.bearsOut?.(column)) doubtGuess(draft, column, judge);
  }
}

/** Without a heading for them, the names are the first column of words that fills every row, left of the numbers. */
export function takeNames(draft: Draft): void {
  const { block, rows, columns, spec } = draft;
  if (!spec.meanings.includes("name") || columnsMeaning(draft, "name").length > 0) return;
  const firstNumbers = columns.findIndex(({ meaning }) => meaning in spec.dimensions);
  const isFullOfWords = ({ index }: Column): boolean =>
    !isNumeric(block, rows, index) && rows.every((row) => isFilled(block, row, index));
  const names = columns
    .slice(0, Math.max(firstNumbers, 0))
    .find((column) => column.basis === "open" && isFullOfWords(column));
  if (names) Object.assign(names, { meaning: "name", basis: "content" });
}

/** 1, 2, 3 in the first column, or rising numbers under "No.". Elsewhere they could as well be quantities. */
export function numbersTheRows({ block, rows, columns, spec }: Draft, column: DraftColumn): boolean {
  const numbers = rows.flatMap((row) => bareNumber(textAt(block, row, column.index)) ?? []);
  const isHeadedSo =
    (column.words.isWhole && column.words.has("number") && column.words.hasOnly("number", "load")) ||
    column.heading === "#";
  const isFirst = columns
    .slice(0, column.index)
    .every(({ index }) => rows.every((row) => !isFilled(block, row, index)));
  const counts = numbers.every((number, order) => number === order + 1);
  const isFull = rows.every((row) => isFilled(block, row, column.index)) && numbers.length * 2 >= rows.length;
  const mayBeQuantity =
    spec.meanings.includes("quantity") &&
    columnsMeaning({ columns }, "quantity").length === 0 &&
    columnsMeaning({ columns }, "name").some(({ index }) => index < column.index);
  const isOutline = isHeadedSo && numbers.some((number) => !Number.isInteger(number));
  return (
    isFull &&
    (isOutline ||
      (counts && (isFirst || (isHeadedSo && !mayBeQuantity))) ||
      (isNumbering(numbers) && isHeadedSo && isFirst))
  );
}

/** Such as 10, 20, 30, or 1, 2, 3, 5 with a row deleted. Counts that happen to rise, such as 2, 12, 24, have no usual step. */
export function isNumbering(numbers: readonly number[]): boolean {
  const steps = numbers.slice(1).map((number, order) => number - numbers[order]);
  const least = smallest(steps);
  const isRegular = [1, 5, 10].includes(least) && 2 * steps.filter((step) => step === least).length > steps.length;
  const hasGaps = steps.length > 2 && numbers[0] === 1 && numbers[1] === 2;
  return steps.length > 1 && least > 0 && (isRegular || hasGaps || !numbers.every(Number.isInteger));
}

/** The column that got a meaning for which this column is an equally good match. */
function rivalOf({ columns }: Draft, { guess }: DraftColumn): DraftColumn | undefined {
  if (!guess || TEXT_MEANINGS.includes(guess.meaning)) return undefined;
  const holder = columns.find(({ meaning, basis }) => meaning === guess.meaning && basis === "heading");
  const isAsGood = holder?.guess?.rank === guess.rank || (holder?.guess?.isNamed && guess.isNamed);
  return isAsGood ? holder : undefined;
}

/** `text` continues the sentence that starts with the column's heading. */
export function askAbout(draft: Draft, column: Column, text: string, choices: Meaning[], isBlocking?: boolean): void {
  doubtColumn(draft, column, { text: `the column ${quote(column.heading)} ${text}`, choices, isBlocking });
}

/** Asks about both columns. Otherwise the answer for one would let the other be used without a question. */
function doubtRival(draft: Draft, column: DraftColumn, holder: DraftColumn): void {
  const { meaning } = holder;
  const text = `${quote(holder.heading)} and ${quote(column.heading)} could each be the ${draft.spec.titles[meaning] ?? meaning} column.${RIVAL_ADVICE[meaning] ?? ""}`;
  const others = (RIVAL_CHOICES[meaning] ?? []).filter((other) => draft.spec.meanings.includes(other));
  for (const each of [holder, column])
    if (!draft.doubts.some(({ subject }) => subject === subjectOf(each, draft.columns)))
      doubtColumn(draft, each, { text, choices: [meaning, ...others, "ignore"], isBlocking: true });
}

const RIVAL_ADVICE: Partial<Record<Meaning, string>> = {
  duration: " If they are the hours and the minutes of one time, join them in one column.",
  quantity: " Two quantities are multiplied. If they should be added, give their sum in one column.",
};

const RIVAL_CHOICES: Partial<Record<Meaning, Meaning[]>> = {
  amperes: ["inrush"],
  watts: ["inrush"],
  duration: ["start", "end"],
};

function doubtNumbers(draft: Draft, column: DraftColumn, judge: Judge): void {
  const { choices, isBlocking } = judge.suspect(column);
  const title = draft.spec.titles[choices[0]];
  const which = column.heading ? `the column ${quote(column.heading)}` : "this column of numbers has no heading, and";
  const isFree = title && columnsMeaning(draft, choices[0]).length === 0;
  doubtColumn(draft, column, {
    text: `${which} would be ignored.${isFree ? ` Head it "${title}" if that is what it holds.` : ""}${column.words.has("random") ? ' Give a random load a row of its own, marked "random".' : ""}`,
    choices: [...new Set([...choices, "ignore"])],
    isBlocking,
  });
}

/** The column is read as guessed, but only part of its heading is known. */
function doubtGuess(draft: Draft, column: DraftColumn, judge: Judge): void {
  const choices = new Set<Meaning>([column.meaning, ...judge.suspect(column).choices, "ignore"]);
  askAbout(draft, column, `was taken as ${column.meaning}, but is only partly known.`, [...choices]);
}

/**
 * Asks about unknown words that mark only some rows. Skips a column whose text is the same in every row. True if it
 * asked.
 */
function doubtWords(draft: Draft, column: DraftColumn, judge: Judge): boolean {
  const { block, map, rows, columns } = draft;
  const wordAt = (row: number): string => textAt(block, row, column.index);
  if (rows.every((row) => mapKey(wordAt(row)) === mapKey(wordAt(rows[0])))) return false;
  const givesUnits = columns.some(({ unitColumn }) => unitColumn === column.index);
  const isUnknown = (row: number): boolean =>
    isFilled(block, row, column.index) &&
    !(givesUnits && isMeasuredUnit(wordAt(row))) &&
    !judge.knows?.(row, column) &&
    !map.meaning(wordAt(row), ["ignore"]);
  const firstRows = new Map<string, number>();
  for (const row of rows)
    if (isUnknown(row) && !firstRows.has(mapKey(wordAt(row)))) firstRows.set(mapKey(wordAt(row)), row);

  const { wordChoices } = judge;
  if (wordChoices && (firstRows.size <= MOST_WORDS_ASKED || column.basis === "map")) {
    for (const row of firstRows.values())
      draft.doubts.push(wordDoubt({ block, row, column: column.index }, wordChoices));
  } else if (firstRows.size > 0) {
    const [row] = firstRows.values();
    const text = `words such as ${quote(wordAt(row))} under ${quote(subjectOf(column, columns))} set some rows apart, and would be ignored.`;
    const others = wordChoices
      ? ["kind"]
      : judge.suspect(column).choices.filter((each) => TEXT_MEANINGS.includes(each));
    doubtColumn(draft, column, { text, choices: ["ignore", ...others] }, row);
  }
  return firstRows.size > 0;
}

export function wordDoubt(place: Place, choices: readonly string[]): Doubt {
  const word = textOf(valueAt(place));
  return {
    place,
    text: `${quote(word)} sets its row apart, but is not known and would be ignored.`,
    subject: word,
    choices,
  };
}

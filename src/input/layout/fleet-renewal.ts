import { textOf } from "../block";
import { TESTED_CAPACITY } from "../values/ranges";
import { isCalendarYear, yearOrNumber } from "../values/year";
import { askAbout } from "./account";
import { isKnown, roughNumber } from "../contents";
import type { Heading } from "./heading";
import { columnsMeaning } from "../proposal";
import { leaveUnread, named, type Draft, type DraftColumn, type Guess } from "./list-spec";
import type { Meaning } from "../meanings";

// The columns of a fleet that tell the installed battery's model and age.

const RECORD: readonly Meaning[] = ["commissioned", "test year", "tested"];
/** Few tests come out higher, so a larger number may be Ah. */
const HIGH_PERCENT = 115;
/** Above this, a result that is also below the rating may be Ah, so we ask. The limit is our own. */
const HIGH_FOR_AGED = 100;

/** Every word of the heading must be known: "Next test year" is not the test year. */
export function guessRenewal({ has, hasOnly, text }: Heading): Guess | undefined {
  const as = (meaning: Meaning): Guess => named(meaning, { isWhole: true }, "sure");
  if (hasOnly("test", "testResult", "capacity", "date")) {
    if (has("date")) return has("test", "testResult") ? as("test year") : undefined;
    // "Last test" alone could be its year or its result.
    return has("testResult") || (has("test", "capacity") && text.includes("%")) || (has("test") && /\bAh\b/i.test(text))
      ? as("tested")
      : undefined;
  }
  if (hasOnly("commissioned", "installed", "date") && (has("commissioned") || (has("installed") && has("date"))))
    return as("commissioned");
  return hasOnly("installed", "model") && has("installed") && has("model") ? as("model") : undefined;
}

/** Checks that the columns hold what their headings say. */
export function checkRenewalColumns(draft: Draft): void {
  const has = (meaning: Meaning): boolean => columnsMeaning(draft, meaning).length > 0;
  const headed = (...meanings: Meaning[]): DraftColumn[] =>
    draft.columns.filter(({ basis, meaning }) => basis === "heading" && meanings.includes(meaning));
  const drop = (column: DraftColumn, basis: "open" | "harmless"): void =>
    leaveUnread(Object.assign(column, { guess: undefined }), basis);

  // Under a heading with its unit, a word is bad input in its row.
  for (const column of headed(...RECORD, "cells", "strings").filter(
    (each) => each.unit === "" && holdsOnlyWords(draft, each),
  )) {
    askAbout(draft, column, "holds only words, and would be ignored.", ["ignore"]);
    drop(column, "open");
  }
  for (const column of draft.columns)
    if (column.basis !== "map" && holdsYears(draft, column)) doubtYears(draft, column);
  for (const column of headed("tested")) {
    if (!has("commissioned")) {
      askAbout(draft, column, 'would be ignored: a test also needs a column "Commissioned".', ["ignore"]);
      drop(column, "open");
    } else if (mayHoldAh(draft, column))
      askAbout(draft, column, 'was taken as per cent of the rating. If it holds Ah, head it "Tested (Ah)".', [
        "tested",
        "ignore",
      ]);
  }
  if (has("tested")) return;
  for (const column of headed("test year")) {
    // Ask, because the test may have had a bad result.
    const isOfAgedBattery = has("commissioned") && valuesOf(draft, column).length > 0;
    if (isOfAgedBattery)
      askAbout(draft, column, 'would be ignored: a test also needs its result under "Tested (%)".', ["ignore"]);
    drop(column, isOfAgedBattery ? "open" : "harmless");
  }
}

/** Years under a heading that does not say which they are. */
function doubtYears(draft: Draft, column: DraftColumn): void {
  const { meaning, words, unit, guess } = column;
  const isPlanned = columnsMeaning(draft, ...RECORD).length > 0;
  const missing = (["commissioned", "test year"] as const).filter((each) => columnsMeaning(draft, each).length === 0);
  // A second column for one meaning is asked about as a rival.
  if (guess && RECORD.includes(guess.meaning)) return;
  if (meaning === "year" && isPlanned && new Set(valuesOf(draft, column)).size > 1)
    askAbout(
      draft,
      column,
      "differs from row to row, but as a symbol, this heading means the present year.",
      [...missing, "ignore", "year"],
      true,
    );
  else if (meaning === "capacity" && unit === "" && !words.has("capacity"))
    askAbout(draft, column, "holds years, and was taken as the installed capacity.", [
      ...missing,
      "capacity",
      "ignore",
    ]);
  else if (
    meaning === "ignore" &&
    missing.length > 0 &&
    (isPlanned || draft.map.table === "batteries" || words.has("test", "testResult"))
  ) {
    const likeliestFirst = words.has("test", "testResult") ? [...missing].reverse() : missing;
    askAbout(draft, column, "holds years, and would be ignored.", [...likeliestFirst, "ignore"]);
  }
}

function valuesOf({ block, rows }: Draft, { index }: DraftColumn): unknown[] {
  return rows.filter((row) => isKnown(block, row, index)).map((row) => block.cells[row][index]);
}

/** Such as "Pass" under "Result". */
function holdsOnlyWords(draft: Draft, column: DraftColumn): boolean {
  const values = valuesOf(draft, column);
  return values.length > 0 && values.every((value) => !/\d/.test(textOf(value)));
}

/** Whether most of the column's numbers and dates are years. */
export function holdsYears(draft: Draft, column: DraftColumn): boolean {
  const numbers = valuesOf(draft, column).flatMap((value) => yearOrNumber(value) ?? []);
  return 2 * numbers.filter(isCalendarYear).length > numbers.length;
}

function mayHoldAh(draft: Draft, column: DraftColumn): boolean {
  const least = column.words.has("capacity") ? TESTED_CAPACITY.max : HIGH_PERCENT;
  const [rating] = columnsMeaning(draft, "capacity");
  // 110 of 150 Ah would pass for 110 %.
  const looksLikeAh = (row: number): boolean => {
    const [tested = 0, ratedAh = 0] = [column, rating].map((each) => each && roughNumber(draft.block, row, each.index));
    return tested > least || (tested > HIGH_FOR_AGED && tested < ratedAh && 2 * tested > ratedAh);
  };
  return column.unit === "" && draft.rows.some(looksLikeAh);
}

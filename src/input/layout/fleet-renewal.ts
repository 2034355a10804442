import { quote } from "../block";
import { bareNumber } from "../values/number-text";
import { CALENDAR_YEAR } from "../values/ranges";
import { yearOfDate } from "../values/year";
import { isFilled } from "./contents";
import type { Heading } from "./heading";
import { columnsMeaning, subjectOf } from "./layout";
import { HARMLESS, named, type Draft, type DraftColumn, type Guess } from "./list-spec";
import type { Meaning } from "./meanings";

// The columns of a fleet that tell the installed battery's model and age.

/** Only a heading that is known whole: "Next test year" is no test year. */
export function guessRenewal(heading: Heading): Guess | undefined {
  const { has, hasOnly, isWhole, text } = heading;
  if (!isWhole) return undefined;
  const as = (meaning: Meaning): Guess => named(meaning, heading, "sure");
  if (hasOnly("test", "testResult", "capacity", "date")) {
    if (has("date")) return as("test year");
    // "Last test" alone could be its year or its result.
    return has("testResult") || text.includes("%") ? as("tested") : undefined;
  }
  if (hasOnly("commissioned", "installed", "date")) return as("commissioned");
  if (hasOnly("installed", "model")) return as("model");
  return hasOnly("installed", "kind") ? HARMLESS : undefined;
}

/** Years under a heading that does not say which they are. */
export function doubtYears(draft: Draft): void {
  const { block, columns, headerRows, doubts } = draft;
  const isPlanned = columnsMeaning(draft, "commissioned", "test year", "tested").length > 0;
  const missing = (["commissioned", "test year"] as const).filter((each) => columnsMeaning(draft, each).length === 0);
  const ask = (column: DraftColumn, text: string, choices: Meaning[]): void =>
    void doubts.push({
      place: { block, row: headerRows[0], column: column.index },
      text: `the column ${quote(column.heading)} holds years, and ${text}`,
      subject: subjectOf(column, columns),
      choices,
    });
  for (const column of columns) {
    const { meaning, basis, words, unit } = column;
    if (basis === "map" || missing.length === 0 || !holdsYears(draft, column)) continue;
    if (meaning === "capacity" && unit === "" && !words.has("capacity"))
      ask(column, "was taken as the installed capacity.", ["commissioned", "capacity", "ignore"]);
    else if (meaning === "ignore" && words.has("test", "testResult"))
      ask(column, "would be ignored.", ["test year", "ignore"]);
    else if (meaning === "ignore" && isPlanned) ask(column, "would be ignored.", [...missing, "ignore"]);
  }
}

function holdsYears({ block, rows }: Draft, { index }: DraftColumn): boolean {
  const values = rows.filter((row) => isFilled(block, row, index)).map((row) => block.cells[row][index]);
  const isYear = (year = NaN): boolean =>
    Number.isInteger(year) && year >= CALENDAR_YEAR.min && year <= CALENDAR_YEAR.max;
  return values.length > 0 && values.every((value) => isYear(yearOfDate(value) ?? bareNumber(value)));
}

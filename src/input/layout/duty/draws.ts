import { quote } from "../../block";
import { parseTyped } from "../../values/number-text";
import { isWord } from "../../values/quantity";
import { MOST_FACTOR } from "../../values/ranges";
import { CROSS_SECTION, TIME, unitInHeading, VOLTAGE } from "../../values/units";
import { isFilled, roughNumber } from "../../contents";
import { columnsMeaning, unitAt, type Column } from "../../proposal";
import { doubtColumn, leaveUnread, type Draft, type DraftColumn } from "../list-spec";
import type { Meaning } from "../../meanings";
import type { Term } from "../vocabulary/language";
import { says, wordsAfter } from "../vocabulary/vocabulary";
import { isDerived, isRowWatts, peekShare } from "./derived";
import type { DutyContext } from "./duty-layout";
import { DRAWS, drawUnit } from "./headings";

// Which columns say how much a load draws, in which unit, and what multiplies it.

const PLAIN_UNITS: Partial<Record<Meaning, string>> = { amperes: "A", watts: "W", ohms: "ohm" };

export function settleDrawUnits(draft: Draft): void {
  const unitColumns = columnsMeaning(draft, "unit").map(({ index }) => index);
  const spareUnits = unitColumns.find((index) => !draft.columns.some(({ unitColumn }) => unitColumn === index));
  const draws = columnsMeaning(draft, ...DRAWS);
  const main = draws.find(({ meaning }) => meaning === "value") ?? draws[0];
  if (main) main.unitColumn ??= spareUnits;
  for (const column of columnsMeaning(draft, ...DRAWS, "inrush") as DraftColumn[]) {
    const saysKilowatts = column.basis === "map" && column.unit === "kW";
    if (!saysKilowatts && column.heading !== "") column.unit = drawUnit(column.heading)?.unit ?? column.unit;
    // "Power" alone could be W or kW.
    if (column.meaning !== "watts" || column.basis === "map") column.unit ||= PLAIN_UNITS[column.meaning] ?? "";
    if (column.meaning === "inrush" && column.words.has("amperes")) column.unit ||= "A";
  }
  for (const column of columnsMeaning(draft, "factor", "efficiency", "inrush factor", "lowest voltage"))
    column.unit = column.heading.includes("%") ? "%" : "";
}

/** Several columns may describe one load. Those that only restate the others are not read. */
export function dropRestatedDraws(draft: Draft, context: DutyContext): void {
  const byHeading = (): DraftColumn[] =>
    draft.columns.filter(({ meaning, basis }) => DRAWS.includes(meaning) && basis === "heading");
  for (const column of byHeading().sort((a, b) => b.guess!.rank - a.guess!.rank)) {
    if (columnsMeaning(draft, ...DRAWS).length < 2) break;
    const { meaning } = column;
    const hasNoUnit =
      meaning === "value" && column.unit === "" && column.unitColumn === undefined && !typesUnits(draft, column);
    leaveUnread(column, "open");
    const isEmpty = !draft.rows.some((row) => isFilled(draft.block, row, column.index));
    if (isEmpty || isDerived(draft, column, context)) column.basis = "harmless";
    else if (!hasNoUnit && !column.words.has("total")) Object.assign(column, { meaning, basis: "heading" });
  }

  // A total has the quantity in it already.
  const [only, ...others] = columnsMeaning(draft, ...DRAWS) as DraftColumn[];
  const [quantity] = columnsMeaning(draft, "quantity");
  if (only?.basis === "heading" && others.length === 0 && only.words.has("total") && quantity?.basis === "heading") {
    leaveUnread(quantity, "harmless");
    draft.notes.push(`${quote(only.heading)} was taken to include ${quote(quantity.heading)}.`);
  }
}

/** Periods are read in amperes. Watts beside them are harmless if they are those amperes at one voltage. */
export function dropWattsBesideAmperes(draft: Draft, context: DutyContext): void {
  if (columnsMeaning(draft, "amperes").length === 0) return;
  for (const column of draft.columns.filter(
    ({ meaning, basis }) => ["watts", "ohms"].includes(meaning) && basis === "heading",
  )) {
    leaveUnread(column, "open");
    if (isRowWatts(draft, column, context)) column.basis = "harmless";
  }
}

function typesUnits({ block, rows }: Draft, { index }: Column): boolean {
  return rows.every((row) => !isFilled(block, row, index) || parseTyped(block.cells[row][index])?.unit);
}

/** Values that cannot be what their heading says. */
export function doubtDraws(draft: Draft): void {
  const { block, rows, columns } = draft;
  const ask = (column: Column, row: number, text: string, choices: Meaning[], isBlocking = false): void =>
    doubtColumn(draft, column, { text, choices, isBlocking }, row);

  for (const column of columns.filter(({ basis }) => basis === "heading")) {
    const { meaning, heading, index } = column;
    if (meaning === "watts" && column.unit === "" && column.unitColumn === undefined && !typesUnits(draft, column))
      ask(column, draft.headerRows[0], `${quote(heading)} states no unit.`, ["kilowatts", "watts", "ignore"], true);

    const shrinks = (row: number): boolean => (peekShare(block, row, column) ?? 1) < 1;
    if (meaning === "factor" && column.words.has("growth") && rows.some(shrinks)) {
      const row = rows.find(shrinks)!;
      leaveUnread(column, "open");
      const text = `${quote(heading)} is ${quote(block.cells[row][index])}, which as a factor would shrink the load, and would be ignored. For 20 % more, write 1.2.`;
      ask(column, row, text, ["ignore"]);
    }

    const [running] = columnsMeaning(draft, ...DRAWS);
    const isBelowRunning = (row: number): boolean =>
      (column.unit === "" || column.unit.toLowerCase() === unitAt(block, row, running).toLowerCase()) &&
      typeof block.cells[row][index] === "number" &&
      (roughNumber(block, row, index) ?? Infinity) < (roughNumber(block, row, running.index) ?? 0);
    if (meaning === "inrush" && running && rows.some(isBelowRunning)) {
      const row = rows.find(isBelowRunning)!;
      const text = `the inrush is ${quote(block.cells[row][index])}, below the running value. Is it a multiple of that value?`;
      ask(column, row, text, ["inrush factor", "inrush", "ignore"]);
    }
  }
}

/** If its heading has one of these terms, an unknown column gives a warning instead of a refusal. */
// prettier-ignore
const SELDOM_VITAL: Term[] = [
  "noInput", "label", "remark", "total", "capacity", "kt", "voltage", "watts", "start", "end", "until", "elapsed",
  "period", "price", "name",
];

/** What an unknown column of numbers could be. If it looks like a load, a count or a start, the doubt is blocking. */
export function suspectColumn(
  draft: Draft,
  column: DraftColumn,
  arePeriodsOfDuty: boolean,
): { choices: Meaning[]; isBlocking: boolean } {
  const { block, rows } = draft;
  const { words, heading, guess, index } = column;
  const lacks = (...meanings: Meaning[]): boolean =>
    !arePeriodsOfDuty && columnsMeaning(draft, ...meanings).length === 0;
  const numbers = rows.flatMap((row) => roughNumber(block, row, index) ?? []);
  const areCounts = numbers.every(Number.isInteger) && numbers.some((number) => number > 1);
  const unit = drawUnit(heading);
  const isTime = unitInHeading(heading, TIME) !== undefined || (guess && draft.spec.dimensions[guess.meaning] === TIME);

  const looksVital =
    words.has("random") ||
    (unit?.meaning === "amperes" && wordsAfter(heading, "amperes") === undefined) ||
    (unitInHeading(heading, TIME) !== undefined && lacks("start")) ||
    (areCounts && lacks("quantity", "repeats"));
  const mayBeHarmless = says(heading, ...SELDOM_VITAL) || (says(heading, "number") && !words.isWhole);
  let choices: Meaning[] = ["factor", "efficiency", "amperes", "watts"];
  const [running] = columnsMeaning(draft, ...DRAWS);
  const exceedsRunning = (row: number): boolean =>
    (roughNumber(block, row, index) ?? Infinity) > (roughNumber(block, row, running.index) ?? Infinity);
  // Only a start is ever 0, or a word such as "end".
  const isLikeStart = (row: number): boolean =>
    (block.cells[row][index] === 0 && !block.zeroMayBeBlank) ||
    (isWord(block.cells[row][index]) && isFilled(block, row, index));
  // A random load needs a row of its own, which no map row can give it.
  if (words.has("random") && unit) choices = [];
  else if (unit)
    choices =
      running?.meaning === unit.meaning && rows.every(exceedsRunning) && !words.has("total")
        ? ["inrush", unit.meaning]
        : [unit.meaning, "inrush"];
  else if (unitInHeading(heading, VOLTAGE)) choices = ["ignore", "lowest voltage"];
  else if (unitInHeading(heading, CROSS_SECTION)) choices = ["cable section"];
  else if (/[([](m|ft)[)\]]/.test(heading)) choices = ["cable length", "duration", "start"];
  else if (words.has("quantity")) choices = ["quantity"];
  else if (isTime) choices = arePeriodsOfDuty ? ["elapsed", "start", "end", "duration"] : ["start", "end", "duration"];
  else if (words.isWhole && words.has("number")) choices = numbers[0] === 1 ? ["ignore", "quantity"] : ["quantity"];
  else if (rows.some(isLikeStart) && columnsMeaning(draft, "start").length === 0)
    choices = ["start", "duration", "quantity"];
  else if (areCounts && lacks("duration") && !lacks("quantity")) choices = ["duration", "quantity", "inrush", "start"];
  else if (areCounts) choices = ["quantity", "inrush", "start", "duration"];
  else if (numbers.some((number) => number > MOST_FACTOR)) choices = ["inrush", "amperes", "watts"];
  if (choices.includes("duration") && !isTime && lacks("duration") && numbers.every((number) => number <= 24))
    choices.push("hours");
  const hasLengthAlone = columnsMeaning(draft, "cable length").length > columnsMeaning(draft, "cable section").length;
  if (hasLengthAlone && !unit && !isTime && !choices.includes("cable section")) choices.push("cable section");
  if (areCounts && !unit && !isTime && !lacks("cable section") && lacks("parallel cables"))
    choices.push("parallel cables");
  return { choices, isBlocking: looksVital && !mayBeHarmless };
}

import { sum } from "../../sizing/numeric";
import { mayBeBlank, quote, textOf, type Block } from "../block";
import { isWord } from "../values/quantity";
import { isMeasuredUnit } from "../values/units";
import { agrees, isAllNumbers, isFilled, roughNumber } from "../contents";
import { headingOf } from "./heading";
import { columnsMeaning, type Column } from "../proposal";
import type { Draft } from "./list-spec";
import type { Term } from "./vocabulary/language";
import { wordsAfter } from "./vocabulary/vocabulary";

const SUMMED: Term[] = ["load", "amperes", "watts", "value", "total", "price"];

export function saysTotal(label: unknown): boolean {
  return typeof label === "string" && wordsAfter(label, "sum") !== undefined;
}

/** The row's first words, wherever they stand; or else its first value. */
export function rowLabel(block: Block, row: number): string {
  const filled = block.cells[row].filter((value) => !mayBeBlank(block, value));
  return textOf(filled.find((value) => isWord(value) && !isMeasuredUnit(textOf(value))) ?? filled[0]);
}

/**
 * Takes the totals out of the draft's rows, and returns them. `amounts` are the columns that a total adds up.
 * A row is a total if its name says only that, as "Total:" does. So is "Total load", if it adds up. A row whose name says
 * more, such as "Total flooding panel", stays. It is a doubt if it looks like a total all the same.
 */
export function takeTotals(draft: Draft, amounts: readonly Column[]): number[] {
  const { block, map, doubts } = draft;
  const [totals, data]: number[][] = [[], []];

  function isTotal(row: number, label: string): boolean {
    const more = wordsAfter(label.replace(/\(.*\)/, ""), "sum")!;
    if (more === "") return true;
    const addsUp = ({ index }: Column): boolean =>
      isSumOf(roughNumber(block, row, index), data, totals, (each) => roughNumber(block, each, index));
    const filled = amounts.filter(({ index }) => isFilled(block, row, index));
    const isSum = data.length > 1 && filled.some(addsUp);
    const { isWhole, has, hasOnly } = headingOf(more);
    const isPlain = isWhole && hasOnly(...SUMMED, "continuous", "momentary");
    // "Total outage" may be a period, though its minutes happen to add up.
    const hasOwnTime = columnsMeaning(draft, "start", "duration").some(
      (column) => isFilled(block, row, column.index) && !(addsUp(column) && (filled.length === 0 || has(...SUMMED))),
    );
    const isBlank = amounts.length > 0 && filled.length === 0;
    if (!hasOwnTime && (isBlank ? isWhole && !/\d/.test(more) : isPlain && isSum)) return true;
    if ((isSum || isBlank || (isPlain && !hasOwnTime)) && !map.meaning(label, ["ignore"]))
      doubts.push({
        place: { block, row, column: (filled[0] ?? amounts[0])?.index ?? 0 },
        text: `${quote(label)} was counted like any other row, but it may be a total. "total" leaves it out, and "ignore" keeps it.`,
        subject: label,
        choices: isSum || isBlank ? ["total", "ignore"] : ["ignore", "total"],
        isBlocking: isBlank,
      });
    return false;
  }

  for (const row of draft.rows) {
    const label = isAllNumbers(block.cells[row]) ? "" : rowLabel(block, row);
    if (data.length > 0 && (map.meaning(label, ["total"]) ?? (saysTotal(label) && isTotal(row, label))))
      totals.push(row);
    else data.push(row);
  }
  for (const row of totals)
    draft.notes.push(`The ${block.name} row "${rowLabel(block, row)}" was taken as a total and left out.`);
  draft.rows = data;
  return totals;
}

/** Whether a figure is the sum of all these rows, or of those after the last of the earlier totals. */
export function isSumOf(
  shown: number | undefined,
  rows: readonly number[],
  totals: readonly number[],
  figureOf: (row: number) => number | undefined,
  isNear = agrees,
): boolean {
  const sumAfter = (first: number): number => sum(rows.map((row) => (row > first && figureOf(row)) || 0));
  return shown !== undefined && [-1, ...totals.slice(-1)].some((first) => isNear(shown, sumAfter(first)));
}

/** A total that does not add up may be a row of data, or a sign of missing rows. `figures` describes the difference. */
export function doubtTotal(draft: Draft, row: number, column: Column, isBlocking: boolean, figures = ""): void {
  const subject = rowLabel(draft.block, row);
  if (draft.map.meaning(subject, ["ignore", "total"])) return;
  draft.doubts.push({
    place: { block: draft.block, row, column: column.index },
    text: `the row ${quote(subject)} does not add up the rows above it${figures}. Correct it, or rename it if it is not a total.`,
    when: "If the other rows are right",
    subject,
    choices: ["ignore"],
    isBlocking,
  });
}

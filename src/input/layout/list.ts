import { largest } from "../../sizing/numeric";
import { InputError, isSingleCell, listed, mayBeBlank, quote, textOf, type Block } from "../block";
import { isWord } from "../values/quantity";
import { bracketed } from "../values/units";
import { assignByHeading, assignByPosition, assignUnits, doubtMappedTwice, draftColumns } from "./columns";
import { filledRows, holdsNumbers, isAllNumbers, isFilled, isNumberAt, isNumeric, roughNumber } from "../contents";
import { doubtExtraFields } from "../guards/extra-fields";
import { findHeader } from "./header";
import { headingOf } from "./heading";
import { columnsMeaning, subjectOf, type Column, type Layout, type Proposal, type TableKind } from "../proposal";
import { doubtColumn, TEXT_MEANINGS, type Draft, type ListSpec } from "./list-spec";
import { TableMap } from "./map";
import type { Meaning } from "../meanings";
import { doubtTotal, isSumOf, takeTotals } from "./totals";
import { wordsAfter } from "./vocabulary/vocabulary";

/** `* measured`, but not a mistyped value such as `*50`, nor an error such as `#REF!`. */
const FOOTNOTE_MARK = /^[*#](?![A-Z]| ?\d+([.,]\d+)? ?\w{0,2}$)/i;

/** The first steps for any list: its header, what its columns seem to be, and its rows of data. */
export function draftList(block: Block, spec: ListSpec, map: TableMap): Draft {
  const header = findHeader(block, spec, map);
  const headerRows = header?.rows ?? [];
  const filled = filledRows(block);
  const repeatsHeader = (row: number): boolean =>
    headerRows.some((each) => block.cells[row].join() === block.cells[each].join());
  const firstRow = header ? largest(headerRows) + 1 : (filled.find((row) => holdsNumbers(block, row)) ?? 0);
  const rows = filled.filter((row) => row >= firstRow && !repeatsHeader(row) && !isFootnote(block, row));
  const columns = draftColumns({ block, spec, map, rows }, header);
  const asideRows = filled.filter(
    (row) => (row < firstRow && !headerRows.includes(row)) || (row >= firstRow && isFootnote(block, row)),
  );
  const draft: Draft = { block, map, spec, headerRows, columns, rows, asideRows, doubts: [], notes: [] };

  if (header) assignByHeading(columns);
  else if (spec.positions.length === 0) throw new InputError(`it needs a header with ${wantedTitles(draft)}.`, block);
  else if (!assignByPosition(draft)) askForEachColumn(draft, tooManyColumns(draft));
  if (header) {
    if (missingGroups(draft).length > 0) askForEachColumn(draft, unknownHeadings(draft));
    refuseDataAbove(draft, filled);
    refuseSecondHeader(draft);
    doubtExtraFields(draft);
  }
  doubtMappedTwice(draft);
  assignUnits(draft);
  return draft;
}

/**
 * For any list except a duty. A total that could pass for a row of data must be the sum or the mean of one of the
 * columns.
 */
export function dropTotals(draft: Draft): void {
  const { block } = draft;
  const amounts = requiredNumbers(draft);
  takeTotals(draft, amounts).forEach((total, order, totals) => {
    const above = draft.rows.filter((row) => row < total);
    const fits = ({ index }: Column): boolean =>
      [1, above.length].some((count) =>
        isSumOf(
          roughNumber(block, total, index),
          above,
          totals.slice(0, order),
          (row) => roughNumber(block, row, index)! / count,
        ),
      );
    const isComplete = amounts.length > 0 && amounts.every(({ index }) => isNumberAt(block, total, index));
    if (isComplete && !amounts.some(fits)) doubtTotal(draft, total, amounts[0], true);
  });
  refuseTooManyRows(draft);
}

export function refuseTooManyRows({ block, spec, rows }: Draft): void {
  if (rows.length > spec.maxRows)
    throw new InputError(`it has ${rows.length} rows; the limit is ${spec.maxRows}.`, block);
}

export function proposalOf<Kind extends TableKind>(draft: Draft, kind: Kind): Proposal<Layout<Kind>> {
  const { block, map, headerRows, rows, notes, doubts } = draft;
  const columns = draft.columns.map(({ index, heading, meaning, basis, unit, unitColumn }) => ({
    index,
    heading,
    meaning,
    basis,
    unit,
    unitColumn,
  }));
  return { block, table: map.table, layout: { kind, headerRows, columns, rows }, doubts, notes };
}

function requiredGroups({ spec, columns }: Draft): Meaning[][] {
  return spec.required(columns.map(({ meaning }) => meaning));
}

function missingGroups(draft: Draft): Meaning[][] {
  return requiredGroups(draft).filter((group) => columnsMeaning(draft, ...group).length === 0);
}

/** Whether the column is the only one that its required group has. */
export function isIndispensable(draft: Draft, column: Column): boolean {
  return requiredGroups(draft).some(
    (group) => group.includes(column.meaning) && columnsMeaning(draft, ...group).length === 1,
  );
}

function requiredNumbers(draft: Draft): Column[] {
  return requiredGroups(draft)
    .filter(([meaning]) => !TEXT_MEANINGS.includes(meaning))
    .flatMap((group) => columnsMeaning(draft, ...group)[0] ?? []);
}

function wantedTitles(draft: Draft): string {
  const titles = requiredGroups(draft).map(([meaning]) => draft.spec.titles[meaning]!);
  return listed(titles, "and");
}

function tooManyColumns(draft: Draft): string {
  const { block, rows, columns } = draft;
  const count = columns.filter(({ index }) => rows.some((row) => isNumberAt(block, row, index))).length;
  return `it has ${count} columns of numbers and no header. Head the right ones ${wantedTitles(draft)}.`;
}

function unknownHeadings(draft: Draft): string {
  const { block, columns } = draft;
  const found = columns.flatMap(({ heading }) => (heading ? [quote(heading)] : []));
  const subject = isSingleCell(block) ? block.name : "this row";
  const numbers = draft.spec.positions.length > 0 ? "numbers, or " : "";
  return `${subject} holds ${found.slice(0, 6).join(", ")}; it must hold ${numbers}the headings ${wantedTitles(draft)}.`;
}

/** A required column is missing, and any that is still open could be it. */
function askForEachColumn(draft: Draft, problem: string): void {
  const { block, rows, columns, headerRows, spec } = draft;
  const missing = missingGroups(draft).flatMap((group) => group.filter((meaning) => meaning !== "value"));
  const choicesFor = ({ index }: Column): Meaning[] =>
    missing.filter((meaning) => TEXT_MEANINGS.includes(meaning) !== isNumeric(block, rows, index));
  const open = columns.filter(
    (column) =>
      column.basis === "open" &&
      rows.some((row) => isFilled(block, row, column.index)) &&
      (choicesFor(column).length > 0 || isNumeric(block, rows, column.index)),
  );
  const row = headerRows[0] ?? rows[0];
  if (open.length === 0)
    throw new InputError(problem, {
      block,
      row,
      column: block.cells[row].findIndex((value) => !mayBeBlank(block, value)),
    });
  const optional = (["quantity", "start"] as const).filter((meaning) => spec.meanings.includes(meaning));
  open.forEach((column, order) => {
    const text = order === 0 ? problem : `it is not known what ${quote(subjectOf(column, columns))} holds.`;
    doubtColumn(
      draft,
      column,
      { text, choices: [...choicesFor(column), ...optional, "ignore"], isBlocking: true },
      row,
    );
  });
}

function refuseDataAbove(draft: Draft, filled: readonly number[]): void {
  const { block, headerRows } = draft;
  const columns = requiredNumbers(draft).map(({ index }) => index);
  const row = filled.find(
    (each) => each < headerRows[0] && columns.length > 1 && columns.every((column) => isNumberAt(block, each, column)),
  );
  if (row !== undefined)
    throw new InputError("this row stands above the header; move it below.", { block, row, column: columns[0] });
}

/** Refuses a second header, because the second table's columns may mean something else. */
function refuseSecondHeader({ block, spec, rows, headerRows }: Draft): void {
  const isHeading = (value: unknown): boolean => {
    const heading = headingOf(textOf(value));
    const meaning = spec.guess(heading, true)?.meaning ?? "";
    return (
      meaning === "period" || (heading.isWhole && meaning in spec.dimensions && bracketed(heading.text).length > 0)
    );
  };
  const row = rows.find(
    (each) =>
      !holdsNumbers(block, each) && block.cells[each].filter(isWord).length > 1 && block.cells[each].some(isHeading),
  );
  if (row !== undefined)
    throw new InputError(
      `this row heads a second table, with other columns than row ${headerRows[0] + 1} of the range. Join the two under one header.`,
      { block, row, column: 0 },
    );
}

function isFootnote(block: Block, row: number): boolean {
  if (isAllNumbers(block.cells[row])) return false;
  const filled = block.cells[row].filter((value) => !mayBeBlank(block, value));
  if (filled.length !== 1 || typeof filled[0] !== "string") return false;
  return FOOTNOTE_MARK.test(textOf(filled[0])) || wordsAfter(filled[0], "footnote") !== undefined;
}

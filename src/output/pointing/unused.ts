import { columnLetters, isEmpty, textOf } from "../../input/block";
import { claimsIn } from "../../input/guards/claims";
import { saysTotal } from "../../input/layout/totals";
import { isWord } from "../../input/values/quantity";
import { bracketed, isMeasuredUnit } from "../../input/values/units";
import type { Area } from "../sheet-plan";
import { dataOf, holdsNumber, isGap, keyOf, type Selection, type SourceCell } from "./selection";
import type { StepPlan } from "./step";

// What the source holds besides the cells that were pointed at.

/** The unused cells of one column, or one line of text. */
export interface Unused {
  sheetName: string;
  area: Area;
  /** Empty for a line of text. */
  heading: string;
  values: string[];
}

/** A line of text has at most two filled cells: a label and its value. */
const MOST_CELLS_OF_LINE = 2;

function usedCells(plans: readonly StepPlan[]): Set<string> {
  const rows = plans.flatMap((plan) => plan.rows).filter(({ isSkipped }) => !isSkipped);
  return new Set(rows.flatMap(({ cells }) => [...cells.values()].map(keyOf)));
}

function filledIn(line: readonly SourceCell[]): SourceCell[] {
  return [...new Map(line.filter(({ value }) => !isEmpty(value)).map((cell) => [keyOf(cell), cell])).values()];
}

function isLine(cells: readonly SourceCell[], used: ReadonlySet<string>): boolean {
  return cells.length <= MOST_CELLS_OF_LINE && isWord(cells[0]?.value) && !cells.some((cell) => used.has(keyOf(cell)));
}

export function textOfLine(cells: readonly SourceCell[]): string {
  return cells.map(({ value }) => textOf(value)).join(": ");
}

/**
 * The titles of the source, and any note that may multiply its values. They go above the standard table, where the
 * guards see them as they would in the source.
 */
export function notesIn(sources: readonly Selection[], plans: readonly StepPlan[]): SourceCell[][] {
  const used = usedCells(plans);
  const notes = sources.flatMap((source) => {
    const firstData = dataOf(source).area.row;
    const mayMultiply = (cells: SourceCell[]): boolean =>
      claimsIn(textOfLine(cells)).some(({ kind }) => kind !== "time");
    const isTitle = (cells: SourceCell[]): boolean =>
      cells.length === 1 && cells[0].row < firstData && source.area.columns > 1;
    const lines = source.cells.map(filledIn).filter((cells) => isLine(cells, used) && !saysTotal(cells[0].value));
    return [...lines.filter(mayMultiply), ...lines.filter(isTitle)];
  });
  return [...new Map(notes.map((cells) => [keyOf(cells[0]), cells])).values()];
}

/** Every number that no row refers to, by column. A column of words is named too, since a word may mark a load. */
export function unusedIn(sources: readonly Selection[], plans: readonly StepPlan[]): Unused[] {
  const used = usedCells(plans);
  const isNew = (cell: SourceCell): boolean => !used.has(keyOf(cell)) && Boolean(used.add(keyOf(cell)));
  return sources.flatMap((source) => {
    const { sheetName, cells } = source;
    const firstData = dataOf(source).area.row;
    const lines = cells.map(filledIn).filter((line) => isLine(line, used));
    const ofLines = lines.flatMap((line): Unused[] => {
      const text = textOfLine(line.filter(isNew));
      return /\d/.test(text) ? [{ sheetName, area: areaOf(line), heading: "", values: [text] }] : [];
    });
    const ofColumns = cells[0].flatMap((_, index): Unused[] => {
      const column = cells.map((line) => line[index]);
      const isPointedAt = column.some(
        (cell) => used.has(keyOf(cell)) && cell.row >= firstData && !lines.some((line) => line.includes(cell)),
      );
      const counts = (cell: SourceCell): boolean =>
        holdsNumber(cell) ? cell.value !== 0 : !isPointedAt && cell.row >= firstData && !isGap(cell);
      const unused = column.filter((cell) => counts(cell) && isNew(cell));
      const heading =
        headingOver(source, source.area.column + index, firstData) ||
        `Column ${columnLetters(source.area.column + index)}`;
      return unused.length > 0
        ? [{ sheetName, area: areaOf(unused), heading, values: unused.map(({ value }) => textOf(value)) }]
        : [];
    });
    return [...ofColumns, ...ofLines];
  });
}

/** The nearest text above a row of the sheet, in one of its columns. A row of headings counts before any other. */
export function headingOver({ cells, area }: Selection, column: number, row: number): string {
  const above = cells.slice(0, Math.max(row - area.row, 0)).reverse();
  const textIn = (line: readonly SourceCell[]): string => textOf(line[column - area.column]?.value);
  const lines = above.filter(
    (line) => /\p{L}/u.test(textIn(line)) && filledIn(line).length >= Math.min(area.columns, 2),
  );
  const isHeader = (line: readonly SourceCell[]): boolean =>
    filledIn(line).length > MOST_CELLS_OF_LINE && !line.some(holdsNumber);
  const header = lines.find(isHeader) ?? lines[0] ?? [];
  // A row of units may stand under the header.
  const under = textIn(above[above.indexOf(header) - 1] ?? []);
  return isMeasuredUnit(bracketed(under)[0] ?? under)
    ? `${textIn(header)} (${bracketed(under)[0] ?? under})`
    : textIn(header);
}

function areaOf(cells: readonly SourceCell[]): Area {
  const [{ row, column }, last] = [cells[0], cells[cells.length - 1]];
  return { row, column, rows: last.row - row + 1, columns: Math.max(last.column - column + 1, 1) };
}

const MOST_VALUES_SHOWN = 5;

/** "2, 500, 300 and 4 more". */
export function valuesText({ values }: Unused): string {
  const more = values.length - MOST_VALUES_SHOWN;
  const shown = values
    .slice(0, MOST_VALUES_SHOWN)
    .map((value) => (/^-?\d+\.\d{7,}$/.test(value) ? String(Number(Number(value).toPrecision(6))) : value));
  return shown.join(", ") + (more > 0 ? ` and ${more} more` : "");
}

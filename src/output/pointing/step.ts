import { InputError, quote } from "../../input/block";
import { agrees } from "../../input/contents";
import type { Form, FormColumn } from "../../input/forms";
import { markersOf } from "../../input/layout/duty/markers";
import { TableMap } from "../../input/layout/map";
import type { Meaning } from "../../input/meanings";
import { bareNumber, parseTyped } from "../../input/values/number-text";
import { isWord } from "../../input/values/quantity";
import { counted } from "../words";
import { addressOf, cellName, holdsNumber, isGap, keyOf, type Selection, type SourceCell } from "./selection";
import { converted, unitsOf, type SourceUnit } from "./units";

// One step of pointing. Each cell of its main range gives a row, and every other range is spread over those cells.

/** The engineer's choice for one column of the form: a range of the source, or one value for every row. */
export interface Field {
  selection?: Selection;
  unit?: SourceUnit;
  typed?: string;
  /** The engineer did not choose this range for this step. It moves to the rows of the main range. */
  isCarried?: boolean;
  /** The words above the numbers of the main range. They were selected with it, and taken for headings. */
  leftOut?: readonly string[];
  /** For a unit that is carried over: the sheet column for which it was chosen. */
  saidOf?: number;
}

/** By the form's headings. */
export type Step = Readonly<Record<string, Field | undefined>>;

export interface PointedRow {
  /** By heading, for the columns that have a range. */
  cells: Map<string, SourceCell>;
  /** The row's main cell is empty now. The row is still written, and shows once that cell is filled. */
  isSkipped: boolean;
}

export interface StepPlan {
  step: Step;
  main?: Selection;
  rows: PointedRow[];
  /** By heading: what must be mended before the step can be written. */
  problems: Map<string, string>;
  /** The headings of the columns that must still be given. */
  missing: string[];
  /** What was left out, in sentences. */
  remarks: string[];
}

export function columnFor(form: Form, meaning?: Meaning): FormColumn | undefined {
  return form.columns.find((column) => column.meaning === meaning);
}

export function mainColumn(form: Form): FormColumn {
  return columnFor(form, form.main)!;
}

export function isReady({ problems, missing }: StepPlan): boolean {
  return problems.size === 0 && missing.length === 0;
}

export function planStep(form: Form, step: Step): StepPlan {
  const column = mainColumn(form);
  const plan: StepPlan = { step, rows: [], problems: new Map(), missing: [], remarks: [] };
  for (const each of form.columns) {
    const { selection, typed, unit } = step[each.heading] ?? {};
    if (each.use === "filled" && !selection && !typed?.trim()) plan.missing.push(each.heading);
    if (selection && !unit && unitsOf(each).length > 0) plan.missing.push(`the unit of ${addressOf(selection)}`);
  }
  const { selection: main, leftOut = [] } = step[column.heading] ?? {};
  if (!main) return plan;
  plan.main = main;
  if (leftOut.length > 0) plan.remarks.push(`Left out as headings: ${firstFew(leftOut.map(quote))}.`);
  const spreads = new Map<string, Spread>();
  for (const each of form.columns) {
    const field = step[each.heading];
    if (!field?.selection) continue;
    try {
      const spread = spreadOver(main, each.repeats ? filledOn(field.selection) : field.selection);
      spreads.set(each.heading, spread);
      const cells = main.cells.flatMap((line, row) => line.flatMap((cell, at) => (isGap(cell) ? [] : spread(row, at))));
      const filled = cells.filter((cell) => !isGap(cell));
      if (each.use === "filled" && cells.length > 0 && filled.length === 0)
        throw new InputError(`${addressOf(field.selection)} is empty.`);
      refuseUnfit(each, field, filled, each === column);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      plan.problems.set(each.heading, error.message);
    }
  }
  plan.rows = pointedRows(form, main, spreads);
  describeSkipped(form, plan);
  refuseMatrix(form, plan);
  if (form.skipsZeros && main.area.columns === 1 && columnFor(form, "name")) describeSums(main, plan.remarks);
  return plan;
}

/** Fills each blank with the last filled cell before it, down a column or along a row. */
function filledOn(selection: Selection): Selection {
  if (selection.area.rows > 1 && selection.area.columns > 1) return selection;
  let last: SourceCell | undefined;
  const cells = selection.cells.map((line) => line.map((cell) => (cell.value === "" ? (last ?? cell) : (last = cell))));
  return { ...selection, cells };
}

/** Gives the cell that belongs to the main range's cell at these offsets. */
type Spread = (row: number, column: number) => SourceCell;

/** A single cell applies to all. A column is matched by rows, a row by columns, and a rectangle by both. */
function spreadOver(main: Selection, other: Selection): Spread {
  const [own, to] = [other.area, main.area];
  const isSameSheet = other.sheetId === main.sheetId;
  const offsetAlong = (start: "row" | "column", size: "rows" | "columns"): number | undefined => {
    const offset = to[start] - own[start];
    const overlaps = isSameSheet && offset < own[size] && -offset < to[size];
    if (overlaps) return offset >= 0 && offset + to[size] <= own[size] ? offset : undefined;
    return own[size] === to[size] ? 0 : undefined;
  };
  const [down, across] = [offsetAlong("row", "rows"), offsetAlong("column", "columns")];
  const { cells } = other;
  if (own.rows * own.columns === 1) return () => cells[0][0];
  if (own.columns === 1 && down !== undefined) return (row) => cells[down + row][0];
  if (own.rows === 1 && across !== undefined) return (_, column) => cells[0][across + column];
  if (own.rows > 1 && own.columns === to.columns && down !== undefined)
    return (row, column) => cells[down + row][column];
  const isTurned = own.rows === to.columns && own.columns === to.rows && Math.min(own.rows, own.columns) === 1;
  if (isTurned) return (row, column) => cells[column][row];
  const rows = `one column of rows ${to.row + 1} to ${to.row + to.rows}`;
  const fitting =
    to.columns === 1 ? rows : `${to.rows > 1 ? `${rows}, or ` : ""}one row over the same ${to.columns} columns`;
  throw new InputError(
    `${addressOf(other)} does not line up with ${addressOf(main)}. Select ${fitting}, or one cell for all.`,
  );
}

/** In columns with these meanings, a word or a date may stand for the number. */
const TAKE_WORDS: readonly Meaning[] = ["start", "end", "duration", "commissioned", "test year", "tested"];

/** `cells` are those of the column's range that go with a filled cell of the main range. */
function refuseUnfit(
  column: FormColumn,
  { selection, unit }: Field,
  cells: readonly SourceCell[],
  isMain: boolean,
): void {
  if (cells.length === 0 && isMain) throw new InputError(`${addressOf(selection!)} is empty.`);
  if (column.isText) return;
  const isStrict = isMain || column.meaning === "end voltage";
  const mayBeRead = (cell: SourceCell): boolean =>
    holdsNumber(cell) || (!isStrict && (TAKE_WORDS.includes(column.meaning) || /\d/.test(String(cell.value))));
  const word = cells.find((cell) => !mayBeRead(cell));
  const advice = isMain ? "select the numbers alone" : "clear this card and type the number";
  if (word)
    throw new InputError(`${cellName(word)} holds ${quote(word.value)}, which is no number. Correct it, or ${advice}.`);
  const text = cells.find((cell) => converted("", cell, unit) === undefined);
  if (text)
    throw new InputError(
      `${cellName(text)} holds the text ${quote(text.value)}. As ${unit!.name}, it must be a number.`,
    );
}

/** Refuses a matrix of loads by periods if it would be read as one sequence, or as loads that all start together. */
function refuseMatrix(form: Form, { step, main, problems }: StepPlan): void {
  const { rows, columns } = main!.area;
  const fieldOf = (meaning: Meaning): Field | undefined => step[columnFor(form, meaning)?.heading ?? ""];
  if (form.isSequence && rows > 1 && columns > 1)
    problems.set(
      mainColumn(form).heading,
      `${addressOf(main!)} has several rows and columns. Periods take one row or one column. For a matrix of loads, choose Loads.`,
    );
  const start = columnFor(form, "start");
  const hasStart = fieldOf("start")?.selection ?? fieldOf("start")?.typed;
  if (start && columns > 1 && fieldOf("duration")?.selection?.area.columns === columns && !hasStart)
    problems.set(
      start.heading,
      'Each column of values has its own duration, so it needs its own start. Select a row of starts, or of spans such as "1-60 min". Or make a group for each column, and type its start.',
    );
}

function pointedRows(form: Form, main: Selection, spreads: ReadonlyMap<string, Spread>): PointedRow[] {
  const seen = new Set<string>();
  const isZero = ({ value }: SourceCell): boolean => bareNumber(parseTyped(value)?.digits ?? value) === 0;
  return main.cells.flatMap((line, row) =>
    line.flatMap((cell, column) => {
      const cells = new Map([...spreads].map(([heading, spread]) => [heading, spread(row, column)]));
      // The lower half of a merged row must not become a second row.
      const key = [...cells.values()].map(keyOf).join();
      if (seen.has(key)) return [];
      seen.add(key);
      return [{ cells, isSkipped: isGap(cell) || (form.skipsZeros === true && isZero(cell)) }];
    }),
  );
}

function describeSkipped(form: Form, { main, rows, remarks, problems }: StepPlan): void {
  const { heading } = mainColumn(form);
  const skipped = rows.filter(({ isSkipped }) => isSkipped);
  if (skipped.length === 0) return;
  const others = ({ cells }: PointedRow): SourceCell[] =>
    [...cells].flatMap(([each, cell]) => (each === heading ? [] : [cell]));
  const holed = form.isSequence && skipped.find((row) => others(row).some(holdsNumber));
  if (holed)
    problems.set(
      heading,
      `${cellName(holed.cells.get(heading)!)} is blank, but its period has a duration. Write 0 there if the period has no load.`,
    );
  if (skipped.length === rows.length && !problems.has(heading))
    problems.set(heading, "Every cell of the range is blank or 0.");
  const nameColumn = columnFor(form, "name");
  const names = skipped.map(({ cells }) => cells.get(nameColumn?.heading ?? "")?.value).filter(isWord);
  const which = names.length > 0 ? `: ${firstFew([...new Set(names)].map(quote))}` : "";
  remarks.push(
    `In ${addressOf(main!)}, skipped ${counted(skipped.length, "cell")} with a blank, a dash${form.skipsZeros ? " or 0" : " or the like"}${which}.`,
  );
  const group = names.find((name) => markersOf(String(name), new TableMap("duty", [])).length > 0);
  if (group)
    remarks.push(
      `${quote(group)} seems to head a group with its own timing. Point at each group in a step of its own.`,
    );
}

/**
 * Finds totals without reading their labels. A total equals the sum of the rows above it, back to the top or to the
 * last total.
 */
function describeSums({ cells }: Selection, remarks: string[]): void {
  const sums: SourceCell[] = [];
  let [all, sinceLast, count] = [0, 0, 0];
  for (const [cell] of cells.filter(([each]) => typeof each.value === "number" && each.value > 0)) {
    const value = Number(cell.value);
    const isSum = (count > 1 && agrees(value, sinceLast)) || (sums.length > 0 && agrees(value, all));
    if (isSum) sums.push(cell);
    [all, sinceLast, count] = isSum ? [all, 0, 0] : [all + value, sinceLast + value, count + 1];
  }
  if (sums.length > 0)
    remarks.push(
      `Equal to the sum of the rows above, and counted as a load: ${firstFew(sums.map(cellName))}. To leave a total out, point at the rows before and after it as two groups.`,
    );
}

const MOST_NAMED = 4;

function firstFew(texts: readonly string[]): string {
  return (
    texts.slice(0, MOST_NAMED).join(", ") + (texts.length > MOST_NAMED ? ` and ${texts.length - MOST_NAMED} more` : "")
  );
}

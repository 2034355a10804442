import { cellAddress, columnLetters, InputError, sheetReference, textOf } from "../../input/block";
import type { Form, FormColumn } from "../../input/forms";
import { safeText } from "../../input/safe-text";
import type { InputTable } from "../../input/tables";
import { STYLES, type Formula, type SheetPlan } from "../sheet-plan";
import { putHeader, titledSheet } from "../templates/common";
import { alarmFormula } from "./alarm";
import { addressOf, holdsNumber, type Selection, type SourceCell } from "./selection";
import { mainColumn, type Field, type PointedRow, type Step, type StepPlan } from "./step";
import { converted, convertedClock, isClock } from "./units";
import { notesIn, valuesText, type Unused } from "./unused";

// The standard table that pointing writes. Each of its cells is a formula that refers to the source.

export const POINTING_LIMITS = {
  /** The alarm's condition for all steps must fit into one formula. */
  steps: 30,
  rows: 40_000,
  /** The limit applies to each range, to the source, and to the table that is written. */
  cells: 200_000,
  /** The notes stand above the header, which must stay within the rows that the reader searches. */
  notes: 30,
};

/** Excel's limit for a text in a formula is 255. */
const LONGEST_TYPED = 200;

export interface Pointed {
  table: InputTable;
  form: Form;
  plans: readonly StepPlan[];
  /** The tables that the ranges lie in. */
  sources: readonly Selection[];
  unused: readonly Unused[];
}

/** As General, but Excel does not replace it by the format of the cell that a formula refers to. */
const STAYS_GENERAL = "General;-General";

export function pointedSheet(name: string, { table, form, plans, sources, unused }: Pointed): SheetPlan {
  const isGiven = ({ heading }: FormColumn): boolean =>
    plans.some(({ step }) => step[heading]?.selection ?? step[heading]?.typed?.trim());
  const columns = form.columns.filter(
    (column) => column.use === "filled" || column.use === "headed" || isGiven(column),
  );
  const count = plans.reduce((rows, plan) => rows + plan.rows.length, 0);
  const most = Math.min(POINTING_LIMITS.rows, Math.floor(POINTING_LIMITS.cells / columns.length));
  if (count > most)
    throw new InputError(`The table would have ${count} rows. With these columns, pointing writes at most ${most}.`);

  const widths = columns.map(({ heading, isText, words }) => Math.max(heading.length + 3, isText && !words ? 30 : 10));
  const help =
    "Each cell is a formula that refers to your own sheet, so change the values there. A blank row stands for a cell that is blank now, and fills when you fill that cell.";
  const sheet = titledSheet(name, [...widths, 3, 20, 30, 40], `${form.title} in the standard form`, help);
  const top = sheet.nextRow + 1;
  // A weather file's legend is left out, because it names units that the formulas have already converted.
  const notes =
    table === "outdoor"
      ? []
      : notesIn(sources, plans)
          .slice(0, POINTING_LIMITS.notes)
          .sort(([a], [b]) => a.row - b.row);
  const lines = notes.map((cells) => [{ formula: `=${cells.map(referenceTo).join('&": "&')}&""` }]);
  sheet.put(top, 0, lines, STYLES.note);
  const alarm = sheet.put(top + lines.length, 0, [[alarmFormula(form, plans, sources)]], STYLES.alarm);
  const header = putHeader(
    sheet,
    alarm.row + 1,
    0,
    columns.map(({ heading }) => heading),
    (index) => columns[index].isText === true,
  );

  const main = mainColumn(form);
  const mainLetter = columnLetters(columns.indexOf(main));
  const rows = plans.flatMap(({ step, rows: own }) => own.map((row) => ({ step, row })));
  // Periods and readings keep their order.
  if (!form.isSequence && table !== "outdoor") rows.sort((a, b) => Number(a.row.isSkipped) - Number(b.row.isSkipped));
  const hasClocks = (field?: Field): boolean => field?.selection?.cells.some((line) => line.some(isClock)) ?? false;
  const clocks = new Set(plans.flatMap(({ step }) => Object.values(step).filter(hasClocks)));
  const formulas = rows.map(({ step, row }, index) => {
    const own = `$${mainLetter}${header.row + 2 + index}`;
    return columns.map((column) =>
      column === main
        ? mainFormula(form, step, row)
        : otherFormula(column, step[column.heading], row, own, clocks.has(step[column.heading])),
    );
  });
  const next = header.row + 1 + sheet.put(header.row + 1, 0, formulas, STYLES.row).rows;
  columns.forEach(({ heading, isText, words }, column) =>
    sheet.look(
      { row: header.row, column, rows: count + 1, columns: 1 },
      {
        style: words ? STYLES.centre : isText ? STYLES.left : STYLES.right,
        format: plans.some(({ step }) => clocks.has(step[heading])) ? STAYS_GENERAL : undefined,
      },
    ),
  );
  sheet.plan.bindings[table] = { row: top, column: 0, rows: next - top, columns: columns.length };

  const aside = columns.length + 1;
  putHeader(sheet, header.row, aside, ["Not used", "Heading", "Values, when this sheet was written"], () => true);
  const list = unused.map((each: Unused) => [addressOf(each), each.heading, valuesText(each)]);
  sheet.put(header.row + 1, aside, list.length > 0 ? list : [["Nothing"]], STYLES.note);
  return sheet.plan;
}

function referenceTo({ sheet, row, column }: SourceCell): string {
  return sheetReference(sheet, cellAddress(row, column));
}

function literal(text: string): string {
  return `"${safeText(text, LONGEST_TYPED).replaceAll('"', '""')}"`;
}

function mainFormula(form: Form, step: Step, { cells, isSkipped }: PointedRow): Formula {
  const { heading } = mainColumn(form);
  const cell = cells.get(heading)!;
  const at = referenceTo(cell);
  // A skipped cell may hold a mark such as a dash, "n/a" or "0 A". A bare 0 is a number, not a mark.
  const mark = isSkipped && !cell.isNumber && cell.value !== "" ? [`${at}=${literal(String(cell.value))}`] : [];
  const gaps = [...new Set([`${at}=""`, `${at}="-"`, ...mark, ...(form.skipsZeros ? [`${at}=0`] : [])])];
  return { formula: `=IF(OR(${gaps.join(",")}),"",${converted(at, cell, step[heading]!.unit)})` };
}

/** `main` is the row's main cell. If that cell is blank, the whole row is blank. */
function otherFormula(
  { heading, isText }: FormColumn,
  { unit, typed = "" }: Field = {},
  { cells }: PointedRow,
  main: string,
  hasClocks: boolean,
): Formula | "" {
  const cell = cells.get(heading);
  if (cell) {
    const at = referenceTo(cell);
    const value = isText ? at : hasClocks && !holdsNumber(cell) ? convertedClock(at) : converted(at, cell, unit);
    return { formula: `=IF(OR(${main}="",${at}=""),"",${value})` };
  }
  const text = textOf(typed);
  if (text === "") return "";
  // 1.200 could mean twelve hundred. So it stays a text, and the table's reader decides.
  const isNumber = !isText && /^-?\d{1,9}(\.(\d\d?|\d{4,9}))?$/.test(text);
  return { formula: `=IF(${main}="","",${isNumber ? text : literal(text)})` };
}

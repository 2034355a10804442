import { cellAddress } from "../../input/block";
import { at, calculated, inRow, type LiveCell, type Role } from "../live/cells";
import { UNPRINTED, type PlacedCell } from "../live/live-sheet";
import { areaAddress, STYLES } from "../sheet-plan";
import { unlessOutOfDate, watchInputs } from "./out-of-date";
import { FOUND_MARK, type ReportPage } from "./page";
import type { ReportOptions } from "./title-block";

// Tells whether the sheet still says what the program found. Beside the print area, each row has a copy of its values
// and a formula that grades its edits. Excel 2010 has no ISFORMULA. So that formula also calculates the row's formulas
// again, to see whether one was typed over.

/** The gravest edit counts. */
export const EDITS = { "side input": 1, factor: 2, input: 3, found: 4, fixed: 4, invalid: 5, overwritten: 6 } as const;
export const GRAVEST_EDIT = at("agreement.edit");
/** Above 0 if a result is not what the program found. */
export const DIFFERING = at("agreement.differs");
/** The verdict on page one, and the cell beside the print area that works it out. */
export const [VERDICT, LIVE_VERDICT] = ["verdict", "verdict.live"];
/** In place of a verdict that may no longer hold. */
export const STALE = "run again";
const STATE = "agreement.state";

const [EDIT_COLUMN, DIFFERS_COLUMN, COPIES_AFTER] = [9, 10, 10];
const TOLERANCE = "0.000000001";

const AGREES = `Agrees with what LAB Sizer found. The formulas follow an edit of a yellow cell. Any other edit needs a new run. Values marked ${FOUND_MARK} come from the run, and follow no edit.`;
const FOLLOWED = [
  "EDITED",
  `The formulas follow. The warnings, the values marked ${FOUND_MARK} and the checks that say so need a new run.`,
];

/** By grade, from 1. Each is followed by the row that it concerns, and then by the advice. */
function messagesFor(isChoice: boolean): string[][] {
  const rest = isChoice
    ? "Only a new run can tell whether this is still the best battery."
    : "The warnings need a new run.";
  return [
    ["EDITED", `The formulas and the checks follow. ${rest}`],
    FOLLOWED,
    FOLLOWED,
    ["NEW RUN NEEDED", "The formulas do not follow all that depends on it. Do not rely on this sheet."],
    [
      "BAD INPUT",
      "A run would refuse this. It must be a plain number, within its range and in step with the other inputs. Do not rely on this sheet.",
    ],
    ["DIFFERS", "A formula or a table was overwritten, or a row inserted or deleted. Do not rely on this sheet."],
  ];
}

/** The row that says whether the sheet was edited. `isChoice` is false for a battery that was given. */
export function stateLine(page: ReportPage, isChoice: boolean, options: ReportOptions): void {
  const message = ([lead, advice]: readonly string[]): string => `"${lead}: "&${at("agreement.where")}&". ${advice}"`;
  const messages = messagesFor(isChoice).map(message);
  const ofEdit = `CHOOSE(${GRAVEST_EDIT},${messages.join(",")})`;
  const ofRows = `IF(${GRAVEST_EDIT}>0,${ofEdit},IF(${DIFFERING}>0,${messages[EDITS.overwritten - 1]},"${AGREES}"))`;
  // The verdict rests on the rows' grades, so it cannot be one of them.
  const typedOver = '"DIFFERS: the verdict was overwritten. Do not rely on this sheet."';
  const state = `IF(${at(VERDICT)}=${at(LIVE_VERDICT)},${ofRows},${typedOver})`;
  stateRow(page, calculated(unlessOutOfDate(options, state), AGREES, STATE));
}

/** For a page without yellow cells or marks. */
export function shortStateLine(page: ReportPage): void {
  const agrees = AGREES.slice(0, AGREES.indexOf(".") + 1);
  stateRow(page, calculated(`IF(${at(STATE)}="${AGREES}","${agrees}",${at(STATE)})`, agrees));
}

function stateRow(page: ReportPage, state: LiveCell): void {
  const font = { size: 10 };
  const row = page.line("State of this sheet", state, font);
  page.fitRow(row, "\n\n", 1, font);
  const area = { row, column: 0, rows: 1, columns: page.plan.columnWidths.length };
  page.mark(area, `LEFT(${inRow(1)},6)<>"${AGREES.slice(0, 6)}"`, STYLES.warning);
}

/** Call it once, after `endPrint`. It watches every row so far. `verdict` is what the verdict on page one must show. */
export function watchCells(page: ReportPage, verdict: LiveCell, options: ReportOptions): void {
  const rows = page.nextRow;
  const byRow = new Map<number, PlacedCell[]>();
  for (const cell of page.cells) byRow.set(cell.row, [...(byRow.get(cell.row) ?? []), cell]);
  for (const [row, cells] of byRow) {
    const isNumber = (cell: PlacedCell): boolean => typeof page.valueOf(cell) === "number";
    const copied = cells.filter(({ role }) => role);
    for (const cell of copied) page.put(row, COPIES_AFTER + cell.column, [[page.valueOf(cell)]]);
    const grades = [
      ...copied.filter(({ formula }) => formula === undefined).map(editGrade),
      ...copied.filter(({ formula, role }) => formula !== undefined && role === "fixed").map(movedGrade),
      ...cells
        .filter((cell) => cell.formula !== undefined && cell.role !== "verdict" && isNumber(cell))
        .map(overwrittenGrade),
    ];
    if (grades.length > 0)
      page.enter(row, EDIT_COLUMN, [calculated(`IFERROR(MAX(${grades.join(",")}),${EDITS.invalid})`, 0)]);
    const agree = copied
      .filter(({ formula }) => formula !== undefined)
      .map((cell) => agreesFormula(cell, isNumber(cell)));
    if (agree.length > 0)
      page.enter(row, DIFFERS_COLUMN, [calculated(`IFERROR(IF(AND(${agree.join(",")}),0,1),1)`, 0)]);
  }

  const top = 3;
  const columnOf = (column: number): string => areaAddress({ row: top, column, rows: rows - top, columns: 1 });
  const [edits, differs] = [columnOf(EDIT_COLUMN), columnOf(DIFFERS_COLUMN)];
  const position = `IF(${GRAVEST_EDIT}>0,MATCH(${GRAVEST_EDIT},${edits},0),MATCH(1,${differs},0))`;
  const others = `IF(COUNTIF(${edits},">0")>1," and "&(COUNTIF(${edits},">0")-1)&" more","")`;
  const where = `IFERROR(LEFT(TRIM(INDEX(${columnOf(0)},${position})),40)&" (row "&(ROW(${cellAddress(top, 0)})-1+${position})&")"&${others},"")`;
  const hasOtherRows = `ROWS(${edits})<>${rows - top}`;
  page.put(0, EDIT_COLUMN, [
    ["Not printed: the cells that detect an edit"],
    ["Edit", "Differs", "As LAB Sizer had them"],
  ]);
  page.enter(top - 1, EDIT_COLUMN, [
    calculated(`IF(${hasOtherRows},${EDITS.overwritten},MAX(${edits}))`, 0, "agreement.edit"),
    calculated(`MAX(${differs})`, 0, "agreement.differs"),
    calculated(`IF(${hasOtherRows},"the number of rows",${where})`, "", "agreement.where"),
    calculated(unlessOutOfDate(options, verdict.formula!, STALE), verdict.value!, LIVE_VERDICT),
  ]);
  const columns = page.plan.columnWidths.length + 1;
  page.look({ row: 0, column: EDIT_COLUMN, rows, columns }, { style: UNPRINTED });
  watchInputs(page, options);
}

function addressesOf({ row, column }: PlacedCell): [now: string, before: string] {
  return [cellAddress(row, column), cellAddress(row, COPIES_AFTER + column)];
}

function editGrade(cell: PlacedCell): string {
  const [now, before] = addressesOf(cell);
  const grade = EDITS[cell.role as Exclude<Role, "result" | "verdict">];
  if (!cell.allowed) return `(${now}<>${before})*${grade}`;
  const { min, max, aboveMin, whole, holds } = cell.allowed;
  const inRange = [`ISNUMBER(${now})`, `${now}${aboveMin ? ">" : ">="}${min}`, `${now}<=${max}`];
  const isAllowed = `AND(${[...inRange, whole && `${now}=ROUND(${now},0)`, holds].filter(Boolean).join(",")})`;
  return `IF(AND(ISNUMBER(${now}),${now}=${before}),0,IF(${isAllowed},${grade},${EDITS.invalid}))`;
}

function movedGrade(cell: PlacedCell): string {
  return `IF(${agreesFormula(cell, true)},0,${EDITS.fixed})`;
}

/** An error comes from a bad input, which has its own grade in its own row. */
function overwrittenGrade(cell: PlacedCell): string {
  const now = `N(${addressesOf(cell)[0]})`;
  return `IFERROR((ABS(${now}-(${cell.formula}))>${TOLERANCE}*MAX(1,ABS(${now})))*${EDITS.overwritten},0)`;
}

function agreesFormula(cell: PlacedCell, isNumber: boolean): string {
  const [now, before] = addressesOf(cell);
  return isNumber ? `ABS(${now}-${before})<=${TOLERANCE}*MAX(1,ABS(${before}))` : `${now}=${before}`;
}

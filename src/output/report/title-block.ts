import { safeText } from "../../input/safe-text";
import { sum } from "../../sizing/numeric";
import { STYLES, type SheetBuilder } from "../sheet-plan";
import { piecesOf } from "../text-width";

/** What the engineer says about the document. A workbook's saved title block may lack the optional fields. */
export interface TitleBlock {
  project: string;
  substation: string;
  documentNumber?: string;
  revision?: string;
  /** What this revision changes, for the revision table. */
  change?: string;
  madeBy: string;
  checkedBy: string;
  approvedBy?: string;
  /** The engineer's own text, one item in each line. The report adds it to what it says by itself. */
  scope?: string;
  assumptions?: string;
  references?: string;
}

/** How many revisions a workbook keeps, or a file gives. */
export const MOST_REVISIONS = 30;

/** One row of the revision table. */
export interface Revision {
  revision: string;
  /** As 2026-01-31. */
  date: string;
  change: string;
  madeBy: string;
  checkedBy: string;
  approvedBy: string;
}

/** "b" and " B" name the same revision. */
export function revisionKey(name: string): string {
  return name.trim().toLowerCase();
}

export interface ReportOptions {
  sheetName: string;
  titleBlock: TitleBlock;
  date: Date;
  version: string;
  /** The oldest first. The title block gives the present one. */
  earlierRevisions?: readonly Revision[];
  /** Adds the search, the weights and the price list, which a client should not get unasked. */
  hasAnnex?: boolean;
  /** A formula without its =, which is TRUE once the study's inputs have changed. A report in its own file has none. */
  outOfDateIf?: string;
}

/** The row that this report adds to the revision table. */
export function presentRevision({ titleBlock, date }: Pick<ReportOptions, "titleBlock" | "date">): Revision {
  const { revision = "", change = "", madeBy, checkedBy, approvedBy = "" } = titleBlock;
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((part) => String(part).padStart(2, "0"));
  return { revision, date: day.join("-"), change, madeBy, checkedBy, approvedBy };
}

const [TITLE_POINTS, SIGNATURE_POINTS] = [26, 22];
/** A longer text is cut short at the top of a page, so that the verdict stays on that page. */
const MOST_LINES = 2;
/** The columns at which the document's number ends, and the method starts. */
const [NUMBER_END, METHOD_COLUMN] = [4, 3];

/** What the document is, for the top of its first page and of a page that may be passed on alone. */
export function identityLines(sheet: SheetBuilder, { titleBlock, date }: ReportOptions): void {
  const { project, substation, documentNumber = "", revision = "" } = titleBlock;
  line(sheet, "Project", project);
  line(sheet, "Substation", substation);
  const { row } = sheet.add(["Document number", "", "", "", "Revision ", "", "Date "], STYLES.row);
  putBrief(sheet, row, documentNumber, 1, NUMBER_END);
  putBrief(sheet, row, revision, 5, 6);
  sheet.wrap(row, 7, presentRevision({ titleBlock, date }).date);
  for (const column of [4, 6])
    sheet.look({ row, column, rows: 1, columns: 1 }, { style: { ...STYLES.right, ...STYLES.note } });
}

/** The labels and whole texts that `identityLines` cuts short. The revision table has the other fields whole. */
export function textsCutShort(
  sheet: SheetBuilder,
  { project, substation, documentNumber = "" }: TitleBlock,
): string[][] {
  const fields = [
    ["Project", project, undefined],
    ["Substation", substation, undefined],
    ["Document number", documentNumber, NUMBER_END],
  ] as const;
  return fields
    .filter(([, text, end]) => brief(sheet, text, 1, end) !== text)
    .map(([label, text]) => [`${label}, in full`, text]);
}

/** Ties each page to its document, and to its battery if that has a name. */
export function footerOf(
  { titleBlock: { documentNumber, revision, substation } }: ReportOptions,
  battery = "",
): string {
  return [...new Set([documentNumber, revision && `revision ${revision}`, substation, battery])]
    .filter(Boolean)
    .join(", ");
}

/** Seven rows, for a sheet of at least eight columns. */
export function titleBlockLines(sheet: SheetBuilder, options: ReportOptions, title: string, method: string): void {
  const { row } = sheet.put(sheet.nextRow, 0, [[title]], STYLES.title);
  sheet.plan.rowHeights.set(row, TITLE_POINTS);
  sheet.wrap(row, METHOD_COLUMN, `LAB Sizer ${options.version}. ${method}`, STYLES.note);
  sheet.look({ row, column: METHOD_COLUMN, rows: 1, columns: 1 }, { style: STYLES.right });
  identityLines(sheet, options);
  const { madeBy, checkedBy, approvedBy = "" } = options.titleBlock;
  for (const [label, name] of Object.entries({ Made: madeBy, Checked: checkedBy, Approved: approvedBy })) {
    sheet.plan.rowHeights.set(sheet.nextRow, SIGNATURE_POINTS);
    line(sheet, `${label} by`, name);
  }
}

function line(sheet: SheetBuilder, label: string, text: string): void {
  putBrief(sheet, sheet.add([label], STYLES.row).row, text, 1);
}

function putBrief(sheet: SheetBuilder, row: number, text: string, column: number, endColumn?: number): void {
  sheet.wrap(row, column, brief(sheet, text, column, endColumn), {}, endColumn);
}

function brief({ plan }: SheetBuilder, text: string, column: number, endColumn?: number): string {
  const width = sum(plan.columnWidths.slice(column, endColumn));
  const [first, next] = piecesOf(safeText(text), width, MOST_LINES);
  // A narrower piece leaves room for the dots.
  return next === undefined ? text : `${piecesOf(first, width - 2, MOST_LINES)[0].trimEnd()}…`;
}

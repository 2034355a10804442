import { STYLES, type SheetBuilder } from "../sheet-plan";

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

const SIGNATURE_POINTS = 26;

/** What the document is, for the top of its first page and of a page that may be passed on alone. */
export function identityLines(sheet: SheetBuilder, { titleBlock, date }: ReportOptions): void {
  const { project, substation, documentNumber = "", revision = "" } = titleBlock;
  line(sheet, "Project", project);
  line(sheet, "Substation", substation);
  const { row } = sheet.add(["Document number", "", "", "", "Revision ", "", "Date "], STYLES.row);
  sheet.wrap(row, 1, documentNumber, {}, 4);
  sheet.wrap(row, 5, revision, {}, 6);
  sheet.wrap(row, 7, presentRevision({ titleBlock, date }).date);
  for (const column of [4, 6])
    sheet.look({ row, column, rows: 1, columns: 1 }, { style: { ...STYLES.right, ...STYLES.note } });
}

/** Ties each page to its document, and to its battery if that has a name. */
export function footerOf(
  { titleBlock: { documentNumber, revision, substation } }: ReportOptions,
  battery = "",
): string {
  return [documentNumber, revision && `revision ${revision}`, substation, battery].filter(Boolean).join(", ");
}

/** For a sheet of at least eight columns. */
export function titleBlockLines(sheet: SheetBuilder, options: ReportOptions, method: string): void {
  identityLines(sheet, options);
  line(sheet, "Program and method", `LAB Sizer ${options.version}. ${method}`);
  const { madeBy, checkedBy } = options.titleBlock;
  for (const [label, name] of Object.entries({ "Made by": madeBy, "Checked by": checkedBy })) {
    sheet.plan.rowHeights.set(sheet.nextRow, SIGNATURE_POINTS);
    line(sheet, `${label} (name and signature)`, name);
  }
}

function line(sheet: SheetBuilder, label: string, text: string): void {
  sheet.wrap(sheet.add([label], STYLES.row).row, 1, text);
}

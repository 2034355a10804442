import { sum } from "../../sizing/numeric";
import { STYLES, type Area, type SheetPlan, type Style } from "../sheet-plan";
import type { FormattedTable, Value } from "../table";
import { linesOf, textWidth } from "../text-width";
import { documentSections, type Statements } from "./document";
import { outOfDateLine, watchInputs } from "./out-of-date";
import { PagedSheet } from "./paged-sheet";
import { footerOf, titleBlockLines, type ReportOptions } from "./title-block";

/** The height of a landscape A4 page's print area, against its width. Letter's is greater. */
const PAGE_SHAPE = 0.64;
const POINTS_A_CHARACTER = 5.6;
/** In characters. A wider sheet would print at under 8 points on Letter. */
export const MOST_WIDTH = 160;

/** From the first up to, and not with, the second. */
type Columns = readonly [from: number, to: number];

/** A table as wide as the sheet, which may run over many pages. */
export interface LongTable<Row> {
  headings: readonly Value[];
  formats: readonly string[];
  figures: Columns;
  rows: readonly Row[];
  /** Fills the sheet's row `at`. */
  put(row: Row, at: number): void;
}

/** The building blocks of a report on many batteries. */
export class FleetSheet extends PagedSheet {
  /** Starts with the title block. To print at 8 points, the columns must not be wider than `MOST_WIDTH` together. */
  constructor(
    private readonly options: ReportOptions,
    columnWidths: readonly number[],
    title: string,
    method: string,
  ) {
    super(options.sheetName, columnWidths, PAGE_SHAPE * POINTS_A_CHARACTER * sum(columnWidths));
    titleBlockLines(this, options, title, method);
    outOfDateLine(this, options);
  }

  /** Ends the report with the sections that every report has. `annex` is called only if the options ask for one. */
  finish(statements: Statements, annex?: () => void): SheetPlan {
    const { options } = this;
    documentSections(this, statements, options);
    if (options.hasAnnex && annex) {
      this.startWith(this.add(["Annex"], STYLES.title).row, "page", 3);
      annex();
    }
    this.endPrint(footerOf(options)).landscape = true;
    watchInputs(this, options);
    return this.resolve();
  }

  section(text: string): void {
    this.add();
    this.startWith(this.add([text], STYLES.section).row, "section", 2);
  }

  header(headings: readonly Value[]): Area {
    const area = this.put(this.nextRow, 0, [headings], { ...STYLES.header, wrap: true });
    headings.forEach((text, column) =>
      this.fitRow(area.row, String(text), this.plan.columnWidths[column], STYLES.header),
    );
    this.startWith(area.row, "table", 2);
    return area;
  }

  /** Only if its text is wider than its column. */
  wrapCell(row: number, column: number): void {
    const [text, width] = [this.plan.values[row][column], this.plan.columnWidths[column]];
    if (typeof text !== "string" || textWidth(text) <= width) return;
    this.look({ row, column, rows: 1, columns: 1 }, { style: { wrap: true } });
    this.fitRow(row, text, width);
  }

  /** A text that runs on to the sheet's edge. It is merged only if it must wrap, since thousands of merges are slow. */
  lastText(row: number, column: number, text: string, style: Style = {}): void {
    if (linesOf(text, sum(this.plan.columnWidths.slice(column)), style) > 1) this.wrap(row, column, text, style);
    else this.put(row, column, [[text]]);
  }

  /** Plain values under their header. All columns but the first align right. */
  table({ values: [headings, ...lines], formats }: FormattedTable): void {
    const header = this.header(headings);
    lines.forEach((line, index) => {
      const area = this.put(this.nextRow, 0, [line]);
      this.formatColumns(area, formats[index + 1].slice(0, line.length));
      line.forEach((_, column) => this.wrapCell(area.row, column));
    });
    this.finishTable(header, []);
  }

  longTable<Row>({ headings, formats, figures, rows, put }: LongTable<Row>): void {
    const header = this.header(this.plan.columnWidths.map((_, column) => headings[column] ?? ""));
    for (const row of rows) put(row, this.nextRow);
    this.finishTable(header, formats, figures);
  }

  /** From its header to the last row so far. The `figures` align right. */
  finishTable(header: Area, formats: readonly string[], [column, end]: Columns = [1, header.columns]): void {
    const table = { ...header, rows: this.nextRow - header.row };
    for (let row = header.row + 1; row < this.nextRow; row++) this.putUnder(header.row, row);
    this.look({ ...table, row: table.row + 1, rows: table.rows - 1 }, { style: STYLES.row });
    if (end > column) {
      this.look({ ...table, column, columns: end - column }, { style: STYLES.right });
      this.look({ ...header, column, columns: end - column }, { style: { box: STYLES.header.colour } });
    }
    this.formatColumns(table, formats);
  }
}

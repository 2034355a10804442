import { sum } from "../../sizing/numeric";
import { ROW_POINTS, STYLES, type Area, type Style } from "../sheet-plan";
import type { Value } from "../table";
import { linesOf, textWidth } from "../text-width";
import { PagedSheet } from "./paged-sheet";

/** The height of a landscape A4 page's print area, against its width. Letter's is greater. */
const PAGE_SHAPE = 0.64;
const POINTS_A_CHARACTER = 5.6;
/** Left free on a page, for a last row that wraps and for the title row that page breaks allow for. */
const SPARE_POINTS = 7 * ROW_POINTS;
/** What a heading and a header take. */
const HEAD_ROWS = 5;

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
  constructor(name: string, columnWidths: readonly number[]) {
    super(name, columnWidths, PAGE_SHAPE * POINTS_A_CHARACTER * sum(columnWidths));
  }

  heading(text: string): void {
    this.add();
    this.startWith(this.add([text], STYLES.section).row, "section", 2);
  }

  header(headings: readonly Value[], start: "table" | "page" = "table"): Area {
    const area = this.put(this.nextRow, 0, [headings], { ...STYLES.header, wrap: true });
    headings.forEach((text, column) =>
      this.fitRow(area.row, String(text), this.plan.columnWidths[column], STYLES.header),
    );
    this.startWith(area.row, start, 2);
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

  /** Whether so many plain rows fit on one page. */
  fitsOnPage(rows: number): boolean {
    return (rows + HEAD_ROWS) * ROW_POINTS <= this.pagePoints - SPARE_POINTS;
  }

  /**
   * A sheet has one title row only, so this table breaks its own pages and gives each a header. `usedPoints` of its
   * first page are taken already.
   */
  longTable<Row>({ headings, formats, figures, rows, put }: LongTable<Row>, usedPoints = 0): void {
    const across = this.plan.columnWidths.map((_, column) => headings[column] ?? "");
    let header = this.header(across);
    let points = usedPoints + this.heightOf(header.row);
    for (const row of rows) {
      if (points > this.pagePoints - SPARE_POINTS) {
        this.finishTable(header, formats, figures);
        header = this.header(across, "page");
        points = this.heightOf(header.row);
      }
      const at = this.nextRow;
      put(row, at);
      this.keepWithLast(at);
      points += this.heightOf(at);
    }
    this.finishTable(header, formats, figures);
  }

  /** From its header to the last row so far. The `figures` align right. */
  finishTable(header: Area, formats: readonly string[], [column, end]: Columns = [1, header.columns]): void {
    const table = { ...header, rows: this.nextRow - header.row };
    this.look({ ...table, row: table.row + 1, rows: table.rows - 1 }, { style: STYLES.row });
    if (end > column) {
      this.look({ ...table, column, columns: end - column }, { style: STYLES.right });
      this.look({ ...header, column, columns: end - column }, { style: { box: STYLES.header.colour } });
    }
    this.formatColumns(table, formats);
  }
}

import { sum } from "../../sizing/numeric";
import { STYLES, type Area } from "../sheet-plan";
import type { Value } from "../table";
import { textWidth } from "../text-width";
import { PagedSheet } from "./paged-sheet";

/** The height of a landscape A4 page's print area, against its width. Letter's is greater. */
const PAGE_SHAPE = 0.64;
const POINTS_A_CHARACTER = 5.6;

/** The building blocks of a fleet's report. */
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

  /** From its header to the last row so far. The columns after the first, up to `figures`, align right. */
  finishTable(header: Area, formats: readonly string[], figures = header.columns): void {
    const table = { ...header, rows: this.nextRow - header.row };
    this.look({ ...table, row: table.row + 1, rows: table.rows - 1 }, { style: STYLES.row });
    if (figures > 1) this.look({ ...table, column: 1, columns: figures - 1 }, { style: STYLES.right });
    this.look({ ...header, column: 1, columns: figures - 1 }, { style: { box: STYLES.header.colour } });
    this.formatColumns(table, formats);
  }
}

import type { Book } from "./book";
import { ExcelCharts } from "./chart";
import { fail } from "./errors";
import { ExcelRange } from "./range";

const SHEET_ROWS = 2 ** 20;
const SHEET_COLUMNS = 2 ** 14;

export class ExcelWorksheet {
  constructor(
    private readonly book: Book,
    readonly Id: string,
  ) {}

  get Name(): string {
    return this.book.sheet(this.Id).getSheetName();
  }

  set Name(name: string) {
    this.book.sheet(this.Id).setName(name);
    // If a sheet of that name was just deleted, the calculation that follows misreads the name. So another is run.
    const formulas = this.book.univer.getFormula();
    const onStart = formulas.calculationStart(() => {
      onStart.dispose();
      const onEnd = formulas.calculationEnd(() => {
        onEnd.dispose();
        formulas.executeCalculation();
      });
    });
  }

  get Visibility(): string {
    return this.book.sheet(this.Id).isSheetHidden() ? "Hidden" : "Visible";
  }

  get Names(): object {
    this.book.needFocus();
    return { Items: this.book.extrasOf(this.Id).names.map((Name) => ({ Name, Scope: "Worksheet" })) };
  }

  get Protection(): object {
    return { Protected: this.book.extrasOf(this.Id).isProtected };
  }

  get Charts(): ExcelCharts {
    return new ExcelCharts(this.book.extrasOf(this.Id).charts);
  }

  get PageLayout(): object {
    const { page } = this.book.extrasOf(this.Id);
    return {
      get Zoom() {
        return page.zoom ?? { scale: 100, horizontalFitToPages: null, verticalFitToPages: null };
      },
      set Zoom(zoom: object) {
        page.zoom = zoom;
      },
      set Orientation(orientation: string) {
        page.orientation = orientation;
      },
      HeadersFooters: { DefaultForAllPages: (page.footer ??= { LeftFooter: "", RightFooter: "" }) },
      SetPrintTitleRows: (address: string) => void (page.titleRows = address),
      SetPrintArea: (range: ExcelRange) => void (page.printArea = range.localAddress),
    };
  }

  get HorizontalPageBreaks(): object {
    return { Add: (range: ExcelRange) => this.book.extrasOf(this.Id).page.breaksBefore.push(range.RowIndex) && {} };
  }

  set Gridlines(show: boolean) {
    this.book.sheet(this.Id).setHiddenGridlines(!show);
  }

  GetRangeByIndexes(row: number, column: number, rows: number, columns: number): ExcelRange {
    const isInside =
      row >= 0 &&
      column >= 0 &&
      rows >= 1 &&
      columns >= 1 &&
      row + rows <= SHEET_ROWS &&
      column + columns <= SHEET_COLUMNS;
    return isInside
      ? new ExcelRange(this.book, this, row, column, rows, columns)
      : fail("InvalidArgument", "The range leaves the sheet.");
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean): ExcelRange | null {
    const sheet = this.book.sheet(this.Id);
    const [rows, columns] = [sheet.getLastRow() + 1, sheet.getLastColumn() + 1];
    return this.GetRangeByIndexes(0, 0, rows, columns).GetUsedRangeOrNullObject(valuesOnly);
  }

  Activate(): void {
    this.book.workbook.setActiveSheet(this.Id);
  }

  /** Univer would leave the active sheet even when another is deleted. */
  Delete(): void {
    this.book.needFocus();
    const { workbook } = this.book;
    const active = workbook.getActiveSheet().getSheetId();
    workbook.deleteSheet(this.Id);
    if (active !== this.Id) workbook.setActiveSheet(active);
  }
}

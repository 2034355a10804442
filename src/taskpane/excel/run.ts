import type { Area } from "../../output/sheet-plan";

/** Excel refused, for a reason that the user can put right. The message says how. */
export class ExcelProblem extends Error {}

const PLAIN_MESSAGES: Record<string, string> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  AccessDenied: "The sheet or the workbook is protected. Unprotect it on the Review tab, then try again.",
  ItemNotFound: "A sheet or a range that LAB Sizer was using is gone. Check the bindings, then try again.",
  InvalidSelection: "Select one rectangle of cells, then try again.",
};

/** `Excel.run`, with Excel's error codes put into plain words. */
export async function inExcel<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    throw new ExcelProblem(PLAIN_MESSAGES[error.code] ?? `Excel refused: ${error.message}`);
  }
}

export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export const AREA_PROPERTIES = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** Of a range whose `AREA_PROPERTIES` are loaded. */
export function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** Excel on the web takes 5 MB a request. This leaves 500 bytes a cell. */
const CELLS_A_REQUEST = 10_000;

/** The area in bands of rows, each small enough for one request. */
export function bandsOf(area: Area): Area[] {
  const height = Math.max(1, Math.floor(CELLS_A_REQUEST / area.columns));
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, band) => ({
    ...area,
    row: area.row + band * height,
    rows: Math.min(height, area.rows - band * height),
  }));
}

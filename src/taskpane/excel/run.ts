import type { Area } from "../../output/sheet-plan";

/** Excel refused, for a reason that the user can put right. The message says how. */
export class ExcelProblem extends Error {
  constructor(
    message: string,
    /** Excel's error code, if the refusal came from Excel. */
    readonly code?: string,
  ) {
    super(message);
  }

  /** The same problem, with a sentence about the state in which it leaves the workbook. */
  leaving(state: string): ExcelProblem {
    return new ExcelProblem(`${this.message} ${state}`, this.code);
  }
}

const EDIT_MODE = "InvalidOperationInCellEditMode";

/** Excel gives this code while another workbook has the focus, and for a selection of several areas. */
export const NO_FOCUS = "InvalidSelection";

const PLAIN_MESSAGES: Record<string, string> = {
  [EDIT_MODE]: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  AccessDenied: "The sheet or the workbook is protected. Unprotect it on the Review tab, then try again.",
  ItemNotFound: "A sheet or a range that LAB Sizer was using is gone. Check the bindings, then try again.",
  [NO_FOCUS]: "Excel is showing another workbook. Click in this workbook, then try again.",
};

/** `Excel.run`, with Excel's error codes put into plain words. `ifItFails` says where a failure leaves the workbook. */
export async function inExcel<Result>(
  batch: (context: Excel.RequestContext) => Promise<Result>,
  ifItFails?: string,
): Promise<Result> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    const text = PLAIN_MESSAGES[error.code] ?? `Excel refused: ${error.message.replace(/\.?$/, ".")}`;
    const problem = new ExcelProblem(text, error.code);
    throw ifItFails ? problem.leaving(ifItFails) : problem;
  }
}

/** While a cell is being edited, Excel takes no request at all. */
export function isEditMode(error: unknown): boolean {
  return (error as { code?: string }).code === EDIT_MODE;
}

/** Excel takes the same request once the user has left the cell, or has come back to this workbook. */
export function waitsForUser(error: unknown): boolean {
  return isEditMode(error) || (error as { code?: string }).code === NO_FOCUS;
}

/** Excel refused this request, and may well take another. */
export function isRefusal(error: unknown): boolean {
  return error instanceof OfficeExtension.Error && !waitsForUser(error);
}

/**
 * The range is valid until the next sync. A tracked range would last longer, but releasing it costs an extra request.
 */
export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns).untrack();
}

export const AREA_PROPERTIES = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** The range's `AREA_PROPERTIES` must be loaded. */
export function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** Excel on the web takes 5 MB a request. This leaves 500 bytes a cell. */
export const CELLS_A_REQUEST = 10_000;

/** The area in bands of rows, each small enough for one request. */
export function bandsOf(area: Area): Area[] {
  const height = Math.max(1, Math.floor(CELLS_A_REQUEST / area.columns));
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, band) => ({
    ...area,
    row: area.row + band * height,
    rows: Math.min(height, area.rows - band * height),
  }));
}

const queuedCells = new WeakMap<OfficeExtension.ClientRequestContext, number>();

/** Sends what is queued, but only if `cells` more cells would overfill the request. */
export async function makeRoom(context: OfficeExtension.ClientRequestContext, cells: number): Promise<void> {
  const queued = queuedCells.get(context) ?? 0;
  const isFull = queued + cells > CELLS_A_REQUEST;
  queuedCells.set(context, isFull ? cells : queued + cells);
  if (isFull) await context.sync();
}

/** Asks until the answer is true, or the time is up. */
export async function waitUntil(isSo: () => boolean | Promise<boolean>, seconds: number): Promise<boolean> {
  for (const deadline = Date.now() + 1000 * seconds; !(await isSo());) {
    if (Date.now() > deadline) return false;
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  return true;
}

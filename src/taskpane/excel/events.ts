import { parseA1Range } from "@borgar/fx";
import type { Area } from "../../output/sheet-plan";
import { inExcel } from "./run";

/** Values may have changed on this sheet. */
export interface SheetChange {
  sheetId: string;
  /** One or more ranges, with commas between. Without it, they may have changed or moved anywhere. */
  address?: string;
}

/** Calls back whenever a value may have changed: by typing, by recalculation or by deletion. */
export function watchSheets(onChange: (change: SheetChange) => void): Promise<void> {
  return inExcel(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.onChanged.add(async ({ worksheetId, changeType, address }) =>
      onChange({ sheetId: worksheetId, address: changeType === "RangeEdited" ? address : undefined }),
    );
    // Its address is there from ExcelApi 1.11 on.
    worksheets.onCalculated.add(async ({ worksheetId, address }) => onChange({ sheetId: worksheetId, address }));
    worksheets.onDeleted.add(async ({ worksheetId }) => onChange({ sheetId: worksheetId }));
    await context.sync();
  });
}

/** False only if the change is known to lie elsewhere. The row below the area counts, since the readers look at it. */
export function mayTouch(change: SheetChange, sheetId: string, { row, column, rows, columns }: Area): boolean {
  if (change.sheetId !== sheetId) return false;
  return (change.address ?? "").split(",").some((part) => {
    const range = parseA1Range(part.slice(part.lastIndexOf("!") + 1).trim());
    if (!range) return true;
    const [top, left] = [range.top ?? 0, range.left ?? 0];
    const [bottom, right] = [range.bottom ?? Infinity, range.right ?? Infinity];
    return top <= row + rows && bottom >= row && left < column + columns && right >= column;
  });
}

import type { Formula } from "../../output/sheet-plan";
import type { Value } from "../../output/table";
import { contentOf, readCells } from "./cells";
import { addressOf, type BoundRange } from "./overview";
import { ExcelProblem, rangeOf } from "./run";

/** Cells of a sheet that is already there, as they stand before a write. */
export interface Site extends BoundRange {
  contents: (Value | Formula)[][];
  formats: string[][];
  /** By an entry or by a spill. */
  isFilled: boolean[][];
}

/** Refuses a place where a write would fail or go astray. */
export async function surveySite(context: Excel.RequestContext, place: BoundRange): Promise<Site> {
  const { sheetId, sheetName, area } = place;
  const sheet = context.workbook.worksheets.getItem(sheetId);
  const protection = sheet.protection.load("protected");
  const whole = rangeOf(sheet, area).load("rowHidden");
  const { values, formulas, numberFormat } = await readCells(sheet, area, ["values", "formulas", "numberFormat"]);
  if (protection.protected)
    throw new ExcelProblem(`The sheet "${sheetName}" is protected. Unprotect it on the Review tab, then try again.`);
  // Over a filter, values land in other rows (OfficeDev/office-js issue 224). Not every kind of filter can be seen,
  // so any hidden row counts. `rowHidden` is null if only some are.
  if (whole.rowHidden !== false)
    throw new ExcelProblem(
      `Some rows of ${addressOf(place)} are filtered out or hidden, so Excel could put values in the wrong rows. Clear the filter or unhide them, then try again.`,
    );
  return {
    ...place,
    contents: formulas.map((line, row) => line.map((entry, column) => contentOf(entry, values[row][column]))),
    formats: numberFormat as string[][],
    isFilled: formulas.map((line, row) => line.map((entry, column) => entry !== "" || values[row][column] !== "")),
  };
}

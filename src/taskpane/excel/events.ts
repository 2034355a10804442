import { inExcel } from "./run";

/** Calls back with the sheet's id whenever a value may have changed: by typing, by recalculation or by deletion. */
export function watchSheets(onChange: (sheetId: string) => void): Promise<void> {
  return inExcel(async (context) => {
    const handler = async ({ worksheetId }: { worksheetId: string }): Promise<void> => onChange(worksheetId);
    const { worksheets } = context.workbook;
    worksheets.onChanged.add(handler);
    worksheets.onCalculated.add(handler);
    worksheets.onDeleted.add(handler);
    await context.sync();
  });
}

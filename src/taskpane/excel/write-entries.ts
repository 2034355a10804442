import type { SheetCell } from "../../input/block";
import { queueCells, queueFormats } from "./cells";
import { addAnchors, draftOf, refuseUnlessRoom } from "./keep";
import { keeping, type KeptCell } from "./kept";
import { currentOverview } from "./overview";
import { ExcelProblem, inExcel } from "./run";
import { changeInMemory, queueSettingsSave, syncAndSave } from "./settings";
import { surveySite, type Site } from "./site";

/** The format goes with the number: a cell that showed a date or a share would show it wrongly. */
export interface CellEntry {
  cell: SheetCell;
  value: number;
  format: string;
}

/** Writes a few numbers into one of the engineer's sheets. What stood there is kept first, and can be restored. */
export async function writeEntries(entries: readonly CellEntry[]): Promise<void> {
  const overview = await currentOverview();
  const sheetName = entries[0].cell.sheet;
  const sheetId = overview.sheets.find(({ name }) => name === sheetName)?.id;
  if (!sheetId) throw new ExcelProblem(`The sheet "${sheetName}" is gone, so nothing was written.`);
  const sites: Site[] = [];
  for (const { row, column } of entries.map(({ cell }) => cell))
    sites.push(
      await inExcel((context) =>
        surveySite(context, { sheetId, sheetName, area: { row, column, rows: 1, columns: 1 } }),
      ),
    );
  if (sites.some(({ contents, isFilled }) => isFilled[0][0] && contents[0][0] === ""))
    throw new ExcelProblem(
      "A formula spills into those cells, so nothing was written. Type the values into its source.",
    );

  const taken = sites.flatMap(
    ({ area: { row, column }, contents: [[content]], formats: [[format]] }, index): KeptCell[] =>
      content === "" || content === entries[index].value ? [] : [{ row, column, content, format }],
  );
  const drafts = taken.length > 0 ? [draftOf(overview, sheetName, taken)] : [];
  refuseUnlessRoom(drafts);
  await addAnchors(drafts);
  const noting = keeping(...drafts.map(({ kept }) => kept));
  changeInMemory(noting);
  await inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    queueSettingsSave(context);
    for (const [index, { value, format }] of entries.entries()) {
      await queueFormats(sheet, sites[index].area, [[format]]);
      await queueCells(sheet, sites[index].area, [[value]]);
    }
    await syncAndSave(context, noting);
  }, `Look at the row on "${sheetName}": it may be only partly written.`);
}

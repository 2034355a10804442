import type { SheetPlan } from "../../output/sheet-plan";
import { padded } from "../../output/table";
import { queueCells, type Content } from "./cells";
import { applyFinishes } from "./finishes";
import { lookFinishes } from "./looks";
import { addressOf, type BoundRange } from "./overview";
import { ExcelProblem, inExcel } from "./run";
import { surveySite } from "./site";

/** Writes the plan's cells within this place, on a sheet that is already there. It never overwrites a cell. */
export function fillEmptyCells(place: BoundRange, plan: SheetPlan): Promise<void> {
  const { row, column, rows, columns } = place.area;
  const lines = plan.values.slice(row, row + rows).map((line) => line.slice(column, column + columns));
  return inExcel(
    async (context) => {
      const { isFilled } = await surveySite(context, place);
      if (isFilled.flat().includes(true))
        throw new ExcelProblem(
          `The new rows need ${addressOf(place)}, and some of those cells are not empty. Clear them, then try again.`,
        );
      const sheet = context.workbook.worksheets.getItem(place.sheetId);
      await queueCells(sheet, place.area, padded<Content>(lines, "", columns));
      await context.sync();
      await applyFinishes(context, lookFinishes(sheet, plan));
    },
    `Look at ${addressOf(place)}: the new rows may be only partly written.`,
  );
}

import type { SheetCell } from "../../input/block";
import type { Formula } from "../../output/sheet-plan";
import { queueCells } from "./cells";
import type { BoundRange } from "./overview";
import { ExcelProblem, inExcel } from "./run";
import { surveySite } from "./site";

/** A map may be bound as whole rows. Only this many columns are read. */
const MOST_COLUMNS = 50;

/**
 * This text marks the formula by which the pane names a column without a heading. The pane may replace such a formula.
 */
export const COLUMN_ANSWER = ': column "';

/** What a row of the map is to hold: its text and its meaning, or nothing. Without `at`, it is a new row. */
export interface MapEdit {
  at?: SheetCell;
  entry?: [text: string | Formula, meaning: string];
}

/**
 * Changes only the map's own rows, and empty ones inside its binding. `filledRows` counts the rows down to the map's
 * last value.
 */
export function editMap(bound: BoundRange, filledRows: number, edits: readonly MapEdit[]): Promise<void> {
  const { sheetId, area } = bound;
  return inExcel(async (context) => {
    const surveyed = {
      ...area,
      rows: Math.min(area.rows, filledRows + edits.length),
      columns: Math.min(area.columns, MOST_COLUMNS),
    };
    const { contents, isFilled } = await surveySite(context, { ...bound, area: surveyed });
    const free = isFilled.flatMap((line, row) => (line.includes(true) ? [] : [area.row + row]));
    // Use the rows after the last entry first. A blank row under the title is a poor place for an answer.
    const lastFilled = area.row + filledRows - 1;
    const targets = [...free.filter((row) => row > lastFilled), ...free.filter((row) => row < lastFilled).reverse()];

    const writes = edits.map(({ at, entry = ["", ""] }) => {
      const cells = { row: at?.row ?? targets.shift() ?? NaN, column: at?.column ?? area.column, rows: 1, columns: 2 };
      if (Number.isNaN(cells.row) || cells.column + 2 > area.column + area.columns)
        throw new ExcelProblem(
          "The map has no room for this answer. Bind a range of two columns with empty rows as the map.",
        );
      const [row, first] = [cells.row - area.row, cells.column - area.column];
      const isCalculated = (column: number): boolean => {
        const content = contents[row][column];
        return typeof content === "object"
          ? !content.formula.includes(COLUMN_ANSWER)
          : content === "" && isFilled[row][column];
      };
      if ([first, first + 1].some(isCalculated))
        throw new ExcelProblem(`Row ${cells.row + 1} of the map is a formula. Change it on the sheet.`);
      return { cells, entry };
    });
    const sheet = context.workbook.worksheets.getItem(sheetId);
    for (const { cells, entry } of writes) await queueCells(sheet, cells, [entry]);
    await context.sync();
  });
}

import type { SheetCell } from "../../input/block";
import type { BoundRange } from "./bindings";
import { readCells, writeCells } from "./cells";
import { ExcelProblem, inExcel } from "./run";

/** A map may be bound as whole rows; further right than this it holds nothing. */
const MOST_COLUMNS = 50;

/** What a row of the map is to hold: its text and its meaning, or nothing. Without `at`, it is a new row. */
export interface MapEdit {
  at?: SheetCell;
  entry?: [text: string, meaning: string];
}

/** Changes only the map's own rows, and empty ones inside its binding. `filledRows` are those down to its last value. */
export function editMap({ sheetId, area }: BoundRange, filledRows: number, edits: readonly MapEdit[]): Promise<void> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const surveyed = {
      ...area,
      rows: Math.min(area.rows, filledRows + edits.length),
      columns: Math.min(area.columns, MOST_COLUMNS),
    };
    const { formulas, values } = await readCells(sheet, surveyed, ["formulas", "values"]);
    const free = formulas.flatMap((line, row) =>
      line.every((entry, column) => entry === "" && values[row][column] === "") ? [area.row + row] : [],
    );
    // A blank row under the title is no place for an answer.
    const lastFilled = area.row + filledRows - 1;
    const targets = [...free.filter((row) => row > lastFilled), ...free.filter((row) => row < lastFilled).reverse()];

    const writes = edits.map(({ at, entry = ["", ""] }) => {
      const cells = { row: at?.row ?? targets.shift() ?? NaN, column: at?.column ?? area.column, rows: 1, columns: 2 };
      if (Number.isNaN(cells.row) || cells.column + 2 > area.column + area.columns)
        throw new ExcelProblem(
          "The map has no room for this answer. Bind a range of two columns with empty rows as the map.",
        );
      const old = formulas[cells.row - area.row].slice(cells.column - area.column).slice(0, 2);
      if (old.some((entered, offset) => entered !== values[cells.row - area.row][cells.column - area.column + offset]))
        throw new ExcelProblem(`Row ${cells.row + 1} of the map is a formula. Change it on the sheet.`);
      return { cells, entry };
    });
    for (const { cells, entry } of writes) await writeCells(sheet, cells, [entry]);
  });
}

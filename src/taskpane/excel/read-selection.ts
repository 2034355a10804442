import { InputError } from "../../input/block";
import { withFormatUnit } from "../../input/files/number-format";
import { addressOf, partOf, WATCHED_LINES, type Selection, type SourceCell } from "../../output/pointing/selection";
import { POINTING_LIMITS } from "../../output/pointing/sheet";
import type { Area } from "../../output/sheet-plan";
import type { Value } from "../../output/table";
import { readCells } from "./cells";
import type { BoundRange } from "./overview";
import { WHOLE_SHEET } from "./read-blocks";
import { readMerges } from "./read-merges";
import { AREA_PROPERTIES, areaOf, inExcel } from "./run";

// Pointing only reads the engineer's sheet.

/** This many columns beside a range are searched for the rest of its table. */
const COLUMNS_AROUND = 40;

/** Whole rows and columns are cut to the part of the sheet that is in use. */
export function readSelection({ sheetId, area }: BoundRange): Promise<Selection> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId).load("name");
    const isWhole = area.rows === WHOLE_SHEET.rows || area.columns === WHOLE_SHEET.columns;
    const cut =
      isWhole || area.rows * area.columns > POINTING_LIMITS.cells ? within(area, await usedArea(sheet)) : area;
    await context.sync();
    const cells = cut.rows * cut.columns;
    if (cells > POINTING_LIMITS.cells)
      throw new InputError(
        `${addressOf({ sheetName: sheet.name, area: cut })} has ${cells} cells; pointing takes at most ${POINTING_LIMITS.cells}. Select less.`,
      );
    return readWithMargin(sheet, sheetId, cut);
  });
}

/**
 * The range with every row of the sheet that is in use, so that a table is never cut short. On a long sheet, fewer
 * columns are read. Undefined if even the range's own columns are too many cells.
 */
export function readSurroundings({ sheetId, area }: BoundRange): Promise<Selection | undefined> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId).load("name");
    const used = await usedArea(sheet);
    const grown = (start: "row" | "column", size: "rows" | "columns", reach: number): [number, number] => {
      const end = area[start] + area[size];
      const first = Math.min(area[start], Math.max(area[start] - reach, used[start]));
      return [first, Math.max(end, Math.min(end + reach, used[start] + used[size])) - first];
    };
    const [row, rows] = grown("row", "rows", Infinity);
    for (let reach = COLUMNS_AROUND; reach >= 0; reach--) {
      const [column, columns] = grown("column", "columns", reach);
      if (rows * columns <= POINTING_LIMITS.cells)
        return readWithMargin(sheet, sheetId, { row, column, rows, columns });
    }
    return undefined;
  });
}

/** The margin tells whether the next rows and columns are blank. */
async function readWithMargin(sheet: Excel.Worksheet, sheetId: string, area: Area): Promise<Selection> {
  const wide = { ...area, rows: area.rows + WATCHED_LINES, columns: area.columns + WATCHED_LINES };
  return partOf(await read(sheet, sheetId, within(wide, WHOLE_SHEET)), area);
}

/** Cuts the area at the far edges of the second one. It keeps its own corner, and at least that one cell. */
function within(area: Area, { row, column, rows, columns }: Area): Area {
  return {
    ...area,
    rows: Math.max(Math.min(area.rows, row + rows - area.row), 1),
    columns: Math.max(Math.min(area.columns, column + columns - area.column), 1),
  };
}

async function usedArea(sheet: Excel.Worksheet): Promise<Area> {
  const used = sheet.getUsedRangeOrNullObject(true).untrack().load(AREA_PROPERTIES);
  await sheet.context.sync();
  return used.isNullObject ? { row: 0, column: 0, rows: 1, columns: 1 } : areaOf(used);
}

async function read(sheet: Excel.Worksheet, sheetId: string, area: Area): Promise<Selection> {
  const { values, numberFormat } = await readCells(sheet, area, ["values", "numberFormat"]);
  const sheetName = sheet.name;
  const cellOf = (row: number, column: number, value: Value, format: Value): SourceCell => ({
    sheet: sheetName,
    row,
    column,
    value: withFormatUnit(value, String(format)) as Value,
    isNumber: typeof value === "number",
  });
  const cells = values.map((line, row) =>
    line.map((value, column) => cellOf(area.row + row, area.column + column, value, numberFormat[row][column])),
  );
  for (const { row, column, rows, columns, corner, outside } of (await readMerges(sheet, area)) ?? []) {
    const [top, left] = [row - area.row, column - area.column];
    const first = outside ? cellOf(corner.row, corner.column, outside.value, outside.format) : cells[top]?.[left];
    if (first) for (const line of cells.slice(top, top + rows)) line.fill(first, left, left + columns);
  }
  return { sheetId, sheetName, area, cells, blankAfter: { rows: 0, columns: 0 } };
}

import { withFormatUnit } from "../../input/files/number-format";
import { InputError, type Block } from "../../input/block";
import { LIMITS } from "../../input/values/ranges";
import type { BoundRange } from "./bindings";
import { readCells } from "./cells";
import { AREA_PROPERTIES, areaOf, inExcel, rangeOf } from "./run";

const SHEET_ROWS = 2 ** 20;

/** Only the part that holds values is read, so a whole column may be bound. */
export function readBlock(name: string, { sheetId, sheetName, area: bound }: BoundRange): Promise<Block> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const used = rangeOf(sheet, bound).getUsedRangeOrNullObject(true).load(AREA_PROPERTIES);
    await context.sync();
    const area = used.isNullObject ? { ...bound, rows: 0 } : areaOf(used);
    const empty: Block = { name, cells: [], origin: { sheet: sheetName, row: area.row, column: area.column } };
    if (area.rows === 0) return empty;
    if (area.rows * area.columns > LIMITS.cells) {
      throw new InputError(
        `it has ${area.rows * area.columns} cells; the limit is ${LIMITS.cells}. Select less.`,
        empty,
      );
    }

    const { values } = await readCells(sheet, area, ["values"]);
    const formats = name === "outdoor" ? undefined : (await readCells(sheet, area, ["numberFormat"])).numberFormat;
    const cells = formats
      ? values.map((row, r) => row.map((value, c) => withFormatUnit(value, String(formats[r][c]))))
      : values;

    const below = bound.row + bound.rows;
    const reachesEdge = area.row + area.rows === below && below < SHEET_ROWS;
    const [next = []] = reachesEdge
      ? (await readCells(sheet, { ...area, row: below, rows: 1 }, ["values"])).values
      : [];
    return { ...empty, cells, below: next };
  });
}

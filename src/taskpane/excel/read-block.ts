import { InputError, type Block } from "../../input/block";
import type { Merge } from "../../input/files/sheet-cells";
import { LIMITS } from "../../input/values/ranges";
import type { Area } from "../../output/sheet-plan";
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
    // It starts in the binding's own first column, so that a map's "column 3" is the same one for every door.
    const filled = used.isNullObject ? { ...bound, rows: 0 } : areaOf(used);
    const area = { ...filled, column: bound.column, columns: filled.column + filled.columns - bound.column };
    const empty: Block = { name, cells: [], origin: { sheet: sheetName, row: area.row, column: area.column } };
    if (area.rows === 0) return empty;
    if (area.rows * area.columns > LIMITS.cells) {
      throw new InputError(
        `it has ${area.rows * area.columns} cells; the limit is ${LIMITS.cells}. Select less.`,
        empty,
      );
    }

    const { values } = await readCells(sheet, area, ["values"]);
    const below = bound.row + bound.rows;
    const reachesEdge = area.row + area.rows === below && below < SHEET_ROWS;
    const [next = []] = reachesEdge
      ? (await readCells(sheet, { ...area, row: below, rows: 1 }, ["values"])).values
      : [];
    const block = { ...empty, cells: values, below: next };
    if (name === "outdoor") return block;

    const { numberFormat } = await readCells(sheet, area, ["numberFormat"]);
    // The parser of number formats is large, and an empty workbook does without it.
    const { withFormats, withMerges } = await import(/* webpackChunkName: "formats" */ "../../input/files/sheet-cells");
    const formatted = withFormats(block, (row, column) => String(numberFormat[row][column]));
    const merges = await readMerges(sheet, area);
    return merges ? withMerges(formatted, merges) : { ...formatted, hidesMerges: true };
  });
}

/** Undefined where Excel cannot tell: before ExcelApi 1.13, and for over 512 merges. */
async function readMerges(sheet: Excel.Worksheet, area: Area): Promise<Merge[] | undefined> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return undefined;
  try {
    const merged = rangeOf(sheet, area).getMergedAreasOrNullObject().load("areaCount");
    await sheet.context.sync();
    if (merged.isNullObject) return [];
    // Its own address may name only the first cell of each merge (OfficeDev/office-js issue 1590).
    const ranges = merged.areas.load(AREA_PROPERTIES.map((property) => `items/${property}`));
    await sheet.context.sync();
    return ranges.items
      .map(areaOf)
      .map((merge) => ({ ...merge, row: merge.row - area.row, column: merge.column - area.column }));
  } catch (error) {
    if (error instanceof OfficeExtension.Error && error.code !== Excel.ErrorCodes.invalidOperationInCellEditMode)
      return undefined;
    throw error;
  }
}

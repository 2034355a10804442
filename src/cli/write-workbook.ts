import writeExcelFile, { type CellObject } from "write-excel-file/node";
import { getOrderOfSiblings, insertElementMarkupAccordingToOrderOfSiblings } from "write-excel-file/utility";
import { ROW_POINTS, type Look, type SheetPlan } from "../output/sheet-plan";
import { assertFinite, padded, type Value } from "../output/table";

const SHEET_FILE = "xl/worksheets/sheet{id}.xml";

/** A plan of values as an xlsx file. The writer has no charts. */
export function workbookBytes(plan: SheetPlan): Promise<Buffer> {
  assertFinite(plan.values);
  const cells = padded(plan.values as Value[][], "", plan.columnWidths.length).map((line, row) =>
    line.map((value): CellObject | null => ({
      value: value === "" ? undefined : value,
      height: plan.rowHeights.get(row) ?? ROW_POINTS,
    })),
  );
  for (const look of plan.looks) {
    const properties = cellProperties(look);
    for (const line of cells.slice(look.row, look.row + look.rows)) {
      for (const cell of line.slice(look.column, look.column + look.columns)) {
        if (cell)
          Object.assign(cell, properties, look.format && typeof cell.value === "number" ? { format: look.format } : {});
      }
    }
  }
  for (const { row, column, columns } of plan.looks.filter((look) => look.merge)) {
    cells[row][column]!.columnSpan = columns;
    cells[row].fill(null, column + 1, column + columns);
  }
  const sheet = {
    sheet: plan.name,
    columns: plan.columnWidths.map((width) => ({ width: width + 0.7 })),
    showGridLines: false,
  };
  const features = [
    { files: { transform: { [SHEET_FILE]: { transform: (xml: string) => withPageSetup(xml, plan.print) } } } },
  ];
  return writeExcelFile(cells, sheet, { fontFamily: "Calibri", fontSize: 11, features }).toBuffer();
}

function cellProperties({ style = {} }: Look): CellObject {
  const { bold, size, colour, fill, rule, align, wrap } = style;
  return {
    ...(bold && { fontWeight: "bold" }),
    ...(size && { fontSize: size }),
    ...(colour && { textColor: colour }),
    ...(fill && { backgroundColor: fill }),
    ...(rule && { bottomBorderColor: rule, bottomBorderStyle: "thin" }),
    ...(align && { align }),
    ...(wrap && { wrap }),
  };
}

/** One page wide on whatever paper the printer has, with the sheet's name and page numbers at the foot. */
function withPageSetup(xml: string, print: SheetPlan["print"]): string {
  const breaks = (print?.breaksBefore ?? []).map((row) => `<brk id="${row}" max="16383" man="1"/>`);
  const elements = [
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    '<pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>',
    `<pageSetup fitToWidth="1" fitToHeight="0" orientation="${print?.landscape ? "landscape" : "portrait"}"/>`,
    "<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>",
    ...(breaks.length > 0
      ? [`<rowBreaks count="${breaks.length}" manualBreakCount="${breaks.length}">${breaks.join("")}</rowBreaks>`]
      : []),
  ];
  const order = getOrderOfSiblings(SHEET_FILE, "worksheet")!;
  return elements.reduce(
    (sheet, element) => insertElementMarkupAccordingToOrderOfSiblings(sheet, element, order, "worksheet"),
    xml,
  );
}

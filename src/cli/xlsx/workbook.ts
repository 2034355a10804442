import writeExcelFile, { type CellObject } from "write-excel-file/node";
import { ROW_POINTS, type Look, type SheetPlan } from "../../output/sheet-plan";
import { assertFinite, padded } from "../../output/table";
import { alertsFeature } from "./alerts";
import { chartsFeature } from "./drawings";
import { fontsFeature } from "./fonts";
import { namesFeature } from "./names";
import { sheetsFeature } from "./sheets";

/** Plans as an xlsx file. The library writes cells and styles; our features add what it lacks. */
export function workbookBytes(plans: readonly SheetPlan[]): Promise<Buffer> {
  const sheets = plans.map((plan) => ({
    data: cellsOf(plan),
    sheet: plan.name,
    columns: plan.columnWidths.map((width) => ({ width: width + 0.7 })),
    showGridLines: false,
  }));
  const features = [
    sheetsFeature(plans),
    alertsFeature(plans),
    namesFeature(plans),
    chartsFeature(plans),
    fontsFeature(),
  ];
  return writeExcelFile(sheets, { fontFamily: "Calibri", fontSize: 11, features }).toBuffer();
}

function cellsOf({ values, columnWidths, looks, rowHeights }: SheetPlan): (CellObject | null)[][] {
  assertFinite(values.map((line) => line.map((value) => (typeof value === "object" ? value.value : value))));
  const cells = padded(values, "", columnWidths.length).map((line, row) =>
    Array.from(line, (value = ""): CellObject | null => ({
      ...(typeof value === "object"
        ? { type: "Formula", value: value.formula.slice(1) }
        : { value: value === "" ? undefined : value }),
      height: rowHeights.get(row) ?? ROW_POINTS,
    })),
  );
  for (const look of looks) {
    const properties = cellProperties(look);
    for (const line of cells.slice(look.row, look.row + look.rows)) {
      for (const cell of line.slice(look.column, look.column + look.columns)) {
        const takesFormat = cell!.type === "Formula" || typeof cell!.value === "number";
        Object.assign(cell!, properties, look.format && takesFormat ? { format: look.format } : {});
      }
    }
  }
  for (const { row, column, columns } of looks.filter((look) => look.merge)) {
    cells[row][column]!.columnSpan = columns;
    cells[row].fill(null, column + 1, column + columns);
  }
  return cells;
}

function cellProperties({ style = {} }: Look): CellObject {
  const { bold, size, colour, fill, rule, box, align, middle, wrap } = style;
  return {
    ...(bold && { fontWeight: "bold" }),
    ...(size && { fontSize: size }),
    ...(colour && { textColor: colour }),
    ...(fill && { backgroundColor: fill }),
    ...(rule && { bottomBorderColor: rule, bottomBorderStyle: "thin" }),
    ...(box && { borderColor: box, borderStyle: "thin", bottomBorderColor: box, bottomBorderStyle: "thin" }),
    ...(align && { align }),
    ...(middle && { alignVertical: "center" }),
    ...(wrap && { wrap }),
  };
}

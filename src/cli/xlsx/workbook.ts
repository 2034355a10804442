import writeExcelFile from "write-excel-file/node";
import type { SheetPlan } from "../../output/sheet-plan";
import { alertsFeature } from "./alerts";
import { cellsOf } from "./cells";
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

import { MAP_HEADINGS } from "../../input/layout/map";
import { STYLES, type SheetPlan } from "../sheet-plan";
import { FIRST_ROW, putInputs, titledSheet } from "./common";

const ROWS = 200;

/** An empty map. The pane writes the engineer's answers into it. */
export function mapSheet(name: string): SheetPlan {
  const help = "What your own headings and words mean. The task pane writes your answers here; you may edit them too.";
  const sheet = titledSheet(name, [48, 24], "Map", help);
  sheet.plan.bindings.map = putInputs(sheet, { row: FIRST_ROW, column: 0, rows: ROWS }, MAP_HEADINGS, [[]]);
  sheet.look({ row: FIRST_ROW + 1, column: 1, rows: ROWS, columns: 1 }, { style: STYLES.left });
  return sheet.plan;
}

import { SAMPLE_FLEET } from "../../study/examples";
import type { SheetPlan } from "../sheet-plan";
import type { Value } from "../table";
import { bindTable, FIRST_ROW, printAll, putInputs, resultSheet, titledSheet, type FreeName } from "./common";

const HEADINGS = [
  "Name",
  "Continuous load (A)",
  "Installed (Ah)",
  "I_R (A)",
  "H_ext (W/K)",
  "H_adj (W/K)",
  "theta_min (°C)",
  "Installed model",
  "Commissioned",
  "Test year",
  "Tested (%)",
  "Cells",
  "Strings",
];

export function fleetSheet(name: string, rows: readonly (readonly Value[])[] = [[""]]): SheetPlan {
  const help = "One row a substation. Any parameter symbol can head a column; a blank cell keeps the study's value.";
  const sheet = titledSheet(name, [28, 21, 14, 12, 13, 13, 16, 20, 15, 11, 12, 8, 9], "Fleet", help);
  const area = putInputs(sheet, { row: FIRST_ROW, column: 0, rows: 500 }, HEADINGS, rows);
  bindTable(sheet, "fleet", area);
  return printAll(sheet, area);
}

/** The table and the place for its result. Beside one of the paper's examples, it holds the paper's two substations. */
export function fleetSheets(freeName: FreeName, hasSamples = true): SheetPlan[] {
  return [
    fleetSheet(freeName("Fleet"), hasSamples ? SAMPLE_FLEET : undefined),
    resultSheet(freeName("Fleet result"), "fleetResult"),
  ];
}

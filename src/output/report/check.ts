import { worstFirst, type BatteryRow } from "../../jobs/battery-row";
import type { SheetPlan } from "../sheet-plan";
import { batteryReport } from "./report";
import type { ReportOptions } from "./title-block";

export interface SheetLimits {
  /** So many batteries get a sheet of their own, the worst first. */
  mostSheets: number;
  /** A name that no sheet of the workbook has yet. */
  freeName(wanted: string): string;
}

/** The sheets for a table of batteries. The first has the name of `options`. */
export function checkReport(rows: readonly BatteryRow[], options: ReportOptions, limits: SheetLimits): SheetPlan[] {
  return worstFirst(rows)
    .filter(({ examine }) => examine)
    .slice(0, limits.mostSheets)
    .map((row, index) =>
      batteryReport(row.examine!(), {
        ...options,
        sheetName: index === 0 ? options.sheetName : limits.freeName(`Battery ${index + 1}`),
      }),
    );
}

import { ExcelProblem, inExcel } from "./run";

/** Writes into the active cell, but only if it is empty. Excel itself never lets a spill overwrite a cell. */
export function insertFormula(formula: string): Promise<string> {
  return inExcel(async (context) => {
    const cell = context.workbook.getActiveCell().load(["address", "formulas", "values"]);
    await context.sync();
    // An earlier attempt may have succeeded although Excel's answer was lost.
    if (cell.formulas[0][0] === formula) return cell.address;
    if (cell.formulas[0][0] !== "" || cell.values[0][0] !== "") {
      throw new ExcelProblem(`${cell.address} is not empty. Select an empty cell, then try again.`);
    }
    cell.formulas = [[formula]];
    await context.sync();
    return cell.address;
  });
}

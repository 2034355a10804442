import { ExcelProblem, inExcel } from "./run";

/** Into the active cell, and only if that is empty. Excel itself lets no spill overwrite a cell. */
export function insertFormula(formula: string): Promise<string> {
  return inExcel(async (context) => {
    const cell = context.workbook.getActiveCell().load(["address", "formulas", "values"]);
    await context.sync();
    // An earlier try may have arrived, though its answer was lost.
    if (cell.formulas[0][0] === formula) return cell.address;
    if (cell.formulas[0][0] !== "" || cell.values[0][0] !== "") {
      throw new ExcelProblem(`${cell.address} is not empty. Select an empty cell, then try again.`);
    }
    cell.formulas = [[formula]];
    await context.sync();
    return cell.address;
  });
}

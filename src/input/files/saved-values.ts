import { booleanOf, type Attributes } from "./xml";

// We calculate no formula, and read the value that was saved with it. A program that cannot calculate saves no value,
// or a placeholder, or the old value. It then asks Excel to calculate the workbook when it is opened.

/** How far the saved values can be believed. */
export type Trust =
  /** Excel calculated them. */
  | "calculated"
  /** The workbook does not say. If a sheet has only placeholders, the user is warned. */
  | "unknown"
  /** Both a spreadsheet and a program may save these settings. A sheet that has only placeholders is refused. */
  | "doubtful"
  /**
   * The workbook says that the values may be out of date. A placeholder is refused, and any other value gets a warning.
   */
  | "stale";

const CALCULATE = "Open the workbook in Excel, let it calculate, and save it.";
const HOW = "Calculation must be set to Automatic. In LibreOffice, use Recalculate Hard.";
export const NO_SAVED_VALUE = `this formula has no saved value. ${CALCULATE}`;
export const STALE_VALUE = `this formula has no saved value that was calculated. ${CALCULATE} ${HOW}`;

/** `calculation` is the workbook's `calcPr` (ECMA-376 Part 1, 18.2.2). */
export function trustIn(calculation: Attributes | undefined): Trust {
  if (!calculation) return "unknown";
  const { fullCalcOnLoad, calcCompleted, calcMode, calcOnSave, forceFullCalc, calcId } = calculation;
  const isLeftToUser = calcMode === "manual" && booleanOf(calcOnSave) === false;
  if (booleanOf(fullCalcOnLoad) || booleanOf(calcCompleted) === false || isLeftToUser) return "stale";
  if (booleanOf(forceFullCalc) || calcMode === "manual" || calcId === "0") return "doubtful";
  // Excel writes a calcId. LibreOffice does not, and it may save a program's placeholders again without calculating.
  return calcId === undefined ? "unknown" : "calculated";
}

/** What a program saves in place of a result. */
export function isPlaceholder(value: unknown): boolean {
  return value === undefined || value === 0 || value === "";
}

export function placeholdersNote(file: string, place: string): string {
  return `${place}: this formula and all others on its sheet are saved as 0 or blank, so ${file} may never have been calculated. Recalculate it in full and save it: Ctrl+Alt+F9 in Excel, or Recalculate Hard in LibreOffice.`;
}

export function staleNote(file: string, place: string): string {
  return `${place}: ${file} asks to be calculated, so the value that is saved with this formula, or with any other, may be out of date. ${CALCULATE}`;
}

import type { Reference } from "../sizing/references";
import type { Cell, SizingStudy } from "./study";

/** Parallel strings of one kind of cell. */
export interface Bank {
  cell: Cell;
  strings: number;
  /** Of all strings together. */
  capacityAh: number;
}

/** Every bank that the study allows, smallest first; of equals, that with fewer strings, then the cheaper. */
export function banksOf({ catalogue, maxStrings }: SizingStudy): Bank[] {
  const stringCounts = Array.from({ length: maxStrings }, (_, index) => index + 1);
  return catalogue
    .flatMap((cell) => stringCounts.map((strings) => ({ cell, strings, capacityAh: cell.capacityAh * strings })))
    .sort((a, b) => a.capacityAh - b.capacityAh || a.strings - b.strings || a.cell.price - b.cell.price);
}

/** How many cells, or blocks, to buy. */
export function unitCount({ cellsPerUnit }: SizingStudy, { strings }: Bank, cellCount: number): number {
  return (cellCount / cellsPerUnit) * strings;
}

export function unitCountFormula(cellsPerUnit: Reference, strings: Reference, cellCount: Reference): string {
  return `${cellCount}/${cellsPerUnit}*${strings}`;
}

export function purchasePrice(study: SizingStudy, bank: Bank, cellCount: number): number {
  return unitCount(study, bank, cellCount) * bank.cell.price;
}

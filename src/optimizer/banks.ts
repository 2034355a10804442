import { bankOf, type Bank, type Cell } from "../assess/battery";
import type { Reference } from "../sizing/references";
import type { Basis, PricedCell } from "./study";

/** Every bank that the study allows, smallest first. Ties are sorted by fewer strings, then by lower price. */
export function banksOf<Kind extends Cell>(study: { catalogue: readonly Kind[]; maxStrings: number }): Bank<Kind>[] {
  const stringCounts = Array.from({ length: study.maxStrings }, (_, index) => index + 1);
  return study.catalogue
    .flatMap((cell) => stringCounts.map((strings) => bankOf(cell, strings)))
    .sort((a, b) => a.capacityAh - b.capacityAh || a.strings - b.strings || (a.cell.price ?? 0) - (b.cell.price ?? 0));
}

/** How many cells, or blocks, to buy. */
export function unitCount({ cellsPerUnit }: Basis, { strings }: Pick<Bank, "strings">, cellCount: number): number {
  return (cellCount / cellsPerUnit) * strings;
}

export function unitCountFormula(cellsPerUnit: Reference, strings: Reference, cellCount: Reference): string {
  return `${cellCount}/${cellsPerUnit}*${strings}`;
}

/** Undefined for a cell that has no price. */
export function purchasePrice(study: Basis, bank: Bank<PricedCell>, cellCount: number): number;
export function purchasePrice(study: Basis, bank: Bank, cellCount: number): number | undefined;
export function purchasePrice(study: Basis, bank: Bank, cellCount: number): number | undefined {
  const { price } = bank.cell;
  return price === undefined ? undefined : unitCount(study, bank, cellCount) * price;
}

import type { Cell } from "../assess/battery";
import { figure } from "../input/block";
import type { Candidate } from "../optimizer/candidate";
import type { DesignFigures } from "../study/finding";

// How a battery is named, in an error as in a report.

interface NamedBank {
  cell: Pick<Cell, "capacityAh" | "model">;
  strings: number;
}

/** "2 × 300 Ah (Demo 300)". */
export function bankText({ cell, strings }: NamedBank): string {
  return `${strings > 1 ? `${strings} × ` : ""}${figure(cell.capacityAh)} Ah${cell.model ? ` (${cell.model})` : ""}`;
}

/** "300 Ah (Demo 300), 108 cells in 18 blocks". */
export function batteryText(
  { cellsPerUnit }: { cellsPerUnit: number },
  { bank, count }: { bank: NamedBank; count: { cells: number } },
): string {
  const blocks = cellsPerUnit > 1 ? ` in ${count.cells / cellsPerUnit} blocks` : "";
  return `${bankText(bank)}, ${count.cells} cells${blocks}${bank.strings > 1 ? " a string" : ""}`;
}

export function designFigures({ design: { bank, count, mode } }: Candidate): DesignFigures {
  return { capacityAh: bank.cell.capacityAh, model: bank.cell.model, strings: bank.strings, cells: count.cells, mode };
}

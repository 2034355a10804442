import { errorsDuring } from "../../error-relay";
import type { Value } from "../../output/table";
import { inExcel, waitUntil } from "./run";

export interface ActiveCell {
  address: string;
  value: Value;
  /** Its formula calls one of ours. */
  callsLab: boolean;
  /** What that said when it was calculated again. */
  message?: string;
}

/** Excel hands calls to the formulas about twice a second. */
const ANSWER_SECONDS = 4;

export function isErrorValue(value: Value): boolean {
  return typeof value === "string" && value.startsWith("#");
}

export function inspectActiveCell(): Promise<ActiveCell> {
  return inExcel(async (context) => {
    const cell = context.workbook.getActiveCell().load(["address", "formulas", "values"]);
    await context.sync();
    const [value, callsLab] = [cell.values[0][0], /^=.*LAB[._]\w+\(/is.test(cell.formulas[0][0])];
    const message = callsLab && isErrorValue(value) ? await messageOf(cell) : undefined;
    return { address: cell.address, value, callsLab, message };
  });
}

/** Calculates the cell again, and listens. Undefined if none of our formulas fails. */
export async function messageOf(cell: Excel.Range): Promise<string | undefined> {
  const [first] = await errorsDuring(async (messages) => {
    cell.calculate();
    await cell.context.sync();
    await waitUntil(() => messages.length > 0, ANSWER_SECONDS);
  });
  return first;
}

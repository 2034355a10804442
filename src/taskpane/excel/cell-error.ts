import { errorsDuring } from "../../error-relay";
import type { Value } from "../../output/table";
import { inExcel, waitUntil } from "./run";

export interface ActiveCell {
  address: string;
  value: Value;
  /** Its formula calls one of ours. */
  callsLab: boolean;
  /** What its LAB formulas said when it was calculated again. */
  messages: string[];
  /** Its formula catches errors, so a message may be about one that does not show. */
  catchesErrors: boolean;
}

/** Excel hands calls to the formulas about twice a second. */
const ANSWER_SECONDS = 4;

/** Any other error does not come from a LAB formula's message. */
const LAB_ERRORS: readonly Value[] = ["#VALUE!", "#N/A"];

export function isErrorValue(value: Value): boolean {
  return typeof value === "string" && value.startsWith("#");
}

export function inspectActiveCell(): Promise<ActiveCell> {
  return inExcel(async (context) => {
    const cell = context.workbook.getActiveCell().load(["address", "formulas", "values"]);
    await context.sync();
    const [value, formula] = [cell.values[0][0], String(cell.formulas[0][0]).replace(/"[^"]*"/g, "")];
    const callsLab = /^=.*LAB[._]\w+\(/is.test(formula);
    const catchesErrors = /\b(IFERROR|IFNA|IS[A-Z]+|ERROR\.TYPE|AGGREGATE|COUNT)\(/i.test(formula);
    const messages = callsLab && LAB_ERRORS.includes(value) ? await messagesOf(cell) : [];
    return { address: cell.address, value, callsLab, messages, catchesErrors };
  });
}

/** Calculates the cell again, and listens. Empty if none of our formulas fails. */
export async function messagesOf(cell: Excel.Range): Promise<string[]> {
  const heard = await errorsDuring(async (messages) => {
    cell.calculate();
    await cell.context.sync();
    await waitUntil(() => messages.length > 0, ANSWER_SECONDS);
  });
  return [...new Set(heard)];
}

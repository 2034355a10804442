import { waitsForUser } from "./run";

// Steps that must be taken before the workbook is used again, such as taking back a half-made change. Excel may
// refuse them while a cell is being edited or another workbook has the focus. So they wait here, and every task starts
// with them.

/** A step is dropped after this many refusals, so that it cannot lock the pane. The user is told of each refusal. */
const MOST_REFUSALS = 3;

const owed: { step(): Promise<void>; refusals: number }[] = [];

/** The step must be safe to run more than once. */
export function owe(step: () => Promise<void>): void {
  owed.push({ step, refusals: 0 });
}

/** Runs the owed steps in order. Throws at the first step that fails, which stays owed. */
export async function settleOwed(): Promise<void> {
  while (owed.length > 0) {
    try {
      await owed[0].step();
      owed.shift();
    } catch (error) {
      if (!waitsForUser(error) && ++owed[0].refusals === MOST_REFUSALS) owed.shift();
      throw error;
    }
  }
}

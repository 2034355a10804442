import type { Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import type { Value } from "./cell-values";

/** As in Excel, a streaming formula is called once for each set of arguments, and each new result recalculates its cells. */
export class Streams {
  /** A value, or the error that the formula gave. */
  private readonly results = new Map<string, Value | object>();
  private isRecalculationDue = false;

  constructor(private readonly univer: Univer) {}

  /** Throws the formula's error. */
  latest(id: string, implementation: (...values: unknown[]) => unknown, values: readonly unknown[]): Value {
    const key = JSON.stringify([id, values]);
    if (!this.results.has(key)) {
      const setResult = (result: Value | object): void => {
        if (this.results.has(key)) this.recalculate();
        this.results.set(key, result);
      };
      implementation(...values, { functionName: id, setResult });
    }
    const result = this.results.get(key) ?? "#BUSY!";
    if (typeof result === "object") throw result;
    return result;
  }

  private recalculate(): void {
    if (this.isRecalculationDue) return;
    this.isRecalculationDue = true;
    setTimeout(() => {
      this.isRecalculationDue = false;
      FUniver.newAPI(this.univer).getFormula().executeCalculation();
    });
  }
}

/**
 * Long work as a generator that pauses often. A formula runs it straight through; the pane runs it in slices, and
 * so can show progress and cancel.
 */
export type Steps<Result, Report = void> = Generator<Report, Result, void>;

export function runToEnd<Result>(steps: Steps<Result, unknown>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

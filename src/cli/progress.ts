import type { Steps } from "../optimizer/steps";

const QUIET_MILLISECONDS = 500;
const REFRESH_MILLISECONDS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Runs the work. If it is long and a person is watching, one line on standard error says how far it is. */
export function runWithProgress<Result, Report>(
  steps: Steps<Result, Report>,
  describe: (report: Report) => string,
): Result {
  let nextUpdate = process.stderr.isTTY ? performance.now() + QUIET_MILLISECONDS : Infinity;
  let isShown = false;
  try {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (nextUpdate === Infinity || performance.now() < nextUpdate) continue;
      process.stderr.write(CLEAR_LINE + describe(step.value));
      nextUpdate = performance.now() + REFRESH_MILLISECONDS;
      isShown = true;
    }
  } finally {
    if (isShown) process.stderr.write(CLEAR_LINE);
  }
}

import type { Steps } from "../optimizer/steps";

/** The user stopped the work. Not a failure. */
export class Cancelled extends Error {}

/** Short enough for typing and painting to go on. */
const SLICE_MILLISECONDS = 25;

/** Runs long work in slices. Between them the page breathes and `onProgress` hears the latest report. */
export async function runInSlices<Result, Report>(
  steps: Steps<Result, Report>,
  signal: AbortSignal,
  onProgress?: (report: Report) => void,
): Promise<Result> {
  for (;;) {
    if (signal.aborted) throw new Cancelled();
    const end = performance.now() + SLICE_MILLISECONDS;
    let step = steps.next();
    while (!step.done && performance.now() < end) step = steps.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
    await breathe();
  }
}

/** Not by a timer: a hidden pane gets only one of those a second (WebView2Feedback issue 3070). */
function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

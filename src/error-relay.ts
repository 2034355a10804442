// Excel tells the pane only that a cell is #VALUE!. Formulas and pane are separate scripts on one page, so a formula's
// whole message reaches the pane through a global.

const page = globalThis as { labSizerOnError?: (message: string) => void };

export function relayError(message: string): void {
  page.labSizerOnError?.(message);
}

/** The messages of the formulas that fail while `work` runs. It sees them as they arrive. */
export async function errorsDuring(work: (messages: readonly string[]) => Promise<void>): Promise<string[]> {
  const messages: string[] = [];
  page.labSizerOnError = (message) => messages.push(message);
  try {
    await work(messages);
    return messages;
  } finally {
    page.labSizerOnError = undefined;
  }
}

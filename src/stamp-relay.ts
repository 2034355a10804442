// A result on a sheet carries a stamp of its inputs. `LAB.CHANGED` asks whether that stamp still holds, and the pane
// answers. They are separate scripts on one page, so they meet in a global. No cell is written for this, because a
// write would clear the engineer's Undo history after each edit.

/** Whether the inputs have changed since the stamp. Undefined while that is not known. */
type Judge = (stamp: string) => boolean | undefined;

interface Relay {
  /** Each asks the judge again, and tells its cell if the answer is new. */
  watchers: Set<() => void>;
  judge?: Judge;
}

function relay(): Relay {
  return ((globalThis as { labSizerStamps?: Relay }).labSizerStamps ??= { watchers: new Set() });
}

/** Tells at once, and again whenever the answer changes. Returns how to stop. */
export function watchStamp(stamp: string, tell: (hasChanged: boolean | undefined) => void): () => void {
  let told = relay().judge?.(stamp);
  function watcher(): void {
    const now = relay().judge?.(stamp);
    if (now !== told) tell((told = now));
  }
  tell(told);
  relay().watchers.add(watcher);
  return () => relay().watchers.delete(watcher);
}

export function judgeStamps(judge: Judge): void {
  relay().judge = judge;
  relay().watchers.forEach((watcher) => watcher());
}

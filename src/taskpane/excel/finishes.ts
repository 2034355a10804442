import { isRefusal, makeRoom } from "./run";

/**
 * A call that only changes how a sheet looks. Some versions of Excel refuse some of these, and the sheet works without
 * them.
 */
export interface Finish {
  /** Its kind, in the user's words. */
  what: string;
  /** Its share of a request, in cells, if its size depends on its cells. */
  cells?: number;
  /** May be called again after a refusal. */
  queue(): unknown;
}

/** The default share of a request: one look is a dozen calls, each about as long as a cell's text may be. */
const CELLS_A_FINISH = 20;

/** Sends all finishes together. After a refusal, sends them kind by kind. Returns the kinds that Excel refused. */
export async function applyFinishes(context: Excel.RequestContext, finishes: readonly Finish[]): Promise<string[]> {
  if (await isAccepted(context, finishes)) return [];
  const refused: string[] = [];
  for (const kind of new Set(finishes.map(({ what }) => what))) {
    const ofKind = finishes.filter(({ what }) => what === kind);
    if (!(await isAccepted(context, ofKind))) refused.push(kind);
  }
  return refused;
}

async function isAccepted(context: Excel.RequestContext, finishes: readonly Finish[]): Promise<boolean> {
  try {
    for (const { cells = CELLS_A_FINISH, queue } of finishes) {
      await makeRoom(context, cells);
      queue();
    }
    await context.sync();
    return true;
  } catch (error) {
    if (isRefusal(error)) return false;
    throw error;
  }
}

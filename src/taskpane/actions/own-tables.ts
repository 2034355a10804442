import type { TableReference } from "../../input/read/fleet";
import type { OwnTables } from "../../study/row-sources";
import { mayTouch } from "../excel/events";
import type { BoundRange } from "../excel/overview";
import { getState, setState, type ListJob } from "../state";
import type { Change } from "./inputs";

// The tables that rows name under Duty and Curve. Only a job that has run reads them, and from then on they are watched.

interface Watch {
  references: readonly TableReference[];
  /** Undefined while they are read, or if one was not found. Any change may then matter. */
  ranges?: BoundRange[];
  isTouched: boolean;
}

const watches = new Map<ListJob, Watch>();

export function noteOwnChange(change: Change): void {
  for (const watch of watches.values()) {
    const { ranges } = watch;
    if (change === "names" || !ranges || ranges.some(({ sheetId, area }) => mayTouch(change, sheetId, area)))
      watch.isTouched = true;
  }
}

/** Without any reference, it takes no request. */
export async function readOwnTables(
  job: ListJob,
  references: readonly TableReference[],
): Promise<{ ownTables?: OwnTables; own?: string }> {
  if (references.length === 0) {
    watches.delete(job);
    showFingerprint(job, undefined);
    return {};
  }
  const watch: Watch = { references, isTouched: false };
  watches.set(job, watch);
  try {
    const { readNamedTables } = await import(/* webpackChunkName: "own-tables" */ "../excel/read-named");
    const { tables, ranges, fingerprint: own } = await readNamedTables(references);
    watch.ranges = ranges;
    // An older reading never replaces a newer one.
    if (watches.get(job) === watch) showFingerprint(job, own);
    return { ownTables: tables, own };
  } catch (error) {
    watch.isTouched = true;
    throw error;
  }
}

/** Undefined while it is not known. For a result of an earlier day, this starts to read the tables. */
export function ownFingerprintOf(job: ListJob): string | undefined {
  const { ownFingerprints, survey } = getState();
  const references = (job === "fleet" ? survey?.fleet : (survey?.batteries ?? survey?.fleet))?.value?.references;
  // A test reads the tables of one battery, and which one that was is not saved. A failed read is tried again later.
  if (!watches.has(job) && job !== "test" && references?.length) readOwnTables(job, references).catch(() => undefined);
  return ownFingerprints?.[job];
}

export async function refreshOwnTables(): Promise<void> {
  for (const [job, { references, isTouched }] of watches) if (isTouched) await readOwnTables(job, references);
}

function showFingerprint(job: ListJob, own: string | undefined): void {
  setState({ ownFingerprints: { ...getState().ownFingerprints, [job]: own } });
}

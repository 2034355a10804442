import { fingerprint } from "../../input/fingerprint";
import { OUT_OF_DATE, type Formula } from "../../output/sheet-plan";
import { judgeStamps } from "../../stamp-relay";
import { choicesOf, getState, subscribe, typedFor, type ListJob, type PaneState } from "../state";
import { ownFingerprintOf } from "./own-tables";

// A stamp names what a result was worked out from. A result sheet or a report holds it in a `LAB.CHANGED` formula.

export type StampedJob = ListJob | "optimize";

/** Fingerprints of the bound tables, of the tables that rows name, and of what was set in the pane. */
type Parts = [bound: string | undefined, own: string | undefined, inPane: string | undefined];

const JOBS: readonly string[] = ["optimize", "size", "check", "test", "plan", "fleet"] satisfies StampedJob[];

const NOT_ADOPTED = -1;

/** The goal and the weights of the last run, and any design that was adopted. */
function choicePrint({ run, hasDroppedChoices }: PaneState): string | undefined {
  if (!run) return hasDroppedChoices ? fingerprint([choicesOf({}), NOT_ADOPTED]) : undefined;
  const { chosen, optimum } = run.outcome;
  const adopted = chosen === optimum.best ? NOT_ADOPTED : optimum.designs.indexOf(chosen.design);
  return fingerprint([run.choices, adopted]);
}

/** Of the job's latest result. */
export function stampOf(job: StampedJob): string {
  const state = getState();
  const parts: Parts =
    job === "optimize"
      ? [state.run!.inputsFingerprint, undefined, choicePrint(state)]
      : [state[job]!.bound, state[job]!.own, fingerprint([state[job]!.typed ?? {}])];
  return [job, ...parts].join("/");
}

/** What was set in the pane is not saved. So that part counts only once the job has run again. */
function hasChanged(stamp: string): boolean | undefined {
  const state = getState();
  const [name, ...stamped] = stamp.split("/");
  if (!JOBS.includes(name) || !state.isRead) return undefined;
  const job = name as StampedJob;
  const [bound, own, inPane]: Parts =
    job === "optimize"
      ? [state.inputsFingerprint, undefined, choicePrint(state)]
      : [
          state.boundFingerprints?.[job],
          stamped[1] ? ownFingerprintOf(job) : undefined,
          state[job] && fingerprint([typedFor(state, job) ?? {}]),
        ];
  return bound !== stamped[0] || (own ?? stamped[1]) !== stamped[1] || (inPane ?? stamped[2]) !== stamped[2];
}

let isAnswering = false;

/** From now on, each stamp on a sheet is told when its inputs change. */
export function answerStamps(): void {
  if (isAnswering) return;
  isAnswering = true;
  subscribe(() => judgeStamps(hasChanged));
}

/** The condition for a formula. Without the add-in it is false, and the sheet reads as it was written. */
export function outOfDateIf(stamp: string): string {
  return `IFERROR(LAB.CHANGED("${stamp}"),FALSE)`;
}

/** The first heading of a result block. `withoutStamp` in excel/overwrite.ts reads this shape. */
export function stampedHeading(heading: string, stamp: string): Formula {
  return { formula: `=IF(${outOfDateIf(stamp)},"${OUT_OF_DATE}: run it again","${heading}")` };
}

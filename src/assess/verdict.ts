import type { Renewal } from "./aging";
import { byGravity, isCalledFor, type Check } from "./check";

/** The worst first. The words are public interface. */
export const VERDICTS = ["fails", "replace", "not proved", "short of margin", "passes"] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface Ruling {
  verdict: Verdict;
  /** The check that decided. For `replace` and `passes`, that of the capacity. */
  decidedBy: Check;
}

/** The first verdict that applies. The checks come in their usual order, and the first of them is the capacity. */
export function rulingOf(checks: readonly Check[], renewal: Renewal | undefined): Ruling {
  const isAged = renewal?.margin_today !== undefined;
  const first = (matches: (check: Check) => boolean): Check | undefined => {
    const found = checks.filter(matches);
    // A short autonomy follows from the capacity or the voltage, so those tell more.
    const { id } = found.find((check) => check.id !== "autonomy") ?? found[0] ?? {};
    // Of the loads, the worst.
    return found.filter((check) => check.id === id).sort(byGravity)[0];
  };
  const failure = (when: Check["when"]): Check | undefined =>
    first((check) => check.when === when && check.verdict === "fail");

  const failed = failure(isAged ? "today" : "design");
  if (failed) return { verdict: "fails", decidedBy: failed };
  if (renewal && renewal.replace_by <= renewal.year) return { verdict: "replace", decidedBy: checks[0] };
  const open = first((check) => check.verdict === "not checked" && isCalledFor(check));
  if (open) return { verdict: "not proved", decidedBy: open };
  const short = failure("design");
  return short ? { verdict: "short of margin", decidedBy: short } : { verdict: "passes", decidedBy: checks[0] };
}

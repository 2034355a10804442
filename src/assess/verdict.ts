import type { Renewal } from "./aging";
import { byGravity, isCalledFor, type Check } from "./check";

/** The worst first. The words are public interface. */
export const VERDICTS = ["fails", "replace", "not proved", "short of margin", "passes"] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface Ruling {
  verdict: Verdict;
  /** The check that decided the verdict. If no check did, as for `passes`, this is the capacity check. */
  decidedBy: Check;
}

/** Returns the first of `VERDICTS` that applies. `checks` must be in their usual order, with the capacity first. */
export function rulingOf(checks: readonly Check[], renewal: Renewal | undefined, isUnconfirmed = false): Ruling {
  const isAged = renewal?.margin_today !== undefined;
  const first = (matches: (check: Check) => boolean): Check | undefined => {
    const found = checks.filter(matches);
    // A short autonomy is caused by the capacity or the voltage, so prefer those checks as the reason.
    const { id } = found.find((check) => check.id !== "autonomy") ?? found[0] ?? {};
    // If several loads or feeders have this check, take the worst.
    return found.filter((check) => check.id === id).sort(byGravity)[0];
  };
  const failure = (when: Check["when"]): Check | undefined =>
    first((check) => check.when === when && check.verdict === "fail");

  const failed = failure(isAged ? "today" : "design");
  if (failed) return { verdict: "fails", decidedBy: failed };
  if (renewal && renewal.replace_by <= renewal.year) return { verdict: "replace", decidedBy: checks[0] };
  const open = first((check) => check.verdict === "not checked" && isCalledFor(check));
  if (open || isUnconfirmed) return { verdict: "not proved", decidedBy: open ?? checks[0] };
  const short = failure("design");
  return short ? { verdict: "short of margin", decidedBy: short } : { verdict: "passes", decidedBy: checks[0] };
}

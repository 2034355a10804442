import type { Renewal } from "../assess/aging";
import type { Verdict } from "../assess/verdict";
import { largest, smallest, sum } from "../sizing/numeric";
import type { FleetRow } from "./fleet";
import type { Successor } from "./successor";

export interface PlannedRenewal extends Renewal {
  name: string;
  verdict: Verdict;
  /** Undefined if no battery of the catalogue passes. */
  successor?: Successor;
}

export interface RenewalPlan {
  /** The most urgent first. */
  renewals: PlannedRenewal[];
  /** Every year from the present to the last renewal. Overdue renewals count in the present year. */
  purchases: { year: number; count: number; price: number }[];
  /** How many rows have no year commissioned, or failed before their battery was judged. */
  unplanned: number;
  currency: string;
}

/** Undefined if no row has a renewal. */
export function renewalPlan(rows: readonly FleetRow[]): RenewalPlan | undefined {
  const renewals = rows
    .flatMap(({ name, judged, successor }) =>
      judged?.renewal
        ? [
            {
              ...judged.renewal,
              name,
              verdict: judged.verdict,
              successor: successor === "none" ? undefined : successor,
            },
          ]
        : [],
    )
    .sort(byUrgency);
  if (renewals.length === 0) return undefined;
  const dueYear = ({ replace_by, year }: Renewal): number => Math.max(replace_by, year);
  const first = smallest(renewals.map(({ year }) => year));
  const purchases = Array.from({ length: largest(renewals.map(dueYear)) - first + 1 }, (_, offset) => {
    const due = renewals.filter((renewal) => dueYear(renewal) === first + offset);
    return { year: first + offset, count: due.length, price: sum(due.map(({ successor }) => successor?.C_new ?? 0)) };
  });
  return { renewals, purchases, unplanned: rows.length - renewals.length, currency: rows[0].currency };
}

/**
 * Batteries that fail today come first, by margin. The rest are sorted by year, then by margin, with an unknown margin
 * first.
 */
function byUrgency(a: PlannedRenewal, b: PlannedRenewal): number {
  const rank = ({ verdict, replace_by }: PlannedRenewal): number => (verdict === "fails" ? 0 : replace_by);
  return rank(a) - rank(b) || (a.margin_today ?? 0) - (b.margin_today ?? 0);
}

import type { Breakdown, CaseStanding, FeederStanding } from "../assess/breakdown";
import { byGravity, type Check } from "../assess/check";
import type { Verdict } from "../assess/verdict";
import { lowestVolts, NOT_CHECKED } from "../jobs/result";
import type { UnitSystem } from "../optimizer/study";
import { feederProblem } from "./checks";

// What every door shows of the cases and the feeders. The keys of the answers are public interface.

export interface CaseAnswer {
  name: string;
  /** Under the design conditions. */
  Q_need: number | string;
  U_min: number | string;
  verdict: Verdict;
}

export interface FeederAnswer {
  name: string;
  from: string;
  I_max: number | string;
  I_min: number | string;
  verdict: FeederStanding["verdict"];
  /** In mm², if the device does not trip. */
  section_needed?: number | "none";
  /** Of each check that does not pass. */
  why?: string;
}

export interface BreakdownAnswer {
  cases?: CaseAnswer[];
  feeders?: FeederAnswer[];
}

/** The figures are in SI. `units` is that of the sentences. */
export function breakdownAnswer(breakdown: Breakdown | undefined, units: UnitSystem): BreakdownAnswer {
  const { cases = [], feeders = [] } = breakdown ?? {};
  return {
    ...(cases.length > 0 && { cases: cases.map(caseAnswer) }),
    ...(feeders.length > 0 && { feeders: feeders.map((each) => feederAnswer(each, units)) }),
  };
}

export function designCheck({ checks }: CaseStanding, id: Check["id"]): Check {
  return checks.find((check) => check.id === id && check.when === "design")!;
}

export function caseAnswer(standing: CaseStanding): CaseAnswer {
  const { limit, cause } = designCheck(standing, "capacity");
  const Q_need = cause === "above the curves" ? `at least ${limit!.toFixed(1)}` : limit!;
  return {
    name: standing.name,
    Q_need,
    U_min: lowestVolts(designCheck(standing, "lowest-voltage")),
    verdict: standing.verdict,
  };
}

function feederAnswer(standing: FeederStanding, units: UnitSystem): FeederAnswer {
  const { feeder, mostAmperes, leastAmperes, verdict, section } = standing;
  return {
    name: feeder.name,
    from: feeder.from,
    I_max: mostAmperes ?? NOT_CHECKED,
    I_min: leastAmperes ?? NOT_CHECKED,
    verdict,
    section_needed: section === "none" ? section : section?.squareMillimetres,
    why: feederProblems(standing, units).join(" ") || undefined,
  };
}

/** A sentence or two for each check that does not pass, the worst first. */
export function feederProblems({ checks }: FeederStanding, units: UnitSystem): string[] {
  const open = checks.filter(({ verdict }) => verdict !== "pass").sort(byGravity);
  return open.map((check) => feederProblem(check, units));
}

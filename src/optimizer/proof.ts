import { cheapestLasting, compareCandidates, costOf, leastCost, longestAt, scoreOf, type Candidate } from "./candidate";
import type { Design } from "./designs";
import { leastHvacCost } from "./set-point";
import type { Steps } from "./steps";
import type { Study } from "./study";

export interface Proof {
  best: Candidate;
  /** No candidate scores below this. */
  lowerBound: number;
}

/** One design over a span of room temperatures, given by the candidates at its ends. */
interface Interval {
  cold: Candidate;
  warm: Candidate;
  lowerBound: number;
}

export const TARGET_GAP = 1e-6;

/** The work limit: how many intervals may be split. */
const MAX_SPLITS = 200_000;
const WORK_BETWEEN_PAUSES = 256;

/**
 * Branch and bound on the room temperature. Below a design's cheapest set point a colder room costs more and lasts no
 * longer, so only warmer ones matter. There, neither cost nor autonomy falls with temperature, and so the cost at an
 * interval's cold end with the autonomy at its warm end bounds its score from below.
 *
 * Undefined if no design fits. `known` is a feasible candidate to start from.
 */
export function* prove(
  study: Study,
  designs: readonly Design[],
  known?: Candidate,
  maxSplits = MAX_SPLITS,
): Steps<Proof | undefined> {
  let best = known;
  const intervalOf = (cold: Candidate, warm: Candidate): Interval => {
    for (const end of [cold, warm]) if (!best || compareCandidates(end, best) < 0) best = end;
    return { cold, warm, lowerBound: scoreOf(study, cold.design, costOf(cold), warm.minutes) };
  };

  let work = 0;
  let open: Interval[] = [];
  const leastRoomCost = leastHvacCost(study);
  const cannotWin = (design: Design, minutes: number): boolean =>
    best !== undefined && scoreOf(study, design, leastCost(design, leastRoomCost), minutes) > best.score;
  for (const design of designs) {
    if (cannotWin(design, study.autonomyMinutes.max)) continue;
    const warmest = longestAt(study, design, study.warmestCelsius);
    if (warmest && !cannotWin(design, warmest.minutes)) open.push(intervalOf(...usefulEnds(study, warmest)));
    if (++work % WORK_BETWEEN_PAUSES === 0) yield;
  }
  if (!best) return undefined;

  let lowerBound = best.score;
  for (let splits = 0; open.length > 0;) {
    const halves: Interval[] = [];
    for (const { cold, warm, lowerBound: bound } of open) {
      if (best.score - bound <= TARGET_GAP || splits >= maxSplits) {
        lowerBound = Math.min(lowerBound, bound);
        continue;
      }
      const middle = longestAt(study, cold.design, (cold.celsius + warm.celsius) / 2) ?? cold;
      halves.push(intervalOf(cold, middle), intervalOf(middle, warm));
      if (++splits % WORK_BETWEEN_PAUSES === 0) yield;
    }
    open = halves;
  }
  return { best, lowerBound: Math.min(lowerBound, best.score) };
}

/**
 * The ends of the useful range of room temperatures: the cheapest at which the design fits at all, and the cheapest at
 * which it reaches its longest autonomy.
 */
function usefulEnds(study: Study, warmest: Candidate): [Candidate, Candidate] {
  const { design } = warmest;
  const cheapestFor = (minutes: number): Candidate => {
    const celsius = cheapestLasting(study, design, minutes) ?? warmest.celsius;
    return longestAt(study, design, celsius) ?? warmest;
  };
  return [cheapestFor(study.autonomyMinutes.min), cheapestFor(warmest.minutes)];
}

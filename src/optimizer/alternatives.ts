import { candidateOf, cheapestLasting, compareCandidates, costOf, leastCost, type Candidate } from "./candidate";
import type { Design } from "./designs";
import type { Optimum } from "./optimize";
import { prove } from "./proof";
import { runToEnd, type Steps } from "./steps";

/** Scores closer than this are a near-tie: with the paper's weights and bounds, about 60 a year in cost. */
const NEAR_TIE = 0.005;

const ALTERNATIVES_LISTED = 5;

/** Every design that fits, each at its own best temperature and autonomy. The optimum comes first. */
export function* rankDesigns({ study, designs, best }: Optimum): Steps<Candidate[]> {
  const others: Candidate[] = [];
  for (const design of designs) {
    const proof = design === best.design ? undefined : yield* prove(study, [design]);
    if (proof) others.push(proof.best);
    yield;
  }
  return [best, ...others.sort(compareCandidates)];
}

/**
 * The best design of each other bank and mode, and the optimum's best other cell count. So cell counts do not fill the
 * list.
 */
export function distinctAlternatives(ranked: readonly Candidate[]): Candidate[] {
  const listed: Candidate[] = [];
  for (const candidate of ranked.slice(1)) {
    if (listed.length === ALTERNATIVES_LISTED) break;
    if (!listed.some(({ design }) => sameButForCount(design, candidate.design))) listed.push(candidate);
  }
  return listed;
}

function sameButForCount(a: Design, b: Design): boolean {
  return a.bank === b.bank && a.mode === b.mode;
}

export function isNearTie(candidate: Candidate, { best }: Optimum): boolean {
  return candidate.score - best.score < NEAR_TIE;
}

/** The best candidate with another bank or mode, if it scores within `NEAR_TIE` of the optimum. */
export function nearTie({ study, designs, best }: Optimum): Candidate | undefined {
  const rivals = designs.filter((design) => !sameButForCount(design, best.design));
  const threshold = candidateOf(study, best.design, best.celsius, best.minutes);
  threshold.score += NEAR_TIE;
  const runnerUp = runToEnd(prove(study, rivals, threshold))?.best;
  return runnerUp === threshold ? undefined : runnerUp;
}

/**
 * The Pareto front, sorted by cost: the candidates that no other design, at any temperature, beats on cost, autonomy,
 * reliability and airflow.
 */
export function* unbeaten({ study }: Optimum, ranked: readonly Candidate[]): Steps<Candidate[]> {
  function beats(rival: Design, candidate: Candidate): boolean {
    const { design } = candidate;
    if (rival === design || rival.reliability < design.reliability || rival.airflowM3h > design.airflowM3h)
      return false;
    if (leastCost(rival, 0) > costOf(candidate)) return false;
    const celsius = cheapestLasting(study, rival, candidate.minutes);
    if (celsius === undefined) return false;
    const saving = costOf(candidate) - costOf(candidateOf(study, rival, celsius, candidate.minutes));
    const betterElsewhere = rival.reliability > design.reliability || rival.airflowM3h < design.airflowM3h;
    return saving > 0 || (saving === 0 && betterElsewhere);
  }

  // Cheap designs come first. Most of the rest lose to a design that is already on the front, so the front is tried
  // first.
  const byCost = [...ranked].sort((a, b) => costOf(a) - costOf(b));
  const front: Candidate[] = [];
  for (const candidate of byCost) {
    const beatenBy = (rivals: readonly Candidate[]): boolean => rivals.some(({ design }) => beats(design, candidate));
    if (!beatenBy(front) && !beatenBy(byCost)) front.push(candidate);
    yield;
  }
  return front;
}

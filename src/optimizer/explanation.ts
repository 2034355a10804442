import { distinctAlternatives, rankDesigns, unbeaten } from "./alternatives";
import type { Candidate } from "./candidate";
import type { Optimum } from "./optimize";
import { sensitivityOf, type Sensitivity } from "./sensitivity";
import type { Steps } from "./steps";

/** Why the optimum is this one. */
export interface Explanation {
  alternatives: Candidate[];
  unbeaten: Candidate[];
  sensitivity: Sensitivity;
}

export function* explain(optimum: Optimum): Steps<Explanation> {
  const ranked = yield* rankDesigns(optimum);
  return {
    alternatives: distinctAlternatives(ranked),
    unbeaten: yield* unbeaten(optimum, ranked),
    sensitivity: yield* sensitivityOf(optimum),
  };
}

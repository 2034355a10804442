import { longestAt, peakNeedAh, type Candidate } from "./candidate";
import { allDesigns, type Design } from "./designs";
import { withinLimits } from "./limits";
import { prove } from "./proof";
import { searchByEvolution } from "./search";
import type { Steps } from "./steps";
import type { Study } from "./study";

/** The best candidate of each generation, from the first population on; undefined where none fitted. */
export type History = readonly (Candidate | undefined)[];

export interface Optimum {
  study: Study;
  /** The designs that meet the hard limits. */
  designs: readonly Design[];
  best: Candidate;
  /** Proved: no candidate scores below this. */
  lowerBound: number;
  history: History;
}

/** Nothing fits. This design comes nearest, at the shortest autonomy and in the warmest room. */
export interface Shortfall {
  nearest: Design;
  neededAh: number;
  /** The designs that are large enough, but break a hard limit. */
  barred: Design[];
}

/** Differential evolution, as in the paper, and then the proof. Reports the history so far as it goes. */
export function* optimize(study: Study): Steps<Optimum | Shortfall, History | void> {
  const all = yield* allDesigns(study);
  const designs = withinLimits(study, all);
  if (designs.length === 0) return shortfallOf(study, all);
  const history: (Candidate | undefined)[] = [];
  for (const candidate of searchByEvolution(study, all)) {
    history.push(candidate);
    yield history;
  }
  const found = history[history.length - 1];
  const proof = yield* prove(study, designs, found && longestAt(study, found.design, found.celsius));
  return proof ? { study, designs, history, ...proof } : shortfallOf(study, all);
}

function shortfallOf(study: Study, designs: readonly Design[]): Shortfall {
  const needs = designs.map((nearest) => ({
    nearest,
    neededAh: peakNeedAh(study, nearest, study.warmestCelsius, study.autonomyMinutes.min),
  }));
  const shareMet = ({ nearest, neededAh }: (typeof needs)[number]): number => nearest.bank.capacityAh / neededAh;
  return {
    ...needs.reduce((a, b) => (shareMet(b) > shareMet(a) ? b : a)),
    barred: designs.filter((design) => longestAt(study, design, study.warmestCelsius)),
  };
}

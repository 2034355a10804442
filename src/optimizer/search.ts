import { hvacCost } from "../operation/hvac";
import { MAINTENANCE_MODES } from "../operation/maintenance";
import { covers } from "../sizing/sections";
import { candidateOf, peakNeedAh, scoreOf, type Candidate } from "./candidate";
import type { Design, DesignSpace } from "./designs";
import { evolve, seededRandom } from "./differential-evolution";
import type { Study } from "./study";

/** The paper's search. Yields each generation's best candidate, or undefined while no member is large enough. */
export function* searchByEvolution(study: Study, space: DesignSpace): Generator<Candidate | undefined, void, void> {
  // The paper's p1 … p5: temperature, mode, cell, cell count, autonomy. The middle three are rounded to an index.
  const bounds = [
    { min: study.coldestCelsius, max: study.warmestCelsius },
    { min: 0, max: MAINTENANCE_MODES.length - 1 },
    { min: 0, max: space.length - 1 },
    { min: 0, max: study.counts.length - 1 },
    study.autonomyMinutes,
  ];
  const designOf = (p: readonly number[], bank: number): Design => space[bank][Math.round(p[3])][Math.round(p[1])];
  const needOf = (p: readonly number[], design: Design): number => peakNeedAh(study, design, p[0], p[4]);
  const largestOf = (p: readonly number[]): Design => designOf(p, space.length - 1);

  /** The paper's repair rule: a cell that is too small gives way to the largest, which may be too small as well. */
  function repaired(p: readonly number[]): Design | undefined {
    const asked = designOf(p, Math.round(p[2]));
    if (covers(asked.bank.capacityAh, needOf(p, asked))) return asked;
    const largest = largestOf(p);
    return covers(largest.bank.capacityAh, needOf(p, largest)) ? largest : undefined;
  }

  // A design that is too small ranks behind every feasible one, and among its kind by how much it needs.
  const worstFeasible = scoreCeiling(study, space);
  function costOf(p: readonly number[]): number {
    const design = repaired(p);
    if (!design) return worstFeasible + needOf(p, largestOf(p));
    return scoreOf(study, design, hvacCost(study.room, p[0]), p[4]);
  }

  for (const { vector } of evolve(costOf, bounds, study.search, seededRandom(study.search.seed))) {
    const design = repaired(vector);
    yield design && candidateOf(study, design, vector[0], vector[4]);
  }
}

function scoreCeiling(study: Study, space: DesignSpace): number {
  const dearestRoom = Math.max(hvacCost(study.room, study.coldestCelsius), hvacCost(study.room, study.warmestCelsius));
  let ceiling = -Infinity;
  for (const design of space.flat(2)) {
    ceiling = Math.max(ceiling, scoreOf(study, design, dearestRoom, study.autonomyMinutes.min));
  }
  return ceiling;
}

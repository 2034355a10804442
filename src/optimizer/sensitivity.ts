import type { Candidate } from "./candidate";
import type { Optimum } from "./optimize";
import { prove, TARGET_GAP } from "./proof";
import type { Steps } from "./steps";
import type { Four, Study } from "./study";

/** How far one input can move, all else held, before another cell, count or mode wins. */
export interface Limit {
  value: number;
  /** Who wins beyond it. Absent if the choice holds to the end of the range, or if nothing fits beyond. */
  successor?: Candidate;
}

export interface Sensitivity {
  /** A factor on every load. */
  load: Limit;
  /** Empty if the goal is the cheapest. */
  weights: { lowest: Limit; highest: Limit }[];
}

export const MAX_LOAD_FACTOR = 4;

/** A scan in this many strides finds the first change; bisection then places it. */
const STRIDES = 24;
const BISECTIONS = 12;

export function* sensitivityOf(optimum: Optimum): Steps<Sensitivity> {
  const { study } = optimum;
  // The need is proportional to the load, so a larger load is the same as a larger aging factor.
  const withLoad = (factor: number): Study => ({ ...study, agingFactor: study.agingFactor * factor });
  const load = yield* limitOf(optimum, withLoad, 1, MAX_LOAD_FACTOR);

  const weights: Sensitivity["weights"] = [];
  if (study.goal === "cheapest") return { load, weights };
  for (const [index, weight] of study.weights.entries()) {
    const withWeight = (value: number): Study => ({ ...study, weights: replaceWeight(study.weights, index, value) });
    weights.push({
      lowest: yield* limitOf(optimum, withWeight, weight, 0),
      highest: yield* limitOf(optimum, withWeight, weight, weightCeiling(study.weights)),
    });
  }
  return { load, weights };
}

export function replaceWeight(weights: Four, index: number, value: number): Four {
  const [f1, f2, f3, f4] = weights.map((weight, at) => (at === index ? value : weight));
  return [f1, f2, f3, f4];
}

/** Weights are explored from 0 to this. */
export function weightCeiling(weights: readonly number[]): number {
  return Math.max(1, ...weights);
}

function* limitOf(
  { designs, best }: Optimum,
  studyAt: (value: number) => Study,
  from: number,
  to: number,
): Steps<Limit> {
  /** Undefined while the choice holds. */
  function* changeAt(value: number): Steps<Limit | undefined> {
    const study = studyAt(value);
    const own = yield* prove(study, [best.design]);
    const winner = yield* prove(study, designs, own?.best);
    yield;
    return own && winner && own.best.score - winner.best.score <= TARGET_GAP
      ? undefined
      : { value, successor: winner?.best };
  }

  let holds = from;
  for (let stride = 1; stride <= STRIDES; stride++) {
    // Strides grow, so that changes near the present value are not stepped over.
    const value = from + (to - from) * (stride / STRIDES) ** 2;
    let change = yield* changeAt(value);
    if (!change) {
      holds = value;
      continue;
    }
    for (let i = 0; i < BISECTIONS; i++) {
      const middle: number = (holds + change.value) / 2;
      const nearer: Limit | undefined = yield* changeAt(middle);
      if (nearer) change = nearer;
      else holds = middle;
    }
    return { value: holds, successor: change.successor };
  }
  return { value: to };
}

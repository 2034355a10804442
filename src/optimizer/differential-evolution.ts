import { uniformFloat32 } from "pure-rand/distribution/uniformFloat32";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { clamp } from "../sizing/numeric";

export interface EvolutionSettings {
  /** NP, at least 4. */
  populationSize: number;
  /** F. */
  differenceFactor: number;
  /** CR. */
  crossover: number;
  maxGenerations: number;
  /** Stop when the population's best and worst costs differ by less. */
  epsilon: number;
  seed: number;
}

export interface Bound {
  min: number;
  max: number;
}

export interface Member {
  vector: readonly number[];
  cost: number;
}

/** Uniform in [0, 1). */
export function seededRandom(seed: number): () => number {
  const generator = xoroshiro128plus(seed);
  generator.jump(); // Small seeds start in nearly the same state.
  return () => uniformFloat32(generator);
}

/**
 * Minimises by DE/rand/1/bin (Storn and Price), clipped at the bounds. Yields the best member of the first
 * population and then of each generation.
 */
export function* evolve(
  costOf: (vector: readonly number[]) => number,
  bounds: readonly Bound[],
  settings: EvolutionSettings,
  random: () => number,
): Generator<Member, void, void> {
  const { populationSize, differenceFactor, crossover } = settings;
  const pick = (count: number): number => Math.floor(random() * count);
  let population: Member[] = Array.from({ length: populationSize }, () => {
    const vector = bounds.map(({ min, max }) => min + random() * (max - min));
    return { vector, cost: costOf(vector) };
  });

  function pickOtherThan(first: number, second: number, third: number): number {
    for (;;) {
      const index = pick(populationSize);
      if (index !== first && index !== second && index !== third) return index;
    }
  }

  function challenge(target: Member, index: number): Member {
    const base = pickOtherThan(index, index, index);
    const plus = pickOtherThan(index, base, base);
    const minus = pickOtherThan(index, base, plus);
    const alwaysCrossed = pick(bounds.length);
    const vector = target.vector.slice();
    for (let axis = 0; axis < bounds.length; axis++) {
      if (axis !== alwaysCrossed && random() >= crossover) continue;
      const difference = population[plus].vector[axis] - population[minus].vector[axis];
      vector[axis] = clamp(
        population[base].vector[axis] + differenceFactor * difference,
        bounds[axis].min,
        bounds[axis].max,
      );
    }
    const cost = costOf(vector);
    return cost <= target.cost ? { vector, cost } : target;
  }

  for (let generation = 0; ; generation++) {
    const best = population.reduce((a, b) => (b.cost < a.cost ? b : a));
    yield best;
    const converged = population.every((member) => member.cost - best.cost < settings.epsilon);
    if (converged || generation === settings.maxGenerations) return;
    population = population.map(challenge);
  }
}

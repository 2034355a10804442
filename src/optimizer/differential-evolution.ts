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
  /** Stop when the population's best and worst costs differ by less than this. */
  epsilon: number;
  seed: number;
}

export interface Bound {
  min: number;
  max: number;
}

export type Vector = ArrayLike<number>;

export interface Problem {
  /** Any cost above `toBeat` loses, so the function may return Infinity in its place. */
  costOf(vector: Vector, toBeat: number): number;
}

export interface Member {
  vector: Vector;
  cost: number;
}

/** Fills the array with numbers that are uniform in [0, 1). */
export type Random = (draws: Float64Array) => void;

/** A draw takes 24 bits, as pure-rand's `uniformFloat32` does. Calling that would allocate each number. */
const DRAW_STEPS = 2 ** 24;

export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  generator.jump(); // Small seeds start in nearly the same state.
  return (draws) => {
    for (let i = 0; i < draws.length; i++) draws[i] = (generator.next() & (DRAW_STEPS - 1)) / DRAW_STEPS;
  };
}

/**
 * A trial draws one random number for each axis, one for each of its three donors, and one for the axis that always
 * crosses.
 */
const DONORS = 3;

/**
 * Minimises by DE/rand/1/bin (Storn and Price), clipped at the bounds. Yields the best member of the first
 * population and then of each generation.
 */
export function* evolve(
  problem: Problem,
  bounds: readonly Bound[],
  settings: EvolutionSettings,
  random: Random,
): Generator<Member, void, void> {
  const population = new Population(problem, bounds, settings, random);
  for (let generation = 0; ; generation++) {
    const { best, spread } = population.survey();
    yield best;
    if (spread < settings.epsilon || generation === settings.maxGenerations) return;
    population.advance();
  }
}

/** The members' vectors lie end to end in one array, so that a generation allocates nothing. */
class Population {
  private readonly lowest: Float64Array;
  private readonly highest: Float64Array;
  private readonly vectors: Float64Array;
  private readonly parents: Float64Array;
  private readonly costs: Float64Array;
  private readonly trial: Float64Array;
  private readonly draws: Float64Array;
  /** The distances from a member to each other one, in shuffled order. */
  private readonly distances: Int32Array;

  constructor(
    private readonly problem: Problem,
    bounds: readonly Bound[],
    private readonly settings: EvolutionSettings,
    private readonly random: Random,
  ) {
    this.lowest = new Float64Array(bounds.map(({ min }) => min));
    this.highest = new Float64Array(bounds.map(({ max }) => max));
    this.trial = new Float64Array(bounds.length);
    this.costs = new Float64Array(settings.populationSize).fill(Infinity);
    this.vectors = new Float64Array(settings.populationSize * bounds.length);
    this.parents = this.vectors.slice();
    this.draws = new Float64Array(bounds.length + DONORS + 1);
    this.distances = new Int32Array(settings.populationSize - 1).map((_, index) => index + 1);
    for (let member = 0; member < settings.populationSize; member++) {
      random(this.trial);
      bounds.forEach(({ min, max }, axis) => (this.trial[axis] = min + this.trial[axis] * (max - min)));
      this.select(member);
    }
  }

  /** The best member, and how much worse the worst is. */
  survey(): { best: Member; spread: number } {
    const { costs, vectors, trial } = this;
    let best = 0;
    let worstCost = costs[0];
    for (let member = 1; member < costs.length; member++) {
      if (costs[member] < costs[best]) best = member;
      if (costs[member] > worstCost) worstCost = costs[member];
    }
    const vector = vectors.slice(best * trial.length, (best + 1) * trial.length);
    return { best: { vector, cost: costs[best] }, spread: worstCost - costs[best] };
  }

  /** Each member competes with a trial that is bred from the previous generation. */
  advance(): void {
    this.parents.set(this.vectors);
    for (let member = 0; member < this.costs.length; member++) {
      this.breed(member);
      this.select(member);
    }
  }

  private breed(target: number): void {
    const { parents, trial, lowest, highest, draws } = this;
    const { differenceFactor, crossover } = this.settings;
    const axes = trial.length;
    this.random(draws);
    const base = this.donor(target, 0);
    const plus = this.donor(target, 1);
    const minus = this.donor(target, 2);
    const alwaysCrossed = (draws[DONORS] * axes) | 0;
    for (let axis = 0; axis < axes; axis++) {
      // 1 or 0, used as a factor: a branch on a random number would defeat the processor's prediction.
      const crosses = Number(draws[DONORS + 1 + axis] < crossover) | Number(axis === alwaysCrossed);
      const origin = parents[(target + crosses * (base - target)) * axes + axis];
      const difference = parents[plus * axes + axis] - parents[minus * axes + axis];
      trial[axis] = clamp(origin + crosses * differenceFactor * difference, lowest[axis], highest[axis]);
    }
  }

  private select(member: number): void {
    const { trial, vectors, costs } = this;
    const cost = this.problem.costOf(trial, costs[member]);
    if (cost > costs[member]) return;
    costs[member] = cost;
    for (let axis = 0; axis < trial.length; axis++) vectors[member * trial.length + axis] = trial[axis];
  }

  /** One step of a Fisher–Yates shuffle, so that a trial's donors differ from each other and from its target. */
  private donor(target: number, turn: number): number {
    const { distances, draws, costs } = this;
    const drawn = turn + ((draws[turn] * (distances.length - turn)) | 0);
    const distance = distances[drawn];
    distances[drawn] = distances[turn];
    distances[turn] = distance;
    const member = target + distance;
    return member - costs.length * Number(member >= costs.length);
  }
}

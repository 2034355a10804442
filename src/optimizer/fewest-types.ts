import { smallest, sum } from "../sizing/numeric";
import type { Steps } from "./steps";

// Finds the cheapest set of at most p types exactly: the p-median problem. It uses branch and bound. The Lagrangian
// bound relaxes the rule that each buyer takes exactly one type (Beasley, Eur. J. Oper. Res. 21 (1985) 270).

/**
 * Costs by buyer and then by type. Infinity if the type does not suit the buyer. At least one type suits each buyer.
 */
export type Costs = readonly (readonly number[])[];

export interface TypeSet {
  count: number;
  /** Ascending. */
  types: number[];
  cost: number;
}

const [ROOT_ROUNDS, NODE_ROUNDS, ROUNDS_TO_HALVE] = [300, 40, 12];
const MOMENTUM = 0.7;
/** Sets that differ by less than this share of the cost are equal. */
const ROUNDING = 1e-11;

/**
 * The cheapest set for each count, from the fewest types that serve every buyer until more types save nothing. Yields
 * the count that it is working on.
 */
export function* fewestTypes(costs: Costs): Steps<TypeSet[], number> {
  if (costs.length === 0) return [];
  const merged = mergedBuyers(costs);
  const useful = undominatedTypes(merged);
  const tolerance = ROUNDING * sum(merged.map(smallest));
  const buyers = merged.map((row) =>
    buyerOf(
      useful.map((type) => row[type]),
      tolerance,
    ),
  );
  const problem = { buyers, typeCount: useful.length, tolerance };
  const sets: TypeSet[] = [];
  let best: number[] = [];
  for (let count = 1; regretOf(problem, best) > tolerance; count++) {
    best = yield* cheapestSet(problem, count, yield* goodSet(problem, best));
    const types = best.map((type) => useful[type]).sort((a, b) => a - b);
    const cost = sum(costs.map((row) => smallest(types.map((type) => row[type]))));
    if (cost < Infinity) sets.push({ count, types, cost });
  }
  return sets;
}

/** The types that serve a buyer, cheapest first. A type's regret is how much more it costs than the cheapest. */
interface Buyer {
  types: Int32Array;
  regrets: Float64Array;
  /** The buyer's greatest regret. It is always above 0. */
  spread: number;
}

interface Problem {
  buyers: Buyer[];
  typeCount: number;
  tolerance: number;
}

function servingInOrder(row: readonly number[]): number[] {
  return row.flatMap((cost, type) => (cost < Infinity ? [type] : [])).sort((a, b) => row[a] - row[b]);
}

function buyerOf(row: readonly number[], tolerance: number): Buyer {
  const types = Int32Array.from(servingInOrder(row));
  const regrets = Float64Array.from(types, (type) => row[type] - row[types[0]]);
  return { types, regrets, spread: Math.max(tolerance, regrets[regrets.length - 1]) };
}

function flagsOf({ typeCount }: Problem, set: readonly number[]): Uint8Array {
  const flags = new Uint8Array(typeCount);
  for (const type of set) flags[type] = 1;
  return flags;
}

/** Infinity if the set does not serve every buyer. */
function regretOf(problem: Problem, set: readonly number[]): number {
  const isIn = flagsOf(problem, set);
  let total = 0;
  for (const { types, regrets } of problem.buyers) {
    let place = 0;
    while (place < types.length && !isIn[types[place]]) place++;
    if (place === types.length) return Infinity;
    total += regrets[place];
  }
  return total;
}

/** A good first set for pruning: `smaller` plus the best type, improved by exchanging one type at a time. */
function* goodSet(problem: Problem, smaller: readonly number[]): Steps<number[], number> {
  const withBestType = (set: readonly number[]): { set: number[]; regret: number } =>
    Array.from({ length: problem.typeCount }, (_, type) => [...set, type])
      .map((each) => ({ set: each, regret: regretOf(problem, each) }))
      .reduce((a, b) => (b.regret < a.regret ? b : a));
  let best = withBestType(smaller);
  for (let unchanged = 0; unchanged < smaller.length; unchanged++) {
    yield smaller.length + 1;
    const next = withBestType(best.set.slice(1));
    if (next.regret < best.regret - problem.tolerance) unchanged = -1;
    best = next;
  }
  return best.set;
}

/**
 * Buyers who rank the types in the same order choose the same type from any set. So they are merged, and their costs
 * added.
 */
function mergedBuyers(costs: Costs): number[][] {
  const byOrder = new Map<string, number[]>();
  for (const row of costs) {
    const order = servingInOrder(row).join();
    byOrder.set(order, byOrder.get(order)?.map((cost, type) => cost + row[type]) ?? [...row]);
  }
  return [...byOrder.values()];
}

/** Drops each type for which another type is at least as cheap for every buyer. Among equal types, the first stays. */
function undominatedTypes(costs: Costs): number[] {
  const types = costs[0].map((_, type) => type);
  const isAsGood = (a: number, b: number): boolean => costs.every((row) => row[a] <= row[b]);
  return types.filter((type) =>
    types.every((other) => other === type || !isAsGood(other, type) || (type < other && isAsGood(type, other))),
  );
}

interface Node {
  taken: number[];
  free: number[];
  /** The multiplier of each buyer. */
  prices: Float64Array;
}

/** Returns `start` if no set of this count serves every buyer. */
function* cheapestSet(problem: Problem, count: number, start: number[]): Steps<number[], number> {
  const { buyers, typeCount, tolerance } = problem;
  const aboveAnySet = 2 * sum(buyers.map(({ spread }) => spread)) + 2 * tolerance;
  let [best, bestRegret] = [start, Math.min(regretOf(problem, start), aboveAnySet)];
  function consider(types: number[]): void {
    const regret = regretOf(problem, types);
    if (regret < bestRegret) [best, bestRegret] = [types, regret];
  }
  const isHopeless = (bound: number): boolean => bound >= bestRegret - tolerance;

  const all = Array.from({ length: typeCount }, (_, type) => type);
  const nodes: Node[] = [{ taken: [], free: all, prices: new Float64Array(buyers.length) }];
  for (let rounds = ROOT_ROUNDS; nodes.length > 0; rounds = NODE_ROUNDS) {
    yield count;
    const node = nodes.pop()!;
    const { taken, free } = node;
    const wanted = count - taken.length;
    if (wanted === 0 || free.length <= wanted) {
      consider(wanted === 0 ? taken : [...taken, ...free]);
      continue;
    }
    if (isHopeless(regretOf(problem, [...taken, ...free]))) continue;

    let now = relaxed(problem, node, wanted);
    let tightest = now;
    const direction = new Float64Array(buyers.length);
    for (let [round, step, idle] = [0, 1, 0]; round < rounds && !isHopeless(tightest.bound); round++) {
      consider(now.chosen);
      const prices = movedPrices(problem, now, direction, step * (bestRegret - now.bound));
      if (!prices) break;
      now = relaxed(problem, { taken, free, prices }, wanted);
      if (now.bound > tightest.bound) [tightest, idle] = [now, 0];
      else if (++idle === ROUNDS_TO_HALVE) [step, idle] = [step / 2, 0];
    }
    const { bound, prices, ranked } = tightest;
    if (isHopeless(bound)) continue;
    // The bound also gives the cost of adding a type that is left out, or of dropping a chosen type.
    const [lastIn, firstOut] = [ranked[wanted - 1].gain, ranked[wanted].gain];
    const sure = ranked.slice(0, wanted).filter(({ gain }) => isHopeless(bound + gain - firstOut));
    const open = ranked.slice(sure.length).filter(({ gain }) => !isHopeless(bound + lastIn - gain));
    const [kept, [first, ...others]] = [[...taken, ...sure.map(({ type }) => type)], open.map(({ type }) => type)];
    if (kept.length === count) consider(kept);
    else nodes.push({ taken: kept, free: others, prices }, { taken: [...kept, first], free: others, prices });
  }
  return best;
}

interface Relaxed {
  /** No set of this node has less regret. */
  bound: number;
  prices: Float64Array;
  chosen: number[];
  /** The free types, the greatest gain first. */
  ranked: { type: number; gain: number }[];
}

function relaxed({ buyers, typeCount }: Problem, { taken, free, prices }: Node, wanted: number): Relaxed {
  const gains = new Float64Array(typeCount);
  let paid = 0;
  buyers.forEach(({ types, regrets }, buyer) => {
    const price = prices[buyer];
    paid += price;
    for (let place = 0; place < types.length && regrets[place] < price; place++)
      gains[types[place]] += price - regrets[place];
  });
  const ranked = free.map((type) => ({ type, gain: gains[type] })).sort((a, b) => b.gain - a.gain);
  const chosen = [...taken, ...ranked.slice(0, wanted).map(({ type }) => type)];
  return { bound: paid - sum(chosen.map((type) => gains[type])), prices, ranked, chosen };
}

/**
 * One step of the subgradient method. A buyer that takes no type pays more, and one that takes several pays less.
 * `direction` remembers the earlier steps, which damps the zigzag. Undefined if there is no way to move.
 */
function movedPrices(
  problem: Problem,
  { prices, chosen }: Relaxed,
  direction: Float64Array,
  gap: number,
): Float64Array | undefined {
  const isIn = flagsOf(problem, chosen);
  let length = 0;
  problem.buyers.forEach(({ types, regrets, spread }, buyer) => {
    let lacking = 1;
    for (let place = 0; place < types.length && regrets[place] < prices[buyer]; place++) lacking -= isIn[types[place]];
    direction[buyer] = lacking + MOMENTUM * direction[buyer];
    length += direction[buyer] ** 2 * spread;
  });
  if (length === 0) return undefined;
  return prices.map((price, buyer) =>
    Math.max(0, price + (gap / length) * direction[buyer] * problem.buyers[buyer].spread),
  );
}

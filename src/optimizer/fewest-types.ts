import { smallest, sum } from "../sizing/numeric";
import type { Steps } from "./steps";

// The cheapest set of at most so many types, exactly: the p-median problem. Branch and bound, with the Lagrangian bound
// that frees each buyer from taking exactly one type (Beasley, Eur. J. Oper. Res. 21 (1985) 270).

/** By buyer and then by type. Infinity where the type does not serve. Every buyer has one that does. */
export type Costs = readonly (readonly number[])[];

export interface TypeSet {
  count: number;
  /** Ascending. */
  types: number[];
  cost: number;
}

const [ROOT_ROUNDS, NODE_ROUNDS, ROUNDS_TO_HALVE] = [300, 40, 12];
/** Sets that differ by less than this share of the cost are equal. */
const ROUNDING = 1e-11;

/** From the fewest types that serve every buyer, to the count from which more save nothing. Reports the count in work. */
export function* fewestTypes(costs: Costs): Steps<TypeSet[], number> {
  if (costs.length === 0) return [];
  const merged = mergedBuyers(costs);
  const useful = undominatedTypes(merged);
  const leastCosts = merged.map(smallest);
  const regrets = merged.map((row, buyer) => useful.map((type) => row[type] - leastCosts[buyer]));
  const tolerance = ROUNDING * sum(leastCosts);
  const sets: TypeSet[] = [];
  let best: number[] = [];
  for (let count = 1; costOf(regrets, best) > tolerance; count++) {
    const grown = useful.map((_, type) => [...best, type]);
    const start = grown.reduce((a, b) => (costOf(regrets, b) < costOf(regrets, a) ? b : a));
    best = yield* cheapestSet(regrets, count, start, tolerance);
    const types = best.map((type) => useful[type]).sort((a, b) => a - b);
    if (costOf(regrets, best) < Infinity) sets.push({ count, types, cost: costOf(costs, types) });
  }
  return sets;
}

function costOf(costs: Costs, types: readonly number[]): number {
  let total = 0;
  for (const row of costs) total += types.reduce((least, type) => Math.min(least, row[type]), Infinity);
  return total;
}

/** Buyers who put the types in the same order take the same one from any set, so their costs add. */
function mergedBuyers(costs: Costs): number[][] {
  const byOrder = new Map<string, number[]>();
  for (const row of costs) {
    const serving = row.flatMap((cost, type) => (cost < Infinity ? [type] : []));
    const order = serving.sort((a, b) => row[a] - row[b]).join();
    byOrder.set(order, byOrder.get(order)?.map((cost, type) => cost + row[type]) ?? [...row]);
  }
  return [...byOrder.values()];
}

/** Of equal types, the first stays. */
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
  prices: number[];
}

/** `start` if no set of this count serves every buyer. */
function* cheapestSet(costs: Costs, count: number, start: number[], tolerance: number): Steps<number[], number> {
  const spreads = costs.map((row) => Math.max(tolerance, ...row.filter(Number.isFinite)));
  let [best, bestCost] = [start, Math.min(costOf(costs, start), 2 * sum(spreads) + 2 * tolerance)];
  function consider(types: number[]): void {
    const cost = costOf(costs, types);
    if (cost < bestCost) [best, bestCost] = [types, cost];
  }
  const isHopeless = (bound: number): boolean => bound >= bestCost - tolerance;

  const nodes: Node[] = [{ taken: [], free: costs[0].map((_, type) => type), prices: costs.map(() => 0) }];
  for (let rounds = ROOT_ROUNDS; nodes.length > 0; rounds = NODE_ROUNDS) {
    yield count;
    const node = nodes.pop()!;
    const { taken, free } = node;
    const wanted = count - taken.length;
    if (wanted === 0 || free.length <= wanted) {
      consider(wanted === 0 ? taken : [...taken, ...free]);
      continue;
    }
    if (isHopeless(costOf(costs, [...taken, ...free]))) continue;

    let now = relaxed(costs, node, wanted);
    let tightest = now;
    for (let [round, step, idle] = [0, 1.5, 0]; round < rounds && !isHopeless(tightest.bound); round++) {
      const { chosen, bound, prices } = now;
      consider(chosen);
      const lacking = costs.map((row, buyer) => chosen.reduce((left, type) => left - +(row[type] < prices[buyer]), 1));
      const length = sum(lacking.map((each, buyer) => each * each * spreads[buyer]));
      if (length === 0) break;
      const move = (step * (bestCost - bound)) / length;
      const moved = prices.map((price, buyer) => Math.max(0, price + move * lacking[buyer] * spreads[buyer]));
      now = relaxed(costs, { taken, free, prices: moved }, wanted);
      if (now.bound > tightest.bound) [tightest, idle] = [now, 0];
      else if (++idle === ROUNDS_TO_HALVE) [step, idle] = [step / 2, 0];
    }
    const { bound, prices, ranked } = tightest;
    if (isHopeless(bound)) continue;
    // A type is dropped if the bound with it in place of the last chosen is hopeless.
    const [first, ...others] = ranked
      .filter(({ gain }, place) => place < wanted || !isHopeless(bound + ranked[wanted - 1].gain - gain))
      .map(({ type }) => type);
    nodes.push({ taken, free: others, prices }, { taken: [...taken, first], free: others, prices });
  }
  return best;
}

interface Relaxed {
  /** No set of this node costs less. */
  bound: number;
  prices: number[];
  chosen: number[];
  /** The free types, the greatest gain first. */
  ranked: { type: number; gain: number }[];
}

function relaxed(costs: Costs, { taken, free, prices }: Node, wanted: number): Relaxed {
  function gainOf(type: number): number {
    let gain = 0;
    for (let buyer = 0; buyer < costs.length; buyer++) gain += Math.max(0, prices[buyer] - costs[buyer][type]);
    return gain;
  }
  const ranked = free.map((type) => ({ type, gain: gainOf(type) })).sort((a, b) => b.gain - a.gain);
  const top = ranked.slice(0, wanted);
  const bound = sum(prices) - sum(taken.map(gainOf)) - sum(top.map(({ gain }) => gain));
  return { bound, prices, ranked, chosen: [...taken, ...top.map(({ type }) => type)] };
}

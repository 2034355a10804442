import { largest, sum } from "../sizing/numeric";
import type { Steps } from "./steps";

// Keeps each year within its limit by buying early, with the least sum of price × years early. That is a bin packing.
// From the last year to the first, a beam search tries which purchases to pass on to the year before.
// Years count from 0, and prices and limits are in the money of year 0.

export interface Purchase {
  price: number;
  due: number;
}

export interface Levelled {
  /** The year of each purchase. It is never later than the year due. */
  years: number[];
  /** False if a limit is exceeded and the search stopped before it proved that every plan exceeds a limit. */
  isCertain: boolean;
  /** Set if a limit is exceeded. The limits can be kept if they are all multiplied by this factor. */
  neededFactor?: number;
}

/** A sum may exceed its limit by this share, to allow for floating-point error. */
export const LIMIT_ROUNDING = 1e-11;

/** How many sets of purchases to try for each year. For a small plan, this is enough for a complete search. */
function effortFor(purchases: number): number {
  return Math.max(50_000, Math.min(2e8 / purchases ** 2, 4e6));
}
const TRIES_FOR_EACH_STATE = 2000;

/**
 * If no plan keeps all limits, each year exceeds its limit by as little as possible, starting with the earliest. Yields
 * the year that it is working on.
 */
export function* levelled(given: readonly Purchase[], limits: readonly number[]): Steps<Levelled, number> {
  // The search needs the most expensive purchase first. In a tie, the most urgent is bought early first.
  const order = given.map((_, index) => index);
  order.sort((a, b) => given[b].price - given[a].price || given[a].due - given[b].due);
  const purchases = order.map((index) => given[index]);
  const effort = effortFor(purchases.length);
  const within = yield* search(purchases, limits, effort);
  const planned = within.years ?? (yield* leastOverrun(purchases, limits, effort));
  const years: number[] = [];
  order.forEach((index, place) => (years[index] = planned[place]));
  if (within.years) return { years, isCertain: true };
  return { years, isCertain: within.isComplete, neededFactor: yield* leastFactor(purchases, limits, effort) };
}

/**
 * The least factor on all limits that allows a plan. Found by bisection, starting from the plan that buys nothing
 * early.
 */
function* leastFactor(purchases: Purchase[], limits: readonly number[], effort: number): Steps<number, number> {
  const factorOf = (years: readonly number[]): number =>
    largest(limits.map((limit, year) => spentIn(year, purchases, years) / limit));
  let [tooLow, enough] = [1, factorOf(purchases.map(({ due }) => due))];
  while (enough - tooLow > enough * toleranceFor(purchases)) {
    const tried = (tooLow + enough) / 2;
    const { years } = yield* search(
      purchases,
      limits.map((limit) => limit * tried),
      effort / 8,
    );
    if (years) enough = factorOf(years);
    else tooLow = tried;
  }
  return enough;
}

function spentIn(year: number, purchases: readonly Purchase[], years: readonly number[]): number {
  return sum(purchases.map(({ price }, index) => (years[index] === year ? price : 0)));
}

/** The tolerance of a bisection, as a share of a limit. */
function toleranceFor({ length }: readonly Purchase[]): number {
  return 1e-7 * length;
}

/** Raises the limit of each year in turn, by bisection, until all that is due by then has a place. */
function* leastOverrun(purchases: Purchase[], limits: readonly number[], effort: number): Steps<number[], number> {
  const raised: number[] = [];
  let years = purchases.map(({ due }) => due);
  for (const [year, limit] of limits.entries()) {
    const spent = (): number => spentIn(year, purchases, years);
    const tolerance = limit * toleranceFor(purchases);
    let [tooLow, tried] = [limit, limit];
    while (spent() > tried) {
      const found = yield* search(purchases, [...raised, tried], effort / 8);
      if (found.years) years = found.years;
      else tooLow = tried;
      tried = spent() - tooLow > tolerance ? (spent() + tooLow) / 2 : Infinity;
    }
    raised.push(Math.max(limit, spent()));
  }
  return (yield* search(purchases, raised, effort)).years ?? years;
}

/** A linked list of purchases, by their index. */
interface Chain {
  index: number;
  rest?: Chain;
}

/** A state of the search: the later years are settled, and they pass the purchases in `carried` on to this year. */
interface State {
  carried?: Chain;
  carriedPrice: number;
  /** `cost` is price × years early so far. `estimate` adds a lower bound for the earlier years. */
  cost: number;
  estimate: number;
  later?: State;
}

/** A purchase that is due after the last limit keeps its year. */
function* search(
  purchases: readonly Purchase[],
  given: readonly number[],
  effort: number,
): Steps<{ years?: number[]; isComplete: boolean }, number> {
  const limits = given.map((limit) => limit * (1 + LIMIT_ROUNDING));
  const dueIn = limits.map((_, year) => purchases.flatMap(({ due }, index) => (due === year ? [index] : [])));
  const priceOf = (index: number): number => purchases[index].price;
  const overruns = dueIn.map((due, year) => sum(due.map(priceOf)) - limits[year]);

  /**
   * A lower bound on the cost of the earlier years, as if a purchase could be split. Infinity if even that breaks a
   * limit.
   */
  function leastBefore(year: number, carriedPrice: number): number {
    let [total, passed] = [0, carriedPrice];
    for (let earlier = year - 1; earlier >= 0; earlier--) total += passed = Math.max(0, passed + overruns[earlier]);
    return passed > 0 ? Infinity : total;
  }
  const isTooDear = ({ price, due }: Purchase): boolean =>
    due < limits.length && price > largest(limits.slice(0, due + 1));
  if (leastBefore(limits.length, 0) === Infinity || purchases.some(isTooDear)) return { isComplete: true };

  let states: State[] = [{ carriedPrice: 0, cost: 0, estimate: 0 }];
  let isComplete = true;
  for (let year = limits.length - 1; year >= 0 && states.length > 0; year--) {
    const next: State[] = [];
    const dearest = largest(limits.slice(0, year));
    for (const later of states) {
      yield year;
      const pool = [...listOf(later.carried), ...dueIn[year]].sort((a, b) => a - b);
      const excess = later.carriedPrice + overruns[year];
      const movable = pool.filter((index) => priceOf(index) <= dearest);
      const tries = Math.max(effort / states.length, 8 * pool.length);
      const triedAll = eachLeastSet(movable, priceOf, excess, tries, (carried, carriedPrice) => {
        const cost = later.cost + carriedPrice;
        const estimate = cost + leastBefore(year, carriedPrice);
        if (estimate < Infinity) next.push({ carried, carriedPrice, cost, estimate, later });
      });
      isComplete &&= triedAll;
    }
    const width = Math.ceil(effort / TRIES_FOR_EACH_STATE);
    states = bestDistinct(next, priceOf, width);
    isComplete &&= states.length < width;
  }
  if (states.length === 0) return { isComplete };
  const years = purchases.map(({ due }) => due);
  for (let state: State | undefined = states[0]; state; state = state.later)
    for (const index of listOf(state.carried)) years[index]--;
  return { years, isComplete };
}

function listOf(chain: Chain | undefined): number[] {
  const indices: number[] = [];
  for (let link = chain; link; link = link.rest) indices.push(link.index);
  return indices;
}

/** States that carry the same prices have the same choices left, so only the best of them is kept. */
function bestDistinct(states: State[], priceOf: (index: number) => number, most: number): State[] {
  const best = new Map<string, State>();
  for (const state of states.sort((a, b) => a.estimate - b.estimate)) {
    const key = listOf(state.carried).map(priceOf).join();
    if (!best.has(key)) best.set(key, state);
    if (best.size === most) break;
  }
  return [...best.values()];
}

/**
 * Finds the minimal sets of purchases whose price reaches `excess`, and returns whether it found them all. `pool` has
 * the most expensive first. It searches in two orders: a few expensive purchases come nearest to a small excess, and
 * many cheap ones fit best into the earlier years.
 */
function eachLeastSet(
  pool: readonly number[],
  priceOf: (index: number) => number,
  excess: number,
  tries: number,
  found: (set: Chain | undefined, price: number) => void,
): boolean {
  const prices = pool.map(priceOf);
  const [rest, nextOther] = [Array<number>(pool.length + 1).fill(0), Array<number>(pool.length)];
  for (let place = pool.length - 1; place >= 0; place--) {
    rest[place] = rest[place + 1] + prices[place];
    nextOther[place] = prices[place + 1] === prices[place] ? nextOther[place + 1] : place + 1;
  }
  return [true, false].some((isDearFirst) => {
    const open: { place: number; price: number; set?: Chain }[] = [{ place: 0, price: 0 }];
    for (let left = tries / 2; left > 0 && open.length > 0; left--) {
      const { place, price, set } = open.pop()!;
      if (price >= excess) found(set, price);
      else if (price + rest[place] >= excess) {
        const taken = { place: place + 1, price: price + prices[place], set: { index: pool[place], rest: set } };
        const skipped = { place: nextOther[place], price, set };
        if (isDearFirst) open.push(skipped, taken);
        else open.push(taken, skipped);
      }
    }
    return open.length === 0;
  });
}

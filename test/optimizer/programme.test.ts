// Both searches against brute force, on seeded cases.
import { fewestTypes } from "../../src/optimizer/fewest-types";
import { levelled } from "../../src/optimizer/levelling";
import { runToEnd } from "../../src/optimizer/steps";

function chance(seed) {
  let state = seed * 7919 + 13;
  return (below) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * below);
}
const sum = (values) => values.reduce((a, b) => a + b, 0);
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);

test("the fewest types cost what the best of all subsets costs", () => {
  for (const seed of seeds(120)) {
    const draw = chance(seed);
    const types = 2 + draw(10);
    // Half of the cases have no order among their types, as when cells differ in their curves.
    const costs = Array.from({ length: 1 + draw(30) }, () => {
      const smallest = draw(types);
      const serves = (type) => type === smallest || (seed % 2 ? type > smallest : draw(3) > 0);
      return Array.from({ length: types }, (_, type) =>
        serves(type) ? 100 + (seed % 2) * 20 * type + draw(60) : Infinity,
      );
    });
    const costOf = (set) => sum(costs.map((row) => Math.min(...set.map((type) => row[type]))));
    const least = Array(types + 1).fill(Infinity);
    for (let bits = 1; bits < 2 ** types; bits++) {
      const set = costs[0].flatMap((_, type) => ((bits >> type) & 1 ? [type] : []));
      least[set.length] = Math.min(least[set.length], costOf(set));
    }
    const wanted = least.flatMap((cost, count) => (cost < (least[count - 1] ?? Infinity) ? [[count, cost]] : []));
    const sets = runToEnd(fewestTypes(costs));
    expect([seed, sets.map(({ types: set }) => [set.length, costOf(set)])]).toEqual([seed, wanted]);
    expect(sets.map(({ count, cost }) => [count, cost])).toEqual(wanted);
  }
});

function* everyPlan([first, ...others]) {
  if (!first) return yield [];
  for (const rest of everyPlan(others)) for (let year = 0; year <= first.due; year++) yield [year, ...rest];
}

test("a levelled plan is the best of all plans, or passes its limits by the least, the earliest year first", () => {
  const kinds = { kept: 0, passed: 0 };
  for (const seed of seeds(200)) {
    const draw = chance(seed);
    const purchases = Array.from({ length: 2 + draw(7) }, () => ({
      price: 10 * (5 + draw(seed % 3 ? 25 : 3)),
      due: Math.max(draw(4), draw(4)),
    }));
    const budget = (sum(purchases.map(({ price }) => price)) * (25 + draw(25))) / 100;
    const limits = [0, 1, 2, 3].map((year) => budget / (1 + 0.03 * (seed % 2)) ** year);
    const overruns = (years) =>
      limits.map((limit, year) =>
        Math.max(0, sum(purchases.map(({ price }, index) => (years[index] === year ? price : 0))) - limit),
      );
    const scoreOf = (years) => [
      ...overruns(years),
      sum(purchases.map(({ price, due }, index) => price * (due - years[index]))),
    ];
    const isBetter = (a, b) => a.map((value, index) => value - b[index]).find((gap) => Math.abs(gap) > 1e-9) < 0;
    const best = [...everyPlan(purchases)].map(scoreOf).reduce((a, b) => (isBetter(b, a) ? b : a));

    const { years, isCertain, neededFactor = 1 } = runToEnd(levelled(purchases, limits));
    expect(years.every((year, index) => year >= 0 && year <= purchases[index].due)).toBe(true);
    expect([seed, isCertain, ...scoreOf(years)]).toEqual([
      seed,
      true,
      ...best.map((value) => expect.closeTo(value, 6)),
    ]);
    const factorOf = (plan) => Math.max(...overruns(plan).map((over, year) => 1 + over / limits[year]));
    expect(neededFactor).toBeCloseTo(
      [...everyPlan(purchases)].map(factorOf).reduce((a, b) => Math.min(a, b)),
      5,
    );
    kinds[sum(best.slice(0, 4)) > 0 ? "passed" : "kept"]++;
  }
  expect(Math.min(kinds.kept, kinds.passed)).toBeGreaterThan(40);
});

test("a large plan is within 5 % of the bound for purchases that could be split", () => {
  const draw = chance(5);
  const purchases = Array.from({ length: 300 }, () => ({
    price: 10_000 + draw(30_000),
    due: Math.max(draw(10), draw(10)),
  }));
  const limit = sum(purchases.map(({ price }) => price)) / 9.7;
  let [bound, carried] = [0, 0];
  for (let year = 9; year > 0; year--)
    bound += carried = Math.max(
      0,
      carried + sum(purchases.map(({ price, due }) => (due === year ? price : 0))) - limit,
    );
  const { years } = runToEnd(levelled(purchases, Array(10).fill(limit)));
  for (let year = 0; year < 10; year++)
    expect(sum(purchases.map(({ price }, index) => (years[index] === year ? price : 0)))).toBeLessThanOrEqual(limit);
  expect(sum(purchases.map(({ price, due }, index) => price * (due - years[index])))).toBeLessThan(1.05 * bound);
});

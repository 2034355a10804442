import { evolve, seededRandom } from "../../src/optimizer/differential-evolution";

const PAPER = { populationSize: 50, differenceFactor: 0.6, crossover: 0.7, maxGenerations: 50, epsilon: 1e-6 };
const BOUNDS = Array(3).fill({ min: -5, max: 5 });
const bowl = ([x, y, z]) => (x - 1) ** 2 + (y + 2) ** 2 + (z - 9) ** 2;
const run = (settings, seed = 1) => [
  ...evolve({ costOf: bowl }, BOUNDS, { ...PAPER, ...settings }, seededRandom(seed)),
];

test("finds a bowl's lowest point within the bounds, which is (1, −2, 5) by hand, and never gets worse", () => {
  const history = run({ maxGenerations: 300, epsilon: 1e-12 });
  expect([...history.at(-1).vector]).toEqual([expect.closeTo(1, 4), expect.closeTo(-2, 4), 5]);
  expect(history.filter(({ cost }, generation) => cost > history[generation - 1]?.cost)).toEqual([]);
});

test("stops at iter_max, or sooner when the population agrees within epsilon", () => {
  expect(run({ maxGenerations: 7 })).toHaveLength(8);
  expect(run({ maxGenerations: 1000, epsilon: 0 })).toHaveLength(1001);
  expect(run({ maxGenerations: 1000, epsilon: 1e-3 }).length).toBeLessThan(100);
});

test("the seed decides the course", () => {
  expect(run({}, 5)).toEqual(run({}, 5));
  expect(run({}, 5)[0]).not.toEqual(run({}, 6)[0]);
});

test.each([
  [0, 1],
  [1, 3],
])("with CR = %d, a trial takes %d of its three axes from the mutant (Storn and Price)", (crossover, changedAxes) => {
  const seen = [];
  const costOf = (vector) => seen.push([...vector]);
  const settings = { ...PAPER, crossover, maxGenerations: 1 };
  expect([...evolve({ costOf }, BOUNDS, settings, seededRandom(1))]).toHaveLength(2);
  const changes = seen
    .slice(50)
    .map((trial, member) => trial.filter((value, axis) => value !== seen[member][axis]).length);
  expect(changes).toEqual(Array(50).fill(changedAxes));
});

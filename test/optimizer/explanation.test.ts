import fc from "fast-check";
import { readStudy } from "../../src/study/study";
import { solve } from "../../src/jobs/solve";
import { costOf } from "../../src/optimizer/candidate";
import { explain } from "../../src/optimizer/explanation";
import { prove } from "../../src/optimizer/proof";
import { runToEnd } from "../../src/optimizer/steps";
import { studies } from "../support/arbitraries";
import { modelOf } from "../support/brute-force";
import { SMALL } from "../support/paper";
import { sourcesFor } from "../support/study";

function optimumOf(study, changes = {}, blocks = {}) {
  return runToEnd(solve(readStudy(sourcesFor(study, changes, blocks))));
}

const choiceOf = ({ design }) => [design.bank.cell.capacityAh, design.bank.strings, design.count.cells, design.mode];
const SAMPLE = [
  SMALL,
  ...fc
    .sample(studies, { seed: 7, numRuns: 8 })
    .map((study) => ({ ...study, catalogue: [...study.catalogue, [3000, 900]] })),
];

test("the small substation's next best is mode 2, and no two alternatives differ in count alone", () => {
  const { alternatives } = runToEnd(explain(optimumOf(SMALL)));
  expect(choiceOf(alternatives[0])).toEqual([250, 1, 106, 2]);
  expect(new Set(alternatives.map(({ design }) => `${design.bank.capacityAh} ${design.mode}`)).size).toBe(5);
});

test("no point of the brute force beats an unbeaten design", () => {
  for (const study of SAMPLE) {
    const model = modelOf(study);
    const { unbeaten } = runToEnd(explain(optimumOf(study)));
    const points = [...model.everyPoint(10)];
    const beaten = unbeaten.filter((candidate) =>
      points.some(
        ({ design, roomCost, t }) =>
          t >= candidate.minutes &&
          model.reliability(design.mode) >= candidate.design.reliability &&
          model.airflow(design) <= candidate.design.airflowM3h + 1e-9 &&
          model.cost(design, roomCost) < costOf(candidate) - 0.05,
      ),
    );
    expect(unbeaten.length).toBeGreaterThan(0);
    expect(beaten.map(choiceOf)).toEqual([]);
  }
});

test("the cheapest design of the brute force is among the unbeaten", () => {
  const model = modelOf(SMALL);
  const costs = [...model.everyPoint()].map(({ design, roomCost }) => [model.cost(design, roomCost), design]);
  const [, { capacity, n, mode }] = costs.reduce((a, b) => (b[0] < a[0] ? b : a));
  const { unbeaten } = runToEnd(explain(optimumOf(SMALL, { alpha_1: 0 })));
  expect(choiceOf(unbeaten[0])).toEqual([capacity, 1, n, mode]);
});

test("the choice holds up to each stated limit and changes just beyond, when the inputs are really changed", () => {
  let limitsChecked = 0;
  for (const study of SAMPLE) {
    const optimum = optimumOf(study);
    const { load, weights } = runToEnd(explain(optimum)).sensitivity;
    const scaled = (by) =>
      optimumOf(
        study,
        { I_R: study.parameters.I_R * by },
        { duty: study.duty.map(([amperes, minutes]) => [amperes * by, minutes]) },
      );
    const limits = [
      [load, 1, scaled],
      ...weights.flatMap((range, index) =>
        Object.values(range).map((limit) => [
          limit,
          optimum.study.weights[index],
          (value) => optimumOf(study, { [`alpha_${index + 1}`]: value }),
        ]),
      ),
    ];
    for (const [{ value, successor }, present, solveAt] of limits) {
      if (!successor || Math.abs(value - present) < 0.01 || value < 0.01) continue;
      const step = Math.sign(value - present) * 0.005;
      expect(choiceOf(solveAt(value - step).best)).toEqual(choiceOf(optimum.best));
      expect(choiceOf(solveAt(value + step).best)).not.toEqual(choiceOf(optimum.best));
      limitsChecked++;
    }
  }
  expect(limitsChecked).toBeGreaterThan(15);
});

test("at its work limit the proof reports a gap that still holds the true optimum", () => {
  // Dear heating against a cell that is just too small: the best temperature lies inside its range.
  const optimum = optimumOf(SMALL, { theta_adj: 10, c_e: 0.3, alpha_1: 0.1 }, { catalogue: [[220, 120]] });
  const { best, lowerBound } = runToEnd(prove(optimum.study, optimum.designs, undefined, 1));
  expect(best.score - lowerBound).toBeGreaterThan(1e-4);
  expect(lowerBound).toBeLessThanOrEqual(optimum.best.score);
});

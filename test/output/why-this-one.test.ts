import { nextSmallerThanChosen } from "../../src/jobs/optimise";
import { answerOf } from "../../src/output/answer";
import { nextSmallerText } from "../../src/output/verdict";
import { voltageChart } from "../../src/output/voltage-chart";
import { LARGE } from "../support/paper";
import { reportOf } from "../support/reports";

// By hand in docs/method.md: 600 Ah draw 255.12 A with the random load, and then hold 1.7875 V a cell.

test("a smaller battery that has the capacity is said to fall to the voltage", () => {
  const parameters = { U_check: "require", n_c_fixed: 104, t_aut_min: 480 };
  const { outcome, reading } = reportOf({ study: LARGE, parameters });
  const nextSmaller = nextSmallerThanChosen(outcome, reading);
  expect(nextSmallerText({ nextSmaller }, "SI")).toMatch(/600 Ah.*104 cells, the lowest voltage is 185\.9 V against/);
});

test("the pane's plot shows the current of the random loads, and keeps it below the voltages", () => {
  const { outcome, reading } = reportOf({ study: LARGE });
  const { series, rightMax, yRange } = voltageChart(answerOf(outcome, reading).assessment.design[0].voltage, 188);
  const valuesOn = (isRight) =>
    series.flatMap(({ onRight = false, points }) => (onRight === isRight ? points.map(([, y]) => y) : []));
  const peak = Math.max(...valuesOn(true));
  const lowest = Math.min(...valuesOn(false).filter(Number.isFinite));
  expect(peak).toBeCloseTo(255.12, 2);
  expect(peak / rightMax).toBeLessThan((lowest - yRange.min) / (yRange.max - yRange.min));
});

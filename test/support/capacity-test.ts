// A capacity test from ranges, as the pane and the command run it.
import { evaluateTest } from "../../src/jobs/capacity-test";
import { testAnswer } from "../../src/output/capacity-test";
import { readMapRows } from "../../src/input/layout/map";
import { studyMap, surveyStudy } from "../../src/study/sources";
import { termCell } from "../../src/study/test-terms";
import { readTested } from "../../src/study/tested";
import { OWN } from "./study";

export const HEADER = ["Time (min)", "Current (A)", "Voltage (V)"];

/**
 * Rows of minutes, amperes and volts for 24 cells. The voltage falls in a straight line from 2 V a cell, and passes
 * 1.80 V at `reached` minutes.
 */
export function rowsOfTest({ reached = 420, until = reached + 20, step = 20, amperes = 36 } = {}) {
  const times = Array.from({ length: Math.floor(until / step) + 1 }, (_, index) => index * step);
  return times.map((minutes) => [minutes, amperes, 24 * (2 - (0.2 * minutes) / reached)]);
}

export const logOf = (given) => [HEADER, ...rowsOfTest(given)];

/** Demo 300 with 24 cells, to 1.80 V at 20 °C, in 2026. `log` is a range or a block. */
export function resultOfTest(log, terms = {}, { parameters = {}, curve = OWN.curve, map = [], ...tables } = {}) {
  const ranges = { curve, parameters: Object.entries({ year: 2026, ...parameters }), ...tables };
  const blocks = Object.fromEntries(Object.entries(ranges).map(([name, cells]) => [name, { name, cells }]));
  const survey = surveyStudy(
    { ...blocks, log: log.cells ? log : { name: "log", cells: log } },
    { map: studyMap(readMapRows({ name: "map", cells: map })) },
  );
  const all = { model: "Demo 300", cells: 24, endVoltage: 1.8, celsius: 20, ...terms };
  return evaluateTest(readTested(survey, (term) => termCell(term, all[term])));
}

export const answerOfTest = (...given) => testAnswer(resultOfTest(...given), "SI");

import { figure, listed } from "../input/block";
import { UNFIT_TEXTS, type TestResult } from "../jobs/capacity-test";
import {
  REPLACE_UNDER,
  TEST_METHODS,
  YEARLY_UNDER,
  type TestMethod,
  type TestVerdict,
} from "../operation/capacity-test";
import type { UnitSystem } from "../optimizer/study";
import { smallest } from "../sizing/numeric";
import { amountText } from "../study/shown-units";
import { answeredBatteryText } from "./battery-answer";
import { chartOf, type Chart, type Series } from "./charts";
import { wordFindings } from "./findings";
import { decimals, formatValue, GENERAL, padded, type Value } from "./table";
import type { Tone } from "./verdict";
import { minutesText } from "./words";

/** What every door shows of a capacity test. It is the command's JSON, so the keys are public interface. */
export interface TestAnswer {
  verdict: TestVerdict;
  /** A share of the rating. If the test stopped early, this and `t_reached` are texts, such as "at least 0.9020". */
  capacity: number | string;
  method: TestMethod;
  t_reached: number | string;
  t_rated: number;
  I_test: number;
  /** The numbers of the weak cells or blocks. */
  weak_cells: number[];
  test_year: number;
  next_test: number;
  /** Undefined where the method does not hold. */
  capacity_IEC?: number | string;
  capacity_IEEE_time?: number | string;
  capacity_IEEE_rate?: number | string;
  why: string;
  warnings: string[];
}

export const TEST_TONES: Record<TestVerdict, Tone> = {
  replace: "bad",
  "replace cells": "bad",
  "not proved": "doubtful",
  "test yearly": "doubtful",
  keep: "good",
};

/** Description, unit and number format by symbol, in the order of `LAB.CAPACITY`'s rows. */
export const TEST_RESULTS = {
  verdict: ["Verdict", "", GENERAL],
  capacity: ["Capacity, as a share of the rating", "", decimals(4)],
  method: ["Method", "", GENERAL],
  t_reached: ["Time to the end voltage", "min", decimals(1)],
  t_rated: ["Rated time at this current", "min", decimals(1)],
  I_test: ["Mean current", "A", decimals(2)],
  weak_cells: ["Weak cells", "", GENERAL],
  test_year: ["Year of this test", "", GENERAL],
  next_test: ["Next test, no later than", "", GENERAL],
  capacity_IEC: ["Capacity by IEC", "", decimals(4)],
  capacity_IEEE_time: ["Capacity by IEEE time", "", decimals(4)],
  capacity_IEEE_rate: ["Capacity by IEEE rate", "", decimals(4)],
} as const;

const MOST_NAMED = 12;
const MOST_POINTS = 200;

/** Rounded down, so that a battery under a limit never shows that limit. */
export function roundedDown(value: number, places: number): number {
  return Math.floor(value * 10 ** places + 1e-6) / 10 ** places;
}

export function testAnswer(result: TestResult, units: UnitSystem): TestAnswer {
  const { tested, discharge, methods, corrected, weak, verdict } = result;
  const bounded = (value: number, places: number): number | string =>
    discharge.isComplete ? value : `at least ${roundedDown(value, places).toFixed(places)}`;
  const [capacity_IEC, capacity_IEEE_time, capacity_IEEE_rate] = TEST_METHODS.map((method) => {
    const each = methods[method];
    return typeof each === "string" ? undefined : bounded(each.capacity, 4);
  });
  return {
    verdict,
    capacity: bounded(corrected.capacity, 4),
    method: tested.method,
    t_reached: bounded(discharge.minutes, 1),
    t_rated: result.ratedMinutes,
    I_test: discharge.meanAmperes,
    weak_cells: weak.map(({ number }) => number),
    test_year: tested.year,
    next_test: result.nextYear,
    capacity_IEC,
    capacity_IEEE_time,
    capacity_IEEE_rate,
    why: testReason(result),
    warnings: wordFindings(result.findings, units),
  };
}

/** "90.21 %", or "at least 90.20 %". */
export function capacityText({ discharge }: TestResult, share: number): string {
  const isNearLimit = [REPLACE_UNDER, YEARLY_UNDER].some((limit) => share < limit && share > limit - 1e-4);
  const percent = discharge.isComplete && !isNearLimit ? 100 * share : roundedDown(100 * share, 2);
  return `${discharge.isComplete ? "" : "at least "}${percent.toFixed(2)} %`;
}

export function methodText(result: TestResult, method: TestMethod): string {
  const each = result.methods[method];
  return typeof each === "string" ? `Not given: ${UNFIT_TEXTS[each]}` : capacityText(result, each.capacity);
}

export function unitName({ discharge }: TestResult): string {
  return discharge.cellsPerUnit > 1 ? "block" : "cell";
}

export function weakText({ units, weak, unread }: TestResult): string {
  if (units.length === 0) return "not logged";
  const more = weak.length > MOST_NAMED ? [`${weak.length - MOST_NAMED} more`] : [];
  return (
    listed([...weak.slice(0, MOST_NAMED).map(({ number }) => String(number)), ...more], "and") ||
    (unread.length > 0 ? "none seen" : "none")
  );
}

/** "300 Ah (Demo 300), 106 cells, to 1.8 V a cell, at 20 °C". */
export function testedText({ tested }: TestResult, units: UnitSystem): string {
  const { ratedAh: Q_c, model, strings, cells: n_c, endVolts, celsius } = tested;
  return `${answeredBatteryText({ Q_c, model, strings, n_c })}, to ${figure(endVolts, 4)} V a cell, at ${amountText(units, "°C", celsius)}`;
}

export function testReason(result: TestResult): string {
  const { tested, discharge, corrected, weak, units, unread, verdict } = result;
  const has = `The battery has ${capacityText(result, corrected.capacity)} of its rating by ${tested.method}`;
  const unit = unitName(result);
  const ofWeak = (): string =>
    `${weak.length > 1 ? `The ${unit}s` : `The ${unit}`} ${weakText(result)} fell to the end voltage before 80 % of the corrected rated time, ${weak.length > 1 ? "the first " : ""}after ${minutesText(smallest(weak.map(({ minutes }) => minutes!)))}.`;
  const reasons: Record<TestVerdict, () => string> = {
    replace: () => `${has}, which is under 80 %.`,
    "replace cells": () => `${ofWeak()} ${has}.`,
    "not proved": () =>
      result.hasLostCells
        ? `${has}. But the readings of some ${unit}s stop early, as if they had been bridged out.`
        : `${has}. To prove the battery, the test must run until it shows at least 80 %.`,
    "test yearly": () =>
      result.hasFallen
        ? `${has}. The last test gave ${figure(100 * tested.lastCapacity!, 4)} %, which is over 10 points more.`
        : `${has}, ${discharge.isComplete ? "which is under" : "so the test does not prove"} 90 %.`,
    keep: () => `${has}${units.length > 0 && unread.length === 0 ? `, and no weak ${unit}` : ""}.`,
  };
  return [
    reasons[verdict](),
    !discharge.isComplete && "The log stops before the end voltage.",
    units.length === 0 && "The log has no cell voltages, so a weak cell would not be seen.",
    unread.length > 0 &&
      !result.hasLostCells &&
      `The ${unit}s were not read late enough in the discharge to show a weak ${unit}.`,
    verdict !== "replace" && `Test again by ${result.nextYear}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Rows of label and text, for the pane and the terminal. */
export function testFigures(result: TestResult): string[][] {
  const answer = testAnswer(result, "SI");
  return [
    ...TEST_METHODS.map((method) => [`Capacity by ${method}`, methodText(result, method)]),
    ...(["t_reached", "t_rated", "I_test", "test_year", "next_test"] as const).map((symbol) => {
      const [label, unit, format] = TEST_RESULTS[symbol];
      return [label, `${formatValue(answer[symbol], format)} ${unit}`.trim()];
    }),
    [`Weak ${unitName(result)}s`, weakText(result)],
  ];
}

/** As `LAB.CAPACITY` spills it: rows of description, symbol, value and unit, and then the warnings. */
export function testValues(result: TestResult): Value[][] {
  const answer = testAnswer(result, "SI");
  const weak_cells = answer.weak_cells.join(", ") || weakText(result);
  const values = { ...answer, weak_cells };
  const figures = (Object.keys(TEST_RESULTS) as (keyof typeof TEST_RESULTS)[]).map((symbol) => {
    const [label, unit] = TEST_RESULTS[symbol];
    return [label, symbol, values[symbol] ?? "not given", unit];
  });
  return padded(
    [
      ["Result", "Symbol", "Value", "Unit"],
      ...figures,
      ["Reason", "why", answer.why],
      ...answer.warnings.map((warning) => [`Warning: ${warning}`]),
    ],
    "",
  );
}

/** A long log is cut into stretches. Each shows its lowest voltage, so that no dip is lost. */
export function dischargeChart({ tested, discharge }: TestResult): Chart {
  const { log, cells, endVolts } = tested;
  const { first, last, volts } = discharge;
  const rows = Array.from({ length: last - first + 1 }, (_, index) => first + index).filter((row) => volts[row] >= 0);
  const length = Math.ceil(rows.length / MOST_POINTS);
  const points: Series["points"] = [];
  for (let start = 0; start < rows.length; start += length) {
    const row = rows.slice(start, start + length).reduce((a, b) => (volts[b] < volts[a] ? b : a));
    points.push([log.minutes[row] - log.minutes[first], volts[row]]);
  }
  const limit: Series["points"] = [0, log.minutes[last] - log.minutes[first]].map((minutes) => [
    minutes,
    cells * endVolts,
  ]);
  const chart = chartOf("Battery voltage", "Time (min)", "Voltage (V)", [
    { name: "Battery", style: "line", points },
    { name: "End voltage", style: "line", points: limit, dashed: true },
  ]);
  return { ...chart, yRange: { min: Math.floor(0.98 * smallest([...points, ...limit].map(([, y]) => y))) } };
}

/** Undefined if the log has no cell voltages. */
export function unitsChart(result: TestResult): Chart | undefined {
  const { tested, discharge, units } = result;
  const points = units.map(({ number, volts = NaN }): [number, number] => [number, volts]);
  const readings = units.flatMap(({ volts }) => volts ?? []);
  if (readings.length === 0) return undefined;
  const [limit, unit] = [discharge.cellsPerUnit * tested.endVolts, unitName(result)];
  const chart = chartOf(`Each ${unit} at its last reading`, `Number of the ${unit}`, "Voltage (V)", [
    { name: "Voltage", style: "columns", points },
    { name: "End voltage", style: "line", points: points.map(([number]) => [number, limit]), dashed: true },
  ]);
  return { ...chart, yRange: { min: roundedDown(smallest([limit, ...readings]) - 0.05 * limit, 1) } };
}

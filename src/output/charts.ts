import { LONGEST_NAME, safeText } from "../input/safe-text";
import { figure } from "../input/block";
import { hvacCost } from "../operation/hvac";
import { MAINTENANCE_MODES } from "../operation/maintenance";
import { costOf, objectivesOf, type Candidate } from "../optimizer/candidate";
import { cellsCostAYear } from "../optimizer/cells-cost";
import type { Explanation } from "../optimizer/explanation";
import type { History } from "../optimizer/optimize";
import type { Outcome } from "../optimizer/outcome";
import type { Study, UnitSystem } from "../optimizer/study";
import { periodEnds, totalMinutes } from "../sizing/duty";
import { cornersOf, countedMinutes, ktAt, type KtCurve } from "../sizing/kt-curve";
import { distinctAscending, largest, smallest, sum } from "../sizing/numeric";
import type { Sizing } from "../sizing/sections";
import { shownUnit, shownValue } from "../study/shown-units";
import { ktName, OBJECTIVE_NAMES } from "./words";

/** A chart as data. The pane draws it, and the report hands it to Excel. */
export interface Chart {
  title: string;
  xTitle: string;
  yTitle: string;
  series: Series[];
  /** X is a place on a broken time axis of this length. The axis shows no numbers, and labels replace the legend. */
  brokenAxisLength?: number;
  yRange?: { min: number; max?: number };
}

export interface Series {
  name: string;
  /** A series of labels draws nothing else. One of columns comes first, and each X names a column. Only lines with the same X may follow it. */
  style: "line" | "points" | "labels" | "columns";
  /** A Y of NaN is a gap in the line. */
  points: [x: number, y: number][];
  colour?: string;
  dashed?: boolean;
  /** At each point: the series' name, or with a number format its Y. */
  label?: { position: "Top" | "Bottom" | "Left" | "Right" | "Center"; format?: string };
  /** On a live sheet, what each Y follows. */
  yFormulas?: (string | undefined)[];
}

/** Okabe and Ito's palette, which stays distinct for colour-blind readers. */
export const SERIES_COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00"];

const SAMPLES = 60;
const OUTDOOR_STRETCHES = 73;
const MOST_GENERATIONS_SHOWN = 200;

export function chartOf(title: string, xTitle: string, yTitle: string, series: Series[]): Chart {
  return {
    title: safeText(title, LONGEST_NAME),
    xTitle,
    yTitle,
    series: series.filter(({ points }) => points.length > 0),
  };
}

function costTitle({ currency }: Study): string {
  return `Cost (${currency || "currency"} a year)`;
}

function samples(from: number, to: number): number[] {
  return Array.from({ length: SAMPLES + 1 }, (_, index) => from + ((to - from) * index) / SAMPLES);
}

/** Where the random loads hurt most: at the end of the governing section. Undefined if there are none. */
export function randomPulse({
  duty,
  governing,
  curve,
}: Pick<Sizing, "duty" | "governing"> & Partial<Pick<Sizing, "curve">>):
  Record<"from" | "to" | "base" | "top", number> | undefined {
  const to = periodEnds(duty.periods)[governing];
  const base = duty.periods[governing].amperes;
  const top = base + sum(duty.randomLoads.map((load) => load.amperes * load.repeats));
  const from = Math.max(
    0,
    to - largest([curve ? countedMinutes(curve, 0) : 1, ...duty.randomLoads.map((load) => load.minutes)]),
  );
  return top > base ? { from, to, base, top } : undefined;
}

/** The paper's Fig. 2, to scale. */
export function dutyChart(sizing: Pick<Sizing, "duty" | "governing">): Chart {
  let start = 0;
  const steps = sizing.duty.periods.flatMap(({ amperes, minutes }): Series["points"] => [
    [start, amperes],
    [(start += minutes), amperes],
  ]);
  const pulse = randomPulse(sizing);
  return chartOf("Duty cycle", "Time (min)", "Current (A)", [
    { name: "Load", style: "line", points: [[0, 0], ...steps, [start, 0]] },
    {
      name: "With random loads",
      style: "line",
      points: pulse ? block(pulse.from, pulse.to, pulse.base, pulse.top) : [],
    },
  ]);
}

/** The outline of a block, open at its foot. */
export function block(left: number, right: number, foot: number, top: number): Series["points"] {
  return [
    [left, foot],
    [left, top],
    [right, top],
    [right, foot],
  ];
}

export function ktChart({ duty, curve }: Sizing): Chart {
  const end = Math.max(totalMinutes(duty.periods), 10);
  const corners = cornersOf(curve).flatMap(({ minutes }) => (minutes < end ? [minutes] : []));
  const times = distinctAscending([...samples(1, end), ...corners]);
  const name = ktName(curve);
  return chartOf(`${name} curve`, "Discharge time (min)", `${name} (h)`, [
    { name, style: "line", points: times.map((minutes) => [minutes, ktAt(curve, minutes)]) },
  ]);
}

/** Each curve over the times that its source covers. */
export function curvesChart(curves: readonly { name: string; curve: KtCurve }[]): Chart {
  const series = curves.map(({ name, curve }): Series => {
    const times = curve.generic
      ? samples(curve.firstMinutes, curve.lastMinutes)
      : cornersOf(curve).map(({ minutes }) => minutes);
    return {
      name,
      style: times.length > 1 ? "line" : "points",
      points: times.map((minutes) => [minutes, ktAt(curve, minutes)]),
    };
  });
  const kt = ktName(curves[0].curve);
  return chartOf(
    curves.length === 1 && curves[0].name !== "Kt" ? `${kt} of ${curves[0].name}` : `${kt} curve`,
    "Discharge time (min)",
    `${kt} (h)`,
    series,
  );
}

/** The paper's Fig. 6: the record in stretches, each by its warmest and its coldest reading. */
export function outdoorChart(celsius: Float64Array, units: UnitSystem): Chart {
  const length = Math.ceil(celsius.length / OUTDOOR_STRETCHES);
  const starts = Array.from({ length: Math.ceil(celsius.length / length) }, (_, stretch) => stretch * length);
  const line = (name: string, pick: (values: readonly number[]) => number): Series => ({
    name,
    style: "line",
    points: starts.map((start) => [
      start + 1,
      shownValue(units, "°C", pick([...celsius.subarray(start, start + length)])),
    ]),
  });
  return chartOf("Outdoor year", "Reading", `Temperature (${shownUnit(units, "°C")})`, [
    line("Coldest", smallest),
    line("Warmest", largest),
  ]);
}

/** The paper's Fig. 7. With `K_half` on, the wear of the chosen cells stands beside the HVAC. */
export function roomCostChart({ optimum: { study }, chosen }: Outcome): Chart {
  const temperatures = distinctAscending([...samples(study.coldestCelsius, study.warmestCelsius), chosen.celsius]);
  const shown = (celsius: number): number => shownValue(study.units, "°C", celsius);
  const line = (name: string, costAt: (celsius: number) => number): Series => ({
    name,
    style: "line",
    points: temperatures.map((celsius) => [shown(celsius), costAt(celsius)]),
  });
  const mark = (cost: number): Series => ({ name: "Chosen", style: "points", points: [[shown(chosen.celsius), cost]] });
  const hvac = (celsius: number): number => hvacCost(study.room, celsius);
  const wear = (celsius: number): number => cellsCostAYear(study, chosen.design.price, celsius);
  const axes = [`Room temperature (${shownUnit(study.units, "°C")})`, costTitle(study)] as const;
  if (study.halvingKelvin === Infinity)
    return chartOf("HVAC cost against room temperature", ...axes, [line("HVAC cost", hvac), mark(chosen.hvacCost)]);
  return chartOf("Cost against room temperature", ...axes, [
    line("Both", (celsius) => hvac(celsius) + wear(celsius)),
    line("HVAC cost", hvac),
    line("Wear of the cells", wear),
    mark(chosen.hvacCost + chosen.cellsCost),
  ]);
}

function byGeneration(history: History, name: string, valueOf: (candidate: Candidate) => number): Series {
  const stride = Math.ceil(history.length / MOST_GENERATIONS_SHOWN);
  const points = history.flatMap((candidate, generation): Series["points"] =>
    candidate && (generation % stride === 0 || generation === history.length - 1)
      ? [[generation, valueOf(candidate)]]
      : [],
  );
  return { name, style: "line", points };
}

/** The paper's Fig. 8. */
export function objectivesChart(study: Study, history: History): Chart {
  return chartOf("Objectives by generation", "Generation", "Objective (0 is best)", [
    byGeneration(history, "Weighted", (candidate) => candidate.score),
    ...OBJECTIVE_NAMES.map((name, index) =>
      byGeneration(history, name, (candidate) => objectivesOf(study, candidate)[index]),
    ),
  ]);
}

/** The paper's Fig. 9. Five units share one axis, so each is shown within its own range. */
export function parametersChart(study: Study, history: History): Chart {
  const scaled = (
    name: string,
    unit: string,
    allowed: readonly number[],
    valueOf: (candidate: Candidate) => number,
  ): Series => {
    const [min, max] = [smallest(allowed), largest(allowed)];
    const percent = (candidate: Candidate): number =>
      max > min ? (100 * (valueOf(candidate) - min)) / (max - min) : 100;
    const [from, to] = [min, max].map((limit) => figure(shownValue(study.units, unit, limit)));
    return byGeneration(
      history,
      `${name} ${from}${min < 0 ? " to " : "–"}${to} ${shownUnit(study.units, unit)}`.trim(),
      percent,
    );
  };
  const capacities = study.catalogue.flatMap(({ capacityAh }) => [capacityAh, capacityAh * study.maxStrings]);
  const { min, max } = study.autonomyMinutes;
  return chartOf("Parameters by generation", "Generation", "Place in its range (%)", [
    scaled("Room", "°C", [study.coldestCelsius, study.warmestCelsius], ({ celsius }) => celsius),
    scaled("Mode", "", MAINTENANCE_MODES, ({ design }) => design.mode),
    scaled("Capacity", "Ah", capacities, ({ design }) => design.bank.capacityAh),
    scaled(
      "Cells",
      "",
      study.counts.map(({ cells }) => cells),
      ({ design }) => design.count.cells,
    ),
    scaled("Autonomy", "min", [min, max], ({ minutes }) => minutes),
  ]);
}

export function alternativesChart(
  { optimum: { study }, chosen }: Outcome,
  { alternatives, unbeaten }: Explanation,
): Chart {
  const marks = (name: string, candidates: readonly Candidate[]): Series => ({
    name,
    style: "points",
    points: candidates.map((candidate) => [candidate.minutes, costOf(candidate)]),
  });
  return chartOf("Cost against autonomy", "Autonomy (min)", costTitle(study), [
    marks("Unbeaten", unbeaten),
    marks(
      "Next best",
      alternatives.filter((candidate) => candidate !== chosen),
    ),
    marks("Chosen", [chosen]),
  ]);
}

export function outcomeCharts(outcome: Outcome, explanation?: Explanation): Chart[] {
  const { study, history } = outcome.optimum;
  return [
    dutyChart(outcome.battery.sizing),
    ktChart(outcome.battery.sizing),
    roomCostChart(outcome),
    objectivesChart(study, history),
    parametersChart(study, history),
    ...(explanation ? [alternativesChart(outcome, explanation)] : []),
  ].filter(({ series }) => series.length > 0);
}

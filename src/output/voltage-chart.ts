import { figure } from "../input/block";
import { totalMinutes } from "../sizing/duty";
import { largest, smallest } from "../sizing/numeric";
import {
  lowestMoments,
  lowestVoltage,
  momentsOf,
  shortestLoadMinutes,
  voltageAt,
  type CellVoltage,
} from "../sizing/voltage";
import type { BatteryVoltage } from "../assess/voltage";
import type { BrokenAxis } from "./broken-axis";
import { chartOf, SERIES_COLOURS, type Chart, type Series } from "./charts";

/** For the pane alone: it has two axes. */
export interface TwoAxisChart extends Chart {
  rightTitle?: string;
  /** The top of the right axis. */
  rightMax?: number;
  series: (Series & { onRight?: boolean })[];
}

/** About so many points make a smooth line. */
const POINTS = 120;
const [BLUE, RED, GREEN, PINK] = SERIES_COLOURS;

/** The battery's voltage against its limit, with the current. Where the table cannot tell it, the line is dashed. */
export function voltageChart({ cells, discharging, duty }: BatteryVoltage, limitVolts: number): TwoAxisChart {
  const shortest = shortestLoadMinutes(discharging.family);
  const moments = momentsOf(duty, shortest, Math.ceil(POINTS / duty.periods.length));
  const points = moments.map((moment) => voltageAt(discharging, moment));
  const line = (bound: CellVoltage["bound"]): Series["points"] => {
    // The known line takes in its neighbours, so that it joins the dashed one.
    const isOn = (index: number): boolean =>
      (bound ? [0] : [-1, 0, 1]).some((offset) => index + offset in points && points[index + offset].bound === bound);
    return points.some((point) => point.bound === bound)
      ? points.map(({ minute, volts }, index) => [minute, isOn(index) ? cells * volts : NaN])
      : [];
  };
  const random = lowestVoltage(
    discharging,
    lowestMoments(duty, shortest).filter(({ hasRandom }) => hasRandom),
  );
  const randomPoints = (value: (moment: NonNullable<typeof random>) => number): Series["points"] =>
    random ? [[random.minute, value(random)]] : [];
  const series: TwoAxisChart["series"] = [
    { name: "Voltage", colour: BLUE, style: "line", points: line(undefined) },
    { name: "Voltage, at least", colour: BLUE, style: "line", dashed: true, points: line("at least") },
    {
      name: "Limit",
      colour: RED,
      style: "line",
      points: [0, totalMinutes(duty.periods)].map((minute) => [minute, limitVolts]),
    },
    {
      name: "Current",
      colour: GREEN,
      style: "line",
      onRight: true,
      points: momentsOf(duty, shortest).map(({ minute, amperes }) => [minute, amperes]),
    },
    {
      name: `With random loads${random?.bound ? `, ${random.bound}` : ""}`,
      colour: BLUE,
      style: "points",
      points: randomPoints(({ volts }) => cells * volts),
    },
    {
      name: "Current with random loads",
      colour: GREEN,
      style: "points",
      onRight: true,
      points: randomPoints(({ amperes }) => amperes),
    },
    { name: "Voltage, below", colour: PINK, style: "line", dashed: true, points: line("below") },
  ];
  const valuesOn = (isRight: boolean): number[] =>
    series
      .flatMap((each) => (Boolean(each.onRight) === isRight ? each.points.map(([, y]) => y) : []))
      .filter(Number.isFinite);
  const [lowest, highest] = [smallest(valuesOn(false)), largest(valuesOn(false))];
  const span = Math.max(2, highest - lowest);
  return {
    // The voltages take the upper half and the current the lower, so that no line hides another.
    yRange: { min: Math.floor(lowest - 1.3 * span), max: Math.ceil(highest + 0.15 * span) },
    rightMax: Number((2.5 * Math.max(1, largest(valuesOn(true)))).toPrecision(2)),
    title: "Voltage over the outage",
    xTitle: "Time (min)",
    yTitle: "Battery (V)",
    rightTitle: "Current (A)",
    series: series.filter((each) => each.points.length > 0),
  };
}

/** For a report, under the duty diagram and so without the current. Its lowest point and its limit are labelled. */
export function voltagePlot(voltage: BatteryVoltage, limitVolts: number, axis: BrokenAxis): Chart {
  const lines = voltageChart(voltage, limitVolts)
    .series.filter(({ style, onRight }) => style === "line" && !onRight)
    .map((line): Series => ({ ...line, points: line.points.map(([minute, volts]) => [axis.place(minute), volts]) }));
  const { minute, volts, bound, hasRandom } = voltage.lowest;
  const [x, y] = [axis.place(minute), voltage.cells * volts];
  const drawn = [y, ...lines.flatMap(({ points }) => points.map((point) => point[1]))].filter(Number.isFinite);
  const room = Math.max(1, (largest(drawn) - smallest(drawn)) / 4);
  const yRange = { min: Math.floor(smallest(drawn) - room), max: Math.ceil(largest(drawn) + room) };
  const isOnRight = x > axis.length / 2;
  const hasBounds = lines.some(({ dashed }) => dashed);
  const chart = chartOf(
    "Voltage over the outage †",
    `Time (min), not to scale${hasBounds ? ". Dashed: beyond the curves, which give only a bound" : ""}`,
    "Battery (V)",
    [
      ...lines,
      { name: "Lowest", style: "points", colour: BLUE, points: [[x, y]] },
      {
        name: `Lowest: ${bound ? `${bound} ` : ""}${y.toFixed(1)} V${hasRandom ? ", with the random loads" : ""}`,
        style: "labels",
        label: { position: isOnRight ? "Left" : "Right" },
        points: [[x, y + (y > limitVolts + room || y < limitVolts ? -room : room) / 2]],
      },
      {
        name: `Limit: ${figure(limitVolts)} V`,
        style: "labels",
        label: { position: "Bottom" },
        points: [[axis.length * (isOnRight ? 0.1 : 0.85), limitVolts]],
      },
      ...axis.labels(yRange.min),
    ],
  );
  return { ...chart, brokenAxisLength: axis.length, yRange };
}

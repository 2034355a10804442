import type { Series } from "./charts";
import { totalMinutes } from "../sizing/duty";
import { lowestMoments, lowestVoltage, momentsOf, voltageAt, type CellVoltage } from "../sizing/voltage";
import type { BatteryVoltage } from "../study/voltage";
import { SERIES_COLOURS, type Chart } from "./charts";

/** For the pane alone: it has two axes, and lines with gaps. */
export interface TwoAxisChart extends Chart {
  rightTitle?: string;
  series: (Series & { onRight?: boolean; dashed?: boolean; colour?: string })[];
}

/** About so many points make a smooth line. */
const POINTS = 120;
const [BLUE, RED, GREEN, PINK] = SERIES_COLOURS;

/** The battery's voltage against its limit, with the current. Where the table cannot tell it, the line is dashed. */
export function voltageChart({ cells, discharging, duty }: BatteryVoltage, limitVolts: number): TwoAxisChart {
  const moments = momentsOf(duty, Math.ceil(POINTS / duty.periods.length));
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
    lowestMoments(duty).filter(({ hasRandom }) => hasRandom),
  );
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
      points: momentsOf(duty).map(({ minute, amperes }) => [minute, amperes]),
    },
    {
      name: `With random loads${random?.bound ? `, ${random.bound}` : ""}`,
      colour: BLUE,
      style: "points",
      points: random ? [[random.minute, cells * random.volts]] : [],
    },
    { name: "Voltage, below", colour: PINK, style: "line", dashed: true, points: line("below") },
  ];
  return {
    title: "Voltage over the outage",
    xTitle: "Time (min)",
    yTitle: "Battery (V)",
    rightTitle: "Current (A)",
    series: series.filter((each) => each.points.length > 0),
  };
}

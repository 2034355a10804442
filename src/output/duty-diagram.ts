import { periodEnds } from "../sizing/duty";
import { largest } from "../sizing/numeric";
import type { Sizing } from "../sizing/sections";
import { BrokenAxis } from "./broken-axis";
import { block, chartOf, randomPulse, SERIES_COLOURS, type Chart, type Series } from "./charts";

/** The room that a current's label takes, as shares of the plot's width and height. */
const LABEL_ROOM = { x: 0.06, y: 0.1 };
const [BLUE, RED] = SERIES_COLOURS;

type Drawn = Pick<Sizing, "duty" | "governing">;
type Point = Series["points"][number];

/** The formulas that the heights follow. */
export interface DutyFormulas {
  amperes(period: number): string;
  randomAmperes: string;
}

export function dutyAxis(sizing: Drawn): BrokenAxis {
  return new BrokenAxis([...periodEnds(sizing.duty.periods), randomPulse(sizing)?.from ?? 0]);
}

/** The duty as IEEE 485 draws it: a labelled block for each period, on a broken time axis. */
export function dutyDiagram(sizing: Drawn, formulas: DutyFormulas): Chart {
  const { periods } = sizing.duty;
  const axis = dutyAxis(sizing);
  const edges = [0, ...periodEnds(periods)].map((minute) => axis.place(minute));
  const pulse = randomPulse(sizing);
  const [left, right] = [pulse?.from ?? 0, pulse?.to ?? 0].map((minute) => axis.place(minute));
  const base = formulas.amperes(sizing.governing);
  const top = `${base}+${formulas.randomAmperes}`;

  const tops = periods.map(({ amperes }, index) => {
    const hasPulseWithin = pulse && index === sizing.governing && left > edges[index];
    const point: Point = [(edges[index] + (hasPulseWithin ? left : edges[index + 1])) / 2, amperes];
    return { point, formula: formulas.amperes(index) };
  });
  if (pulse) tops.push({ point: [(left + right) / 2, pulse.top], formula: top });
  const labelled = withRoom(tops, axis.length);

  const chart = chartOf(
    "Duty cycle",
    `Time (min), not to scale${pulse ? ". Dashed: the random loads, where they need most" : ""}`,
    "Current (A)",
    [
      {
        name: "Load",
        style: "line",
        colour: BLUE,
        points: periods.flatMap(({ amperes }, index) => block(edges[index], edges[index + 1], 0, amperes)),
        yFormulas: periods.flatMap((_, index) => [
          undefined,
          formulas.amperes(index),
          formulas.amperes(index),
          undefined,
        ]),
      },
      {
        name: "With random loads",
        style: "line",
        colour: RED,
        dashed: true,
        points: pulse ? block(left, right, pulse.base, pulse.top) : [],
        yFormulas: [base, top, top, base],
      },
      {
        name: "Current",
        style: "labels",
        label: { position: "Top", format: '0.0#" A"' },
        points: labelled.map(({ point }) => point),
        yFormulas: labelled.map(({ formula }) => formula),
      },
      ...axis.labels(0),
    ],
  );
  return { ...chart, brokenAxisLength: axis.length, yRange: { min: 0 } };
}

/** Of labels that would run into each other, the higher stays. */
function withRoom<Label extends { point: Point }>(labels: readonly Label[], width: number): Label[] {
  const height = largest(labels.map(({ point }) => point[1]));
  const collide = ([x1, y1]: Point, [x2, y2]: Point): boolean =>
    Math.abs(x1 - x2) < LABEL_ROOM.x * width && Math.abs(y1 - y2) < LABEL_ROOM.y * height;
  // In a crowd of narrow blocks, a low label would lie across its neighbours' outlines.
  const isCrowded = labels.length > 1 / LABEL_ROOM.x;
  const liesUnder = ([x1, y1]: Point, [x2, y2]: Point): boolean =>
    Math.abs(x1 - x2) < (LABEL_ROOM.x / 2) * width && y2 > y1;
  const kept: Label[] = [];
  for (const label of [...labels].sort((a, b) => b.point[1] - a.point[1])) {
    const isHidden = isCrowded && labels.some(({ point }) => liesUnder(label.point, point));
    if (!isHidden && !kept.some(({ point }) => collide(point, label.point))) kept.push(label);
  }
  return kept.sort((a, b) => a.point[0] - b.point[0]);
}

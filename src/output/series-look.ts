import { SERIES_COLOURS, type Chart } from "./charts";

/** A printed chart may have no colour, so its series also differ in dashes and markers. The names are Excel's. */
const DASHES = ["Continuous", "Dash", "Dot", "DashDot", "DashDotDot"] as const;
const MARKERS = ["Circle", "Square", "Diamond", "Triangle"] as const;

export interface SeriesLook {
  colour: string;
  dash: (typeof DASHES)[number];
  marker: (typeof MARKERS)[number];
}

export function seriesLook({ series, brokenAxisLength }: Chart, index: number): SeriesLook {
  const { colour = SERIES_COLOURS[index % SERIES_COLOURS.length], dashed } = series[index];
  const order = brokenAxisLength ? 0 : index;
  return { colour, dash: dashed ? "Dash" : DASHES[order % DASHES.length], marker: MARKERS[order % MARKERS.length] };
}

export function hasLegend({ series, brokenAxisLength }: Chart): boolean {
  return series.length > 1 && !brokenAxisLength;
}

/** Blank numbers keep the room under a broken axis free for its labels. */
export function xAxisFormat({ brokenAxisLength }: Chart): string {
  return brokenAxisLength ? '" "' : "General";
}

export function hasColumns({ series }: Chart): boolean {
  return series[0]?.style === "columns";
}

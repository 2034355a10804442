import { SERIES_COLOURS } from "../../output/charts";
import { seriesAreas, type PlacedChart } from "../../output/sheet-plan";
import type { Finish } from "./finishes";
import { isRefusal, rangeOf } from "./run";

export interface AddedCharts {
  /** What is left to do on the charts that Excel made. */
  finishes: Finish[];
  refused: PlacedChart[];
}

/** On a sheet that has none yet: all together, and after a refusal one by one. None is left with the wrong data. */
export async function addCharts(sheet: Excel.Worksheet, wanted: readonly PlacedChart[]): Promise<AddedCharts> {
  const together = wanted.length > 0 ? await tryCharts(sheet, wanted, 0) : [];
  if (together) return { finishes: together, refused: [] };
  const added: AddedCharts = { finishes: [], refused: [] };
  for (const [index, placed] of wanted.entries()) {
    const finishes = await tryCharts(sheet, [placed], index - added.refused.length);
    if (finishes) added.finishes.push(...finishes);
    else added.refused.push(placed);
  }
  return added;
}

/** Undefined if Excel refuses. The sheet is then left with the `existing` charts that it had. */
async function tryCharts(
  sheet: Excel.Worksheet,
  wanted: readonly PlacedChart[],
  existing: number,
): Promise<Finish[] | undefined> {
  try {
    const charts = wanted.map((placed) =>
      sheet.charts.add("XYScatterLinesNoMarkers", rangeOf(sheet, seriesAreas(placed)[0].y), "Columns"),
    );
    const guessed = charts.map((chart) => chart.series.load("items/name"));
    await sheet.context.sync();

    // Desktop and web guess differently which column is X, so every series is set by hand.
    wanted.forEach((placed, index) => {
      [...guessed[index].items].reverse().forEach((series) => series.delete());
      seriesAreas(placed).forEach(({ x, y }, order) => {
        const series = charts[index].series.add(placed.chart.series[order].name);
        series.setXAxisValues(rangeOf(sheet, x));
        series.setValues(rangeOf(sheet, y));
      });
    });
    await sheet.context.sync();
    return wanted.flatMap((placed, index) => chartFinishes(sheet, charts[index], placed));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const charts = sheet.charts.load("items/name");
    await sheet.context.sync();
    charts.items.slice(existing).forEach((chart) => chart.delete());
    await sheet.context.sync();
    return undefined;
  }
}

function chartFinishes(sheet: Excel.Worksheet, chart: Excel.Chart, { chart: spec, frame }: PlacedChart): Finish[] {
  const first = { ...frame, rows: 1, columns: 1 };
  const last = { ...first, row: frame.row + frame.rows - 1, column: frame.column + frame.columns - 1 };
  return [
    { what: "chart positions", queue: () => chart.setPosition(rangeOf(sheet, first), rangeOf(sheet, last)) },
    { what: "chart titles", queue: () => (chart.title.text = spec.title) },
    { what: "axis titles", queue: () => (chart.axes.categoryAxis.title.text = spec.xTitle) },
    { what: "axis titles", queue: () => (chart.axes.valueAxis.title.text = spec.yTitle) },
    // The axes would otherwise take the three decimals of the data's cells.
    { what: "axis number formats", queue: () => (chart.axes.categoryAxis.numberFormat = "General") },
    { what: "axis number formats", queue: () => (chart.axes.valueAxis.numberFormat = "General") },
    { what: "legend positions", queue: () => (chart.legend.position = "Bottom") },
    { what: "legends", queue: () => (chart.legend.visible = spec.series.length > 1) },
    ...spec.series.flatMap(({ style }, index) =>
      seriesFinishes(() => chart.series.getItemAt(index), style === "line", SERIES_COLOURS[index]),
    ),
  ];
}

function seriesFinishes(series: () => Excel.ChartSeries, isLine: boolean, colour: string): Finish[] {
  const type = isLine ? "XYScatterLinesNoMarkers" : "XYScatter";
  const typed = { what: "series types", queue: () => (series().chartType = type) };
  if (isLine) return [typed, { what: "line colours", queue: () => (series().format.line.color = colour) }];
  return [
    typed,
    { what: "marker styles", queue: () => (series().markerStyle = "Circle") },
    { what: "marker sizes", queue: () => (series().markerSize = 7) },
    { what: "marker colours", queue: () => (series().markerBackgroundColor = colour) },
    { what: "marker colours", queue: () => (series().markerForegroundColor = colour) },
  ];
}

import type { Chart, Series } from "../../output/charts";
import { hasColumns, hasLegend, seriesLook, xAxisFormat, type SeriesLook } from "../../output/series-look";
import { seriesAreas, type PlacedChart } from "../../output/sheet-plan";
import type { Finish } from "./finishes";
import { isRefusal, rangeOf } from "./run";

export interface AddedCharts {
  /** What is left to do on the charts that Excel made. */
  finishes: Finish[];
  refused: PlacedChart[];
}

/**
 * Adds charts to a sheet that has none yet: all together, and after a refusal one by one. No chart is left with wrong
 * data.
 */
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
      sheet.charts.add(
        hasColumns(placed.chart) ? "ColumnClustered" : "XYScatterLinesNoMarkers",
        rangeOf(sheet, seriesAreas(placed)[0].y),
        "Columns",
      ),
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
    { what: "axis number formats", queue: () => (chart.axes.categoryAxis.numberFormat = xAxisFormat(spec)) },
    { what: "axis number formats", queue: () => (chart.axes.valueAxis.numberFormat = "General") },
    { what: "legend positions", queue: () => (chart.legend.position = "Bottom") },
    { what: "legends", queue: () => (chart.legend.visible = hasLegend(spec)) },
    ...axisFinishes(chart, spec),
    ...spec.series.flatMap((series, index) =>
      seriesFinishes(() => chart.series.getItemAt(index), series, seriesLook(spec, index), hasColumns(spec)),
    ),
  ];
}

function axisFinishes({ axes }: Excel.Chart, { brokenAxisLength, yRange }: Chart): Finish[] {
  const ranges = [
    { axis: () => axes.categoryAxis, min: brokenAxisLength && 0, max: brokenAxisLength },
    { axis: () => axes.valueAxis, ...yRange },
  ];
  return [
    ...ranges.flatMap(({ axis, min, max }) => [
      ...(max === undefined ? [] : [{ what: "axis ranges", queue: () => (axis().maximum = max) }]),
      ...(min === undefined ? [] : [{ what: "axis ranges", queue: () => (axis().minimum = min) }]),
      // Where Y is negative, the numbers of X would stand in the middle of the plot.
      { what: "axis number positions", queue: () => (axis().tickLabelPosition = "Low") },
    ]),
    ...(brokenAxisLength === undefined
      ? []
      : [
          { what: "tick marks", queue: () => (axes.categoryAxis.majorTickMark = "None") },
          ...ranges.map(({ axis }) => ({ what: "gridlines", queue: () => (axis().majorGridlines.visible = false) })),
        ]),
  ];
}

function seriesFinishes(
  series: () => Excel.ChartSeries,
  { style, label }: Series,
  { colour, dash, marker }: SeriesLook,
  isOverColumns: boolean,
): Finish[] {
  if (style === "columns") return [{ what: "column colours", queue: () => series().format.fill.setSolidColor(colour) }];
  const type = isOverColumns ? "Line" : style === "line" ? "XYScatterLinesNoMarkers" : "XYScatter";
  const looks: Record<typeof style, Finish[]> = {
    line: [
      { what: "line colours", queue: () => (series().format.line.color = colour) },
      { what: "line dashes", queue: () => (series().format.line.lineStyle = dash) },
    ],
    points: [
      { what: "marker styles", queue: () => (series().markerStyle = marker) },
      { what: "marker sizes", queue: () => (series().markerSize = 7) },
      { what: "marker colours", queue: () => (series().markerBackgroundColor = colour) },
      { what: "marker colours", queue: () => (series().markerForegroundColor = colour) },
    ],
    labels: [{ what: "marker styles", queue: () => (series().markerStyle = "None") }],
  };
  return [
    { what: "series types", queue: () => (series().chartType = type) },
    ...looks[style],
    ...(label ? [{ what: "the labels of times and currents", queue: () => showLabels(series(), label) }] : []),
  ];
}

function showLabels(series: Excel.ChartSeries, { position, format }: NonNullable<Series["label"]>): void {
  series.hasDataLabels = true;
  const labels = series.dataLabels;
  labels.showSeriesName = !format;
  labels.showValue = Boolean(format);
  labels.position = position;
  if (format) labels.numberFormat = format;
}

import { SERIES_COLOURS } from "../../output/charts";
import { seriesAreas, type PlacedChart } from "../../output/sheet-plan";
import { rangeOf } from "./run";

export async function writeChart(sheet: Excel.Worksheet, placed: PlacedChart): Promise<void> {
  const { chart: spec, frame } = placed;
  const areas = seriesAreas(placed);
  const chart = sheet.charts.add("XYScatterLinesNoMarkers", rangeOf(sheet, areas[0].y), "Columns");
  const guessed = chart.series.load("items/name");
  await sheet.context.sync();

  // Desktop and web guess differently which column is X, so every series is set by hand.
  [...guessed.items].reverse().forEach((series) => series.delete());
  spec.series.forEach(({ name, style }, index) => {
    const series = chart.series.add(name);
    series.setXAxisValues(rangeOf(sheet, areas[index].x));
    series.setValues(rangeOf(sheet, areas[index].y));
    if (style === "line") {
      series.chartType = "XYScatterLinesNoMarkers";
      series.format.line.color = SERIES_COLOURS[index];
    } else {
      series.chartType = "XYScatter";
      series.markerStyle = "Circle";
      series.markerSize = 7;
      series.markerBackgroundColor = SERIES_COLOURS[index];
      series.markerForegroundColor = SERIES_COLOURS[index];
    }
  });
  chart.title.text = spec.title;
  chart.axes.categoryAxis.title.text = spec.xTitle;
  chart.axes.valueAxis.title.text = spec.yTitle;
  // The axes would otherwise take the three decimals of the data's cells.
  chart.axes.categoryAxis.numberFormat = "General";
  chart.axes.valueAxis.numberFormat = "General";
  chart.legend.position = "Bottom";
  chart.legend.visible = spec.series.length > 1;
  const last = { row: frame.row + frame.rows - 1, column: frame.column + frame.columns - 1, rows: 1, columns: 1 };
  chart.setPosition(rangeOf(sheet, { ...frame, rows: 1, columns: 1 }), rangeOf(sheet, last));
  await sheet.context.sync();
}

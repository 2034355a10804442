import {
  BarController,
  BarElement,
  CategoryScale,
  Chart as ChartJs,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  ScatterController,
  Title,
  Tooltip,
  type Plugin,
} from "chart.js";
import { SERIES_COLOURS } from "../output/charts";
import { hasColumns, hasLegend } from "../output/series-look";
import type { TwoAxisChart } from "../output/voltage-chart";

ChartJs.register(
  ScatterController,
  BarController,
  BarElement,
  CategoryScale,
  LineController,
  LineElement,
  PointElement,
  LinearScale,
  Legend,
  Title,
  Tooltip,
);

/** Draws in the canvas's own CSS colour, so that the chart follows the theme. Returns how to take it down. */
export function drawChart(
  canvas: HTMLCanvasElement,
  spec: TwoAxisChart,
  plugins: Plugin<"scatter" | "bar">[] = [],
): () => void {
  const { title, xTitle, yTitle, rightTitle, rightMax, series, brokenAxisLength, yRange } = spec;
  const { color, fontFamily: family } = getComputedStyle(canvas);
  const font = { family, size: 11 };
  const axis = (text: string): object => ({
    type: "linear",
    title: { display: true, text, color, font },
    ticks: { color, font, maxTicksLimit: 7 },
    grid: { color: "rgba(128, 128, 128, 0.25)" },
  });
  const datasets = series.map(({ name, style, points, onRight, dashed, colour }, index) => ({
    label: name,
    ...(hasColumns(spec) && style === "line" && { type: "line" as "scatter" }),
    data: points.map(([x, y]) => ({ x: hasColumns(spec) ? String(x) : x, y })),
    showLine: style === "line",
    pointRadius: style === "points" ? 4 : 0,
    borderWidth: 2,
    borderColor: colour ?? SERIES_COLOURS[index],
    backgroundColor: dashed ? "transparent" : (colour ?? SERIES_COLOURS[index]),
    borderDash: dashed ? [4, 3] : [],
    yAxisID: onRight ? "right" : "y",
    // The first series is a backdrop among points, and the one that matters among lines.
    order: style === "line" && !hasColumns(spec) ? index : -index,
  }));
  const chart = new ChartJs(canvas, {
    type: hasColumns(spec) ? "bar" : "scatter",
    data: { datasets },
    plugins,
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: "nearest", intersect: false },
      scales: {
        x: {
          ...axis(xTitle),
          ...(hasColumns(spec) && { type: "category", grid: { display: false } }),
          ...(brokenAxisLength && {
            min: 0,
            max: brokenAxisLength,
            ticks: { color: "transparent" },
            grid: { display: false },
          }),
        },
        // A limit at the very edge would pass for the axis.
        y: { ...axis(yTitle), grace: rightTitle || yRange ? "10%" : 0, ...yRange },
        ...(rightTitle && {
          right: { ...axis(rightTitle), position: "right", min: 0, max: rightMax, grid: { display: false } },
        }),
      },
      plugins: {
        title: { display: true, text: title, color, font: { family, size: 13 } },
        legend: {
          display: hasLegend(spec),
          position: "bottom",
          labels: { color, font, boxWidth: 10, boxHeight: 10, padding: 8 },
        },
      },
    },
  });
  return () => chart.destroy();
}

import type { Plugin } from "chart.js";
import { format } from "numfmt";
import type { Chart } from "../../src/output/charts";

/** For each position: the text's alignment, and its offset in pixels. */
const PLACES = {
  Top: ["center", 0, -9],
  Bottom: ["center", 0, 11],
  Left: ["right", -6, 0],
  Right: ["left", 6, 0],
  Center: ["center", 0, 0],
} as const;

/** Draws a chart's data labels, as Excel would. */
export function labelsOf({ series }: Chart): Plugin<"scatter"> {
  return {
    id: "labels",
    afterDatasetsDraw({ ctx: context, scales }) {
      for (const { name, label, points } of series) {
        if (!label) continue;
        const [textAlign, right, down] = PLACES[label.position];
        Object.assign(context, { textAlign, textBaseline: "middle", fillStyle: "#333", font: "11px sans-serif" });
        for (const [x, y] of points) {
          const text = label.format ? format(label.format, y) : name;
          context.fillText(text, scales.x.getPixelForValue(x) + right, scales.y.getPixelForValue(y) + down);
        }
      }
    },
  };
}

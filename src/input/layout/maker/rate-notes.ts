import type { MakerBlock } from "./facts";
import { loneVolts } from "./roles";
import type { Point, Series } from "./series";

/** "C5 to 1.77 V" or "3 h: 1,75". */
const RATE_WITH_VOLTAGE = /(?:\bC ?(\d+)|(\d+) ?h)\b[^\d]{1,12}(\d{1,2}[.,]\d\d?)(?!\d)/gi;

/** A title or a footnote may give each rate its end voltage. That overrides the end voltage of the whole table. */
export function withNotedVoltages(block: MakerBlock, series: readonly Series[]): Series[] {
  const noted = new Map<number, number>();
  for (const cells of block.cells) {
    const pairs = cells.flatMap((value) => (typeof value === "string" ? [[...value.matchAll(RATE_WITH_VOLTAGE)]] : []));
    for (const [, symbol, hours, digits] of pairs.filter((each) => each.length > 1).flat()) {
      const volts = loneVolts(digits, block.chemistry);
      if (volts) noted.set(Number(symbol ?? hours) * 60, volts);
    }
  }
  const models = series.map(({ model }) => model);
  if (noted.size === 0 || new Set(models).size < models.length) return [...series];
  return series.flatMap((each) => {
    // Skip a table of amperes that has its own voltage. The note then describes the ratings, not that table.
    if (each.volts && each.values !== "Ah") return [each];
    const voltsOf = ({ minutes }: Point): number | undefined => noted.get(minutes) ?? each.volts;
    return [...new Set(each.points.map(voltsOf))].map((volts) => ({
      ...each,
      volts,
      points: each.points.filter((point) => voltsOf(point) === volts),
    }));
  });
}

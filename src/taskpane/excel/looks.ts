import type { Alert, Look, SheetPlan } from "../../output/sheet-plan";
import type { Finish } from "./finishes";
import { bandsOf, rangeOf } from "./run";

const ALIGNMENTS = { left: "Left", right: "Right", center: "Center" } as const;
const HIGHLIGHTS = "highlights of failed checks";
const ONE_CELL = { row: 0, column: 0, rows: 1, columns: 1 };

/** Sizes, number formats and styles. */
export function lookFinishes(sheet: Excel.Worksheet, { looks, alerts, columnWidths, rowHeights }: SheetPlan): Finish[] {
  const widths = columnWidths.map((characters, column) => ({
    what: "column widths",
    // A character of the default font is 7 pixels, a column has 5 of padding, and a pixel is 0.75 points.
    queue: () => (rangeOf(sheet, { ...ONE_CELL, column }).format.columnWidth = (characters * 7 + 5) * 0.75),
  }));
  const gridlines = looks.length > 0 ? [{ what: "hidden gridlines", queue: () => (sheet.showGridlines = false) }] : [];
  const formats = looks.flatMap(({ format, ...area }) =>
    (format ? bandsOf(area) : []).map((band) => ({
      what: "number formats",
      cells: band.rows * band.columns,
      queue: () => (rangeOf(sheet, band).numberFormat = Array(band.rows).fill(Array(band.columns).fill(format))),
    })),
  );
  const styles = looks
    .filter(({ style }) => style)
    .map((look) => ({ what: "cell styles", queue: () => applyLook(rangeOf(sheet, look), look) }));
  const heights = equalRuns(rowHeights).map(({ row, rows, points }) => ({
    what: "row heights",
    queue: () => (rangeOf(sheet, { ...ONE_CELL, row, rows }).format.rowHeight = points),
  }));
  const conditional = alerts.map((alert) => ({
    what: HIGHLIGHTS,
    queue: () => addAlert(rangeOf(sheet, alert), alert),
  }));
  // After a refusal, these may run a second time. All are cleared first, because two may cover the same cells.
  const cleared = alerts.map((alert) => ({
    what: HIGHLIGHTS,
    queue: () => rangeOf(sheet, alert).conditionalFormats.clearAll(),
  }));
  return [...widths, ...gridlines, ...formats, ...styles, ...heights, ...cleared, ...conditional];
}

function equalRuns(heights: ReadonlyMap<number, number>): { row: number; rows: number; points: number }[] {
  const runs: ReturnType<typeof equalRuns> = [];
  for (const [row, points] of [...heights].sort(([a], [b]) => a - b)) {
    const last = runs[runs.length - 1];
    if (last?.points === points && last.row + last.rows === row) last.rows++;
    else runs.push({ row, rows: 1, points });
  }
  return runs;
}

function addAlert(range: Excel.Range, { formula, style }: Alert): void {
  const { rule, format } = range.conditionalFormats.add("Custom").custom;
  rule.formula = formula;
  format.font.bold = style.bold;
  if (style.colour) format.font.color = style.colour;
  format.fill.color = style.fill;
}

function applyLook(range: Excel.Range, { style = {}, merge, rows, columns }: Look): void {
  const { font, fill: background, borders } = range.format;
  if (merge) range.merge();
  if (style.bold) font.bold = true;
  if (style.size) font.size = style.size;
  if (style.colour) font.color = style.colour;
  if (style.fill) background.color = style.fill;
  if (style.align) range.format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.middle) range.format.verticalAlignment = "Center";
  if (style.wrap) range.format.wrapText = true;

  const colour = style.box ?? style.rule;
  if (!colour) return;
  const { edgeBottom, edgeTop, edgeLeft, edgeRight, insideHorizontal, insideVertical } = Excel.BorderIndex;
  const rules = rows > 1 ? [edgeBottom, insideHorizontal] : [edgeBottom];
  const sides = [edgeTop, edgeLeft, edgeRight, ...(columns > 1 ? [insideVertical] : [])];
  for (const edge of style.box ? [...rules, ...sides] : rules) {
    const border = borders.getItem(edge);
    border.style = "Continuous";
    border.color = colour;
  }
}

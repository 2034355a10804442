import { drawChart } from "../../src/taskpane/draw-chart";
import type { Book } from "../host/book";
import type { ChartRecord } from "../host/chart";
import { labelsOf } from "./chart-labels";

const HEADER_PIXELS = { row: 20, column: 46 };

/** Draws the active sheet's recorded charts over the grid, at their cells. */
export function showCharts(book: Book): void {
  const layer = document.body.appendChild(document.createElement("div"));
  layer.id = "charts";
  const frames = new Map<ChartRecord, HTMLElement>();
  let pending = 0;

  function update(): void {
    const grid = document.querySelector('canvas[id^="univer-sheet-main-canvas"]')?.getBoundingClientRect();
    const sheet = book.workbook.getActiveSheet();
    const skeleton = sheet.getSkeleton();
    if (!grid || !skeleton) return;
    const { row: top, column: left } = HEADER_PIXELS;
    layer.style.cssText = `position: fixed; z-index: 9; overflow: hidden; pointer-events: none; left: ${grid.left + left}px; top: ${grid.top + top}px; width: ${grid.width - left}px; height: ${grid.height - top}px`;

    const x = (column: number): number => skeleton.columnWidthAccumulation[column - 1] ?? 0;
    const y = (row: number): number => skeleton.rowHeightAccumulation[row - 1] ?? 0;
    const { sheetViewStartRow, sheetViewStartColumn, offsetX, offsetY } = sheet.getScrollState();
    frames.forEach((frame) => (frame.hidden = true));
    for (const chart of book.extrasOf(sheet.getSheetId()).charts) {
      if (!chart.corners) continue;
      const [first, last] = chart.corners;
      const frame = frames.get(chart) ?? layer.appendChild(document.createElement("div"));
      frame.hidden = false;
      frame.style.cssText =
        `position: absolute; background: #fff; color: #333; outline: 1px solid #d9d9d9;` +
        `left: ${x(first.ColumnIndex) - x(sheetViewStartColumn) - offsetX}px; top: ${y(first.RowIndex) - y(sheetViewStartRow) - offsetY}px;` +
        `width: ${x(last.ColumnIndex + 1) - x(first.ColumnIndex)}px; height: ${y(last.RowIndex + 1) - y(first.RowIndex)}px`;
      if (!frames.has(chart)) {
        const spec = chart.read();
        drawChart(frame.appendChild(document.createElement("canvas")), spec, [labelsOf(spec)]);
      }
      frames.set(chart, frame);
    }
  }

  function schedule(): void {
    cancelAnimationFrame(pending);
    pending = requestAnimationFrame(update);
  }
  book.univer.addEvent(book.univer.Event.CommandExecuted, schedule);
  window.addEventListener("resize", schedule);
}

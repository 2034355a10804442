import type { Chart } from "../charts";
import { ROW_POINTS, SheetBuilder, STYLES, type SheetPlan, type Style } from "../sheet-plan";
import { GENERAL, type Value } from "../table";

const COLUMN_WIDTHS = [37, 13, 12, 12, 13, 12, 11, 18];
const CHART_ROWS = 18;
/** What fits on Letter, the shorter paper, once the sheet is scaled to one page wide. */
const PAGE_POINTS = 900;
/** A section does not start with less than this left on its page. */
const ORPHAN_POINTS = 6 * ROW_POINTS;

/** The report's building blocks: numbered sections, tables, worked figures and charts. */
export class ReportPage extends SheetBuilder {
  private sections = 0;
  /** Rows that should start a new page if so many points no longer fit. */
  private readonly keepTogether = new Map<number, number>();

  constructor(name: string) {
    super(name, COLUMN_WIDTHS);
  }

  section(title: string, pointsNeeded = ORPHAN_POINTS): void {
    this.add();
    this.keepTogether.set(this.add([`${++this.sections}  ${title}`], STYLES.section).row, pointsNeeded);
  }

  header(cells: readonly Value[], style: Style = STYLES.header): void {
    const area = this.add(cells, style);
    this.keepTogether.set(area.row, ORPHAN_POINTS);
    cells.forEach((cell, column) => {
      if (String(cell).length < COLUMN_WIDTHS[column] || cells.length === 1) return;
      this.look({ ...area, column, columns: 1 }, { style: { wrap: true } });
      this.fitRow(area.row, String(cell), COLUMN_WIDTHS[column] - 2, style);
    });
    this.look({ ...area, column: 1, columns: Math.min(cells.length, 7) - 1 || 1 }, { style: STYLES.right });
    this.look({ ...area, column: 7, columns: 1 }, { style: STYLES.centre });
  }

  /** A label, then figures that align right. */
  row(cells: readonly Value[], formats: readonly string[] = [], style: Style = STYLES.row): number {
    const area = this.add(cells, style);
    this.formatColumns(area, formats);
    if (cells.slice(1, 7).some((cell) => typeof cell === "string" && cell !== "")) {
      this.look({ ...area, column: 1, columns: Math.min(cells.length, 7) - 1 }, { style: STYLES.right });
    }
    cells.forEach((cell, column) => {
      if (
        typeof cell !== "string" ||
        cell.length <= COLUMN_WIDTHS[column] ||
        (column > 0 && column < 7) ||
        cells.length === 1
      )
        return;
      this.look({ ...area, column, columns: 1 }, { style: { wrap: true } });
      this.fitRow(area.row, cell, COLUMN_WIDTHS[column] - 2);
    });
    if (cells[7]) this.look({ ...area, column: 7, columns: 1 }, { style: STYLES.centre });
    return area.row;
  }

  /** A figure with its unit, and the sum that a pocket calculator can follow. */
  figure(label: string, value: Value, format = GENERAL, unit = "", working = "", style?: Style): void {
    const row = this.row([label, value], [GENERAL, format], style);
    this.put(row, 2, [[unit && ` ${unit}`]]);
    if (working) this.wrap(row, 3, working, STYLES.note);
  }

  /** Ends the printed part with the charts, and puts their data below it. */
  finish(charts: readonly Chart[]): SheetPlan {
    const chartPoints = (CHART_ROWS + 1) * ROW_POINTS;
    if (charts.length > 0) this.section("Charts", chartPoints + 2 * ROW_POINTS);
    const frames = charts.map(() => {
      const frame = { row: this.nextRow + 1, column: 0, rows: CHART_ROWS, columns: COLUMN_WIDTHS.length };
      this.keepTogether.set(this.nextRow, chartPoints);
      this.put(frame.row + CHART_ROWS - 1, 0, [[]]);
      return frame;
    });
    this.plan.print = { rows: this.nextRow, breaksBefore: this.pageBreaks() };

    charts.forEach((chart, index) => {
      this.add();
      this.add([`Data of "${chart.title}" (not printed)`], STYLES.note);
      const data = { row: this.nextRow, column: 0 };
      chart.series.forEach(({ name, points }, series) => {
        this.put(data.row, 2 * series, [[chart.xTitle, name]], STYLES.note);
        this.look(this.put(data.row + 1, 2 * series, points), { style: STYLES.note, format: "0.000" });
      });
      this.plan.charts.push({ chart, frame: frames[index], data });
    });
    return this.plan;
  }

  private pageBreaks(): number[] {
    const breaks: number[] = [];
    let used = 0;
    for (let row = 0; row < this.nextRow; row++) {
      const height = this.plan.rowHeights.get(row) ?? ROW_POINTS;
      if (used + (this.keepTogether.get(row) ?? height) > PAGE_POINTS) {
        breaks.push(row);
        used = 0;
      }
      used += height;
    }
    return breaks;
  }
}

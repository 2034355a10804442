import { safeText } from "../../input/safe-text";
import { largest, sum } from "../../sizing/numeric";
import type { Chart } from "../charts";
import { calculated } from "../live/cells";
import { LiveSheet } from "../live/live-sheet";
import { closeRanges, repeatRows } from "../live/repeated-rows";
import { hasColumns } from "../series-look";
import { STYLES, TALLEST_ROW_POINTS, type Area, type SheetPlan, type Style } from "../sheet-plan";
import { GENERAL } from "../table";
import { piecesOf } from "../text-width";
import { pageBreaks, type Gap } from "./page-breaks";

const BREAK_COSTS = { section: 0, table: 0.01, row: 0.04, widow: 0.3 };
/** Rows grow by up to so much to fill their page. */
const MOST_STRETCH = 1.25;
/** Excel takes 1,026. Past these, it breaks the pages itself. */
const MOST_BREAKS = 1000;
/** Of one row. Excel cuts a row off at about 27 lines, and a page cannot break within a row. */
const MOST_LINES = 8;
const CHART_ROWS = 14;
const SERIES_ACROSS = 4;
/** Past the print area, and past the cells that watch it. */
const COPIES_COLUMN = 18;

/** A sheet for printing: it knows where its pages may break, and keeps its charts' data below what is printed. */
export abstract class PagedSheet extends LiveSheet {
  /** For each row of a table, the row of its header. */
  private readonly headers = new Map<number, number>();
  private repeatedRows: number[] = [];
  /** Rows that no page may start with. */
  private readonly joined = new Set<number>();
  private readonly starts = new Map<number, "page" | "section" | "table">();
  private readonly frames: { chart: Chart; frame: Area }[] = [];

  /** `pagePoints` is the height of a page, once the sheet is scaled to one page wide. */
  constructor(
    name: string,
    columnWidths: readonly number[],
    readonly pagePoints: number,
  ) {
    super(name, columnWidths);
  }

  abstract section(title: string): void;

  /** Texts side by side, each from its column up to the next one's. A long text runs on in further rows. */
  textRow(texts: readonly string[], columns: readonly number[], style: Style = STYLES.row): number {
    const [first, { columnWidths }] = [this.nextRow, this.plan];
    texts.forEach((text, index) => {
      const [from, to] = [columns[index], columns[index + 1]];
      const pieces = piecesOf(safeText(text), sum(columnWidths.slice(from, to)), MOST_LINES, style);
      pieces.forEach((piece, offset) => this.wrap(first + offset, from, piece, { bold: style.bold }, to));
    });
    this.look({ row: this.nextRow - 1, column: 0, rows: 1, columns: columnWidths.length }, { style });
    return first;
  }

  /** A header, and rows of texts under it. `columns` are as for `textRow`. */
  textTable([headings, ...rows]: readonly (readonly string[])[], columns: readonly number[]): void {
    const header = this.textRow(headings, columns, STYLES.header);
    this.startWith(header, "table", 1);
    for (const texts of rows) this.textRow(texts, columns);
    for (let row = header + 1; row < this.nextRow; row++) this.putUnder(header, row);
  }

  /** Marks a good row to start a page with. So many following rows stay on its page. */
  startWith(row: number, kind: "page" | "section" | "table", following: number): void {
    this.starts.set(row, kind);
    for (let next = 1; next <= following; next++) this.joined.add(row + next);
  }

  keepWithLast(row: number): void {
    this.joined.add(row);
  }

  /** A page that starts with this row repeats the header first. */
  protected putUnder(header: number, row: number): void {
    this.headers.set(row, header);
  }

  /** What is left of the first page. It is negative if that is overfull. */
  get pointsLeft(): number {
    return this.pagePoints - this.pointsUpTo(this.nextRow);
  }

  private pointsUpTo(endRow: number): number {
    let points = 0;
    for (let row = 0; row < endRow; row++) points += this.heightOf(row);
    return points;
  }

  /** One chart across the page, or two side by side that meet at `middleColumn`. Returns their rows. */
  charts(charts: readonly Chart[], middleColumn = 0): number[] {
    const [row, width] = [this.nextRow, this.plan.columnWidths.length];
    const edges = charts.length > 1 ? [0, middleColumn, width] : [0, width];
    charts.forEach((chart, index) =>
      this.frames.push({
        chart,
        frame: { row, column: edges[index], rows: CHART_ROWS, columns: edges[index + 1] - edges[index] },
      }),
    );
    this.put(row + CHART_ROWS - 1, 0, [[]]);
    this.startWith(row, "table", CHART_ROWS - 1);
    return Array.from({ length: CHART_ROWS }, (_, index) => row + index);
  }

  /** To the right of the table that was just added. */
  chartBeside(chart: Chart, table: Pick<Area, "row" | "columns">): void {
    const column = table.columns + 1;
    this.frames.push({
      chart,
      frame: { row: table.row, column, rows: CHART_ROWS, columns: this.plan.columnWidths.length - column },
    });
    this.put(table.row + CHART_ROWS - 1, 0, [[]]);
    this.startWith(table.row, "table", CHART_ROWS - 1);
  }

  /** Starts a page at the next row, or if the first page is overfull by then, where it is full. */
  endFirstPage(): void {
    let row = this.nextRow;
    const isOverfull = (): boolean => this.pointsUpTo(row) > this.pagePoints;
    if (isOverfull()) while (row > 1 && (isOverfull() || this.isJoined(row))) row--;
    this.starts.set(row, "page");
  }

  /** What is added afterwards is not printed. It moves rows, so no row number from before holds after it. */
  endPrint(footer: string): NonNullable<SheetPlan["print"]> {
    const breaks = pageBreaks(this.gaps(), this.pagePoints).slice(0, MOST_BREAKS);
    const repeats = breaks.flatMap((row) =>
      this.headers.has(row) ? { source: this.headers.get(row)!, before: row } : [],
    );
    this.repeatedRows = repeatRows(
      this,
      repeats,
      this.frames.map(({ frame }) => frame),
    );
    const breaksBefore = breaks.map((row) => row + repeats.filter(({ before }) => before < row).length);
    const rows = this.nextRow;
    this.look({ row: 0, column: 0, rows, columns: this.plan.columnWidths.length }, { style: { middle: true } });
    this.fillPages([0, ...breaksBefore, rows]);
    return (this.plan.print = { rows, footer, breaksBefore });
  }

  override resolve(): SheetPlan {
    this.putChartData();
    if (this.repeatedRows.length > 0) closeRanges(this, this.repeatedRows, COPIES_COLUMN);
    return super.resolve();
  }

  private gaps(): Gap[] {
    const rows = this.nextRow;
    const gaps: Gap[] = [];
    for (let row = 0, points = 0; row <= rows; points += this.heightOf(row++)) {
      const [kind, header] = [this.starts.get(row) ?? "row", this.headers.get(row)] as const;
      const gap = { row, points, headerPoints: header === undefined ? 0 : this.heightOf(header) };
      if (kind === "page" || row === 0 || row === rows) gaps.push({ ...gap, cost: 0, isForced: true });
      else if (!this.isJoined(row) && row < rows - 2)
        gaps.push({ ...gap, cost: BREAK_COSTS[this.leavesWidow(row) ? "widow" : kind] });
    }
    return gaps;
  }

  /** Whether a table's last row or two would stand alone at the top of a page. */
  private leavesWidow(row: number): boolean {
    return !this.starts.has(row) && [1, 2, 3].some((ahead) => this.starts.has(row + ahead));
  }

  private fillPages(edges: readonly number[]): void {
    edges.slice(1).forEach((end, page) => {
      const rows = Array.from({ length: end - edges[page] }, (_, index) => edges[page] + index);
      const stretch = Math.min(MOST_STRETCH, this.pagePoints / sum(rows.map((row) => this.heightOf(row))));
      for (const row of rows) {
        const points = Math.min(Math.floor(this.heightOf(row) * stretch), TALLEST_ROW_POINTS);
        if (points > this.heightOf(row)) this.plan.rowHeights.set(row, points);
      }
    });
  }

  /** A page should not start with the blank row above a heading either. */
  private isJoined(row: number): boolean {
    return (
      this.joined.has(row) ||
      (this.starts.has(row + 1) && !this.starts.has(row) && this.plan.values[row]?.every((value) => value === ""))
    );
  }

  private putChartData(): void {
    for (const { chart, frame } of this.frames) {
      this.add();
      const top = this.add([`Data of "${chart.title}" (not printed)`], STYLES.note).row + 1;
      let bandRow = top;
      const data = chart.series.map(({ name, points, yFormulas = [] }, index) => {
        if (index % SERIES_ACROSS === 0) bandRow = this.nextRow;
        const corner = { row: bandRow, column: 2 * (index % SERIES_ACROSS) };
        this.put(corner.row, corner.column, [["X", name]]);
        points.forEach(([x, y], point) => {
          const formula = yFormulas[point];
          this.enter(corner.row + 1 + point, corner.column, [
            x,
            formula ? calculated(formula, y) : Number.isNaN(y) ? "" : y,
          ]);
        });
        const format = hasColumns(chart) ? GENERAL : "0.000";
        this.look({ ...corner, row: corner.row + 1, rows: points.length, columns: 2 }, { format });
        return corner;
      });
      const columns = largest(data.map(({ column }) => column)) + 2;
      this.look({ row: top, column: 0, rows: this.nextRow - top, columns }, { style: STYLES.note });
      this.plan.charts.push({ chart, frame, data });
    }
  }
}

import { cellAddress } from "../input/block";
import { sum } from "../sizing/numeric";
import type { DEFINED_NAMES } from "../study/blocks";
import type { Chart } from "./charts";
import { GENERAL, type Value } from "./table";

/** Only this shape becomes a formula, so a user's text never can. */
export interface Formula {
  formula: string;
}

/** Indices count from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface Style {
  bold?: boolean;
  size?: number;
  colour?: string;
  fill?: string;
  /** The colour of a line under each row, or of a box round each cell. */
  rule?: string;
  box?: string;
  align?: "left" | "right" | "center";
  wrap?: boolean;
}

export interface Look extends Area {
  style?: Style;
  format?: string;
  merge?: boolean;
}

/** A chart's series sit side by side from `data`'s corner: a row of names, then X and Y for each. */
export interface PlacedChart {
  chart: Chart;
  frame: Area;
  data: { row: number; column: number };
}

/** A whole sheet as data. The pane writes it into Excel, and the command line into a file. */
export interface SheetPlan {
  name: string;
  /** In characters. */
  columnWidths: readonly number[];
  values: (Value | Formula)[][];
  looks: Look[];
  /** In points, by row. */
  rowHeights: Map<number, number>;
  charts: PlacedChart[];
  bindings: Partial<Record<keyof typeof DEFINED_NAMES, Area>>;
  print?: { rows: number; breaksBefore: number[]; landscape?: boolean };
}

const INK = "#1F3A5F";
export const STYLES = {
  title: { bold: true, size: 16, colour: INK },
  section: { bold: true, size: 12, colour: INK, rule: INK },
  header: { bold: true, colour: "#FFFFFF", fill: INK },
  heading: { bold: true, fill: "#E8EDF4" },
  row: { rule: "#E1E1E1" },
  strong: { bold: true },
  result: { bold: true, fill: "#E2F0D9" },
  warning: { bold: true, colour: "#8A2A00", fill: "#FDE7D9" },
  input: { colour: "#0000C0", fill: "#FFF9DB", box: "#D9CF9A" },
  note: { colour: "#595959" },
  right: { align: "right" },
  left: { align: "left" },
  centre: { align: "center" },
} as const satisfies Record<string, Style>;

export const ROW_POINTS = 15;

export function areaAddress({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

export function seriesAreas({ chart, data }: PlacedChart): { x: Area; y: Area }[] {
  return chart.series.map(({ points }, index) => {
    const x = { row: data.row + 1, column: data.column + 2 * index, rows: points.length, columns: 1 };
    return { x, y: { ...x, column: x.column + 1 } };
  });
}

/** Fills a plan from the top down. */
export class SheetBuilder {
  readonly plan: SheetPlan;

  constructor(name: string, columnWidths: readonly number[]) {
    this.plan = { name, columnWidths, values: [], looks: [], rowHeights: new Map(), charts: [], bindings: {} };
  }

  get nextRow(): number {
    return this.plan.values.length;
  }

  /** Places values anywhere, and returns their area. */
  put(row: number, column: number, rows: readonly (readonly (Value | Formula)[])[], style?: Style): Area {
    const { values } = this.plan;
    let columns = 1;
    rows.forEach((cells, offset) => {
      while (values.length <= row + offset) values.push([]);
      const line = values[row + offset];
      while (line.length < column) line.push("");
      cells.forEach((cell, index) => (line[column + index] = cell));
      columns = Math.max(columns, cells.length);
    });
    const area = { row, column, rows: rows.length, columns };
    if (style) this.look(area, { style });
    return area;
  }

  /** A later look adds to an earlier one. */
  look(area: Area, look: Omit<Look, keyof Area>): void {
    if (area.rows > 0) this.plan.looks.push({ ...area, ...look });
  }

  formatColumns(area: Area, formats: readonly string[]): void {
    formats.forEach((format, index) => {
      if (format !== GENERAL) this.look({ ...area, column: area.column + index, columns: 1 }, { format });
    });
  }

  /** Appends a row, styled across the sheet's width. */
  add(cells: readonly (Value | Formula)[] = [], style?: Style): Area {
    const area = { ...this.put(this.nextRow, 0, [cells]), columns: this.plan.columnWidths.length };
    if (style) this.look(area, { style });
    if (style?.size) this.plan.rowHeights.set(area.row, Math.round(style.size * 1.6));
    return area;
  }

  /** Text that wraps from this column to the last. Excel fits no row to a merged cell, so the height is set. */
  wrap(row: number, column: number, text: string, style: Style = {}): void {
    const widths = this.plan.columnWidths.slice(column);
    const area = { ...this.put(row, column, [[text]]), columns: widths.length };
    this.look(area, { style: { ...style, wrap: true, align: "left" }, merge: widths.length > 1 });
    this.fitRow(row, text, sum(widths), style);
  }

  fitRow(row: number, text: string, width: number, { bold, size = 11 }: Style = {}): void {
    const lines = Math.ceil((text.length * (bold ? 1.05 : 1) * size) / 11 / width);
    const points = Math.min(lines * Math.ceil(size * 1.36), 400);
    if (points > (this.plan.rowHeights.get(row) ?? ROW_POINTS)) this.plan.rowHeights.set(row, points);
  }

  paragraph(text: string, style?: Style): void {
    this.wrap(this.nextRow, 0, text, style);
  }
}

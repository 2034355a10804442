import { cellAddress, sheetReference } from "../input/block";
import { safeText } from "../input/safe-text";
import { sum } from "../sizing/numeric";
import type { DEFINED_NAMES } from "../input/tables";
import type { Chart } from "./charts";
import { GENERAL, type Value } from "./table";
import { linesOf } from "./text-width";

/** Only this shape becomes a formula, so a user's text never can. */
export interface Formula {
  formula: string;
  /** What it gives, by the program. A file saves that, for readers that do not calculate. */
  value?: Value;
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
  /** Halfway up its row. */
  middle?: boolean;
  wrap?: boolean;
}

export interface Look extends Area {
  style?: Style;
  format?: string;
  merge?: boolean;
}

/** A conditional format. Its formula is written for the area's first cell. */
export interface Alert extends Area {
  formula: string;
  style: { bold: boolean; colour?: string; fill: string };
}

export interface PlacedChart {
  chart: Chart;
  frame: Area;
  /** For each series, the corner of its two columns: a row of names, and then X and Y. */
  data: { row: number; column: number }[];
}

/** A whole sheet as data. The pane writes it into Excel, and the command line into a file. */
export interface SheetPlan {
  name: string;
  /** In characters. */
  columnWidths: readonly number[];
  values: (Value | Formula)[][];
  looks: Look[];
  alerts: Alert[];
  /** In points, by row. */
  rowHeights: Map<number, number>;
  charts: PlacedChart[];
  bindings: Partial<Record<keyof typeof DEFINED_NAMES, Area>>;
  print?: {
    rows: number;
    breaksBefore: number[];
    landscape?: boolean;
    /** Stands again at the top of each later page. */
    titleRow?: number;
    /** Beside the page number. */
    footer?: string;
  };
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
  failure: { bold: true, colour: "#9C0006", fill: "#FFC7CE" },
  /** For a cell that is empty until something is wrong, and so has no fill. */
  alarm: { bold: true, colour: "#8A2A00" },
  input: { colour: "#0000C0", fill: "#FFF9DB", box: "#D9CF9A" },
  note: { colour: "#595959" },
  right: { align: "right" },
  left: { align: "left" },
  centre: { align: "center" },
} as const satisfies Record<string, Style>;

/** What the first heading of a result starts with, once its inputs have changed. */
export const OUT_OF_DATE = "OUT OF DATE";

export const ROW_POINTS = 15;
export const TALLEST_ROW_POINTS = 409;

export function areaAddress({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

/** As a defined name or a chart holds it: 'Sheet'!$A$1:$B$2. */
export function absoluteReference(sheet: string, area: Area): string {
  return sheetReference(sheet, areaAddress(area).replace(/[A-Z]+|\d+/g, "$$$&"));
}

/** A footer holds 255 characters, and each & takes two. */
const LONGEST_FOOTER = 100;

/** In Excel's codes, where & starts one. */
export function footerCodes({ name, print }: SheetPlan): { left: string; right: string } {
  const letters = [...safeText(print?.footer || name)];
  const text = letters.length > LONGEST_FOOTER ? `${letters.slice(0, LONGEST_FOOTER - 1).join("")}…` : letters.join("");
  return { left: text.replace(/&/g, "&&"), right: "Page &P of &N" };
}

export function seriesAreas({ chart, data }: PlacedChart): { x: Area; y: Area }[] {
  return chart.series.map(({ points }, index) => {
    const x = { row: data[index].row + 1, column: data[index].column, rows: points.length, columns: 1 };
    return { x, y: { ...x, column: x.column + 1 } };
  });
}

/** Fills a plan from the top down. */
export class SheetBuilder {
  readonly plan: SheetPlan;

  constructor(name: string, columnWidths: readonly number[]) {
    this.plan = {
      name,
      columnWidths,
      values: [],
      looks: [],
      alerts: [],
      rowHeights: new Map(),
      charts: [],
      bindings: {},
    };
  }

  get nextRow(): number {
    return this.plan.values.length;
  }

  /** Places values anywhere, and returns their area. Text is made safe here, for a file and for the pane alike. */
  put(row: number, column: number, rows: readonly (readonly (Value | Formula)[])[], style?: Style): Area {
    const { values } = this.plan;
    let columns = 1;
    rows.forEach((cells, offset) => {
      while (values.length <= row + offset) values.push([]);
      const line = values[row + offset];
      while (line.length < column) line.push("");
      cells.forEach((cell, index) => (line[column + index] = typeof cell === "string" ? safeText(cell) : cell));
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

  /** Text that wraps from this column to the last, or up to `endColumn`. Excel fits no row to a merged cell, so the height is set. */
  wrap(row: number, column: number, text: string, style: Style = {}, endColumn?: number): void {
    const widths = this.plan.columnWidths.slice(column, endColumn);
    const area = { ...this.put(row, column, [[text]]), columns: widths.length };
    this.look(area, { style: { ...style, wrap: true, align: "left" }, merge: widths.length > 1 });
    this.fitRow(row, safeText(text), sum(widths), style);
  }

  fitRow(row: number, text: string, width: number, style: Style = {}): void {
    const points = Math.min(linesOf(text, width, style) * Math.ceil((style.size ?? 11) * 1.3) + 1, TALLEST_ROW_POINTS);
    if (points > this.heightOf(row) + 1) this.plan.rowHeights.set(row, points);
  }

  heightOf(row: number): number {
    return this.plan.rowHeights.get(row) ?? ROW_POINTS;
  }

  paragraph(text: string, style?: Style): void {
    this.wrap(this.nextRow, 0, text, style);
  }
}

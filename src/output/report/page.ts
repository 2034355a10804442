import type { UnitSystem } from "../../optimizer/study";
import { shownUnit } from "../../study/shown-units";
import { fixed, inUnits, worded, type Entry } from "../live/cells";
import { shown } from "../live/live-sheet";
import { SheetBuilder, STYLES, type Area, type Style } from "../sheet-plan";
import { shownFigure } from "../shown";
import { GENERAL, type FormattedTable, type Value } from "../table";
import { textWidth } from "../text-width";
import { PagedSheet } from "./paged-sheet";

/** A label, six figures and a note. */
const COLUMN_WIDTHS = [37, 13, 12, 12, 12, 12, 12, 18];
const NOTE_COLUMN = 7;
/** Where two charts side by side meet. */
export const MIDDLE_COLUMN = 3;
/** What fits on Letter, the shorter paper. */
const PAGE_POINTS = 935;
const SPACER_POINTS = 8;
/** In a working, as in "{theta} °C". */
const UNIT_OF_CELL = /\} ([^\s,.)]+)/g;

/** After a value that no formula gives. */
export const FOUND_MARK = "†";
export const SMALL_NOTE: Style = { ...STYLES.note, size: 10 };

/** The report's building blocks: numbered sections, tables and worked figures. */
export class ReportPage extends PagedSheet {
  private sections = 0;
  private prefix = "";
  /** The header of the table that the next row goes on with. */
  private openHeader?: number;

  constructor(
    name: string,
    readonly units: UnitSystem,
  ) {
    super(name, COLUMN_WIDTHS, PAGE_POINTS);
  }

  /** It ends a table. */
  spacer(): void {
    this.openHeader = undefined;
    this.plan.rowHeights.set(this.add().row, SPACER_POINTS);
  }

  /** It starts a page. Its sections are numbered afresh, after `prefix`. */
  part(title: string, prefix: string): void {
    [this.prefix, this.sections] = [prefix, 0];
    this.startWith(this.add([title], STYLES.title).row, "page", 3);
  }

  section(title: string): void {
    this.spacer();
    this.startWith(this.add([`${this.prefix}${++this.sections}  ${title}`], STYLES.section).row, "section", 3);
  }

  /** The height that `paragraph` gives this text. */
  paragraphPoints(text: string, style: Style): number {
    const trial = new SheetBuilder("", COLUMN_WIDTHS);
    trial.paragraph(text, style);
    return trial.heightOf(0);
  }

  /** A note that stays on the page of the next row. */
  lead(text: string): void {
    this.paragraph(text, SMALL_NOTE);
    this.keepWithLast(this.nextRow);
  }

  /** A note that stays on the page of the row above. */
  remark(text: string): void {
    this.keepWithLast(this.nextRow);
    this.paragraph(text, SMALL_NOTE);
  }

  header(cells: readonly Value[]): void {
    const area = this.add(cells, STYLES.header);
    this.openHeader = area.row;
    this.startWith(area.row, "table", 2);
    this.alignAndWrap(area, cells, STYLES.header);
  }

  /** Plain values under their header. */
  table({ values: [headings, ...rows], formats }: FormattedTable): void {
    this.header(headings);
    rows.forEach((cells, index) => this.row(cells, formats[index + 1]));
  }

  /** Heads a group of rows within a table. */
  subheading(text: string): void {
    const row = this.row([], [], STYLES.heading);
    this.put(row, 0, [[text]]);
    this.startWith(row, "table", 1);
  }

  /** A label, then figures that align right. A plain number is one that no formula follows. Returns the row. */
  row(entries: readonly Entry[], formats: readonly string[] = [], style: Style = STYLES.row): number {
    const area = this.add([], style);
    if (this.openHeader !== undefined) this.putUnder(this.openHeader, area.row);
    const watched = entries.map((entry) => (typeof entry === "number" ? fixed(entry) : entry));
    this.enter(area.row, 0, watched);
    const marked = watched.map((entry, column) => {
      const format = formats[column] ?? GENERAL;
      return typeof entry === "object" && entry.role === "found" ? `${format}" ${FOUND_MARK}"` : format;
    });
    this.formatColumns(area, marked);
    this.alignAndWrap(area, entries.map(shown), style);
    return area.row;
  }

  /** A figure with its unit, and its working for a pocket calculator. The working may name cells. Give all in SI. */
  figure(label: string, inSi: Entry, siFormat = GENERAL, siUnit = "", siWorking = "", style?: Style): void {
    this.openHeader = undefined;
    const entry = inUnits(this.units, siUnit, inSi);
    const { unit, format } = shownFigure(this.units, { value: "", unit: siUnit, format: siFormat });
    const working = siWorking.replace(UNIT_OF_CELL, (_, own: string) => `} ${shownUnit(this.units, own)}`);
    const row = this.row([label, asResult(entry)], [GENERAL, format], style);
    const isFound = typeof entry === "object" && entry.role === "found";
    // Here the mark follows the unit, not the number.
    if (isFound) this.look({ row, column: 1, rows: 1, columns: 1 }, { format });
    this.put(row, 2, [[[unit, isFound && FOUND_MARK].map((part) => (part ? ` ${part}` : "")).join("")]]);
    if (working) this.words(row, 3, working.includes("{") ? worded(working) : working, SMALL_NOTE);
  }

  /** A label, and a text across the rest of the row. */
  line(label: string, text: Entry, style: Style = {}): number {
    this.openHeader = undefined;
    const row = this.row([label]);
    this.words(row, 1, text, style);
    return row;
  }

  words(row: number, column: number, text: Entry, style: Style): void {
    this.wrap(row, column, String(shown(text)), style);
    this.enter(row, column, [text]);
  }

  /** A text that is wider than its column wraps. */
  private alignAndWrap(area: Area, values: readonly Value[], style: Style): void {
    const figures = values.slice(1, NOTE_COLUMN);
    if (figures.some((value) => typeof value === "string" && value !== ""))
      this.look({ ...area, column: 1, columns: figures.length }, { style: STYLES.right });
    if (values.length > NOTE_COLUMN) this.look({ ...area, column: NOTE_COLUMN, columns: 1 }, { style: STYLES.centre });
    values.forEach((value, column) => {
      if (typeof value !== "string" || textWidth(value, style) <= COLUMN_WIDTHS[column]) return;
      this.look({ ...area, column, columns: 1 }, { style: { wrap: true } });
      this.fitRow(area.row, value, COLUMN_WIDTHS[column], style);
    });
  }
}

/** A formula that is shown as a figure must go on giving what the program found. */
export function asResult(entry: Entry): Entry {
  return typeof entry === "object" && entry.formula !== undefined ? { role: "result", ...entry } : entry;
}

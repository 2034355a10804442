import {
  InputError,
  isBlankRow,
  isEmpty,
  mayBeBlank,
  quote,
  textOf,
  valueAt,
  widthOf,
  type Block,
  type Place,
} from "../block";
import { findHeader, statedUnit, type Columns, type TableSpec } from "../layout/header";
import { isQuantity, isWord, readNumber, type Range } from "../values/quantity";
import { findTotals, saysTotal } from "../layout/totals";
import { bracketed, converterFor, isMeasuredUnit, MONEY } from "../values/units";

const FOOTNOTE = /^((notes?|source|remarks?)\b|[*#](?![A-Z]| ?\d+([.,]\d+)? ?\w{0,2}$))/i;

/** Says so if a list seems to go on below its binding. */
export function unboundRowNotes({ name, cells, origin, below = [] }: Block): string[] {
  const goesOn = below.some((value) => typeof value === "number") && !saysTotal(below.find((value) => !isEmpty(value)));
  if (!goesOn || !origin || !("sheet" in origin)) return [];
  const row = `Row ${origin.row + cells.length + 1} of "${origin.sheet}"`;
  return [`${row} lies just below the ${name} and holds numbers, but is not bound and was not read.`];
}

/** A list with or without a header, under any title. Every row is data, blank, a total or a footnote. */
export class Table<Key extends string> {
  /** The rows that hold data. */
  readonly rows: number[];
  /** Says which rows with content were passed over. */
  readonly notes: string[] = [];
  /** With the unit row's text appended. Empty without a header. */
  readonly headings: string[] = [];
  readonly columns: Columns<Key>;

  constructor(
    readonly block: Block,
    private readonly spec: TableSpec<Key>,
    maxRows: number,
  ) {
    let filled = block.cells.map((_, row) => row).filter((row) => !isBlankRow(block, row));
    const header = findHeader(block, spec);
    if (header) {
      this.columns = header.columns;
      this.headings = block.cells[header.row].map((value) => (mayBeBlank(block, value) ? "" : textOf(value)));
      this.refuseDataAbove(filled.filter((row) => row < header.row));
      const repeatsHeader = (row: number): boolean => block.cells[row].join() === block.cells[header.row].join();
      filled = filled.filter((row) => row > header.row && !repeatsHeader(row));
      if (filled.length > 0 && this.takeUnitRow(filled[0])) filled.shift();
    } else {
      const first = filled.findIndex((row) => this.block.cells[row].some((value) => this.holdsQuantity(value)));
      this.refuseUnknownHeader(first < 0 ? filled : filled.slice(0, first), first < 0);
      filled = filled.slice(Math.max(first, 0));
      this.columns = this.columnsByPosition(filled);
    }
    const totals = findTotals(
      block,
      filled,
      this.requiredNumbers().map((key) => this.columns[key]!),
    );
    for (const label of totals.values())
      this.notes.push(`The ${block.name} row "${label}" was taken as a total and left out.`);
    this.rows = filled.filter((row) => !totals.has(row) && !this.isFootnote(row));
    if (this.rows.length > maxRows)
      throw new InputError(`it has ${this.rows.length} rows; the limit is ${maxRows}.`, block);
  }

  has(key: Key): boolean {
    return this.columns[key] !== undefined;
  }

  /** A column that is absent lies just outside the block, and so reads as blank. */
  place(row: number, key: Key): Place {
    return { block: this.block, row, column: this.columns[key] ?? this.block.cells[row].length };
  }

  value(row: number, key: Key): unknown {
    return valueAt(this.place(row, key));
  }

  mayBeBlank(row: number, key: Key): boolean {
    return mayBeBlank(this.block, this.value(row, key));
  }

  text(row: number, key: Key): string {
    return this.mayBeBlank(row, key) ? "" : textOf(this.value(row, key));
  }

  heading(key: Key): string {
    return this.headings[this.columns[key] ?? -1] ?? "";
  }

  /** `assumedUnit` holds where neither the cell, its neighbour nor the heading states one. */
  number(row: number, key: Key, label: string, range: Range, assumedUnit = ""): number {
    const unit = this.unitBeside(row, key, range) || statedUnit(this.heading(key), range) || assumedUnit;
    return readNumber(this.place(row, key), label, range, unit);
  }

  optionalNumber(row: number, key: Key, label: string, range: Range): number | undefined {
    return /^[-–—]?$/.test(this.text(row, key)) ? undefined : this.number(row, key, label, range);
  }

  unreadColumns(): number[] {
    const read = Object.values(this.columns);
    return this.headings.map((_, column) => column).filter((column) => !read.includes(column));
  }

  /** The headings of the columns that hold numbers. */
  titles(): string[] {
    return this.keys().flatMap((key) => (this.spec[key].text ? [] : [this.spec[key].title]));
  }

  /** As in `8 | h`. A unit of the wrong kind is returned too, to be refused, unless it may be a label such as "A". */
  private unitBeside(row: number, key: Key, { dimension }: Range): string {
    const column = this.place(row, key).column + 1;
    const value = this.block.cells[row][column];
    if (typeof value !== "string" || dimension.unit === "" || !/^$|\bunits?\b|uom/i.test(this.headings[column] ?? ""))
      return "";
    const text = textOf(value);
    return converterFor(dimension, text) || (isMeasuredUnit(text) && !/^[A-V]$/.test(text)) ? text : "";
  }

  private keys(): Key[] {
    return Object.keys(this.spec) as Key[];
  }

  private requiredNumbers(): Key[] {
    return this.keys().filter((key) => this.spec[key].required && !this.spec[key].text);
  }

  private holdsQuantity(value: unknown): boolean {
    return isQuantity(value) && !mayBeBlank(this.block, value);
  }

  private refuseDataAbove(titleRows: number[]): void {
    const keys = this.requiredNumbers();
    const row = titleRows.find(
      (each) => keys.length > 1 && keys.every((key) => this.holdsQuantity(this.value(each, key))),
    );
    if (row !== undefined)
      throw new InputError("this row stands above the header; move it below.", this.place(row, keys[0]));
  }

  private takeUnitRow(row: number): boolean {
    const texts = this.block.cells[row].map((value) => (mayBeBlank(this.block, value) ? "" : textOf(value)));
    const isUnit = (text: string): boolean =>
      isMeasuredUnit(text) || converterFor(MONEY, text) !== undefined || /^[([].*[)\]]$|^[-–]$/.test(text);
    if (!texts.some(isUnit) || !texts.every((text) => isUnit(text) || /^(units?)?$/i.test(text))) return false;
    texts.forEach((text, column) => {
      if (isUnit(text)) this.headings[column] = `${this.headings[column] ?? ""} (${bracketed(text)[0] ?? text})`;
    });
    return true;
  }

  /** Guessing the order of columns under headings that we cannot read could swap amperes and minutes. */
  private refuseUnknownHeader(wordRows: number[], hasNoNumbers: boolean): void {
    const row = wordRows[wordRows.length - 1];
    const words = this.block.cells[row]?.filter(isWord) ?? [];
    if (words.length < (hasNoNumbers ? 1 : 2)) return;
    const wanted = this.keys().flatMap((key) => (this.spec[key].required ? [this.spec[key].title] : []));
    const found = words.slice(0, 6).map(quote).join(", ");
    const place = { block: this.block, row, column: this.block.cells[row].findIndex(isWord) };
    const subject = this.block.cells.flat().length === 1 ? this.block.name : "this row";
    throw new InputError(
      `${subject} holds ${found}; it must hold numbers, or the headings ${wanted.join(" and ")}.`,
      place,
    );
  }

  private columnsByPosition(rows: number[]): Columns<Key> {
    const { block } = this;
    const keys = this.keys().filter((key) => !this.spec[key].onlyByHeading);
    const width = widthOf(block);
    const holds = (column: number, test: (value: unknown) => boolean): boolean =>
      rows.some((row) => test(block.cells[row][column]));
    const numeric = Array.from({ length: width }, (_, column) => column).filter((column) =>
      holds(column, (value) => this.holdsQuantity(value)),
    );
    const numberKeys = keys.filter((key) => !this.spec[key].text);
    if (numeric.length > numberKeys.length) {
      const titles = numberKeys.map((key) => this.spec[key].title).join(", ");
      throw new InputError(
        `it has ${numeric.length} columns of numbers and no header. Head the right ones ${titles}.`,
        block,
      );
    }
    // Names may stand to the left of the numbers. So may an empty margin, if the numbers fit no other way: otherwise
    // it is the first column, left blank.
    const offset = Math.max(0, (numeric[0] ?? 0) - keys.indexOf(numberKeys[0]));
    const overflows = numeric.some((column) => keys[column] === undefined || this.spec[keys[column]].text);
    const hasNames = Array.from({ length: offset }).some((_, column) => holds(column, isWord));
    const shift = numeric.length >= this.requiredNumbers().length && (overflows || hasNames) ? offset : 0;
    const columns: Columns<Key> = {};
    keys.forEach((key, index) => {
      const namesOnLeft = this.spec[key].text && shift > 0 && !holds(shift + index, isWord) && holds(shift - 1, isWord);
      if (namesOnLeft) columns[key] = shift - 1;
      else if (shift + index < width || this.spec[key].required) columns[key] = shift + index;
    });
    return columns;
  }

  private isFootnote(row: number): boolean {
    const filled = this.block.cells[row].filter((value) => !mayBeBlank(this.block, value));
    return filled.length === 1 && FOOTNOTE.test(textOf(filled[0]));
  }
}

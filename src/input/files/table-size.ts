import { describePlace, InputError, type Place } from "../block";
import { LONGEST_CELL, safeText } from "../safe-text";
import { LIMITS, mostCellsOf } from "../values/ranges";

const MOST_ROWS = new Map([
  ["duty", LIMITS.loads],
  ["catalogue", LIMITS.catalogueRows],
  ["curve", LIMITS.curveRows],
  ["outdoor", LIMITS.readings],
  ["cases", LIMITS.cases],
  ["feeders", LIMITS.feeders],
  ["log", LIMITS.logRows],
  ["parameters", LIMITS.settingRows],
  ["map", LIMITS.settingRows],
]);
/** Extra rows for titles, totals and notes, which are not data. The table's own reader counts the data rows exactly. */
const MOST_OTHER_ROWS = 25_000;

/** Counts a table while it is read from a file, and refuses it as soon as it exceeds a limit. */
export class TableSize {
  readonly notes: string[] = [];
  /** The weather and a test's log: many numbers, and no names. */
  readonly isBulk: boolean;
  private readonly isWeather: boolean;
  private readonly mostRows: number;
  private readonly filledColumns = new Set<number>();
  private values = 0;
  private characters = 0;
  private filledRows = 0;
  private lastFilledRow = -1;

  /** `workbook` is named in a message, since the place of a cell names only its sheet. */
  constructor(
    table: string,
    private readonly workbook?: string,
  ) {
    this.isWeather = table === "outdoor";
    this.isBulk = this.isWeather || table === "log";
    this.mostRows = MOST_ROWS.get(table) ?? LIMITS.fleetRows;
  }

  /** The table reaches this place, and so far has `cells` cells with the blank ones. */
  reach(place: Place, cells: number, isFilled = true): void {
    const { isWeather, mostRows } = this;
    const { row, column } = place;
    if (isFilled && row !== this.lastFilledRow) [this.filledRows, this.lastFilledRow] = [this.filledRows + 1, row];
    if (this.filledRows > mostRows + Math.min(mostRows, MOST_OTHER_ROWS)) this.refuse(place, mostRows, "rows");
    if (row >= LIMITS.fileRows) this.refuse(place, LIMITS.fileRows, "rows, counting the blank ones");
    const mostColumns = isWeather && row === 0 ? LIMITS.readings : LIMITS.columns;
    if (column >= mostColumns) this.refuse(place, mostColumns, "columns");
    const mostCells = isWeather && !this.workbook ? LIMITS.bulkCells : mostCellsOf(place.block.name);
    // On a sheet, short rows are filled up.
    const area = isWeather ? 0 : (row + 1) * (column + 1);
    if (Math.max(cells, area) > mostCells) this.refuse(place, mostCells, "cells, counting the blank ones");
  }

  refuse(place: Place, limit: number, what: string): never {
    const table = this.workbook ? `the table in ${this.workbook}` : "the table";
    throw new InputError(`here ${table} passes the limit of ${limit} ${what}.`, place);
  }

  /** Counts a value, and returns it. A text is cut to what a sheet's cell holds. */
  take<Value>(value: Value, place: Place): Value | string {
    // Only one column of the weather is read, so its values are not counted here. A log's reader counts its own values.
    if (value !== "" && !this.isBulk) this.count(value, place);
    if (typeof value !== "string" || value.length <= LONGEST_CELL) return value;
    this.notes[0] ??= `${describePlace(place)}: this text has more than ${LONGEST_CELL} characters, and was cut.`;
    return safeText(value);
  }

  private count(value: unknown, place: Place): void {
    this.values++;
    this.characters += typeof value === "string" ? value.length : 0;
    this.filledColumns.add(place.column);
    if (this.values > LIMITS.values) this.refuse(place, LIMITS.values, "values");
    if (this.characters > LIMITS.characters) this.refuse(place, LIMITS.characters, "characters");
    if (this.filledColumns.size > LIMITS.filledColumns) this.refuse(place, LIMITS.filledColumns, "columns with values");
  }
}

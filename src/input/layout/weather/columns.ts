import { columnLetters, mayBeBlank, textOf, widthOf, type Block } from "../../block";
import { bareNumber, parseTyped } from "../../values/number-text";
import { bracketed, converterFor, isMeasuredUnit, TEMPERATURE, TIME, unitInHeading, wordsOf } from "../../values/units";
import { isAllNumbers, isMissingMark, textAt } from "../../contents";
import { TableMap } from "../map";
import { TEMPERATURE_UNITS } from "../../meanings";
import { says, wordsAfter } from "../vocabulary/vocabulary";

/** A column that may hold the outdoor air temperature. */
export interface ReadingColumn {
  column: number;
  firstRow: number;
  /** The row of headings, if there is one. */
  headerRow?: number;
  label: string;
  /** As the file states it. */
  unit?: string;
  /** The format is published in °C and in °F, and the file does not say which it is. */
  hasEitherUnit?: boolean;
  /** The column was chosen by its numbers alone. Its heading does not say that it is a temperature. */
  isUnnamed?: boolean;
  /** Some weather services store tenths of a degree. */
  inTenths?: boolean;
  stepMinutes?: number;
}

/** Title blocks are shorter than this. */
const HEADER_ROWS = 200;
const SAMPLE_ROWS = 24;

const TEMPERATURE_UNIT = /[°º] ?[cf]\b|(\b|_)deg(rees?)?[ _]?[cf]\b|℃|℉/i;
/** NOAA's Local Climatological Data has this column in °F in its first version, and in °C in its second. */
const EITHER_UNIT = /^hourly ?dry ?bulb ?temperature$/i;

export function isReading(value: unknown): boolean {
  if (typeof value === "number") return true;
  const unit = parseTyped(value)?.unit;
  return unit === "" || (unit !== undefined && converterFor(TEMPERATURE, unit) !== undefined);
}

/** Whether the row starts with a date, a time or a number, to the left of the readings. */
export function isStamped(row: readonly unknown[], readingColumn: number): boolean {
  return readingColumn > 0 && row.length > 1 && /^\d/.test(textOf(row[0]));
}

/** Whether the heading names something else than the temperature of the outdoor air. */
export function namesOther(heading: string): boolean {
  const hasOtherUnit = bracketed(heading).some(
    (unit) =>
      !converterFor(TEMPERATURE, unit) &&
      (says(unit, "notTemperature") || (isMeasuredUnit(unit) && !converterFor(TIME, unit))),
  );
  const saysTemperature = TEMPERATURE_UNIT.test(heading) || /temp/i.test(heading);
  return says(heading, "notAir") || hasOtherUnit || (says(heading, "notTemperature") && !saysTemperature);
}

function namesAir(heading: string): boolean {
  const isSymbol = /^(t|tg)( [cfk])?$/.test(wordsOf(heading).join(" "));
  const isAir =
    isSymbol || TEMPERATURE_UNIT.test(heading) || says(heading, "air") || says(heading.replace(/\d/g, " "), "air");
  return isAir && !namesOther(heading);
}

/** A row with a date, or with a number over another number, is data whatever words stand in it. */
function isDataRow(block: Block, row: number): boolean {
  const isStamp = (value: unknown): boolean =>
    /^\d{1,4}[-/.:]\d{1,2}[-/.: ]?\d/.test(textOf(value)) && !isReading(value);
  const isFigure = (value: unknown): boolean => (isReading(value) && !mayBeBlank(block, value)) || isStamp(value);
  const neighbours = [block.cells[row + 1] ?? [], block.cells[row - 1] ?? []];
  return block.cells[row].some(
    (value, column) => isFigure(value) && neighbours.some((cells) => isFigure(cells[column])),
  );
}

/** The column that the map names, under whatever heading. */
export function mappedColumn(block: Block, map: TableMap): ReadingColumn | undefined {
  const meanings = ["temperature", ...TEMPERATURE_UNITS] as const;
  const firstData = block.cells.slice(0, HEADER_ROWS).findIndex((_, row) => isDataRow(block, row));
  const byNumber = block.cells[firstData]?.findIndex((_, column) => map.column(column, [], meanings)) ?? -1;
  const plausible = [...findReadingColumns(block), ...numberColumns(block)];
  if (byNumber >= 0) return plausible.find(({ column }) => column === byNumber);
  const headed = block.cells
    .slice(0, HEADER_ROWS)
    .flatMap((cells, row) =>
      isDataRow(block, row)
        ? []
        : cells.flatMap(
            (value, column) => (map.meaning(textOf(value), meanings) && columnUnder(block, row, column)) || [],
          ),
    );
  const named = headed.length > 0 ? headed : plausible.filter(({ label }) => map.meaning(label, meanings));
  return new Set(named.map(({ column }) => column)).size === 1 ? named[0] : undefined;
}

/** The plausible columns: one in a clear case, none if the block holds no temperatures. */
export function findReadingColumns(block: Block): ReadingColumn[] {
  return epwColumn(block) ?? namedColumns(block) ?? unnamedColumns(block);
}

/** EnergyPlus weather: eight lines of header, then the dry-bulb temperature in the seventh field. */
function epwColumn({ cells }: Block): ReadingColumn[] | undefined {
  const last = cells
    .slice(0, 20)
    .findIndex((row) => typeof row[0] === "string" && /^DATA PERIODS$/i.test(textOf(row[0])));
  if (last < 0) return undefined;
  const stepMinutes = 60 / (bareNumber(cells[last][2]) || 1);
  return [{ column: 6, firstRow: last + 1, label: "Dry-bulb temperature (EPW)", unit: "°C", stepMinutes }];
}

function namedColumns(block: Block): ReadingColumn[] | undefined {
  let found: ReadingColumn[] | undefined;
  block.cells.slice(0, HEADER_ROWS).forEach((cells, row) => {
    if (isAllNumbers(cells) || isDataRow(block, row)) return;
    const named = cells.flatMap((value, column) => {
      if (typeof value !== "string" || isReading(value) || !namesAir(value)) return [];
      // A unit alone belongs to the heading above it.
      if (converterFor(TEMPERATURE, value) && (found || namesOther(textAt(block, row - 1, column)))) return [];
      return columnUnder(block, row, column) ?? [];
    });
    // A later header supersedes a summary in the title block, unless it only repeats the first.
    if (named.length === 0 || named[0].label === found?.[0].label) return;
    const means = named.filter(({ label }) => !says(label.replace(EVERY, ""), "extreme"));
    found = means.length > 0 ? means : named;
  });
  return found;
}

const EVERY = /every (\d+(?:\.\d+)?) min/i;

/** The column under a heading, if readings follow it, perhaps after a row of units. */
function columnUnder(block: Block, headerRow: number, column: number): ReadingColumn | undefined {
  const label = textOf(block.cells[headerRow][column]);
  const rows = block.cells.slice(headerRow + 1, headerRow + 1 + HEADER_ROWS);
  const below = rows.map((row) => row[column]);
  const first = rows.findIndex((row) => isReading(row[column]) || isMissingMark(row[column]) || isStamped(row, column));
  const between = below.slice(0, Math.max(first, 0)).map(textOf).filter(Boolean);
  const isUnit = (text: string): boolean =>
    converterFor(TEMPERATURE, text) !== undefined || /^(avg|smp|mean)$/i.test(text);
  if (first < 0 || !between.every(isUnit)) return undefined;

  const legend = legendOf(block, label);
  const unit = [label, ...between, legend].map((text) => statedTemperatureUnit(text)).find(Boolean);
  const lastUnitRow = below.slice(0, first).reduce<number>((last, value, index) => (textOf(value) ? index : last), -1);
  return {
    column,
    headerRow,
    firstRow: headerRow + 2 + lastUnitRow,
    label,
    unit: unit ?? (/^te?mpf$/i.test(label) ? "°F" : undefined),
    hasEitherUnit: !unit && EITHER_UNIT.test(label),
    inTenths: /\b(0[.,]1|1\/10)(?![\d.,/])/.test(`${label} ${legend}`) || says(`${label} ${legend}`, "tenths"),
    stepMinutes: Number(EVERY.exec(label)?.[1]) || undefined,
  };
}

function statedTemperatureUnit(text: string): string | undefined {
  return /[°º] ?[cf]\b/i.exec(text)?.[0] ?? unitInHeading(text, TEMPERATURE);
}

/** What the title block or the footer says of a column: "T2m: … (degree Celsius)", or a field "Temperature Units". */
function legendOf({ cells }: Block, label: string): string {
  const name = label.toLowerCase();
  const around = [...cells.slice(0, 60), ...cells.slice(Math.max(60, cells.length - 30))];
  for (const [index, row] of around.entries()) {
    if (typeof row[0] !== "string") continue;
    const field = row.findIndex(
      (value) => typeof value === "string" && textOf(value).toLowerCase() === `${name} units`,
    );
    if (field >= 0) return textOf(around[index + 1]?.[field]);
    const line = row.map(textOf).join(" ").replace(/^# ?/, "");
    const [term, ...meaning] = line.split(/ ?[:=] ?/);
    const names = [name, "unit", "units"].includes(term.toLowerCase()) || term.toLowerCase().endsWith(` ${name}`);
    if (meaning.length > 0 && names) return meaning.join(" ");
  }
  return "";
}

/** Every column, from the first row that has a number on. */
export function numberColumns(block: Block): ReadingColumn[] {
  const { cells } = block;
  const isNumberRow = (row: readonly unknown[]): boolean =>
    row.some(
      (value) =>
        isReading(value) && (!mayBeBlank(block, value) || row.every((each) => typeof each !== "string" || each === "")),
    );
  const firstRow = cells.findIndex(isNumberRow);
  if (firstRow < 0) return [];
  const sample = cells.slice(firstRow, firstRow + SAMPLE_ROWS);
  const width = widthOf({ ...block, cells: sample });
  const titles = cells.slice(0, firstRow).map((row) => row.map(textOf).join(" "));
  return Array.from({ length: width }, (_, column) => {
    const heading = textOf(cells[firstRow - 1]?.[column]);
    const unit = [heading, ...titles].map(statedTemperatureUnit).find(Boolean);
    return {
      column,
      firstRow,
      headerRow: heading ? firstRow - 1 : undefined,
      label: heading || `Column ${columnLetters(column)}`,
      unit,
      isUnnamed: true,
    };
  });
}

/** Without a telling heading: the columns of numbers that are not a counter, a date or something else by name. */
function unnamedColumns(block: Block): ReadingColumn[] {
  const columns = numberColumns(block);
  return columns.filter(({ column, label, firstRow }) => {
    const isStamp =
      wordsAfter(label, "date") ??
      wordsAfter(label, "hour") ??
      wordsAfter(label, "minute") ??
      wordsAfter(label, "time") ??
      wordsAfter(label, "number");
    if (namesOther(label) || (columns.length > 1 && (isStamp !== undefined || /^h\b/i.test(label)))) return false;
    if (columns.length === 1) return true;
    const values = block.cells
      .slice(firstRow, firstRow + SAMPLE_ROWS)
      .map((row) => row[column])
      .filter((value) => isReading(value) && !mayBeBlank(block, value));
    const numbers = values.map((value) => bareNumber(value) ?? 0);
    const counts = numbers.length > 2 && numbers.slice(1).every((number, i) => number - numbers[i] === 1);
    return numbers.length > 0 && !counts && numbers.some((number) => Math.abs(number) < 340);
  });
}

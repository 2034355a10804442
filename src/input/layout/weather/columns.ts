import { columnLetters, mayBeBlank, textOf, widthOf, type Block } from "../../block";
import { bareNumber, parseTyped } from "../../values/number-text";
import { converterFor, TEMPERATURE, unitInHeading, wordsOf } from "../../values/units";

/** A column that may hold the outdoor air temperature. */
export interface ReadingColumn {
  column: number;
  firstRow: number;
  /** The row of headings, if there is one. */
  headerRow?: number;
  label: string;
  /** As the file states it. */
  unit?: string;
  /** Some weather services store tenths of a degree. */
  inTenths?: boolean;
  stepMinutes?: number;
}

/** Title blocks are shorter than this. */
const HEADER_ROWS = 200;
const SAMPLE_ROWS = 24;

// Plain words, then the codes of PVGIS and NASA, DWD, MeteoSwiss, GeoSphere, NOAA, KNMI and others.
const AIR =
  /temp|dry ?bulb|outdoor|outside|ambient|[°º] ?[cf]\b|deg [cf]\b|℃|℉|celsius|fahrenheit|\b(t2m|t 2m|tt tu|tt 10|tmk|tre200\w*|tl|ttx|tavg|tmean|tmp[cf]?|tair|tamb|ta|t ?ext|t ?out|theta|θ)\b|^(t|tg)( [cfk])?$/;
const NOT_AIR =
  /dew|t2md|t2mw|wet|soil|ground|surface|skin|sea|water|apparent|feel|chill|index|humid|globe|grass|indoor|inside|internal|room|batter|cell|module|panel|flag|source|uncert|qual|\bunits\b|\b(qc|qn)\b|taupunkt|boden/;
const EXTREME = /\b(min|max|minimum|maximum|high|low|hi|lo)\b|\bt(min|max)\b/;
const NOT_TEMPERATURE = /^(year|month|day|hour|minute|date|time|no|index|h)\b|\b(rh|wind|pressure|rain|ghi|dni|dhi)\b/;
const MISSING_MARK = /^([-–—/*.?]+|m|na|n\/a|#n\/a|nan|null|none|missing|no data)$/i;

export function isMissingMark(value: unknown): boolean {
  return MISSING_MARK.test(textOf(value));
}

export function isReading(value: unknown): boolean {
  if (typeof value === "number") return true;
  const unit = parseTyped(value)?.unit;
  return unit === "" || (unit !== undefined && converterFor(TEMPERATURE, unit) !== undefined);
}

/** Whether the row starts with a date, a time or a number, to the left of the readings. */
export function isStamped(row: readonly unknown[], readingColumn: number): boolean {
  return readingColumn > 0 && row.length > 1 && /^\d/.test(textOf(row[0]));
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
    if (cells.every((value) => typeof value === "number")) return;
    const named = cells.flatMap((value, column) => {
      if (typeof value !== "string" || isReading(value)) return [];
      const words = wordsOf(value).join(" ");
      if (!AIR.test(words) || NOT_AIR.test(words) || (found && converterFor(TEMPERATURE, value))) return [];
      if (converterFor(TEMPERATURE, value) && NOT_AIR.test(wordsOf(textOf(block.cells[row - 1]?.[column])).join(" ")))
        return [];
      return columnUnder(block, row, column) ?? [];
    });
    // A later header supersedes a summary in the title block, unless it only repeats the first.
    if (named.length === 0 || named[0].label === found?.[0].label) return;
    const means = named.filter(({ label }) => !EXTREME.test(wordsOf(label.replace(EVERY, "")).join(" ")));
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
    unit: unit ?? (/^(tmpf|hourly ?dry ?bulb ?temperature)$/i.test(label) ? "°F" : undefined),
    inTenths: /\b0[.,]1 ?(°|deg|grad)|tenths/i.test(`${label} ${legend}`),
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
    if (meaning.length > 0 && [name, "unit", "units"].includes(term.toLowerCase())) return meaning.join(" ");
  }
  return "";
}

/** Without a telling heading: the columns of numbers that are not a counter, a date or something else by name. */
function unnamedColumns(block: Block): ReadingColumn[] {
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
  const columns = Array.from({ length: width }, (_, column) => {
    const heading = textOf(cells[firstRow - 1]?.[column]);
    const unit = [heading, ...titles].map(statedTemperatureUnit).find(Boolean);
    return {
      column,
      firstRow,
      headerRow: heading ? firstRow - 1 : undefined,
      label: heading || `Column ${columnLetters(column)}`,
      unit,
    };
  });
  return columns.filter(({ column, label }) => {
    const words = wordsOf(label).join(" ");
    if (NOT_AIR.test(words) || (width > 1 && NOT_TEMPERATURE.test(words))) return false;
    if (width === 1) return true;
    const values = sample.map((row) => row[column]).filter((value) => isReading(value) && !mayBeBlank(block, value));
    const numbers = values.map((value) => bareNumber(value) ?? 0);
    const counts = numbers.length > 2 && numbers.slice(1).every((number, i) => number - numbers[i] === 1);
    return numbers.length > 0 && !counts && numbers.some((number) => Math.abs(number) < 340);
  });
}

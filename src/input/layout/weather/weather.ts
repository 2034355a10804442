import { largest } from "../../../sizing/numeric";
import { figure, InputError, listed, quote, type Block } from "../../block";
import { bareNumber } from "../../values/number-text";
import { AIR_CELSIUS } from "../../values/ranges";
import { textAt } from "../../contents";
import { subjectOf, type Column, type Layout, type Proposal } from "../../proposal";
import { doubtColumn } from "../list-spec";
import { TableMap, UserMap } from "../map";
import { TEMPERATURE_UNITS, type Meaning } from "../../meanings";
import { isPhrase } from "../vocabulary/vocabulary";
import { findReadingColumns, mappedColumn, numberColumns, type ReadingColumn } from "./columns";
import { endOfReadings, isSummary } from "./extent";
import { timeStep } from "./time-step";

export interface WeatherLayout extends Layout<"weather"> {
  /** Undefined while a doubt leaves the column open. */
  readings?: ReadingColumn & {
    endRow: number;
    /** Rows of totals among the readings. */
    summaryRows: ReadonlySet<number>;
    step?: { minutes: number; share: number };
  };
}

/** No place on earth has a warmer yearly mean in °C. In °F, most places have a higher figure. */
const WARMEST_MEAN_CELSIUS = 35;
/**
 * Few places exceed this mean and this peak in °C. In °F, even the coldest place with a substation does. Our own
 * limits.
 */
const [WARM_MEAN_CELSIUS, HOT_CELSIUS] = [31, 50];
const [HOTTEST_FAHRENHEIT, LEAST_KELVIN, FEWEST_TO_JUDGE] = [135, 230, 28];
/** Few places have a colder yearly mean in °F. */
const COLDEST_LIKELY_FAHRENHEIT = 20;
const MOST_COLUMNS_OFFERED = 8;
/** The rows that the pane shows a sample from. */
const SAMPLE_ROWS = 3;

/** Only one column is an input, so the doubts are which one that is, and in which unit. */
export function proposeWeather(given: Block, map: UserMap): Proposal<WeatherLayout> {
  const block = given.cells.length === 1 ? { ...given, cells: given.cells[0].map((value) => [value]) } : given;
  return map.propose("outdoor", (own) => {
    const mapped = own.isEmpty ? undefined : mappedColumn(block, own);
    const plausible = mapped
      ? [mapped]
      : findReadingColumns(block).filter(({ column, label }) => !own.column(column, [label], ["ignore"]));
    const offered = (plausible.length > 0 ? plausible : numberColumns(block)).slice(0, MOST_COLUMNS_OFFERED);
    if (offered.length === 0)
      throw new InputError(`no column of air temperatures was found. Head it "Temperature (°C)".`, block);

    const [{ headerRow, firstRow }] = offered;
    const rows = block.cells.slice(firstRow, firstRow + SAMPLE_ROWS).map((_, offset) => firstRow + offset);
    const length = largest([...rows.map((row) => block.cells[row].length), ...offered.map(({ column }) => column + 1)]);
    const columns = Array.from({ length }, (_, index): Column => {
      const heading = textAt(block, headerRow ?? -1, index);
      return { index, heading, meaning: "ignore", basis: "harmless", unit: "" };
    });
    const layout: WeatherLayout = {
      kind: "weather",
      headerRows: headerRow === undefined ? [] : [headerRow],
      columns,
      rows,
    };
    const proposal: Proposal<WeatherLayout> = { block, table: "outdoor", layout, doubts: [], notes: [] };
    if (plausible.length === 1) takeColumn(proposal, plausible[0], own, mapped !== undefined);
    else if (plausible.length > 1) askWhich(proposal, offered);
    else throw noTemperatures(proposal, offered);
    return proposal;
  });
}

function noTemperatures({ block }: Proposal, columns: readonly ReadingColumn[]): InputError {
  const labels = columns.flatMap(({ label, headerRow }) => (headerRow === undefined ? [] : [quote(label)]));
  const among = labels.length > 0 ? ` among ${listed(labels, "and")}` : "";
  return new InputError(
    `no column of air temperatures was found${among}. If a column holds them, head it "Temperature (°C)".`,
    block,
  );
}

function askWhich(proposal: Proposal, plausible: readonly ReadingColumn[]): void {
  const { layout } = proposal;
  const { columns } = layout;
  const subjects = plausible.map(({ column }) => subjectOf(columns[column], columns));
  const names = plausible.map(({ label }, order) =>
    subjects[order] === label || /^Column/.test(label)
      ? quote(subjects[order])
      : `${quote(label)} in ${subjects[order]}`,
  );
  plausible.forEach((each, order) => {
    columns[each.column].basis = "open";
    const text = `the outdoor temperature could be ${listed(names, "or")}.`;
    const when = `If it is ${quote(subjects[order])}`;
    const question = { text, when, choices: ["temperature", "ignore"], isBlocking: true };
    doubtColumn({ ...proposal, ...layout }, columns[each.column], question, each.headerRow ?? each.firstRow);
  });
}

function takeColumn(proposal: Proposal<WeatherLayout>, source: ReadingColumn, map: TableMap, isMapped: boolean): void {
  const { block, layout } = proposal;
  const endRow = endOfReadings(block, source);
  const column = layout.columns[source.column];
  const mappedUnit = map.column(source.column, [source.label], TEMPERATURE_UNITS);
  const ask = (text: string, choices: Meaning[], isBlocking?: boolean, row?: number): void =>
    doubtColumn({ ...proposal, ...layout }, column, { text, choices, isBlocking }, row);

  const inTenths = mappedUnit ? mappedUnit === "tenths" : source.inTenths;
  let unit = mappedUnit === "tenths" ? "°C" : (mappedUnit ?? source.unit);
  if (!unit && !inTenths) {
    const { count, mean, high } = spreadOf(block, source, endRow);
    const average = `The readings average ${figure(mean || 0, 3)}`;
    if (source.hasEitherUnit) {
      unit = mean < COLDEST_LIKELY_FAHRENHEIT ? "°C" : "°F";
      const choices: Meaning[] = unit === "°C" ? ["celsius", "fahrenheit"] : ["fahrenheit", "celsius"];
      if (mean <= WARMEST_MEAN_CELSIUS)
        ask(`this format comes in °C and in °F. ${average}, and were taken as ${unit}.`, choices);
    } else if (count >= FEWEST_TO_JUDGE && mean < LEAST_KELVIN && (high > HOT_CELSIUS || mean > WARM_MEAN_CELSIUS)) {
      const isTooWarm = high > AIR_CELSIUS.max || (count >= 365 && mean > WARMEST_MEAN_CELSIUS);
      const choices: Meaning[] =
        high > HOTTEST_FAHRENHEIT ? ["tenths"] : ["fahrenheit", isTooWarm ? "tenths" : "celsius"];
      const isBeyond = (reading = NaN): boolean => reading > AIR_CELSIUS.max && reading <= high;
      const row = block.cells.findIndex(
        (cells, at) => at >= source.firstRow && isBeyond(bareNumber(cells[source.column])),
      );
      const why =
        row < 0
          ? `no unit is stated. ${average},`
          : `the temperature is ${quote(block.cells[row][source.column])}; that is`;
      const text = `${why} ${isTooWarm ? "too" : "very"} warm for °C. Are they °F, or tenths of a degree?`;
      ask(text, choices, isTooWarm, row < 0 ? undefined : row);
    }
  }
  const isHeadingNeutral =
    source.headerRow === undefined ||
    isPhrase(source.label, "value") ||
    (unit !== undefined && layout.columns.length === 1);
  if (source.isUnnamed && !isMapped && !isHeadingNeutral)
    ask(`${quote(source.label)} was taken as the outdoor temperature, but its heading does not say so.`, [
      "temperature",
      "fahrenheit",
    ]);

  const summaryRows = new Set<number>();
  if (source.column > 0)
    for (let row = source.firstRow; row < endRow; row++) if (isSummary(block.cells[row])) summaryRows.add(row);
  Object.assign(column, {
    meaning: mappedUnit ?? "temperature",
    basis: isMapped ? "map" : "heading",
    unit: unit ?? "",
  });
  layout.readings = { ...source, unit, inTenths, endRow, summaryRows, step: timeStep(block, source, endRow) };
}

/**
 * One reading in 50 exceeds `high`, so a typo does not set it. It is HOT_CELSIUS if fewer readings are hotter than
 * that.
 */
function spreadOf(
  { cells }: Block,
  { firstRow, column }: ReadingColumn,
  endRow: number,
): Record<"count" | "mean" | "high", number> {
  let [count, total] = [0, 0];
  const hot: number[] = [];
  for (let row = firstRow; row < endRow; row++) {
    const value = cells[row][column];
    const reading = typeof value === "number" ? value : (bareNumber(value) ?? NaN);
    // Such as 999 and 99.9 mark a missing reading.
    if (!(Math.abs(reading) < 999) || reading === 99.9 || reading === -99) continue;
    count++;
    total += reading;
    if (reading > HOT_CELSIUS) hot.push(reading);
  }
  return { count, mean: total / count, high: hot.sort((a, b) => b - a)[Math.floor(count / 50)] ?? HOT_CELSIUS };
}

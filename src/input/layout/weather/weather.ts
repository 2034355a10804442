import { largest, sum } from "../../../sizing/numeric";
import { figure, InputError, listed, quote, type Block, type Place } from "../../block";
import { bareNumber } from "../../values/number-text";
import { textAt } from "../contents";
import { subjectOf, type Column, type Layout, type Proposal } from "../layout";
import { TableMap, UserMap } from "../map";
import { TEMPERATURE_UNITS, type Meaning } from "../meanings";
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

/** No place on earth has a warmer yearly mean in °C; most have in °F. */
export const WARMEST_MEAN_CELSIUS = 35;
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
    const columns = Array.from(
      { length: largest([...rows.map((row) => block.cells[row].length), ...offered.map(({ column }) => column + 1)]) },
      (_, index): Column => {
        return {
          index,
          heading: textAt(block, headerRow ?? -1, index),
          meaning: "ignore",
          basis: "harmless",
          unit: "",
        };
      },
    );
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

function placeOf(block: Block, { headerRow, firstRow, column }: ReadingColumn): Place {
  return { block, row: headerRow ?? firstRow, column };
}

function noTemperatures({ block }: Proposal, columns: readonly ReadingColumn[]): InputError {
  const labels = columns.flatMap(({ label, headerRow }) => (headerRow === undefined ? [] : [quote(label)]));
  const among = labels.length > 0 ? ` among ${listed(labels, "and")}` : "";
  return new InputError(
    `no column of air temperatures was found${among}. If one is, head it "Temperature (°C)".`,
    block,
  );
}

function askWhich({ block, layout: { columns }, doubts }: Proposal, plausible: readonly ReadingColumn[]): void {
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
    doubts.push({
      place: placeOf(block, each),
      text,
      when,
      subject: subjects[order],
      choices: ["temperature", "ignore"],
      isBlocking: true,
    });
  });
}

function takeColumn(proposal: Proposal<WeatherLayout>, source: ReadingColumn, map: TableMap, isMapped: boolean): void {
  const { block, layout, doubts } = proposal;
  const endRow = endOfReadings(block, source);
  const column = layout.columns[source.column];
  const mappedUnit = map.column(source.column, [source.label], TEMPERATURE_UNITS);
  const ask = (text: string, choices: Meaning[]): void =>
    void doubts.push({ place: placeOf(block, source), text, subject: subjectOf(column, layout.columns), choices });

  let unit = mappedUnit ?? source.unit;
  if (source.hasEitherUnit && !mappedUnit) {
    const numbers = block.cells
      .slice(source.firstRow, endRow)
      .flatMap((cells) => bareNumber(cells[source.column]) ?? []);
    const mean = sum(numbers) / numbers.length;
    unit = mean < COLDEST_LIKELY_FAHRENHEIT ? "°C" : "°F";
    if (mean <= WARMEST_MEAN_CELSIUS)
      ask(
        `this format comes in °C and in °F. The readings average ${figure(mean, 3)}, and were taken as ${unit}.`,
        unit === "°C" ? ["celsius", "fahrenheit"] : ["fahrenheit", "celsius"],
      );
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
  layout.readings = { ...source, unit, endRow, summaryRows, step: timeStep(block, source, endRow) };
}

import { figure, InputError, isBlankRow, isEmpty, isSingleCell, quote, textOf, type Block } from "../block";
import { bareNumber } from "../values/number-text";
import { readNumber, type Range } from "../values/quantity";
import { AIR_CELSIUS, kelvinHint, LIMITS } from "../values/ranges";
import { converterFor, TEMPERATURE } from "../values/units";
import { findReadingColumns, isMissingMark, isReading, isStamped, type ReadingColumn } from "../layout/weather/columns";
import { timeStep } from "../layout/weather/time-step";

export interface Weather {
  source: ReadingColumn;
  /** °C in the order given, without the missing. */
  celsius: Float64Array;
  /** For each missing reading, how many good ones precede it. */
  gaps: number[];
  stepMinutes?: number;
  warnings: string[];
}

const MAX_MISSING_SHARE = 0.05;
const SUMMARY = /^(totals?|sum|averages?|avg|mean|median|min(imum)?|max(imum)?|count|std|summary)\b/i;
const READINGS_A_DAY = [1, 2, 3, 4, 6, 8, 12, 24, 48, 72, 96, 144, 288, 720, 1440];
/** No place on earth has a warmer yearly mean in °C; most have in °F. */
const WARMEST_MEAN = 35;

const READING: Range = {
  ...AIR_CELSIUS,
  hint: (value) =>
    kelvinHint(value) ?? (value > 0 && value < 135 ? "If the readings are in °F, say so in their heading." : undefined),
};

/** The block's one plausible column, or else the one whose heading is `wanted`. */
export function chooseColumn(block: Block, wanted?: string): ReadingColumn {
  const columns = findReadingColumns(block);
  if (columns.length === 0)
    throw new InputError(`no column of air temperatures was found. Head it "Temperature (°C)".`, block);
  const chosen = columns.filter(({ label }) => !wanted || label.toLowerCase() === wanted.toLowerCase());
  if (chosen.length === 1) return chosen[0];
  const labels = columns
    .slice(0, 6)
    .map(({ label }) => quote(label))
    .join(" or ");
  throw new InputError(`the outdoor temperature could be ${labels}; choose one.`, block);
}

export function readWeather(block: Block, source: ReadingColumn): Weather {
  const { column, firstRow, unit = "" } = source;
  const endRow = endOfReadings(block, source);
  if (endRow - firstRow > LIMITS.readings) {
    throw new InputError(`it has ${endRow - firstRow} readings; the limit is ${LIMITS.readings}.`, block);
  }
  const toCelsius = converterFor(TEMPERATURE, unit || "°C")!;
  const scale = source.inTenths ? 0.1 : 1;
  const isAlone = block.cells[firstRow]?.length === 1;
  const readings = new Float64Array(endRow - firstRow);
  const gaps: number[] = [];
  let count = 0;
  let total = 0;

  for (let row = firstRow; row < endRow; row++) {
    const cells = block.cells[row];
    if (!isAlone && (isBlankRow(block, row) || (column > 0 && isSummary(cells)))) continue;
    const value = cells[column];
    const number = bareNumber(value);
    let celsius = number === undefined ? NaN : toCelsius(number * scale);
    if (!(celsius >= READING.min && celsius <= READING.max)) {
      if (textOf(value) === source.label) continue;
      if (isEmpty(value) || isMissingMark(value) || isMissingNumber(number)) {
        gaps.push(count);
        continue;
      }
      celsius = readNumber({ block, row, column }, isSingleCell(block) ? block.name : "the temperature", READING, unit);
    }
    readings[count++] = celsius;
    total += celsius;
  }

  if (count === 0) throw new InputError("it holds no temperature.", block);
  if (gaps.length > MAX_MISSING_SHARE * (count + gaps.length)) {
    const share = figure((100 * gaps.length) / (count + gaps.length), 3);
    throw new InputError(
      `${gaps.length} of ${count + gaps.length} readings (${share} %) are missing; at most 5 % may be.`,
      block,
    );
  }
  if (!unit && count >= 365 && total / count > WARMEST_MEAN) {
    throw new InputError(
      `the readings average ${figure(total / count, 3)}, too warm for °C. If they are °F, say so in their heading.`,
      block,
    );
  }
  const step = timeStep(block, source, endRow);
  const warnings = [
    ...(gaps.length > 0 ? [`${gaps.length} missing outdoor readings were skipped.`] : []),
    ...coverageWarnings(count + gaps.length, step),
  ];
  return { source, celsius: readings.subarray(0, count), gaps, stepMinutes: step?.minutes, warnings };
}

/** -999, 99.9, -9999, 999.9 and their like, once they are known to be no temperature. */
function isMissingNumber(number: number | undefined): boolean {
  return /^-?9{2,}(\.9+)?$|^-9900$/.test(String(number));
}

function isSummary(cells: readonly unknown[]): boolean {
  return typeof cells[0] === "string" && SUMMARY.test(cells[0].trim());
}

/** The row after the last reading: footers, totals and empty rows at the end are not readings. */
function endOfReadings(block: Block, { column, firstRow }: ReadingColumn): number {
  const { cells } = block;
  const stampedRows = cells.slice(firstRow, firstRow + 5).some((row) => isStamped(row, column));
  const isData = (row: number): boolean => {
    const value = cells[row][column];
    if (isSummary(cells[row])) return false;
    if (stampedRows) return isStamped(cells[row], column) && !isBlankRow(block, row);
    return isReading(value) || isMissingMark(value);
  };
  let end = cells.length;
  while (end > firstRow && !isData(end - 1)) end--;
  if (!block.zeroMayBeBlank || isWholeYears(end - firstRow)) return end;

  // To a formula, the empty cells under the readings are zeros. A real frost does not hold 0.0 for a day.
  let filled = end;
  while (filled > firstRow && cells[filled - 1][column] === 0) filled--;
  for (let rows = filled; rows < Math.min(end, filled + 24); rows++) if (isWholeYears(rows - firstRow)) return rows;
  return end - filled >= 24 && filled > firstRow ? filled : end;
}

/** Whether so many readings fill whole years at one of the usual steps. */
function isWholeYears(count: number): boolean {
  return READINGS_A_DAY.some((perDay) => {
    const days = count / perDay;
    const years = Math.round(days / 365);
    const leapDays = days - 365 * years;
    return (
      Number.isInteger(days) &&
      years >= 1 &&
      (years === 1 || perDay >= 24) &&
      leapDays >= 0 &&
      leapDays <= Math.ceil(years / 4)
    );
  });
}

function coverageWarnings(count: number, step?: { minutes: number; share: number }): string[] {
  const consequence = "so the HVAC cost may lean to one season.";
  if (!step) return isWholeYears(count) ? [] : [`${count} outdoor readings look like part of a year, ${consequence}`];
  if (step.share < 0.9) return [`The outdoor readings are not evenly spaced, ${consequence}`];
  const days = (count * step.minutes) / 1440;
  const years = Math.max(1, Math.round(days / 365.25));
  if (Math.abs(days - 365.25 * years) <= 3 * years) return [];
  return [
    `The outdoor readings cover ${figure(days, 3)} days, ${days > 366 ? "not whole years" : "only part of a year"}, ${consequence}`,
  ];
}

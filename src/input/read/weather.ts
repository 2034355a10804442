import { figure, InputError, isBlankRow, isEmpty, isSingleCell, textOf, type Block, type Place } from "../block";
import { isMissingMark } from "../contents";
import { readable } from "../layout/doubts";
import type { Proposal } from "../proposal";
import type { ReadingColumn } from "../layout/weather/columns";
import { isWholeYears } from "../layout/weather/extent";
import type { WeatherLayout } from "../layout/weather/weather";
import { bareNumber } from "../values/number-text";
import { readNumber, type Range } from "../values/quantity";
import { AIR_CELSIUS, kelvinHint, LIMITS } from "../values/ranges";
import { converterFor, TEMPERATURE } from "../values/units";
import { refuseBlanksAsZeros } from "./zero-runs";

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
const READING: Range = {
  ...AIR_CELSIUS,
  hint: (value) =>
    kelvinHint(value) ?? (value > 0 && value < 135 ? "If the readings are in °F, say so in their heading." : undefined),
};

export function readWeather(proposal: Proposal<WeatherLayout>): Weather {
  const { block, layout } = readable(proposal);
  const source = layout.readings!;
  const { column, firstRow, endRow, summaryRows, step, unit = "" } = source;
  if (endRow - firstRow > LIMITS.readings) {
    throw new InputError(`it has ${endRow - firstRow} readings; the limit is ${LIMITS.readings}.`, block);
  }
  const toCelsius = converterFor(TEMPERATURE, unit || "°C")!;
  const scale = source.inTenths ? 0.1 : 1;
  const isAlone = block.cells[firstRow]?.length === 1;
  const readings = new Float64Array(endRow - firstRow);
  const gaps: number[] = [];
  const isPlainCelsius = isAlone && !source.inTenths && toCelsius === converterFor(TEMPERATURE, "°C");
  const copied = isPlainCelsius ? copyPlainReadings(block.cells, firstRow, column, readings) : 0;
  const laterRows: number[] = [];
  let count = copied;

  for (let row = firstRow + count; row < endRow; row++) {
    const cells = block.cells[row];
    if (!isAlone && (isBlankRow(block, row) || summaryRows.has(row))) continue;
    const value = cells[column];
    const number = bareNumber(value);
    let reading = number === undefined ? NaN : toCelsius(number * scale);
    if (!(reading >= READING.min && reading <= READING.max)) {
      if (textOf(value) === source.label) continue;
      if (isEmpty(value) || isMissingMark(value) || isMissingNumber(number)) {
        gaps.push(count);
        continue;
      }
      reading = readNumber({ block, row, column }, isSingleCell(block) ? block.name : "the temperature", READING, unit);
    }
    readings[count++] = reading;
    laterRows.push(row);
  }

  if (count === 0) throw new InputError("it holds no temperature.", block);
  if (gaps.length > MAX_MISSING_SHARE * (count + gaps.length)) {
    const share = figure((100 * gaps.length) / (count + gaps.length), 3);
    throw new InputError(
      `${gaps.length} of ${count + gaps.length} readings (${share} %) are missing; the limit is 5 %.`,
      block,
    );
  }
  const celsius = readings.subarray(0, count);
  const placeOf = (index: number): Place => ({
    block,
    row: index < copied ? firstRow + index : laterRows[index - copied],
    column,
  });
  if (block.zeroMayBeBlank) refuseBlanksAsZeros(celsius, toCelsius(0), placeOf, step?.minutes);
  const warnings = [
    ...(gaps.length > 0 ? [`${gaps.length} missing outdoor readings were skipped.`] : []),
    ...coverageWarnings(count + gaps.length, step),
  ];
  return { source, celsius, gaps, stepMinutes: step?.minutes, warnings };
}

/** Most records are nothing but numbers in range. Copies up to the first value that is not, and says how many it took. */
function copyPlainReadings(cells: Block["cells"], firstRow: number, column: number, readings: Float64Array): number {
  const { min, max } = READING;
  let count = 0;
  for (; count < readings.length; count++) {
    const value = cells[firstRow + count][column];
    if (typeof value !== "number" || !(value >= min && value <= max)) break;
    readings[count] = value;
  }
  return count;
}

/** -999, 99.9, -9999, 999.9 and their like, once they are known not to be temperatures. */
function isMissingNumber(number: number | undefined): boolean {
  return /^-?9{2,}(\.9+)?$|^-9900$/.test(String(number));
}

function coverageWarnings(count: number, step?: { minutes: number; share: number }): string[] {
  const consequence = "so the HVAC cost may be biased towards one season.";
  if (!step) return isWholeYears(count) ? [] : [`${count} outdoor readings look like part of a year, ${consequence}`];
  if (step.share < 0.9) return [`The outdoor readings are not evenly spaced, ${consequence}`];
  const days = (count * step.minutes) / 1440;
  const years = Math.max(1, Math.round(days / 365.25));
  if (Math.abs(days - 365.25 * years) <= 3 * years) return [];
  return [
    `The outdoor readings cover ${figure(days, 3)} days, ${days > 366 ? "not whole years" : "only part of a year"}, ${consequence}`,
  ];
}

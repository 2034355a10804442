import type { Chemistry } from "../../../sizing/chemistry";
import { largest, smallest } from "../../../sizing/numeric";
import { mayBeBlank, textOf } from "../../block";
import { listedVoltsPerCell } from "../../values/cell-traits";
import { parseTyped } from "../../values/number-text";
import { isWord } from "../../values/quantity";
import { CAPACITY, converterFor, CURRENT, POWER } from "../../values/units";
import { isFilled, textAt } from "../../contents";
import type { MakerBlock, Values } from "./facts";
import { loneVolts, roleOf } from "./roles";
import type { Time } from "./time-axis";

// Header rows that give each rate its own end voltage or its own unit.

/** The end voltages of one table of blocks differ by less than this ratio, as 1.50 V and 1.98 V do. */
const END_VOLTAGE_SPREAD = 1.35;

export function areEndVoltages(numbers: readonly number[], chemistry: Chemistry): boolean {
  const arePerCell = largest(numbers) <= chemistry.listedVolts.max;
  return (
    numbers.every((number) => listedVoltsPerCell(number, chemistry)) &&
    (arePerCell || largest(numbers) / smallest(numbers) < END_VOLTAGE_SPREAD)
  );
}

/** The row's end voltage for each time, if that is what it holds. A merged cell holds its value in its first column. */
export function voltagesOver(block: MakerBlock, row: number, times: readonly Time[]): number[] | undefined {
  const filled = times.filter(({ index }) => isFilled(block, row, index));
  const volts = filled.map(({ index }) => loneVolts(block.cells[row][index], block.chemistry) ?? NaN);
  if (filled[0] !== times[0] || !areEndVoltages(volts, block.chemistry)) return undefined;
  // Amperes can look like voltages too. Their row has a voltage or a name beside it, and not a heading.
  const labels = block.cells[row]
    .slice(0, times[0].index)
    .filter((value) => !mayBeBlank(block, value))
    .map(textOf);
  const hasUnits = filled.every(({ index }) => parseTyped(block.cells[row][index])?.unit);
  const isHeaded =
    labels.some((text) => !/\d/.test(text) && roleOf(text, block.chemistry) === "voltage") &&
    !labels.some((text) => /\d/.test(text));
  if (!hasUnits && !isHeaded && labels.length > 0) return undefined;
  return times.map(({ index }) => volts[filled.filter((time) => time.index <= index).length - 1]);
}

/** "Ah", "A" or "W" under each time. */
function valuesUnder(block: MakerBlock, row: number, times: readonly Time[]): Values[] | undefined {
  const UNITS = [
    [CAPACITY, "Ah"],
    [CURRENT, "amperes"],
    [POWER, "watts"],
  ] as const;
  const values = times.map(
    ({ index }) => UNITS.find(([dimension]) => converterFor(dimension, textAt(block, row, index)))?.[1],
  );
  return values.every((each) => each !== undefined) ? values : undefined;
}

/**
 * Adds what the rows around the header say of each time. Those rows are returned too, since they are not titles or
 * data.
 */
export function withRateFacts(
  block: MakerBlock,
  header: readonly Time[],
  rowsAbove: readonly number[],
  headerRow: number,
): { times: Time[]; rows: number[] } {
  const times = header.map((time) => ({ ...time, facts: { ...time.facts } }));
  const below = [headerRow + 1, headerRow + 2].filter((row) => row < block.cells.length);
  const rows: number[] = [];
  for (const row of [...rowsAbove.slice(-2), ...below]) {
    if (row === headerRow + 2 && !rows.includes(row - 1)) break;
    const isLabelled =
      row < headerRow || block.cells[row].some(isWord) || parseTyped(block.cells[row][times[0].index])?.unit;
    const volts = isLabelled ? voltagesOver(block, row, header) : undefined;
    const values = valuesUnder(block, row, header);
    if (!volts && !values) continue;
    rows.push(row);
    times.forEach(({ facts }, order) =>
      Object.assign(facts, volts ? { volts: volts[order] } : { values: values![order] }),
    );
  }
  return { times, rows };
}

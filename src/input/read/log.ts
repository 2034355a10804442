import type { Samples } from "../../operation/discharge";
import { InputError, type Place } from "../block";
import { isKnown } from "../contents";
import type { Meaning } from "../meanings";
import type { Column, Proposal } from "../proposal";
import { readNumber, type Range } from "../values/quantity";
import { LIMITS, LOG_AMPERES, LOG_UNIT_VOLTS, LOG_VOLTS } from "../values/ranges";
import { readLogTimes } from "./log-times";
import { Table } from "./table";

/** A cell or a block that has a column. */
export interface LoggedUnit {
  /** As its heading has it, or else its place among the units. */
  number: number;
  /** NaN where the log has none. */
  volts: Float64Array;
  column: number;
}

/** Without a column for the battery's voltage, `volts` is the sum of the units. */
export interface Log extends Samples {
  /** The year of the row with the lowest voltage, if the log has dates. */
  year?: number;
  hasOwnVolts: boolean;
  units: LoggedUnit[];
  /** The cell of a sample. A unit is named by its column. */
  placeOf(sample: number, of: "time" | "amperes" | "voltage" | number): Place;
}

const MOST_REMEMBERED = 50_000;

export function readLog(proposal: Proposal): Log {
  const table = new Table(proposal);
  const { block, rows } = table;
  // A template's columns may stay empty.
  const filled = (meaning: Meaning): Column[] =>
    table.columns(meaning).filter((column) => rows.some((row) => table.isFilled(row, column)));
  const [[voltage], unitColumns] = [filled("voltage"), filled("cell voltage")];
  if (rows.length < 2) throw new InputError("it needs at least two rows.", block);
  if (!voltage && unitColumns.length === 0)
    throw new InputError('it needs voltages under "Voltage (V)", or under "Cell 1", "Cell 2" and so on.', block);
  if (unitColumns.length > LIMITS.logCells)
    throw new InputError(`it has ${unitColumns.length} cells; the limit is ${LIMITS.logCells}.`, block);
  const values = rows.length * table.columns("time", "amperes", "voltage", "cell voltage").length;
  if (values > LIMITS.logValues)
    throw new InputError(`it has ${values} values; the limit is ${LIMITS.logValues}.`, block);

  const { minutes, yearAt } = readLogTimes(table);
  const [amperes] = readColumns(table, table.columns("amperes"), "the current", LOG_AMPERES);
  const unitVolts = readColumns(table, unitColumns, "the voltage", LOG_UNIT_VOLTS);
  const [volts] = voltage ? readColumns(table, [voltage], "the voltage", LOG_VOLTS) : [sumOf(unitVolts)];
  const numbers = unitColumns.map(({ heading }) => Number(heading.match(/\d+/g)?.pop()));
  const areNumbered = new Set(numbers).size === numbers.length && !numbers.some(Number.isNaN);
  return {
    minutes,
    year: yearAt(
      volts.reduce(
        (lowest, each, row) => (each > 0 && !(volts[lowest] <= each && volts[lowest] > 0) ? row : lowest),
        0,
      ),
    ),
    // To a formula, a blank current is 0.
    amperes: block.zeroMayBeBlank ? amperes.map((each) => each || 0) : amperes,
    // A battery cannot drive a current at 0 V, so 0 V means that a lead was off.
    volts: volts.map((each) => each || NaN),
    hasOwnVolts: voltage !== undefined,
    units: unitColumns.map(({ index }, unit) => ({
      number: areNumbered ? numbers[unit] : unit + 1,
      volts: unitVolts[unit],
      column: index,
    })),
    placeOf: (sample, of) => ({
      block,
      row: rows[sample],
      column: typeof of === "number" ? of : (table.columns(of)[0] ?? unitColumns[0]).index,
    }),
  };
}

/** A blank is NaN. To a formula a blank is 0, so there a row of zeros counts as blank. One 0 among readings is a dead cell. */
function readColumns(table: Table, columns: readonly Column[], label: string, range: Range): Float64Array[] {
  const { block, rows } = table;
  const read = columns.map(() => new Float64Array(rows.length));
  // A log repeats few values many times.
  const byUnit = new Map(columns.map(({ unit }) => [unit, new Map<unknown, number>()]));
  const known = columns.map(({ unit }) => byUnit.get(unit)!);
  rows.forEach((row, sample) => {
    const cells = block.cells[row];
    const isBlank = block.zeroMayBeBlank && columns.every(({ index }) => cells[index] === 0);
    columns.forEach(({ index, unit }, place) => {
      const value = cells[index];
      let number = known[place].get(value);
      if (number === undefined) {
        const isReading = value === 0 || isKnown(block, row, index);
        number = isReading ? readNumber({ block, row, column: index }, label, range, unit) : NaN;
        if (known[place].size < MOST_REMEMBERED) known[place].set(value, number);
      }
      read[place][sample] = isBlank ? NaN : number;
    });
  });
  return read;
}

function sumOf(columns: readonly Float64Array[]): Float64Array {
  const total = new Float64Array(columns[0].length);
  for (const column of columns) for (let row = 0; row < total.length; row++) total[row] += column[row];
  return total;
}

import { figure, InputError } from "../input/block";
import type { Log } from "../input/read/log";
import { findDischarge, reaching, type Discharge } from "../operation/discharge";
import { BATTERY_TYPES } from "../sizing/chemistry";
import { sum } from "../sizing/numeric";
import { found, type Finding } from "../study/finding";
import type { Tested } from "../study/tested";

// Holds a log against the battery that it is said to be of, and finds its discharge.

export interface LoggedDischarge extends Discharge {
  /** Of the battery, for each row of the log. */
  volts: Float64Array;
  /** How many cells each column of the log measures. */
  cellsPerUnit: number;
  findings: Finding[];
}

export interface UnitResult {
  number: number;
  /** Its last reading in the discharge. Undefined if it has none. */
  volts?: number;
  /** When it fell to the end voltage. Undefined if it did not. */
  minutes?: number;
}

/** Of a cell's voltage at rest: above this, it is on charge. */
const CHARGED = 1.04;
/** Of a cell's nominal voltage: no test starts outside these. */
const [LOWEST_START, HIGHEST_START] = [0.8, 1.4];
/** The battery's voltage and the sum of its cells may differ by this share, for the links. */
const MOST_IN_LINKS = 0.02;

export function dischargeOf(tested: Tested): LoggedDischarge {
  const { log, cells, endVolts, type } = tested;
  const { openCircuitVolts } = BATTERY_TYPES[type];
  const { cellsPerUnit, strings } = wiringOf(tested);
  const volts = log.hasOwnVolts ? log.volts : log.volts.map((each) => each / strings);
  const discharge = findDischarge({ ...log, volts }, cells * endVolts, cells * openCircuitVolts * CHARGED);
  if (!discharge) throw new InputError("no row has both a current and a voltage.", log.placeOf(0, "amperes").block);
  const { first, last, strayRow, pauseRow, gapRow, earlierRow } = discharge;

  const withVolts = (from: number): number => volts.findIndex((each, row) => row >= from && !Number.isNaN(each));
  const refuseCells = (row: number, why: string): InputError =>
    new InputError(
      `the battery has ${figure(volts[row], 5)} V, which is ${(volts[row] / cells).toFixed(2)} V for each of ${cells} cells. ${why} Check the number of cells.`,
      log.placeOf(row, "voltage"),
    );
  if (volts[withVolts(first)] <= cells * endVolts)
    throw refuseCells(withVolts(first), "So the discharge starts at or below its end voltage.");
  const middle = withVolts(Math.ceil((first + last) / 2));
  if (volts[middle] > cells * openCircuitVolts * CHARGED)
    throw refuseCells(middle, "No cell has that much in a discharge.");
  if (discharge.minutes === 0)
    throw new InputError(
      "the voltage does not fall after this row, so the log has no discharge.",
      log.placeOf(first, "voltage"),
    );

  const findings = found(
    strayRow !== undefined && {
      code: "current-strays",
      amperes: Math.abs(log.amperes[strayRow]),
      meanAmperes: discharge.meanAmperes,
      place: log.placeOf(strayRow, "amperes"),
    },
    pauseRow !== undefined && { code: "test-paused", place: log.placeOf(pauseRow, "amperes") },
    gapRow !== undefined && {
      code: "log-has-gap",
      minutes: log.minutes[gapRow] - log.minutes[gapRow - 1],
      place: log.placeOf(gapRow, "time"),
    },
    earlierRow !== undefined && { code: "earlier-discharge", place: log.placeOf(earlierRow, "amperes") },
    mismatchOf(log, strings, discharge),
  );
  return { ...discharge, volts, cellsPerUnit, findings };
}

/** The columns of the log cover one string, or all. */
function wiringOf({ log, cells, strings, type }: Tested): { cellsPerUnit: number; strings: number } {
  const { units } = log;
  const readings = units.flatMap(({ volts }) => volts.find((each) => each > 0) ?? []).sort((a, b) => a - b);
  if (readings.length === 0) return { cellsPerUnit: 1, strings: 1 };
  const usual = readings[Math.floor(readings.length / 2)];
  const { nominalVolts } = BATTERY_TYPES[type].chemistry;
  const fitting = [1, strings]
    .map((each) => ({ cellsPerUnit: (cells * each) / units.length, strings: each }))
    .find(({ cellsPerUnit }) => {
      const share = usual / cellsPerUnit / nominalVolts;
      return Number.isInteger(cellsPerUnit) && share >= LOWEST_START && share <= HIGHEST_START;
    });
  if (fitting) return fitting;
  const text = `the log has ${units.length} columns of about ${figure(usual, 3)} V, which are not the ${cells} cells that were given. Correct the number of cells, or give a column for each cell or block.`;
  throw new InputError(text, log.placeOf(0, units[0].column));
}

function mismatchOf(log: Log, strings: number, { first, last }: Discharge): Finding | false {
  for (let row = first + 1; log.hasOwnVolts && log.units.length > 0 && row <= last; row++) {
    const [volts, ofCells] = [log.volts[row], sum(log.units.map((unit) => unit.volts[row])) / strings];
    if (Math.abs(ofCells / volts - 1) > MOST_IN_LINKS)
      return { code: "cells-do-not-add-up", volts, ofCells, place: log.placeOf(row, "voltage") };
  }
  return false;
}

export function unitResults({ log, endVolts }: Tested, { first, last, cellsPerUnit }: LoggedDischarge): UnitResult[] {
  return log.units.map(({ number, volts }) => {
    let row = last;
    while (row >= first && Number.isNaN(volts[row])) row--;
    const reached = reaching(log.minutes, volts, cellsPerUnit * endVolts, first, last);
    return {
      number,
      volts: row < first ? undefined : volts[row],
      minutes: reached && reached.minutes - log.minutes[first],
    };
  });
}

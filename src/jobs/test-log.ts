import { describePlace, figure, InputError } from "../input/block";
import type { Log } from "../input/read/log";
import { findDischarge, reaching, type Discharge } from "../operation/discharge";
import { BATTERY_TYPES } from "../sizing/chemistry";
import { sum } from "../sizing/numeric";
import { found, type Finding } from "../study/finding";
import type { Tested } from "../study/tested";

// Checks that a log fits the battery that was named, and finds the discharge in the log.

export interface LoggedDischarge extends Discharge {
  /** The battery's voltage in each row of the log. */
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
  /** The time of its last reading under load. */
  readUntil: number;
}

/** A cell counts as on charge above this multiple of its voltage at rest. */
const CHARGED = 1.04;
/** A cell's voltage at the start of a test lies between these multiples of its nominal voltage. */
const [LOWEST_START, HIGHEST_START] = [0.8, 1.4];
/** The battery's voltage and the sum of its cells may differ by this share, for the links. */
const MOST_IN_LINKS = 0.02;

export function dischargeOf(tested: Tested): LoggedDischarge {
  const { log, cells, endVolts, type } = tested;
  const { openCircuitVolts } = BATTERY_TYPES[type];
  const { cellsPerUnit, strings } = wiringOf(tested);
  const volts = log.hasOwnVolts ? log.volts : log.volts.map((each) => each / strings);
  const discharge = findDischarge({ ...log, volts }, cells * endVolts, cells * openCircuitVolts * CHARGED);
  if (!discharge)
    throw new InputError(
      `no row shows a discharge of ${cells} cells: a current, and a voltage below that of a charge. Check the number of cells.`,
      log.placeOf(0, "voltage"),
    );
  const { first, last, isComplete, strayRow, pauseRow, gapRow, chargedRow, recoveredRow, rivalRow } = discharge;

  const withVolts = (from: number): number => volts.findIndex((each, row) => row >= from && !Number.isNaN(each));
  const refuseCells = (row: number, why: string): InputError =>
    new InputError(
      `the battery has ${figure(volts[row], 5)} V, which is ${(volts[row] / cells).toFixed(2)} V for each of ${cells} cells. ${why} Check the number of cells.`,
      log.placeOf(row, "voltage"),
    );
  if (volts[withVolts(first)] <= cells * endVolts)
    throw refuseCells(withVolts(first), "So the discharge starts at or below its end voltage.");
  const middle = withVolts(Math.ceil((first + last) / 2));
  if (volts[middle] > cells * openCircuitVolts)
    throw refuseCells(middle, "No cell has such a high voltage in a discharge.");
  if (rivalRow !== undefined)
    throw new InputError(
      `a second discharge starts here. The other starts at ${describePlace(log.placeOf(first, "time"))}. Keep one discharge in the log.`,
      log.placeOf(rivalRow, "time"),
    );
  const blank = log.amperes.findIndex(
    (amperes, row) => Number.isNaN(amperes) && row > first && (row < last || (!isComplete && volts[row] < volts[last])),
  );
  if (blank >= 0)
    throw new InputError("the current is blank. Give it in every row of the discharge.", log.placeOf(blank, "amperes"));
  if (discharge.meanAmperes === 0)
    throw new InputError(
      "the discharge needs two consecutive rows with a current, and a falling voltage.",
      log.placeOf(first, "voltage"),
    );

  const findings = found(
    strayRow !== undefined && {
      code: "current-strays",
      amperes: Math.abs(log.amperes[strayRow]),
      meanAmperes: discharge.loadedAmperes,
      place: log.placeOf(strayRow, "amperes"),
    },
    pauseRow !== undefined && { code: "test-paused", place: log.placeOf(pauseRow, "amperes") },
    gapRow !== undefined && {
      code: "log-has-gap",
      minutes: log.minutes[gapRow] - log.minutes[gapRow - 1],
      place: log.placeOf(gapRow, "time"),
    },
    chargedRow !== undefined && { code: "starts-on-charge", place: log.placeOf(chargedRow, "voltage") },
    recoveredRow !== undefined && { code: "voltage-recovers", place: log.placeOf(last, "voltage") },
    log.units.length > 0 && strings < tested.strings && { code: "one-string-logged", strings: tested.strings },
    mismatchOf(log, strings, discharge),
  );
  return { ...discharge, volts, cellsPerUnit, findings };
}

/** Finds how many cells each column measures, and whether the columns cover one string or all strings. */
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
  const text = `the log has ${units.length} columns of about ${figure(usual, 3)} V, which make ${units.length * Math.max(1, Math.round(usual / nominalVolts))} cells, and not the ${cells} that were given. Give the number of cells in series, and a column for each cell or block.`;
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

/** The result of each cell or block. A reading taken just after the battery reached its end voltage still counts. */
export function unitResults({ log, endVolts }: Tested, discharge: LoggedDischarge): UnitResult[] {
  const { first, last, lastLoaded, cellsPerUnit } = discharge;
  const sinceStart = (minutes: number): number => minutes - log.minutes[first];
  return log.units.map(({ number, volts }) => {
    const later = volts.subarray(last, lastLoaded + 1).findIndex((each) => !Number.isNaN(each));
    let row = last + Math.max(later, 0);
    while (row >= first && Number.isNaN(volts[row])) row--;
    if (row < first) return { number, readUntil: 0 };
    const reached = reaching(log.minutes, volts, cellsPerUnit * endVolts, first, row);
    return {
      number,
      volts: volts[row],
      minutes: reached && sinceStart(reached.minutes),
      readUntil: sinceStart(log.minutes[row]),
    };
  });
}

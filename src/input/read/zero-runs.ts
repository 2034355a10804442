import { InputError, type Place } from "../block";

// To a formula, a blank reading is 0. Real zeros are told by their neighbours. The limits are our own.

/** Fewer false zeros than this hardly move a year's mean. */
export const MANY_ZEROS = 6;
/** A real 0 has a neighbour within this many kelvin, or within this many of the record's usual steps. */
const NEAR = { kelvin: 3, steps: 4 };
/** Melting snow can hold the air at 0 for a while. */
const LONGEST_THAW_DAYS = 3;

/** Readings from `start` up to, but without, `end`. */
interface Run {
  start: number;
  end: number;
}

/** `zero` is what a cell of 0 reads as, in °C. `placeOf` gives the cell of a reading. */
export function refuseBlanksAsZeros(
  celsius: Float64Array,
  zero: number,
  placeOf: (index: number) => Place,
  stepMinutes?: number,
): void {
  const runs = runsOf(zero, celsius);
  if (lengthOf(runs) < MANY_ZEROS) return;
  const reach = Math.max(NEAR.kelvin, NEAR.steps * meanStep(celsius, zero));
  const readingsADay = stepMinutes ? 1440 / stepMinutes : celsius.length / 365;
  const longestThaw = Math.max(MANY_ZEROS, LONGEST_THAW_DAYS * readingsADay);
  // One near neighbour suffices: a frosty night may end with a jump at sunrise.
  const isNear = (index: number): boolean => index in celsius && Math.abs(celsius[index] - zero) <= reach;
  const unexplained = runs.filter(({ start, end }) => end - start > longestThaw || !(isNear(start - 1) || isNear(end)));
  if (lengthOf(unexplained) < MANY_ZEROS) return;
  const longest = unexplained.reduce((most, run) => (lengthOf([run]) > lengthOf([most]) ? run : most));
  throw new InputError(
    `${lengthOf(unexplained)} readings are exactly 0, which does not fit the readings around them. A blank cell also arrives as 0. Write NA where a reading is missing, or 0.01 where the 0 is real.`,
    placeOf(longest.start),
  );
}

function runsOf(value: number, readings: Float64Array): Run[] {
  const runs: Run[] = [];
  for (let start = readings.indexOf(value); start >= 0;) {
    let end = start + 1;
    while (readings[end] === value) end++;
    runs.push({ start, end });
    start = readings.indexOf(value, end);
  }
  return runs;
}

function lengthOf(runs: readonly Run[]): number {
  return runs.reduce((total, { start, end }) => total + end - start, 0);
}

/** The mean difference between consecutive readings, without those that equal `zero`. */
function meanStep(readings: Float64Array, zero: number): number {
  let last: number | undefined;
  let total = 0;
  let steps = 0;
  for (let index = 0; index < readings.length; index++) {
    if (readings[index] === zero) continue;
    if (last !== undefined) {
      total += Math.abs(readings[index] - last);
      steps++;
    }
    last = readings[index];
  }
  return total / Math.max(1, steps);
}

import { periodEnds, totalMinutes, type Duty } from "./duty";
import { largest, smallest } from "./numeric";

// What a charger must carry while it recharges. IEEE 946 calls it the continuous load. The rule that finds it in a duty
// is our own: it is the largest current that the duty holds without a break for `HELD_MINUTES`, at any time.

/** A motor that runs for less than this is not a standing load. For a short duty, half its length is used instead. */
const HELD_MINUTES = 10;

/** Periods that follow one another, by the index of the first and of the last. */
export type Stretch = readonly [first: number, last: number];

/**
 * The standing load is the lowest current of one of these stretches. The first period longer than a minute is always
 * among them, since it still has the loads that are shed later.
 */
export function standingStretches({ periods }: Duty): Stretch[] {
  const held = Math.min(HELD_MINUTES, totalMinutes(periods) / 2);
  const ends = periodEnds(periods);
  const stretches: Stretch[] = [];
  for (let first = 0, last = 0; held > 1 && last < periods.length; first++) {
    const start = ends[first] - periods[first].minutes;
    last = Math.max(last, first);
    while (last < periods.length && ends[last] - start < held - 1e-9) last++;
    if (last === periods.length) break;
    // Of stretches that end together, the shortest has the largest current.
    if (stretches[stretches.length - 1]?.[1] === last) stretches.pop();
    stretches.push([first, last]);
    if (first === last) last++;
  }
  const firstLong = periods.findIndex(({ minutes }) => minutes > 1);
  if (firstLong < 0) return stretches.length > 0 ? stretches : [[0, periods.length - 1]];
  const hasIt = stretches.some(([first, last]) => first === firstLong && last === firstLong);
  return hasIt ? stretches : [[firstLong, firstLong], ...stretches];
}

export function standingAmperes(duty: Duty): number {
  const currents = duty.periods.map(({ amperes }) => amperes);
  return largest(standingStretches(duty).map(([first, last]) => smallest(currents.slice(first, last + 1))));
}

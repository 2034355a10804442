import { largest, smallest, sum } from "./numeric";
import type { References } from "./references";

export interface Period {
  amperes: number;
  minutes: number;
}

/** A load that may come at any time. Repeats multiply the current, as if they coincided (Eq. 3). */
export interface RandomLoad extends Period {
  repeats: number;
}

export interface Duty {
  /** At least one; neighbours differ in current. */
  periods: readonly Period[];
  randomLoads: readonly RandomLoad[];
}

/** A period starts where the current changes, so rows with equal current are one period. */
export function dutyOf(rows: readonly Period[], randomLoads: readonly RandomLoad[]): Duty {
  const periods: Period[] = [];
  for (const { amperes, minutes } of rows) {
    const previous = periods[periods.length - 1];
    if (previous?.amperes === amperes) previous.minutes += minutes;
    else periods.push({ amperes, minutes });
  }
  return { periods, randomLoads };
}

export function totalMinutes(periods: readonly Period[]): number {
  return sum(periods.map((period) => period.minutes));
}

/** The minute at which each period ends. */
export function periodEnds(periods: readonly Period[]): number[] {
  let end = 0;
  return periods.map(({ minutes }) => (end += minutes));
}

/** The period that a change of autonomy lengthens or shortens: the longest. In a tie, the first. */
export function elasticIndex({ periods }: Duty): number {
  const lengths = periods.map(({ minutes }) => minutes);
  const longest = largest(lengths);
  return lengths.findIndex((minutes) => minutes >= longest * (1 - 1e-12));
}

/** The length of the periods that a change of autonomy leaves alone. */
export function fixedMinutes(duty: Duty): number {
  const elastic = elasticIndex(duty);
  return totalMinutes(duty.periods.filter((_, index) => index !== elastic));
}

/** The fixed periods, and a minute of the elastic one. */
export function shortestAutonomy(duty: Duty): number {
  return fixedMinutes(duty) + Math.min(1, duty.periods[elasticIndex(duty)].minutes);
}

/** The duty at another autonomy, no less than `shortestAutonomy`. Closing operations stay at the end. */
export function withAutonomy(duty: Duty, autonomyMinutes: number): Duty {
  const elastic = elasticIndex(duty);
  const minutes = autonomyMinutes - fixedMinutes(duty);
  return {
    ...duty,
    periods: duty.periods.map((period, index) => (index === elastic ? { ...period, minutes } : period)),
  };
}

/** The load that never switches off. */
export function lowestAmperes({ periods }: Duty): number {
  return smallest(periods.map((period) => period.amperes));
}

/** The same switched loads on top of another continuous load. */
export function withContinuous(duty: Duty, amperes: number): Duty {
  const before = lowestAmperes(duty);
  const periods = duty.periods.map((period) => ({ ...period, amperes: period.amperes - before + amperes }));
  return { ...duty, periods };
}

/** The charge that the duty takes out, which the charger must put back. */
export function removedAh({ periods, randomLoads }: Duty): number {
  const ampereMinutes = [
    ...periods.map((period) => period.amperes * period.minutes),
    ...randomLoads.map((load) => load.amperes * load.minutes * load.repeats),
  ];
  return sum(ampereMinutes) / 60;
}

/** Each reference is a column. */
export function removedAhFormula(periods: References<Period>, random?: References<RandomLoad>): string {
  const ofRandom = random ? `+SUMPRODUCT(${random.amperes}*${random.minutes}*${random.repeats})` : "";
  return `(SUMPRODUCT(${periods.amperes}*${periods.minutes})${ofRandom})/60`;
}

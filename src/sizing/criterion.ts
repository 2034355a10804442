import type { Duty, Period } from "./duty";
import type { KtCurve } from "./kt-curve";
import { largest } from "./numeric";
import { randomSteps, sectionAh, totalAh } from "./sections";
import { holdingAh, lowestMoments, type Holding } from "./voltage";

/** What a battery is sized by. */
export interface Criterion {
  /** For the worksheet. */
  curve: KtCurve;
  /** Set if the voltage must also hold at every moment. */
  holding?: Holding;
}

/** The Ah, before the factors, that keep the voltage up throughout. 0 if the criterion does not ask for that. */
export function voltageNeedAh({ holding }: Criterion, duty: Duty): number {
  if (!holding) return 0;
  return largest(lowestMoments(duty, holding.shortestMinutes).map((moment) => holdingAh(holding, moment)));
}

export interface NeedMeter {
  /** The Ah, before the factors, that a duty needs by the criterion. */
  needOf(duty: Duty): number;
  /** The need of the last duty by the worksheet alone, without the voltage. */
  worksheetAh: number;
}

/**
 * The meter sizes only the sections in which a duty differs from the previous duty. So a series of longer and longer
 * outages is fast.
 */
export function needMeter({ curve, holding }: Criterion): NeedMeter {
  let known: Duty = { periods: [], randomLoads: [] };
  // For each period: the largest need up to that period.
  const sectionsAh: number[] = [];
  const voltagesAh: number[] = [];
  let randomAh = 0;
  const meter = { needOf, worksheetAh: 0 };
  function needOf(duty: Duty): number {
    const { periods, randomLoads } = duty;
    const first = countAlike(periods, known.periods);
    for (let last = first; last < periods.length; last++)
      sectionsAh[last] = Math.max(sectionAh(periods, last, curve), last > 0 ? sectionsAh[last - 1] : 0);
    if (holding) {
      const from = countAlike(randomLoads, known.randomLoads) === randomLoads.length ? first : 0;
      let most = from > 0 ? voltagesAh[from - 1] : 0;
      for (const moment of lowestMoments(duty, holding.shortestMinutes, from))
        voltagesAh[moment.period] = most = Math.max(most, holdingAh(holding, moment));
    }
    if (randomLoads !== known.randomLoads) randomAh = totalAh(randomSteps(duty, curve));
    known = duty;
    const last = periods.length - 1;
    meter.worksheetAh = sectionsAh[last] + randomAh;
    return Math.max(meter.worksheetAh, holding ? voltagesAh[last] : 0);
  }
  return meter;
}

/** The number of leading periods that are equal in both lists. */
export function countAlike(a: readonly Period[], b: readonly Period[]): number {
  let count = 0;
  while (
    count < a.length &&
    count < b.length &&
    a[count].amperes === b[count].amperes &&
    a[count].minutes === b[count].minutes
  )
    count++;
  return count;
}

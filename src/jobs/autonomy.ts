import { figure, NothingFitsError } from "../input/block";
import { LONGEST_MINUTES, longestAutonomy } from "../sizing/autonomy";
import { totalMinutes } from "../sizing/duty";
import type { KtCurve } from "../sizing/kt-curve";
import { sizeOutage, wholeProfile, type Outage } from "../sizing/outage";
import type { Factors } from "../sizing/sections";

/** The minutes that a battery lasts, or an error that says why there is no such figure. */
export function autonomyOf(outage: Outage, curve: KtCurve, capacityAh: number, factors: Factors): number {
  const minutes = longestAutonomy(wholeProfile(outage, { curve }), capacityAh, factors);
  if (minutes === LONGEST_MINUTES)
    throw new NothingFitsError(
      "The battery lasts over a year: the duty draws almost no current when the outage is made longer.",
    );
  if (minutes !== undefined) return minutes;
  const { duty, neededAh } = sizeOutage(outage, outage.shortestMinutes, curve, factors);
  throw new NothingFitsError(
    `capacity is ${figure(capacityAh)} Ah; even the shortest duty, ${figure(totalMinutes(duty.periods))} min, needs ${neededAh.toFixed(1)} Ah.`,
  );
}

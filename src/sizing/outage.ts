import { LONGEST_MINUTES, type MinuteSpan, type NeedProfile } from "./autonomy";
import type { Criterion } from "./criterion";
import type { Duty } from "./duty";
import type { KtCurve } from "./kt-curve";
import { sizeDuty, type Factors, type Sizing } from "./sections";

/** A duty that can be had for an outage of any length: plain periods, or a load list. */
export interface Outage {
  entered: Duty;
  /** No autonomy is sought below this. */
  shortestMinutes: number;
  /** How long the duty as entered has no load before its closing loads. */
  idleMinutes: number;
  /** Each way to read the duty for this autonomy. A battery must pass them all. */
  readingsAt(minutes: number): Duty[];
  profile(criterion: Criterion, span: MinuteSpan): NeedProfile;
}

/** The worksheet of the reading that needs most. */
export function sizeOutage(outage: Outage, minutes: number, curve: KtCurve, factors: Factors): Sizing {
  return outage
    .readingsAt(minutes)
    .map((duty) => sizeDuty(duty, curve, factors))
    .reduce((a, b) => (b.neededAh > a.neededAh ? b : a));
}

/** From the shortest outage to `LONGEST_MINUTES`. */
export function wholeProfile(outage: Outage, criterion: Criterion): NeedProfile {
  return outage.profile(criterion, { min: outage.shortestMinutes, max: LONGEST_MINUTES });
}

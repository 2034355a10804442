import { LONGEST_MINUTES, SAME_NEED, type MinuteSpan, type NeedProfile } from "./autonomy";
import type { Criterion } from "./criterion";
import type { Duty } from "./duty";
import type { KtCurve } from "./kt-curve";
import { NO_FACTORS, sizeDuty, type Factors, type Sizing } from "./sections";

/** A duty that can be laid out for an outage of any length. It comes from plain periods or from a load list. */
export interface Outage {
  entered: Duty;
  /** No autonomy is sought below this. */
  shortestMinutes: number;
  /** How long the duty as entered has no load before its closing loads. */
  idleMinutes: number;
  /** The variants of the duty for this autonomy. A battery must pass them all. */
  readingsAt(minutes: number): Duty[];
  profile(criterion: Criterion, span: MinuteSpan): NeedProfile;
  /** The shorter outages within the span in which a voltage can be lower than in the longest outage. */
  riskyMinutes(span: MinuteSpan): number[];
  /** The same duty with this continuous current added. A negative current is taken off. */
  plus(amperes: number): Outage;
}

/** The worksheet of the duty's variant that needs most. */
export function sizeOutage(outage: Outage, minutes: number, curve: KtCurve, factors: Factors): Sizing {
  return outage
    .readingsAt(minutes)
    .map((duty) => sizeDuty(duty, curve, factors))
    .reduce((a, b) => (b.neededAh > a.neededAh ? b : a));
}

/** The outage that needs most, and its worksheet without factors. */
export interface WorstOutage {
  minutes: number;
  sizing: Sizing;
}

/** If several outages need the same capacity, the span's longest is taken. */
export function worstOutage(outage: Outage, criterion: Criterion, span: MinuteSpan): WorstOutage {
  const sizedFor = (minutes: number): WorstOutage => ({
    minutes,
    sizing: sizeOutage(outage, minutes, criterion.curve, NO_FACTORS),
  });
  const longest = sizedFor(span.max);
  if (span.min >= span.max) return longest;
  const profile = outage.profile(criterion, span);
  const isWorst = longest.sizing.neededAh >= profile.peakAh(span.max) * (1 - SAME_NEED);
  return isWorst ? longest : sizedFor(profile.peakMinutes());
}

/** Cached, because `assess` and the comparison ask for the same profile. */
const wholeProfiles = new WeakMap<Criterion, { outage: Outage; profile: NeedProfile }>();

/** The profile from the shortest outage to `LONGEST_MINUTES`. */
export function wholeProfile(outage: Outage, criterion: Criterion): NeedProfile {
  const known = wholeProfiles.get(criterion);
  if (known?.outage === outage) return known.profile;
  const profile = outage.profile(criterion, { min: outage.shortestMinutes, max: LONGEST_MINUTES });
  wholeProfiles.set(criterion, { outage, profile });
  return profile;
}

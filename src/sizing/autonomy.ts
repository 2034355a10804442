import { clamp } from "./numeric";
import { uncorrectedCapacity, type Factors } from "./sections";

/** How a duty's need, before the factors, depends on its autonomy over a span of minutes. */
export interface NeedProfile {
  /** The greatest need at any autonomy from the span's start to this one. Unlike the need itself, it never falls. */
  peakAh(minutes: number): number;
  /** An upper bound on `peakAh` that is fast enough for the search. */
  ceilingAh(minutes: number): number;
  /** The last autonomy before the need first exceeds `allowedAh`. Undefined if the need exceeds it from the start. */
  longest(allowedAh: number): number | undefined;
  /** The first autonomy at which the need is the greatest of the span. */
  peakMinutes(): number;
}

export interface MinuteSpan {
  min: number;
  max: number;
}

/** A year. No autonomy is sought beyond it. */
export const LONGEST_MINUTES = 525_600;

/** Two needs count as equal if their relative difference is smaller than this. */
export const SAME_NEED = 1e-12;

/** Autonomies are rounded down to a millionth of a minute. */
export const TICKS_A_MINUTE = 1e6;
/**
 * The need is nearly linear, so a few linear interpolations usually find the tick. After this many, bisection takes
 * over.
 */
const STRAIGHT_GUESSES = 6;

export function longestAutonomy(
  profile: Pick<NeedProfile, "longest">,
  capacityAh: number,
  factors: Factors,
): number | undefined {
  return profile.longest(uncorrectedCapacity(capacityAh, factors));
}

/** The last tick at which the need is at most `allowedAh`. That must hold at the span's start, and not at its end. */
export function lastAllowed(needAt: (minutes: number) => number, allowedAh: number, { min, max }: MinuteSpan): number {
  let inside = Math.floor(min * TICKS_A_MINUTE);
  let outside = Math.ceil(max * TICKS_A_MINUTE);
  let insideAh = needAt(min);
  let outsideAh = needAt(max);
  for (let guess = 0; outside - inside > 1; guess++) {
    const share = guess < STRAIGHT_GUESSES ? (allowedAh - insideAh) / (outsideAh - insideAh) : 0.5;
    const tick = clamp(Math.floor(inside + share * (outside - inside)), inside + 1, outside - 1);
    const ah = needAt(tick / TICKS_A_MINUTE);
    if (ah <= allowedAh) {
      inside = tick;
      insideAh = ah;
    } else {
      outside = tick;
      outsideAh = ah;
    }
  }
  return Math.max(inside / TICKS_A_MINUTE, min);
}

/** The profile of a need that never falls over the span. */
export function risingProfile(peakAh: (minutes: number) => number, span: MinuteSpan): NeedProfile {
  function longest(allowedAh: number): number | undefined {
    if (peakAh(span.max) <= allowedAh) return span.max;
    return peakAh(span.min) <= allowedAh ? lastAllowed(peakAh, allowedAh, span) : undefined;
  }
  function peakMinutes(): number {
    const justBefore = longest(peakAh(span.max) * (1 - SAME_NEED));
    return justBefore === undefined ? span.min : Math.min(justBefore + 1 / TICKS_A_MINUTE, span.max);
  }
  return { peakAh, ceilingAh: peakAh, longest, peakMinutes };
}

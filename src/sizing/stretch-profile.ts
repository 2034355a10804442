import { elasticIndex, fixedMinutes, shortestAutonomy, withAutonomy, type Duty } from "./duty";
import type { KtCurve } from "./kt-curve";
import { countUpTo, largest } from "./numeric";
import { evaluate, peaksOf, sumOfTerms } from "./piecewise";
import { corrected, countedLength, covers, randomSteps, sectionSteps, totalAh, type Factors } from "./sections";

/** How a duty's need, before the factors, depends on its autonomy over a span of minutes. */
export interface NeedProfile {
  fromMinutes: number;
  toMinutes: number;
  /** The greatest need at any autonomy from `fromMinutes` to this one. Unlike the need itself, it never falls. */
  peakAh(minutes: number): number;
}

/** A year. No autonomy is sought beyond it. */
export const LONGEST_MINUTES = 525_600;

/** Autonomies are rounded down to a millionth of a minute. */
const TICKS_A_MINUTE = 1e6;

/**
 * Exact for any duty and curve. Let x be the elastic period's length. The steps up to that period add up to one
 * piecewise polynomial G(x). A later section is G(x + its delay) plus a constant, and an earlier one is constant.
 * So the need can only peak where G does.
 */
export function needProfile(duty: Duty, curve: KtCurve, fromMinutes: number, toMinutes: number): NeedProfile {
  const elastic = elasticIndex(duty);
  const fixed = fixedMinutes(duty);
  const { periods } = withAutonomy(duty, fromMinutes);
  const lengthAt = (minutes: number): number => countedLength(curve, periods[elastic].amperes, minutes - fixed);

  const leading = sectionSteps(periods, elastic, curve);
  const shape = sumOfTerms(
    leading.map((step) => ({
      shape: curve.shape,
      weight: step.changeAmperes,
      offset: step.toEndMinutes - leading[elastic].toEndMinutes,
    })),
  );
  const sections = periods.map((_, last) => {
    const steps = sectionSteps(periods, last, curve);
    const trailing = steps.slice(elastic + 1);
    return { startAh: totalAh(steps), delay: trailing[0]?.toEndMinutes ?? 0, constantAh: totalAh(trailing) };
  });
  const moving = sections.slice(elastic);

  // Record highs, in order of length: at the start, and at each peak that beats all before it.
  const recordLengths = [0];
  const recordsAh = [largest(sections.map((section) => section.startAh))];
  const peaks = peaksOf(shape, lengthAt(toMinutes) + moving[moving.length - 1].delay)
    .flatMap((x) => moving.map(({ delay, constantAh }) => ({ length: x - delay, ah: evaluate(shape, x) + constantAh })))
    .filter(({ length, ah }) => length > lengthAt(fromMinutes) && ah > recordsAh[0])
    .sort((a, b) => a.length - b.length);
  for (const { length, ah } of peaks) {
    if (ah <= recordsAh[recordsAh.length - 1]) continue;
    recordLengths.push(length);
    recordsAh.push(ah);
  }

  const recordStarts = new Float64Array(recordLengths);
  const randomAh = totalAh(randomSteps(duty, curve));
  function peakAh(minutes: number): number {
    const length = lengthAt(minutes);
    let ah = recordsAh[countUpTo(recordStarts, length) - 1];
    for (let section = 0; section < moving.length; section++) {
      ah = Math.max(ah, evaluate(shape, length + moving[section].delay) + moving[section].constantAh);
    }
    return ah + randomAh;
  }
  return { fromMinutes, toMinutes, peakAh };
}

/** The last autonomy before the need first exceeds the capacity. Undefined if it does so from the start. */
export function longestAutonomy(profile: NeedProfile, capacityAh: number, factors: Factors): number | undefined {
  const lasts = (minutes: number): boolean => covers(capacityAh, corrected(profile.peakAh(minutes), factors));
  if (lasts(profile.toMinutes)) return profile.toMinutes;
  if (!lasts(profile.fromMinutes)) return undefined;
  let inside = Math.floor(profile.fromMinutes * TICKS_A_MINUTE);
  let outside = Math.ceil(profile.toMinutes * TICKS_A_MINUTE);
  while (outside - inside > 1) {
    const middle = Math.floor((inside + outside) / 2);
    if (lasts(middle / TICKS_A_MINUTE)) inside = middle;
    else outside = middle;
  }
  return Math.max(inside / TICKS_A_MINUTE, profile.fromMinutes);
}

/** From the duty's shortest autonomy to `LONGEST_MINUTES`. */
export function wholeProfile(duty: Duty, curve: KtCurve): NeedProfile {
  return needProfile(duty, curve, shortestAutonomy(duty), LONGEST_MINUTES);
}

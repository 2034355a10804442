import { risingProfile, type MinuteSpan, type NeedProfile } from "./autonomy";
import { needMeter, voltageNeedAh, type Criterion } from "./criterion";
import {
  dutyOf,
  elasticIndex,
  periodEnds,
  shortestAutonomy,
  totalMinutes,
  withAutonomy,
  type Duty,
  type Period,
} from "./duty";
import type { Outage } from "./outage";
import { scanProfile } from "./scan-profile";
import { stretchedPeak } from "./stretch-profile";

// Plain periods do not say which loads are timed. A longer outage stretches the longest period. A shorter outage has
// two variants, and the battery must pass both: that period shortened, and the duty cut off.

export function periodOutage(duty: Duty): Outage {
  const { periods } = duty;
  const enteredMinutes = totalMinutes(periods);
  const shrunkMinutes = shortestAutonomy(duty);
  const bodyCount = countBeforeClosing(periods);
  const [body, closing] = [periods.slice(0, bodyCount), periods.slice(bodyCount)];
  const closingMinutes = totalMinutes(closing);
  /** From this autonomy on, the two variants are the same. */
  const agreeFrom = elasticIndex(duty) === bodyCount - 1 ? shrunkMinutes : enteredMinutes;

  /** Once the longest period is down to a minute, the duty shrinks no further. That gives a larger battery. */
  const stretched = (minutes: number): Duty => withAutonomy(duty, Math.max(minutes, shrunkMinutes));
  const cutOff = (minutes: number): Duty =>
    dutyOf([...firstMinutes(body, Math.max(minutes - closingMinutes, 1)), ...closing], duty.randomLoads);

  function stretchedProfile(criterion: Criterion, span: MinuteSpan): NeedProfile {
    const peak = stretchedPeak(
      duty,
      criterion.curve,
      Math.max(span.min, shrunkMinutes),
      Math.max(span.max, shrunkMinutes),
    );
    if (!criterion.holding && span.min >= shrunkMinutes) return risingProfile(peak, span);
    // A longer period only removes more charge, so the need for the voltage never falls.
    const peakAh = (minutes: number): number =>
      Math.max(
        peak(Math.max(minutes, shrunkMinutes)),
        criterion.holding ? voltageNeedAh(criterion, stretched(minutes)) : 0,
      );
    return risingProfile(peakAh, span);
  }

  function profile(criterion: Criterion, span: MinuteSpan): NeedProfile {
    const first = stretchedProfile(criterion, span);
    if (span.min >= agreeFrom) return first;
    const { needOf } = needMeter(criterion);
    const events = periodEnds(body).map((end) => end + closingMinutes);
    const cutSpan = { min: span.min, max: Math.min(span.max, agreeFrom) };
    const second = scanProfile({ needAt: (minutes) => needOf(cutOff(minutes)), events, risesFrom: Infinity }, cutSpan);
    return {
      peakAh: (minutes) => Math.max(first.peakAh(minutes), second.peakAh(minutes)),
      ceilingAh: (minutes) => Math.max(first.ceilingAh(minutes), second.ceilingAh(minutes)),
      longest(allowedAh) {
        const [byFirst, bySecond] = [first.longest(allowedAh), second.longest(allowedAh)];
        if (byFirst === undefined || bySecond === undefined) return undefined;
        return bySecond < cutSpan.max ? Math.min(byFirst, bySecond) : byFirst;
      },
      peakMinutes: () => (second.peakAh(span.max) > first.peakAh(span.max) ? second : first).peakMinutes(),
    };
  }

  return {
    entered: duty,
    shortestMinutes: Math.min(1 + closingMinutes, shrunkMinutes),
    idleMinutes: body[bodyCount - 1].amperes === 0 ? body[bodyCount - 1].minutes : 0,
    readingsAt: (minutes) => (minutes < agreeFrom ? [stretched(minutes), cutOff(minutes)] : [stretched(minutes)]),
    profile,
    // In both variants, a shorter outage has the same currents with less charge removed. So its voltage is never lower.
    riskyMinutes: () => [],
    plus: (amperes) =>
      periodOutage({ ...duty, periods: periods.map((period) => ({ ...period, amperes: period.amperes + amperes })) }),
  };
}

/**
 * For each period of a variant, the indexes of the entered periods that it comes from. There are two where a cut joined
 * two periods.
 */
export function originsOf(entered: Duty, reading: Duty): number[][] {
  const dropped = entered.periods.length - reading.periods.length;
  const bodyCount = countBeforeClosing(entered.periods);
  const firstClosing = bodyCount - dropped;
  return reading.periods.map(({ minutes }, index) => {
    if (dropped === 0 || index < firstClosing) return [index];
    const isJoined = index === firstClosing && minutes !== entered.periods[bodyCount].minutes;
    return isJoined ? [index, bodyCount] : [index + dropped];
  });
}

/** The closing periods are those of a minute or less at the end. The first period never counts as closing. */
function countBeforeClosing(periods: readonly Period[]): number {
  let count = periods.length;
  while (count > 1 && periods[count - 1].minutes <= 1) count--;
  return count;
}

function firstMinutes(periods: readonly Period[], minutes: number): Period[] {
  const kept: Period[] = [];
  for (let left = minutes; kept.length < periods.length && left > 1e-9;) {
    const period = periods[kept.length];
    kept.push({ amperes: period.amperes, minutes: Math.min(period.minutes, left) });
    left -= period.minutes;
  }
  return kept;
}

import { elasticIndex, fixedMinutes, withAutonomy, type Duty } from "./duty";
import { ktAt, type KtCurve } from "./kt-curve";
import { countUpTo, largest } from "./numeric";
import { evaluate, peaksOf, sumOfTerms } from "./piecewise";
import { countedLength, randomSteps, sectionSteps, totalAh } from "./sections";

/**
 * The greatest need, before the factors, while the elastic period stretches from `fromMinutes` to an autonomy.
 *
 * Exact for any duty and curve. Let x be the elastic period's length. The steps up to that period add up to one
 * piecewise polynomial G(x). A later section is G(x + its delay) plus a constant, and an earlier one is constant.
 * So the need can only peak where G does.
 */
export function stretchedPeak(
  duty: Duty,
  curve: KtCurve,
  fromMinutes: number,
  toMinutes: number,
): (minutes: number) => number {
  const randomAh = totalAh(randomSteps(duty, curve));
  if (duty.periods.length === 1) {
    // Kt never falls, so a steady load needs most at its end.
    const [{ amperes }] = duty.periods;
    return (minutes) => amperes * ktAt(curve, minutes) + randomAh;
  }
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

  // The running maximum of the need, in order of length: at the start, and at each peak above all earlier peaks.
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
  function peakAh(minutes: number): number {
    const length = lengthAt(minutes);
    let ah = recordsAh[countUpTo(recordStarts, length) - 1];
    for (let section = 0; section < moving.length; section++) {
      ah = Math.max(ah, evaluate(shape, length + moving[section].delay) + moving[section].constantAh);
    }
    return ah + randomAh;
  }
  return peakAh;
}

import type { MinuteSpan, NeedProfile } from "./autonomy";
import { needMeter, type Criterion } from "./criterion";
import { periodEnds, type Duty, type RandomLoad } from "./duty";
import type { KtCurve } from "./kt-curve";
import { closingMinutes, inrushSpan, periodsBetween, randomLoadsOf, spanOf, type Load } from "./load-list";
import { countUpTo, distinctAscending, largest, remembered, tidy } from "./numeric";
import type { Outage } from "./outage";
import { scanProfile } from "./scan-profile";

// A load list is laid out afresh for each autonomy. A load keeps its start, and drops out if the outage ends first.
// "end" loads follow the end.

/** A momentary load may touch two minutes, and both move if the outage ends within them. */
export const MOMENTARY_REACH = 2;

/**
 * `fullMinutes` is the outage that the list was made for. A load that runs to its end also runs on in a longer outage.
 */
export function listOutage(
  given: readonly Load[],
  fullMinutes: number,
  otherRandomLoads: readonly RandomLoad[],
): Outage {
  const loads = given.map((load) => runningOn(load, fullMinutes));
  const closingLengths = distinctAscending(loads.filter(({ start }) => start === "end").map(closingMinutes));
  const reach = largest([MOMENTARY_REACH, ...closingLengths]);

  // All outages are the same until `reach` minutes before their end. That shared part is laid out once.
  const timed = loads.filter(({ start }) => typeof start === "number");
  const lastChange = largest([0, ...timed.map(({ start, minutes = 1 }) => Number(start) + minutes)]);
  const shared = periodsBetween(timed, 0, Math.ceil(lastChange) + MOMENTARY_REACH);
  const starts = Float64Array.of(0, ...periodEnds(shared).slice(0, -1).map(tidy));

  const random = loads.filter(({ start }) => start === "random");
  const randomAt = (minutes: number): RandomLoad[] => [...randomLoadsOf(random, minutes), ...otherRandomLoads];
  const fixedRandom = random.some(({ lastsOutage }) => lastsOutage) ? undefined : randomAt(0);

  /** For every outage that ends within this whole minute: how many shared periods it keeps, and the loads after them. */
  const tailAt = remembered((endMinute) => {
    const kept = Math.max(0, countUpTo(starts, endMinute - reach - 2) - 1);
    return { kept, loads: loadsBetween(loads, starts[kept], endMinute) };
  });

  /** All longer outages have the same tail. */
  const steadyFrom = lastChange + reach + MOMENTARY_REACH + 2;

  function dutyAt(minutes: number): Duty {
    const tail = tailAt(Math.ceil(Math.min(minutes, steadyFrom)));
    return {
      periods: shared.slice(0, tail.kept).concat(periodsBetween(tail.loads, starts[tail.kept], minutes)),
      randomLoads: fixedRandom ?? randomAt(minutes),
    };
  }

  // Needs are cached, because the search and `assess` try the same whole minutes. The worksheet's need is cached by
  // curve, because it does not depend on the voltage that must hold.
  const known = new Map<Criterion | KtCurve, Map<number, number>>();
  const knownOf = (key: Criterion | KtCurve): Map<number, number> =>
    known.get(key) ?? known.set(key, new Map()).get(key)!;

  function rememberedNeed(criterion: Criterion): (minutes: number) => number {
    const meter = needMeter(criterion);
    const [needs, worksheets] = [knownOf(criterion.holding ? criterion : criterion.curve), knownOf(criterion.curve)];
    return (minutes) => {
      const knownAh = needs.get(minutes);
      if (knownAh !== undefined) return knownAh;
      const ah = meter.needOf(dutyAt(minutes));
      if (Number.isInteger(minutes)) {
        worksheets.set(minutes, meter.worksheetAh);
        needs.set(minutes, ah);
      }
      return ah;
    };
  }

  const meters = new Map<Criterion, (minutes: number) => number>();
  function profile(criterion: Criterion, span: MinuteSpan): NeedProfile {
    if (!meters.has(criterion)) meters.set(criterion, rememberedNeed(criterion));
    const events = [0, ...closingLengths].flatMap((length) => Array.from(starts, (start) => tidy(start + length)));
    // After its last corner, Kt is a rising line. Once every change of load is that long ago, the need rises too.
    const risesFrom = lastChange + 2 * reach + largest([...criterion.curve.shape.starts]);
    return scanProfile({ needAt: meters.get(criterion)!, events, risesFrom }, span);
  }

  /**
   * Without closing loads, a shorter outage is only the start of a longer one. With them, the voltage is lowest if they
   * come just as another load, or its inrush, ends. A longer outage ends that overlap.
   */
  function riskyMinutes({ min, max }: MinuteSpan): number[] {
    if (closingLengths.length === 0) return [];
    const ends = timed.flatMap((load) => {
      const span = spanOf(load, Infinity)!;
      return load.inrushAmperes === undefined ? [span.to] : [span.to, inrushSpan(span, load.inrushAmperes).to];
    });
    const lastOverlaps = ends.flatMap((end) => closingLengths.map((length) => Math.ceil(end + length) - 1));
    return distinctAscending([min, ...ends, ...lastOverlaps].filter((minutes) => minutes >= min && minutes < max));
  }

  const enteredMinutes = Number.isFinite(fullMinutes) ? fullMinutes : lastChange + reach;
  const lastLoadEnds = shared[shared.length - 1].amperes > 0 ? Infinity : starts[starts.length - 1];
  return {
    entered: dutyAt(enteredMinutes),
    // The breakers cannot close in the minute in which they trip.
    shortestMinutes: closingLengths.length > 0 ? 2 : 1,
    idleMinutes: Math.max(0, enteredMinutes - largest([0, ...closingLengths]) - lastLoadEnds),
    readingsAt: (minutes) => [dutyAt(minutes)],
    profile,
    riskyMinutes,
    plus: (amperes) => listOutage([...given, { amperes, start: 0 }], fullMinutes, otherRandomLoads),
  };
}

/**
 * A shorter list of loads that draws the same current from `fromMinutes` on, in any outage up to `toMinutes`. Loads
 * that have ended or not yet started are left out. Loads that run throughout are merged into one, and so are closing
 * loads of equal length.
 */
function loadsBetween(loads: readonly Load[], fromMinutes: number, toMinutes: number): Load[] {
  const others: Load[] = [];
  const closing = new Map<number, number>();
  let steadyAmperes = 0;
  for (const load of loads) {
    const { amperes, start, minutes = Infinity, step, inrushAmperes } = load;
    if (start === "random") continue;
    if (start === "end") {
      if (step !== undefined || inrushAmperes !== undefined) others.push(load);
      else closing.set(closingMinutes(load), (closing.get(closingMinutes(load)) ?? 0) + amperes);
    } else if (start + 1 <= fromMinutes && start + minutes >= toMinutes && step === undefined) steadyAmperes += amperes;
    // Even a momentary load has stopped one minute after its stated end.
    else if (start < toMinutes && start + minutes + 1 >= fromMinutes) others.push(load);
  }
  const merged = [...closing].map(([minutes, amperes]): Load => ({
    amperes,
    start: "end",
    minutes,
    keepsSeconds: true,
  }));
  return [{ amperes: steadyAmperes, start: 0 }, ...others, ...merged];
}

/** Adapts a load to an outage of any length. Every load gets the same few fields, which keeps a long list fast. */
export function runningOn(load: Load, fullMinutes: number): Load {
  const { amperes, inrushAmperes, start, minutes, lastsOutage, step, keepsSeconds } = load;
  const plain = { amperes, inrushAmperes, start, minutes, lastsOutage, step, keepsSeconds };
  if (minutes === undefined || (Number(start) || 0) + minutes < fullMinutes - 1e-9) return plain;
  return start === "random"
    ? { ...plain, lastsOutage: true }
    : { ...plain, start: Number(start) || 0, minutes: undefined };
}

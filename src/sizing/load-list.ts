import { dutyOf, type Duty, type Period, type RandomLoad } from "./duty";
import { distinctAscending, largest, sum } from "./numeric";

export interface Load {
  amperes: number;
  /** Replaces `amperes` in the load's first minute. */
  inrushAmperes?: number;
  /** Minutes into the outage; "end" finishes with the outage. */
  start: number | "end" | "random";
  /** Undefined runs to the end; for an "end" or "random" load, one minute. */
  minutes?: number;
  /** The load's place in a known sequence within one minute. */
  step?: number;
}

interface Span {
  amperes: number;
  from: number;
  to: number;
  /** It lasts as long as the outage does. */
  runsOn?: boolean;
  step?: number;
}

/** IEEE 485: constant power draws most at the lowest system voltage. */
export function constantPowerAmperes(watts: number, systemMinVolts: number): number {
  return watts / systemMinVolts;
}

/** IEEE 485: constant resistance draws most at the highest system voltage. */
export function constantResistanceAmperes(ohms: number, systemMaxVolts: number): number {
  return systemMaxVolts / ohms;
}

/** The duty of loads that all start before the autonomy ends. */
export function dutyFromLoads(loads: readonly Load[], autonomyMinutes: number): Duty {
  const spans = loads.flatMap((load) =>
    load.start === "random" ? [] : spansWithInrush(load, spanOf(load, load.start, autonomyMinutes)),
  );
  const edges = distinctAscending([0, tidy(autonomyMinutes), ...spans.flatMap(({ from, to }) => [from, to])]);
  const periods = edges.slice(1).map((to, i) => ({
    amperes: tidy(simultaneousAmperes(spans.filter((span) => span.from <= edges[i] && span.to >= to))),
    minutes: tidy(to - edges[i]),
  }));
  const duty = dutyOf(periods, randomLoadsOf(loads.filter((load) => load.start === "random")));
  const timedSpans = spans.filter((span) => !span.runsOn);
  const timed = new Set<number>();
  let end = 0;
  duty.periods.forEach(({ minutes }, index) => {
    const start = end;
    end = tidy(end + minutes);
    if (timedSpans.some(({ from, to }) => from < end && to > start)) timed.add(index);
  });
  return { ...duty, timed };
}

/** A momentary load fills every minute that it touches, so those in the same minute overlap. */
function spanOf({ amperes, minutes, step }: Load, start: number | "end", autonomyMinutes: number): Span {
  const endingWithOutage = (length: number): Span => ({
    amperes,
    step,
    from: tidy(Math.max(0, autonomyMinutes - length)),
    to: tidy(autonomyMinutes),
  });
  if (start === "end") return endingWithOutage(Math.max(minutes ?? 1, 1));
  const end = Math.min(start + (minutes ?? Infinity), autonomyMinutes);
  const momentary = end - start < 1 - 1e-9;
  const from = momentary ? Math.floor(start) : tidy(start);
  const to = momentary ? Math.max(Math.ceil(tidy(end)), from + 1) : tidy(end);
  return to > autonomyMinutes
    ? endingWithOutage(to - from)
    : { amperes, step, from, to, runsOn: !momentary && end === autonomyMinutes };
}

type Inrush = Pick<Load, "amperes" | "inrushAmperes">;

function spansWithInrush({ amperes, inrushAmperes }: Inrush, span: Span): Span[] {
  if (inrushAmperes === undefined) return [span];
  // A load that is a step in a sequence lasts a minute at most, even where that touches two.
  const to = span.step === undefined ? Math.min(tidy(span.from + 1), span.to) : span.to;
  return [span, { amperes: inrushAmperes - amperes, from: span.from, to, step: span.step }];
}

/** A period whose first minute draws more. */
export function periodsWithInrush({ amperes, inrushAmperes }: Inrush, minutes: number): Period[] {
  if (inrushAmperes === undefined) return [{ amperes, minutes }];
  return [
    { amperes: inrushAmperes, minutes: Math.min(minutes, 1) },
    ...(minutes > 1 ? [{ amperes, minutes: minutes - 1 }] : []),
  ];
}

/** Random loads are sized apart and added. So the excess of an inrush is one of its own, which errs on the large side. */
export function randomLoadsWithInrush(
  { amperes, inrushAmperes }: Inrush,
  minutes: number,
  repeats: number,
): RandomLoad[] {
  if (inrushAmperes === undefined || minutes <= 1) return [{ amperes: inrushAmperes ?? amperes, minutes, repeats }];
  return [
    { amperes, minutes, repeats },
    { amperes: inrushAmperes - amperes, minutes: 1, repeats },
  ];
}

/** Loads add, but of a known sequence only the largest step counts. */
function simultaneousAmperes(loads: readonly { amperes: number; step?: number }[]): number {
  const amperesOf = (step?: number): number => sum(loads.map((load) => (load.step === step ? load.amperes : 0)));
  const steps = new Set(loads.flatMap((load) => load.step ?? []));
  return amperesOf(undefined) + largest([0, ...[...steps].map(amperesOf)]);
}

function randomLoadsOf(loads: readonly Load[]): RandomLoad[] {
  const sequence = loads
    .filter((load) => load.step !== undefined)
    .map(({ amperes, inrushAmperes = amperes, step }) => ({ amperes: inrushAmperes, step }));
  const separate = loads.filter((load) => load.step === undefined);
  return [
    ...separate.flatMap((load) => randomLoadsWithInrush(load, load.minutes ?? 1, 1)),
    ...(sequence.length > 0 ? [{ amperes: simultaneousAmperes(sequence), minutes: 1, repeats: 1 }] : []),
  ];
}

/** Drops floating-point dust, which would otherwise start a period of its own. */
function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

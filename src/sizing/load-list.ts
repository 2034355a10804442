import { dutyOf, type Duty, type Period, type RandomLoad } from "./duty";
import { distinctAscending, largest, tidy } from "./numeric";
import { largestFormula, type Reference } from "./references";

export interface Load {
  amperes: number;
  /** Replaces `amperes` in the load's first minute. */
  inrushAmperes?: number;
  /** Minutes into the outage; "end" finishes with the outage. */
  start: number | "end" | "random";
  /** If undefined, the load runs to the end of the outage. An "end" or "random" load then runs for one minute. */
  minutes?: number;
  /** A random load that lasts as long as the outage, if that is longer than its own minutes. */
  lastsOutage?: boolean;
  /** The load's place in a known sequence within one minute. */
  step?: number;
  /** The load is not lengthened to whole minutes (IEEE 1115). The steps of a sequence are always lengthened. */
  keepsSeconds?: boolean;
}

export interface Span {
  amperes: number;
  from: number;
  to: number;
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

export function constantPowerFormula(watts: Reference, systemMinVolts: Reference): string {
  return `${watts}/${systemMinVolts}`;
}

export function constantResistanceFormula(ohms: Reference, systemMaxVolts: Reference): string {
  return `${systemMaxVolts}/${ohms}`;
}

export function dutyFromLoads(loads: readonly Load[], autonomyMinutes: number): Duty {
  const random = loads.filter((load) => load.start === "random");
  return { periods: periodsBetween(loads, 0, autonomyMinutes), randomLoads: randomLoadsOf(random, autonomyMinutes) };
}

/** The periods from a minute of the outage to its end. */
export function periodsBetween(
  loads: readonly Load[],
  fromMinutes: number,
  autonomyMinutes: number,
): readonly Period[] {
  const spans: Span[] = [];
  const edges = [fromMinutes, tidy(autonomyMinutes)];
  function add(span: Span): void {
    if (span.to <= fromMinutes) return;
    spans.push(span);
    if (span.from > fromMinutes) edges.push(span.from);
    if (span.to < edges[1]) edges.push(span.to);
  }
  for (const load of loads) {
    const span = spanOf(load, autonomyMinutes);
    if (span) add(span);
    if (span && load.inrushAmperes !== undefined) add(inrushSpan(span, load.inrushAmperes));
  }
  const ordered = distinctAscending(edges);
  const periods = ordered.slice(1).map((to, i) => ({
    amperes: tidy(simultaneousAmperes(spans, ordered[i], to)),
    minutes: tidy(to - ordered[i]),
  }));
  return dutyOf(periods, []).periods;
}

/**
 * When the load runs. Undefined for a random one, and for one that would start after the end. A momentary load fills
 * every minute that it touches, so those in the same minute overlap.
 */
export function spanOf(load: Load, autonomyMinutes: number): Span | undefined {
  const { amperes, start, minutes, step } = load;
  if (start === "end") return endingWithOutage(load, closingMinutes(load), autonomyMinutes);
  if (start === "random" || start >= autonomyMinutes) return undefined;

  const end = Math.min(start + (minutes ?? Infinity), autonomyMinutes);
  const momentary = end - start < 1 - 1e-9 && !load.keepsSeconds;
  const from = momentary ? Math.floor(start) : tidy(start);
  const to = momentary ? Math.max(Math.ceil(tidy(end)), from + 1) : tidy(end);
  return to > tidy(autonomyMinutes) ? endingWithOutage(load, to - from, autonomyMinutes) : { amperes, step, from, to };
}

/** How long a load that ends with the outage runs. */
export function closingMinutes({ minutes = 1, keepsSeconds }: Load): number {
  return keepsSeconds ? minutes : Math.max(minutes, 1);
}

function endingWithOutage({ amperes, step }: Load, length: number, autonomyMinutes: number): Span {
  return { amperes, step, from: tidy(Math.max(0, autonomyMinutes - length)), to: tidy(autonomyMinutes) };
}

/**
 * The inrush above the running current, in the first minute. A step of a sequence lasts at most a minute, so its inrush
 * covers its whole span, even if the step touches two minutes.
 */
export function inrushSpan({ amperes, step, from, to }: Span, inrushAmperes: number): Span {
  return { amperes: inrushAmperes - amperes, step, from, to: step === undefined ? Math.min(tidy(from + 1), to) : to };
}

type Inrush = Pick<Load, "amperes" | "inrushAmperes">;

/** A period whose first minute draws more. */
export function periodsWithInrush({ amperes, inrushAmperes }: Inrush, minutes: number): Period[] {
  if (inrushAmperes === undefined) return [{ amperes, minutes }];
  return [
    { amperes: inrushAmperes, minutes: Math.min(minutes, 1) },
    ...(minutes > 1 ? [{ amperes, minutes: minutes - 1 }] : []),
  ];
}

/**
 * Random loads are sized separately and added. So the inrush above the running current becomes a random load of its
 * own, which gives a slightly larger battery.
 */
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

/** The total current of the spans that cover these minutes. Within a known sequence, only the largest step counts. */
function simultaneousAmperes(spans: readonly Span[], fromMinutes: number, toMinutes: number): number {
  let total = 0;
  // Most periods have no sequence, and a long list lays out thousands of them.
  let steps: Map<number, number> | undefined;
  for (const { amperes, step, from, to } of spans) {
    if (from > fromMinutes || to < toMinutes) continue;
    if (step === undefined) total += amperes;
    else (steps ??= new Map()).set(step, (steps.get(step) ?? 0) + amperes);
  }
  return steps ? total + largest([0, ...steps.values()]) : total;
}

/** Columns for the loads that are not steps of a sequence: the current, the start minute and the end minute. */
export type SpanColumns = Record<"amperes" | "from" | "to", Reference>;

/** `sequence` holds the currents of the steps that run in these minutes, each with its step. */
export function simultaneousFormula(
  columns: SpanColumns | undefined,
  sequence: readonly { step: number; amperes: Reference }[],
  fromMinutes: number,
  toMinutes: number,
): string {
  const added =
    columns && `SUMPRODUCT(${columns.amperes},(${columns.from}<=${fromMinutes})*(${columns.to}>=${toMinutes}))`;
  return [added, sequence.length > 0 && largestStepFormula(sequence)].filter(Boolean).join("+") || "0";
}

export function largestStepFormula(sequence: readonly { step: number; amperes: Reference }[]): string {
  const totals = distinctAscending(sequence.map(({ step }) => step)).map((step) =>
    sequence.flatMap((each) => (each.step === step ? [each.amperes] : [])).join("+"),
  );
  return largestFormula(totals);
}

export function randomLoadsOf(loads: readonly Load[], autonomyMinutes: number): RandomLoad[] {
  const sequence = loads
    .filter((load) => load.step !== undefined)
    .map(({ amperes, inrushAmperes = amperes, step }) => ({ amperes: inrushAmperes, step, from: 0, to: 1 }));
  const lengthOf = ({ minutes = 1, lastsOutage }: Load): number =>
    lastsOutage ? Math.max(minutes, autonomyMinutes) : minutes;
  return [
    ...loads.flatMap((load) => (load.step === undefined ? randomLoadsWithInrush(load, lengthOf(load), 1) : [])),
    ...(sequence.length > 0 ? [{ amperes: simultaneousAmperes(sequence, 0, 1), minutes: 1, repeats: 1 }] : []),
  ];
}

import { inrushSpan, spanOf, type Load } from "../sizing/load-list";
import { distinctAscending, tidy } from "../sizing/numeric";
import type { Route } from "./routes";

// The current in each feeder at one time. A feeder carries every load beyond it.

export interface PlacedLoad extends Load {
  /**
   * The routes to the live boards that the load is on. A feeder that leads to several of them carries the load once.
   */
  routes: readonly Route[];
}

/** The feeders of one case, and all that they carry. */
export interface Distribution {
  /** In the same order as in `Tree`. */
  routes: readonly Route[];
  loads: readonly PlacedLoad[];
}

/** What a load draws, or what its inrush adds. */
export interface Draw {
  load: PlacedLoad;
  amperes: number;
  isInrush: boolean;
}

/** An interval in which no load starts or stops. */
export interface Slice {
  from: number;
  to: number;
  /** Without the random loads. */
  draws: Draw[];
}

/** The slices of an outage from `fromMinutes` to its end. */
export function* slicesOf(loads: readonly PlacedLoad[], fromMinutes: number, outageMinutes: number): Generator<Slice> {
  const timed: (Draw & { from: number; to: number })[] = [];
  const edges = [fromMinutes, tidy(outageMinutes)];
  for (const load of loads) {
    // Even a momentary load has stopped one minute after its stated end.
    if (typeof load.start === "number" && load.start + (load.minutes ?? Infinity) + 1 < fromMinutes) continue;
    const running = spanOf(load, outageMinutes);
    if (!running) continue;
    for (const span of load.inrushAmperes === undefined
      ? [running]
      : [running, inrushSpan(running, load.inrushAmperes)]) {
      const { amperes, from, to } = span;
      timed.push({ load, amperes, isInrush: span !== running, from, to });
      if (from > fromMinutes) edges.push(from);
      if (to > fromMinutes && to < edges[1]) edges.push(to);
    }
  }
  const ordered = distinctAscending(edges);
  for (let index = 1; index < ordered.length; index++) {
    const [from, to] = [ordered[index - 1], ordered[index]];
    yield { from, to, draws: timed.filter((draw) => draw.from <= from && draw.to >= to) };
  }
}

/** The draws of the random loads. They may come at any time, and all together. */
export function randomDraws(loads: readonly PlacedLoad[]): Draw[] {
  return loads
    .filter(({ start }) => start === "random")
    .flatMap((load) => [
      { load, amperes: load.amperes, isInrush: false },
      ...(load.inrushAmperes === undefined
        ? []
        : [{ load, amperes: load.inrushAmperes - load.amperes, isInrush: true }]),
    ]);
}

/** Adds loads up along a tree. Its arrays are in the order of the routes. */
export class Adder {
  readonly indexOf: ReadonlyMap<Route, number>;
  /** For each route, the index of the route before it, or −1. */
  readonly before: Int32Array;
  private readonly entries = new Map<readonly Route[], { index: number; sign: number }[]>();

  constructor(routes: readonly Route[]) {
    this.indexOf = new Map(routes.map((route, index) => [route, index]));
    this.before = Int32Array.from(routes, ({ before }) => (before ? this.indexOf.get(before)! : -1));
  }

  /** The current in each feeder. Within a known sequence, only the step that is largest in that feeder counts. */
  amperesOf(draws: readonly Draw[]): Float64Array {
    const total = this.added(draws, undefined);
    let steps: Set<number> | undefined;
    for (const { load } of draws) if (load.step !== undefined) (steps ??= new Set()).add(load.step);
    if (!steps) return total;
    const others = total.slice();
    for (const step of steps)
      this.added(draws, step).forEach((amperes, index) => {
        total[index] = Math.max(total[index], others[index] + amperes);
      });
    return total;
  }

  private added(draws: readonly Draw[], step: number | undefined): Float64Array {
    const { before } = this;
    const total = new Float64Array(before.length);
    for (const { load, amperes } of draws)
      if (load.step === step) for (const { index, sign } of this.entriesOf(load)) total[index] += sign * amperes;
    for (let index = before.length - 1; index >= 0; index--)
      if (before[index] >= 0) total[before[index]] += total[index];
    return total;
  }

  /**
   * A load is added at each of its boards. Where two of its paths meet, it is subtracted once, so it is not counted
   * twice.
   */
  private entriesOf({ routes }: PlacedLoad): { index: number; sign: number }[] {
    const known = this.entries.get(routes);
    if (known) return known;
    const passed = new Set<number>();
    const entries = routes.flatMap((route, order) => {
      const own = { index: this.indexOf.get(route)!, sign: 1 };
      let index = own.index;
      for (; routes.length > 1 && index >= 0 && !passed.has(index); index = this.before[index]) passed.add(index);
      return order > 0 && index >= 0 ? [own, { index, sign: -1 }] : [own];
    });
    this.entries.set(routes, entries);
    return entries;
  }
}

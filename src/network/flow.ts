import { MOMENTARY_REACH } from "../sizing/list-outage";
import { closingMinutes } from "../sizing/load-list";
import { largest, tidy } from "../sizing/numeric";
import { Adder, randomDraws, slicesOf, type Distribution, type Draw, type PlacedLoad, type Slice } from "./currents";
import { pathOf, type Route } from "./routes";

// The largest current in each feeder and the largest voltage drop to each load, over all outages of a case.

/** The largest drop between the battery and a load's board while the load runs, with the cables at 20 °C. */
export interface PathDrop {
  volts: number;
  /** The route to the load's board with the largest drop. */
  route: Route;
  /** When the drop is largest: the length of the outage, and the minute within it. */
  outageMinutes: number;
  minute: number;
  /**
   * The largest drop in the last feeder, and the largest drop in the feeders before it. They may occur at different
   * times.
   */
  lastVolts: number;
  earlierVolts: number;
}

export interface Flow {
  /** By the index of the route, in A: the largest current that lasts over a minute, and the largest of any length. */
  lastingAmperes: Float64Array;
  peakAmperes: Float64Array;
  /** A load that never runs has no entry. */
  drops: Map<PlacedLoad, PathDrop>;
}

/** The required outage, and the shorter outages in which the closing loads overlap with other loads. */
export interface Outages {
  longest: number;
  shorter: readonly number[];
}

export function flowOf({ routes, loads }: Distribution, { longest, shorter }: Outages): Flow {
  const adder = new Adder(routes);
  const random = randomDraws(loads);
  const randomAmperes = adder.amperesOf(random);
  const [lastingAmperes, peakAmperes, volts] = [0, 0, 0].map(() => new Float64Array(routes.length));
  const drops = new Map<PlacedLoad, PathDrop>();

  function noteDrop(load: PlacedLoad, outageMinutes: number, minute: number): void {
    for (const route of load.routes) {
      const index = adder.indexOf.get(route)!;
      const earlierVolts = route.before ? volts[adder.before[index]] : 0;
      const known = drops.get(load);
      const lastVolts = volts[index] - earlierVolts;
      if (!known) drops.set(load, { volts: volts[index], route, outageMinutes, minute, lastVolts, earlierVolts });
      else {
        if (volts[index] > known.volts) Object.assign(known, { volts: volts[index], route, outageMinutes, minute });
        known.lastVolts = Math.max(known.lastVolts, lastVolts);
        known.earlierVolts = Math.max(known.earlierVolts, earlierVolts);
      }
    }
  }

  function notePeaks({ from, draws }: Slice, timedAmperes: Float64Array, outageMinutes: number): void {
    routes.forEach(({ milliohm, before }, index) => {
      const amperes = timedAmperes[index] + randomAmperes[index];
      peakAmperes[index] = Math.max(peakAmperes[index], amperes);
      volts[index] = (before ? volts[adder.before[index]] : 0) + (amperes * milliohm) / 1000;
    });
    for (const running of [draws, random])
      for (const { load, isInrush } of running) if (!isInrush) noteDrop(load, outageMinutes, from);
  }

  const noteLasting = lastingMeter(lastingAmperes);
  for (const slice of slicesOf(loads, 0, longest)) {
    const amperes = adder.amperesOf(slice.draws);
    notePeaks(slice, amperes, longest);
    noteLasting(slice, amperes);
  }
  // A shorter outage differs only at its end. There too, a closing load of up to a minute is not a lasting load.
  const closing = loads.filter(({ start }) => start === "end").map(closingMinutes);
  const reach = largest([MOMENTARY_REACH, ...closing]);
  const lasting = closing.some((minutes) => minutes > 1) ? loads.filter((load) => !closesBriefly(load)) : [];
  for (const minutes of shorter) {
    const from = tidy(Math.max(0, minutes - reach));
    for (const slice of slicesOf(loads, from, minutes)) notePeaks(slice, adder.amperesOf(slice.draws), minutes);
    if (lasting.length === 0) continue;
    const noteAtEnd = lastingMeter(lastingAmperes);
    for (const slice of slicesOf(lasting, from, minutes)) noteAtEnd(slice, adder.amperesOf(slice.draws));
  }
  adder.amperesOf(random.filter(lastsOverAMinute)).forEach((amperes, index) => (lastingAmperes[index] += amperes));
  return { lastingAmperes, peakAmperes, drops };
}

function closesBriefly(load: PlacedLoad): boolean {
  return load.start === "end" && closingMinutes(load) <= 1;
}

function lastsOverAMinute({ load: { minutes = 1, lastsOutage }, isInrush }: Draw): boolean {
  return !isInrush && (minutes > 1 || lastsOutage === true);
}

/**
 * The meter takes the slices of one outage in order. It raises `most` to each current that lasts over a minute without
 * a break.
 */
function lastingMeter(most: Float64Array): (slice: Slice, amperes: Float64Array) => void {
  const recent: { from: number; amperes: Float64Array }[] = [];
  return ({ from, to }, amperes) => {
    const isOverAMinute = (start: number): boolean => to - start > 1 + 1e-9;
    recent.push({ from, amperes });
    while (recent.length > 1 && isOverAMinute(recent[1].from)) recent.shift();
    if (!isOverAMinute(recent[0].from)) return;
    for (let index = 0; index < most.length; index++) {
      let held = Infinity;
      for (const each of recent) held = Math.min(held, each.amperes[index]);
      most[index] = Math.max(most[index], held);
    }
  };
}

/** One feeder of a load's path, at the time of the largest drop. */
export interface PathCurrent {
  route: Route;
  amperes: number;
  /** The draws that the feeder carries at that time, including random loads. */
  draws: Draw[];
}

/** The current in each feeder of the path at the time of this drop, in order from the battery. */
export function currentsAlong({ routes, loads }: Distribution, drop: PathDrop): PathCurrent[] {
  const adder = new Adder(routes);
  const [{ draws }] = slicesOf(loads, drop.minute, drop.outageMinutes);
  const random = randomDraws(loads);
  const [timedAmperes, randomAmperes] = [draws, random].map((some) => adder.amperesOf(some));
  const path = pathOf(drop.route);
  /** The number of feeders that this route shares with the path. */
  const shared = (route: Route | undefined): number => {
    while (route && path[route.depth] !== route) route = route.before;
    return route ? route.depth + 1 : 0;
  };
  const reaches = [...draws, ...random].map((draw) => ({ draw, count: largest(draw.load.routes.map(shared)) }));
  return path.map((route) => {
    const index = adder.indexOf.get(route)!;
    const carried = reaches.filter(({ count }) => count > route.depth).map(({ draw }) => draw);
    return { route, amperes: timedAmperes[index] + randomAmperes[index], draws: carried };
  });
}

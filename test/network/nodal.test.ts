import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { stationRows } from "../support/station";

// The oracle is a nodal analysis that shares no code with src/. It knows no tree and no path: it solves G v = i for
// every minute of every outage, and for a fault at every board.

/** IEC 60228, class 2, in Ω/km. */
const OHMS = { 2.5: 7.41, 6: 3.08, 16: 1.15, 35: 0.524, 95: 0.193 };
const OUTAGE = 24;
const BATTERY_OHMS = 55 * 0.0008;

function randomStation(seed) {
  const generator = mersenne(seed);
  const whole = (low, high) => low + Math.floor((high - low + 1) * uniformFloat64(generator));
  const pick = (choices) => choices[whole(0, choices.length - 1)];
  const cable = (name, from) => ({
    name,
    from,
    metres: whole(2, 60),
    section: Number(pick(Object.keys(OHMS))),
    parallel: pick([1, 1, 2]),
  });
  const feeders = [cable("M1", "B1"), cable("M2", "B2"), pick([cable("M1", "M2"), cable("M2", "M1")])];
  const boards = ["M1", "M2"];
  for (let count = whole(1, 12); count > 0; count--) {
    feeders.splice(whole(0, feeders.length), 0, cable(`S${count}`, pick(boards)));
    boards.push(`S${count}`);
  }
  const timings = () =>
    pick([
      [0, OUTAGE],
      [whole(0, 20), whole(1, 8)],
      [whole(0, 20), 1],
      ["end", whole(1, 3)],
      ["random", 1],
    ]);
  const loads = Array.from({ length: whole(4, 16) }, (_, index) => {
    const [start, minutes] = index < 2 ? [0, OUTAGE] : timings();
    const amperes = whole(5, 200) / 10;
    const inrush = pick([undefined, undefined, 3 * amperes]);
    return { name: `L${index}`, amperes, inrush, start, minutes, board: index < 2 ? boards[index] : pick(boards) };
  });
  return { feeders, loads, celsius: pick([10, 35]), circuitOhms: whole(0, 5) / 1000 };
}

/** The voltage of each board below the battery's terminals, for these currents drawn. Gauss-Jordan elimination. */
function solve(boards, branches, drawn) {
  const rows = boards.map((board) => [...boards.map(() => 0), drawn(board)]);
  for (const { ends, ohms } of branches) {
    const [a, b] = ends.map((end) => boards.indexOf(end));
    for (const [own, other] of [
      [a, b],
      [b, a],
    ]) {
      if (own >= 0) rows[own][own] += 1 / ohms;
      if (own >= 0 && other >= 0) rows[own][other] -= 1 / ohms;
    }
  }
  rows.forEach((pivot, at) =>
    rows.forEach((row, index) => {
      const share = index === at ? 0 : row[at] / pivot[at];
      pivot.forEach((value, column) => (row[column] -= share * value));
    }),
  );
  return (board) =>
    boards.includes(board)
      ? rows[boards.indexOf(board)].at(-1) / rows[boards.indexOf(board)][boards.indexOf(board)]
      : 0;
}

/** What is connected to the battery once the other battery, and perhaps the tie, are switched off. */
function liveOf({ feeders }, battery, isTieClosed) {
  const isTie = ({ name, from }) => name[0] === "M" && from[0] === "M";
  const closed = feeders.filter(
    (each) => (each.from[0] !== "B" || each.from === battery) && (isTieClosed || !isTie(each)),
  );
  const nodes = new Set([battery]);
  for (const node of nodes)
    for (const { name, from } of closed) if (name === node || from === node) nodes.add(name).add(from);
  return { boards: [...nodes].slice(1), feeders: closed.filter(({ name }) => nodes.has(name)) };
}

function amperesAt({ amperes, inrush = amperes, start, minutes }, minute, outage) {
  if (start === "random") return inrush;
  const from = start === "end" ? Math.max(0, outage - minutes) : start;
  return minute < from || minute >= from + minutes ? 0 : minute === from ? inrush : amperes;
}

function analyse(station, battery, isTieClosed) {
  const { boards, feeders } = liveOf(station, battery, isTieClosed);
  const ohmsOf = ({ metres, section, parallel }, celsius) =>
    ((2 * metres * OHMS[section]) / 1000 / parallel) * (1 + 0.00393 * (celsius - 20));
  const at = (celsius) => feeders.map((each) => ({ ends: [each.from, each.name], ohms: ohmsOf(each, celsius) }));
  const loads = station.loads.filter(({ board }) => boards.includes(board));
  const [drops, peaks, celsius] = [new Map(), new Map(), Math.max(20, station.celsius)];
  for (let outage = 2; outage <= OUTAGE; outage++)
    for (let minute = 0; minute < outage; minute++) {
      const drawn = (board) =>
        loads.reduce((sum, load) => sum + (load.board === board ? amperesAt(load, minute, outage) : 0), 0);
      const dropAt = solve(boards, at(celsius), drawn);
      for (const load of loads.filter((each) => amperesAt(each, minute, outage) > 0))
        drops.set(load.name, Math.max(drops.get(load.name) ?? 0, dropAt(load.board)));
      for (const each of feeders)
        peaks.set(
          each,
          Math.max(peaks.get(each) ?? 0, Math.abs(dropAt(each.name) - dropAt(each.from)) / ohmsOf(each, celsius)),
        );
    }
  // One ampere drawn at a board drops as many volts as the network has ohms, seen from there.
  const seenFrom = (board, heat) => solve(boards, at(heat), (each) => Number(each === board))(board);
  const faults = feeders.map((each) => {
    const [near, far] = [each.from, each.name].sort((a, b) => seenFrom(a, 20) - seenFrom(b, 20));
    return {
      feeder: each,
      most: (1.05 * 110) / (0.9 * BATTERY_OHMS + station.circuitOhms + seenFrom(near, 20)) + 60,
      least: (0.95 * 0.9 * 110) / (1.7 * BATTERY_OHMS + station.circuitOhms + seenFrom(far, 70)),
      peak: peaks.get(each),
    };
  });
  return { drops, faults };
}

function judged({ feeders, loads, celsius, circuitOhms }) {
  return stationRows({
    parameters: { t_aut_max: OUTAGE, theta_min: celsius, R_circuit: 1000 * circuitOhms },
    batteries: [
      ["Name", "Model", "Cells"],
      ["B1", "QX 300", 55],
      ["B2", "QX 300", 55],
    ],
    cases: [
      ["Name", "Battery", "Boards"],
      ["1", "B1", "M1"],
      ["2", "B2", "M2"],
      ["1+", "B1", ""],
      ["2+", "B2", "M2; M1"],
    ],
    feeders: [
      ["Name", "From", "Length (m)", "Section (mm²)", "Parallel cables", "Device", "Rating (A)"],
      ...feeders.map(({ name, from, metres, section, parallel }) => [name, from, metres, section, parallel, "C", 16]),
    ],
    duty: [
      ["Name", "Value", "Unit", "Inrush", "Start (min)", "Duration (min)", "Board"],
      ...loads.map(({ name, amperes, inrush = "", start, minutes, board }) => [
        name,
        amperes,
        "A",
        inrush,
        start,
        minutes,
        board,
      ]),
    ],
  });
}

test.each(Array.from({ length: 40 }, (_, index) => index + 1))("random tree %d", (seed) => {
  const station = randomStation(seed);
  const near = (value) => expect.closeTo(value, 7);
  for (const row of judged(station)) {
    const [open, closed] = [false, true].map((isTieClosed) => analyse(station, row.name, isTieClosed));
    // With the tie closed, the battery has more loads and no shorter path. So that case is the worst for each load.
    const drops = row.judged.checks.filter(({ id }) => id === "load-voltage");
    expect(new Map(drops.map(({ subject, figures }) => [subject, figures.dropVolts]))).toEqual(
      new Map([...closed.drops].map(([name, volts]) => [name, near(volts)])),
    );
    const got = row.judged.breakdown.feeders.map(({ feeder, mostAmperes, leastAmperes, checks }) => {
      const { value } = checks.find(({ id, figures }) => id === "carries" && !figures.isLasting);
      return [`${feeder.name} ${feeder.from}`, [mostAmperes, leastAmperes, value]];
    });
    const wanted = closed.faults.map(({ feeder }) => {
      const both = [...open.faults, ...closed.faults].filter((each) => each.feeder === feeder);
      const worst = (key, of) => near(of(...both.map((each) => each[key])));
      return [
        `${feeder.name} ${feeder.from}`,
        [worst("most", Math.max), worst("least", Math.min), worst("peak", Math.max)],
      ];
    });
    expect(new Map(got)).toEqual(new Map(wanted));
  }
});

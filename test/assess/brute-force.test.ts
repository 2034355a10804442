// Expected values are from test/support/brute-check.ts, which tries an outage of every minute.
import fc from "fast-check";
import { batteries, bruteCheck, SIZES, stations, studyOf, tableOf } from "../support/brute-check";
import { checkFor, fleetFor, sizeFor } from "../support/study";
import { isInShare } from "../support/sweep";

const ORDER = ["fails", "replace", "not proved", "short of margin", "passes"];
const check = (station, battery) => checkFor(tableOf(battery), studyOf(station))[0];
/** "at least 245.3" is 245.3. */
const numberIn = (figure) => Number(/-?[\d.]+(e-?\d+)?$/.exec(figure)[0]);

test("the need, the voltage, the spare amperes, the year and the verdict agree with a brute force", () => {
  const seen = new Set();
  fc.sample(fc.tuple(stations, batteries), { seed: 19, numRuns: 150 }).forEach(([station, battery], run) => {
    const [ours, brute] = [check(station, battery), bruteCheck(station, battery)];
    expect([run, ours.error, ours.verdict, ours.replace_by]).toEqual([run, undefined, brute.verdict, brute.replaceBy]);
    if (brute.today) expect(ours.capacity_today).toBeCloseTo(brute.share, 9);
    for (const [suffix, standing] of [["", brute.design], ...(brute.today ? [["_today", brute.today]] : [])]) {
      const [need, volts, spare] = ["Q_need", "U_min", "I_spare"].map((symbol) => ours[symbol + suffix]);
      expect([typeof need, typeof spare]).toEqual(Array(2).fill(brute.isAbove ? "string" : "number"));
      expect(numberIn(need)).toBeCloseTo(standing.need, brute.isAbove ? 0.9 : 6);
      expect(volts).toEqual(standing.volts === 0 ? expect.stringMatching(/^below/) : expect.closeTo(standing.volts, 6));
      if (run % 3 > 0 || !isInShare(run)) continue;
      const amperes = standing.spare();
      if (amperes === undefined) expect(numberIn(spare)).toBeLessThan(0.01 - station.standing);
      else expect(numberIn(spare)).toBeCloseTo(amperes, brute.isAbove ? 1.9 : 3);
    }
    seen.add(ours.verdict);
    for (const { id, outage } of ours.checks) if (outage) seen.add(`shorter ${id}`);
  });
  expect([...seen]).toEqual(expect.arrayContaining([...ORDER, "shorter capacity", "shorter lowest-voltage"]));
});

test("what size chooses, check passes; and no smaller battery, nor one with fewer cells, does", () => {
  let chosen = 0;
  for (const station of fc.sample(stations, { seed: 20, numRuns: 40 })) {
    const { Udc_min, U_drop, Uc_min } = station.parameters;
    const counts = [53, 54, 55, 56].filter((cells) => cells * Uc_min >= Udc_min + U_drop - 1e-9);
    if (counts.length === 0) continue;
    const candidates = SIZES.flatMap((size) => counts.map((cells) => ({ size, cells, strings: 1 })));
    const first = candidates.findIndex((battery) => bruteCheck(station, battery).verdict === "passes");
    const sized = sizeFor(studyOf(station));
    expect(sized.fits).toBe(first >= 0);
    if (first < 0) continue;
    chosen++;
    expect([sized.Q_c, sized.n_c]).toEqual([candidates[first].size, candidates[first].cells]);
    const checked = checkFor(tableOf(...candidates.slice(0, first + 1)), studyOf(station));
    expect(checked.map(({ verdict }) => verdict)).toEqual([...Array(first).fill("fails"), "passes"]);
    for (const key of ["Q_need", "t_aut", "U_min", "I_spare", "I_charger", "checks"])
      expect(checked.at(-1)[key]).toEqual(sized[key]);
    const smaller = SIZES[SIZES.indexOf(sized.Q_c) - 1];
    expect(sized.why).toContain(smaller ? `next smaller, ${smaller} Ah` : "No smaller");
  }
  expect(chosen).toBeGreaterThan(20);
});

test("a fleet has check's verdict, and its successor is the cheapest that passes with the loads of its year", () => {
  const costs = {
    t_aut_min: 30,
    theta_max: 25,
    H_ext: 0,
    H_adj: 0,
    C_ins: 90,
    C_rev: 200,
    C_ct: 300,
    growth: 0.02,
    iter_max: 1,
  };
  let found = 0;
  for (const [station, battery] of fc.sample(fc.tuple(stations, batteries), { seed: 21, numRuns: 30 })) {
    const [row] = fleetFor(tableOf(battery), studyOf(station), costs);
    const [checked] = checkFor(tableOf(battery), studyOf(station), costs);
    expect([row.verdict, row.why]).toEqual([checked.verdict, checked.why]);
    if (!row.successor) continue;

    const factor = 1.02 ** Math.max(0, (checked.replace_by ?? 0) - 2026);
    const grow = (load) => load && { ...load, amperes: load.amperes * factor };
    const { standing, random, timed, closing, parameters } = station;
    const grown = {
      ...station,
      standing: standing * factor,
      random: random * factor,
      timed: timed.map(grow),
      closing: grow(closing),
    };
    const counts = [53, 54, 55, 56].filter(
      (cells) => cells * parameters.Uc_min >= parameters.Udc_min + parameters.U_drop - 1e-9,
    );
    const cheapest = SIZES.flatMap((size) => counts.map((cells) => ({ size, cells, price: cells * (50 + size / 3) })))
      .sort((a, b) => a.price - b.price)
      .find((each) => bruteCheck(grown, each).verdict === "passes");
    found += cheapest ? 1 : 0;
    expect(row.successor).toEqual(
      cheapest
        ? {
            Q_c_new: cheapest.size,
            model_new: `M${cheapest.size}`,
            n_c_new: cheapest.cells,
            strings_new: 1,
            C_new: expect.closeTo(cheapest.price, 6),
          }
        : "none",
    );
  }
  expect(found).toBeGreaterThan(10);
});

describe("no verdict improves with", () => {
  const withParameters = (station, change) => ({ ...station, parameters: { ...station.parameters, ...change } });
  const outage = ({ parameters }) => parameters.t_aut_max;
  test.each([
    ["more standing load", (station, battery) => [{ ...station, standing: station.standing + 15 }, battery]],
    ["a greater random load", (station, battery) => [{ ...station, random: station.random + 35 }, battery]],
    ["a colder room", (station, battery) => [withParameters(station, { theta_min: -1 }), battery]],
    ["a longer outage", (station, battery) => [withParameters(station, { t_aut_max: outage(station) + 150 }), battery]],
    [
      "a worse test",
      (station, battery) => [station, { ...battery, percent: (battery.percent ?? 0) && battery.percent - 9 }],
    ],
  ])("%s", (_, worsen) => {
    const changes = fc.sample(fc.tuple(stations, batteries), { seed: 22, numRuns: 70 }).map((pair) => {
      const [before, after] = [pair, worsen(...pair)].map((each) => ORDER.indexOf(check(...each).verdict));
      return after - before;
    });
    expect(Math.max(...changes)).toBe(0);
    expect(Math.min(...changes)).toBeLessThan(0);
  });
});

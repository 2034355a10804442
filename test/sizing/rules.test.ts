import fc from "fast-check";
import { errorOf, useAddin } from "../support/addin";
import { curves, duties } from "../support/arbitraries";
import { genericKt, largestSection, tableKt } from "../support/brute-force";
import { readingsOf } from "../support/brute-outage";

const LAB = useAddin();
const kt = (minutes, curve) => LAB.KT(minutes, curve)[0][0];
const bare = (duty, curve, random = 0) => LAB.QNEED(duty, random, 1, 1, 1, curve);

/** Kt = 1 + minutes / 50 from 10 to 100 min, for sums by hand. */
const LINE = [
  [10, 1.2],
  [100, 3],
];

describe("Kt", () => {
  test("the generic curves are Table 1, written out independently", () => {
    const cases = fc.tuple(
      fc.double({ min: 0.1, max: 2000, noNaN: true }),
      fc.double({ min: 1.69, max: 1.81, noNaN: true }),
    );
    const property = fc.property(cases, ([minutes, volts]) =>
      expect(kt(minutes, volts) / genericKt(volts)(minutes)).toBeCloseTo(1, 4),
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("it never falls with time or with end voltage, though Table 1's 1.69 V row does", () => {
    const times = Array.from({ length: 1400 }, (_, index) => [(index + 1) / 2]);
    const columns = [1.69, 1.72, 1.75, 1.78, 1.81].map((volts) => LAB.KT(times, volts).flat());
    const falls = columns.flatMap((column, c) =>
      column.filter((value, t) => value < column[t - 1] || value < columns[c - 1]?.[t] - 1e-9),
    );
    expect(falls).toEqual([]);
  });

  test("a table is held before its first time and grows in proportion after its last (by hand)", () => {
    expect(LAB.KT([[1, 10, 55, 100, 200]], LINE)).toEqual([
      [1.2, 1.2, 2.1, 3, 6].map((value) => expect.closeTo(value, 12)),
    ]);
    const notes = LAB.WORKSHEET([[10, 200]], 50, 1, 1, 1, LINE).map((row) => row[7]);
    expect(notes).toEqual(expect.arrayContaining(["Kt extended past 100 min", "Kt held at its first time, 10 min"]));
  });

  test("a straight line between distant points is warned of", () => {
    const text = (minutes) =>
      LAB.WORKSHEET([[10, minutes]], 50, 1, 1, 1, [
        [1, 1.1],
        [480, 8],
      ]).join();
    expect(text(120)).toMatch(/can undersize/);
    expect(text(480)).not.toMatch(/distant/);
  });

  test("blanks in a range of minutes stay blank", () => {
    expect(LAB.KT([[10], [0], [""], [null]], LINE)).toEqual([[1.2], [""], [""], [""]]);
  });
});

describe("sections", () => {
  test("the need is that of Eq. 1 and 2, written out independently", () => {
    const property = fc.property(duties, curves, (duty, curve) =>
      expect(bare(duty, curve)).toBeCloseTo(largestSection(duty, tableKt(curve)), 8),
    );
    fc.assert(property, { seed: 2, numRuns: 200 });
  });

  test("splitting a period in two changes neither need nor autonomy", () => {
    const property = fc.property(duties, fc.nat(), fc.integer({ min: 1, max: 99 }), (duty, position, percent) => {
      const split = duty.flatMap(([amperes, minutes], index) =>
        (index === position % duty.length ? [percent, 100 - percent] : [100]).map((share) => [
          amperes,
          (minutes * share) / 100,
        ]),
      );
      expect(bare(split)).toBeCloseTo(bare(duty), 8);
      expect(LAB.AUTONOMY(2000, split, 0, 1)).toBeCloseTo(LAB.AUTONOMY(2000, duty, 0, 1), 4);
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  test("a load shorter than a minute counts as a minute, unless the curve has shorter times (by hand)", () => {
    const curve = (first) => [first, [1, 1], [61, 2]].filter(Boolean);
    expect(bare([[100, 0.25]], curve())).toBe(100);
    expect(bare([[100, 0.25]], curve([0.25, 0.7]))).toBe(70);
    // 10 A for 60 min, then 100 A for "5 s": 10 · Kt(61) + 90 · Kt(1).
    expect(
      bare(
        [
          [10, 60],
          [100, "5 s"],
        ],
        curve(),
      ),
    ).toBeCloseTo(110, 9);
  });

  test("random loads are sized alone and add, in every way of giving them (by hand)", () => {
    // 10 · 3 + (2 · 20) · 1.2 + 5 · 2.1
    expect(
      bare([[10, 100]], LINE, [
        [20, 1, 2],
        [5, 55, 0],
      ]),
    ).toBeCloseTo(88.5, 9);
    expect(
      bare(
        [
          [10, 100, ""],
          [5, 55, "Random"],
        ],
        LINE,
        [[20], [20]],
      ),
    ).toBeCloseTo(88.5, 9);
  });

  test("1,000 periods are sized, and 1,001 refused", () => {
    const duty = Array.from({ length: 1001 }, (_, index) => [5 + (index % 7), 1 + (index % 3)]);
    expect(bare(duty.slice(1))).toBeCloseTo(largestSection(duty.slice(1), genericKt(1.81)), 6);
    expect(LAB.WORKSHEET(duty.slice(1), 0, 1).length).toBeLessThan(2100);
    expect(errorOf(() => bare(duty))).toBe("#VALUE! duty: it has 1001 rows; the limit is 1000.");
  });
});

describe("autonomy", () => {
  test("it is the first time at which the need exceeds the capacity, by a scan of every minute", () => {
    const property = fc.property(
      duties,
      fc.option(curves, { freq: 3 }),
      fc.integer({ min: 1, max: 600 }),
      (duty, curve, probe) => {
        const kt = curve ? tableKt(curve) : genericKt(1.81);
        const needAt = (minutes) =>
          Math.max(...readingsOf(duty, minutes).map((reading) => largestSection(reading, kt)));
        const capacity = Math.max(...[1, 2, 3, 4, 5, 6, 7, probe].map(needAt)) + 0.01;
        const autonomy = LAB.AUTONOMY(capacity, duty, 0, 1, 1, 1, curve);
        let firstShort = 1;
        while (firstShort < autonomy + 2 && needAt(firstShort) <= capacity) firstShort++;
        expect(firstShort).toBeGreaterThanOrEqual(autonomy);
        expect(needAt(autonomy)).toBeLessThanOrEqual(capacity + 1e-9);
        expect(needAt(autonomy + 1e-4)).toBeGreaterThan(capacity);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  test("a peak of need counts though a longer outage needs less (by hand)", () => {
    // 100 A for 10 min, 1 A for x min, 200 A for 1 min: 100 · Kt(11 + x) − 99 · Kt(1 + x) + 199 · Kt(1).
    // From x = 49 to 59 that is 200 + 20 · (x − 49), so 300 Ah is passed at x = 54. From x = 69 on it is 202.
    const curve = [
      [1, 1],
      [60, 1],
      [70, 3],
      [200, 3],
    ];
    const duty = [
      [100, 10],
      [1, 150],
      [200, 1],
    ];
    expect(bare(duty, curve)).toBeCloseTo(202, 9);
    expect(LAB.AUTONOMY(300, duty, 0, 1, 1, 1, curve)).toBeCloseTo(11 + 54, 5);
  });
});

test("temperature factors: the standard's rows, linear between, shifted for a 20 °C rating", () => {
  expect([LAB.KTEMP(4.4), LAB.KTEMP(25), LAB.KTEMP(48.9)]).toEqual([1.3, 1, 0.86]);
  expect(LAB.KTEMP(11.4)).toBeCloseTo(1.17, 9);
  expect([LAB.KTEMP(10, 20), LAB.KTEMP(20, 20), LAB.KTEMP(-8.9, 20)]).toEqual([
    expect.closeTo(1.1186, 4),
    1,
    expect.closeTo(1.52, 9),
  ]);
  expect(
    LAB.WORKSHEET([[1, 60]], 0, LAB.KTEMP(35))
      .flat()
      .join(),
  ).toMatch(/takes credit for heat/);
});

test("whole ratios of voltage survive floating point at both ends (by integer arithmetic)", () => {
  for (let cells = 2; cells <= 200; cells++) {
    for (const [low, high] of [
      [175, 233],
      [181, 235],
      [167, 227],
      [185, 240],
    ]) {
      expect(LAB.NCELLS((cells * low) / 100, (cells * high) / 100, low / 100, high / 100)).toEqual([[cells]]);
    }
  }
});

test("the clamps and the fault current (by hand)", () => {
  expect(LAB.RELIABILITY(5, 8)).toBe(0);
  expect(LAB.QAIR(100, 200, 210)).toBeCloseTo(0.05 * 100 * 5 * 0.2, 9);
  expect(LAB.ISC(100, 1, 30, 2)).toBeCloseTo(200 / 0.08, 9);
  expect(LAB.CELLSIZE(100 * 1.1 * 3, [[420], [330], [0], [""]])).toBe(330);
  expect(LAB.CELLSIZE(330.001, [[420], [330]])).toBe(420);
});

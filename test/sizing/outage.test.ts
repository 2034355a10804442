// Figures are those of docs/method.md, on the generic 1.81 V curve with 1.19 × 1.15 × 1.25, unless a comment gives the sum.
import { bySymbol, errorOf, useAddin } from "../support/addin";
import { SMALL, studyArguments } from "../support/paper";
import { range } from "../support/range";

const LAB = useAddin();
const list = (rows) => range(`Name|Current (A)|Start|Duration; ${rows}`);
const CONVENTIONAL = { I_R: 0, K_dm_min: 1.15, theta_max: 10 };
const optimize = (parameters, blocks) =>
  bySymbol(LAB.OPTIMIZE(...studyArguments(SMALL, { ...CONVENTIONAL, ...parameters }, blocks)));
/** Kt = 1 + minutes / 60, with all factors at 1. */
const LINE = [
  [1, 61 / 60],
  [1200, 21],
];
const lasts = (capacity, duty, ...more) => LAB.AUTONOMY(capacity, duty, 0, 1, 1, 1, LINE, null, ...more);

describe("a load list", () => {
  const LATE = list("Relays|5|0|; Heater|30|300|");
  const CLOSING = list("Relays|5|0|; Pump|50|300|60; Closing|100|end|");

  test("keeps a late load's start, in the formula and in the cold autonomy", () => {
    expect(LAB.AUTONOMY(420, LATE, 0, 1.19)).toBeCloseTo(613, 0);
    expect(optimize({}, { duty: LATE, catalogue: [[420, 185]] }).t_aut_cold).toBeCloseTo(613, 0);
  });

  test("is not proved for an outage that it cannot carry", () => {
    expect(LAB.QNEED(LAB.DUTYCYCLE(CLOSING, 318.8), 0, 1.19)).toBeCloseTo(366.15, 1);
    const { t_aut, warnings } = optimize({ t_aut_min: 240 }, { duty: CLOSING, catalogue: [[320, 150]] });
    expect([t_aut, warnings]).toEqual([300, expect.stringContaining('ends before the start of "Pump"')]);
  });

  test.each([
    // 10 · (1 + t / 60) = 100
    ["a load without a duration runs on", "a|10|0|", 100, 540],
    ["so does the last to end, if all have one", "a|10|0|480; b|5|0|60", 100, 510],
    // 10 · (1 + t / 60) + 6 · (1 + (t − 480) / 60) = 100
    ["a closing moment after it does not stop that", "a|10|0|480; b|6|480|1", 100, 495],
    // 10 · (1 + t / 60) + 30 · 61 / 60 = 100
    ["an end load follows the end", "a|10|0|; b|30|end|", 100, 357],
    // 10 · (1 + t / 60) + 40 · (1 + (t − 100) / 60) = 100
    ["a late load counts from its start", "a|10|0|; b|40|100|", 100, 140],
    // At 2 min, 70 · 62 / 60 − 10 · 61 / 60 fits. In one minute the trip and the closing would add up to 122 Ah.
    ["closing does not fall in the minute of tripping", "a|10|0|; b|60|0|1; c|50|end|", 100, 229],
    // 2 · 5 · (1 + t / 60) = 100
    ["a continuous random load lasts the outage", "a|5|0|; b|5|random|continuous", 100, 540],
  ])("%s (by hand)", (_, rows, capacity, minutes) => expect(lasts(capacity, list(rows))).toBeCloseTo(minutes, 3));

  test("a peak between two whole minutes is found (by hand)", () => {
    // With the closing at 100.5 min, as the pump stops: 10 · 160.5 / 60 + 40 · 70.5 / 60 + 30 · 61 / 60 = 104.25 Ah.
    const duty = list("a|10|0|; b|40|90|10.5; c|30|end|");
    expect(lasts(104.2, duty)).toBeLessThan(100.5);
  });

  test("so is one after more than a week, where not every minute is tried (by hand)", () => {
    // 0.01 A for 50,001 min need 8.8 Ah. The pump and the closing need 50.8 Ah each, and only together too much.
    expect(lasts(100, list("a|0.01|0|; b|50|50001|1; c|50|end|"))).toBeCloseTo(50_001, 3);
  });

  test("a continuous random load grows with the outage in the voltage too", () => {
    const duty = list("Trip|200|0|1; Relays|2|0|; Pump|20|random|continuous");
    const { t_aut, U_min } = optimize(
      { U_check: "require", U_drop: 3, n_c_fixed: 106, alpha_3: 5 },
      { duty, catalogue: [[600, 235]] },
    );
    expect([t_aut < 480, U_min]).toEqual([true, expect.closeTo(191, 4)]);
  });

  test("in watts needs the system's voltage", () => {
    const duty = range("Name|Power (W)|Start; a|1000|0");
    expect(errorOf(() => lasts(100, duty))).toMatch(/is in W; give udcMin/);
    expect(lasts(100, duty, 100)).toBeCloseTo(540, 3);
  });

  test("any range of autonomies is taken", () => {
    const duty = list("Relays|5|0|; Lights|30|0|300; Closing|40|end|");
    expect(optimize({ t_aut_min: 1, alpha_1: 5 }, { duty }).t_aut).toBe(480);
  });

  test("a load that reaches t_aut_max runs on in the cold autonomy", () => {
    const coldOf = (rows) => optimize({}, { duty: list(rows), catalogue: [[600, 235]] }).t_aut_cold;
    expect(coldOf("a|5|0|; b|10|60|420")).toBe(coldOf("a|5|0|; b|10|60|"));
    expect(coldOf("a|5|0|; b|10|60|419")).toBeGreaterThan(2 * coldOf("a|5|0|; b|10|60|"));
  });

  test.each(["a|5|0|180", "a|5|0|180; b|50|end|", "a|5|0|180; b|9|end|30"])(
    "that ends before the outage is warned of: %s",
    (rows) => {
      expect(optimize({}, { duty: list(rows) }).warnings).toMatch(/No load runs for (300|299|270) min at the end/);
      expect(optimize({}, { duty: list(`${rows}; c|1|0|`) }).warnings).not.toMatch(/No load runs/);
    },
  );

  test("its duty is warned of too", () => {
    expect(LAB.WORKSHEET(LAB.DUTYCYCLE(list("a|5|0|180; b|50|end|"), 480), 0, 1).join()).toMatch(
      /No load runs for 299 min/,
    );
  });
});

describe("plain periods", () => {
  test("a shorter outage must pass the duty as entered, cut off", () => {
    expect(LAB.AUTONOMY(300, range("35|300; 5|180"), 0, 1.19, 1.1)).toBeCloseTo(243.8, 1);
  });

  test("its closing minutes stay at the end (by hand)", () => {
    // 20 · (1 + t / 60) + 40 · 61 / 60 = 100, where shrinking the first period would give 5 A for 180 min after it.
    expect(lasts(100, range("20|300; 5|180; 60|1"))).toBeCloseTo(118, 3);
  });

  test("an outage shorter than the other periods keeps them all", () => {
    const { Q_need } = optimize(
      { t_aut_min: 60, t_aut_max: 60 },
      { duty: range("Period|Amperes|Minutes; 1|3|390; 2|20|90") },
    );
    expect(Q_need).toBeCloseTo(LAB.QNEED(range("3|1; 20|90"), 0, 1.19), 9);
  });

  test("a pause is not lengthened to a minute (by hand)", () => {
    // 60 · Kt(11.25) − 60 · Kt(1.25) + 100 · Kt(1), on a curve that bends at 10 min.
    const curve = range("1|1; 10|1.9; 100|2.8");
    const duty = range("60|10; 0 A|0.25; 100|1");
    expect(LAB.QNEED(duty, 0, 1, 1, 1, curve)).toBeCloseTo(60 * 1.9125 - 60 * 1.025 + 100, 9);
    expect(
      LAB.WORKSHEET(duty, 0, 1, 1, 1, curve)
        .findLast(([label]) => label === "Period 2")
        .slice(3, 5),
    ).toEqual([0.25, 1.25]);
  });
});

test("every row of IEEE 485's temperature table up to 25 °C, from the transcriptions that docs/method.md names", () => {
  const rows =
    range(`-3.9|1.52; -1.1|1.43; 1.7|1.35; 4.4|1.3; 7.2|1.25; 10|1.19; 12.8|1.15; 15.6|1.11; 18.3|1.08; 18.9|1.072;
    19.4|1.064; 20|1.056; 20.6|1.048; 21.1|1.04; 21.7|1.034; 22.2|1.029; 22.8|1.023; 23.4|1.017; 23.9|1.011; 24.5|1.006; 25|1`);
  expect(rows.map(([celsius]) => LAB.KTEMP(celsius))).toEqual(rows.map(([, factor]) => expect.closeTo(factor, 9)));
});

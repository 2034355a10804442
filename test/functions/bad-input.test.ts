import fc from "fast-check";
import { bySymbol, errorOf, useAddin } from "../support/addin";
import { SMALL, studyArguments } from "../support/paper";

const LAB = useAddin();
const DUTY = [[10, 60]];
const optimize = (...changes) => LAB.OPTIMIZE(...studyArguments(SMALL, ...changes));

test.each([
  [
    "a word among numbers",
    () =>
      LAB.QNEED(
        [
          [10, 60],
          ["ten", 5],
        ],
        0,
        1,
      ),
    /duty row 2, column 1: the current is "ten"; it must be a number from 0 to 100000 A/,
  ],
  [
    "a row of words",
    () =>
      LAB.QNEED(
        [
          [10, 60],
          ["ten", "five"],
        ],
        0,
        1,
      ),
    /duty row 2, column 1: .*"ten"/,
  ],
  ["a negative current", () => LAB.QNEED([[-10, 60]], 0, 1), /the current is -10; it must be/],
  [
    "a margin of 0.15",
    () => LAB.QNEED(DUTY, 0, 1, 0.15),
    /margin is 0.15; it must be a number from 1 to 3\. .*give 1.15/,
  ],
  ["a margin of 15", () => LAB.QNEED(DUTY, 0, 1, 15), /margin is 15;/],
  ["a margin of 0", () => LAB.QNEED(DUTY, 0, 1, 0), /margin is 0; .*blank cell/],
  ["an aging factor of 0.8", () => LAB.QNEED(DUTY, 0, 1, 1.15, 0.8), /aging is 0.8;/],
  ["a temperature for its factor", () => LAB.QNEED(DUTY, 0, 10), /tempFactor is 10; .*LAB.KTEMP/],
  ["a word for the random load", () => LAB.QNEED(DUTY, "lots", 1), /random is "lots"/],
  [
    "a misspelt random",
    () =>
      LAB.QNEED(
        [
          [10, 60, ""],
          [50, 1, "randon"],
        ],
        0,
        1,
      ),
    /row 2, column 3: .*did you mean "random"/,
  ],
  [
    "three columns and no header",
    () =>
      LAB.QNEED(
        [
          [1, 10, 480],
          [2, 50, 1],
        ],
        0,
        1,
      ),
    /3 columns of numbers and no header/,
  ],
  ["an Excel time as minutes", () => LAB.QNEED([[10, 29 / 1440]], 0, 1), /looks like an Excel time of 29 min/],
  ["watts as amperes", () => LAB.QNEED([["500 W", 60]], 0, 1), /"W" is not its unit/],
  [
    "kelvin",
    () => LAB.KTEMP(283.15),
    /celsius is 283.15; it must be a number from -3.9 to 48.9 °C\. That looks like kelvin/,
  ],
  ["a boolean", () => LAB.KTEMP(true), /celsius is "true"/],
  ["an error value", () => LAB.KTEMP({ code: "#N/A" }), /celsius is "#ERROR"/],
  ["an end voltage off the curves", () => LAB.KT(60, 1.85), /curve.* is 1.85; it must be a number from 1.69 to 1.81 V/],
  [
    "a Kt that falls",
    () =>
      LAB.KT(5, [
        [1, 2],
        [10, 1.5],
      ]),
    /curve row 2, column 2: Kt is 1.5 at 10 min; it must not fall below 2/,
  ],
  ["half a mode", () => LAB.KMAINT(2.5), /mode is 2.5; it must be a whole number from 1 to 5/],
  ["reversed voltages", () => LAB.NCELLS(250, 188, 1.81, 2.35), /udcMin is 250; it must be below udcMax, 188 V/],
  [
    "reversed temperatures",
    () => optimize({ theta_min: 25, theta_max: 10 }),
    /theta_min is 25; it must not exceed theta_max, 10 °C/,
  ],
  [
    "reversed autonomies",
    () => optimize({ t_aut_min: 500 }),
    /t_aut_min is 500; it must not exceed t_aut_max, 480 min/,
  ],
  ["reversed cost bounds", () => optimize({ C_min: 5000 }), /C_max is 4000; it must be above C_min, 5000/],
  [
    "kelvin as a parameter",
    () => optimize({ theta_adj: 294 }),
    /parameters row \d+, column 2: theta_adj is 294; .*kelvin/,
  ],
  [
    "a year in kelvin",
    () => optimize({}, { outdoor: SMALL.outdoor.map(([celsius]) => [celsius + 273.15]) }),
    /outdoor row 1, column 1: .*kelvin/,
  ],
  [
    "a misspelt symbol",
    () => optimize({ K_dm_mni: 1.1 }),
    /"K_dm_mni" is not a parameter symbol; did you mean K_dm_min\?/,
  ],
  [
    "a misspelt first symbol",
    () => optimize({}, { parameters: [["typ", "vrla"], ...studyArguments(SMALL)[0]] }),
    /did you mean type/,
  ],
  ["a repeated symbol", () => optimize({ sl: 15 }), /SL is given twice/],
  ["a value with no symbol", () => optimize({ "": 15 }), /the value 15 has no symbol/],
  ["a missing symbol", () => optimize({ SL: undefined }), /SL \(service life\) is missing/],
  ["an unknown word", () => optimize({ type: "gel" }), /type is "gel"; it must be "vented" or "vrla"/],
  ["no weight at all", () => optimize({ alpha_1: 0, alpha_2: 0, alpha_3: 0, alpha_4: 0 }), /at least one of alpha_1/],
  ["too much search", () => optimize({ NP: 1000, iter_max: 1001 }), /NP × iter_max passes the limit of 1000000/],
  [
    "201 periods in the optimiser",
    () => optimize({}, { duty: Array.from({ length: 201 }, (_, i) => [1 + (i % 2), 1]) }),
    /201 periods; the optimiser's limit is 200/,
  ],
  [
    "over a million readings",
    () => optimize({}, { outdoor: Array(1_000_001).fill([5]) }),
    /1000001 readings; the limit is 1000000/,
  ],
])("%s gives #VALUE! with a message", (_, calculate, message) => {
  expect(errorOf(calculate)).toMatch(/^#VALUE! /);
  expect(errorOf(calculate)).toMatch(message);
});

test.each([
  // 105 / 57 = 1.8421, rounded up.
  [() => LAB.NCELLS(105, 135, 1.75, 2.35), /at least 60 cells.*at most 57.*1\.843 V would work/],
  [() => LAB.CELLSIZE(1300, [[1000, 1200]]), /needed is 1300 Ah, and the largest of the capacities is 1200 Ah/],
  [() => LAB.AUTONOMY(10, DUTY, 100, 1), /capacity is 10 Ah; even the shortest duty/],
])("nothing fits gives #N/A (%#)", (calculate, message) => {
  expect(errorOf(calculate)).toMatch(/^#N\/A /);
  expect(errorOf(calculate)).toMatch(message);
});

describe.each([[0], [null], [""]])("a blank that arrives as %p", (blank) => {
  test("is skipped as a whole row", () => {
    expect(LAB.QNEED([[blank, blank], ...DUTY, [blank, blank]], blank, 1)).toBe(LAB.QNEED(DUTY, 0, 1));
    const padding = (rows, count = 2) => [...rows, ...Array(count).fill(rows[0].map(() => blank))];
    const [parameters, duty, catalogue, outdoor] = studyArguments(SMALL);
    expect(LAB.OPTIMIZE(padding(parameters), padding(duty), padding(catalogue), padding(outdoor, 500), blank)).toEqual(
      optimize(),
    );
  });

  test("never drops a load", () => {
    expect(errorOf(() => LAB.QNEED([...DUTY, [50, blank]], 0, 1))).toMatch(
      /duty row 2, column 2: the duration of 50 A is/,
    );
    expect(errorOf(() => LAB.QNEED([...DUTY, [blank, 30]], 0, 1))).toMatch(/duty row 2, column 1: the current is/);
    expect(errorOf(() => LAB.QNEED(DUTY, [[50, blank]], 1))).toMatch(/random row 1, column 2: the duration of 50 A is/);
    expect(LAB.QNEED(DUTY, [[50, 1, blank]], 1)).toBe(LAB.QNEED(DUTY, 50, 1));
    expect(bySymbol(optimize({ I_R: blank })).warnings).toMatch(/no random load/);
    expect(optimize({ t_R: blank, K_a: blank, n_c_fixed: blank, type: blank })).toEqual(optimize());
  });

  test("is no price and no voltage", () => {
    expect(
      errorOf(() =>
        optimize(
          {},
          {
            catalogue: [
              [250, 130],
              [300, blank],
            ],
          },
        ),
      ),
    ).toMatch(/catalogue row 2, column 2: the price is/);
    expect(errorOf(() => optimize({ Udc_min: blank }))).toMatch(/Udc_min/);
  });
});

test("a period without load is accepted once it is confirmed", () => {
  const withPause = (row) => LAB.QNEED([[10, 60, ""], row], 0, 1);
  expect([withPause(["0 A", 30, ""]), withPause([0, 30, "pause"])]).toEqual(Array(2).fill(LAB.QNEED(DUTY, 0, 1)));
});

test("whatever the arguments, a formula gives finite values in a rectangle, or a message of ours", () => {
  const cell = fc.oneof(
    fc.constantFrom(0, 1, 1.2, 1.8, 2.3, 10, 100, 250, -1, 1e308, 1e-300, "", null, true, "x", "2 h", "1,200"),
    fc.double(),
  );
  const argument = fc.oneof(
    cell,
    fc.array(fc.array(cell, { minLength: 2, maxLength: 2 }), { minLength: 1, maxLength: 3 }),
  );
  // LAB.CHANGED returns nothing: it streams its answer.
  for (const { id, parameters } of LAB.host.metadata.filter((each) => each.id !== "CHANGED")) {
    const property = fc.property(
      fc.array(argument, { minLength: parameters.length, maxLength: parameters.length }),
      (values) => {
        expect(errorOf(() => LAB[id](...values))).not.toMatch(/LAB Sizer failed|^undefined|null|NaN|Infinity/);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 150 });
  }
});

test("a battery's blank parameter arrives as 0, and keeps the study's value", () => {
  const [parameters, duty] = studyArguments(SMALL, { K_a: 1.5 });
  const batteries = [
    ["Name", "Capacity (Ah)", "Cells", "K_a", "t_aut_max"],
    ["Own", 400, 106, 1.25, 480],
    ["Blank", 400, 106, 0, 0],
  ];
  const [header, ...rows] = LAB.ASSESS(parameters, duty, batteries);
  // By hand: 171.73 Ah × 1.19 × 1.15, and then × 1.25 or × 1.5.
  expect(rows.slice(0, 2).map((row) => row[header.indexOf("Q_need")])).toEqual([
    expect.closeTo(293.77, 1),
    expect.closeTo(352.52, 1),
  ]);
});

test("a battery's 0 that may be a blank is refused where the study has another value, and a text is taken", () => {
  const [parameters, duty] = studyArguments(SMALL);
  const rowFor = (amperes) => {
    const [header, row] = LAB.ASSESS(parameters, duty, [
      ["Name", "Capacity (Ah)", "Cells", "I_R"],
      ["Ours", 200, 106, amperes],
    ]);
    return Object.fromEntries(header.map((symbol, index) => [symbol, row[index]]));
  };
  expect(rowFor(0)).toMatchObject({
    verdict: "ERROR",
    why: expect.stringMatching(/I_R is 0; a blank cell also.*63\.57.*"0 A"/),
  });
  // By hand, without the random load: 3.83 A × 8.8927 h × 1.19 × 1.15 × 1.25.
  expect(rowFor("0 A").Q_need).toBeCloseTo(58.26, 2);
});

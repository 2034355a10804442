import { bySymbol, errorOf, pick, useAddin } from "../support/addin";
import { SMALL, studyArguments } from "../support/paper";

const LAB = useAddin();

// An invented 200 Ah cell. To 1.80 V it gives 200, 125, 100 and 20 A, so by hand Kt is:
const KT = [
  [10, 1],
  [30, 1.6],
  [60, 2],
  [600, 10],
];
const TIMES = ["10 min", "30 min", "1 h", "10 h"];
const AT_1_80 = [200, 125, 100, 20];
const AT_1_70 = [250, 160, 125, 25];
const WATTS = [380, 240, 190, 39];
const LARGER = [300, 250, 200, 40];
const down = (times, ...columns) => times.map((time, row) => [time, ...columns.map((column) => column[row])]);
const reversed = (values) => [...values].reverse();

const LAYOUTS = {
  "times across, voltages down": [
    ["End voltage", ...TIMES],
    [1.7, ...AT_1_70],
    [1.8, ...AT_1_80],
  ],
  "per block, with a maker's spellings": [
    ["Cut-off", "10min.", "0.5h", "1HR", "10 hr rate"],
    ["10.8V", ...AT_1_80],
    ["10.2V", ...AT_1_70],
  ],
  "falling clock times": [
    ["F.V/Time", "10:00:00", "01:00:00", "00:30:00", "0:10"],
    ["1.80V/cell", ...reversed(AT_1_80)],
  ],
  "Excel time values": [
    ["Vpc", 10 / 1440, 30 / 1440, 1 / 24, 10 / 24],
    [1.8, ...AT_1_80],
  ],
  "bare numbers under merged HOURS and MINUTES": [
    ["", "HOURS", "", "MINUTES", ""],
    ["End volts", 10, 1, 30, 10],
    [1.8, ...reversed(AT_1_80)],
    [1.7, ...reversed(AT_1_70)],
  ],
  "a heading merged over both header rows": [
    ["Model", "Final voltage", "Minutes", "", "Hours", ""],
    ["", "", 10, 30, 1, 10],
    ["T200", 1.8, ...AT_1_80],
  ],
  "bare numbers over a row of units": [
    ["Vpc", 10, 30, 1, 10],
    ["", "min", "min", "h", "h"],
    [1.8, ...AT_1_80],
  ],
  "bare numbers after their unit": [
    ["Time (min)", 10, 30, 60, 600],
    ["1.80 V", ...AT_1_80],
  ],
  "the voltage in the title, one row a model": [
    ["Discharge current in amperes to 1.80 V/cell at 25 °C"],
    [],
    ["Type", "C10 (Ah)", ...TIMES, "Weight (kg)"],
    ["T400", 400, ...LARGER, 31],
    ["T200", 200, ...AT_1_80, 1.9],
  ],
  "one table for each voltage": [
    ["Amperes to 1,70 V"],
    ["Model", "Ah", ...TIMES],
    ["T200", 200, ...AT_1_70],
    [],
    ["Amperes to 1,80 V"],
    ["Model", "Ah", ...TIMES],
    ["T200", 200, ...AT_1_80],
  ],
  "one table for each model": [
    ["T400 (2 V, 400 Ah)"],
    ["V/cell", ...TIMES],
    [1.8, ...LARGER],
    ["T200 (2 V, 200 Ah)"],
    ["V/cell", ...TIMES],
    [1.8, ...AT_1_80],
  ],
  "models merged down their rows": [
    ["Model", "Capacity", "End V", ...TIMES],
    ["T400", 400, 1.8, ...LARGER],
    ["T200", 200, 1.7, ...AT_1_70],
    ["", "", 1.8, ...AT_1_80],
  ],
  "watts above amperes": [
    ["Constant power discharge (W/cell)"],
    ["Vpc", ...TIMES],
    [1.8, ...WATTS],
    ["Constant current discharge (A)"],
    ["Vpc", ...TIMES],
    [1.8, ...AT_1_80],
  ],
  "rows of amperes and watts by turns": [
    ["Vpc", "", ...TIMES],
    [1.8, "A", ...AT_1_80],
    ["", "W", ...WATTS],
  ],
  "a voltage merged over several models": [
    ["Final volts", "Model", "Ah", ...TIMES],
    [1.8, "T400", 400, ...LARGER],
    ["", "T200", 200, ...AT_1_80],
  ],
  "a rating to another voltage": [
    ["Amperes to 1.80 Vpc"],
    ["Rated capacity 200 Ah (10 h to 1.75 V)"],
    ["Type", "C10 (Ah) 1.85 V", "C100 (Ah)", ...TIMES],
    ["T200", 200, 280, ...AT_1_80],
  ],
  "a remark among the rows": [
    ["Amperes to 1.80 Vpc"],
    ["Type", "Ah", ...TIMES],
    ["T400", 400, ...LARGER],
    ["for 1.85 V multiply by 0.9"],
    ["T200", 200, ...AT_1_80],
  ],
  "counts that could pass for voltages": [
    ["Amps to 1.80Vpc"],
    ["Type", "Plates per unit", "Cells per unit", "10 min", "½ h", "1 h", "10 h"],
    ["T200", 11, 3, ...AT_1_80],
  ],
  "a brand with Power in its name": [["Acme PowerCell T200, 12 V"], ["End voltage", ...TIMES], [10.8, ...AT_1_80]],
  "text with decimal commas and odd spaces": [
    ["end voltage", ...TIMES.map((time) => time.replace(" ", "\u00a0").toUpperCase())],
    ["1,80 V", "200,0", " 125 ", "100 A", "20,00"],
  ],
  "times down, voltages across": [["T200"], ["Time", "1.70 V", "1.80 V"], ...down(TIMES, AT_1_70, AT_1_80)],
  "bare times down, bare voltages across": [["Time (min)", 1.7, 1.8], ...down([10, 30, 60, 600], AT_1_70, AT_1_80)],
  "Excel times down, falling": [
    ["", "End voltage (V/cell)", ""],
    ["Time", 1.8, 1.7],
    ...reversed(down([10 / 1440, 30 / 1440, 1 / 24, 10 / 24], AT_1_80, AT_1_70)),
  ],
  "times down beside merged units": [
    ["", "Time", "1.80 V"],
    ["MINUTES", 10, 200],
    ["", 30, 125],
    ["HOURS", 1, 100],
    ["", 10, 20],
  ],
  "times down, models across": [
    ["Amperes to 1.80 Vpc"],
    ["Model", "T400", "T200"],
    ["Rated Ah", 400, 200],
    ...down(TIMES, LARGER, AT_1_80),
  ],
  "times down, amperes beside watts": [
    ["Discharge to 10.8 V"],
    ["Time", "Watts", "Amps"],
    ...down(TIMES, WATTS, AT_1_80),
  ],
  "one row for each value": [
    ["Model", "End voltage", "Minutes", "Current (A)"],
    ...[
      [1.7, AT_1_70],
      [1.8, AT_1_80],
    ].flatMap(([volts, amperes]) => down([10, 30, 60, 600], amperes).map((row) => ["T200", volts, ...row])),
  ],
};

describe.each([[""], [0]])("with blanks as %p", (blank) => {
  const asRange = (rows) =>
    rows.map((row) => Array.from({ length: 9 }, (_, column) => ((row[column] ?? "") === "" ? blank : row[column])));
  test.each(Object.entries(LAYOUTS))("%s", (_, rows) => {
    expect(LAB.KTTABLE(asRange([...rows, []]), 200, 1.8)).toEqual(KT);
  });
});

const TWO_MODELS = [
  ["Model", "C10 Ah", "End V", ...TIMES],
  ["T200", 200, 1.7, ...AT_1_70],
  ["T200", 200, 1.8, ...AT_1_80],
  ["T400", 400, 1.7, 400, 320, 250, 50],
  ["T400", 400, 1.8, ...LARGER],
];

test("between two end voltages Kt is interpolated, not the current (by hand)", () => {
  // (200 / 250 + 200 / 200) / 2 = 0.9, where 200 / 225 would be 0.889.
  expect(LAB.KTTABLE(TWO_MODELS, 200, 1.75, "t 200")[0]).toEqual([10, expect.closeTo(0.9, 12)]);
  expect(LAB.KTTABLE(TWO_MODELS, 200, "10.8 V")).toEqual(KT);
});

describe("a typo", () => {
  const withRow = (row) => [
    ["Vpc", ...TIMES],
    [1.7, ...AT_1_70],
    [1.75, 220, 140, 110, 22],
    [1.8, ...AT_1_80],
    row,
    [1.9, 100, 80, 60, 15],
  ];
  test.each([
    ["too high", [1.85, 150, 190, 80, 18], /row 5, column 3: 190 A at 30 min to 1.85 V does not fit/],
    ["too low", [1.85, 15, 100, 80, 18], /row 5, column 2: 15 A at 10 min to 1.85 V does not fit/],
    ["above a lower voltage's", [1.85, 250, 100, 80, 18], /250 A at 10 min to 1.85 V .*must not rise with end voltage/],
    ["a letter", [1.85, 150, "1O0", 80, 18], /row 5, column 3: the current at 30 min is "1O0"/],
  ])("%s is named where it is used, and harmless elsewhere", (_, row, message) => {
    expect(errorOf(() => LAB.KTTABLE(withRow(row), 200, 1.85))).toMatch(message);
    expect(errorOf(() => LAB.KTTABLE(withRow(row), 200, 1.82))).toMatch(message);
    expect(LAB.KTTABLE(withRow(row), 200, 1.8)).toEqual(KT);
  });
});

test.each([
  ["watts by their title", [["Constant Power Discharge"], ["Vpc", ...TIMES], [1.8, ...WATTS]], /table of watts/],
  [
    "watts by their corner",
    [
      ["Watts/cell", ...TIMES],
      [1.8, ...WATTS],
    ],
    /table of watts/,
  ],
  [
    "watts beside a quoted current",
    [
      ["Watts per cell to 1.80 Vpc"],
      ["Max. discharge current 800 A"],
      ["Type", "Short circuit current (A)", "5 min", "15 min"],
      ["X", 2100, 360, 290],
    ],
    /table of watts/,
  ],
  [
    "a rating far from the table's",
    [
      ["Model", "C10", "Vpc", ...TIMES],
      ["T", 250, 1.8, ...AT_1_80],
    ],
    /rates T at 250 Ah, not 200 Ah/,
  ],
  [
    "watts by a footnote",
    [["Vpc", "5 min", "10 min"], [1.8, 500, 380], ["All values in W per cell"]],
    /table of watts/,
  ],
  [
    "watts by their size alone",
    [
      ["Vpc", ...TIMES],
      [1.8, ...WATTS],
    ],
    /would take 390 Ah from a cell rated 200 Ah\. Is it a table of watts/,
  ],
  [
    "an unlabelled second table",
    [["Vpc", ...TIMES], [1.8, ...AT_1_80], [], ["Vpc", ...TIMES], [1.8, ...WATTS]],
    /two sets of values to 1.8 V/,
  ],
  [
    "times without a unit",
    [
      ["Vpc", 10, 30, 60],
      [1.8, 200, 125, 100],
    ],
    /no row or column of discharge times/,
  ],
  [
    "no end voltage",
    [
      ["Model", ...TIMES],
      ["T200", ...AT_1_80],
      ["T400", ...LARGER],
    ],
    /no end voltage/,
  ],
  [
    "an end voltage beyond the table",
    [
      ["Vpc", ...TIMES],
      [1.7, ...AT_1_70],
    ],
    /end voltage is 1.8 V; .*covers only 1.7 V/,
  ],
])("%s are refused", (_, rows, message) => expect(errorOf(() => LAB.KTTABLE(rows, 200, 1.8))).toMatch(message));

test("a model that is not there is refused, with those that are", () => {
  expect(errorOf(() => LAB.KTTABLE(TWO_MODELS, 300, 1.8))).toMatch(/name the model.*T200, T400/);
  expect(errorOf(() => LAB.KTTABLE(TWO_MODELS, 200, 1.8, "T20"))).toMatch(/"T20" is not in the maker's table/);
});

test("LAB.SELECT checks each model on its own curve (by hand)", () => {
  // 320 A for 10 min: Kt is 1 for T200 and 400 / 300 for T400. On T200's curve, T400 would seem to fit.
  expect(LAB.SELECT(TWO_MODELS, 1.8, [[320, 10]], 0, 1, 1, 1).slice(1)).toEqual([
    ["T200", 200, 320, -37.5, false],
    ["T400", 400, expect.closeTo(426.667, 3), expect.closeTo(-6.25, 9), false],
  ]);
  expect(LAB.SELECT(LAYOUTS["per block, with a maker's spellings"], 10.8, [[10, 600]], 0, 1, 1, 1)[1]).toEqual([
    "Unnamed, rated at 10 h",
    200,
    100,
    100,
    true,
  ]);
});

describe("the optimiser with a maker's table", () => {
  const catalogue = [
    [200, 100, "T200"],
    [400, 150, "T400"],
  ];
  const room = { Uc_min: 1.8, theta_min: 25, t_aut_min: 60, t_aut_max: 60, K_a: 1, n_rep: 1 };
  const optimize = (parameters, blocks = {}) =>
    bySymbol(
      LAB.OPTIMIZE(
        ...studyArguments(
          SMALL,
          { ...room, ...parameters },
          { duty: [[10, 60]], catalogue, curve: TWO_MODELS, ...blocks },
        ),
      ),
    );

  test("sizes each model on its own curve (by hand)", () => {
    // T400: 10 · 2 + 240 · 4 / 3 = 340 Ah, and with 300 A, 420 Ah.
    const result = optimize({ I_R: 240, alpha_3: 5 });
    expect(pick(result, "model", "Q_need")).toEqual(["T400", expect.closeTo(340, 9)]);
    expect(result.warnings).toMatch(/starts at 10 min.*1-minute rate/);
    expect(errorOf(() => optimize({ I_R: 300 }))).toMatch(/Nothing fits.*420\.0 Ah/);
  });

  test("more cells allow a smaller cell when the end voltage follows the system", () => {
    const rules = { I_R: 200, Uc_min: 1.7, Udc_max: 262, end_voltage: "system" };
    expect(pick(optimize({ ...rules, n_c_fixed: 105 }), "model")).toEqual(["T400"]);
    expect(pick(optimize(rules), "model", "n_c")).toEqual(["T200", 111]);
  });

  test("no cell borrows another's curve, or drops out in silence", () => {
    expect(errorOf(() => optimize({}, { catalogue: [...catalogue, [600, 200, "T600"]] }))).toMatch(
      /catalogue row 3, column 3: the model "T600" is not in/,
    );
    expect(
      errorOf(() =>
        optimize(
          {},
          {
            catalogue: [
              [200, 100],
              [400, 150],
            ],
            curve: LAYOUTS["times across, voltages down"],
          },
        ),
      ),
    ).toMatch(/200 Ah and 400 Ah both match/);
  });
});

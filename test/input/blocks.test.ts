import { bySymbol, errorOf, pick, useAddin } from "../support/addin";
import { SMALL, studyArguments } from "../support/paper";

const LAB = useAddin();
const NBSP = "\u00a0";

describe("a duty", () => {
  const CURVE = [
    [1, 1],
    [121, 3],
  ];
  // By hand, section 2: 12.5 · Kt(121) + (1250 − 12.5) · Kt(1).
  const NEED = 12.5 * 3 + 1237.5;
  const need = (duty) => LAB.QNEED(duty, 0, 1, 1, 1, CURVE);

  test.each([
    [
      "bare",
      [
        [12.5, 120],
        [1250, 1],
      ],
    ],
    [
      "under a title, with blank rows",
      [
        ["Duty of substation 7", ""],
        ["", ""],
        ["Current (A)", "Duration (min)"],
        [12.5, 120],
        ["", ""],
        [1250, 1],
      ],
    ],
    [
      "under a title, without a header",
      [
        ["Duty", 0],
        [12.5, 120],
        [1250, 1],
      ],
    ],
    [
      "with a totals row",
      [
        ["Load", "Amps", "Minutes"],
        ["Base", 12.5, 120],
        ["Trip", 1250, 1],
        ["Total", 1262.5, 121],
      ],
    ],
    [
      "with a longer label on the total",
      [
        ["Load", "Amps", "Minutes"],
        ["Base", 12.5, 120],
        ["Trip", 1250, 1],
        ["Total duration", "", 121],
      ],
    ],
    [
      "with a load whose name starts like a total",
      [
        ["Load", "Amps", "Minutes"],
        ["Base", 12.5, 120],
        ["Total trip coils", 1250, 1],
      ],
    ],
    [
      "with extra and reordered columns",
      [
        ["No.", "DURATION", "Remark", "current"],
        [1, 120, "x", 12.5],
        [2, 1, "", 1250],
      ],
    ],
    [
      "with start and end times",
      [
        ["Start (min)", "End (min)", "Duration (min)", "I [A]"],
        [0, 120, 120, 12.5],
        [120, 121, 1, 1250],
      ],
    ],
    [
      "with names on the left and no header",
      [
        ["Base", 12.5, 120],
        ["Trip", 1250, 1],
      ],
    ],
    [
      "with units in the header",
      [
        ["Current (kA)", "Time [h]"],
        [0.0125, 2],
        [1.25, 1 / 60],
      ],
    ],
    [
      "with units in snake case",
      [
        ["duration_s", "current_mA"],
        [7200, 12500],
        [60, 1250000],
      ],
    ],
    [
      "with a row of units",
      [
        ["Current", "Duration"],
        ["A", "s"],
        [12.5, 7200],
        [1250, 60],
      ],
    ],
    [
      "with units in the text",
      [
        ["12,5 A", "2 h"],
        ["1.25kA", "60 s"],
      ],
    ],
    [
      "with clock times",
      [
        [12.5, "2:00"],
        [1250, "00:01:00"],
      ],
    ],
    [
      "as text with odd spaces",
      [
        [` 12.5${NBSP}`, "120"],
        [`1${NBSP}250${NBSP}A`, "1\u202fmin"],
      ],
    ],
    [
      "with thousands that cannot be decimals",
      [
        ["12,5", "120"],
        ["1.250,0", "1"],
      ],
    ],
    [
      "with a footnote and a repeated header",
      [
        ["Amps", "Minutes"],
        [12.5, 120],
        ["Amps", "Minutes"],
        [1250, 1],
        ["Note: measured", ""],
      ],
    ],
    [
      "with a German header",
      [
        ["Dauer (Std)", "Strom (A)"],
        [2, 12.5],
        ["1 min", 1250],
      ],
    ],
  ])("%s", (_, duty) => expect(need(duty)).toBeCloseTo(NEED, 9));

  test.each([
    [
      "1,200",
      [
        [12.5, 120],
        ["1,200", 1],
      ],
      /duty row 2, column 1: the current is "1,200"; that could mean 1200 or 1.2/,
    ],
    [
      "1.200",
      [
        [12.5, 120],
        ["1.200", 1],
      ],
      /could mean 1.2 or 1200/,
    ],
    [
      "1,200 beside one decimal comma",
      [
        ["12,5", 120],
        ["1,200 A", 1],
      ],
      /could mean/,
    ],
    [
      "a header that we cannot read",
      [
        ["Aika", "Virta"],
        [120, 12.5],
      ],
      /"Aika", "Virta"; .*Current \(A\) and Duration \(min\)/,
    ],
    [
      "two columns of current",
      [
        ["Current A", "Current B", "Minutes"],
        [1, 2, 3],
      ],
      /could each be the Current \(A\) column/,
    ],
    [
      "a unit of time that we do not know",
      [
        ["Current", "Duration (ure)"],
        [12.5, 2],
      ],
      /"ure" is not its unit/,
    ],
    [
      "a named load without a value",
      [
        ["Load", "Amps", "Minutes"],
        ["Base", 12.5, 120],
        ["Trip", "", ""],
      ],
      /row 3, column 2: the current is blank/,
    ],
    [
      "data above the header",
      [
        [1250, 1],
        ["Amps", "Minutes"],
        [12.5, 120],
      ],
      /row 1, column 1: this row stands above the header/,
    ],
    [
      "a load list",
      [
        ["Name", "Current (A)", "Qty", "Duration"],
        ["Coil", 2, 20, 1],
      ],
      /load list; .*LAB.DUTYCYCLE/,
    ],
  ])("%s gets a message", (_, duty, message) => expect(errorOf(() => need(duty))).toMatch(message));
});

describe("a catalogue", () => {
  const optimize = (catalogue) => bySymbol(LAB.OPTIMIZE(...studyArguments(SMALL, {}, { catalogue })));

  test.each([
    [
      "unsorted",
      [
        [1200, 431],
        [250, 130.5],
        [100, 91],
      ],
    ],
    [
      "with a title, a total and reordered columns",
      [
        ["Offer 12", "", ""],
        ["PRICE (EUR)", "Weight", "Capacity C10 [Ah]"],
        [130.5, 20, 250],
        ["", "", ""],
        [431, 90, 1200],
        ["Sum", 110, 1450],
      ],
    ],
    [
      "as text",
      [
        ["250 Ah", "130,50 €"],
        [`1${NBSP}200 Ah`, "$431"],
      ],
    ],
    [
      "with models on the left",
      [
        ["5 OPzS 250", 250, 130.5],
        ["12 OPzS 1200", 1200, 431],
      ],
    ],
  ])("%s gives the paper's cell, at 106 · 130.5 / 20 a year", (_, catalogue) => {
    expect(pick(optimize(catalogue), "Q_c", "C_cells")).toEqual([250, expect.closeTo(691.65, 9)]);
  });

  test("a total is left out with a word, and a model keeps its name", () => {
    const result = optimize([
      ["Model", "Ah", "Price"],
      ["=1+1", 250, 130],
      ["Total", 250, 130],
    ]);
    expect([result.model, result.warnings]).toEqual([
      "=1+1",
      expect.stringMatching(/row "Total" was taken as a total/),
    ]);
  });

  test("LAB.CELLSIZE takes a whole catalogue, and never mistakes a price for a capacity", () => {
    expect(
      LAB.CELLSIZE(120, [
        ["Price", "Capacity"],
        [130, 250],
        [91, 100],
      ]),
    ).toBe(250);
    expect(
      LAB.CELLSIZE(120, [
        [250, 130],
        [100, 91],
      ]),
    ).toBe(250);
  });
});

describe("parameters", () => {
  const [rows, ...others] = studyArguments(SMALL);
  const optimize = (parameters) => LAB.OPTIMIZE(parameters, ...others);
  const converted = { t_aut_max: [8, "h"], t_aut_min: [3600, "s"], theta_min: [50, "°F"], c_e: [124, "€/MWh"] };

  test.each([
    ["in any case and order", rows.map(([symbol, value]) => [symbol.toUpperCase(), value]).reverse()],
    [
      "in four columns, with titles and units",
      [
        ["Study", "", "", ""],
        ...rows.map(([symbol, value]) => ["Text", symbol, ...(converted[symbol] ?? [value, "see note"])]),
        ["Heading", 0, 0, 0],
        ["Total", "", 99, ""],
      ],
    ],
    [
      "under a reordered header",
      [["Project", 7, ""], ["Unit", "Value", "Symbol"], ...rows.map(([symbol, value]) => ["", value, symbol])],
    ],
    [
      "as text with decimal commas",
      rows.map(([symbol, value]) => [` ${symbol}${NBSP}`, String(value).replace(".", ",")]),
    ],
  ])("%s give the same result", (_, parameters) => expect(optimize(parameters)).toEqual(optimize(rows)));

  test("a unit of the wrong kind is refused", () => {
    expect(errorOf(() => optimize(rows.map((row) => [...row, row[0] === "I_R" ? "kW" : ""])))).toMatch(
      /I_R is 63.57; "kW" is not its unit/,
    );
  });
});

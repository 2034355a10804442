import fc from "fast-check";
import { bySymbol, errorOf, useAddin } from "../support/addin";
import { ANNEX_A, SMALL, studyArguments } from "../support/paper";

const LAB = useAddin();
const HEADER = ["Name", "Value", "Unit", "Quantity", "Start", "Duration", "Step"];
const list = (...rows) => [HEADER, ...rows.map((row) => HEADER.map((_, column) => row[column] ?? ""))];
const plain = (duty) => duty.map((row) => row.filter((value) => value !== ""));

test("loads that add up to IEEE 485 Annex A give its duty and its 1010.4 Ah", () => {
  const loads = list(
    ["L1", 40, "A"],
    ["L2", 280, "A", 1, 0, 1],
    ["L3", 60, "A", 1, 1, 119],
    ["L4", 100, "A", 1, 30, 90],
    ["L5", 80, "A", 1, 30, 30],
    ["L6", 80, "A", 1, "end", 1],
    ["L7", 100, "A", 1, "random", 1],
  );
  const duty = LAB.DUTYCYCLE(loads, 180);
  expect(plain(duty)).toEqual([...ANNEX_A.duty, [100, 1, "random"]]);
  expect(LAB.QNEED(duty, 0, 1.08, 1.15, 1.25, ANNEX_A.curve)).toBeCloseTo(1010.4, 1);
});

// Every expected duty below is by hand, for 480 min between 100 V and 125 V.
test.each([
  [
    "power at the lowest voltage, resistance at the highest",
    [
      ["a", 50, "W", 4],
      ["b", 0.3, "kW"],
      ["c", 25, "Ohm", 2],
    ],
    [[15, 480]],
  ],
  [
    "units in the value",
    [
      ["a", "0,5 kW"],
      ["b", "250 Ω"],
    ],
    [[5.5, 480]],
  ],
  [
    "momentary loads in one minute add",
    [
      ["base", 10, "A"],
      ["a", 60, "A", 1, "end", "5 s"],
      ["b", 50, "A", 1, "end", 0.2],
      ["c", 40, "A", 1, 479.5, 0.1],
    ],
    [
      [10, 479],
      [160, 1],
    ],
  ],
  [
    "a known sequence takes its largest step",
    [
      ["base", 10, "A"],
      ["a", 30, "A", 2, 0, 0.1, 1],
      ["b", 35, "A", 1, 0, 0.1, 2],
      ["c", 40, "A", 1, 0, 1, 2],
      ["d", 5, "A", 1, 0, 1],
    ],
    [
      [90, 1],
      [10, 479],
    ],
  ],
  [
    "steps in different minutes do not meet",
    [
      ["base", 10, "A"],
      ["a", 60, "A", 1, 0, 1, 1],
      ["b", 50, "A", 1, "End", "", 2],
    ],
    [
      [70, 1],
      [10, 478],
      [60, 1],
    ],
  ],
  [
    "a long end-of-duty load finishes with the outage",
    [
      ["base", 10, "A"],
      ["a", 5, "A", 1, "end", "0.5 h"],
    ],
    [
      [10, 450],
      [15, 30],
    ],
  ],
  [
    "a load that outlasts the outage is cut",
    [
      ["base", 10, "A"],
      ["a", 5, "A", 1, "7 h", 600],
    ],
    [
      [10, 420],
      [15, 60],
    ],
  ],
  [
    "random loads stay apart, but for a sequence",
    [
      ["base", 10, "A"],
      ["a", 20, "A", 2, "Random", 3],
      ["b", 30, "A", 1, "random", "", 1],
      ["c", 25, "A", 1, "random", "", 2],
    ],
    [
      [10, 480],
      [40, 3, "random"],
      [30, 1, "random"],
    ],
  ],
  [
    "a gap is marked, so that it reads back",
    [["a", 5, "A", 1, 0, 60]],
    [
      [5, 60],
      [0, 420, "pause"],
    ],
  ],
  [
    "blanks that arrive as zeros",
    [
      ["a", 5, "A", 0, 0, 0, 0],
      [0, 0, 0, 0, 0, 0, 0],
    ],
    [[5, 480]],
  ],
])("%s", (_, rows, duty) => {
  expect(plain(LAB.DUTYCYCLE(list(...rows), 480, 100, 125))).toEqual(duty);
});

test("an engineer's own headings, order, title and total", () => {
  const loads = [
    ["DC loads", "", "", "", ""],
    ["Qty", "duration (h)", "Description", "Power (W)", "Total (W)"],
    [4, "", "Relays", 50, 200],
    [1, 1, "Lights", 300, 300],
    ["Total", "", "", "", 500],
  ];
  expect(plain(LAB.DUTYCYCLE(loads, 480, 100))).toEqual([
    [5, 60],
    [2, 420],
  ]);
});

test.each([
  [list(["Relays", 50, "W"]), /row 2, column 2: the value of "Relays" is in W; give udcMin/],
  [list(["Relays", 50, "VA"]), /row 2, column 3: .* is "VA"; it must be A, W, kW or ohm/],
  [list(["Relays", 50]), /unit .* is blank/],
  [list(["Relays", "5 kW", "W"]), /is in kW, but its unit is "W"/],
  [list(["Relays", 0, "A"]), /the value of "Relays" is 0/],
  [list(["Pump", 5, "A", 1, 480, 1]), /the start of "Pump" is 480; .*below the autonomy of 480/],
  [list(["Pump", 5, "A", 1, "later"]), /is "later"; it must be "end", "random", or minutes/],
  [list(["Pump", 5, "A", 1, 0, 30, 1]), /lasts 30 min; only a load of a minute or less/],
  [
    [
      ["Name", "Current", "Qty", "Remark"],
      ["Trip", 5, 1, "random"],
    ],
    /"random" does not set the timing/,
  ],
  [
    [
      ["Name", "Current 1 (A)", "Current 2 (A)", "Qty"],
      ["Trip", 5, "", 1],
    ],
    /could each be the Value column/,
  ],
])("a slip in a load list is named (%#)", (loads, message) => {
  expect(errorOf(() => LAB.DUTYCYCLE(loads, 480))).toMatch(message);
});

test("in every minute the duty draws what its loads do, counted minute by minute", () => {
  const load = fc.tuple(
    fc.integer({ min: 1, max: 99 }),
    fc.integer({ min: 0, max: 59 }),
    fc.integer({ min: 1, max: 70 }),
  );
  const property = fc.property(fc.array(load, { minLength: 1, maxLength: 8 }), (loads) => {
    const duty = LAB.DUTYCYCLE(
      list(...loads.map(([amperes, start, minutes]) => ["x", amperes, "A", 1, start, minutes])),
      60,
    );
    const drawn = (minute) =>
      loads.reduce(
        (total, [amperes, start, minutes]) => total + (minute >= start && minute < start + minutes ? amperes : 0),
        0,
      );
    expect(duty.flatMap(([amperes, minutes]) => Array(minutes).fill(amperes))).toEqual(
      Array.from({ length: 60 }, (_, minute) => drawn(minute)),
    );
  });
  fc.assert(property, { seed: 6, numRuns: 100 });
});

test("the optimiser takes a load list or its duty, and finds the paper's battery", () => {
  const loads = list(["Protection", 2.42, "A"], ["Inverter", 1.41, "A"], ["Trip coils", 1.63, "A", 78, "random"]);
  for (const duty of [loads, LAB.DUTYCYCLE(loads, 480)]) {
    expect(bySymbol(LAB.OPTIMIZE(...studyArguments(SMALL, { I_R: 0 }, { duty })))).toMatchObject({
      Q_c: 250,
      Q_need: expect.closeTo(226.2, 2),
    });
  }
});

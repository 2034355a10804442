// Every log here is the same test: 36 A until 1.80 V a cell, which is reached after 420 min.
import { readTextFile } from "../../src/input/files/text-file";
import { answerOfTest, HEADER, logOf, resultOfTest, rowsOfTest } from "../support/capacity-test";

const ROWS = rowsOfTest({ step: 25, until: 450 });
const two = (number) => String(number).padStart(2, "0");
/** The test starts at 21:00. */
const hourOf = (minutes) => Math.floor(21 + minutes / 60) % 24;
const clock = (minutes) => `${hourOf(minutes)}:${two(minutes % 60)}`;
const day = (minutes) => (minutes < 180 ? 3 : 4);
const timed = (heading, timeOf) => [
  [heading, ...HEADER.slice(1)],
  ...ROWS.map(([minutes, ...rest]) => [timeOf(minutes), ...rest]),
];
const inFormula = (cells) => ({ name: "log", cells, zeroMayBeBlank: true });
const SAME = { t_reached: expect.closeTo(420, 5), I_test: expect.closeTo(36, 9), warnings: [] };

describe("times", () => {
  test.each([
    ["Time (h)", (minutes) => minutes / 60],
    ["Time [s]", (minutes) => 30_000 + 60 * minutes],
    ["Time", (minutes) => `${minutes} min`],
    ["Time", clock],
    ["Time", (minutes) => clock(minutes).replace(":", "h")],
    ["Time (min)", (minutes) => `${clock(minutes)}:00`],
    ["Time", (minutes) => `${hourOf(minutes) % 12 || 12}:${two(minutes % 60)} ${hourOf(minutes) < 12 ? "AM" : "PM"}`],
    ["Time", (minutes) => `${Math.floor(21 + minutes / 60)}:${two(minutes % 60)}`],
    ["Time (mm:ss)", (minutes) => `${minutes}:00`],
    ["Time", (minutes) => ((1260 + minutes) % 1440) / 1440],
    ["Time (min)", (minutes) => ((1260 + minutes) % 1440) / 1440],
  ])("%s, case %#", (heading, timeOf) => {
    expect(answerOfTest(timed(heading, timeOf))).toMatchObject({ ...SAME, test_year: 2026 });
  });

  test.each([
    (minutes) => `2024-05-0${day(minutes)}T${clock(minutes).padStart(5, "0")}:00+02:00`,
    (minutes) => `0${day(minutes)}.05.2024 ${clock(minutes)}`,
    (minutes) => `5/${day(minutes)}/24 ${clock(minutes)}`,
    (minutes) => `${day(minutes)} May 2024 ${clock(minutes)}`,
    // 3 May 2024 is day 45,415 of a spreadsheet.
    (minutes) => 45_415 + (1260 + minutes) / 1440,
  ])("dates give the year of the test too, case %#", (timeOf) => {
    expect(answerOfTest(inFormula(timed("Time (min)", timeOf)))).toMatchObject({
      ...SAME,
      test_year: 2024,
      next_test: 2029,
    });
  });

  test("a date may have a column of its own, in each row or only in the first", () => {
    for (const dateOf of [(minutes) => `2024-05-0${day(minutes)}`, (minutes) => (minutes ? "" : 45_415)]) {
      const log = [
        ["Date", "Time", ...HEADER.slice(1)],
        ...ROWS.map(([minutes, ...rest]) => [dateOf(minutes), clock(minutes), ...rest]),
      ];
      expect(answerOfTest(log)).toMatchObject({ ...SAME, test_year: 2024 });
    }
  });

  test.each([
    [
      timed("Time (min)", (minutes) => (minutes === 100 ? 10 : minutes)),
      /row 6, column 1: the time goes from 75 to 10. Time must not run backward/,
    ],
    [timed("Time", (minutes) => `${hourOf(minutes) % 12 || 12}:${two(minutes % 60)}`), /24-hour clock/],
    [timed("Time", (minutes) => minutes), /have no unit/],
    [timed("Time (min)", (minutes) => (minutes === 50 ? "" : minutes)), /row 4, column 1: this row has no time/],
    [timed("Time", (minutes) => `2024-13-33 ${clock(minutes)}`), /the date is "2024-13-33"/],
    // Whole hours as Excel times are also whole seconds in minutes.
    [inFormula([HEADER, [8 / 24, 36, 48], [16 / 24, 36, 43]]), /could be in min, or Excel times/],
  ])("refusal %#", (log, message) => expect(() => answerOfTest(log)).toThrow(message));
});

describe("the discharge among other rows", () => {
  const float = (sign) => [-60, -30, -1].map((minutes) => [minutes, sign * 0.3, 53.5]);
  const charge = (sign, from) => [
    [from, 0, 46],
    [from + 5, sign * 36, 51],
    [from + 200, sign * 36, 55],
    [from + 900, sign * 2, 56],
  ];

  test.each([
    ["the charge is negative", [...float(-1), ...ROWS, ...charge(-1, 460)]],
    ["the discharge is negative", [...float(1), ...ROWS.map(([t, a, v]) => [t, -a, v]), ...charge(1, 460)]],
    ["no sign tells them apart", [...charge(1, -1000), ...float(1), ...ROWS, ...charge(1, 460)]],
    ["the tester cuts off", [...rowsOfTest({ until: 400 }), [420, 0, 43.2], [440, 0, 0]]],
    ["a voltage is missing", ROWS.map(([t, a, v]) => [t, a, t === 400 ? "" : v])],
  ])("%s", (_, rows) => expect(answerOfTest([HEADER, ...rows])).toMatchObject(SAME));

  test("neither the recharge nor a loose lead lengthens a test that stopped early", () => {
    const stopped = rowsOfTest({ until: 200 });
    for (const after of [charge(1, 210), [[210, 0, 0]], [[210, 0, 0.3]]])
      expect(answerOfTest([HEADER, ...stopped, ...after])).toMatchObject({
        t_reached: "at least 200.0",
        verdict: "not proved",
      });
  });

  test("of two discharges neither is chosen, though a short trial is passed over", () => {
    const later = (rows, minutes) => rows.map(([t, ...rest]) => [t + minutes, ...rest]);
    const worse = later(rowsOfTest({ reached: 300, until: 300 }), 3000);
    for (const between of [charge(-1, 460), []])
      expect(() => answerOfTest([HEADER, ...ROWS, ...between, ...worse])).toThrow(
        /a second discharge starts here.*row 2,/,
      );
    expect(answerOfTest([HEADER, [-2000, 36, 48], [-1999, 36, 47], ...charge(-1, -1890), ...ROWS])).toMatchObject(SAME);
  });

  test.each([
    [
      [
        [-60, 36, 53.5],
        [-30, 36, 53.5],
      ],
    ],
    [[[-60, 35, 56.4]]],
    [
      [
        [-90, 36, 55],
        [-60, 36, 54],
        [-30, 36, 54],
      ],
    ],
  ])("rows at the voltage of a charge are no discharge, whatever their current: %j", (before) =>
    expect(answerOfTest([HEADER, ...before, ...ROWS])).toMatchObject({
      ...SAME,
      warnings: [expect.stringMatching(/voltage of a charge/)],
    }),
  );

  test("the first row may still show the float voltage", () =>
    expect(answerOfTest([HEADER, [-5, 0, 53.5], [0, 36, 53.5], ...ROWS.slice(1)])).toMatchObject(SAME));

  test("a pause earns no Ah: 300 min at 30 A are half of C10", () => {
    const log = [HEADER, [0, 30, 48], [100, 30, 47], [100, 0, 49], [280, 30, 47], [480, 30, 43.2]];
    expect(answerOfTest(log, { celsius: 25 }).capacity).toBeCloseTo(0.5, 9);
  });

  test("a wrong reading or a blank current is named", () => {
    const withRow = (row) => logOf().map((each) => (each[0] === 100 ? row : each));
    expect(answerOfTest(withRow([100, 36, 0]))).toMatchObject(SAME);
    expect(answerOfTest(withRow([100, 36, 4.7])).warnings.join()).toMatch(/row 7, column 3: .* rises again under load/);
    expect(() => answerOfTest(withRow([100, "", 47]))).toThrow(/row 7, column 2: the current is blank/);
    expect(answerOfTest([...logOf(), [], ["Tested by the day shift"]])).toMatchObject(SAME);
  });

  test("the mean is weighted by time, and a current that strays gets a warning", () => {
    const log = [HEADER, [0, 60, 48], [1, 60, 47.9], [20, 60, 47], [20, 36, 47], [220, 36, 45], [420, 36, 43.2]];
    const { I_test, warnings } = answerOfTest(log);
    expect([I_test, warnings]).toEqual([
      expect.closeTo((20 * 60 + 400 * 36) / 420, 9),
      [expect.stringMatching(/is 60 A, which is more than 5 %/)],
    ]);
  });

  test("a pause and a gap each get a warning", () => {
    const paused = logOf().map((row) => (row[0] === 200 ? [200, 0, 49] : row));
    expect(answerOfTest(paused).warnings.join()).toMatch(/row 12, column 2: The discharge has a pause/);
    const gap = logOf().filter(([minutes]) => !(minutes > 100 && minutes < 220) && !(minutes > 260 && minutes < 380));
    expect(answerOfTest(gap).warnings.join()).toMatch(/no row for the 120 min/);
  });
});

describe("headings and files", () => {
  const fileOf = (text) => readTextFile("log", "log.csv", new TextEncoder().encode(text));

  test("a title, a row of units, semicolons and decimal commas", () => {
    const lines = ROWS.map((row) => row.map((value) => value.toFixed(2).replace(".", ",")).join(";"));
    expect(
      answerOfTest(fileOf(["Test at 36 A, 24 cells", "Time;Current;Voltage", "min;A;V", ...lines].join("\r\n")))
        .t_reached,
    ).toBeCloseTo(420, 0);
  });

  test("one map row names all numbered columns", () => {
    const log = [
      [...HEADER, "U1 (mV)", "U2 (mV)", "U3 (mV)", "U4 (mV)"],
      ...ROWS.map((row) => [...row, ...Array(4).fill(250 * row[2])]),
    ];
    expect(() => answerOfTest(log)).toThrow('"U# (mV)=cell voltage"');
    expect(answerOfTest(log, {}, { map: [["U# (mV)", "cell voltage"]] })).toMatchObject({
      ...SAME,
      why: expect.stringMatching(/no weak block/),
    });
  });

  test("to a formula, a row of zeros is blank, and one zero is a dead cell", () => {
    const cells = (dead) =>
      ROWS.map((row, index) => [
        ...row,
        ...[1, 2, 3, 4].map((block) => (index % 2 || (block === dead && index > 3) ? 0 : row[2] / 4)),
      ]);
    const answer = (dead) =>
      answerOfTest(inFormula([[...HEADER, "Cell 1", "Cell 2", "Cell 3", "Cell 4"], ...cells(dead)]));
    expect([answer().weak_cells, answer(3).weak_cells]).toEqual([[], [3]]);
  });

  test("a title or a note with a number is listed as not read", () =>
    expect(
      resultOfTest([["Tested in 2021"], ...logOf(), ["Block 3 was bridged"]]).tested.proposals[0].unreadLines,
    ).toEqual(["Tested in 2021", "Block 3 was bridged"]));

  test("the limits", () => {
    const wide = [
      [...HEADER, ...Array.from({ length: 251 }, (_, index) => `Cell ${index + 1}`)],
      ...ROWS.map((row) => [...row, ...Array(251).fill(2)]),
    ];
    expect(() => answerOfTest(wide)).toThrow(/251 cells; the limit is 250/);
    expect(() => answerOfTest([HEADER, ...Array(200_001).fill([1, 36, 48])])).toThrow(/the limit is 200000/);
  });
});

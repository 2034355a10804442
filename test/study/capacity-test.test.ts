// Expected values are hand calculations from examples/maker-table.csv. Demo 300 gives 240 A for 1 min, 176 A for 30 min,
// 144 A for 1 h, 75 A for 3 h, 36 A for 8 h and 30 A for 10 h, to 1.80 V.
import { nextTestYear } from "../../src/operation/capacity-test";
import { answerOfTest, HEADER, logOf, rowsOfTest } from "../support/capacity-test";
import { range } from "../support/range";
import { checkFor, OWN } from "../support/study";

const near = (value) => expect.closeTo(value, 9);
/** Between 3 h and 8 h, Kt is linear from 4 to 300 / 36. */
const amperesFor = (minutes) => 300 / (4 + ((300 / 36 - 4) * (minutes - 180)) / 300);

describe("the three methods", () => {
  test("36 A at 20 °C for 420 min give 90.21, 92.89 and 94.62 %", () => {
    const answer = answerOfTest(logOf({ step: 25, until: 450 }));
    expect(answer).toMatchObject({ t_reached: near(420), t_rated: near(480), I_test: near(36), verdict: "keep" });
    expect([answer.capacity, answer.capacity_IEEE_time, answer.capacity_IEEE_rate]).toEqual(
      [420 / 480 / 0.97, 420 / 480 / 0.942, (36 * 1.056) / amperesFor(420)].map(near),
    );
    expect(answerOfTest(logOf(), { method: "ieee-rate" }).capacity).toBeCloseTo(0.9462, 4);
  });

  test.each([
    ["the 1 h rate, cold", 144, 60, 15, 0.9],
    ["the 3 h rate, cold: 0.006 gives less", 75, 180, 15, 0.94],
    ["the 3 h rate, warm: 0.01 gives less", 75, 180, 35, 1.1],
    ["nearly the 3 h rate, cold", 75.2, 179.3333, 15, 0.94],
    ["the 8 h rate, warm", 36, 480, 35, 1.06],
  ])("λ at %s", (_, amperes, reached, celsius, factor) =>
    expect(answerOfTest(logOf({ amperes, reached }), { celsius }).capacity).toBeCloseTo(1 / factor, 5),
  );

  test("a warm battery gets no gift from any method", () =>
    expect(answerOfTest(logOf(), { celsius: 30 })).toMatchObject({
      capacity_IEEE_time: near(0.875 / 1.045),
      capacity_IEEE_rate: near((36 * 0.956) / amperesFor(420)),
    }));

  test("a table that is rated at 20 °C is not corrected at 20 °C", () => {
    const curve = [["Amperes at 20 °C"], ...OWN.curve.slice(1)];
    expect(answerOfTest(logOf(), {}, { curve })).toMatchObject({
      capacity: near(0.875),
      capacity_IEEE_time: near(0.875),
    });
    expect(answerOfTest(logOf(), { ratedCelsius: 25 }, { curve }).warnings.join()).toMatch(/20 °C/);
  });

  test("a method outside its range gives no figure", () => {
    const fast = logOf({ amperes: 176, reached: 30, step: 2 });
    expect(answerOfTest(fast).capacity_IEEE_time).toBeUndefined();
    expect(() => answerOfTest(fast, { method: "IEEE time" })).toThrow(/an hour or more/);
    expect(() => answerOfTest(logOf({ reached: 340 }), { method: "IEEE time", celsius: 2 })).toThrow(
      /KT does not reach/,
    );
    // By the curve's first Kt, this dead battery would have 100 %.
    const curve = range("Model|C10 (Ah)|End voltage|30 min|1 h; Demo 300|300|1.8|176|144");
    const dead = logOf({ amperes: 176, reached: 2, until: 2, step: 1 });
    expect(() => answerOfTest(dead, { method: "IEEE rate" }, { curve })).toThrow(/no time as short/);
  });

  test("two strings share the current", () =>
    expect(answerOfTest(logOf({ amperes: 72 }), { strings: 2 }).capacity).toBeCloseTo(0.90206, 5));

  test("Ni-Cd takes Tt only at the temperature that it is for, and says so", () => {
    const curve = range("Model|C5 (Ah)|End voltage|1 h|5 h; N100|100|1.0|80|20; Tt at 5 °C||1.0|1.25|1.1");
    const log = [HEADER, [0, 20, 26], [300, 20, 20]];
    const at = (celsius) => answerOfTest(log, { model: "N100", cells: 20, endVoltage: 1, celsius }, { curve });
    expect(at(15)).toMatchObject({ capacity: near(1), capacity_IEEE_rate: near(1) });
    expect(at(15).warnings.join()).toMatch(/No correction for temperature/);
    // Kt × Tt runs from 1.5625 to 5.5, and is 5 at 60 + 240 × 3.4375 / 3.9375 min.
    expect(at(5).t_rated).toBeCloseTo(269.5238, 3);
    expect(at(5).warnings.join()).toMatch(/Tt for 5 °C/);
  });
});

describe("the verdict", () => {
  const at25 = (reached, terms, until = reached + 20) =>
    answerOfTest(logOf({ reached, until, step: 1 }), { celsius: 25, ...terms });

  test.each([
    [383, {}, "replace", 2027],
    [384, {}, "test yearly", 2027],
    [431, {}, "test yearly", 2027],
    [432, {}, "keep", 2031],
    [432, { lastTest: 100 }, "keep", 2031],
    [432, { lastTest: "100.5 %" }, "test yearly", 2027],
  ])("%d of 480 min, with %o: %s", (reached, terms, verdict, next_test) =>
    expect(at25(reached, terms)).toMatchObject({ verdict, next_test }),
  );

  test.each([
    [240, "not proved", "at least 0.5000"],
    [400, "test yearly", "at least 0.8333"],
    [480, "keep", "at least 1.0000"],
  ])("a test that stops after %d min is %s", (until, verdict, capacity) =>
    expect(at25(600, {}, until)).toMatchObject({ verdict, capacity, t_reached: `at least ${until}.0` }),
  );

  /** Each unit falls in a straight line to 1.80 V a cell, at its own time. */
  function withUnits(times, cellsPerUnit, hasVolts = true) {
    const header = [...HEADER.slice(0, hasVolts ? 3 : 2), ...times.map((_, index) => `Block ${index + 1}`)];
    const voltsAt = (minutes) => times.map((end) => cellsPerUnit * (2 - (0.2 * minutes) / end));
    return [header, ...rowsOfTest().map((row) => [...row.slice(0, hasVolts ? 3 : 2), ...voltsAt(row[0])])];
  }

  test("a block is weak before 0.8 × 480 × 0.97 = 372.48 min", () => {
    expect(answerOfTest(withUnits([470, 372, 373, 470], 6))).toMatchObject({
      verdict: "replace cells",
      weak_cells: [2],
    });
    expect(answerOfTest(withUnits([470, 373, 373, 470], 6))).toMatchObject({ verdict: "keep", weak_cells: [] });
  });

  test("without the battery's voltage, the cells are added up", () =>
    expect(answerOfTest(withUnits(Array(24).fill(410), 1, false)).t_reached).toBeCloseTo(410, 6));

  test("a cell whose readings stop leaves the battery unproved", () => {
    const cutAt = (width) => withUnits(Array(4).fill(420), 6).map((row) => (row[0] > 300 ? row.slice(0, width) : row));
    expect(answerOfTest(cutAt(6))).toMatchObject({
      verdict: "not proved",
      warnings: [expect.stringMatching(/no late reading for number 4\./)],
    });
    expect(answerOfTest(cutAt(3))).toMatchObject({ verdict: "keep", why: expect.not.stringMatching(/no weak/) });
  });

  test("cells that are read only after the end voltage still count", () => {
    const log = withUnits([470, 300, 470, 470], 6).map((row) => (row[0] > 0 && row[0] < 440 ? row.slice(0, 3) : row));
    expect(answerOfTest(log).weak_cells).toEqual([2]);
  });

  test("the cells of one string say nothing of the other", () => {
    const log = withUnits(Array(4).fill(420), 6).map((row, index) => (index ? row.with(1, 72) : row));
    expect(answerOfTest(log, { strings: 2 }).warnings.join()).toMatch(/cells of one string/);
  });

  test.each([
    ["vented", 2026, 0.95, 2031],
    ["vrla", 2026, 0.95, 2028],
    // The life of 20 years from 2010 is 85 % over in 2027.
    ["vented", 2024, 0.95, 2027, 2010],
    ["vented", 2027, 0.95, 2028, 2010],
    ["vented", 2027, 1, 2029, 2010],
  ])("%s, tested in %d with %d, is next tested in %d", (type, year, capacity, next, commissioned = undefined) =>
    expect(nextTestYear({ year, capacity, verdict: "keep" }, type, commissioned && { commissioned, years: 20 })).toBe(
      next,
    ),
  );

  test("a table that says VRLA is tested every 2 years", () =>
    expect(answerOfTest(logOf(), {}, { curve: [["VRLA cells"], ...OWN.curve.slice(1)] }).next_test).toBe(2028));

  test("a battery's row gives its model, its cells, its age and the test before", () => {
    const batteries = range("Name|Model|Cells|Commissioned|Test year|Tested (Ah); North|Demo 300|24|2010|2021|306");
    const terms = { battery: "north", model: "", cells: "" };
    expect(answerOfTest(logOf(), terms, { batteries, parameters: { SL: 20 } }).why).toMatch(/The last test gave 102 %/);
  });

  test("a check asks for a test by the same rule", () => {
    const warnings = (row, parameters = {}) =>
      checkFor(range(`Model|Cells|Commissioned|Test year|Tested (%); Demo 300|106|${row}`), OWN, {
        year: 2026,
        ...parameters,
      })[0].warnings.join();
    const due = ["2015|2021|92", "2015|2025|89", "2009|2025|95"].map((row) => warnings(row));
    for (const text of [...due, warnings("2020|2024|95", { type: "vrla" })])
      expect(text).toMatch(/Test the installed battery again/);
    for (const row of ["2015|2022|92", "2009|2025|100", "2015||"]) expect(warnings(row)).not.toMatch(/again/);
  });

  test("a row's test in Ah is of the model's rating", () => {
    const batteries = range("Model|Cells|Strings|Commissioned|Test year|Tested (Ah); Demo 300|106|2|2016|2026|540");
    expect(checkFor(batteries, OWN, { year: 2026 })[0].capacity_today).toBeCloseTo(0.9, 9);
  });
});

describe("bad input names its place", () => {
  test.each([
    [logOf({ amperes: 20 }), {}, /log row 2, column 2: the mean current is 20 A.* 30 to 240 A/],
    [logOf({ amperes: 250 }), {}, /log row 2, column 2: the mean current is 250 A/],
    [logOf(), { cells: 12 }, /column 3: .* of 12 cells.*Check the number of cells/],
    [logOf({ reached: 900, until: 400 }), { cells: 22 }, /2.13 V for each of 22 cells/],
    [logOf(), { cells: 27 }, /log row 2, column 3: .*1.78 V for each of 27 cells/],
    [
      [[...HEADER, "Cell 1", "Cell 2"], ...rowsOfTest().map((row) => [...row, 2, 2])],
      {},
      /column 4: the log has 2 columns of about 2 V/,
    ],
    [logOf(), { celsius: "" }, /^celsius \(the electrolyte's temperature at the start\) is missing/],
    [logOf(), { celsius: 68 }, /celsius is 68; it must be/],
    [logOf(), { model: "" }, /3 models/],
    [logOf(), { method: "IEEE" }, /"IEC", "IEEE time" or "IEEE rate"/],
    [logOf({ reached: 4200, step: 200, until: 4200 }), {}, /would be 902 % of the rating/],
    [logOf({ amperes: 0 }), {}, /no row shows a discharge/],
  ])("%#", (log, terms, message) => expect(() => answerOfTest(log, terms)).toThrow(message));
});

describe("what is typed for a test, against the battery's row", () => {
  const evaluate = (row, terms) =>
    answerOfTest(
      logOf(),
      { battery: "East", ...terms },
      { batteries: range(`Name|Model|Capacity (Ah)|Cells|Strings; East|${row}`) },
    );

  // As Demo 200, this log would have far more than its rating.
  test.each([
    ["Demo 300||24|", /is "Demo 200", but the row of "East" has "Demo 300"/],
    ["|300|24|", /is "Demo 200", but the row of "East" has 300 Ah/],
    ["Old name|300|24|2", /has 300 Ah/],
  ])("another model is refused for the row %s", (row, message) =>
    expect(() => evaluate(row, { model: "Demo 200" })).toThrow(message),
  );

  test.each(["Demo 300||24|", "Old name|300|24|", "||24|"])("the same model is taken for the row %s", (row) =>
    expect(evaluate(row, { model: "Demo 300" }).warnings.join()).not.toMatch(/battery's row/),
  );

  test.each([
    [{ cells: 24 }, "25|1", /1 string of 24 cells, but the battery's row has 1 string of 25 cells/],
    [{ strings: 1 }, "24|2", /1 string of 24 cells, but the battery's row has 2 strings of 24 cells/],
  ])("%j gets a warning if the row has %s", (terms, wiring, warning) =>
    expect(evaluate(`Demo 300||${wiring}`, terms).warnings.join()).toMatch(warning),
  );
});

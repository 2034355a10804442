import fc from "fast-check";
import { proposeFleet } from "../../src/input/layout/fleet";
import { replacementOf } from "../../src/operation/renewal";
import { wordFindings } from "../../src/output/findings";
import { fleetTable } from "../../src/output/fleet-table";
import { purchasesChart, renewalNotes, renewalTable } from "../../src/output/renewal";
import { fleetNotes } from "../../src/jobs/fleet";
import { renewalPlan } from "../../src/jobs/renewal-plan";
import { SMALL } from "../support/paper";
import { RECOVERING } from "../support/recovering";
import { fleetFor, OWN, sourcesFor } from "../support/study";

const TODAY = { year: 2026 };
/** The paper's small substation at 10 °C, with no margin or aging: (3.83 · 8.8927 + 127.14 · 1.08284) · 1.19. */
const NEED_AH = 204.36;

/** With this window the lowest voltage never decides, so the worksheet alone dates a battery. */
const ROOMY = { Udc_min: 170, n_c_fixed: 106 };

/** One substation from an object of heading and value. */
function rowOf(columns, parameters = {}, study = SMALL, blocks = {}) {
  const cells = [
    ["Name", ...Object.keys(columns)],
    ["A", ...Object.values(columns)],
  ];
  return fleetFor(cells, study, { ...TODAY, ...parameters }, blocks)[0];
}
const battery = (ah, commissioned, testYear = "", tested = "") => ({
  "Installed (Ah)": ah,
  Commissioned: commissioned,
  "Test year": testYear,
  "Tested (%)": tested,
});

describe("the year to replace a battery, by hand", () => {
  test.each([
    ["15 points in 10 years reach 80 % after 13.3", battery(1000, 2010, 2020, 85), {}, 2023, "80 % of capacity", 0.76],
    ["10 points in 5 years reach it on the year", battery(1000, 2020, 2025, 90), {}, 2030, "80 % of capacity", 0.88],
    ["a failed test: 30 points in 9 years", battery(1000, 2015, 2024, 70), {}, 2021, "80 % of capacity", 1 - 11 / 30],
    ["no test", battery(1000, 2016), {}, 2036, "end of life", 0.9],
    ["a good test does not lengthen the life", battery(1000, 2010, 2020, 98), {}, 2030, "end of life", 0.98 - 0.06],
    ["a test above 100 % earns no credit", battery(1000, 2020, 2023, 108), {}, 2040, "end of life", 1 - 0.03],
    ["an acceptance test: a point a year from 92", battery(1000, 2020, 2020, 92), {}, 2032, "80 % of capacity", 0.86],
    ["heat: 10 years at 35 °C", battery(1000, 2020), { K_half: 10, theta_max: 35 }, 2030, "end of life", 0.88],
    ["heat is not counted without K_half", battery(1000, 2020), { theta_max: 35 }, 2040, "end of life", 0.94],
    ["204.36 / 240 is 85.15 %, after 14.85 years", battery(240, 2020), {}, 2034, "too small for the duty", 0.94],
    // 0.6812 · 1.04^7 = 0.896 against 0.87, and 0.862 against 0.88 a year before.
    ["growth from today", battery(300, 2020), { growth: 0.04 }, 2032, "too small for the duty", 0.94],
    ["never large enough", battery(200, 2020), {}, 2020, "too small for the duty", 0.94],
  ])("%s", (title, columns, parameters, replace_by, reason, capacity) => {
    const margin = (capacity * columns["Installed (Ah)"]) / NEED_AH;
    expect(rowOf(columns, { ...ROOMY, ...parameters }).renewal).toEqual({
      year: 2026,
      replace_by,
      reason,
      capacity_today: expect.closeTo(capacity, 9),
      margin_today: expect.closeTo(margin, 3),
      too_small_today: margin < 1,
      // The next test is due after 5 years, or after 1 if the last gave under 90 %.
      test_again: /^(a good test|15 points|a failed test|an acceptance)/.test(title),
    });
  });

  test("it is the year in which a walk through the years first meets a reason", () => {
    const cases = fc.record({
      age: fc.integer({ min: 0, max: 30 }),
      sinceTest: fc.option(fc.nat(30), { nil: undefined }),
      percent: fc.integer({ min: 400, max: 1100 }).map((tenths) => tenths / 10 + 0.013),
      life: fc.integer({ min: 30, max: 250 }).map((tenths) => tenths / 10 + 0.05),
      need: fc.integer({ min: 20, max: 110 }).map((percent) => percent / 100 + 0.0007),
      growth: fc.constantFrom(0, 0.01, 0.05, 0.2),
    });
    for (const { age, sinceTest, percent, life, need, growth } of fc.sample(cases, { seed: 450, numRuns: 300 })) {
      const commissioned = 2026 - age;
      const test = sinceTest < age ? { year: 2026 - sinceTest, capacity: percent / 100 } : undefined;
      const [lastYear, lastCapacity] = test ? [test.year, Math.min(1, test.capacity)] : [commissioned + life, 0.8];
      const isFit = (t) => {
        const onLine = 1 + ((lastCapacity - 1) * (t - commissioned)) / (lastYear - commissioned);
        const capacity = t > lastYear ? Math.min(onLine, lastCapacity - (0.2 * (t - lastYear)) / life) : onLine;
        return (
          t < commissioned + life && capacity >= 0.8 && capacity >= need * (t > 2026 ? (1 + growth) ** (t - 2026) : 1)
        );
      };
      let year = commissioned;
      while (isFit(year) && isFit(year + 1)) year++;
      expect(replacementOf({ commissioned, test }, life, { need, growth, today: 2026 }).year).toBe(year);
    }
  });

  test("the present year is the clock's, unless it is set", () => {
    expect(rowOf(battery(300, 2010), { year: undefined }).renewal.year).toBe(new Date().getFullYear());
    expect(rowOf(battery(300, 2010), { year: "this year" }).renewal.year).toBe(new Date().getFullYear());
  });

  test("one that was large enough when new, and tests at 60 %, is too small", () => {
    expect(rowOf(battery(300, 2020)).installed.too_small).toBe(false);
    const row = rowOf(battery(300, 2020, 2026, 60), ROOMY);
    expect([row.installed.too_small, row.renewal.too_small_today]).toEqual([true, true]);
    expect(fleetTable([row], []).values[1]).toEqual(expect.arrayContaining(["fails", 0.88, 2023]));
  });

  test("it must carry a shorter outage that needs more: 400 Ah, not 202", () => {
    const rules = { I_R: 0, t_aut_min: 161, t_aut_max: 161, theta_min: 25 };
    expect(rowOf(battery(300, 2026), rules, SMALL, RECOVERING).renewal.margin_today).toBeCloseTo(300 / 400, 6);
  });

  test("a good test that is old, or that decides the verdict, is to be repeated", () => {
    // A point a year for 17 years, and 0.83 · 230 Ah are below 204.36.
    expect(rowOf(battery(230, 2008, 2009, 100), ROOMY).warnings.join()).toMatch(
      /test of 2009 gives 100 % today, .* 83 %, which is too small/,
    );
    expect([208, 300].map((ah) => rowOf(battery(ah, 2020, 2023, 100), ROOMY).renewal.test_again)).toEqual([
      true,
      false,
    ]);
  });

  test("warnings say what was not counted", () => {
    const ageAlone = rowOf({ Commissioned: 2010 });
    expect(ageAlone.renewal).toEqual({
      test_again: false,
      year: 2026,
      capacity_today: expect.closeTo(0.84, 9),
      replace_by: 2030,
      reason: "end of life",
    });
    expect(ageAlone.warnings.join()).toMatch(/by age alone/);
    expect(rowOf(battery(300, 2010), { theta_max: 40 }).warnings.join()).toMatch(/A room at 40 °C .*set K_half/);
    expect(rowOf(battery(300, 2010), { growth: "2 %" }).warnings.join()).toMatch(
      /sized for today's loads: growth, 2 %/,
    );
  });
});

describe("the installed model", () => {
  const withModel = (model, ah = "", blocks = {}) =>
    rowOf({ "Continuous load (A)": 2, "Installed model": model, "Installed (Ah)": ah, I_R: 135 }, {}, OWN, {
      duty: [[5, 480]],
      ...blocks,
    });

  test("gives the capacity and its own curve, sold or not: 317.2 Ah, as by its size", () => {
    const unsold = { catalogue: OWN.catalogue.filter((row) => !row.includes("Demo 300")) };
    for (const row of [withModel("Demo 300"), withModel("demo-300", "", unsold), withModel("", 300)])
      expect(row.installed).toMatchObject({ Q_installed: 300, Q_need_installed: expect.closeTo(317.2, 1) });
  });

  test.each([
    [600, 600, false],
    [550, 300, true],
    [250, 250, true],
  ])("a stated %d Ah of Demo 300 count as %d", (stated, counted, isWarned) => {
    const { installed, warnings } = withModel("Demo 300", stated);
    expect([installed.Q_installed, /no multiple/.test(warnings.join())]).toEqual([counted, isWarned]);
  });

  test("an unknown one needs a capacity, and borrows no curve from a model of its size", () => {
    expect(withModel("Old 200").error.message).toMatch(/row 2, column 3: the installed model "Old 200" has no rating/);
    expect(withModel("Old 200", 200).warnings.join()).toMatch(/No rated model is named "Old 200", .*worst curve/);
  });
});

describe("as people write it", () => {
  const clean = rowOf(battery(300, 2010, 2020, 85)).renewal;

  test.each([
    battery("300 Ah", "2010", " 2020 ", "85 %"),
    battery(300, 40_360, 44_196.5, 0.85),
    battery(300, "2010-07-01", "31.12.2020", "85,0"),
    battery(300, "7/1/2010 0:00", "Dec 2020", "85%"),
    battery(300, "15. März 2010", "2020-03-15T00:00:00+01:00", 85),
    battery(300, "07.2010", "2020-12-31T10:00:00Z", "0,85"),
    { "Installed (Ah)": 300, "Year installed": 2010, "Last test date": 2020, "Measured capacity (%)": 85 },
    { "Installed capacity": 300, "In service since": 2010, "Year of last test": 2020, "Capacity test (%)": 85 },
    { "Installed (Ah)": 300, "Commissioning date": 2010, "Date tested": 2020, "Test result": 0.85 },
    { "Kapazität (Ah)": 300, Inbetriebnahme: 2010, Prüfdatum: 2020, "Prüfergebnis (%)": 85 },
    { "Capacité (Ah)": 300, "Mise en service": 2010, "Date du dernier essai": 2020, "Résultat (%)": 85 },
    { "Capacidad (Ah)": 300, "Puesta en servicio": 2010, "Fecha de prueba": 2020, "Resultado (%)": 85 },
    { "Kapaciteta (Ah)": 300, "Leto vgradnje": 2010, "Leto preizkusa": 2020, "Rezultat (%)": 85 },
  ])("%j", (columns) => {
    const { renewal, warnings, error } = rowOf(columns);
    expect([renewal, error]).toEqual([clean, undefined]);
    expect(warnings.join()).not.toMatch(/map row/i);
  });

  test.each([
    [battery(300, 2015, 2010, 90), /column 4: the test year is 2010, before the commissioning in 2015/],
    [battery(300, 2010, 2020, 850), /column 5: the tested capacity is 850; it must be from 10 % to 150 %.$/],
    [battery(300, 2010, 2020, 8.5), /column 5: the tested capacity is 8.5; /],
    [battery(300, 2010, 2020, "255 Ah"), /"Ah" is not its unit/],
    [battery(300, 2010, 2027, 90), /the test year is 2027, which lies after the present year, 2026/],
    [battery(300, 2031), /the year commissioned is 2031, which lies after/],
    [battery(300, 98), /the year commissioned is 98; .*four digits/],
    [battery(300, 20_100), /the year commissioned is 20100; /],
    [battery(300, "1.7.10"), /"1.7.10"; .*four digits/],
    [battery(300, "before 2010"), /"before 2010"; it must be/],
    [battery(300, "2008-2012"), /"2008-2012"; /],
    [battery(300, 2010, "", 90), /column 5: this test has no year/],
    [battery(300, 2010, 2020), /column 4: this test has no result/],
    [battery(300, "", 2020, 90), /first year too/],
    [{ ...battery(300, 2010), i_disc: 5 }, /column 6: i_disc is 5; .*write "5 %" or 0.05/],
    [{ ...battery(300, 2010), growth: 2 }, /growth is 2; .*write "2 %"/],
  ])("%j fails alone", (columns, message) => {
    const good = Object.keys(columns).map((heading) => battery(300, 2010, 2020, 85)[heading] ?? "");
    const cells = [
      ["Name", ...Object.keys(columns)],
      ["Bad", ...Object.values(columns)],
      ["Good", ...good],
    ];
    const [bad, other] = fleetFor(cells, SMALL, TODAY);
    expect(bad.error.message).toMatch(message);
    expect([bad.renewal, other.renewal, other.error]).toEqual([undefined, clean, undefined]);
  });

  test("under a heading with %, interest is in per cent", () => {
    expect(rowOf({ "i_disc (%)": 5 }).result.C_cells).toBe(rowOf({ i_disc: 0.05 }).result.C_cells);
  });

  test.each([
    [{ "Installed (Ah)": 300, Commissioned: 2010, "Next test year": 2028 }, /"Next test year"/],
    [{ Installed: 2010 }, /"Installed" holds years, and was taken as the installed capacity/],
    [{ "Installed (Ah)": 300, "Last test": "2020-05-01" }, /"Last test" holds years/],
    [{ Commissioned: 2010, Year: 2020 }, /"Year" holds years, and would be ignored/],
    [{ Commissioned: 2010, "Test year": 2020, "Tested capacity": 90 }, /was taken as per cent/],
    [{ Commissioned: 2010, "Test year": 2020, "Test result": 140 }, /was taken as per cent/],
    [{ "Test year": 2020, "Tested (%)": 70 }, /a test also needs a column "Commissioned"/],
    [{ Commissioned: 2010, "Load growth (%)": 3 }, /"Load growth \(%\)".*growth/],
  ])("%j is a doubt", (columns, doubt) => {
    const row = rowOf({ "Load (A)": 3.83, ...columns });
    expect(row.warnings[0]).toMatch(doubt);
    expect(row.renewal?.year ?? 2026).toBe(2026);
  });

  test("a test that failed in words is never passed over, even if every row says so", () => {
    expect(rowOf(battery(300, 2015, 2025, "failed")).error.message).toMatch(/the tested capacity is "failed"/);
    const unitless = rowOf({ "Installed (Ah)": 300, Commissioned: 2015, "Test result": "failed" });
    expect(unitless.warnings[0]).toMatch(/"Test result" holds only words/);
  });

  test("one cell that is no year does not hide a column of them", () => {
    const cells = [
      ["Name", "Load (A)", "Installed"],
      ["A", 12, 2008],
      ["B", 12, 2011],
      ["C", 12, "unknown"],
    ];
    expect(fleetFor(cells, SMALL)[0].warnings[0]).toMatch(/"Installed" holds years/);
  });

  test("two columns for the commissioning, or a present year that varies, are asked about first", () => {
    expect(() => rowOf({ Commissioned: 2015, "Date installed": 2008 })).toThrow(
      /could each be the Commissioned column/,
    );
    const cells = [
      ["name", "commissioned", "year"],
      ["A", 2008, 2008],
      ["B", 2011, 2011],
    ];
    expect(() => fleetFor(cells, SMALL)).toThrow(/"year" differs from row to row/);
    expect(rowOf({ commissioned: 2008, year: 2008 }).warnings.join()).toMatch(
      /year is 2008, so "today" lies in the past/,
    );
  });

  test.each([
    { "In service": "yes" },
    { Installation: "indoor" },
    { Result: "Pass" },
    { "Last test date": "2020-05-01" },
    battery(300, "n/a", "N/A", "?"),
  ])("a register's %j costs no row its sizing", (columns) => {
    const { error, renewal, result } = rowOf({ "Load (A)": 3.83, ...columns });
    expect([error, renewal, result.Q_c]).toEqual([undefined, undefined, 250]);
  });

  test("the map names columns in any language", () => {
    const map = [
      ["Käyttöönotto", "commissioned"],
      ["Koevuosi", "test year"],
      ["Tulos", "tested"],
    ];
    const columns = { "Installed (Ah)": 300, Käyttöönotto: 2010, Koevuosi: 2020, Tulos: 85 };
    expect(rowOf(columns, {}, SMALL, { map }).renewal).toEqual(clean);
  });
});

describe("a fleet without a column of loads", () => {
  test("has the study's duty, and says so", () => {
    const [base, cells] = [
      sourcesFor(SMALL),
      [
        ["Name", "Installed (Ah)"],
        ["A", 300],
      ],
    ];
    expect(fleetFor(cells, SMALL)[0].installed.Q_need_installed).toBeCloseTo(293.77, 2);
    const notes = wordFindings(fleetNotes(base, proposeFleet({ name: "fleet", cells }, base.map))).join();
    expect(notes).toMatch(/the continuous load of 3.83 A.*every substation has the study's duty/);
  });

  test.each([
    [{ "Installed (Ah)": 300, Kuorma: 20 }],
    [{ "Installed (Ah)": 300, "Standing DC": 20 }],
    [{ "Installed (Ah)": 300, "Power (W)": 4000 }],
    [{ "Installed (Ah)": 300, "Continuous load (A) year 2024": 20 }],
    [{ "Installed (Ah)": 300, "Year 2024 (A)": 20 }],
    [{ "Installed (Ah)": 300, "DC bus": "20 A" }],
    [{ "Installed (Ah)": 300, Feeder: 20 }],
    [{ "Installed (Ah)": 300, Ruhelast: "ca. 20" }],
    [{ "Continuous load in service (A)": 20, "Float current (A)": 0.3, "Capacity in service (Ah)": 300 }],
    [{ "Installed (Ah)": 300, "Energy (kWh)": 35, Kuorma: "20 A" }],
  ])("never passes over what could be that column: %j", (columns) => {
    let need;
    try {
      need = rowOf(columns).installed.Q_need_installed;
    } catch (error) {
      return expect(error.message).toMatch(/would be ignored/);
    }
    // (20 · 8.8927 + 137.67) · 1.19 · 1.15 · 1.25
    expect(need).toBeCloseTo(539.7, 0);
  });
});

test("the plan has the most urgent first, and each purchase in its year (by hand)", () => {
  const cells = [
    ["Name", "Installed (Ah)", "Commissioned", "I_R"],
    ["Later", 1000, 2009, ""],
    ["Overdue", 1000, 2000, ""],
    ["Undated", 300, "", ""],
    ["Small", 210, 2020, ""],
    ["Later and tighter", 400, 2009, ""],
    ["Huge", 300, 2025, 5000],
    ["Bad", 300, 98, ""],
  ];
  const plan = renewalPlan(fleetFor(cells, SMALL, { ...TODAY, ...ROOMY }));
  // The successor must have the 293.77 Ah of the design conditions: 106 cells of 300 Ah, at 148 each.
  const price = 15_688;
  expect(
    renewalTable(plan)
      .values.slice(1)
      .map(([name, year, , , cost, , state]) => [name, year, cost, state]),
  ).toEqual([
    ["Huge", 2025, "none fits", "TOO SMALL TODAY"],
    ["Small", 2022, price, "TOO SMALL TODAY"],
    ["Overdue", 2020, price, "overdue"],
    ["Later and tighter", 2029, price, ""],
    ["Later", 2029, price, ""],
  ]);
  expect(purchasesChart(plan).series[0].points).toEqual([
    [2026, 2 * price],
    [2027, 0],
    [2028, 0],
    [2029, 2 * price],
  ]);
  expect(renewalNotes(plan).join(" ")).toMatch(
    /counted in 2026. The costs lack 1 substation .* The plan lacks 2 substations/,
  );
  expect(
    renewalPlan(
      fleetFor(
        cells.filter((_, row) => row === 0 || row === 3),
        SMALL,
      ),
    ),
  ).toBeUndefined();
});

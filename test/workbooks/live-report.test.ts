import { needOf } from "../../src/optimizer/conventional";
import { covers } from "../../src/sizing/sections";
import { answerOf } from "../../src/output/answer";
import { sizeCharger } from "../../src/jobs/charger";
import { readSizingStudy } from "../../src/study/study";
import { describeInLibreOffice, recalculated } from "../support/libreoffice";
import { ANNEX_A, SMALL } from "../support/paper";
import { range } from "../support/range";
import {
  differencesOf,
  figuresOf,
  isNear,
  reportOf,
  savedValuesOf,
  seededStudy,
  typedInto,
  WITH_ANNEX,
} from "../support/reports";
import { sourcesFor } from "../support/study";
import { isInShare } from "../support/sweep";

// LibreOffice works the formulas out, and the program gives what they must come to.

const ALL_SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);
const SEEDS = ALL_SEEDS.filter(isInShare);
const stateOf = (rows) => figuresOf(rows, "State of this sheet")[0];

function expectFigures(rows, wanted) {
  const got = Object.entries(wanted).map(([label, value]) => [label, figuresOf(rows, label)[0], value]);
  expect(got.filter(([, figure, value]) => !isNear(figure, value))).toEqual([]);
}

/** The worksheet also has rows called "Period 2", further down. */
function withCurrent(plan, { labels, value }) {
  return typedInto(
    plan,
    labels.find((label) => plan.values.some(([text]) => text === label)),
    1,
    value,
  );
}

describeInLibreOffice("the reports of seeded studies", () => {
  const cases = {};
  beforeAll(async () => {
    const studies = SEEDS.map(seededStudy).map((study) => ({
      ...study,
      ...reportOf({ ...study, options: WITH_ANNEX }),
    }));
    const sheets = await recalculated(studies.flatMap(({ plan, edit }) => [[plan], [withCurrent(plan, edit)]]));
    studies.forEach(
      (study, index) => (cases[SEEDS[index]] = { ...study, rows: sheets[2 * index], edited: sheets[2 * index + 1] }),
    );
  }, 600_000);

  test("they cover each way to lay a report out", () => {
    const labels = ALL_SEEDS.map(
      (seed) => cases[seed]?.rows ?? savedValuesOf(reportOf({ ...seededStudy(seed), options: WITH_ANNEX }).plan),
    )
      .flatMap((rows) => rows.flatMap((row) => row.slice(0, 8)))
      .join("\n");
    const ways = [
      "two readings",
      "Never above the fit",
      "Kt = a + b·t, up",
      "Section (Ah)",
      "its inrush",
      "In a sequence",
      "Voltage at each load",
      "Short circuit",
      "maintenance mode 5",
      "Blocks to buy",
      "Required autonomy",
      "Life in this room",
      "Warmest room",
      "with i = 0.06",
      "Against R_min",
      "Against Q_air_limit",
      "Cost alone decides",
    ];
    expect(ways.filter((text) => !labels.includes(text))).toEqual([]);
  });

  test.each(SEEDS)("%d: every formula gives what the program found", (seed) => {
    const { plan, rows, outcome, reading } = cases[seed];
    expect(differencesOf(plan, rows).slice(0, 3)).toEqual([]);
    expect(stateOf(rows)).toMatch(/^Agrees/);
    if (!outcome) return;
    const { values } = answerOf(outcome, reading);
    expectFigures(rows, {
      "Needed capacity": values.Q_need,
      "Total cost": values.C_total,
      "Price of the cells": values.C_purchase,
      "Airflow at the highest system voltage": values.Q_air,
      "Natural inlet": values.A_vent,
      "Charger current": values.I_charger,
      ...(values.I_p && { "Fault current, peak": values.I_p, "Fault current, quasi": values.I_k }),
    });
  });

  test.each(SEEDS)("%d: after a changed current, it gives what the program needs for that battery", (seed) => {
    const { parameters, blocks, edit, battery, requiredMinutes, edited } = cases[seed];
    const { study } = readSizingStudy(sourcesFor(SMALL, parameters, { ...blocks, duty: edit.duty }));
    const { sizing } = needOf(study, battery.criterion, battery.minutes, battery.sizing.factors);
    expect(sizing.neededAh).not.toBe(battery.sizing.neededAh);
    expectFigures(edited, {
      "Needed capacity": sizing.neededAh,
      "Charger current": sizeCharger(study, { minutes: requiredMinutes }).amperes,
    });
    expect(figuresOf(edited, "Capacity (Ah)")[0]).toBe(
      covers(battery.bank.capacityAh, sizing.neededAh) ? "pass" : "FAIL",
    );
    expect(figuresOf(edited, "Lowest voltage (V)")[0]).toBe("run again");
    expect(stateOf(edited)).toMatch(/^EDITED: /);
  });
});

describeInLibreOffice("edits of the small example's report", () => {
  // The paper's battery has 250 Ah, and needs 226.20.
  const EDITS = [
    [
      "Aging factor",
      2,
      1.3,
      /^EDITED: Aging factor \(row \d+\)\. .*need a new run/,
      "pass",
      "run again",
      (226.2 * 1.3) / 1.25,
    ],
    ["Aging factor", 2, 1.5, /^EDITED: Aging factor/, "FAIL", "run again", (226.2 * 1.5) / 1.25],
    ["Least design margin", 2, 1.2, /^EDITED: Least design margin/, "FAIL", "run again", 226.2 * 1.2],
    ["Cost of a revision", 2, 300, /^EDITED: Cost of a revision .*best battery/, "pass", "pass", 226.2],
    ["Cell voltage at the end of discharge", 2, 1.85, /^NEW RUN NEEDED: Cell voltage/, "run again", "run again"],
    ["Longest autonomy", 2, 10, /^NEW RUN NEEDED: Longest autonomy/, "run again", "run again"],
    ["Rated capacity of a cell", 1, 300, /^NEW RUN NEEDED: Rated capacity/, "run again", "run again"],
    ["Aging factor", 2, "", /^BAD INPUT: Aging factor/, "run again", "run again"],
    ["Aging factor", 2, 0.8, /^BAD INPUT: Aging factor/, "run again", "run again"],
    ["Period 1", 1, "five", /^BAD INPUT: Period 1/, "run again", "run again"],
    ["Period 1", 1, -3, /^BAD INPUT: Period 1/, "run again", "run again"],
    ["Temperature factor", 1, 1, /^DIFFERS: Temperature factor.*overwritten/, "run again", "run again"],
    ["Period 1", 2, 200, /^NEW RUN NEEDED: Period 1/, "run again", "run again"],
    ["Autonomy when cold (min)", 1, "pass", /^DIFFERS: Autonomy when cold/, "pass", "pass"],
  ];
  let sheets;
  beforeAll(async () => {
    const { plan } = reportOf();
    sheets = await recalculated(EDITS.map(([label, column, entry]) => [typedInto(plan, label, column, entry)]));
  }, 300_000);

  test.each(EDITS.map((edit, index) => [edit[0], edit[2], index]))("%s set to %j", (_, __, index) => {
    const [[, , , state, capacity, voltage, neededAh], rows] = [EDITS[index], sheets[index]];
    expect(stateOf(rows)).toMatch(state);
    expect([figuresOf(rows, "Capacity (Ah)")[0], figuresOf(rows, "Lowest voltage (V)")[0]]).toEqual([
      capacity,
      voltage,
    ]);
    if (neededAh) expect(figuresOf(rows, "Needed capacity")[0]).toBeCloseTo(neededAh, 1);
  });
});

describeInLibreOffice("worked cases", () => {
  const FACTORS = 1.19 * 1.15 * 1.25;
  const FLAT = [
    [1, 9],
    [600, 9],
  ];
  const conventional = (duty, parameters = {}, curve = FLAT) =>
    reportOf({ isConventional: true, parameters: { I_R: 0, ...parameters }, blocks: { duty, curve } }).plan;
  const needsOf = async (plans) =>
    (await recalculated(plans.map((plan) => [plan]))).map((rows) => figuresOf(rows, "Needed capacity")[0]);

  test("IEEE 485 Annex A", async () => {
    // It has a temperature factor of 1.08, which is that of 18.3 °C.
    const parameters = { I_R: ANNEX_A.random, n_rep: 1, theta_min: 18.3, t_aut_max: 180 };
    const optimum = reportOf({
      parameters: { ...parameters, t_aut_min: 180, theta_max: 18.3, K_dm_min: 1.15 },
      blocks: { duty: ANNEX_A.duty, curve: ANNEX_A.curve, catalogue: [[1200, 500]] },
    });
    // A sizing takes the worst outage. By hand, in 179 min the fourth period ends at 119 min, and Kt is interpolated.
    const section = 320 * 2.91 - 220 * (2.46 + (0.45 * 28) / 29) + 180 * (2 + (0.46 * 29) / 30) - 80 * 2;
    expect(await needsOf([optimum.plan, conventional(ANNEX_A.duty, parameters, ANNEX_A.curve)])).toEqual([
      expect.closeTo(1010.4, 1),
      expect.closeTo((section + 100 * 0.77) * 1.08 * 1.15 * 1.25, 6),
    ]);
  });

  // With a Kt of 9 h at any time, the need is 9 × the highest current × the factors.
  test("an edit is followed into the value that did not govern, and into a period that two loads share", async () => {
    const both = conventional(range("Name|Power (W)|Current (A)|Inrush factor|Start; Pump|1880|8|2|0"));
    const shared = conventional(range("Name|Current (A)|Start|Duration; Early|10|0|60; Late|10|60|"));
    const joined = conventional(
      [
        ["Period", "Current (A)", "Duration (min)"],
        [1, 20, 220],
        [2, 5, 280],
        [3, 20, 1],
      ],
      { t_aut_max: 100 },
    );
    const needs = await needsOf([
      both,
      typedInto(both, "    or, if that is more", 1, 30),
      typedInto(both, "Lowest system voltage", 2, 94),
      typedInto(shared, "Late", 1, 25),
      typedInto(shared, "Early", 1, 25),
      typedInto(joined, "Entered period 3", 1, 70),
    ]);
    expect(needs).toEqual(
      [2 * 10, 2 * 30, 2 * 20, 25, 25, 70].map((amperes) => expect.closeTo(9 * amperes * FACTORS, 9)),
    );
  });

  test("a larger factor also raises the load's inrush", async () => {
    const plan = conventional(range("Name|Current (A)|Factor|Inrush (A)|Start; Motor|10|1|30|0"));
    expect(await needsOf([typedInto(plan, "Motor", 3, 1.25), typedInto(plan, "Motor", 3, 0.5)])).toEqual(
      [37.5, 30].map((amperes) => expect.closeTo(9 * amperes * FACTORS, 9)),
    );
  });

  test("an overwritten formula shows beside a harmless edit, and so does an edited limit or another number of rows", async () => {
    const plan = conventional(range("Name|Current (A)|Start|Lowest voltage (V); Relays|10|0|150"));
    // As a spreadsheet widens a range when a row is inserted within it.
    const rowsCell = plan.values[2][9];
    const withRow = {
      ...plan,
      values: plan.values.with(
        2,
        plan.values[2].with(9, { formula: rowsCell.formula.replace("ROWS(J4:J", "ROWS(A3:A") }),
      ),
    };
    const sheets = await recalculated([
      [typedInto(typedInto(plan, "Relays", 5, 1), "Price of one cell", 1, 120)],
      [typedInto(plan, "Voltage at Relays (V)", 3, "≥ 999.0")],
      [withRow],
    ]);
    expect(sheets.map((rows) => [stateOf(rows), figuresOf(rows, "Capacity (Ah)")[0]])).toEqual(
      [/^DIFFERS: Relays/, /^NEW RUN NEEDED: Voltage at Relays/, /^DIFFERS/].map((state) => [
        expect.stringMatching(state),
        "run again",
      ]),
    );
  });

  test("a load that the chosen outage does not reach is listed, and draws nothing", async () => {
    const duty = range("Name|Current (A)|Start|Duration; Relays|2|0|; Pump|90|300|");
    const { plan, battery } = reportOf({ parameters: { I_R: 0 }, blocks: { duty, catalogue: [[100, 91]] } });
    const [rows] = await recalculated([[plan]]);
    expect([battery.minutes, figuresOf(rows, "Period 1")[0], stateOf(rows)]).toEqual([
      300,
      2,
      expect.stringMatching(/^Agrees/),
    ]);
    expect(rows.join()).toMatch(/Starting after this outage ends,+Pump/);
  });

  test("a duty of 200 periods", async () => {
    const duty = Array.from({ length: 200 }, (_, index) => [2 + ((index * 7) % 23), 2.4]);
    const { plan, battery } = reportOf({ parameters: { t_aut_min: 480 }, blocks: { duty } });
    const [rows] = await recalculated([[plan]]);
    expectFigures(rows, { "Needed capacity": battery.sizing.neededAh });
    expect(stateOf(rows)).toBe(stateOf(savedValuesOf(plan)));
  });
});

describeInLibreOffice("edits of life, money and limits", () => {
  test("the cost and the verdicts follow (by hand)", async () => {
    const room = { theta_min: 35, theta_max: 35, H_ext: 0, H_adj: 0, n_c_fixed: 106 };
    const { plan } = reportOf({
      parameters: { ...room, SL: 30, K_half: 5, R_min: 0.98, Q_air_limit: 40 },
      blocks: { catalogue: [[300, 5276.8 / 106]] },
    });
    const dearer = typedInto(typedInto(plan, "Heat that halves the life", 2, 10), "Interest a year", 2, 0.1);
    const stricter = typedInto(typedInto(plan, "Service life", 2, 20), "Most airflow on boost charge", 2, 30);
    const sheets = await recalculated(
      [plan, dearer, stricter, typedInto(plan, "Interest a year", 2, 5)].map((each) => [each]),
    );
    const verdicts = (rows) => ["Reliability", "Airflow on boost charge (m"].map((label) => figuresOf(rows, label)[0]);
    expectFigures(sheets[0], { "Life in this room": 7.5, "Cost of cells": 5276.8 / 7.5 });
    expect(figuresOf(sheets[1], "Cost of cells")[0]).toBeCloseTo(693.76, 2);
    // 1 − 0.5 / 20 is 0.975, and the battery needs 0.05 · 106 · 20 · 0.3 = 31.8 m³/h.
    expect([verdicts(sheets[0]), verdicts(sheets[2])]).toEqual([
      ["pass", "pass"],
      ["FAIL", "FAIL"],
    ]);
    expect(sheets.map(stateOf).map((state) => state.slice(0, 6))).toEqual(["Agrees", "EDITED", "EDITED", "BAD IN"]);
  }, 300_000);
});

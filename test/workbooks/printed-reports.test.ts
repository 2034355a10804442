import { describeInLibreOffice, recalculated } from "../support/libreoffice";
import { KINDS } from "../support/report-kinds";
import { differencesOf, figuresOf, OPTIONS, pagesOf, reportOf, typedInto } from "../support/reports";

// Tables that run over pages, and reports that are out of date. LibreOffice works the formulas out.

const FACTORS = 1.19 * 1.15 * 1.25;
const FLAT = [
  [1, 9],
  [600, 9],
];
const sizing = (duty) => reportOf({ isConventional: true, parameters: { I_R: 0 }, blocks: { duty, curve: FLAT } }).plan;
const loads = sizing([
  ["Name", "Current (A)", "Start (min)"],
  ...Array.from({ length: 200 }, (_, index) => [`Load ${index + 1}`, 0.1, 0]),
]);
const periods = sizing(Array.from({ length: 160 }, (_, index) => [2 + (index % 2), 3]));

test.each([
  ["loads", loads, /^Load \d/, "Load", 3],
  ["periods", periods, /^Period \d/, "Period", 2],
])("a page that goes on with the %s starts with their header", (_, plan, label, heading, least) => {
  const pages = pagesOf(plan);
  expect(pages.filter(([[first]]) => label.test(first))).toEqual([]);
  expect(pages.filter(([[first], [second]]) => first === heading && label.test(second)).length).toBeGreaterThanOrEqual(
    least,
  );
  const { frame } = plan.charts.find(({ chart }) => chart.title === "Kt curve");
  expect(
    plan.values
      .slice(frame.row, frame.row + frame.rows)
      .flatMap((row) => row.slice(0, 8))
      .join(""),
  ).toBe("");
});

describeInLibreOffice("across repeated headers", () => {
  test("every formula holds, and follows an edit on a later page (by hand: 9 h × the highest current)", async () => {
    const plans = [loads, periods, typedInto(loads, "Load 200", 1, 5.1), typedInto(periods, "Period 150", 1, 40)];
    const sheets = await recalculated(plans.map((plan) => [plan]));
    expect([0, 1].map((index) => differencesOf(plans[index], sheets[index]).slice(0, 3))).toEqual([[], []]);
    expect(sheets.map((rows) => figuresOf(rows, "Needed capacity")[0])).toEqual(
      [20, 3, 25, 40].map((amperes) => expect.closeTo(9 * amperes * FACTORS, 6)),
    );
    const states = sheets.map((rows) => figuresOf(rows, "State of this sheet")[0].split(" (row")[0].slice(0, 18));
    expect(states).toEqual(["Agrees with what L", "Agrees with what L", "EDITED: Load 200", "EDITED: Period 150"]);
  });

  test("an edit of a parameter below the print area is noticed", async () => {
    const [rows] = await recalculated([[typedInto(loads, "Least design margin", 2, 2)]]);
    expect([figuresOf(rows, "State of this sheet")[0], figuresOf(rows, "Verdict")[0]]).toEqual([
      expect.stringMatching(/^EDITED: Least design margin/),
      "fails",
    ]);
  });
});

describeInLibreOffice("a report that can be out of date", () => {
  const [kinds, sheets] = [Object.keys(KINDS), {}];
  beforeAll(async () => {
    const plans = kinds.flatMap((kind) =>
      ["1=2", "1=1"].map((outOfDateIf) => [KINDS[kind]({ ...OPTIONS, outOfDateIf })]),
    );
    const all = await recalculated(plans);
    kinds.forEach((kind, index) => (sheets[kind] = all.slice(2 * index, 2 * index + 2)));
  }, 300_000);
  const noticesIn = (rows) =>
    rows.flatMap((row, index) => (row.some((cell) => /^OUT OF DATE.*again/.test(cell)) ? index : []));

  test.each(kinds)("%s: it says so in its eighth row, and only then", (kind) => {
    const [current, outdated] = sheets[kind];
    expect([noticesIn(current), noticesIn(outdated)[0]]).toEqual([[], 7]);
  });

  test("its verdict goes, and the specification says so too", () => {
    expect(
      ["sizing", "check", "test"].map((kind) => sheets[kind].map((rows) => figuresOf(rows, "Verdict")[0])),
    ).toEqual([
      ["passes", "run again"],
      ["passes", "run again"],
      ["keep", "run again"],
    ]);
    const rows = sheets.sizing[1];
    expect(noticesIn(rows)[1]).toBe(rows.findIndex(([title]) => title === "Purchase specification") + 4);
  });
});

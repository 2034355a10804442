import { BrokenAxis } from "../../src/output/broken-axis";
import { checkReport } from "../../src/output/report/check";
import { fleetReport } from "../../src/output/report/fleet";
import { pageBreaks } from "../../src/output/report/page-breaks";
import { footerCodes, STYLES } from "../../src/output/sheet-plan";
import { fleetSheets } from "../../src/output/templates/fleet";
import { PLAIN_CALCULATOR } from "../../src/output/templates/plain-calculator";
import { studySheets } from "../../src/output/templates/study";
import { textWidth } from "../../src/output/text-width";
import { originsOf } from "../../src/sizing/period-outage";
import { rowsOf } from "../support/cli";
import { ANNEX_A, SMALL } from "../support/paper";
import { range } from "../support/range";
import { KINDS } from "../support/report-kinds";
import { checkedRows, figuresOf, OPTIONS, reportOf, savedValuesOf, seededStudy, WITH_ANNEX } from "../support/reports";
import { fleetFor, OWN } from "../support/study";

const sameName = (name) => name;
const manyPeriods = (count) => Array.from({ length: count }, (_, index) => [2 + ((index * 7) % 23), 480 / count]);
const REPORTS = [
  reportOf(),
  reportOf({ options: WITH_ANNEX }),
  ...[3, 4, 6, 7, 11, 12].map((seed) => reportOf(seededStudy(seed))),
].map(({ plan }) => plan);
const CHECKED = checkReport(checkedRows(rowsOf("examples/batteries.csv")), OPTIONS, {
  mostSheets: 2,
  freeName: sameName,
});
const PLAIN_STUDY = studySheets("small", sameName, PLAIN_CALCULATOR);
const formulasOf = (plan) => plan.values.flat().flatMap((cell) => cell?.formula ?? []);
const looksAt = ({ looks }, row, column) =>
  looks.filter(
    (look) =>
      row >= look.row && row < look.row + look.rows && column >= look.column && column < look.column + look.columns,
  );

test("the formulas use only functions that Excel 2010 has, within its limits", () => {
  // Each is in Microsoft's list of functions without a version marker.
  const known =
    "ABS AND CHOOSE COUNT COUNTA COUNTIF FIXED IF IFERROR INDEX ISERROR ISNUMBER LEFT LOOKUP MATCH MAX MIN N NOT OR ROUND ROUNDDOWN ROUNDUP ROW ROWS SMALL SUM SUMPRODUCT TRIM".split(
      " ",
    );
  const formulas = [...REPORTS, ...CHECKED, ...PLAIN_STUDY].flatMap(formulasOf);
  const called = formulas.flatMap((formula) => formula.replace(/"[^"]*"/g, "").match(/[\w.]+(?=\()/g) ?? []);
  expect([...new Set(called)].sort()).toEqual(known);
  expect(formulas.flatMap((formula) => formula.match(/"[^"]*"/g) ?? []).filter((text) => text.length > 257)).toEqual(
    [],
  );
});

test("a user's text is in no formula", () => {
  const text = (name) => `=${name}"&{K_a}`;
  const titleBlock = Object.fromEntries(
    ["project", "substation", "documentNumber", "revision", "madeBy", "checkedBy"].map((key) => [key, text("USER")]),
  );
  const { plan } = reportOf({
    options: { ...OPTIONS, titleBlock },
    parameters: { currency: "=USER{K_a}" },
    blocks: {
      duty: [
        ["Name", "Current (A)", "Start", "Lowest voltage (V)"],
        [text("USER"), 4, 0, 150],
        [text("USERS"), 9, "random", ""],
      ],
      catalogue: SMALL.catalogue.map(([ah, price]) => [ah, price, `${text("USER")}${ah}`]),
    },
  });
  expect(formulasOf(plan).filter((formula) => /USER|[{}]/.test(formula))).toEqual([]);
  expect(figuresOf(savedValuesOf(plan), "Project")).toEqual([text("USER")]);
  expect(plan.values.map(([label]) => label)).toContain(text("USERS"));
});

test("no text is wider than the room that it has, in a report or a template", () => {
  const fleet = fleetReport(
    fleetFor(range("Name|Load|Installed (Ah); A|3.83|100"), SMALL, { currency: "EUR" }),
    [],
    OPTIONS,
  );
  const plans = [
    ...REPORTS,
    ...CHECKED,
    fleet,
    ...checkReport(checkedRows(rowsOf("examples/bids.csv")), OPTIONS, { mostSheets: 3, freeName: sameName }),
    KINDS.plan(WITH_ANNEX),
    KINDS.fleet(WITH_ANNEX),
    ...PLAIN_STUDY,
    ...studySheets("small", sameName),
    ...fleetSheets(sameName),
  ];
  const cutOff = plans.flatMap((plan) =>
    savedValuesOf(plan)
      .slice(0, plan.print?.rows)
      .flatMap((line, row) =>
        line.slice(0, plan.columnWidths.length).filter((text, column) => {
          if (typeof text !== "string" || text === "") return false;
          const style = Object.assign({}, ...looksAt(plan, row, column).map((look) => look.style));
          // A text on the left runs on over empty cells.
          const next =
            style.align === "right" || style.align === "center"
              ? column + 1
              : line.findIndex((value, at) => at > column && value !== "");
          const room = plan.columnWidths.slice(column, next < 0 ? undefined : next).reduce((a, b) => a + b);
          return !style.wrap && (next >= 0 || plan.print) && textWidth(text, style) > room + 0.7;
        }),
      ),
  );
  expect([...new Set(cutOff)]).toEqual([]);
});

test("page one holds what gets signed; every page is well filled, and none ends with a heading or within a chart", () => {
  for (const plan of REPORTS) {
    const { rows, breaksBefore } = plan.print;
    const firstPage = savedValuesOf(plan)
      .slice(0, breaksBefore[0])
      .map(([label]) => label)
      .join();
    expect(firstPage).toMatch(/Document number.*State of this sheet.*The battery to buy.*Checks.*Margin.*Duty cycle/);
    expect(plan.charts[0].frame.row).toBeLessThan(breaksBefore[0]);
    expect(plan.values[breaksBefore.at(-1)][0]).toBe("Purchase specification");

    const edges = [0, ...breaksBefore, rows];
    const heights = edges
      .slice(1)
      .map((end, page) =>
        Array.from({ length: end - edges[page] }, (_, index) => plan.rowHeights.get(edges[page] + index) ?? 15).reduce(
          (a, b) => a + b,
        ),
      );
    // At this width Letter holds 939 points, and A4 1043.
    expect(heights.filter((points) => points < 650 || points > 939)).toEqual([]);
    const isHeading = (row) =>
      looksAt(plan, row, 0).some(({ style }) =>
        [STYLES.title, STYLES.section, STYLES.header, STYLES.heading].includes(style),
      );
    expect(breaksBefore.filter((row) => isHeading(row - 1))).toEqual([]);
    expect(
      breaksBefore.filter((row) => plan.charts.some(({ frame }) => row > frame.row && row < frame.row + frame.rows)),
    ).toEqual([]);
  }
});

test.each([
  ["a duty in amperes", {}, [[4, 480]], true],
  ["a load list in watts", {}, range("Name|Power (W)|Start; Relays|900|0"), true],
  ["periods in watts", {}, range("Period|Power (W)|Duration (min); 1|900|480"), false],
  ["an end voltage that follows the system", { end_voltage: "system" }, [[4, 480]], false],
])("with %s, whether Udc_min is an input", (_, parameters, duty, isInput) => {
  const { plan } = reportOf({ isConventional: true, parameters, blocks: { duty } });
  const row = plan.values.findIndex(([, symbol]) => symbol === "Udc_min");
  expect(looksAt(plan, row, 2).some(({ style }) => style === STYLES.input)).toBe(isInput);
});

test("a duty that is cut off knows which periods it was made of", () => {
  const dutyOf = (...periods) => ({
    periods: periods.map(([amperes, minutes]) => ({ amperes, minutes })),
    randomLoads: [],
  });
  const entered = dutyOf([20, 200], [5, 279], [20, 1]);
  expect(originsOf(entered, dutyOf([20, 100]))).toEqual([[0, 2]]);
  expect(originsOf(dutyOf([30, 200], [5, 279], [20, 1]), dutyOf([30, 99], [20, 1]))).toEqual([[0], [2]]);
});

test("each page's foot names the document, and an ampersand in it is no code", () => {
  const titleBlock = { ...OPTIONS.titleBlock, documentNumber: "P&D-1", revision: "B" };
  expect(footerCodes(reportOf({ options: { ...OPTIONS, titleBlock } }).plan).left).toBe("P&&D-1, revision B");
});

test("a single warning stays on page one", () => {
  const { parameters, ...blocks } = OWN;
  const unset = { I_R: 0, C_min: undefined, C_max: undefined, c_e: undefined };
  const { plan } = reportOf({ parameters: { ...parameters, ...unset }, blocks });
  const [heading, warning] = plan.values.slice(plan.print.breaksBefore[0] - 2).map(([text]) => text);
  expect([heading, warning]).toEqual(["4  Warnings", expect.stringMatching(/samples/)]);
});

test("pages come out even, and a forced break holds", () => {
  const gaps = (forced) =>
    [0, 1, 2, 3, 4, 5, 6].map((row) => ({ row, points: 10 * row, cost: 0, isForced: row === forced }));
  expect(pageBreaks(gaps(), 50)).toEqual([3]);
  expect(pageBreaks(gaps(1), 50)).toEqual([1]);
});

test("a report grows in proportion to its duty", () => {
  const rowsFor = (count) => reportOf({ isConventional: true, blocks: { duty: manyPeriods(count) } }).plan.print.rows;
  // A row for each period in the duty, and at most one in the governing section.
  expect(rowsFor(200) - rowsFor(1)).toBeLessThanOrEqual(2 * 200);
});

test("a formula that no spreadsheet would take is refused, with its row", () => {
  const loads = Array.from({ length: 240 }, (_, index) => [`Load ${index}`, 1, 2 * index, 2]);
  const duty = [["Name", "Current (A)", "Start (min)", "Duration (min)"], ...loads];
  expect(() => reportOf({ isConventional: true, blocks: { duty } })).toThrow(
    /"Period 1" would pass the 8192 characters/,
  );
});

describe("the duty diagram", () => {
  test("gives a minute over a quarter of the room of eight hours", () => {
    const axis = new BrokenAxis([1, 481]);
    expect([axis.place(1), axis.place(481) - axis.place(1)]).toEqual([1, expect.closeTo(1 + Math.log10(480), 9)]);
  });

  test("labels each block and each edge of IEEE 485 Annex A", () => {
    const parameters = { I_R: ANNEX_A.random, n_rep: 1, t_aut_max: 180, theta_min: 18.3 };
    const { series } = reportOf({
      isConventional: true,
      parameters,
      blocks: { duty: ANNEX_A.duty, curve: ANNEX_A.curve },
    }).plan.charts[0].chart;
    // The random load ends with the fourth period, whose section governs: 100 × 2.91 + 180 × 2.46 − 80 × 2 = 573.8.
    expect(series.find(({ name }) => name === "Current").points.map(([, amperes]) => amperes)).toEqual([
      320, 100, 280, 200, 300, 40, 120,
    ]);
    expect(series.map(({ name }) => name).filter((name) => /^\d/.test(name))).toEqual([
      "0",
      "1",
      "30",
      "60",
      "119",
      "120",
      "179",
      "180",
    ]);
  });
});

test("with K_half, the plot of cost shows the HVAC and the wear apart (by hand)", () => {
  const { plan } = reportOf({ parameters: { K_half: 10, theta_max: 35 }, options: WITH_ANNEX });
  const { series } = plan.charts.find(({ chart }) => chart.title === "Cost against room temperature").chart;
  const [both, hvac, wear] = ["Both", "HVAC cost", "Wear of the cells"].map(
    (name) => series.find((each) => each.name === name).points,
  );
  // 106 cells at 130 each, over 20 years and over 10.
  expect([wear[0], wear.at(-1)]).toEqual([
    [10, 689],
    [35, 1378],
  ]);
  expect(both.at(-1)[1]).toBeCloseTo(hvac.at(-1)[1] + 1378, 9);
});

test("a long renewal plan starts each of its pages with its header", () => {
  const cells = [
    ["Name", "Installed (Ah)", "Commissioned"],
    ...Array.from({ length: 150 }, (_, row) => [`S${row}`, 300, 2000 + (row % 25)]),
  ];
  const { values, print } = fleetReport(fleetFor(cells, SMALL), [], OPTIONS);
  const [first, last] = ["Renewal plan, the most urgent first", "Purchase cost by year"].map((text) =>
    values.findIndex(([label]) => label === text),
  );
  const starts = print.breaksBefore.filter((row) => row > first && row < last - 2).map((row) => values[row][1]);
  expect(new Set(starts)).toEqual(new Set(["Replace by"]));
});

import { checkReport } from "../../src/output/report/check";
import { testReport } from "../../src/output/report/capacity-test";
import { programmeReport } from "../../src/output/report/programme";
import { HEADER, logOf, resultOfTest, rowsOfTest } from "../support/capacity-test";
import { rowsOf } from "../support/cli";
import { describeInLibreOffice, recalculated } from "../support/libreoffice";
import { programmeFor } from "../support/plan";
import { range } from "../support/range";
import { checkedRows, differencesOf, figuresOf, OPTIONS, reportOf, savedValuesOf, typedInto } from "../support/reports";

const ofTest = (...given) => testReport(resultOfTest(...given), OPTIONS);
const WEAK = [
  [...HEADER, "Cell 1", "Cell 2", "Cell 3", "Cell 4"],
  ...rowsOfTest().map((row) => [...row, 12 - row[0] / 300, ...Array(3).fill(row[2] / 4)]),
];
const NICD = range("Model|C5 (Ah)|End voltage|1 h|5 h; N100|100|1.0|80|20");
const bids = checkReport(checkedRows(rowsOf("examples/bids.csv")), OPTIONS, {
  mostSheets: 0,
  freeName: (name) => name,
})[1];
const usual = ofTest(logOf({ step: 25, until: 450 }));
const PLANS = {
  usual,
  weak: ofTest(WEAK, { lastTest: 104, method: "IEEE time" }),
  stopped: ofTest(logOf({ until: 200 }), { method: "IEEE rate", ratedCelsius: 20 }),
  fast: ofTest(logOf({ amperes: 241, reached: 0.9, step: 0.1, until: 1 })),
  long: ofTest(logOf({ amperes: 29.8, reached: 640 }), { endVoltage: 1.8 }),
  us: ofTest(logOf(), { celsius: "95 °F" }, { parameters: { units: "US" } }),
  nicd: ofTest([HEADER, [0, 20, 26], [280, 20, 19.9]], { model: "N100", cells: 20, endVoltage: 1 }, { curve: NICD }),
  bids,
  plan: programmeReport(programmeFor({ budget: 17_000, escalation: 0.1, C_install: 500 }), OPTIONS),
};
const EDITED = {
  warm: typedInto(usual, "Electrolyte at the start", 1, 35),
  cheaper: typedInto(bids, "Low price", 5, 90),
};

describeInLibreOffice("recalculated by LibreOffice", () => {
  let rows;
  beforeAll(async () => {
    const all = Object.entries({ ...PLANS, ...EDITED });
    const sheets = await recalculated(all.map(([, plan]) => [plan]));
    rows = Object.fromEntries(all.map(([name], index) => [name, sheets[index]]));
  }, 120_000);

  test.each(Object.keys(PLANS))("%s: every formula gives what the program found", (name) =>
    expect(differencesOf(PLANS[name], rows[name]).slice(0, 3)).toEqual([]),
  );

  test("at 35 °C the capacity is 0.875 / 1.06, and the verdict follows", () => {
    expect(figuresOf(rows.warm, "By IEC")[0]).toBeCloseTo(82.547, 3);
    expect(figuresOf(rows.warm, "By IEEE time")[0]).toBeCloseTo(87.5 / 1.09, 3);
    expect([figuresOf(rows.warm, "Verdict")[0], figuresOf(rows.warm, "State")[0]]).toEqual([
      "test yearly",
      expect.stringMatching(/^EDITED/),
    ]);
  });

  test("a price under 99.81 takes the first rank", () =>
    expect(["Long life", "Low price"].map((name) => figuresOf(rows.cheaper, name)[2])).toEqual([2, 1]));
});

test("the comparison keeps a bid that fails, with its shortfall", () =>
  expect(
    savedValuesOf(bids)
      .find(([name]) => name === "Small cell")
      .join(),
  ).toMatch(/fails.*30.6 Ah short/));

test("a purchase specification shows no price", () => {
  const { values, print } = reportOf({ parameters: { currency: "EUR" } }).plan;
  const start = values.findIndex(([text]) => text === "Purchase specification");
  const printed = savedValuesOf({ values: values.slice(start, print.rows) }).map((row) => row.slice(0, 8));
  expect([start > 0, printed.join()]).toEqual([true, expect.not.stringMatching(/price|cost|EUR/i)]);
});

test("a warning names the batteries that it concerns", () => {
  expect(savedValuesOf(bids).join()).toMatch(/Warning \(Small cell\): Lowest voltage/);
  expect(savedValuesOf(programmeReport(programmeFor({ SL: 8 }), OPTIONS)).join()).toMatch(
    /Warning \(A, B, C\): Its successor's life/,
  );
});

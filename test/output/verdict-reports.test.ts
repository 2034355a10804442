import { sizeBattery } from "../../src/jobs/size";
import { checkReport } from "../../src/output/report/check";
import { fleetReport } from "../../src/output/report/fleet";
import { batteryReport } from "../../src/output/report/report";
import { sheetNamer } from "../../src/output/report/sheet-name";
import { freeSheetNames } from "../../src/output/sheet-names";
import { STYLES } from "../../src/output/sheet-plan";
import { sourcesOf, surveyStudy } from "../../src/study/sources";
import { readSizingStudy } from "../../src/study/study";
import { rowsOf } from "../support/cli";
import { SMALL } from "../support/paper";
import { range } from "../support/range";
import { checkedReport, checkedRows, figuresOf, OPTIONS, reportOf, savedValuesOf } from "../support/reports";
import { fleetFor, OWN } from "../support/study";

// What each kind of report says. The verdicts of `examples/batteries.csv` are those of an independent script.

const BATTERIES = rowsOf("examples/batteries.csv");
const LIMITS = { mostSheets: 100, freeName: (name) => name };
const printed = (plan, rows = plan.print.rows) =>
  savedValuesOf(plan)
    .slice(0, rows)
    .map((row) => row.slice(0, plan.columnWidths.length));
const pageOne = (plan) => printed(plan, plan.print.breaksBefore[0]);
const textOf = (rows) => rows.map((row) => row.join(" ")).join("\n");
const sizing = (parameters, blocks) => reportOf({ study: OWN, isConventional: true, parameters, blocks }).plan;
const MONEY = /price|cost|interest|C_ins/i;

describe("a battery's report", () => {
  const [, ...given] = checkReport(checkedRows(BATTERIES), OPTIONS, LIMITS);

  test("opens with its state, its verdict and the reason, and has its warnings on page one", () => {
    expect(given.map((plan) => printed(plan)[8].slice(0, 2))).toEqual(
      ["fails", "fails", "replace", "short of margin", "passes"].map((verdict) => ["Verdict", verdict]),
    );
    for (const plan of [...given, sizing(), reportOf().plan]) {
      const labels = pageOne(plan).map(([label]) => label);
      expect(labels.slice(7, 10)).toEqual(["State of this sheet", "Verdict", "Reason"]);
      expect(labels.join()).toMatch(/2 {2}Checks.*,Margin.*4 {2}Warnings/);
    }
  });

  test("never buys or chooses a given battery, and has no money without a price", () => {
    for (const plan of given) {
      expect(textOf(printed(plan))).not.toMatch(/to buy|chosen|specification|catalogue|strings_max/i);
      expect(textOf(printed(plan))).not.toMatch(MONEY);
    }
    const tables = { parameters: Object.entries(OWN.parameters), duty: OWN.duty, curve: OWN.curve };
    const blocks = Object.fromEntries(Object.entries(tables).map(([name, cells]) => [name, { name, cells }]));
    const sized = sizeBattery(readSizingStudy(sourcesOf(surveyStudy(blocks), "size")));
    const unpriced = textOf(printed(batteryReport(sized, OPTIONS)));
    expect(unpriced).toMatch(/The battery to buy[^]*Purchase specification/);
    expect(unpriced).not.toMatch(MONEY);
  });

  test("keeps a battery's name out of every formula", () => {
    const plans = checkReport(
      checkedRows(range('Name|Model|Cells; =USER"{K_a}|Demo 200|106; B|Demo 300|106')),
      OPTIONS,
      LIMITS,
    );
    expect(plans.flatMap(({ values }) => values.flat()).filter((cell) => /USER|[{}]/.test(cell?.formula))).toEqual([]);
    expect(textOf(printed(plans[1]))).toContain('=USER"{K_a}: 200 Ah');
  });

  test("prices a bid (by hand)", () => {
    const rows = printed(checkedReport(range("Name|Model|Cells|Price; Bid|Demo 300|106|148")));
    expect(["Price of the cells", "Cost of cells"].map((label) => figuresOf(rows, label)[0])).toEqual([15688, 784.4]);
  });

  test("has no green on page one unless the battery passes", () => {
    const hasGreen = ({ looks, print }) =>
      looks.some(({ row, style }) => row < print.breaksBefore[0] && style?.fill === STYLES.result.fill);
    // The paper's small example counts on its HVAC, and so fails in the cold.
    expect([...given, reportOf().plan].map(hasGreen)).toEqual([false, false, false, false, true, false]);
  });

  test("sets today's checks apart, and gives the year of renewal", () => {
    const rows = pageOne(given.find(({ name }) => name === "North"));
    expect(textOf(rows)).toMatch(
      /\nToday Verdict.*\nCapacity today[^]*\nUnder the design conditions Verdict.*\nCapacity \(/,
    );
    // By hand: 19 points in 14 years reach 20 points within the 15th.
    expect(figuresOf(rows, "Replace by")[0]).toBe(2024);
    expect(figuresOf(rows, "Spare continuous current")[0]).toBeCloseTo(3.84, 2);
  });

  test("says why the next smaller does not do, and buys nothing if nothing fits", () => {
    expect(figuresOf(printed(sizing()), "Reason")[0]).toMatch(/next smaller, 200 Ah.*230.6 Ah/);
    const text = textOf(printed(sizing({ I_R: 900 })));
    expect(text).toMatch(/Verdict fails.*\nReason Nothing fits/);
    expect(text).not.toMatch(/to buy|chosen|specification/i);
  });

  test("specifies the required outage, even if a shorter one is worse (by hand)", () => {
    const duty = range("Name|Current (A)|Start|Duration; Relays|2|0|; Pump|10|0|60; Coil|5|end|1");
    const rows = printed(sizing({}, { duty, curve: range("1|9; 600|9") }));
    const first = rows.findIndex(([label]) => label === "In order of time") + 1;
    expect(rows.slice(first, first + 3).map((row) => row.slice(1, 3))).toEqual(range("12|60; 2|419; 7|1"));
  });

  test("shows the voltage of the worst cell that an unknown model may be", () => {
    // Per Ah, Steep is the weaker in a minute, and Tired over hours. So each decides one check.
    const curve = range(
      "Model|C10 (Ah)|End voltage|1 min|1 h|8 h; Tired|200|1.7|400|70|15; Tired|200|1.8|300|65|14; Tired|200|1.9|200|60|13;" +
        "Steep|200|1.7|130|110|28; Steep|200|1.8|110|100|27; Steep|200|1.9|90|85|26",
    );
    const duty = range("Name|Current (A)|Start|Duration; Trip|55|0|1; Relays|6|0|");
    const rows = printed(checkedReport(range("Name|Capacity (Ah)|Cells; B|200|106"), { blocks: { curve, duty } }));
    expect(textOf(rows)).toMatch(/Kt comes from .*Steep[^]*Of the 2 curves/);
    const table = rows.slice(rows.findIndex(([label]) => /Voltage during/.test(label)));
    const volts = table.filter(([label]) => /^Period \d/.test(label)).map((row) => row[6]);
    expect(Math.min(...volts)).toBe(figuresOf(rows, "Lowest voltage (V)")[1]);
  });
});

describe("a table of batteries", () => {
  const BAD = ["Slip", "Demo 900", 106, "", "", ""];
  const OLD = ["Old", "", "", 1990, "", ""];

  test("gives one battery one sheet, and a row without a worksheet a summary", () => {
    const titles = (rows) =>
      checkReport(checkedRows([BATTERIES[0], ...rows]), OPTIONS, LIMITS).map(({ name, values }) => [
        name,
        values[0][0],
      ]);
    expect(titles([BATTERIES[1]])).toEqual([["Report", "Battery check calculation"]]);
    for (const row of [BAD, OLD]) expect(titles([row])).toEqual([["Report", "Check of batteries"]]);
  });

  test("lists every row, the worst first, and says which have no sheet", () => {
    const plans = checkReport(checkedRows([...BATTERIES, BAD, OLD]), OPTIONS, { ...LIMITS, mostSheets: 2 });
    expect(plans.map(({ name }) => name)).toEqual(["Report", "Cheaper bid", "Quarry"]);
    const rows = printed(plans[0]);
    const first = rows.findIndex(([label]) => label === "Battery") + 1;
    const listed = rows.slice(first).filter(([label]) => label !== "Battery");
    expect(listed.slice(0, 7).map((row) => row.slice(0, 2))).toEqual(
      range(
        "Slip|ERROR; Cheaper bid|fails; Quarry|fails; North|replace; Old|replace; Harbour|short of margin; New bid|passes",
      ),
    );
    expect(textOf(rows)).toMatch(
      /7 batteries: 2 fail, 2 to replace, 1 short of margin, 1 passes, 1 not judged[^]*Demo 900[^]*worst 2 of 5[^]*Warning \(Old\)/,
    );
  });

  test("still has its summary if a duty is too large for a sheet", () => {
    const loads = Array.from({ length: 160 }, (_, index) => [`Load ${index}`, 1, 3 * index, 3]);
    const duty = [["Name", "Current (A)", "Start (min)", "Duration (min)"], ...loads];
    const plans = checkReport(checkedRows(BATTERIES.slice(0, 2), { blocks: { duty } }), OPTIONS, LIMITS);
    expect(plans.map((plan) => textOf(printed(plan)))).toEqual([expect.stringMatching(/New bid has no sheet: .*8192/)]);
  });

  test("names its sheets as Excel allows (Microsoft's rules)", () => {
    const long = "x".repeat(31);
    const nameFor = sheetNamer(["Report"], freeSheetNames(["Duty", long]));
    const names = [
      ["A/B [1]: *?\\", "A B 1"],
      ["'O'Neil'", "O'Neil"],
      ["history", "history (2)"],
      ["REPORT", "REPORT (2)"],
      ["duty", "duty (2)"],
      ["DUTY", "DUTY (3)"],
      ["?", "Battery"],
      ["", "Battery (2)"],
      [`${long}y`, `${"x".repeat(27)} (2)`],
      [`${"y".repeat(30)}🔋`, "y".repeat(30)],
      [`${"z".repeat(30)}'s`, "z".repeat(30)],
    ];
    expect(names.map(([text]) => [text, nameFor(text)])).toEqual(names);
  });
});

describe("a fleet's report", () => {
  const fleet = (cells) => fleetFor(range(cells), OWN, { year: 2026 });

  test("opens with the installed batteries' verdicts, also without a renewal plan", () => {
    const plan = fleetReport(
      fleet("Name|Model|Cells; Good|Demo 300|106; None||; Small|Demo 200|106; Slip|Demo 900|106"),
      [],
      OPTIONS,
    );
    const text = textOf(pageOne(plan));
    expect(text).toMatch(
      /3 batteries: 1 fails, 1 passes, 1 not judged[^]*Slip ERROR.*\nSmall fails.*230.6 Ah needed.*\nGood passes/,
    );
    expect(textOf(printed(plan))).toMatch(/Installed batteries[^]*Totals/);
    // The row with the error still has its optimum, and no installed figure stands beside it.
    const rows = printed(plan);
    const optima = rows.slice(rows.findIndex(([label]) => label === "The optimum for"));
    expect(optima[0].join()).toMatch(/^(?!.*installed).*Checks of the optimum/i);
    expect(figuresOf(optima, "Slip")[0]).toBe(300);
  });

  test("shows each verdict and successor in the renewal plan", () => {
    const rows = printed(fleetReport(fleet("Name|Model|Cells|Commissioned; Old|Demo 300|106|2000"), [], OPTIONS));
    const first = rows.findIndex(([, heading]) => heading === "Replace by") + 1;
    // By hand: 188 V / 1.80 V is 105 cells.
    expect(rows[first].slice(-3)).toEqual(["replace", "", "300 Ah (Demo 300), 105 cells"]);
  });

  test("has 10,000 verdicts on pages that each start with a header, and are not overfull", () => {
    const [row] = fleetFor(range("Name|Installed (Ah)|Commissioned; A|200|2015"), SMALL);
    const rows = Array.from({ length: 10_000 }, (_, index) => ({ ...row, name: `S${index}` }));
    const { values, print, rowHeights, columnWidths } = fleetReport(rows, [], OPTIONS);
    const last = values.findIndex(([label]) => label === "S9999");
    const starts = print.breaksBefore.filter((start) => start < last);
    expect(new Set(starts.map((start) => values[start][1]))).toEqual(new Set(["Verdict"]));
    const heights = starts.map((end, page) =>
      values
        .slice(starts[page - 1] ?? 0, end)
        .reduce((points, _, at) => points + (rowHeights.get(end - 1 - at) ?? 15), 0),
    );
    expect(Math.max(...heights)).toBeLessThanOrEqual(0.64 * 5.6 * columnWidths.reduce((a, b) => a + b));
  });
});

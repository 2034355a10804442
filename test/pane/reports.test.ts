import { PLAIN_CALCULATOR } from "../../src/output/templates/plain-calculator";
import { studySheets } from "../../src/output/templates/study";
import { absoluteReference } from "../../src/output/sheet-plan";
import { DEFINED_NAMES } from "../../src/input/tables";
import { usePane } from "../support/pane";
import { eventually } from "../support/preview";
import { figuresOf, seededStudy } from "../support/reports";
import { SMALL, studyArguments } from "../support/paper";

const open = usePane();

test("the pane takes the workbook of lab-sizer new as it is", async () => {
  const plans = studySheets("small", (name) => name, PLAIN_CALCULATOR);
  const cellOf = (cell) =>
    typeof cell === "object" ? { f: cell.formula, v: cell.value } : cell === "" ? {} : { v: cell };
  const sheets = plans.map(({ name, values }) => [
    name,
    { id: name, name, rowCount: values.length + 100, cellData: { ...values.map((row) => ({ ...row.map(cellOf) })) } },
  ]);
  const names = plans.flatMap(({ name, bindings }) =>
    Object.entries(bindings).map(([binding, area]) => [DEFINED_NAMES[binding], absoluteReference(name, area)]),
  );
  const pane = await open({
    sheets: { sheetOrder: plans.map(({ name }) => name), sheets: Object.fromEntries(sheets), styles: {} },
    names: Object.fromEntries(names),
    settings: {},
  });
  await pane.actions.start();
  await pane.press("optimise");
  // The paper's section 5.3.
  expect([pane.result("Small result"), pane.asked]).toEqual([expect.objectContaining({ Q_c: 250, n_c: 106 }), []]);
});

test.each([3, 7, 11])("the report of seeded study %d agrees with the program in the stand-in too", async (seed) => {
  const pane = await open();
  await pane.actions.start();
  const { parameters, blocks } = seededStudy(seed);
  const [rows, duty, catalogue, , curve] = studyArguments(SMALL, { ...parameters, H_ext: 0 }, blocks);
  let top = 1;
  for (const [name, cells] of Object.entries({ parameters: rows, duty, catalogue, ...(curve && { curve }) })) {
    pane.put("Sheet1", `A${top}`, cells);
    await pane.bind(name, "Sheet1", `A${top}:${String.fromCharCode(64 + cells[0].length)}${top + cells.length - 1}`);
    top += cells.length + 3;
  }
  expect(await pane.press("makeReport", "optimised")).toBe('The report is on the sheet "Optimisation report".');
  await eventually(() =>
    expect(figuresOf(pane.values("Optimisation report", "A1:H20"), "State")).toEqual([
      expect.stringMatching(/^Agrees/),
    ]),
  );
  expect(
    pane.book
      .extrasOf("Optimisation report")
      .conditionalFormats.map(({ Custom }) => Custom.Rule.Formula)
      .join(),
  ).toMatch(/"FAIL"/);
});

test("the fleet's report is in landscape", async () => {
  const pane = await open();
  await pane.actions.start();
  await pane.press("insertStudy", "small");
  await pane.press("insertFleet");
  expect(await pane.press("makeReport", "fleet")).toBe('The report is on the sheet "Fleet report".');
  const rows = pane.values("Fleet report", "A1:H40");
  const header = rows.findIndex((row) => row.includes("Cell (Ah)"));
  // The paper's two substations.
  const optima = rows.slice(header);
  expect([figuresOf(optima, "Small sample")[0], figuresOf(optima, "Large sample")[0]]).toEqual([250, 600]);
  expect(pane.book.extrasOf("Fleet report").page).toMatchObject({ orientation: "Landscape" });
});

test("a report that fails after someone typed in it stays, and the message says so", async () => {
  const pane = await (await open()).bindOwnStudy();
  let failed = 0;
  pane.bridge.faultOf = () => {
    if (!pane.sheetNames.includes("Sizing report") || pane.book.extrasOf("Sizing report").page.printArea === undefined)
      return undefined;
    pane.put("Sizing report", "I1", [["mine"]]);
    // The first two only read the page setup, and are no reason to give the report up.
    if (++failed === 3) pane.bridge.faultOf = () => undefined;
    return { code: "GeneralException", done: 0 };
  };
  expect(await pane.press("makeReport", "conventional")).toMatch(/Do not rely on "Sizing report": .*typed in/);
  expect(pane.values("Sizing report", "I1")).toEqual([["mine"]]);
});

test("the fleet's report has the renewal plan, and a column for each year", async () => {
  const pane = await (await open()).bindOwnStudy();
  const year = new Date().getFullYear();
  pane.put("Sheet1", "A1", [
    ["Name", "Installed (Ah)", "Commissioned"],
    ["Later", 1000, year - 18],
    ["Small", 150, year - 1],
  ]);
  await pane.bind("fleet", "Sheet1", "A1:C3");
  expect(await pane.press("makeReport", "fleet")).toBe('The report is on the sheet "Fleet report".');
  const rows = pane.values("Fleet report", "A1:J40");
  const header = rows.findIndex((row) => row.includes("Replace by"));
  expect(rows.slice(header + 1, header + 3).map((row) => [row[0], row[1], row[7]])).toEqual([
    ["Small", year - 1, "TOO SMALL TODAY"],
    ["Later", year + 2, ""],
  ]);
  // The successor passes conventionally: 294 Ah are needed, so 300 Ah at 148 each. By hand from the paper's Table 1, a
  // cell falls to 1.798 V under the random load, so 188 V take 105 cells.
  const points = [
    [year, 105 * 148],
    [year + 1, 0],
    [year + 2, 105 * 148],
  ];
  expect(pane.book.extrasOf("Fleet report").charts[0].read().series).toMatchObject([{ style: "columns", points }]);
});

test("the annex goes into one report only", async () => {
  const pane = await (await open()).bindOwnStudy();
  async function showsPrices() {
    await pane.press("makeReport", "conventional");
    return /Price list/.test(pane.values(pane.sheetNames.at(-1), "A1:A500").join());
  }
  pane.actions.setState({ hasAnnex: true });
  expect([await showsPrices(), await showsPrices()]).toEqual([true, false]);
});

test("two highlights on the verdict's row both stay", async () => {
  const pane = await (await open()).bindOwnStudy();
  await pane.press("makeReport", "conventional");
  const row = pane.values("Sizing report", "A1:A20").flat().indexOf("Verdict") + 1;
  const rules = pane.book
    .extrasOf("Sizing report")
    .conditionalFormats.filter(({ address }) => address.startsWith(`A${row}:`))
    .map(({ Custom }) => Custom.Rule.Formula);
  expect(rules).toEqual(expect.arrayContaining([`=$B${row}="fails"`, `=$B${row}="run again"`]));
});

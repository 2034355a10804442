import fs from "node:fs";
import { usePane } from "../support/pane";

const started = usePane();

async function withFiles(files) {
  const pane = await started();
  await pane.actions.start();
  for (const [table, name] of Object.entries(files))
    await pane.press("importFile", table, new File([fs.readFileSync(`examples/${name}.csv`)], `${name}.csv`));
  return pane;
}

async function withTest(battery) {
  const pane = await withFiles({
    parameters: "parameters",
    curve: "maker-table",
    batteries: "batteries",
    log: "test-log",
  });
  pane.actions.typeIntoTest({ battery, celsius: "20" });
  await pane.press("runJob", "test");
  return pane;
}

const YEAR = new Date().getFullYear();

test("a test goes into its row only after a yes, and what stood there can be restored", async () => {
  const pane = await withTest("North");
  expect(pane.state.test.result.corrected.capacity).toBeCloseTo(420 / 480 / 0.97, 9);
  const before = pane.cells("Batteries");
  pane.agrees = false;
  expect([await pane.press("putTestInRow"), pane.cells("Batteries")]).toEqual([
    "Cancelled. Nothing was written.",
    before,
  ]);
  expect(pane.asked.pop()).toMatch(/90.2 % as its result. They replace 2024 and 81/);

  pane.agrees = true;
  await pane.press("putTestInRow");
  expect(pane.values("Batteries", "A6:F6")).toEqual([["North", "Demo 300", 106, 2010, YEAR, 90.2]]);
  expect([pane.actions.isOutOfDate(pane.state, "test"), pane.state.test.result.tested.lastCapacity]).toEqual([
    false,
    0.81,
  ]);
  await pane.press("restoreKept", pane.state.settings.kept[0]);
  expect(pane.cells("Batteries")).toEqual(before);
  expect(await pane.press("makeReport", "test")).toBe('The report is on the sheet "Test report".');
});

test("nothing is written after an edit, or into a row with no first year", async () => {
  const pane = await withTest("North");
  pane.put("Batteries", "A5", [["North"], ["South"]]);
  expect(await pane.press("putTestInRow")).toMatch(/inputs have changed, so nothing was written/);
  pane.actions.typeIntoTest({ battery: "New bid" });
  await pane.press("runJob", "test");
  expect(await pane.press("putTestInRow")).toMatch(/Batteries!D2: a test needs the battery's first year/);
  pane.actions.typeIntoTest({ celsius: "25" });
  expect(pane.actions.isOutOfDate(pane.state, "test")).toBe(true);
});

test("a plan takes the pane's budget, and is reported", async () => {
  const pane = await started();
  await pane.actions.start();
  await pane.press("insertStudy", "small");
  await pane.press("importFile", "fleet", new File([fs.readFileSync("examples/stations.csv")], "stations.csv"));
  await pane.press("runJob", "plan");
  expect(pane.state.plan.programme.terms.budget).toBeUndefined();
  pane.actions.setState({ typed: { plan: { budget: "90 000", types_max: "2" } } });
  expect(pane.actions.isOutOfDate(pane.state, "plan")).toBe(true);
  expect(await pane.press("makeReport", "plan")).toBe('The report is on the sheet "Plan report".');
  expect(pane.state.plan.programme).toMatchObject({ terms: { budget: 90_000 }, chosen: { count: 2 } });
  pane.actions.setState({ typed: { plan: { budget: "lots" } } });
  expect(await pane.press("runJob", "plan")).toMatch(/^budget is "lots"/);
});

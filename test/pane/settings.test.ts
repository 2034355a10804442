import fs from "node:fs";
import { usePane } from "../support/pane";

const open = usePane();
const fixture = (name) => JSON.parse(fs.readFileSync(`test/fixtures/${name}.json`, "utf8"));

async function opened(saved, change = () => undefined) {
  const settings = JSON.parse(saved.settings.LAB_Sizer);
  change(settings);
  const pane = await open({ ...saved, settings: { LAB_Sizer: JSON.stringify(settings) } });
  await pane.actions.readInputs();
  return pane;
}

const entriesOf = (pane, address = "B5:E70") => pane.cells("Sheet1", address).Formulas.flat().filter(Boolean);

/** The result lies over 12.5 in C6 and =A1*A2 in D8. */
let overwritten;
beforeEach(async () => {
  if (overwritten) return;
  const pane = await (await open()).bindOwnStudy();
  pane.put("Sheet1", "C6", [[12.5]]);
  pane.put("Sheet1", "D8", [["=A1*A2"]]);
  await pane.bind("result", "Sheet1", "B5");
  await pane.actions.changeSettings(({ titleBlock }) => ({
    theme: "dark",
    titleBlock: { ...titleBlock, project: "P" },
  }));
  await pane.press("optimise");
  overwritten = pane.book.save();
});

describe("a damaged field costs no other", () => {
  test.each([
    ["formatVersion", (settings) => (settings.formatVersion = "one")],
    ["titleBlock", (settings) => (settings.titleBlock.madeBy = { a: 1 })],
    ["ownSheets", (settings) => (settings.ownSheets = 7)],
    ["written", (settings) => (settings.written = null)],
    ["written rows", (settings) => (settings.written.result.rows = "x")],
    ["undo", (settings) => (settings.undo.contents = [])],
    ["another record", (settings) => settings.kept.push(null, { cells: 3 })],
    ["the record's time", (settings) => (settings.kept[0].time = "noon")],
  ])("%s", async (_, damage) => {
    const pane = await opened(overwritten, damage);
    expect(pane.state.settings).toMatchObject({ theme: "dark", titleBlock: { project: "P", madeBy: "" } });
    expect(await pane.press("optimise")).toMatch(/^Written/);
    await pane.press("restoreKept", pane.state.settings.kept[0]);
    expect([pane.state.notice.intent, entriesOf(pane)]).toEqual(["success", [12.5, "=A1*A2"]]);
  });

  test("one kept cell, and Restore says so", async () => {
    const pane = await opened(overwritten, ({ kept }) => (kept[0].cells[0].content = { evil: true }));
    expect(await pane.press("restoreLastWrite")).toMatch(/restored 1 cell\. .*copy of 1 cell is damaged/);
    expect([pane.state.notice.intent, entriesOf(pane)]).toEqual(["warning", ["=A1*A2"]]);
  });
});

test.each(["{", "null", "[]", '"text"'])("settings of %s leave a pane that works", async (json) => {
  const pane = await open({ ...overwritten, settings: { LAB_Sizer: json } });
  expect(await pane.press("optimise")).toMatch(/^Written/);
  expect(pane.state.settings).toMatchObject({ formatVersion: 2, theme: "auto", titleBlock: { project: "" } });
});

test("a field that this version does not know is saved again", async () => {
  const pane = await opened(overwritten, (settings) => (settings.later = [1]));
  await pane.press("optimise");
  expect(pane.storedSettings.later).toEqual([1]);
});

test("under a later format, no cell of the engineer's is overwritten, and the settings stay", async () => {
  const pane = await opened(overwritten, (settings) => (settings.formatVersion = 3));
  pane.put("Sheet1", "C6", [["mine"]]);
  const before = [pane.storedSettings, pane.cells("Sheet1"), pane.names];
  expect(await pane.press("optimise")).toMatch(/A newer LAB Sizer saved this workbook.*Nothing was written/);
  expect([pane.storedSettings, pane.cells("Sheet1"), pane.names]).toEqual(before);
});

describe("the undo of versions 1.0 and 1.1", () => {
  const SHEET = "Small result";
  const entries = (pane) => pane.cells(SHEET, "A4:D70").Formulas.flat().filter(Boolean);
  /** The fixture, as if its result had been written over these cells from A5 on. */
  const withUndo = (cells, change = () => undefined) =>
    opened(fixture("workbook-format-1"), ({ undo }) => {
      undo.contents[1].splice(0, cells.length, ...cells);
      change(undo);
    });

  test("opens whole, and restores", async () => {
    const saved = fixture("workbook-format-1");
    const pane = await opened(saved);
    expect(pane.state.settings).toEqual({ ...JSON.parse(saved.settings.LAB_Sizer), formatVersion: 2 });
    expect(await pane.press("restoreLastWrite")).toBe("The cells are as they were before the last write.");
    expect([pane.asked, entries(pane)]).toEqual([[], []]);
  });

  test("restores values, and formulas without a reference, as a success", async () => {
    const pane = await withUndo(["007", 5, { formula: "=2*3" }]);
    await pane.press("restoreLastWrite");
    expect([pane.state.notice.intent, pane.cells(SHEET, "A5:C5").Formulas]).toEqual(["success", [["007", 5, "=2*3"]]]);
  });

  test("restores a formula, and says that its references may have moved", async () => {
    const pane = await withUndo([5, { formula: "=F1*G1" }]);
    pane.book.sheet(SHEET).insertRowsBefore(0, 1);
    expect(await pane.press("restoreLastWrite")).toMatch(/cannot tell whether.*Small result!B6, which was =F1\*G1/);
    expect([pane.state.notice.intent, pane.cells(SHEET, "A6:B6").Formulas]).toEqual(["warning", [[5, "=F1*G1"]]]);
  });

  test("says that a value's place is unsure once a row was inserted into the result", async () => {
    const pane = await withUndo([5]);
    pane.book.sheet(SHEET).insertRowsBefore(4, 1);
    expect(await pane.press("restoreLastWrite")).toMatch(/cannot tell whether cells have moved.*A5, which was 5/);
  });

  test.each([
    ["another run", (pane) => pane.press("optimise")],
    ["a fleet's run", (pane) => pane.press("optimiseFleet")],
    ["a cleared binding", (pane) => pane.press("changeBinding", "result", "clear")],
    ["a new study", (pane) => pane.press("insertNewStudy", "optimize")],
  ])("keeps the engineer's cells through %s", async (_, act) => {
    const first = await withUndo(["mine"]);
    await act(first);
    const pane = await opened(first.book.save());
    await pane.press("restoreKept", pane.state.settings.kept[0]);
    expect([pane.asked, entries(pane)]).toEqual([[], ["mine"]]);
  });

  test.each([
    ["a short row", (undo) => undo.contents[2].pop()],
    ["fewer formats", (undo) => undo.formats.pop()],
    ["a cell that is no entry", (undo) => (undo.contents[0][0] = [1])],
    ["a formula without =", (undo) => (undo.contents[0][0] = { formula: "x" })],
    ["another target", (undo) => (undo.target = "duty")],
  ])("is never written with %s", async (_, damage) => {
    const pane = await withUndo(["mine"], damage);
    const before = [entries(pane), pane.cells("Small table")];
    expect(await pane.press("restoreLastWrite")).toBe("There is nothing to restore.");
    expect([entries(pane), pane.cells("Small table")]).toEqual(before);
    expect(pane.state.settings.titleBlock.project).toBe("Format 1");
  });
});

// A release never edits this fixture. It holds the anchors' names, which are worked out and not listed.
test("kept cells, as version 1.2 saves them, are restored", async () => {
  const pane = await opened(fixture("workbook-kept-cells"));
  pane.book.sheet("Sheet1").insertRowsBefore(0, 1);
  await pane.press("restoreLastWrite");
  expect([pane.state.notice.intent, entriesOf(pane)]).toEqual(["success", [12.5, "=A2*A3"]]);
});

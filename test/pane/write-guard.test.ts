import { eventually } from "../support/preview";
import { usePane } from "../support/pane";

const open = usePane();

/** The result goes to Sheet1!B2. */
async function withStudy() {
  const pane = await (await open()).bindOwnStudy();
  await pane.bind("result", "Sheet1", "B2");
  return pane;
}

async function withResult() {
  const pane = await withStudy();
  expect(await pane.press("optimise")).toMatch(/^Written to Sheet1!B2:E/);
  expect(pane.asked).toEqual([]);
  return pane;
}

describe("a write", () => {
  test.each([
    ["a number", "C5", 0],
    ["a formula that shows nothing", "C5", '=""'],
    ["a spill from outside", "A5", "={1,2}"],
  ])("asks before it takes %s, and Cancel changes nothing", async (_, cell, entry) => {
    const pane = await withStudy();
    pane.put("Sheet1", cell, [[entry]]);
    if (cell === "A5") await eventually(() => expect(pane.values("Sheet1", "B5")).toEqual([[2]]));
    const before = pane.cells("Sheet1");
    pane.agrees = false;
    expect(await pane.press("optimise")).toBe("Cancelled. Nothing was written.");
    expect(pane.asked).toEqual([expect.stringMatching(/^Overwrite 1 cell\?.* [BC]5\.$/)]);
    expect(pane.cells("Sheet1")).toEqual(before);
  });

  test("asks again about a cell that was filled while the question stood", async () => {
    const pane = await withStudy();
    pane.put("Sheet1", "C5", [["first"]]);
    const running = pane.actions.optimise();
    await eventually(() => expect(pane.state.question).toBeDefined());
    pane.put("Sheet1", "C6", [["second"]]);
    await pane.finish(running);
    expect(pane.asked.map((text) => text.slice(0, 18))).toEqual(["Overwrite 1 cell? ", "Overwrite 2 cells?"]);
  });

  test("knows its own cells, though `formulas` gives fewer digits than `values`", async () => {
    const pane = await withResult();
    pane.book.quirks.entryDigits = 9;
    pane.put("Sheet1", "N1", [[4.2]]);
    expect([await pane.press("optimise"), pane.asked]).toEqual([expect.stringMatching(/^Written/), []]);
  });

  test("asks to clear a filter first, so that no battery stands against another substation", async () => {
    const pane = await withStudy();
    await pane.press("insertFleet");
    await pane.press("optimiseFleet");
    const before = pane.cells("Fleet result");
    pane.book.sheet("Fleet result").hideRows(4, 1);
    expect(await pane.press("optimiseFleet")).toMatch(/^Some rows of Fleet result!A4.*Clear the filter/);
    expect(await pane.press("restoreLastWrite")).toMatch(/Clear the filter/);
    expect(pane.cells("Fleet result")).toEqual(before);
    pane.book.sheet("Fleet result").showRows(4, 1);
    expect(await pane.press("optimiseFleet")).toMatch(/^Written/);
    expect(pane.cells("Fleet result")).toEqual(before);
  });
});

describe("Restore", () => {
  test("asks before it takes what was typed since the write", async () => {
    const pane = await withResult();
    pane.put("Sheet1", "E4", [["checked, AB"]]);
    const before = pane.cells("Sheet1");
    pane.agrees = false;
    expect(await pane.press("restoreLastWrite")).toBe("Cancelled. Nothing was written.");
    expect(pane.asked).toEqual([expect.stringMatching(/^Overwrite .*E4/)]);
    expect(pane.cells("Sheet1")).toEqual(before);

    pane.agrees = true;
    await pane.press("restoreLastWrite");
    expect(pane.values("Sheet1", "B2:E50").flat().join("")).toBe("");
  });

  test("brings back the earlier result unasked, and that counts as the pane's own", async () => {
    const pane = await withResult();
    const first = pane.cells("Sheet1");
    pane.put("Sheet1", "N1", [[9]]);
    await pane.press("optimise");
    expect(pane.cells("Sheet1")).not.toEqual(first);
    await pane.press("restoreLastWrite");
    expect(pane.cells("Sheet1")).toEqual(first);
    await pane.press("optimise");
    expect(pane.asked).toEqual([]);
  });

  test("is withdrawn when the result is bound elsewhere", async () => {
    const pane = await withResult();
    expect(pane.state.settings.undo).toBeDefined();
    await pane.bind("result", "Sheet1", "T1");
    expect([pane.state.settings.undo, pane.storedSettings.undo]).toEqual([undefined, undefined]);
  });
});

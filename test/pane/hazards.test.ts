import { pause, usePane } from "../support/pane";
import { eventually } from "../support/preview";

// What Microsoft's documentation and issue tracker say that Excel does. The stand-in is told to do the same.
const open = usePane();
const withStudy = async () => (await open()).bindOwnStudy();

test("the pane starts while a cell is being edited, and loads and listens once that ends", async () => {
  const pane = await open((await withStudy()).book.save());
  pane.book.isEditing = () => true;
  await pane.actions.start();
  await pause(1000);
  expect([pane.state.isLoaded, pane.state.notice.text]).toEqual([false, expect.stringMatching(/being edited/)]);

  pane.book.isEditing = () => false;
  await eventually(() => expect(pane.state).toMatchObject({ isLoaded: true, notice: undefined }));
  expect(pane.state.bindings.duty.summary).toMatch(/1 period/);
  await pane.rest();
  pane.put("Sheet1", "N1", [["oops"]]);
  await eventually(() => expect(pane.state.bindings.duty.problem).toBeDefined());
});

test("a copied sheet with names of its own costs no binding", async () => {
  const pane = await withStudy();
  pane.book.workbook.create("Copy", 100, 20);
  pane.book.extrasOf("Copy").names = ["LAB_Duty", "LAB_Result"];
  await pane.actions.readInputs();
  expect(pane.state.bindings.duty.copies).toMatch(/"Copy" has a LAB_Duty of its own/);

  pane.put("Copy", "A1", [[5, 480]]);
  expect([await pane.bind("duty", "Copy", "A1:B1"), await pane.bind("result", "Copy", "D1")]).toEqual([
    undefined,
    undefined,
  ]);
  expect(pane.names).toMatchObject({
    LAB_Duty: expect.stringMatching(/Copy'?!\$A\$1:\$B\$1/),
    LAB_Result: expect.stringMatching(/Copy'?!\$D\$1/),
  });
  expect(pane.book.workbook.getActiveSheet().getSheetName()).toBe("Copy");
});

test.each([
  ["refused", "MarkerStyle", /refused or ignored marker styles\.$/, true],
  ["refused", "SetXAxisValues", /refused or ignored the chart "/, false],
  ["refused", "Merge", /refused or ignored cell styles\.$/, true],
  ["ignored", "Zoom", /refused or ignored printing one page wide\.$/, true],
])("a report outlives a %s %s, with a warning", async (how, member, warning, hasCharts) => {
  const pane = await withStudy();
  pane.book.quirks[how].add(member);
  expect([await pane.press("makeReport", "optimised"), pane.state.notice.intent]).toEqual([
    expect.stringMatching(warning),
    "warning",
  ]);
  expect(pane.values("Optimisation report", "A1:B40").flat()).toContain("Needed capacity");
  const { charts, page } = pane.book.extrasOf("Optimisation report");
  expect([charts.length > 0, charts.every(({ Title }) => Title.Text)]).toEqual([hasCharts, true]);
  expect(page.printArea).toMatch(/^A1:/);
});

test("the active table works within the limits of Excel on the web, and without LAB.SELECT", async () => {
  const pane = await open();
  Object.assign(pane.book.quirks, { mostArgumentCells: 9999, nestsFirstValueOnly: true, blankArgument: null });
  pane.book.quirks.unknownFormulas.add("SELECT");
  await pane.press("insertNewStudy", "size");
  pane.put("Parameters", "C6", [[188], [250], [1.81], [2.35], [480], [10]]);
  pane.put("Loads", "A5", [["Relays", 10, "A", 1, 0]]);
  pane.put("Maker table", "A1", [
    ["Vpc", "1 h", "8 h", "10 h"],
    [1.81, 100, 25, 20],
  ]);
  // By hand: 10 A × 200 Ah / 25 A × 1.19 × 1.15 × 1.25.
  await eventually(() => expect(pane.values("Active table", "B7:C7")).toEqual([[200, expect.closeTo(136.85, 6)]]));

  // A second period, so the spill grows: (10 × 8 + 10 × 2) × 1.19 × 1.15 × 1.25.
  pane.put("Loads", "A6", [["Lights", 10, "A", 1, 420, "", ""]]);
  await eventually(() => expect(pane.values("Active table", "C7")).toEqual([[expect.closeTo(171.0625, 6)]]));

  pane.put("Maker table", "A251", [["A note that would be cut off"]]);
  await eventually(() => expect(pane.values("Active table", "A4")[0][0]).toMatch(/^No result yet/));
  expect(await pane.press("runJob", "size")).toMatch(/reaches beyond A1:AD240/);
});

test("long work needs no timer, since a hidden pane gets only one a second", async () => {
  const { runInSlices } = await import("../../src/taskpane/slices");
  let [clock, slices] = [0, 0];
  const spies = [
    jest.spyOn(performance, "now").mockImplementation(() => (clock += 100)),
    jest.spyOn(globalThis, "setTimeout"),
  ];
  function* steps() {
    yield* [1, 2, 3];
    return "done";
  }
  const result = await runInSlices(steps(), new AbortController().signal, () => slices++);
  const timers = spies[1].mock.calls.length;
  spies.forEach((spy) => spy.mockRestore());
  expect([result, slices, timers]).toEqual(["done", 3, 0]);
});

test("a co-author's settings outlive ours", async () => {
  const pane = await withStudy();
  await pane.press("optimise");
  const coAuthorSets = (change) =>
    pane.book.settings.set("LAB_Sizer", JSON.stringify({ ...pane.storedSettings, ...change }));
  const titleBlock = { project: "Theirs", substation: "", madeBy: "", checkedBy: "" };
  coAuthorSets({ titleBlock });
  await pane.actions.changeSettings(() => ({ theme: "dark" }));
  expect(pane.storedSettings).toMatchObject({ titleBlock, theme: "dark" });

  const fleetResult = { columns: 1, rows: ["theirs"] };
  coAuthorSets({ written: { ...pane.storedSettings.written, fleetResult } });
  await pane.press("optimise");
  expect(pane.storedSettings).toMatchObject({ titleBlock, written: { fleetResult, result: { columns: 4 } } });
});

test("the pane explains the selected error, in full where Excel's own message is cut", async () => {
  const pane = await open();
  const explained = async (formula, shown) => {
    pane.put("Sheet1", "B2", [[formula]]);
    await eventually(() => expect(pane.values("Sheet1", "B2")).toEqual([[shown]]));
    pane.select("Sheet1", "B2");
    return pane.press("explainError");
  };
  expect(await explained("=2*LAB.KTEMP(283)", "#VALUE!")).toMatch(/^#VALUE! in Sheet1!B2: .*283.*kelvin/);
  expect(await explained("=LAB.KTEMP(10)", 1.19)).toBe("Sheet1!B2 shows no error.");
  expect(await explained("=LAB.QNEED({1,2,3;4,5,6},0,1)", "#VALUE!")).toMatch(
    /"column 1=start" or "column 1=ignore"\. Also, duty row 1, column 2: .*"column 3=ignore"\.$/,
  );
  expect(pane.range("Sheet1", "B2").Formulas).toEqual([["=LAB.QNEED({1,2,3;4,5,6},0,1)"]]);
  expect(await explained("=1/0", "#DIV/0!")).toMatch(/holds no LAB formula/);
  pane.book.quirks.mostArgumentCells = 1;
  expect(await explained("=LAB.KT({1,2})", "#CALC!")).toMatch(/too large a range/);
});

describe("while another workbook has the focus", () => {
  /** The engineer leaves once the work has given its result. */
  async function leftDuring(result, ...action) {
    const pane = await withStudy();
    await pane.press("insertFleet");
    Object.defineProperty(pane.book.quirks, "hasFocus", { get: () => !pane.state[result], configurable: true });
    expect(await pane.press(...action)).toMatch(/Click in this workbook, then try again\.$/);
    Object.defineProperty(pane.book.quirks, "hasFocus", { value: true });
    return pane;
  }

  test.each([
    ["a result", "run", ["optimise"], /^Written to LAB result/],
    ["a fleet's result", "fleet", ["optimiseFleet"], /^Written to Fleet result(?!.*earlier inputs)/],
    ["a fleet's report", "fleet", ["makeReport", "fleet"], /^The report is on the sheet "Fleet report"/],
  ])("%s waits, and is not worked out again", async (_, result, action, done) => {
    const pane = await leftDuring(result, ...action);
    const workOf = () => pane.state[result].rows ?? pane.state[result].outcome;
    const first = workOf();
    expect(await pane.tryAgain()).toMatch(done);
    expect(workOf()).toBe(first);
  });

  test("a report that waited is worked out again if an input has changed", async () => {
    const pane = await leftDuring("fleet", "makeReport", "fleet");
    pane.put("Fleet", "A5", [["Renamed"]]);
    await pane.tryAgain();
    expect(pane.values("Fleet report", "A1:C80").flat()).toContain("Renamed");
  });

  test("a fleet's result that waited says if an input has changed", async () => {
    const pane = await leftDuring("fleet", "optimiseFleet");
    pane.put("Fleet", "A5", [["Renamed"]]);
    expect(await pane.tryAgain()).toMatch(/It is for earlier inputs/);
  });

  test("Use selection tells that from a selection of several areas", async () => {
    const pane = await open();
    pane.book.quirks.hasFocus = false;
    expect(await pane.bind("duty", "Sheet1", "A1:B1")).toMatch(/Click in this workbook/);
    pane.book.quirks.hasFocus = true;
    const sheet = pane.book.sheet("Sheet1");
    await pane.book.univer.executeCommand("sheet.operation.set-selections", {
      unitId: pane.book.workbook.getId(),
      subUnitId: sheet.getSheetId(),
      selections: ["A1", "C3"].map((cell) => ({ range: sheet.getRange(cell).getRange(), primary: null })),
    });
    expect(await pane.press("changeBinding", "duty", "bind")).toMatch(/^Select one rectangle/);
  });
});

test.each([
  ["above", "B2:B3", 0],
  ["to the left", "A3:B3", 0],
  ["above, under more merges than Excel lists", "B602:B603", 600],
])("a merge that starts %s has its value in the range, as in the command", async (_, merge, others) => {
  const pane = await open(undefined, "1.13");
  const sheet = pane.book.sheet("Sheet1").getSheet();
  for (let row = 0; row < others; row++)
    sheet.getSpanModel().add({ startRow: row, endRow: row, startColumn: 0, endColumn: 1 });
  pane.put("Sheet1", merge.split(":")[0], [[70]]);
  pane.range("Sheet1", merge).Merge();
  const row = others + 3;
  pane.put("Sheet1", `C${row}`, [[1]]);
  pane.put("Sheet1", `B${row + 1}`, [[5, 479]]);
  await pane.bind("duty", "Sheet1", `B${row}:C${row + 1}`);
  expect(pane.state.bindings.duty.summary).toMatch(/^2 periods, .* up to 70 A\. Standing 5 A, peak 70 A/);
});

test("the explanation of #REF! names another add-in as a cause", async () => {
  const pane = await open();
  pane.put("Sheet1", "B2", [["=LAB.KTEMP(#REF!)"]]);
  await eventually(() => expect(pane.values("Sheet1", "B2")).toEqual([["#REF!"]]));
  pane.select("Sheet1", "B2");
  expect(await pane.press("explainError")).toMatch(/another add-in.* has a function of the same name/);
});

test("on manual calculation, a card and the result say that formulas may be old", async () => {
  const pane = await (await open()).bindOwnStudy();
  const warnings = async () => {
    await pane.press("optimise");
    return JSON.stringify([pane.state.bindings.parameters.summary, pane.state.run.answer.warnings]);
  };
  expect(await warnings()).not.toContain("manual");
  pane.book.quirks.calculationMode = "Manual";
  expect((await warnings()).match(/on manual calculation/g)).toHaveLength(2);
});

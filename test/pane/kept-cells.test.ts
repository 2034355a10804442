import { usePane } from "../support/pane";
import { eventually } from "../support/preview";

// The engineer's cells under a result. Each expected formula is what Excel makes of one that stays in its cell.
const open = usePane();

const AS_THEY_WERE = "The cells are as they were before LAB Sizer overwrote them.";
const FORMULA = "=B3*$C$3+SUM(C$2:$C4)+Data!A2";

/** The result goes to Sheet1!B5, over a number in C6 and a formula in D8. */
async function overwritten(formula = FORMULA) {
  const pane = await (await open()).bindOwnStudy();
  // Rows of Sheet1 are inserted and deleted here, so the study gets a sheet of its own.
  pane.book.sheet("Sheet1").setName("Study");
  for (const name of ["Sheet1", "Data"]) pane.book.workbook.create(name, 200, 30);
  pane.put("Sheet1", "B3", [[2, 3]]);
  pane.put("Data", "A2", [[7]]);
  pane.put("Sheet1", "C6", [[12.5]]);
  pane.range("Sheet1", "C6").NumberFormat = [["0.000"]];
  pane.put("Sheet1", "D8", [[formula]]);
  await pane.bind("result", "Sheet1", "B5");
  expect(await pane.press("optimise")).toMatch(/^Written to Sheet1!B5:E/);
  pane.asked = [];
  return pane;
}

/** Every entry of a sheet from row 5 on, by its address. */
function entriesOf(pane, sheet = "Sheet1", firstRow = 5) {
  const entries = pane
    .cells(sheet, "A1:Z120")
    .Formulas.flatMap((line, row) =>
      line.map((entry, column) => [`${String.fromCharCode(65 + column)}${row + 1}`, row + 1 < firstRow ? "" : entry]),
    );
  return Object.fromEntries(entries.filter(([, entry]) => entry !== ""));
}

const anchorsOf = (pane) => Object.keys(pane.names).filter((name) => /^lab_kept/i.test(name));
const keptOf = (pane) => pane.state.settings.kept ?? [];
const changeLoad = (pane, amperes) => pane.put("Study", "N1", [[amperes]]);

describe.each([
  ["with the pane open", (pane) => pane],
  ["after the workbook was closed", (pane) => open(pane.book.save())],
])("Restore follows, %s,", (_, reopened) => {
  const sheet = (pane, name = "Sheet1") => pane.book.sheet(name);
  test.each([
    ["nothing", () => undefined, { C6: 12.5, D8: FORMULA }],
    ["a row above", (pane) => sheet(pane).insertRowsBefore(0, 1), { C7: 12.5, D9: "=B4*$C$4+SUM(C$3:$C5)+Data!A2" }],
    [
      "a row inside a range that it sums",
      (pane) => sheet(pane).insertRowsBefore(3, 1),
      { C7: 12.5, D9: "=B3*$C$3+SUM(C$2:$C5)+Data!A2" },
    ],
    ["rows inside the result", (pane) => sheet(pane).insertRowsBefore(6, 2), { C6: 12.5, D10: FORMULA }],
    ["a deleted row of the result", (pane) => sheet(pane).deleteRows(6, 1), { C6: 12.5, D7: FORMULA }],
    [
      "a column between its references, inside the result",
      (pane) => sheet(pane).insertColumnsBefore(2, 1),
      { D6: 12.5, E8: "=B3*$D$3+SUM(D$2:$D4)+Data!A2" },
    ],
    [
      "a deleted column to the left",
      (pane) => sheet(pane).deleteColumns(0, 1),
      { B6: 12.5, C8: "=A3*$B$3+SUM(B$2:$B4)+Data!A2" },
    ],
    [
      "a row on another sheet, and that sheet's new name",
      (pane) => sheet(pane, "Data").insertRowsBefore(0, 3).setName("Jo's data"),
      { C6: 12.5, D8: "=B3*$C$3+SUM(C$2:$C4)+'Jo''s data'!A5" },
    ],
    [
      "a cell that was cut and pasted",
      (pane) => pane.cut("Sheet1", "B3", "Sheet1", "H1"),
      { C6: 12.5, D8: "=H1*$C$3+SUM(C$2:$C4)+Data!A2" },
    ],
    [
      "a cell that was pasted on another sheet",
      (pane) => pane.cut("Sheet1", "B3", "Data", "F9"),
      { C6: 12.5, D8: "=Data!F9*$C$3+SUM(C$2:$C4)+Data!A2" },
    ],
    ["the result, cut and pasted", (pane) => pane.cut("Sheet1", "B5:E70", "Sheet1", "H6"), { I7: 12.5, J9: FORMULA }],
  ])("%s", async (_, edit, expected) => {
    const before = await overwritten();
    await edit(before);
    const pane = await reopened(before);
    await pane.actions.readInputs();
    expect([await pane.press("restoreLastWrite"), pane.asked]).toEqual([AS_THEY_WERE, []]);
    expect(entriesOf(pane)).toEqual(expected);
    expect(pane.range("Sheet1", Object.keys(expected)[0]).NumberFormat).toEqual([["0.000"]]);
    expect([anchorsOf(pane), pane.storedSettings.kept]).toEqual([[], undefined]);
  });
});

test("Restore follows its own sheet's new name and place, whole columns and rows, and leaves text alone", async () => {
  const pane = await overwritten('=SUM(A:A,$2:$3,Sheet1!B3)&"B3"&LET(x,B3,x)');
  pane.book.sheet("Sheet1").insertRowsBefore(0, 1).insertColumnsBefore(0, 1).setName("Mine");
  pane.book.workbook.moveSheet(pane.book.sheet("Mine"), 0);
  expect(await pane.press("restoreLastWrite")).toBe(AS_THEY_WERE);
  expect(entriesOf(pane, "Mine")).toEqual({ D7: 12.5, E9: '=SUM(B:B,$3:$4,Mine!C4)&"B3"&LET(x,C4,x)' });
});

test("a note in an inserted row stays, and the pane says that the range is not empty", async () => {
  const pane = await overwritten();
  pane.book.sheet("Sheet1").insertRowsBefore(6, 1);
  pane.put("Sheet1", "B7", [["note"]]);
  expect(await pane.press("restoreLastWrite")).toMatch(/^LAB Sizer restored 2 cells\. Other cells in Sheet1!B5:E/);
  expect([pane.asked, entriesOf(pane)]).toEqual([[], { C6: 12.5, B7: "note", D9: FORMULA }]);
});

describe("what cannot follow is a warning, and its text stays", () => {
  const textsOf = (pane) => keptOf(pane).flatMap(({ cells }) => cells.map(({ content }) => content.formula ?? content));
  test.each([
    [
      "a deleted sheet that it refers to",
      "=B3*Data!A2",
      (pane) => pane.book.workbook.deleteSheet(pane.book.sheet("Data")),
      /now has #REF!: Sheet1!D8, which was =B3\*Data!A2\./,
      { C6: 12.5, D8: "=B3*#REF!" },
    ],
    [
      "a deleted row that it refers to",
      "=B3*C4",
      (pane) => pane.book.sheet("Sheet1").deleteRows(2, 1),
      /now has #REF!: Sheet1!D7, which was =B3\*C4\./,
      { C5: 12.5, D7: "=#REF!*C3" },
    ],
    [
      "its own row, deleted",
      "=B3*C3",
      (pane) => pane.book.sheet("Sheet1").deleteRows(7, 1),
      /cannot put back .* deleted since: =B3\*C3\./,
      { C6: 12.5 },
    ],
    ...["=SUM(Study:Data!A2)", "=[Other.xlsx]Data!A2", "=Loads[Amperes]", "=2*GoneName"].map((formula) => [
      formula,
      formula,
      () => undefined,
      /cannot tell whether cells have moved.*Sheet1!D8/,
      { C6: 12.5, D8: formula },
    ]),
    [
      "a formula that Excel no longer takes",
      "=Loads[Amperes]",
      (pane) => (pane.book.quirks.invalidFormulas = /Loads/),
      /Excel no longer takes.*Sheet1!D8, which was =Loads\[Amperes]/,
      { C6: 12.5 },
    ],
  ])("%s", async (_, formula, edit, message, expected) => {
    const pane = await overwritten(formula);
    edit(pane);
    expect([await pane.press("restoreLastWrite"), pane.state.notice.intent]).toEqual([
      expect.stringMatching(message),
      "warning",
    ]);
    expect([entriesOf(pane), anchorsOf(pane)]).toEqual([expected, []]);
    const later = await open(pane.book.save());
    await later.actions.readInputs();
    expect(textsOf(later)).toEqual([formula]);
  });

  test("its own sheet, deleted", async () => {
    const pane = await overwritten();
    pane.book.workbook.deleteSheet(pane.book.sheet("Sheet1"));
    expect(await pane.press("restoreLastWrite")).toMatch(/^LAB Sizer cannot put back .*: 12\.5; =B3/);
    expect(textsOf(pane)).toEqual([12.5, FORMULA]);
  });

  test("anchors that somebody deleted", async () => {
    const pane = await overwritten();
    for (const name of anchorsOf(pane)) pane.book.workbook.getDefinedName(name).delete();
    const before = entriesOf(pane);
    await pane.press("restoreLastWrite");
    expect([pane.state.notice.intent, entriesOf(pane), textsOf(pane)]).toEqual(["warning", before, [12.5, FORMULA]]);
  });
});

describe("the engineer's cells stay restorable", () => {
  const MINE = { C6: 12.5, D8: FORMULA };

  test("through later runs, and one press brings them back", async () => {
    const pane = await overwritten();
    for (const amperes of [9, 11]) {
      changeLoad(pane, amperes);
      await pane.press("optimise");
    }
    expect([await pane.press("restoreLastWrite"), pane.asked, entriesOf(pane)]).toEqual([AS_THEY_WERE, [], MINE]);
  });

  test.each([
    ["the result is bound elsewhere", (pane) => pane.bind("result", "Data", "H1")],
    ["the binding is cleared", (pane) => pane.press("changeBinding", "result", "clear")],
    ["a new study starts", (pane) => pane.press("insertStudy", "large")],
    ["a fleet is optimised", async (pane) => (await pane.press("insertFleet"), pane.press("optimiseFleet"))],
  ])("when %s, and our old result goes with the restore", async (_, act) => {
    const before = await overwritten();
    changeLoad(before, 9);
    await before.press("optimise");
    await act(before);
    changeLoad(before, 11);
    expect(await before.press("optimise")).toMatch(/^Written/);
    const pane = await open(before.book.save());
    await pane.actions.readInputs();
    expect([await pane.press("restoreKept", keptOf(pane)[0]), pane.asked]).toEqual([AS_THEY_WERE, []]);
    expect(entriesOf(pane)).toEqual(MINE);
  });

  test("at several places, and Restore last write goes back through them", async () => {
    const pane = await overwritten();
    pane.put("Data", "H7", [["second"]]);
    await pane.bind("result", "Data", "H6");
    await pane.press("optimise");
    await pane.press("restoreLastWrite");
    expect([entriesOf(pane, "Data"), entriesOf(pane).C6]).toEqual([{ H7: "second" }, expect.any(String)]);
    await pane.press("restoreLastWrite");
    expect(entriesOf(pane)).toEqual(MINE);
    expect(await pane.press("restoreLastWrite")).toBe("There is nothing to restore.");
  });

  test("when a longer result takes more of them", async () => {
    const pane = await overwritten();
    await pane.press("insertFleet");
    pane.put("Data", "A10", [["first"]]);
    await pane.bind("fleetResult", "Data", "A10");
    const secondRow = pane.cells("Fleet", "A6:G6").Formulas;
    pane.put("Fleet", "A6", [Array(7).fill("")]);
    await pane.press("optimiseFleet");
    const { row, rows } = pane.state.bindings.fleetResult.range.area;
    const below = `A${row + rows + 1}`;
    pane.put("Data", below, [["second"]]);
    pane.put("Fleet", "A6", secondRow);
    await pane.press("optimiseFleet");
    expect(Object.values(entriesOf(pane, "Data"))).not.toContain("second");
    await pane.press("restoreLastWrite");
    await pane.press("restoreLastWrite");
    expect(entriesOf(pane, "Data")).toEqual({ A10: "first", [below]: "second" });
  });

  test("when one happens to equal the result's cell", async () => {
    const pane = await overwritten();
    const heading = "Result";
    await eventually(() => expect(pane.values("Sheet1", "B5")).toEqual([[heading]]));
    pane.put("Data", "H6", [[heading]]);
    await pane.bind("result", "Data", "H6");
    await pane.press("optimise");
    await pane.press("optimise");
    await pane.press("restoreLastWrite");
    expect([pane.asked, entriesOf(pane, "Data")]).toEqual([[], { H6: heading }]);
  });

  test("when Restore itself takes what was typed since", async () => {
    const pane = await overwritten();
    pane.put("Sheet1", "C6", [["typed since"]]);
    await pane.press("restoreLastWrite");
    expect(entriesOf(pane)).toEqual(MINE);
    await pane.press("restoreKept", keptOf(pane)[0]);
    expect(entriesOf(pane).C6).toBe("typed since");
    expect(keptOf(pane).flatMap(({ cells }) => cells.map(({ content }) => content))).toEqual([12.5]);
  });

  test("until they are discarded, which asks first and leaves no name behind", async () => {
    const pane = await overwritten();
    const before = entriesOf(pane);
    // Two cells, four references, and the result over them.
    expect([anchorsOf(pane).length, pane.book.save().hiddenNames]).toEqual([7, anchorsOf(pane)]);
    pane.agrees = false;
    await pane.press("discardKept", keptOf(pane)[0]);
    expect(pane.storedSettings.kept).toHaveLength(1);
    pane.agrees = true;
    await pane.press("discardKept", keptOf(pane)[0]);
    const { kept, undo } = pane.storedSettings;
    expect([kept, undo, anchorsOf(pane), entriesOf(pane)]).toEqual([undefined, undefined, [], before]);
  });
});

test("an Excel that will not hide a name still keeps the cells", async () => {
  const pane = await overwritten();
  await pane.press("restoreLastWrite");
  pane.book.quirks.refused.add("Visible");
  expect([await pane.press("optimise"), pane.book.save().hiddenNames]).toEqual([expect.stringMatching(/^Written/), []]);
  expect([await pane.press("restoreLastWrite"), entriesOf(pane)]).toEqual([AS_THEY_WERE, { C6: 12.5, D8: FORMULA }]);
});

test("a write over empty cells adds no name", async () => {
  const pane = await (await open()).bindOwnStudy();
  await pane.press("optimise");
  await pane.press("optimise");
  expect([anchorsOf(pane), pane.storedSettings.kept]).toEqual([[], undefined]);
});

describe("a large overwrite", () => {
  /** A fleet whose result lies over numbers of the engineer's. */
  async function fleetOver(substations) {
    const pane = await (await open()).bindOwnStudy();
    for (const name of ["Sites", "Mine"]) pane.book.workbook.create(name, 500, 40);
    // A row with an error is quick, and still takes a whole row of the result.
    const sites = Array.from({ length: substations }, (_, index) => [`Site ${index}`, index === 0 ? 5 : -5]);
    pane.put("Sites", "A1", [["Name", "Continuous load (A)"], ...sites]);
    await pane.bind("fleet", "Sites", `A1:B${substations + 1}`);
    const numbers = sites.map((_, row) => Array.from({ length: 12 }, (_, column) => 100 * row + column + 1));
    pane.put("Mine", "A1", numbers);
    await pane.bind("fleetResult", "Mine", "A1");
    return [pane, pane.cells("Mine", "A1:AD450")];
  }

  test("of 2,016 cells is restored after the workbook was closed", async () => {
    const [first, before] = await fleetOver(168);
    expect(await first.press("optimiseFleet")).toMatch(/^Written/);
    const pane = await open(first.book.save());
    await pane.actions.readInputs();
    expect(await pane.press("restoreLastWrite")).toBe(AS_THEY_WERE);
    expect(pane.cells("Mine", "A1:AD450")).toEqual(before);
  });

  test("of 5,040 cells is refused, with the limit", async () => {
    const [pane, before] = await fleetOver(420);
    expect(await pane.press("optimiseFleet")).toMatch(/overwrite 5040 cells.*keep only 5000 .*Nothing was written/);
    expect([pane.asked, pane.cells("Mine", "A1:AD450"), anchorsOf(pane)]).toEqual([[], before, []]);
  });
});

import fs from "node:fs";
import { TABLES } from "../../src/input/tables";
import { batteryAnswer } from "../../src/output/battery-answer";
import { usePane } from "../support/pane";
import { eventually } from "../support/preview";

const open = usePane();

const textOf = (name) => fs.readFileSync(`examples/${name}.csv`, "utf8");
const rowsOf = (name) =>
  textOf(name)
    .trim()
    .split("\n")
    .map((line) => line.split(",").map((cell) => (cell === "" || isNaN(Number(cell)) ? cell : Number(cell))));

/** On a new sheet, from A1 on. */
function addSheet(pane, name, rows) {
  const width = Math.max(...rows.map((row) => row.length));
  pane.book.workbook.create(name, 1200, 30);
  pane.put(
    name,
    "A1",
    rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? "")),
  );
}

/** The files of examples/, in 2026, with no cost and no catalogue. Each is on a sheet that is named after its table. */
async function workbook(changes = {}, excelApi = undefined) {
  const pane = await open(undefined, excelApi);
  const tables = {
    parameters: [...rowsOf("parameters").filter(([, symbol]) => !/^C_/.test(`${symbol}`)), ["", "year", 2026]],
    duty: rowsOf("loads"),
    curve: rowsOf("maker-table"),
    batteries: rowsOf("batteries"),
    ...changes,
  };
  for (const [name, rows] of Object.entries(tables).filter(([, each]) => each)) {
    addSheet(pane, name, rows);
    pane.book.workbook.insertDefinedName(TABLES[name].definedName, `${name}!$A$1:$L$${rows.length + 10}`);
  }
  await pane.actions.start();
  return pane;
}

const answersOf = (pane, job = "check") => pane.state[job].rows.map((row) => batteryAnswer(row, row.shownIn));
const isOld = (pane, job) => pane.actions.isOutOfDate(pane.state, job);
const statusOf = (pane, job) => pane.actions.jobStatus(pane.state, job);
const near = (value) => expect.closeTo(value, 2);

/** Makes the edit, and waits until the pane has heard of it. */
async function edit(pane, change, isSeen) {
  change();
  for (const deadline = Date.now() + 5000; !isSeen() && Date.now() < deadline;)
    await new Promise((resolve) => setTimeout(resolve, 30));
  expect(isSeen()).toBe(true);
}

test("the example batteries get the figures of an independent script, and no cell is written", async () => {
  const pane = await workbook();
  const before = [pane.sheetNames, pane.names, pane.cells("batteries", "A1:L20")];
  expect(await pane.press("runJob", "check")).toBeUndefined();
  const [big, small] = [
    { Q_need: near(245.3), I_spare: near(3.84) },
    { Q_need: near(230.64), I_spare: near(-2.15) },
  ];
  expect(answersOf(pane)).toMatchObject([
    { ...big, verdict: "passes" },
    { ...small, verdict: "fails" },
    { ...small, verdict: "short of margin", Q_need_today: near(160.45), capacity_today: near(0.94) },
    { ...small, verdict: "fails", Q_need_today: near(160.45), capacity_today: near(0.783) },
    { ...big, verdict: "replace", Q_need_today: near(170.65), capacity_today: near(0.783) },
  ]);

  await pane.press("runJob", "size");
  expect(answersOf(pane, "size")).toMatchObject([{ model: "Demo 300", Q_need: near(245.3), verdict: "passes" }]);
  expect(answersOf(pane, "size")[0].why).toMatch(/The next smaller, 200 Ah \(Demo 200\), does not do/);
  expect([pane.state.size.nothingFits, pane.state.size.notes]).toEqual([undefined, []]);
  expect([pane.sheetNames, pane.names, pane.cells("batteries", "A1:L20")]).toEqual(before);
});

test("an empty workbook names all that is missing, and its blank sheets hold no number but the usual factors", async () => {
  const pane = await open();
  await pane.actions.start();
  const six = ["Udc_min", "Udc_max", "Uc_min", "Uc_max", "t_aut_max", "theta_min"];
  const tables = ["parameters", "duty", "batteries"];
  expect(statusOf(pane, "check")).toMatchObject({
    tables,
    symbols: six,
    cards: ["parameters", "duty", "curve", "batteries"],
  });
  expect(statusOf(pane, "size").cards).toEqual(["parameters", "duty", "curve", "catalogue"]);
  expect(await pane.press("runJob", "check")).toMatch(/LAB_Parameters.*LAB_Duty.*LAB_Batteries.*Udc_min.*theta_min/);

  await pane.press("insertBlankSheets", tables);
  expect(pane.sheetNames).toEqual(["Sheet1", "Parameters", "Loads", "Batteries"]);
  const cells = pane.sheetNames.flatMap((name) => pane.values(name, "A1:L40").flat());
  // K_dm, K_a, U_drop, K_dm_min and K_half.
  expect(cells.filter((cell) => typeof cell !== "string")).toEqual([1.15, 1.25, 0, 1.1, 10]);
  expect(pane.values("Batteries", "A4:K4")).toEqual([
    [
      "Name",
      "Model",
      "Capacity (Ah)",
      "Cells",
      "Strings",
      "Commissioned",
      "Test year",
      "Tested (%)",
      "Price",
      "Duty",
      "Curve",
    ],
  ]);
  expect(statusOf(pane, "check")).toMatchObject({ tables: ["duty", "batteries"], symbols: six });
  await pane.press("runJob", "check");
  expect([pane.state.notice.intent, pane.state.check]).toEqual(["error", undefined]);

  pane.put("Loads", "A5", rowsOf("loads").slice(1));
  pane.put("Batteries", "A5", [["Mine", "Demo 300", "", 106]]);
  await pane.actions.readInputs();
  expect(Object.values(pane.state.bindings).flatMap(({ problem }) => problem ?? [])).toEqual([]);
  pane.put("Parameters", "C6", [[188], [250], [1.8], [2.35], [480], [10]]);
  await pane.press("importFile", "curve", new File([textOf("maker-table")], "maker.csv"));
  expect(statusOf(pane, "check")).toMatchObject({ tables: [], symbols: [] });
  await pane.press("runJob", "check");
  expect(answersOf(pane)).toMatchObject([{ verdict: "passes", Q_need: near(245.3) }]);

  // The need follows the margin: 245.30 · 1.45 / 1.15 = 309.3 Ah.
  pane.put("Parameters", "C16", [[1.45]]);
  await pane.press("runJob", "size");
  expect(pane.state.size.nothingFits).toMatch(/^Nothing fits. The largest battery is 300 Ah.*309\.3 Ah/);
  expect(await pane.press("makeReport", "conventional")).toBe('The report is on the sheet "Sizing report".');
});

test("blank sheets move no binding, and an imported table of batteries asks its questions", async () => {
  const pane = await workbook({ batteries: undefined });
  const names = pane.names;
  await pane.press("insertBlankSheets", ["parameters", "duty", "batteries"]);
  expect([pane.names, pane.asked]).toEqual([{ ...names, LAB_Batteries: expect.stringMatching(/Batteries/) }, []]);

  await pane.press("importFile", "batteries", new File(["Name,Model,Kennoja\n1.10,Demo 200,106"], "ours.csv"));
  expect(pane.state.bindings.batteries.proposal.doubts[0]).toMatchObject({
    subject: "Kennoja",
    choices: expect.arrayContaining(["cells"]),
  });
  await pane.press("answer", "batteries", "Kennoja", "cells");
  await pane.press("runJob", "check");
  expect(answersOf(pane)).toMatchObject([{ name: "1.10", n_c: 106, verdict: "fails" }]);
});

test("the check takes the fleet only if no table of batteries is bound, and not if that was deleted", async () => {
  const fleet = [
    ["Name", "Installed model", "Cells"],
    ["Mill", "Demo 200", 106],
  ];
  const pane = await workbook({ fleet });
  expect(statusOf(pane, "check").takesFleet).toBe(false);
  pane.book.workbook.deleteSheet(pane.book.sheet("batteries"));
  expect(await pane.press("runJob", "check")).toMatch(/^batteries: its range was deleted/);
  await pane.press("changeBinding", "batteries", "clear");
  expect(statusOf(pane, "check")).toMatchObject({ takesFleet: true, tables: [] });
  await pane.press("runJob", "check");
  expect(answersOf(pane)).toMatchObject([{ name: "Mill", verdict: "fails" }]);
  await edit(
    pane,
    () => pane.put("fleet", "B2", [["Demo 300"]]),
    () => isOld(pane, "check"),
  );

  // The generic curves must not take the place of a maker's table that is gone.
  pane.book.workbook.deleteSheet(pane.book.sheet("curve"));
  expect(await pane.press("runJob", "check")).toMatch(/^curve: its range was deleted/);
});

test("each job minds only its own tables: prices, a broken table of batteries, and US units", async () => {
  const catalogue = [
    ["Model", "Capacity (Ah)"],
    ["Demo 200", 200],
    ["Demo 300", 300],
  ];
  const pane = await workbook({ catalogue, batteries: [["What"], ["is this"]] });
  const card = (job) => pane.actions.shownStatus({ ...pane.state, job }, "catalogue");
  expect(card("size")).toMatchObject({ problem: undefined, summary: expect.stringMatching(/^2 cells/) });
  expect(card("optimize").summary).toBeUndefined();
  pane.put("parameters", "B20", [["units", "US"]]);
  await pane.press("runJob", "size");
  // 10 °C are 50 °F.
  expect(answersOf(pane, "size")[0].checks.find(({ id }) => id === "autonomy").note).toMatch(/^At 50 °F/);

  await pane.bindOwnStudy();
  await pane.press("changeBinding", "curve", "clear");
  for (const breakIt of [() => undefined, () => pane.book.workbook.deleteSheet(pane.book.sheet("batteries"))]) {
    breakIt();
    expect(await pane.press("optimise")).toMatch(/^Written/);
    expect(pane.state.studyProblem).toBeUndefined();
  }
});

test("a result is out of date after an edit, a moved table or another study, and a report never is", async () => {
  const pane = await workbook();
  await pane.press("runJob", "check");
  await pane.press("runJob", "size");
  const [, cheaper] = pane.state.check.rows;
  await edit(
    pane,
    () => pane.put("batteries", "B2", [["Demo 999"]]),
    () => isOld(pane, "check"),
  );
  expect(isOld(pane, "size")).toBe(false);
  await pane.press("runJob", "check");
  const errorCell = () => pane.state.check.rows.find(({ error }) => error).error.cell;
  expect([isOld(pane, "check"), errorCell()]).toEqual([false, { sheet: "batteries", row: 1, column: 1 }]);
  expect(answersOf(pane).map(({ verdict }) => verdict)).toEqual([
    undefined,
    "fails",
    "short of margin",
    "fails",
    "replace",
  ]);
  await edit(
    pane,
    () => pane.book.sheet("batteries").insertRowsBefore(0, 1),
    () => isOld(pane, "check"),
  );
  await pane.press("runJob", "check");
  expect(errorCell().row).toBe(2);

  // A new row above the battery that is asked for, before any event has told of it.
  const shown = pane.state.check.rows.find(({ name }) => name === cheaper.name);
  pane.book.sheet("batteries").insertRowsBefore(2, 1);
  pane.put("batteries", "A3", [["Added", "Demo 100", 106]]);
  expect(await pane.press("reportBattery", shown)).toBe('The report is on the sheet "Check report".');
  expect(pane.values("Check report", "A1:H40").join()).toMatch(/Demo 200/);
  pane.put("batteries", "A3", [[cheaper.name]]);
  expect(await pane.press("reportBattery", pane.state.check.rows[2])).toMatch(/Choose the battery again/);

  await pane.press("insertStudy", "small");
  expect([isOld(pane, "check"), isOld(pane, "size")]).toEqual([true, true]);
  await pane.press("runJob", "size");
  expect(pane.state.size.notes).toEqual([expect.stringMatching(/still samples.*continuous load.*I_R; the catalogue/)]);
});

test("the check's report is written though a battery fails and a row is bad, and says so", async () => {
  const [header, , fails] = rowsOf("batteries");
  const pane = await workbook({ batteries: [header, fails, ["Bad", "Demo 999", 106]] });
  expect(await pane.press("makeReport", "check")).toMatch(
    /^The report is on .*"Check report".* 1 of 2 rows has an error/,
  );
  expect(pane.state.notice.intent).toBe("warning");
});

describe("a row's own tables", () => {
  const STEADY = [
    ["Current (A)", "Duration (min)"],
    [10, 480],
  ];
  /** Demo 300 gives 36 A for 8 h, and 10 °C has the factor 1.19. */
  const needOf = (amperes) => near(amperes * (300 / 36) * 1.19 * 1.15 * 1.25);
  const HEADER = ["Name", "Model", "Cells", "Duty", "Curve"];
  const row = (duty, curve = "") => [duty || curve, "Demo 300", 106, duty, curve];

  test("are a defined name or a sheet; one that is not found fails its rows only; an edit is seen", async () => {
    const rows = [row("north LOADS"), row("south"), row("", "Weak"), row("loads.csv"), row("Gone"), row("")];
    const pane = await workbook({ batteries: [HEADER, ...rows] });
    addSheet(pane, "North loads", STEADY);
    addSheet(pane, "Data", [...STEADY, [], [], STEADY[0], [20, 480]]);
    pane.book.workbook.insertDefinedName("South", "Data!$A$5:$B$6");
    // The name outranks the sheet.
    addSheet(pane, "South", STEADY);
    pane.book.workbook.insertDefinedName("Gone", "#REF!");
    // Half the amperes double the need.
    const halved = (line) => line.map((cell, column) => (column > 2 && typeof cell === "number" ? cell / 2 : cell));
    addSheet(pane, "Weak", rowsOf("maker-table").map(halved));
    await pane.press("runJob", "check");
    expect(answersOf(pane)).toMatchObject([
      { Q_need: needOf(10), verdict: "passes" },
      { Q_need: needOf(20) },
      { Q_need: expect.closeTo(490.6, 1), verdict: "fails" },
      { verdict: undefined, error: expect.stringMatching(/D5: .*"loads.csv". This workbook has no such defined name/) },
      { verdict: undefined, error: expect.stringMatching(/does not refer to one range/) },
      { Q_need: near(245.3) },
    ]);

    await edit(
      pane,
      () => pane.put("North loads", "A2", [[30]]),
      () => isOld(pane, "check"),
    );
    await pane.press("runJob", "check");
    expect([isOld(pane, "check"), answersOf(pane)[0]]).toMatchObject([false, { Q_need: needOf(30), verdict: "fails" }]);

    pane.put("Data", "A7", [[5, 60]]);
    await pane.press("runJob", "check");
    expect(answersOf(pane)[1].warnings.join()).toMatch(/Row 7 of "Data" lies just below/);
  });

  test("are watched for a report of an earlier day, too", async () => {
    const before = await workbook({ batteries: [HEADER, row("North")] });
    addSheet(before, "North", STEADY);
    await before.press("makeReport", "check");
    const pane = await open(before.book.save());
    await pane.actions.start();
    pane.book.univer.getFormula().executeCalculation();
    await pane.rest();
    const saysOld = () => /OUT OF DATE/.test(pane.values("Check report", "A1:H14").join());
    expect(saysOld()).toBe(false);
    pane.put("North", "A2", [[30]]);
    await eventually(() => expect(saysOld()).toBe(true));
  });

  test.each(["1.9", "1.13"])("at ExcelApi %s, ten take four requests, and none takes none", async (level) => {
    const pane = await workbook({ batteries: [HEADER, row("")] }, level);
    const requestsOf = async () => {
      await pane.rest();
      const before = pane.bridge.requests;
      await pane.press("runJob", "check");
      return pane.bridge.requests - before;
    };
    const names = Array.from({ length: 10 }, (_, index) => `Site_${index}`);
    for (const [index, name] of names.entries()) {
      addSheet(pane, index % 2 ? name : `Sheet of ${name}`, [STEADY[0], [index + 1, 480]]);
      if (index % 2 === 0) pane.book.workbook.insertDefinedName(name, `'Sheet of ${name}'!$A$1:$B$9`);
    }
    await pane.actions.readInputs();
    expect(await requestsOf()).toBe(1);
    pane.put(
      "batteries",
      "A2",
      names.map((name) => row(name)),
    );
    expect(await requestsOf()).toBe(1 + 4);
    expect(answersOf(pane).map(({ Q_need }) => Q_need)).toEqual(names.map((_, at) => needOf(at + 1)));
    await edit(
      pane,
      () => pane.put("Site_3", "A3", [[1, 60]]),
      () => isOld(pane, "check"),
    );
  });

  test("whichever request fails, the result is the true one or none, and Try again reaches it", async () => {
    const pane = await workbook({ batteries: [HEADER, row("South"), row("North")] });
    addSheet(pane, "North", STEADY);
    pane.book.workbook.insertDefinedName("South", "North!$A$1:$B$2");
    await pane.press("runJob", "check");
    await pane.rest();
    let failures = 0;
    for (const code of ["GeneralException", "InvalidOperationInCellEditMode"])
      for (let failing = 1; failing <= 5; failing++) {
        const start = pane.bridge.requests;
        pane.actions.setState({ check: undefined });
        pane.bridge.faultOf = (request) => (request === start + failing ? { code, done: 0 } : undefined);
        if (await pane.press("runJob", "check")) {
          failures++;
          expect(pane.state.check).toBeUndefined();
          await pane.tryAgain();
        }
        expect(answersOf(pane)).toMatchObject([{ Q_need: needOf(10) }, { Q_need: needOf(10) }]);
      }
    expect(failures).toBeGreaterThanOrEqual(5);
  });

  test("serve a fleet too, and a fleet of bad rows does not end in green", async () => {
    const pane = await workbook({
      parameters: rowsOf("parameters"),
      catalogue: rowsOf("catalogue"),
      fleet: [
        ["Name", "Installed model", "Cells", "Duty"],
        ["Mill", "Demo 300", 106, "Mill.loads"],
      ],
    });
    expect(await pane.press("optimiseFleet")).toMatch(/^Written to .* Every row has an error\.$/);
    expect(pane.state.notice.intent).toBe("error");
    await pane.press("makeReport", "fleet");
    expect(pane.state.notice.intent).toBe("error");

    await edit(
      pane,
      () => addSheet(pane, "Mill.loads", STEADY),
      () => isOld(pane, "fleet"),
    );
    await pane.press("optimiseFleet");
    expect([pane.state.notice.intent, isOld(pane, "fleet")]).toEqual(["success", false]);
    expect(pane.state.fleet.rows).toMatchObject([
      { judged: { verdict: "passes" }, installed: { Q_need_installed: needOf(10) } },
    ]);
  });
});

test("a long check shows its progress, and Cancel leaves no result", async () => {
  const [header, first] = rowsOf("batteries");
  const pane = await workbook({ batteries: [header, ...Array(1000).fill(first)] });
  const running = pane.actions.runJob("check");
  while (pane.state.busy && !pane.state.busy.cancel) await new Promise((resolve) => setImmediate(resolve));
  expect(pane.state.busy.label).toMatch(/^Battery \d+ of 1000$/);
  pane.state.busy.cancel();
  expect([await pane.finish(running), pane.state.check]).toEqual(["Cancelled. Nothing was written.", undefined]);
});

import fs from "node:fs";
import { rowsOf } from "../support/cli";
import { usePane } from "../support/pane";
import { eventually } from "../support/preview";

const open = usePane();
const SIX = { Udc_min: 188, Udc_max: 250, Uc_min: 1.81, Uc_max: 2.35, t_aut_max: 480, theta_min: 10 };
const fixture = (name) => JSON.parse(fs.readFileSync(`test/fixtures/${name}.json`, "utf8"));

const parametersIn = (pane, sheet = "Parameters") =>
  Object.fromEntries(pane.values(sheet, "B5:C103").filter(([symbol]) => symbol !== ""));

function set(pane, values, column = "C") {
  const symbols = pane.values("Parameters", "B1:B103").flat();
  for (const [symbol, value] of Object.entries(values))
    pane.put("Parameters", `${column}${symbols.indexOf(symbol) + 1}`, [[value]]);
}

async function newStudy(job) {
  const pane = await open();
  await pane.actions.start();
  await pane.press("insertNewStudy", job);
  return pane;
}

describe("a new study", () => {
  test.each([
    ["size", ["Parameters", "Loads", "Maker table", "Active table"], 16],
    ["check", ["Parameters", "Loads", "Maker table", "Batteries"], 17],
    ["plan", ["Parameters", "Loads", "Batteries", "Catalogue", "Maker table"], 25],
    ["optimize", ["Parameters", "Loads", "Catalogue", "Maker table", "Weather"], 32],
  ])("to %s has only its own parameters, the safe rules, and no sample", async (job, sheets, count) => {
    const rules = { K_dm_min: 1.1, theta_size: "theta_min", U_check: "require", K_half: 10 };
    const pane = await newStudy(job);
    const parameters = parametersIn(pane);
    expect([pane.sheetNames.slice(1), Object.keys(parameters).length]).toEqual([sheets, count]);
    expect(parameters).toMatchObject({
      ...rules,
      ...Object.fromEntries(Object.keys(SIX).map((symbol) => [symbol, ""])),
    });
    const cells = sheets.slice(1).flatMap((name) => pane.values(name, "A1:L60").flat());
    expect(cells.filter((cell) => typeof cell !== "string")).toEqual([]);
    expect(Object.values(pane.state.bindings).flatMap(({ problem }) => problem ?? [])).toEqual([]);
    expect(pane.actions.jobStatus(pane.state, job).symbols).toEqual(expect.arrayContaining(Object.keys(SIX)));
  });

  test("takes nothing over from the study before it", async () => {
    const pane = await open();
    await pane.press("insertStudy", "small");
    await pane.press("insertFleet");
    await pane.press("optimise");
    await pane.press("chooseGoal", "cheapest");
    await pane.press("insertNewStudy", "test");
    expect(Object.keys(pane.names).sort()).toEqual(["LAB_Curve", "LAB_Log"]);
    expect(pane.state).toMatchObject({ job: "test", goal: undefined, run: undefined });
    expect(pane.values("Small table", "B5")).toEqual([[3.83]]);
  });

  test("loses a blank sheet to an imported file, unless something was typed on it", async () => {
    const pane = await newStudy("size");
    pane.put("Loads", "K1", [["my note"]]);
    for (const [table, name] of [
      ["duty", "loads"],
      ["curve", "maker-table"],
    ])
      await pane.press("importFile", table, new File([fs.readFileSync(`examples/${name}.csv`)], "own.csv"));
    expect(pane.sheetNames).toEqual(["Sheet1", "Parameters", "Loads", "Active table", "Duty", "Maker table"]);
  });

  test("has a fleet table without samples", async () => {
    const pane = await newStudy("optimize");
    await pane.press("insertFleet");
    expect(pane.values("Fleet", "A5:B6").flat().join("")).toBe("");
  });
});

describe("choosing another job", () => {
  test("adds its rows once, and keeps what was typed", async () => {
    const pane = await newStudy("size");
    set(pane, { ...SIX, K_dm: 1.2, K_dm_min: 1.05 });
    pane.put("Parameters", "B24", [["SL", 15]]);
    const typed = pane.cells("Parameters", "A1:E24");
    for (const job of ["optimize", "check", "test", "plan", "optimize", "size"]) await pane.press("chooseJob", job);
    expect(pane.cells("Parameters", "A1:E24")).toEqual(typed);
    expect(pane.state.bindings.parameters.problem).toBeUndefined();
    await eventually(() =>
      expect(parametersIn(pane)).toMatchObject({
        SL: 15,
        C_ins: "",
        U_check: "require",
        theta_size: "theta_min",
        horizon: 10,
      }),
    );
  });

  test("outdates no result, and its blank rows do not stop a formula", async () => {
    const pane = await open();
    await pane.actions.start();
    // The example's catalogue loses its name, which the active table must take as none.
    await pane.press("insertStudy", "small");
    await pane.press("insertNewStudy", "size");
    set(pane, { ...SIX, Uc_min: 1.8 });
    for (const [table, name] of [
      ["duty", "loads"],
      ["curve", "maker-table"],
    ])
      await pane.press("importFile", table, new File([fs.readFileSync(`examples/${name}.csv`)], "own.csv"));
    await pane.press("runJob", "size");
    for (const job of ["check", "plan", "optimize"]) await pane.press("chooseJob", job);
    await pane.press("insertBlankSheets", ["catalogue", "batteries"]);
    set(pane, { C_ins: 90 });
    await pane.rest();
    expect(pane.actions.isOutOfDate(pane.state, "size")).toBe(false);
    await eventually(() =>
      expect(pane.values("Active table", "A4")).toEqual([["300 Ah (Demo 300), 105 cells: passes"]]),
    );
    set(pane, { K_a: 1.3 });
    await eventually(() => expect(pane.actions.isOutOfDate(pane.state, "size")).toBe(true));
  });

  test("theta_size follows theta_min in its unit too: 50 °F are 10 °C", async () => {
    const pane = await newStudy("size");
    await pane.press("chooseJob", "optimize");
    set(pane, { theta_min: 50 });
    set(pane, { theta_min: "°F" }, "D");
    await eventually(async () => {
      await pane.actions.readInputs();
      expect(pane.state.survey.parameters.value.optional("theta_size")).toBeCloseTo(10, 9);
    });
  });

  test("overwrites no cell, and says which are in the way", async () => {
    const pane = await newStudy("size");
    pane.put("Parameters", "E28", [["mine"]]);
    const before = pane.cells("Parameters");
    expect(await pane.press("chooseJob", "optimize")).toMatch(
      /Parameters!A24:E\d+, and some of those cells are not empty/,
    );
    expect(pane.cells("Parameters")).toEqual(before);
  });

  test("leaves the engineer's own table and an older study as they are", async () => {
    const own = await (await open()).bindOwnStudy();
    const typed = own.cells("Sheet1", "K1:O60");
    expect(await own.press("chooseJob", "plan")).toBeUndefined();
    expect(own.cells("Sheet1", "K1:O60")).toEqual(typed);
    expect(await own.press("addParameter", "K_half")).toMatch(/cannot add a row for K_half/);

    const old = await open(fixture("workbook-format-1"));
    await old.actions.start();
    const before = old.cells("Small study", "A1:E110");
    expect(await old.press("chooseJob", "plan")).toBeUndefined();
    expect(old.cells("Small study", "A1:E110")).toEqual(before);
  });

  test("a blank catalogue of another job does not stand in the way of a sizing", async () => {
    const pane = await newStudy("plan");
    set(pane, { ...SIX, Uc_min: 1.8 });
    pane.put(
      "Loads",
      "A4",
      rowsOf("examples/loads.csv").map((row) => [...row, ...Array(7 - row.length).fill("")]),
    );
    await pane.press("importFile", "curve", new File([fs.readFileSync("examples/maker-table.csv")], "maker.csv"));
    await pane.press("chooseJob", "size");
    expect(await pane.press("runJob", "size")).toBeUndefined();
    // The independent figure of docs/check.md.
    expect(pane.state.size.rows[0].values.Q_need).toBeCloseTo(245.3, 1);
  });
});

test("the active table follows the duty to another range, and waits for the coldest room", async () => {
  const pane = await newStudy("size");
  set(pane, { ...SIX, theta_min: "" });
  pane.put("Sheet1", "A1", [
    ["Current (A)", "Duration (min)", "", "Capacity (Ah)"],
    [10, 480, "", 200],
  ]);
  await pane.bind("duty", "Sheet1", "A1:B2");
  await pane.bind("catalogue", "Sheet1", "D1:D2");
  await eventually(() => expect(pane.values("Loads", "A3")[0][0]).toMatch(/no longer reads this range/));
  expect(pane.values("Parameters", "A3")).toEqual([[""]]);
  await pane.rest();
  expect(pane.values("Active table", "A4")[0][0]).toMatch(/^No result yet/);
  set(pane, { theta_min: 10 });
  // By hand on the generic curve: 10 A × 8.8927 h × 1.19 × 1.15 × 1.25.
  await eventually(() => expect(pane.values("Active table", "C7")).toEqual([[expect.closeTo(152.12, 2)]]));
});

test("an example's table, and an older one, say that they do not follow another duty", async () => {
  const pane = await open();
  await pane.press("insertStudy", "small");
  await pane.press("importFile", "duty", new File(["Current (A),Duration (min)\n9,480"], "duty.csv"));
  await eventually(() => expect(pane.values("Small table", "A3:G16").join()).toMatch(/does not follow it.*see above$/));

  const old = await open(fixture("workbook-format-1"));
  await old.actions.start();
  expect(old.state.bindings.duty.copies).toBeUndefined();
  await old.press("importFile", "duty", new File(["Current (A),Duration (min)\n9,480"], "duty.csv"));
  expect(old.state.bindings.duty.copies).toMatch(/^"Small table" does not follow this duty/);
});

describe("a workbook opens in its job", () => {
  async function jobOf(saved) {
    const pane = await open(saved);
    await pane.actions.start();
    return [pane.state.job, pane.state.tab];
  }

  test("an empty one on the jobs, and one of format 1 in the optimiser", async () => {
    expect(await jobOf(undefined)).toEqual([undefined, "jobs"]);
    expect(await jobOf(fixture("workbook-format-1"))).toEqual(["optimize", "inputs"]);
  });

  test.each(["size", "check", "optimize", "test", "plan"])(
    "without settings, as lab-sizer new --job %s writes it",
    async (job) => {
      const saved = (await newStudy(job)).book.save();
      expect(await jobOf({ ...saved, settings: {} })).toEqual([job, "inputs"]);
    },
  );

  // A release never edits this fixture.
  test("one of format 2 in the job that was chosen last, with its title block and revisions", async () => {
    const saved = fixture("workbook-format-2");
    const pane = await open(saved);
    await pane.actions.start();
    expect([pane.state.job, pane.state.settings]).toEqual(["check", JSON.parse(saved.settings.LAB_Sizer)]);
    expect(pane.state.settings.revisions.map(({ revision }) => revision)).toEqual(["A", "B"]);
  });
});

test("the workbook keeps a row for each revision, and a report lists those up to its own", async () => {
  const pane = await (await open()).bindOwnStudy();
  async function report(revision, change) {
    await pane.actions.typeIntoTitleBlock("revision", revision);
    if (change) await pane.actions.typeIntoTitleBlock("change", change);
    await pane.press("makeReport", "conventional");
    const text = pane.values(pane.sheetNames.at(-1), "A1:H120").join();
    return ["First issue", "More loads"].filter((each) => text.includes(each));
  }
  expect(await report("A", "First issue")).toEqual(["First issue"]);
  expect(await report("B", "More loads")).toEqual(["First issue", "More loads"]);
  expect(await report("A")).toEqual(["First issue"]);
  expect(pane.storedSettings.revisions).toMatchObject([{ revision: "A", change: "First issue" }, { revision: "B" }]);
  await pane.actions.typeIntoTitleBlock("approvedBy", "Approver");
  await report("A");
  await pane.actions.typeIntoTitleBlock("revision", "C");
  expect(pane.state.settings.titleBlock).toMatchObject({ change: "", approvedBy: "" });

  const starting = pane.actions.insertNewStudy("size");
  await eventually(() => expect(pane.state.question.title).toBe("Is this a new document?"));
  pane.state.question.answer(1);
  await pane.finish(starting);
  expect([pane.storedSettings.revisions, pane.storedSettings.titleBlock.revision]).toEqual([[], undefined]);
});

test("a full revision table takes no further report until a row is removed", async () => {
  const saved = fixture("workbook-format-2");
  const settings = JSON.parse(saved.settings.LAB_Sizer);
  const names = Array.from({ length: 30 }, (_, index) => `${index + 1}`);
  settings.revisions = names.map((revision) => ({ ...settings.revisions[0], revision }));
  const pane = await open({ ...saved, settings: { LAB_Sizer: JSON.stringify(settings) } });
  await pane.actions.start();
  await pane.bindOwnStudy();
  await pane.actions.typeIntoTitleBlock("revision", "31");
  const { sheetNames } = pane;
  expect(await pane.press("makeReport", "conventional")).toMatch(/^The revision table is full, with 30 rows/);
  expect(pane.sheetNames).toEqual(sheetNames);

  const kept = () => pane.storedSettings.revisions.map(({ revision }) => revision);
  pane.agrees = false;
  await pane.press("removeRevision", "1");
  expect(kept()).toEqual(names);
  pane.agrees = true;
  await pane.press("removeRevision", "1");
  expect(await pane.press("makeReport", "conventional")).toMatch(/^The report is on/);
  expect(kept()).toEqual([...names.slice(1), "31"]);
});

describe("an imported table", () => {
  async function sizing() {
    const pane = await newStudy("size");
    set(pane, { ...SIX, Uc_min: 1.8 });
    await pane.press("importFile", "curve", new File([fs.readFileSync("examples/maker-table.csv")], "maker.csv"));
    await pane.press("importFile", "duty", new File(["Name,Value,Unit,Start (min)\nRelays,1,A,0"], "loads.csv"));
    await pane.press("runJob", "size");
    return pane;
  }
  /** By hand: each Demo cell has a Kt of 100 / 12 h for 8 hours. */
  const needOf = (amperes) => expect.closeTo(amperes * (100 / 12) * 1.19 * 1.15 * 1.25, 2);

  test.each([
    ["a row below it, after a gap", "A4", [["Heater", 10, "A", 0]], 11],
    ["a column beside it", "E1", [["Quantity"], [20]], 20],
  ])("takes in %s, in the pane and in the active table", async (_, corner, cells, amperes) => {
    const pane = await sizing();
    pane.put("Loads", corner, cells);
    await eventually(() => expect(pane.actions.isOutOfDate(pane.state, "size")).toBe(true));
    await pane.press("runJob", "size");
    expect(pane.state.size.rows[0].values.Q_need).toEqual(needOf(amperes));
    await eventually(() => expect(pane.values("Active table", "C7")).toEqual([[needOf(amperes)]]));
  });

  test("is not replaced by an example without a question, as another example is", async () => {
    const pane = await sizing();
    const { names } = pane;
    pane.agrees = false;
    await pane.press("insertStation");
    expect([pane.names, pane.asked]).toEqual([names, [expect.stringMatching(/^Replace your study with the example/)]]);
    pane.agrees = true;
    await pane.press("insertStation");
    await pane.press("insertStudy", "small");
    await pane.press("insertStudy", "large");
    expect(pane.asked).toHaveLength(2);
  });
});

test("a load with its unit, just below a bound range, is named as unread", async () => {
  const pane = await (await open()).bindOwnStudy();
  pane.put("Sheet1", "N2", [["10 A"]]);
  await pane.press("optimise");
  expect(pane.state.run.answer.warnings.join()).toMatch(/Row 2 of "Sheet1" lies just below.*bind a longer range/);
});

test("a check lacks the service life only if a battery has an age", async () => {
  const pane = await newStudy("check");
  set(pane, SIX);
  async function missingWith(row) {
    pane.put("Batteries", "A5", [row]);
    await pane.actions.readInputs();
    return pane.actions.jobStatus(pane.state, "check").symbols;
  }
  expect(await missingWith(["Ours", "", 300, 106])).toEqual([]);
  expect(await missingWith(["Ours", "", 300, 106, "", 2015])).toEqual(["SL"]);
});

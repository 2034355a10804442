import { bySymbol, useAddin } from "../support/addin";
import { optimizeJson, rowsOf } from "../support/cli";
import { LARGE, SMALL, studyArguments } from "../support/paper";
import { describeInBrowser, eventually, usePreview } from "../support/preview";

const LAB = useAddin();
const OPTIMISE = "Optimise battery, room and maintenance";

describeInBrowser("from inputs to a battery", () => {
  const open = usePreview();

  test("insert the example, change a load, see the table follow, optimise, read the sheet", async () => {
    const excel = await open({ hasGrid: true });
    await excel.press("Small example");
    const conventional = async () => (await excel.values("Small table", "G16:G17")).flat();
    await eventually(async () => expect(await conventional()).toEqual([expect.closeTo(291.65, 2), 300]));

    await excel.type("Small table", "B5", "20.4");
    await excel.type("Small table", "B13", "117.36");
    // The paper's large substation on Table 2's Kt.
    await eventually(async () => expect(await conventional()).toEqual([expect.closeTo(720.84, 2), 800]));
    const worksheet = await excel.values("Small table", "A21:G40");
    expect(worksheet.find(([label]) => label === "Needed capacity")[6]).toBeCloseTo(720.84, 2);

    expect(await excel.press("Optimise")).toMatch(/Written to Small result!A4/);
    expect(await excel.result("Small result")).toMatchObject({ Q_c: 600, n_c: 106, mode: 1, t_aut: 480 });
    expect(await excel.pane.getByTestId("choice").textContent()).toBe("600 Ah, 106 cells");

    const stale = excel.pane.getByText("The inputs have changed since this result");
    await excel.put("Small table", "B5", [[21]]);
    await stale.waitFor();
    await excel.put("Small table", "B5", [[20.4]]);
    await stale.waitFor({ state: "detached" });
  });

  test("formula, pane and command give the same result", async () => {
    const excel = await open();
    await excel.press("Large example");
    await excel.press("Optimise");
    const pane = await excel.values("Large result", "A4:D70");
    const formula = LAB.OPTIMIZE(...studyArguments(LARGE));
    const { warnings, model, checks, ...command } = optimizeJson("--example", "large");

    const close = (value) => (typeof value === "number" ? expect.closeTo(value, 9) : value);
    expect(pane.filter(([text]) => text !== "")).toEqual(formula.map((row) => row.map(close)));
    expect(bySymbol(formula)).toMatchObject({
      ...command,
      Q_c: 600,
      warnings: warnings.map((text) => `Warning: ${text}`).join("\n"),
    });
    expect(model).toBe("");

    const verdicts = checks.map(({ what, verdict }) => new RegExp(`^${what}.*${verdict}`, "i"));
    const inPane = await excel.pane.getByRole("list", { name: "Checks" }).getByRole("listitem").allTextContents();
    const inSheet = pane.slice(pane.findIndex(([text]) => text === "CHECK") + 1).slice(0, 5);
    for (const lines of [inPane, inSheet.map((row) => row.join())])
      expect(lines).toEqual(verdicts.map((each) => expect.stringMatching(each)));
    await excel.pane.getByRole("img", { name: /^Voltage over the outage/ }).waitFor();

    await excel.put("Sheet1", "A1", [["=LAB.OPTIMIZE(LAB_Parameters,LAB_Duty,LAB_Catalogue,LAB_Outdoor)"]]);
    await eventually(async () => expect((await excel.result("Sheet1", "A1:D40")).F_o).toBeCloseTo(command.F_o, 9));
  });

  test("the preview opens on the small example; typed formulas calculate, and an error can be read", async () => {
    const excel = await open({ query: "", hasGrid: true });
    await excel.pane.getByText("The small example is ready").waitFor();
    await excel.type("Sheet1", "A1", "=LAB.KTEMP(10)");
    await excel.type("Sheet1", "A3", "=LAB.KTEMP(283)");
    await eventually(async () => expect((await excel.values("Sheet1", "A1:A3")).flat()).toEqual([1.19, "", "#VALUE!"]));
    await excel.page.getByText(/A3 #VALUE! celsius is 283; .*kelvin/).waitFor();
  });

  test("blocks in the engineer's own sheet bind, say how they read, and lead to a slip", async () => {
    const excel = await open();
    await excel.job(OPTIMISE);
    const [parameters, , catalogue] = studyArguments(SMALL);
    await excel.put("Sheet1", "A2", parameters);
    await excel.put("Sheet1", "D2", [
      ["Amps", "Minutes"],
      ["3.8x", "=8*60"],
      [50, 1],
    ]);
    await excel.put("Sheet1", "G2", catalogue);
    await excel.put(
      "Sheet1",
      "J1",
      SMALL.outdoor.flatMap((reading) => Array(4).fill(reading)),
    );
    for (const [name, address] of [
      ["Parameters", "A1:B40"],
      ["Duty", "D2:E3"],
      ["Catalogue", "G2:H13"],
      ["Outdoor year", "J1:J40000"],
    ]) {
      await excel.bind(name, "Sheet1", address);
    }
    expect(await excel.card("Outdoor year").textContent()).toMatch(/Sheet1!J1:J40000.*35040 readings, mean 13.10 °C/);
    expect(await excel.press("Optimise")).toMatch(/duty, Sheet1!D3: the current is "3.8x"/);
    await excel.card("Duty").getByRole("button", { name: "Go to the cell" }).click();
    await eventually(async () =>
      expect(await excel.inBook((book) => book.workbook.getActiveRange().getA1Notation())).toBe("D3"),
    );

    await excel.put("Sheet1", "D3", [[3.83]]);
    await excel
      .card("Duty")
      .getByText(/1 period, 480 min.*Row 4 .* is not bound/)
      .waitFor();
    await excel.press("Optimise");
    expect(await excel.result("LAB result")).toMatchObject({ Q_c: 250, theta: expect.closeTo(20.17, 2) });
    expect((await excel.values("LAB result", "A4:A70")).join()).toMatch(/Warning: Row 4 .* just below the duty/);

    await excel.tab("Jobs");
    await excel.button("Small example").click();
    await excel.pane
      .getByRole("alertdialog")
      .getByText(/LAB_Duty.*will no longer point into your own sheets/)
      .waitFor();
    await excel.press("Cancel");
    expect(await excel.sheetNames()).toEqual(["Sheet1", "LAB result"]);
  });

  test("with the safe rules, the pane says which rule the next smaller battery breaks", async () => {
    const excel = await open();
    await excel.press("Small example");
    await excel.setSafeRules();
    await excel.press("Optimise");
    await excel.pane.getByText(/The next smaller, 250 Ah, does not do.*250\.0 Ah against the 281\.0 Ah/).waitFor();
    const { Q_need, t_aut, t_aut_cold } = await excel.result("Small result");
    // By hand: 171.73 Ah uncorrected · 1.19 · 1.10 · 1.25.
    expect([Q_need, t_aut, t_aut_cold >= 480]).toEqual([expect.closeTo(281.0, 1), 480, true]);
  });

  test("the answer follows the sliders, and an alternative can be adopted", async () => {
    const excel = await open();
    await excel.press("Small example");
    await excel.press("Optimise");
    await excel.pane.getByText(/Every load can grow by/).waitFor();
    await excel.press("Adopt 250 Ah, 106 cells, mode 2");
    expect(await excel.result("Small result")).toMatchObject({ mode: 2, C_maint: 790 });
    // By hand: mode 2 has a margin of 1.05, so 250 Ah are 5.2 % more than 226.2 × 1.05 Ah.
    await excel.pane.getByText(/You adopted this design.*It has 5\.2 % more capacity/).waitFor();
    expect(await excel.pane.getByText(/Every load can grow by/).count()).toBe(0);
    expect((await excel.values("Small result", "A4:A70")).join()).toMatch(/adopted by hand/);

    await excel.pane.getByRole("slider", { name: /Reliability/ }).press("Home");
    await excel.pane
      .getByTestId("weighted-choice")
      .getByText(/mode [345]/)
      .waitFor();
    await excel.press("Write to sheet");
    const expected = bySymbol(LAB.OPTIMIZE(...studyArguments(SMALL, { alpha_3: 0 })));
    expect(await excel.result("Small result")).toMatchObject({
      mode: expected.mode,
      F_o: expect.closeTo(expected.F_o, 6),
    });
    expect((await excel.values("Small result", "A4:A70")).join()).toMatch(
      /weights .* set in the pane to 0.25, 0.25, 0, 0.25/,
    );
  });

  test("a long search shows its plot, and can be cancelled", async () => {
    const excel = await open();
    await excel.put("Sheet1", "A1", studyArguments(SMALL, { NP: 500, iter_max: 2000, epsilon: 0, t_aut_min: 200 })[0]);
    await excel.put(
      "Sheet1",
      "D1",
      Array.from({ length: 200 }, (_, index) => [1 + (index % 9), index ? 1 : 281]),
    );
    await excel.press("Small example");
    await excel.bind("Parameters", "Sheet1", "A1:B40");
    await excel.bind("Duty", "Sheet1", "D1:E200");
    await excel.button("Optimise").click();
    await excel.pane.getByRole("img", { name: /Objectives by generation/ }).waitFor();
    await excel.pane.getByText(/Generation \d+ of 2000/).waitFor();
    expect(await excel.press("Cancel")).toMatch(/Cancelled/);
    expect(await excel.values("Small result", "A4:A5")).toEqual([[""], [""]]);
  });

  test("from a pasted load list and a pasted maker's table to a model", async () => {
    const excel = await open();
    await excel.job("Size a battery");
    await excel.press("Insert blank sheets");
    await excel.put("Parameters", "C6", [[188], [250], [1.8], [2.35], [480], [10]]);
    await excel.put("Loads", "A4", rowsOf("examples/loads.csv"));
    await excel.put("Maker table", "A1", rowsOf("examples/maker-table.csv"));
    // By hand for Demo 200, whose last section governs, with Kt(420) = 4 + 0.8 · (8.3333 − 4):
    // (7 · 8.3333 − 2 · 7.4667 + (20 + 60) · 1.14286) · 1.19 · 1.15 · 1.25.
    await eventually(async () => {
      const models = (await excel.values("Active table", "A8:H9")).map((row) => [row[0], row[2], row[7]]);
      expect(models).toEqual([
        ["200 Ah (Demo 200)", expect.closeTo(230.64, 2), "Capacity fails"],
        ["300 Ah (Demo 300)", expect.any(Number), "Carries the duty"],
      ]);
    });
    // The study's own random load adds: 2 · 7 A · 1.14286 · 1.7106.
    await excel.unfold("Add a parameter");
    await excel.pane.getByLabel("Parameter to add").selectOption("I_R");
    await excel.press("Add its row");
    await excel.setParameters("Parameters", { I_R: 14 });
    await eventually(async () =>
      expect(await excel.values("Active table", "C8")).toEqual([[expect.closeTo(258.01, 2)]]),
    );
    await excel.setParameters("Parameters", { I_R: 0 });

    await excel.job(OPTIMISE);
    await excel.importFile(
      "Catalogue",
      "offer.csv",
      rowsOf("examples/catalogue.csv")
        .map((row) => row.join(";"))
        .join("\n"),
    );
    await excel.pane.getByText(/offer.csv is on the sheet "Catalogue". 3 cells/).waitFor();
    await excel.setParameters("Parameters", {
      t_aut_min: 480,
      theta_max: 10,
      SL: 20,
      C_ins: 90,
      C_rev: 200,
      C_ct: 300,
    });
    expect(await excel.press("Optimise")).toMatch(/^Written/);
    expect(await excel.result("LAB result")).toMatchObject({ model: "Demo 300", t_aut: 480 });
  });

  test("a weather file is imported, after a question if two columns are plausible", async () => {
    const excel = await open();
    await excel.job(OPTIMISE);
    const lines = Array.from(
      { length: 26_280 },
      (_, i) => `${new Date(i * 600_000).toISOString()};1;${i === 7 ? -999 : i % 2 ? "41,0" : "59,0"}`,
    );
    await excel.importFile("Outdoor year", "yard.csv", ["Time;Temp A (°C);Temp B (°F)", ...lines].join("\n"));
    await excel.button("Temp B (°F)").click();
    // 41 °F and 59 °F are 5 °C and 15 °C; 26,280 steps of ten minutes are half a year.
    const summary = /26279 readings, mean 10.00 °C, from 5.0 to 15.0 °C. 1 missing .* 183 days/;
    expect(await excel.notice()).toMatch(summary);
    expect(await excel.card("Outdoor year").textContent()).toMatch(summary);
  });

  test("a fleet: one row each, totals, a bad row alone, and Cancel", async () => {
    const excel = await open();
    await excel.press("Small example");
    await excel.unfold("Optimise many substations");
    await excel.press("Insert fleet table");
    await excel.put("Fleet", "A7", [["'=1+1", "lots"]]);
    await excel.press("Optimise fleet");
    const [header, ...rows] = await excel.values("Fleet result", "A4:Q16");
    const column = (heading) => rows.slice(0, 3).map((row) => row[header.indexOf(heading)]);
    expect(column("Substation")).toEqual(["Small sample", "Large sample", "=1+1"]);
    expect(column("Q_c (Ah)")).toEqual([250, 600, ""]);
    // With no age given, the design conditions decide: 294 Ah of 300 Ah, and 435.58 · 1.19 · 1.15 · 1.25 = 745 Ah of 600 Ah.
    expect(column("Verdict")).toEqual(["passes", "fails", ""]);
    expect(column("Error or warnings")[2]).toMatch(/Fleet!B7: the continuous load is "lots"/);
    expect(rows.map((row) => row.slice(0, 2))).toEqual(
      expect.arrayContaining([
        ["To buy: 250 Ah", 106],
        ["Cost a year", expect.closeTo(1850.9 + 2395.5, 0)],
      ]),
    );

    await excel.put("Sheet1", "A1", [["Name", "Load (A)"], ...Array(15_000).fill(["S", 5])]);
    await excel.tab("Inputs");
    await excel.bind("Fleet", "Sheet1", "A1:B15001");
    await excel.button("Optimise fleet").click();
    await excel.pane.getByText(/Substation \d+ of 15000/).waitFor();
    expect(await excel.press("Cancel")).toMatch(/Cancelled/);
    expect(await excel.values("Fleet result", "A5")).toEqual([["Small sample"]]);
  });
});

import { optimizeJson, rowsOf, useScratch } from "../support/cli";
import { describeInBrowser, usePreview } from "../support/preview";
import { range } from "../support/range";
import { xlsx } from "../support/xlsx";

// Finnish is not built in. The columns are load, current, pieces, inrush, start and duration.
const LOADS = range(`Kuorma|Virta (A)|Kpl|Käynnistysvirta (A)|Alku|Kesto (min);
  Releet|0.25|20||0|; Pumppu|10|1|40|0|60; Katkaisijat|2|15||satunnainen|1`);
const AH_BY_RATE = range(`Capacity in Ah to 1.80 V per cell; Model|C10|C5|C3|C1;
  T 200|200|175|150|100; T 300|300|262.5|225|150; T 400|400|350|300|200`);
const CATALOGUE = range("Model|Capacity (Ah)|Price; T 200|200|110; T 300|300|150; T 400|400|190");
const PARAMETERS = rowsOf("examples/parameters.csv");

const file = useScratch();

describeInBrowser("the engineer's own tables", () => {
  const open = usePreview();
  const questionsIn = (excel) => excel.pane.getByLabel(/^Question about/);

  async function withOwnStudy(duty, options = {}) {
    const excel = await open(options);
    await excel.job("Optimise battery, room and maintenance");
    for (const [card, corner, address, rows] of [
      ["Parameters", "A1", "A1:D16", PARAMETERS],
      ["Catalogue", "F1", "F1:H4", CATALOGUE],
      ["Curve", "F7", "F7:J11", AH_BY_RATE],
      ["Duty", "A20", "A20:H24", duty],
    ]) {
      await excel.put("Sheet1", corner, rows);
      await excel.bind(card, "Sheet1", address);
    }
    return excel;
  }

  test("go from a paste through the questions to a battery; the answers outlive a save, and serve the command", async () => {
    const excel = await withOwnStudy(LOADS);
    expect(await excel.press("Optimise")).toMatch(/^duty, Sheet1!.*add the map row/);
    for (const answer of [
      "Virta (A): Amperes",
      "Käynnistysvirta (A): Inrush",
      "Kpl: Quantity",
      "Kesto (min): Duration",
      "Alku: Start",
      "satunnainen: Random",
    ])
      await excel.press(answer);
    expect(await questionsIn(excel).count()).toBe(0);
    // By hand: 15 A for the first hour, 45 + 30 A at the peak, and (45 + 15 · 59 + 5 · 420 + 30) / 60 Ah.
    expect(await excel.card("Duty").textContent()).toMatch(/^[^✓]*Standing 15 A, peak 75 A, 51 Ah removed/);
    await excel.press("Confirm Duty");
    expect(await excel.card("Duty").textContent()).toMatch(/✓ 3 periods, 480 min, up to 45 A, and 1 random load/);
    await excel
      .card("Duty")
      .getByRole("img", { name: /Duty cycle/ })
      .waitFor();

    // By hand: the first minute governs with 5 + 40 A, and 30 A are random. Kt is held at its 1 h value, 300 / 150.
    // (45 + 30) · 2 · 1.19 · 1.10 · 1.25. Without the inrush, T 200 would have passed.
    const battery = { model: "T 300", Q_need: expect.closeTo(245.44, 2), t_aut: 480 };
    await excel.press("Optimise");
    expect(await excel.result("LAB result")).toMatchObject(battery);

    const saved = await excel.inBook((book) => book.save());
    const reopened = await open({ saved });
    await reopened
      .card("Duty")
      .getByText(/✓ 3 periods/)
      .waitFor();
    expect(await questionsIn(reopened).count()).toBe(0);
    expect(await reopened.press("Optimise")).toMatch(/^Written/);
    const { F_o } = await reopened.result("LAB result");
    expect((await reopened.values("LAB result", "A4:A70")).join()).not.toMatch(/Unconfirmed/);

    const sheets = {
      Sheet1: await reopened.values("Sheet1", "A1:J24"),
      "LAB map": await reopened.values("LAB map", "A1:B20"),
      "LAB result": [],
    };
    expect(optimizeJson(file("study.xlsx", xlsx(sheets, saved.names)))).toMatchObject({ ...battery, F_o });

    await reopened.tab("Inputs");
    await reopened.put("Sheet1", "G20", [["Kerroin"], [1.2], [1.5], [1.1]]);
    await reopened.pane.getByLabel("Question about Kerroin").waitFor();
  });

  test("a clean table needs no click, and a meaning can be changed from its list", async () => {
    const excel = await withOwnStudy(range("Name|Current (A)|Start|Fuse (A); Relays|5|0|6; Pump|10|0|25"));
    expect([await questionsIn(excel).count(), await excel.sheetNames()]).toEqual([0, ["Sheet1"]]);
    const fuse = excel.pane.getByLabel("Meaning of Fuse (A)");
    expect(await fuse.inputValue()).toBe("ignore");
    expect(await excel.card("Duty").textContent()).toMatch(/up to 15 A.*Fuse \(A\)6 · 25/);

    for (const [meaning, peak] of [
      ["inrush", 31],
      ["quantity", 280],
    ]) {
      await fuse.selectOption(meaning);
      await excel.card("Duty").getByText(`up to ${peak} A`).waitFor();
      expect(await excel.values("LAB map", "A5:B6")).toEqual([
        ["duty: Fuse (A)", meaning],
        ["", ""],
      ]);
    }
  });

  test("an answer overwrites nothing in or beside the engineer's own map", async () => {
    const excel = await withOwnStudy(range("Name|Current (A)|Start|Kpl|Kerroin; Relays|5|0|2|1.2; Pump|10|0|3|1.5"));
    const own = range("Ohje|ignore; |; mine|too");
    await excel.put("Sheet1", "L1", own);
    await excel.bind("Duty", "Sheet1", "A20:E22");
    await excel.inBook((book) => book.workbook.insertDefinedName("LAB_Map", "Sheet1!$L$1:$M$2") && 0);
    await excel.press("Kpl: Quantity");
    expect(await excel.press("Kerroin: Factor")).toMatch(/The map has no room/);
    expect(await excel.values("Sheet1", "L1:M3")).toEqual([own[0], ["duty: Kpl", "quantity"], own[2]]);
  });

  test.each([
    ["counts in each of its rows", true, /up to 60 A/],
    ["is warned of where Excel hides merges", false, /up to 30 A.*does not show merged cells/],
  ])("a merged quantity %s", async (_, isNewExcel, summary) => {
    const excel = await withOwnStudy(range("Name|Current (A)|Quantity|Start; Relays|5|4|0; Pump|10||0"), {
      isNewExcel,
    });
    await excel.page.evaluate(() => window.standIn.range("Sheet1", "C21:C22").Merge());
    await excel.bind("Duty", "Sheet1", "A20:D22");
    expect(await excel.card("Duty").textContent()).toMatch(summary);
  });

  test("an open doubt is the result's first warning, and the report says that an input is unconfirmed", async () => {
    const excel = await withOwnStudy(range("Name|Current (A)|Start|Kerroin; Relays|5|0|1.2; Pump|10|0|1.5"));
    await excel.press("Optimise");
    const warnings = (await excel.values("LAB result", "A4:A70")).flat().filter((text) => /^Warning/.test(text));
    expect(warnings[0]).toMatch(/^Warning: Unconfirmed: duty, Sheet1!D20: .*"Kerroin=factor"/);
    await excel.tab("Report");
    await excel.press("Make the report");
    expect((await excel.values("Optimisation report", "A1:B260")).join()).toMatch(
      /An input is unconfirmed.*Duty \(UNCONFIRMED\),Sheet1!A20:D22, as loads.*Not read: "Kerroin"/,
    );
  });

  test("pane and report name each sample until it is replaced", async () => {
    const excel = await open();
    await excel.press("Small example");
    await excel.put("Sheet1", "A1", rowsOf("examples/loads.csv"));
    await excel.bind("Duty", "Sheet1", "A1:H8");
    await excel
      .card("Duty")
      .getByText(/^The sample random load, I_R = 2 × 63.57 A, adds to your loads/)
      .waitFor();
    expect(await excel.card("Outdoor year").textContent()).toMatch(/Still a sample: the outdoor year/);

    await excel.put("Small table", "B13", [[0]]);
    await excel
      .card("Duty")
      .getByText(/sample/)
      .waitFor({ state: "detached" });
    await excel.put("Small study", "C16", [[480]]);
    await excel.tab("Report");
    await excel.press("Make the report");
    const rows = await excel.values("Optimisation report", "A1:E260");
    const sourceOf = (symbol) => rows.find((row) => row[1] === symbol)?.[4];
    // A random load of 0 does not count, so it is not listed.
    expect(["I_R", "t_aut_min", "H_ext", "C_ct"].map(sourceOf)).toEqual([undefined, "given", "SAMPLE", "SAMPLE"]);
    expect(rows.join()).toMatch(/still samples, not your data: H_ext, .*; the catalogue's prices; the outdoor year/);
  });
});

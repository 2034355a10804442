import { describeInBrowser, eventually, usePreview } from "../support/preview";

const OPTIMISED = "Optimisation report";

describeInBrowser("the report", () => {
  const open = usePreview();

  async function report(excel, sheet, { hasAnnex = false } = {}) {
    await excel.tab("Report");
    if (hasAnnex) await excel.pane.getByLabel("Add the annex").check();
    expect(await excel.press("Make the report")).toContain(`"${sheet}"`);
    await eventually(async () => expect((await excel.values(sheet, "B8"))[0][0]).toMatch(/^Agrees/));
    const rows = await excel.values(sheet, "A1:H320");
    const { charts, page } = await excel.inBook(
      (book, name) => ({
        page: book.extrasOf(name).page,
        charts: book.extrasOf(name).charts.map((chart) => chart.read()),
      }),
      sheet,
    );
    return {
      rows,
      page,
      charts,
      figures: (label) =>
        rows
          .find(([text]) => String(text).startsWith(label))
          .slice(1)
          .filter((value) => value !== ""),
      series: (title, name) =>
        charts.find((chart) => chart.title === title).series.find((series) => series.name.startsWith(name)).points,
    };
  }
  const near = (value, digits = 2) => expect.closeTo(value, digits);

  // Figures are the paper's or those of docs/method.md, unless a comment gives the sum.
  test("of an optimisation, in one press", async () => {
    const excel = await open({ hasGrid: true });
    await excel.press("Small example");
    const { rows, page, charts, figures, series } = await report(excel, OPTIMISED, { hasAnnex: true });

    expect(rows.flat()).toEqual(
      expect.arrayContaining([
        "250 Ah, 106 cells",
        expect.stringMatching(/^This counts on the HVAC/),
        expect.stringMatching(/^Maintenance mode 1: Two capacity tests/),
      ]),
    );
    expect(figures("Section 1 total")).toEqual([near(3.83 * 8.8927), "Governs"]);
    expect(figures("× Aging factor")).toEqual([1.25, near(226.2)]);
    expect(figures("Spare capacity")).toEqual([near(23.8), "10.5 % of the need"]);
    expect(figures("Cell (Ah)")).toEqual([300, 250, -50]);
    expect(figures("Airflow (m³/h)")).toEqual([near(31.73), near(21.65), near(-10.08)]);
    expect(figures("Airflow on boost")[0]).toBeCloseTo(26.5, 9);
    // (3.83 · 8 + 127.14 / 60) · 1.1 / 8 + 3.83
    expect(figures("Charger current")[0]).toBeCloseTo(8.334, 3);
    expect(figures("Autonomy when cold").slice(0, 4)).toEqual(["FAIL", near(417.5, 1), "≥ 480.0", near(-62.5, 1)]);
    expect(figures("Period 1 with random loads").slice(-3)).toEqual([1.81, near(106 * 1.81), "at least"]);
    expect(figures("Lowest system voltage")).toEqual(["Udc_min", 188, "V", "given"]);
    expect(figures("State of this sheet")).toEqual([expect.stringMatching(/^Agrees/)]);
    expect(page).toMatchObject({ zoom: { horizontalFitToPages: 1 }, printArea: expect.stringMatching(/^A1:H\d+$/) });

    expect(charts.map(({ xTitle, yTitle }) => `${yTitle} / ${xTitle}`)).toEqual([
      expect.stringMatching(/^Current \(A\) \/ Time \(min\), not to scale/),
      expect.stringMatching(/^Battery \(V\) \/ Time \(min\), not to scale/),
      "Kt (h) / Discharge time (min)",
      "Objective (0 is best) / Generation",
      "Place in its range (%) / Generation",
      "Temperature (°C) / Reading",
      "Cost (currency a year) / Room temperature (°C)",
      "Cost (currency a year) / Autonomy (min)",
    ]);
    // The broken axis has 1 + log₁₀(479) for the first 479 minutes, and 1 for the last.
    const [minute479, minute480] = [1, 2].map((place) => near(place + Math.log10(479), 9));
    expect(series("Duty cycle", "Load")).toEqual([
      [0, 0],
      [0, 3.83],
      [minute480, 3.83],
      [minute480, 0],
    ]);
    expect(series("Duty cycle", "With random")[1]).toEqual([minute479, near(3.83 + 127.14)]);
    expect(series("Duty cycle", "479")).toEqual([[minute479, 0]]);
    expect(series("Kt curve", "Kt").at(-1)).toEqual([480, near(8.8927, 4)]);
    const hvac = series("HVAC cost against room temperature", "HVAC");
    expect([hvac[0], hvac.at(-1)]).toEqual([
      [10, near(292.59)],
      [25, near(138.97)],
    ]);
    expect(series("Objectives by generation", "Weighted").at(-1)[1]).toBeCloseTo(0.13392, 4);
    // 250 Ah lies 150 / 1100 of the way from 100 to 1200.
    expect(series("Parameters by generation", "Capacity").at(-1)[1]).toBeCloseTo(13.636, 3);
    expect(series("Cost against autonomy", "Chosen")).toEqual([[480, near(1850.9, 1)]]);
    await eventually(async () => expect(await excel.page.locator("#charts canvas").count()).toBe(8));

    await excel.put(OPTIMISED, `C${rows.findIndex(([label]) => label === "Aging factor") + 1}`, [[1.5]]);
    await eventually(async () => {
      const edited = (await excel.values(OPTIMISED, "A1:D30")).map((row) => row.join());
      // 226.2 × 1.5 / 1.25
      expect(edited).toEqual(
        expect.arrayContaining(["Capacity (Ah),FAIL,250,≥ 271.4", expect.stringMatching(/,EDITED: Aging factor/)]),
      );
    });
  });

  test("of a conventional sizing, which needs no room; a second report leaves the first", async () => {
    const excel = await open();
    await excel.press("Large example");
    await excel.press("Clear the binding of Outdoor year");
    await excel.job("Size a battery");
    const first = await report(excel, "Sizing report");
    // By hand from the paper's Table 1, a cell falls to 1.80 V under the random load, so 188 V take 105 cells.
    expect(first.rows.flat()).toContain("800 Ah, 105 cells");
    expect(first.figures("× Temperature factor")[0]).toBe(1.19);
    expect(first.figures("× Aging factor")).toEqual([1.25, near(745.11)]);
    // 0.05 · 105 · (88.235 · 250 / 105 − 191.764) · 800 / 1000.
    expect(first.figures("Airflow at the highest system voltage")[0]).toBeCloseTo(76.94, 2);
    expect(first.charts.map((chart) => chart.title)).toEqual(["Duty cycle", "Voltage over the outage †", "Kt curve"]);
    expect(first.series("Duty cycle", "Load")[2]).toEqual([near(2 + Math.log10(479), 9), 20.4]);

    await excel.tab("Inputs");
    await excel.bind("Curve", "Large table", "E4:F10");
    const second = await report(excel, "Sizing report (2)");
    expect(second.figures("× Aging factor")).toEqual([1.25, near(720.84)]);
    const numbersOf = (rows) => rows.flat().filter((value) => typeof value === "number");
    const firstNow = await excel.values("Sizing report", "A1:H320");
    expect(numbersOf(firstNow)).toEqual(numbersOf(first.rows));
    expect(firstNow.slice(0, 12).join()).toMatch(/OUT OF DATE/);
  });

  test("a user's text stays text", async () => {
    const excel = await open();
    await excel.press("Small example");
    await excel.put("Small cells", "C8", [["'<b>"]]);
    await excel.press("Optimise");
    expect(await excel.pane.getByTestId("choice").textContent()).toBe("250 Ah (<b>), 106 cells");
    await excel.tab("Report");
    const texts = { Project: "=1+1", Substation: "+A", "Made by": "1-2", "Checked by": "<b>" };
    for (const [label, text] of Object.entries(texts)) await excel.pane.getByLabel(label, { exact: true }).fill(text);
    const { figures } = await report(excel, "Optimisation, +A");
    for (const [label, text] of Object.entries(texts)) {
      expect([figures(label), await excel.pane.getByLabel(label, { exact: true }).inputValue()]).toEqual([
        [text],
        text,
      ]);
    }
  });
});

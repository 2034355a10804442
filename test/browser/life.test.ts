import { describeInBrowser, eventually, usePreview } from "../support/preview";

describeInBrowser("life, rules and renewal in the pane", () => {
  const open = usePreview();

  test("one choice gives the cheapest battery, and the weights say what they are worth", async () => {
    const excel = await open();
    await excel.press("Small example");
    await excel.setSafeRules();
    await excel.press("Optimise");
    await excel.pane.getByText(/the weights value an hour of autonomy at \d+ a year/).waitFor();
    await excel.pane.getByRole("img", { name: /^Cost against room temperature/ }).waitFor();
    await excel.pane.getByRole("radio", { name: "The cheapest that meets my rules" }).click();
    await excel.pane
      .getByText(/the battery lasts 480 min, keeps a margin of 1.1, is sized for a room of 10 °C.*holds 188 V/)
      .waitFor();
    expect(await excel.pane.getByRole("slider").count()).toBe(0);
    await excel.press("Write to sheet");
    expect(await excel.result("Small result")).toMatchObject({ mode: 5, t_aut: 480, life: 20 });
  });

  test("the fleet table's own columns give a plan, with the battery that is too small first", async () => {
    const excel = await open();
    await excel.press("Small example");
    await excel.unfold("Optimise many substations");
    await excel.press("Insert fleet table");
    // The large substation needs 435.58 · 1.19 = 518 Ah, and 600 Ah at 85 % are 510.
    const year = new Date().getFullYear();
    await excel.put("Fleet", "I5", [
      [year - 2, "", ""],
      [year - 10, year, 85],
    ]);
    await excel.press("Optimise fleet");
    const plan = excel.pane.getByRole("region", { name: "Renewal plan" });
    await eventually(async () =>
      expect(await plan.getByRole("listitem").allTextContents()).toEqual([
        expect.stringMatching(/^Large sampleTOO SMALL TODAY.*margin 0.98/),
        expect.stringMatching(`^Small sampleNo later than ${year + 18}: end of life`),
      ]),
    );
    expect(await plan.getByRole("listitem").first().textContent()).toMatch(
      /batteryfails.*Successor: 800 Ah, 105 cells/,
    );
    const installed = excel.pane.getByRole("region", { name: "Installed batteries" });
    expect(await installed.getByRole("listitem").allTextContents()).toEqual([
      expect.stringMatching(/^Large samplefails.*Today, the capacity is 510\.0 Ah against the 518\.3 Ah/),
      expect.stringMatching(/^Small samplepasses/),
    ]);
    await plan.getByRole("img", { name: /^Purchase cost by year/ }).waitFor();
    const [header, , large] = await excel.values("Fleet result", "A4:V6");
    // By hand from the paper's Table 1, 106 cells need 526 Ah to hold 188 V. At 1.5 points a year, that lasts 8.2 years.
    expect(large[header.indexOf("replace_by")]).toBe(year - 2);
  });
});

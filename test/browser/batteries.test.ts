import axe from "axe-core";
import fs from "node:fs";
import { describeInBrowser, usePreview } from "../support/preview";

describeInBrowser("checking and sizing", () => {
  const open = usePreview();
  const textOf = (name) => fs.readFileSync(`examples/${name}.csv`, "utf8");

  test("from an empty workbook to verdicts, worst first, within 320 px and with no serious finding from axe-core", async () => {
    const excel = await open();
    const frame = excel.page.frames().find((each) => each.url().endsWith("taskpane.html"));
    await frame.evaluate(axe.source);
    async function expectSound() {
      await frame.evaluate(() => Promise.allSettled(document.getAnimations().map((animation) => animation.finished)));
      const { violations } = await frame.evaluate(() => window.axe.run());
      const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
      expect(serious.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
      const overflows = await frame.evaluate(
        () =>
          [document.body, ...document.querySelectorAll("[role=tabpanel], [role=tablist], [role=tab] span")].filter(
            (element) => element.scrollWidth > Math.min(320, element.clientWidth),
          ).length,
      );
      expect(overflows).toBe(0);
    }

    await excel.job("Check a battery");
    const missing = excel.pane.getByRole("region", { name: "Still missing" });
    expect(await missing.textContent()).toMatch(/Udc_min.*theta_min.*Duty.*Batteries/);
    await excel.press("Insert blank sheets");
    await expectSound();
    await excel.put("Parameters", "C6", [[188], [250], [1.8], [2.35], [480], [10], [""], [20]]);
    await excel.put("Parameters", "B26", [["year", 2026]]);
    for (const [card, text] of [
      ["Duty", textOf("loads")],
      ["Curve", textOf("maker-table")],
      ["Batteries", `${textOf("batteries")}Typo,Demo 999,106,,,\n`],
    ]) {
      await excel.importFile(card, `${card}.csv`, text);
      await excel.pane.getByText(`${card}.csv is on the sheet`).waitFor();
    }
    expect(await missing.count()).toBe(0);
    await excel.press("Check the batteries");

    const result = excel.pane.getByRole("region", { name: "Result of the check" });
    await result
      .getByText(/^6 batteries: 2 fail, 1 to replace, 1 short of margin, 1 passes; 1 with an error/)
      .waitFor();
    await excel.button("Show 1 more of 6").click();
    // The figures are an independent script's.
    expect(await result.locator("li[aria-label]").allTextContents()).toEqual([
      expect.stringMatching(/^Typoerror.*B7: .*Go to the cell/),
      expect.stringMatching(/^Cheaper bidfails.*Needed capacity230\.64.Ah.*Spare current-2\.15.A/),
      expect.stringMatching(/^Quarryfails.*Needed capacity230\.64.Ah160\.45.Ah.*Capacity left78\.3.%/),
      expect.stringMatching(/^Northreplace.*Checks today.*Checks under the design conditions/),
      expect.stringMatching(/^Harbourshort of margin/),
      expect.stringMatching(/^New bidpasses.*Needed capacity245\.30.Ah.*Spare current3\.84.A/),
    ]);
    await excel.card("Quarry").getByText("Checks today").click();
    await expectSound();

    await excel.put("Parameters", "C11", [[5]]);
    await excel.pane.getByText(/The inputs have changed/).waitFor();
    await expectSound();
    await excel.job("Size a battery");
    await excel.press("Size the battery");
    await excel.pane.getByText(/The next smaller, 200 Ah \(Demo 200\), does not do/).waitFor();
  });
});

import axe from "axe-core";
import fs from "node:fs";
import { describeInBrowser, eventually, usePreview } from "../support/preview";

const SIX = [[188], [250], [1.8], [2.35], [480], [10]];
const textOf = (name) => fs.readFileSync(`examples/${name}.csv`, "utf8");

describeInBrowser("the jobs", () => {
  const open = usePreview();
  const frameOf = ({ page }) => page.frames().find((frame) => frame.url().endsWith("taskpane.html"));

  async function importExamples(excel, files) {
    for (const [card, name] of Object.entries(files)) {
      await excel.importFile(card, `${name}.csv`, textOf(name));
      await excel.pane.getByText(`${name}.csv is on the sheet`).waitFor();
    }
  }

  test.each([
    ["Size a battery", "Size the battery", "Sizing report"],
    ["Check a battery", "Check the batteries", "Check report"],
  ])("%s: from an empty workbook to a report in at most 10 clicks", async (job, button, sheet) => {
    const excel = await open();
    await frameOf(excel).evaluate(() => {
      window.clicks = 0;
      document.addEventListener("click", ({ isTrusted }) => (window.clicks += isTrusted));
    });
    await excel.button(job).click();
    await excel.press("Insert blank sheets");
    await excel.put("Parameters", "C6", SIX);
    const files = { Duty: "loads", Curve: "maker-table" };
    await importExamples(excel, files);
    const isCheck = sheet === "Check report";
    if (isCheck) await excel.put("Batteries", "A5", [["Ours", "Demo 300", "", 106]]);
    else
      await eventually(async () =>
        expect(await excel.values("Active table", "A4")).toEqual([["300 Ah (Demo 300), 105 cells: passes"]]),
      );
    await excel.press(button);
    expect(await excel.press("Make the report")).toContain(`"${sheet}"`);
    // Each file takes a click on Import file and one in the dialog. A battery's row takes one on its sheet's tab.
    const elsewhere = 2 * Object.keys(files).length + Number(isCheck);
    expect((await frameOf(excel).evaluate(() => window.clicks)) + elsewhere).toBeLessThanOrEqual(10);
    // The independent figure of docs/check.md.
    const rows = await excel.values(sheet, "A1:B30");
    expect(rows.find(([label]) => label === "Needed capacity")[1]).toBeCloseTo(245.3, 1);
  });

  test("an example says that it is one, until it has the engineer's own voltages", async () => {
    const excel = await open();
    await excel.press("Small example");
    const caution = excel.pane.getByText("This is an example.");
    await caution.waitFor();
    const row = (await excel.values("Small study", "B1:B40")).flat().indexOf("Udc_min") + 1;
    await excel.put("Small study", `C${row}`, [[190]]);
    await eventually(async () => expect(await caution.count()).toBe(0));
  });

  test.each(["Light", "Dark", "High contrast"])(
    "each reaches its result by keyboard alone, at 320 px and with no finding by axe, in the %s theme",
    async (theme) => {
      const excel = await open();
      const [frame, { keyboard }] = [frameOf(excel), excel.page];
      await frame.evaluate(axe.source);
      await excel.tab("Help");
      await excel.pane.getByLabel("Theme").selectOption(theme);
      await excel.job("Plan a fleet");
      await expectSound("empty");
      await importExamples(excel, {
        Parameters: "parameters",
        Duty: "loads",
        Curve: "maker-table",
        Catalogue: "catalogue",
        Batteries: "batteries",
      });
      await excel.job("Evaluate a capacity test");
      await importExamples(excel, { "Test log": "test-log" });

      async function expectSound(place) {
        await frame.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
        const { violations } = await frame.evaluate(() => window.axe.run());
        expect(violations.map(({ id, nodes }) => `${place}: ${id} ${nodes[0].html}`)).toEqual([]);
        const widths = await frame.evaluate(() =>
          [document.body, document.querySelector("[role=tabpanel]")].map(({ scrollWidth }) => scrollWidth),
        );
        expect(Math.max(...widths)).toBeLessThanOrEqual(320);
      }

      /** Goes there with Tab or with Shift and Tab, and never leaves the pane. */
      async function goTo(target) {
        const wayTo = (element) =>
          element === document.activeElement
            ? ""
            : element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_PRECEDING
              ? "Tab"
              : "Shift+Tab";
        for (let presses = 0, key; (key = await target.evaluate(wayTo)); presses++) {
          expect(presses).toBeLessThan(150);
          await keyboard.press(key);
        }
      }

      async function enter(target, key = "Enter") {
        await goTo(target);
        await keyboard.press(key);
        return excel.notice();
      }

      const openTab = excel.pane.getByRole("tab", { selected: true });
      await openTab.focus();
      for (const [job, button] of [
        ["Size a battery", "Size the battery"],
        ["Check a battery", "Check the batteries"],
        ["Optimise battery, room and maintenance", "Optimise"],
        ["Evaluate a capacity test", "Evaluate the test"],
        ["Plan a fleet", "Make the plan"],
      ]) {
        await enter(openTab, "Home");
        await enter(excel.button(job));
        expect(await frame.evaluate(() => document.activeElement === document.body)).toBe(false);
        if (button === "Evaluate the test") {
          await enter(excel.pane.getByRole("combobox", { name: "Battery", exact: true }), "N");
          await keyboard.type("or");
          await goTo(excel.pane.getByLabel("Temperature (°C)"));
          await keyboard.type("20");
        }
        expect(await excel.pane.getByRole("region", { name: "Still missing" }).count()).toBe(0);
        await expectSound(`${job}, inputs`);
        await enter(excel.button(button));
        await excel.button("Make the report").waitFor();
        await expectSound(`${job}, result`);
        if (theme === "Light") expect(await enter(excel.button("Make the report"))).toMatch(/^The report is on/);
      }
    },
  );
});

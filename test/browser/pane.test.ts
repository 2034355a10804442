import axe from "axe-core";
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { describeInBrowser, eventually, usePreview } from "../support/preview";

describeInBrowser("the pane", () => {
  const open = usePreview();
  const frameOf = ({ page }) => page.frames().find((frame) => frame.url().endsWith("taskpane.html"));

  test.each([
    ["light", {}, "rgb(255, 255, 255)"],
    ["Office's dark", { query: "empty&dark" }, "rgb(41, 41, 41)"],
    ["high-contrast", { choice: "High contrast" }, "rgb(0, 0, 0)"],
  ])(
    "in the %s theme, no tab overflows 320 px or has a finding from axe-core",
    async (_, { choice, ...options }, background) => {
      const excel = await open(options);
      const frame = frameOf(excel);
      await frame.evaluate(axe.source);
      await excel.press("Small example");
      await excel.press("Optimise");
      await excel.pane.getByRole("button", { name: /^Show \d+/ }).click();
      await excel.tab("Help");
      if (choice) await excel.pane.getByLabel("Theme").selectOption(choice);
      await excel.put("Small cells", "B5", [["oops"]]);
      await excel.put("Sheet1", "A1", [
        ["Current (A)", "Minutes", "Samanaikaisuuskerroin"],
        [5, 480, 0.8],
      ]);
      await excel.tab("Inputs");
      await excel.bind("Duty", "Sheet1", "A1:C2");

      for (const tab of ["Jobs", "Inputs", "Result", "Report", "Help"]) {
        await excel.tab(tab);
        if (tab === "Inputs")
          await excel
            .card("Catalogue")
            .getByText(/"oops"/)
            .waitFor();
        if (tab === "Help") await excel.card("LAB.QNEED").waitFor();
        await frame.evaluate(() => Promise.allSettled(document.getAnimations().map((animation) => animation.finished)));
        const { violations } = await frame.evaluate(() => window.axe.run());
        expect(violations.map(({ id, nodes }) => `${tab}: ${id} ${nodes[0].html}`)).toEqual([]);
        const widths = await frame.evaluate(() =>
          [document.body, document.querySelector("[role=tabpanel]")].map((element) => element.scrollWidth),
        );
        expect(Math.max(...widths)).toBeLessThanOrEqual(320);
      }
      expect(
        await frame.evaluate(() => getComputedStyle(document.querySelector(".fui-FluentProvider")).backgroundColor),
      ).toBe(background);
    },
  );

  test("the keyboard alone reaches a result", async () => {
    const excel = await open();
    const { keyboard } = excel.page;
    const focused = () => frameOf(excel).evaluate(() => document.activeElement.textContent);
    async function tabToAndPress(text) {
      for (let presses = 0; presses < 60 && (await focused()) !== text; presses++) await keyboard.press("Tab");
      await keyboard.press("Enter");
      await excel.notice();
    }
    await excel.pane.getByRole("tab", { name: "Jobs" }).focus();
    await keyboard.press("ArrowLeft");
    await excel.card("LAB.QNEED").waitFor();
    await keyboard.press("Home");
    await tabToAndPress("Small example");
    await tabToAndPress("Optimise");
    expect((await excel.result("Small result")).Q_c).toBe(250);
  });

  test("Check this Excel shows what failed and what that means, and its text can be copied", async () => {
    const excel = await open();
    await excel.inBook((book) => void book.quirks.unknownFormulas.add("SELECT"));
    await excel.tab("Help");
    await excel.pane.getByText("clears Excel's Undo history").waitFor();
    await excel.pane.getByLabel("Search the formulas").fill("zebra");
    await excel.pane.getByText('No formula has "zebra"').waitFor();
    expect(await excel.press("Check this Excel")).toMatch(/^1 of \d+ checks failed/);
    expect(await excel.pane.getByRole("list", { name: "Failed checks" }).textContent()).toMatch(
      /^LAB\.SELECTFail.*#NAME\?.*Use LAB\.MODELS/,
    );
    expect(await excel.pane.getByLabel("For a bug report").inputValue()).toMatch(/Excel 16.*\n.*\nFAIL LAB\.SELECT/);
    await excel.button("Copy").click();
    await excel.pane.getByText("Copied.").waitFor();
    expect(await excel.sheetNames()).toEqual(["Sheet1"]);

    await excel.put("Sheet1", "A1", [["=LAB.KTEMP(283)"]]);
    await eventually(async () => expect(await excel.values("Sheet1", "A1")).toEqual([["#VALUE!"]]));
    await excel.select("Sheet1", "A1");
    expect(await excel.press("Explain the selected error")).toMatch(/kelvin/);
  });

  test("its first load is under 300 kB gzipped", async () => {
    const requested = [];
    const excel = await open({
      prepare: (page) => page.on("request", (request) => requested.push(new URL(request.url()).pathname)),
    });
    await excel.button("Small example").waitFor();
    const files = [...new Set(requested)]
      .filter((path) => path.startsWith("/addin/"))
      .map((path) => path.replace("/addin/", "dist/"));
    expect(files).toContain("dist/taskpane.js");
    expect(files.reduce((bytes, file) => bytes + gzipSync(fs.readFileSync(file)).length, 0)).toBeLessThan(300_000);
  });

  test("it needs no built-in that Safari 14.1 lacks", async () => {
    const removeLaterBuiltIns = () => {
      if (!location.pathname.endsWith("taskpane.html")) return;
      for (const { prototype } of [Array, String, Object.getPrototypeOf(Int8Array)])
        for (const name of ["at", "findLast", "findLastIndex", "toSorted", "toReversed", "toSpliced", "with"])
          delete prototype[name];
      for (const owner of [Object, Promise, AbortSignal, AbortSignal.prototype, window])
        for (const name of ["hasOwn", "groupBy", "withResolvers", "timeout", "throwIfAborted", "structuredClone"])
          delete owner[name];
    };
    const excel = await open({ prepare: (page) => page.addInitScript(removeLaterBuiltIns) });
    await excel.press("Small example");
    expect(await frameOf(excel).evaluate(() => typeof [].at)).toBe("undefined");
    await excel.importFile("Catalogue", "offer.csv", "Capacity (Ah),Price\n250,130\n300,150");
    await excel.press("Optimise");
    expect((await excel.result("Small result")).Q_c).toBe(250);
    await excel.tab("Report");
    expect(await excel.press("Make the report")).toMatch(/^The report is on the sheet/);
  });

  test("a tab that does not arrive says so, and the first one still works", async () => {
    const excel = await open({ prepare: (page) => page.route("**/later.*.js", (route) => route.abort()) });
    await excel.tab("Help");
    await excel.pane.getByText(/This part of the pane did not load/).waitFor();
    await excel.tab("Jobs");
    expect(await excel.press("Small example")).toMatch(/The small example is ready/);
  });

  test("the formulas work though the pane's script never arrives", async () => {
    const excel = await open({ prepare: (page) => page.route("**/taskpane.js", (route) => route.abort()) });
    await eventually(async () => {
      await excel.put("Sheet1", "A1", [["=LAB.KTEMP(10)"]]);
      expect(await excel.values("Sheet1", "A1")).toEqual([[1.19]]);
    });
  });
});

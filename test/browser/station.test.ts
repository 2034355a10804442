import axe from "axe-core";
import { describeInBrowser, eventually, usePreview } from "../support/preview";

describeInBrowser("two batteries and their feeders", () => {
  const open = usePreview();
  const selection = (excel) => excel.inBook((book) => book.workbook.getActiveRange().getA1Notation(true));

  test("one click inserts the station, and its diagram leads to the row of a failing feeder", async () => {
    const excel = await open();
    await excel.press("Station example");
    await excel.press("Check the batteries");
    const card = excel.card("Battery A");
    const matrix = card.getByRole("table", { name: "Checks by case" });
    const marks = matrix.getByRole("row", { name: /Voltage at the loads/ }).getByRole("img");
    expect(await marks.evaluateAll((each) => each.map((mark) => mark.ariaLabel))).toEqual([
      "not checked",
      "fail",
      "fail",
    ]);
    const diagram = card.getByRole("group", { name: "Single-line diagram" });
    const failing = diagram.getByRole("button", { name: /fails/ });
    expect(await failing.allTextContents()).toEqual([expect.stringMatching(/^Yard.*C 16 A, 120 m of 6 mm²/)]);

    await card.getByText("Feeder schedule (4)").click();
    expect(await excel.card("Yard, from A").textContent()).toMatch(/2582.3.*97.3.*With 25 mm²/);
    const frame = excel.page.frames().find((each) => each.url().endsWith("taskpane.html"));
    await frame.evaluate(axe.source);
    await frame.evaluate(() => Promise.allSettled(document.getAnimations().map((animation) => animation.finished)));
    const { violations } = await frame.evaluate(() => window.axe.run());
    const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
    expect(serious.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
    expect(await frame.evaluate(() => document.querySelector("[role=tabpanel]").scrollWidth)).toBeLessThanOrEqual(320);

    await failing.click();
    await eventually(async () => expect(await selection(excel)).toMatch(/Station feeders'?!A8:K8/));
    await excel.inBook((book) => void book.sheet("Station feeders").insertRowsBefore(5, 2));
    await excel.pane.getByText("The inputs have changed since this result").waitFor();
    await failing.click();
    await eventually(async () => expect(await selection(excel)).toMatch(/!A10:K10/));

    // A B 10 A breaker trips on 97.3 A, but the coil still has too little.
    await excel.put("Station feeders", "E10", [["B", 10]]);
    await excel.press("Check the batteries");
    expect(await diagram.getByRole("button", { name: /✗/ }).allTextContents()).toEqual([
      expect.stringMatching(/^Yard ✗ low voltage/),
    ]);
  });

  test("a study without these tables has them only as an offer", async () => {
    const excel = await open();
    await excel.press("Small example");
    expect([await excel.card("Cases").count(), await excel.button("Propose cases").count()]).toEqual([0, 0]);
    await excel.pane.getByText("Add cases or feeders").click();
    await excel.press("Blank sheet for Feeders");
    expect(await excel.card("Feeders").textContent()).toMatch(/no rows yet/);
    expect(await excel.press("Optimise")).toMatch(/it lists no feeder/);
  });
});

// Layouts that no reader takes, pointed at in a real browser. Each expected value is the case's own, worked by hand.
import axe from "axe-core";
import { about, CASES, pasted } from "../support/cases";
import { describeInBrowser, eventually, usePreview } from "../support/preview";
import { range } from "../support/range";

const wantOf = (file) => CASES.find((each) => each.file === file).want;

describeInBrowser("pointing", () => {
  const open = usePreview();

  /** A step is a button's name, or an address on Sheet1 to select. Each counts as one click. */
  async function point(rows, steps, options = {}) {
    const excel = await open(options);
    await excel.job("Size a battery");
    await excel.put("Sheet1", "A1", rows);
    for (const step of steps) await (/^[A-Z]\d/.test(step) ? excel.select("Sheet1", step) : excel.press(step));
    return excel;
  }

  async function expectFormula(excel, formula, address, want) {
    await excel.put("Sheet1", "M1", [[formula]]);
    await eventually(async () => expect(await excel.values("Sheet1", address)).toEqual(about(want)));
  }

  test("sums in VA for three periods, in groups of bays", async () => {
    const file = "bay-groups-watt-sums.csv";
    const group = (cells, timing) => [cells, "Use selection as Value", "Unit: W or VA", `Timing: ${timing}`];
    const steps = [
      ...["A1:H13", "Point at it as Duty"],
      ...[...group("F5:F13", "First minute"), "Add a group"],
      ...[...group("G5:G13", "Last minute"), "Add a group"],
      ...[...group("H5:H13", "After the first minute"), "Write the table"],
    ];
    expect(steps.length).toBeLessThanOrEqual(25);
    const excel = await point(pasted(file), steps);
    await expectFormula(excel, "=LAB.DUTYCYCLE(LAB_Duty,480,105,140)", "M1:N3", wantOf(file));
    expect(await excel.pane.getByRole("region", { name: "Not used" }).textContent()).toMatch(
      /Sheet1!C5:C13Draw \(VA\): 2, 500, 300, 250, 15 and 2 more/,
    );
    expect(await excel.values("Sheet1", "A1:H13")).toEqual(pasted(file));

    // A dash becomes 525 W, which is 5 A more in the last minute.
    await excel.put("Sheet1", "G7", [[525]]);
    await eventually(async () => expect(await excel.values("Sheet1", "M3")).toEqual(about([[21.286]])));
  });

  test("a count and amperes for each period, by the letters of the columns", async () => {
    const file = "count-and-amps-per-period.csv";
    const steps = [
      ...["A1:J14", "Point at it as Duty"],
      ...["Column of Value: G", "Timing: First minute", "Add a group"],
      ...["Column of Value: I", "Timing: After the first minute", "Write the table"],
    ];
    const excel = await point(pasted(file), steps);
    await expectFormula(excel, "=LAB.DUTYCYCLE(LAB_Duty,480,198,242)", "M1:N2", wantOf(file));
    // This cell was 0, and so was skipped.
    await excel.put("Sheet1", "I9", [[0.5]]);
    await eventually(async () => expect(await excel.values("Sheet1", "M2")).toEqual(about([[7]])));
  });

  test("1 / Kt, down a column", async () => {
    const file = "conversion-factor-per-hour.csv";
    const steps = [
      ...["A1:B5", "Point at it as Curve", "Form: Kt"],
      ...["A2:A5", "Use selection as Time", "B2:B5", "Use selection as Kt", "Unit of Kt: 1 / Kt", "Write the table"],
    ];
    const excel = await point(pasted(file), steps);
    const want = wantOf(file).map(([, kt]) => [kt]);
    await expectFormula(excel, "=LAB.KT(A2:A5,LAB_Curve)", "M1:M4", want);
    await excel.put("Sheet1", "B5", [[0.4]]);
    await eventually(async () => expect(await excel.values("Sheet1", "M4")).toEqual(about([[2.5]])));
  });

  test("1 / Kt as a maker's table, which LAB.KTTABLE takes", async () => {
    const file = "conversion-factor-per-hour.csv";
    const steps = ["A1:B5", "Point at it as Curve", "Column of Time: A", "Column of Value: B", "Unit: 1/Kt"];
    const excel = await point(pasted(file), steps);
    await excel.pane.getByLabel("End voltage (V) of every row").fill("1.8");
    await excel.press("Write the table");
    await expectFormula(excel, "=LAB.KTTABLE(LAB_Curve,100,1.8)", "M1:N4", wantOf(file));
  });

  test("Kt across, with its times in hours", async () => {
    const file = "kt-across-by-unit-voltage.csv";
    const steps = [
      ...["A1:G4", "Point at it as Curve", "Form: Kt"],
      ...["B2:G2", "Use selection as Time", "B3:G3", "Use selection as Kt", "Unit of Kt: Kt", "Write the table"],
    ];
    const excel = await point(pasted(file), steps);
    await expectFormula(excel, "=LAB.QNEED({10,180},0,1,1,1,LAB_Curve)", "M1", [[wantOf(file)]]);
    await excel.put("Sheet1", "D3", [[5.5]]);
    await eventually(async () => expect(await excel.values("Sheet1", "M1")).toEqual(about([[55]])));
  });

  // Hungarian is not built in. The columns are load, current, pieces, start and duration, and none states a unit.
  const FOREIGN = range(
    "Fogyasztó|Áram|Darab|Kezdet|Időtartam; Relék|0.25|20|0|; Világítás|10|1|0|60; Tekercsek|2|15|479|1",
  );

  test("a plain list with foreign headings takes eight clicks, at 320 px and with no finding by axe", async () => {
    const steps = [
      ...["A1:E4", "Point at it as Duty", "Column of Value: B", "Unit: A"],
      ...["Column of Quantity: C", "Column of Start: D", "Column of Duration: E"],
    ];
    const excel = await point(FOREIGN, steps);
    const frame = excel.page.frames().find((each) => each.url().endsWith("taskpane.html"));
    await frame.evaluate(axe.source);
    const expectClean = async () => {
      await frame.evaluate(() => Promise.allSettled(document.getAnimations().map((animation) => animation.finished)));
      const { violations } = await frame.evaluate(() => window.axe.run());
      expect(violations.map(({ id }) => id)).toEqual([]);
      const panel = excel.pane.getByRole("tabpanel");
      expect(await panel.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    };
    await expectClean();
    await excel.press("Write the table");
    expect(steps.length + 1).toBe(8);
    await expectFormula(excel, "=LAB.DUTYCYCLE(LAB_Duty,480)", "M1:N3", range("15|60; 5|419; 35|1"));
    await excel.pane.getByText("Every number of your table is used.").waitFor();
    await expectClean();
  });

  test("a double click answers one question, and leaves the focus on the card", async () => {
    const excel = await point(range("Load|Amps|Foo|Bar; Relays|5|2|8; Trip|30|7|3"), [
      "A1:D3",
      "Use selection as Duty",
    ]);
    await excel.button("Foo: Ignore").dblclick({ delay: 120 });
    await excel.button("Foo: Ignore").waitFor({ state: "detached" });
    await excel.notice();
    expect(await excel.button("Bar: Ignore").count()).toBe(1);
    expect(await excel.card("Duty").evaluate((card) => card.contains(document.activeElement))).toBe(true);
  });

  test("a range of the wrong shape gets a message, and each choice can be taken back", async () => {
    const steps = [
      "A1:E4",
      "Point at it as Duty",
      "Column of Value: B",
      "Unit: A",
      "C3:C5",
      "Use selection as Quantity",
    ];
    const excel = await point(FOREIGN, steps);
    expect(await excel.card("Quantity").textContent()).toMatch(
      /Sheet1!C3:C5 does not line up with Sheet1!B2:B4\. Select one column of rows 2 to 4/,
    );
    expect(await excel.button("Write the table").getAttribute("aria-disabled")).toBe("true");
    await excel.press("Take back");
    await excel.press("Write the table");
    expect(await excel.sheetNames()).toEqual(["Sheet1", "Pointed duty"]);
    await excel.press("Take back");
    expect(await excel.sheetNames()).toEqual(["Sheet1"]);
    expect(await excel.card("Value").textContent()).toContain("Sheet1!B2:B4");
  });
});

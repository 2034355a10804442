import fs from "node:fs";
import { describeInBrowser, eventually, usePreview } from "../support/preview";

describeInBrowser("nothing is lost", () => {
  const open = usePreview();
  async function withExample(options = {}) {
    const excel = await open(options);
    await excel.press("Small example");
    await excel.unfold("Where the result goes");
    return excel;
  }
  const overwriteQuestion = (excel) => excel.pane.getByRole("alertdialog").textContent();

  test("the engineer's cells go only with consent, and come back as they were", async () => {
    const excel = await withExample();
    await excel.put("Sheet1", "B2", [
      ["'=1+1", '=""', "'007"],
      ["'1-2", "=2*3", true],
      ["", "", "", "", "beside"],
    ]);
    await excel.page.evaluate(() => (window.standIn.range("Sheet1", "C3").NumberFormat = [["0.0%"]]));
    const snapshot = () =>
      excel.page.evaluate(() =>
        ["Values", "Formulas", "NumberFormat"].map((name) => window.standIn.range("Sheet1", "A1:G45")[name]),
      );
    await eventually(async () => expect(await excel.values("Sheet1", "C3")).toEqual([[6]]));
    const before = await snapshot();
    await excel.bind("Result", "Sheet1", "B2");

    await excel.button("Optimise").click();
    expect(await overwriteQuestion(excel)).toMatch(/Overwrite 6 cells\?.*B2, C2, D2, B3, C3, D3/);
    await excel.press("Cancel");
    expect(await snapshot()).toEqual(before);

    await excel.button("Write to sheet").click();
    await excel.press("Overwrite");
    expect((await excel.result("Sheet1", "B2:E40")).Q_c).toBe(250);
    await excel.press("Restore last write");
    await eventually(async () => expect(await snapshot()).toEqual(before));
  });

  test("overwritten cells are listed until they are restored or discarded", async () => {
    const excel = await withExample();
    await excel.put("Sheet1", "B2", [["=G1*H1", "=Loads[Amperes]", "Checked by AB on site"]]);
    await excel.bind("Result", "Sheet1", "B2");
    await excel.button("Optimise").click();
    await excel.press("Overwrite");
    await excel.tab("Inputs");
    await excel.unfold("Where the result goes");
    await excel.press("Clear the binding of Result");
    await excel.press("Optimise");
    await excel.inBook((book) => void book.sheet("Sheet1").insertRowsBefore(0, 1));

    const card = excel.card('3 cells of "Sheet1"');
    await card.getByText(/^Contents/).click();
    await card.getByText("B2 =G1*H1").waitFor();
    expect(await excel.press('Restore 3 cells of "Sheet1"')).toMatch(/restored 2 cells\..*Sheet1!C3/);
    expect(await excel.formulas("Sheet1", "B3:E4")).toEqual([
      ["=G2*H2", "=Loads[Amperes]", "Checked by AB on site", ""],
      ["", "", "", ""],
    ]);

    await excel.card('1 cell of "Sheet1"').getByText("C2 =Loads[Amperes]").waitFor();
    await excel.button('Discard 1 cell of "Sheet1"').click();
    await excel.press("Discard");
    expect(await excel.pane.getByRole("heading", { name: "Overwritten cells" }).count()).toBe(0);
  });

  test("its own cells are rewritten unasked and its leftovers cleared; a note typed among them is asked about", async () => {
    const excel = await withExample();
    await excel.press("Optimise");
    await excel.put("Small result", "A56", [["my note"]]);
    await excel.put("Small study", "C28", [[1.15], [10]]);
    await excel.press("Optimise");
    const texts = (await excel.values("Small result", "A4:A56")).flat();
    expect(texts.filter((text) => /HVAC\.|no design margin|conventional factors \(/.test(text))).toEqual([]);
    expect([texts.at(-3), texts.at(-1)]).toEqual(["", "my note"]);

    await excel.put("Small result", "D6", [["checked"]]);
    await excel.button("Optimise").click();
    expect(await overwriteQuestion(excel)).toMatch(/D6/);
  });

  test("a protected sheet, edit mode and a deleted range give plain messages, and the result waits", async () => {
    const excel = await withExample({ hasGrid: true });
    await excel.inBook((book) => (book.extrasOf("Small result").isProtected = true));
    expect(await excel.press("Optimise")).toMatch(/"Small result" is protected/);
    expect(await excel.pane.getByTestId("choice").textContent()).toBe("250 Ah, 106 cells");
    await excel.inBook((book) => (book.extrasOf("Small result").isProtected = false));

    await excel.type("Sheet1", "A1", "typing", { enter: false });
    await excel.pane.getByRole("button", { name: "Try again" }).dispatchEvent("click");
    expect(await excel.notice()).toMatch(/A cell is being edited\. Press Enter/);
    await excel.page.keyboard.press("Enter");
    await excel.press("Try again");
    expect((await excel.result("Small result")).Q_c).toBe(250);

    await excel.inBook((book) => book.workbook.deleteSheet(book.sheet("Small result")));
    expect(await excel.press("Optimise")).toMatch(/The range for the result was deleted/);
    await excel.tab("Inputs");
    await excel.bind("Result", "Sheet1", "C3");
    await excel.tab("Result");
    await excel.press("Write to sheet");
    expect((await excel.result("Sheet1", "C3:F40")).Q_c).toBe(250);

    await excel.inBook((book) => book.workbook.deleteSheet(book.sheet("Small outdoor")));
    expect(await excel.press("Optimise")).toMatch(/outdoor: its range was deleted/);
  });

  test("bindings follow a renamed sheet and inserted rows", async () => {
    const excel = await withExample();
    await excel.press("Optimise");
    await excel.inBook((book) => void book.sheet("Small result").insertRowsBefore(0, 3).setName("Jo's choice"));
    await excel.inBook((book) => void book.sheet("Small cells").setName("Offer"));
    expect(await excel.press("Optimise")).toMatch(/Written to Jo's choice!A7/);
  });

  test("Insert leaves an occupied cell alone", async () => {
    const excel = await open();
    await excel.put("Sheet1", "A1", [["mine"]]);
    await excel.tab("Help");
    expect(await excel.press("Insert LAB.KTEMP")).toMatch(/A1 is not empty/);
    await excel.select("Sheet1", "A2");
    await excel.press("Insert LAB.KTEMP");
    await eventually(async () => expect(await excel.values("Sheet1", "A1:A2")).toEqual([["mine"], [1.19]]));
  });

  // A release never edits this fixture. A new format gets a new one beside it.
  const formatOne = () => JSON.parse(fs.readFileSync("test/fixtures/workbook-format-1.json", "utf8"));

  test("a workbook of format 1 opens whole: bindings, formulas, title block, and what was written", async () => {
    const excel = await open({ saved: formatOne() });
    expect(await excel.card("Duty").textContent()).toMatch(/Small table!A4:C10.*1 period/);
    await excel.put("Small table", "B16", [[25]]);
    await eventually(async () =>
      expect(await excel.values("Small table", "G16")).toEqual([[expect.closeTo(291.65 / 1.19, 1)]]),
    );
    await excel.put("Small table", "B16", [[10]]);
    await excel.tab("Report");
    expect(await excel.pane.getByLabel("Project").inputValue()).toBe("Format 1");
    await excel.tab("Result");
    await excel.button("Restore last write").waitFor();
    expect(await excel.press("Optimise")).toMatch(/Written to Small result/);
    expect(await excel.result("Small result")).toMatchObject({ Q_c: 250, n_c: 106, mode: 1 });
    await excel.tab("Inputs");
    expect(await excel.press("Optimise fleet")).toMatch(/Written to Fleet result/);
  });

  test("settings of a later format are left as they are", async () => {
    const saved = { ...formatOne(), settings: { LAB_Sizer: '{"formatVersion":3,"titleBlock":[]}' } };
    const excel = await open({ saved });
    expect(await excel.notice()).toMatch(/A newer LAB Sizer/);
    await excel.tab("Report");
    await excel.pane.getByLabel("Project").fill("x");
    await excel.press("Make the report");
    expect(await excel.inBook((book) => book.save().settings)).toEqual(saved.settings);
  });
});

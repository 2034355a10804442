import fs from "node:fs";
import { describeInBrowser, usePreview } from "../support/preview";

describeInBrowser("the pane", () => {
  const open = usePreview();

  async function importExample(excel, card, name) {
    await excel.importFile(card, `${name}.csv`, fs.readFileSync(`examples/${name}.csv`, "utf8"));
    await excel.pane.getByText(`${name}.csv is on the sheet`).waitFor();
  }

  test("takes a test from its fields into the battery's row, and the check then counts it", async () => {
    const excel = await open();
    await excel.job("Check a battery");
    const files = { Parameters: "parameters", Duty: "loads", Curve: "maker-table", Batteries: "batteries" };
    for (const [card, name] of Object.entries(files)) await importExample(excel, card, name);
    await excel.job("Evaluate a capacity test");
    await importExample(excel, "Test log", "test-log");
    // What was typed before a battery is chosen gives way to that battery's row.
    const cells = excel.pane.getByRole("textbox", { name: "Cells", exact: true });
    await cells.fill("55");
    await excel.pane.getByRole("combobox", { name: "Battery", exact: true }).selectOption("Harbour");
    expect(await cells.inputValue()).toBe("");
    expect(await excel.press("Evaluate the test")).toMatch(/Temperature .* is missing/);

    await excel.pane.getByLabel("Temperature (°C)").fill("20");
    await excel.pane.getByRole("combobox", { name: "Battery", exact: true }).selectOption("North");
    await excel.press("Evaluate the test");
    await excel.pane.getByText("The battery has 90.21 % of its rating by IEC").waitFor();
    await excel.press("Put it in its row");
    expect(await excel.press("Write")).toMatch(/The test is in the row of "North"/);

    await excel.job("Check a battery");
    await excel.press("Check the batteries");
    expect(await excel.card("North").innerText()).toMatch(/Capacity left\s+90.2/);
  });
});

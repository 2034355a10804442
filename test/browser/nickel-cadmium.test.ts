import fs from "node:fs";
import { rowsOf } from "../support/cli";
import { describeInBrowser, eventually, usePreview } from "../support/preview";

const textOf = (name) => fs.readFileSync(`examples/nicd/${name}.csv`, "utf8");

describeInBrowser("Ni-Cd and US units in the pane", () => {
  const open = usePreview();

  test("the example's files give its battery in °F and cfm, and the result block stays in SI", async () => {
    const excel = await open({ pageOptions: { viewport: { width: 1320, height: 1500 } } });
    const files = {
      Duty: textOf("loads"),
      Catalogue: textOf("catalogue"),
      Curve: textOf("maker-table"),
    };
    await excel.press("Small example");
    const parameters = [...rowsOf("examples/nicd/parameters.csv"), ["Units", "units", "US", ""]];
    await excel.put("Small cells", "F1", parameters);
    await excel.bind("Parameters", "Small cells", `F1:I${parameters.length}`);
    for (const [card, text] of Object.entries(files)) {
      await excel.importFile(card, `${card}.csv`, text);
      await excel.notice();
    }
    await excel
      .card("Curve")
      .getByText(/3 models, with Tt/)
      .waitFor();
    await excel.press("Optimise");
    expect(await excel.pane.getByTestId("choice").textContent()).toBe("300 Ah (Demo N300), 90 cells");
    // By hand: −10 °C, and 67.5 m³/h.
    const glance = await excel.pane.getByRole("table", { name: "The choice at a glance" }).textContent();
    expect(glance).toMatch(/14.00\s°F.*39.73\scfm.*not\schecked$/);
    expect(await excel.pane.locator("body").innerText()).not.toMatch(/°C|m³/);
    expect(await excel.result("Small result")).toMatchObject({ theta: -10, Q_air_boost: 67.5 });
  });

  test("the example's active table gives no figure for Ni-Cd", async () => {
    const excel = await open();
    await excel.press("Small example");
    await excel.setParameters("Small study", { type: "Ni-Cd", Uc_min: 1.1 });
    await eventually(async () => {
      const table = (await excel.values("Small table", "A16:G20")).flat();
      expect(table).toEqual(expect.arrayContaining(["#VALUE!", expect.stringMatching(/^This table is for lead-acid/)]));
    });
  });
});

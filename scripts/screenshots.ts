// `npm run screenshots` takes the manual's images from the preview and the command. It runs under jest to share the tests' driver.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { labSizer, OWN_FILES, useScratch } from "../test/support/cli";
import { findLibreOffice } from "../test/support/find-programs";
import { usePreview } from "../test/support/preview";
import { range } from "../test/support/range";

const open = usePreview({ fitsRows: true });
const file = useScratch();
const SETTLE_MILLISECONDS = 1000;

async function shoot(excel, subject, name = undefined) {
  await excel.page.mouse.move(0, 0);
  await excel.page.waitForTimeout(SETTLE_MILLISECONDS);
  return subject.screenshot(name ? { path: `docs/images/${name}.png` } : {});
}

test("page one of a report", () => {
  const title = [
    "--project",
    "DC system renewal",
    "--substation",
    "110 kV, seven bays",
    "--document-number",
    "CAL-003",
    "--revision",
    "B",
  ];
  labSizer("size", ...OWN_FILES, ...title, "--set", "currency=EUR", "--out", file("report.xlsx"));
  execFileSync(findLibreOffice(), ["--headless", "--convert-to", "pdf", "--outdir", file(), file("report.xlsx")]);
  execFileSync("pdftoppm", ["-png", "-r", "110", "-singlefile", file("report.pdf"), "docs/images/report"]);
});

test("the preview", async () => {
  const excel = await open();
  const { page } = excel;
  await excel.press("Small example");
  await excel.press("Dismiss");
  await excel.tab("Jobs");
  await excel.select("Small table", "G16");
  await shoot(excel, page, "overview");
  await excel.tab("Inputs");
  await excel.press("Optimise");
  await excel.press("Dismiss");
  await shoot(excel, page, "optimise");
});

async function startStudy(excel, job) {
  await excel.job(job);
  await excel.press("Insert blank sheets");
  await excel.put("Parameters", "C6", [[188], [250], [1.8], [2.35], [480], [10]]);
  await importExamples(excel, { Duty: "loads", Curve: "maker-table" });
  for (const card of ["Duty", "Curve"]) await excel.press(`Confirm ${card}`);
}

test("a sizing, and the themes", async () => {
  const excel = await open();
  const { page } = excel;
  await startStudy(excel, "Size a battery");
  await excel.press("Size the battery");
  await excel.select("Parameters", "C6");
  await shoot(excel, page, "size");

  const panes = [];
  for (const [theme, tab] of [
    ["Light", "Inputs"],
    ["Dark", "Result"],
    ["High contrast", "Report"],
  ]) {
    await excel.tab("Help");
    await excel.pane.getByLabel("Theme").selectOption(theme);
    await excel.tab(tab);
    panes.push(await shoot(excel, page.locator("#pane")));
  }
  const images = panes.map((png) => `<img src="data:image/png;base64,${png.toString("base64")}">`).join("");
  await page.goto("about:blank");
  await page.setContent(
    `<body style="margin: 0; background: #888; display: flex; justify-content: space-evenly">${images}</body>`,
  );
  await shoot(excel, page, "themes");
});

test("a check", async () => {
  const excel = await open();
  await startStudy(excel, "Check a battery");
  await excel.setParameters("Parameters", { SL: 20 });
  await importExamples(excel, { Batteries: "batteries" });
  await excel.press("Check the batteries");
  await shoot(excel, excel.page, "check");
});

async function importExamples(excel, files) {
  for (const [card, name] of Object.entries(files)) {
    await excel.importFile(card, `${name}.csv`, fs.readFileSync(`examples/${name}.csv`, "utf8"));
    await excel.pane.getByText(`${name}.csv is on the sheet`).waitFor();
  }
}

test("a capacity test", async () => {
  const excel = await open();
  await excel.job("Evaluate a capacity test");
  await importExamples(excel, { Curve: "maker-table", "Test log": "test-log" });
  await excel.pane.getByRole("combobox", { name: "Model", exact: true }).selectOption("Demo 300");
  for (const [name, text] of Object.entries({ Cells: "106", "End voltage (V)": "1.8", "Temperature (°C)": "20" }))
    await excel.pane.getByRole("textbox", { name, exact: true }).fill(text);
  await excel.press("Evaluate the test");
  await shoot(excel, excel.page, "capacity-test");
});

test("a plan", async () => {
  const excel = await open();
  await excel.press("Small example");
  await excel.job("Plan a fleet");
  await importExamples(excel, { Batteries: "stations" });
  await excel.pane.getByLabel("Budget a year").fill("70000");
  await excel.press("Make the plan");
  await shoot(excel, excel.page, "plan");
});

test("pointing", async () => {
  const excel = await open();
  await excel.job("Size a battery");
  const loads = "Relék|0.25|20|0|; Világítás|10|1|0|60; Távközlés|2.5|2|0|; Tekercsek|2|15|479|1";
  await excel.put("Sheet1", "A1", range(`Fogyasztó|Áram|Darab|Kezdet|Időtartam; ${loads}`));
  await excel.select("Sheet1", "A1:E5");
  const columns = ["Value: B", "Start: D", "Duration: E", "Quantity: C"].map((each) => `Column of ${each}`);
  for (const name of ["Point at it as Duty", ...columns, "Unit: A"]) await excel.press(name);
  await excel.pane.getByRole("tabpanel").evaluate((panel) => panel.scrollTo(0, 0));
  await shoot(excel, excel.page, "pointing");
});

test("the station", async () => {
  const excel = await open();
  await excel.press("Station example");
  await excel.press("Check the batteries");
  await excel.pane.getByText("Cases (3)").evaluate((summary) => summary.scrollIntoView());
  await shoot(excel, excel.page, "station");
});

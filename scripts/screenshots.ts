// `npm run screenshots` takes the README's images from the preview. It runs under jest to share the tests' driver.
import { usePreview } from "../test/support/preview";

const open = usePreview();
const SETTLE_MILLISECONDS = 1000;

async function shoot(excel, subject, name = undefined) {
  await excel.page.mouse.move(0, 0);
  await excel.page.waitForTimeout(SETTLE_MILLISECONDS);
  return subject.screenshot(name ? { path: `docs/images/${name}.png` } : {});
}

test("the README's images", async () => {
  const excel = await open();
  const { page } = excel;
  await excel.press("Small example");
  await excel.press("Optimise");
  await excel.press("Dismiss");
  await excel.select("Small table", "G16");
  await shoot(excel, page, "overview");

  await excel.tab("Report");
  await excel.pane.getByLabel("Project").fill("DC system renewal");
  await excel.pane.getByLabel("Substation").fill("110 kV, seven bays");
  await excel.press("Report the optimised design");
  await excel.press("Dismiss");
  await shoot(excel, page, "report");

  const panes = [];
  for (const [theme, tab] of [
    ["Light", "Study"],
    ["Dark", "Result"],
    ["High contrast", "Help"],
  ]) {
    await excel.tab("Help");
    await excel.pane.getByLabel("Theme").selectOption(theme);
    await excel.tab(tab);
    if (tab === "Result")
      await excel.pane
        .getByRole("heading", { name: "Conventional beside" })
        .evaluate((heading) => heading.scrollIntoView());
    panes.push(await shoot(excel, page.locator("#pane")));
  }
  const images = panes.map((png) => `<img src="data:image/png;base64,${png.toString("base64")}">`).join("");
  await page.goto("about:blank");
  await page.setContent(
    `<body style="margin: 0; background: #888; display: flex; justify-content: space-evenly">${images}</body>`,
  );
  await shoot(excel, page, "themes");
});

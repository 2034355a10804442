import { chromium } from "playwright-core";
import { servePreview } from "../../preview/server";
import { findBrowser } from "./find-programs";

export const describeInBrowser = findBrowser() ? describe : describe.skip;

/**
 * Call inside a describe block. Returns a function that opens the preview; each test's page is checked for errors.
 * The grid is drawn only for a test that asks with `hasGrid`, or with `fitsRows`, where rows grow to fit their text.
 */
export function usePreview({ fitsRows = false } = {}) {
  let server, browser;
  let opened = [];
  beforeAll(async () => {
    server = await servePreview(0);
    browser = await chromium.launch({
      executablePath: findBrowser(),
      args: [
        // Without a graphics card, Chromium imitates one, which is slower than drawing without it.
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    });
  });
  afterEach(async () => {
    const problems = opened.flatMap((preview) => preview.problems);
    await Promise.all(opened.map(({ page }) => page.close()));
    opened = [];
    expect(problems).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  return async ({
    query = "empty",
    isNewExcel = false,
    hasGrid = fitsRows,
    saved = undefined,
    pageOptions = {},
    prepare = undefined,
  } = {}) => {
    const page = await browser.newPage({ viewport: { width: 1320, height: 860 }, ...pageOptions });
    const preview = new Preview(page);
    opened.push(preview);
    if (saved) await page.addInitScript((json) => (window.savedBook = JSON.parse(json)), JSON.stringify(saved));
    await prepare?.(page);
    const flags = `${query}${isNewExcel ? "" : "&oldest"}${fitsRows ? "" : "&flat"}`;
    await page.goto(`http://127.0.0.1:${server.address().port}/${hasGrid ? "" : "gridless.html"}?${flags}`);
    if (!prepare)
      await (
        saved
          ? preview.pane.getByRole("region", { name: "Tables" })
          : preview.button(query.includes("empty") ? "Small example" : "Optimise")
      ).waitFor();
    return preview;
  };
}

/** Polls until the assertions in `check` hold. */
export async function eventually(check) {
  for (const deadline = Date.now() + 30_000; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** The grid and the pane, as a user meets them. */
class Preview {
  /** Page errors, and requests to any other host. */
  problems = [];
  page;
  pane;

  constructor(page) {
    this.page = page;
    this.pane = page.frameLocator("#pane");
    page.setDefaultTimeout(30_000);
    page.on("pageerror", (error) => this.problems.push(error.stack));
    page.on(
      "request",
      (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && this.problems.push(request.url()),
    );
  }

  button(name) {
    return this.pane.getByRole("button", { name, exact: true });
  }

  tab(name) {
    return this.pane.getByRole("tab", { name }).click();
  }

  /** From any tab. */
  async job(title) {
    await this.tab("Jobs");
    await this.button(title).click();
    await this.pane.getByRole("region", { name: "Tables" }).waitFor();
    return this.notice();
  }

  unfold(title) {
    return this.pane.getByText(title, { exact: true }).click();
  }

  card(name) {
    return this.pane.getByRole("listitem", { name, exact: true });
  }

  /** Waits for the pane to finish or to ask, and returns its notice. */
  async notice() {
    // By its role, the bar stays hidden for a moment after a question has closed.
    const isAtRest = "body:not(:has([role=progressbar])), body:has([role$=dialog])";
    await this.pane.locator(isAtRest).waitFor({ state: "attached" });
    return (await this.pane.locator("footer [role=status]").textContent()).trim();
  }

  async press(name) {
    await this.button(name).click();
    return this.notice();
  }

  async importFile(cardName, name, text) {
    await this.card(cardName)
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  }

  /** Once the formulas are calculated. */
  values(sheet, address) {
    return this.page.evaluate(
      async ([name, a1]) => {
        await window.standIn.book.calculated();
        return window.standIn.range(name, a1).Values;
      },
      [sheet, address],
    );
  }

  formulas(sheet, address) {
    return this.page.evaluate(([name, a1]) => window.standIn.range(name, a1).Formulas, [sheet, address]);
  }

  /** As a paste would: the rows from this corner on. */
  put(sheet, corner, rows) {
    const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
    const full = rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
    return this.page.evaluate(
      ([name, a1, json]) => {
        const cells = JSON.parse(json);
        const { Worksheet, RowIndex, ColumnIndex } = window.standIn.range(name, a1);
        Worksheet.GetRangeByIndexes(RowIndex, ColumnIndex, cells.length, cells[0].length).Formulas = cells;
      },
      [sheet, corner, JSON.stringify(full)],
    );
  }

  select(sheet, address) {
    return this.page.evaluate(
      ([name, a1]) => {
        const range = window.standIn.range(name, a1);
        range.Worksheet.Activate();
        range.Select();
      },
      [sheet, address],
    );
  }

  async bind(cardName, sheet, address) {
    await this.select(sheet, address);
    return this.press(`Use selection as ${cardName}`);
  }

  /** With the keyboard, so it needs the grid. Without Enter, the cell stays in edit mode. */
  async type(sheet, address, text, { enter = true } = {}) {
    await this.select(sheet, address);
    const cell = await this.inBook((book, [name, a1]) => book.sheet(name).getRange(a1).getCell(), [sheet, address]);
    const position = { x: (cell.startX + cell.endX) / 2, y: (cell.startY + cell.endY) / 2 };
    await this.page.locator('canvas[id^="univer-sheet-main-canvas"]').click({ position });
    await this.page.keyboard.type(text, { delay: 30 });
    if (enter) await this.page.keyboard.press("Enter");
  }

  /** Runs a function of the stand-in's workbook in the page. */
  inBook(action, argument = undefined) {
    return this.page.evaluate(`(${action})(window.standIn.book, ${JSON.stringify(argument)})`);
  }

  async setParameters(sheet, values) {
    const symbols = (await this.values(sheet, "B1:B103")).flat();
    for (const [symbol, value] of Object.entries(values))
      await this.put(sheet, `C${symbols.indexOf(symbol) + 1}`, [[value]]);
  }

  /** In the small example, as a new study has them. */
  setSafeRules() {
    return this.setParameters("Small study", {
      K_dm_min: 1.1,
      theta_size: 10,
      U_check: "require",
      K_half: 10,
      C_min: "derived",
      C_max: "derived",
    });
  }

  sheetNames() {
    return this.inBook((book) => book.workbook.getSheets().map((sheet) => sheet.getSheetName()));
  }

  /** The result block at its usual place, by symbol. */
  async result(sheet, address = "A4:D50") {
    return Object.fromEntries((await this.values(sheet, address)).map(([, symbol, value]) => [symbol, value]));
  }
}

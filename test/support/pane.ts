import { buildSync } from "esbuild";
import path from "node:path";
import { ExcelWorksheet } from "../../preview/host/worksheet";
import { startNodeHost } from "../../preview/node-host";
import { shareErrorRelay } from "./addin";
import { SMALL, studyArguments } from "./paper";

const { setTimeout: realTimeout } = globalThis;
export const pause = (milliseconds) => new Promise((resolve) => realTimeout(resolve, milliseconds));

/**
 * Call at the top of a test file. Returns a function that opens a workbook: the pane's actions, from their source and
 * without their views, on the real office.js and the stand-in. Opening another closes the last.
 */
export function usePane() {
  let close = () => undefined;
  afterEach(() => close());
  return async (saved = undefined, excelApi = undefined) => {
    close();
    // The pane never stops trying, so its timers must end with its workbook.
    const timers = [];
    globalThis.setTimeout = (...values) => timers[timers.push(realTimeout(...values)) - 1];
    const host = await startNodeHost(saved && JSON.parse(JSON.stringify(saved)), excelApi);
    close = () => {
      close = () => undefined;
      host.close();
      timers.forEach(clearTimeout);
      globalThis.setTimeout = realTimeout;
    };
    return new Pane(host, loadActions(host));
  };
}

const ACTIONS = [
  "batteries",
  "capacity-test",
  "job-status",
  "jobs",
  "fleet",
  "help",
  "inputs",
  "optimise",
  "pointing",
  "report",
  "revisions",
  "sheets",
  "start",
  "task",
  "write",
  "../state",
];
let runModules;

/** The actions and all that they import, as one function. Each call of it gives new modules, with a fresh state. */
function compileActions() {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `module.exports = Object.assign({}, ${ACTIONS.map((file) => `require("./${file}")`)});`,
      resolveDir: path.resolve("src/taskpane/actions"),
    },
    bundle: true,
    format: "cjs",
    write: false,
  });
  return new Function("module", `"use strict";${outputFiles[0].text}\n//# sourceURL=pane-actions.js`);
}

function loadActions({ window }) {
  const { Excel, Office, OfficeExtension } = window;
  Object.assign(globalThis, { Excel, Office, OfficeExtension, navigator: window.navigator, window: new EventTarget() });
  shareErrorRelay(window);
  const module = {};
  (runModules ??= compileActions())(module);
  return module.exports;
}

class Pane {
  book;
  bridge;
  /** Every action, by its name. */
  actions;

  constructor({ book, bridge }, actions) {
    Object.assign(this, { book, bridge, actions });
  }

  get state() {
    return this.actions.getState();
  }

  /**
   * Runs an action to its end, and returns its notice. Questions get the first choice if `agrees`, and else Cancel.
   * `asked` lists them.
   */
  async press(action, ...values) {
    return this.finish(this.actions[action](...values));
  }

  tryAgain() {
    return this.finish(this.state.notice.retry());
  }

  agrees = true;
  asked = [];

  async finish(running) {
    let isDone = false;
    running.finally(() => (isDone = true));
    while (!isDone) {
      const { question } = this.state;
      if (question) this.asked.push(`${question.title} ${question.text}`);
      question?.answer(this.agrees ? 0 : undefined);
      await pause(2);
    }
    return this.state.notice?.text;
  }

  /** Until formulas, events and the reads that follow them have come to rest. */
  async rest() {
    for (let seen; seen !== this.bridge.requests;) {
      seen = this.bridge.requests;
      await pause(800);
    }
  }

  async requestsOf(act) {
    await this.rest();
    const before = this.bridge.requests;
    await act();
    await this.rest();
    return this.bridge.requests - before;
  }

  range(sheetName, address) {
    const sheet = this.book.sheet(sheetName);
    const { startRow, startColumn, endRow, endColumn } = sheet.getRange(address).getRange();
    const size = [endRow - startRow + 1, endColumn - startColumn + 1];
    return new ExcelWorksheet(this.book, sheet.getSheetId()).GetRangeByIndexes(startRow, startColumn, ...size);
  }

  values(sheetName, address) {
    return this.range(sheetName, address).Values;
  }

  /** As a paste would: the rows from this corner on. */
  put(sheetName, corner, rows) {
    const { Worksheet, RowIndex, ColumnIndex } = this.range(sheetName, corner);
    Worksheet.GetRangeByIndexes(RowIndex, ColumnIndex, rows.length, rows[0].length).Formulas = rows;
  }

  /** Cuts a range, and pastes it at a corner. */
  cut(fromSheet, address, toSheet, corner) {
    const [from, to] = [this.book.sheet(fromSheet), this.book.sheet(toSheet)];
    const fromRange = from.getRange(address).getRange();
    const { startRow, startColumn } = to.getRange(corner).getRange();
    const size = [fromRange.endRow - fromRange.startRow + 1, fromRange.endColumn - fromRange.startColumn + 1];
    return this.book.univer.executeCommand("sheet.command.move-range", {
      fromRange,
      toRange: to.getRange(startRow, startColumn, ...size).getRange(),
      fromSubUnitId: from.getSheetId(),
      toSubUnitId: to.getSheetId(),
    });
  }

  select(sheetName, address) {
    const range = this.range(sheetName, address);
    range.Worksheet.Activate();
    range.Select();
  }

  bind(name, sheetName, address) {
    this.select(sheetName, address);
    return this.press("changeBinding", name, "bind");
  }

  /** Entries and number formats, to compare with later ones. */
  cells(sheetName, address = "A1:H60") {
    const { Formulas, NumberFormat } = this.range(sheetName, address);
    return { Formulas, NumberFormat };
  }

  /** The result block, by symbol. */
  result(sheetName, address = "A4:D50") {
    return Object.fromEntries(this.values(sheetName, address).map(([, symbol, value]) => [symbol, value]));
  }

  /** The small example on Sheet1 from column K on, bound as an engineer's own tables. It has no outdoor year. */
  async bindOwnStudy() {
    const [parameters, duty, catalogue] = studyArguments(SMALL, { H_ext: 0 });
    const blocks = { parameters: ["K", "L", parameters], duty: ["N", "O", duty], catalogue: ["Q", "R", catalogue] };
    for (const [name, [first, last, rows]] of Object.entries(blocks)) {
      this.put("Sheet1", `${first}1`, rows);
      await this.bind(name, "Sheet1", `${first}1:${last}${rows.length}`);
    }
    return this;
  }

  get sheetNames() {
    return this.book.workbook.getSheets().map((sheet) => sheet.getSheetName());
  }

  get names() {
    return this.book.save().names;
  }

  get storedSettings() {
    return JSON.parse(this.book.settings.get("LAB_Sizer") ?? "{}");
  }
}

import { LocaleType, Univer } from "@univerjs/core";
import { SpreadsheetSkeleton, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import enUS from "@univerjs/preset-sheets-core/locales/en-US";
import { Book, type SavedBook } from "../host/book";
import { Bridge, enforceApiLevel } from "../host/bridge";
import { captureAssociations, registerFormulas, type Messages } from "../host/formulas";
import { ExcelWorksheet } from "../host/worksheet";
import { showCharts } from "./chart-layer";
import { showMessages } from "./message-bar";

// A grid beside the real task pane. `?empty` starts without the example, and `?dark` with Office's dark theme.
// `?oldest` offers only the ExcelApi level that the manifest asks for. With `?flat`, rows do not grow to fit their text.

declare global {
  interface Window {
    /** A test may set this before the page loads. */
    savedBook?: SavedBook;
    standIn: object;
  }
}

const query = new URLSearchParams(location.search);
// The grid measures every cell again after most changes. The add-in never asks for the height that comes of it.
if (query.has("flat")) SpreadsheetSkeleton.prototype.calculateAutoHeightInRange = () => [];
const pane = document.querySelector("iframe")!;
const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: enUS } });
for (const plugin of UniverSheetsCorePreset({
  container: "grid",
  toolbar: false,
  sheets: { disableForceStringAlert: true, disableForceStringMark: true },
}).plugins) {
  univer.registerPlugin(...([plugin].flat() as Parameters<Univer["registerPlugin"]>));
}

const book = new Book(univer, window.savedBook);
book.isEditing = () => book.workbook.isCellEditing();
book.scrollTo = (row, column) => {
  const sheet = book.workbook.getActiveSheet();
  const { startRow = 0, endRow = 0, startColumn = 0, endColumn = 0 } = sheet.getVisibleRange() ?? {};
  if (row < startRow || row >= endRow || column < startColumn || column >= endColumn)
    sheet.scrollToCell(Math.max(row - 5, 0), Math.max(column - 5, 0));
};
const bridge = new Bridge(book);
if (query.has("dark")) bridge.themeBackground = 0x262626;
if (!query.has("oldest")) bridge.excelApi = "1.13";
const messages: Messages = new Map();

window.standIn = {
  book,
  /** A range as the add-in sees it. */
  range(sheetName: string, address: string) {
    const sheet = book.sheet(sheetName);
    const { startRow, startColumn, endRow, endColumn } = sheet.getRange(address).getRange();
    return new ExcelWorksheet(book, sheet.getSheetId()).GetRangeByIndexes(
      startRow,
      startColumn,
      endRow - startRow + 1,
      endColumn - startColumn + 1,
    );
  },
  beforeOfficeJs: (paneWindow: Window) => bridge.install(paneWindow),
  async afterOfficeJs(paneWindow: Window) {
    const implementations = captureAssociations(paneWindow);
    registerFormulas(univer, await metadata, implementations, messages, book.quirks);
    await bridge.ready;
    enforceApiLevel(paneWindow);
    if (window.savedBook) book.univer.getFormula().executeCalculation();
    else if (!query.has("empty")) pressInPane("Small example");
  },
};

const metadata = fetch("addin/functions.json").then(async (response) => (await response.json()).functions);

/** The add-in knows nothing of the preview, so the example is inserted as a user would insert it. */
function pressInPane(text: string): void {
  const buttons = [...pane.contentDocument!.querySelectorAll("button")];
  const button = buttons.find((each) => each.textContent === text && each.ariaDisabled !== "true");
  if (button) button.click();
  else setTimeout(pressInPane, 50, text);
}

const { univer: api } = book;
api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
  if (stage !== api.Enum.LifecycleStages.Rendered) return;
  showMessages(book, messages, document.getElementById("message")!);
  showCharts(book);
  pane.src = "addin/taskpane.html";
});

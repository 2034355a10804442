import type { Univer } from "@univerjs/core";
import type { Book, SavedBook } from "../host/book";
import { Bridge, enforceApiLevel } from "../host/bridge";
import { captureAssociations, registerFormulas, type Messages } from "../host/formulas";
import { ExcelWorksheet } from "../host/worksheet";

// Puts the stand-in behind the pane of a page. `?empty` starts without the example, and `?dark` with Office's dark
// theme. `?oldest` offers only the ExcelApi level that the manifest asks for.

declare global {
  interface Window {
    /** A test may set this before the page loads. */
    savedBook?: SavedBook;
    standIn: object;
  }
}

const query = new URLSearchParams(location.search);
const pane = document.querySelector("iframe")!;
const metadata = fetch("addin/functions.json").then(async (response) => (await response.json()).functions);

/** Loads the pane. Returns the messages of the formulas' errors, as they come. */
export function openPane(univer: Univer, book: Book): Messages {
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

  pane.src = "addin/taskpane.html";
  return messages;
}

/** The add-in knows nothing of the preview, so the example is inserted as a user would insert it. */
function pressInPane(text: string): void {
  const buttons = [...pane.contentDocument!.querySelectorAll("button")];
  const button = buttons.find((each) => each.textContent === text && each.ariaDisabled !== "true");
  if (button) button.click();
  else setTimeout(pressInPane, 50, text);
}

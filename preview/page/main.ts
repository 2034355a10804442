import { LocaleType, Univer } from "@univerjs/core";
import { SpreadsheetSkeleton, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import enUS from "@univerjs/preset-sheets-core/locales/en-US";
import { Book } from "../host/book";
import { showCharts } from "./chart-layer";
import { showMessages } from "./message-bar";
import { openPane } from "./stand-in";

// A grid beside the real task pane. With `?flat`, rows do not grow to fit their text.

// The grid measures every cell again after most changes. The add-in never asks for the height that comes of it.
if (new URLSearchParams(location.search).has("flat"))
  SpreadsheetSkeleton.prototype.calculateAutoHeightInRange = () => [];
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

const { univer: api } = book;
api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
  if (stage !== api.Enum.LifecycleStages.Rendered) return;
  showMessages(book, openPane(univer, book), document.getElementById("message")!);
  showCharts(book);
});

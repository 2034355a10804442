import { cellAddress } from "../../src/input/block";
import type { Book } from "../host/book";
import { messageKey, type Messages } from "../host/formulas";

const IDLE = "A stand-in for Excel: nothing here is saved. Type =LAB. in a cell; the message of an error shows here.";

/** Excel shows a formula's message on the cell's error button. Here: the selected cell's, or else the sheet's latest. */
export function showMessages(book: Book, messages: Messages, bar: HTMLElement): void {
  function update(): void {
    const sheet = book.workbook.getActiveSheet();
    const active = sheet.getActiveCell();
    const selected = active ? [messageKey(sheet.getSheetId(), active.getRow(), active.getColumn())] : [];
    const errors = [...selected, ...[...messages.keys()].reverse()].flatMap((key) => {
      const [sheetId, row, column] = key.split(":");
      if (sheetId !== sheet.getSheetId() || !messages.has(key)) return [];
      const value = String(sheet.getSheet().getCellRaw(Number(row), Number(column))?.v);
      return value.startsWith("#") ? [`${cellAddress(Number(row), Number(column))} ${value} ${messages.get(key)}`] : [];
    });
    bar.textContent = errors[0] ?? IDLE;
    bar.classList.toggle("error", errors.length > 0);
  }
  let pending = 0;
  book.workbook.onCommandExecuted(() => {
    cancelAnimationFrame(pending);
    pending = requestAnimationFrame(update);
  });
  update();
}

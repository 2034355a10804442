import type { RangeA1 } from "@borgar/fx";
import type { Area } from "../../output/sheet-plan";
import { inExcel } from "./run";

/** Values may have changed on this sheet. */
export interface SheetChange {
  sheetId: string;
  cause: "edit" | "calculation" | "deletion";
  /** If undefined, values may have changed or moved anywhere on the sheet. */
  ranges?: RangeA1[];
}

type Listener = (change: SheetChange) => void;

const listeners = new Set<Listener>();

/**
 * Calls the listener whenever a value may have changed, after `watchSheets`. Returns a function that removes the
 * listener.
 */
export function listen(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function watchSheets(): Promise<void> {
  const tell = async (cause: SheetChange["cause"], sheetId: string, address?: string): Promise<void> => {
    const ranges = address ? await rangesOf(address) : undefined;
    listeners.forEach((listener) => listener({ sheetId, cause, ranges }));
  };
  return inExcel(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.onChanged.add(({ worksheetId, changeType, address }) =>
      tell("edit", worksheetId, changeType === "RangeEdited" ? address : undefined),
    );
    // This event has an address only from ExcelApi 1.11 on.
    worksheets.onCalculated.add(({ worksheetId, address }) => tell("calculation", worksheetId, address));
    worksheets.onDeleted.add(({ worksheetId }) => tell("deletion", worksheetId));
    await context.sync();
  });
}

/** The parser is loaded at the first edit, not when the pane starts. */
function rangesOf(address: string): Promise<RangeA1[] | undefined> {
  return import(/* webpackChunkName: "references" */ "./references").then(
    ({ parseAddress }) => parseAddress(address),
    () => undefined,
  );
}

/** False only if the change is known to lie elsewhere. The row below the area counts, since the readers look at it. */
export function mayTouch(change: SheetChange, sheetId: string, { row, column, rows, columns }: Area): boolean {
  if (change.sheetId !== sheetId) return false;
  if (!change.ranges) return true;
  return change.ranges.some((range) => {
    const [top, left] = [range.top ?? 0, range.left ?? 0];
    const [bottom, right] = [range.bottom ?? Infinity, range.right ?? Infinity];
    return top <= row + rows && bottom >= row && left < column + columns && right >= column;
  });
}

import { CommandType, type ICellData } from "@univerjs/core";
import { areaAddress } from "../../src/output/sheet-plan";
import type { Book } from "./book";

/** By office.js's numbers. */
export const EVENT = { changed: 10, deleted: 15, calculated: 16 };

export interface SheetEvent {
  type: number;
  worksheetId: string;
  changeType?: string;
  address?: string;
}

export type Raise = (event: SheetEvent) => void;

interface Mutation {
  subUnitId?: string;
  cellValue?: Record<number, Record<number, ICellData | null>>;
}

const MOVES_CELLS = /^sheet\.mutation\.(insert-(row|col)|remove-(rows|col)|move-)/;

/** Turns Univer's mutations into Excel's events of one type. */
export function raiseEvents(book: Book, type: number, raise: Raise): void {
  const { univer } = book;
  univer.addEvent(univer.Event.CommandExecuted, (command) => {
    const { subUnitId: worksheetId, cellValue } = (command.params ?? {}) as Mutation;
    if (command.type !== CommandType.MUTATION || !worksheetId) return;
    const event = eventOf(command.id, command.options?.fromFormula === true, cellValue);
    if (event?.type === type) setTimeout(() => raise({ ...event, worksheetId }));
  });
}

function eventOf(
  id: string,
  isCalculated: boolean,
  cells: Mutation["cellValue"],
): Omit<SheetEvent, "worksheetId"> | undefined {
  if (id === "sheet.mutation.remove-sheet") return { type: EVENT.deleted };
  // Excel names only the rows or columns that came or went, not the cells that they pushed along.
  if (MOVES_CELLS.test(id)) return { type: EVENT.changed, changeType: "Unknown", address: "XFD1" };
  const address = id === "sheet.mutation.set-range-values" ? addressOfEntries(cells) : undefined;
  if (!address) return undefined;
  return isCalculated
    ? { type: EVENT.calculated, address }
    : { type: EVENT.changed, changeType: "RangeEdited", address };
}

/** A change of style alone raises no event. */
function addressOfEntries(cells: Mutation["cellValue"] = {}): string | undefined {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  for (const [row, line] of Object.entries(cells)) {
    for (const [column, cell] of Object.entries(line)) {
      if (cell && Object.keys(cell).every((key) => key === "s")) continue;
      [top, bottom] = [Math.min(top, Number(row)), Math.max(bottom, Number(row))];
      [left, right] = [Math.min(left, Number(column)), Math.max(right, Number(column))];
    }
  }
  if (bottom < 0) return undefined;
  return areaAddress({ row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 });
}

import { InputError, quote } from "../input/block";
import type { Proposal } from "../input/proposal";
import { nameCell, Names, type NameCell } from "../input/read/names";
import { Table } from "../input/read/table";

// The boards and events of the load list.

export interface LoadPlace {
  row: number;
  name: string;
  boardCell: NameCell;
  eventCell: NameCell;
}

/** An empty list stands for all boards, or for a load that needs no event. */
export type PlacedRow = LoadPlace & Record<"boards" | "events", string[]>;

export interface Places {
  loads: PlacedRow[];
  boards: Names;
  events: Names;
}

/** Empty unless the duty is a load list. */
export function loadPlaces(duty: Proposal): LoadPlace[] {
  if (duty.layout.kind !== "loads") return [];
  const table = new Table(duty);
  return table.rows.map((row) => ({
    row,
    name: table.text(row, "name") || `Row ${row + 1}`,
    boardCell: nameCell(table, row, "board"),
    eventCell: nameCell(table, row, "event"),
  }));
}

export function boardsOf(loads: readonly LoadPlace[]): Names {
  return Names.inLists(loads.map(({ boardCell }) => boardCell.text));
}

/** `boards` are those of the feeders, if there are any. */
export function placesOf(loads: readonly LoadPlace[], boards = boardsOf(loads)): Places {
  const events = Names.inLists(loads.map(({ eventCell }) => eventCell.text));
  const listIn = (known: Names, { text }: NameCell): string[] =>
    known.listedIn(text).some((each) => known.meansAll(each)) ? [] : known.listedIn(text);
  function boardNamed(text: string, { name, boardCell }: LoadPlace): string {
    const board = boards.find(text);
    if (board) return board;
    const problem = `nothing feeds ${quote(text)}, the board of ${quote(name)}: no feeder has that name.`;
    throw new InputError(problem + boards.hint(text), boardCell.place);
  }
  const placed = loads.map((load) => ({
    ...load,
    boards: listIn(boards, load.boardCell).map((text) => boardNamed(text, load)),
    events: listIn(events, load.eventCell).map((text) => events.add(text)),
  }));
  return { loads: placed, boards, events };
}

import { InputError, mayBeBlank, quote } from "../block";
import { CASE_SYMBOLS } from "../meanings";
import type { Proposal } from "../proposal";
import { LONGEST_NAME, safeText } from "../safe-text";
import type { ParameterSymbol } from "../values/parameter-list";
import { nameCell, Names, type NameCell } from "./names";
import { Parameters, readEntry, type Entry } from "./parameters";
import { Table } from "./table";

export interface CaseRow {
  name: NameCell;
  battery: NameCell;
  boards: NameCell;
  events: NameCell;
  /** Its own t_aut_max and theta_min. */
  overrides: Parameters;
  /** Its theta_min is a 0 that may have been a blank. */
  isRoomInDoubt: boolean;
}

export function readCases(proposal: Proposal): CaseRow[] {
  const table = new Table(proposal);
  const { block, rows } = table;
  if (rows.length === 0) throw new InputError("it lists no case. Give it a row, or leave the table out.", block);
  const zeros = zerosOf(table);
  if (zeros === "blank")
    proposal.notes.push(
      'Every theta_min of the cases arrived as 0, and was taken for a blank. For a room at 0 °C, write "0 °C".',
    );
  const names = new Names();
  return rows.map((row) => {
    const [name, battery, boards, events] = (["name", "battery", "board", "event"] as const).map((meaning) =>
      nameCell(table, row, meaning),
    );
    if (name.text === "") throw new InputError("this case has no name. Give it one.", name.place);
    if (names.find(name.text))
      throw new InputError(`two cases are named ${quote(name.text)}. Give each a name of its own.`, name.place);
    names.add(name.text);
    const isZero = (symbol: ParameterSymbol): boolean => symbol === "theta_min" && isZeroAt(table, row);
    const entries = new Map<ParameterSymbol, Entry>();
    for (const symbol of CASE_SYMBOLS) {
      const column = table.column(symbol);
      if (isZero(symbol) ? zeros !== "blank" : table.isFilled(row, column))
        entries.set(symbol, readEntry(symbol, table.place(row, column), column.unit));
    }
    if (entries.size === 0 && [battery, boards, events].every(({ text }) => text === ""))
      proposal.notes.push(
        `The case ${quote(name.text)} has only a name. So every battery feeds all boards in it, with no event. If it is a remark, take it out of the table.`,
      );
    return {
      name: { ...name, text: safeText(name.text, LONGEST_NAME) },
      battery,
      boards,
      events,
      overrides: new Parameters(block, entries),
      isRoomInDoubt: isZero("theta_min") && zeros === "either",
    };
  });
}

function isZeroAt(table: Table, row: number): boolean {
  return table.value(row, table.column("theta_min")) === 0;
}

/** What a 0 under theta_min is. Excel may hand a formula a blank cell as 0, and the other cells show whether it does. */
function zerosOf(table: Table): "temperature" | "blank" | "either" {
  const { block, rows } = table;
  if (!mayBeBlank(block, 0) || !rows.some((row) => isZeroAt(table, row))) return "temperature";
  if (block.cells.some((cells) => cells.some((value) => value === "" || value === null))) return "temperature";
  const { index } = table.column("theta_min");
  const blanksAreZeros = rows.some((row) => block.cells[row].some((value, at) => value === 0 && at !== index));
  return blanksAreZeros && rows.length > 1 && rows.every((row) => isZeroAt(table, row)) ? "blank" : "either";
}

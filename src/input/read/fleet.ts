import { sum } from "../../sizing/numeric";
import { InputError, isEmpty } from "../block";
import { unitAt, type Doubt, type Layout, type Proposal } from "../layout/layout";
import { CALCULATION_SYMBOLS, type ParameterSymbol } from "../values/parameter-list";
import { DISCHARGE_AMPERES } from "../values/ranges";
import { readInstalled, type Installed } from "./installed";
import { Parameters, readEntry, type Entry } from "./parameters";
import { Table } from "./table";

export interface Substation extends Installed {
  /** Undefined if the fleet has no such column. */
  continuousAmperes?: number;
  overrides: Parameters;
}

export interface FleetTable {
  /** Reading a row is put off, so that a bad one fails alone. */
  rows: { name: string; read(): Substation }[];
  doubts: Doubt[];
}

export function readFleet(proposal: Proposal<Layout<"fleet">>): FleetTable {
  const table = new Table(proposal);
  const { block } = table;
  if (table.rows.length === 0) throw new InputError("it lists no substation.", block);
  const symbols = CALCULATION_SYMBOLS.filter((symbol) => table.columns(symbol).length > 0);

  function read(row: number): Substation {
    const entries = new Map<ParameterSymbol, Entry>();
    for (const symbol of symbols) {
      const column = table.column(symbol);
      if (!isEmpty(table.value(row, column)))
        entries.set(symbol, readEntry(symbol, table.place(row, column), unitAt(block, row, column)));
    }
    const loads = table
      .columns("amperes")
      .map((column) => table.number(row, column, "the continuous load", DISCHARGE_AMPERES));
    return {
      continuousAmperes: loads.length > 0 ? sum(loads) : undefined,
      ...readInstalled(table, row),
      overrides: new Parameters(block, entries),
    };
  }
  return {
    doubts: proposal.doubts,
    rows: table.rows.map((row) => ({ name: table.text(row, "name") || `Row ${row + 1}`, read: () => read(row) })),
  };
}

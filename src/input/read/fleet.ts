import { sum } from "../../sizing/numeric";
import { InputError, isEmpty, mayBeBlank, type Place } from "../block";
import { isKnown } from "../contents";
import type { FleetLayout } from "../layout/fleet";
import { subjectOf, unitAt, type Doubt, type Proposal } from "../proposal";
import { OWN_TABLES } from "../meanings";
import { CALCULATION_SYMBOLS, type ParameterSymbol } from "../values/parameter-list";
import { DISCHARGE_AMPERES, LIMITS } from "../values/ranges";
import { readInstalled, type Installed } from "./installed";
import { Parameters, readEntry, type Entry } from "./parameters";
import { Table } from "./table";

export interface Substation extends Installed {
  /** Undefined if the table has no such column. */
  continuousAmperes?: number;
  overrides: Parameters;
}

/** A row's reference to a table of its own: a defined name, a sheet or a file. The pane or the command looks it up. */
export interface TableReference {
  table: (typeof OWN_TABLES)[number];
  text: string;
  place: Place;
  /** How a map row names its column. */
  subject: string;
}

export interface FleetEntry {
  name: string;
  /** Its first cell. */
  place: Place;
  references: TableReference[];
  /** The row is read on demand, so that a bad row fails alone. */
  read(): Substation;
}

/** A fleet, or a table of batteries. */
export interface FleetTable {
  kind: FleetLayout["kind"];
  rows: FleetEntry[];
  /** The parameters that have a column. */
  symbols: ParameterSymbol[];
  /** Each own table once. */
  references: TableReference[];
  hasAges: boolean;
  doubts: Doubt[];
}

export function referenceKey({ table, text }: TableReference): string {
  return `${table} ${text}`;
}

export function readFleet(proposal: Proposal<FleetLayout>): FleetTable {
  const table = new Table(proposal);
  const { block, layout } = table;
  if (table.rows.length === 0)
    throw new InputError(layout.kind === "fleet" ? "it lists no substation." : "it lists no battery.", block);
  const symbols = CALCULATION_SYMBOLS.filter((symbol) => table.columns(symbol).length > 0);

  function read(row: number): Substation {
    const entries = new Map<ParameterSymbol, Entry>();
    for (const symbol of symbols) {
      const column = table.column(symbol);
      if (isEmpty(table.value(row, column))) continue;
      const entry = readEntry(symbol, table.place(row, column), unitAt(block, row, column));
      // A blank reaches a formula as 0. It must keep the study's value, and not fall back to the default.
      if (entry.value !== undefined || !mayBeBlank(block, table.value(row, column))) entries.set(symbol, entry);
    }
    // A row with its own duty needs no continuous load. In any other row, a blank one was forgotten.
    const hasOwnDuty = isKnown(block, row, table.column("duty").index);
    const loads = table
      .columns("amperes")
      .filter((column) => !hasOwnDuty || table.isFilled(row, column))
      .map((column) => table.number(row, column, "the continuous load", DISCHARGE_AMPERES));
    return {
      continuousAmperes: loads.length > 0 ? sum(loads) : undefined,
      ...readInstalled(table, row),
      overrides: new Parameters(block, entries),
    };
  }

  const rows = table.rows.map((row) => ({
    name: table.text(row, "name") || (layout.kind === "batteries" && table.text(row, "model")) || `Row ${row + 1}`,
    place: { block, row, column: 0 },
    references: referencesIn(table, row),
    read: () => read(row),
  }));
  const references = [
    ...new Map(rows.flatMap((row) => row.references).map((each) => [referenceKey(each), each])).values(),
  ];
  if (references.length > LIMITS.ownTables)
    throw new InputError(
      `it names ${references.length} tables under Duty and Curve; the limit is ${LIMITS.ownTables}.`,
      block,
    );
  const hasAges = table.rows.some((row) => isKnown(block, row, table.column("commissioned").index));
  return { kind: layout.kind, rows, symbols, references, hasAges, doubts: proposal.doubts };
}

function referencesIn(table: Table, row: number): TableReference[] {
  return OWN_TABLES.filter((name) => isKnown(table.block, row, table.column(name).index)).map((name) => ({
    table: name,
    text: table.text(row, name),
    place: table.place(row, table.column(name)),
    subject: subjectOf(table.column(name), table.layout.columns),
  }));
}

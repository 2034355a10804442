import { InputError, quote, type Block } from "../block";
import { statedUnit, type TableSpec } from "../layout/header";
import { PARAMETERS, SYMBOLS, type ParameterSymbol } from "../values/parameter-list";
import { nearestSymbol, Parameters, readEntry, symbolOf, type Entry } from "./parameters";
import { CAPACITY_AH, DISCHARGE_AMPERES, LIMITS } from "../values/ranges";
import { Table, unboundRowNotes } from "./table";
import { wordsOf } from "../values/units";

export interface Substation {
  continuousAmperes: number;
  installedAh?: number;
  overrides: Parameters;
}

export interface FleetTable {
  /** Reading a row is put off, so that a bad one fails alone. */
  rows: { name: string; read(): Substation }[];
  notes: string[];
}

const A_SYMBOL = new RegExp(`^(${SYMBOLS.map((symbol) => wordsOf(symbol).join(" ")).join("|")})\\b`);

const FLEET: TableSpec<"name" | "load" | "installed"> = {
  name: { title: "Name", headings: [/\bname\b/, /\b(substation|station|site|id)\b/], required: true, text: true },
  load: {
    title: "Continuous load (A)",
    headings: [/\bcontinuous\b/, /\b(load|current|amps|amperes)\b|^i\b/],
    except: new RegExp(`${A_SYMBOL.source}|\\brandom\\b`),
    required: true,
  },
  installed: {
    title: "Installed (Ah)",
    headings: [/\b(installed|existing)\b/, /\b(capacity|ah)\b/],
    except: /\b(year|date)\b/,
  },
};

/** One row a substation: a name, a continuous load, an installed capacity, and any parameter symbols. */
export function readFleet(block: Block): FleetTable {
  const table = new Table(block, FLEET, LIMITS.fleetRows);
  if (table.headings.length === 0)
    throw new InputError(`it needs a header with "Name" and "Continuous load (A)".`, block);
  if (table.rows.length === 0) throw new InputError("it lists no substation.", block);
  const notes = [...unboundRowNotes(block), ...table.notes];
  const symbols = symbolColumns(table, notes);

  function read(row: number): Substation {
    const entries = new Map<ParameterSymbol, Entry>();
    for (const [symbol, column] of symbols) {
      const { accepts } = PARAMETERS[symbol];
      const unit = "dimension" in accepts ? statedUnit(table.headings[column].slice(symbol.length), accepts) : "";
      if (String(block.cells[row][column] ?? "").trim() !== "")
        entries.set(symbol, readEntry(symbol, { block, row, column }, unit));
    }
    return {
      continuousAmperes: table.number(row, "load", "the continuous load", DISCHARGE_AMPERES),
      installedAh: table.optionalNumber(row, "installed", "the installed capacity", CAPACITY_AH),
      overrides: new Parameters(block, entries),
    };
  }
  return {
    notes,
    rows: table.rows.map((row) => ({ name: table.text(row, "name") || `Row ${row + 1}`, read: () => read(row) })),
  };
}

/** A heading that is nearly a symbol is a typo, and must not leave the base study's value in force. */
function symbolColumns(
  { headings, columns, block }: Table<keyof typeof FLEET>,
  notes: string[],
): Map<ParameterSymbol, number> {
  const symbols = new Map<ParameterSymbol, number>();
  headings.forEach((heading, column) => {
    if (heading === "" || Object.values(columns).includes(column)) return;
    const text = heading.replace(/\s*[([].*/, "");
    const symbol = symbolOf(text);
    const nearest = nearestSymbol(text);
    if (symbol && symbols.has(symbol)) throw new InputError(`${symbol} heads two columns; keep one.`, block);
    if (symbol) symbols.set(symbol, column);
    else if (nearest.edits <= Math.min(2, text.length / 3) || /random|^\w{1,5}_/i.test(text)) {
      const meant = /random/i.test(text) ? "I_R" : nearest.symbol;
      throw new InputError(`the heading ${quote(heading)} is not a parameter symbol; did you mean ${meant}?`, block);
    } else notes.push(`The fleet's column ${quote(heading)} is no parameter and was not used.`);
  });
  return symbols;
}

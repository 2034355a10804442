import { closest } from "fastest-levenshtein";
import { InputError, mayBeBlank, quote, textOf, type Block, type Place } from "../block";
import { readNumber } from "../values/quantity";
import { CELL_OR_BLOCK_VOLTS, CELLS_PER_UNIT, PLATES } from "../values/ranges";
import type { Proposal, TableName } from "../proposal";
import {
  CHEMISTRY_MEANINGS,
  COLUMN_MEANINGS,
  ROWS_MEANINGS,
  TOTAL_MEANING,
  UNIT_OF_TIME,
  VALUES_MEANINGS,
  WORD_MEANINGS,
} from "../meanings";

/** The engineer's answer for one heading, marker or setting. */
export interface MapRow {
  /** If the text starts with a table's name, as in "duty: column 3". */
  table?: TableName;
  text: string;
  /** A known meaning in its own spelling, or a number or a time as it was typed. */
  meaning: string;
  place: Place;
}

const TABLES = Object.keys(COLUMN_MEANINGS) as TableName[];
const SCOPED = new RegExp(`^(${TABLES.join("|")}) ?: ?(.+)$`, "i");
const POSITION = /^column (\d+)$/i;
const KNOWN = new Map(
  [
    ...Object.values(COLUMN_MEANINGS).flat(),
    ...WORD_MEANINGS,
    TOTAL_MEANING,
    ...ROWS_MEANINGS,
    ...VALUES_MEANINGS,
    ...CHEMISTRY_MEANINGS,
  ].map((meaning) => [meaning.toLowerCase(), meaning]),
);

/** What a maker's table may leave unsaid. */
export const NUMBER_SETTINGS = {
  "end voltage": CELL_OR_BLOCK_VOLTS,
  "cells per block": CELLS_PER_UNIT,
  "positive plates": PLATES,
};
// The pane looks a heading up here, and one may be "constructor".
Object.setPrototypeOf(NUMBER_SETTINGS, null);
export type NumberSetting = keyof typeof NUMBER_SETTINGS;

export function isKnownMeaning(text: string): boolean {
  return KNOWN.has(text.toLowerCase());
}

export const MAP_HEADINGS = ["Text", "Meaning"];

/** Letter case and spaces do not count in a map's text. */
export function mapKey(text: string): string {
  return text.normalize("NFKC").toLowerCase().replace(/\s/g, "");
}

function isFigure(meaning: string): boolean {
  return /^\d/.test(meaning);
}

/** Rows of text and meaning, or of one cell "text=meaning", under any title and header. */
export function readMapRows(block: Block | undefined): MapRow[] {
  const rows: MapRow[] = [];
  block?.cells.forEach((cells, row) => {
    const first = cells.findIndex((value) => !mayBeBlank(block, value));
    if (first < 0) return;
    if (cells.some((value) => typeof value === "number" && !Number.isFinite(value)))
      throw new InputError("this row holds a value that is not a number.", { block, row, column: first });
    const [own, beside] = [first, first + 1].map((at) => (mayBeBlank(block, cells[at]) ? "" : textOf(cells[at])));
    const [, text = own, typed = beside] = (beside === "" && /^(.*\S) ?= ?([^=]+)$/.exec(own)) || [];
    const isTitle = typed === "" && rows.length === 0 && block.cells.slice(row + 1).some(isMapHeader);
    if (isTitle || isMapHeader(cells)) return;
    const place = { block, row, column: first };
    const [, table, unscoped = text] = SCOPED.exec(text) ?? [];
    rows.push({
      table: table?.toLowerCase() as TableName,
      text: unscoped,
      meaning: meaningOf(text, typed, place),
      place,
    });
  });
  return rows;
}

function isMapHeader(cells: readonly unknown[]): boolean {
  return cells.some((value) => mapKey(textOf(value)) === mapKey(MAP_HEADINGS[1]));
}

function meaningOf(text: string, typed: string, place: Place): string {
  const meaning = isFigure(typed) ? typed : KNOWN.get(typed.toLowerCase());
  if (meaning) return meaning;
  if (typed === "") throw new InputError(`${quote(text)} has no meaning beside it; give one, or clear the row.`, place);
  const nearest = KNOWN.get(closest(typed.slice(0, 40).toLowerCase(), [...KNOWN.keys()]));
  throw new InputError(
    `${quote(text)} is said to mean ${quote(typed)}, which is not known; did you mean ${nearest}?`,
    place,
  );
}

/** The rows that hold for one table. */
export class TableMap {
  constructor(
    readonly table: TableName,
    private readonly rows: readonly MapRow[],
  ) {}

  get isEmpty(): boolean {
    return this.rows.length === 0;
  }

  /** The meaning that the map gives this text, if it is one of `allowed`. */
  meaning<Allowed extends string>(text: string, allowed: readonly Allowed[]): Allowed | undefined {
    return this.find(text, (meaning) => allowed.includes(meaning as Allowed))?.meaning as Allowed | undefined;
  }

  /** A column's meaning, looked up by its number, or else by any of its heading texts. */
  column<Allowed extends string>(
    index: number,
    texts: readonly string[],
    allowed: readonly Allowed[],
  ): Allowed | undefined {
    return [`column ${index + 1}`, ...texts].map((text) => this.meaning(text, allowed)).find(Boolean);
  }

  /** The number, time or span of time that the text is said to be. */
  figure(text: string): string | undefined {
    return this.find(text, isFigure)?.meaning;
  }

  number(text: NumberSetting): number | undefined {
    const row = this.find(text, isFigure);
    if (!row) return undefined;
    return readNumber(
      { block: { name: "map", cells: [[row.meaning]] }, row: 0, column: 0 },
      `the map's ${text}`,
      NUMBER_SETTINGS[text],
    );
  }

  /** A row that names this table outranks one that names none. */
  private find(text: string, fits: (meaning: string) => boolean): MapRow | undefined {
    if (this.isEmpty || text === "") return undefined;
    const key = mapKey(text);
    const matches = this.rows.filter((row) => mapKey(row.text) === key && fits(row.meaning));
    const scoped = matches.filter((row) => row.table);
    const [first, ...others] = scoped.length > 0 ? scoped : matches;
    const rival = others.find(({ meaning }) => meaning !== first.meaning);
    if (rival)
      throw new InputError(
        `${quote(text)} means both ${first.meaning} and ${rival.meaning}; keep one row.`,
        rival.place,
      );
    return first;
  }
}

/** The engineer's map, for a door that reads these tables. */
export class UserMap {
  constructor(
    readonly rows: readonly MapRow[] = [],
    private readonly tables: readonly TableName[] = [],
  ) {}

  without(isDropped: (row: MapRow) => boolean): UserMap {
    return new UserMap(
      this.rows.filter((row) => !isDropped(row)),
      this.tables,
    );
  }

  /**
   * Proposes a layout for one table under this map. A row such as "column 3" that names no table could belong to any.
   * It applies to the first table in which its meaning is possible. It applies to another table only to settle a doubt
   * about that column.
   */
  propose<Proposed extends Proposal>(table: TableName, propose: (map: TableMap) => Proposed): Proposed {
    const rows = this.rows.filter((row) => (row.table ?? table) === table);
    const certain = rows.filter((row) => row.table || !POSITION.test(row.text) || this.ownerOf(row, table) === table);
    const proposal = propose(new TableMap(table, certain));
    const settles = ({ text }: MapRow): boolean =>
      proposal.doubts.some(({ place }) => place.column + 1 === Number(POSITION.exec(text)?.[1]));
    const needed = rows.filter((row) => !certain.includes(row) && settles(row));
    return needed.length > 0 ? propose(new TableMap(table, [...certain, ...needed])) : proposal;
  }

  private ownerOf({ meaning }: MapRow, asking: TableName): TableName | undefined {
    if (this.tables.length < 2) return asking;
    if (meaning === "ignore") return undefined;
    return this.tables.find((table) => (COLUMN_MEANINGS[table] as readonly string[]).includes(meaning));
  }
}

/** True for a row about a table's columns by number or about the table as a whole, which no other table can share. */
export function isTiedToOneTable({ text }: MapRow): boolean {
  return (
    POSITION.test(text) ||
    ["rows", "values", "chemistry", UNIT_OF_TIME, ...Object.keys(NUMBER_SETTINGS)].includes(text.toLowerCase())
  );
}

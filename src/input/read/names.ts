import { closest, distance } from "fastest-levenshtein";
import { quote, shownText, type Place } from "../block";
import { mapKey } from "../layout/map";
import type { Meaning } from "../meanings";
import { LONGEST_CELL, LONGEST_NAME, safeText } from "../safe-text";
import type { Table } from "./table";

// The names by which loads, cases, feeders and batteries refer to each other. Letter case and spaces do not count.

/** A cell with one name, or with a list of them. Empty for a blank or a dash. */
export interface NameCell {
  text: string;
  place: Place;
}

export function nameCell(table: Table, row: number, meaning: Meaning): NameCell {
  const column = table.column(meaning);
  const place = table.place(row, column);
  return { text: table.isFilled(row, column) ? shownText(place, LONGEST_CELL) : "", place };
}

/** One kind of name, each in the spelling that it first had. */
export class Names {
  private readonly spellings = new Map<string, string>();

  constructor(texts: Iterable<string> = []) {
    for (const text of texts) this.add(text);
  }

  get all(): string[] {
    return [...this.spellings.values()];
  }

  add(text: string): string {
    const key = mapKey(text);
    return this.spellings.get(key) ?? this.spellings.set(key, safeText(text, LONGEST_NAME)).get(key)!;
  }

  find(text: string): string | undefined {
    return this.spellings.get(mapKey(text)) ?? this.spellings.get(mapKey(safeText(text, LONGEST_NAME)));
  }

  /** The names of a list, which commas or semicolons part. A known name with a comma in it stays whole. */
  listedIn(text: string): string[] {
    const parts = this.find(text) ? [text] : text.split(/[,;]/);
    return parts.map((part) => part.trim()).filter(Boolean);
  }

  /** For a message about a name that is not among these: the nearest, or else the first few. */
  hint(text: string): string {
    const { all } = this;
    if (all.length === 0) return "";
    const key = mapKey(text).slice(0, LONGEST_NAME);
    const nearest = closest(key, [...this.spellings.keys()]);
    if (distance(key, nearest) <= key.length / 3) return ` Did you mean ${quote(this.spellings.get(nearest))}?`;
    return ` The known names are ${all.slice(0, MOST_HINTED).map(quote).join(", ")}${all.length > MOST_HINTED ? " and more" : ""}.`;
  }
}

const MOST_HINTED = 5;

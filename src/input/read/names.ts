import { closest, distance } from "fastest-levenshtein";
import { quote, shownText, type Place } from "../block";
import { isFilled, isKnown } from "../contents";
import { mapKey } from "../layout/map";
import type { Meaning } from "../meanings";
import { LONGEST_CELL, LONGEST_NAME, safeText } from "../safe-text";
import type { Table } from "./table";

// The names by which loads, cases, feeders and batteries refer to each other. Letter case and spaces do not count.

const LIST_SIGNS = /[,;]/;
const JOINING_SIGNS = /[+&/|]| (?:and|or) /i;
/** These words mean every case. Read as a name, they would keep a load out of the cases that it was meant for. */
const ALL = /^(all|both|any|always)$/i;
const MOST_HINTED = 5;

/** A cell with one name, or with a list of them. Empty for a blank or a dash. */
export interface NameCell {
  text: string;
  place: Place;
}

export function nameCell(table: Table, row: number, meaning: Meaning): NameCell {
  const column = table.column(meaning);
  const place = table.place(row, column);
  // A board may be named M or NA. Under Event, "none" and "n/a" are blanks.
  const isGiven = (meaning === "event" ? isKnown : isFilled)(table.block, row, column.index);
  return { text: isGiven ? shownText(place, LONGEST_CELL) : "", place };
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

  /** The names of a list. A known name stays whole, and "A + B" is two names if both are known. */
  listedIn(text: string): string[] {
    if (this.find(text)) return [text];
    return partsOf(text, LIST_SIGNS).flatMap((part) => (this.find(part) ? [part] : (this.joinedIn(part) ?? [part])));
  }

  /** Whether the cell says "all" or "both", and no name is spelt so. */
  meansAll(text: string): boolean {
    return ALL.test(text) && !this.find(text);
  }

  private joinedIn(text: string): string[] | undefined {
    const parts = partsOf(text, JOINING_SIGNS);
    return parts.length > 1 && parts.every((part) => this.find(part)) ? parts : undefined;
  }

  /**
   * The names in these lists, for use where no table declares them. "All" is not a name, and nor is "A + B" if A and B
   * are names.
   */
  static inLists(texts: readonly string[]): Names {
    const parts = texts.flatMap((text) => partsOf(text, LIST_SIGNS)).filter((part) => !ALL.test(part));
    const every = new Names(parts);
    return new Names(parts.filter((part) => !every.joinedIn(part)));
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

function partsOf(text: string, signs: RegExp): string[] {
  return text
    .split(signs)
    .map((part) => part.trim())
    .filter(Boolean);
}

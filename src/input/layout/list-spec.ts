import type { Block } from "../block";
import { isFilled } from "../contents";
import type { Form } from "../forms";
import type { Dimension } from "../values/units";
import type { Heading } from "./heading";
import { subjectOf, type Column, type Doubt, type Layout } from "../proposal";
import { TableMap } from "./map";
import { PLACE_MEANINGS, type Meaning } from "../meanings";

/** What a heading suggests that its column is. */
export interface Guess {
  meaning: Meaning;
  /** Of two columns with one meaning, the lower rank gets it. A tie is a doubt. */
  rank: number;
  /** A guess that is not sure raises a question, unless a required column would be missing without it. */
  isSure: boolean;
  /**
   * It names the meaning outright, as "Current" does and "(A)" does not. Two such columns raise a doubt, whatever their
   * ranks.
   */
  isNamed?: boolean;
}

export const HARMLESS: Guess = { meaning: "ignore", rank: 0, isSure: true };

/** The heading has a word for the meaning. `ifPartly` says whether that is enough among unknown words. */
export function named(meaning: Meaning, { isWhole }: Pick<Heading, "isWhole">, ifPartly: "sure" | "unsure"): Guess {
  return { meaning, rank: isWhole ? 1 : 3, isSure: isWhole || ifPartly === "sure", isNamed: true };
}

/** The heading only hints at the meaning, by a unit or a general word such as "Time". */
export function hinted(meaning: Meaning, { isWhole }: Pick<Heading, "isWhole">): Guess {
  return { meaning, rank: isWhole ? 2 : 4, isSure: isWhole };
}

/** One kind of list: a table with a row for each thing and a column for each fact. */
export interface ListSpec {
  /** Under the headings of one of these, no column is guessed. */
  forms: readonly Form[];
  meanings: readonly Meaning[];
  guess(heading: Heading, holdsNumbers: boolean): Guess | undefined;
  /** Groups of meanings. Each group needs a column. */
  required(found: readonly Meaning[]): Meaning[][];
  /** The order of the columns without a header. Empty if the list needs one. */
  positions: readonly Meaning[];
  /** The heading that messages suggest for a meaning. */
  titles: Partial<Record<Meaning, string>>;
  dimensions: Partial<Record<Meaning, Dimension>>;
  maxRows: number;
}

export interface Header {
  rows: number[];
  /** For each column: its whole heading, and then the cells that make it up. */
  texts: string[][];
  /** For each column, if the headings are a standard form's. */
  meanings?: (Meaning | undefined)[];
}

/** Meanings whose columns hold words. */
export const TEXT_MEANINGS: readonly Meaning[] = [
  "name",
  "model",
  "unit",
  "kind",
  "symbol",
  "duty",
  "curve",
  ...PLACE_MEANINGS,
];

/** A list while its layout is being worked out. Each step accounts for more of it. */
export interface Draft {
  block: Block;
  map: TableMap;
  spec: ListSpec;
  headerRows: number[];
  columns: DraftColumn[];
  rows: number[];
  /** Titles above the data, and footnotes. */
  asideRows: number[];
  doubts: Doubt[];
  notes: string[];
}

export interface DraftColumn extends Column {
  words: Heading;
  guess?: Guess;
}

/** An `open` column becomes a question, unless a later step accounts for it. */
export function leaveUnread(column: Column, basis: "open" | "harmless"): void {
  Object.assign(column, { meaning: "ignore", basis });
}

export type Asking = Pick<Draft, "block" | "doubts"> & Omit<Layout, "kind">;

/** Asks what a column is. Without a row, the question points at its heading, or else at its first value. */
export function doubtColumn(
  { block, headerRows, rows, columns, doubts }: Asking,
  column: Column,
  question: Omit<Doubt, "place" | "subject">,
  row = headerRows[0] ?? rows.find((each) => isFilled(block, each, column.index)) ?? rows[0],
): void {
  doubts.push({ ...question, place: { block, row, column: column.index }, subject: subjectOf(column, columns) });
}

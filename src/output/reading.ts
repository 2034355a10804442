import { columnLetters, quote, quoteText, widthOf, type Block } from "../input/block";
import { isFilled, isNumberAt } from "../input/contents";
import type { Column, Proposal, TableKind } from "../input/proposal";
import type { MapRow } from "../input/layout/map";
import { COLUMN_MEANINGS, KT_MEANINGS, MAKER_MEANINGS } from "../input/meanings";
import { PARAMETERS } from "../input/values/parameter-list";
import { areaAddress } from "./sheet-plan";

// How a table was understood, in words.

const MOST_LISTED = 30;

const KINDS: Record<TableKind, string> = {
  periods: "periods in turn",
  loads: "loads side by side",
  matrix: "a period matrix",
  catalogue: "a catalogue",
  "end voltage": "an end voltage",
  "kt table": "rows of minutes and Kt",
  "rt table": "rows of minutes and Rt",
  "maker's table": "a maker's table",
  weather: "outdoor temperatures",
  fleet: "a fleet",
  batteries: "a table of batteries",
  cases: "a table of cases",
  feeders: "a table of feeders",
  log: "the log of a capacity test",
  parameters: "parameters",
};

/** A column's heading, or else its letter on the sheet or its number in the file. */
export function columnTitle({ origin }: Block, { heading, index }: Column): string {
  return (
    heading || (origin && "sheet" in origin ? `Column ${columnLetters(origin.column + index)}` : `Column ${index + 1}`)
  );
}

/** A column's meaning in words. It names the unit of the bare numbers if that is kilowatts, hours or seconds. */
export function meaningText({ meaning, unit }: Column): string {
  if (meaning === "watts" && /^k/i.test(unit)) return "kilowatts";
  return meaning === "duration" && /^(h|s)/i.test(unit) && !unit.includes(":")
    ? /^h/i.test(unit)
      ? "hours"
      : "seconds"
    : meaning;
}

function originText(block: Block): string | undefined {
  const { origin, cells } = block;
  if (!origin || "file" in origin) return origin?.file;
  const area = {
    row: origin.row,
    column: origin.column,
    rows: Math.max(cells.length, 1),
    columns: Math.max(widthOf(block), 1),
  };
  return `${origin.sheet}!${areaAddress(area)}`;
}

/** The columns that hold anything. */
export function filledColumns({ block, layout }: Proposal): Column[] {
  return layout.columns.filter(({ index }) => layout.rows.some((row) => isFilled(block, row, index)));
}

/** `loads.csv, as loads side by side: "Qty" is quantity, … Not read: "Tag".` */
export function readingText(proposal: Proposal): string {
  const { block, layout, settings = [] } = proposal;
  const columns = filledColumns(proposal);
  const title = (column: Column): string => quote(columnTitle(block, column));
  const used = columns
    .filter(({ meaning }) => meaning !== "ignore" && meaning !== "rate" && meaning !== "cell voltage")
    .map((column) => `${title(column)} is ${meaningText(column)}`);
  const ofCells = columns.filter(({ meaning }) => meaning === "cell voltage").map(title);
  if (ofCells.length > 0) used.push(`cell voltages from ${ofCells[0]} to ${ofCells[ofCells.length - 1]}`);
  const stated = settings
    .filter(({ subject }) => subject !== "rows")
    .map(({ subject, value }) => `${subject}: ${value}`);
  const unread = unreadParts(proposal);
  return `${originText(block) ?? "The example"}, as ${KINDS[layout.kind]}: ${[...used, ...stated].join(", ")}.${unread.length > 0 ? ` Not read: ${unread.join(", ")}.` : ""}`;
}

/** The columns that are not used, and the titles and notes that hold a number. */
export function unreadParts(proposal: Proposal): string[] {
  const { block, layout, unreadLines = [] } = proposal;
  // The descriptions of the parameters, and the dates of the weather, would only be noise.
  const mayCount = ({ index }: Column): boolean =>
    (layout.kind !== "parameters" && layout.kind !== "weather") ||
    layout.rows.some((row) => isNumberAt(block, row, index));
  const columns = filledColumns(proposal).filter((column) => column.meaning === "ignore" && mayCount(column));
  const parts = [
    ...columns.map((column) => quote(columnTitle(block, column))),
    ...unreadLines.map((line) => quoteText(line)),
  ];
  return parts.length > MOST_LISTED
    ? [...parts.slice(0, MOST_LISTED - 1), `and ${parts.length - MOST_LISTED + 1} more`]
    : parts;
}

/** The meanings that the user can choose for a column of this table. */
export function meaningsFor({ table, layout }: Proposal): readonly string[] {
  if (table !== "curve") return COLUMN_MEANINGS[table];
  return layout.kind === "kt table" ? KT_MEANINGS : MAKER_MEANINGS;
}

export function mapRowText({ table, text, meaning }: MapRow): string {
  return `${table ? `${table}: ` : ""}${text} = ${meaning}`;
}

const CHOICE_LABELS: Record<string, string> = {
  loads: "Loads side by side",
  periods: "Periods in turn",
  celsius: "Temperature in °C",
  fahrenheit: "Temperature in °F",
  tenths: "Tenths of a °C",
  kt: "Kt",
  tt: "Tt",
  period: "Period of the matrix",
  rate: "Discharge values",
};

/** A meaning as a button or a list offers it. A parameter's symbol keeps its own spelling. */
export function choiceLabel(meaning: string): string {
  return CHOICE_LABELS[meaning] ?? (meaning in PARAMETERS ? meaning : sentence(meaning));
}

/** Capitalises a message's text, for use without its place in front. */
export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

import { InputError, quote, shownText, type Block, type Place } from "../input/block";
import { filledRows, textAt } from "../input/contents";
import { readTextFile } from "../input/files/text-file";
import { LONGEST_CELL } from "../input/safe-text";
import { dayOf, MILLISECONDS_A_DAY, UNIX_EPOCH_DAY } from "../input/values/date-time";
import { REVISION_HEADINGS } from "../output/report/document";
import { MOST_REVISIONS, type Revision } from "../output/report/title-block";
import { readBytes } from "./files";

// The file of --revisions. It has one form: the six headings of the report's revision table, in any order.
// Other columns are not read.

const MAX_BYTES = 2 ** 20;
const KEYS = Object.keys(REVISION_HEADINGS) as (keyof Revision)[];
const FORM = `Its header must be "${Object.values(REVISION_HEADINGS).join(",")}".`;

const keyOf = (heading: string): string => heading.toLowerCase().replace(/[\s_-]/g, "");

/** In the order of the file, which has the oldest first. */
export function loadRevisions(file: string): Revision[] {
  const block = readTextFile("revisions", file, readBytes(file, MAX_BYTES));
  const filled = filledRows(block);
  const headingsIn = (row: number): string[] => block.cells[row].map((_, column) => keyOf(textAt(block, row, column)));
  const header = filled.find((row) => ["revision", "date"].every((key) => headingsIn(row).includes(key)));
  if (header === undefined) throw new InputError(`it has no header. ${FORM}`, block);
  const columns = KEYS.map((key) => {
    const column = headingsIn(header).indexOf(keyOf(REVISION_HEADINGS[key]));
    if (column >= 0) return column;
    throw new InputError(`it has no column ${quote(REVISION_HEADINGS[key])}. ${FORM}`, {
      block,
      row: header,
      column: 0,
    });
  });
  const rows = filled.filter((row) => row > header);
  if (rows.length > MOST_REVISIONS)
    throw new InputError(`it has ${rows.length} revisions; the limit is ${MOST_REVISIONS}.`, block);
  for (const row of rows) refuseUnheaded(block, header, row);
  return rows.map((row) => readRevision(block, row, columns));
}

/** A comma within a text would move every name one column to the right. */
function refuseUnheaded(block: Block, header: number, row: number): void {
  const column = block.cells[row].findIndex((_, each) => textAt(block, row, each) && !textAt(block, header, each));
  if (column < 0) return;
  const text = `${quote(textAt(block, row, column))} stands under no heading. If a text holds a comma, put it in quotation marks.`;
  throw new InputError(text, { block, row, column });
}

/** `columns` are those of `KEYS`. */
function readRevision(block: Block, row: number, columns: readonly number[]): Revision {
  const places = columns.map((column) => ({ block, row, column }));
  const [revision, , change, madeBy, checkedBy, approvedBy] = places.map((place) => shownText(place, LONGEST_CELL));
  if (revision === "") throw new InputError("this row names no revision, such as A or 01.", places[0]);
  return { revision, date: readDate(places[1]), change, madeBy, checkedBy, approvedBy };
}

/** Another order of day and month is taken only if it can mean one day. */
function readDate(place: Place): string {
  const text = shownText(place);
  const days = new Set([dayOf(text, "day first"), dayOf(text, "month first")].filter((day) => day !== undefined));
  const [day] = days;
  if (days.size === 1 && /\d{4}/.test(text))
    return new Date((day - UNIX_EPOCH_DAY) * MILLISECONDS_A_DAY).toISOString().slice(0, 10);
  const problem = days.size > 1 ? ", which can mean two days" : "";
  throw new InputError(`the date is ${quote(text)}${problem}. Write it as year-month-day, such as 2026-01-31.`, place);
}

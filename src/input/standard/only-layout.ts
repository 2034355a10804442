import { closest } from "fastest-levenshtein";
import { InputError, listed, quote, widthOf, type Block } from "../block";
import { filledRows, holdsNumbers, isFilled, lineText, textAt } from "../contents";
import { headingsOf, type Form, type FormColumn } from "../forms";
import type { TableMap } from "../layout/map";
import { subjectOf, type Column, type Doubt, type Proposal, type TableKind, type TableName } from "../proposal";
import { bracketed, converterFor, CURRENT, LENGTH, TIME, VOLTAGE, type Dimension } from "../values/units";
import { columnHeaded, HEADER_ROWS } from "./header";

// A table that has its standard form and no other layout. Every row under the header is data. A column under an
// unknown heading blocks the reading until the map says what it is.

/** A length, a section or a breaking capacity is usual in more than one unit, so its heading must state which. */
const PLAIN_UNITS = ["A", "V"];

export interface OnlyLayout {
  kind: TableKind & TableName;
  form: Form;
  maxRows: number;
}

export function onlyLayout(block: Block, map: TableMap, { kind, form, maxRows }: OnlyLayout): Proposal {
  const meanings = form.columns.map(({ meaning }) => meaning);
  const headerRow = headerRowOf(block, form, (text) => map.meaning(text, meanings) !== undefined);
  const headerRows = isRowOfUnits(block, headerRow + 1, kind) ? [headerRow, headerRow + 1] : [headerRow];
  const filled = filledRows(block);
  const rows = filled.filter((row) => row >= headerRow + headerRows.length);
  // Every row of a log has numbers, so words at its foot are notes.
  while (kind === "log" && rows.length > 0 && !holdsNumbers(block, rows[rows.length - 1])) rows.pop();
  if (rows.length > maxRows) throw new InputError(`it has ${rows.length} rows; the limit is ${maxRows}.`, block);
  const columns = Array.from({ length: widthOf(block) }, (_, index): Column => {
    const heading = textAt(block, headerRow, index);
    const mapped = map.column(index, [heading, patternOf(heading)], meanings);
    const meaning = mapped ?? columnHeaded(form, heading)?.meaning;
    const isEmpty = (): boolean => rows.every((row) => !isFilled(block, row, index));
    const basis = mapped ? "map" : meaning ? "heading" : isEmpty() ? "harmless" : "open";
    return { index, heading, meaning: meaning ?? "ignore", basis, unit: unitOf(block, headerRows, index) };
  });

  const absent = form.columns.filter(({ meaning }) => columns.every((column) => column.meaning !== meaning));
  const placeOf = ({ index }: Column): Doubt["place"] => ({ block, row: headerRow, column: index });
  const open = columns.filter(({ basis }) => basis === "open");
  const numbered = form.columns.find(({ isNumbered }) => isNumbered);
  const doubts = open.flatMap((column) => {
    const pattern = patternOf(column.heading);
    const alike = open.filter(({ heading }) => patternOf(heading) === pattern);
    // One answer serves "U1", "U2" and all the others.
    if (!numbered || alike.length < 2 || pattern === column.heading)
      return unknownHeading(
        column,
        numbered ? ofSameUnit(column, absent) : absent,
        placeOf(column),
        subjectOf(column, columns),
      );
    return column === alike[0] ? unknownHeading(column, [numbered], placeOf(column), pattern) : [];
  });
  const lacking = absent.filter(({ use }) => use === "filled").map(({ heading }) => quote(heading));
  if (lacking.length > 0 && doubts.length === 0)
    throw new InputError(`it needs a column headed ${listed(lacking, "and")}.`, placeOf(columns[0]));
  for (const column of columns.filter(({ meaning }) => meaning !== "ignore")) {
    const { heading, isNumbered } = form.columns.find(({ meaning }) => meaning === column.meaning)!;
    const first = columns.find(({ meaning }) => meaning === column.meaning)!;
    if (first !== column && !isNumbered)
      throw new InputError(
        `two columns stand for ${quote(heading)}. ${column.meaning === "amperes" ? "Give their sum in one column." : "Keep one of them."}`,
        placeOf(column),
      );
    const [unit = PLAIN_UNITS[0]] = bracketed(heading);
    const mayBeDates = column.meaning === "time";
    const isBare = (row: number): boolean => /^[\d., ]+$/.test(textAt(block, row, column.index));
    if (column.unit === "" && !mayBeDates && !PLAIN_UNITS.includes(unit) && rows.some(isBare))
      throw new InputError(
        `this heading states no unit. Give it in brackets, as in ${quote(heading)}.`,
        placeOf(column),
      );
  }
  const unreadLines = filled
    .filter((row) => row < headerRow || row > (rows[rows.length - 1] ?? Infinity))
    .map((row) => lineText(block, block.cells[row]))
    .filter((text) => /\d/.test(text));
  return { block, table: kind, layout: { kind, headerRows, columns, rows }, doubts, notes: [], unreadLines };
}

/** A log's own headings seldom look like ours, so only a unit can suggest one. */
function ofSameUnit({ unit }: Column, among: readonly FormColumn[]): FormColumn[] {
  const dimension = [TIME, CURRENT, VOLTAGE].find((each) => converterFor(each, unit));
  return among.filter(({ heading }) => dimension && bracketed(heading).some((own) => converterFor(dimension, own)));
}

/** "U12 (V)" gives "U# (V)". */
export function patternOf(heading: string): string {
  return heading.replace(/\d+/g, "#");
}

/** As in "– | – | m | mm² | – | A", or in a log "min | A | V". It starts with no name, and holds no number. */
function isRowOfUnits(block: Block, row: number, kind: TableKind): boolean {
  const texts = block.cells[row]?.map((_, column) => textAt(block, row, column)) ?? [];
  const has = (dimension: Dimension): boolean => texts.some((text) => converterFor(dimension, text));
  return !holdsNumbers(block, row) && (kind === "log" ? has(CURRENT) : !isFilled(block, row, 0) && has(LENGTH));
}

/** In brackets in the heading, or else in a row of units. */
function unitOf(block: Block, [headings, units]: readonly number[], column: number): string {
  const below = units !== undefined && isFilled(block, units, column) ? textAt(block, units, column) : "";
  return bracketed(textAt(block, headings, column).normalize("NFKC")).pop() ?? below;
}

/** The first of the rows that have most of the form's headings. Titles may stand above it. */
function headerRowOf(block: Block, form: Form, isMapped: (text: string) => boolean): number {
  const isHeading = (text: string): boolean =>
    text !== "" && (columnHeaded(form, text) !== undefined || isMapped(text));
  const counts = block.cells
    .slice(0, HEADER_ROWS)
    .map((cells, row) => cells.filter((_, column) => isHeading(textAt(block, row, column))).length);
  const most = Math.max(0, ...counts);
  if (most > 0) return counts.indexOf(most);
  throw new InputError(`it needs a header. Use the standard form: "${headingsOf(form).join(" | ")}".`, block);
}

function unknownHeading(
  { heading }: Column,
  absent: readonly FormColumn[],
  place: Doubt["place"],
  subject: string,
): Doubt {
  const free = absent.filter(({ meaning }) => meaning !== "ignore");
  const headings = free.map((column) => column.heading);
  const nearest = free[headings.indexOf(closest(heading.slice(0, 40), headings))];
  const what = heading === "" ? "this column has no heading" : `${quote(heading)} is no heading of this table`;
  return {
    place,
    text: `${what}, so its column would be ignored.${nearest ? ` The nearest standard heading is ${quote(nearest.heading)}.` : ""}`,
    subject,
    choices: [...(nearest ? [nearest.meaning] : []), "ignore"],
    isBlocking: true,
  };
}

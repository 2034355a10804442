import { cellKey, describePlace, InputError, isEmpty, type Block, type Place } from "../block";
import { contains, type Edges, type SheetRange } from "./defined-names";
import { isPlaceholder, NO_SAVED_VALUE, placeholdersNote, STALE_VALUE, staleNote, type Trust } from "./saved-values";
import { withFormats, withMerges, type Merge } from "./sheet-cells";
import type { Sheets } from "./sheets";
import { TableSize } from "./table-size";
import type { SavedCell, SheetFacts } from "./worksheet";

/** A range of a saved workbook as a block. Only the formulas that give it a value need to be calculated. */
export function rangeBlock(file: string, sheets: Sheets, range: SheetRange, name: string, trust: Trust): Block {
  const { tab, top, left, bottom } = range;
  const block: Block = { name, cells: [], origin: { sheet: tab.name, row: top, column: left } };
  const size = new TableSize(name, file);
  const values: unknown[][] = [];
  const formats: string[][] = [];
  const below: unknown[] = [];
  let width = 0;
  /** The first cell whose value needs a calculation. */
  let calculated: Place | undefined;
  /** The first such cell that holds a placeholder, or is a link with an old value. */
  let suspect: Place | undefined;
  const mayRefuse = trust === "stale" || trust === "doubtful";

  function take(cell: SavedCell, row: number, column: number): void {
    const place = { block, row, column };
    const value = size.take(sheets.valueOf(cell), place);
    if (value === undefined) throw new InputError(NO_SAVED_VALUE, place);
    width = Math.max(width, column + 1);
    size.reach(place, Math.max(values.length, row + 1) * width, !isEmpty(value));
    (values[row] ??= [])[column] = value;
    const format = typeof value === "number" ? sheets.formatOf(cell) : "General";
    if (format !== "General") (formats[column] ??= [])[row] = format;
    if (cell.formula === undefined || suspect) return;
    const agrees = mayRefuse ? sheets.linkAgrees(tab, cell) : undefined;
    if (agrees) return;
    calculated ??= place;
    if (agrees === false || isPlaceholder(value)) suspect = place;
  }

  const facts = sheets.eachCell(tab, (cell) => {
    if (contains(range, cell.row, cell.column)) take(cell, cell.row - top, cell.column - left);
    else if (cell.row === bottom + 1 && contains(range, bottom, cell.column))
      below[cell.column - left] = sheets.valueOf(cell);
  });

  // A merge may start above or left of the range. Its value then stands in the first of its cells that is inside.
  const merges = facts.merges.filter((merge) => overlaps(merge, range));
  const fromOutside = new Map(
    merges.flatMap((merge) =>
      contains(range, merge.top, merge.left) ? [] : [[cellKey(merge.top, merge.left), within(merge, range)] as const],
    ),
  );
  if (fromOutside.size > 0) {
    sheets.eachCell(tab, (cell) => {
      const inside = fromOutside.get(cellKey(cell.row, cell.column));
      if (inside) take(cell, inside.row, inside.column);
    });
  }

  for (const array of facts.arrays.filter((each) => overlaps(each, range))) {
    const { row, column, rows, columns } = within(array, range);
    calculated ??= { block, row, column };
    for (let index = 0; index < rows * columns; index++) {
      const place = { block, row: row + Math.floor(index / columns), column: column + (index % columns) };
      if (!array.hasValue || values[place.row]?.[place.column] === undefined)
        throw new InputError(NO_SAVED_VALUE, place);
      if (isPlaceholder(values[place.row][place.column])) suspect ??= place;
    }
  }
  const notes = [...size.notes, ...(calculated ? judged(file, calculated, suspect, facts, trust) : [])];

  const cells = Array.from(values, (row = []) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
  const filled = { ...block, cells, notes, below: values.length === bottom - top + 1 ? below : [] };
  return withMerges(
    withFormats(filled, (row, column) => formats[column]?.[row] ?? "General"),
    merges.map((merge) => within(merge, range)),
  );
}

/** Throws if the formula's saved value cannot be believed, and returns any warning. */
function judged(file: string, formula: Place, suspect: Place | undefined, facts: SheetFacts, trust: Trust): string[] {
  const isStale = facts.isStale || trust === "stale";
  if (suspect && (isStale || (trust === "doubtful" && !facts.hasResults))) throw new InputError(STALE_VALUE, suspect);
  if (isStale) return [staleNote(file, describePlace(formula))];
  return trust === "unknown" && !facts.hasResults ? [placeholdersNote(file, describePlace(formula))] : [];
}

function overlaps(a: Edges, b: Edges): boolean {
  return a.bottom >= b.top && a.top <= b.bottom && a.right >= b.left && a.left <= b.right;
}

/** The part of an area that lies in the range, counted from the range's corner. */
function within(area: Edges, range: Edges): Merge {
  const [top, left] = [Math.max(area.top, range.top), Math.max(area.left, range.left)];
  return {
    row: top - range.top,
    column: left - range.left,
    rows: Math.min(area.bottom, range.bottom) - top + 1,
    columns: Math.min(area.right, range.right) - left + 1,
  };
}

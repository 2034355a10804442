import { cellAddress } from "../../input/block";
import type { Area } from "../../output/sheet-plan";
import { GENERAL, type FormattedTable } from "../../output/table";
import { fingerprint } from "../../input/fingerprint";
import { isSameContent, type Content } from "./cells";
import type { KeptCell } from "./kept";
import type { Site } from "./site";

// Which cells are the pane's own, and which a write would take from the engineer.

export type Target = "result" | "fleetResult";

/** How to recognise what the pane wrote: a fingerprint for each row. */
export interface Written {
  columns: number;
  rows: string[];
  /** Later writes that failed on the way. Any of their rows may have arrived. */
  unfinished?: Written[];
}

/** Cells to put at a site's corner. Null leaves a cell alone. */
export interface Patch {
  contents: Content[][];
  formats: (string | null)[][];
}

/** The blanks and the earlier result that a write replaced. The engineer's cells are blanks here, and are kept apart. */
export interface Undo extends Patch {
  target: Target;
  written?: Written;
  /** The record of those cells, or null if there were none. An undo of version 1.0 or 1.1 lacks it. */
  keptId?: string | null;
}

export type CellTest = (row: number, column: number) => boolean;

export type Size = Pick<Area, "rows" | "columns">;

/** So many rows tell where columns were inserted into a result. */
const SAMPLED_ROWS = 50;

export function versionsOf(written: Written | undefined): Written[] {
  return written ? [written, ...(written.unfinished ?? [])] : [];
}

export function writtenOf({ values }: FormattedTable): Written {
  return { columns: values[0].length, rows: values.map(fingerprint) };
}

/** A result's first heading is a formula that tells when it is out of date. It counts as the heading that it shows. */
export function withoutStamp(content: Content): Content {
  const formula = content !== null && typeof content === "object" ? content.formula : "";
  return /^=IF\(IFERROR\(\w*LAB[._]CHANGED\(.*,"([^"]*)"\)$/.exec(formula)?.[1] ?? content;
}

export function sizeOf({ contents }: Patch): Size {
  return { rows: contents.length, columns: contents[0].length };
}

/** False if rows or columns were inserted or deleted inside a result. One cell is a corner that was bound again. */
export function hasShapeOf({ rows, columns }: Size, written: Written | undefined): boolean {
  if (!written || written.unfinished || rows * columns === 1) return true;
  return rows === written.rows.length && columns === written.columns;
}

/**
 * A row is ours while it is exactly one that the pane wrote, wherever a sort has put it. Columns that were inserted
 * into the result, at one place, are passed over.
 */
export function oursAt(contents: readonly Content[][], versions: readonly Written[]): CellTest {
  const finds = versions.map((version) => findRows(contents, version));
  return (row, column) => finds.some(({ rows, columns }) => rows.has(row) && columns.includes(column));
}

function findRows(contents: readonly Content[][], written: Written): { rows: Set<number>; columns: number[] } {
  const prints = new Set(written.rows);
  const rowsIn = (some: readonly Content[][], columns: number[]): number[] => {
    const lines = some.map((line) => columns.map((column) => withoutStamp(line[column])));
    const rows = lines.flatMap((cells, row) => (prints.has(fingerprint(cells)) ? [row] : []));
    // A blank row is ours only above another row of ours.
    while (rows.length > 0 && lines[rows[rows.length - 1]].every((cell) => cell === "")) rows.pop();
    return rows;
  };
  const all = Array.from({ length: written.columns }, (_, column) => column);
  const inserted = contents[0].length - written.columns;
  const gaps = inserted > 0 ? all.slice(1) : [];
  const choices = [all, ...gaps.map((gap) => all.map((column) => (column < gap ? column : column + inserted)))];
  const counts = choices.map((columns) => rowsIn(contents.slice(0, SAMPLED_ROWS), columns).length);
  const columns = choices[counts.indexOf(Math.max(...counts))];
  return { rows: new Set(rowsIn(contents, columns)), columns };
}

function isSpill({ contents, isFilled }: Site, row: number, column: number): boolean {
  return contents[row][column] === "" && isFilled[row][column];
}

/** `shown` says how two cells are compared. By default, two headings with different stamps differ. */
export function holdsAlready(site: Site, patch: Patch, shown = (content: Content): Content => content): CellTest {
  return (row, column) =>
    !isSpill(site, row, column) && isSameContent(shown(site.contents[row][column]), shown(patch.contents[row][column]));
}

/** The new cells, and blanks over what is left of our own. It is as large as the site. */
export function patchFor(fresh: Patch, site: Site, isOurs: CellTest): Patch {
  const overlay = <Item>(items: (Item | null)[][], cleared: Item): (Item | null)[][] =>
    site.contents.map((line, row) =>
      line.map((_, column) => {
        const isLeftOver = isOurs(row, column) && !isSpill(site, row, column);
        return items[row]?.[column] ?? (isLeftOver ? cleared : null);
      }),
    );
  return { contents: overlay<Content>(fresh.contents, ""), formats: overlay(fresh.formats, GENERAL) };
}

/** The addresses of the engineer's cells that the patch would change. */
export function occupiedBy(patch: Patch, site: Site, isOurs: CellTest): string[] {
  const isSame = holdsAlready(site, patch, withoutStamp);
  const isTheirs: CellTest = (row, column) =>
    isSpill(site, row, column) || (site.isFilled[row][column] && !isOurs(row, column) && !isSame(row, column));
  return patch.contents.flatMap((line, row) =>
    line.flatMap((content, column) =>
      content !== null && isTheirs(row, column) ? [cellAddress(site.area.row + row, site.area.column + column)] : [],
    ),
  );
}

/** The entries under the patch, but for those that need no keeping. */
export function entriesUnder(patch: Patch, site: Site, isSafe: CellTest): KeptCell[] {
  return site.contents.flatMap((line, row) =>
    line.flatMap((content, column) => {
      if (content === "" || patch.contents[row][column] === null || isSafe(row, column)) return [];
      const format = site.formats[row][column];
      return [{ row: site.area.row + row, column: site.area.column + column, content, format }];
    }),
  );
}

/** What the patch replaces, with blanks for the engineer's entries. What `earlier` holds goes before that. */
export function replacedBy(patch: Patch, site: Site, isOurs: CellTest, earlier?: Patch): Patch {
  const replaced = <Item>(now: Item[][], before: (Item | null)[][] = []): (Item | null)[][] =>
    now.map((line, row) =>
      line.map((item, column) => before[row]?.[column] ?? (patch.contents[row][column] === null ? null : item)),
    );
  const own = site.contents.map((line, row) => line.map((content, column) => (isOurs(row, column) ? content : "")));
  return { contents: replaced(own, earlier?.contents), formats: replaced(site.formats, earlier?.formats) };
}

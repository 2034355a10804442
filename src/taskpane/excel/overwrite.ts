import { cellAddress } from "../../input/block";
import { GENERAL, type FormattedTable, type Value } from "../../output/table";
import { fingerprint } from "../fingerprint";
import { isSameContent, type Content } from "./cells";
import type { Site } from "./site";

// Which cells are the pane's own, which a write would take from the engineer, and how to put them back.

export type Target = "result" | "fleetResult";

/** How to recognise what the pane wrote: a fingerprint for each row. */
export interface Written {
  columns: number;
  rows: string[];
  /** Later writes that failed on the way. Any of their rows may have arrived. */
  unfinished?: Written[];
}

/** Cells to put at a target's corner. Null leaves a cell alone. */
export interface Patch {
  contents: Content[][];
  formats: (string | null)[][];
}

/** What a write replaced. */
export interface Undo extends Patch {
  target: Target;
  written?: Written;
}

type CellTest = (row: number, column: number) => boolean;

export function versionsOf(written: Written | undefined): Written[] {
  return written ? [written, ...(written.unfinished ?? [])] : [];
}

export function writtenOf({ values }: FormattedTable): Written {
  return { columns: values[0].length, rows: values.map(fingerprint) };
}

/** A row is ours while it is exactly one that the pane wrote, wherever a sort has put it. */
function oursAt({ contents }: Site, written: Written | undefined): CellTest {
  const versions = versionsOf(written).map(({ columns, rows }) => ({ columns, rows: new Set(rows) }));
  const widths = contents.map((line) =>
    Math.max(0, ...versions.map(({ columns, rows }) => (rows.has(fingerprint(line.slice(0, columns))) ? columns : 0))),
  );
  return (row, column) => column < widths[row];
}

/** Holds something that the pane did not write, and that the patch does not hold either. */
function theirsAt(site: Site, patch: Patch, written: Written | undefined): CellTest {
  const isOurs = oursAt(site, written);
  return (row, column) => site.isFilled[row][column] && !isOurs(row, column) && !holdsAlready(site, patch)(row, column);
}

export function holdsAlready(site: Site, patch: Patch): CellTest {
  return (row, column) => {
    const content = site.contents[row][column];
    const isSpill = content === "" && site.isFilled[row][column];
    return !isSpill && isSameContent(content, patch.contents[row][column]);
  };
}

/** The table, and blanks over what is left of the previous one. */
export function patchFor(table: FormattedTable, site: Site, written: Written | undefined): Patch {
  const isOurs = oursAt(site, written);
  const overlay = <Item>(fresh: Item[][], cleared: Item): (Item | null)[][] =>
    site.contents.map((line, row) =>
      line.map((_, column) => fresh[row]?.[column] ?? (isOurs(row, column) ? cleared : null)),
    );
  return { contents: overlay<Value>(table.values, ""), formats: overlay(table.formats, GENERAL) };
}

/** The addresses of the engineer's cells that the patch would change. */
export function occupiedBy(patch: Patch, site: Site, written: Written | undefined): string[] {
  const isTheirs = theirsAt(site, patch, written);
  return patch.contents.flatMap((line, row) =>
    line.flatMap((content, column) =>
      content !== null && isTheirs(row, column) ? [cellAddress(site.area.row + row, site.area.column + column)] : [],
    ),
  );
}

/** What the patch replaces. After a write that failed on the way, that is still what stood there before that one. */
export function undoOf(target: Target, patch: Patch, site: Site, written: Written | undefined, last?: Undo): Undo {
  const earlier = written?.unfinished && last?.target === target ? last : undefined;
  const isTheirs = theirsAt(site, patch, written);
  const replaced = <Item>(now: Item[][], before: (Item | null)[][] = []): (Item | null)[][] =>
    now.map((line, row) =>
      line.map((item, column) => {
        const first = isTheirs(row, column) ? null : (before[row]?.[column] ?? null);
        return first ?? (patch.contents[row][column] === null ? null : item);
      }),
    );
  return {
    target,
    written: earlier ? earlier.written : written,
    contents: replaced(site.contents, earlier?.contents),
    formats: replaced(site.formats, earlier?.formats),
  };
}

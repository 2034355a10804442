import { cellAddress } from "../../input/block";
import type { Area } from "../../output/sheet-plan";
import { GENERAL, type FormattedTable, type Value } from "../../output/table";
import { fingerprint } from "../fingerprint";
import { findBindings, setName, type BoundRange } from "./bindings";
import { readCells, writeCells, writeFormats, type Content } from "./cells";
import { ExcelProblem, inExcel, rangeOf } from "./run";

export type Target = "result" | "fleetResult";

/** How to recognise what the pane wrote: a fingerprint for each row. */
export interface Written {
  columns: number;
  rows: string[];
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

/** Nothing was written: these cells hold something else. Pass them as `agreed` to overwrite them. */
export interface Occupied {
  occupied: string[];
  sheetName: string;
}

export interface Done {
  written?: Written;
  undo?: Undo;
  place: BoundRange;
}

interface Site extends BoundRange {
  sheet: Excel.Worksheet;
  contents: Content[][];
  formats: string[][];
  isOurs(row: number, column: number): boolean;
  /** Holds something that the pane did not write. */
  isTaken(row: number, column: number): boolean;
}

/** Writes a table at the target's corner, and clears what is left of the previous one. */
export function writeTable(
  target: Target,
  table: FormattedTable,
  written: Written | undefined,
  agreed: ReadonlySet<string>,
): Promise<Done | Occupied> {
  return inExcel(async (context) => {
    const [rows, columns] = [table.values.length, table.values[0].length];
    const site = await survey(context, target, rows, columns, written);
    const overlay = <Item>(fresh: Item[][], cleared: Item): (Item | null)[][] =>
      site.contents.map((line, row) =>
        line.map((_, column) => fresh[row]?.[column] ?? (site.isOurs(row, column) ? cleared : null)),
      );
    const patch = { contents: overlay<Value>(table.values, ""), formats: overlay(table.formats, GENERAL) };
    const occupied = occupiedBy(patch, site);
    if (occupied.some((address) => !agreed.has(address))) return { occupied, sheetName: site.sheetName };

    // Formats first: in a cell formatted as text, a number would turn into text.
    await writeFormats(site.sheet, site.area, patch.formats);
    await writeCells(site.sheet, site.area, patch.contents);
    const area = { ...site.area, rows, columns };
    await setName(context, target, rangeOf(site.sheet, area));
    const replaced = <Item>(before: Item[][]): (Item | null)[][] =>
      before.map((line, row) => line.map((item, column) => (patch.contents[row][column] === null ? null : item)));
    return {
      written: { columns, rows: table.values.map(fingerprint) },
      undo: { target, written, contents: replaced(site.contents), formats: replaced(site.formats) },
      place: { ...site, area },
    };
  });
}

/** Puts back what the last write replaced. */
export function restore(
  undo: Undo,
  written: Written | undefined,
  agreed: ReadonlySet<string>,
): Promise<Done | Occupied> {
  return inExcel(async (context) => {
    const site = await survey(context, undo.target, undo.contents.length, undo.contents[0].length, written);
    const occupied = occupiedBy(undo, site);
    if (occupied.some((address) => !agreed.has(address))) return { occupied, sheetName: site.sheetName };
    const area = { ...site.area, rows: undo.contents.length, columns: undo.contents[0].length };
    await writeCells(site.sheet, area, undo.contents);
    await writeFormats(site.sheet, area, undo.formats);
    return { written: undo.written, place: site };
  });
}

async function survey(
  context: Excel.RequestContext,
  target: Target,
  rows: number,
  columns: number,
  written?: Written,
): Promise<Site> {
  const binding = (await findBindings(context))[target];
  if (!binding || binding === "deleted")
    throw new ExcelProblem("The range for the result was deleted. Bind another, or clear the binding for a new sheet.");
  const sheet = context.workbook.worksheets.getItem(binding.sheetId);
  const protection = sheet.protection.load("protected");
  await context.sync();
  if (protection.protected)
    throw new ExcelProblem(
      `The sheet "${binding.sheetName}" is protected. Unprotect it on the Review tab, then try again.`,
    );

  const area: Area = {
    ...binding.area,
    rows: Math.max(rows, written?.rows.length ?? 0),
    columns: Math.max(columns, written?.columns ?? 0),
  };
  const { values, formulas, numberFormat } = await readCells(sheet, area, ["values", "formulas", "numberFormat"]);
  // A formula differs from its value; text that merely starts with = does not.
  const contents = formulas.map((line, row) =>
    line.map((entry, column) => (entry !== values[row][column] && entry !== "" ? { formula: String(entry) } : entry)),
  );
  const known = new Set(written?.rows);
  const ourRows = contents.map((line) => known.has(fingerprint(line.slice(0, written?.columns))));
  const isOurs = (row: number, column: number): boolean => ourRows[row] && column < written!.columns;
  const spilled = (row: number, column: number): boolean => formulas[row][column] === "" && values[row][column] !== "";
  return {
    ...binding,
    area,
    sheet,
    contents,
    formats: numberFormat as string[][],
    isOurs,
    isTaken: (row, column) => !isOurs(row, column) && (contents[row][column] !== "" || spilled(row, column)),
  };
}

function occupiedBy({ contents }: Patch, site: Site): string[] {
  return contents.flatMap((line, row) =>
    line.flatMap((content, column) =>
      content !== null && site.isTaken(row, column)
        ? [cellAddress(site.area.row + row, site.area.column + column)]
        : [],
    ),
  );
}

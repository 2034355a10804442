import { parseA1Range, parseA1Ref, parseStructRef, type RangeA1 } from "@borgar/fx";
import type { Workbook as Converted } from "@borgar/xlsx-convert";
import { InputError, listed, quote } from "../block";
import type { Table } from "./excerpts";

/** Rows and columns count from 0, and both ends are inside. */
export interface Edges {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

interface SheetRange extends Edges {
  sheetIndex: number;
}

/** A whole column has no last row, and a whole row no last column. */
export function edgesOf(range: string | RangeA1): Edges {
  const { top, left, bottom, right } = typeof range === "string" ? parseA1Range(range)! : range;
  return { top: top ?? 0, left: left ?? 0, bottom: bottom ?? Infinity, right: right ?? Infinity };
}

/** The workbook's name, or else one that sheets have for themselves, as a copied sheet does. Those must agree. */
export async function findNamedRange(
  workbook: Converted,
  tables: () => Promise<Table[]>,
  definedName: string,
  file: string,
): Promise<SheetRange | undefined> {
  const matches = workbook.names?.filter(({ name }) => isSameName(name, definedName)) ?? [];
  const defined = matches.find(({ scope }) => !scope) ?? matches[0];
  if (!defined) return undefined;
  if (defined.scope && matches.some(({ value }) => value !== defined.value)) {
    const sheets = listed(
      matches.map(({ scope }) => quote(scope)),
      "and",
    );
    throw new InputError(
      `${file}: the sheets ${sheets} each have their own ${definedName}, for different ranges. Keep one.`,
    );
  }
  const reference = defined.value.replace(/^=/, "");
  const range = plainRange(workbook, reference) ?? tableRange(workbook, await tables(), reference);
  if (!range)
    throw new InputError(
      `${file}: ${definedName} is ${defined.value}; it must be one range of cells, or a table. Bind it again.`,
    );
  return range;
}

function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function plainRange({ sheets }: Converted, reference: string): SheetRange | undefined {
  const parsed = parseA1Ref(reference);
  if (!parsed || !("range" in parsed) || parsed.context?.length !== 1) return undefined;
  const sheetIndex = sheets.findIndex(({ name }) => isSameName(name, parsed.context![0]));
  return sheetIndex < 0 ? undefined : { sheetIndex, ...edgesOf(parsed.range) };
}

/** `Loads`, `Loads[#All]` or `Loads[[Name]:[Start]]`. The header comes along in any case, since it says what the columns are. */
function tableRange({ sheets }: Converted, tables: readonly Table[], reference: string): SheetRange | undefined {
  const { table: tableName = reference, columns = [], sections = [] } = parseStructRef(reference) ?? {};
  const table = tables.find(({ name }) => isSameName(name, tableName));
  const sheetIndex = sheets.findIndex(({ name }) => name === table?.sheet);
  const holdsData = sections.length === 0 || sections.includes("data") || sections.includes("all");
  if (!table || sheetIndex < 0 || !holdsData) return undefined;
  const edges = edgesOf(table.ref);
  const offsets = columns.map((wanted) => table.columns.findIndex(({ name }) => isSameName(name, wanted)));
  if (offsets.includes(-1)) return undefined;
  const across =
    offsets.length > 0 ? { left: edges.left + Math.min(...offsets), right: edges.left + Math.max(...offsets) } : {};
  return { sheetIndex, ...edges, ...across, bottom: edges.bottom - (table.totalsRowCount ?? 0) };
}

import { parseA1Range, parseA1Ref, parseStructRef, type RangeA1 } from "@borgar/fx";
import { InputError, listed, quote } from "../block";
import type { Archive } from "./archive";
import { isSameName, type Outline, type Tab } from "./outline";
import { readXml, unescaped } from "./xml";

/** Rows and columns count from 0, and both ends are included. */
export interface Edges {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface SheetRange extends Edges {
  tab: Tab;
}

/** Without its row of totals. */
interface Table extends SheetRange {
  name: string;
  columns: string[];
}

/** A whole column has no last row, and a whole row no last column. */
export function edgesOf(range: string | RangeA1): Edges {
  const { top, left, bottom, right } = typeof range === "string" ? parseA1Range(range)! : range;
  return { top: top ?? 0, left: left ?? 0, bottom: bottom ?? Infinity, right: right ?? Infinity };
}

export function contains({ top, left, bottom, right }: Edges, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

/**
 * Finds the workbook's name, or else a name that sheets have for themselves, as a copied sheet does. The sheets' names
 * must agree.
 */
export function findNamedRange(
  archive: Archive,
  { names, tabs, externalLinks }: Outline,
  definedName: string,
  file: string,
): SheetRange | undefined {
  const matches = names.filter(({ name }) => isSameName(name, definedName));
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
  // Workbook 0 is this one.
  const reference = defined.value.replace(/^=?('?)(\[0\]!?)?/, "$1");
  const range = plainRange(tabs, reference) ?? tableRange(tablesOf(archive, tabs), reference);
  if (range) return range;
  const shown = defined.value.replace(/\[(\d+)\]/, (number, digits) => {
    const link = externalLinks[digits - 1];
    return link ? `[${archive.relationsOf(link)[0]?.path ?? digits}]` : number;
  });
  throw new InputError(
    `${file}: ${definedName} is ${shown}; it must be one range of cells, or a table. Bind it again.`,
  );
}

/** A reference that names no sheet is to `ownTab`. */
export function plainRange(tabs: readonly Tab[], reference: string, ownTab?: Tab): SheetRange | undefined {
  const parsed = parseA1Ref(reference);
  if (!parsed || !("range" in parsed)) return undefined;
  const [sheet, ...others] = parsed.context ?? [];
  const tab = sheet === undefined ? ownTab : tabs.find(({ name }) => isSameName(name, sheet));
  return tab && others.length === 0 ? { tab, ...edgesOf(parsed.range) } : undefined;
}

function tablesOf(archive: Archive, tabs: readonly Tab[]): Table[] {
  const tables: Table[] = [];
  for (const tab of tabs) {
    const parts = tab.path ? archive.relationsOf(tab.path).filter(({ kind }) => kind === "table") : [];
    for (const { path } of parts) {
      const columns: string[] = [];
      readXml(archive.part(path), {
        atStart: {
          "": ({ name, displayName = name, ref = "", totalsRowCount = 0 }) => {
            const edges = edgesOf(ref);
            const bottom = edges.bottom - Number(totalsRowCount);
            tables.push({ tab, name: unescaped(displayName), columns, ...edges, bottom });
          },
          "tableColumns/tableColumn": ({ name }) => columns.push(unescaped(name)),
        },
      });
    }
  }
  return tables;
}

/**
 * `Loads`, `Loads[#All]` or `Loads[[Name]:[Start]]`. The header is always included, since it says what the columns are.
 */
function tableRange(tables: readonly Table[], reference: string): SheetRange | undefined {
  const { table: tableName = reference, columns = [], sections = [] } = parseStructRef(reference) ?? {};
  const table = tables.find(({ name }) => isSameName(name, tableName));
  const holdsData = sections.length === 0 || sections.includes("data") || sections.includes("all");
  if (!table || !holdsData) return undefined;
  const offsets = columns.map((wanted) => table.columns.findIndex((name) => isSameName(name, wanted)));
  if (offsets.includes(-1)) return undefined;
  if (offsets.length === 0) return table;
  return { ...table, left: table.left + Math.min(...offsets), right: table.left + Math.max(...offsets) };
}

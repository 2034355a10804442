import { parseA1Range } from "@borgar/fx";
import type { Workbook as Converted } from "@borgar/xlsx-convert";
import { cellAddress, cellKey, InputError, listed, quote, type Block } from "../block";
import { LIMITS } from "../values/ranges";
import { Archive } from "./archive";
import { edgesOf, findNamedRange, type Edges } from "./defined-names";
import { Excerpts, type Sheet, type Table } from "./excerpts";
import { isOpenDocument, OPEN_DOCUMENT } from "./open-document";
import { withFormats, withMerges, type Merge } from "./sheet-cells";

/** How both an encrypted workbook and an old .xls begin. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];
const WHOLE_SHEET: Edges = { top: 0, left: 0, bottom: Infinity, right: Infinity };
const MOST_SHEETS_NAMED = 6;

type Cell = NonNullable<Sheet["cells"]>[string];

/** A sheet is unpacked and parsed when a block is first taken from it. */
export interface Workbook {
  /** Undefined if the workbook has no such name. */
  named(definedName: string, blockName: string): Promise<Block | undefined>;
  /** By its name, in any letter case. Undefined if the workbook has no such sheet. */
  sheet(sheetName: string, blockName: string): Promise<Block | undefined>;
  /** The first that is not hidden. */
  firstSheet(blockName: string): Promise<Block>;
}

export async function readWorkbook(file: string, bytes: Uint8Array): Promise<Workbook> {
  if (isOpenDocument(bytes)) throw new InputError(`${file} is ${OPEN_DOCUMENT}`);
  if (COMPOUND_FILE.every((byte, index) => bytes[index] === byte)) {
    throw new InputError(`${file} is encrypted, or in the old .xls format. Save it as .xlsx without a password.`);
  }
  const excerpts = await unlessDamaged(file, async () => new Excerpts(file, new Archive(file, bytes)));
  const outline = await unlessDamaged(file, () => excerpts.outline());
  const tabs = outline.sheets.flatMap(({ name, hidden }, index) => ({ name, hidden, index }));
  if (tabs.length === 0) throw damaged(file);

  const sheets: Promise<Sheet>[] = [];
  const sheetAt = (index: number): Promise<Sheet> =>
    (sheets[index] ??= unlessDamaged(file, () => excerpts.sheet(index)));
  let tables: Promise<Table[]> | undefined;
  const allTables = (): Promise<Table[]> => (tables ??= unlessDamaged(file, () => excerpts.tables()));

  async function firstFilledTab(): Promise<(typeof tabs)[number]> {
    const shown = tabs.filter(({ hidden }) => !hidden);
    for (const tab of shown) {
      if (excerpts.mayBeFilled(tab.index) && Object.keys((await sheetAt(tab.index)).cells ?? {}).length > 0) return tab;
    }
    return shown[0] ?? tabs[0];
  }

  return {
    async named(definedName, blockName) {
      const range = await findNamedRange(outline, allTables, definedName, file);
      return range && blockOf(outline, await sheetAt(range.sheetIndex), range, blockName);
    },
    async sheet(sheetName, blockName) {
      const tab = tabs.find(({ name }) => name.toLowerCase() === sheetName.toLowerCase());
      return tab && blockOf(outline, await sheetAt(tab.index), WHOLE_SHEET, blockName);
    },
    async firstSheet(blockName) {
      const tab = await firstFilledTab();
      const block = blockOf(outline, await sheetAt(tab.index), WHOLE_SHEET, blockName);
      const others: string[] = [];
      for (const { name, hidden, index } of tabs) {
        const isKnownEmpty = !hidden && index < tab.index;
        if (others.length < MOST_SHEETS_NAMED && index !== tab.index && !isKnownEmpty && excerpts.mayBeFilled(index))
          others.push(quote(name) + (hidden ? " (hidden)" : ""));
      }
      const note = `The ${blockName} was read from the sheet ${quote(tab.name)} of ${file}, and not from ${listed(others, "or")}.`;
      return { ...block, notes: others.length > 0 ? [note] : [] };
    },
  };
}

function damaged(file: string): InputError {
  return new InputError(`${file} is damaged, or is not an .xlsx workbook.`);
}

async function unlessDamaged<Result>(file: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof InputError ? error : damaged(file);
  }
}

function blockOf({ styles }: Converted, sheet: Sheet, { top, left, bottom, right }: Edges, name: string): Block {
  const values: unknown[][] = [];
  const block: Block = { name, cells: values, origin: { sheet: sheet.name, row: top, column: left } };
  const below: unknown[] = [];
  const merges = (sheet.merges ?? [])
    .map(edgesOf)
    .filter((merge) => merge.bottom >= top && merge.top <= bottom && merge.right >= left && merge.left <= right);
  // A merge may start above or left of the range. Its value then stands in the first of its cells that is inside.
  const addresses = new Map(
    merges.map((merge) => [
      cellKey(Math.max(merge.top - top, 0), Math.max(merge.left - left, 0)),
      cellAddress(merge.top, merge.left),
    ]),
  );
  const cellAt = (row: number, column: number): Cell | undefined =>
    sheet.cells?.[addresses.get(cellKey(row, column)) ?? cellAddress(top + row, left + column)];
  let width = 0;

  function take(row: number, column: number, cell: Cell | undefined): void {
    if (cell?.v === undefined || cell.v === null) {
      if (cell?.f === undefined && cell?.F === undefined) return;
      throw new InputError(
        "this formula has no saved value. Open the workbook in Excel, let it calculate, and save it.",
        { block, row, column },
      );
    }
    width = Math.max(width, column + 1);
    if (Math.max(values.length, row + 1) * width > LIMITS.cells)
      throw new InputError(`it has more than ${LIMITS.cells} cells.`, block);
    (values[row] ??= [])[column] = cell.v;
  }
  for (const [address, cell] of Object.entries(sheet.cells ?? {})) {
    const at = parseA1Range(address)!;
    const [row, column] = [at.top! - top, at.left! - left];
    if (column < 0 || column > right - left || row < 0) continue;
    if (row <= bottom - top) take(row, column, cell);
    else if (row === bottom - top + 1) below[column] = cell.v;
  }
  const inside = merges.map((merge): Merge => {
    const [row, column] = [Math.max(merge.top - top, 0), Math.max(merge.left - left, 0)];
    take(row, column, cellAt(row, column));
    return { row, column, rows: merge.bottom - top - row + 1, columns: merge.right - left - column + 1 };
  });

  const cells = Array.from(values, (row = []) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
  const formatAt = (row: number, column: number): string =>
    styles?.[cellAt(row, column)?.s ?? -1]?.numberFormat ?? "General";
  return withMerges(
    withFormats({ ...block, cells, below: values.length === bottom - top + 1 ? below : [] }, formatAt),
    inside,
  );
}

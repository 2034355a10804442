import { parseA1Range } from "@borgar/fx";
import { convertBinary, type Workbook as Converted } from "@borgar/xlsx-convert";
import { unzipSync, zipSync } from "fflate";
import { cellAddress, cellKey, InputError, listed, quote, type Block } from "../block";
import { LIMITS } from "../values/ranges";
import { edgesOf, findNamedRange, type SheetRange } from "./defined-names";
import { isOpenDocument, OPEN_DOCUMENT } from "./open-document";
import { withFormats, withMerges, type Merge } from "./sheet-cells";

const MAX_UNPACKED_BYTES = 100 * 2 ** 20;

/** How both an encrypted workbook and an old .xls begin. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

type Cell = NonNullable<SheetRange["sheet"]["cells"]>[string];

export interface Workbook {
  /** Undefined if the workbook has no such name. */
  named(definedName: string, blockName: string): Block | undefined;
  /** The first that is not hidden. */
  firstSheet(blockName: string): Block;
}

export async function readWorkbook(file: string, bytes: Uint8Array): Promise<Workbook> {
  const workbook = await convert(file, bytes);
  return {
    named(definedName, blockName) {
      const range = findNamedRange(workbook, definedName, file);
      return range && blockOf(workbook, range, blockName);
    },
    firstSheet(blockName) {
      const filled = workbook.sheets.filter(({ cells }) => Object.keys(cells ?? {}).length > 0);
      const sheet = [...filled, ...workbook.sheets].find(({ hidden }) => !hidden) ?? workbook.sheets[0];
      const others = filled
        .filter((each) => each !== sheet)
        .map(({ name, hidden }) => quote(name) + (hidden ? " (hidden)" : ""));
      const note = `The ${blockName} was read from the sheet ${quote(sheet.name)} of ${file}, and not from ${listed(others.slice(0, 6), "or")}.`;
      const block = blockOf(workbook, { sheet, top: 0, left: 0, bottom: Infinity, right: Infinity }, blockName);
      return { ...block, notes: others.length > 0 ? [note] : [] };
    },
  };
}

async function convert(file: string, bytes: Uint8Array): Promise<Converted> {
  if (isOpenDocument(bytes)) throw new InputError(`${file} is ${OPEN_DOCUMENT}`);
  if (COMPOUND_FILE.every((byte, index) => bytes[index] === byte)) {
    throw new InputError(`${file} is encrypted, or in the old .xls format. Save it as .xlsx without a password.`);
  }
  try {
    // Unpacked here, into buffers of the declared sizes, so that a file which lies about them cannot grow past the limit.
    let unpacked = 0;
    const parts = unzipSync(bytes, {
      filter: ({ originalSize, size }) => {
        unpacked += Math.max(originalSize, size);
        if (unpacked > MAX_UNPACKED_BYTES)
          throw new InputError(`${file} unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`);
        return true;
      },
    });
    const workbook = await convertBinary(zipSync(parts, { level: 0 }).buffer as ArrayBuffer, file, {
      cellFormulas: true,
    });
    if (workbook.sheets.length === 0) throw new Error("no sheets");
    return workbook;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${file} is damaged, or is not an .xlsx workbook.`);
  }
}

function blockOf({ styles }: Converted, { sheet, top, left, bottom, right }: SheetRange, name: string): Block {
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

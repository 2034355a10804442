import { convertBinary, type Workbook as Converted } from "@borgar/xlsx-convert";
import { unzipSync, zipSync } from "fflate";
import { withFormatUnit } from "../input/files/number-format";
import { InputError, type Block } from "../input/block";
import { LIMITS } from "../input/values/ranges";
import { readBytes } from "./files";

const MAX_PACKED_BYTES = 50 * 2 ** 20;
const MAX_UNPACKED_BYTES = 100 * 2 ** 20;

/** How both an encrypted workbook and an old .xls begin. */
const COMPOUND_FILE = Buffer.from("d0cf11e0a1b11ae1", "hex");
const REFERENCE = /^=?(?:'((?:[^']|'')+)'|([^'!(]+))!\$?([A-Z]*)\$?(\d*)(?::\$?([A-Z]*)\$?(\d*))?$/;

type Sheet = Converted["sheets"][number];

interface Edges {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Workbook {
  /** Undefined if the workbook has no such name. */
  named(definedName: string, blockName: string): Block | undefined;
  firstSheet(blockName: string): Block;
}

export async function readWorkbook(file: string): Promise<Workbook> {
  const workbook = await convert(file);
  const whole = { top: 0, left: 0, bottom: Infinity, right: Infinity };
  return {
    firstSheet: (blockName) => blockOf(workbook, workbook.sheets[0], whole, blockName),
    named(definedName, blockName) {
      const matches = workbook.names?.filter(({ name }) => name.toLowerCase() === definedName.toLowerCase()) ?? [];
      const defined = matches.find(({ scope }) => !scope) ?? (matches.length === 1 ? matches[0] : undefined);
      if (!defined) return undefined;
      const [, quoted, plain, left, top, right = left, bottom = top] = REFERENCE.exec(defined.value) ?? [];
      const sheet = workbook.sheets.find(({ name }) => name === (quoted?.replace(/''/g, "'") ?? plain));
      if (!sheet || left + top === "")
        throw new InputError(
          `${file}: ${definedName} is ${defined.value}; it must be one range of cells. Bind it again.`,
        );
      const edges = {
        top: top ? Number(top) - 1 : 0,
        left: left ? columnIndex(left) : 0,
        bottom: bottom ? Number(bottom) - 1 : Infinity,
        right: right ? columnIndex(right) : Infinity,
      };
      return blockOf(workbook, sheet, edges, blockName);
    },
  };
}

async function convert(file: string): Promise<Converted> {
  const bytes = readBytes(file, MAX_PACKED_BYTES);
  if (bytes.subarray(0, COMPOUND_FILE.length).equals(COMPOUND_FILE)) {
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
    const workbook = await convertBinary(Buffer.from(zipSync(parts, { level: 0 })), file, { cellFormulas: true });
    if (workbook.sheets.length === 0) throw new Error("no sheets");
    return workbook;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${file} is damaged, or is not an .xlsx workbook.`);
  }
}

function columnIndex(letters: string): number {
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function blockOf({ styles }: Converted, sheet: Sheet, { top, left, bottom, right }: Edges, name: string): Block {
  const cells: unknown[][] = [];
  const block: Block = { name, cells, origin: { sheet: sheet.name, row: top, column: left } };
  const below: unknown[] = [];
  let width = 0;
  for (const [address, cell] of Object.entries(sheet.cells ?? {})) {
    const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
    const [row, column] = [Number(digits) - 1 - top, columnIndex(letters ?? "") - left];
    if (row === bottom - top + 1 && column >= 0 && column <= right - left) below[column] = cell.v;
    if (!(row >= 0 && row <= bottom - top && column >= 0 && column <= right - left)) continue;
    if (cell.v === undefined || cell.v === null) {
      if (cell.f === undefined && cell.F === undefined) continue;
      throw new InputError(
        "this formula has no saved value. Open the workbook in Excel, let it calculate, and save it.",
        { block, row, column },
      );
    }
    width = Math.max(width, column + 1);
    if (Math.max(cells.length, row + 1) * width > LIMITS.cells)
      throw new InputError(`it has more than ${LIMITS.cells} cells.`, block);
    (cells[row] ??= [])[column] = withFormatUnit(cell.v, styles?.[cell.s ?? -1]?.numberFormat ?? "General");
  }
  return {
    ...block,
    below: cells.length === bottom - top + 1 ? below : [],
    cells: Array.from(cells, (row = []) => Array.from({ length: width }, (_, column) => row[column] ?? "")),
  };
}

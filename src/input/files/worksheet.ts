import { edgesOf, type Edges } from "./defined-names";
import { isPlaceholder } from "./saved-values";
import { booleanOf, readXml, unescaped, type Attributes } from "./xml";

/** As the file has it. Rows and columns count from 0. */
export interface SavedCell {
  row: number;
  column: number;
  style: number;
  /** Its `t`, such as `s` for a shared string. */
  type: string;
  text?: string;
  /** Empty for a cell that shares another cell's formula. */
  formula?: string;
}

/** What a sheet holds besides its cells. */
export interface SheetFacts {
  merges: Edges[];
  /** The ranges that array formulas and data tables fill. Only the first cell of each has the formula. */
  arrays: (Edges & { hasValue: boolean })[];
  /** The sheet itself asks to be calculated when it is opened. */
  isStale: boolean;
  /** Some formula has a saved value that is not a placeholder. */
  hasResults: boolean;
}

const [SHEET_ROWS, SHEET_COLUMNS] = [2 ** 20, 2 ** 14];
const CELL = "sheetData/row/c";

/** Calls `visit` for each cell with a value or a formula. A row or a cell without an address follows the one before it. */
export function readWorksheet(xml: Uint8Array | string, visit: (cell: SavedCell) => void): SheetFacts {
  const facts: SheetFacts = { merges: [], arrays: [], isStale: false, hasResults: false };
  let [row, column] = [-1, -1];
  let [value, inline, formula, filledRange]: (string | undefined)[] = [];
  const addInline = (text: string): string => (inline = (inline ?? "") + text);

  function endCell(_: string, { r: address, s: style = "0", t: type = "n" }: Attributes): void {
    if (address) [row, column] = positionOf(address);
    else if (++column >= SHEET_COLUMNS) throw new Error("a row has more cells than a sheet");
    // Only a formula's text may be empty. An empty number is no value at all.
    const text = inline ?? (type === "str" || value?.trim() ? value : undefined);
    if (text !== undefined || formula !== undefined) {
      if (filledRange) facts.arrays.push({ ...edgesOf(filledRange), hasValue: text !== undefined });
      if (formula !== undefined) facts.hasResults ||= !isPlaceholder(text?.trim() && Number(text));
      visit({ row, column, style: Number(style), type: inline === undefined ? type : "str", text, formula });
    }
    value = inline = formula = filledRange = undefined;
  }

  readXml(xml, {
    atStart: {
      "sheetData/row": ({ r: number }) => {
        [row, column] = [number ? positionOf(`A${number.trim()}`)[0] : row + 1, -1];
        if (row >= SHEET_ROWS) throw new Error("there are more rows than a sheet has");
      },
      sheetCalcPr: ({ fullCalcOnLoad }) => (facts.isStale = booleanOf(fullCalcOnLoad) === true),
      "mergeCells/mergeCell": ({ ref }) => ref && facts.merges.push(edgesOf(ref)),
    },
    atEnd: {
      [`${CELL}/v`]: (text) => (value = text),
      [`${CELL}/is/t`]: addInline,
      [`${CELL}/is/r/t`]: addInline,
      [`${CELL}/f`]: (text, { t: kind, ref }) => {
        [formula, filledRange] = [text, kind === "shared" ? undefined : ref];
      },
      [CELL]: endCell,
    },
  });
  return facts;
}

/** A sheet has millions of addresses, and the general parser is slow. */
function positionOf(address: string): [row: number, column: number] {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?0*([1-9]\d{0,6})$/.exec(address.toUpperCase())!;
  let column = 0;
  for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
  return [Number(digits) - 1, column - 1];
}

/** A number that cannot be read stays text, so that the reader of its table names the cell. */
export function valueOf(
  { type, text }: SavedCell,
  sharedString: (index: number) => string,
  workbookProperties: Attributes,
): string | number | boolean | undefined {
  if (text === undefined) return undefined;
  if (type === "s") return sharedString(Number(text));
  if (type === "b") return booleanOf(text);
  const number = type === "n" ? Number(text) : type === "d" ? daysOf(text.trim(), workbookProperties) : NaN;
  return Number.isFinite(number) ? number : unescaped(text);
}

const DAY = 86_400_000;

/** Strict Open XML writes dates and times as ISO 8601 text. */
function daysOf(text: string, { date1904, dateCompatibility }: Attributes): number {
  const duration = /^P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$|^T?(\d+):(\d+)(?::([\d.]+))?Z?$/.exec(text);
  if (duration) {
    const [days = 0, hours = 0, minutes = 0, seconds = 0] = duration[5] ? [0, ...duration.slice(5)] : duration.slice(1);
    return +days + +hours / 24 + +minutes / 1440 + +seconds / 86_400;
  }
  const days = (Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text) - Date.UTC(1899, 11, 30)) / DAY;
  if (booleanOf(date1904)) return days - 1462;
  // Excel counts a 29 February 1900, unless the workbook says otherwise.
  return booleanOf(dateCompatibility) !== false && days >= 1 && days < 61 ? days - 1 : days;
}

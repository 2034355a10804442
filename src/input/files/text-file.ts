import Papa from "papaparse";
import { largest } from "../../sizing/numeric";
import { cellKey, InputError, type Block } from "../block";
import type { Form } from "../forms";
import { columnHeaded, HEADER_ROWS } from "../standard/header";
import { INPUT_TABLES, TABLES } from "../tables";
import { LIMITS } from "../values/ranges";
import { decodeCodePage } from "./code-page";
import { isOpenDocument, OPEN_DOCUMENT } from "./open-document";
import { TableSize } from "./table-size";
import { endOfRows } from "./text-rows";

/** This is enough for a million rows from a weather service. */
export const MAX_TEXT_BYTES = 100 * 2 ** 20;

const SAMPLE_LINES = 400;
const SAMPLE_CHARACTERS = 200_000;
const MOST_HEADINGS = 50;
const MOST_SHARED = 500_000;
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

/** CSV, TXT or EPW, in UTF-8, UTF-16 or a code page, with commas, semicolons, tabs, bars or aligned columns. */
export function readTextFile(name: string, fileName: string, bytes: Uint8Array): Block {
  const empty: Block = { name, cells: [], origin: { file: fileName } };
  refuseOversizedText(empty, bytes.length);
  if (isOpenDocument(bytes)) throw new InputError(`it is ${OPEN_DOCUMENT}`, empty);
  const { text: decoded, codePage } = decode(bytes);
  // eslint-disable-next-line no-control-regex
  if (/^PK\x03|[\x00-\x08]/.test(decoded.slice(0, 4096)))
    throw new InputError("it is not a text file; save it as CSV.", empty);
  // eslint-disable-next-line no-control-regex
  const text = decoded.replace(/\x1a\s*$/, "");
  if (text.trim() === "") throw new InputError("the file is empty.", empty);

  const sample = withPlainLineEnds(text.slice(0, SAMPLE_CHARACTERS));
  const declared = /^"?sep=(.)"?\n/i.exec(sample);
  const delimiter = declared?.[1] ?? delimiterOfHeader(name, sample) ?? delimiterOf(sample);
  const size = new TableSize(name);
  const table = text.slice(declared ? declared[0].length - 1 : 0);
  const body = withPlainLineEnds(table.slice(0, endOfRows(table, delimiter, empty, size)));
  const cells: (string | number)[][] = [];
  const spellings = new Map<string, string>();
  const hasNames = !size.isBulk;
  // In a comma-separated file, a point is certainly the decimal mark. In other files, 1.200 stays text for the reader
  // to judge.
  const typed = (field: string): string | number =>
    PLAIN_NUMBER.test(field) && field.length < 25 && (delimiter === "," || !/^-?[1-9]\d{0,2}\.\d{3}$/.test(field))
      ? Number(field)
      : field;
  // A log repeats a few values many times. Sharing them saves memory.
  const seen = new Map<string, string | number>();
  function shared(field: string): string | number {
    const value = seen.get(field) ?? typed(field);
    if (seen.size < MOST_SHARED) seen.set(field, value);
    return value;
  }
  const valueOf = name === "log" ? (field: string, column: number) => (column > 0 ? shared : typed)(field) : typed;

  Papa.parse<string[]>(delimiter === " " ? body.replace(/.+/g, withTabs) : body, {
    delimiter: delimiter === " " ? "\t" : delimiter,
    newline: "\n",
    // The fast mode first splits the whole file into lines.
    fastMode: false,
    step: ({ data, errors }) => {
      // An unclosed quote swallows the rows after it.
      if (errors.length > 0 && data.some((field) => field.trim().includes("\n"))) {
        throw new InputError("a quotation mark here is never closed.", {
          block: empty,
          row: cells.length,
          column: data.length - 1,
        });
      }
      const values = data.map((field, column) =>
        valueOf(size.take(field.trim(), { block: empty, row: cells.length, column }), column),
      );
      if (hasNames && cells.length < LIMITS.namedRows) {
        values.forEach((value, column) => {
          if (typeof value === "number" && String(value) !== data[column].trim())
            spellings.set(cellKey(cells.length, column), data[column].trim());
        });
      }
      cells.push(values);
    },
  });
  while (cells.length > 0 && cells[cells.length - 1].every((field) => field === "")) cells.pop();
  const notes = codePage ? [`${fileName} was read as ${codePage}. If its names look wrong, save it as UTF-8.`] : [];
  return { ...empty, cells, spellings, notes: [...notes, ...size.notes] };
}

function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** A line of aligned columns. A unit in brackets stays with its heading. */
function withTabs(line: string): string {
  return line.replace(/ +/g, (spaces, start: number) => {
    const next = line[start + spaces.length];
    if (start === 0 || next === undefined) return "";
    return "([°".includes(next) ? `${spaces.length > 1 ? "\t" : ""} ` : "\t";
  });
}

export function refuseOversizedText(file: Block, byteCount: number): void {
  if (byteCount > MAX_TEXT_BYTES)
    throw new InputError(`the file is larger than the limit of ${MAX_TEXT_BYTES / 2 ** 20} MB.`, file);
}

function decode(bytes: Uint8Array): { text: string; codePage?: string } {
  const head = bytes.subarray(0, 200);
  // UTF-16 without a byte order mark has a zero in every other byte.
  const zerosAt = (parity: number): boolean =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4;
  if ((head[0] === 0xff && head[1] === 0xfe) || (zerosAt(1) && !zerosAt(0)))
    return { text: new TextDecoder("utf-16le").decode(bytes) };
  if ((head[0] === 0xfe && head[1] === 0xff) || (zerosAt(0) && !zerosAt(1)))
    return { text: new TextDecoder("utf-16be").decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    // Text in a code page hardly ever forms a valid UTF-8 letter. So a file with far more valid letters than faults is
    // UTF-8.
    const text = new TextDecoder("utf-8").decode(bytes);
    let [faults, letters] = [0, 0];
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === 0xfffd) faults++;
      else if (code > 0x7f) letters++;
    }
    return letters > 2 * faults ? { text } : decodeCodePage(bytes);
  }
}

/**
 * For a table with only one layout, which may hold no numbers: the delimiter that yields most of its headings in one
 * line.
 */
function delimiterOfHeader(table: string, text: string): string | undefined {
  const forms: readonly Form[] = INPUT_TABLES.flatMap((name) => (name === table ? [TABLES[name].forms[0]] : []));
  const form = forms.find(({ isOnlyLayout }) => isOnlyLayout);
  if (!form) return undefined;
  const lines = text.replace(/"/g, "").split("\n", HEADER_ROWS);
  const headingsBy = (sign: string): number =>
    largest(lines.map((line) => line.split(sign, MOST_HEADINGS).filter((field) => columnHeaded(form, field)).length));
  const best = [",", ";", "\t", "|"].reduce((a, b) => (headingsBy(b) > headingsBy(a) ? b : a));
  return headingsBy(best) > 1 ? best : undefined;
}

/**
 * Judged on the lines that hold numbers, since titles and footers are prose. A tab or a semicolon in most of them
 * wins over the comma, which may be a decimal mark.
 */
function delimiterOf(text: string): string {
  const all = text.replace(/"[^"]*"/g, (quoted) => quoted.replace(/[^\d"]/g, "")).split("\n", SAMPLE_LINES);
  const lines = all.filter((line) => /\d/.test(line));
  const inMost = (pattern: RegExp): boolean => lines.filter((line) => pattern.test(line)).length * 2 > lines.length;
  const startsWithNumber = (line: string): boolean => /^\s*"?[-+]?\d/.test(line);
  const header = all[all.findIndex(startsWithNumber) - 1] ?? "";
  const separator = ["\t", ";", "|"].find(
    (each) => inMost(new RegExp(`\\${each}`)) || (header.includes(each) && lines[lines.length - 1]?.includes(each)),
  );
  if (separator) return separator;

  // One column with decimal commas: its heading has no comma, or its whole numbers have none.
  const numeric = lines.filter(startsWithNumber);
  const isOneColumn = numeric.length > 0 && numeric.every((line) => /^\s*[-+]?\d+(,\d+)?\s*(°\s?[CF])?$/.test(line));
  const hasLoneHeading = header.trim() !== "" && !header.includes(",") && /temp|°/i.test(header);
  if (
    isOneColumn &&
    (hasLoneHeading || numeric.length >= SAMPLE_LINES / 2) &&
    !/,/.test(header.replace(/, every .*/, ""))
  )
    return ";";
  return !inMost(/,/) && inMost(/\d +[-+]?\d/) ? " " : ",";
}

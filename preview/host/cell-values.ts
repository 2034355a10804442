import { CellValueType, type ICellData, type Nullable } from "@univerjs/core";

export type Value = string | number | boolean;

const DAY_MILLISECONDS = 86_400_000;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

/** As `Range.values` gives it. */
export function valueOf(cell: Nullable<ICellData>): Value {
  if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "");
  if (cell?.v === undefined || cell.v === null) return "";
  return cell.t === CellValueType.BOOLEAN ? Boolean(cell.v) : cell.v;
}

/** Parses an entry as Excel parses typing, hazards included: +A is a formula, and 1-2 is a date. */
export function cellFrom(entry: Value): ICellData {
  const blank = { v: null, f: null, p: null, si: null };
  const number = (v: number): ICellData => ({ ...blank, v, t: CellValueType.NUMBER });
  if (typeof entry === "number") return number(entry);
  if (typeof entry === "boolean" || /^(true|false)$/i.test(entry))
    return { ...blank, v: Number(/true/i.test(String(entry))), t: CellValueType.BOOLEAN };
  if (entry === "") return blank;
  if (entry.startsWith("'")) return { ...blank, v: entry.slice(1), t: CellValueType.STRING };
  if (entry.trim() !== "" && Number.isFinite(Number(entry))) return number(Number(entry));
  if (/^[=+-]./.test(entry)) return { ...blank, f: entry.replace(/^=?/, "=") };
  const [, year = "2000", month, day] = /^(?:(\d{4})-)?(\d\d?)[-/](\d\d?)$/.exec(entry) ?? [];
  if (month) return number((Date.UTC(Number(year), Number(month) - 1, Number(day)) - EXCEL_EPOCH) / DAY_MILLISECONDS);
  return { ...blank, v: entry, t: CellValueType.STRING };
}

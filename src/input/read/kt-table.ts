import { tableCurve, type KtCurve, type KtPoint } from "../../sizing/kt-curve";
import { figure, InputError, type Block } from "../block";
import { DURATION_COLUMN, readDuration } from "./duty";
import type { TableSpec } from "../layout/header";
import { KT_HOURS, LIMITS } from "../values/ranges";
import { Table } from "./table";

const KT_TABLE: TableSpec<"minutes" | "kt"> = {
  minutes: { ...DURATION_COLUMN, title: "Time (min)", except: /\b(kt|k t|k|factor)\b/ },
  kt: { title: "Kt (h)", headings: [/\b(kt|k t)\b/, /\b(k|factor)\b/], required: true },
};

/** The most of its rating that a lead-acid cell can give in this time. Generous: it only has to tell A from W. */
export function deliversTooMuch({ minutes, kt }: KtPoint): boolean {
  const share = minutes / 60 / kt;
  return share > (minutes <= 60 ? 1.02 : minutes <= 600 ? 1.35 : minutes <= 1440 ? 1.5 : 1.9);
}

/** Rows of minutes and Kt, in any order. */
export function readKtTable(block: Block): KtCurve {
  const table = new Table(block, KT_TABLE, LIMITS.curvePoints);
  const rows = table.rows
    .map((row) => ({ row, minutes: readDuration(table, row, "the time"), kt: table.number(row, "kt", "Kt", KT_HOURS) }))
    .sort((a, b) => a.minutes - b.minutes);
  if (rows.length === 0) throw new InputError("it has no rows of minutes and Kt.", block);

  const points = rows.filter((point, index) => {
    const before = rows[index - 1];
    const refuse = (why: string): InputError =>
      new InputError(`Kt is ${figure(point.kt)} at ${figure(point.minutes)} min; ${why}`, table.place(point.row, "kt"));
    if (before?.minutes === point.minutes && before.kt !== point.kt)
      throw refuse(`another row gives ${figure(before.kt)}.`);
    if (before?.kt > point.kt)
      throw refuse(`it must not fall below ${figure(before.kt)} at ${figure(before.minutes)} min.`);
    if (deliversTooMuch(point)) throw refuse("no cell gives that far more than its rating. Kt is rated Ah / amperes.");
    return before?.minutes !== point.minutes;
  });
  // A lone point would serve for every shorter time and be scaled for every longer one: safe, but surely a slip.
  if (points.length < 2) throw new InputError("it needs two or more rows of minutes and Kt.", block);
  return tableCurve(points, `given table of ${points.length} Kt values`);
}

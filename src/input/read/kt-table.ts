import { tableCurve, type KtCurve } from "../../sizing/kt-curve";
import { figure, InputError } from "../block";
import type { KtLayout } from "../layout/kt-table";
import type { Proposal } from "../proposal";
import { deliversTooMuch } from "../values/cell-traits";
import { KT_HOURS, MINUTES, TT } from "../values/ranges";
import { Table } from "./table";
import { refuseFallingProduct } from "./tt";

/** Rows of minutes, Kt and perhaps Tt, in any order. */
export function readKtTable(proposal: Proposal<KtLayout>): KtCurve {
  const table = new Table(proposal);
  const { block } = table;
  const [time, kt] = [table.column("duration"), table.column("kt")];
  const { isProduct } = proposal.layout;
  const [tt] = table.columns("tt");
  const rows = table.rows
    .map((row) => ({
      row,
      minutes: table.number(row, time, "the time", MINUTES),
      kt: table.number(row, kt, "Kt", KT_HOURS),
      tt: isProduct ? 1 : tt && table.number(row, tt, "Tt", TT),
      place: table.place(row, tt ?? kt),
    }))
    .sort((a, b) => a.minutes - b.minutes);
  if (rows.length === 0) throw new InputError("it has no rows of minutes and Kt.", block);

  const ifRt = rows[rows.length - 1].kt < rows[0].kt ? ' If these are amperes per plate, head them "Rt".' : "";
  const points = rows.filter((point, index) => {
    const before = rows[index - 1];
    const refuse = (why: string): InputError =>
      new InputError(`Kt is ${figure(point.kt)} at ${figure(point.minutes)} min; ${why}`, table.place(point.row, kt));
    if (before?.minutes === point.minutes && before.kt !== point.kt)
      throw refuse(`another row gives ${figure(before.kt)}.`);
    if (before?.minutes === point.minutes && before.tt !== point.tt)
      throw new InputError(
        `Tt is ${point.tt} at ${figure(point.minutes)} min; another row gives ${before.tt}.`,
        point.place,
      );
    if (before?.kt > point.kt)
      throw refuse(`it must not fall below ${figure(before.kt)} at ${figure(before.minutes)} min.${ifRt}`);
    if (deliversTooMuch(point))
      throw refuse("this Kt implies far more than the rated capacity. Check its unit: Kt is rated Ah / amperes.");
    return before?.minutes !== point.minutes;
  });
  // A single point would be used for every shorter time and scaled for every longer one. That is safe, but surely a
  // mistake. With Tt it is allowed, because a maker's sizing report gives only the times in use.
  if (points.length < 2 && !tt) throw new InputError("it needs two or more rows of minutes and Kt.", block);
  refuseFallingProduct(points);
  return tableCurve(
    points,
    `given table of ${points.length} Kt value${points.length > 1 ? "s" : ""}${isProduct ? " that include Tt" : tt ? " with Tt" : ""}`,
  );
}

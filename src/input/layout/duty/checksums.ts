import { sum } from "../../../sizing/numeric";
import { figure, mergedFrom, quote } from "../../block";
import { agrees, isFilled, roughNumber } from "../../contents";
import { columnsMeaning } from "../../proposal";
import { refuseTooManyRows } from "../list";
import type { Draft, DraftColumn } from "../list-spec";
import type { Meaning } from "../../meanings";
import { doubtTotal, isSumOf, takeTotals } from "../totals";
import { multiples, NOMINAL_OVER_LOWEST, rowAmperes, type Figures } from "./derived";
import type { DutyContext } from "./duty-layout";
import { DRAWS } from "./headings";
import { tickAt } from "./markers";

// In a duty, a total is a checksum of amperes or watts. Minutes that add up prove nothing.

const AMOUNTS: Meaning[] = [...DRAWS, "inrush", "period"];

export function takeDutyTotals(draft: Draft): number[] {
  const totals = takeTotals(draft, columnsMeaning(draft, ...AMOUNTS));
  refuseTooManyRows(draft);
  return totals;
}

/**
 * Compares each total with every column of amperes or watts, whether that column is read or only derived from the
 * others.
 */
export function doubtChecksums(
  draft: Draft,
  totals: readonly number[],
  context: DutyContext,
  holdsTicks = false,
): void {
  if (totals.length === 0) return;
  const { block, rows } = draft;
  const isRead = ({ meaning }: DraftColumn): boolean => AMOUNTS.includes(meaning);
  const amounts = draft.columns.filter(
    (column) =>
      isRead(column) ||
      (column.meaning === "ignore" && column.basis !== "map" && AMOUNTS.includes(column.guess?.meaning ?? "value")),
  );
  const amperes = rowAmperes(draft, context);
  const figuresOf = ({ index, meaning }: DraftColumn): Figures =>
    holdsTicks && meaning === "period"
      ? rows.map((row, order) => (tickAt(block, row, index) ? amperes[order] : 0))
      : rows.map((row) => roughNumber(block, row, mergedFrom(block, row, index)));
  // A sheet may add W up to kW, and turn watts into amperes at its nominal voltage.
  const isScaled = (shown: number, exact: number): boolean => [1, 1000, 0.001].some((by) => agrees(shown, exact * by));
  const isAmperes = (shown: number, exact: number): boolean =>
    agrees(shown, exact) ||
    (columnsMeaning(draft, "amperes").length === 0 && shown < exact && shown * NOMINAL_OVER_LOWEST > exact);
  const orderOf = new Map(rows.map((row, order) => [row, order]));

  totals.forEach((total, order) => {
    const above = rows.filter((row) => row < total);
    const addsUp = ({ index }: { index: number }, figures: Figures, isNear = isScaled): boolean =>
      isSumOf(
        roughNumber(block, total, index),
        above,
        totals.slice(0, order),
        (row) => figures[orderOf.get(row)!],
        isNear,
      );
    // Under a single row, one equal figure is no evidence.
    const hasOwnTime =
      above.length === 1 &&
      columnsMeaning(draft, "duration").some(
        (column) => isFilled(block, total, column.index) && !addsUp(column, figuresOf(column as DraftColumn)),
      );
    for (const column of amounts) {
      const shown = roughNumber(block, total, column.index);
      if (shown === undefined) continue;
      const figures = figuresOf(column);
      const isChecksum =
        multiples(draft, figures).some((each) => addsUp(column, each)) ||
        (column.meaning !== "period" && addsUp(column, amperes, isAmperes));
      if (isChecksum && !hasOwnTime) continue;
      const expected = figure(sum(figures.slice(0, above.length).map((each) => each ?? 0)));
      const under = column.heading && ` under ${quote(column.heading)}`;
      const off = isChecksum ? "" : `: it is ${figure(shown)}${under}, but the loads add up to ${expected}`;
      return doubtTotal(draft, total, column, isRead(column), off);
    }
  });
}

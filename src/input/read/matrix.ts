import { dutyOf, type Duty } from "../../sizing/duty";
import { distinctAscending, sum } from "../../sizing/numeric";
import { InputError, isEmpty, mergedFrom } from "../block";
import { isFilled } from "../layout/contents";
import type { MatrixLayout } from "../layout/duty/duty";
import type { Column } from "../layout/layout";
import { labelsOfLoad, readAmperes, readDraw, readPieces, readRepeats, readScale, type SystemVolts } from "./draw";
import { Table } from "./table";

/** Each column's loads add up to one period. Columns that overlap in time add too. */
export function readMatrix(table: Table<MatrixLayout>, volts: SystemVolts | undefined, notes: string[]): Duty {
  const { spans } = table.layout;
  const totals = table.columns("period").map((column) => ({
    span: spans.get(column.index)!,
    amperes: sum(table.rows.map((row) => readCell(table, row, column, volts, notes))),
  }));
  const timed = totals.flatMap(({ span, amperes }) => (span === "random" ? [] : [{ ...span, amperes }]));
  const edges = distinctAscending(timed.flatMap(({ from, to }) => [from, to]));
  const periods = edges.slice(1).map((to, order) => ({
    amperes: sum(timed.map((span) => (span.from <= edges[order] && span.to >= to ? span.amperes : 0))),
    minutes: to - edges[order],
  }));
  const randomLoads = totals.filter(({ span, amperes }) => span === "random" && amperes > 0);
  const idle = table.rows.find((row) =>
    table.columns("period").every(({ index }) => isEmpty(table.block.cells[row][index])),
  );
  if (idle !== undefined)
    throw new InputError(
      `${labelsOfLoad(table, idle)("value")} is blank in every period. Fill it in, or write 0.`,
      table.place(idle, table.column("period")),
    );
  return dutyOf(
    periods,
    randomLoads.map(({ amperes }) => ({ amperes, minutes: 1, repeats: 1 })),
  );
}

function readCell(
  table: Table<MatrixLayout>,
  row: number,
  column: Column,
  volts: SystemVolts | undefined,
  notes: string[],
): number {
  const { block, layout } = table;
  const label = labelsOfLoad(table, row);
  const options = { volts, label, assumesAmperes: !layout.ticks || !volts, mayBeZero: !layout.ticks, notes };
  const repeats = readRepeats(table, row, label("repeats"));
  if (layout.ticks)
    return layout.ticks.get(column.index)!.includes(row) ? readDraw(table, row, options).amperes * repeats : 0;
  const place = { block, row, column: mergedFrom(block, row, column.index) };
  if (!isFilled(block, row, place.column)) return 0;
  return (
    readAmperes(table, place, column, label("value"), options) *
    readPieces(table, row, label) *
    readScale(table, row, label) *
    repeats
  );
}

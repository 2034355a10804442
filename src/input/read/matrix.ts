import { dutyOf, type Duty } from "../../sizing/duty";
import { distinctAscending, largest, sum } from "../../sizing/numeric";
import { InputError, isEmpty, mergedFrom } from "../block";
import { isFilled } from "../contents";
import type { MatrixLayout, MatrixSpan } from "../layout/duty/duty-layout";
import type { Column } from "../proposal";
import { labelsOfLoad, readAmperes, readDraw, readPieces, readRepeats, readScale, type SystemVolts } from "./draw";
import { Table } from "./table";

/** Each column's loads add up to one period. Columns that overlap in time add too. */
export function readMatrix(table: Table<MatrixLayout>, volts: SystemVolts | undefined, notes: string[]): Duty {
  const { spans, described } = table.layout;
  const isRandom = (row: number): boolean => described.get(row)!.isRandom;
  const cellsOf = (row: number): (MatrixSpan & { amperes: number })[] =>
    table
      .columns("period")
      .map((column) => ({ ...spans.get(column.index)!, amperes: readCell(table, row, column, volts, notes) }));
  const inPlace = table.rows.filter((row) => !isRandom(row)).map(cellsOf);
  const totals = table
    .columns("period")
    .map(({ index }, order) => ({ ...spans.get(index)!, amperes: sum(inPlace.map((cells) => cells[order].amperes)) }));
  const timed = totals.filter((span) => !span.isRandom);
  const edges = distinctAscending(timed.flatMap(({ from, to }) => [from, to]));
  const periods = edges.slice(1).map((to, order) => ({
    amperes: sum(timed.map((span) => (span.from <= edges[order] && span.to >= to ? span.amperes : 0))),
    minutes: to - edges[order],
  }));
  // A random row draws its largest current for the total time in which it draws any current.
  const randomRows = table.rows.filter(isRandom).map((row) => {
    const drawing = cellsOf(row).filter(({ amperes }) => amperes > 0);
    return {
      amperes: largest(drawing.map(({ amperes }) => amperes)),
      from: 0,
      to: sum(drawing.map(({ from, to }) => to - from)),
    };
  });
  const randomLoads = [...totals.filter((span) => span.isRandom), ...randomRows].filter(({ amperes }) => amperes > 0);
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
    randomLoads.map(({ amperes, to }) => ({ amperes, minutes: to, repeats: 1 })),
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
    readAmperes(
      table,
      place,
      { ...column, unit: layout.described.get(row)!.unit ?? column.unit },
      label("value"),
      options,
    ) *
    readPieces(table, row, label) *
    readScale(table, row, label) *
    repeats
  );
}

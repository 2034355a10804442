import type { Load } from "../../sizing/load-list";
import { largest } from "../../sizing/numeric";
import { figure, InputError, quote } from "../block";
import type { RowsLayout } from "../layout/duty/duty-layout";
import type { Timing } from "../layout/duty/markers";
import { isQuantity } from "../values/quantity";
import { MINUTES, START_MINUTES, STEP } from "../values/ranges";
import { labelsOfLoad, readDraw, readRepeats, type DrawWorking, type SystemVolts } from "./draw";
import { Table } from "./table";

/** What turns a load list into periods. Without `volts`, every load must be in amperes. */
export interface OutageTerms {
  minutes?: number;
  volts?: SystemVolts;
  /** Loads of under a minute keep their length. */
  keepsSeconds?: boolean;
}

export interface ListedLoad extends Load {
  name: string;
  /** The load's mark in the drawings, such as K12. */
  tag?: string;
  row: number;
  /** Absent for a load that is no row of a table. */
  working?: DrawWorking;
}

/** Rows that may overlap. Each must start before the outage ends, if its length is known. */
export function readLoads(
  table: Table<RowsLayout>,
  { minutes = Infinity, volts, keepsSeconds }: OutageTerms,
  notes: string[],
): ListedLoad[] {
  const own: string[] = [];
  const loads = table.rows.map((row) => readLoad(table, row, minutes, volts, own));
  if (loads.length === 0) throw new InputError("it lists no load.", table.block);
  noteUnseenMerges(table, own);
  notes.push(...new Set(own));
  return keepsSeconds ? loads.map((load) => ({ ...load, keepsSeconds: load.step === undefined })) : loads;
}

/** When the last load with a start and a length stops; 0 if there is none. */
export function latestEnd(loads: readonly Load[]): number {
  return largest(loads.map(({ start, minutes }) => (typeof start === "number" && minutes ? start + minutes : 0)));
}

function readLoad(
  table: Table<RowsLayout>,
  row: number,
  outageMinutes: number,
  volts: SystemVolts | undefined,
  notes: string[],
): ListedLoad {
  const label = labelsOfLoad(table, row);
  const timing = table.layout.timings.get(row)!;
  const { amperes, inrushAmperes, working } = readDraw(table, row, {
    volts,
    label,
    assumesAmperes: !volts,
    mayBeZero: timing.isEmpty === true,
    notes,
  });
  const repeats = readRepeats(table, row, label("repeats"));
  const start = readStart(table, row, timing, label("start"), outageMinutes);
  const minutes = readLength(table, row, timing, start, label);
  const step = table.optionalNumber(row, table.column("step"), label("step"), STEP);
  const runsOn = typeof start === "number" || (start === "random" && timing.length === "continuous");
  const length = minutes ?? (runsOn ? outageMinutes - (Number(start) || 0) : 1);
  if (step !== undefined && length > 1) {
    const why =
      'only a load of a minute or less can be a step in a sequence. Clear the step, or head it "Period" if the rows follow one another.';
    throw new InputError(
      `${label("step")} is ${step}, but it lasts ${figure(length)} min; ${why}`,
      table.place(row, table.column("step")),
    );
  }
  const tag = table.text(row, "tag");
  return {
    name: table.text(row, "name") || tag || `Row ${row + 1}`,
    ...(tag && { tag }),
    row,
    amperes: amperes * repeats,
    inrushAmperes: inrushAmperes && inrushAmperes * repeats,
    start,
    minutes,
    lastsOutage: start === "random" && runsOn,
    step,
    working: { ...working, pieces: working.pieces * repeats },
  };
}

function readStart(
  table: Table,
  row: number,
  { start, span }: Timing,
  label: string,
  outageMinutes: number,
): Load["start"] {
  if (start) return start === "start" ? 0 : start;
  const column = table.columns("start")[0] ?? table.column("duration");
  const stated = span?.from ?? table.optionalNumber(row, table.column("start"), label, START_MINUTES) ?? 0;
  if (stated < outageMinutes) return stated;
  const allowed = `it must be "end", "random", or minutes from 0 to below the autonomy of ${figure(outageMinutes)}.`;
  throw new InputError(`${label} is ${quote(table.value(row, column))}; ${allowed}`, table.place(row, column));
}

/** Undefined runs to the end. Of a duration and an end, the longer holds. */
function readLength(
  table: Table,
  row: number,
  { length, span }: Timing,
  start: Load["start"],
  label: (what: string) => string,
): number | undefined {
  if (length) return length === "momentary" ? 1 : undefined;
  const [duration, end] = [table.column("duration"), table.column("end")];
  const givesSpan = span !== undefined && !isQuantity(table.value(row, duration));
  const lengths = [
    span && span.to - span.from,
    !givesSpan && table.isFilled(row, duration) ? table.number(row, duration, label("duration"), MINUTES) : undefined,
  ].filter((minutes) => minutes !== undefined);
  if (table.isFilled(row, end)) {
    const endMinutes = table.number(row, end, label("end"), MINUTES);
    if (typeof start === "number" && endMinutes > start) lengths.push(endMinutes - start);
    else if (typeof start === "number" || lengths.length === 0) {
      const why =
        typeof start === "number"
          ? `it must be after its start, ${figure(start)} min`
          : `a load at "${start}" has a duration instead`;
      throw new InputError(`${label("end")} is ${quote(table.value(row, end))}; ${why}.`, table.place(row, end));
    }
  }
  return lengths.length > 0 ? largest(lengths) : undefined;
}

/** Where merges cannot be seen, a quantity that is merged over two rows looks like a blank in the second. */
function noteUnseenMerges(table: Table, notes: string[]): void {
  const [quantity] = table.columns("quantity");
  const isBlankUnderFilled = (row: number): boolean =>
    !table.isFilled(row, quantity) && Number(table.value(row - 1, quantity)) > 1;
  const row = table.block.hidesMerges && quantity ? table.rows.find(isBlankUnderFilled) : undefined;
  if (row !== undefined)
    notes.push(
      `This Excel does not show merged cells to an add-in, so ${labelsOfLoad(table, row)("blank quantity")} counts as 1. If it is merged, unmerge it and fill it in.`,
    );
}

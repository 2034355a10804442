import { dutyOf, totalMinutes, type Duty, type Period, type RandomLoad } from "../../sizing/duty";
import { periodsWithInrush, randomLoadsWithInrush } from "../../sizing/load-list";
import { figure, InputError, quote } from "../block";
import type { DutyLayout, RowsLayout } from "../layout/duty/duty-layout";
import { DRAWS } from "../layout/duty/headings";
import { PAUSE_MARK, RANDOM_MARK } from "../layout/duty/markers";
import type { Proposal } from "../proposal";
import { excelTimeError, mayBeWholeHours } from "../values/excel-time";
import { MINUTES } from "../values/ranges";
import { readDraw, readPieces, readRepeats, type Draw, type SystemVolts } from "./draw";
import { Table } from "./table";

/** Rows that follow one another. */
export function readPeriods(table: Table<RowsLayout>, volts: SystemVolts | undefined, notes: string[]): Duty {
  const periods: Period[] = [];
  const randomLoads: RandomLoad[] = [];
  const lastingRandom: Draw[] = [];
  for (const row of table.rows) {
    const { start, length, isEmpty } = table.layout.timings.get(row)!;
    const draw = readPeriodDraw(table, row, volts, notes);
    const isLasting = start === "random" && length === "continuous";
    const minutes = isLasting
      ? 1
      : readLength(table, row, draw, start === "random" ? undefined : totalMinutes(periods));
    const repeats = readRepeats(table, row, "repeats");
    if (draw.amperes === 0 && isUnfilled(table, row) && !isEmpty) {
      const advice = `If the period really has no load, write "0 A", or "${PAUSE_MARK}" beside it.`;
      throw new InputError(
        `the current is 0 or blank; it must be above 0 A. ${advice}`,
        table.place(row, table.columns(...DRAWS)[0]),
      );
    }
    if (isLasting)
      lastingRandom.push({
        amperes: draw.amperes * repeats,
        inrushAmperes: draw.inrushAmperes && draw.inrushAmperes * repeats,
      });
    else if (start === "random") randomLoads.push(...randomLoadsWithInrush(draw, minutes, repeats));
    else if (repeats === 1) periods.push(...periodsWithInrush(draw, minutes));
    else
      throw new InputError(
        `repeats is ${repeats}; only a "${RANDOM_MARK}" row can repeat.`,
        table.place(row, table.column("repeats")),
      );
  }
  if (periods.length === 0) throw new InputError("it has no period; give rows of amperes and minutes.", table.block);
  if (table.block.zeroMayBeBlank) refuseHoursAsDays(table, periods);
  return dutyOf(periods, [
    ...randomLoads,
    ...lastingRandom.flatMap((draw) => randomLoadsWithInrush(draw, totalMinutes(periods), 1)),
  ]);
}

/** A formula sees 8:00 as 0.333, which is 20 s. A duty of such pulses alone is far less likely than that slip. */
function refuseHoursAsDays(table: Table, periods: readonly Period[]): void {
  const column = table.column("duration");
  const row = table.rows.find((each) => mayBeWholeHours(table.value(each, column)));
  if (row !== undefined && periods.every(({ minutes }) => minutes < 1))
    throw excelTimeError(table.place(row, column), "the duration");
}

/** Rows of amperes, minutes and repeats, of which the amperes are enough. */
export function readRandomLoads(proposal: Proposal<DutyLayout>): RandomLoad[] {
  const { layout } = proposal;
  if (layout.kind === "matrix")
    throw new InputError("it is a period matrix; give rows of amperes and minutes.", proposal.block);
  const table = new Table({ ...proposal, layout });
  return table.rows.flatMap((row) => {
    const pieces = readPieces(table, row, (what) => `the ${what}`);
    const { amperes, inrushAmperes } = readPeriodDraw(table, row, undefined, []);
    const draw = { amperes: amperes / pieces, inrushAmperes: inrushAmperes && inrushAmperes / pieces };
    const minutes = table.columns("duration").length > 0 ? readLength(table, row, draw) : 1;
    // 0 A for the usual minute is how a sheet says "none". With a longer time, the current was more likely left out.
    if (amperes === 0 && isUnfilled(table, row) && minutes > 1) {
      const text = "the current is 0 or blank, yet the row has a duration. Fill it in, or clear the row.";
      throw new InputError(text, table.place(row, table.columns(...DRAWS)[0]));
    }
    return randomLoadsWithInrush(draw, minutes, pieces * readRepeats(table, row, "repeats")).filter(
      (load) => load.amperes > 0,
    );
  });
}

function readPeriodDraw(table: Table, row: number, volts: SystemVolts | undefined, notes: string[]): Draw {
  const label = (what: string): string => `the ${what === "value" ? "current" : what}`;
  return readDraw(table, row, { volts, label, assumesAmperes: true, mayBeZero: true, notes });
}

function isUnfilled(table: Table, row: number): boolean {
  return table.columns(...DRAWS).every((column) => !table.isFilled(row, column));
}

/** `startMinutes` is undefined for a random load, which has no place in the sequence. */
function readLength(table: Table<RowsLayout>, row: number, { amperes }: Draw, startMinutes?: number): number {
  const { span, length } = table.layout.timings.get(row)!;
  if (span) return span.to - span.from;
  if (length === "momentary") return 1;
  const [elapsed] = table.columns("elapsed");
  const duration = table.column("duration");
  if (!elapsed || (startMinutes === undefined && table.isFilled(row, duration)))
    return table.number(row, duration, `the duration of ${quote(amperes)} A`, MINUTES);
  if (startMinutes === undefined) {
    const text = "a random load has no elapsed time; give it separately from these rows, or add a column of durations.";
    throw new InputError(text, table.place(row, elapsed));
  }
  const endMinutes = table.number(row, elapsed, `the elapsed time at the end of ${quote(amperes)} A`, MINUTES);
  if (endMinutes > startMinutes) return endMinutes - startMinutes;
  const text = `the elapsed time is ${figure(endMinutes)} min; it must be after the last period's end, ${figure(startMinutes)} min.`;
  throw new InputError(text, table.place(row, elapsed));
}

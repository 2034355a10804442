import { distance } from "fastest-levenshtein";
import { dutyOf, type Duty, type Period, type RandomLoad } from "../../sizing/duty";
import { InputError, isBlankBlock, isSingleCell, quote, textOf, widthOf, type Block } from "../block";
import { findHeader, type ColumnSpec } from "../layout/header";
import { isQuantity, readNumber } from "../values/quantity";
import { AMPERES, LIMITS, MINUTES, REPEATS } from "../values/ranges";
import { Table } from "./table";
import { refuseUnreadLoads, saysRandom } from "../layout/unread-columns";

export const DURATION_COLUMN: ColumnSpec = {
  title: "Duration (min)",
  headings: [
    /\b(duration|length|dauer|trajanje|dur[eé]e|duraci[oó]n)\b/,
    /^(m|mp|mr)\b/,
    /\b(time|zeit|min|mins|minutes?|h|hrs?|hours?|s|secs?|seconds?)\b|^t$/,
  ],
  except: /\b(start|starts|end|ends|from|until|elapsed|cumulative|units?)\b/,
  required: true,
};
const CURRENT_COLUMN: ColumnSpec = {
  title: "Current (A)",
  headings: [
    /\b(current|amps?|amperes?|amperage|strom|tok|courant|corriente)\b/,
    /^(i|ip|ir)\b|\b(a|ma|ka)$/,
    /^load$/,
  ],
  except: /\b(change|delta)\b/,
  required: true,
};
export const REPEATS_COLUMN: ColumnSpec = {
  title: "Repeats",
  headings: [/\b(repeats?|repetitions?|n rep|nrep|times|operations)\b/],
};
export const QUANTITY_HEADING = /\b(quantity|qty|q ty|qnty|count|pcs|pieces|nos|anzahl)\b|^(no|number) (of|off)\b/;

const DUTY = { amperes: CURRENT_COLUMN, minutes: DURATION_COLUMN };
const REPEATED = { ...DUTY, repeats: REPEATS_COLUMN };
const RANDOM = { ...DUTY, repeats: { ...REPEATS_COLUMN, headings: [...REPEATS_COLUMN.headings, QUANTITY_HEADING] } };
const ONE_MINUTE = { ...RANDOM, minutes: { ...DURATION_COLUMN, required: false } };
const AMPERES_ONLY = { amperes: CURRENT_COLUMN };

/** The word in a duty row that makes it a random load, and the word that confirms a period without load. */
export const RANDOM_MARK = "random";
export const PAUSE_MARK = "pause";

/** Rows of amperes and minutes. `notes` receives what was passed over. */
export function readDutyRows(block: Block, notes: string[] = []): Duty {
  // Without a header, a third column of numbers is more likely a row number or a start time than repeats.
  const table = new Table<keyof typeof REPEATED>(
    block,
    (findHeader(block, DUTY) ? REPEATED : DUTY) as typeof REPEATED,
    LIMITS.periods,
  );
  refuseUnreadLoads(table);
  const periods: Period[] = [];
  const randomLoads: RandomLoad[] = [];
  for (const row of table.rows) {
    const load = readLoad(table, row);
    const words = block.cells[row].map((value) => textOf(value).toLowerCase());
    const misspelt = words.findIndex(
      (word) => /^r/.test(word) && word !== RANDOM_MARK && distance(word, RANDOM_MARK) <= 2,
    );
    if (misspelt >= 0) {
      throw new InputError(`${quote(words[misspelt])} is not known; did you mean "${RANDOM_MARK}"?`, {
        block,
        row,
        column: misspelt,
      });
    }
    if (table.mayBeBlank(row, "amperes") && !words.includes(PAUSE_MARK)) {
      const advice = `If the period really has no load, write "0 A", or "${PAUSE_MARK}" beside it.`;
      throw new InputError(`the current is 0 or blank; it must be above 0 A. ${advice}`, table.place(row, "amperes"));
    }
    if (words.some((word, column) => column !== table.columns.amperes && saysRandom(word, table.headings[column])))
      randomLoads.push(load);
    else if (load.repeats === 1) periods.push(load);
    else
      throw new InputError(
        `repeats is ${load.repeats}; only a "${RANDOM_MARK}" row can repeat.`,
        table.place(row, "repeats"),
      );
  }
  if (periods.length === 0) throw new InputError("it has no period; give rows of amperes and minutes.", block);
  if (block.zeroMayBeBlank) refuseHoursAsDays(table, periods);
  notes.push(...table.notes);
  return dutyOf(periods, randomLoads);
}

/** A formula sees 8:00 as 0.333, which is 20 s. A duty of such pulses alone is far less likely than that slip. */
function refuseHoursAsDays(table: Table<keyof typeof REPEATED>, periods: readonly Period[]): void {
  const isSuspect = (days: unknown): boolean =>
    typeof days === "number" && days > 0.3 && isWhole(days * 24) && !isWhole(days * 1000);
  const row = table.rows.find((each) => isSuspect(table.value(each, "minutes")));
  if (row !== undefined && periods.every(({ minutes }) => minutes < 1))
    throw excelTimeError(table, row, "the duration");
}

/** Amperes for one minute, or rows of amperes, minutes and repeats. */
export function readRandomLoads(block: Block): RandomLoad[] {
  if (isBlankBlock(block)) return [];
  const forOneMinute = (amperes: number): RandomLoad => ({ amperes, minutes: 1, repeats: 1 });
  let loads: RandomLoad[];
  if (isSingleCell(block)) {
    loads = [forOneMinute(readNumber({ block, row: 0, column: 0 }, block.name, AMPERES))];
  } else if (widthOf(block) === 1) {
    const table = new Table(block, AMPERES_ONLY, LIMITS.periods);
    loads = table.rows.map((row) => forOneMinute(table.number(row, "amperes", "the current", AMPERES)));
  } else {
    const table = new Table(block, findHeader(block, AMPERES_ONLY) ? ONE_MINUTE : RANDOM, LIMITS.periods);
    refuseUnreadLoads(table, { counts: !table.has("repeats") });
    loads = table.rows.map((row) => readLoad(table, row));
    // 0 A for the usual minute is how a sheet says "none". With a longer time, the current was more likely left out.
    const unfilled = table.rows.find((row, index) => table.mayBeBlank(row, "amperes") && loads[index].minutes > 1);
    if (unfilled !== undefined) {
      throw new InputError(
        "the current is 0 or blank, yet the row has a duration. Fill it in, or clear the row.",
        table.place(unfilled, "amperes"),
      );
    }
  }
  return loads.filter((load) => load.amperes > 0);
}

function readLoad(table: Table<keyof typeof REPEATED>, row: number): RandomLoad {
  const amperes = table.number(row, "amperes", "the current", AMPERES);
  const minutes = table.has("minutes") ? readDuration(table, row, `the duration of ${quote(amperes)} A`) : 1;
  const saysRepeats = isQuantity(table.value(row, "repeats")) || table.heading("repeats") !== "";
  const repeats = saysRepeats ? table.optionalNumber(row, "repeats", "repeats", REPEATS) : undefined;
  return { amperes, minutes, repeats: repeats ?? 1 };
}

/** A formula sees 0:29 as 0.0201389, the fraction of a day. As minutes that would be far too short. */
export function readDuration<Key extends string>(
  table: Table<Key | "minutes">,
  row: number,
  label: string,
  assumedUnit = "",
): number {
  const minutes = table.number(row, "minutes", label, MINUTES, assumedUnit);
  const isNoWholeSeconds = minutes < 1 && isWhole(minutes * 1440) && !isWhole(minutes * 600);
  if (isNoWholeSeconds && table.value(row, "minutes") === minutes) throw excelTimeError(table, row, label);
  return minutes;
}

function excelTimeError<Key extends string>(table: Table<Key | "minutes">, row: number, label: string): InputError {
  const days = Number(table.value(row, "minutes"));
  const advice = `That looks like an Excel time of ${Math.round(days * 1440)} min; give minutes as a number, or a unit: "8 h", "20 s".`;
  return new InputError(`${label} is ${quote(days)}. ${advice}`, table.place(row, "minutes"));
}

function isWhole(number: number): boolean {
  return Math.abs(number - Math.round(number)) < 1e-6;
}

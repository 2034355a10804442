import type { Duty } from "../../sizing/duty";
import { constantPowerAmperes, constantResistanceAmperes, dutyFromLoads, type Load } from "../../sizing/load-list";
import { figure, InputError, quote, type Block } from "../block";
import { DURATION_COLUMN, RANDOM_MARK, readDuration } from "./duty";
import { findHeader, type TableSpec } from "./header";
import { bareNumber, parseTyped } from "./number-text";
import { readNumber } from "./quantity";
import { AMPERES, LIMITS, OHMS, QUANTITY, START_MINUTES, STEP, WATTS } from "./ranges";
import { Table } from "./table";
import { converterFor, unitInHeading } from "./units";

type Key = "name" | "value" | "unit" | "quantity" | "start" | "minutes" | "step";

const LOADS: TableSpec<Key> = {
  name: { title: "Name", headings: [/\b(name|description|load|consumer|item|equipment)\b/], text: true },
  value: {
    title: "Value",
    headings: [
      /\b(value|rating|consumption)\b/,
      /\b(current|amps?|amperes|power|watts?|resistance)\b|\b(a|k?w)$/,
      /^load$/,
    ],
    except: /\btotal\b/,
    required: true,
  },
  unit: { title: "Unit", headings: [/^(units?|uom)\b/], text: true },
  quantity: { title: "Quantity", headings: [/\b(quantity|qty|count|pcs|pieces)\b|^(no|number) (of|off)\b/] },
  start: { title: "Start", headings: [/\b(starts?|begins?|from)\b/] },
  minutes: { ...DURATION_COLUMN, required: false },
  step: { title: "Step", headings: [/\b(step|sequence|seq)\b/] },
};

/** Constant-power loads need the first, constant-resistance loads the second. */
export interface SystemVolts {
  min?: number;
  max?: number;
}

/** True if the rows are loads that may overlap, not periods that follow one another. */
export function isLoadList(block: Block): boolean {
  // As text, several columns that could be the value are no error yet.
  const columns = findHeader(block, { ...LOADS, value: { ...LOADS.value, text: true } })?.columns;
  if (!columns) return false;
  if (columns.quantity !== undefined || columns.unit !== undefined) return true;
  if (columns.start === undefined) return false;
  const table = new Table(block, LOADS, LIMITS.loads);
  const numberAt = (row: number, key: Key): number => bareNumber(table.value(row, key)) ?? NaN;
  const follows = (row: number, index: number): boolean => {
    const before = table.rows[index - 1];
    const expected = index === 0 ? 0 : numberAt(before, "start") + numberAt(before, "minutes");
    return Math.abs(numberAt(row, "start") - expected) < 1e-9 && numberAt(row, "minutes") > 0;
  };
  return !table.rows.every(follows);
}

export function readLoadList(block: Block, autonomyMinutes: number, volts: SystemVolts, notes: string[] = []): Duty {
  const table = new Table(block, LOADS, LIMITS.loads);
  if (table.rows.length === 0) throw new InputError("it lists no load.", block);
  refuseUnreadTiming(table);
  const loads = table.rows.map((row) => readLoad(table, row, autonomyMinutes, volts));
  const duty = dutyFromLoads(loads, autonomyMinutes);
  if (duty.periods.length > LIMITS.periods) {
    throw new InputError(`the loads make ${duty.periods.length} periods; the limit is ${LIMITS.periods}.`, block);
  }
  notes.push(...table.notes);
  return duty;
}

/** "random" under Type or Category would otherwise pass for a load at minute 0, and come out too small. */
function refuseUnreadTiming(table: Table<Key>): void {
  const read = Object.values(table.columns);
  for (const row of table.rows) {
    const column = table.block.cells[row].findIndex(
      (value, at) => !read.includes(at) && /^\s*(random|end)\s*$/i.test(String(value)),
    );
    if (column >= 0 && bareNumber(table.text(row, "start") || 0) !== undefined) {
      const word = quote(table.block.cells[row][column]);
      throw new InputError(`${word} counts only in a column headed Start; move it there.`, {
        block: table.block,
        row,
        column,
      });
    }
  }
}

function readLoad(table: Table<Key>, row: number, autonomyMinutes: number, volts: SystemVolts): Load {
  const name = table.text(row, "name");
  const of = (what: string): string => (name ? `the ${what} of ${quote(name)}` : `the ${what}`);
  const amperes =
    readAmperes(table, row, of("value"), volts) *
    (table.optionalNumber(row, "quantity", of("quantity"), QUANTITY) ?? 1);
  const start = readStart(table, row, of("start"), autonomyMinutes);
  const runsOn =
    table.mayBeBlank(row, "minutes") || /^(continuous|(to )?(the )?end)$/i.test(table.text(row, "minutes"));
  const minutes = runsOn ? undefined : readDuration(table, row, of("duration"));
  const step = table.optionalNumber(row, "step", of("step"), STEP);
  const length = minutes ?? (typeof start === "number" ? autonomyMinutes - start : 1);
  if (step !== undefined && length > 1) {
    const why = "only a load of a minute or less can be a step in a sequence. Clear the step.";
    throw new InputError(
      `${of("step")} is ${step}, but it lasts ${figure(length)} min; ${why}`,
      table.place(row, "step"),
    );
  }
  return { amperes, start, minutes, step };
}

function readAmperes(table: Table<Key>, row: number, label: string, volts: SystemVolts): number {
  const place = table.place(row, "value");
  const typedUnit = parseTyped(table.value(row, "value"))?.unit;
  const columnUnit = table.text(row, "unit");
  const headingUnit = [AMPERES, WATTS, OHMS]
    .map(({ dimension }) => unitInHeading(table.heading("value"), dimension))
    .find(Boolean);
  const unit = typedUnit || columnUnit || headingUnit || (/current/i.test(table.heading("value")) ? "A" : "");
  const range = [AMPERES, WATTS, OHMS].find(({ dimension }) => converterFor(dimension, unit));
  const value = readNumber(place, label, { ...(range ?? AMPERES), aboveMin: true }, range ? unit : "");
  const unitPlace = table.has("unit") ? table.place(row, "unit") : place;
  if (!range) throw new InputError(`the unit of ${label} is ${quote(unit)}; it must be A, W, kW or ohm.`, unitPlace);
  if (
    typedUnit &&
    columnUnit &&
    converterFor(range.dimension, columnUnit)?.(1) !== converterFor(range.dimension, unit)?.(1)
  ) {
    throw new InputError(`${label} is in ${typedUnit}, but its unit is ${quote(columnUnit)}; keep one.`, unitPlace);
  }
  if (range === AMPERES) return value;
  const [systemVolts, argument] = range === WATTS ? [volts.min, "udcMin"] : [volts.max, "udcMax"];
  if (systemVolts === undefined)
    throw new InputError(`${label} is in ${unit}; give ${argument} to turn it into amperes.`, place);
  return range === WATTS ? constantPowerAmperes(value, systemVolts) : constantResistanceAmperes(value, systemVolts);
}

function readStart(table: Table<Key>, row: number, label: string, autonomyMinutes: number): Load["start"] {
  const word = table.text(row, "start").toLowerCase();
  if (word === RANDOM_MARK) return "random";
  if (/^(at )?(the )?end( of duty)?$/.test(word)) return "end";
  if (word === "" || word === "continuous" || word === "start") return 0;
  const refuse = (): InputError => {
    const allowed = `it must be "end", "random", or minutes from 0 to below the autonomy of ${figure(autonomyMinutes)}.`;
    return new InputError(`${label} is ${quote(table.value(row, "start"))}; ${allowed}`, table.place(row, "start"));
  };
  if (!/\d/.test(word)) throw refuse();
  const start = table.number(row, "start", label, START_MINUTES);
  if (start >= autonomyMinutes) throw refuse();
  return start;
}

import type { Duty } from "../../sizing/duty";
import { constantPowerAmperes, constantResistanceAmperes, dutyFromLoads, type Load } from "../../sizing/load-list";
import { figure, InputError, mayBeBlank, quote, textOf, type Block } from "../block";
import { RANDOM_MARK, readDuration } from "./duty";
import { LOAD_COLUMNS, type LoadKey } from "../layout/load-columns";
import { parseTyped } from "../values/number-text";
import { readNumber } from "../values/quantity";
import { AMPERES, LIMITS, OHMS, QUANTITY, REPEATS, START_MINUTES, STEP, WATTS } from "../values/ranges";
import { Table } from "./table";
import { converterFor, TIME, unitInHeading } from "../values/units";
import { refuseUnreadLoads, saysRandom } from "../layout/unread-columns";

type LoadTable = Table<LoadKey>;

/** Constant-power loads need the first, constant-resistance loads the second. */
export interface SystemVolts {
  min?: number;
  max?: number;
}

const VALUE_RANGES = [AMPERES, WATTS, OHMS];
const AT_END = /^((at )?(the )?end([- ]of[- ]duty)?|last minute)$/i;
const SECTION = /^(continuous|non-?continuous|momentary|timed|intermittent|random|end[- ]of[- ]duty) loads:?$/i;

export function readLoadList(block: Block, autonomyMinutes: number, volts: SystemVolts, notes: string[] = []): Duty {
  const table = new Table<LoadKey>(block, LOAD_COLUMNS, LIMITS.loads);
  refuseUnreadLoads(table, { counts: !table.has("quantity"), starts: !table.has("start") });
  const loads: Load[] = [];
  let section = "";
  for (const row of table.rows) {
    const filled = block.cells[row].filter((value) => !mayBeBlank(block, value));
    const [, heading] = (filled.length === 1 && SECTION.exec(textOf(filled[0]))) || [];
    if (heading) section = heading;
    else loads.push(readLoad(table, row, section, autonomyMinutes, volts));
  }
  if (loads.length === 0) throw new InputError("it lists no load.", block);
  const duty = dutyFromLoads(loads, autonomyMinutes);
  if (duty.periods.length > LIMITS.periods) {
    throw new InputError(`the loads make ${duty.periods.length} periods; the limit is ${LIMITS.periods}.`, block);
  }
  notes.push(...table.notes);
  if (!table.has("start") && table.has("minutes"))
    notes.push("The load list has no Start column, so every load starts at minute 0.");
  return duty;
}

function readLoad(table: LoadTable, row: number, section: string, autonomyMinutes: number, volts: SystemVolts): Load {
  const name = table.text(row, "name");
  const of = (what: string): string => (name ? `the ${what} of ${quote(name)}` : `the ${what}`);
  // Of a current and a power for one load, the larger counts.
  const keys = (["value", "power"] as const).filter((key) => !table.mayBeBlank(row, key));
  const each = Math.max(
    ...(keys.length > 0 ? keys : ["value" as const]).map((key) => readAmperes(table, row, key, of("value"), volts)),
  );
  const quantity = table.optionalNumber(row, "quantity", of("quantity"), QUANTITY) ?? 1;
  const repeats = table.optionalNumber(row, "repeats", of("repeats"), REPEATS) ?? 1;
  const start = readStart(table, row, section, of("start"), autonomyMinutes);
  const minutes = readLength(table, row, of("duration"));
  const step = table.optionalNumber(row, "step", of("step"), STEP);
  const length = minutes ?? (typeof start === "number" ? autonomyMinutes - start : 1);
  if (step !== undefined && length > 1) {
    const why = "only a load of a minute or less can be a step in a sequence. Clear the step.";
    throw new InputError(
      `${of("step")} is ${step}, but it lasts ${figure(length)} min; ${why}`,
      table.place(row, "step"),
    );
  }
  return { amperes: each * quantity * repeats, start, minutes, step };
}

function readAmperes(table: LoadTable, row: number, key: "value" | "power", label: string, volts: SystemVolts): number {
  const place = table.place(row, key);
  const heading = table.heading(key);
  const typedUnit = parseTyped(table.value(row, key))?.unit;
  const columnUnit = key === "value" ? table.text(row, "unit") : "";
  const headingUnit = VALUE_RANGES.map(({ dimension }) => unitInHeading(heading, dimension)).find(Boolean);
  const unit = typedUnit || columnUnit || headingUnit || (/current/i.test(heading) ? "A" : "");
  const range = VALUE_RANGES.find(({ dimension }) => converterFor(dimension, unit));
  // A 0 may be a value that was never filled in, unless the way is a spare.
  const mayBeForgotten = table.mayBeBlank(row, key) && !/\b(spare|reserve)\b/i.test(table.text(row, "name"));
  const value = readNumber(place, label, { ...(range ?? AMPERES), aboveMin: mayBeForgotten }, range ? unit : "");
  if (value === 0) return 0;

  const unitPlace = table.has("unit") ? table.place(row, "unit") : place;
  if (!range) throw new InputError(`the unit of ${label} is ${quote(unit)}; it must be A, W, kW or ohm.`, unitPlace);
  const sizeOf = (text: string): number | undefined => converterFor(range.dimension, text)?.(1);
  if (typedUnit && columnUnit && sizeOf(columnUnit) !== sizeOf(unit)) {
    throw new InputError(`${label} is in ${typedUnit}, but its unit is ${quote(columnUnit)}; keep one.`, unitPlace);
  }
  if (range === AMPERES) return value;
  const [systemVolts, argument] = range === WATTS ? [volts.min, "udcMin"] : [volts.max, "udcMax"];
  if (systemVolts === undefined)
    throw new InputError(`${label} is in ${unit}; give ${argument} to turn it into amperes.`, place);
  return range === WATTS ? constantPowerAmperes(value, systemVolts) : constantResistanceAmperes(value, systemVolts);
}

/** Undefined runs to the end. */
function readLength(table: LoadTable, row: number, label: string): number | undefined {
  const word = table.text(row, "minutes");
  if (/^(continuous|(to )?(the )?end|[-–—]|)$/i.test(word)) return undefined;
  if (/^(momentary|[<≤] ?1( min)?)$/i.test(word)) return 1;
  // Under "Start (h)" and a bare "Duration", both are hours.
  const startUnit = unitInHeading(table.heading("start"), TIME) ?? "min";
  return readDuration(table, row, label, converterFor(TIME, startUnit)!(1) > 1 ? startUnit : "");
}

function readStart(
  table: LoadTable,
  row: number,
  section: string,
  label: string,
  autonomyMinutes: number,
): Load["start"] {
  const own = table.text(row, "start").replace(/^[-–—]$/, "");
  const word = own || (saysRandom(section) || AT_END.test(section) ? section : "");
  if (word.toLowerCase() === RANDOM_MARK) return "random";
  if (AT_END.test(word)) return "end";
  refuseTimingElsewhere(table, row);
  if (/^(continuous|start|first minute|)$/i.test(word)) return 0;
  const start = /\d/.test(word) ? table.number(row, "start", label, START_MINUTES) : Infinity;
  if (start < autonomyMinutes) return start;
  const allowed = `it must be "end", "random", or minutes from 0 to below the autonomy of ${figure(autonomyMinutes)}.`;
  throw new InputError(`${label} is ${quote(table.value(row, "start"))}; ${allowed}`, table.place(row, "start"));
}

/** "random" under Type or Category would otherwise pass for a load at minute 0, and come out too small. */
function refuseTimingElsewhere({ block, headings, columns }: LoadTable, row: number): void {
  const texts = block.cells[row].map(textOf);
  const column = texts.findIndex(
    (text, at) => at !== columns.minutes && (saysRandom(text, headings[at]) || AT_END.test(text)),
  );
  if (column >= 0) {
    throw new InputError(
      `${quote(texts[column])} does not set the timing; write "random" or "end" in a column headed Start.`,
      { block, row, column },
    );
  }
}

import type { Block } from "../block";
import { DURATION_COLUMN, QUANTITY_HEADING, REPEATS_COLUMN } from "../read/duty";
import { findHeader, type TableSpec } from "./header";
import { bareNumber } from "../values/number-text";
import { LIMITS } from "../values/ranges";
import { Table } from "../read/table";
import { converterFor, CURRENT } from "../values/units";

const POWER_HEADING = /\b(power|watts?)\b|\bk?w$/;
const TOTAL = /\btotal\b/;

/** Without a header, the first seven come in this order. */
export const LOAD_COLUMNS = {
  name: { title: "Name", headings: [/\b(name|description|load|consumer|item|equipment)\b/], text: true },
  value: {
    title: "Value",
    headings: [
      /\b(value|rating|consumption)\b/,
      /\b(current|amps?|amperes)\b|\ba$/,
      POWER_HEADING,
      /\b(resistance|ohms?)\b/,
      /^load$/,
    ],
    except: TOTAL,
    required: true,
  },
  unit: { title: "Unit", headings: [/^(units?|uom)\b/], text: true },
  quantity: { title: "Quantity", headings: [QUANTITY_HEADING] },
  start: { title: "Start", headings: [/\b(starts?|begins?|from|when|on at|t0)\b/] },
  minutes: { ...DURATION_COLUMN, required: false },
  step: { title: "Step", headings: [/\bstep\b/] },
  repeats: { ...REPEATS_COLUMN, onlyByHeading: true },
  /** Beside a column of currents. */
  power: { title: "Power (W)", headings: [POWER_HEADING], except: TOTAL, onlyByHeading: true },
} satisfies TableSpec<string>;

export type LoadKey = keyof typeof LOAD_COLUMNS;

/** True if the rows are loads that may overlap, not periods that follow one another. */
export function isLoadList(block: Block): boolean {
  // As text, several columns that could be the value are no error yet.
  const columns = findHeader(block, { ...LOAD_COLUMNS, value: { ...LOAD_COLUMNS.value, text: true } })?.columns;
  if (!columns || (columns.unit ?? columns.start ?? columns.quantity) === undefined) return false;
  if (columns.quantity !== undefined) return true;
  const table = new Table<LoadKey>(block, LOAD_COLUMNS, LIMITS.loads);
  const numberAt = (row: number, key: LoadKey): number => bareNumber(table.value(row, key)) ?? NaN;
  const isPeriod = (row: number, index: number): boolean => {
    const before = table.rows[index - 1];
    const expectedStart = index === 0 ? 0 : numberAt(before, "start") + numberAt(before, "minutes");
    const follows = !table.has("start") || Math.abs(numberAt(row, "start") - expectedStart) < 1e-9;
    return (
      follows &&
      !table.mayBeBlank(row, "minutes") &&
      converterFor(CURRENT, table.text(row, "unit") || "A") !== undefined
    );
  };
  return !table.rows.every(isPeriod);
}

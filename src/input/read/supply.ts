import type { Cable, Section } from "../../operation/cable";
import { sectionOfGauge } from "../../operation/wire-gauge";
import { InputError, shownText, valueAt, type Place } from "../block";
import { unitAt, type Column } from "../proposal";
import { parseTyped } from "../values/number-text";
import { readNumber } from "../values/quantity";
import { CABLE_METRES, CABLE_SECTION, PARALLEL_CABLES, SYSTEM_VOLTS } from "../values/ranges";
import { converterFor, CROSS_SECTION, gaugeIn, LENGTH } from "../values/units";
import { labelsOfLoad } from "./draw";
import { Table } from "./table";

/** How a load is fed, and the least voltage at which it works. */
export interface Supply {
  cable?: Cable;
  lowestVolts?: number;
  /** Why these cells cannot be read. The sizing does not depend on them, so only the load's check is lost. */
  problem?: string;
}

/** The sections of IEC 60228, mm². */
const METRIC_SECTIONS = [0.5, 0.75, 1, 1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120, 150, 185, 240, 300, 400];

/** Undefined if the row gives neither a lowest voltage nor a whole cable. */
export function readSupply(table: Table, row: number): Supply | undefined {
  const label = labelsOfLoad(table, row);
  const [volts, length, section] = [
    table.column("lowest voltage"),
    table.column("cable length"),
    table.column("cable section"),
  ];
  const filled = [length, section].filter((column) => table.isFilled(row, column));
  if (!table.isFilled(row, volts) && filled.length < 2) return undefined;
  try {
    const lowestVolts = table.optionalNumber(row, volts, label("lowest voltage"), SYSTEM_VOLTS);
    if (filled.length === 1) {
      const lacking = filled[0] === length ? "cable section" : "cable length";
      throw new InputError(
        `${label(lacking)} is not given, and the drop needs both length and section.`,
        table.place(row, filled[0]),
      );
    }
    return { lowestVolts, cable: filled.length > 0 ? readCable(table, row, length, section) : undefined };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: error.message };
  }
}

/** In mm², unless the cell or `statedUnit` says AWG or kcmil. */
export function readSection(place: Place, label: string, statedUnit = ""): Section {
  // A file's gauge 00 has become the number 0, so use the cell's original spelling.
  const gauge = gaugeIn(shownText(place));
  if (gauge !== undefined) return { squareMillimetres: sectionOfGauge(gauge), isAmerican: true };
  const squareMillimetres = readNumber(place, label, CABLE_SECTION, statedUnit);
  const unit = parseTyped(valueAt(place))?.unit || statedUnit || CROSS_SECTION.unit;
  return { squareMillimetres, isAmerican: converterFor(CROSS_SECTION, unit)?.(1) !== 1 };
}

/** A bare 14 may be a wire gauge, which is far thinner than 14 mm². */
function readCable(table: Table, row: number, length: Column, section: Column): Cable {
  const label = labelsOfLoad(table, row);
  const metres = table.number(row, length, label("cable length"), CABLE_METRES);
  const size = readSection(table.place(row, section), label("cable section"), unitAt(table.block, row, section));
  const unitOf = (column: Column): string =>
    parseTyped(table.value(row, column))?.unit || unitAt(table.block, row, column);
  const isMetric =
    (converterFor(LENGTH, unitOf(length) || "m")?.(1) ?? 0) >= 1 && METRIC_SECTIONS.includes(size.squareMillimetres);
  if (!size.isAmerican && unitOf(section) === "" && (!isMetric || /gauge/i.test(section.heading)))
    throw new InputError(
      `${label("cable section")} could be in mm² or in AWG; say which in its heading.`,
      table.place(row, section),
    );
  const parallel = table.optionalNumber(
    row,
    table.column("parallel cables"),
    label("parallel cables"),
    PARALLEL_CABLES,
  );
  return { metres, ...size, parallel: parallel ?? 1 };
}

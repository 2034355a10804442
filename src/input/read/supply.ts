import type { Cable } from "../../operation/cable";
import { InputError } from "../block";
import { CABLE_METRES, CABLE_SECTION, SYSTEM_VOLTS } from "../values/ranges";
import { labelsOfLoad } from "./draw";
import { Table } from "./table";

/** How a load is fed, and the least voltage at which it works. */
export interface Supply {
  cable?: Cable;
  lowestVolts?: number;
}

/** Undefined if the row says nothing of use about it. */
export function readSupply(table: Table, row: number, notes: string[]): Supply | undefined {
  const label = labelsOfLoad(table, row);
  const lowestVolts = table.optionalNumber(row, table.column("lowest voltage"), label("lowest voltage"), SYSTEM_VOLTS);
  const [length, section] = [table.column("cable length"), table.column("cable section")];
  const filled = [length, section].filter((column) => table.isFilled(row, column));
  if (filled.length === 0) return lowestVolts === undefined ? undefined : { lowestVolts };
  if (filled.length === 1 && lowestVolts === undefined) return undefined;
  if (filled.length === 1) {
    const lacking = filled[0] === length ? "cable section" : "cable length";
    throw new InputError(
      `${label(lacking)} is not given, and the drop needs both length and section.`,
      table.place(row, filled[0]),
    );
  }
  try {
    const metres = table.number(row, length, label("cable length"), CABLE_METRES);
    return {
      lowestVolts,
      cable: { metres, squareMillimetres: table.number(row, section, label("cable section"), CABLE_SECTION) },
    };
  } catch (error) {
    // Without a lowest voltage, nothing rests on the cable.
    if (lowestVolts !== undefined || !(error instanceof InputError)) throw error;
    notes.push(`${error.message} Its voltage was not worked out.`);
    return undefined;
  }
}

import { endsAt, type Chemistry } from "../../sizing/chemistry";
import type { KtPoint } from "../../sizing/kt-curve";

// What cells are like, as far as that tells a table's numbers apart.

/** At a rate of this many hours or more, a cell gives about its rated Ah. */
export const SLOW_HOURS = 8;

/** 2 V, 6 V, 12 V and so on name a lead-acid block. They are not end voltages, though 6 V is also 4 × 1.5 V. */
export function isNominalVolts(volts: number, { cellsInBlocks, nominalVolts }: Chemistry): boolean {
  return cellsInBlocks.includes(volts / nominalVolts);
}

/** How many cells end at this voltage together. Undefined if no usual block does. */
export function cellsInBlock(volts: number, chemistry: Chemistry): number | undefined {
  if (isNominalVolts(volts, chemistry)) return undefined;
  return chemistry.cellsInBlocks.find((cells) => endsAt(chemistry, volts / cells));
}

/** An end voltage per cell or per block, as V per cell. */
export function voltsPerCell(volts: number, chemistry: Chemistry): number | undefined {
  const cells = cellsInBlock(volts, chemistry);
  return cells && Number((volts / cells).toFixed(6));
}

/** As `voltsPerCell`, for a voltage in a maker's table. That may be one which no sizing asks for. */
export function listedVoltsPerCell(volts: number, chemistry: Chemistry): number | undefined {
  const { min, max } = chemistry.listedVolts;
  return volts >= min && volts <= max ? volts : voltsPerCell(volts, chemistry);
}

/**
 * The least plausible Kt, in hours. With a smaller Kt, a cell would give far more than its rating in this time. The
 * limit is generous, because it only has to tell amperes from watts.
 */
export function leastKt(minutes: number): number {
  return minutes / 60 / (minutes <= 60 ? 1.02 : minutes <= 600 ? 1.35 : minutes <= 1440 ? 1.5 : 1.9);
}

export function deliversTooMuch({ minutes, kt }: KtPoint): boolean {
  return kt < leastKt(minutes);
}

/**
 * At its rated time, a cell's Kt is about that many hours, and at shorter times it is less. Three times that cannot be
 * Kt.
 */
export function isFarAboveHours({ minutes, kt }: KtPoint): boolean {
  return kt > 3 * Math.max(minutes / 60, SLOW_HOURS);
}

/** The nominal voltage of a lead-acid cell or block, as in 12V100 or "FT 6 V 200 Ah". */
export function blockVoltsIn(name: string): number | undefined {
  return Number(/(?:^|[^\d.,])(2|4|6|8|12)[ -]?(?:V|[Vv]olts?)(?!\p{L})/u.exec(name)?.[1]) || undefined;
}

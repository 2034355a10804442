/** A string is always text, never a formula. A number is always finite. */
export type Value = string | number | boolean;

/** A rectangle of values with an Excel number format for each. */
export interface FormattedTable {
  values: Value[][];
  formats: string[][];
}

export const GENERAL = "General";

export function decimals(places: number): string {
  return places === 0 ? "0" : `0.${"0".repeat(places)}`;
}

/** Excel shows a ragged or null cell as 0. */
export function padded<Item>(
  rows: readonly (readonly Item[])[],
  filler: Item,
  width = rows.reduce((most, row) => Math.max(most, row.length), 1),
): Item[][] {
  return rows.map((row) => [...row, ...Array<Item>(Math.max(0, width - row.length)).fill(filler)]);
}

/** Excel would take NaN as "leave the old value", so it must never get that far. */
export function assertFinite(rows: readonly (readonly unknown[])[]): void {
  if (rows.some((row) => row.some((value) => typeof value === "number" && !Number.isFinite(value)))) {
    throw new Error("A result is not a finite number.");
  }
}

/** A value as its number format shows it, for a page or a terminal. */
export function formatValue(value: Value, format: string): string {
  if (typeof value !== "number") return String(value);
  if (format === GENERAL) return String(Number(value.toPrecision(9)));
  if (format.includes("E")) return value.toExponential(1);
  const text = value.toFixed(/\.(0+)/.exec(format)?.[1].length ?? 0);
  if (Number(text) === 0) return text.replace("-", "");
  return format.startsWith("+") && value > 0 ? `+${text}` : text;
}

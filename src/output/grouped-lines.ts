import type { BatteryRow } from "../jobs/battery-row";
import { wordFindings } from "./findings";

const NAMES_LISTED = 20;

export function groupedWarnings(rows: readonly BatteryRow[]): string[] {
  return groupedLines(rows, ({ findings, shownIn }) =>
    wordFindings(findings, shownIn).map((text) => `Warning: ${text}`),
  );
}

/** Each distinct line once, with the rows that it concerns: "Warning: text" becomes "Warning (North, Mill): text". */
export function groupedLines<Row extends { name: string }>(
  rows: readonly Row[],
  linesOf: (row: Row) => string[],
): string[] {
  const concerned = new Map<string, string[]>();
  for (const row of rows) {
    for (const line of linesOf(row)) {
      if (!concerned.has(line)) concerned.set(line, []);
      concerned.get(line)!.push(row.name);
    }
  }
  const who = (names: string[]): string =>
    names.length === rows.length
      ? "all"
      : names.slice(0, NAMES_LISTED).join(", ") +
        (names.length > NAMES_LISTED ? ` and ${names.length - NAMES_LISTED} more` : "");
  return [...concerned].map(([line, names]) => line.replace(": ", () => ` (${who(names)}): `));
}

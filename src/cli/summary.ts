import type { FleetRow } from "../grid/fleet";
import { fleetTable } from "../grid/write/fleet-table";
import { comparisonTable, resultTable, type ResultValues } from "../grid/write/result";
import { formatValue, type FormattedTable } from "../grid/write/table";
import { largest } from "../sizing/numeric";

/** Columns padded to line up; those in `textColumns` to the left. */
function aligned({ values, formats }: FormattedTable, textColumns: readonly number[]): string[] {
  // A name from a file must not steer the terminal.
  const texts = values.map((line, row) =>
    line.map((value, column) => formatValue(value, formats[row][column]).replace(/\p{Cc}/gu, " ")),
  );
  const widths = texts[0].map((_, column) => largest(texts.map((line) => line[column].length)));
  const pad = (text: string, column: number): string =>
    textColumns.includes(column) ? text.padEnd(widths[column]) : text.padStart(widths[column]);
  return texts.map((line) => line.map(pad).join("  ").trimEnd());
}

function rowsOf(
  { values, formats }: FormattedTable,
  keep: (line: FormattedTable["values"][number], row: number) => boolean,
): FormattedTable {
  return { values: values.filter(keep), formats: formats.filter((_, row) => keep(values[row], row)) };
}

export function studySummary(headline: string, values: ResultValues, warnings: readonly string[]): string {
  const figures = rowsOf(
    resultTable(values, []),
    ([label], row) => row > 0 && !String(label).startsWith("Conventional:"),
  );
  const sections = [
    [headline],
    aligned(figures, [0, 1, 3]),
    aligned(comparisonTable(values), [0]),
    warnings.map((warning) => `Warning: ${warning}`),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

/** The table without its column of messages, which would not fit; each distinct message follows once. */
export function fleetSummary(rows: readonly FleetRow[], notes: readonly string[]): string {
  const { values, formats } = fleetTable(rows, []);
  const table = { values: values.map((line) => line.slice(0, -1)), formats };
  const warned = new Map<string, string[]>();
  for (const { name, warnings } of rows) {
    for (const warning of warnings) (warned.get(warning) ?? warned.set(warning, []).get(warning)!).push(name);
  }
  const who = (names: string[]): string => (names.length > 3 ? `${names.length} substations` : names.join(", "));
  return [
    ...aligned(
      rowsOf(table, (_, row) => row <= rows.length),
      [0],
    ),
    ...aligned(
      rowsOf(table, (_, row) => row > rows.length),
      [0],
    ),
    "",
    ...[...warned].map(([warning, names]) => `Warning (${who(names)}): ${warning}`),
    ...notes.map((note) => `Note: ${note}`),
  ].join("\n");
}

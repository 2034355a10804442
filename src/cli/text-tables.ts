import { formatValue, type FormattedTable } from "../output/table";
import { largest } from "../sizing/numeric";
import { plainLine } from "./terminal";

/** Columns padded to line up; those in `textColumns` to the left. */
export function aligned({ values, formats }: FormattedTable, textColumns: readonly number[]): string[] {
  const texts = values.map((line, row) => line.map((value, column) => formatValue(value, formats[row][column])));
  const widths = texts[0].map((_, column) => largest(texts.map((line) => line[column].length)));
  const pad = (text: string, column: number): string =>
    textColumns.includes(column) ? text.padEnd(widths[column]) : text.padStart(widths[column]);
  return texts.map((line) => line.map(pad).join("  ").trimEnd());
}

export function paragraphs(sections: readonly string[][]): string {
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(plainLine).join("\n"))
    .join("\n\n");
}

import type { Proposal } from "../input/layout/layout";
import { checksTable, shownCheck } from "../output/checks";
import { fleetFigures, fleetWarnings, totalsRows } from "../output/fleet-table";
import { readingText } from "../output/reading";
import { purchasesTable, RENEWAL_BASIS, renewalNotes, renewalTable } from "../output/renewal";
import { comparisonTable, figuresTable } from "../output/result";
import { decimals, formatValue, GENERAL, type FormattedTable } from "../output/table";
import { largest } from "../sizing/numeric";
import type { Answer } from "../output/answer";
import type { FleetRow } from "../jobs/fleet";
import { fleetTotals } from "../jobs/fleet-totals";
import { renewalPlan, type RenewalPlan } from "../jobs/renewal-plan";

/** Columns padded to line up; those in `textColumns` to the left. */
function aligned({ values, formats }: FormattedTable, textColumns: readonly number[]): string[] {
  const texts = values.map((line, row) => line.map((value, column) => formatValue(value, formats[row][column])));
  const widths = texts[0].map((_, column) => largest(texts.map((line) => line[column].length)));
  const pad = (text: string, column: number): string =>
    textColumns.includes(column) ? text.padEnd(widths[column]) : text.padStart(widths[column]);
  return texts.map((line) => line.map(pad).join("  ").trimEnd());
}

export function studySummary(headline: string, answer: Answer): string {
  const { checks, warnings } = answer;
  const table = figuresTable(answer);
  // The comparison shows the conventional figures.
  const isShown = (_: unknown, row: number): boolean =>
    row > 0 && !String(table.values[row][0]).startsWith("Conventional:");
  const figures = { values: table.values.filter(isShown), formats: table.formats.filter(isShown) };
  return paragraphs([
    [headline],
    aligned(figures, [0, 1, 3]),
    aligned(
      checksTable(
        checks.map((check) => shownCheck(answer.units, check)),
        true,
      ),
      [0, 1],
    ),
    aligned(comparisonTable(answer), [0]),
    warnings.map((warning) => `Warning: ${warning}`),
  ]);
}

export function fleetSummary(rows: readonly FleetRow[], notes: readonly string[]): string {
  const totals = totalsRows(fleetTotals(rows));
  const totalsTable = { values: totals, formats: totals.map(() => [GENERAL, decimals(0)]) };
  const plan = renewalPlan(rows);
  return paragraphs([
    aligned(fleetFigures(rows), [0]),
    aligned(totalsTable, [0]),
    ...(plan ? planSummary(plan) : []),
    fleetWarnings(rows, notes),
  ]);
}

function planSummary(plan: RenewalPlan): string[][] {
  return [
    ["Renewal plan, the most urgent first", ...aligned(renewalTable(plan), [0, 5, 6])],
    aligned(purchasesTable(plan), [0]),
    [RENEWAL_BASIS, ...renewalNotes(plan)],
  ];
}

/** Which file, sheet and columns each table was read from. Empty for an example. */
export function originsSummary(proposals: readonly Proposal[]): string {
  const read = proposals.filter(({ block, layout }) => block.origin && layout.kind !== "end voltage");
  return paragraphs([read.map((proposal) => `Read the ${proposal.table} from ${readingText(proposal)}`)]);
}

/** Control characters go, so that a name from a file cannot steer the terminal. */
function paragraphs(sections: readonly string[][]): string {
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"))
    .join("\n\n");
}

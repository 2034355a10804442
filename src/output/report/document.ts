import { sum } from "../../sizing/numeric";
import type { PagedSheet } from "./paged-sheet";
import { presentRevision, revisionKey, textsCutShort, type ReportOptions, type Revision } from "./title-block";

// The sections that every report has: scope, assumptions, references and revisions.

/** What a report says of itself. No list is empty. */
export interface Statements {
  scope: string[];
  assumptions: string[];
  references: string[];
}

const TITLES = { scope: "Scope", assumptions: "Assumptions", references: "References" } as const;

/** In the order of the table's columns. */
export const REVISION_HEADINGS: Record<keyof Revision, string> = {
  revision: "Revision",
  date: "Date",
  change: "Change",
  madeBy: "Made by",
  checkedBy: "Checked by",
  approvedBy: "Approved by",
};

/** The least width of a person's column in the revision table. */
const NAME_WIDTH = 12;

export function documentSections(sheet: PagedSheet, statements: Statements, options: ReportOptions): void {
  statementSections(sheet, statements, options.titleBlock);
  sheet.section("Revisions");
  const keys = Object.keys(REVISION_HEADINGS) as (keyof Revision)[];
  const rows = [REVISION_HEADINGS, ...revisionsOf(options)].map((each) => keys.map((key) => each[key]));
  sheet.textTable(rows, revisionColumns(sheet.plan.columnWidths));
  for (const texts of textsCutShort(sheet, options.titleBlock)) sheet.textRow(texts, [0, 1]);
}

/** The engineer's lines follow the report's own. */
export function statementSections(
  sheet: PagedSheet,
  statements: Statements,
  added: Partial<Record<keyof Statements, string>> = {},
): void {
  for (const key of Object.keys(TITLES) as (keyof Statements)[]) {
    sheet.section(TITLES[key]);
    const lines = (added[key] ?? "").split(/[\r\n]+/).map((line) => line.trim());
    for (const line of [...statements[key], ...lines.filter(Boolean)]) sheet.textRow([line], [0]);
  }
}

/** The oldest first. A later entry for the same revision replaces the earlier one. */
function revisionsOf(options: ReportOptions): Revision[] {
  const byName = new Map<string, Revision>();
  for (const entry of [...(options.earlierRevisions ?? []), presentRevision(options)]) {
    const name = revisionKey(entry.revision);
    byName.delete(name);
    byName.set(name, entry);
  }
  return [...byName.values()];
}

/** The three names take their columns from the right, and the change gets what is left. */
function revisionColumns(widths: readonly number[]): number[] {
  const edges = [widths.length];
  while (edges.length <= 3) {
    let from = edges[0] - 1;
    while (sum(widths.slice(from, edges[0])) < NAME_WIDTH) from--;
    edges.unshift(from);
  }
  return [0, 1, 2, ...edges.slice(0, 3)];
}

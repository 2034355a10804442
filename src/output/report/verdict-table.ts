import { countVerdicts, worstFirst, type BatteryRow } from "../../jobs/battery-row";
import { STYLES } from "../sheet-plan";
import { GENERAL, type Value } from "../table";
import { verdictCountsText, whyText } from "../verdict";
import type { FleetSheet } from "./fleet-sheet";
import { verdictStyle } from "./verdict";

// What a report on many batteries opens with.

type JudgedRow = Pick<BatteryRow, "name" | "judged" | "shownIn" | "error">;

export interface FigureColumn<Row> {
  heading: string;
  /** Undefined for a text. The texts come before the figures. */
  format?: string;
  of(row: Row): Value | undefined;
}

/** That of a sheet's second column. */
export const VERDICT_WIDTH = 15;

/**
 * The counts, and then each battery's verdict, figures and reason, the worst first. Each row has a verdict or an error.
 */
export function verdictsSection<Row extends JudgedRow>(
  sheet: FleetSheet,
  title: string,
  rows: readonly Row[],
  columns: readonly FigureColumn<Row>[],
): void {
  const sorted = worstFirst(rows);
  const unjudged = rows.filter(({ judged }) => !judged).length;
  const counts = [verdictCountsText(countVerdicts(rows)), unjudged > 0 && `${unjudged} not judged, for an error`];
  const [firstFigure, gap] = [2 + columns.filter(({ format }) => !format).length, 2 + columns.length];
  sheet.section(title);
  sheet.paragraph(
    `${rows.length} ${rows.length === 1 ? "battery" : "batteries"}: ${counts.filter(Boolean).join(", ")}.`,
    { ...STYLES.strong, size: 14 },
  );
  sheet.longTable({
    headings: ["Battery", "Verdict", ...columns.map(({ heading }) => heading), "", "Reason"],
    formats: [GENERAL, GENERAL, ...columns.map(({ format = GENERAL }) => format)],
    figures: [firstFigure, gap],
    rows: sorted,
    put(each, row) {
      const { name, judged, shownIn, error } = each;
      const line = [name, judged?.verdict ?? "ERROR", ...columns.map(({ of }) => of(each) ?? "")];
      sheet.put(row, 0, [line]);
      line.forEach((_, column) => sheet.wrapCell(row, column));
      sheet.look({ row, column: 0, rows: 1, columns: 2 }, { style: verdictStyle(judged?.verdict ?? "fails") });
      const reason = [judged && whyText(judged, shownIn), error && `Error: ${error.message}`];
      sheet.lastText(row, gap + 1, reason.filter(Boolean).join(" "));
    },
  });
}

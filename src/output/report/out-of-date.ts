import { at, calculated } from "../live/cells";
import { UNPRINTED } from "../live/live-sheet";
import { STYLES, type Area } from "../sheet-plan";
import type { PagedSheet } from "./paged-sheet";
import type { ReportOptions } from "./title-block";

// A report that stands in the study's own workbook shows when the study's inputs have changed.

type Watched = Pick<ReportOptions, "outOfDateIf">;

const NAME = "out of date";
const MESSAGE = "OUT OF DATE: the study's inputs have changed since this report was made. Make the report again.";
const FADED = { bold: false, colour: "#7F7F7F", fill: "#F2F2F2" };

/** The formula that gives `text` once the report is out of date, and otherwise what `formula` gives. */
export function unlessOutOfDate({ outOfDateIf }: Watched, formula: string, text = MESSAGE): string {
  return outOfDateIf ? `IF(${at(NAME)},"${text}",${formula})` : formula;
}

/** For a sheet without a line on its state. The line is empty while the report is up to date. */
export function outOfDateLine(sheet: PagedSheet, options: Watched): void {
  if (!options.outOfDateIf) return;
  const area = sheet.add();
  sheet.wrap(area.row, 0, "");
  sheet.enter(area.row, 0, [calculated(unlessOutOfDate(options, '""'), "")]);
  sheet.mark(area, at(NAME), STYLES.warning);
}

/**
 * Call it after `endPrint`. It puts the condition beside the print area. While that holds, every green row turns grey.
 */
export function watchInputs(sheet: PagedSheet, { outOfDateIf }: Watched): void {
  if (!outOfDateIf) return;
  const { columnWidths, looks } = sheet.plan;
  const green = looks.filter(({ style }) => style?.fill === STYLES.result.fill).sort((a, b) => a.row - b.row);
  const runs: Area[] = [];
  for (const { row, column, rows, columns } of green) {
    const last = runs[runs.length - 1];
    // Thousands of verdicts in one column need only one mark.
    if (last?.column === column && last.columns === columns && row <= last.row + last.rows + 1)
      last.rows = Math.max(last.rows, row + rows - last.row);
    else runs.push({ row, column, rows, columns });
  }
  for (const run of runs) sheet.mark(run, at(NAME), FADED);
  sheet.look(sheet.enter(0, columnWidths.length, [calculated(outOfDateIf, false, NAME)]), { style: UNPRINTED });
}

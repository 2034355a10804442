import { InputError, sheetReference } from "../../input/block";
import { POINT_AGAIN, type Form } from "../../input/forms";
import { largest, smallest, sum } from "../../sizing/numeric";
import { areaAddress, type Area, type Formula } from "../sheet-plan";
import { addressOf, contains, partOf, rowsOf, type Selection } from "./selection";
import { columnFor, type StepPlan } from "./step";

// Excel adjusts references when cells move, but it adds no reference for a new row, and does not adjust them after a
// sort. So one formula above the pointed table watches the source. While it shows its text, every door refuses the
// table.

const SHEET = { rows: 2 ** 20, columns: 2 ** 14 };
/** Excel's limit. */
const LONGEST_FORMULA = 8192;

const TEXT = `${POINT_AGAIN} its source has gained or lost a row or a column, has a new entry at its edge, or was sorted.`;

export function alarmFormula(form: Form, plans: readonly StepPlan[], sources: readonly Selection[]): Formula {
  const conditions = new Set([...plans.flatMap(({ main }) => changesOf(main!)), ...sortingOf(form, plans, sources)]);
  const formula = `=IF(IFERROR(OR(${[...conditions].join(",")}),TRUE),"${TEXT}","")`;
  if (formula.length > LONGEST_FORMULA)
    throw new InputError(
      "One formula cannot watch so many groups for changes. Use fewer groups, or a shorter name for the sheet.",
    );
  return { formula };
}

/** With a margin of one cell, a range also grows when a row is inserted at its edge. */
function changesOf({ sheetName, area, blankAfter }: Selection): string[] {
  const reference = (part: Area): string => sheetReference(sheetName, areaAddress(part));
  const along = (start: "row" | "column", size: "rows" | "columns"): string[] => {
    const [first, end] = [Math.max(area[start] - 1, 0), Math.min(area[start] + area[size] + 1, SHEET[size])];
    const watched = reference({ ...area, [start]: first, [size]: end - first });
    // Watch only one column to the right: a second table or the engineer's formulas often stand just beyond it.
    const blank = size === "rows" ? blankAfter.rows : Math.min(blankAfter.columns, 1);
    const after = { ...area, [start]: area[start] + area[size], [size]: blank };
    // COUNTA would count a formula that shows nothing.
    return [
      `${size.toUpperCase()}(${watched})<>${end - first}`,
      ...(blank > 0 ? [`SUMPRODUCT(LEN(${reference(after)}))>0`] : []),
    ];
  };
  return [
    ...(area.rows > 1 || area.columns === 1 ? along("row", "rows") : []),
    ...(area.columns > 1 ? along("column", "columns") : []),
  ];
}

/**
 * Detects a sort, which moves loads into another group and so changes their timing. It uses a checksum of the names'
 * lengths. A sort changes a group's checksum but not the checksum over all groups. An edited name changes both.
 */
function sortingOf(form: Form, plans: readonly StepPlan[], sources: readonly Selection[]): string[] {
  const heading = columnFor(form, "name")?.heading ?? "";
  const names = plans.flatMap(({ step, main }) => {
    const selection = step[heading]?.selection;
    return (selection?.area.columns === 1 && rowsOf(selection, main!.area.row, main!.area.row + main!.area.rows)) || [];
  });
  const groups = [...new Map(names.map((each) => [addressOf(each), each])).values()];
  const source = sources.find((each) => groups.every((group) => contains(each, group)));
  if (groups.length < 2 || !source) return [];
  const row = smallest(groups.map(({ area }) => area.row));
  const rows = largest(groups.map(({ area }) => area.row + area.rows)) - row;
  const checksumIs = (comparison: string, { sheetName, area, cells }: Selection): string =>
    `SUMPRODUCT(LEN(${sheetReference(sheetName, areaAddress(area))})^2)${comparison}${sum(
      cells.map(([cell], offset) =>
        cell.row === area.row + offset && cell.column === area.column ? String(cell.value).length ** 2 : 0,
      ),
    )}`;
  const all = checksumIs("=", partOf(source, { ...groups[0].area, row, rows }));
  return [`AND(${all},OR(${groups.map((group) => checksumIs("<>", group)).join(",")}))`];
}

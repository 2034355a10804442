import type { SheetCell } from "../../input/block";
import { absoluteReference, type Area } from "../../output/sheet-plan";
import { DEFINED_NAMES } from "../../input/tables";
import type { BindingName, BoundRange, Overview } from "./overview";
import { AREA_PROPERTIES, areaOf, ExcelProblem, inExcel, NO_FOCUS, rangeOf } from "./run";

/** For each name, what it is to refer to. Undefined removes it. */
export type NameChanges = Partial<Record<BindingName, string | undefined>>;

export function nameFormula(sheetName: string, area: Area): string {
  return `=${absoluteReference(sheetName, area)}`;
}

/** An existing name is redirected, never deleted and added again. A failure between those two steps would lose it. */
export function queueNames(context: Excel.RequestContext, overview: Overview, changes: NameChanges): void {
  for (const [name, formula] of Object.entries(changes) as [BindingName, string | undefined][]) {
    if (name in overview.formulas) {
      const item = context.workbook.names.getItem(DEFINED_NAMES[name]);
      if (formula) item.formula = formula;
      else item.delete();
    } else if (formula) queueNewName(context, overview, name, formula);
  }
}

/** Excel refuses a new name while a sheet with its own copy of it is active (OfficeDev/office-js issue 2875). */
function queueNewName(
  { workbook }: Excel.RequestContext,
  { sheets }: Overview,
  name: BindingName,
  formula: string,
): void {
  const copies = sheets.filter(({ copiedNames }) => copiedNames?.includes(name));
  if (copies.length === 0) return void workbook.names.add(DEFINED_NAMES[name], formula);
  const other = sheets.find((sheet) => sheet.isVisible && !copies.includes(sheet));
  if (!other)
    throw new ExcelProblem(
      `Every sheet has its own name ${DEFINED_NAMES[name]}, which keeps the workbook from getting one. Add a blank sheet, then try again.`,
    );
  const active = workbook.worksheets.getActiveWorksheet();
  workbook.worksheets.getItem(other.id).activate();
  workbook.names.add(DEFINED_NAMES[name], formula);
  active.activate();
}

/** Points a defined name at a range, or removes it. */
export function setBinding(overview: Overview, name: BindingName, range: BoundRange | undefined): Promise<void> {
  return inExcel(async (context) => {
    queueNames(context, overview, { [name]: range && nameFormula(range.sheetName, range.area) });
    await context.sync();
  }, "The binding may or may not have changed.");
}

export function selectedRange(): Promise<BoundRange> {
  return inExcel(async (context) => {
    const selection = context.workbook.getSelectedRange().untrack().load(AREA_PROPERTIES);
    const sheet = selection.worksheet.load(["id", "name"]);
    await context.sync();
    return { sheetId: sheet.id, sheetName: sheet.name, area: areaOf(selection) };
  }).catch(async (error) => {
    if (error.code === NO_FOCUS && (await selectedAreas()) > 1)
      throw new ExcelProblem("Select one rectangle of cells, then try again.");
    throw error;
  });
}

function selectedAreas(): Promise<number> {
  return inExcel(async (context) => {
    const areas = context.workbook.getSelectedRanges().untrack().load("areaCount");
    await context.sync();
    return areas.areaCount;
  });
}

export function goTo({ sheet: sheetName, row, column }: SheetCell, size = { rows: 1, columns: 1 }): Promise<void> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetName);
    sheet.activate();
    rangeOf(sheet, { row, column, rows: size.rows, columns: size.columns }).select();
    await context.sync();
  });
}

/** Goes to what was just written. A failure is ignored, because the write has already succeeded. */
export function showIfPossible(cell: SheetCell): Promise<void> {
  return goTo(cell).catch(() => undefined);
}

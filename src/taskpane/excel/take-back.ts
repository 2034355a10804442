import type { SheetPlan } from "../../output/sheet-plan";
import { nameFormula, queueNames, type NameChanges } from "./bindings";
import { contentOf, isSameContent, readCells } from "./cells";
import { rangeIn, withOverview, type BindingName, type Overview, type SheetFacts } from "./overview";
import { AREA_PROPERTIES, areaOf, inExcel } from "./run";

/**
 * Undoes whatever part Excel completed of adding these sheets and changing these names. A sheet that the user has typed
 * in is kept. Returns the plans of the kept sheets.
 */
export function takeBack(
  before: Overview,
  plans: readonly SheetPlan[],
  names: readonly BindingName[],
): Promise<SheetPlan[]> {
  const planOf = (sheet: SheetFacts): SheetPlan | undefined => plans.find(({ name }) => name === sheet.name);
  return inExcel(async (context) => {
    const { overview: now } = await withOverview(context);
    const added = now.sheets.filter((sheet) => planOf(sheet) && !before.sheets.some(({ id }) => id === sheet.id));
    const wasChanged = (name: BindingName): boolean =>
      !now.bindings[name] || added.some(({ id }) => id === rangeIn(now.bindings, name)?.sheetId);
    const changes: NameChanges = Object.fromEntries(
      names.filter(wasChanged).map((name) => [name, formulaAsBefore(name, before, now)]),
    );
    queueNames(context, now, changes);
    await context.sync();

    // Inspect all sheets before deleting any. A deletion turns the other sheets' references to it into #REF!.
    const untouched: Excel.Worksheet[] = [];
    const kept: SheetPlan[] = [];
    for (const facts of added) {
      const sheet = context.workbook.worksheets.getItem(facts.id);
      if (await holdsOnlyItsPlan(sheet, planOf(facts)!)) untouched.push(sheet);
      else kept.push(planOf(facts)!);
    }
    untouched.forEach((sheet) => sheet.delete());
    await context.sync();
    return kept;
  }, "An earlier step that failed is still to be taken back: check the bindings.");
}

/** Undefined if the name had no range then, or its sheet has gone since. */
function formulaAsBefore(name: BindingName, before: Overview, now: Overview): string | undefined {
  const range = rangeIn(before.bindings, name);
  const sheet = now.sheets.find(({ id }) => id === range?.sheetId);
  if (!range || !sheet) return undefined;
  return sheet.name === range.sheetName ? before.formulas[name] : nameFormula(sheet.name, range.area);
}

/** Deletes a sheet and gives its name to another, unless something was typed into it. Returns whether it did. */
export function replaceIfUntouched(sheetId: string, plan: SheetPlan, successorName: string): Promise<boolean> {
  return inExcel(async (context) => {
    const { worksheets } = context.workbook;
    const sheet = worksheets.getItem(sheetId).load("name");
    if (!(await holdsOnlyItsPlan(sheet, plan))) return false;
    const { name } = sheet;
    sheet.delete();
    worksheets.getItem(successorName).name = name;
    await context.sync();
    return true;
  });
}

async function holdsOnlyItsPlan(sheet: Excel.Worksheet, plan: SheetPlan): Promise<boolean> {
  const used = sheet.getUsedRangeOrNullObject(true).untrack().load(AREA_PROPERTIES);
  await sheet.context.sync();
  if (used.isNullObject) return true;
  const area = areaOf(used);
  const { formulas, values } = await readCells(sheet, area, ["formulas", "values"]);
  return formulas.every((line, row) =>
    line.every((entry, column) => {
      const content = contentOf(entry, values[row][column]);
      const planned = plan.values[area.row + row]?.[area.column + column] ?? "";
      // Excel may change a formula's spelling, so any formula is accepted where a formula was planned.
      return (
        content === "" || (typeof content === "object" ? typeof planned === "object" : isSameContent(content, planned))
      );
    }),
  );
}

import { listed } from "../../input/block";
import { freeSheetNames } from "../../output/sheet-names";
import type { SheetPlan } from "../../output/sheet-plan";
import { padded } from "../../output/table";
import type { FreeName } from "../../output/templates/common";
import { nameFormula, queueNames, type NameChanges } from "./bindings";
import { queueCells, type Content } from "./cells";
import { applyFinishes } from "./finishes";
import { lookFinishes } from "./looks";
import type { BindingName, Overview } from "./overview";
import { owe, settleOwed } from "./owed";
import { ONE_PAGE_WIDE, pageFinishes, printOnePageWide } from "./page-setup";
import { ExcelProblem, inExcel } from "./run";
import { syncWithSettings, type Settings } from "./settings";
import { takeBack } from "./take-back";
import { addCharts } from "./write-chart";

export function freeNameIn({ sheets }: Overview): FreeName {
  return freeSheetNames(sheets.map(({ name }) => name));
}

/**
 * Adds new sheets and moves the bindings to them: all of it, or nothing. Returns what Excel would not do of their
 * looks, charts and page setup, since that is no reason to lose them.
 */
export async function writeSheets(
  overview: Overview,
  plans: readonly SheetPlan[],
  unbinds: readonly BindingName[] = [],
  settings: Partial<Settings> = {},
): Promise<string[]> {
  const names: NameChanges = Object.fromEntries([
    ...plans.flatMap((plan) =>
      Object.entries(plan.bindings).map(([name, area]) => [name, nameFormula(plan.name, area)]),
    ),
    ...unbinds.map((name) => [name, undefined]),
  ]);
  const bound = plans.filter((plan) => Object.keys(plan.bindings).length > 0).map((plan) => plan.name);
  try {
    return await inExcel(async (context) => {
      const sheets = await addFilled(context, plans);
      const refused = await finish(context, sheets, plans);
      // A new sheet has no copies of our names, so one can always be added while it is active.
      const withNew = {
        ...overview,
        sheets: [...overview.sheets, ...sheets.map(({ id, name }) => ({ id, name, isVisible: true }))],
      };
      await syncWithSettings(
        context,
        ({ ownSheets }) => ({ ...settings, ownSheets: [...new Set([...ownSheets, ...bound])] }),
        () => queueNames(context, withNew, names),
      );
      return refused;
    });
  } catch (error) {
    let kept: SheetPlan[] = [];
    owe(async () => void (kept = await takeBack(overview, plans, Object.keys(names) as BindingName[])));
    const state = await settleOwed().then(
      () =>
        kept.length === 0
          ? "No sheet was added."
          : `Do not rely on ${namesOf(kept)}: it may be unfinished, and stays only because it was typed in.`,
      () => unfinishedText(plans, bound.length > 0),
    );
    throw error instanceof ExcelProblem ? error.leaving(state) : error;
  }
}

function namesOf(plans: readonly SheetPlan[]): string {
  return listed(
    plans.map(({ name }) => `"${name}"`),
    "and",
  );
}

function unfinishedText(plans: readonly SheetPlan[], movesBindings: boolean): string {
  const bindings = movesBindings ? ", and bindings may point there" : "";
  return `Do not rely on ${namesOf(plans)}: what is there may be unfinished${bindings}. LAB Sizer takes that back before its next step.`;
}

export async function addFilled(
  context: Excel.RequestContext,
  plans: readonly SheetPlan[],
): Promise<Excel.Worksheet[]> {
  // All must exist before a formula refers to one of them.
  const sheets = plans.map(({ name }) => context.workbook.worksheets.add(name).load(["id", "name"]));
  for (const [index, { values }] of plans.entries()) {
    const contents = padded<Content>(
      values.map((row) => row.map((value) => (value === "" ? null : value))),
      null,
    );
    if (contents.length > 0)
      await queueCells(
        sheets[index],
        { row: 0, column: 0, rows: contents.length, columns: contents[0].length },
        contents,
      );
  }
  await context.sync();
  return sheets;
}

/** Looks come first, since a chart is placed by its cells. A sheet without charts is finished in that one request. */
async function finish(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
  plans: readonly SheetPlan[],
): Promise<string[]> {
  const refused = await applyFinishes(
    context,
    plans.flatMap((plan, index) => [
      ...lookFinishes(sheets[index], plan),
      ...(plan.charts.length > 0 ? [] : pageFinishes(sheets[index], plan)),
    ]),
  );
  for (const [index, plan] of plans.entries()) {
    if (plan.charts.length === 0) continue;
    const charts = await addCharts(sheets[index], plan.charts);
    refused.push(...charts.refused.map(({ chart }) => `the chart "${chart.title}"`));
    refused.push(...(await applyFinishes(context, [...charts.finishes, ...pageFinishes(sheets[index], plan)])));
  }
  const printed = sheets.filter((_, index) => plans[index].print);
  if (printed.length > 0 && !(await printOnePageWide(printed))) refused.push(ONE_PAGE_WIDE);
  return [...new Set(refused)];
}

import { listed } from "../../input/block";
import type { SheetPlan } from "../../output/sheet-plan";
import type { FreeName } from "../../output/templates/common";
import { DEFINED_NAMES } from "../../input/tables";
import { setBinding } from "../excel/bindings";
import {
  cornerOf,
  currentOverview,
  isInput,
  rangeIn,
  type BindingName,
  type BoundRange,
  type Overview,
} from "../excel/overview";
import { owe } from "../excel/owed";
import { inExcel } from "../excel/run";
import { changeInMemory, currentSettings, saveSettings, syncWithSettings, type Settings } from "../excel/settings";
import { freeNameIn, writeSheets } from "../excel/write-sheets";
import { getState, type Notice } from "../state";
import { forgetAnswersAbout } from "./map-rows";
import { ask, loadWriting } from "./task";

// Both ways to move a binding. Go on from either with `task.goOn`, which settles what they leave owed.

export interface Inserted {
  sheetNames: string[];
  /** What Excel would not do of their looks, charts and page setup. */
  refused: string[];
}

interface InsertOptions {
  /** These lose their binding, unless a new sheet takes it. */
  unbinds?: readonly BindingName[];
  /** The engineer has agreed to move these. */
  agreed?: readonly BindingName[];
  /** They are saved together with the bindings. By default, that is the job in hand. */
  settings?: Partial<Settings>;
}

/** Adds sheets and moves the bindings to them. The engineer's own bindings are moved only with consent. */
export async function insertSheets(
  plansFor: (freeName: FreeName, overview: Overview) => SheetPlan[],
  options: InsertOptions = {},
): Promise<Inserted> {
  const { job } = getState();
  const { agreed = [], settings = job && { job } } = options;
  const overview = await currentOverview();
  const plans = plansFor(freeNameIn(overview), overview);
  const bound = plans.flatMap((plan) => Object.keys(plan.bindings) as BindingName[]);
  const unbinds = options.unbinds?.filter((name) => overview.bindings[name] && !bound.includes(name)) ?? [];
  const moved = [...bound, ...unbinds];
  const theirs = moved.filter((name) => {
    const range = rangeIn(overview.bindings, name);
    return range && !currentSettings().ownSheets.includes(range.sheetName);
  });
  if (theirs.some((name) => !agreed.includes(name))) {
    const names = theirs.map((name) => DEFINED_NAMES[name]).join(", ");
    await ask(
      "Move the bindings?",
      `The study will read the new sheets in place of your tables. So ${names} will no longer point into your own sheets. No cell changes.`,
      ["Move them"],
    );
    // The workbook may have changed while the question stood.
    return insertSheets(plansFor, { ...options, agreed: theirs });
  }
  await keepOldUndoOf(overview, moved);
  const refused = await writeSheets(overview, plans, unbinds, settings);
  oweForgetting(overview, moved);
  return { sheetNames: plans.map(({ name }) => name), refused };
}

/** The notice, as a warning if Excel refused part of the finish. */
export function withRefusals(notice: Notice, { refused }: Inserted): Notice {
  if (refused.length === 0) return notice;
  const text = `${notice.text} Every value is there, but Excel refused or ignored ${listed(refused, "and")}.`;
  return { ...notice, intent: "warning", text };
}

/** Without a range, removes the binding. */
export async function rebind(name: BindingName, range: BoundRange | undefined): Promise<void> {
  let overview = await currentOverview();
  if (range && isInput(name) && rangeIn(overview.bindings, name)) {
    const { readSelectionFirst } = await import(/* webpackChunkName: "survey" */ "./read-first");
    // The workbook may have changed while a question stood.
    if (await readSelectionFirst(name, range)) overview = await currentOverview();
  }
  await keepOldUndoOf(overview, [name]);
  try {
    await setBinding(overview, name, range);
  } finally {
    // A request that failed may have moved it all the same.
    oweForgetting(overview, [name]);
  }
}

/** An undo is withdrawn when its binding moves. One of an earlier version may hold cells of the engineer's. */
async function keepOldUndoOf(overview: Overview, names: readonly BindingName[]): Promise<void> {
  const { undo } = currentSettings();
  if (!undo || undo.keptId !== undefined || !names.includes(undo.target)) return;
  await (await loadWriting()).keepOldUndo(overview, undo);
  await inExcel((context) => syncWithSettings(context));
}

/** What was noted of the cells that these names pointed to must not follow them to other cells. */
function oweForgetting(before: Overview, names: readonly BindingName[]): void {
  const hasMap = rangeIn(before.bindings, "map") !== undefined;
  const hasUndo = (among: readonly BindingName[]): boolean =>
    among.some((name) => name === currentSettings().undo?.target);
  if (names.length === 0 || (!hasMap && !hasUndo(names))) return;
  owe(async () => {
    const now = await currentOverview();
    // A range that only grew or shrank is still the same table.
    const moved = names.filter(
      (name) => cornerOf(rangeIn(before.bindings, name)) !== cornerOf(rangeIn(now.bindings, name)),
    );
    if (hasUndo(moved)) {
      changeInMemory((settings) => (moved.some((name) => name === settings.undo?.target) ? { undo: undefined } : {}));
      await saveSettings();
    }
    if (hasMap && moved.length > 0) await forgetAnswersAbout(moved);
  });
}

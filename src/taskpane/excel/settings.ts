import type { StepRecipe } from "../../output/pointing/recipe";
import type { Revision, TitleBlock } from "../../output/report/title-block";
import { fingerprint } from "../../input/fingerprint";
import type { JobName } from "../../study/job-names";
import type { Kept } from "./kept";
import type { Target, Undo, Written } from "./overwrite";
import { inExcel } from "./run";
import { FORMAT_VERSION, parseSettings } from "./settings-schema";

export { FORMAT_VERSION };

export type ThemeChoice = "auto" | "light" | "dark" | "contrast";

/**
 * What travels with the workbook besides the defined names. A field may be added if every release can do without it.
 * Any other change of shape needs a new version and a migration.
 */
export interface Settings {
  formatVersion: number;
  /** The job that was chosen last. Without it, the bound tables tell which job the workbook was made for. */
  job?: JobName;
  titleBlock: TitleBlock;
  /** One for each revision that a report was made with, the oldest first. */
  revisions?: Revision[];
  theme: ThemeChoice;
  /** The sheets that the pane inserted. Their bindings may be moved without asking. */
  ownSheets: string[];
  written: Partial<Record<Target, Written>>;
  undo?: Undo;
  /** The oldest first. */
  kept?: Kept[];
  /** By table: the layout whose echo the engineer has confirmed. */
  confirmed?: Record<string, string>;
  /** By table: what was last pointed at. */
  pointed?: Record<string, PointedRecord | undefined>;
}

export interface PointedRecord {
  /** Of the sheet that was written. */
  sheetId: string;
  /** One cell of the engineer's table. */
  source: { sheetId: string; row: number; column: number };
  form: string;
  steps: StepRecipe[];
}

/** Co-authors share the settings, so a change is applied to them as they are when it is saved. It may be applied twice. */
export type SettingsChange = (settings: Settings) => Partial<Settings>;

const KEY = "LAB_Sizer";

/** A larger undo, such as a fleet's, lasts while the workbook is open. It holds none of the engineer's cells. */
const STORED_UNDO_CELLS = 2000;

export const DEFAULT_SETTINGS = parseSettings("{}");

/** As last read or saved, and what has changed here since. */
let saved = DEFAULT_SETTINGS;
let unsaved: SettingsChange[] = [];

export function currentSettings(): Settings {
  return unsaved.reduce(applied, saved);
}

function applied(settings: Settings, change: SettingsChange): Settings {
  return { ...settings, ...change(settings) };
}

/** Holds from now on, and goes into the workbook with the next save. */
export function changeInMemory(...changes: SettingsChange[]): void {
  unsaved.push(...changes);
}

/** Queues the read. Call the result after the sync. */
export function queueSettingsRead(context: Excel.RequestContext): () => void {
  const setting = context.workbook.settings.getItemOrNullObject(KEY).load("value");
  return () => {
    const stored = setting.isNullObject ? DEFAULT_SETTINGS : parseSettings(setting.value);
    const { undo } = saved;
    const isSameWrite =
      undo && fingerprint([stored.written[undo.target]]) === fingerprint([saved.written[undo.target]]);
    saved = isSameWrite && isTooLarge(undo) ? { ...stored, undo: stored.undo ?? undo } : stored;
  };
}

function isTooLarge(undo: Undo | undefined): boolean {
  return undo !== undefined && undo.contents.length * undo.contents[0].length > STORED_UNDO_CELLS;
}

/**
 * Queues a save of settings that were just read. Call the result after the sync: the changes hold only if the request
 * succeeds. Settings of a later version are left as they are.
 */
export function queueSettingsSave(context: Excel.RequestContext, ...changes: SettingsChange[]): () => void {
  if (saved.formatVersion > FORMAT_VERSION) return () => changeInMemory(...changes);
  const included = [...unsaved];
  const settings = changes.reduce(applied, currentSettings());
  context.workbook.settings.add(
    KEY,
    JSON.stringify(isTooLarge(settings.undo) ? { ...settings, undo: undefined } : settings),
  );
  return () => {
    saved = settings;
    unsaved = unsaved.filter((each) => !included.includes(each));
  };
}

/** Reads the settings, and saves them with `change` in the same request as whatever `queueFirst` adds. */
export async function syncWithSettings(
  context: Excel.RequestContext,
  change?: SettingsChange,
  queueFirst?: () => void,
): Promise<void> {
  const takeRead = queueSettingsRead(context);
  await context.sync();
  takeRead();
  queueFirst?.();
  await syncAndSave(context, ...(change ? [change] : []));
}

/** Sends what is queued, and last in that request the settings with these changes. */
export async function syncAndSave(context: Excel.RequestContext, ...changes: SettingsChange[]): Promise<void> {
  const markSaved = queueSettingsSave(context, ...changes);
  await context.sync();
  markSaved();
}

let lastSave = Promise.resolve();

/** One at a time, so that a burst of typing costs few requests. If Excel is busy, the next save has this one too. */
export function saveSettings(): Promise<void> {
  lastSave = lastSave
    .then(() => (unsaved.length > 0 ? inExcel((context) => syncWithSettings(context)) : undefined))
    .catch(() => undefined);
  return lastSave;
}

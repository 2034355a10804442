import type { TitleBlock } from "../../output/report/title-block";
import { fingerprint } from "../fingerprint";
import type { Target, Undo, Written } from "./overwrite";
import { inExcel } from "./run";

export type ThemeChoice = "auto" | "light" | "dark" | "contrast";

/**
 * What travels with the workbook besides the defined names. A field may be added if every release can do without it.
 * Any other change of shape needs a new version and a migration.
 */
export interface Settings {
  formatVersion: number;
  titleBlock: TitleBlock;
  theme: ThemeChoice;
  /** The sheets that the pane inserted. Their bindings may be moved without asking. */
  ownSheets: string[];
  written: Partial<Record<Target, Written>>;
  undo?: Undo;
}

/** Co-authors share the settings, so a change is applied to them as they are when it is saved. It may be applied twice. */
export type SettingsChange = (settings: Settings) => Partial<Settings>;

export const FORMAT_VERSION = 1;
const KEY = "LAB_Sizer";

/** A larger undo, such as a fleet's, lasts while the workbook is open. */
const STORED_UNDO_CELLS = 2000;

export const DEFAULT_SETTINGS: Settings = {
  formatVersion: FORMAT_VERSION,
  titleBlock: { project: "", substation: "", madeBy: "", checkedBy: "" },
  theme: "auto",
  ownSheets: [],
  written: {},
};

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
export function changeInMemory(change: SettingsChange): void {
  unsaved.push(change);
}

/** Queues the read. Call the result after the sync. */
export function queueSettingsRead(context: Excel.RequestContext): () => void {
  const setting = context.workbook.settings.getItemOrNullObject(KEY).load("value");
  return () => {
    const stored = setting.isNullObject ? DEFAULT_SETTINGS : parseStored(setting.value);
    const isSameWrite = fingerprint([stored.written]) === fingerprint([saved.written]);
    saved = isSameWrite && isTooLarge(saved.undo) ? { ...stored, undo: stored.undo ?? saved.undo } : stored;
  };
}

/** Damaged settings must not keep the pane from opening. Without them it only asks more often. */
function parseStored(json: string): Settings {
  try {
    const stored = { ...DEFAULT_SETTINGS, ...JSON.parse(json) };
    const { formatVersion } = stored;
    return formatVersion > FORMAT_VERSION ? { ...DEFAULT_SETTINGS, formatVersion } : stored;
  } catch {
    return DEFAULT_SETTINGS;
  }
}

function isTooLarge(undo: Undo | undefined): boolean {
  return undo !== undefined && undo.contents.length * undo.contents[0].length > STORED_UNDO_CELLS;
}

/**
 * Queues a save of settings that were just read. Call the result after the sync: `change` holds only if the request
 * succeeds. Settings of a later version are left as they are.
 */
export function queueSettingsSave(context: Excel.RequestContext, change: SettingsChange = () => ({})): () => void {
  if (saved.formatVersion > FORMAT_VERSION) return () => changeInMemory(change);
  const included = [...unsaved];
  const settings = applied(currentSettings(), change);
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
  const markSaved = queueSettingsSave(context, change);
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

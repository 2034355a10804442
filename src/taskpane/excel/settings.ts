import type { TitleBlock } from "../../output/report/title-block";
import type { Target, Undo, Written } from "./guarded-write";
import { inExcel } from "./run";

export type ThemeChoice = "auto" | "light" | "dark" | "contrast";

/** What travels with the workbook besides the defined names. A change of shape needs a new version and a migration. */
export interface Settings {
  formatVersion: number;
  titleBlock: TitleBlock;
  theme: ThemeChoice;
  /** The sheets that the pane inserted. Their bindings may be moved without asking. */
  ownSheets: string[];
  written: Partial<Record<Target, Written>>;
  undo?: Undo;
}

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

export function loadSettings(): Promise<Settings> {
  return inExcel(async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(KEY).load("value");
    await context.sync();
    if (setting.isNullObject) return DEFAULT_SETTINGS;
    const stored = parseStored(setting.value);
    const formatVersion = stored.formatVersion ?? FORMAT_VERSION;
    return formatVersion > FORMAT_VERSION ? { ...DEFAULT_SETTINGS, formatVersion } : { ...DEFAULT_SETTINGS, ...stored };
  });
}

/** Damaged settings must not keep the pane from opening. Without them it only asks more often. */
function parseStored(json: string): Partial<Settings> {
  try {
    return JSON.parse(json) ?? {};
  } catch {
    return {};
  }
}

/** Settings of a later version are left as they are. */
export async function saveSettings(settings: Settings): Promise<void> {
  if (settings.formatVersion > FORMAT_VERSION) return;
  const { undo } = settings;
  const stored = { ...settings, undo: undo && undo.contents.flat().length <= STORED_UNDO_CELLS ? undo : undefined };
  await inExcel(async (context) => {
    context.workbook.settings.add(KEY, JSON.stringify(stored));
    await context.sync();
  });
}

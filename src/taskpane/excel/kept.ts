import type { Formula } from "../../output/sheet-plan";
import type { Value } from "../../output/table";
import type { Target, Undo, Written } from "./overwrite";
import type { Settings, SettingsChange } from "./settings";

/** One of the engineer's cells, as it was when the pane overwrote it. Its anchor tells where it is now. */
export interface KeptCell {
  row: number;
  column: number;
  content: Value | Formula;
  format: string;
  /** The cell, or a cell that it refers to, may have moved in a way that no anchor tracks. */
  isUnsure?: boolean;
}

/** The result that lies over kept cells. `row` and `column` are its corner at the first write. */
export interface Cover {
  target: Target;
  row: number;
  column: number;
  written?: Written;
}

/** The engineer's cells that one write overwrote. They stay in the workbook until they are restored or discarded. */
export interface Kept {
  id: string;
  /** The sheet's name at the time of the write. */
  sheetName: string;
  /** Milliseconds since 1970. */
  time?: number;
  /** Null stands for a cell whose record is damaged. */
  cells: (KeptCell | null)[];
  /** Undefined if a restore overwrote the cells. */
  cover?: Cover;
  /** The cells could not be restored with certainty. Only their text is left, for the engineer to read. */
  isTextOnly?: boolean;
}

/** What Restore takes back: an undo, kept cells, or both. */
export interface Restorable {
  target?: Target;
  undo?: Undo;
  keptId?: string;
}

/** The last write. If that was undone or withdrawn, the latest write that overwrote cells of the engineer's. */
export function lastWriteOf({ undo, kept = [] }: Settings): Restorable | undefined {
  if (undo && (!undo.keptId || kept.some(({ id }) => id === undo.keptId)))
    return { target: undo.target, undo, keptId: undo.keptId ?? undefined };
  const latest = kept.filter(({ cover }) => cover).pop();
  return latest && { target: latest.cover!.target, keptId: latest.id };
}

export function cellsOf({ cells }: Kept): KeptCell[] {
  return cells.flatMap((cell) => cell ?? []);
}

/** As the formula bar would show it. */
export function entryText({ content }: KeptCell): string {
  if (typeof content === "object") return content.formula;
  return typeof content === "boolean" ? String(content).toUpperCase() : String(content);
}

/** Adds each record, or replaces the one with its id. */
export function keeping(...records: Kept[]): SettingsChange {
  return ({ kept = [] }) => {
    const all = new Map([...kept, ...records].map((each) => [each.id, each]));
    return { kept: all.size > 0 ? [...all.values()] : undefined };
  };
}

/** Discards a record together with its undo, because the undo holds only blanks in place of the kept cells. */
export function discarding(id: string): SettingsChange {
  return ({ kept = [], undo }) => {
    const rest = kept.filter((each) => each.id !== id);
    return { kept: rest.length > 0 ? rest : undefined, undo: undo?.keptId === id ? undefined : undo };
  };
}

/** Notes what the pane has now written over these records' cells. */
export function covering(records: readonly Kept[], written: Written | undefined): SettingsChange {
  const isAmong = ({ id }: Kept): boolean => records.some((each) => each.id === id);
  return ({ kept }) => ({
    kept: kept?.map((each) => (each.cover && isAmong(each) ? { ...each, cover: { ...each.cover, written } } : each)),
  });
}

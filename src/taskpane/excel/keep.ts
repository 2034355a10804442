import { counted } from "../../output/words";
import { fingerprint } from "../../input/fingerprint";
import { anchorName, coverName, queueAnchors, removeAnchors } from "./anchors";
import { cellsOf, discarding, type Kept, type KeptCell } from "./kept";
import type { BoundRange, Overview } from "./overview";
import type { Target } from "./overwrite";
import { owe, settleOwed } from "./owed";
import { hasOtherReferences, referencesIn, referenceTo, type Reference } from "./references";
import { ExcelProblem, inExcel, isRefusal } from "./run";
import { currentSettings, FORMAT_VERSION, queueSettingsRead, syncWithSettings } from "./settings";

// Keeps a copy of the engineer's cells before a write overwrites them.

/** Limits for a whole workbook. Excel on the web has failed at 10,000 names, and at a setting of about 1 MB. */
const MOST_ANCHORS = 5000;
const MOST_CHARACTERS = 600_000;

const WAYS_ON = "Nothing was written. Clear those cells yourself, or bind the result to an empty range.";

/** A record that is not in the workbook yet. */
export interface Draft {
  kept: Kept;
  anchors: Map<string, Reference>;
}

/** `result` is what will lie over the cells. The same cells give the same id, so a second try replaces the first. */
export function draftOf(
  { sheets }: Overview,
  sheetName: string,
  cells: readonly KeptCell[],
  result?: { target: Target; place: BoundRange },
): Draft {
  const id = fingerprint([sheetName, cells, currentSettings().kept?.map((each) => each.id)]);
  const isHere = (reference: Reference): boolean => sheets.some(({ name }) => name === reference.sheetName);
  const canFollow = ({ content }: KeptCell): boolean =>
    typeof content !== "object" ||
    (!hasOtherReferences(content.formula) && referencesIn(content.formula, sheetName).every(isHere));
  const kept: Kept = {
    id,
    sheetName,
    time: Date.now(),
    cells: cells.map((cell) => (canFollow(cell) ? cell : { ...cell, isUnsure: true })),
    cover: result && { target: result.target, row: result.place.area.row, column: result.place.area.column },
  };
  const anchors = new Map([...anchorsOf(kept)].filter(([, reference]) => isHere(reference)));
  if (result) anchors.set(coverName(id), referenceTo(sheetName, result.place.area));
  return { kept, anchors };
}

export function placeOf({ sheetName }: Kept, { row, column }: KeptCell): Reference {
  return referenceTo(sheetName, { row, column, rows: 1, columns: 1 });
}

/** One anchor for each cell, and one for each range that a formula refers to. */
function anchorsOf(kept: Kept): Map<string, Reference> {
  const references = cellsOf(kept).flatMap((cell) => [
    placeOf(kept, cell),
    ...(typeof cell.content === "object" ? referencesIn(cell.content.formula, kept.sheetName) : []),
  ]);
  return new Map(kept.isTextOnly ? [] : references.map((reference) => [anchorName(kept.id, reference), reference]));
}

/** Throws if the cells cannot be kept, so that they are not overwritten. */
export function refuseUnlessRoom(drafts: readonly Draft[]): void {
  if (drafts.length === 0) return;
  const { formatVersion, kept: earlier = [] } = currentSettings();
  const fresh = drafts.map(({ kept }) => kept);
  const count = fresh.reduce((sum, { cells }) => sum + cells.length, 0);
  const subject = `This would overwrite ${counted(count, "cell")} of yours on "${fresh[0].sheetName}"`;
  if (formatVersion > FORMAT_VERSION)
    throw new ExcelProblem(
      `${subject}. A newer LAB Sizer saved this workbook, so this version cannot keep a copy. ${WAYS_ON}`,
    );
  const all = [...earlier, ...fresh];
  const anchors = all.reduce((sum, kept) => sum + anchorsOf(kept).size, 0);
  if (anchors <= MOST_ANCHORS && JSON.stringify(all).length <= MOST_CHARACTERS) return;
  const limit = anchors > MOST_ANCHORS ? `${MOST_ANCHORS} cells and references` : `${MOST_CHARACTERS} characters`;
  const orDiscard = earlier.length > 0 ? " You can also discard overwritten cells on the Result tab." : "";
  throw new ExcelProblem(`${subject}, and LAB Sizer can keep only ${limit} in a workbook. ${WAYS_ON}${orDiscard}`);
}

/** Adds all anchors or none. It also reads the settings again, for the save that follows. */
export async function addAnchors(drafts: readonly Draft[]): Promise<void> {
  if (drafts.length === 0) return;
  try {
    await inExcel(async (context) => {
      const add = async (hides: boolean): Promise<void> => {
        for (const { kept, anchors } of drafts) await queueAnchors(context, kept.id, anchors, hides);
        const takeSettings = queueSettingsRead(context);
        await context.sync();
        takeSettings();
      };
      const orElse = (hides: boolean) => (error: unknown) => (isRefusal(error) ? add(hides) : Promise.reject(error));
      // If Excel refuses hidden names twice, visible names are used instead.
      await add(true).catch(orElse(true)).catch(orElse(false));
    }, "No cell was changed.");
  } catch (error) {
    for (const { kept } of drafts) owe(() => removeAnchors(kept.id));
    await settleOwed().catch(() => undefined);
    throw error;
  }
}

/** The anchors are removed last, as an owed step. A record that had lost its anchors could not be restored. */
export async function discard(keptId: string): Promise<void> {
  await inExcel((context) => syncWithSettings(context, discarding(keptId)));
  owe(() => removeAnchors(keptId));
}

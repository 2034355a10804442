import type { Area } from "../../output/sheet-plan";
import { readNames, removeAnchors, type Names } from "./anchors";
import { queueCells, queueFormats } from "./cells";
import { coverRange, follow, keptUnder, type Followed } from "./follow";
import { addAnchors, draftOf, refuseUnlessRoom } from "./keep";
import { covering, discarding, keeping, type Kept, type Restorable } from "./kept";
import { addressOf, cornerOf, rangeIn, type BoundRange, type Overview } from "./overview";
import {
  entriesUnder,
  hasShapeOf,
  holdsAlready,
  occupiedBy,
  oursAt,
  patchFor,
  versionsOf,
  type CellTest,
  type Patch,
  type Target,
  type Written,
} from "./overwrite";
import { owe } from "./owed";
import { boundRange, resultSite, withoutConsent, type Agreed, type Occupied } from "./result-site";
import { CELLS_A_REQUEST, ExcelProblem, inExcel } from "./run";
import { changeInMemory, currentSettings, queueSettingsSave, syncAndSave, type SettingsChange } from "./settings";
import { surveySite, type Site } from "./site";

export interface Restored {
  cells: Followed[];
  /** How many more cells had a record that is damaged. */
  damaged: number;
  /** The target whose present result has gone from the sheet. */
  removed?: Target;
  /** The range of our result, if it still holds cells that we did not write. */
  notCleared?: BoundRange;
}

/** Cells of one sheet, and what is to be put there. */
interface Change {
  site: Site;
  patch: Patch;
  isOurs: CellTest;
}

const NOTHING: Patch = { contents: [[null]], formats: [[null]] };

/**
 * Removes our result, and puts back what it replaced. Anything that the engineer has typed there since is kept first.
 */
export async function restore(
  overview: Overview,
  { target, undo, keptId }: Restorable,
  agreed: Agreed,
): Promise<Restored | Occupied> {
  const settings = currentSettings();
  const kept = settings.kept?.find(({ id, isTextOnly }) => id === keptId && !isTextOnly);
  if (keptId && !kept) throw new ExcelProblem("Those cells have been restored or discarded already.");
  const names: Names = settings.kept ? await readNames() : new Map();
  const cells = kept ? follow(kept, names, overview) : [];
  const range = kept ? coverRange(kept, names, overview) : boundRange(overview, target!);
  const isBound = target && range && cornerOf(range) === cornerOf(rangeIn(overview.bindings, target));
  // If rows or columns were inserted or deleted inside the result, the undo no longer lines up with the kept cells.
  const beneath = range && (!kept || isInShape(kept, range, cells)) ? undo : undefined;
  const written = target && settings.written[target];
  const versions = [written, kept?.cover?.written].flatMap(versionsOf);

  const changes = await changesFor(range, versions, beneath, cells);
  const drafts = changes.flatMap(({ site, patch, isOurs }) => {
    const isSame = holdsAlready(site, patch);
    const taken = entriesUnder(patch, site, (row, column) => isOurs(row, column) || isSame(row, column));
    return taken.length > 0 ? [draftOf(overview, site.sheetName, taken)] : [];
  });
  refuseUnlessRoom(drafts);
  for (const { site, patch, isOurs } of changes) {
    const question = withoutConsent(site, occupiedBy(patch, site, isOurs), agreed);
    if (question) return question;
  }
  await addAnchors(drafts);

  const notingResult = (now: Written | undefined): SettingsChange[] =>
    beneath
      ? [
          covering(keptUnder(range!, names, overview), now),
          (each) => ({ written: { ...each.written, [target!]: now } }),
        ]
      : [];
  const done: SettingsChange[] = [
    ...notingResult(beneath?.written),
    (each) => (undo || (isBound && each.undo?.target === target) ? { undo: undefined } : {}),
    ...(kept ? [discarding(kept.id), keeping(...textOf(kept, cells))] : []),
  ];
  // If the request succeeds but Excel's answer is lost, a second attempt must find the same records.
  changeInMemory(keeping(...(kept ? [kept] : []), ...drafts.map((draft) => draft.kept)), ...notingResult(written));
  if (undo) changeInMemory(() => ({ undo }));

  const where = changes.length > 0 ? addressOf(changes[0].site) : "the overwritten cells";
  await inExcel(async (context) => {
    if (drafts.length > 0) queueSettingsSave(context);
    for (const change of changes) await queueChange(context, change, cells);
    await syncAndSave(context, ...done);
  }, `Do not rely on ${where} yet: it may be only partly restored.`);
  if (kept) owe(() => removeAnchors(kept.id, `Do not rely on ${where} yet: the restore is not finished.`));
  return {
    cells,
    damaged: (kept?.cells.length ?? 0) - cells.length,
    removed: isBound ? target : undefined,
    notCleared: range && !beneath && leavesCells(changes[0], range) ? range : undefined,
  };
}

function isInShape({ cover }: Kept, { sheetId, area }: BoundRange, cells: readonly Followed[]): boolean {
  if (!cover || !hasShapeOf(area, cover.written)) return false;
  return cells.every(
    ({ cell, place }) =>
      place?.sheetId === sheetId &&
      place.area.row - area.row === cell.row - cover.row &&
      place.area.column - area.column === cell.column - cover.column,
  );
}

/** The result's own range comes first. Cells that were moved out of it follow. */
async function changesFor(
  range: BoundRange | undefined,
  versions: readonly Written[],
  beneath: Patch | undefined,
  cells: readonly Followed[],
): Promise<Change[]> {
  const changes: Change[] = [];
  let left = cells.filter(({ place }) => place);
  const add = (site: Site, isOurs: CellTest, base: Patch): void => {
    const patch = patchFor(base, site, isOurs);
    for (const { place, content, cell } of left.filter((each) => isIn(each.place!, site))) {
      const [row, column] = [place!.area.row - site.area.row, place!.area.column - site.area.column];
      [patch.contents[row][column], patch.formats[row][column]] = [content, cell.format];
    }
    left = left.filter(({ place }) => !isIn(place!, site));
    changes.push({ site, patch, isOurs });
  };
  if (range) {
    const site = await resultSite(range, versions, beneath ? [beneath] : []);
    add(site, oursAt(site.contents, versions), beneath ?? NOTHING);
  }
  while (left.length > 0) {
    const place = aroundFirst(left.map((each) => each.place!));
    add(await inExcel((context) => surveySite(context, place)), () => false, NOTHING);
  }
  return changes;
}

function isIn({ sheetId, area: { row, column } }: BoundRange, { sheetId: outerId, area }: BoundRange): boolean {
  const isInRows = row >= area.row && row < area.row + area.rows;
  return sheetId === outerId && isInRows && column >= area.column && column < area.column + area.columns;
}

/** A rectangle around the first cell and as many others as fit into one request. */
function aroundFirst([first, ...others]: readonly BoundRange[]): BoundRange {
  const grown = (area: Area, { area: cell }: BoundRange): Area => {
    const [row, column] = [Math.min(area.row, cell.row), Math.min(area.column, cell.column)];
    const rows = Math.max(area.row + area.rows, cell.row + 1) - row;
    const columns = Math.max(area.column + area.columns, cell.column + 1) - column;
    return rows * columns <= CELLS_A_REQUEST ? { row, column, rows, columns } : area;
  };
  return { ...first, area: others.filter(({ sheetId }) => sheetId === first.sheetId).reduce(grown, first.area) };
}

/** Entries go before formats: in a cell formatted as text, a number would turn into text. */
async function queueChange(
  context: Excel.RequestContext,
  { site, patch }: Change,
  cells: readonly Followed[],
): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(site.sheetId);
  // After a half-finished restore, a cell may already have its text format back. So a restored cell is not entered
  // again.
  const isBack = holdsAlready(site, patch);
  const missing = patch.contents.map((line, row) =>
    line.map((content, column) => (isBack(row, column) ? null : content)),
  );
  // Excel refuses a formula whose table or sheet has gone. That must not hold up the other cells.
  const entries = new Set(missing.flat());
  const doubtful = cells.filter(
    ({ content, trouble }) => trouble && typeof content === "object" && entries.has(content),
  );
  for (const { place } of doubtful)
    missing[place!.area.row - site.area.row][place!.area.column - site.area.column] = "";
  await queueCells(sheet, site.area, missing);
  if (doubtful.length > 0) await context.sync();
  await enterDoubtful(sheet, doubtful);
  await queueFormats(sheet, site.area, patch.formats);
}

/** Enters all cells together. After a refusal, tries each half. Marks the cells that Excel refuses. */
async function enterDoubtful(sheet: Excel.Worksheet, cells: readonly Followed[]): Promise<void> {
  if (cells.length === 0) return;
  try {
    for (const { place, content } of cells) await queueCells(sheet, place!.area, [[content]]);
    await sheet.context.sync();
  } catch (error) {
    if ((error as OfficeExtension.Error).code !== "InvalidArgument") throw error;
    if (cells.length === 1) return void (cells[0].trouble = "refused");
    const half = Math.floor(cells.length / 2);
    for (const some of [cells.slice(0, half), cells.slice(half)]) await enterDoubtful(sheet, some);
  }
}

function leavesCells({ site, patch }: Change, { area }: BoundRange): boolean {
  return site.isFilled
    .slice(0, area.rows)
    .some((line, row) => line.slice(0, area.columns).some((is, column) => is && patch.contents[row][column] === null));
}

/** The text of each cell that had trouble stays, until the engineer discards it. */
function textOf(kept: Kept, cells: readonly Followed[]): Kept[] {
  const troubled = cells.filter(({ trouble }) => trouble).map(({ cell }) => cell);
  return troubled.length > 0 ? [{ ...kept, cells: troubled, cover: undefined, isTextOnly: true }] : [];
}

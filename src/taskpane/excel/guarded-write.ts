import type { FormattedTable } from "../../output/table";
import { nameFormula, queueNames } from "./bindings";
import { queueCells, queueFormats } from "./cells";
import { addressOf, rangeIn, type BoundRange, type Overview } from "./overview";
import {
  holdsAlready,
  occupiedBy,
  patchFor,
  undoOf,
  versionsOf,
  writtenOf,
  type Target,
  type Undo,
  type Written,
} from "./overwrite";
import { ExcelProblem, inExcel } from "./run";
import { changeInMemory, currentSettings, queueSettingsSave, type SettingsChange } from "./settings";
import { surveySite, type Site } from "./site";

/** Nothing was written: these cells hold something else. Pass them as `agreed` to overwrite them. */
export interface Occupied {
  occupied: string[];
  sheetName: string;
}

/** Writes a table at the target's corner, and clears what is left of the previous one. Returns where it stands. */
export async function writeTable(
  overview: Overview,
  target: Target,
  table: FormattedTable,
  agreed: ReadonlySet<string>,
): Promise<BoundRange | Occupied> {
  const fresh = writtenOf(table);
  const size = { rows: fresh.rows.length, columns: fresh.columns };
  const written = currentSettings().written[target];
  const site = await siteOf(overview, target, size, written);
  const patch = patchFor(table, site, written);
  const occupied = occupiedBy(patch, site, written);
  if (occupied.some((address) => !agreed.has(address))) return { occupied, sheetName: site.sheetName };

  // Noted before any cell changes. Wherever the write then stops, its rows are known as ours, and Restore works.
  const undo = undoOf(target, patch, site, written, currentSettings().undo);
  const begun = { columns: 0, rows: [], ...written, unfinished: [...(written?.unfinished ?? []), fresh] };
  changeInMemory(noting(target, begun, undo));

  const place = { sheetId: site.sheetId, sheetName: site.sheetName, area: { ...site.area, ...size } };
  await inExcel(
    async (context) => {
      const sheet = context.workbook.worksheets.getItem(site.sheetId);
      queueSettingsSave(context);
      // Formats first: in a cell formatted as text, a number would turn into text.
      await queueFormats(sheet, site.area, patch.formats);
      await queueCells(sheet, site.area, patch.contents);
      queueNames(context, overview, { [target]: nameFormula(place.sheetName, place.area) });
      await finish(context, noting(target, fresh, undo));
    },
    `Do not rely on ${addressOf(site)} yet: it may be only partly written.`,
  );
  return place;
}

/** Puts back what the last write replaced. */
export async function restore(
  overview: Overview,
  undo: Undo,
  agreed: ReadonlySet<string>,
): Promise<BoundRange | Occupied> {
  const written = currentSettings().written[undo.target];
  const size = { rows: undo.contents.length, columns: undo.contents[0].length };
  const site = await siteOf(overview, undo.target, size, written);
  const occupied = occupiedBy(undo, site, written);
  if (occupied.some((address) => !agreed.has(address))) return { occupied, sheetName: site.sheetName };

  // After a restore that failed on the way, a cell may have its format back. A number entered again would turn into text.
  const isBack = holdsAlready(site, undo);
  const missing = undo.contents.map((line, row) =>
    line.map((content, column) => (isBack(row, column) ? null : content)),
  );
  changeInMemory(noting(undo.target, written, undo));
  await inExcel(
    async (context) => {
      const sheet = context.workbook.worksheets.getItem(site.sheetId);
      await queueCells(sheet, { ...site.area, ...size }, missing);
      await queueFormats(sheet, { ...site.area, ...size }, undo.formats);
      await finish(context, noting(undo.target, undo.written, undefined));
    },
    `Do not rely on ${addressOf(site)} yet: it may be only partly restored.`,
  );
  return site;
}

function noting(target: Target, written: Written | undefined, undo: Undo | undefined): SettingsChange {
  return (settings) => ({ written: { ...settings.written, [target]: written }, undo });
}

async function finish(context: Excel.RequestContext, change: SettingsChange): Promise<void> {
  const markSaved = queueSettingsSave(context, change);
  await context.sync();
  markSaved();
}

/** From the target's corner, as far as the new cells and the earlier ones reach. */
function siteOf(
  { bindings }: Overview,
  target: Target,
  size: { rows: number; columns: number },
  written: Written | undefined,
): Promise<Site> {
  const bound = rangeIn(bindings, target);
  if (!bound)
    throw new ExcelProblem("The range for the result was deleted. Bind another, or clear the binding for a new sheet.");
  const earlier = versionsOf(written);
  const area = {
    ...bound.area,
    rows: Math.max(size.rows, ...earlier.map(({ rows }) => rows.length)),
    columns: Math.max(size.columns, ...earlier.map(({ columns }) => columns)),
  };
  return inExcel((context) => surveySite(context, { ...bound, area }));
}

import { RESULTS } from "../../output/result";
import type { Formula } from "../../output/sheet-plan";
import type { FormattedTable } from "../../output/table";
import { fingerprint } from "../../input/fingerprint";
import { queueCoverMove, readNames, type Names } from "./anchors";
import { nameFormula, queueNames } from "./bindings";
import { queueCells, queueFormats, type Content } from "./cells";
import { follow, keptUnder } from "./follow";
import { addAnchors, draftOf, refuseUnlessRoom } from "./keep";
import { covering, keeping, lastWriteOf, type Kept, type KeptCell } from "./kept";
import { keepOldUndo } from "./old-undo";
import { addressOf, type BoundRange, type Overview } from "./overview";
import {
  entriesUnder,
  holdsAlready,
  occupiedBy,
  oursAt,
  patchFor,
  replacedBy,
  sizeOf,
  versionsOf,
  withoutStamp,
  writtenOf,
  type CellTest,
  type Target,
  type Undo,
  type Written,
} from "./overwrite";
import { inExcel } from "./run";
import { changeInMemory, currentSettings, queueSettingsSave, syncAndSave, type SettingsChange } from "./settings";
import { boundRange, resultSite, withoutConsent, type Agreed, type Occupied } from "./result-site";

export interface WrittenTable {
  place: BoundRange;
  /** The symbols of a result that now stand in another row, or in none. */
  movedSymbols: string[];
}

/**
 * Writes a table at the target's corner, and clears what is left of the previous one. The engineer's cells are kept
 * first.
 */
export async function writeTable(
  overview: Overview,
  target: Target,
  table: FormattedTable,
  firstHeading: Formula,
  agreed: Agreed,
): Promise<WrittenTable | Occupied> {
  const bound = boundRange(overview, target);
  if (currentSettings().undo) await keepOldUndo(overview, currentSettings().undo!);
  const settings = currentSettings();
  const names: Names = settings.kept ? await readNames() : new Map();
  const under = keptUnder(bound, names, overview);
  const covers = under.flatMap(({ cover }) => cover?.written ?? []);
  const written = settings.written[target];
  const last = lastWriteOf(settings)?.undo?.target === target ? settings.undo : undefined;

  const [[, ...headings], ...rows] = table.values;
  const cells = { contents: [[firstHeading, ...headings], ...rows], formats: table.formats };
  const place = { ...bound, area: { ...bound.area, ...sizeOf(cells) } };
  const versions = [written, ...covers].flatMap(versionsOf);
  const site = await resultSite(bound, versions, last?.keptId ? [cells, last] : [cells]);
  const isWritten = oursAt(site.contents, versions);
  const patch = patchFor(cells, site, isWritten);
  // A whole row that is the table's already is no entry of the engineer's. A single cell that happens to be equal is.
  const isSame = holdsAlready(site, patch, withoutStamp);
  const sameRows = table.values.map((line, row) => line.every((_, column) => isSame(row, column)));
  const isOurs: CellTest = (row, column) => isWritten(row, column) || (sameRows[row] && column < place.area.columns);

  const keptByFailedWrite = written?.unfinished && settings.kept?.find(({ id }) => id === last?.keptId);
  const taken = notYetKept(entriesUnder(patch, site, isOurs), site, keptByFailedWrite, names, overview);
  const drafts = taken.length > 0 ? [draftOf(overview, site.sheetName, taken, { target, place })] : [];
  refuseUnlessRoom(drafts);
  const question = withoutConsent(site, occupiedBy(patch, site, isOurs), agreed);
  if (question) return question;
  await addAnchors(drafts);

  // Restore goes back past a write that failed, and past our own results to the engineer's cells under them.
  const kept = drafts.map((draft) => draft.kept);
  const isOverSameCells = kept.length === 0 && under.some(({ id }) => id === last?.keptId);
  const earlier = written?.unfinished || isOverSameCells ? last : undefined;
  const undo: Undo = {
    target,
    written: earlier ? earlier.written : (covers.pop() ?? written),
    keptId: kept[0]?.id ?? earlier?.keptId ?? null,
    ...replacedBy(patch, site, isOurs, earlier),
  };
  const noting = (now: Written): SettingsChange[] => [
    keeping(...kept),
    covering([...under, ...kept], now),
    (each) => ({ written: { ...each.written, [target]: now }, undo }),
  ];
  // Noted before any cell changes. Wherever the write then stops, its rows are known as ours, and Restore works.
  const fresh = writtenOf(table);
  changeInMemory(...noting({ columns: 0, rows: [], unfinished: distinct([...versions, fresh]) }));

  await inExcel(
    async (context) => {
      const sheet = context.workbook.worksheets.getItem(site.sheetId);
      queueSettingsSave(context);
      // Formats first: in a cell formatted as text, a number would turn into text.
      await queueFormats(sheet, site.area, patch.formats);
      await queueCells(sheet, site.area, patch.contents);
      queueNames(context, overview, { [target]: nameFormula(place.sheetName, place.area) });
      for (const { id } of under) queueCoverMove(context, id, place);
      await syncAndSave(context, ...noting(fresh));
    },
    `Do not rely on ${addressOf(site)} yet: it may be only partly written.`,
  );
  return { place, movedSymbols: movedSymbolsOf(site.contents, isWritten, table) };
}

/** A formula of the engineer's that refers to such a row now shows another figure. */
function movedSymbolsOf(before: readonly Content[][], isWritten: CellTest, { values }: FormattedTable): string[] {
  return before.flatMap(([, symbol], row) => {
    const isSymbol = isWritten(row, 1) && typeof symbol === "string" && Object.keys(RESULTS).includes(symbol);
    return isSymbol && values[row]?.[1] !== symbol ? [symbol] : [];
  });
}

/** A write that failed has kept cells that may still be in their places, perhaps with our formats by now. */
function notYetKept(
  cells: KeptCell[],
  { sheetId }: BoundRange,
  kept: Kept | undefined,
  names: Names,
  overview: Overview,
): KeptCell[] {
  if (!kept) return cells;
  const known = new Set(
    follow(kept, names, overview).map(({ place, content }) =>
      JSON.stringify([place?.sheetId, place?.area.row, place?.area.column, content]),
    ),
  );
  return cells.filter(({ row, column, content }) => !known.has(JSON.stringify([sheetId, row, column, content])));
}

function distinct(versions: readonly Written[]): Written[] {
  const plain = versions.filter(({ columns }) => columns > 0).map(({ columns, rows }) => ({ columns, rows }));
  return [...new Map(plain.map((version) => [fingerprint([version]), version])).values()];
}

import type { FormattedTable } from "../../output/table";
import { counted } from "../../output/words";
import { showIfPossible } from "../excel/bindings";
import { lastWriteOf, type Kept, type Restorable } from "../excel/kept";
import { addressOf, currentOverview, type Overview } from "../excel/overview";
import type { Target } from "../excel/overwrite";
import { settleOwed } from "../excel/owed";
import type { Agreed, Occupied } from "../excel/result-site";
import { currentSettings } from "../excel/settings";
import { getState, isStale, setState, type Notice } from "../state";
import { stampedHeading, stampOf } from "./stamps";
import { ask, loadSolver, loadWriting, perform } from "./task";

const NEW_SHEETS = { result: "LAB result", fleetResult: "Fleet result" };

export const WRITING = "Writing the result…";
const RESTORING = "Restoring…";
const DISCARDING = "Discarding…";

/** Writes at the target, on a new sheet if none is bound. Other people's cells go only with consent. */
export async function writeAt(target: Target, table: FormattedTable, stamp: string): Promise<void> {
  const heading = stampedHeading(String(table.values[0][0]), stamp);
  const { insertSheets, resultSheet, writeTable } = await loadWriting();
  let overview = await currentOverview();
  if (!overview.bindings[target]) {
    await insertSheets((freeName) => [resultSheet(freeName(NEW_SHEETS[target]), target)]);
    await settleOwed();
    overview = await currentOverview();
  }
  const { place, movedSymbols } = await withConsent(overview, (now, agreed) =>
    writeTable(now, target, table, heading, agreed),
  );
  await showIfPossible({ sheet: place.sheetName, ...place.area });
  const { bindings } = getState();
  setState({
    bindings: { ...bindings, [target]: { copies: bindings[target]?.copies, range: place } },
    notice: {
      ...writtenNotice(`Written to ${addressOf(place)}.`, movedSymbols),
      isOfResult: movedSymbols.length === 0,
    },
  });
}

function writtenNotice(text: string, [firstMoved]: readonly string[]): Notice {
  if (!firstMoved) return { intent: "success", text };
  const advice = "Check any formula of yours that refers to those rows.";
  return {
    intent: "warning",
    text: `${text} From ${firstMoved} on, the figures stand in other rows than before. ${advice}`,
  };
}

/** Asks again if yet more cells were filled while the question stood. */
async function withConsent<Done extends object>(
  overview: Overview,
  attempt: (now: Overview, agreed: Agreed) => Promise<Done | Occupied>,
): Promise<Done> {
  const agreed: Occupied[] = [];
  let result = await attempt(overview, agreed);
  while ("occupied" in result) {
    const { occupied, sheetName } = result;
    const listed = occupied.slice(0, 6).join(", ") + (occupied.length > 6 ? ", …" : "");
    await ask(
      `Overwrite ${counted(occupied.length, "cell")}?`,
      `You can restore the cells later. On "${sheetName}", LAB Sizer did not write what is now in ${listed}.`,
      ["Overwrite"],
    );
    agreed.push(result);
    result = await attempt(await currentOverview(), agreed);
  }
  return result;
}

export function writeResult(): Promise<void> {
  return perform(WRITING, writeRun);
}

export async function writeRun(): Promise<void> {
  const { resultTable } = await loadSolver();
  const { outcome, answer } = getState().run!;
  await writeAt("result", resultTable(answer), stampOf("optimize"));
  const { run, notice } = getState();
  if (run?.outcome === outcome) setState({ run: { ...run, isInSheet: true } });
  // The edit that held up an earlier try may have been to an input.
  if (isStale(getState()))
    setState({ notice: { intent: "warning", text: `${notice?.text} It is for earlier inputs: optimise again.` } });
}

export function restoreLastWrite(): Promise<void> {
  // The one that the button stood for, whatever a co-author has written since.
  return putBack(lastWriteOf(currentSettings()));
}

export function restoreKept({ id, cover }: Kept): Promise<void> {
  const last = lastWriteOf(currentSettings());
  return putBack(last?.keptId === id ? last : { target: cover?.target, keptId: id });
}

function putBack(wanted: Restorable | undefined): Promise<void> {
  return perform(RESTORING, async (task) => {
    if (!wanted) return setState({ notice: { intent: "info", text: "There is nothing to restore." } });
    const { keepOldUndo, restore, restoredNotice } = await loadWriting();
    const overview = await currentOverview();
    if (wanted.undo) {
      const undo = await keepOldUndo(overview, wanted.undo);
      wanted = { ...wanted, undo, keptId: undo.keptId ?? undefined };
    }
    const restored = await withConsent(overview, (now, agreed) => restore(now, wanted!, agreed));
    const { run } = getState();
    if (run && restored.removed === "result") setState({ run: { ...run, isInSheet: false } });
    await task.goOn(RESTORING, async () => setState({ notice: restoredNotice(restored) }));
  });
}

/** The only way in which kept cells leave the workbook without being restored. */
export function discardKept({ id, cells }: Kept): Promise<void> {
  return perform(DISCARDING, async (task) => {
    const { discard } = await loadWriting();
    const copy = `the copy of ${counted(cells.length, "cell")}`;
    await ask(`Discard ${copy}?`, "LAB Sizer deletes its copy for good. No cell on a sheet changes.", ["Discard"]);
    await discard(id);
    await task.goOn(DISCARDING, async () =>
      setState({ notice: { intent: "info", text: `LAB Sizer has discarded ${copy}.` } }),
    );
  });
}

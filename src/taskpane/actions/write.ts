import type { FormattedTable } from "../../output/table";
import { resultSheet } from "../../output/templates/common";
import { counted } from "../../output/words";
import { showIfPossible } from "../excel/bindings";
import { restore, writeTable, type Occupied } from "../excel/guarded-write";
import { addressOf, currentOverview, type BoundRange, type Overview } from "../excel/overview";
import type { Target } from "../excel/overwrite";
import { settleOwed } from "../excel/owed";
import { currentSettings } from "../excel/settings";
import { getState, isStale, setState } from "../state";
import { insertSheets } from "./move-bindings";
import { ask, loadSolver, perform } from "./task";

const NEW_SHEETS = { result: "LAB result", fleetResult: "Fleet result" };

export const WRITING = "Writing the result…";

/** Writes at the target, on a new sheet if none is bound. Other people's cells go only with consent. */
export async function writeAt(target: Target, table: FormattedTable): Promise<void> {
  let overview = await currentOverview();
  if (!overview.bindings[target]) {
    await insertSheets((freeName) => [resultSheet(freeName(NEW_SHEETS[target]), target)]);
    await settleOwed();
    overview = await currentOverview();
  }
  const place = await withConsent(overview, (now, agreed) => writeTable(now, target, table, agreed));
  await showIfPossible({ sheet: place.sheetName, ...place.area });
  const { bindings } = getState();
  setState({
    bindings: { ...bindings, [target]: { copies: bindings[target]?.copies, range: place } },
    notice: { intent: "success", text: `Written to ${addressOf(place)}.` },
  });
}

/** Asks again if yet more cells were filled while the question stood. */
async function withConsent(
  overview: Overview,
  attempt: (now: Overview, agreed: ReadonlySet<string>) => Promise<BoundRange | Occupied>,
): Promise<BoundRange> {
  let result = await attempt(overview, new Set());
  while ("occupied" in result) {
    const { occupied, sheetName } = result;
    const listed = occupied.slice(0, 6).join(", ") + (occupied.length > 6 ? ", …" : "");
    await ask(
      `Overwrite ${counted(occupied.length, "cell")}?`,
      `On "${sheetName}", LAB Sizer did not write what is now in ${listed}.`,
      ["Overwrite"],
    );
    result = await attempt(await currentOverview(), new Set(occupied));
  }
  return result;
}

export function writeResult(): Promise<void> {
  return perform(WRITING, writeRun);
}

export async function writeRun(): Promise<void> {
  const { resultTable } = await loadSolver();
  const { outcome, answer } = getState().run!;
  await writeAt("result", resultTable(answer));
  const { run, notice } = getState();
  if (run?.outcome === outcome) setState({ run: { ...run, isInSheet: true } });
  // The edit that held up an earlier try may have been to an input.
  if (isStale(getState()))
    setState({ notice: { intent: "warning", text: `${notice?.text} It is for earlier inputs: optimise again.` } });
}

export function restoreLastWrite(): Promise<void> {
  // The one that the button stood for, whatever a co-author has written since.
  const undo = currentSettings().undo!;
  return perform("Restoring…", async () => {
    await withConsent(await currentOverview(), (now, agreed) => restore(now, undo, agreed));
    const { run } = getState();
    setState({
      run: run && undo.target === "result" ? { ...run, isInSheet: false } : run,
      notice: { intent: "success", text: "The cells are as they were before the last write." },
    });
  });
}

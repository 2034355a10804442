import { areaAddress } from "../../output/sheet-plan";
import type { FormattedTable } from "../../output/table";
import { resultSheet } from "../../output/templates/common";
import { counted } from "../../study/words";
import { currentBindings, goTo } from "../excel/bindings";
import { restore, writeTable, type Done, type Occupied, type Target } from "../excel/guarded-write";
import { freeSheetNames } from "../excel/write-sheets";
import { getState, setState } from "../state";
import { readInputs } from "./inputs";
import { insertSheets } from "./sheets";
import { ask, changeSettings, loadSolver, perform } from "./task";

const NEW_SHEETS = { result: "LAB result", fleetResult: "Fleet result" };

/** Writes at the target, on a new sheet if none is bound. Other people's cells go only with consent. */
export async function writeAt(target: Target, table: FormattedTable): Promise<void> {
  if (!(await currentBindings())[target])
    await insertSheets([resultSheet((await freeSheetNames())(NEW_SHEETS[target]), target)]);
  const { place } = await withConsent(target, (agreed) =>
    writeTable(target, table, getState().settings.written[target], agreed),
  );
  await goTo({ sheet: place.sheetName, ...place.area });
  await readInputs(new Set([place.sheetId]));
  setState({ notice: { intent: "success", text: `Written to ${place.sheetName}!${areaAddress(place.area)}.` } });
}

/** Asks again if yet more cells were filled while the question stood. */
async function withConsent(
  target: Target,
  attempt: (agreed: ReadonlySet<string>) => Promise<Done | Occupied>,
): Promise<Done> {
  let result = await attempt(new Set());
  while ("occupied" in result) {
    const { occupied, sheetName } = result;
    const listed = occupied.slice(0, 6).join(", ") + (occupied.length > 6 ? ", …" : "");
    await ask(
      `Overwrite ${counted(occupied.length, "cell")}?`,
      `On "${sheetName}", LAB Sizer did not write what is now in ${listed}.`,
      ["Overwrite"],
    );
    result = await attempt(new Set(occupied));
  }
  await changeSettings({ written: { ...getState().settings.written, [target]: result.written }, undo: result.undo });
  return result;
}

export function writeResult(): Promise<void> {
  return perform("Writing the result…", async () => {
    const { resultTable } = await loadSolver();
    const { outcome, answer } = getState().run!;
    await writeAt("result", resultTable(answer));
    const { run } = getState();
    if (run?.outcome === outcome) setState({ run: { ...run, isInSheet: true } });
  });
}

export function restoreLastWrite(): Promise<void> {
  return perform("Restoring…", async () => {
    const { settings, run } = getState();
    const undo = settings.undo!;
    await withConsent(undo.target, (agreed) => restore(undo, settings.written[undo.target], agreed));
    setState({
      run: run && undo.target === "result" ? { ...run, isInSheet: false } : run,
      notice: { intent: "success", text: "The cells are as they were before the last write." },
    });
  });
}

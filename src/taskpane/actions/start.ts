import { watchSheets } from "../excel/events";
import { FORMAT_VERSION, loadSettings } from "../excel/settings";
import { getState, setState } from "../state";
import { refreshInputs } from "./inputs";
import { perform } from "./task";

/** Long enough to let a burst of edits and their recalculation finish. */
const SETTLE_MILLISECONDS = 300;

export function start(): Promise<void> {
  return perform("Reading the workbook…", async () => {
    const settings = await loadSettings();
    setState({ settings });
    await refreshInputs();
    await watchSheets(refresher());
    setState({ isLoaded: true });
    if (settings.formatVersion > FORMAT_VERSION) {
      const text =
        "A newer LAB Sizer saved this workbook. Its bindings work; its settings are left alone and not used.";
      setState({ notice: { intent: "warning", text } });
    }
  });
}

/** Reads the inputs again after they change. While a cell is edited or a task runs, it waits its turn. */
function refresher(): (sheetId: string) => void {
  const changed = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isReading = false;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(refresh, SETTLE_MILLISECONDS);
  }

  async function refresh(): Promise<void> {
    if (isReading || getState().busy) return schedule();
    const sheets = new Set(changed);
    changed.clear();
    isReading = true;
    // If this fails, the next change or the next press reads them anyway.
    await refreshInputs(sheets).catch(() => sheets.forEach((sheet) => changed.add(sheet)));
    isReading = false;
  }

  // Renaming a sheet or editing a name raises no event.
  window.addEventListener("focus", schedule);
  return (sheetId) => {
    changed.add(sheetId);
    schedule();
  };
}

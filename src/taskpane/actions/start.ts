import { listen, watchSheets } from "../excel/events";
import { isEditMode, waitsForUser } from "../excel/run";
import { currentSettings, FORMAT_VERSION, saveSettings } from "../excel/settings";
import { getState, setState, type Notice } from "../state";
import { noteChange, refreshInputs, type Change } from "./inputs";
import { jobOfTables } from "./jobs";
import { mayPass, problemOf } from "./task";

// The pane starts when a formula first calculates, often while the next is being typed, and lives until the workbook
// closes. So nothing here gives up.

/** Long enough to let a burst of edits and their recalculation finish. */
const SETTLE_MILLISECONDS = 300;
const LONGEST_PAUSE_MILLISECONDS = { forUser: 1000, otherwise: 30_000 };

let timer: ReturnType<typeof setTimeout> | undefined;
let waiting: Notice | undefined;

export async function start(): Promise<void> {
  window.addEventListener("focus", () => onChange("names"));
  listen(onChange);
  await Promise.all([watch(), refresh()]);
}

function pauseAfter(error: unknown, failures: number): number {
  const { forUser, otherwise } = LONGEST_PAUSE_MILLISECONDS;
  return Math.min(SETTLE_MILLISECONDS * 2 ** failures, waitsForUser(error) ? forUser : otherwise);
}

/** The pane works without events too, since every task reads afresh. */
async function watch(failures = 0): Promise<void> {
  try {
    await watchSheets();
    if (failures > 0) onChange("names");
  } catch (error) {
    setTimeout(watch, pauseAfter(error, failures), failures + 1);
  }
}

function onChange(change: Change): void {
  noteChange(change);
  refreshAfter(SETTLE_MILLISECONDS);
}

function refreshAfter(milliseconds: number, failures = 0): void {
  clearTimeout(timer);
  timer = setTimeout(refresh, milliseconds, failures);
}

async function refresh(failures = 0): Promise<void> {
  if (getState().busy) return refreshAfter(SETTLE_MILLISECONDS, failures);
  try {
    await refreshInputs();
    showLoaded(newerFormatNotice());
    // What Excel would not take while a cell was being edited.
    await saveSettings();
  } catch (error) {
    if (!mayPass(error)) return showLoaded({ intent: "error", ...problemOf(error) });
    refreshAfter(pauseAfter(error, failures), failures + 1);
    if (!getState().isLoaded) setState({ notice: (waiting = waitingNotice(error)) });
  }
}

function showLoaded(news: Notice | undefined): void {
  const state = getState();
  if (state.isLoaded) return;
  const { notice, settings, tab } = state;
  const toldByTables = jobOfTables(state);
  // A workbook without tables opens on the jobs, whatever it has saved.
  const job = state.job ?? (toldByTables && (settings.job ?? toldByTables));
  setState({
    isLoaded: true,
    job,
    tab: job && tab === "jobs" ? "inputs" : tab,
    notice: news ?? (notice === waiting ? undefined : notice),
  });
}

function waitingNotice(error: unknown): Notice {
  if (waitsForUser(error) && !isEditMode(error))
    return { intent: "info", text: "Waiting for Excel: it is showing another workbook. Click in this workbook." };
  return isEditMode(error)
    ? { intent: "info", text: "Waiting for Excel: a cell is being edited. Press Enter or Esc in the sheet." }
    : { intent: "warning", text: `The workbook is not read yet; LAB Sizer keeps trying. ${problemOf(error).text}` };
}

function newerFormatNotice(): Notice | undefined {
  const text = "A newer LAB Sizer saved this workbook. Its bindings work; its settings are left alone and not used.";
  return currentSettings().formatVersion > FORMAT_VERSION ? { intent: "warning", text } : undefined;
}

import { InputError, NothingFitsError } from "../../input/block";
import type { Chart } from "../../output/charts";
import { ExcelProblem } from "../excel/run";
import { saveSettings, type Settings } from "../excel/settings";
import { Cancelled } from "../slices";
import { getState, setState, type Problem } from "../state";

export interface Task {
  signal: AbortSignal;
  /** Shows progress, and offers Cancel. */
  report(label: string, progress?: { fraction?: number; chart?: Chart }): void;
}

export function problemOf(error: unknown): Problem {
  if (error instanceof InputError) return { text: error.message, cell: error.cell };
  if (error instanceof NothingFitsError || error instanceof ExcelProblem) return { text: error.message };
  return { text: `LAB Sizer failed: ${error}` };
}

/** Runs what the user asked for, one thing at a time, and turns any failure into a notice. */
export async function perform(label: string, work: (task: Task) => Promise<void>): Promise<void> {
  if (getState().busy) return;
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  setState({ busy: { label }, notice: undefined });
  try {
    await work({
      signal: controller.signal,
      report: (text, progress) => setState({ busy: { label: text, cancel, ...progress } }),
    });
  } catch (error) {
    const retry = error instanceof ExcelProblem ? () => void perform(label, work) : undefined;
    setState({
      notice:
        error instanceof Cancelled
          ? { intent: "info", text: "Cancelled. Nothing was written." }
          : { intent: "error", retry, ...problemOf(error) },
    });
  } finally {
    setState({ busy: undefined });
  }
}

/** The index of the user's choice. Throws `Cancelled` if there is none. */
export function ask(title: string, text: string, choices: string[]): Promise<number> {
  return new Promise((resolve, reject) => {
    const answer = (choice?: number): void => {
      setState({ question: undefined });
      if (choice === undefined) reject(new Cancelled());
      else resolve(choice);
    };
    setState({ question: { title, text, choices, answer } });
  });
}

/** If Excel is busy, the next change saves this one too. */
export async function changeSettings(change: Partial<Settings>): Promise<void> {
  setState({ settings: { ...getState().settings, ...change } });
  await saveSettings(getState().settings).catch(() => undefined);
}

export function loadSolver(): Promise<typeof import("./solver")> {
  return import(/* webpackChunkName: "solver" */ "./solver");
}

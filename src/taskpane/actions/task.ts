import { InputError, NothingFitsError } from "../../input/block";
import type { Chart } from "../../output/charts";
import { misreadTable } from "../../output/way-through";
import { settleOwed } from "../excel/owed";
import { ExcelProblem } from "../excel/run";
import { changeInMemory, currentSettings, saveSettings, type SettingsChange } from "../excel/settings";
import { Cancelled } from "../slices";
import { getState, setState, type Problem, type Typed } from "../state";

type Work = (task: Task) => Promise<void>;

export interface Task {
  signal: AbortSignal;
  /** Shows progress, and offers Cancel. */
  report(label: string, progress?: { fraction?: number; chart?: Chart }): void;
  /** What is done stays done. If `rest` fails, the message starts with `soFar`, and Try again repeats only `rest`. */
  goOn(label: string, rest: Work, soFar?: string): Promise<void>;
}

export function problemOf(error: unknown): Problem {
  if (error instanceof InputError) return { text: error.message, cell: error.cell, table: misreadTable(error) };
  if (error instanceof NothingFitsError || error instanceof ExcelProblem) return { text: error.message };
  if (isMissingCode(error)) return { text: "A part of LAB Sizer did not load. Check the connection, then try again." };
  return { text: `LAB Sizer failed: ${error}` };
}

/** The name is webpack's. */
function isMissingCode(error: unknown): boolean {
  return (error as Error | undefined)?.name === "ChunkLoadError";
}

/** Neither the input nor LAB Sizer is at fault, so another try may work. */
export function mayPass(error: unknown): boolean {
  return error instanceof ExcelProblem || isMissingCode(error);
}

/** Runs what the user asked for, one thing at a time, and turns any failure into a notice. */
export async function perform(label: string, work: Work, soFar?: string): Promise<void> {
  if (getState().busy) return;
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  let left = { label, work, soFar };
  const task: Task = {
    signal: controller.signal,
    report: (text, progress) => setState({ busy: { label: text, cancel, ...progress } }),
    async goOn(text, rest, done) {
      left = { label: text, work: rest, soFar: done };
      setState({ busy: { label: text } });
      await settleOwed();
      await rest(task);
    },
  };
  setState({ notice: undefined });
  try {
    await task.goOn(label, work, soFar);
  } catch (error) {
    if (error instanceof Cancelled)
      return setState({ notice: { intent: "info", text: "Cancelled. Nothing was written." } });
    const { text, ...where } = problemOf(error);
    const retry = mayPass(error) ? () => perform(left.label, left.work, left.soFar) : undefined;
    setState({ notice: { intent: "error", text: left.soFar ? `${left.soFar} ${text}` : text, ...where, retry } });
  } finally {
    setState({ busy: undefined, settings: currentSettings() });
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

/** Shows at once, and is saved as soon as Excel allows. */
export function changeSettings(change: SettingsChange): Promise<void> {
  changeInMemory(change);
  setState({ settings: currentSettings() });
  return saveSettings();
}

/** An error is about the inputs of its moment. After an edit it goes, and the cards show what is still wrong. */
export function dropOutdatedNotice(): void {
  const { notice } = getState();
  if (notice?.isOfResult || (notice?.intent === "error" && !notice.retry && !notice.offer))
    setState({ notice: undefined });
}

/** Into the fields of a job. */
export function typeInto<Job extends keyof Typed>(job: Job, change: Typed[Job]): void {
  const { typed } = getState();
  dropOutdatedNotice();
  setState({ typed: { ...typed, [job]: { ...typed?.[job], ...change } } });
}

export function loadSolver(): Promise<typeof import("./solver")> {
  return import(/* webpackChunkName: "solver" */ "./solver");
}

export function loadWriting(): Promise<typeof import("./writing")> {
  return import(/* webpackChunkName: "writing" */ "./writing");
}

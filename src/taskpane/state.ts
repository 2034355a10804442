import { useSyncExternalStore } from "react";
import type { SheetCell } from "../input/block";
import type { Proposal } from "../input/layout/layout";
import type { Explanation } from "../optimizer/explanation";
import type { Outcome } from "../optimizer/outcome";
import type { Four, Goal } from "../optimizer/study";
import type { Chart } from "../output/charts";
import type { Answer } from "../output/answer";
import type { FleetTotals } from "../jobs/fleet-totals";
import type { RenewalPlan } from "../jobs/renewal-plan";
import type { Sources } from "../study/sources";
import type { Reading } from "../study/basis";
import type { BindingName, BoundRange } from "./excel/overview";
import type { Finding } from "./excel/self-check/finding";
import { DEFAULT_SETTINGS, type Settings } from "./excel/settings";

export type Tab = "study" | "result" | "report" | "fleet" | "help";

export interface Problem {
  text: string;
  cell?: SheetCell;
}

/** One binding as the pane shows it. Without a range, its cells were deleted. */
export interface BindingStatus {
  range?: BoundRange;
  summary?: string;
  problem?: Problem;
  /** How its table was understood, and the outcome as a picture. */
  proposal?: Proposal;
  chart?: Chart;
  /** What is left of the samples in it, in sentences. */
  samples?: string;
  /** That a copied sheet has the same name for itself. */
  copies?: string;
}

export interface Notice extends Problem {
  intent: "success" | "info" | "warning" | "error";
  retry?: () => Promise<void>;
}

export interface Question {
  title: string;
  text: string;
  choices: string[];
  /** With the index of a choice, or with nothing for Cancel. */
  answer(choice?: number): void;
}

/** The latest optimisation. It is kept whatever happens to the write. */
export interface Run {
  /** As the sheets had them, before any choice in the pane. */
  sources: Sources;
  inputsFingerprint: string;
  reading: Reading;
  outcome: Outcome;
  answer: Answer;
  explanation?: Explanation;
  isInSheet: boolean;
}

export interface PaneState {
  isLoaded: boolean;
  tab: Tab;
  settings: Settings;
  bindings: Partial<Record<BindingName, BindingStatus>>;
  /** The card that shows its columns. */
  shownTable?: BindingName;
  /** What is wrong with the study as a whole, though each block reads. */
  studyProblem?: Problem;
  inputsFingerprint?: string;
  busy?: { label: string; fraction?: number; chart?: Chart; cancel?: () => void };
  notice?: Notice;
  question?: Question;
  run?: Run;
  /** Where the sliders stand, if they were moved. */
  weights?: Four;
  /** In place of the study's own. It holds for every run until the pane closes. */
  goal?: Goal;
  fleet?: FleetTotals;
  renewalPlan?: RenewalPlan;
  selfCheck?: { findings: Finding[]; bugReport: string };
}

let state: PaneState = { isLoaded: false, tab: "study", settings: DEFAULT_SETTINGS, bindings: {} };
const listeners = new Set<() => void>();

export function getState(): PaneState {
  return state;
}

export function setState(change: Partial<PaneState>): void {
  state = { ...state, ...change };
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function usePaneState(): PaneState {
  return useSyncExternalStore(subscribe, getState);
}

export function isStale({ run, inputsFingerprint }: PaneState): boolean {
  return run !== undefined && run.inputsFingerprint !== inputsFingerprint;
}

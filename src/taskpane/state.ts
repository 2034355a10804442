import { useSyncExternalStore } from "react";
import type { SheetCell } from "../input/block";
import type { Proposal } from "../input/proposal";
import type { Explanation } from "../optimizer/explanation";
import type { Outcome } from "../optimizer/outcome";
import type { Four, Goal } from "../optimizer/study";
import type { Chart } from "../output/charts";
import type { Answer } from "../output/answer";
import type { BatteryRow } from "../jobs/battery-row";
import type { TestResult } from "../jobs/capacity-test";
import type { Programme } from "../jobs/plan";
import type { TestTerm } from "../study/test-terms";
import type { FleetRow } from "../jobs/fleet";
import type { JobName } from "../study/job-names";
import type { Sources, Survey } from "../study/sources";
import type { Reading } from "../study/basis";
import type { InputTable } from "../input/tables";
import type { Pointing } from "./actions/pointing";
import type { BindingName, BoundRange } from "./excel/overview";
import type { Finding } from "./excel/self-check/finding";
import { DEFAULT_SETTINGS, type Settings } from "./excel/settings";

export type Tab = "jobs" | "inputs" | "result" | "report" | "help";

/** The jobs whose result stands in the pane alone, and on no result sheet. */
export type BatteryJob = Exclude<JobName, "optimize">;

/** Every job but the optimiser. */
export type ListJob = BatteryJob | "fleet";

/** What the engineer has typed into the fields of a job. It holds until the pane closes. */
export interface Typed {
  test?: Partial<Record<TestTerm, string>>;
  plan?: Partial<Record<"budget" | "types_max", string>>;
}

/** What the engineer has set in the pane in place of the study's cells. It holds until they drop it or start a study. */
export interface Choices {
  weights?: Four;
  goal?: Goal;
}

export interface Problem {
  text: string;
  cell?: SheetCell;
  /** The table at which the engineer may point instead. */
  table?: InputTable;
}

/** One binding as the pane shows it. Without a range, its cells were deleted. */
export interface BindingStatus {
  range?: BoundRange;
  summary?: string;
  problem?: Problem;
  /** How its table was understood, and the outcome as a picture. */
  proposal?: Proposal;
  chart?: Chart;
  /** For a table that needs the engineer's word on its summary. It names the layout, or is empty while there is no summary to confirm. */
  echo?: string;
  /** What was not read, in a sentence. */
  unread?: string;
  /** What is left of the samples in it, in sentences. */
  samples?: string;
  /** That another sheet could be taken for this table: a copied sheet, or an older active table. */
  copies?: string;
  /** It is empty, or has only its headings. */
  isBlank?: boolean;
  /** How a catalogue reads for the jobs that need no prices, if it cannot be read with them. */
  withoutPrices?: BindingStatus;
}

export interface Notice extends Problem {
  intent: "success" | "info" | "warning" | "error";
  /** It tells of a result, and so goes when an input changes. */
  isOfResult?: boolean;
  retry?: () => Promise<void>;
  /** A way on, other than to try again. */
  offer?: { label: string; take(): Promise<void> };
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
  choices: Choices;
  reading: Reading;
  outcome: Outcome;
  answer: Answer;
  explanation?: Explanation;
  isInSheet: boolean;
}

/** What a result was worked out from: the bound tables that its job reads, and the tables that its rows name. */
export interface Fingerprints {
  bound: string;
  own?: string;
  typed?: object;
}

/** The latest check, or the latest sizing with its one row. */
export interface BatteryRun extends Fingerprints {
  rows: BatteryRow[];
  /** What holds for all rows, in sentences. */
  notes: string[];
  /** Set if even the largest battery of a sizing does not carry the duty. */
  nothingFits?: string;
}

export interface FleetRun extends Fingerprints {
  rows: FleetRow[];
}

export interface PaneState extends Choices {
  isLoaded: boolean;
  /** The inputs have been read at least once. */
  isRead?: boolean;
  tab: Tab;
  /** Undefined until one is chosen. */
  job?: JobName;
  settings: Settings;
  bindings: Partial<Record<BindingName, BindingStatus>>;
  /** The card that shows its columns. */
  shownTable?: BindingName;
  /** What is wrong with the study as a whole, though each block reads. */
  studyProblem?: Problem;
  /** Undefined while the workbook has no binding. */
  survey?: Survey;
  /** Of the inputs as they are now: for the optimiser, and for each other job. */
  inputsFingerprint?: string;
  boundFingerprints?: Record<ListJob, string>;
  ownFingerprints?: Partial<Record<ListJob, string>>;
  busy?: { label: string; fraction?: number; chart?: Chart; cancel?: () => void };
  notice?: Notice;
  question?: Question;
  pointing?: Pointing;
  run?: Run;
  /** The engineer has gone back to the study's own goal and weights, which ended the last run. */
  hasDroppedChoices?: boolean;
  check?: BatteryRun;
  size?: BatteryRun;
  fleet?: FleetRun;
  /** The optimiser's last run was for the fleet, so the result and the report are the fleet's. */
  showsFleet?: boolean;
  test?: Fingerprints & { result: TestResult };
  plan?: Fingerprints & { programme: Programme };
  typed?: Typed;
  /** For the next report only, so that a price list never goes out unnoticed. */
  hasAnnex?: boolean;
  selfCheck?: { findings: Finding[]; bugReport: string };
}

let state: PaneState = { isLoaded: false, tab: "jobs", settings: DEFAULT_SETTINGS, bindings: {} };
const listeners = new Set<() => void>();

export function getState(): PaneState {
  return state;
}

export function setState(change: Partial<PaneState>): void {
  state = { ...state, ...change };
  listeners.forEach((listener) => listener());
}

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function usePaneState(): PaneState {
  return useSyncExternalStore(subscribe, getState);
}

export function isStale({ run, inputsFingerprint }: PaneState): boolean {
  return run !== undefined && run.inputsFingerprint !== inputsFingerprint;
}

export function choicesOf({ goal, weights }: Choices): Choices {
  return { goal, weights };
}

/** What is set in the pane for this job. */
export function typedFor(state: PaneState, job: ListJob): object | undefined {
  if (job === "fleet") return choicesOf(state);
  return job === "test" || job === "plan" ? state.typed?.[job] : undefined;
}

/** Whether the job has a result, and that is for earlier inputs. */
export function isOutOfDate(state: PaneState, job: ListJob): boolean {
  const result = state[job];
  if (!result) return false;
  return (
    JSON.stringify(result.typed) !== JSON.stringify(typedFor(state, job)) ||
    result.bound !== state.boundFingerprints?.[job] ||
    result.own !== state.ownFingerprints?.[job]
  );
}

/** The job whose result the Result tab shows. Only while a job is chosen. */
export function shownResult({ job, showsFleet }: PaneState): ListJob | "optimize" {
  return job === "optimize" && showsFleet ? "fleet" : job!;
}

export function isShownResultOld(state: PaneState): boolean {
  const job = shownResult(state);
  return job === "optimize" ? isStale(state) : isOutOfDate(state, job);
}

/** As the chosen job needs the table. Only the optimiser and a plan ask for prices. */
export function shownStatus({ bindings, job = "optimize" }: PaneState, name: BindingName): BindingStatus | undefined {
  return job !== "optimize" && job !== "plan" && bindings[name]?.withoutPrices
    ? { ...bindings[name], summary: undefined, problem: undefined, ...bindings[name].withoutPrices }
    : bindings[name];
}

import type { Candidate } from "../../optimizer/candidate";
import type { Four, Goal } from "../../optimizer/study";
import type { Sources } from "../../study/sources";
import { Cancelled, runInSlices } from "../slices";
import { choicesOf, getState, setState, type Choices, type Run } from "../state";
import { withChoices } from "./choices";
import { readInputs } from "./inputs";
import type { Inputs } from "./survey";
import { loadSolver, perform, problemOf, type Task } from "./task";
import { writeResult, writeRun, WRITING } from "./write";

/** Stops the explanation, or the answer to a slider, when something newer is asked for. */
let background = new AbortController();

/** A moving slider gets its answer at once, and its explanation when it rests. */
const REST_MILLISECONDS = 120;

export function optimise(): Promise<void> {
  return perform("Reading the study…", async (task) => {
    await optimiseInputs(await readInputs(), task);
    setState({ job: "optimize", tab: "result", showsFleet: false });
    await task.goOn(WRITING, writeRun);
  });
}

export async function optimiseInputs(inputs: Inputs, task: Task): Promise<Run> {
  const { sourcesOf } = await loadSolver();
  const run = await runOn(sourcesOf(inputs.survey()), inputs.fingerprint, choicesOf(getState()), task.signal, task);
  showRun(run);
  return run;
}

function showRun(run: Run): void {
  setState({ run, ...run.choices });
  inBackground((signal) => addExplanation(run, signal));
}

/** Solves the last run's inputs again. If nothing fits the new goal, the old one stays, with its result. */
export function chooseGoal(goal: Goal): Promise<void> {
  return perform("Optimising…", async (task) => {
    const { sources, inputsFingerprint } = getState().run!;
    const choices = choicesOf({ goal: goal === sources.parameters.shown("goal") ? undefined : goal });
    showRun(await runOn(sources, inputsFingerprint, choices, task.signal, task));
  });
}

export function moveWeights(weights: Four | undefined): void {
  const { sources, inputsFingerprint } = getState().run!;
  setState({ weights, notice: undefined });
  inBackground(async (signal) => {
    const run = await runOn(sources, inputsFingerprint, choicesOf(getState()), signal);
    if (signal.aborted) return;
    setState({ run });
    await new Promise((resolve) => setTimeout(resolve, REST_MILLISECONDS));
    await addExplanation(run, signal);
  });
}

/** The study's own cells hold again. The last result rested on the choices, so it goes too. */
export function dropChoices(): void {
  background.abort();
  setState({
    ...choicesOf({}),
    run: undefined,
    hasDroppedChoices: true,
    tab: "inputs",
    notice: { intent: "info", text: "The study's own goal and weights hold again. Press Optimise." },
  });
}

export async function adopt(candidate: Candidate): Promise<void> {
  const { outcomeOf, answerOf } = await loadSolver();
  const run = getState().run!;
  const outcome = outcomeOf(run.outcome.optimum, candidate);
  setState({ run: { ...run, outcome, answer: answerOf(outcome, run.reading), isInSheet: false } });
  return writeResult();
}

async function runOn(
  sources: Sources,
  inputsFingerprint: string,
  choices: Choices,
  signal: AbortSignal,
  task?: Task,
): Promise<Run> {
  const { readStudy, solve, objectivesChart, outcomeOf, answerOf } = await loadSolver();
  const reading = readStudy(withChoices(sources, choices));
  const { study } = reading;
  task?.report("Preparing the curves…");
  const optimum = await runInSlices(solve(reading), signal, (history) => {
    if (!history) return task?.report("Checking every design…");
    const generation = history.length - 1;
    const progress = {
      fraction: generation / study.search.maxGenerations,
      chart: task && objectivesChart(study, history),
    };
    task?.report(`Generation ${generation} of ${study.search.maxGenerations}`, progress);
  });
  const outcome = outcomeOf(optimum);
  return {
    sources,
    inputsFingerprint,
    choices,
    reading,
    outcome,
    answer: answerOf(outcome, reading),
    isInSheet: false,
  };
}

async function addExplanation({ outcome: { optimum } }: Run, signal: AbortSignal): Promise<void> {
  const { explain } = await loadSolver();
  const explanation = await runInSlices(explain(optimum), signal);
  const { run } = getState();
  if (run?.outcome.optimum === optimum) setState({ run: { ...run, explanation } });
}

function inBackground(work: (signal: AbortSignal) => Promise<void>): void {
  background.abort();
  background = new AbortController();
  work(background.signal).catch((error) => {
    if (!(error instanceof Cancelled)) setState({ notice: { intent: "error", ...problemOf(error) } });
  });
}

import { InputError } from "../../input/block";
import { fingerprint } from "../../input/fingerprint";
import type { Form, FormColumn } from "../../input/forms";
import type { Proposal } from "../../input/proposal";
import { isTiedToOneTable } from "../../input/layout/map";
import { TABLES, type InputTable } from "../../input/tables";
import { recipeOf, stepsOf } from "../../output/pointing/recipe";
import {
  addressOf,
  asBlock,
  contains,
  isGap,
  partsAround,
  tableAround,
  type Selection,
} from "../../output/pointing/selection";
import { pointedSheet, POINTING_LIMITS } from "../../output/pointing/sheet";
import { isReady, mainColumn, planStep, type Field, type Step, type StepPlan } from "../../output/pointing/step";
import { columnOf, nextStep, suggestedForm, suggestedStep, withSelection } from "../../output/pointing/suggest";
import { unusedIn, type Unused } from "../../output/pointing/unused";
import type { SheetPlan } from "../../output/sheet-plan";
import { READERS, studyMap } from "../../study/sources";
import { selectedRange, showIfPossible } from "../excel/bindings";
import { currentOverview, type BoundRange, type Overview } from "../excel/overview";
import { readSelection, readSurroundings } from "../excel/read-selection";
import { changeInMemory, saveSettings, type PointedRecord } from "../excel/settings";
import { takeBack } from "../excel/take-back";
import { getState, setState, type Tab } from "../state";
import { readInputs } from "./inputs";
import { insertSheets } from "./move-bindings";
import { showInserted } from "./sheets";
import { perform } from "./task";

// The engineer selects ranges and says what they are. Nothing is written until the end, and then only a new sheet.

interface Choices {
  form: Form;
  /** The rows could be of either form, and the engineer has not said which. */
  isFormOpen?: boolean;
  /** The last is the one in hand. */
  steps: readonly Step[];
  /** The engineer's table, if it is known. Its columns are offered as buttons. */
  source?: Selection;
}

export interface Pointing extends Choices {
  table: InputTable;
  tab: Tab;
  /** The earlier choices, the latest last. */
  history: readonly Choices[];
  proposal?: Proposal;
  written?: { plan: SheetPlan; before: Overview; record?: PointedRecord; unused: Unused[]; remarks: string[] };
}

const READING = "Reading the selection…";

let lastTyped: string | undefined;

function current(): Pointing {
  return getState().pointing!;
}

function choose(change: Partial<Choices>): void {
  const { form, isFormOpen, steps, source, history } = current();
  setState({
    pointing: { ...current(), ...change, history: [...history, { form, isFormOpen, steps, source }] },
    notice: undefined,
  });
}

function changeStep(change: (step: Step) => Step, more: Partial<Choices> = {}): void {
  const { steps } = current();
  choose({ ...more, steps: [...steps.slice(0, -1), change(steps[steps.length - 1])] });
}

/** Without `range`, the source is the selected table, or else the bound one, or else the one around the active cell. */
export async function begin(table: InputTable, range?: BoundRange): Promise<void> {
  await readInputs();
  const { bindings, survey, tab, settings } = getState();
  const selected = range ?? (await selectedRange());
  const { range: boundRange, proposal: boundProposal } = bindings[table] ?? {};
  const last = settings.pointed?.[table]?.sheetId === boundRange?.sheetId ? settings.pointed?.[table] : undefined;
  const bound = last || boundProposal?.isStandard ? undefined : boundRange;
  // The pointed sheet stands for its source.
  const former = selected.sheetId === last?.sheetId ? await formerSource(last) : undefined;
  const isTable = !former && (range !== undefined || (selected.area.rows > 1 && selected.area.columns > 1));
  const seed = former ?? (isTable || !bound ? selected : bound);
  const isBound = seed === bound;
  const source = seed.sheetId === last?.sheetId ? undefined : await sourceAt(seed, isTable || isBound);
  if (former && source) await showIfPossible({ sheet: source.sheetName, ...source.area });
  const map = studyMap(survey?.map.rows.filter((row) => isBound || !isTiedToOneTable(row)));
  const read = source && READERS[table](asBlock(table, source), { map, parameters: survey?.parameters?.value });
  const { proposal } = read ?? {};
  // A table in the standard form is a template of ours, or needs no pointing.
  const own = proposal?.isStandard && !isTable && !last ? undefined : source;
  const choices = (own && last && choicesAsBefore(table, last, own)) || suggestedChoices(table, own, proposal);
  setState({ pointing: { table, tab, ...choices, source: own, proposal, history: [] } });
}

function suggestedChoices(table: InputTable, source?: Selection, proposal?: Proposal): Choices {
  const suggested = suggestedForm(table, source, proposal);
  const form = suggested ?? TABLES[table].forms[0];
  return { form, isFormOpen: !suggested, steps: [source ? suggestedStep(form, source, proposal) : {}] };
}

function choicesAsBefore(table: InputTable, last: PointedRecord, source: Selection): Choices | undefined {
  const form = TABLES[table].forms.find(({ title }) => title === last.form);
  const steps = form && source.sheetId === last.source.sheetId ? stepsOf(last.steps, form, source) : [];
  return steps.length > 0 ? { form: form!, steps } : undefined;
}

/** Undefined if its sheet is gone. */
async function formerSource({ source: { sheetId, row, column } }: PointedRecord): Promise<BoundRange | undefined> {
  const sheet = (await currentOverview()).sheets.find(({ id }) => id === sheetId);
  return sheet && { sheetId, sheetName: sheet.name, area: { row, column, rows: 1, columns: 1 } };
}

/** Undefined where there is no table, or too large a one: pointing then starts from a selected range. */
async function sourceAt(seed: BoundRange, isWhole: boolean): Promise<Selection | undefined> {
  try {
    const source = isWhole ? await readSelection(seed) : await tableAt(seed);
    return source?.cells.some((line) => !line.every(isGap)) ? source : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function tableAt(range: BoundRange): Promise<Selection | undefined> {
  const surroundings = await readSurroundings(range);
  return surroundings && tableAround(surroundings, range.area);
}

export function chooseForm(form: Form): void {
  const { source, proposal } = current();
  const keepsSteps = form === current().form;
  choose({
    form,
    isFormOpen: false,
    ...(!keepsSteps && { steps: [source ? suggestedStep(form, source, proposal) : {}] }),
  });
}

export function pointAtSelection(column: FormColumn): Promise<void> {
  return perform(READING, async () => {
    const selection = await readSelection(await selectedRange());
    const { form, source } = current();
    const isInSource = source && (column !== mainColumn(form) || contains(source, selection));
    const around = isInSource ? source : await tableAt(selection);
    changeStep((step) => withSelection(form, step, column, selection, around), { source: around });
  });
}

/** `index` counts the columns of the source. */
export function pointAtColumn(column: FormColumn, index: number): Promise<void> {
  return perform(READING, async () => {
    const { form, source } = current();
    const selection = await readSelection(columnOf(source!, index));
    changeStep((step) => withSelection(form, step, column, selection, source));
  });
}

/** By heading. Undefined clears a field. */
export function say(fields: Record<string, Field | undefined>): void {
  changeStep((step) => ({ ...step, ...fields }));
}

/** The letters of one entry are taken back together. */
export function typeIn(heading: string, typed: string): void {
  const { steps, history } = current();
  const goesOn = history[history.length - 1]?.steps.length === steps.length && steps[steps.length - 1][heading]?.typed;
  say({ [heading]: { typed } });
  if (goesOn && lastTyped === heading) setState({ pointing: { ...current(), history } });
  lastTyped = heading;
}

export function addStep(): void {
  const { form, steps } = current();
  if (steps.length >= POINTING_LIMITS.steps)
    return setState({ notice: { intent: "error", text: `One table takes at most ${POINTING_LIMITS.steps} steps.` } });
  choose({ steps: [...steps, nextStep(form, steps[steps.length - 1])] });
}

export function plansOf({ form, isFormOpen, steps }: Choices): StepPlan[] {
  const plans = steps.map((step) => planStep(form, step));
  if (isFormOpen) plans[plans.length - 1].missing.unshift("what the rows are");
  // A step that was added and not begun is none.
  return plans.length > 1 && !plans[plans.length - 1].main ? plans.slice(0, -1) : plans;
}

export function writePointed(): Promise<void> {
  return perform("Writing the table…", async (task) => {
    const { table, form, source } = current();
    const plans = plansOf(current());
    if (!plans.every(isReady))
      throw new InputError("Nothing was written, since a column above is missing or has a problem.");
    await refuseChanged(plans);
    const { sources, beyond } = await tablesOf([...(source ? [source] : []), ...plans.map(({ main }) => main!)]);
    const unused = unusedIn([...sources, ...beyond], plans);
    const remarks = plans.flatMap((plan) => plan.remarks);
    const record = getState().settings.pointed?.[table];
    let written: Pointing["written"];
    const inserted = await insertSheets(
      (freeName, before) => {
        const name = freeName(`Pointed ${TABLES[table].title.toLowerCase()}`);
        const plan = pointedSheet(name, { table, form, plans, sources, unused });
        written = { plan, before, record, unused, remarks };
        return [plan];
      },
      { agreed: [table] },
    );
    setState({ pointing: { ...current(), written }, shownTable: undefined });
    const text = `${TABLES[table].title} is now the sheet "${inserted.sheetNames[0]}". Your own cells are as they were.`;
    const [{ sheetId, area }] = plans.map(({ main }) => main!);
    const steps = recipeOf(
      plans.map(({ step }) => step),
      sources[0],
    );
    await showInserted(task, inserted, () => {
      // Only now is the new sheet's id known.
      const own = getState().bindings[table]?.range?.sheetId ?? "";
      remember(table, {
        sheetId: own,
        source: { sheetId, row: area.row, column: area.column },
        form: form.title,
        steps,
      });
      return { intent: "success", text };
    });
    await saveSettings();
  });
}

function remember(table: InputTable, record: PointedRecord | undefined): void {
  changeInMemory(({ pointed }) => ({ pointed: { ...pointed, [table]: record } }));
}

/** The whole tables that the ranges lie in, however little was selected; and what stands around them. */
async function tablesOf(ranges: readonly Selection[]): Promise<{ sources: Selection[]; beyond: Selection[] }> {
  const [sources, beyond]: Selection[][] = [[], []];
  for (const range of ranges) {
    if (sources.some((each) => contains(each, range))) continue;
    const surroundings = (await readSurroundings(range)) ?? range;
    const table = tableAround(surroundings, range.area);
    sources.push(table);
    beyond.push(...partsAround(surroundings, table.area));
  }
  return { sources, beyond };
}

/** A row that was inserted since would make the formulas refer to other cells than those that were shown. */
async function refuseChanged(plans: readonly StepPlan[]): Promise<void> {
  const selections = new Set(
    plans.flatMap(({ step }) => Object.values(step).flatMap((field) => field?.selection ?? [])),
  );
  for (const selection of selections) {
    const now = await readSelection(selection);
    if (fingerprint(now.cells) !== fingerprint(selection.cells) || now.blankAfter.rows < selection.blankAfter.rows)
      throw new InputError(
        `${addressOf(selection)} has changed since you chose it, so nothing was written. Select it again.`,
      );
  }
}

/** The last choice; or, once the table is written, its sheet and its binding. */
export function takeBackLast(): Promise<void> {
  return perform("Taking it back…", async () => {
    const { history, written, table, source } = current();
    if (!written)
      return setState({ pointing: { ...current(), ...history[history.length - 1], history: history.slice(0, -1) } });
    const [kept] = await takeBack(written.before, [written.plan], [table]);
    setState({ pointing: { ...current(), written: undefined } });
    remember(table, written.record);
    await saveSettings();
    if (source) await showIfPossible({ sheet: source.sheetName, ...source.area });
    await readInputs();
    const ofSheet = kept ? `"${kept.name}" stays, because it was typed in.` : "Its sheet is gone.";
    setState({ notice: { intent: "info", text: `The binding is as it was before. ${ofSheet}` } });
  });
}

export function endPointing(): void {
  setState({ pointing: undefined, notice: undefined });
}

import { InputError, listed, type SheetCell } from "../../input/block";
import type { TableName } from "../../input/proposal";
import { isKnownMeaning, NUMBER_SETTINGS, type NumberSetting } from "../../input/layout/map";
import { readNumber } from "../../input/values/quantity";
import { INPUT_TABLES, SYSTEM_TABLES, type InputTable } from "../../input/tables";
import { LIMITS } from "../../input/values/ranges";
import type { SheetPlan } from "../../output/sheet-plan";
import type { FreeName } from "../../output/templates/common";
import type { ExampleName } from "../../study/examples";
import type { JobName } from "../../study/job-names";
import { goTo, selectedRange, showIfPossible } from "../excel/bindings";
import { insertFormula } from "../excel/insert-formula";
import { rangeIn, type BindingName } from "../excel/overview";
import type { Settings } from "../excel/settings";
import { getState, setState, type Notice, type PaneState } from "../state";
import { readInputs } from "./inputs";
import type { Inserted } from "./move-bindings";
import { changeSettings, loadWriting, perform, type Task } from "./task";

const READING = "Reading the workbook…";
const INSERTING = "Inserting the sheets…";

const FILL_IN: Notice = { intent: "info", text: "Type or paste your data in the yellow cells, or press Import file." };

type Templates = typeof import("../../output/templates/templates") & typeof import("./writing");

/** With what puts them on sheets. */
async function loadTemplates(): Promise<Templates> {
  const [templates, writing] = await Promise.all([
    import(/* webpackChunkName: "templates" */ "../../output/templates/templates"),
    loadWriting(),
  ]);
  return { ...templates, ...writing };
}

/** Goes to the first of the new sheets, and reads the inputs. `notice` may tell how they read. */
export function showInserted(task: Task, inserted: Inserted, notice: () => Notice): Promise<void> {
  const { sheetNames } = inserted;
  const show = async (): Promise<void> => {
    await showIfPossible({ sheet: sheetNames[0], row: 0, column: 0 });
    await readInputs();
    const { withRefusals } = await loadWriting();
    setState({ notice: withRefusals(notice(), inserted) });
  };
  const added = listed(
    sheetNames.map((name) => `"${name}"`),
    "and",
  );
  return task.goOn(READING, show, `LAB Sizer added ${added}, but has not read the inputs since.`);
}

/** No setting of the study before may carry into the next one. Its other results say that they are out of date. */
const NO_STUDY = {
  run: undefined,
  showsFleet: false,
  typed: undefined,
  goal: undefined,
  weights: undefined,
  shownTable: undefined,
} satisfies Partial<PaneState>;

interface StudyOptions {
  job: JobName;
  /** Each of these that the new sheets do not bind loses its binding. */
  unbinds: readonly BindingName[];
  settings?: Partial<Settings>;
}

type StudySheets = (templates: Templates, freeName: FreeName) => SheetPlan[];

/** Sheets that take the place of the study. */
async function startStudy(task: Task, options: StudyOptions, sheets: StudySheets, notice: Notice): Promise<void> {
  const templates = await loadTemplates();
  const { job, unbinds, settings } = options;
  const inserted = await templates.insertSheets((freeName) => sheets(templates, freeName), {
    unbinds,
    settings: { ...settings, job },
  });
  setState({ ...NO_STUDY, job, tab: "inputs" });
  await showInserted(task, inserted, () => notice);
}

function startExample(options: StudyOptions, sheets: StudySheets, notice: Notice): Promise<void> {
  return perform(INSERTING, async (task) => {
    await (await loadWriting()).askBeforeExample();
    await startStudy(task, options, sheets, notice);
  });
}

export function insertStudy(example: ExampleName): Promise<void> {
  const notice: Notice = { intent: "success", text: `The ${example} example is ready. Press Optimise.` };
  const options = { job: "optimize", unbinds: ["curve", ...SYSTEM_TABLES] } as const;
  return startExample(options, ({ studySheets }, freeName) => studySheets(example, freeName), notice);
}

export function insertStation(): Promise<void> {
  const notice: Notice = { intent: "success", text: "The station example is ready. Press Check the batteries." };
  const options = { job: "check", unbinds: ["catalogue"] } as const;
  return startExample(options, ({ stationSheets }, freeName) => stationSheets(freeName), notice);
}

/** Blank sheets for the job. No table of an earlier study stays bound, and its sheets stay as they are. */
export function insertNewStudy(job: JobName): Promise<void> {
  return perform(INSERTING, async (task) => {
    const isFirst = Object.keys(getState().bindings).length === 0;
    const settings = isFirst ? {} : await (await loadWriting()).askAboutDocument();
    const options = { job, settings, unbinds: [...INPUT_TABLES, "result", "fleetResult"] } as const;
    await startStudy(task, options, ({ newStudySheets }, freeName) => newStudySheets(job, freeName), FILL_IN);
    setState({ size: undefined, check: undefined, fleet: undefined, test: undefined, plan: undefined });
  });
}

/** From the boards and events of the load list, and from any feeders. */
export function insertFirstCases(): Promise<void> {
  return perform("Inserting the cases…", async (task) => {
    const { duty, feeders } = (await readInputs()).survey();
    const error = duty?.error ?? feeders?.error;
    if (error) throw error;
    if (duty?.value?.layout.kind !== "loads") throw new InputError("Bind a load list as the duty first.");
    const { firstCases, insertSheets, listSheet } = await loadTemplates();
    const cases = firstCases(duty.value, feeders?.value);
    const rows = Math.max(cases.length, LIMITS.cases);
    const inserted = await insertSheets((freeName) => [listSheet("cases", freeName, cases, { rows })]);
    const text = "These cases are a first proposal. Check each battery, and which events can come together.";
    await showInserted(task, inserted, () => ({ intent: "info", text }));
  });
}

/** Only for those of the tables that have no range: it moves no binding. */
export function insertBlankSheets(tables: readonly InputTable[]): Promise<void> {
  return perform(INSERTING, async (task) => {
    const { blankSheet, insertSheets } = await loadTemplates();
    const inserted = await insertSheets((freeName, { bindings }) => {
      const unbound = tables.filter((name) => !rangeIn(bindings, name));
      if (unbound.length === 0) throw new InputError("Those tables are bound already, so no sheet was added.");
      return unbound.map((name) => blankSheet(name, getState().job ?? "check", freeName));
    });
    await showInserted(task, inserted, () => FILL_IN);
  });
}

/** Only a study that still has the paper's loads gets the paper's substations. */
export function insertFleet(): Promise<void> {
  return perform("Inserting the fleet table…", async (task) => {
    const { fleetSheets, insertSheets } = await loadTemplates();
    const hasSamples = getState().bindings.duty?.samples !== undefined;
    const inserted = await insertSheets((freeName) => fleetSheets(freeName, hasSamples));
    const text = `Type or paste your substations ${hasSamples ? "over the samples" : "in the yellow cells"}.`;
    await showInserted(task, inserted, () => ({ intent: "success", text }));
  });
}

export function importFile(name: InputTable, file: File): Promise<void> {
  return perform(`Importing ${file.name}…`, async (task) => {
    // The CSV parser arrives with the first file, not with the pane.
    const { putOnSheet } = await import(/* webpackChunkName: "files" */ "./import-file");
    await putOnSheet(name, file, task);
  });
}

/** Pointing arrives when it is first asked for. */
export function loadPointing(): Promise<typeof import("./pointing")> {
  return import(/* webpackChunkName: "pointing" */ "./pointing");
}

export function startPointing(name: InputTable): Promise<void> {
  return perform(READING, async () => (await loadPointing()).begin(name));
}

/** Holds until a heading, a note or a meaning changes. */
export function confirmEcho(name: BindingName, echo: string): Promise<void> {
  return changeSettings(({ confirmed }) => ({ confirmed: { ...confirmed, [name]: echo } }));
}

export function changeBinding(name: BindingName, change: "bind" | "clear"): Promise<void> {
  return perform(READING, async (task) => {
    const { rebind } = await loadWriting();
    await rebind(name, change === "bind" ? await selectedRange() : undefined);
    const show = async (): Promise<void> => {
      await readInputs();
      setState({ shownTable: change === "bind" ? name : undefined });
    };
    await task.goOn(READING, show, "The binding has changed, but the inputs have not been read since.");
  });
}

/** Writes the engineer's answer into the map, and reads everything again by it. */
export function answer(table: TableName, text: string, meaning: string): Promise<void> {
  return perform("Writing the map…", async () => {
    const range = NUMBER_SETTINGS[text as NumberSetting];
    // A number that the map would refuse must not get into it.
    if (range && !isKnownMeaning(meaning))
      readNumber({ block: { name: text, cells: [[meaning]] }, row: 0, column: 0 }, text, range);
    await (await loadWriting()).writeMapRow(table, text, meaning);
    await readInputs();
    setState({ shownTable: table as BindingName });
  });
}

export function showCells(cell: SheetCell, size?: { rows: number; columns: number }): Promise<void> {
  const { notice } = getState();
  return perform("Going to the cell…", async () => {
    setState({ notice });
    await goTo(cell, size);
  });
}

export function insertExampleFormula(formula: string): Promise<void> {
  return perform("Inserting the formula…", async () => {
    setState({ notice: { intent: "success", text: `Inserted in ${await insertFormula(formula)}.` } });
  });
}

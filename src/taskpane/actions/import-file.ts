import { InputError, widthOf, type Block } from "../../input/block";
import { readTextFile, refuseOversizedText } from "../../input/files/text-file";
import type { Proposal } from "../../input/proposal";
import { UserMap, type MapRow } from "../../input/layout/map";
import { OWN_TABLES } from "../../input/meanings";
import { proposeWeather, type WeatherLayout } from "../../input/layout/weather/weather";
import { readWeather } from "../../input/read/weather";
import { TABLES, type InputTable } from "../../input/tables";
import { OutdoorYear } from "../../operation/outdoor-year";
import { choiceLabel, sentence } from "../../output/reading";
import type { SheetPlan } from "../../output/sheet-plan";
import { blankSheet } from "../../output/templates/blank";
import { fileSheet, weatherSheet } from "../../output/templates/imported";
import { surveyStudy } from "../../study/sources";
import { outdoorText } from "../../output/words";
import { hasPointing } from "../../output/way-through";
import { showIfPossible } from "../excel/bindings";
import { currentOverview } from "../excel/overview";
import { currentSettings } from "../excel/settings";
import { replaceIfUntouched } from "../excel/take-back";
import { Cancelled } from "../slices";
import { getState, setState, shownStatus } from "../state";
import { insertSheets, type Inserted } from "./move-bindings";
import { readFileFirst } from "./read-first";
import { loadPointing, showInserted } from "./sheets";
import { ask, perform, type Task } from "./task";

/** Any other is named after its card. */
const SHEET_NAMES: Partial<Record<InputTable, string>> = { curve: "Datasheet", outdoor: "Weather" };

const MOST_CELLS_ON_SHEET = 1_000_000;

/** Columns whose numbers are names. */
const NAMING: readonly string[] = ["name", "model", ...OWN_TABLES];

function sheetNameOf(name: InputTable): string {
  return SHEET_NAMES[name] ?? TABLES[name].title;
}

/** Puts a file on a new sheet, and binds it. */
export async function putOnSheet(name: InputTable, file: File, task: Task): Promise<void> {
  refuseOversizedText({ name, cells: [], origin: { file: file.name } }, file.size);
  const block = readTextFile(name, file.name, new Uint8Array(await file.arrayBuffer()));
  const offer = hasPointing(name)
    ? { label: "Put it on a sheet and point at it", take: () => pointAtFile(name, block) }
    : undefined;
  try {
    if (name === "outdoor") await importWeather(block, file.name, task);
    else await importTable(name, block, file.name, task);
  } catch (error) {
    if (error instanceof Cancelled)
      return setState({ notice: { intent: "info", text: "Cancelled. Nothing was written.", offer } });
    if (!(error instanceof InputError)) throw error;
    return setState({ notice: { intent: "error", text: error.message, offer } });
  }
  // Of the weather, only the column that was taken is on a sheet.
  setState({ shownTable: name, notice: { ...getState().notice!, ...(name === "outdoor" && { offer }) } });
}

/** A blank sheet of ours would stay beside the file's sheet, and look like the table that counts. So it gives way. */
async function insertFileSheet(name: InputTable, planFor: (sheetName: string) => SheetPlan): Promise<Inserted> {
  const { range, isBlank } = getState().bindings[name] ?? {};
  const inserted = await insertSheets((freeName) => [planFor(freeName(sheetNameOf(name)))]);
  if (!range || !isBlank || !currentSettings().ownSheets.includes(range.sheetName)) return inserted;
  // The import is done, whether or not Excel lets the blank sheet go.
  const isReplaced = await replaceIfUntouched(
    range.sheetId,
    blankSheet(name, "size", String),
    inserted.sheetNames[0],
  ).catch(() => false);
  return isReplaced ? { ...inserted, sheetNames: [range.sheetName] } : inserted;
}

/** The file's sheet is not bound, so the present binding stays until the pointed table is written. */
function pointAtFile(name: InputTable, block: Block): Promise<void> {
  return perform("Putting the file on a sheet…", async (task) => {
    const cells = block.cells.length * widthOf(block);
    if (cells > MOST_CELLS_ON_SHEET)
      throw new InputError(
        `it has ${cells} cells; at most ${MOST_CELLS_ON_SHEET} go on a sheet. Delete some of its columns.`,
        { ...block, cells: [] },
      );
    const { sheetNames } = await insertSheets((freeName) => [
      { ...fileSheet(freeName(`${sheetNameOf(name)} file`), block, name, []), bindings: {} },
    ]);
    await task.goOn("Reading the sheet…", async () => {
      await showIfPossible({ sheet: sheetNames[0], row: 0, column: 0 });
      const { id } = (await currentOverview()).sheets.find((sheet) => sheet.name === sheetNames[0])!;
      const area = { row: 0, column: 0, rows: block.cells.length, columns: widthOf(block) };
      await (await loadPointing()).begin(name, { sheetId: id, sheetName: sheetNames[0], area });
    });
  });
}

async function importTable(name: InputTable, block: Block, fileName: string, task: Task): Promise<void> {
  await readFileFirst(name, block, fileName);
  // Two things show in the file alone: rows that are too long, and names that a sheet would turn into numbers.
  const survey = surveyStudy({ [name]: block });
  const { proposal } = survey.catalogue?.withoutPrices ?? survey[name]!;
  const tooLong = proposal?.doubts.find(({ isOfFile }) => isOfFile);
  if (tooLong) await ask("Import it as it is?", new InputError(tooLong.text, tooLong.place).message, ["Import"]);
  const mayBeNames = proposal?.layout.columns.filter(
    ({ meaning, basis }) => NAMING.includes(meaning) || basis === "open",
  );
  const textColumns = mayBeNames?.map(({ index }) => index) ?? [];
  const inserted = await insertFileSheet(name, (sheetName) => fileSheet(sheetName, block, name, textColumns));
  await showInserted(task, inserted, () => {
    const { problem, summary, proposal: onSheet } = shownStatus(getState(), name) ?? {};
    const outcome = onSheet?.doubts.length ? "Its card has a question." : (problem?.text ?? summary);
    const text = [`${fileName} is on the sheet "${inserted.sheetNames[0]}".`, outcome, ...(block.notes ?? [])].join(
      " ",
    );
    return {
      intent: problem || onSheet?.doubts.length ? "warning" : "success",
      text,
      cell: problem?.cell,
      table: problem?.table,
    };
  });
}

/** Only the temperatures go on the sheet, so every doubt is settled first. */
async function importWeather(block: Block, fileName: string, task: Task): Promise<void> {
  let proposal = proposeWeather(block, new UserMap());
  while (proposal.doubts.length > 0) proposal = proposeWeather(block, new UserMap([await askAboutWeather(proposal)]));
  const weather = readWeather(proposal);
  const inserted = await insertFileSheet("outdoor", (sheetName) => weatherSheet(sheetName, fileName, weather));
  const { label, unit } = weather.source;
  const taken = `Took the column "${label}", in ${unit ?? "°C (no unit is stated)"}: ${outdoorText(new OutdoorYear(weather.celsius))}.`;
  await showInserted(task, inserted, () => ({
    intent: weather.warnings.length > 0 ? "warning" : "success",
    text: [taken, ...weather.warnings].join(" "),
  }));
}

async function askAboutWeather({ doubts, layout }: Proposal<WeatherLayout>): Promise<MapRow> {
  const [{ place, text, choices }] = doubts;
  if (layout.readings) {
    const choice = await ask("What are the readings?", sentence(text), choices.map(choiceLabel));
    return { text: `column ${place.column + 1}`, meaning: choices[choice], place };
  }
  const labels = doubts.map((doubt) => {
    const { heading } = layout.columns[doubt.place.column];
    return heading === doubt.subject || heading === "" ? doubt.subject : `${heading} (${doubt.subject})`;
  });
  const choice = await ask("Which column?", "More than one column could be the outdoor air temperature.", labels);
  return { text: `column ${doubts[choice].place.column + 1}`, meaning: "temperature", place };
}

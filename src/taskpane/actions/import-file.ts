import { InputError, type Block } from "../../input/block";
import { readTextFile, refuseOversizedText } from "../../input/files/text-file";
import { proposeCatalogue } from "../../input/layout/catalogue";
import { proposeCurve } from "../../input/layout/curve";
import { proposeDuty } from "../../input/layout/duty/duty";
import { proposeFleet } from "../../input/layout/fleet";
import type { Proposal } from "../../input/layout/layout";
import { UserMap, type MapRow } from "../../input/layout/map";
import { proposeWeather } from "../../input/layout/weather/weather";
import { readWeather } from "../../input/read/weather";
import { OutdoorYear } from "../../operation/outdoor-year";
import { choiceLabel, sentence } from "../../output/reading";
import { fileSheet, weatherSheet } from "../../output/templates/imported";
import { studyMap, surveyed } from "../../study/sources";
import { outdoorText } from "../../output/words";
import { getState, setState } from "../state";
import { insertSheets } from "./move-bindings";
import { showInserted } from "./sheets";
import { ask, type Task } from "./task";

const SHEET_NAMES = { duty: "Duty", catalogue: "Catalogue", curve: "Datasheet", outdoor: "Weather", fleet: "Fleet" };

export type Importable = keyof typeof SHEET_NAMES;

const PROPOSERS: Record<Exclude<Importable, "outdoor">, (block: Block, map: UserMap) => Proposal> = {
  duty: (block, map) => proposeDuty(block, map, { expects: "periods" }),
  catalogue: proposeCatalogue,
  curve: proposeCurve,
  fleet: proposeFleet,
};

/** Puts a file on a new sheet, and binds it. */
export async function putOnSheet(name: Importable, file: File, task: Task): Promise<void> {
  refuseOversizedText({ name, cells: [], origin: { file: file.name } }, file.size);
  const block = readTextFile(name, file.name, new Uint8Array(await file.arrayBuffer()));
  if (name === "outdoor") await importWeather(block, file.name, task);
  else await importTable(name, block, file.name, task);
  setState({ shownTable: name });
}

async function importTable(name: keyof typeof PROPOSERS, block: Block, fileName: string, task: Task): Promise<void> {
  // Two things show in the file alone: rows that are too long, and names that a sheet would turn into numbers.
  const { proposal } = surveyed(
    () => PROPOSERS[name](block, studyMap()),
    () => undefined,
  );
  const tooLong = proposal?.doubts.find(({ isOfFile }) => isOfFile);
  if (tooLong) await ask("Import it as it is?", new InputError(tooLong.text, tooLong.place).message, ["Import"]);
  const mayBeNames = proposal?.layout.columns.filter(
    ({ meaning, basis }) => meaning === "name" || meaning === "model" || basis === "open",
  );
  const textColumns = mayBeNames?.map(({ index }) => index) ?? [];
  const inserted = await insertSheets((freeName) => [fileSheet(freeName(SHEET_NAMES[name]), block, name, textColumns)]);
  await showInserted(task, inserted, () => {
    const { problem, summary, proposal: onSheet } = getState().bindings[name] ?? {};
    const outcome = onSheet?.doubts.length ? "Its card has a question." : (problem?.text ?? summary);
    const text = [`${fileName} is on the sheet "${inserted.sheetNames[0]}".`, outcome, ...(block.notes ?? [])].join(
      " ",
    );
    return { intent: problem || onSheet?.doubts.length ? "warning" : "success", text, cell: problem?.cell };
  });
}

/** Only the temperatures go on the sheet, so every doubt is settled first. */
async function importWeather(block: Block, fileName: string, task: Task): Promise<void> {
  let proposal = proposeWeather(block, new UserMap());
  while (proposal.doubts.length > 0) proposal = proposeWeather(block, new UserMap([await askAboutWeather(proposal)]));
  const weather = readWeather(proposal);
  const inserted = await insertSheets((freeName) => [weatherSheet(freeName(SHEET_NAMES.outdoor), fileName, weather)]);
  const { label, unit } = weather.source;
  const taken = `Took the column "${label}", in ${unit ?? "°C (no unit is stated)"}: ${outdoorText(new OutdoorYear(weather.celsius))}.`;
  await showInserted(task, inserted, () => ({
    intent: weather.warnings.length > 0 ? "warning" : "success",
    text: [taken, ...weather.warnings].join(" "),
  }));
}

async function askAboutWeather({ doubts, layout }: Proposal): Promise<MapRow> {
  const [{ place, text, choices, isBlocking }] = doubts;
  if (!isBlocking) {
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

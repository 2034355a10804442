import { readTextFile, refuseOversizedText } from "../../input/files/text-file";
import type { Block } from "../../input/block";
import { chooseColumn, readWeather } from "../../input/read/weather";
import { findReadingColumns, type ReadingColumn } from "../../input/layout/weather/columns";
import { fileSheet, weatherSheet } from "../../output/templates/imported";
import { outdoorText } from "../../study/words";
import { OutdoorYear } from "../../operation/outdoor-year";
import { freeSheetNames } from "../excel/write-sheets";
import { getState, setState } from "../state";
import { readInputs } from "./inputs";
import { insertSheets } from "./sheets";
import { ask, perform } from "./task";

const SHEET_NAMES = { duty: "Duty", catalogue: "Catalogue", curve: "Datasheet", outdoor: "Weather", fleet: "Fleet" };
const MOST_COLUMNS_OFFERED = 8;

export type Importable = keyof typeof SHEET_NAMES;

/** Puts a file on a new sheet, and binds it. */
export function importFile(name: Importable, file: File): Promise<void> {
  return perform(`Importing ${file.name}…`, async () => {
    refuseOversizedText({ name, cells: [], origin: { file: file.name } }, file.size);
    const block = readTextFile(name, file.name, new Uint8Array(await file.arrayBuffer()));
    const sheetName = (await freeSheetNames())(SHEET_NAMES[name]);
    if (name === "outdoor") return importWeather(block, sheetName, file.name);

    await insertSheets([fileSheet(sheetName, block, name)]);
    await readInputs();
    const { problem, summary } = getState().bindings[name] ?? {};
    const text = `${file.name} is on the sheet "${sheetName}". ${problem?.text ?? summary}`;
    setState({ notice: { intent: problem ? "warning" : "success", text, cell: problem?.cell } });
  });
}

async function importWeather(block: Block, sheetName: string, fileName: string): Promise<void> {
  const weather = readWeather(block, await settleColumn(block));
  await insertSheets([weatherSheet(sheetName, fileName, weather)]);
  await readInputs();
  const { label, unit } = weather.source;
  const taken = `Took the column "${label}", in ${unit ?? "°C (no unit is stated)"}: ${outdoorText(new OutdoorYear(weather.celsius))}.`;
  setState({
    notice: {
      intent: weather.warnings.length > 0 ? "warning" : "success",
      text: [taken, ...weather.warnings].join(" "),
    },
  });
}

async function settleColumn(block: Block): Promise<ReadingColumn> {
  const columns = findReadingColumns(block).slice(0, MOST_COLUMNS_OFFERED);
  if (columns.length < 2) return chooseColumn(block);
  const labels = columns.map((column) => column.label);
  return columns[await ask("Which column?", "More than one column could be the outdoor air temperature.", labels)];
}

import { InputError, listed, quote, type Block } from "../input/block";
import { MAX_TEXT_BYTES, readTextFile } from "../input/files/text-file";
import type { Workbook } from "../input/files/workbook";
import type { Layout } from "../input/proposal";
import { isTiedToOneTable, mapKey, readMapRows, type MapRow, type UserMap } from "../input/layout/map";
import { symbolOf, unknownSymbol } from "../input/values/symbols";
import { parametersOf, type Parameters } from "../input/read/parameters";
import type { ParameterSymbol } from "../input/values/parameter-list";
import { patternOf } from "../input/standard/only-layout";
import { LIMITS } from "../input/values/ranges";
import { DEFINED_NAMES, type Blocks, type InputTable } from "../input/tables";
import { exampleBlocks, type ExampleName } from "../study/examples";
import type { TableAdvice } from "../study/needs";
import { studyMap, surveyStudy, type Survey } from "../study/sources";
import { stationBlocks } from "../study/station";
import { readBytes } from "./files";

export interface StudyOptions extends Partial<Record<InputTable, string>> {
  example?: ExampleName | "station";
  outdoorColumn?: string;
  set?: string[];
  map?: string[];
}

const MAX_WORKBOOK_BYTES = 50 * 2 ** 20;

/** One workbook may be named for the study, for a block and for the fleet. */
const openWorkbooks = new Map<string, Workbook>();

export async function openWorkbook(file: string): Promise<Workbook> {
  // The workbook reader is large, and most runs do without it.
  const { readWorkbook } = await import(/* webpackChunkName: "read-workbook" */ "../input/files/workbook");
  const workbook = openWorkbooks.get(file) ?? (await readWorkbook(file, readBytes(file, MAX_WORKBOOK_BYTES)));
  openWorkbooks.set(file, workbook);
  return workbook;
}

/** From a workbook or an example, with files in place of any of its tables, and then `--set` and `--map`. */
export async function loadSurvey(
  workbookFile: string | undefined,
  options: StudyOptions,
  tables: readonly InputTable[],
): Promise<Survey> {
  if (workbookFile && options.example) throw new InputError("give a workbook or --example, not both.");
  const workbook = workbookFile ? await openWorkbook(workbookFile) : undefined;
  const example: Blocks =
    options.example === "station" ? stationBlocks() : options.example ? exampleBlocks(options.example) : {};
  const blocks: Blocks = {};
  for (const name of tables) {
    const file = options[name];
    blocks[name] = file
      ? await loadBlock(name, file)
      : ((await workbook?.named(DEFINED_NAMES[name], name)) ?? example[name]);
  }
  const saved = readMapRows(await workbook?.named(DEFINED_NAMES.map, "map"));
  const flagged = flaggedMapRows(options);
  const isReplaced = (row: MapRow): boolean =>
    flagged.some(({ table, text }) => mapKey(text) === mapKey(row.text) && (table ?? row.table) === row.table);
  const map = studyMap([...saved.filter((row) => !isReplaced(row)), ...flagged]);
  const survey = surveyStudy(blocks, { map, overrides: options.set && parametersFrom(options.set) });
  const [{ outdoorColumn }, outdoor] = [options, survey.outdoor?.value];
  if (outdoorColumn && outdoor && mapKey(outdoor.label) !== mapKey(outdoorColumn))
    throw new InputError(`--outdoor-column is ${quote(outdoorColumn)}, but no column of readings has that heading.`);
  return survey;
}

/** How to give the command the tables that are missing. */
export function tableAdvice(workbookFile: string | undefined): TableAdvice {
  return (tables) => {
    const each = (text: (name: InputTable) => string): string => listed(tables.map(text), "and");
    const lacking = workbookFile
      ? `${workbookFile} has ${each((name) => `no defined name ${DEFINED_NAMES[name]}`)}. Bind ${tables.length > 1 ? "them" : "it"} in the task pane`
      : `there is ${each((name) => `no ${name} block`)}. Name a workbook${tables.includes("batteries") || tables.includes("curve") ? "" : " or an --example"}`;
    return `${lacking}, or give ${each((name) => `--${name} FILE`)}.`;
  };
}

/** A mistyped `--map` would otherwise change nothing, in silence. */
export function idleMapNotes({ rows }: UserMap, blocks: readonly { block: Block; layout?: Layout }[]): string[] {
  const occurs = ({ text }: MapRow): boolean =>
    blocks.some(({ block, layout }) => {
      const headings = layout?.columns.map(({ heading }) => heading) ?? [];
      const texts = [...headings, ...block.cells.slice(0, LIMITS.loads).flat()];
      if (headings.some((heading) => mapKey(patternOf(heading)) === mapKey(text))) return true;
      return texts.some((value) => typeof value === "string" && mapKey(value).includes(mapKey(text)));
    });
  return rows
    .filter((row) => row.place.block.name === "--map" && !isTiedToOneTable(row) && !occurs(row))
    .map(({ text }) => `--map names ${quote(text)}, which is in none of the tables.`);
}

function flaggedMapRows({ map = [], outdoorColumn }: StudyOptions): MapRow[] {
  const malformed = map.find((pair) => !/\S\s*=\s*\S/.test(pair));
  if (malformed !== undefined)
    throw new InputError(`--map is "${malformed}"; it must be TEXT=MEANING, such as "Breakers=quantity".`);
  const pairs = [...map, ...(outdoorColumn ? [`outdoor: ${outdoorColumn}=temperature`] : [])];
  return pairs.flatMap((pair) => readMapRows({ name: "--map", cells: [[pair]] }));
}

export function isWorkbook(file: string): boolean {
  return /\.(xls[xm]?|xlt[xm])$/i.test(file);
}

/** A text file, or a workbook's range of that defined name, or else its first sheet that is not hidden. */
export async function loadBlock(name: InputTable, file: string): Promise<Block> {
  if (!isWorkbook(file)) return readTextFile(name, file, readBytes(file, MAX_TEXT_BYTES));
  const workbook = await openWorkbook(file);
  return (await workbook.named(DEFINED_NAMES[name], name)) ?? workbook.firstSheet(name);
}

function parametersFrom(pairs: readonly string[]): Parameters {
  const rows = pairs.map((pair): [ParameterSymbol, unknown] => {
    const [, symbol, value] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (!symbol) throw new InputError(`--set is "${pair}"; it must be SYMBOL=VALUE, such as K_dm_min=1.1.`);
    if (!symbolOf(symbol.trim()))
      throw unknownSymbol({ block: { name: "--set", cells: [[symbol]] }, row: 0, column: 0 });
    return [symbolOf(symbol.trim())!, /^\d+\.\d+$/.test(value) ? Number(value) : value];
  });
  return parametersOf("--set", rows);
}

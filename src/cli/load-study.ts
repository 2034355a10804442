import { InputError, quote, type Block } from "../input/block";
import { MAX_TEXT_BYTES, readTextFile } from "../input/files/text-file";
import type { Workbook } from "../input/files/workbook";
import { mapKey, readMapRows, type MapRow } from "../input/layout/map";
import { symbolOf, unknownSymbol } from "../input/layout/symbols";
import { parametersOf, type Parameters } from "../input/read/parameters";
import type { ParameterSymbol } from "../input/values/parameter-list";
import { BLOCK_NAMES, DEFINED_NAMES, type BlockName, type StudyBlocks } from "../input/tables";
import { exampleBlocks, type ExampleName } from "../study/examples";
import { readSources, studyMap, type Sources } from "../study/sources";
import { readBytes } from "./files";

export interface StudyOptions extends Partial<Record<BlockName, string>> {
  example?: ExampleName;
  outdoorColumn?: string;
  set?: string[];
  map?: string[];
}

const MAX_WORKBOOK_BYTES = 50 * 2 ** 20;

/** One workbook may be named for the study, for a block and for the fleet. */
const openWorkbooks = new Map<string, Workbook>();

async function openWorkbook(file: string): Promise<Workbook> {
  // The workbook reader is large, and most runs do without it.
  const { readWorkbook } = await import(/* webpackChunkName: "read-workbook" */ "../input/files/workbook");
  const workbook = openWorkbooks.get(file) ?? (await readWorkbook(file, readBytes(file, MAX_WORKBOOK_BYTES)));
  openWorkbooks.set(file, workbook);
  return workbook;
}

/** From a workbook or an example, with files in place of any of its blocks, and then `--set` and `--map`. */
export async function loadSources(workbookFile: string | undefined, options: StudyOptions): Promise<Sources> {
  if (workbookFile && options.example) throw new InputError("give a workbook or --example, not both.");
  const workbook = workbookFile ? await openWorkbook(workbookFile) : undefined;
  const blocks: Partial<StudyBlocks> = options.example ? exampleBlocks(options.example) : {};
  for (const name of BLOCK_NAMES) {
    const file = options[name];
    blocks[name] = file
      ? await loadBlock(name, file)
      : ((await workbook?.named(DEFINED_NAMES[name], name)) ?? blocks[name]);
  }
  for (const name of ["parameters", "duty", "catalogue"] as const) {
    if (blocks[name]) continue;
    const lacking = workbookFile
      ? `${workbookFile} has no defined name ${DEFINED_NAMES[name]}. Bind it in the task pane`
      : `there is no ${name} block. Name a workbook or an --example`;
    throw new InputError(`${lacking}, or give --${name} FILE.`);
  }
  const saved = readMapRows(await workbook?.named(DEFINED_NAMES.map, "map"));
  const flagged = flaggedMapRows(options);
  const isReplaced = (row: MapRow): boolean =>
    flagged.some(({ table, text }) => mapKey(text) === mapKey(row.text) && (table ?? row.table) === row.table);
  const map = studyMap([...saved.filter((row) => !isReplaced(row)), ...flagged]);
  const sources = readSources(blocks, { map, overrides: options.set && parametersFrom(options.set) });
  const { outdoorColumn } = options;
  if (outdoorColumn && sources.outdoor && mapKey(sources.outdoor.label) !== mapKey(outdoorColumn))
    throw new InputError(`--outdoor-column is ${quote(outdoorColumn)}, but no column of readings has that heading.`);
  return sources;
}

function flaggedMapRows({ map = [], outdoorColumn }: StudyOptions): MapRow[] {
  const malformed = map.find((pair) => !/\S\s*=\s*\S/.test(pair));
  if (malformed !== undefined)
    throw new InputError(`--map is "${malformed}"; it must be TEXT=MEANING, such as "Breakers=quantity".`);
  const pairs = [...map, ...(outdoorColumn ? [`outdoor: ${outdoorColumn}=temperature`] : [])];
  return pairs.flatMap((pair) => readMapRows({ name: "--map", cells: [[pair]] }));
}

/** A text file, or a workbook's range of that defined name, or else its first sheet that is not hidden. */
export async function loadBlock(name: BlockName | "fleet", file: string): Promise<Block> {
  if (!/\.xls[xm]?$/i.test(file)) return readTextFile(name, file, readBytes(file, MAX_TEXT_BYTES));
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

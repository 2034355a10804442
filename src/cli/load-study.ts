import { MAX_TEXT_BYTES, readTextFile } from "../input/files/text-file";
import { InputError, type Block } from "../input/block";
import { exampleBlocks, type ExampleName } from "../study/examples";
import { readParameters, symbolOf, unknownSymbol, type Parameters } from "../input/read/parameters";
import {
  BLOCK_NAMES,
  DEFINED_NAMES,
  readOutdoor,
  readSources,
  type BlockName,
  type Sources,
  type StudyBlocks,
} from "../study/sources";
import { readBytes } from "./files";

export interface StudyOptions extends Partial<Record<BlockName, string>> {
  example?: ExampleName;
  outdoorColumn?: string;
  set?: string[];
}

/** The workbook reader is large, and most runs do without it. */
async function openWorkbook(file: string): Promise<import("./read-workbook").Workbook> {
  return (await import(/* webpackChunkName: "read-workbook" */ "./read-workbook")).readWorkbook(file);
}

/** From a workbook or an example, with files in place of any of its blocks, and then `--set`. */
export async function loadSources(workbookFile: string | undefined, options: StudyOptions): Promise<Sources> {
  if (workbookFile && options.example) throw new InputError("give a workbook or --example, not both.");
  const workbook = workbookFile ? await openWorkbook(workbookFile) : undefined;
  const blocks: Partial<StudyBlocks> = options.example ? exampleBlocks(options.example) : {};
  for (const name of BLOCK_NAMES) {
    const file = options[name];
    blocks[name] = file ? await loadBlock(name, file) : (workbook?.named(DEFINED_NAMES[name], name) ?? blocks[name]);
  }
  for (const name of ["parameters", "duty", "catalogue"] as const) {
    if (blocks[name]) continue;
    const lacking = workbookFile
      ? `${workbookFile} has no defined name ${DEFINED_NAMES[name]}. Bind it in the task pane`
      : `there is no ${name} block. Name a workbook or an --example`;
    throw new InputError(`${lacking}, or give --${name} FILE.`);
  }
  const sources = readSources(blocks, blocks.outdoor && readOutdoor(blocks.outdoor, options.outdoorColumn));
  return options.set
    ? { ...sources, parameters: sources.parameters.overriddenBy(parametersFrom(options.set)) }
    : sources;
}

/** A text file, or a workbook's range of that defined name, or else its first sheet. */
export async function loadBlock(name: BlockName | "fleet", file: string): Promise<Block> {
  if (!/\.xls[xm]?$/i.test(file)) return readTextFile(name, file, readBytes(file, MAX_TEXT_BYTES));
  const workbook = await openWorkbook(file);
  return workbook.named(DEFINED_NAMES[name], name) ?? workbook.firstSheet(name);
}

function parametersFrom(pairs: readonly string[]): Parameters {
  const rows = pairs.map((pair) => {
    const [, symbol, value] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (!symbol) throw new InputError(`--set is "${pair}"; it must be SYMBOL=VALUE, such as K_dm_min=1.1.`);
    if (!symbolOf(symbol.trim()))
      throw unknownSymbol({ block: { name: "--set", cells: [[symbol]] }, row: 0, column: 0 });
    return [symbol, /^\d+\.\d+$/.test(value) ? Number(value) : value];
  });
  return readParameters({ name: "--set", cells: rows });
}

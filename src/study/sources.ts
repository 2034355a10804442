import { OutdoorYear } from "../operation/outdoor-year";
import { InputError, isBlankBlock, isSingleCell, type Block } from "../input/block";
import { readCatalogue, type CatalogueRow } from "../input/read/catalogue";
import { readCurveSource, type CurveSource } from "../input/read/curve";
import { readParameters, type Parameters } from "../input/read/parameters";
import { unboundRowNotes } from "../input/read/table";
import { chooseColumn, readWeather, type Weather } from "../input/read/weather";

/** The ranges of a study. */
export interface StudyBlocks {
  parameters: Block;
  duty: Block;
  catalogue: Block;
  outdoor?: Block;
  curve?: Block;
}

export type BlockName = keyof StudyBlocks;

/** The defined names are public interface. */
export const DEFINED_NAMES = {
  parameters: "LAB_Parameters",
  duty: "LAB_Duty",
  catalogue: "LAB_Catalogue",
  outdoor: "LAB_Outdoor",
  curve: "LAB_Curve",
  result: "LAB_Result",
  fleet: "LAB_Fleet",
  fleetResult: "LAB_FleetResult",
} as const;

export const BLOCK_NAMES: readonly BlockName[] = ["parameters", "duty", "catalogue", "outdoor", "curve"];

export interface Outdoor {
  year: OutdoorYear;
  label: string;
  warnings: string[];
}

/** Each block, read as far as it can be without the others. A fleet reads them once for all its substations. */
export interface Sources {
  parameters: Parameters;
  duty: Block;
  catalogue: CatalogueRow[];
  outdoor?: Outdoor;
  curve: CurveSource;
  notes: string[];
}

export function readSources(
  blocks: Partial<StudyBlocks>,
  outdoor = blocks.outdoor && readOutdoor(blocks.outdoor),
): Sources {
  const required = (name: BlockName): Block => {
    const block = blocks[name];
    if (!block) throw new InputError(`The study has no ${name} block (${DEFINED_NAMES[name]}).`);
    return block;
  };
  const notes = BLOCK_NAMES.flatMap((name) => (blocks[name] ? unboundRowNotes(blocks[name]) : []));
  return {
    parameters: readParameters(required("parameters")),
    duty: required("duty"),
    catalogue: readCatalogue(required("catalogue"), notes),
    outdoor,
    curve: readCurveSource(blocks.curve),
    notes,
  };
}

/** Undefined for a block that is empty. `column` is the heading to take where several are plausible. */
export function readOutdoor(block: Block, column?: string): Outdoor | undefined {
  if (isBlankBlock(isSingleCell(block) ? block : { ...block, zeroMayBeBlank: false })) return undefined;
  const upright = block.cells.length === 1 ? { ...block, cells: block.cells[0].map((value) => [value]) } : block;
  return outdoorOf(readWeather(upright, chooseColumn(upright, column)));
}

function outdoorOf({ celsius, source, warnings }: Weather): Outdoor {
  return { year: new OutdoorYear(celsius), label: source.label, warnings };
}

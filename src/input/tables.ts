import type { Block } from "./block";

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
  map: "LAB_Map",
} as const;

export const BLOCK_NAMES: readonly BlockName[] = ["parameters", "duty", "catalogue", "outdoor", "curve"];

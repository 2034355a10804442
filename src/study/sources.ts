import { InputError, isBlankBlock, isSingleCell, type Block } from "../input/block";
import { proposeCatalogue } from "../input/layout/catalogue";
import { proposeCurve } from "../input/layout/curve";
import { readable } from "../input/layout/doubts";
import { proposeDuty, type DutyLayout } from "../input/layout/duty/duty";
import type { Doubt, Layout, Proposal } from "../input/layout/layout";
import { UserMap, type MapRow } from "../input/layout/map";
import { proposeParameters } from "../input/layout/parameters";
import { unboundRowNotes } from "../input/layout/totals";
import { proposeWeather } from "../input/layout/weather/weather";
import { readCatalogue, type CatalogueRow } from "../input/read/catalogue";
import { readCurveSource, type CurveSource } from "../input/read/curve";
import type { OutageTerms } from "../input/read/duty";
import { readParameters, type Parameters } from "../input/read/parameters";
import { readWeather } from "../input/read/weather";
import { MANY_ZEROS } from "../input/read/zero-runs";
import { OutdoorYear } from "../operation/outdoor-year";
import type { UnitSystem } from "../optimizer/study";
import { smallest } from "../sizing/numeric";
import { BLOCK_NAMES, DEFINED_NAMES, type StudyBlocks } from "../input/tables";
import { chemistryOf, keepsSeconds } from "./chemistry";
import { endsAsSyntheticYear } from "./examples";

export interface Outdoor {
  year: OutdoorYear;
  /** In the order given. */
  celsius: Float64Array;
  label: string;
  /** As the file or the map states it. */
  unit?: string;
  warnings: string[];
  isSample: boolean;
}

/** One block: how it was understood, and what it holds or why it cannot be read. */
export interface Surveyed<Value, Laid extends Layout = Layout> {
  proposal?: Proposal<Laid>;
  value?: Value;
  error?: InputError;
}

/** Each block on its own, so that a fault in one does not hide how the others read. */
export interface Survey {
  parameters?: Surveyed<Parameters>;
  /** A load list becomes periods only with a study's autonomy and voltages, so it stays a proposal. */
  duty?: Surveyed<Proposal<DutyLayout>, DutyLayout>;
  catalogue?: Surveyed<CatalogueRow[]>;
  outdoor?: Surveyed<Outdoor>;
  curve?: Surveyed<CurveSource>;
  map: UserMap;
}

/** Each block, read as far as it can be without the others. A fleet reads them once for all its substations. */
export interface Sources {
  parameters: Parameters;
  duty: Proposal<DutyLayout>;
  catalogue: CatalogueRow[];
  outdoor?: Outdoor;
  curve: CurveSource;
  /** How each block was understood, and the map that had a say in it. */
  proposals: Proposal[];
  map: UserMap;
  doubts: Doubt[];
  notes: string[];
  /** For an answer that a program reads: whatever `units` says, its words are in SI as its figures are. */
  keepsSi?: boolean;
}

export function unitsOf(parameters: Parameters | undefined, keepsSi = false): UnitSystem {
  return !keepsSi && parameters?.shown("units") === "US" ? "US" : "SI";
}

/** The map of a door that reads a whole study. */
export function studyMap(rows: readonly MapRow[] = []): UserMap {
  return new UserMap(rows, ["duty", "catalogue", "curve", "outdoor", "fleet", "parameters"]);
}

export function surveyed<Value, Laid extends Layout>(
  propose: () => Proposal<Laid>,
  read: (proposal: Proposal<Laid>) => Value,
): Surveyed<Value, Laid> {
  let proposal: Proposal<Laid> | undefined;
  try {
    proposal = propose();
    return { proposal, value: read(proposal) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { proposal, error };
  }
}

interface SurveyOptions {
  map?: UserMap;
  /** In place of the block's own values. */
  overrides?: Parameters;
  /** An outdoor year that was surveyed before. */
  outdoor?: Surveyed<Outdoor>;
}

export function surveyStudy(
  blocks: Partial<StudyBlocks>,
  { map = studyMap(), overrides, outdoor }: SurveyOptions = {},
): Survey {
  const { parameters: parametersBlock, duty: dutyBlock, catalogue: catalogueBlock, curve: curveBlock } = blocks;
  const parameters =
    parametersBlock &&
    surveyed(
      () => proposeParameters(parametersBlock, map),
      (proposal) => (overrides ? readParameters(proposal).overriddenBy(overrides) : readParameters(proposal)),
    );
  const catalogue = catalogueBlock && surveyed(() => proposeCatalogue(catalogueBlock, map), readCatalogue);
  const { minutes: outageMinutes, volts } = outageOf(parameters?.value);
  const makerContext = {
    endVolts: parameters?.value?.optional("Uc_min"),
    chemistry: parameters?.value && chemistryOf(parameters.value),
    ratedAh: catalogue?.value && smallest(catalogue.value.map(({ capacityAh }) => capacityAh)),
  };
  return {
    parameters,
    duty:
      dutyBlock &&
      surveyed(
        () => proposeDuty(dutyBlock, map, { expects: "periods", takesLists: true, outageMinutes, volts }),
        readable,
      ),
    catalogue,
    outdoor: outdoor ?? (blocks.outdoor && surveyOutdoor(blocks.outdoor, map)),
    curve: curveBlock && surveyed(() => proposeCurve(curveBlock, map, makerContext), readCurveSource),
    map,
  };
}

/** What a study's parameters say of the outage over which a load list is laid out. */
export function outageOf(parameters: Parameters | undefined, curve?: CurveSource): OutageTerms {
  return {
    minutes: parameters?.optional("t_aut_max"),
    volts: { min: parameters?.optional("Udc_min"), max: parameters?.optional("Udc_max") },
    keepsSeconds: parameters && keepsSeconds(chemistryOf(parameters), curve),
  };
}

/** Holds nothing for a block that is empty. */
export function surveyOutdoor(block: Block, map: UserMap): Surveyed<Outdoor> {
  const mayBeFrost = !isSingleCell(block) && block.cells.length < MANY_ZEROS;
  if (isBlankBlock(mayBeFrost ? { ...block, zeroMayBeBlank: false } : block)) return {};
  return surveyed(
    () => proposeWeather(block, map),
    (proposal) => {
      const { celsius, source, warnings } = readWeather(proposal);
      return {
        year: new OutdoorYear(celsius),
        celsius,
        label: source.label,
        unit: source.unit,
        warnings,
        isSample: endsAsSyntheticYear(celsius),
      };
    },
  );
}

/** Throws the first problem of any block. */
export function sourcesOf(survey: Survey): Sources {
  const { parameters, duty, catalogue, outdoor, curve, map } = survey;
  const missing = (["parameters", "duty", "catalogue"] as const).find((name) => !survey[name]);
  const error = BLOCK_NAMES.map((name) => survey[name]?.error).find(Boolean);
  if (error) throw error;
  if (missing) throw new InputError(`The study has no ${missing} block (${DEFINED_NAMES[missing]}).`);
  const proposals = [duty, curve, parameters, catalogue, outdoor].flatMap((each) => each?.proposal ?? []);
  return {
    parameters: parameters!.value!,
    duty: duty!.value!,
    catalogue: catalogue!.value!,
    outdoor: outdoor?.value,
    curve: curve?.value ?? { kind: "generic" },
    proposals,
    map,
    doubts: proposals.flatMap(({ doubts }) => doubts),
    notes: proposals.flatMap(notesOf),
  };
}

export function notesOf({ block, notes }: Proposal): string[] {
  return [...(block.notes ?? []), ...unboundRowNotes(block), ...notes];
}

export function readSources(blocks: Partial<StudyBlocks>, options?: SurveyOptions): Sources {
  return sourcesOf(surveyStudy(blocks, options));
}

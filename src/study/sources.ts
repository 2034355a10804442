import { InputError, isBlankBlock, isSingleCell, type Block } from "../input/block";
import { CASES_FORM, FEEDERS_FORM, LOG_FORM } from "../input/forms";
import { typeDoubts } from "../input/guards/kind-of-cell";
import { unboundRowNotes } from "../input/guards/unbound-row";
import { proposeCatalogue, type CatalogueNeeds } from "../input/layout/catalogue";
import { readable } from "../input/layout/doubts";
import type { DutyLayout } from "../input/layout/duty/duty-layout";
import { proposeFleet } from "../input/layout/fleet";
import { columnsMeaning, type Doubt, type Layout, type Proposal } from "../input/proposal";
import { UserMap, type MapRow } from "../input/layout/map";
import { proposeParameters } from "../input/layout/parameters";
import { proposeWeather } from "../input/layout/weather/weather";
import { curveProposal, dutyProposal, guarded, mapOf } from "../input/propose";
import { readCases, type CaseRow } from "../input/read/cases";
import { readCatalogue, type CatalogueRow } from "../input/read/catalogue";
import { readCurveSource, type CurveSource } from "../input/read/curve";
import type { Model } from "../input/read/datasheet";
import { readFeeders, type FeederRow } from "../input/read/feeders";
import { readFleet, type FleetTable } from "../input/read/fleet";
import type { OutageTerms } from "../input/read/loads";
import { readLog, type Log } from "../input/read/log";
import { parametersOf, readParameters, type Parameters } from "../input/read/parameters";
import { readWeather } from "../input/read/weather";
import { MANY_ZEROS } from "../input/read/zero-runs";
import { onlyLayout, type OnlyLayout } from "../input/standard/only-layout";
import type { BlockName, Blocks, InputTable } from "../input/tables";
import { LIMITS } from "../input/values/ranges";
import { OutdoorYear } from "../operation/outdoor-year";
import type { UnitSystem } from "../optimizer/study";
import { smallest } from "../sizing/numeric";
import { chemistryOf, keepsSeconds, typeOf } from "./chemistry";
import { endsAsSyntheticYear } from "./examples";
import { withLeftovers } from "./leftovers";
import { catalogueFor, refuseBlankStudy, refuseMissingInputs, type Job, type TableAdvice } from "./needs";
import { systemOf, type DcSystem } from "./system";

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

/** Each table on its own, so that a fault in one does not hide how the others read. */
export interface Survey {
  parameters?: Surveyed<Parameters>;
  /** A load list becomes periods only with a study's autonomy and voltages, so it stays a proposal. */
  duty?: Surveyed<Proposal<DutyLayout>, DutyLayout>;
  /** `withoutPrices` is there if the catalogue cannot be read with them. */
  catalogue?: Surveyed<CatalogueRow[]> & { withoutPrices?: Surveyed<CatalogueRow[]> };
  outdoor?: Surveyed<Outdoor>;
  curve?: Surveyed<CurveSource>;
  fleet?: Surveyed<FleetTable>;
  batteries?: Surveyed<FleetTable>;
  cases?: Surveyed<CaseRow[]>;
  feeders?: Surveyed<FeederRow[]>;
  log?: Surveyed<Log>;
  map: UserMap;
}

/** Each block, read as far as it can be without the others. A fleet reads them once for all its substations. */
export interface Sources {
  /** The job for which they were read. */
  job: Job;
  parameters: Parameters;
  duty: Proposal<DutyLayout>;
  /** Empty if the job needs none, and none is given. */
  catalogue: CatalogueRow[];
  outdoor?: Outdoor;
  curve: CurveSource;
  /** Only with cases or feeders. */
  system?: DcSystem;
  /** The study has such tables, but they are not this row's. */
  leavesSystemOut?: boolean;
  /** How each block was understood, and the map that had a say in it. */
  proposals: Proposal[];
  map: UserMap;
  doubts: Doubt[];
  /** Those of them that are about the fleet, or the table of batteries. */
  tableDoubts?: readonly Doubt[];
  notes: string[];
  /** For an answer that a program reads: whatever `units` says, its words are in SI as its figures are. */
  keepsSi?: boolean;
}

/** What the rows of a table of batteries share. It needs no duty if each row has its own. */
export type SharedSources = Omit<Sources, "duty"> & Partial<Pick<Sources, "duty">>;

export function unitsOf(parameters: Parameters | undefined, keepsSi = false): UnitSystem {
  return !keepsSi && parameters?.shown("units") === "US" ? "US" : "SI";
}

/** The map of a door that reads a whole study. */
export function studyMap(rows: readonly MapRow[] = []): UserMap {
  return new UserMap(rows, [
    "duty",
    "catalogue",
    "curve",
    "outdoor",
    "fleet",
    "batteries",
    "parameters",
    "cases",
    "feeders",
    "log",
  ]);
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
  /** An outdoor year and a log that were surveyed before. */
  outdoor?: Surveyed<Outdoor>;
  log?: Surveyed<Log>;
}

/** What a reader may know of the tables that were read before it. */
export interface Context extends SurveyOptions {
  map: UserMap;
  parameters?: Parameters;
  catalogue?: readonly CatalogueRow[];
  /** Whether the study has that table, though it is read later. */
  hasCases?: boolean;
  /** Those of the maker's table, if the curve is one. It is read for this only on demand. */
  models?(): readonly Model[] | undefined;
}

/** The reader of each table of `input/tables.ts`, in the order in which they run. */
export const READERS: { [Name in InputTable]: (block: Block, context: Context) => NonNullable<Survey[Name]> } = {
  parameters: (block, { map, overrides }) =>
    surveyed(
      () => guarded(block, map, () => proposeParameters(block, map)),
      (proposal) => (overrides ? readParameters(proposal).overriddenBy(overrides) : readParameters(proposal)),
    ),
  catalogue(block, { map, parameters, models }) {
    const read = (needs: CatalogueNeeds): Surveyed<CatalogueRow[]> =>
      surveyed(
        () =>
          withTypeDoubts(
            guarded(block, map, () => proposeCatalogue(block, map, needs)),
            parameters,
            map,
          ),
        (proposal) => readCatalogue(proposal, needs !== "capacities", needs === "prices" ? models!() : undefined),
      );
    const priced = read("both");
    if (!priced.error) return priced;
    // A price list needs no capacities if the maker's table rates its models.
    const hasRatings = models?.()?.some(({ ratedAh }) => ratedAh);
    const priceList = hasRatings ? read("prices") : undefined;
    return priceList?.proposal && isPriceList(priceList.proposal)
      ? priceList
      : { ...priced, withoutPrices: read("capacities") };
  },
  duty(block, { map, parameters, hasCases }) {
    const { minutes: outageMinutes, volts } = outageOf(parameters);
    return surveyed(
      () =>
        withLeftovers(
          dutyProposal(block, map, { expects: "periods", takesLists: true, outageMinutes, volts, hasCases }),
        ),
      readable,
    );
  },
  outdoor: (block, { map, outdoor }) => outdoor ?? surveyOutdoor(block, map),
  curve(block, { map, parameters, catalogue }) {
    const context = {
      endVolts: parameters?.optional("Uc_min"),
      chemistry: parameters && chemistryOf(parameters),
      ratedAh: catalogue?.length ? smallest(catalogue.map(({ capacityAh }) => capacityAh)) : undefined,
    };
    return surveyed(() => withTypeDoubts(curveProposal(block, map, context), parameters, map), readCurveSource);
  },
  fleet: (block, { map }) => surveyed(() => guarded(block, map, () => proposeFleet(block, map)), readFleet),
  batteries: (block, { map }) =>
    surveyed(() => guarded(block, map, () => proposeFleet(block, map, "batteries")), readFleet),
  cases: (block, { map }) =>
    surveyed(() => proposeOnly(block, map, { kind: "cases", form: CASES_FORM, maxRows: LIMITS.cases }), readCases),
  feeders: (block, { map }) =>
    surveyed(
      () => proposeOnly(block, map, { kind: "feeders", form: FEEDERS_FORM, maxRows: LIMITS.feeders }),
      readFeeders,
    ),
  // Its titles describe the test, so the guards would find a doubt in each.
  log: (block, { map, log }) =>
    log ??
    surveyed(
      () =>
        map.propose("log", (own) => onlyLayout(block, own, { kind: "log", form: LOG_FORM, maxRows: LIMITS.logRows })),
      readLog,
    ),
};

function proposeOnly(block: Block, map: UserMap, table: OnlyLayout): Proposal {
  return guarded(block, map, () => map.propose(table.kind, (own) => onlyLayout(block, own, table)));
}

function withTypeDoubts<Proposed extends Proposal>(
  proposal: Proposed,
  parameters: Parameters | undefined,
  map: UserMap,
): Proposed {
  if (parameters) proposal.doubts.push(...typeDoubts(proposal, typeOf(parameters), mapOf(map, proposal.table)));
  return proposal;
}

function isPriceList({ layout, doubts }: Proposal): boolean {
  return columnsMeaning(layout, "capacity").length === 0 && !doubts.some(({ isBlocking }) => isBlocking);
}

export function modelsIn(curve: Survey["curve"]): Model[] | undefined {
  return curve?.value?.kind === "maker" ? curve.value.models : undefined;
}

export function surveyStudy(blocks: Blocks, { map = studyMap(), overrides, outdoor, log }: SurveyOptions = {}): Survey {
  const survey: Survey = { map, parameters: overrides && { value: overrides } };
  for (const name of Object.keys(READERS) as InputTable[]) {
    const block = blocks[name];
    if (!block) continue;
    const catalogue = (survey.catalogue?.withoutPrices ?? survey.catalogue)?.value;
    const context: Context = { map, overrides, outdoor, log, parameters: survey.parameters?.value, catalogue };
    context.hasCases = blocks.cases !== undefined;
    context.models = () => modelsIn(blocks.curve && READERS.curve(blocks.curve, context));
    Object.assign(survey, { [name]: READERS[name](block, context) });
  }
  return survey;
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
    () => guarded(block, map, () => proposeWeather(block, map)),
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

/** The tables that a job reads, in the order in which their faults are told. */
export function tablesFor(survey: Survey, job: Job): Pick<Survey, BlockName> {
  const { parameters, duty, catalogue, outdoor, curve, cases, feeders } = survey;
  return job === "optimize"
    ? { parameters, duty, catalogue, outdoor, curve, cases, feeders }
    : { parameters, duty, catalogue: catalogueFor(survey, job), curve, cases, feeders };
}

/** Undefined without cases and feeders, or without a duty. A check also holds their names against its batteries. */
export function surveyedSystem({ duty, cases, feeders, batteries }: Survey, job: Job): DcSystem | undefined {
  if (!duty?.value) return undefined;
  const names = job === "check" ? batteries?.value?.rows.map(({ name }) => name) : undefined;
  return systemOf({ duty: duty.value, cases: cases?.value, feeders: feeders?.value, batteries: names });
}

/** Throws the first fault of a table that the job reads, or else one error that names all that is missing. */
export function sharedSources(survey: Survey, job: Job, adviceFor?: TableAdvice): SharedSources {
  refuseBlankStudy(survey, job);
  const tables = tablesFor(survey, job);
  const error = Object.values(tables).find((table) => table?.error)?.error;
  if (error) throw error;
  refuseMissingInputs(survey, job, adviceFor);
  const { parameters, duty, catalogue, outdoor, curve, cases, feeders } = tables;
  const proposals = [duty, curve, parameters, catalogue, outdoor, cases, feeders].flatMap(
    (each) => each?.proposal ?? [],
  );
  return {
    job,
    parameters: parameters?.value ?? parametersOf("parameters", []),
    duty: duty?.value,
    catalogue: catalogue?.value ?? [],
    outdoor: outdoor?.value,
    curve: curve?.value ?? { kind: "generic" },
    system: surveyedSystem(survey, job),
    proposals,
    map: survey.map,
    doubts: proposals.flatMap(({ doubts }) => doubts),
    notes: proposals.flatMap(notesOf),
  };
}

/** These two jobs are refused without a duty. */
export function sourcesOf(survey: Survey, job: "optimize" | "size" = "optimize", adviceFor?: TableAdvice): Sources {
  return sharedSources(survey, job, adviceFor) as Sources;
}

export function notesOf({ block, notes }: Proposal): string[] {
  return [...(block.notes ?? []), ...unboundRowNotes(block), ...notes];
}

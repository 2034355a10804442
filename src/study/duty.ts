import type { NamedLoad } from "../assess/rules";
import { InputError } from "../input/block";
import type { DutyLayout } from "../input/layout/duty/duty-layout";
import type { Proposal } from "../input/proposal";
import type { CurveSource } from "../input/read/curve";
import { readDuty, refuseTooManyPeriods } from "../input/read/duty";
import { readLoads, type ListedLoad } from "../input/read/loads";
import type { Parameters } from "../input/read/parameters";
import { readSupply } from "../input/read/supply";
import { Table } from "../input/read/table";
import { lowestAmperes, withContinuous, type Duty, type RandomLoad } from "../sizing/duty";
import { listOutage } from "../sizing/list-outage";
import type { Load } from "../sizing/load-list";
import type { Outage } from "../sizing/outage";
import { periodOutage } from "../sizing/period-outage";
import { readerNotes, type Finding } from "./finding";
import { sampleSymbols } from "./samples";
import { outageOf, type Sources } from "./sources";

/** A study's duty, for an outage of any length. */
export interface StudyDuty {
  outage: Outage;
  /** Empty unless the duty is a load list. */
  loads: readonly SuppliedLoad[];
}

export interface SuppliedLoad extends ListedLoad, NamedLoad {
  /** What it drew before a row's continuous load took its place. Its `working` is for that current. */
  replacedAmperes?: number;
}

/** "Trip coils [K12]". Checks, warnings and reports all name a load so, which keeps two loads of one name apart. */
function taggedName({ name, tag }: ListedLoad): string {
  return tag && tag !== name ? `${name} [${tag}]` : name;
}

/** The whole row's current, inrush included, flows in the one cable. */
function supplyOf(table: Table, { row, amperes, inrushAmperes }: ListedLoad): SuppliedLoad["supply"] {
  const supply = readSupply(table, row);
  return supply && { ...supply, amperes: inrushAmperes ?? amperes };
}

/** The duty block alone. A load list takes its autonomy and voltages from the parameters. */
export function readDutyBlock(
  duty: Proposal<DutyLayout>,
  parameters: Parameters | undefined,
  notes: string[] = [],
  curve?: CurveSource,
): Duty {
  if (duty.layout.kind !== "loads") return readDuty(duty, outageOf(parameters), notes);
  if (!parameters) throw new InputError("it is a load list, which needs the parameters to be read first.", duty.block);
  return readDuty(duty, { ...outageOf(parameters, curve), minutes: parameters.number("t_aut_max") }, notes);
}

/** Whether a duty of periods or a matrix holds watts or ohms, and so would change with the system's voltages. */
export function periodsFollowVoltage({ duty, parameters }: Sources): boolean {
  const terms = outageOf(parameters);
  const halved = { min: parameters.number("Udc_min") / 2, max: parameters.number("Udc_max") / 2 };
  return JSON.stringify(readDuty(duty, terms, [])) !== JSON.stringify(readDuty(duty, { ...terms, volts: halved }, []));
}

/** That of I_R, if there is one. It has no board and no event. */
export function parameterRandomLoads(parameters: Parameters): RandomLoad[] {
  const [amperes, minutes, repeats] = (["I_R", "t_R", "n_rep"] as const).map((symbol) => parameters.number(symbol));
  return amperes > 0 ? [{ amperes, minutes, repeats }] : [];
}

/** `continuousAmperes` replaces the duty's continuous load. */
export function readStudyDuty(
  { duty: proposal, parameters, curve }: Sources,
  notes: Finding[],
  continuousAmperes?: number,
): StudyDuty {
  const { layout, block } = proposal;
  const ownRandom = parameterRandomLoads(parameters);
  const [own] = ownRandom;
  const read: string[] = [];
  let duty: StudyDuty;
  if (layout.kind === "loads") {
    const minutes = parameters.number("t_aut_max");
    const table = new Table({ ...proposal, layout });
    const listed = readLoads(table, outageOf(parameters, curve), read).map((load) => ({
      ...load,
      name: taggedName(load),
      supply: supplyOf(table, load),
    }));
    notes.push(...readerNotes(read));
    const loads = continuousAmperes === undefined ? listed : withContinuousLoad(listed, continuousAmperes, notes);
    duty = { loads, outage: listOutage(loads, minutes, ownRandom) };
    refuseTooManyPeriods(duty.outage.entered, block);
  } else {
    const entered = readDuty(proposal, outageOf(parameters), read);
    notes.push(...readerNotes(read));
    const { periods, randomLoads } =
      continuousAmperes === undefined ? entered : withContinuous(entered, continuousAmperes);
    const lowest = lowestAmperes(entered);
    if (
      continuousAmperes !== undefined &&
      continuousAmperes < lowest &&
      (layout.kind === "matrix" || entered.periods.length > 1)
    )
      notes.push({ code: "lowest-current-replaced", lowest, amperes: continuousAmperes });
    duty = { loads: [], outage: periodOutage({ periods, randomLoads: [...randomLoads, ...ownRandom] }) };
  }

  const { periods, randomLoads } = duty.outage.entered;
  const holdsOwnRandom = randomLoads.length > ownRandom.length;
  if (own && holdsOwnRandom) notes.push({ code: "random-loads-added" });
  if ((holdsOwnRandom || layout.kind !== "periods") && sampleSymbols(parameters).includes("I_R"))
    notes.push({ code: "sample-random-load", amperes: own.amperes, repeats: own.repeats });
  if (randomLoads.length === 0) notes.push({ code: "no-random-load" });
  if (randomLoads.length === 0 && periods.every((period) => period.amperes === 0))
    throw new InputError("it has no load.", block);
  return duty;
}

/** A fleet's continuous load replaces the loads that start at 0 and have no duration. Their inrush and their checks stay. */
function withContinuousLoad(loads: readonly SuppliedLoad[], amperes: number, notes: Finding[]): SuppliedLoad[] {
  const isContinuous = ({ start, minutes }: Load): boolean => start === 0 && minutes === undefined;
  if (!loads.some(isContinuous)) notes.push({ code: "continuous-load-added" });
  const others = loads.map((load) =>
    isContinuous(load)
      ? {
          ...load,
          amperes: 0,
          replacedAmperes: load.amperes,
          inrushAmperes: load.inrushAmperes && load.inrushAmperes - load.amperes,
        }
      : load,
  );
  const running = [[{ value: amperes, unit: "A" as const, factor: 1 }]];
  const working = { pieces: 1, running, inrushes: [], inrushFactors: [] };
  return [{ name: "Continuous load", row: -1, start: 0, amperes, working }, ...others];
}

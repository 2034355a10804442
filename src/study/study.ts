import { figure, InputError } from "../input/block";
import { doubtError } from "../input/layout/doubts";
import type { DutyLayout } from "../input/layout/duty/duty";
import type { Proposal } from "../input/layout/layout";
import { readDuty } from "../input/read/duty";
import type { Parameters } from "../input/read/parameters";
import { WEIGHT_SYMBOLS, type ParameterSymbol } from "../input/values/parameter-list";
import { electrolyteCelsius, LIMITS } from "../input/values/ranges";
import type { BatteryType } from "../operation/battery-types";
import type { Room } from "../operation/hvac";
import { MAINTENANCE_MODES } from "../operation/maintenance";
import type { Bound, EvolutionSettings } from "../optimizer/differential-evolution";
import { derivedCostBounds } from "../optimizer/objective";
import type { SizingStudy, Study } from "../optimizer/study";
import { shortestAutonomy, totalMinutes, withContinuous, type Duty } from "../sizing/duty";
import { cellsAndCounts } from "./cells";
import { readVoltages } from "./counts";
import { sampleRandomLoadText, sampleSymbols } from "./samples";
import { outageOf, type Sources } from "./sources";

/** A checked study, with what it was read from and what the user should know about that. */
export interface Reading<Kind extends SizingStudy = Study> {
  study: Kind;
  sources: Sources;
  notes: string[];
}

/** The duty block alone. A load list takes its autonomy and voltages from the parameters. */
export function readDutyBlock(
  duty: Proposal<DutyLayout>,
  parameters: Parameters | undefined,
  notes: string[] = [],
): Duty {
  if (duty.layout.kind !== "loads") return readDuty(duty, outageOf(parameters), notes);
  if (!parameters) throw new InputError("it is a load list, which needs the parameters to be read first.", duty.block);
  return readDuty(duty, { ...outageOf(parameters), minutes: parameters.number("t_aut_max") }, notes);
}

/** `continuousAmperes` replaces the duty's continuous load. */
function readStudyDuty(
  { duty: proposal, parameters }: Pick<Sources, "duty" | "parameters">,
  notes: string[],
  continuousAmperes?: number,
): Duty {
  const entered = readDutyBlock(proposal, parameters, notes);
  const duty = continuousAmperes === undefined ? entered : withContinuous(entered, continuousAmperes);
  const own = {
    amperes: parameters.number("I_R"),
    minutes: parameters.number("t_R"),
    repeats: parameters.number("n_rep"),
  };
  const holdsOwnRandom = duty.randomLoads.length > 0;
  if (own.amperes > 0 && holdsOwnRandom)
    notes.push("I_R and the duty's random loads were added. Check that none is counted twice.");
  if ((holdsOwnRandom || proposal.layout.kind !== "periods") && sampleSymbols(parameters).includes("I_R"))
    notes.push(sampleRandomLoadText(own));
  const randomLoads = own.amperes > 0 ? [...duty.randomLoads, own] : duty.randomLoads;
  if (randomLoads.length === 0)
    notes.push("There is no random load: I_R is 0 or blank. Check that breaker tripping is in the duty.");
  if (randomLoads.length === 0 && duty.periods.every((period) => period.amperes === 0))
    throw new InputError("it has no load.", proposal.block);
  return { ...duty, randomLoads };
}

/** Enough for a conventional sizing: no costs of upkeep, no room, no weights. */
export function readSizingStudy(sources: Sources, continuousAmperes?: number): Reading<SizingStudy> {
  const { parameters } = sources;
  const notes = [...sources.notes];
  const voltages = readVoltages(parameters);
  const ratedCelsius = parameters.number("theta_rated");
  const electrolyte = electrolyteCelsius(ratedCelsius);
  if (parameters.isGiven("theta_size") && parameters.mayBeBlank("theta_size")) {
    notes.push(
      `theta_size was read as 0 °C. If its cell is blank, write "set point" there: a formula sees a blank as 0.`,
    );
  }
  const longest = parameters.optional("t_aut_max") ?? Infinity;
  if (longest <= 24)
    notes.push(`t_aut_max is only ${figure(longest)} minutes. If hours were meant, write "${figure(longest)} h".`);
  const study: SizingStudy = {
    duty: readStudyDuty(sources, notes, continuousAmperes),
    voltages,
    cellsPerUnit: parameters.number("cells_per_unit"),
    maxStrings: parameters.number("strings_max"),
    type: parameters.shown("type") as BatteryType,
    agingFactor: parameters.number("K_a"),
    minMargin: parameters.number("K_dm_min"),
    ratedCelsius,
    coldestCelsius: parameters.number("theta_min", electrolyte),
    sizingCelsius: parameters.isGiven("theta_size") ? parameters.number("theta_size", electrolyte) : Infinity,
    ...cellsAndCounts(sources.catalogue, sources.curve, parameters, voltages, notes),
  };
  return { study, sources, notes };
}

/** The autonomy of a conventional sizing: `t_aut_max`, or else the duty as entered. */
export function requiredAutonomy({ study, sources }: Reading<SizingStudy>): number {
  return sources.parameters.isGiven("t_aut_max")
    ? readAutonomy(sources, "t_aut_max", study.duty)
    : totalMinutes(study.duty.periods);
}

export function readStudy(sources: Sources, continuousAmperes?: number): Reading {
  const { parameters } = sources;
  const { study: sizing, notes } = readSizingStudy(sources, continuousAmperes);
  refuseOversized(sources, sizing);

  const warmestCelsius = parameters.number("theta_max", electrolyteCelsius(sizing.ratedCelsius));
  if (sizing.coldestCelsius > warmestCelsius)
    throw parameters.refuse("theta_min", `it must not exceed theta_max, ${figure(warmestCelsius)} °C.`);
  const autonomyMinutes = {
    max: readAutonomy(sources, "t_aut_max", sizing.duty),
    min: readAutonomy(sources, "t_aut_min", sizing.duty),
  };
  if (autonomyMinutes.min > autonomyMinutes.max) {
    throw parameters.refuse("t_aut_min", `it must not exceed t_aut_max, ${figure(autonomyMinutes.max)} min.`);
  }
  const [w1, w2, w3, w4] = WEIGHT_SYMBOLS.map((symbol) => parameters.number(symbol));
  if (w1 + w2 + w3 + w4 === 0)
    throw parameters.refuse("alpha_1", "at least one of alpha_1 to alpha_4 must be above 0.");

  const unbounded = Object.assign(sizing, {
    autonomyMinutes,
    warmestCelsius,
    lifeYears: parameters.number("SL"),
    maintenancePrices: {
      inspection: parameters.number("C_ins"),
      revision: parameters.number("C_rev"),
      capacityTest: parameters.number("C_ct"),
    },
    room: readRoom(sources, sizing, warmestCelsius, notes),
    weights: [w1, w2, w3, w4] as const,
    airflowScale: parameters.number("Q_air_max"),
    search: readSearch(parameters),
  });
  const costBounds = readCostBounds(parameters, derivedCostBounds(unbounded));
  return { study: Object.assign(unbounded, { costBounds }), sources, notes };
}

function readAutonomy({ parameters, doubts }: Sources, symbol: ParameterSymbol, duty: Duty): number {
  const minutes = parameters.number(symbol);
  const shortest = shortestAutonomy(duty);
  if (minutes >= shortest - 1e-9) return minutes;
  // Loads that were taken for periods are the likelier cause, and a longer autonomy would be no remedy for that.
  const arrangement = doubts.find(({ subject }) => subject === "rows");
  if (arrangement) throw doubtError(arrangement);
  throw parameters.refuse(
    symbol,
    `it must be at least ${figure(shortest)} min, because only one period of the duty can shrink.`,
  );
}

function refuseOversized(sources: Sources, { duty, catalogue, counts, maxStrings }: SizingStudy): void {
  if (duty.periods.length > LIMITS.optimizerPeriods) {
    throw new InputError(
      `it has ${duty.periods.length} periods; the optimiser's limit is ${LIMITS.optimizerPeriods}.`,
      sources.duty.block,
    );
  }
  const designs = catalogue.length * maxStrings * counts.length * MAINTENANCE_MODES.length;
  if (designs > LIMITS.designs) {
    const product = `${catalogue.length} cells × ${maxStrings} strings × ${counts.length} counts × ${MAINTENANCE_MODES.length} modes`;
    throw new InputError(
      `${product} make ${designs} designs; the limit is ${LIMITS.designs}.`,
      sources.catalogue[0].place.block,
    );
  }
}

function readRoom(
  { parameters, outdoor }: Sources,
  sizing: SizingStudy,
  warmestCelsius: number,
  notes: string[],
): Room {
  const hasOneTemperature = sizing.coldestCelsius === warmestCelsius;
  const leftOut = hasOneTemperature && !parameters.isGiven("H_ext") && !parameters.isGiven("H_adj");
  const exterior = leftOut ? 0 : parameters.number("H_ext");
  const adjacent = leftOut ? 0 : parameters.number("H_adj");
  if (exterior + adjacent === 0) {
    if (Math.min(warmestCelsius, sizing.sizingCelsius) > sizing.coldestCelsius)
      notes.push(
        "The room loses no heat, so warmth comes free. If it is unconditioned, set theta_max equal to theta_min.",
      );
    return { exteriorWattsPerKelvin: 0, adjacentWattsPerKelvin: 0, adjacentCelsius: 0, cop: 1, pricePerKwh: 0 };
  }
  if (exterior > 0 && !outdoor)
    throw parameters.refuse("H_ext", "a room that loses heat to the outdoors needs a year of outdoor temperatures.");
  if (exterior > 0) notes.push(...outdoor!.warnings);
  return {
    exteriorWattsPerKelvin: exterior,
    adjacentWattsPerKelvin: adjacent,
    adjacentCelsius: adjacent > 0 ? parameters.number("theta_adj") : 0,
    cop: parameters.number("COP"),
    pricePerKwh: parameters.number("c_e"),
    outdoor: outdoor?.year,
  };
}

function readCostBounds(parameters: Parameters, derived: Bound): Bound {
  // To a formula two blank bounds are two zeros, and only C_max cannot be 0.
  const bothBlank = parameters.mayBeBlank("C_min") && !parameters.isGiven("C_max");
  const min = (bothBlank ? undefined : parameters.optional("C_min")) ?? derived.min;
  const max = parameters.optional("C_max") ?? derived.max;
  if (min < max || (min === derived.min && max === derived.max)) return { min, max };
  throw parameters.isGiven("C_max")
    ? parameters.refuse("C_max", `it must be above C_min, ${figure(min)}.`)
    : parameters.refuse("C_min", `it must be below C_max, ${figure(max)}.`);
}

function readSearch(parameters: Parameters): EvolutionSettings {
  const populationSize = parameters.number("NP");
  const maxGenerations = parameters.number("iter_max");
  if (populationSize * maxGenerations > LIMITS.evaluations) {
    throw parameters.refuse(
      "iter_max",
      `with NP at ${populationSize}, NP × iter_max passes the limit of ${LIMITS.evaluations}.`,
    );
  }
  return {
    populationSize,
    maxGenerations,
    differenceFactor: parameters.number("F"),
    crossover: parameters.number("CR"),
    epsilon: parameters.number("epsilon"),
    seed: parameters.number("seed"),
  };
}

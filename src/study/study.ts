import { figure, InputError } from "../input/block";
import type { Parameters } from "../input/read/parameters";
import { WEIGHT_SYMBOLS } from "../input/values/parameter-list";
import { LIMITS } from "../input/values/ranges";
import type { Room } from "../operation/hvac";
import { MAINTENANCE_MODES } from "../operation/maintenance";
import type { Bound, EvolutionSettings } from "../optimizer/differential-evolution";
import { derivedCostBounds } from "../optimizer/objective";
import type { Basis, Goal, PricedCell, SizingStudy, Study } from "../optimizer/study";
import { smallest } from "../sizing/numeric";
import type { Outage } from "../sizing/outage";
import { readBasis, readLongestAutonomy, roomCelsius, type Reading } from "./basis";
import { catalogueOfModels, cellsAndCounts } from "./cells";
import { readerNotes, type Finding } from "./finding";
import { refuseMissingParameters } from "./needs";
import { amountText } from "./shown-units";
import type { Sources } from "./sources";

/** Enough for a conventional sizing: the cells to choose from, but no costs of upkeep, no room and no weights. */
export function readSizingStudy(sources: Sources, continuousAmperes?: number): Reading<SizingStudy> {
  const reading = withCatalogue(readBasis(sources, continuousAmperes));
  refuseTooManyDesigns(sources, reading.study);
  return reading;
}

/** Without a catalogue, the models of the maker's table are the cells to choose from. */
function withCatalogue({ study, cases, sources, loads, notes: basisNotes }: Reading<Basis>): Reading<SizingStudy> {
  const { catalogue, curve, parameters } = sources;
  const notes = [...basisNotes];
  const rows =
    catalogue.length === 0 && curve.kind === "maker"
      ? catalogueOfModels(curve.models, study.voltages.cellMinVolts, notes)
      : catalogue;
  const offer = cellsAndCounts(rows, curve, parameters, study.voltages, sources.job === "optimize", notes);
  // Extend the basis in place. A copy with so many fields would be a slow kind of object, and the search reads it
  // often.
  return {
    study: Object.assign(study, offer, { maxStrings: parameters.number("strings_max") }),
    cases,
    sources,
    loads,
    notes,
  };
}

export function readStudy(sources: Sources): Reading {
  refuseMissingParameters(sources, "optimize");
  return forOptimiser(readBasis(sources));
}

/** Extends a basis with all that the optimiser needs. Its sources must have been read with prices. */
export function forOptimiser(basis: Reading<Basis>): Reading {
  const { sources } = basis;
  const { parameters } = sources;
  const { study: sizing, cases, loads, notes } = withCatalogue(basis);
  refuseTooManyPeriods(sources, sizing.outage);
  refuseTooManyDesigns(sources, sizing, MAINTENANCE_MODES.length);

  const warmestCelsius = parameters.number("theta_max", roomCelsius(sizing));
  if (sizing.coldestCelsius > warmestCelsius)
    throw parameters.refuse(
      "theta_min",
      `it must not exceed theta_max, ${amountText(sizing.units, "°C", warmestCelsius)}.`,
    );

  const unbounded = Object.assign(sizing, {
    catalogue: sizing.catalogue as readonly PricedCell[],
    ...readGoal(sources, sizing),
    minReliability: parameters.number("R_min"),
    warmestCelsius,
    lifeYears: parameters.number("SL"),
    maintenancePrices: {
      inspection: parameters.number("C_ins"),
      revision: parameters.number("C_rev"),
      capacityTest: parameters.number("C_ct"),
    },
    room: readRoom(sources, sizing, warmestCelsius, notes),
    airflowScale: parameters.number("Q_air_max"),
    search: readSearch(parameters),
  });
  const costBounds = readCostBounds(parameters, derivedCostBounds(unbounded));
  return { study: Object.assign(unbounded, { costBounds }), cases, sources, loads, notes };
}

/**
 * The cheapest battery must last `t_aut_max`, and still carry the shorter outages from `t_aut_min` on. If every case
 * has an outage of its own, no autonomy is left to choose, and the shortest of those outages is used.
 */
function readGoal(
  sources: Sources,
  { outage, cases }: Basis,
): Pick<Study, "goal" | "weights" | "autonomyMinutes" | "outageMinutes"> {
  const { parameters } = sources;
  const goal = parameters.shown("goal") as Goal;
  const max = readLongestAutonomy(sources, outage);
  const min = goal === "cheapest" ? (parameters.optional("t_aut_min") ?? max) : parameters.number("t_aut_min");
  if (min > max) throw parameters.refuse("t_aut_min", `it must not exceed t_aut_max, ${figure(max)} min.`);
  const isFixed = cases.every(({ ownMinutes }) => ownMinutes !== undefined);
  const longest = isFixed ? smallest(cases.map(({ ownMinutes }) => ownMinutes!)) : max;
  const outageMinutes = { min: Math.min(min, longest), max: longest };
  const autonomyMinutes = isFixed || goal === "cheapest" ? { min: longest, max: longest } : outageMinutes;
  if (goal === "cheapest") return { goal, weights: [0, 1, 0, 0], autonomyMinutes, outageMinutes };

  const [w1, w2, w3, w4] = WEIGHT_SYMBOLS.map((symbol) => parameters.number(symbol));
  if (w1 + w2 + w3 + w4 === 0)
    throw parameters.refuse("alpha_1", "at least one of alpha_1 to alpha_4 must be above 0.");
  return { goal, weights: [w1, w2, w3, w4], autonomyMinutes, outageMinutes };
}

function refuseTooManyPeriods({ duty }: Sources, { entered: { periods } }: Outage): void {
  if (duty.layout.kind !== "loads" && periods.length > LIMITS.optimizerPeriods)
    throw new InputError(
      `it has ${periods.length} periods; the optimiser's limit is ${LIMITS.optimizerPeriods}.`,
      duty.block,
    );
}

function refuseTooManyDesigns(sources: Sources, { catalogue, counts, maxStrings }: SizingStudy, modes = 1): void {
  const designs = catalogue.length * maxStrings * counts.length * modes;
  if (designs <= LIMITS.designs) return;
  const product = `${catalogue.length} cells × ${maxStrings} strings × ${counts.length} counts${modes > 1 ? ` × ${modes} modes` : ""}`;
  throw new InputError(
    `${product} make ${designs} designs; the limit is ${LIMITS.designs}.`,
    sources.catalogue[0]?.place.block,
  );
}

function readRoom(
  { parameters, outdoor }: Sources,
  sizing: SizingStudy,
  warmestCelsius: number,
  notes: Finding[],
): Room {
  const hasOneTemperature = sizing.coldestCelsius === warmestCelsius;
  const leftOut = hasOneTemperature && !parameters.isGiven("H_ext") && !parameters.isGiven("H_adj");
  const exterior = leftOut ? 0 : parameters.number("H_ext");
  const adjacent = leftOut ? 0 : parameters.number("H_adj");
  if (exterior + adjacent === 0) {
    if (Math.min(warmestCelsius, sizing.sizingCelsius) > sizing.coldestCelsius) notes.push({ code: "warmth-is-free" });
    return { exteriorWattsPerKelvin: 0, adjacentWattsPerKelvin: 0, adjacentCelsius: 0, cop: 1, pricePerKwh: 0 };
  }
  if (exterior > 0 && !outdoor)
    throw parameters.refuse("H_ext", "a room that loses heat to the outdoors needs a year of outdoor temperatures.");
  if (exterior > 0) notes.push(...readerNotes(outdoor!.warnings));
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
  // A formula sees two blank bounds as two zeros. C_max cannot be 0, so a missing C_max shows that both are blank.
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

import type { AgingRules, LoadCase, Rules } from "../assess/rules";
import { InputError } from "../input/block";
import { doubtError } from "../input/layout/doubts";
import type { Parameters } from "../input/read/parameters";
import { isWithin, type Range } from "../input/values/quantity";
import { AIR_CELSIUS, electrolyteCelsius } from "../input/values/ranges";
import { converterFor, TEMPERATURE } from "../input/values/units";
import { serviceLife } from "../operation/service-life";
import { loadCaseOf } from "../optimizer/cases";
import { conventionalFactors } from "../optimizer/conventional";
import type { Basis, Study, StudyCase } from "../optimizer/study";
import { shortestAutonomy, totalMinutes } from "../sizing/duty";
import type { Outage } from "../sizing/outage";
import { caseDuty, wholeCase, type ReadCase } from "./cases";
import { chemistryOf, refuseOtherChemistry, refuseWithoutRule, typeOf } from "./chemistry";
import { readVoltages } from "./counts";
import { readStudyDuty, type SuppliedLoad } from "./duty";
import { found, readerNotes, type Finding } from "./finding";
import { timingFindings } from "./left-out";
import { refuseMissingParameters } from "./needs";
import { conversionOf } from "./shown-units";
import type { SystemCase } from "./system";
import { unitsOf, type Sources } from "./sources";

/** A checked study, with what it was read from and what the user should know about that. */
export interface Reading<Kind extends Basis = Study> {
  study: Kind;
  /** The study's cases, with what their tables say of them. */
  cases: readonly ReadCase[];
  sources: Sources;
  /** Empty unless the duty is a load list. */
  loads: readonly SuppliedLoad[];
  notes: Finding[];
}

/** An outage of this many minutes or fewer may have been meant in hours. */
const FEW_MINUTES = 24;

/** Enough to judge a given battery: the voltages, the duty and the room. `continuousAmperes` replaces the duty's own. */
export function readBasis(sources: Sources, continuousAmperes?: number): Reading<Basis> {
  refuseMissingParameters(sources, "size");
  const { parameters } = sources;
  const notes = readerNotes(sources.notes);
  refuseOtherChemistry(sources, notes);
  const chemistry = chemistryOf(parameters);
  const voltages = readVoltages(parameters);
  const ratedCelsius = parameters.number("theta_rated");
  const electrolyte = roomCelsius({ chemistry, ratedCelsius });
  if (parameters.isGiven("theta_size") && parameters.mayBeBlank("theta_size"))
    notes.push({ code: "theta-size-may-be-blank" });
  notes.push(...fahrenheitNotes(parameters, electrolyte));
  const units = unitsOf(parameters, sources.keepsSi);
  if (conversionOf(units, parameters.text("currency")))
    throw parameters.refuse(
      "currency",
      "that is also the name of a unit, which units = US would convert. Write the currency's three-letter code.",
    );
  const longest = parameters.optional("t_aut_max") ?? Infinity;
  if (longest <= FEW_MINUTES) notes.push({ code: "may-be-hours", minutes: longest });
  const { system } = sources;
  if (system && continuousAmperes !== undefined)
    throw new InputError(
      'a battery\'s "Continuous load (A)" cannot be shared among boards and cases. Take that column out of the table of batteries, and put the loads into the load list.',
    );
  const duty = readStudyDuty(sources, notes, continuousAmperes);
  const { outage, loads } = duty;
  const study: Basis = {
    outage,
    cases: [],
    batteryCount: system?.batteries.length || 1,
    diodeVolts: parameters.number("U_diode"),
    voltages,
    commonDropVolts: parameters.number("U_drop"),
    cellsPerUnit: parameters.number("cells_per_unit"),
    type: typeOf(parameters),
    chemistry,
    agingFactor: parameters.number("K_a"),
    holdsVoltage: parameters.shown("U_check") === "require",
    designMargin: parameters.number("K_dm"),
    minMargin: parameters.number("K_dm_min"),
    ratedCelsius,
    halvingKelvin: parameters.optional("K_half") ?? Infinity,
    interest: parameters.number("i_disc"),
    coldestCelsius: parameters.number("theta_min", electrolyte),
    sizingCelsius: parameters.isGiven("theta_size") ? parameters.number("theta_size", electrolyte) : Infinity,
    charger: {
      rechargeHours: parameters.number("t_charge") / 60,
      otherAmperes: parameters.number("I_other"),
      designFactor: parameters.number("K_charger"),
      standingAmperes: parameters.optional("I_standing"),
      faultAmperes: parameters.optional("I_k_charger"),
    },
    circuitMilliohm: parameters.number("R_circuit"),
    airflowLimit: parameters.optional("Q_air_limit") ?? Infinity,
    currency: parameters.text("currency"),
    units,
  };
  refuseWithoutRule(study, sources.curve, parameters);
  notes.push(...found(...(system?.findings ?? []), sources.leavesSystemOut && { code: "system-unused" }));
  if (system && loads.length > 0) notes.push(...timingFindings(system, loads, parameters.number("t_aut_max")));
  const cases = system
    ? system.cases.map((each) => caseDuty(sources, duty, each, ownConditions(study, sources, each, notes)))
    : [wholeCase(duty)];
  return { study: Object.assign(study, { cases }), cases, sources, loads, notes };
}

/** A case's own outage and room temperature. They get the same checks as the study's values. */
function ownConditions(
  study: Basis,
  sources: Sources,
  { row }: SystemCase,
  notes: Finding[],
): Pick<StudyCase, "ownMinutes" | "ownCelsius"> {
  if (!row) return {};
  const parameters = sources.parameters.overriddenBy(row.overrides);
  const ownMinutes = row.overrides.isGiven("t_aut_max")
    ? readLongestAutonomy({ ...sources, parameters }, study.outage)
    : undefined;
  if (ownMinutes !== undefined && ownMinutes <= FEW_MINUTES) notes.push({ code: "may-be-hours", minutes: ownMinutes });
  if (!row.overrides.isGiven("theta_min")) return { ownMinutes };
  if (row.isRoomInDoubt) {
    const celsius = Math.min(0, study.coldestCelsius);
    notes.push({ code: "case-room-may-be-blank", name: row.name.text, celsius });
    if (celsius < 0) return { ownMinutes };
  }
  const ownCelsius = parameters.number("theta_min", roomCelsius(study));
  notes.push(...fahrenheitNotes(parameters, roomCelsius(study)));
  refuseWithoutRule({ ...study, coldestCelsius: ownCelsius }, sources.curve, parameters);
  return { ownMinutes, ownCelsius };
}

/** `units` changes what is shown, and not what is read. 40 °F taken as 40 °C would lose the whole temperature factor. */
function fahrenheitNotes(parameters: Parameters, allowed: Range): Finding[] {
  if (unitsOf(parameters) !== "US") return [];
  return (["theta_min", "theta_size"] as const).flatMap((symbol): Finding[] => {
    const celsius = parameters.optional(symbol) ?? -Infinity;
    // A template's column says °C already, so there only a warm room is suspect.
    const isSuspect = parameters.statedUnit(symbol) === "" || celsius > parameters.number("theta_rated");
    const couldBeFahrenheit = isWithin(converterFor(TEMPERATURE, "°F")!(celsius), allowed);
    if (!isSuspect || !couldBeFahrenheit || !parameters.isAsTyped(symbol)) return [];
    return [{ code: "may-be-fahrenheit", symbol, celsius }];
  });
}

export function roomCelsius({ chemistry, ratedCelsius }: Pick<Basis, "chemistry" | "ratedCelsius">): Range {
  return chemistry.coldBy === "table" ? electrolyteCelsius(ratedCelsius) : AIR_CELSIUS;
}

/** The autonomy of a conventional sizing: `t_aut_max`, or else the duty as entered. */
function requiredAutonomy({ study, sources }: Reading<Basis>): number {
  return sources.parameters.isGiven("t_aut_max")
    ? readLongestAutonomy(sources, study.outage)
    : totalMinutes(study.outage.entered.periods);
}

/** There is no set point, so the cells are assumed to age at the warmest temperature that the study names. */
export function warmestNamed({ study, sources }: Reading<Basis>): number {
  return Math.max(study.coldestCelsius, sources.parameters.optional("theta_max") ?? -Infinity);
}

/**
 * Throws an open doubt about the rows if the duty would be cut to fit the outage. Loads misread as periods would then
 * be sized too small.
 */
export function readLongestAutonomy({ parameters, doubts }: Sources, { entered }: Outage): number {
  const minutes = parameters.number("t_aut_max");
  const ofTimes = doubts.filter(({ subject, choices }) => subject === "rows" || choices[0] === "elapsed");
  if (ofTimes.length > 0 && minutes < shortestAutonomy(entered) - 1e-9) throw doubtError(ofTimes[0], ofTimes);
  return minutes;
}

/** Each case for every outage up to the required one, in the coldest room. */
export function requiredCases(reading: Reading<Basis>): LoadCase[] {
  const { cases, coldestCelsius } = reading.study;
  const minutes = requiredAutonomy(reading);
  return cases.map((each) =>
    loadCaseOf(each, {
      minutes,
      shortestMinutes: each.outage.shortestMinutes,
      celsius: coldestCelsius,
      coldestCelsius,
    }),
  );
}

/** The rules for a battery that the optimiser did not choose. The margin is the larger of K_dm and K_dm_min. */
export function conventionalRules(study: Basis, aging?: AgingRules): Rules {
  return { system: study, margin: conventionalFactors(study).margin, aging };
}

export function presentYear(parameters: Parameters): number {
  return parameters.optional("year") ?? new Date().getFullYear();
}

/** The battery is taken to have stood in the warmest room. */
export function readAgingRules(reading: Reading<Basis>): AgingRules {
  const { parameters } = reading.sources;
  const lifeYears = serviceLife(parameters.number("SL"), reading.study, warmestNamed(reading));
  return { today: presentYear(parameters), lifeYears, growth: parameters.number("growth"), type: reading.study.type };
}

import { governingTrial, type Assessment } from "../assess/assess";
import type { FeederStanding } from "../assess/breakdown";
import { byGravity, type Check } from "../assess/check";
import type { LoadCase } from "../assess/rules";
import type { Trial } from "../assess/trial";
import { voltsAboveBoost } from "../operation/ventilation";
import { conventionalCelsius } from "../optimizer/conventional";
import type { Basis } from "../optimizer/study";
import type { Chemistry } from "../sizing/chemistry";
import {
  governingSteps,
  hasDistantPoints,
  isBeforeCurve,
  isPastCurve,
  isVoltageInWideGap,
} from "../sizing/curve-coverage";
import { totalMinutes, type Duty, type Period } from "../sizing/duty";
import { largest, sum, tidy } from "../sizing/numeric";
import type { Outage } from "../sizing/outage";
import { CONVENTIONAL_AGING, fullMinuteNeed, type Sizing } from "../sizing/sections";
import type { Reading } from "../study/basis";
import { found, type Finding } from "../study/finding";
import { findSamples } from "../study/samples";
import type { Sources } from "../study/sources";

// The warnings that apply to any battery, whichever job proposed it.

/** Times that differ by less than this look equal in a sentence. */
export const SAME_MINUTES = 0.05;
/** Needs that differ by less than this look equal in a sentence. */
const SHOWN_NEED = 0.05;
const FAR_STRETCH = 20;

export function doubtFindings({ doubts }: Pick<Sources, "doubts">): Finding[] {
  return doubts.map((doubt) => ({ code: "unconfirmed", doubt }));
}

/**
 * Open doubts come first, because the whole result depends on them. Sample data comes next, but only if the duty is the
 * engineer's own. An example has only samples, and the pane and the report already say so.
 */
export function inputFindings(sources: Sources): Finding[] {
  const samples = findSamples(sources);
  const isMixed = !samples.duty && (samples.catalogue || samples.outdoor);
  return [...doubtFindings(sources), ...found(!!isMixed && { code: "samples", samples })];
}

/** Warns of each voltage, at the battery or at a load, that is too low or that is required but could not be checked. */
export function voltageFindings(
  { checks, design, today, battery, cases }: Assessment,
  { study }: Reading<Basis>,
): Finding[] {
  const failures = checks.flatMap((check): Finding[] => {
    const isOfBattery = check.id === "lowest-voltage";
    if (check.verdict === "pass" || check.cause === "no limit" || !(isOfBattery || check.id === "load-voltage"))
      return [];
    const isOptional = isOfBattery && !study.holdsVoltage && battery.sizedBy !== undefined;
    if (check.verdict === "not checked" && isOptional) return [];
    return [{ code: "voltage-check", check, offersRequire: isOptional, hasTwoConditions: today.length > 0 }];
  });
  const uncabled = cases
    .flatMap(({ loads }) => loads)
    .filter(({ supply, routes }) => supply && !supply.cable && !supply.problem && !routes);
  return found(
    ...failures,
    design.some(voltageHasDistantPoints) && { code: "voltage-distant-points" },
    unlimitedLoadsFinding(checks, study),
    uncabled.length > 0 && { code: "loads-without-cable", names: [...new Set(uncabled.map(({ name }) => name))] },
  );
}

/** A load without a lowest voltage is not checked. So warn if the drop in its feeders leaves it below Udc_min. */
function unlimitedLoadsFinding(checks: readonly Check[], { voltages, commonDropVolts }: Basis): Finding | undefined {
  const systemMinVolts = tidy(voltages.systemMinVolts - commonDropVolts);
  const low = checks
    .filter((check) => check.id === "load-voltage" && check.figures.path && check.cause === "no limit")
    .filter(({ value = Infinity, bound }) => value < systemMinVolts && bound !== "at least")
    .sort(byGravity);
  const names = [...new Set(low.map(({ subject }) => subject!))];
  return low[0] && { code: "loads-below-udc-min", names, worstVolts: low[0].value!, systemMinVolts };
}

function voltageHasDistantPoints({ criterion, risks, discharging }: Trial): boolean {
  return !criterion.curve.generic && risks.some(({ moment }) => isVoltageInWideGap(discharging, moment));
}

/** The findings about the feeders, the chemistry, the duty, the worksheet, the charger and the room. */
export function batteryFindings(reading: Reading<Basis>, assessment: Assessment, chargerAmperes: number): Finding[] {
  const { study, notes } = reading;
  const { design, cases, breakdown } = assessment;
  const trial = governingTrial(design);
  const ofCases = cases.map((each) => governingTrial(design.filter(({ loadCase }) => loadCase === each)));
  const dutyAmperes = largest(cases.flatMap(({ outage, minutes }) => outage.readingsAt(minutes).map(lastingAmperes)));
  return found(
    ...feederFindings(breakdown?.feeders ?? []),
    ...chemistryFindings(reading, trial),
    ...cases.flatMap(dutyFindings),
    ...notes,
    ...ofCases.flatMap(({ sized }) => sizingFindings(sized.sizing)),
    ...fullMinuteFindings(study.chemistry, [{ sizing: trial.sized.sizing }]),
    gassingFinding(study, trial.count.cells),
    chargerAmperes < dutyAmperes && { code: "charger-too-small", amperes: chargerAmperes, dutyAmperes },
  );
}

function feederFindings(feeders: readonly FeederStanding[]): Finding[] {
  return (["fails", "not proved"] as const).flatMap((verdict): Finding[] => {
    const own = feeders.filter((each) => each.verdict === verdict);
    if (own.length === 0) return [];
    const worst = [...own[0].checks].sort(byGravity)[0];
    return [{ code: "feeder-checks", verdict, names: [...new Set(own.map(({ feeder }) => feeder.name))], worst }];
  });
}

function dutyFindings({ outage, loads, minutes }: LoadCase): Finding[] {
  const enteredMinutes = totalMinutes(outage.entered.periods);
  const late = loads.filter(({ start }) => typeof start === "number" && start >= minutes);
  return found(
    minutes < enteredMinutes - SAME_MINUTES && { code: "duty-shortened", enteredMinutes, minutes },
    minutes > enteredMinutes * FAR_STRETCH && { code: "duty-stretched", enteredMinutes },
    late.length > 0 && { code: "loads-never-start", names: late.map(({ name }) => name) },
    ...idleFindings(outage),
  );
}

/**
 * The largest current that is drawn for over a minute. It includes motors and random loads, so it may exceed the
 * standing load.
 */
function lastingAmperes({ periods, randomLoads }: Duty): number {
  const lasting = (loads: readonly Period[]): number[] =>
    loads.flatMap(({ amperes, minutes }) => (minutes > 1 ? [amperes] : []));
  return largest([0, ...lasting(periods)]) + sum(lasting(randomLoads));
}

function gassingFinding(study: Basis, cells: number): Finding | undefined {
  const { chemistry, voltages } = study;
  const cellVolts = voltsAboveBoost(study, cells);
  if (cellVolts === undefined) return undefined;
  return { code: "above-boost-voltage", cellVolts, chemistry, isByUdcMax: cellVolts > voltages.cellMaxVolts };
}

/**
 * Warns if counting short loads as a full minute would raise the need. Only Ni-Cd cells are usually sized by the
 * second. `unit` is the unit of the need.
 */
export function fullMinuteFindings(
  { countsSeconds }: Chemistry,
  sized: readonly { model?: string; sizing: Sizing }[],
  unit = "Ah",
): Finding[] {
  if (countsSeconds) return [];
  const needs = sized
    .map(({ model, sizing }) => ({ model, asSized: sizing.neededAh, withFullMinute: fullMinuteNeed(sizing) }))
    .filter(({ asSized, withFullMinute }) => withFullMinute - asSized >= SHOWN_NEED);
  return found(needs.length > 0 && { code: "under-a-minute", needs, unit });
}

export function idleFindings({ idleMinutes }: Outage): Finding[] {
  return found(idleMinutes > 1 && { code: "idle-end", minutes: idleMinutes });
}

/** The findings about the curve and the factors behind a sizing. `values` names what the curve holds. */
export function sizingFindings(sizing: Sizing, values = "Kt"): Finding[] {
  const { curve, factors } = sizing;
  const steps = governingSteps(sizing);
  return found(
    curve.generic && { code: "generic-curve" },
    steps.some((step) => isBeforeCurve(step, curve)) && { code: "before-curve", minutes: curve.firstMinutes },
    steps.some((step) => isPastCurve(step, curve)) && { code: "past-curve", minutes: curve.lastMinutes, values },
    hasDistantPoints(sizing) && { code: "distant-points", values },
    factors.temperature < 1 && { code: "credit-for-heat", factor: factors.temperature },
    factors.aging < CONVENTIONAL_AGING && { code: "low-aging-factor", factor: factors.aging },
  );
}

/** For a formula that was given a Ni-Cd table. */
export function tableFindings({ coldBy }: Chemistry, hasTt: boolean): Finding[] {
  return coldBy === "Tt" ? [{ code: "kt-after-float" }, { code: hasTt ? "tt-for-coldest" : "table-has-no-tt" }] : [];
}

function chemistryFindings({ study, sources: { curve } }: Reading<Basis>, { bank }: Trial): Finding[] {
  const { chemistry } = study;
  const takesTtOnTrust = curve.kind !== "generic" && curve.hasTt && !curve.ttTemperature?.isStated;
  return found(
    chemistry.coldBy === "Tt" && { code: "kt-after-float" },
    takesTtOnTrust && { code: "tt-temperature-unstated", celsius: conventionalCelsius(study) },
    !chemistry.hasFaultRule && bank.cell.milliohm !== undefined && { code: "no-fault-rule", chemistry },
  );
}

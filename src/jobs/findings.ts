import { figure, listed, quote } from "../input/block";
import { doubtWarning } from "../input/layout/doubts";
import { nearTie } from "../optimizer/alternatives";
import { conventionalCelsius, conventionalFactors, type SizedBattery } from "../optimizer/conventional";
import type { Outcome } from "../optimizer/outcome";
import { TARGET_GAP } from "../optimizer/proof";
import type { SizingStudy } from "../optimizer/study";
import { governingSteps, hasDistantPoints, isBeforeCurve, isPastCurve } from "../sizing/curve-coverage";
import { totalMinutes } from "../sizing/duty";
import { largest } from "../sizing/numeric";
import type { Outage } from "../sizing/outage";
import { CONVENTIONAL_AGING, covers, type Sizing } from "../sizing/sections";
import { sizeCharger } from "./charger";
import { LOWEST_VOLTAGE, VOLTAGE_AT, type Check } from "../assess/checks";
import { chemistryWarnings, maintenanceWarning } from "../study/chemistry";
import type { SuppliedLoad } from "../study/duty";
import { growthWarning, heatWarning } from "./life-findings";
import { findSamples, samplesWarning } from "../study/samples";
import { amountText } from "../study/shown-units";
import type { Sources } from "../study/sources";
import type { Reading } from "../study/study";
import { voltageHasDistantPoints } from "../assess/voltage";
import { designText, minutesText, nearTieText } from "../output/words";

/** Times closer than this read the same in a sentence. */
const SAME_MINUTES = 0.05;
const MOST_NAMED = 5;
const FAR_STRETCH = 20;

/**
 * Open doubts come first: the whole result rests on them. Samples come next, once they stand beside a duty of the
 * engineer's own. An example is samples throughout, and says so in the pane and the report.
 */
export function inputWarnings(sources: Sources): string[] {
  const samples = findSamples(sources);
  const isMixed = !samples.duty && (samples.catalogue || samples.outdoor);
  return [...sources.doubts.map(doubtWarning), ...(isMixed ? samplesWarning(samples) : [])];
}

/** For a page that gets signed, or read in full: the warnings, with every sample named after the doubts. */
export function withSamples(warnings: readonly string[], sources: Sources): string[] {
  return [...new Set([...sources.doubts.map(doubtWarning), ...samplesWarning(findSamples(sources)), ...warnings])];
}

/** Those that bear on safety come first. */
export function outcomeWarnings(
  outcome: Outcome,
  reading: Reading,
  checks: readonly Check[],
  chargerAmperes: number,
): string[] {
  const { optimum, chosen, battery, coldMinutes, conventionalNeedAh } = outcome;
  const { study, best, lowerBound } = optimum;
  const { capacityAh } = battery.bank;
  const { sizing } = battery;
  const conventional = `${amountText(study.units, "°C", conventionalCelsius(study))}, margin ${figure(conventionalFactors(study).margin)}`;
  const rival = chosen === best ? nearTie(optimum) : undefined;
  return [
    ...inputWarnings(reading.sources),
    ...voltageWarnings(checks, reading, battery),
    !covers(capacityAh, conventionalNeedAh) &&
      `${figure(capacityAh)} Ah is below the ${conventionalNeedAh.toFixed(1)} Ah that conventional factors (${conventional}) ask for.`,
    sizing.factors.temperature < conventionalFactors(study).temperature &&
      coldMinutes < chosen.minutes - SAME_MINUTES &&
      `This counts on the HVAC. If the room falls to ${amountText(study.units, "°C", study.coldestCelsius)}, the battery lasts ${minutesText(coldMinutes)}, not ${minutesText(chosen.minutes)}.`,
    sizing.factors.margin === 1 && "There is no design margin. Practice keeps 1.10 to 1.15: set K_dm_min.",
    study.goal === "cheapest" &&
      study.minReliability === 0 &&
      chosen.design.mode > 1 &&
      `Nothing asks for reliability, so the maintenance was chosen by cost: mode ${chosen.design.mode}, with a reliability of ${figure(chosen.design.reliability, 3)}. Set R_min for more.`,
    !outcome.coversShorter &&
      "An outage shorter than t_aut_min can need more than this battery has, because it has less time to recover.",
    ...batteryWarnings(reading, battery, chargerAmperes),
    ...heatWarning(study, chosen.celsius),
    maintenanceWarning(study.chemistry),
    rival && nearTieText(rival, optimum),
    chosen !== best && `This design was adopted by hand. The optimum is ${designText(best)}.`,
    best.score - lowerBound > TARGET_GAP &&
      `The proof reached its work limit: a design may score up to ${figure(best.score - lowerBound, 2)} better.`,
  ].filter((warning) => typeof warning === "string");
}

/** For the battery and for each load: a voltage that is too low, or that was asked for and cannot be told. */
export function voltageWarnings(
  checks: readonly Check[],
  { study, sources, loads }: Reading<SizingStudy>,
  battery: SizedBattery,
): string[] {
  const isRequired = sources.parameters.shown("U_check") === "require";
  const failures = checks.flatMap(({ what, value, bound, limit, verdict, note }) => {
    const isOfBattery = what === LOWEST_VOLTAGE;
    const hasNoLimit = limit === undefined && value !== undefined;
    if (verdict === "pass" || hasNoLimit || !(isOfBattery || what.startsWith(VOLTAGE_AT))) return [];
    if (verdict === "not checked") return isOfBattery && !isRequired ? [] : [`${what}: not checked. ${note}`];
    const advice = isOfBattery && !isRequired ? " With U_check = require, the battery is chosen to hold it." : "";
    return [
      `${what}: ${bound ? `${bound} ` : ""}${value!.toFixed(1)} V, and ${figure(limit!)} V are needed. ${note}${advice}`,
    ];
  });
  const uncabled = loads.filter(({ supply }) => supply && !supply.cable && !supply.problem);
  return [
    ...failures,
    voltageHasDistantPoints(study, battery) &&
      "The voltage was read between distant points of the maker's table, and can be too high. Add the times between them.",
    uncabled.length > 0 &&
      `No cable length and section are given for ${namesOf(uncabled)}, so only U_drop was taken off.`,
  ].filter((warning) => warning !== false);
}

function namesOf(loads: readonly SuppliedLoad[]): string {
  const names = loads.map(({ name }) => quote(name));
  return listed(
    names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`] : names,
    "and",
  );
}

/** The standing load is that of the first long period, and a later one may be larger. */
function chargerWarning(amperes: number, battery: SizedBattery): string | false {
  const most = largest(battery.sizing.duty.periods.map((period) => (period.minutes > 1 ? period.amperes : 0)));
  return (
    amperes < most &&
    `The charger's ${amperes.toFixed(1)} A are below the ${figure(most, 4)} A that the duty draws for over a minute. If it must carry that, set I_standing or I_other.`
  );
}

/** Those that apply to any sized battery, conventional or optimised. */
export function batteryWarnings(
  { study, sources, loads, notes }: Reading<SizingStudy>,
  battery: SizedBattery,
  chargerAmperes: number = sizeCharger(study, battery).amperes,
): string[] {
  const { minutes, sizing } = battery;
  const { outage } = study;
  const entered = totalMinutes(outage.entered.periods);
  const late = loads.filter(({ start }) => typeof start === "number" && start >= minutes);
  return [
    ...chemistryWarnings(study, sources.curve, battery),
    minutes < entered - SAME_MINUTES &&
      `The duty as entered lasts ${minutesText(entered)}; this battery is sized for ${minutesText(minutes)}.`,
    minutes > entered * FAR_STRETCH &&
      `The duty as entered lasts only ${minutesText(entered)}, and its longest period was stretched to fit. If its times are hours, say so in their heading.`,
    late.length > 0 &&
      `That outage ends before the start of ${namesOf(late)}. Give a load that closes the outage the start "end".`,
    ...idleWarning(outage),
    ...notes,
    ...growthWarning(sources.parameters),
    ...sizingWarnings(sizing),
    chargerWarning(chargerAmperes, battery),
  ].filter((warning) => warning !== false);
}

export function idleWarning({ idleMinutes }: Outage): string[] {
  const text = `No load runs for ${minutesText(idleMinutes)} at the end of the outage. The list may be for a shorter one, or its times may be hours.`;
  return idleMinutes > 1 ? [text] : [];
}

function distantPoints(values: string): string {
  return `${values} was interpolated between distant points, which can undersize. Add rows to the curve for the times in use.`;
}

export const DISTANT_POINTS = distantPoints("Kt");

/** What a signer should know about the curve and the factors behind a sizing. `values` names what the curve holds. */
export function sizingWarnings(sizing: Sizing, values = "Kt"): string[] {
  const { curve, factors } = sizing;
  const steps = governingSteps(sizing);
  return [
    curve.generic && "The Kt curve is generic. A purchase should rest on the maker's discharge table.",
    steps.some((step) => isBeforeCurve(step, curve)) &&
      `The curve starts at ${figure(curve.firstMinutes)} min, which oversizes for shorter loads. Ask the maker for the 1-minute rate.`,
    steps.some((step) => isPastCurve(step, curve)) &&
      `The curve ends at ${figure(curve.lastMinutes)} min; beyond that, ${values} was grown in proportion to time.`,
    hasDistantPoints(sizing) && distantPoints(values),
    factors.temperature < 1 &&
      `The temperature factor ${figure(factors.temperature, 4)} takes credit for heat, which practice does not.`,
    factors.aging < CONVENTIONAL_AGING &&
      `The aging factor K_a is ${figure(factors.aging, 4)}, below ${CONVENTIONAL_AGING}. It covers a fall to ${(100 / factors.aging).toFixed(0)} % of the rated capacity, and batteries usually stay in service down to 80 %.`,
  ].filter((warning) => warning !== false);
}

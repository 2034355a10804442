import { figure } from "../input/block";
import { doubtWarning } from "../input/layout/doubts";
import { nearTie } from "../optimizer/alternatives";
import { conventionalCelsius, conventionalFactors } from "../optimizer/conventional";
import type { Outcome } from "../optimizer/outcome";
import { TARGET_GAP } from "../optimizer/proof";
import type { SizingStudy } from "../optimizer/study";
import { isBeforeCurve, isInWideGap, isPastCurve } from "../sizing/curve-coverage";
import { continuousAmperes, elasticIndex, totalMinutes } from "../sizing/duty";
import { covers, randomSteps, sectionSteps, type Sizing } from "../sizing/sections";
import { findSamples, samplesWarning } from "./samples";
import type { Sources } from "./sources";
import type { Reading } from "./study";
import { designText, minutesText } from "./words";

/** Times closer than this read the same in a sentence. */
const SAME_MINUTES = 0.05;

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
export function outcomeWarnings(outcome: Outcome, { sources, notes }: Reading): string[] {
  const { optimum, chosen, battery, coldMinutes, conventionalNeedAh } = outcome;
  const { study, best, lowerBound } = optimum;
  const { capacityAh } = battery.bank;
  const { sizing } = battery;
  const conventional = `${figure(conventionalCelsius(study))} °C, margin ${figure(conventionalFactors(study).margin)}`;
  const rival = chosen === best ? nearTie(optimum) : undefined;
  return [
    ...inputWarnings(sources),
    !covers(capacityAh, conventionalNeedAh) &&
      `${figure(capacityAh)} Ah is below the ${conventionalNeedAh.toFixed(1)} Ah that conventional factors (${conventional}) ask for.`,
    sizing.factors.temperature < conventionalFactors(study).temperature &&
      coldMinutes < chosen.minutes - SAME_MINUTES &&
      `This counts on the HVAC. If the room falls to ${figure(study.coldestCelsius)} °C, the battery lasts ${minutesText(coldMinutes)}, not ${minutesText(chosen.minutes)}.`,
    sizing.factors.margin === 1 && "There is no design margin. Practice keeps 1.10 to 1.15: set K_dm_min.",
    !outcome.coversShorter &&
      "An outage shorter than t_aut_min can need more than this battery has, because it has less time to recover.",
    ...batteryWarnings(study, sizing, notes),
    rival && `Near-tie: ${designText(rival)} scores only ${figure(rival.score - best.score, 2)} worse.`,
    chosen !== best && `This design was adopted by hand. The optimum is ${designText(best)}.`,
    best.score - lowerBound > TARGET_GAP &&
      `The proof reached its work limit: a design may score up to ${figure(best.score - lowerBound, 2)} better.`,
  ].filter((warning) => typeof warning === "string");
}

/** Those that apply to any sized battery, conventional or optimised. */
export function batteryWarnings(study: SizingStudy, sizing: Sizing, notes: readonly string[]): string[] {
  const entered = totalMinutes(study.duty.periods);
  const sized = totalMinutes(sizing.duty.periods);
  const elastic = elasticIndex(study.duty);
  const [before, after] = [study.duty, sizing.duty].map(({ periods }) => periods[elastic]);
  const shortened = [
    `The duty as entered lasts ${minutesText(entered)}; this battery is sized for ${minutesText(sized)}.`,
  ];
  if (before.amperes > continuousAmperes(study.duty)) {
    shortened.push(
      `That cuts the ${figure(before.amperes, 4)} A period from ${minutesText(before.minutes)} to ${minutesText(after.minutes)}. ` +
        "If its length is fixed, the battery is too small: fix the autonomy instead.",
    );
  }
  return [...(sized < entered - SAME_MINUTES ? shortened : []), ...notes, ...sizingWarnings(sizing)];
}

/** What a signer should know about the curve and the factors behind a sizing. */
export function sizingWarnings({ duty, curve, factors, governing }: Sizing): string[] {
  const steps = [...sectionSteps(duty.periods, governing, curve), ...randomSteps(duty, curve)];
  return [
    curve.generic && "The Kt curve is generic. A purchase should rest on the maker's discharge table.",
    steps.some((step) => isBeforeCurve(step, curve)) &&
      `The curve starts at ${figure(curve.firstMinutes)} min, which oversizes for shorter loads. Ask the maker for the 1-minute rate.`,
    steps.some((step) => isPastCurve(step, curve)) &&
      `The curve ends at ${figure(curve.lastMinutes)} min; beyond that, Kt was grown in proportion to time.`,
    steps.some((step) => isInWideGap(step, curve)) &&
      "Kt was interpolated between distant points, which can undersize. Add rows to the curve for the times in use.",
    factors.temperature < 1 &&
      `The temperature factor ${figure(factors.temperature, 4)} takes credit for heat, which practice does not.`,
  ].filter((warning) => warning !== false);
}

import { largest } from "../sizing/numeric";
import { wholeProfile } from "../sizing/outage";
import { corrected, covers } from "../sizing/sections";
import { factorsAt, type Candidate } from "./candidate";
import { factorsIn } from "./cases";
import {
  caseNeeds,
  coldAutonomy,
  conventionalBattery,
  conventionalFactors,
  worstNeed,
  type Choice,
} from "./conventional";
import type { Optimum } from "./optimize";

/** The candidate that the engineer takes, and the conventional battery beside it. */
export interface Outcome {
  optimum: Optimum;
  /** The optimum's best, or an alternative that the engineer adopted. */
  chosen: Candidate;
  /** Sized again from the plain worksheet, independently of the search. */
  battery: Choice;
  /** Whether it also carries every outage shorter than the study's shortest. */
  coversShorter: boolean;
  /** What the chosen cell would need under conventional factors. */
  conventionalNeedAh: number;
  /** The conventional choice for the same autonomy and end voltage. It may not suffice. */
  conventional: Choice;
  /**
   * The conventional battery's autonomy in the coldest room. It uses the chosen design's margin, for a fair comparison.
   */
  conventionalColdMinutes: number;
}

const ROUNDING = 1e-9;

export function outcomeOf(optimum: Optimum, chosen = optimum.best): Outcome {
  const { study } = optimum;
  const { design, celsius, minutes } = chosen;
  const { bank, count, criterion } = design;
  const needs = caseNeeds(study, criterion, minutes, factorsAt(study, design, celsius));
  const battery = { bank, count, ...worstNeed(needs) };
  const { requiredAh } = battery;
  // The search and the worksheet add the same terms in a different order. A difference beyond rounding is a bug.
  if (!(requiredAh <= bank.capacityAh * (1 + ROUNDING))) {
    throw new Error(`The search chose ${bank.capacityAh} Ah where the worksheet needs ${requiredAh} Ah.`);
  }
  const conventional = conventionalBattery(study, minutes, count.endVolts);
  const usual = conventionalFactors(study);
  return {
    optimum,
    chosen,
    battery,
    coversShorter: needs.every(({ governing, minutes: own, sizing }) => {
      const peakAh = wholeProfile(governing.outage, criterion).peakAh(own);
      return covers(bank.capacityAh * (1 + ROUNDING), corrected(peakAh, sizing.factors));
    }),
    conventionalNeedAh: largest(
      needs.map(({ governing, sizing }) => corrected(sizing.uncorrectedAh, factorsIn(study, governing, usual))),
    ),
    conventional,
    conventionalColdMinutes: coldAutonomy(study, conventional, design.margin),
  };
}

import { wholeProfile } from "../sizing/stretch-profile";
import { withAutonomy } from "../sizing/duty";
import { corrected, covers, sizeDuty } from "../sizing/sections";
import { factorsAt, type Candidate } from "./candidate";
import { coldAutonomy, conventionalBattery, sizeConventionally, type SizedBattery } from "./conventional";
import type { Optimum } from "./optimize";

/** The candidate that the engineer takes, with the checks that go beside it. */
export interface Outcome {
  optimum: Optimum;
  /** The optimum's best, or an alternative that the engineer adopted. */
  chosen: Candidate;
  /** Sized again from the plain worksheet, independently of the search. */
  battery: SizedBattery;
  coldMinutes: number;
  /** Whether it also carries every outage shorter than the study's shortest. */
  coversShorter: boolean;
  /** What the chosen cell would need under conventional factors. */
  conventionalNeedAh: number;
  /** The conventional choice for the same autonomy and end voltage. It may not suffice. */
  conventional: SizedBattery;
  /** With the chosen design's margin, so that the two compare. */
  conventionalColdMinutes: number;
}

const ROUNDING = 1e-9;

export function outcomeOf(optimum: Optimum, chosen = optimum.best): Outcome {
  const { study } = optimum;
  const { design, celsius, minutes } = chosen;
  const sizing = sizeDuty(withAutonomy(study.duty, minutes), design.curve, factorsAt(study, design, celsius));
  // The search and the worksheet add the same terms in another order; any more than rounding is a fault of ours.
  if (!(sizing.neededAh <= design.bank.capacityAh * (1 + ROUNDING))) {
    throw new Error(`The search chose ${design.bank.capacityAh} Ah where the worksheet needs ${sizing.neededAh} Ah.`);
  }
  const battery = { bank: design.bank, count: design.count, sizing };
  const conventional = conventionalBattery(study, minutes, design.count.endVolts);
  const profile = wholeProfile(study.duty, design.curve);
  const conventionalCurve = conventional.sizing.curve;
  const conventionalProfile =
    conventionalCurve === design.curve ? profile : wholeProfile(study.duty, conventionalCurve);
  return {
    optimum,
    chosen,
    battery,
    coldMinutes: coldAutonomy(study, design.bank, profile, design.margin),
    coversShorter: covers(design.bank.capacityAh * (1 + ROUNDING), corrected(profile.peakAh(minutes), sizing.factors)),
    conventionalNeedAh: sizeConventionally(study, design.curve, minutes).neededAh,
    conventional,
    conventionalColdMinutes: coldAutonomy(study, conventional.bank, conventionalProfile, design.margin),
  };
}

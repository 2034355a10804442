import { assess, firstObjection, governingTrial } from "../assess/assess";
import type { Bank, Battery } from "../assess/battery";
import type { Check, CheckId } from "../assess/check";
import type { LoadCase, Rules } from "../assess/rules";
import { banksOf } from "../optimizer/banks";
import type { SizingStudy } from "../optimizer/study";
import { conventionalRules, requiredCases, warmestNamed, type Reading } from "../study/basis";
import { examined, judgedOf, type Examined, type NextSmaller } from "./battery-row";
import { withCharger } from "./charger";
import { growthFindings, heatFindings } from "./life-findings";

// Conventional sizing: it proposes batteries in order, and takes the first that `assess` has nothing against.

/** Whether a battery carries the duty. Its autonomy follows from these two. */
const DUTY_CHECKS: readonly CheckId[] = ["capacity", "lowest-voltage"];
/** A load's voltage and a feeder's checks are not among them. They are reported, but a larger battery is seldom its cure. */
export const OWN_CHECKS: readonly CheckId[] = [...DUTY_CHECKS, "highest-voltage", "airflow"];

export interface Sized extends Examined {
  reading: Reading<SizingStudy>;
  /** False if even the largest battery does not carry the duty. That one is then shown, to say how far it falls short. */
  fits: boolean;
}

/**
 * The smallest battery that passes its own checks, then the fewest strings, then the fewest cells. If a hard limit
 * rules them all out, it is the smallest that carries the duty. If the curves cannot prove any, it is the smallest that
 * does not fail on them. Its verdict then says so.
 */
export function sizeBattery(reading: Reading<SizingStudy>): Sized {
  const { study, sources } = reading;
  const [cases, rules] = [requiredCases(reading), conventionalRules(study)];
  const candidates = banksOf(study).flatMap((bank) => study.counts.map(({ cells }) => batteryOf(bank, cells)));
  const firstWith = (ids: readonly CheckId[]): Battery | undefined =>
    candidates.find((battery) => !firstObjection(battery, cases, rules, ids));
  const fitting =
    firstWith(OWN_CHECKS) ??
    firstWith(DUTY_CHECKS) ??
    candidates.find((battery) => firstObjection(battery, cases, rules, DUTY_CHECKS)!.verdict !== "fail");
  const battery = fitting ?? candidates[candidates.length - 1];
  const assessment = assess(battery, cases, withCharger(rules, study, cases));
  const nextSmaller = fitting && nextSmallerThan(fitting, candidates, cases, rules);
  const judged = { ...judgedOf(assessment, reading), nextSmaller };
  const own = [...growthFindings(sources.parameters), ...heatFindings(study, warmestNamed(reading))];
  return {
    ...examined({ name: "", role: "sized", reading, assessment, judged }, own),
    reading,
    fits: fitting !== undefined,
  };
}

/** One battery on offer, held against the duty. */
export interface Offer {
  battery: Battery;
  neededAh: number;
  /** Undefined if it passes its own checks. */
  objection?: Check;
}

/** Every battery on offer, the smallest first. Each has the fewest cells that pass, or else the most. */
export function checkOffers(reading: Reading<SizingStudy>): Offer[] {
  const { study } = reading;
  const [cases, rules] = [requiredCases(reading), conventionalRules(study)];
  return banksOf(study).map((bank) => {
    const tried = study.counts
      .map(({ cells }) => batteryOf(bank, cells))
      .map((battery) => ({ battery, objection: firstObjection(battery, cases, rules, OWN_CHECKS) }));
    const best = tried.find(({ objection }) => !objection) ?? tried[tried.length - 1];
    return { ...best, neededAh: governingTrial(assess(best.battery, cases, rules).design).sized.sizing.neededAh };
  });
}

export function batteryOf({ cell, strings }: Bank, cells: number): Battery {
  return { cell, cells, strings };
}

/** With the most cells, which give it its best chance. */
function nextSmallerThan(
  chosen: Battery,
  candidates: readonly Battery[],
  cases: readonly LoadCase[],
  rules: Rules,
): NextSmaller | "none" {
  const totalAh = ({ cell, strings }: Battery): number => cell.capacityAh * strings;
  const smaller = candidates.filter((battery) => totalAh(battery) < totalAh(chosen));
  if (smaller.length === 0) return "none";
  const last = smaller[smaller.length - 1];
  const { cell, strings, cells } = last;
  const objection = firstObjection(last, cases, rules, OWN_CHECKS)!;
  return { capacityAh: cell.capacityAh, model: cell.model, strings, cells, objection };
}

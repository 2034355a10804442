import type { ServiceRecord } from "../operation/renewal";
import { agingOf, shareToday, type Aging } from "./aging";
import type { Battery } from "./battery";
import { breakdownOf, type Breakdown } from "./breakdown";
import { byGravity, isCalledFor, worstOfEach, type Check, type CheckId } from "./check";
import { CHECK_IDS, checkOf, runCheck } from "./checks";
import type { AgingRules, LoadCase, Rules } from "./rules";
import { Trial } from "./trial";
import { rulingOf, type Ruling } from "./verdict";

// Only this module judges a battery. Every job proposes batteries, and gets their checks and their verdict here.

/** The result that every battery has, even if its curves are not known. */
export interface Judgement extends Ruling {
  /** The checks under the design conditions, followed by any checks for today. */
  checks: Check[];
  /** Only for a battery with a service record. */
  aging?: Aging;
  /** Only in a study with cases or feeders. */
  breakdown?: Breakdown;
}

export interface Assessment extends Judgement {
  battery: Battery;
  cases: readonly LoadCase[];
  /** One for each case, and for each cell that the battery may be. */
  design: Trial[];
  /** The same trials for today. Empty without a service record. */
  today: Trial[];
}

export function assess(battery: Battery, cases: readonly LoadCase[], rules: Rules): Assessment {
  const { record, isAgeInDoubt } = battery;
  const design = trialsOf(battery, cases, rules);
  const today = record ? trialsOf(battery, cases, rules, shareToday(record, rules.aging!)) : [];
  const doubt = isAgeInDoubt ? [checkOf("capacity", "today", { cause: "unknown age", figures: undefined })] : [];
  const all = [...checksOf(design, CHECK_IDS), ...doubt, ...checksOf(today, CHECK_IDS)];
  const checks = worstOfEach(all);
  const aging = record && agingOf(record, rules.aging!, today);
  const ruleOn = (some: readonly Check[]): Ruling => rulingOf(some, aging?.renewal, battery.isUnconfirmed);
  const { verdict, decidedBy } = ruleOn(checks);
  const breakdown = breakdownOf(design, all, (some) => ruleOn(some).verdict);
  return { battery, cases, design, today, checks, aging, verdict, decidedBy, breakdown };
}

/** A battery of unknown size or of another chemistry cannot be proved. Its age still gives a year of renewal. */
export function assessByAge(record: ServiceRecord | undefined, rules: AgingRules | undefined): Judgement {
  const checks = [checkOf("capacity", "design", { cause: "unknown battery", figures: undefined })];
  const aging = record && agingOf(record, rules!, []);
  return { checks, aging, ...rulingOf(checks, aging?.renewal) };
}

/** The first of the checks `ids` that a new battery does not pass. It stops there, which keeps a search fast. */
export function firstObjection(
  battery: Battery,
  cases: readonly LoadCase[],
  rules: Rules,
  ids: readonly CheckId[],
): Check | undefined {
  const trials = trialsOf(battery, cases, rules);
  for (const id of ids) {
    // A table of Kt gives no voltage for any battery. So a missing voltage is no reason to reject this one.
    const objection = worstOfEach(checksOf(trials, [id])).find(
      ({ verdict, cause }) => verdict !== "pass" && cause !== "no voltage curves",
    );
    if (objection) return objection;
  }
  return undefined;
}

/** All of the checks `ids` that a new battery does not pass, the worst first. */
export function allObjections(
  battery: Battery,
  cases: readonly LoadCase[],
  rules: Rules,
  ids: readonly CheckId[],
): Check[] {
  return worstOfEach(checksOf(trialsOf(battery, cases, rules), ids))
    .filter((check) => check.verdict !== "pass" && isCalledFor(check))
    .sort(byGravity);
}

/** The trial whose worksheet needs most. */
export function governingTrial(trials: readonly Trial[]): Trial {
  return trials.reduce((a, b) => (b.sized.sizing.neededAh > a.sized.sizing.neededAh ? b : a));
}

function trialsOf(battery: Battery, cases: readonly LoadCase[], rules: Rules, share?: number): Trial[] {
  const cells = [battery.cell, ...(battery.otherCells ?? [])];
  return cases.flatMap((loadCase) => cells.map((cell) => new Trial(battery, cell, loadCase, rules, share)));
}

function checksOf(trials: readonly Trial[], ids: readonly CheckId[]): Check[] {
  const checks: Check[] = [];
  for (const id of ids) for (const trial of trials) for (const check of runCheck(id, trial)) checks.push(check);
  return checks;
}

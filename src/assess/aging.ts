import { nextTestYear, testVerdict } from "../operation/capacity-test";
import {
  capacityIn,
  replacementOf,
  usualLossAYear,
  type RenewalReason,
  type ServiceRecord,
} from "../operation/renewal";
import { largest } from "../sizing/numeric";
import { corrected, covers } from "../sizing/sections";
import { holdingAh } from "../sizing/voltage";
import { dropOf } from "./load-voltage";
import type { AgingRules } from "./rules";
import type { Trial } from "./trial";
import { whileRunning, type RiskyMoment } from "./voltage";

/** A battery as it has aged. The keys are public interface. */
export interface Renewal {
  /** The present year. */
  year: number;
  /** As a share of the rating. */
  capacity_today: number;
  /** Today's capacity / the worksheet's need in the coldest room. Undefined if the battery's curve is not known. */
  margin_today?: number;
  /** True if the battery fails the worksheet or the lowest voltage today. Undefined if its curve is not known. */
  too_small_today?: boolean;
  replace_by: number;
  reason: RenewalReason;
  /** Whether the next test is due, or a new one could change the verdict. */
  test_again: boolean;
}

/**
 * A good test result that is too old to rely on. The usual decline was applied since the test, but the battery may have
 * aged more slowly.
 */
export interface Retest {
  testYear: number;
  /** The shares of the rating today, at the battery's own rate so far and at the usual rate. */
  atOwnRate: number;
  atUsualRate: number;
  /** True if `atOwnRate` is enough for the duty and `atUsualRate` is not. */
  decides: boolean;
}

export interface Aging {
  record: ServiceRecord;
  renewal: Renewal;
  retest?: Retest;
  /** The year in which the next test is due. Undefined for a battery that has had none. */
  nextTest?: number;
}

const ROUNDING = 1e-9;

export function shareToday(record: ServiceRecord, { lifeYears, today }: AgingRules): number {
  return capacityIn(record, usualLossAYear(lifeYears), today);
}

/**
 * `trials` are those for today. If there are none, the need is not known, and only the age sets the year of renewal.
 */
export function agingOf(record: ServiceRecord, rules: AgingRules, trials: readonly Trial[]): Aging {
  const { today, lifeYears, growth } = rules;
  const share = shareToday(record, rules);
  const neededShare = (needOf: (trial: Trial) => number): number =>
    largest([0, ...trials.map((trial) => needOf(trial) / trial.bank.capacityAh)]);
  const forWorksheet = neededShare(({ sized }) => sized.sizing.neededAh);
  const forBattery = Math.max(forWorksheet, neededShare(batteryVoltageNeedAh));
  const need = Math.max(forBattery, neededShare(loadsVoltageNeedAh));
  const { year, reason } = replacementOf(record, lifeYears, { need, today, growth });
  const nextTest = nextTestOf(record, rules);
  const isDue = nextTest !== undefined && nextTest <= today;
  const retest = retestOf(record, rules, need, isDue);
  const renewal = {
    year: today,
    capacity_today: share,
    ...(trials.length > 0 && { margin_today: share / forWorksheet, too_small_today: !covers(share, forBattery) }),
    replace_by: year,
    reason,
    test_again: isDue || retest !== undefined,
  };
  return { record, renewal, retest, nextTest };
}

/** The Ah that the battery needs to hold `batteryVolts` at every one of the moments. */
function voltageNeedAh(trial: Trial, batteryVolts: number, risks: readonly RiskyMoment[]): number {
  const holding = trial.holding(batteryVolts);
  return holding ? corrected(largest([0, ...risks.map(({ moment }) => holdingAh(holding, moment))]), trial.factors) : 0;
}

/** Infinity if even the open-circuit voltage is too low: more capacity cannot make up for too few cells. */
function batteryVoltageNeedAh(trial: Trial): number {
  const { systemMinVolts } = trial.rules.system.voltages;
  return trial.openCircuitVolts < systemMinVolts ? Infinity : voltageNeedAh(trial, systemMinVolts, trial.risks);
}

/** Skips a load that would also fail on a new battery. Its cable is the cause, so a renewal would not help. */
function loadsVoltageNeedAh(trial: Trial): number {
  const { loadCase, bank, risks } = trial;
  const needs = loadCase.loads.map((load) => {
    if (load.supply?.lowestVolts === undefined) return 0;
    const batteryVolts = load.supply.lowestVolts + dropOf(trial, load).dropVolts;
    if (batteryVolts > trial.openCircuitVolts) return 0;
    const neededAh = voltageNeedAh(trial, batteryVolts, whileRunning(risks, load));
    return covers(bank.capacityAh, neededAh) ? neededAh : 0;
  });
  return largest([0, ...needs]);
}

function nextTestOf({ test, commissioned }: ServiceRecord, { type, lifeYears }: AgingRules): number | undefined {
  if (!test) return undefined;
  const verdict = testVerdict({ capacity: test.capacity, isComplete: true, weakCells: 0 });
  return nextTestYear({ ...test, verdict }, type, { commissioned, years: lifeYears });
}

function retestOf(record: ServiceRecord, rules: AgingRules, need: number, isDue: boolean): Retest | undefined {
  const { test, commissioned } = record;
  if (!test || test.year === commissioned) return undefined;
  const [atOwnRate, atUsualRate] = [capacityIn(record, 0, rules.today), shareToday(record, rules)];
  const decides = covers(atOwnRate, need) && !covers(atUsualRate, need);
  const matters = atUsualRate < atOwnRate - ROUNDING && (decides || isDue);
  return matters ? { testYear: test.year, atOwnRate, atUsualRate, decides } : undefined;
}

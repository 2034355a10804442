import { ktAt } from "../sizing/kt-curve";
import { lastWhere, smallest } from "../sizing/numeric";
import { worstOutage } from "../sizing/outage";
import { countedLength, uncorrectedCapacity, type Sizing } from "../sizing/sections";
import { holdingAh } from "../sizing/voltage";
import type { Trial } from "./trial";

const SAME_AMPERES = 1e-7;
/** Each round finds another outage that limits the current. One or two rounds are usually enough. */
const MOST_ROUNDS = 50;

/**
 * The continuous current, A, that can be added before the capacity or the lowest voltage fails. A negative value is the
 * current that must be shed.
 */
export function spareAmperes(trial: Trial): number {
  const allowedAh = uncorrectedCapacity(trial.capacityAh, trial.factors);
  return withinVoltage(trial, allowedAh, withinCapacity(trial, allowedAh));
}

/** Adding current can make another outage the worst. So each answer is tried on every outage, and lowered if needed. */
function withinCapacity({ sized, loadCase, criterion, span }: Trial, allowedAh: number): number {
  let amperes = roomInWorksheet(sized.sizing, allowedAh);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { sizing } = worstOutage(loadCase.outage.plus(amperes), criterion, span);
    const correction = roomInWorksheet(sizing, allowedAh);
    if (correction > -SAME_AMPERES) break;
    amperes += correction;
  }
  return amperes;
}

/** A continuous current I adds I × Kt(the section's end) to each section. */
function roomInWorksheet({ duty, curve, sectionsAh, randomAh }: Sizing, allowedAh: number): number {
  let endMinutes = 0;
  return smallest(
    duty.periods.map(({ amperes, minutes }, last) => {
      endMinutes += countedLength(curve, amperes, minutes);
      return (allowedAh - randomAh - sectionsAh[last]) / ktAt(curve, endMinutes);
    }),
  );
}

/** Returns `most`, or a lower current if the voltage does not hold with `most` added. */
function withinVoltage(trial: Trial, allowedAh: number, most: number): number {
  const holding = trial.holding(trial.rules.system.voltages.systemMinVolts);
  if (!holding) return most;
  let amperes = most;
  for (const { moment } of trial.risks) {
    const holds = (added: number): boolean =>
      holdingAh(holding, {
        ...moment,
        amperes: moment.amperes + added,
        removedAh: moment.removedAh + (added * moment.countedMinute) / 60,
      }) <= allowedAh;
    // With no current at all, any voltage holds.
    if (!holds(amperes)) amperes = lastWhere(holds, -moment.amperes, amperes, SAME_AMPERES);
  }
  return amperes;
}

import type { SizedBattery } from "../optimizer/conventional";
import type { SizingStudy } from "../optimizer/study";
import { isVoltageInWideGap } from "../sizing/curve-coverage";
import { totalMinutes, type Duty } from "../sizing/duty";
import { spanOf, type Load } from "../sizing/load-list";
import { largest, tidy } from "../sizing/numeric";
import {
  lowestMoments,
  lowestVoltage,
  momentsOf,
  voltageAt,
  type CellVoltage,
  type Discharging,
  type Moment,
  type VoltagePoint,
} from "../sizing/voltage";

/** A sized battery's voltage over its outage. */
export interface BatteryVoltage {
  cells: number;
  discharging: Discharging;
  /** The reading of the duty in which the voltage is lowest. */
  duty: Duty;
  lowest: VoltagePoint;
}

function dischargingOf({ bank, sizing }: SizedBattery): Discharging {
  return { family: bank.cell.family, capacityAh: bank.capacityAh, factors: sizing.factors };
}

/** Undefined if the curve cannot give a voltage. */
export function batteryVoltage({ outage }: SizingStudy, battery: SizedBattery): BatteryVoltage | undefined {
  const { count, minutes } = battery;
  const discharging = dischargingOf(battery);
  if (discharging.family.length === 0) return undefined;
  return outage
    .readingsAt(minutes)
    .map((duty) => ({
      cells: count.cells,
      discharging,
      duty,
      lowest: lowestVoltage(discharging, lowestMoments(duty))!,
    }))
    .reduce((a, b) =>
      b.lowest.volts < a.lowest.volts || (b.lowest.bound === "below" && a.lowest.bound !== "below") ? b : a,
    );
}

export function voltageHasDistantPoints({ outage }: SizingStudy, battery: SizedBattery): boolean {
  const { minutes, sizing } = battery;
  const discharging = dischargingOf(battery);
  const isDoubtful = (duty: Duty): boolean =>
    lowestMoments(duty).some((moment) => isVoltageInWideGap(discharging, moment));
  return !sizing.curve.generic && outage.readingsAt(minutes).some(isDoubtful);
}

export type VoltageRow = Moment & Partial<CellVoltage> & { isBetweenDistantPoints?: boolean };

/** The start and the end of each period, and then the random loads at their worst place. */
export function voltageRows(discharging: Discharging, duty: Duty): VoltageRow[] {
  const withRandom = lowestMoments(duty).filter(({ hasRandom }) => hasRandom);
  if (discharging.family.length === 0) {
    const heaviest = largest(withRandom.map(({ amperes }) => amperes));
    return [...momentsOf(duty), ...withRandom.filter(({ amperes }) => amperes === heaviest).slice(-1)];
  }
  const worst = lowestVoltage(discharging, withRandom);
  return [...momentsOf(duty), ...(worst ? [worst] : [])].map((moment) => ({
    ...voltageAt(discharging, moment),
    isBetweenDistantPoints: isVoltageInWideGap(discharging, moment),
  }));
}

/** The battery's lowest point while the load runs, random loads included. Undefined if it does not run. */
export function lowestWhileRunning({ discharging, duty }: BatteryVoltage, load: Load): VoltagePoint | undefined {
  const moments = lowestMoments(duty);
  if (load.start === "random") return lowestVoltage(discharging, moments);
  const span = spanOf(load, tidy(totalMinutes(duty.periods)));
  const overlaps = ({ minute, period }: Moment): boolean =>
    tidy(minute) > span!.from && tidy(minute - duty.periods[period].minutes) < span!.to;
  return span && lowestVoltage(discharging, moments.filter(overlaps));
}

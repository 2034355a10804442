import type { MinuteSpan } from "../sizing/autonomy";
import { countAlike } from "../sizing/criterion";
import { isVoltageInWideGap } from "../sizing/curve-coverage";
import type { Duty } from "../sizing/duty";
import { spanOf, type Load } from "../sizing/load-list";
import { largest, tidy } from "../sizing/numeric";
import type { Outage } from "../sizing/outage";
import {
  lowestMoments,
  lowestOf,
  lowestVoltage,
  momentsOf,
  rankMoment,
  shortestLoadMinutes,
  voltageAt,
  type CellVoltage,
  type Discharging,
  type Moment,
  type RankedMoment,
  type VoltagePoint,
} from "../sizing/voltage";

/** A moment at which the voltage can be lowest, with the outage that it belongs to. */
export interface RiskyMoment {
  moment: Moment;
  /** The minute at which its period starts. */
  from: number;
  outageMinutes: number;
  /** The index of the duty's variant in `Outage.readingsAt`. */
  reading: number;
}

export type RankedRisk = RiskyMoment & RankedMoment;

/** A battery's voltage over one outage. */
export interface BatteryVoltage {
  cells: number;
  discharging: Discharging;
  /** The outage's length. */
  minutes: number;
  /** The variant of the duty in which the voltage is lowest. */
  duty: Duty;
  lowest: VoltagePoint;
}

/** The risky moments of the longest outage, then those of each shorter outage from the first period that differs. */
export function riskyMoments(outage: Outage, span: MinuteSpan, shortestMinutes: number): RiskyMoment[] {
  const longest = outage.readingsAt(span.max);
  const risks: RiskyMoment[] = [];
  function add(duty: Duty, outageMinutes: number, reading: number, firstPeriod: number): void {
    for (const moment of lowestMoments(duty, shortestMinutes, firstPeriod))
      risks.push({ moment, from: tidy(moment.minute - duty.periods[moment.period].minutes), outageMinutes, reading });
  }
  longest.forEach((duty, reading) => add(duty, span.max, reading, 0));
  for (const minutes of outage.riskyMinutes(span))
    outage
      .readingsAt(minutes)
      .forEach((duty, reading) => add(duty, minutes, reading, countAlike(duty.periods, longest[0].periods)));
  return risks;
}

export function rankRisks(discharging: Discharging, risks: readonly RiskyMoment[]): RankedRisk[] {
  return risks.map(({ moment, from, outageMinutes, reading }) => {
    const { rank, neededAh } = rankMoment(discharging, moment);
    return { moment, from, outageMinutes, reading, rank, neededAh };
  });
}

/** The voltage over the outage in which it is lowest. `risks` must not be empty. */
export function voltageOver(
  outage: Outage,
  cells: number,
  discharging: Discharging,
  risks: readonly RankedRisk[],
): BatteryVoltage {
  const { moment, outageMinutes: minutes, reading } = lowestOf(risks)!;
  const duty = outage.readingsAt(minutes)[reading];
  return { cells, discharging, minutes, duty, lowest: voltageAt(discharging, moment) };
}

/** The lowest of one battery's voltages in several cases. Undefined if its curves give no voltage. */
export function lowestAmong(voltages: readonly (BatteryVoltage | undefined)[]): BatteryVoltage | undefined {
  const ranked = voltages.flatMap((voltage) =>
    voltage ? [{ ...rankMoment(voltage.discharging, voltage.lowest), voltage }] : [],
  );
  return lowestOf(ranked)?.voltage;
}

/** The moments at which this load runs. A random load may run at any moment. */
export function whileRunning<Risk extends RiskyMoment>(risks: readonly Risk[], load: Load): readonly Risk[] {
  if (load.start === "random") return risks;
  let [minutes, span] = [NaN, spanOf(load, 0)];
  return risks.filter(({ moment, from, outageMinutes }) => {
    if (outageMinutes !== minutes) [minutes, span] = [outageMinutes, spanOf(load, outageMinutes)];
    return span !== undefined && tidy(moment.minute) > span.from && from < span.to;
  });
}

export type VoltageRow = Moment & Partial<CellVoltage> & { isBetweenDistantPoints?: boolean };

/** The start and the end of each period, and then the random loads at their worst place. */
export function voltageRows(discharging: Discharging, duty: Duty): VoltageRow[] {
  const shortest = shortestLoadMinutes(discharging.family);
  const withRandom = lowestMoments(duty, shortest).filter(({ hasRandom }) => hasRandom);
  if (discharging.family.length === 0) {
    const heaviest = largest(withRandom.map(({ amperes }) => amperes));
    return [...momentsOf(duty, shortest), ...withRandom.filter(({ amperes }) => amperes === heaviest).slice(-1)];
  }
  const worst = lowestVoltage(discharging, withRandom);
  return [...momentsOf(duty, shortest), ...(worst ? [worst] : [])].map((moment) => ({
    ...voltageAt(discharging, moment),
    isBetweenDistantPoints: isVoltageInWideGap(discharging, moment),
  }));
}

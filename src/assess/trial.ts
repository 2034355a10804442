import { flowOf, type Flow } from "../network/flow";
import { longestAutonomy, type MinuteSpan } from "../sizing/autonomy";
import { BATTERY_TYPES } from "../sizing/chemistry";
import type { Criterion } from "../sizing/criterion";
import { SAME_VOLTS, type KtCurve } from "../sizing/kt-curve";
import { wholeProfile, worstOutage, type WorstOutage } from "../sizing/outage";
import type { Reference } from "../sizing/references";
import { withFactors, type Factors } from "../sizing/sections";
import { coldFactor } from "../sizing/temperature";
import { holdingOf, shortestLoadMinutes, type Discharging, type Holding } from "../sizing/voltage";
import { bankOf, type Bank, type Battery, type Cell, type Count, type SizedBattery } from "./battery";
import type { When } from "./check";
import type { LoadCase, Rules } from "./rules";
import {
  rankRisks,
  riskyMoments,
  voltageOver,
  type BatteryVoltage,
  type RankedRisk,
  type RiskyMoment,
} from "./voltage";

/** A cache of what depends only on the case, or on the case and a curve. Many batteries are tried in one case. */
interface CaseMemory {
  /** The key is the shortest time that a load is counted for, in minutes. */
  risks: Map<number, RiskyMoment[]>;
  worst: Map<KtCurve, WorstOutage>;
  flow?: Flow;
}

const memories = new WeakMap<LoadCase, CaseMemory>();
/** An outage caches its needs by `Criterion` object, so each curve must always get the same object. */
const criteria = new WeakMap<KtCurve, Criterion>();

function criterionOf(curve: KtCurve): Criterion {
  if (!criteria.has(curve)) criteria.set(curve, { curve });
  return criteria.get(curve)!;
}

/** The larger of Uc_min and (Udc_min + U_drop) / cells. */
export function endVoltsOf({ voltages }: Rules["system"], cells: number): number {
  return Math.max(voltages.cellMinVolts, voltages.systemMinVolts / cells);
}

export function endVoltsFormula(cellMinVolts: Reference, systemMinVolts: Reference, cells: Reference): string {
  return `MAX(${cellMinVolts}+0,${systemMinVolts}/${cells})`;
}

/**
 * One battery in one case, under one set of conditions. Each figure is worked out when it is first asked for.
 *
 * By design, the battery has its rating, and the need has all three factors. Today, it has the `share` of its rating
 * that is left, and the need has the temperature factor alone.
 */
export class Trial {
  readonly when: When;
  readonly bank: Bank;
  readonly count: Count;
  /** The battery's capacity under these conditions. */
  readonly capacityAh: number;
  readonly factors: Factors;
  readonly span: MinuteSpan;
  /** The end voltage lies above the cell's curves. The top curve is used, and so the true need is greater. */
  readonly isAboveCurves: boolean;
  /** Sizes by the worksheet only, without the voltage. */
  readonly criterion: Criterion;
  private readonly memory: CaseMemory;
  private known: { sized?: SizedBattery; ranked?: RankedRisk[]; voltage?: BatteryVoltage; minutes?: number } = {};

  constructor(
    readonly battery: Battery,
    cell: Cell,
    readonly loadCase: LoadCase,
    readonly rules: Rules,
    share?: number,
  ) {
    const { cells, strings, sizedBy } = battery;
    const { system } = rules;
    this.when = share === undefined ? "design" : "today";
    this.bank = bankOf(cell, strings);
    this.count = { cells, endVolts: sizedBy?.endVolts ?? endVoltsOf(system, cells) };
    this.capacityAh = this.bank.capacityAh * (share ?? 1);
    const { celsius, shortestMinutes, minutes } = loadCase;
    this.factors = this.factorsAt(share === undefined ? Math.min(celsius, system.sizingCelsius) : celsius);
    this.span = { min: Math.min(shortestMinutes, minutes), max: minutes };
    this.isAboveCurves = !sizedBy && this.count.endVolts > cell.highestVolts + SAME_VOLTS;
    const own = sizedBy?.criterion;
    const curve = own?.curve ?? cell.curveTo(Math.min(this.count.endVolts, cell.highestVolts));
    this.criterion = own && !own.holding ? own : criterionOf(curve);
    if (!memories.has(loadCase)) memories.set(loadCase, { risks: new Map(), worst: new Map() });
    this.memory = memories.get(loadCase)!;
  }

  private factorsAt(celsius: number): Factors {
    const { system, margin } = this.rules;
    const temperature = coldFactor(system, celsius);
    return this.when === "design"
      ? { temperature, margin, aging: system.agingFactor }
      : { temperature, margin: 1, aging: 1 };
  }

  /** The battery with the worksheet of the outage that needs most. */
  get sized(): SizedBattery {
    if (this.known.sized) return this.known.sized;
    const { criterion, memory, bank, count } = this;
    if (!memory.worst.has(criterion.curve))
      memory.worst.set(criterion.curve, worstOutage(this.loadCase.outage, criterion, this.span));
    const { minutes, sizing } = memory.worst.get(criterion.curve)!;
    return (this.known.sized = { bank, count, minutes, sizing: withFactors(sizing, this.factors) });
  }

  /**
   * How long the battery lasts in the coldest room: up to the first outage for which it lacks capacity or voltage. An
   * optimum uses the criterion that it was sized by, which may ignore the voltage.
   */
  get autonomyMinutes(): number {
    if (this.known.minutes !== undefined) return this.known.minutes;
    const { battery, criterion, rules } = this;
    const holding = battery.sizedBy ? undefined : this.holding(rules.system.voltages.systemMinVolts);
    const own = battery.sizedBy?.criterion ?? (holding ? { curve: criterion.curve, holding } : criterion);
    return (this.known.minutes = this.minutesBy(own));
  }

  /** The autonomy by this criterion. 0 if the battery cannot carry even the shortest outage. */
  minutesBy(criterion: Criterion): number {
    const { outage, coldestCelsius } = this.loadCase;
    return longestAutonomy(wholeProfile(outage, criterion), this.capacityAh, this.factorsAt(coldestCelsius)) ?? 0;
  }

  /** The curves that tell whether the battery holds this voltage. Undefined if the cell's curves give no voltage. */
  holding(batteryVolts: number): Holding | undefined {
    const { family } = this.bank.cell;
    return family.length > 0 ? holdingOf(family, batteryVolts / this.count.cells) : undefined;
  }

  /** The whole battery's voltage at rest. During a discharge, the voltage is never higher. */
  get openCircuitVolts(): number {
    return this.count.cells * BATTERY_TYPES[this.rules.system.type].openCircuitVolts;
  }

  get discharging(): Discharging {
    return { family: this.bank.cell.family, capacityAh: this.capacityAh, factors: this.factors };
  }

  /** Each moment of any outage at which the voltage can be lowest. Empty if the cell's curves give no voltage. */
  get risks(): readonly RankedRisk[] {
    const { family } = this.bank.cell;
    if (family.length === 0) return [];
    if (this.known.ranked) return this.known.ranked;
    const [{ risks }, shortest] = [this.memory, shortestLoadMinutes(family)];
    if (!risks.has(shortest)) risks.set(shortest, riskyMoments(this.loadCase.outage, this.span, shortest));
    return (this.known.ranked = rankRisks(this.discharging, risks.get(shortest)!));
  }

  /** The voltage over the outage in which it falls lowest. */
  get voltage(): BatteryVoltage | undefined {
    return (this.known.voltage ??= this.voltageAmong(this.risks));
  }

  /** The voltage over the required outage, even if a shorter outage is worse. */
  get fullOutageVoltage(): BatteryVoltage | undefined {
    const { voltage, span } = this;
    if (!voltage || voltage.minutes === span.max) return voltage;
    return this.voltageAmong(this.risks.filter(({ outageMinutes }) => outageMinutes === span.max));
  }

  private voltageAmong(risks: readonly RankedRisk[]): BatteryVoltage | undefined {
    return risks.length > 0 ? voltageOver(this.loadCase.outage, this.count.cells, this.discharging, risks) : undefined;
  }

  /** The currents and drops in the feeders, for a case that has feeders. They do not depend on the battery. */
  get flow(): Flow {
    const { distribution, outage } = this.loadCase;
    return (this.memory.flow ??= flowOf(distribution!, {
      longest: this.span.max,
      shorter: outage.riskyMinutes(this.span),
    }));
  }

  /** Returns `minutes` if that is shorter than the required outage. */
  ifShorter(minutes: number): number | undefined {
    return minutes < this.span.max ? minutes : undefined;
  }
}

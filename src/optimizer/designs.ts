import type { Bank, Count } from "../assess/battery";
import { MAINTENANCE_MODES, maintenanceCost, maintenanceFactor, reliability } from "../operation/maintenance";
import { chargingAirflow } from "../operation/ventilation";
import type { Criterion } from "../sizing/criterion";
import { banksOf, purchasePrice } from "./banks";
import { needsOf, type CaseNeeds } from "./cases";
import { cellsCostAYear } from "./cells-cost";
import { airflowObjective, reliabilityObjective } from "./objective";
import { cheapestSetPoint } from "./set-point";
import type { Steps } from "./steps";
import type { PricedCell, Study } from "./study";

/** The discrete choices, with all that follows from them alone. Room temperature and autonomy are still free. */
export interface Design extends CaseNeeds {
  bank: Bank<PricedCell>;
  count: Count;
  mode: number;
  criterion: Criterion;
  margin: number;
  /** The price of all its cells. */
  price: number;
  /** Costs are per year. The cells cost least in the coldest room. */
  maintenanceCost: number;
  leastCellsCost: number;
  /** The room temperature at which the design costs least, even if it is too small there. Worked out on first use. */
  cheapestCelsius(): number;
  reliability: number;
  airflowM3h: number;
  reliabilityObjective: number;
  airflowObjective: number;
}

/** Where `allDesigns` puts a design. Bank, count and mode are indices from 0. */
export function designIndex(study: Study, bank: number, count: number, mode: number): number {
  return (bank * study.counts.length + count) * MAINTENANCE_MODES.length + mode;
}

/** By bank, then count, then mode, each ascending. */
export function* allDesigns(study: Study): Steps<Design[]> {
  const profiles = new Map<Criterion, CaseNeeds>();
  for (const criterion of new Set(study.catalogue.flatMap((cell) => cell.criteria))) {
    const needs = needsOf(study, criterion);
    // A profile works out its needs on first use. Doing that here lets the pane pause between two profiles.
    for (const profile of [needs.profile, needs.ownRoomsProfile]) profile?.ceilingAh(study.outageMinutes.max);
    profiles.set(criterion, needs);
    yield;
  }
  const upkeep = MAINTENANCE_MODES.map((mode) => {
    const modeReliability = reliability(mode, study.lifeYears);
    return {
      mode,
      margin: Math.max(maintenanceFactor(mode), study.minMargin),
      cost: maintenanceCost(mode, study.maintenancePrices, study.lifeYears),
      reliability: modeReliability,
      objective: reliabilityObjective(modeReliability),
    };
  });
  const designs: Design[] = [];
  for (const bank of banksOf(study)) {
    study.counts.forEach((count, countIndex) => {
      const criterion = bank.cell.criteria[countIndex];
      const { profile, ownRoomsProfile } = profiles.get(criterion)!;
      const price = purchasePrice(study, bank, count.cells);
      const leastCellsCost = cellsCostAYear(study, price, study.coldestCelsius);
      let cheapest: number | undefined;
      const cheapestCelsius = (): number => (cheapest ??= cheapestSetPoint(study, price));
      const airflowM3h = chargingAirflow(count.cells, bank.capacityAh, study.voltages.systemMaxVolts, study.type);
      const airflowScore = airflowObjective(study, airflowM3h);
      for (const care of upkeep) {
        designs.push({
          bank,
          count,
          mode: care.mode,
          criterion,
          profile,
          ownRoomsProfile,
          margin: care.margin,
          price,
          maintenanceCost: care.cost,
          leastCellsCost,
          cheapestCelsius,
          reliability: care.reliability,
          airflowM3h,
          reliabilityObjective: care.objective,
          airflowObjective: airflowScore,
        });
      }
    });
  }
  return designs;
}

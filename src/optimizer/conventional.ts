import type { Bank, SizedBattery } from "../assess/battery";
import { longestAutonomy, type NeedProfile } from "../sizing/autonomy";
import { voltageNeedAh, type Criterion } from "../sizing/criterion";
import { largest } from "../sizing/numeric";
import { sizeOutage } from "../sizing/outage";
import { corrected, covers, type Factors } from "../sizing/sections";
import { coldFactor } from "../sizing/temperature";
import { banksOf } from "./banks";
import type { Basis, PricedCell, Study } from "./study";

// The conventional battery of the paper's comparison. It has the optimum's autonomy and end voltage, and the worksheet
// alone decides it. To size a battery for purchase, see `jobs/size.ts`.

/** A battery of the catalogue, with the worksheet for its autonomy. */
export interface Choice extends SizedBattery<PricedCell> {
  criterion: Criterion;
  /** The worksheet's need, or more if the voltage must hold and asks for more. */
  requiredAh: number;
}

type Need = Pick<Choice, "criterion" | "minutes" | "sizing" | "requiredAh">;

export function needOf({ outage }: Basis, criterion: Criterion, minutes: number, factors: Factors): Need {
  const sizing = sizeOutage(outage, minutes, criterion.curve, factors);
  const forVoltage = criterion.holding ? outage.readingsAt(minutes).map((duty) => voltageNeedAh(criterion, duty)) : [];
  return {
    criterion,
    minutes,
    sizing,
    requiredAh: largest([sizing.neededAh, ...forVoltage.map((ah) => corrected(ah, factors))]),
  };
}

/** The temperature that ordinary practice sizes for. */
export function conventionalCelsius(study: Basis): number {
  return Math.min(study.coldestCelsius, study.sizingCelsius);
}

/** The coldest room and the full margin (the paper's section 3). A stricter house rule still holds. */
export function conventionalFactors(study: Basis): Factors {
  return {
    temperature: coldFactor(study, conventionalCelsius(study)),
    margin: Math.max(study.designMargin, study.minMargin),
    aging: study.agingFactor,
  };
}

/**
 * The smallest bank that suffices under conventional factors; if none does, the largest. It has the fewest cells
 * that reach the end voltage, and that hold the voltage if that is required.
 */
export function conventionalBattery(study: Study, minutes: number, endVolts: number): Choice {
  const fewest = study.counts.findIndex((count) => count.endVolts <= endVolts);
  const needs = new Map<Criterion, Need>();
  function sized(bank: Bank<PricedCell>, countIndex: number): Choice {
    const criterion = bank.cell.criteria[countIndex];
    if (!needs.has(criterion)) needs.set(criterion, needOf(study, criterion, minutes, conventionalFactors(study)));
    return { bank, count: study.counts[countIndex], ...needs.get(criterion)! };
  }

  let battery: Choice | undefined;
  for (const bank of banksOf(study)) {
    for (let index = fewest; study.counts[index]?.endVolts === study.counts[fewest].endVolts; index++) {
      battery = sized(bank, index);
      if (suffices(battery)) return battery;
      if (!battery.criterion.holding) break;
    }
  }
  return battery!;
}

export function suffices({ bank, requiredAh }: Choice): boolean {
  return covers(bank.capacityAh, requiredAh);
}

/** Minutes that the battery lasts if the room falls to its coldest; 0 if it cannot carry the duty there at all. */
export function coldAutonomy(study: Basis, { capacityAh }: Bank, profile: NeedProfile, margin: number): number {
  const temperature = coldFactor(study, study.coldestCelsius);
  return longestAutonomy(profile, capacityAh, { temperature, margin, aging: study.agingFactor }) ?? 0;
}

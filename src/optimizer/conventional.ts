import type { Bank, SizedBattery } from "../assess/battery";
import { longestAutonomy } from "../sizing/autonomy";
import { voltageNeedAh, type Criterion } from "../sizing/criterion";
import { largest, smallest } from "../sizing/numeric";
import { sizeOutage, wholeProfile } from "../sizing/outage";
import { corrected, covers, type Factors } from "../sizing/sections";
import { coldFactor } from "../sizing/temperature";
import { banksOf } from "./banks";
import { factorsIn } from "./cases";
import type { Basis, PricedCell, Study, StudyCase } from "./study";

// The conventional battery of the paper's comparison. It has the optimum's autonomy and end voltage, and the worksheet
// alone decides it. To size a battery for purchase, see `jobs/size.ts`.

/** A battery of the catalogue, with the worksheet for its autonomy. */
export interface Choice extends SizedBattery<PricedCell> {
  criterion: Criterion;
  /** The worksheet's need, or more if the voltage must hold and asks for more. */
  requiredAh: number;
  /** The case of the worksheet. */
  governing: StudyCase;
}

type Need = Pick<Choice, "criterion" | "minutes" | "sizing" | "requiredAh" | "governing">;

/** The need of the worst case, with that case's worksheet. */
export function needOf(study: Basis, criterion: Criterion, minutes: number, factors: Factors): Need {
  return worstNeed(caseNeeds(study, criterion, minutes, factors));
}

/**
 * The need of each case, in order. `minutes` and the temperature factor apply to the cases that do not have their own.
 */
export function caseNeeds(study: Basis, criterion: Criterion, minutes: number, factors: Factors): Need[] {
  return study.cases.map((governing) => {
    const [{ outage, ownMinutes = minutes }, own] = [governing, factorsIn(study, governing, factors)];
    const sizing = sizeOutage(outage, ownMinutes, criterion.curve, own);
    const forVoltage = criterion.holding
      ? outage.readingsAt(ownMinutes).map((duty) => voltageNeedAh(criterion, duty))
      : [];
    const requiredAh = largest([sizing.neededAh, ...forVoltage.map((ah) => corrected(ah, own))]);
    return { criterion, minutes: ownMinutes, sizing, requiredAh, governing };
  });
}

export function worstNeed(needs: readonly Need[]): Need {
  const worst = needs.reduce((a, b) => (b.sizing.neededAh > a.sizing.neededAh ? b : a));
  return { ...worst, requiredAh: largest(needs.map(({ requiredAh }) => requiredAh)) };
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

/** The cases whose outage follows the chosen autonomy. If every case has its own outage, all cases are returned. */
export function casesOfAutonomy({ cases }: Basis): readonly StudyCase[] {
  const following = cases.filter(({ ownMinutes }) => ownMinutes === undefined);
  return following.length > 0 ? following : cases;
}

/** Minutes that the battery lasts if the room falls to its coldest; 0 if it cannot carry the duty there at all. */
export function coldAutonomy(study: Basis, { bank, criterion }: Choice, margin: number): number {
  const minutes = casesOfAutonomy(study).map(({ outage, ownCelsius = study.coldestCelsius }) => {
    const factors = { temperature: coldFactor(study, ownCelsius), margin, aging: study.agingFactor };
    return longestAutonomy(wholeProfile(outage, criterion), bank.capacityAh, factors) ?? 0;
  });
  return smallest(minutes);
}

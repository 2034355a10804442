import { longestAutonomy, type NeedProfile } from "../sizing/stretch-profile";
import { withAutonomy } from "../sizing/duty";
import type { KtCurve } from "../sizing/kt-curve";
import { CONVENTIONAL_MARGIN, covers, sizeDuty, type Factors, type Sizing } from "../sizing/sections";
import { sizingTemperatureFactor } from "../sizing/temperature";
import { banksOf, type Bank } from "./banks";
import type { Count, SizingStudy } from "./study";

/** A battery with the worksheet that justifies it. */
export interface SizedBattery {
  bank: Bank;
  count: Count;
  sizing: Sizing;
}

/** The temperature that ordinary practice sizes for. */
export function conventionalCelsius(study: SizingStudy): number {
  return Math.min(study.coldestCelsius, study.sizingCelsius);
}

/** The coldest room and the full margin (the paper's section 3). A stricter house rule still holds. */
export function conventionalFactors(study: SizingStudy): Factors {
  return {
    temperature: sizingTemperatureFactor(conventionalCelsius(study), study.ratedCelsius),
    margin: Math.max(CONVENTIONAL_MARGIN, study.minMargin),
    aging: study.agingFactor,
  };
}

export function sizeConventionally(study: SizingStudy, curve: KtCurve, minutes: number): Sizing {
  return sizeDuty(withAutonomy(study.duty, minutes), curve, conventionalFactors(study));
}

/**
 * The smallest bank that suffices under conventional factors; if none does, the largest. It has the fewest cells
 * that reach the end voltage, which is by default the study's lowest.
 */
export function conventionalBattery(
  study: SizingStudy,
  minutes: number,
  endVolts = study.counts[study.counts.length - 1].endVolts,
): SizedBattery {
  const countIndex = study.counts.findIndex((count) => count.endVolts <= endVolts);
  const sizings = new Map<KtCurve, Sizing>();
  const sizingOf = ({ cell }: Bank): Sizing => {
    const curve = cell.curves[countIndex];
    if (!sizings.has(curve)) sizings.set(curve, sizeConventionally(study, curve, minutes));
    return sizings.get(curve)!;
  };
  const banks = banksOf(study);
  const bank = banks.find((each) => covers(each.capacityAh, sizingOf(each).neededAh)) ?? banks[banks.length - 1];
  return { bank, count: study.counts[countIndex], sizing: sizingOf(bank) };
}

export function suffices({ bank, sizing }: SizedBattery): boolean {
  return covers(bank.capacityAh, sizing.neededAh);
}

/** Minutes that the battery lasts if the room falls to its coldest; 0 if it cannot carry the duty there at all. */
export function coldAutonomy(study: SizingStudy, { capacityAh }: Bank, profile: NeedProfile, margin: number): number {
  const temperature = sizingTemperatureFactor(study.coldestCelsius, study.ratedCelsius);
  return longestAutonomy(profile, capacityAh, { temperature, margin, aging: study.agingFactor }) ?? 0;
}

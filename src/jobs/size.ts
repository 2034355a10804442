import { figure } from "../input/block";
import { coldAutonomy, conventionalBattery, suffices, type SizedBattery } from "../optimizer/conventional";
import type { SizingStudy } from "../optimizer/study";
import { wholeProfile } from "../sizing/outage";
import { nothingFits } from "./solve";
import { requiredAutonomy, type Reading } from "../study/study";

export interface ConventionalOutcome {
  battery: SizedBattery;
  /** What the battery gives in the coldest room. */
  coldMinutes: number;
}

/** The smallest battery for the coldest room and the full margin. */
export function conventionalOutcome(reading: Reading<SizingStudy>): ConventionalOutcome {
  const { study, sources } = reading;
  const minutes = requiredAutonomy(reading);
  const battery = conventionalBattery(study, minutes);
  const { bank, criterion, sizing, requiredAh } = battery;
  if (!suffices(battery)) {
    throw nothingFits(
      `Nothing fits: ${requiredAh.toFixed(1)} Ah are needed${requiredAh > sizing.neededAh ? " to hold the voltage" : ""}, and the largest battery has ${figure(bank.capacityAh)} Ah.`,
      sources,
    );
  }
  const coldMinutes = coldAutonomy(study, bank, wholeProfile(study.outage, criterion), sizing.factors.margin);
  return { battery, coldMinutes };
}

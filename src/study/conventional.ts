import { figure } from "../input/block";
import { costAYear, purchasePrice } from "../optimizer/banks";
import { coldAutonomy, conventionalBattery, suffices, type SizedBattery } from "../optimizer/conventional";
import type { SizingStudy } from "../optimizer/study";
import { wholeProfile } from "../sizing/outage";
import { nothingFits } from "./solve";
import { requiredAutonomy, type Reading } from "./study";

export interface ConventionalOutcome {
  battery: SizedBattery;
  /** The required autonomy, and what the battery gives in the coldest room. */
  minutes: number;
  coldMinutes: number;
  price: number;
  /** If the study gives a service life. */
  life?: { years: number; costAYear: number };
}

/** The smallest battery for the coldest room and the full margin. */
export function conventionalOutcome(reading: Reading<SizingStudy>): ConventionalOutcome {
  const { study, sources } = reading;
  const minutes = requiredAutonomy(reading);
  const battery = conventionalBattery(study, minutes);
  const { bank, count, criterion, sizing, requiredAh } = battery;
  if (!suffices(battery)) {
    throw nothingFits(
      `Nothing fits: ${requiredAh.toFixed(1)} Ah are needed${requiredAh > sizing.neededAh ? " to hold the voltage" : ""}, and the largest battery has ${figure(bank.capacityAh)} Ah.`,
      sources,
    );
  }
  const price = purchasePrice(study, bank, count.cells);
  const coldMinutes = coldAutonomy(study, bank, wholeProfile(study.outage, criterion), sizing.factors.margin);
  const years = sources.parameters.optional("SL");
  return {
    battery,
    minutes,
    coldMinutes,
    price,
    life: years ? { years, costAYear: costAYear(price, years) } : undefined,
  };
}

import { BATTERY_TYPES } from "../operation/battery-types";
import { chargerAmperes, type ChargerDuty } from "../operation/charger";
import type { SizedBattery } from "../optimizer/conventional";
import type { SizingStudy } from "../optimizer/study";
import { continuousAmperes, removedAh } from "../sizing/duty";
import type { Reading } from "./study";

/** The charger that recharges this battery after its duty. */
export function sizeCharger(
  { study, sources: { parameters } }: Reading<SizingStudy>,
  { sizing }: SizedBattery,
): { duty: ChargerDuty; amperes: number } {
  const duty = {
    removedAh: removedAh(sizing.duty),
    rechargeHours: parameters.number("t_charge") / 60,
    continuousAmperes: continuousAmperes(sizing.duty),
    otherAmperes: parameters.number("I_other"),
    rechargeFactor: BATTERY_TYPES[study.type].rechargeFactor,
    designFactor: 1,
  };
  return { duty, amperes: chargerAmperes(duty) };
}

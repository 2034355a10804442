import { BATTERY_TYPES } from "../sizing/chemistry";
import { chargerAmperes, type ChargerDuty } from "../operation/charger";
import type { SizedBattery } from "../optimizer/conventional";
import type { SizingStudy } from "../optimizer/study";
import { removedAh, standingAmperes } from "../sizing/duty";
import { largest } from "../sizing/numeric";

/** The charger that recharges this battery after its duty. */
export function sizeCharger(
  { charger, type, outage }: SizingStudy,
  { minutes }: SizedBattery,
): { duty: ChargerDuty; amperes: number } {
  const duty = {
    ...charger,
    removedAh: largest(outage.readingsAt(minutes).map(removedAh)),
    continuousAmperes: charger.standingAmperes ?? standingAmperes(outage.entered),
    rechargeFactor: BATTERY_TYPES[type].rechargeFactor,
  };
  return { duty, amperes: chargerAmperes(duty) };
}

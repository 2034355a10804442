import type { LoadCase, Rules } from "../assess/rules";
import { CHARGER_FAULT_FACTOR, chargerAmperes, type ChargerDuty } from "../operation/charger";
import type { Basis } from "../optimizer/study";
import { BATTERY_TYPES } from "../sizing/chemistry";
import { removedAh } from "../sizing/duty";
import { largest } from "../sizing/numeric";
import { standingAmperes } from "../sizing/standing-load";

export interface Charger {
  duty: ChargerDuty;
  amperes: number;
}

/** The charger that recharges a battery after an outage of these minutes. Without a case's outage, all loads count. */
export function sizeCharger(
  study: Basis,
  { minutes, outage = study.outage }: Pick<LoadCase, "minutes"> & Partial<LoadCase>,
): Charger {
  const { charger, type } = study;
  const duty = {
    ...charger,
    removedAh: largest(outage.readingsAt(minutes).map(removedAh)),
    continuousAmperes: charger.standingAmperes ?? standingAmperes(outage.entered),
    rechargeFactor: BATTERY_TYPES[type].rechargeFactor,
  };
  return { duty, amperes: chargerAmperes(duty) };
}

/** The largest charger that any case needs. In a tie, the first case is taken. */
export function worstCharger(study: Basis, cases: readonly LoadCase[]): Charger & { loadCase: LoadCase } {
  return cases
    .map((loadCase) => ({ ...sizeCharger(study, loadCase), loadCase }))
    .reduce((a, b) => (b.amperes > a.amperes ? b : a));
}

/** `I_k_charger`, or else 1.5 × the charger's current. */
export function chargerFaultAmperes({ charger }: Basis, amperes: number): number {
  return charger.faultAmperes ?? CHARGER_FAULT_FACTOR * amperes;
}

/** These rules, with all that the checks of feeders need. */
export function withCharger(rules: Rules, study: Basis, cases: readonly LoadCase[]): Rules {
  if (!cases[0].distribution) return rules;
  return { ...rules, chargerFaultAmperes: chargerFaultAmperes(study, worstCharger(study, cases).amperes) };
}

import { MAINTENANCE_MODES, maintenanceCost, maintenanceFactor, reliability } from "../operation/maintenance";
import { chargingAirflow } from "../operation/ventilation";
import { needProfile, type NeedProfile } from "../sizing/autonomy";
import type { KtCurve } from "../sizing/kt-curve";
import { banksOf, purchasePrice, type Bank } from "./banks";
import { airflowObjective, reliabilityObjective } from "./objective";
import type { Steps } from "./steps";
import type { Count, Study } from "./study";

/** The discrete choices, with all that follows from them alone. Room temperature and autonomy are still free. */
export interface Design {
  bank: Bank;
  count: Count;
  mode: number;
  curve: KtCurve;
  profile: NeedProfile;
  margin: number;
  /** Costs are a year's. */
  maintenanceCost: number;
  cellsCost: number;
  reliability: number;
  airflowM3h: number;
  reliabilityObjective: number;
  airflowObjective: number;
}

/** Every design of a study, as `[bank][count][mode]`, each ascending. */
export type DesignSpace = readonly (readonly (readonly Design[])[])[];

export function* designSpace(study: Study): Steps<DesignSpace> {
  const profiles = new Map<KtCurve, NeedProfile>();
  for (const curve of study.catalogue.flatMap((cell) => cell.curves)) {
    if (profiles.has(curve)) continue;
    profiles.set(curve, needProfile(study.duty, curve, study.autonomyMinutes.min, study.autonomyMinutes.max));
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
  return banksOf(study).map((bank) =>
    study.counts.map((count, countIndex) => {
      const curve = bank.cell.curves[countIndex];
      const airflowM3h = chargingAirflow(count.cells, bank.capacityAh, study.voltages.systemMaxVolts, study.type);
      const airflowScore = airflowObjective(study, airflowM3h);
      return upkeep.map((care) => ({
        bank,
        count,
        mode: care.mode,
        curve,
        profile: profiles.get(curve)!,
        margin: care.margin,
        maintenanceCost: care.cost,
        cellsCost: purchasePrice(study, bank, count.cells) / study.lifeYears,
        reliability: care.reliability,
        airflowM3h,
        reliabilityObjective: care.objective,
        airflowObjective: airflowScore,
      }));
    }),
  );
}

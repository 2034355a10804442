import { figure, InputError } from "../input/block";
import { modelLabel, type Model } from "../input/read/datasheet";
import { modelCurve, ratingFromRates } from "../input/read/model-curve";
import type { Duty } from "../sizing/duty";
import { covers, sizeDuty, sparePercent, type Factors } from "../sizing/sections";

export interface ModelCheck {
  label: string;
  ratedAh: number;
  neededAh: number;
  /** In per cent of the need. */
  spare: number;
  fits: boolean;
}

/** Each model on its own curve. Whether one fits does not depend on its rating, so a missing one can be inferred. */
export function checkModels(models: readonly Model[], endVolts: number, duty: Duty, factors: Factors): ModelCheck[] {
  return models.map((model) => {
    const inferred = model.ratedAh === undefined ? ratingFromRates(model, endVolts) : undefined;
    const ratedAh = model.ratedAh ?? inferred!.ratedAh;
    const { neededAh } = sizeDuty(duty, modelCurve(model, ratedAh, endVolts), factors);
    if (neededAh === 0) throw new InputError("duty: it has no load.");
    const label =
      model.name || (inferred ? `Unnamed, rated at ${figure(inferred.minutes / 60, 3)} h` : modelLabel(model));
    return { label, ratedAh, neededAh, spare: sparePercent(ratedAh, neededAh), fits: covers(ratedAh, neededAh) };
  });
}

import type { Duty } from "../sizing/duty";
import { covers, sizeDuty, sparePercent, type Factors } from "../sizing/sections";
import { figure, InputError } from "../input/block";
import { modelLabel, type Model } from "../input/read/datasheet";
import { modelCurve, ratingFromRates } from "../input/read/model-curve";
import { PAUSE_MARK, RANDOM_MARK } from "../input/read/duty";
import type { Value } from "./table";

/** Rows that read back as the same duty. */
export function dutyValues({ periods, randomLoads }: Duty): Value[][] {
  return [
    ...periods.map(({ amperes, minutes }) => [amperes, minutes, amperes === 0 ? PAUSE_MARK : ""]),
    ...randomLoads.map(({ amperes, minutes, repeats }) => [amperes * repeats, minutes, RANDOM_MARK]),
  ];
}

/** Each model on its own curve. Whether one fits does not depend on its rating, so a missing one can be inferred. */
export function selectionValues(models: readonly Model[], endVolts: number, duty: Duty, factors: Factors): Value[][] {
  const rows = models.map((model) => {
    const inferred = model.ratedAh === undefined ? ratingFromRates(model, endVolts) : undefined;
    const ratedAh = model.ratedAh ?? inferred!.ratedAh;
    const { neededAh } = sizeDuty(duty, modelCurve(model, ratedAh, endVolts), factors);
    if (neededAh === 0) throw new InputError("duty: it has no load.");
    const label =
      model.name || (inferred ? `Unnamed, rated at ${figure(inferred.minutes / 60, 3)} h` : modelLabel(model));
    return [label, ratedAh, neededAh, sparePercent(ratedAh, neededAh), covers(ratedAh, neededAh)];
  });
  return [["Model", "Rated (Ah)", "Needed (Ah)", "Spare (%)", "Fits"], ...rows];
}

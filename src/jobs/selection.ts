import { figure, InputError } from "../input/block";
import type { CurveSource } from "../input/read/curve";
import { fitsAnySize, modelLabel, type Model } from "../input/read/datasheet";
import { modelCurve, ratingFromRates } from "../input/read/model-curve";
import { voltageNeedAh } from "../sizing/criterion";
import { hasDistantPoints } from "../sizing/curve-coverage";
import type { Duty } from "../sizing/duty";
import { GENERIC_VOLTS, genericCurve } from "../sizing/generic-curves";
import type { KtCurve } from "../sizing/kt-curve";
import { clamp } from "../sizing/numeric";
import { periodOutage } from "../sizing/period-outage";
import { corrected, covers, sizeDuty, sparePercent, type Factors, type Sizing } from "../sizing/sections";
import { holdingOf } from "../sizing/voltage";
import { refuseFactorOnTt } from "../study/chemistry";
import { found, type Finding } from "../study/finding";
import { fullMinuteFindings, idleFindings, tableFindings } from "./findings";

export interface ModelCheck {
  label: string;
  ratedAh: number;
  neededAh: number;
  /** In per cent of the need. */
  spare: number;
  fits: boolean;
  sizing: Sizing;
}

/**
 * The model's curve, based on its own rating. The rating does not decide whether the model fits, so a missing rating
 * can be inferred.
 */
function ratedCurve(model: Model, endVolts: number): { curve: KtCurve; ratedAh: number; inferredAt?: number } {
  const inferred = model.ratedAh === undefined ? ratingFromRates(model, endVolts) : undefined;
  const ratedAh = model.ratedAh ?? inferred!.ratedAh;
  return { curve: modelCurve(model, ratedAh, endVolts), ratedAh, inferredAt: inferred?.minutes };
}

/** Each model on its own curve. */
export function checkModels(models: readonly Model[], endVolts: number, duty: Duty, factors: Factors): ModelCheck[] {
  refuseFactorOnTt(models[0].hasTt, factors);
  return models.map((model) => {
    const { curve, ratedAh, inferredAt } = ratedCurve(model, endVolts);
    const sizing = sizeDuty(duty, curve, factors);
    const { neededAh } = sizing;
    if (neededAh === 0) throw new InputError("duty: it has no load.");
    const label = model.name || (inferredAt ? `Unnamed, rated at ${figure(inferredAt / 60, 3)} h` : modelLabel(model));
    return {
      label,
      ratedAh,
      neededAh,
      spare: sparePercent(ratedAh, neededAh),
      fits: covers(ratedAh, neededAh),
      sizing,
    };
  });
}

/** Warnings about anything that could make a model seem to fit when it does not. */
export function selectionFindings(
  [model]: readonly Model[],
  checks: readonly ModelCheck[],
  endVolts: number,
  duty: Duty,
): Finding[] {
  const doubtful = checks.filter(({ sizing }) => hasDistantPoints(sizing)).map(({ label }) => label);
  const models = doubtful.length < checks.length ? doubtful : undefined;
  // The smallest that fits is the one that gets bought, so it is named first.
  const bySize = [...checks].sort((a, b) => Number(b.fits) - Number(a.fits) || a.ratedAh - b.ratedAh);
  const dips = bySize.flatMap(({ label, ratedAh, fits, sizing: { curve, factors } }) => {
    const holding = holdingOf([{ endVolts, curve }], endVolts);
    const neededAh = corrected(voltageNeedAh({ curve, holding }, duty), factors);
    return fits && !covers(ratedAh, neededAh) ? [{ model: label, neededAh }] : [];
  });
  return found(
    dips.length > 0 && { code: "models-dip", endVolts, dips },
    ...fullMinuteFindings(
      model.chemistry,
      bySize.map(({ label, sizing }) => ({ model: label, sizing })),
    ),
    doubtful.length > 0 && { code: "distant-points", values: "Kt", models },
    ...idleFindings(periodOutage(duty)),
    ...tableFindings(model.chemistry, model.hasTt),
  );
}

/** The curves of a curve block, by name, as far as they are known without a catalogue. */
export function curvesToShow(
  source: CurveSource,
  endVolts: number | undefined,
  most: number,
): { name: string; curve: KtCurve; ratedAh?: number }[] {
  if (source.kind === "table") return [{ name: "Kt", curve: source.curve }];
  if (source.kind === "generic")
    return [
      {
        name: "Kt",
        curve: genericCurve(source.endVolts ?? clamp(endVolts ?? Infinity, GENERIC_VOLTS.min, GENERIC_VOLTS.max)),
      },
    ];
  return source.models.slice(0, most).flatMap((model) => {
    const volts = endVolts ?? model.rows[0].endVolts;
    try {
      // Amperes per Ah give one Kt whatever the rating.
      const ratedAh = model.ratedAh ?? (fitsAnySize(model) ? 1 : ratingFromRates(model, volts).ratedAh);
      const name = `${model.name || "The cell"} to ${figure(volts, 4)} V`;
      return [{ name, curve: modelCurve(model, ratedAh, volts), ratedAh: fitsAnySize(model) ? undefined : ratedAh }];
    } catch (error) {
      // If this model is used, reading the whole study reports the error.
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

import { figure, InputError, quote } from "../input/block";
import type { CurveSource } from "../input/read/curve";
import { fitsAnySize, hasName, modelNamed, type Model } from "../input/read/datasheet";
import type { Installed } from "../input/read/installed";
import { endVoltagesOf } from "../input/read/model-curve";
import type { Cell, SizingStudy } from "../optimizer/study";
import { SAME_VOLTS, type KtCurve } from "../sizing/kt-curve";
import { tidy } from "../sizing/numeric";
import { ratedCurve } from "../jobs/selection";

/** An installed battery's rating, and each curve that it may have. */
export interface InstalledCells {
  capacityAh: number;
  curves: KtCurve[];
}

/** By its model if the row names one, and else by its size. Undefined if the row gives neither. */
export function installedCells(
  study: SizingStudy,
  source: CurveSource,
  { model, installedAh: capacityAh }: Installed,
  warnings: string[],
): InstalledCells | undefined {
  const string = model && stringOfModel(study, source, model.name);
  if (string) return { ...string, capacityAh: inStrings(string.capacityAh, capacityAh, model.name, warnings) };
  if (capacityAh === undefined) {
    if (!model) return undefined;
    const where = source.kind === "maker" ? "the catalogue or the maker's table" : "the catalogue";
    const text = `the installed model ${quote(model.name)} has no rating in ${where}. Give its capacity under "Installed (Ah)".`;
    throw new InputError(text, model.place);
  }
  if (source.kind !== "maker") return { capacityAh, curves: curvesOf(study.catalogue) };

  const ofSize = model ? [] : curvesOfSize(study, source.models, capacityAh);
  if (ofSize.length > 0) return { capacityAh, curves: ofSize };
  const cause = model ? `No rated model is named ${quote(model.name)}` : `No model is rated ${figure(capacityAh)} Ah`;
  warnings.push(`${cause}, so the installed battery got the worst curve of the maker's table.`);
  return { capacityAh, curves: everyCurve(study, source.models) };
}

function curvesOf(cells: readonly Cell[]): KtCurve[] {
  return [...new Set(cells.map((cell) => cell.criteria[0].curve))];
}

function curveOf({ counts }: SizingStudy, model: Model): ReturnType<typeof ratedCurve> {
  return ratedCurve(model, Math.max(counts[0].endVolts, model.rows[0].endVolts));
}

/** From the catalogue, or from the maker's table if it is no longer sold. */
function stringOfModel(study: SizingStudy, source: CurveSource, name: string): InstalledCells | undefined {
  const sold = study.catalogue.filter((cell) => hasName({ name: cell.model }, name));
  if (sold.length === 1) return { capacityAh: sold[0].capacityAh, curves: curvesOf(sold) };
  const model = source.kind === "maker" ? modelNamed(source.models, name) : undefined;
  if (!model || fitsAnySize(model)) return undefined;
  const { ratedAh, curve } = curveOf(study, model);
  return { capacityAh: ratedAh, curves: [curve] };
}

/** A stated capacity that is a multiple of the model's means parallel strings. Of two that differ, the smaller holds. */
function inStrings(ratedAh: number, statedAh: number | undefined, name: string, warnings: string[]): number {
  if (statedAh === undefined) return ratedAh;
  const wholeStrings = ratedAh * Math.max(1, Math.floor(tidy(statedAh / ratedAh)));
  const capacityAh = Math.min(statedAh, wholeStrings);
  if (figure(statedAh) !== figure(wholeStrings)) {
    warnings.push(
      `The installed ${figure(statedAh)} Ah are no multiple of the ${figure(ratedAh)} Ah of ${quote(name)}, so ${figure(capacityAh)} Ah were counted.`,
    );
  }
  return capacityAh;
}

/** Sold or not. */
function curvesOfSize(study: SizingStudy, models: readonly Model[], capacityAh: number): KtCurve[] {
  return [
    ...curvesOf(study.catalogue.filter((cell) => cell.capacityAh === capacityAh)),
    ...models.filter((model) => model.ratedAh === capacityAh).map((model) => curveOf(study, model).curve),
  ];
}

function everyCurve(study: SizingStudy, models: readonly Model[]): KtCurve[] {
  const { endVolts } = study.counts[0];
  const reaching = models.filter(
    (model) => !fitsAnySize(model) && endVoltagesOf(model).some((volts) => volts >= endVolts - SAME_VOLTS),
  );
  return [...curvesOf(study.catalogue), ...reaching.map((model) => curveOf(study, model).curve)];
}

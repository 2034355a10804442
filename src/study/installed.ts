import { figure } from "../input/block";
import type { CurveSource } from "../input/read/curve";
import { fitsAnySize, type Model } from "../input/read/datasheet";
import { endVoltagesOf } from "../input/read/model-curve";
import { conventionalFactors, sizeConventionally } from "../optimizer/conventional";
import type { Cell, SizingStudy } from "../optimizer/study";
import { longestAutonomy } from "../sizing/autonomy";
import { hasDistantPoints } from "../sizing/curve-coverage";
import { SAME_VOLTS, type KtCurve } from "../sizing/kt-curve";
import { smallest } from "../sizing/numeric";
import { wholeProfile } from "../sizing/outage";
import { corrected, covers } from "../sizing/sections";
import { ratedCurve } from "./selection";
import type { Reading } from "./study";
import { DISTANT_POINTS } from "./warnings";
import { minutesText } from "./words";

/** How the battery that is there now stands up under conventional factors. */
export interface InstalledCheck {
  Q_installed: number;
  Q_need_installed: number;
  too_small: boolean;
  t_aut_installed: number;
}

/** It must carry every outage up to `t_aut_max`. Its cell count is not known, so its voltage is not checked. */
export function checkInstalled({ study, sources }: Reading, installedAh: number, warnings: string[]): InstalledCheck {
  const factors = conventionalFactors(study);
  const { autonomyMinutes, outage } = study;
  const outages = { min: study.shortestOutageMinutes, max: autonomyMinutes.max };
  const candidates = possibleCurves(study, sources.curve, installedAh, warnings).map((curve) => {
    const criterion = { curve };
    const neededAh = corrected(outage.profile(criterion, outages).peakAh(autonomyMinutes.max), factors);
    return { curve, neededAh, minutes: longestAutonomy(wholeProfile(outage, criterion), installedAh, factors) ?? 0 };
  });
  const { curve, neededAh } = candidates.reduce((a, b) => (b.neededAh > a.neededAh ? b : a));
  if (hasDistantPoints(sizeConventionally(study, curve, autonomyMinutes.max)))
    warnings.push(`Installed battery: ${DISTANT_POINTS}`);
  const minutes = smallest(candidates.map((candidate) => candidate.minutes));
  const failsSooner = covers(installedAh, neededAh) && minutes < autonomyMinutes.max;
  if (failsSooner)
    warnings.push(
      `The installed battery carries the required outage, but not one of just over ${minutesText(minutes)}.`,
    );
  return {
    Q_installed: installedAh,
    Q_need_installed: neededAh,
    too_small: !covers(installedAh, neededAh) || failsSooner,
    t_aut_installed: minutes,
  };
}

/** The curves of the models of its size, sold or not. If there is none, it could be any. */
function possibleCurves(study: SizingStudy, source: CurveSource, installedAh: number, warnings: string[]): KtCurve[] {
  const curvesOf = (cells: readonly Cell[]): KtCurve[] => [...new Set(cells.map((cell) => cell.criteria[0].curve))];
  if (source.kind !== "maker") return curvesOf(study.catalogue);

  const { endVolts } = study.counts[0];
  const sold = curvesOf(study.catalogue.filter((cell) => cell.capacityAh === installedAh));
  const rated = source.models.filter((model) => model.ratedAh === installedAh);
  const curveOf = (model: Model): KtCurve => ratedCurve(model, Math.max(endVolts, model.rows[0].endVolts)).curve;
  if (sold.length + rated.length > 0) return [...sold, ...rated.map(curveOf)];

  warnings.push(
    `No model is rated ${figure(installedAh)} Ah, so the installed battery got the worst curve of the maker's table.`,
  );
  const reaching = source.models.filter(
    (model) => !fitsAnySize(model) && endVoltagesOf(model).some((volts) => volts >= endVolts - SAME_VOLTS),
  );
  return [...curvesOf(study.catalogue), ...reaching.map(curveOf)];
}

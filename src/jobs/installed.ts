import { conventionalFactors, sizeConventionally } from "../optimizer/conventional";
import type { Study } from "../optimizer/study";
import { longestAutonomy } from "../sizing/autonomy";
import { hasDistantPoints } from "../sizing/curve-coverage";
import { largest, smallest } from "../sizing/numeric";
import { wholeProfile } from "../sizing/outage";
import { corrected, covers } from "../sizing/sections";
import { coldFactor } from "../sizing/temperature";
import type { InstalledCells } from "../study/installed-cells";
import { DISTANT_POINTS } from "./findings";
import { minutesText } from "../output/words";

/** How the battery that is there now stands up under conventional factors. */
export interface InstalledCheck {
  Q_installed: number;
  Q_need_installed: number;
  too_small: boolean;
  t_aut_installed: number;
}

/** It must carry every outage up to `t_aut_max`. Its cell count is not known, so its voltage is not checked. */
export function checkInstalled(
  study: Study,
  { capacityAh: installedAh, curves }: InstalledCells,
  warnings: string[],
): InstalledCheck {
  const factors = conventionalFactors(study);
  const { autonomyMinutes, outage } = study;
  const candidates = curves.map((curve) => {
    const criterion = { curve };
    const neededAh = corrected(outage.profile(criterion, study.outageMinutes).peakAh(autonomyMinutes.max), factors);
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

/** The most that any outage up to `t_aut_max` needs in the coldest room, with no margin or aging factor. */
export function bareNeedAh(study: Study, { curves }: InstalledCells): number {
  const { outage, autonomyMinutes, coldestCelsius } = study;
  const outages = { min: Math.min(outage.shortestMinutes, study.outageMinutes.min), max: autonomyMinutes.max };
  const needs = curves.map((curve) => outage.profile({ curve }, outages).peakAh(outages.max));
  return largest(needs) * coldFactor(study, coldestCelsius);
}

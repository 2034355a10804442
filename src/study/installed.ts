import { sizeConventionally } from "../optimizer/conventional";
import type { SizingStudy } from "../optimizer/study";
import { longestAutonomy, wholeProfile } from "../sizing/stretch-profile";
import { covers } from "../sizing/sections";

/** How the battery that is there now stands up under conventional factors. */
export interface InstalledCheck {
  Q_installed: number;
  Q_need_installed: number;
  too_small: boolean;
  t_aut_installed: number;
}

/** Its model and cell count are not known, so it gets the worst curve of those that it could have. */
export function checkInstalled(study: SizingStudy, installedAh: number, minutes: number): InstalledCheck {
  const sameSize = study.catalogue.filter((cell) => cell.capacityAh === installedAh);
  const curves = new Set((sameSize.length > 0 ? sameSize : study.catalogue).map((cell) => cell.curves[0]));
  const { neededAh, curve, factors } = [...curves]
    .map((each) => sizeConventionally(study, each, minutes))
    .reduce((a, b) => (b.neededAh > a.neededAh ? b : a));
  return {
    Q_installed: installedAh,
    Q_need_installed: neededAh,
    too_small: !covers(installedAh, neededAh),
    t_aut_installed: longestAutonomy(wholeProfile(study.duty, curve), installedAh, factors) ?? 0,
  };
}

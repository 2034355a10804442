import { unitCount } from "../optimizer/banks";
import { sizeConventionally } from "../optimizer/conventional";
import { outcomeOf } from "../optimizer/outcome";
import type { Steps } from "../optimizer/steps";
import type { SizingStudy } from "../optimizer/study";
import { longestAutonomy, wholeProfile } from "../sizing/autonomy";
import { covers } from "../sizing/sections";
import { InputError, NothingFitsError } from "../input/block";
import type { FleetTable } from "../input/read/fleet";
import type { Sources } from "./sources";
import { readStudy } from "./study";
import { solve } from "./solve";
import { resultValues, type ResultValues } from "../output/result";
import { outcomeWarnings } from "./warnings";

/** How the battery that is there now stands up under conventional factors. */
export interface InstalledCheck {
  Q_installed: number;
  Q_need_installed: number;
  too_small: boolean;
  t_aut_installed: number;
}

/** Figures only, so that thousands of substations stay small in memory. */
export interface FleetRow {
  name: string;
  result?: ResultValues;
  /** Cells or blocks to buy. */
  units?: number;
  installed?: InstalledCheck;
  warnings: string[];
  error?: InputError | NothingFitsError;
}

/** Optimises each substation on the base study. Reports how many are done. */
export function* runFleet(base: Sources, fleet: FleetTable): Steps<FleetRow[], number> {
  const rows: FleetRow[] = [];
  for (const { name, read } of fleet.rows) {
    const row: FleetRow = { name, warnings: [] };
    try {
      const { continuousAmperes, installedAh, overrides } = read();
      const { study, notes } = readStudy(
        { ...base, parameters: base.parameters.overriddenBy(overrides) },
        continuousAmperes,
      );
      if (installedAh) row.installed = checkInstalled(study, installedAh, study.autonomyMinutes.max);
      const steps = solve(study);
      let step = steps.next();
      for (; !step.done; step = steps.next()) yield rows.length;
      const outcome = outcomeOf(step.value);
      row.result = resultValues(outcome);
      row.units = unitCount(study, outcome.battery.bank, outcome.battery.count.cells);
      row.warnings = outcomeWarnings(outcome, notes);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NothingFitsError)) throw error;
      row.error = error;
    }
    rows.push(row);
    yield rows.length;
  }
  return rows;
}

/** Its model and cell count are not known, so it gets the worst curve of those that it could have. */
function checkInstalled(study: SizingStudy, installedAh: number, minutes: number): InstalledCheck {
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

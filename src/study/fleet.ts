import { InputError, NothingFitsError } from "../input/block";
import type { FleetTable } from "../input/read/fleet";
import { unitCount } from "../optimizer/banks";
import { outcomeOf } from "../optimizer/outcome";
import type { Steps } from "../optimizer/steps";
import { checkInstalled, type InstalledCheck } from "./installed";
import { resultValues, type ResultValues } from "./result";
import { solve } from "./solve";
import type { Sources } from "./sources";
import { readStudy } from "./study";
import { outcomeWarnings } from "./warnings";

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

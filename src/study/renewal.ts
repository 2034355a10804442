import type { Parameters } from "../input/read/parameters";
import { capacityIn, replacementOf, type RenewalReason, type ServiceRecord } from "../operation/renewal";
import { lifeAt } from "../optimizer/cells-cost";
import { covers } from "../sizing/sections";
import { bareNeedAh } from "./installed";
import type { InstalledCells } from "./installed-cells";
import { heatWarning } from "./life-warnings";
import type { Reading } from "./study";

/** The installed battery as it has aged. The keys are public interface. */
export interface Renewal {
  /** The present year. */
  year: number;
  /** As a share of the rating. */
  capacity_today: number;
  /** That capacity over the duty's need in the coldest room. Both are undefined if the rating is not known. */
  margin_today?: number;
  too_small_today?: boolean;
  replace_by: number;
  reason: RenewalReason;
}

export function presentYear(parameters: Parameters): number {
  return parameters.optional("year") ?? new Date().getFullYear();
}

/** The battery is taken to have stood in the warmest room, and to be needed in the coldest. */
export function renewalOf(
  { study, sources: { parameters } }: Reading,
  record: ServiceRecord,
  cells: InstalledCells | undefined,
  warnings: string[],
): Renewal {
  const today = presentYear(parameters);
  const lifeYears = lifeAt(study, study.warmestCelsius);
  const capacity = capacityIn(record, lifeYears, today);
  const need = cells && bareNeedAh(study, cells) / cells.capacityAh;
  const { year, reason } = replacementOf(record, lifeYears, { need, today, growth: parameters.number("growth") });
  if (!cells)
    warnings.push("The installed capacity is not given, so its renewal goes by age alone: it may be too small today.");
  warnings.push(...heatWarning(study, study.warmestCelsius));
  return {
    year: today,
    capacity_today: capacity,
    ...(need !== undefined && { margin_today: capacity / need, too_small_today: !covers(capacity, need) }),
    replace_by: year,
    reason,
  };
}

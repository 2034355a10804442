import type { Parameters } from "../input/read/parameters";
import {
  capacityAtUsualRate,
  capacityIn,
  replacementOf,
  type RenewalReason,
  type ServiceRecord,
} from "../operation/renewal";
import { lifeAt } from "../optimizer/cells-cost";
import { covers } from "../sizing/sections";
import { bareNeedAh } from "./installed";
import type { InstalledCells } from "../study/installed-cells";
import { heatWarning } from "./life-findings";
import type { Reading } from "../study/study";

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
  /** Whether the line through the test is likely to flatter it. */
  test_again: boolean;
}

/** Beyond so many years, a good test says little of today. The limit is our own. */
const OLD_TEST_YEARS = 5;
const ROUNDING = 1e-9;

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
  const retest = record.test && retestWarning(record.test, { lifeYears, today, capacity, need });
  if (retest) warnings.push(retest);
  if (today < new Date().getFullYear()) warnings.push(`year is ${today}, so "today" lies in the past.`);
  return {
    year: today,
    capacity_today: capacity,
    ...(need !== undefined && { margin_today: capacity / need, too_small_today: !covers(capacity, need) }),
    replace_by: year,
    reason,
    test_again: retest !== undefined,
  };
}

/** If the usual decline since the test would leave less, and either that is too little or the test is old. */
function retestWarning(
  test: NonNullable<ServiceRecord["test"]>,
  { lifeYears, today, capacity, need = 0 }: { lifeYears: number; today: number; capacity: number; need?: number },
): string | undefined {
  const usual = capacityAtUsualRate(test, lifeYears, today);
  const wouldFail = covers(capacity, need) && !covers(usual, need);
  const isOld = today - test.year > OLD_TEST_YEARS;
  if (usual >= capacity - ROUNDING || !(wouldFail || isOld)) return undefined;
  const [line, fallen] = [capacity, usual].map((share) => (100 * share).toFixed(0));
  return `Test the installed battery again. The line through its test of ${test.year} gives ${line} % today, but the usual decline since then leaves ${fallen} %${wouldFail ? ", which is too small" : ""}.`;
}

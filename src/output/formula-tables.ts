import { PAUSE_MARK, RANDOM_MARK } from "../input/layout/duty/markers";
import type { Duty } from "../sizing/duty";
import type { ModelCheck } from "../study/selection";
import type { Value } from "./table";

/** Rows that read back as the same duty. */
export function dutyValues({ periods, randomLoads }: Duty): Value[][] {
  return [
    ...periods.map(({ amperes, minutes }) => [amperes, minutes, amperes === 0 ? PAUSE_MARK : ""]),
    ...randomLoads.map(({ amperes, minutes, repeats }) => [amperes * repeats, minutes, RANDOM_MARK]),
  ];
}

export function selectionValues(checks: readonly ModelCheck[]): Value[][] {
  return [
    ["Model", "Rated (Ah)", "Needed (Ah)", "Spare (%)", "Fits"],
    ...checks.map(({ label, ratedAh, neededAh, spare, fits }) => [label, ratedAh, neededAh, spare, fits]),
  ];
}

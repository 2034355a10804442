import { PAUSE_MARK, RANDOM_MARK } from "../input/layout/duty/markers";
import type { Duty } from "../sizing/duty";
import { cornersOf, ktAndTtAt, type KtCurve } from "../sizing/kt-curve";
import { tidy } from "../sizing/numeric";
import type { ModelCheck } from "../jobs/selection";
import type { VoltageRow } from "../assess/voltage";
import { padded, type Value } from "./table";

/** Rows that read back as the same duty. */
export function dutyValues({ periods, randomLoads }: Duty): Value[][] {
  return [
    ...periods.map(({ amperes, minutes }) => [amperes, minutes, amperes === 0 ? PAUSE_MARK : ""]),
    ...randomLoads.map(({ amperes, minutes, repeats }) => [amperes * repeats, minutes, RANDOM_MARK]),
  ];
}

/** Rows that read back as the same curve. */
export function curveValues(curve: KtCurve): number[][] {
  return cornersOf(curve).map(({ minutes, kt }) => {
    const parts = ktAndTtAt(curve, minutes);
    return parts ? [minutes, parts.kt, parts.tt] : [minutes, kt];
  });
}

export function selectionValues(checks: readonly ModelCheck[], warnings: readonly string[]): Value[][] {
  return padded(
    [
      ["Model", "Rated (Ah)", "Needed (Ah)", "Spare (%)", "Fits"],
      ...checks.map(({ label, ratedAh, neededAh, spare, fits }) => [label, ratedAh, neededAh, spare, fits]),
      ...warnings.map((warning) => [`Warning: ${warning}`]),
    ],
    "",
  );
}

/** As `LAB.VOLTAGE` spills it. */
export function voltageValues(rows: readonly VoltageRow[]): Value[][] {
  return [
    ["Minute", "Current (A)", "Removed (Ah)", "Cell (V)", "Note"],
    ...rows.map(({ minute, amperes, removedAh, volts, bound, hasRandom, isBetweenDistantPoints }) => {
      const notes = [
        volts === undefined ? "not checked" : bound,
        hasRandom && "with random loads",
        isBetweenDistantPoints && "between distant points: can be too high",
      ];
      return [tidy(minute), amperes, removedAh, volts ?? "", notes.filter(Boolean).join(", ")];
    }),
  ];
}

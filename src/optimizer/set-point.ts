import { cheapestCelsius, hvacCost } from "../operation/hvac";
import { clamp, whereLeast } from "../sizing/numeric";
import { cellsCostAYear } from "./cells-cost";
import type { Study } from "./study";

type RoomRange = Pick<Study, "room" | "coldestCelsius" | "warmestCelsius">;

/** The tolerance of the set point. Over this step, the cost changes by far less than the proof's gap. */
const SAME_KELVIN = 1e-10;

/** The allowed room temperature at which the HVAC costs least. */
function cheapestForHvac(study: RoomRange): number {
  return clamp(cheapestCelsius(study.room), study.coldestCelsius, study.warmestCelsius);
}

export function leastHvacCost(study: RoomRange): number {
  return hvacCost(study.room, cheapestForHvac(study));
}

/** The cost is convex, so it is greatest at a bound. */
export function dearestHvacCost({ room, coldestCelsius, warmestCelsius }: RoomRange): number {
  return Math.max(hvacCost(room, coldestCelsius), hvacCost(room, warmestCelsius));
}

/**
 * The allowed room temperature at which the HVAC and cells of this price together cost least. Cooling below the HVAC's
 * cheapest temperature can pay, but only down to the rated temperature. Both costs are convex, and so is their sum.
 */
export function cheapestSetPoint(study: Study, price: number): number {
  const forHvac = cheapestForHvac(study);
  const coldestUseful = Math.max(study.coldestCelsius, study.ratedCelsius);
  if (study.halvingKelvin === Infinity || forHvac <= coldestUseful) return forHvac;
  const costAt = (celsius: number): number => hvacCost(study.room, celsius) + cellsCostAYear(study, price, celsius);
  return whereLeast(costAt, coldestUseful, forHvac, SAME_KELVIN);
}

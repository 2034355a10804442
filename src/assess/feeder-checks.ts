import { holdsThroughFault, surelyHolds, surelyTrips, twoSizesBelow } from "../network/devices";
import { farFaultAmperes, mostFaultAmperes, sectionToReach } from "../network/faults";
import type { Route } from "../network/routes";
import { faultCircuitOf } from "./battery";
import { judge, type CheckFigures, type FeederCheck, type Lack, type Measure } from "./check";
import type { Trial } from "./trial";

// The checks of each feeder's device. In a case without feeders, they return no measure.

type FeederMeasure<Id extends FeederCheck["id"]> = Measure<Id> & { figures: CheckFigures[Id] };

function routesOf({ loadCase }: Trial): readonly Route[] {
  return loadCase.distribution?.routes ?? [];
}

/** A measure without a value or a limit is "not checked". `lacks` then names the missing figure. */
function measured<Id extends FeederCheck["id"]>(
  value: number | undefined,
  limit: number | undefined,
  figures: CheckFigures[Id],
  lacks?: Lack,
): FeederMeasure<Id> {
  const subject = figures.route.feeder.name;
  return value === undefined || limit === undefined
    ? { subject, value, limit, cause: "lacks a figure", figures: { ...figures, lacks } }
    : { subject, value, limit, figures };
}

/** Why the battery's fault currents are not known. */
function lackOfBattery({ rules }: Trial): Lack {
  return rules.system.chemistry.hasFaultRule ? "resistance" : "fault rule";
}

/** Returns a function that gives I_max for a route. */
function mostAmperesOf(trial: Trial): (route: Route) => number | undefined {
  const circuit = faultCircuitOf(trial.rules.system, trial);
  return ({ milliohmBefore }) => circuit && mostFaultAmperes(circuit, milliohmBefore, trial.rules.chargerFaultAmperes!);
}

/** A current that lasts over a minute must not exceed the rating. A shorter one must not exceed the holding current. */
export function carries(trial: Trial): Measure<"carries">[] {
  return routesOf(trial).flatMap((route, index) => {
    const { device } = route.feeder;
    const [lasting, peak] = [trial.flow.lastingAmperes[index], trial.flow.peakAmperes[index]];
    const isWithinRating = peak <= (device.ratedAmperes ?? -Infinity);
    const holds = surelyHolds(device) ?? (isWithinRating ? device.ratedAmperes : undefined);
    return [
      measured<"carries">(lasting, device.ratedAmperes, { route, isLasting: true }, "rating"),
      measured<"carries">(peak, holds, { route, isLasting: false }, "holds"),
    ];
  });
}

export function trips(trial: Trial): Measure<"trips">[] {
  const circuit = faultCircuitOf(trial.rules.system, trial);
  return routesOf(trial).map((route) => {
    const limit = surelyTrips(route.feeder.device);
    const lacks = circuit ? "trips" : lackOfBattery(trial);
    const measure = measured<"trips">(circuit && farFaultAmperes(circuit, route), limit, { route }, lacks);
    if (judge("≥", measure).verdict === "fail")
      measure.figures.section = sectionToReach(circuit!, route, limit!) ?? "none";
    return measure;
  });
}

export function breaks(trial: Trial): Measure<"breaks">[] {
  const mostAmperes = mostAmperesOf(trial);
  return routesOf(trial).map((route) => {
    const amperes = mostAmperes(route);
    const lacks = amperes === undefined ? lackOfBattery(trial) : "breaking capacity";
    return measured<"breaks">(amperes, route.feeder.device.breakingAmperes, { route }, lacks);
  });
}

/** Only for a feeder with an ampacity. */
export function cable(trial: Trial): Measure<"cable">[] {
  return routesOf(trial)
    .filter(({ feeder }) => feeder.ampacity !== undefined)
    .map((route) => measured<"cable">(route.feeder.device.ratedAmperes, route.feeder.ampacity, { route }, "rating"));
}

/** Compares each device with every device directly after it. The subject is the earlier device, which must not trip. */
export function selective(trial: Trial): Measure<"selective">[] {
  const mostAmperes = mostAmperesOf(trial);
  return routesOf(trial).flatMap((later) =>
    later.before ? [selectivity(later.before, later, mostAmperes(later), lackOfBattery(trial))] : [],
  );
}

/** `amperes` is the later device's I_max. */
function selectivity(route: Route, later: Route, amperes: number | undefined, ofBattery: Lack): Measure<"selective"> {
  const { device } = route.feeder;
  const graded = twoSizesBelow(device, later.feeder.device);
  const holds = holdsThroughFault(device);
  const by = (device.selectiveAmperes ?? -Infinity) > (holds ?? -Infinity) ? "maker" : "holds";
  const limit = by === "maker" ? device.selectiveAmperes : holds;
  const bySizes = measured<"selective">(later.feeder.device.ratedAmperes, graded, { route, later, by: "sizes" });
  const byCurrent = measured<"selective">(amperes, limit, { route, later, by });
  // A fuse is never selective with a later fuse of the same or a higher rating, whatever other figures are given.
  if (graded !== undefined && bySizes.value! >= device.ratedAmperes!) return bySizes;
  const passing = [bySizes, byCurrent].find((measure) => judge("≤", measure).verdict === "pass");
  if (passing) return passing;
  if (graded !== undefined) return bySizes;
  // A fuse takes time to melt. A breaker that reaches its tripping current does not wait for the later device.
  const tripsToo = device.kind !== "gG" && (amperes ?? 0) >= (surelyTrips(device) ?? Infinity);
  if (tripsToo) return { ...byCurrent, limit: limit ?? device.ratedAmperes ?? 0, cause: undefined };
  return measured<"selective">(amperes, undefined, { route, later, by }, amperes ? "selective to" : ofBattery);
}

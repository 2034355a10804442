import type { PlacedLoad } from "../network/currents";
import type { PathDrop } from "../network/flow";
import { cableDrop, copperFactor, COPPER_RATED_CELSIUS, thinnestWithin, type Section } from "../operation/cable";
import { spanOf } from "../sizing/load-list";
import { lowestOf, voltageAt } from "../sizing/voltage";
import type { CheckFigures, Measure } from "./check";
import type { LoadCase, NamedLoad } from "./rules";
import type { Trial } from "./trial";
import { whileRunning } from "./voltage";

/** The cables have the room's temperature, but at least the temperature at which copper's resistance is rated. */
export function cableCelsius({ celsius }: LoadCase): number {
  return Math.max(celsius, COPPER_RATED_CELSIUS);
}

/** Undefined without feeders, and for a load that never runs. */
export function pathDropOf(trial: Trial, load: NamedLoad): PathDrop | undefined {
  return load.routes && trial.flow.drops.get(load as PlacedLoad);
}

/** The voltage drop from the battery to a load: in its feeders (or `U_drop` without feeders), plus in its own cable. */
export function dropOf(trial: Trial, load: NamedLoad): CheckFigures["load-voltage"] {
  const { loadCase, rules, openCircuitVolts } = trial;
  const [celsius, drop] = [cableCelsius(loadCase), pathDropOf(trial, load)];
  const commonDropVolts = drop ? drop.volts * copperFactor(celsius) : rules.system.commonDropVolts;
  const common = { dropVolts: commonDropVolts, commonDropVolts, openCircuitVolts, path: drop && { route: drop.route } };
  if (!load.supply?.cable) return common;
  const { cable, amperes } = load.supply;
  const dropVolts = commonDropVolts + cableDrop(amperes, cable, celsius);
  return { ...common, dropVolts, cable: { ...cable, amperes, celsius } };
}

export function loadVoltages(trial: Trial): Measure<"load-voltage">[] {
  return trial.loadCase.loads.filter(({ supply, routes }) => supply ?? routes).map((load) => loadVoltage(trial, load));
}

/** The battery's lowest voltage while the load runs, random loads included, less the load's largest drop. */
function loadVoltage(trial: Trial, load: NamedLoad): Measure<"load-voltage"> {
  const { lowestVolts: limit, problem } = load.supply ?? {};
  const figures = dropOf(trial, load);
  const known = { subject: load.name, limit, figures };
  if (problem) return { ...known, cause: "unreadable supply", figures: { ...figures, problem } };
  const runs = load.start === "random" || spanOf(load, trial.span.max) !== undefined;
  const isOutOfReach = runs && figures.openCircuitVolts - figures.dropVolts < (limit ?? -Infinity);
  if (trial.risks.length === 0)
    return { ...known, cause: isOutOfReach ? "out of reach" : load.supply ? "no voltage curves" : "no limit" };
  const risk = lowestOf(whileRunning(trial.risks, load));
  if (!risk) return { ...known, cause: load.supply ? "does not run" : "no limit" };

  const { volts, bound } = voltageAt(trial.discharging, risk.moment);
  const batteryVolts = trial.count.cells * volts;
  const value = batteryVolts - figures.dropVolts;
  if (figures.path && limit !== undefined && value < limit && bound !== "below")
    figures.path.section = sectionToGain(trial, load, limit - value);
  return {
    ...known,
    value,
    bound,
    shorterMinutes: trial.ifShorter(risk.outageMinutes),
    cause: limit === undefined ? "no limit" : isOutOfReach ? "out of reach" : undefined,
    figures: { ...figures, batteryVolts },
  };
}

/** A cable section for the load's last feeder that surely gains `volts`. Undefined if there is no such section. */
function sectionToGain(trial: Trial, load: NamedLoad, volts: number): Section | undefined {
  if (load.routes!.length > 1) return undefined;
  const { route, volts: lost, lastVolts, earlierVolts } = pathDropOf(trial, load)!;
  const allowedVolts = lost - volts / copperFactor(cableCelsius(trial.loadCase)) - earlierVolts;
  return thinnestWithin(route.feeder.cable, (route.milliohm * allowedVolts) / lastVolts);
}

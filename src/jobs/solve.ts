import { figure, NothingFitsError } from "../input/block";
import { doubtWarning } from "../input/layout/doubts";
import type { Design } from "../optimizer/designs";
import { neededAirflowOf, isReliableEnough, isWithinAirflow } from "../optimizer/limits";
import { optimize, type History, type Optimum, type Shortfall } from "../optimizer/optimize";
import type { Steps } from "../optimizer/steps";
import type { Study } from "../optimizer/study";
import { amountText } from "../study/shown-units";
import type { Sources } from "../study/sources";
import type { Reading } from "../study/basis";
import { batteryText } from "./battery-name";

/** The optimum, or an error that says which limit rules every design out, or how far the catalogue falls short. */
export function* solve({ study, sources }: Reading): Steps<Optimum, History | void> {
  const result = yield* optimize(study);
  if ("best" in result) return result;
  throw nothingFits(
    result.barred.length > 0 ? describeLimits(study, result.barred) : describeShortfall(study, result),
    sources,
  );
}

/** A misread input may be why nothing fits, so the message includes the first open doubt. */
function nothingFits(text: string, { doubts }: Sources): NothingFitsError {
  return new NothingFitsError([text, ...doubts.slice(0, 1).map(doubtWarning)].join(" "));
}

/** The most reliable mode also has the least margin, so two limits that can each be met can be met together. */
function describeLimits(study: Study, largeEnough: readonly Design[]): string {
  const surest = largeEnough.reduce((a, b) => (b.reliability > a.reliability ? b : a));
  const smallest = largeEnough.reduce((a, b) => (neededAirflowOf(study, b) < neededAirflowOf(study, a) ? b : a));
  return [
    "Nothing fits:",
    !isReliableEnough(study, surest) &&
      `R_min is ${figure(study.minReliability)}, but even maintenance mode ${surest.mode} gives only ${figure(surest.reliability)} with SL at ${figure(study.lifeYears)} years.`,
    !isWithinAirflow(study, smallest) &&
      `Q_air_limit is ${amountText(study.units, "m³/h", study.airflowLimit)}, but the smallest battery that carries the duty (${batteryText(study, smallest)}) needs ${amountText(study.units, "m³/h", neededAirflowOf(study, smallest))} on boost charge${study.batteryCount > 1 ? `, for all ${study.batteryCount} batteries` : ""}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function describeShortfall(study: Study, { nearest: { bank, criterion }, neededAh }: Shortfall): string {
  const strings = bank.strings > 1 ? ` in ${bank.strings} strings` : "";
  return (
    `Nothing fits: at best (${figure(study.autonomyMinutes.min)} min, the warmest room, the least margin${criterion.holding ? ", with U_check = require" : ""}) ` +
    `${neededAh.toFixed(1)} Ah are needed, and the largest cell has ${figure(bank.capacityAh)} Ah${strings}. ` +
    "Add larger cells to the catalogue, or raise strings_max."
  );
}

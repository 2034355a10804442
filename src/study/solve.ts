import { figure, NothingFitsError } from "../input/block";
import { doubtWarning } from "../input/layout/doubts";
import { optimize, type History, type Optimum, type Shortfall } from "../optimizer/optimize";
import type { Steps } from "../optimizer/steps";
import type { Study } from "../optimizer/study";
import type { Sources } from "./sources";
import type { Reading } from "./study";

/** The optimum, or an error that says how far the catalogue falls short. */
export function* solve({ study, sources }: Reading): Steps<Optimum, History | void> {
  const result = yield* optimize(study);
  if ("best" in result) return result;
  throw nothingFits(describeShortfall(study, result), sources);
}

/** A misread input may be why nothing fits, so an open doubt goes along. */
export function nothingFits(text: string, { doubts }: Sources): NothingFitsError {
  return new NothingFitsError([text, ...doubts.slice(0, 1).map(doubtWarning)].join(" "));
}

function describeShortfall(study: Study, { nearest: { bank, criterion }, neededAh }: Shortfall): string {
  const strings = bank.strings > 1 ? ` in ${bank.strings} strings` : "";
  return (
    `Nothing fits: at best (${figure(study.autonomyMinutes.min)} min, the warmest room, the least margin${criterion.holding ? ", with U_check = require" : ""}) ` +
    `${neededAh.toFixed(1)} Ah are needed, and the largest cell has ${figure(bank.capacityAh)} Ah${strings}. ` +
    "Add larger cells to the catalogue, or raise strings_max."
  );
}

import { optimize, type History, type Optimum, type Shortfall } from "../optimizer/optimize";
import type { Steps } from "../optimizer/steps";
import type { Study } from "../optimizer/study";
import { figure, NothingFitsError } from "../input/block";

/** The optimum, or an error that says how far the catalogue falls short. */
export function* solve(study: Study): Steps<Optimum, History | void> {
  const result = yield* optimize(study);
  if ("best" in result) return result;
  throw new NothingFitsError(describeShortfall(study, result));
}

function describeShortfall(study: Study, { nearest: { bank }, neededAh }: Shortfall): string {
  const strings = bank.strings > 1 ? ` in ${bank.strings} strings` : "";
  return (
    `Nothing fits: at best (${figure(study.autonomyMinutes.min)} min, the warmest room, the least margin) ` +
    `${neededAh.toFixed(1)} Ah are needed, and the largest cell has ${figure(bank.capacityAh)} Ah${strings}. ` +
    "Add larger cells to the catalogue, or raise strings_max."
  );
}

import { parametersOf } from "../../input/read/parameters";
import { WEIGHT_SYMBOLS } from "../../input/values/parameter-list";
import type { Sources } from "../../study/sources";
import type { Choices } from "../state";

/** The engineer's parameter cells stay as they are, so a note says what the result rests on instead. */
export function withChoices(sources: Sources, { weights, goal }: Choices): Sources {
  let { parameters, notes } = sources;
  if (goal && goal !== parameters.shown("goal")) {
    parameters = parameters.overriddenBy(parametersOf("goal", [["goal", goal]]));
    notes = [...notes, `The goal was set in the pane to "${goal}"; the study's cells differ.`];
  }
  if (weights) {
    const sliders = WEIGHT_SYMBOLS.map((symbol, index) => [symbol, weights[index]] as const);
    parameters = parameters.overriddenBy(parametersOf("weights", sliders));
    notes = [
      ...notes,
      `The weights alpha_1 to alpha_4 were set in the pane to ${weights.join(", ")}; the study's cells differ.`,
    ];
  }
  return { ...sources, parameters, notes };
}

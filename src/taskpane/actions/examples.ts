import { EXAMPLES, type Example } from "../../study/examples";
import { STATION_PARAMETERS } from "../../study/station";
import { getState, type PaneState } from "../state";
import { ask } from "./task";

// Tells an example from the engineer's own study.

/** Whether the parameters are on an example's sheet, and still have the example's voltages. */
export function hasExampleParameters({ bindings, settings, survey }: PaneState): boolean {
  const sheet = bindings.parameters?.range?.sheetName ?? "";
  const hasVoltagesOf = (example: Example["parameters"]): boolean =>
    (["Udc_min", "Udc_max"] as const).every(
      (symbol) => survey?.parameters?.value?.optional(symbol) === example[symbol],
    );
  const isOurs = settings.ownSheets.includes(sheet) && /^(Small study|Large study|Station parameters)/.test(sheet);
  return isOurs && [EXAMPLES.small.parameters, STATION_PARAMETERS].some(hasVoltagesOf);
}

/** For a study that was typed or imported on LAB Sizer's sheets. `insertSheets` asks about tables on any other sheet. */
export async function askBeforeExample(): Promise<void> {
  const state = getState();
  const { duty } = state.bindings;
  if (!duty?.range || duty.isBlank || !state.settings.ownSheets.includes(duty.range.sheetName)) return;
  const hasExampleLoads = duty.samples !== undefined || duty.range.sheetName.startsWith("Station");
  if (hasExampleLoads && hasExampleParameters(state)) return;
  await ask(
    "Replace your study with the example?",
    "Your sheets and your title block stay, but the study will no longer read your tables. To go back, you must bind each table again. To keep your study, try the example in an empty workbook.",
    ["Insert the example"],
  );
}

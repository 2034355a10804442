import { InputError } from "../input/block";
import { SYSTEM_TABLES } from "../input/tables";
import type { CheckInputs } from "../jobs/check";
import type { TableAdvice } from "../study/needs";
import type { OwnTables } from "../study/row-sources";
import type { Survey } from "../study/sources";
import { idleMapNotes, loadSurvey, tableAdvice } from "./load-study";
import { loadOwnTables } from "./own-tables";
import { guardOutput, type JobOptions } from "./run-job";

/** A study with its table of batteries, and the tables that the rows name. */
export async function loadBatteries(
  workbook: string | undefined,
  options: JobOptions,
  inputsOf: (survey: Survey, adviceFor: TableAdvice) => CheckInputs,
): Promise<{ inputs: CheckInputs; ownTables?: OwnTables }> {
  if (options.batteries && options.fleet) throw new InputError("give --batteries or --fleet, not both.");
  await guardOutput(workbook, options);
  // A flag outranks the workbook's tables. Of those, LAB_Batteries outranks LAB_Fleet.
  const lists = options.fleet
    ? (["fleet"] as const)
    : options.batteries
      ? (["batteries"] as const)
      : (["batteries", "fleet"] as const);
  const survey = await loadSurvey(workbook, options, [
    "parameters",
    "duty",
    "catalogue",
    "curve",
    ...SYSTEM_TABLES,
    ...lists,
  ]);
  const inputs = inputsOf(survey, tableAdvice(workbook));
  const { shared, table } = inputs;
  const { ownTables, files, blocks } = await loadOwnTables(
    table.references,
    (options.batteries ?? options.fleet ?? workbook)!,
    workbook,
  );
  await guardOutput(workbook, options, files);
  shared.notes.push(...idleMapNotes(shared.map, [...shared.proposals, ...blocks]));
  return { inputs, ownTables };
}

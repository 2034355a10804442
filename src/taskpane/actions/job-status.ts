import { SYSTEM_TABLES, type InputTable } from "../../input/tables";
import type { ParameterSymbol } from "../../input/values/parameter-list";
import { batteriesOf, missingInputs } from "../../study/needs";
import { studyMap, tablesFor, type Survey } from "../../study/sources";
import type { BatteryJob, ListJob, PaneState } from "../state";

/** What a job of the Battery tab reads, and what it still lacks. */
export interface JobStatus {
  cards: InputTable[];
  /** Tables without a binding. */
  unbound: InputTable[];
  /** Tables that have only their headings. */
  blank: InputTable[];
  symbols: ParameterSymbol[];
  /** The workbook has no table of batteries, so the check takes the fleet's rows. */
  takesFleet: boolean;
}

function takesFleet(survey: Survey): boolean {
  return survey.fleet !== undefined && batteriesOf(survey) === survey.fleet;
}

/** The tables on which a job's result rests, whether they are bound or not. */
export function tablesOf(survey: Survey, job: ListJob): InputTable[] {
  const shared = Object.keys(tablesFor(survey, job === "fleet" ? "optimize" : job)) as InputTable[];
  if (job === "size") return shared;
  return [...shared, job === "fleet" || takesFleet(survey) ? "fleet" : "batteries"];
}

export function jobStatus({ survey = { map: studyMap() }, bindings }: PaneState, job: BatteryJob): JobStatus {
  const { tables: unbound, symbols } = missingInputs(survey, job);
  const tables = tablesOf(survey, job);
  // A check needs no catalogue, but it does read one that is bound. That card stands last, after the curve's.
  const catalogue: InputTable[] = job === "size" || survey.catalogue ? ["catalogue"] : [];
  const batteries: InputTable[] = job === "check" ? ["batteries"] : [];
  const isPlaced = (name: InputTable): boolean => name !== "catalogue" && !SYSTEM_TABLES.some((each) => each === name);
  const system = SYSTEM_TABLES.filter((name) => bindings[name]);
  return {
    cards: [...new Set([...tables.filter(isPlaced), ...batteries, ...catalogue, ...system])],
    unbound,
    blank: tables.filter((name) => bindings[name]?.isBlank),
    // Parameters that cannot be read are not missing. Their card says what is wrong.
    symbols: survey.parameters?.error ? [] : symbols,
    takesFleet: job === "check" && takesFleet(survey),
  };
}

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
  const list = job === "fleet" || takesFleet(survey) ? "fleet" : "batteries";
  if (job === "test") return ["log", "curve", "parameters", list];
  const shared = Object.keys(tablesFor(survey, job === "fleet" ? "optimize" : "check")) as InputTable[];
  return job === "size" ? shared : [...shared, list];
}

export function jobStatus({ survey = { map: studyMap() }, bindings }: PaneState, job: BatteryJob): JobStatus {
  const tables = tablesOf(survey, job);
  if (job === "test") {
    const needed: InputTable[] = ["log", "curve"];
    return {
      cards: tables.filter((name) => needed.includes(name) || bindings[name]),
      unbound: needed.filter((name) => !survey[name]),
      blank: needed.filter((name) => bindings[name]?.isBlank),
      symbols: [],
      takesFleet: false,
    };
  }
  const { tables: unbound, symbols } = missingInputs(survey, job === "plan" ? "check" : job);
  if (job === "plan" && !survey.catalogue) unbound.push("catalogue");
  // A check needs no catalogue, but it does read one that is bound. That card stands last, after the curve's.
  const catalogue: InputTable[] = job !== "check" || survey.catalogue ? ["catalogue"] : [];
  const batteries: InputTable[] = job !== "size" ? ["batteries"] : [];
  const isPlaced = (name: InputTable): boolean => name !== "catalogue" && !SYSTEM_TABLES.some((each) => each === name);
  const system = SYSTEM_TABLES.filter((name) => bindings[name]);
  return {
    cards: [...new Set([...tables.filter(isPlaced), ...batteries, ...catalogue, ...system])],
    unbound,
    blank: tables.filter((name) => bindings[name]?.isBlank),
    // Parameters that cannot be read are not missing. Their card says what is wrong.
    symbols: survey.parameters?.error ? [] : symbols,
    takesFleet: job !== "size" && takesFleet(survey),
  };
}

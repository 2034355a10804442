import { SYSTEM_TABLES, type InputTable } from "../../input/tables";
import type { ParameterSymbol } from "../../input/values/parameter-list";
import { JOB_TABLES, type JobName } from "../../study/job-names";
import { batteriesOf, missingInputs } from "../../study/needs";
import { studyMap, tablesFor, type Survey } from "../../study/sources";
import type { ListJob, PaneState } from "../state";

/** What a job reads, and what it still lacks. */
export interface JobStatus {
  cards: InputTable[];
  /** Tables that the job cannot do without, and that have no range or no rows. */
  tables: InputTable[];
  symbols: ParameterSymbol[];
  /** The workbook has no table of batteries, so the job takes the fleet's rows. */
  takesFleet: boolean;
}

function takesFleet(survey: Survey): boolean {
  return survey.fleet !== undefined && batteriesOf(survey) === survey.fleet;
}

/** The tables on which a job's result rests, whether they are bound or not. */
export function tablesOf(survey: Survey, job: ListJob | JobName): InputTable[] {
  const list = job === "fleet" || takesFleet(survey) ? "fleet" : "batteries";
  if (job === "test") return ["log", "curve", "parameters", list];
  const shared = Object.keys(tablesFor(survey, job === "fleet" || job === "optimize" ? "optimize" : "check"));
  return [...(shared as InputTable[]), ...(job === "size" || job === "optimize" ? [] : [list as InputTable])];
}

export function jobStatus({ survey = { map: studyMap() }, bindings }: PaneState, job: JobName): JobStatus {
  const read = tablesOf(survey, job);
  // A sizing may take a catalogue in place of the maker's table. Any other table gets a card only while it is bound.
  const usual: InputTable[] = [...JOB_TABLES[job], ...(job === "size" ? (["catalogue"] as const) : [])];
  const cards = [...new Set([...usual, ...read.filter((name) => bindings[name])])];
  const { tables, symbols } = neededBy(survey, job);
  const mustHaveRows = ["duty", "batteries", "fleet", "log", ...SYSTEM_TABLES, ...(job === "test" ? ["curve"] : [])];
  const needsPrices = job === "optimize" || job === "plan";
  const isMissing = (name: InputTable): boolean =>
    tables.includes(name) ||
    (bindings[name]?.isBlank === true && (name === "catalogue" ? needsPrices : mustHaveRows.includes(name)));
  return {
    cards,
    tables: cards.filter(isMissing).filter((name) => job !== "test" || JOB_TABLES.test.includes(name)),
    // Parameters that cannot be read are not missing. Their card says what is wrong.
    symbols: survey.parameters?.error ? [] : symbols,
    takesFleet: job !== "test" && read.includes("fleet"),
  };
}

function neededBy(survey: Survey, job: JobName): Pick<JobStatus, "tables" | "symbols"> {
  if (job === "test") return { tables: JOB_TABLES.test.filter((name) => !survey[name]), symbols: [] };
  // A fleet's columns may give a parameter for its rows, but not for the study itself.
  const { tables, symbols } = missingInputs(
    job === "optimize" ? { ...survey, fleet: undefined } : survey,
    job === "plan" ? "check" : job,
  );
  const parameters = survey.parameters?.value;
  if (job === "plan" && !survey.catalogue) tables.push("catalogue");
  if (job === "optimize" && parameters?.optional("H_ext") && !survey.outdoor?.value && !survey.outdoor?.error)
    tables.push("outdoor");
  const batteries = batteriesOf(survey)?.value;
  const needsLife = job === "plan" || (job === "check" && batteries?.hasAges);
  const lacksLife = needsLife && !parameters?.isGiven("SL") && !batteries?.symbols.includes("SL");
  return { tables, symbols: [...new Set([...symbols, ...(lacksLife ? (["SL"] as const) : [])])] };
}

import { InputError, listed } from "../input/block";
import { filledRows } from "../input/contents";
import type { FleetTable } from "../input/read/fleet";
import { parametersOf, type Parameters } from "../input/read/parameters";
import { DEFINED_NAMES, type InputTable } from "../input/tables";
import type { ParameterSymbol } from "../input/values/parameter-list";
import type { JobName } from "./job-names";
import type { Sources, Survey, Surveyed } from "./sources";

// What each job cannot do without, so that the engineer hears of all that is missing at once.

/** The ways to read a study. A plan reads it as a check does, and a test reads no study. */
export type Job = Exclude<JobName, "test" | "plan">;

/** The parameters that every job needs. */
export const BASIC_SYMBOLS = ["Udc_min", "Udc_max", "Uc_min", "Uc_max", "t_aut_max", "theta_min"] as const;

export interface Missing {
  tables: InputTable[];
  symbols: ParameterSymbol[];
}

/** One sentence: which tables are missing, and how this door takes them. */
export type TableAdvice = (tables: readonly InputTable[]) => string;

export const tablesAdvice: TableAdvice = (tables) =>
  `The study has ${listed(
    tables.map((name) => `no ${name} block (${DEFINED_NAMES[name]})`),
    "and",
  )}.`;

/** `check` takes the table of batteries, or else the fleet. */
export function batteriesOf({ batteries, fleet }: Survey): Survey["batteries"] {
  return batteries ?? fleet;
}

/** Whether the table has its headings, and no row yet. */
export function hasOnlyHeadings({ proposal }: Pick<Surveyed<unknown>, "proposal">): boolean {
  return proposal !== undefined && proposal.layout.headerRows.length > 0 && filledRows(proposal.block).length === 1;
}

/** Only the optimiser needs prices. The other jobs pass over a blank catalogue, which was added for another job. */
export function catalogueFor({ catalogue }: Survey, job: Job): Survey["catalogue"] {
  if (job === "optimize") return catalogue;
  const read = catalogue?.withoutPrices ?? catalogue;
  return read && hasOnlyHeadings(read) ? undefined : read;
}

export function missingInputs(survey: Survey, job: Job): Missing {
  const rows = job === "optimize" ? survey.fleet?.value : job === "check" ? batteriesOf(survey)?.value : undefined;
  const parameters = survey.parameters?.value ?? parametersOf("parameters", []);
  const needed = neededSymbols(parameters, job, survey.duty?.value?.layout.kind);
  const symbols = parameters.missingOf(needed).filter((symbol) => !rows?.symbols.includes(symbol));
  const isMissing: Partial<Record<InputTable, boolean>> = {
    parameters: !survey.parameters && symbols.length > 0,
    duty: !survey.duty && !(job === "check" && rows && hasOwnDuties(rows) && !survey.cases && !survey.feeders),
    catalogue:
      !catalogueFor(survey, job) && (job === "optimize" || (job === "size" && survey.curve?.value?.kind !== "maker")),
    batteries: job === "check" && !batteriesOf(survey),
  };
  const tables = (Object.keys(isMissing) as InputTable[]).filter((name) => isMissing[name]);
  // Only a row with a year commissioned needs SL. It is named here to save a second run, and stops no other row.
  const lacksLife = job === "check" && rows?.hasAges && !rows.symbols.includes("SL") && !parameters.isGiven("SL");
  return { tables, symbols: lacksLife && tables.length + symbols.length > 0 ? [...symbols, "SL"] : symbols };
}

function hasOwnDuties({ rows }: FleetTable): boolean {
  return rows.every(({ references }) => references.some(({ table }) => table === "duty"));
}

/** A new study has blank tables and blank parameters. One error names them all, in place of the first table's own. */
export function refuseBlankStudy(survey: Survey, job: Job): void {
  const { symbols, tables } = missingInputs(survey, job);
  const needed = [
    "duty",
    ...(job === "check" ? ["batteries"] : job === "optimize" ? ["catalogue"] : []),
  ] as InputTable[];
  const blank = needed.filter((name) => survey[name] && hasOnlyHeadings(survey[name]));
  const hasBlankCurve = survey.curve?.proposal && filledRows(survey.curve.proposal.block).length === 0;
  const lacksCells = job === "size" && tables.includes("catalogue") && hasBlankCurve;
  const parameters = survey.parameters?.value;
  const faults = [
    ...(parameters && symbols.length > 0 ? [parameters.missingError(symbols).message] : []),
    ...blank.map((name) => `${name}: the table has no rows yet.`),
    ...(lacksCells ? ["curve: the maker's table is empty. Paste it there, or give a catalogue."] : []),
  ];
  if (lacksCells || (blank.length > 0 && faults.length > 1)) throw new InputError(faults.join(" "));
}

export function refuseMissingInputs(survey: Survey, job: Job, adviceFor: TableAdvice = tablesAdvice): void {
  const { tables, symbols } = missingInputs(survey, job);
  const parameters = survey.parameters?.value;
  if (tables.length === 0) {
    // The optimiser's parameters may still come from a door, or from a row of a fleet.
    if (symbols.length > 0 && job !== "optimize") throw parameters!.missingError(symbols);
    return;
  }
  const ofParameters =
    parameters?.missingError(symbols).message ?? `The parameters must give ${listed(symbols, "and")}.`;
  throw new InputError(
    symbols.length > 0 ? `${adviceFor(tables)} Also, ${lowerFirst(ofParameters)}` : adviceFor(tables),
  );
}

function lowerFirst(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

/** For one substation, with all its own parameters in. */
export function refuseMissingParameters({ parameters, duty }: Sources, job: Job): void {
  const missing = parameters.missingOf(neededSymbols(parameters, job, duty.layout.kind));
  if (missing.length > 0) throw parameters.missingError(missing);
}

/** To size for plain periods, the outage is as long as they are unless `t_aut_max` says otherwise. */
function neededSymbols(parameters: Parameters, job: Job, dutyKind: string | undefined): readonly ParameterSymbol[] {
  if (job === "optimize") return [...BASIC_SYMBOLS, ...optimiserSymbols(parameters)];
  const hasOwnLength = job === "size" && dutyKind !== undefined && dutyKind !== "loads";
  return BASIC_SYMBOLS.filter((symbol) => symbol !== "t_aut_max" || !hasOwnLength);
}

function optimiserSymbols(parameters: Parameters): ParameterSymbol[] {
  const [exterior, adjacent] = [parameters.optional("H_ext"), parameters.optional("H_adj")];
  const hasRange =
    parameters.isGiven("theta_max") && parameters.optional("theta_max") !== parameters.optional("theta_min");
  const when = (isNeeded: unknown, ...symbols: ParameterSymbol[]): ParameterSymbol[] => (isNeeded ? symbols : []);
  return [
    ...when(parameters.shown("goal") === "weights", "t_aut_min"),
    ...when(true, "theta_max", "SL", "C_ins", "C_rev", "C_ct"),
    ...when(hasRange || exterior !== undefined || adjacent !== undefined, "H_ext", "H_adj"),
    ...when(adjacent, "theta_adj"),
    ...when(exterior || adjacent, "COP", "c_e"),
  ];
}

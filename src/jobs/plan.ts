import { InputError, NothingFitsError } from "../input/block";
import type { CatalogueRow } from "../input/read/catalogue";
import type { FleetEntry } from "../input/read/fleet";
import type { Parameters } from "../input/read/parameters";
import { LIMITS } from "../input/values/ranges";
import type { ServiceRecord } from "../operation/renewal";
import { fewestTypes, type TypeSet } from "../optimizer/fewest-types";
import { levelled, LIMIT_ROUNDING, type Levelled } from "../optimizer/levelling";
import type { Steps } from "../optimizer/steps";
import type { SizingStudy } from "../optimizer/study";
import { sum, tidy } from "../sizing/numeric";
import type { Reference } from "../sizing/references";
import { presentYear, readAgingRules, type Reading } from "../study/basis";
import { found, type Finding } from "../study/finding";
import { tablesAdvice, type TableAdvice } from "../study/needs";
import { rowSources, withStudyCurve, type OwnTables } from "../study/row-sources";
import type { SharedSources, Survey } from "../study/sources";
import { readSizingStudy } from "../study/study";
import type { BatteryRow } from "./battery-row";
import { checkBatteries, checkInputs, type CheckInputs } from "./check";
import { fleetNotes } from "./fleet";
import { successorFinder, successorFindings, type Successor } from "./successor";

// The programme of purchases: which batteries to buy in which year, and of how many types. The rules are our own.

export interface PlanTerms {
  firstYear: number;
  horizon: number;
  budget?: number;
  escalation: number;
  mostTypes?: number;
  currency: string;
}

export interface PlannedRow extends BatteryRow {
  /** For the report: the study that all rows share, and this row of the table. */
  inputs: { shared: SharedSources; own: FleetEntry };
  /** The year in which it is due, or the present one if it is overdue. Undefined if its age is not known. */
  due?: number;
  /** Undefined without a year, or if no battery of the catalogue passes. */
  successor?: Successor;
  /** The cells in one unit of the successor. */
  cellsPerUnit: number;
  installCost: number;
  record?: ServiceRecord;
  /** Undefined unless it is in the programme. `cost` is in the money of that year. */
  purchase?: { year: number; cost: number };
}

/** The keys of these two are public interface. */
export interface PlannedYear {
  year: number;
  cost: number;
  names: string[];
  /** The amount by which the year's cost exceeds the budget. */
  over: number;
  /** The year's cost if each battery were bought in the year in which it is due. */
  cost_if_due: number;
}

export interface TypeCount {
  count: number;
  models: string[];
  /** The cost of all purchases, each in the year in which it is due. */
  cost: number;
}

export interface Programme {
  terms: PlanTerms;
  /** The findings that apply to all rows. */
  findings: Finding[];
  rows: PlannedRow[];
  years: PlannedYear[];
  types: TypeCount[];
  /** Among `types`. Undefined if nothing is bought. */
  chosen?: TypeCount;
  /** False if the budget is exceeded but a plan within it may still exist. */
  isCertain: boolean;
  /** Set if the budget is exceeded: the smallest yearly budget that was found to be enough. */
  neededBudget?: number;
}

/** The current stage, and how much of it is done. */
export interface PlanProgress {
  stage: "check" | "successors" | "types" | "checks of successors" | "budget";
  done: number;
  total: number;
}

export function escalated(price: number, escalation: number, years: number): number {
  return price * (1 + escalation) ** years;
}

export function escalatedFormula(price: Reference, escalation: Reference, years: Reference): string {
  return `(${price})*(1+${escalation})^(${years})`;
}

/** The inputs of a check, plus a catalogue with prices. */
export function planInputs(survey: Survey, adviceFor: TableAdvice = tablesAdvice): CheckInputs {
  const inputs = checkInputs(survey, adviceFor);
  const { catalogue } = survey;
  if (!catalogue) throw new InputError(adviceFor(["catalogue"]));
  if (catalogue.error) throw catalogue.error;
  const { length } = catalogue.value!;
  if (length > LIMITS.plannedTypes)
    throw new InputError(
      `it has ${length} cells; a plan takes at most ${LIMITS.plannedTypes}.`,
      catalogue.proposal!.block,
    );
  if (!inputs.table.hasAges)
    throw new InputError(
      'no battery has a year under "Commissioned", so none can be planned.',
      inputs.table.rows[0].place.block,
    );
  return inputs;
}

export function* planPurchases(inputs: CheckInputs, ownTables?: OwnTables): Steps<Programme, PlanProgress> {
  const { shared, table } = inputs;
  const { parameters, catalogue } = shared;
  const terms = termsOf(parameters);
  const { firstYear, horizon, escalation } = terms;
  const checked = yield* staged("check", table.rows.length, checkBatteries(inputs, ownTables));
  const readingOf = successorReadings(inputs, ownTables);
  const offered = yield* staged("successors", table.rows.length, offersFor(checked, inputs, readingOf, terms));
  const buyers = offered.filter(({ row, offers }) => offers.length > 0 && row.due! < firstYear + horizon);

  const costs = buyers.map(({ row, offers }) =>
    offers.map((offer) =>
      offer ? escalated(offer.C_new + row.installCost, escalation, row.due! - firstYear) : Infinity,
    ),
  );
  const sets = yield* staged("types", catalogue.length, fewestTypes(costs));
  const set = chosenSet(sets, parameters);
  for (const { row, offers } of buyers) row.successor = cheapestOf(set!.types.map((type) => offers[type]));
  const rows = offered.map(({ row }) => row);
  yield* staged("checks of successors", rows.length, warnOfSuccessors(rows, readingOf));

  const bought = buyers.map(({ row }) => row);
  const { isCertain, neededFactor } = yield* staged("budget", horizon, schedule(bought, terms));
  const types = sets.map(({ count, types, cost }) => ({
    count,
    models: types.map((type) => nameOf(catalogue[type])),
    cost,
  }));
  // A plan uses the inputs of a sizing, and the catalogue's prices.
  const sources = shared.duty && { ...shared, duty: shared.duty, job: "size" as const };
  const notes = sources
    ? fleetNotes(
        sources,
        shared.proposals.find((each) => each.table === table.kind)!,
      )
    : [];
  return {
    terms,
    findings: notes.filter(({ code }) => code === "samples"),
    rows,
    years: yearsOf(bought, terms),
    types,
    chosen: set && types[sets.indexOf(set)],
    isCertain,
    neededBudget: neededFactor && Math.ceil(tidy(neededFactor * terms.budget!)),
  };
}

function termsOf(parameters: Parameters): PlanTerms {
  return {
    firstYear: presentYear(parameters),
    horizon: parameters.number("horizon"),
    budget: parameters.optional("budget"),
    escalation: parameters.number("escalation"),
    mostTypes: parameters.optional("types_max"),
    currency: parameters.text("currency"),
  };
}

function* staged<Result>(
  stage: PlanProgress["stage"],
  total: number,
  steps: Steps<Result, number>,
): Steps<Result, PlanProgress> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield { stage, done: step.value, total };
  }
}

interface Offered {
  row: PlannedRow;
  /** The cheapest battery of each cell of the catalogue. Empty if the row has no successor. */
  offers: (Successor | undefined)[];
}

type ReadingOf = (entry: FleetEntry) => Reading<SizingStudy>;

/** A row's study is read again when it is needed, since thousands of them do not fit in memory. */
function successorReadings({ shared, table }: CheckInputs, ownTables?: OwnTables): ReadingOf {
  const sourcesFor = rowSources(shared, table, ownTables);
  return (entry) => {
    const { overrides, continuousAmperes } = entry.read();
    return readSizingStudy(sourcesFor(withStudyCurve(entry), overrides), continuousAmperes);
  };
}

function* warnOfSuccessors(rows: readonly PlannedRow[], readingOf: ReadingOf): Steps<void, number> {
  for (const [index, row] of rows.entries()) {
    yield index;
    if (row.successor) row.findings.push(...successorFindings(readingOf(row.inputs.own), row.judged, row.successor));
  }
}

function* offersFor(
  checked: readonly BatteryRow[],
  { shared, table }: CheckInputs,
  readingOf: ReadingOf,
  { firstYear, horizon }: PlanTerms,
): Steps<Offered[], number> {
  const offered: Offered[] = [];
  for (const [index, entry] of table.rows.entries()) {
    const row: PlannedRow = {
      ...checked[index],
      inputs: { shared, own: entry },
      findings: [...checked[index].findings],
      cellsPerUnit: 1,
      installCost: 0,
    };
    const each: Offered = { row, offers: [] };
    offered.push(each);
    yield index;
    const renewal = row.judged?.renewal;
    if (!renewal) continue;
    const due = (row.due = Math.max(renewal.replace_by, firstYear));
    try {
      const reading = readingOf(entry);
      const { parameters } = reading.sources;
      [row.cellsPerUnit, row.installCost] = [reading.study.cellsPerUnit, parameters.number("C_install")];
      const { Q_c, strings = 1 } = row.values;
      if (!row.error) row.record = entry.read().readRecord(renewal.year, Q_c && Q_c * strings);
      const [successorAmong, cells] = [successorFinder(reading, row.judged), reading.study.catalogue];
      const isInProgramme = due < firstYear + horizon;
      const offers = isInProgramme ? cells.map((cell) => successorAmong([cell])) : [successorAmong(cells)];
      row.successor = cheapestOf(offers);
      if (row.successor) each.offers = offers;
      else if (isInProgramme) throw new NothingFitsError(NO_SUCCESSOR);
      const isDueAgain = due + readAgingRules(reading).lifeYears < firstYear + horizon;
      row.findings.push(...found(isDueAgain && { code: "due-again" }));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NothingFitsError)) throw error;
      row.error ??= error;
    }
  }
  return offered;
}

const NO_SUCCESSOR =
  "No battery of the catalogue passes, so the programme lacks this battery's cost. Add larger cells, or raise strings_max.";

function cheapestOf(offers: readonly (Successor | undefined)[]): Successor | undefined {
  return offers.reduce((best, offer) => (offer && (!best || offer.C_new < best.C_new) ? offer : best), undefined);
}

function chosenSet(sets: readonly TypeSet[], parameters: Parameters): TypeSet | undefined {
  const allowed = sets.filter(({ count }) => count <= (parameters.optional("types_max") ?? Infinity));
  if (allowed.length === 0 && sets.length > 0)
    throw parameters.refuse("types_max", `these batteries need at least ${sets[0].count} types of the catalogue.`);
  return allowed.pop();
}

function nameOf({ model, capacityAh }: CatalogueRow): string {
  return model || `${capacityAh} Ah`;
}

function priceToday({ successor, installCost }: PlannedRow): number {
  return successor!.C_new + installCost;
}

/** Gives each row its purchase. */
function* schedule(rows: readonly PlannedRow[], terms: PlanTerms): Steps<Levelled, number> {
  const { firstYear, horizon, budget, escalation } = terms;
  const purchases = rows.map((row) => ({ price: priceToday(row), due: row.due! - firstYear }));
  const limits = Array.from({ length: horizon }, (_, year) => escalated(budget!, escalation, -year));
  const plan: Levelled =
    budget === undefined
      ? { years: purchases.map(({ due }) => due), isCertain: true }
      : yield* levelled(purchases, limits);
  const { years } = plan;
  rows.forEach((row, index) => {
    row.purchase = { year: firstYear + years[index], cost: escalated(priceToday(row), escalation, years[index]) };
  });
  return plan;
}

function yearsOf(rows: readonly PlannedRow[], terms: PlanTerms): PlannedYear[] {
  const { firstYear, horizon, budget = Infinity, escalation } = terms;
  return Array.from({ length: horizon }, (_, offset) => {
    const year = firstYear + offset;
    const bought = rows.filter(({ purchase }) => purchase!.year === year);
    const cost = sum(bought.map(({ purchase }) => purchase!.cost));
    return {
      year,
      cost,
      names: bought.map(({ name }) => name),
      over: cost > budget * (1 + 2 * LIMIT_ROUNDING) ? cost - budget : 0,
      cost_if_due: escalated(sum(rows.filter(({ due }) => due === year).map(priceToday)), escalation, offset),
    };
  });
}

import type { CheckVerdict } from "../assess/check";
import { listed } from "../input/block";
import type { PlannedRow, PlannedYear, PlanProgress, Programme, TypeCount } from "../jobs/plan";
import type { Successor } from "../jobs/successor";
import type { UnitSystem } from "../optimizer/study";
import { sum } from "../sizing/numeric";
import { batteryAnswer, type BatteryAnswer } from "./battery-answer";
import { chartOf, type Chart } from "./charts";
import { wordFindings } from "./findings";
import { priceHeading, SUCCESSOR_CAUTION, successorText } from "./renewal";
import { decimals, GENERAL, type FormattedTable, type Value } from "./table";
import { counted } from "./words";

export const PROGRAMME_BASIS =
  "A purchase costs the price of the successor's cells plus C_install, raised by the escalation for each year from now. " +
  "A successor is the cheapest battery of the chosen types that carries the duty under the design conditions, for the loads of the year in which it is due. " +
  `${SUCCESSOR_CAUTION} ` +
  "No battery is bought after that year. To keep a budget, some are bought earlier.";

export const TYPES_BASIS =
  "For each number of types, this is the cheapest set of the catalogue. The cost assumes that each battery is bought in the year in which it is due.";

const MOST_NAMED = 8;

/** The command's JSON, so the keys are public interface. */
export interface ProgrammeAnswer {
  batteries: (BatteryAnswer & Partial<Successor> & { buy_in?: number; C_buy?: number })[];
  years: PlannedYear[];
  types: TypeCount[];
  /** Set only if the budget cannot be kept: a budget that can be kept. */
  budget_needed?: number;
  why: string;
  warnings: string[];
}

export function programmeAnswer(programme: Programme, units: UnitSystem): ProgrammeAnswer {
  const { rows, years, types } = programme;
  const batteries = rows.map((row) => ({
    ...batteryAnswer(row, units),
    ...row.successor,
    buy_in: row.purchase?.year,
    C_buy: row.purchase?.cost,
  }));
  return {
    batteries,
    years,
    types,
    budget_needed: programme.neededBudget,
    why: programmeHeadline(programme),
    warnings: programmeNotes(programme),
  };
}

export function exceedsBudget({ years }: Programme): boolean {
  return years.some(({ over }) => over > 0);
}

/** Whether the headline may be green. */
export function isSound(programme: Programme): boolean {
  const { rows, terms } = programme;
  const hasFailure = rows.some((row) => successorVerdict(row) === "fail" || isLeftFailing(row, terms.firstYear));
  return !exceedsBudget(programme) && !isIncomplete(programme) && !hasFailure;
}

/** The battery fails today, and is not due in the programme's first year. */
function isLeftFailing({ judged, due }: PlannedRow, firstYear: number): boolean {
  return judged?.verdict === "fails" && due !== firstYear;
}

/** Of the loads' voltages and the feeders. Undefined if they pass, or if the row is not in the programme. */
function successorVerdict({ findings, purchase }: PlannedRow): CheckVerdict | undefined {
  return purchase && findings.flatMap((each) => (each.code === "successor-check" ? each.worst.verdict : []))[0];
}

/** Whether a row with an error may be missing from the costs. */
function isIncomplete({ rows }: Programme): boolean {
  return rows.some(({ error, purchase }) => error && !purchase);
}

/** The answer in two or three sentences. */
export function programmeHeadline(programme: Programme): string {
  const { terms, rows, years, chosen, isCertain, neededBudget } = programme;
  const money = (amount: number): string => `${amount.toFixed(amount < 1 ? 2 : 0)} ${terms.currency}`.trim();
  const bought = rows.filter(({ purchase }) => purchase);
  const span = `From ${years[0].year} to ${years[years.length - 1].year}`;
  const total = chosen
    ? `${span}, buy ${bought.length} ${bought.length === 1 ? "battery" : "batteries"} of ${counted(chosen.count, "cell type")} for ${money(sum(years.map(({ cost }) => cost)))}.`
    : `${span}, nothing is bought.`;
  const again = rows.filter(({ findings }) => findings.some(({ code }) => code === "due-again")).length;
  const lacking = [
    isIncomplete(programme) ? " The costs are incomplete: a row has an error." : "",
    again > 0 ? ` The costs lack a second renewal of ${again} of them, which also falls within these years.` : "",
  ].join("");
  if (terms.budget === undefined) return total + lacking;
  const budget = `budget of ${money(terms.budget)} a year`;
  const overruns = years.filter(({ over }) => over > 0).map(({ year, over }) => `${year} is ${money(over)} over`);
  const early = bought.filter(({ due, purchase }) => purchase!.year < due!).length;
  const outcome =
    overruns.length === 0
      ? `The ${budget} is kept, with ${early || "none"} bought early.`
      : `${isCertain ? `The ${budget} cannot be kept` : `No plan was found that keeps the ${budget}`}: ${listed(overruns, "and")}. A budget of ${money(neededBudget!)} a year can be kept.`;
  return `${total} ${outcome}${lacking}`;
}

/** Notes on the batteries that the programme leaves out, or that need action sooner. */
export function programmeNotes({ rows, findings, terms: { firstYear } }: Programme): string[] {
  function note(lead: string, matches: (row: PlannedRow) => unknown): string[] {
    const names = rows.filter(matches).map(({ name }) => name);
    const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
    return names.length > 0 ? [`${lead}: ${listed([...names.slice(0, MOST_NAMED), ...more], "and")}.`] : [];
  }
  return [
    ...note("Not in the programme, for an error", ({ error, purchase }) => error && !purchase),
    ...note("Not in the programme, since no year commissioned is given", ({ error, due }) => !error && !due),
    ...note("Fails today, and is not due this year. Do not wait for the programme", (row) =>
      isLeftFailing(row, firstYear),
    ),
    ...note(
      "With the successor, a load's voltage or a feeder fails. Read the warning before you order",
      (row) => successorVerdict(row) === "fail",
    ),
    ...note(
      "With the successor, a load's voltage or a feeder is not proved",
      (row) => successorVerdict(row) === "not checked",
    ),
    ...note("Not proved, so it may be due sooner", ({ judged, due }) => due && judged?.verdict === "not proved"),
    ...note(
      `Overdue, and counted in ${firstYear}`,
      ({ judged }) => (judged?.renewal?.replace_by ?? Infinity) < firstYear,
    ),
    ...wordFindings(findings, "SI"),
  ];
}

function tableOf(header: string[], formats: string[], rows: Value[][]): FormattedTable {
  return { values: [header, ...rows], formats: Array(rows.length + 1).fill(formats) };
}

export function yearsTable({ terms, years }: Programme): FormattedTable {
  const width = terms.budget === undefined ? 3 : 5;
  return tableOf(
    ["Year", "Batteries", priceHeading(terms, "Cost"), "Over budget", "If bought when due"].slice(0, width),
    [GENERAL, GENERAL, decimals(0), decimals(0), decimals(0)],
    years.map(({ year, names, cost, over, cost_if_due }) =>
      [year, names.length, cost, over || "", cost_if_due].slice(0, width),
    ),
  );
}

export function typesTable({ terms, types, chosen }: Programme): FormattedTable {
  return tableOf(
    ["Types", priceHeading(terms, "Cost"), "Extra (%)", "Cells"],
    [GENERAL, decimals(0), decimals(1), GENERAL],
    types.map((each) => [
      `${each.count}${each === chosen ? ", chosen" : ""}`,
      each.cost,
      100 * (each.cost / types[types.length - 1].cost - 1),
      each.models.join(", "),
    ]),
  );
}

/** By the year of purchase, and then by the year in which they are due. */
export function inOrderOfPurchase({ rows }: Programme): PlannedRow[] {
  return rows.filter(({ purchase }) => purchase).sort((a, b) => a.purchase!.year - b.purchase!.year || a.due! - b.due!);
}

export function purchaseList(programme: Programme): FormattedTable {
  return tableOf(
    ["Battery", "Buy in", "Due", priceHeading(programme.terms, "Cost"), "Successor"],
    [GENERAL, GENERAL, GENERAL, decimals(0), GENERAL],
    inOrderOfPurchase(programme).map(({ name, purchase, due, successor }) => [
      name,
      purchase!.year,
      due!,
      purchase!.cost,
      successorText(successor!),
    ]),
  );
}

/** `costFormulas` are for a live sheet. */
export function programmeChart({ terms, years }: Programme, costFormulas?: string[]): Chart {
  const { budget } = terms;
  return chartOf("Purchases by year", "Year", priceHeading(terms, "Cost"), [
    {
      name: "Purchases",
      style: "columns",
      points: years.map(({ year, cost }) => [year, cost]),
      yFormulas: costFormulas,
    },
    { name: "Budget", style: "line", dashed: true, points: budget ? years.map(({ year }) => [year, budget]) : [] },
  ]);
}

export function planProgressText({ stage, done, total }: PlanProgress): string {
  const row = `${Math.min(done + 1, total)} of ${total}`;
  return {
    check: `Checking battery ${row}`,
    successors: `Sizing successor ${row}`,
    types: `Choosing the best ${counted(done, "cell type")}`,
    "checks of successors": `Checking successor ${row}`,
    budget: "Levelling to the budget",
  }[stage];
}

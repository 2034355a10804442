import type { Renewal } from "../assess/aging";
import { bankText } from "../jobs/battery-name";
import type { Successor } from "../jobs/successor";
import type { RenewalPlan } from "../jobs/renewal-plan";
import { counted } from "./words";
import { chartOf, type Chart } from "./charts";
import { decimals, GENERAL, type FormattedTable } from "./table";

export const TOO_SMALL_TODAY = "TOO SMALL TODAY";

export const SUCCESSOR_CAUTION =
  "It is not chosen by the voltage at single loads or by the feeders. A warning says if one of those does not pass.";

export const RENEWAL_BASIS =
  "Replace each battery no later than its year. The capacity is taken to fall in a straight line, but late in life it falls faster. " +
  "The margin is today's capacity over the duty's need in the coldest room, with no design margin or aging factor. " +
  `A successor is the cheapest battery that carries the duty under the design conditions, for the loads of its year. ${SUCCESSOR_CAUTION} ` +
  "Prices are today's, of the cells alone.";

/** Empty unless the battery needs action now. */
export function urgencyText({ too_small_today, replace_by, year, test_again }: Renewal): string {
  if (too_small_today) return TOO_SMALL_TODAY;
  if (replace_by <= year) return replace_by < year ? "overdue" : "due";
  return test_again ? "test again" : "";
}

/** Rounded down, so that a battery that is too small never shows 1.00. */
export function shownMargin({ margin_today }: Renewal): number | undefined {
  return margin_today && Math.floor(100 * margin_today + 1e-9) / 100;
}

/** "300 Ah (Demo 300), 105 cells". */
export function successorText({ Q_c_new, model_new, strings_new, n_c_new }: Successor): string {
  return `${bankText({ cell: { capacityAh: Q_c_new, model: model_new }, strings: strings_new })}, ${n_c_new} cells`;
}

export function priceHeading({ currency }: { currency: string }, what: string): string {
  return currency ? `${what} (${currency})` : what;
}

/** The renewals under a header row, the most urgent first. */
export function renewalTable(plan: RenewalPlan): FormattedTable {
  const header = [
    "Substation",
    "Replace by",
    "Capacity today (%)",
    "Margin today",
    priceHeading(plan, "New cells"),
    "Reason",
    "State",
    "Verdict",
    "Successor",
  ];
  const rows = plan.renewals.map((renewal) => [
    renewal.name,
    renewal.replace_by,
    100 * renewal.capacity_today,
    shownMargin(renewal) ?? "not known",
    renewal.successor?.C_new ?? "none fits",
    renewal.reason,
    urgencyText(renewal),
    renewal.verdict,
    renewal.successor ? successorText(renewal.successor) : "",
  ]);
  const formats = [GENERAL, GENERAL, decimals(1), decimals(2), decimals(0), GENERAL, GENERAL, GENERAL, GENERAL];
  return { values: [header, ...rows], formats: Array(rows.length + 1).fill(formats) };
}

/** The years in which something is bought, under a header row. */
export function purchasesTable(plan: RenewalPlan): FormattedTable {
  const rows = plan.purchases
    .filter(({ count }) => count > 0)
    .map(({ year, count, price }) => [String(year), count, price]);
  return {
    values: [["Year", "Batteries", priceHeading(plan, "Purchase cost")], ...rows],
    formats: Array(rows.length + 1).fill([GENERAL, GENERAL, decimals(0)]),
  };
}

export function purchasesChart(plan: RenewalPlan): Chart {
  return chartOf("Purchase cost by year", "Year", priceHeading(plan, "Cost of new cells"), [
    { name: "Purchase cost", style: "columns", points: plan.purchases.map(({ year, price }) => [year, price]) },
  ]);
}

/** Notes on what the plan and its costs leave out, and on where overdue renewals are counted. */
export function renewalNotes({ renewals, purchases, unplanned }: RenewalPlan): string[] {
  const unpriced = renewals.filter(({ successor }) => !successor).length;
  return [
    renewals.some(({ replace_by, year }) => replace_by < year) &&
      `Overdue renewals are counted in ${purchases[0].year}.`,
    unpriced > 0 && `The costs lack ${counted(unpriced, "substation")} for which no battery of the catalogue passes.`,
    unplanned > 0 && `The plan lacks ${counted(unplanned, "substation")} with an error or with no year commissioned.`,
  ].filter((note) => note !== false);
}

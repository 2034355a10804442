import type { Breakdown } from "../assess/breakdown";
import { isOfFeeder } from "../assess/check";
import type { Proposal } from "../input/proposal";
import type { VerdictCount } from "../jobs/battery-row";
import type { BidRow } from "../jobs/bids";
import type { UnitSystem } from "../optimizer/study";
import {
  answeredBatteryText,
  BATTERY_RESULTS,
  BATTERY_SYMBOLS,
  totalsTable,
  type BatteryAnswer,
} from "../output/battery-answer";
import { BIDS_BASIS, bidsHeadline, bidsTable } from "../output/bids";
import { feederProblems } from "../output/breakdown";
import { casesTable, feedersTable } from "../output/breakdown-tables";
import { FEEDER_BASIS } from "../output/feeder-words";
import { checksTable, shownCheck, WHEN_TITLES, type WordedCheck } from "../output/checks";
import { groupedLines } from "../output/grouped-lines";
import { fleetFigures, fleetWarnings, totalsRows } from "../output/fleet-table";
import { readingText } from "../output/reading";
import { purchasesTable, RENEWAL_BASIS, renewalNotes, renewalTable } from "../output/renewal";
import { comparisonTable, figuresTable } from "../output/result";
import { decimals, GENERAL } from "../output/table";
import { verdictCountsText, whyText } from "../output/verdict";
import type { Answer } from "../output/answer";
import type { Finding } from "../study/finding";
import type { FleetRow } from "../jobs/fleet";
import { fleetTotals } from "../jobs/fleet-totals";
import { renewalPlan, type RenewalPlan } from "../jobs/renewal-plan";
import { aligned, paragraphs } from "./text-tables";

export function studySummary(headlines: string[], answer: Answer): string {
  const { checks, warnings } = answer;
  const table = figuresTable(answer);
  // The comparison shows the conventional figures.
  const isShown = (_: unknown, row: number): boolean =>
    row > 0 && !String(table.values[row][0]).startsWith("Conventional:");
  const figures = { values: table.values.filter(isShown), formats: table.formats.filter(isShown) };
  return paragraphs([
    headlines,
    aligned(figures, [0, 1, 3]),
    checkLines(checks, answer.units),
    ...breakdownParagraphs(answer.assessment.breakdown, answer.units),
    aligned(comparisonTable(answer), [0]),
    warnings.map((warning) => `Warning: ${warning}`),
  ]);
}

/** The feeders have a table of their own. */
function checkLines(checks: readonly WordedCheck[], units: UnitSystem): string[] {
  const shown = checks.filter((check) => !isOfFeeder(check)).map((check) => shownCheck(units, check));
  return aligned(checksTable(shown, true), [0, 1]);
}

function breakdownParagraphs(breakdown: Breakdown | undefined, units: UnitSystem): string[][] {
  if (!breakdown) return [];
  const { cases, feeders } = breakdown;
  const ofFeeders = (): string[][] => [
    aligned(feedersTable(breakdown, units), [0, 1, 2]),
    [...feeders.flatMap((each) => feederProblems(each, units)), FEEDER_BASIS],
  ];
  return [
    cases.length > 0 ? aligned(casesTable(breakdown), [0, 1, 4, 5]) : [],
    ...(feeders.length > 0 ? ofFeeders() : []),
  ];
}

type Summarised = BatteryAnswer & { breakdown?: Breakdown };

/** More batteries than this get their verdicts only. `--json` and `--out` have the rest. */
const MOST_IN_FULL = 4;

/** The verdict first. */
function batteryParagraphs(answer: Summarised, units: UnitSystem): string[][] {
  const figures = BATTERY_SYMBOLS.filter((symbol) => (answer[symbol] ?? "") !== "");
  const totals = totalsTable(answer, units);
  const table = {
    values: [
      ...figures.map((symbol) => [BATTERY_RESULTS[symbol][0], symbol, answer[symbol]!, BATTERY_RESULTS[symbol][1]]),
      ...totals.values,
      ...(answer.C_year ? [["Cost a year", "C_year", answer.C_year.toFixed(2), ""]] : []),
    ],
    formats: [
      ...figures.map((symbol) => [GENERAL, GENERAL, BATTERY_RESULTS[symbol][2], GENERAL]),
      ...totals.formats,
      [],
    ],
  };
  const checks = (["design", "today"] as const).map((when) => {
    const own = answer.checks.filter((check) => check.when === when);
    return own.length > 0 ? [WHEN_TITLES[when], ...checkLines(own, units)] : [];
  });
  return [
    verdictLines(answer),
    figures.length > 0 ? aligned(table, [0, 1, 3]) : [],
    ...checks,
    ...breakdownParagraphs(answer.breakdown, units),
  ];
}

function verdictLines(answer: BatteryAnswer): string[] {
  const { name, verdict, why, error } = answer;
  const title = [name, answeredBatteryText(answer)].filter(Boolean).join(", ");
  return [`${title}: ${verdict?.toUpperCase() ?? "ERROR"}`, ...[why, error].filter((text) => text !== undefined)];
}

export function sizingSummary(answer: Summarised, units: UnitSystem): string {
  return paragraphs([...batteryParagraphs(answer, units), answer.warnings.map((warning) => `Warning: ${warning}`)]);
}

export function checkSummary(
  answers: readonly Summarised[],
  counts: readonly VerdictCount[],
  bids: readonly BidRow[],
  units: UnitSystem,
): string {
  const warningsOf = ({ warnings }: BatteryAnswer): string[] => warnings.map((warning) => `Warning: ${warning}`);
  if (answers.length === 1) return sizingSummary(answers[0], units);
  const errors = answers.filter(({ error }) => error).length;
  return paragraphs([
    [
      `${answers.length} batteries: ${[verdictCountsText(counts), errors > 0 && `${errors} with an error`].filter(Boolean).join("; ")}.`,
    ],
    bids.length > 0 ? [bidsHeadline(bids), ...aligned(bidsTable(bids), [0, 1]), BIDS_BASIS] : [],
    ...(answers.length > MOST_IN_FULL
      ? answers.map(verdictLines)
      : answers.flatMap((each) => batteryParagraphs(each, units))),
    groupedLines(answers, warningsOf),
  ]);
}

export function fleetSummary(rows: readonly FleetRow[], notes: readonly Finding[]): string {
  const totals = totalsRows(fleetTotals(rows));
  const ofFleet = { values: totals, formats: totals.map(() => [GENERAL, decimals(0)]) };
  const plan = renewalPlan(rows);
  return paragraphs([
    rows.flatMap(({ name, judged, shownIn }) =>
      judged ? `Installed at ${name}: ${judged.verdict}. ${whyText(judged, shownIn)}` : [],
    ),
    aligned(fleetFigures(rows), [0]),
    aligned(ofFleet, [0]),
    ...(plan ? planSummary(plan) : []),
    fleetWarnings(rows, notes),
  ]);
}

function planSummary(plan: RenewalPlan): string[][] {
  return [
    ["Renewal plan, the most urgent first", ...aligned(renewalTable(plan), [0, 5, 6, 7, 8])],
    aligned(purchasesTable(plan), [0]),
    [RENEWAL_BASIS, ...renewalNotes(plan)],
  ];
}

/** Which file, sheet and columns each table was read from. Empty for an example. */
export function originsSummary(proposals: readonly Proposal[]): string {
  const read = proposals.filter(({ block, layout }) => block.origin && layout.kind !== "end voltage");
  return paragraphs([read.map((proposal) => `Read the ${proposal.table} from ${readingText(proposal)}`)]);
}

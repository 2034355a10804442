import type { Verdict } from "../assess/verdict";
import { bankText } from "../jobs/battery-name";
import type { BatteryRow, BatteryValues, Judged } from "../jobs/battery-row";
import type { BidFigures } from "../jobs/bids";
import type { Totals } from "../jobs/totals";
import type { UnitSystem } from "../optimizer/study";
import { breakdownAnswer, type BreakdownAnswer } from "./breakdown";
import { checkLabel, limitText, verdictText, wordCheck, type WordedCheck } from "./checks";
import { wordFindings } from "./findings";
import { shownResult } from "./result";
import { decimals, GENERAL, padded, type FormattedTable, type Value } from "./table";
import { whyText } from "./verdict";

/** What every door shows of a battery that was checked or sized. It is the command's JSON, so the keys are public interface. */
export interface BatteryAnswer extends Partial<BatteryValues & Totals & BidFigures>, BreakdownAnswer {
  name: string;
  /** Undefined if an error left nothing to judge. */
  verdict?: Verdict;
  why?: string;
  /** The case whose worksheet needs most. */
  case?: string;
  checks: WordedCheck[];
  warnings: string[];
  error?: string;
}

/** Description, unit and number format by symbol. Their order is that of `LAB.ASSESS`'s columns. */
export const BATTERY_RESULTS = {
  model: ["Model", "", GENERAL],
  Q_c: ["Cell capacity", "Ah", GENERAL],
  n_c: ["Cells in series", "", GENERAL],
  strings: ["Parallel strings", "", GENERAL],
  Uc_end: ["Cell voltage at the end of discharge", "V", decimals(3)],
  Q_need: ["Needed capacity", "Ah", decimals(2)],
  t_aut: ["Autonomy in the coldest room", "min", decimals(1)],
  U_min: ["Lowest battery voltage", "V", decimals(1)],
  I_spare: ["Spare continuous current", "A", decimals(2)],
  I_charger: ["Charger current, IEEE 946", "A", decimals(1)],
  capacity_today: ["Share of the capacity left today", "", decimals(3)],
  Q_need_today: ["Needed capacity today", "Ah", decimals(2)],
  t_aut_today: ["Autonomy today", "min", decimals(1)],
  U_min_today: ["Lowest battery voltage today", "V", decimals(1)],
  I_spare_today: ["Spare continuous current today", "A", decimals(2)],
  replace_by: ["Replace by", "", GENERAL],
} as const satisfies Record<keyof BatteryValues, readonly [string, string, string]>;

export const BATTERY_SYMBOLS = Object.keys(BATTERY_RESULTS) as (keyof BatteryValues)[];

export const SPARE_NOTE =
  "The spare current is the continuous load that can be added before the capacity or the lowest voltage fails. A negative value is the load that must be shed.";

/** The figures are in SI. `units` applies only to the sentences. */
export function batteryAnswer(
  { name, judged, values, findings, error, bid }: Omit<BatteryRow, "shownIn">,
  units: UnitSystem,
): BatteryAnswer {
  return {
    name,
    verdict: judged?.verdict,
    why: judged && whyText(judged, units),
    ...values,
    ...(judged?.case && { case: judged.case }),
    ...judged?.totals,
    ...(bid && { C_year: bid.C_year, rank: bid.rank, price_to_tie: bid.price_to_tie }),
    ...breakdownAnswer(judged?.breakdown, units),
    checks: judged?.checks.map((check) => wordCheck(check, units)) ?? [],
    warnings: wordFindings(findings, units),
    error: error?.message,
  };
}

/** "2 × 300 Ah (Demo 300), 106 cells". If only the battery's age is known, this is just its model, if any. */
export function answeredBatteryText({ Q_c, model = "", strings = 1, n_c }: Partial<BatteryValues>): string {
  if (Q_c === undefined) return model;
  return `${bankText({ cell: { capacityAh: Q_c, model }, strings })}, ${n_c} cells${strings > 1 ? " a string" : ""}`;
}

/** For a sizing in which even the largest battery does not carry the duty. */
export function nothingFitsText(
  { values, judged }: Pick<BatteryRow, "values"> & { judged: Judged },
  units: UnitSystem,
): string {
  return `Nothing fits. The largest battery is ${answeredBatteryText(values)}. ${whyText(judged, units)} Add larger cells, or raise strings_max.`;
}

/**
 * As `LAB.ASSESS` spills it: a row for each battery under a row of symbols, then each check, and then each warning.
 * The columns are always the same, so a reference to a cell keeps its meaning. Any cases and feeders stand before the
 * warnings.
 */
export function assessValues(answers: readonly BatteryAnswer[]): Value[][] {
  const added = [
    ...(answers.some(({ n_b }) => n_b) ? (["case", "Q_air_need", "Q_air_need_all"] as const) : []),
    ...(answers.some(({ C_year }) => C_year) ? (["C_year", "rank", "price_to_tie"] as const) : []),
  ];
  const batteries = answers.map((answer) => [
    answer.name,
    answer.verdict ?? "ERROR",
    ...BATTERY_SYMBOLS.map((symbol) => answer[symbol] ?? ""),
    [answer.why, answer.error].filter(Boolean).join(" "),
    ...added.map((symbol) => answer[symbol] ?? ""),
  ]);
  const checks = answers.flatMap(({ name, checks }) => checks.map((check) => [name, ...checkCells(check)]));
  const warnings = answers.flatMap(({ name, warnings }) => warnings.map((warning) => [name, `Warning: ${warning}`]));
  return padded(
    [
      ["name", "verdict", ...BATTERY_SYMBOLS, "why", ...added],
      ...batteries,
      [],
      ["BATTERY", ...CHECK_HEADINGS],
      ...checks,
      ...breakdownRows(answers, true),
      ...(warnings.length > 0 ? [[], ...warnings] : []),
    ],
    "",
  );
}

/** The cases and then the feeders, each under its header. Empty for a study without them. */
function breakdownRows(answers: readonly BatteryAnswer[], hasNames: boolean): Value[][] {
  function table(headings: string[], rowsOf: (answer: BatteryAnswer) => Value[][] | undefined): Value[][] {
    const rows = answers.flatMap(
      (answer) => rowsOf(answer)?.map((row) => (hasNames ? [answer.name, ...row] : row)) ?? [],
    );
    return rows.length > 0 ? [[], hasNames ? ["BATTERY", ...headings] : headings, ...rows] : [];
  }
  return [
    ...table(["CASE", "VERDICT", "Q_need", "U_min"], ({ cases }) =>
      cases?.map(({ name, verdict, Q_need, U_min }) => [name, verdict, Q_need, U_min]),
    ),
    ...table(["FEEDER", "FROM", "VERDICT", "I_max", "I_min", "section_needed"], ({ feeders }) =>
      feeders?.map((each) => [each.name, each.from, each.verdict, each.I_max, each.I_min, each.section_needed ?? ""]),
    ),
  ];
}

const TOTALS = [
  "n_b",
  "n_units",
  "n_units_all",
  "C_purchase",
  "C_purchase_all",
  "Q_air_need",
  "Q_air_need_all",
  "A_vent_all",
] as const;

/** Rows of description, symbol, value and unit: any governing case, and the totals if there are several batteries. */
export function totalsTable(values: Pick<BatteryAnswer, "case" | keyof Totals>, units: UnitSystem): FormattedTable {
  const rows = (["case", ...(Number(values.n_b) > 1 ? TOTALS : [])] as const)
    .filter((symbol) => values[symbol] !== undefined)
    .map((symbol) => ({ symbol, ...shownResult({ values, currency: "", units }, symbol) }));
  return {
    values: rows.map(({ label, symbol, value, unit }) => [label, symbol, value, unit]),
    formats: rows.map(({ format }) => [GENERAL, GENERAL, format, GENERAL]),
  };
}

const CHECK_HEADINGS = ["CHECK", "WHEN", "VERDICT", "VALUE", "LIMIT", "NOTE"];

function checkCells(check: WordedCheck): Value[] {
  return [checkLabel(check), check.when, verdictText(check), check.value ?? "", limitText(check), check.note];
}

/** As `LAB.SIZING` spills it: rows of description, symbol, value and unit, then the checks and the warnings. */
export function sizingValues(answer: BatteryAnswer): Value[][] {
  const figures = BATTERY_SYMBOLS.filter((symbol) => answer[symbol] !== undefined).map((symbol) => {
    const [label, unit] = BATTERY_RESULTS[symbol];
    return [label, symbol, answer[symbol]!, unit];
  });
  return padded(
    [
      ["Result", "Symbol", "Value", "Unit"],
      ["Verdict", "verdict", answer.verdict!],
      ...figures,
      ["Reason", "why", answer.why!],
      ...totalsTable(answer, "SI").values,
      ["CHECK", "VERDICT", "VALUE", "LIMIT"],
      ...answer.checks.map((check) => [checkLabel(check), verdictText(check), check.value ?? "", limitText(check)]),
      ...breakdownRows([answer], false),
      ...answer.warnings.map((warning) => [`Warning: ${warning}`]),
    ],
    "",
  );
}

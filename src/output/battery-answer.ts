import type { Verdict } from "../assess/verdict";
import { bankText } from "../jobs/battery-name";
import type { BatteryRow, BatteryValues, Judged } from "../jobs/battery-row";
import type { UnitSystem } from "../optimizer/study";
import { checkLabel, limitText, verdictText, wordCheck, type WordedCheck } from "./checks";
import { wordFindings } from "./findings";
import { decimals, GENERAL, padded, type Value } from "./table";
import { whyText } from "./verdict";

/** What every door shows of a battery that was checked or sized. It is the command's JSON, so the keys are public interface. */
export interface BatteryAnswer extends Partial<BatteryValues> {
  name: string;
  /** Undefined if an error left nothing to judge. */
  verdict?: Verdict;
  why?: string;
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
  "The spare current is the continuous load that can be added before the capacity or the lowest voltage fails. If it is negative, so much must be shed.";

/** The figures are in SI. `units` is that of the sentences. */
export function batteryAnswer(
  { name, judged, values, findings, error }: Pick<BatteryRow, "name" | "judged" | "values" | "findings" | "error">,
  units: UnitSystem,
): BatteryAnswer {
  return {
    name,
    verdict: judged?.verdict,
    why: judged && whyText(judged, units),
    ...values,
    checks: judged?.checks.map((check) => wordCheck(check, units)) ?? [],
    warnings: wordFindings(findings, units),
    error: error?.message,
  };
}

/** "2 × 300 Ah (Demo 300), 106 cells". Of a battery that is known by its age alone, only any model. */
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
 * The columns are always the same, so a reference to a cell keeps its meaning.
 */
export function assessValues(answers: readonly BatteryAnswer[]): Value[][] {
  const batteries = answers.map((answer) => [
    answer.name,
    answer.verdict ?? "ERROR",
    ...BATTERY_SYMBOLS.map((symbol) => answer[symbol] ?? ""),
    [answer.why, answer.error].filter(Boolean).join(" "),
  ]);
  const checks = answers.flatMap(({ name, checks }) => checks.map((check) => [name, ...checkCells(check)]));
  const warnings = answers.flatMap(({ name, warnings }) => warnings.map((warning) => [name, `Warning: ${warning}`]));
  return padded(
    [
      ["name", "verdict", ...BATTERY_SYMBOLS, "why"],
      ...batteries,
      [],
      ["BATTERY", ...CHECK_HEADINGS],
      ...checks,
      ...(warnings.length > 0 ? [[], ...warnings] : []),
    ],
    "",
  );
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
      ["CHECK", "VERDICT", "VALUE", "LIMIT"],
      ...answer.checks.map((check) => [checkLabel(check), verdictText(check), check.value ?? "", limitText(check)]),
      ...answer.warnings.map((warning) => [`Warning: ${warning}`]),
    ],
    "",
  );
}

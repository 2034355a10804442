import type { Breakdown, CaseStanding, FeederStanding } from "../assess/breakdown";
import { isCalledFor, isOfFeeder, type CheckVerdict } from "../assess/check";
import { CHECK_IDS } from "../assess/checks";
import { lowestVolts, NOT_CHECKED } from "../jobs/result";
import type { UnitSystem } from "../optimizer/study";
import { amountText, sectionText } from "../study/shown-units";
import { caseAnswer, designCheck } from "./breakdown";
import { checkTitle, verdictText } from "./checks";
import { deviceText } from "./feeder-words";
import { decimals, formatValue, GENERAL, type FormattedTable } from "./table";

// The matrix of cases and the schedule of feeders, for a reader.

/** The lowest voltage of a case, with "at least" if it is above the highest end voltage of the curves. */
export function caseVoltsText(standing: CaseStanding): string {
  const check = designCheck(standing, "lowest-voltage");
  return `${check.bound === "at least" ? "at least " : ""}${formatValue(lowestVolts(check), decimals(1))}`;
}

/** "Yard, from A", or "Tie between A and B". */
export function feederTitle({ feeder: { name, from }, isTie }: Pick<FeederStanding, "feeder" | "isTie">): string {
  return isTie ? `Tie between ${from} and ${name}` : `${name}, from ${from}`;
}

/** "C 16 A, 120 m of 6 mm²". */
export function feederText({ feeder: { device, cable } }: Pick<FeederStanding, "feeder">, units: UnitSystem): string {
  const section = sectionText(cable.isAmerican ? "US" : units, cable.squareMillimetres);
  return `${deviceText(device)}, ${amountText(units, "m", cable.metres, 4)} of ${cable.parallel > 1 ? `${cable.parallel} × ` : ""}${section}`;
}

export interface MatrixRow {
  title: string;
  /** By case. Undefined if the case does not call for this check. */
  verdicts: (CheckVerdict | undefined)[];
}

/** Each check against each case. For an aged battery, the checks that depend on its age appear a second time. */
export function caseMatrix({ cases }: Breakdown): MatrixRow[] {
  const rows = new Map<string, MatrixRow>();
  cases.forEach(({ checks }, index) => {
    for (const check of checks.filter(isCalledFor)) {
      if (check.when === "today" && (isOfFeeder(check) || check.must === "≤")) continue;
      const title = `${checkTitle(check.id)}${check.when === "today" ? " today" : ""}`;
      if (!rows.has(title)) rows.set(title, { title, verdicts: cases.map(() => undefined) });
      rows.get(title)!.verdicts[index] = check.verdict;
    }
  });
  const order = (title: string): number => CHECK_IDS.findIndex((id) => title.startsWith(checkTitle(id)));
  return [...rows.values()].sort((a, b) => order(a.title) - order(b.title));
}

/** The indices of the cases, in blocks of `size`. */
export function caseBlocks({ cases }: Breakdown, size: number): number[][] {
  const indices = cases.map((_, index) => index);
  return indices.filter((index) => index % size === 0).map((first) => indices.slice(first, first + size));
}

export function matrixText(verdict: CheckVerdict | undefined): string {
  return verdict ? verdictText({ verdict }) : "–";
}

/** For a terminal: a row for each case, with the checks that it does not pass. */
export function casesTable(breakdown: Breakdown): FormattedTable {
  const matrix = caseMatrix(breakdown);
  const rows = breakdown.cases.map((standing, index) => {
    const having = (verdict: CheckVerdict): string =>
      matrix.flatMap(({ title, verdicts }) => (verdicts[index] === verdict ? [title] : [])).join(", ");
    const { name, verdict, Q_need } = caseAnswer(standing);
    return [name, verdict, Q_need, caseVoltsText(standing), having("fail"), having("not checked")];
  });
  const values = [["Case", "Verdict", "Need (Ah)", "Lowest (V)", "Fails", "Not checked"], ...rows];
  return { values, formats: values.map(() => [GENERAL, GENERAL, decimals(2), GENERAL, GENERAL, GENERAL]) };
}

export function feedersTable({ feeders }: Breakdown, units: UnitSystem): FormattedTable {
  const rows = feeders.map((standing) => [
    feederTitle(standing),
    standing.verdict,
    feederText(standing, units),
    standing.mostAmperes ?? NOT_CHECKED,
    standing.leastAmperes ?? NOT_CHECKED,
  ]);
  const values = [["Feeder", "Verdict", "Device and cable", "I_max (A)", "I_min (A)"], ...rows];
  return { values, formats: values.map(() => [GENERAL, GENERAL, GENERAL, decimals(1), decimals(1)]) };
}

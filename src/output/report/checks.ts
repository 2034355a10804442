import { checkMarginFormula, type CheckId } from "../../assess/check";
import { leastMarginFormula, marginFormula } from "../../assess/checks";
import { checkFormat, checkLabel, checkPlaces, limitText, shownCheck, verdictText, type WordedCheck } from "../checks";
import { asShown, at, between, calculated, fixed, found, inRow, type Entry } from "../live/cells";
import { STYLES } from "../sheet-plan";
import { GENERAL } from "../table";
import { EDITS, GRAVEST_EDIT } from "./agreement";
import { asResult, type ReportPage } from "./page";
import type { Subject } from "./subject";

/** Page one has room for so many checks of single loads. */
const LOADS_ON_FRONT = 3;
const STALE = "run again";
const [VALUE, MARGIN_COLUMN] = [2, 4];

/** A check with a `value` here is worked out on the sheet. The others hold what the program found. */
const FORMULAS: Partial<Record<CheckId, { value?: string; limit: string; note?: string }>> = {
  capacity: { value: at("Q_bank"), limit: at("Q_need") },
  autonomy: { limit: at("t_aut") },
  "lowest-voltage": { limit: at("U_allowed") },
  "highest-voltage": { value: at("U_charge"), limit: at("Udc_max"), note: "Cells in series × Uc_max." },
  reliability: { value: at("R_b"), limit: at("R_min") },
  airflow: { value: asShown("Q_air_boost"), limit: asShown("Q_air_limit") },
  margin: {
    value: marginFormula(at("K_design"), at("Q_bank"), at("Q_need")),
    limit: leastMarginFormula(at("K_dm_min")),
    note: "Design margin × spare capacity.",
  },
};

/** How many of the verdicts on page one are no pass. */
export const OPEN_CHECKS = `ROWS(${between("verdict.first", "verdict.last")})-COUNTIF(${between("verdict.first", "verdict.last")},"pass")`;

const isOfLoad = ({ id }: WordedCheck): boolean => id === "load-voltage";

/** Of the loads' checks, the worst. */
export function frontChecks(checks: readonly WordedCheck[]): WordedCheck[] {
  const rank = ({ verdict }: WordedCheck): number => ["fail", "not checked", "pass"].indexOf(verdict);
  const worst = checks
    .filter(isOfLoad)
    .sort((a, b) => rank(a) - rank(b) || (a.margin ?? 0) - (b.margin ?? 0))
    .slice(0, LOADS_ON_FRONT);
  return checks.filter((check) => !isOfLoad(check) || worst.includes(check));
}

export function checksSection(page: ReportPage, { checks }: Subject): void {
  const shown = frontChecks(checks);
  page.section("Checks");
  checksTable(page, shown, { 0: "verdict.first", [shown.length - 1]: "verdict.last" });
  const others = checks.filter((check) => !shown.includes(check));
  if (others.length === 0) return;
  const open = others.filter(({ verdict }) => verdict !== "pass").length;
  page.remark(
    `These are the ${LOADS_ON_FRONT} worst loads. The other ${others.length} are under "Voltage at each load"; ${open === 0 ? "they passed" : `${open} of them did not pass`}.`,
  );
}

/** Only if page one had no room for them all. */
export function loadChecksSection(page: ReportPage, { checks }: Subject): void {
  if (frontChecks(checks).length === checks.length) return;
  page.section("Voltage at each load");
  checksTable(page, checks.filter(isOfLoad), {});
}

function checksTable(page: ReportPage, checks: readonly WordedCheck[], verdictNames: Record<number, string>): void {
  page.header(["Check", "Verdict", "Value", "Limit", "Margin"]);
  const area = { row: page.nextRow, column: 0, rows: checks.length, columns: page.plan.columnWidths.length };
  checks.forEach((inSi, index) => {
    const check = shownCheck(page.units, inSi);
    const format = checkFormat(check);
    const entries = checkEntries(check, verdictNames[index]);
    const row = page.row([checkLabel(check), ...entries], [GENERAL, GENERAL, format, GENERAL, format]);
    // For a reader that shows no conditional formats.
    if (check.verdict === "fail") page.look({ row, column: 0, rows: 1, columns: 2 }, { style: STYLES.strong });
    page.wrap(row, MARGIN_COLUMN + 1, `   ${FORMULAS[check.id]?.note ?? check.note}`, { ...STYLES.note, size: 9 });
  });
  const verdict = `$B${area.row + 1}`;
  page.plan.alerts.push({ ...area, formula: `=OR(${verdict}="FAIL",${verdict}="${STALE}")`, style: STYLES.warning });
}

/** Verdict, value, limit and margin. No verdict stays a pass once an edit has outdated what it rests on. */
function checkEntries(check: WordedCheck, verdictName?: string): Entry[] {
  const { value, limit } = FORMULAS[check.id] ?? {};
  const verdict = (formula: string): Entry => ({
    ...calculated(formula, verdictText(check), verdictName),
    role: "verdict",
  });
  const limitEntry = limit
    ? calculated(`"${check.must} "&FIXED(${limit},${checkPlaces(check)},TRUE)`, limitText(check))
    : fixed(limitText(check));
  if (!value) {
    const ifAny = (figure?: number): Entry => (figure === undefined ? "" : found(figure));
    return [
      verdict(`IF(${GRAVEST_EDIT}>=${EDITS.input},"${STALE}","${verdictText(check)}")`),
      ifAny(check.value),
      limitEntry,
      ifAny(check.margin),
    ];
  }
  return [
    verdict(
      `IFERROR(IF(${inRow(MARGIN_COLUMN)}<0,"FAIL",IF(${GRAVEST_EDIT}>=${EDITS.fixed},"${STALE}","pass")),"${STALE}")`,
    ),
    asResult(calculated(value, check.value!)),
    limitEntry,
    calculated(checkMarginFormula(check.must, inRow(VALUE), limit!), check.margin!),
  ];
}

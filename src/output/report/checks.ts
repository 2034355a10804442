import { byGravity, checkMarginFormula, isOfFeeder, type Check, type CheckId, type When } from "../../assess/check";
import { leastMarginFormula, marginFormula } from "../../assess/checks";
import type { Reference } from "../../sizing/references";
import {
  caseText,
  checkFormat,
  checkLabel,
  checkPlaces,
  limitText,
  shorterOutageText,
  shownCheck,
  verdictText,
  WHEN_TITLES,
  wordCheck,
  type WordedCheck,
} from "../checks";
import {
  asShown,
  at,
  between,
  calculated,
  fixed,
  found,
  inRow,
  OWN_CELL,
  same,
  type Entry,
  type LiveCell,
} from "../live/cells";
import { STYLES, type Area } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { counted } from "../words";
import { EDITS, GRAVEST_EDIT, STALE } from "./agreement";
import { asResult, type ReportPage } from "./page";
import { hasFeeders, showsShorterOutage, type Subject } from "./subject";

const [VALUE, MARGIN_COLUMN] = [2, 4];
const SAME_NEED = 1e-9;

/** A check with a `value` is worked out on the sheet. The others hold what the program found. */
interface CheckFormulas {
  value?: string;
  limit?: string;
  /** In place of a note with figures, which an edit would outdate. */
  note?: string;
  /** From this grade of edit on, it cannot pass. */
  staleFrom?: number;
}

const FORMULAS: Partial<Record<CheckId, CheckFormulas>> = {
  autonomy: { limit: at("t_aut") },
  "lowest-voltage": { limit: at("U_allowed") },
  "highest-voltage": { value: at("U_charge"), limit: at("Udc_max"), note: "Cells in series × Uc_max." },
  reliability: { value: at("R_b"), limit: at("R_min") },
  airflow: {
    value: asShown("Q_air_need"),
    limit: asShown("Q_air_limit"),
    note: "Against Q_air_limit. See Ventilation.",
  },
};

function formulasOf(subject: Subject, { id, when, cause, limit: asked, case: name = "" }: Check): CheckFormulas {
  const { study, trial, shownCase, outcome } = subject;
  if (isOfFeeder({ id })) return { note: 'See "Feeder schedule".' };
  if (id === "autonomy" && asked !== (outcome?.chosen ?? trial.loadCase).minutes) return {};
  if (id === "highest-voltage" && study.diodeVolts > 0)
    return {
      value: `${at("U_charge")}-${at("U_diode")}`,
      limit: at("Udc_max"),
      note: "Cells in series × Uc_max − U_diode.",
    };
  if (id === "airflow" && study.batteryCount > 1) return { ...FORMULAS.airflow, value: asShown("Q_air_need_all") };
  if (id !== "capacity" && id !== "margin") return FORMULAS[id] ?? {};
  if (cause || name !== shownCase.name || !worksheetDecides(subject)) return {};
  // Among cases in different rooms, even a factor can make another one the worst.
  const hasOwnRooms = study.cases.length > 1 && study.cases.some(({ ownCelsius }) => ownCelsius !== undefined);
  const staleFrom = hasOwnRooms ? EDITS.factor : worksheetHasRivals(subject) ? EDITS.input : EDITS.fixed;
  if (id === "margin") {
    const value = marginFormula(at("K_design"), at("Q_bank"), at("Q_need"));
    return { value, limit: leastMarginFormula(at("K_dm_min")), note: "Design margin × spare capacity.", staleFrom };
  }
  const [value, limit] = when === "design" ? ["Q_bank", "Q_need"] : ["Q_today", "Q_need_today"];
  return { value: at(value), limit: at(limit), staleFrom };
}

/**
 * Whether the worksheet gives the need that the check takes. It does not if the curves stop too low, or if an optimum
 * needs more in a shorter outage.
 */
function worksheetDecides({ battery, trial, assessment }: Subject): boolean {
  const isSameNeed = Math.abs(trial.sized.sizing.neededAh / battery.sizing.neededAh - 1) <= SAME_NEED;
  return isSameNeed && !assessment.design.some(({ isAboveCurves }) => isAboveCurves);
}

/**
 * Whether another outage or another cell can be the worst once a load or a Kt is edited. A shorter outage can, if it
 * brings late loads nearer to early ones.
 */
function worksheetHasRivals(subject: Subject): boolean {
  const { loads, assessment, trial } = subject;
  const { outage } = trial.loadCase;
  const hasClosingLoads = loads.length > 0 && outage.riskyMinutes(trial.span).length > 0;
  const hasLateLoads = hasClosingLoads || outage.entered.periods.length > 2;
  return (
    assessment.design.length > 1 || showsShorterOutage(subject) || (hasLateLoads && trial.span.min < trial.span.max)
  );
}

/** Today's come first, since they decide. */
function conditionsOf({ judged }: Subject): When[] {
  return judged.checks.some(({ when }) => when === "today") ? ["today", "design"] : ["design"];
}

/** A load on a feeder that has no lowest voltage stands only in the table of drops. */
function loadChecks(subject: Subject, when: When): Check[] {
  const isListed = ({ cause }: Check): boolean => cause !== "no limit" || !hasFeeders(subject);
  return subject.judged.checks.filter((check) => check.when === when && check.id === "load-voltage" && isListed(check));
}

/** A feeder does not age with the battery, so its checks stand once, among those that decide. */
function feederChecks(subject: Subject, when: When): Check[] {
  const { checks } = subject.judged;
  return when === conditionsOf(subject)[0] ? checks.filter((check) => check.when === when && isOfFeeder(check)) : [];
}

/** A tight page shows single loads only under the conditions that decide. */
function countOnFront(subject: Subject, when: When): number {
  return subject.mostOnFront > 1 || when === conditionsOf(subject)[0] ? subject.mostOnFront : 0;
}

/** The loads' checks that page one has no room for. It keeps the worst. */
function checksLeftOut(subject: Subject, when: When): Check[] {
  return loadChecks(subject, when).sort(byGravity).slice(countOnFront(subject, when));
}

function frontChecks(subject: Subject, when: When): Check[] {
  const worst = (checks: Check[]): Check[] => checks.sort(byGravity).slice(0, countOnFront(subject, when));
  const open = feederChecks(subject, when).filter(({ verdict }) => verdict !== "pass");
  const shown = new Set([...worst(loadChecks(subject, when)), ...worst(open)]);
  return subject.judged.checks.filter(
    (check) => check.when === when && (check.subject === undefined || shown.has(check)),
  );
}

const verdictName = (when: When, index: number): string => `verdict.${when}.${index}`;

/** The verdicts of these conditions on page one. */
export function verdictCells(subject: Subject, when: When): Reference {
  return between(verdictName(when, 0), verdictName(when, frontChecks(subject, when).length - 1));
}

/** How many of the verdicts on page one are no pass, for a new battery. */
export function openChecks(subject: Subject): LiveCell {
  const cells = verdictCells(subject, "design");
  const open = frontChecks(subject, "design").filter(({ verdict }) => verdict !== "pass").length;
  return { ...calculated(`ROWS(${cells})-COUNTIF(${cells},"pass")`, open), role: "verdict" };
}

export function checksSection(page: ReportPage, subject: Subject): void {
  page.section("Checks");
  for (const when of conditionsOf(subject)) {
    checksTable(page, subject, frontChecks(subject, when), (index) => verdictName(when, index));
    loadsRemark(page, checksLeftOut(subject, when));
    feedersRemark(page, feederChecks(subject, when));
  }
  if (subject.outcome) return;
  const cold = subject.study.chemistry.coldBy === "table" ? "temperature factor {K_t}" : "the maker's table";
  const others = `With aging factor {K_a}, and ${cold} for {theta_sized} °C`;
  page.figure("Margin within the needed capacity", same("K_design"), decimals(3), "", others);
}

function loadsRemark(page: ReportPage, others: readonly Check[]): void {
  if (others.length === 0) return;
  const open = others.filter(({ verdict }) => verdict !== "pass").length;
  const outcome = open === 0 ? "Those passed" : `Of those, ${open} did not pass`;
  page.remark(
    `Not shown here: the voltage at ${counted(others.length, "load")}. ${outcome}. See "Voltage at each load".`,
  );
}

function feedersRemark(page: ReportPage, checks: readonly Check[]): void {
  if (checks.length === 0) return;
  const count = (wanted: Check["verdict"]): number => checks.filter(({ verdict }) => verdict === wanted).length;
  page.remark(
    `The run made ${checks.length} checks of feeders. Passed: ${count("pass")}. Failed: ${count("fail")}. Not checked: ${count("not checked")}. See "Feeder schedule".`,
  );
}

/** A verdict that no formula works out. After an edit it asks for a new run. */
export function foundVerdict(text: string, name?: string): LiveCell {
  return { ...calculated(`IF(${GRAVEST_EDIT}>=${EDITS.factor},"${STALE}","${text}")`, text, name), role: "verdict" };
}

/** Marks the cells of an area that show a failure, or that ask for a new run. */
export function markFailures(page: ReportPage, area: Area): void {
  page.mark(area, `OR(${OWN_CELL}="FAIL",${OWN_CELL}="fails",${OWN_CELL}="${STALE}")`, STYLES.warning);
}

/** Only if page one had no room for them all. */
export function loadChecksSection(page: ReportPage, subject: Subject): void {
  const conditions = conditionsOf(subject).filter((when) => checksLeftOut(subject, when).length > 0);
  if (conditions.length > 0) page.section("Voltage at each load");
  for (const when of conditions) checksTable(page, subject, loadChecks(subject, when));
}

/** The checks are of one set of conditions. */
function checksTable(
  page: ReportPage,
  subject: Subject,
  checks: readonly Check[],
  nameOf?: (index: number) => string,
): void {
  const [{ when }, conditions] = [checks[0], conditionsOf(subject)];
  if (when !== conditions[0]) page.spacer();
  page.header([conditions.length > 1 ? WHEN_TITLES[when] : "Check", "Verdict", "Value", "Limit", "Margin"]);
  const area = { row: page.nextRow, column: 0, rows: checks.length, columns: page.plan.columnWidths.length };
  checks.forEach((inSi, index) => {
    const check = shownCheck(page.units, wordCheck(inSi, page.units));
    const [format, formulas] = [checkFormat(check), formulasOf(subject, inSi)];
    const label = checkLabel(
      when === "today" && !isOfFeeder(check) ? { ...check, what: `${check.what} today` } : check,
    );
    const row = page.row(
      [label, ...checkEntries(check, formulas, nameOf?.(index))],
      [GENERAL, GENERAL, format, GENERAL, format],
    );
    // For a reader that shows no conditional formats.
    if (check.verdict === "fail") page.look({ row, column: 0, rows: 1, columns: 2 }, { style: STYLES.strong });
    const note = formulas.note
      ? `${formulas.note} ${[caseText(inSi), shorterOutageText(inSi)].filter(Boolean).join(" ")}`.trim()
      : check.note;
    page.wrap(row, MARGIN_COLUMN + 1, `   ${note}`, { ...STYLES.note, size: 9 });
  });
  page.mark(area, `OR(${inRow(1)}="FAIL",${inRow(1)}="${STALE}")`, STYLES.warning);
}

/** Verdict, value, limit and margin. No verdict stays a pass once an edit has outdated what it rests on. */
function checkEntries(
  check: WordedCheck,
  { value, limit, staleFrom = EDITS.fixed }: CheckFormulas,
  name?: string,
): Entry[] {
  const verdict = (formula: string): Entry => ({ ...calculated(formula, verdictText(check), name), role: "verdict" });
  const limitEntry = limit
    ? calculated(`"${check.must} "&FIXED(${limit},${checkPlaces(check)},TRUE)`, limitText(check))
    : fixed(limitText(check));
  if (!value) {
    const ifAny = (figure?: number): Entry => (figure === undefined ? "" : found(figure));
    return [foundVerdict(verdictText(check), name), ifAny(check.value), limitEntry, ifAny(check.margin)];
  }
  return [
    verdict(
      `IFERROR(IF(${inRow(MARGIN_COLUMN)}<0,"FAIL",IF(${GRAVEST_EDIT}>=${staleFrom},"${STALE}","pass")),"${STALE}")`,
    ),
    asResult(calculated(value, check.value!)),
    limitEntry,
    calculated(checkMarginFormula(check.must, inRow(VALUE), limit!), check.margin!),
  ];
}

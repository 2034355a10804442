import type { Verdict } from "../../assess/verdict";
import { at, calculated, inRow, type LiveCell } from "../live/cells";
import { STYLES, type Alert } from "../sheet-plan";
import { VERDICT_TONES } from "../verdict";
import { DIFFERING, EDITS, GRAVEST_EDIT, LIVE_VERDICT, STALE, VERDICT } from "./agreement";
import { verdictCells } from "./checks";
import type { ReportPage } from "./page";
import type { Subject } from "./subject";

// The banner that a battery's report opens with.

export const TONE_STYLES = {
  bad: STYLES.failure,
  doubtful: { bold: true, colour: "#6B3F00", fill: "#FFDDA6" },
  good: STYLES.result,
} as const;

export function verdictStyle(verdict: Verdict): Alert["style"] {
  return TONE_STYLES[VERDICT_TONES[verdict]];
}

/**
 * The verdict after an edit. It is "fails" if a check that decides fails. Any other verdict stays only while no edit
 * can have changed it.
 */
export function liveVerdict(subject: Subject): LiveCell {
  const { verdict } = subject.judged;
  const deciding = verdictCells(subject, subject.assessment.today.length > 0 ? "today" : "design");
  // A side input moves results, and reaches a verdict only through a check that then fails.
  const stands = `IF(${GRAVEST_EDIT}=0,${DIFFERING}=0,${GRAVEST_EDIT}=${EDITS["side input"]})`;
  const otherwise = verdict === "fails" ? `"${STALE}"` : `IF(${stands},"${verdict}","${STALE}")`;
  return calculated(`IFERROR(IF(COUNTIF(${deciding},"FAIL")>0,"fails",${otherwise}),"${STALE}")`, verdict);
}

export function verdictBanner(page: ReportPage, subject: Subject): void {
  verdictRow(page, subject, VERDICT);
  const row = page.row([calculated(`IF(${GRAVEST_EDIT}>0,"Reason, before the edit","Reason")`, "Reason")]);
  page.words(row, 1, subject.reason, {});
}

/** For a page that may be passed on alone. */
export function shortVerdictLine(page: ReportPage, subject: Subject): void {
  verdictRow(page, subject);
}

function verdictRow(page: ReportPage, { judged: { verdict } }: Subject, name?: string): void {
  const style = { ...verdictStyle(verdict), size: 14 };
  const area = page.add(["Verdict"], style);
  page.words(area.row, 1, calculated(at(LIVE_VERDICT), verdict, name), style);
  page.mark(area, `${inRow(1)}="fails"`, TONE_STYLES.bad);
  page.mark(area, `${inRow(1)}="${STALE}"`, TONE_STYLES.doubtful);
}

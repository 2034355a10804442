import type { Breakdown } from "../../assess/breakdown";
import type { ReadCase } from "../../study/cases";
import { amountText } from "../../study/shown-units";
import { caseAnswer } from "../breakdown";
import { caseBlocks, caseMatrix, caseVoltsText, matrixText } from "../breakdown-tables";
import { found } from "../live/cells";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { minutesText } from "../words";
import { foundVerdict, markFailures } from "./checks";
import { FOUND_MARK, SMALL_NOTE, type ReportPage } from "./page";
import type { Subject } from "./subject";

/** Beside the labels, a page has room for so many. */
const CASES_ACROSS = 7;

/** None without a table of cases. */
export function casesSections(page: ReportPage, subject: Subject): void {
  const { breakdown } = subject.assessment;
  if (!breakdown?.cases.length) return;
  page.section("Cases");
  page.lead(
    "Each check takes the worst case. The worksheet is that of the governing case, which needs most. The other cases were worked out in the same way.",
  );
  casesTable(page, subject, breakdown);
  matrixTables(page, breakdown);
  loadsTable(page, subject, breakdown);
}

function casesTable(page: ReportPage, subject: Subject, { cases }: Breakdown): void {
  page.header(["Case", "Verdict", "Need (Ah)", `Lowest (V) ${FOUND_MARK}`]);
  const row = page.nextRow;
  cases.forEach((standing, index) => {
    const { name, verdict, Q_need } = caseAnswer(standing);
    const cells = [`${index + 1}  ${name}`, foundVerdict(verdict), found(Q_need), caseVoltsText(standing)];
    const governs = name === subject.shownCase.name;
    const own = page.row(cells, [GENERAL, GENERAL, decimals(2)], governs ? STYLES.strong : undefined);
    const text = conditionsText(
      subject.cases.filter((each) => each.name === name),
      page,
    );
    page.wrap(own, cells.length, `   ${governs ? "Governs. " : ""}${text}`, { ...SMALL_NOTE, size: 9 });
  });
  markFailures(page, { row, column: 1, rows: cases.length, columns: 1 });
}

/** A case without a battery of its own may stand for several. */
function conditionsText(alike: readonly ReadCase[], { units }: ReportPage): string {
  const [{ boards, events, ownMinutes, ownCelsius }] = alike;
  const batteries = alike.flatMap(({ battery }) => battery ?? []).join(" or ") || "The battery";
  return [
    `${batteries} feeds ${boards.join(", ") || "all boards"}.`,
    events.length > 0 ? `Events: ${events.join(", ")}.` : "No event.",
    ownMinutes !== undefined && `Outage: ${minutesText(ownMinutes)}.`,
    ownCelsius !== undefined && `Room: ${amountText(units, "°C", ownCelsius)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function matrixTables(page: ReportPage, breakdown: Breakdown): void {
  const matrix = caseMatrix(breakdown);
  for (const indices of caseBlocks(breakdown, CASES_ACROSS)) {
    page.spacer();
    page.header(["Checks by case", ...indices.map((index) => `Case ${index + 1}`)]);
    const row = page.nextRow;
    for (const { title, verdicts } of matrix)
      page.keepWithLast(page.row([title, ...indices.map((index) => foundVerdict(matrixText(verdicts[index])))]));
    markFailures(page, { row, column: 1, rows: matrix.length, columns: indices.length });
  }
}

/** Every load of the list, so that a checker sees that none is left out. */
function loadsTable(page: ReportPage, subject: Subject, { cases }: Breakdown): void {
  const { allLoads } = subject;
  if (allLoads.length === 0) return;
  const rowsOfCases = cases.map(
    ({ name }) => new Set(subject.cases.find((each) => each.name === name)!.loads.map(({ row }) => row)),
  );
  page.spacer();
  page.header(["Loads by case", `Load (A) ${FOUND_MARK}`, "Start (min)", "Lasts (min)"]);
  for (const { name, row, amperes, start, minutes, lastsOutage } of allLoads) {
    const numbers = rowsOfCases.flatMap((rows, index) => (rows.has(row) ? [index + 1] : []));
    const length = minutes ?? (typeof start === "number" || lastsOutage ? "to the end" : 1);
    const own = page.row([name, amperes, start, length], [GENERAL, decimals(2)]);
    const where = numbers.length > 0 ? `In case ${numbers.join(", ")}` : "Only in the cases of another battery";
    page.wrap(own, 4, `   ${where}`, { ...SMALL_NOTE, size: 9 });
  }
}

import { governingTrial } from "../../assess/assess";
import { TESTED_CAPACITY } from "../../input/values/ranges";
import { capacityFormula } from "../../operation/renewal";
import { tidy } from "../../sizing/numeric";
import { at, calculated, fixed, input, same } from "../live/cells";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { coldFactorRows, worksheetRoom } from "./factors";
import { lifeName, lifeRows } from "./life";
import type { ReportPage } from "./page";
import type { Subject } from "./subject";

const TESTED_PERCENT = { min: tidy(100 * TESTED_CAPACITY.min), max: tidy(100 * TESTED_CAPACITY.max) };

/** For a battery with a service record: what is left of it, against the need with no margin or aging factor. */
export function todaySection(page: ReportPage, subject: Subject): void {
  const { study, assessment } = subject;
  if (!assessment.aging) return;
  const {
    record: { commissioned, test },
    renewal,
  } = assessment.aging;
  const { capacityAh, sized } = governingTrial(
    assessment.today.filter(({ loadCase }) => loadCase === subject.trial.loadCase),
  );
  page.section("The battery today");
  page.lead(
    test
      ? "From its last test on, the battery loses the larger of its own rate so far and 20 points over its life. A result above 100 % counts as 100 %."
      : "The battery has no test. It is taken to lose 20 points of its capacity over its life, in a straight line.",
  );
  page.figure("Year commissioned", fixed(commissioned, "commissioned"));
  if (test) {
    page.figure("Year of the last test", fixed(test.year, "test_year"));
    page.figure("Tested capacity", input(tidy(100 * test.capacity), TESTED_PERCENT, "tested", "factor"), GENERAL, "%");
  }
  page.figure("The present year", fixed(renewal.year, "present_year"));
  lifeRows(page, subject);
  const life = lifeName(subject);
  const share = capacityFormula({
    commissioned: at("commissioned"),
    testYear: at(test ? "test_year" : "commissioned"),
    tested: test ? `${at("tested")}/100` : "1",
    life: at(life),
    year: at("present_year"),
  });
  const left = calculated(`100*${share}`, 100 * renewal.capacity_today, "share_left");
  const working = test
    ? `From {tested} % in {test_year}, with a life of {${life}} years`
    : `100 − 20 / {${life}} × ({present_year} − {commissioned})`;
  page.figure("Share that is left", left, decimals(1), "%", working);
  const capacity = calculated(`${at("Q_bank")}*${at("share_left")}/100`, capacityAh, "Q_today");
  page.figure("Capacity that is left", capacity, decimals(2), "Ah", "{Q_bank} Ah × {share_left} %", STYLES.strong);

  // theta_size is a rule for sizing. Today's battery stands in the room as it is.
  if (study.chemistry.coldBy === "table" && Number.isFinite(study.sizingCelsius))
    coldFactorRows(page, subject, worksheetRoom(subject), "K_t_today", "Temperature factor today");
  else page.figure("Temperature factor today", same("K_t", "K_t_today"), decimals(4));
  const needed = calculated(`${at("Q_uncorrected")}*${at("K_t_today")}`, sized.sizing.neededAh, "Q_need_today");
  page.figure(
    "Needed capacity today",
    needed,
    decimals(2),
    "Ah",
    "The uncorrected size, {Q_uncorrected} Ah × {K_t_today}",
    STYLES.strong,
  );
}

import { BATTERY_TYPES } from "../../sizing/chemistry";
import { counted, minutesText } from "../words";
import { same, type Entry } from "../live/cells";
import { sentence } from "../reading";
import { RESULTS } from "../result";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { shortStateLine } from "./agreement";
import { openChecks } from "./checks";
import { MINUTES_FORMAT, periodName, RANDOM_PARTS, randomName, requiredOutage } from "./duty";
import { asResult, type ReportPage } from "./page";
import type { Subject } from "./subject";
import { identityLines, type ReportOptions } from "./title-block";
import { shortVerdictLine } from "./verdict";

/** A longer duty would not fit on the page. */
const MOST_ROWS_LISTED = 12;

/** A page that can go to a supplier alone, so it shows no price. Its figures follow the calculation. */
export function specification(page: ReportPage, subject: Subject, options: ReportOptions): void {
  const { study, battery, trial, warnings, outcome } = subject;
  const { cell } = battery.bank;
  const { chemistry } = study;
  const unit = study.cellsPerUnit > 1 ? "block" : "cell";
  page.part("Purchase specification", "S");
  identityLines(page, options);
  shortStateLine(page);
  shortVerdictLine(page, subject);
  const caution =
    warnings.length > 0 ? `The calculation also has ${counted(warnings.length, "warning")}. Read before you order` : "";
  page.figure("Checks on page one that do not pass", openChecks(subject), GENERAL, "", caution);

  page.section("Battery");
  page.line("Type", BATTERY_TYPES[study.type].name);
  page.line("Model", cell.model || "Not named in the catalogue");
  page.figure(
    "Rated capacity of a cell",
    same("Q_c"),
    GENERAL,
    "Ah",
    "At {theta_rated} °C, and at the discharge time that the catalogue uses",
  );
  page.figure("Cells in series", same("n_c"), GENERAL, "", unit === "block" ? "In blocks of {cells_per_unit}" : "");
  page.figure("Parallel strings", same("strings"));
  const isOne = study.batteryCount === 1;
  if (!isOne) {
    page.figure(`${sentence(unit)}s of one battery`, same("units"));
    page.figure("Batteries", same("n_b"), GENERAL, "", "All alike. Each shall carry the duty alone");
  }
  page.figure(`Quantity of ${unit}s`, same(isOne ? "units" : "n_units_all"), GENERAL, "", "", STYLES.result);

  const basis = chemistry.coldBy === "Tt" ? " after long float charging, and with its Tt" : "";
  const shorter = trial.ifShorter(trial.sized.minutes);
  const ofShorter =
    shorter === undefined ? "" : ` It shall also carry any shorter outage. The worst lasts ${minutesText(shorter)}.`;
  page.section("Duty to be guaranteed");
  page.lead(
    `The supplier shall show by ${chemistry.standard}, on the discharge table of the cell offered${basis}, that the battery carries this duty.${ofShorter}`,
  );
  if (study.cases.length > 1 && subject.shownCase.name)
    page.lead(
      `It is that of the case "${subject.shownCase.name}". The battery shall also carry the others: attach the tables under "Cases".`,
    );
  page.figure(
    "Electrolyte temperature",
    same("theta_sized"),
    decimals(2),
    "°C",
    outcome && subject.shownCase.ownCelsius === undefined ? "The room must be kept at least this warm" : "",
  );
  page.figure("End voltage of a cell", same("Uc_end"), decimals(3), "V", "{U_end} V for the battery");
  page.figure("Lowest battery voltage", same("U_allowed"), decimals(1), "V", "At every moment of the duty");
  page.figure("Design margin", same("K_design"), decimals(3));
  page.figure("Aging factor", same("K_a"), decimals(3));
  dutyTable(page, subject);

  page.section("Charger");
  if (!isOne) page.figure("Chargers", same("n_b"), GENERAL, "", "One for each battery");
  page.figure(
    "Rated current, at least",
    same("I_charger"),
    decimals(1),
    "A",
    "Recharges in {t_charge} min under a standing load of {I_continuous} A",
  );
  page.figure(
    "Charging voltage",
    same("U_charge"),
    decimals(1),
    "V",
    `{Uc_max} V a cell. The system allows {Udc_max} V${study.diodeVolts > 0 ? ", after diodes that drop {U_diode} V" : ""}`,
  );

  page.section("Fault current");
  if (!chemistry.hasFaultRule)
    page.paragraph("Not checked, as IEC 61660-1 is for lead-acid. The supplier shall state it.");
  else if (cell.milliohm === undefined)
    page.paragraph("Not worked out, as the cell's internal resistance is not known. The supplier shall state it.");
  else
    for (const symbol of ["I_p", "I_k"] as const)
      page.figure(RESULTS[symbol][0], same(symbol), decimals(0), "A", "From the battery alone, by IEC 61660-1");

  page.section("Ventilation");
  page.figure(
    "Airflow, at least",
    same(isOne ? "Q_air_need" : "Q_air_need_all"),
    decimals(1),
    "m³/h",
    `By EN 50272-2, for a gas current of {I_room} mA/Ah${isOne ? "" : ". One battery needs {Q_air_need} m³/h"}`,
  );
  page.figure("Natural inlet and outlet, each", same(isOne ? "A_vent" : "A_vent_all"), decimals(0), "cm²");
}

function dutyTable(page: ReportPage, subject: Subject): void {
  const { key, sizing } = requiredOutage(subject);
  const { periods, randomLoads } = sizing.duty;
  if (periods.length + randomLoads.length > MOST_ROWS_LISTED) {
    const random = randomLoads.length > 0 ? ` and ${counted(randomLoads.length, "random load")}` : "";
    return page.paragraph(
      `The duty has ${counted(periods.length, "period")}${random}. Attach the tables under "Duty cycle".`,
      STYLES.strong,
    );
  }
  const formats = [GENERAL, decimals(2), MINUTES_FORMAT];
  const cells = (names: readonly string[]): Entry[] => names.map((name) => asResult(same(name)));
  page.spacer();
  page.header(["In order of time", "Load (A)", "Lasts (min)", ...(randomLoads.length > 0 ? ["Repeats"] : [])]);
  periods.forEach((_, index) =>
    page.row(
      [`Period ${index + 1}`, ...cells([periodName(index, "amperes", key), periodName(index, "minutes", key)])],
      formats,
    ),
  );
  randomLoads.forEach((_, index) =>
    page.row(["Besides, at any time", ...cells(RANDOM_PARTS.map((part) => randomName(index, part, key)))], formats),
  );
}

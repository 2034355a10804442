import { BATTERY_TYPES } from "../../sizing/chemistry";
import type { Duty } from "../../sizing/duty";
import { sum } from "../../sizing/numeric";
import { counted, minutesText } from "../words";
import { found, same, type Entry } from "../live/cells";
import { sentence } from "../reading";
import { RESULTS } from "../result";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { shortStateLine } from "./agreement";
import { openChecks } from "./checks";
import { MINUTES_FORMAT, periodName, RANDOM_PARTS, randomName, shownOutages } from "./duty";
import { asResult, type ReportPage } from "./page";
import type { Subject } from "./subject";
import { identityLines, type ReportOptions } from "./title-block";
import { shortVerdictLine } from "./verdict";

/** A longer duty would not fit on the page. */
const MOST_ROWS_LISTED = 12;

/** A page that can go to a supplier alone, so it shows no price. Its figures follow the calculation. */
export function specification(page: ReportPage, subject: Subject, options: ReportOptions): void {
  const { study, battery, warnings, outcome } = subject;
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
  page.section("Duty to be guaranteed");
  page.lead(
    `The supplier shall show by ${chemistry.standard}, on the discharge table of the cell offered${basis}, that the battery carries this duty.${shorterOutagesText(subject)}`,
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
  dutyTables(page, subject);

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
  else faultRows(page, subject);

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

function faultRows(page: ReportPage, { sources }: Subject): void {
  const hasCircuit = sources.parameters.number("R_circuit") > 0;
  const place = hasCircuit ? ", after {R_circuit} mΩ of links and cables" : "";
  for (const symbol of ["I_p", "I_k"] as const)
    page.figure(RESULTS[symbol][0], same(symbol), decimals(0), "A", `From the battery alone${place}, by IEC 61660-1`);
  if (hasCircuit) page.remark("A fault at the battery's terminals draws more.");
}

/** Empty if the required outage is the worst, for both the capacity and the voltage. */
function shorterOutagesText({ trial }: Subject): string {
  const [forCapacity, forVoltage] = [trial.sized, trial.voltage].map((each) => each && trial.ifShorter(each.minutes));
  if (forCapacity === undefined && forVoltage === undefined) return "";
  return [
    " It shall also carry any shorter outage.",
    forCapacity !== undefined && `The worst lasts ${minutesText(forCapacity)}.`,
    forVoltage !== undefined &&
      forVoltage !== forCapacity &&
      `The voltage is lowest in one of ${minutesText(forVoltage)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

interface GuaranteedOutage {
  minutes: number;
  duty: Duty;
  /** Set if the calculation has a table of this outage. It starts the names of that table's cells. */
  key?: string;
}

/** A shorter outage can bring late loads on top of early ones, so a supplier needs the worst ones too. */
function guaranteedOutages(subject: Subject): GuaranteedOutage[] {
  const { sized, voltage } = subject.trial;
  const all: GuaranteedOutage[] = [
    ...shownOutages(subject).map(({ key, minutes, sizing: { duty } }) => ({ key, minutes, duty })),
    { minutes: sized.minutes, duty: sized.sizing.duty },
    ...(voltage ? [voltage] : []),
  ];
  return all.filter((each) => each === all.find(({ minutes }) => minutes === each.minutes));
}

function dutyTables(page: ReportPage, subject: Subject): void {
  const outages = guaranteedOutages(subject);
  // Each further table also takes a blank row and a header.
  const rows = sum(outages.map(({ duty }) => duty.periods.length + duty.randomLoads.length + 2)) - 2;
  if (rows > MOST_ROWS_LISTED) {
    const { periods, randomLoads } = outages[0].duty;
    const random = randomLoads.length > 0 ? ` and ${counted(randomLoads.length, "random load")}` : "";
    const others = outages.some(({ key }) => !key) ? ", and those of the loads and the voltage" : "";
    return page.paragraph(
      `The duty has ${counted(periods.length, "period")}${random}. Attach the tables under "Duty cycle"${others}.`,
      STYLES.strong,
    );
  }
  for (const outage of outages)
    dutyTable(
      page,
      outage,
      outage === outages[0] ? "In order of time" : `Shorter outage: ${minutesText(outage.minutes)}`,
    );
}

function dutyTable(page: ReportPage, { key, duty: { periods, randomLoads } }: GuaranteedOutage, title: string): void {
  const formats = [GENERAL, decimals(2), MINUTES_FORMAT];
  const cell = (name: string, value: number): Entry => (key ? asResult(same(name)) : found(value));
  page.spacer();
  page.header([title, "Load (A)", "Lasts (min)", ...(randomLoads.length > 0 ? ["Repeats"] : [])]);
  periods.forEach((period, index) => {
    const cells = (["amperes", "minutes"] as const).map((part) => cell(periodName(index, part, key), period[part]));
    page.row([`Period ${index + 1}`, ...cells], formats);
  });
  randomLoads.forEach((load, index) => {
    const cells = RANDOM_PARTS.map((part) => cell(randomName(index, part, key), load[part]));
    page.row(["Besides, at any time", ...cells], formats);
  });
}

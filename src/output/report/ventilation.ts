import { figure } from "../../input/block";
import {
  boostGasAmperes,
  chargingIgas,
  chargingIgasFormula,
  dilutingAirflow,
  dilutingFormula,
  gasAmperesFormula,
  hydrogenFormula,
  openingCm2,
  openingFormula,
  standardAirflowFormula,
} from "../../operation/ventilation";
import { BATTERY_TYPES } from "../../sizing/chemistry";
import { airflowsOf } from "../../jobs/result";
import { conversionOf, shownValue } from "../../study/shown-units";
import { at, calculated, fixed } from "../live/cells";
import { RESULTS } from "../result";
import { STYLES } from "../sheet-plan";
import { decimals } from "../table";
import type { ReportPage } from "./page";
import type { Subject } from "./subject";

const airflow = (igas: string): string => standardAirflowFormula(at("n_c"), at("Q_bank"), at(igas));

/** The rules are stated in m³/h, so a sum in cfm ends by converting. */
function inAirUnit({ units }: ReportPage, working: string): string {
  const per = conversionOf(units, "m³/h")?.per;
  return per ? `${working} / ${figure(per, 4)}` : working;
}

function airflowWorking(page: ReportPage, igas: string): string {
  return inAirUnit(page, `0.05 × {n_c} cells × {${igas}} mA/Ah × {Q_bank} Ah / 1000`);
}

export function ventilationSection(page: ReportPage, subject: Subject): void {
  const { study, battery } = subject;
  const { units } = study;
  const { boost } = airflowsOf(study, battery);
  page.section("Ventilation");
  if (study.chemistry.isInPaper) chargingRows(page, subject);
  page.figure(
    "Gas current on boost charge",
    fixed(BATTERY_TYPES[study.type].boostIgas, "I_boost"),
    decimals(3),
    "mA/Ah",
  );
  const onBoost = calculated(airflow("I_boost"), boost, "Q_air_boost");
  page.figure(
    "Airflow on boost charge, EN 50272-2",
    onBoost,
    decimals(2),
    "m³/h",
    airflowWorking(page, "I_boost"),
    STYLES.result,
  );
  const opening = calculated(openingFormula(at("Q_air_boost")), openingCm2(boost), "A_vent");
  const perAirflow = shownValue(units, "cm²", openingCm2(1)) / shownValue(units, "m³/h", 1);
  page.figure(
    "Natural inlet and outlet, each",
    opening,
    decimals(0),
    "cm²",
    `${figure(perAirflow, 4)} × {Q_air_boost} m³/h`,
  );
  hydrogenRows(page, subject);
}

function hydrogenRows(page: ReportPage, { study, battery }: Subject): void {
  const { hydrogen } = airflowsOf(study, battery);
  const amperes = calculated(
    gasAmperesFormula(at("Q_bank"), at("I_boost")),
    boostGasAmperes(battery.bank.capacityAh, study.type),
    "I_gassing",
  );
  page.figure("Current that makes gas", amperes, decimals(2), "A", "{I_boost} mA/Ah × {Q_bank} Ah / 1000");
  const flow = calculated(hydrogenFormula(at("n_c"), at("I_gassing")), hydrogen, "Q_H2");
  page.figure(
    RESULTS.Q_H2[0],
    flow,
    decimals(4),
    "m³/h",
    inAirUnit(page, "0.456 L/Ah × {n_c} cells × {I_gassing} A / 1000"),
  );
  const air = calculated(dilutingFormula(at("Q_H2")), dilutingAirflow(hydrogen));
  page.figure(RESULTS.Q_air_H2[0], air, decimals(2), "m³/h", "100 × {Q_H2} m³/h");
  if (study.units === "US")
    page.remark("In place of the 1 % rule, fire codes allow 1 cfm for each ft² of the room's floor.");
}

/** Eq. 24. */
function chargingRows(page: ReportPage, { study, battery }: Subject): void {
  const cellVolts = study.voltages.systemMaxVolts / battery.count.cells;
  const { floatIgas, boostIgas } = BATTERY_TYPES[study.type];
  const highest = calculated(`${at("Udc_max")}/${at("n_c")}`, cellVolts, "Uc_highest");
  page.figure("A cell at the highest voltage", highest, decimals(4), "V", "{Udc_max} V / {n_c}");
  const igas = calculated(
    chargingIgasFormula(at("Uc_highest"), study.type),
    chargingIgas(cellVolts, study.type),
    "I_gas",
  );
  page.figure(
    "Gas current there",
    igas,
    decimals(3),
    "mA/Ah",
    `Linear through ${floatIgas} at 2.23 V and ${boostIgas} at 2.40 V`,
  );
  const charging = calculated(airflow("I_gas"), airflowsOf(study, battery).charging);
  page.figure("Airflow by Eq. 24 of the paper", charging, decimals(2), "m³/h", airflowWorking(page, "I_gas"));
}

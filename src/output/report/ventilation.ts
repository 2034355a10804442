import { roomAirflow } from "../../assess/checks";
import { figure } from "../../input/block";
import {
  gasAmperes,
  highestCellVolts,
  neededIgas,
  neededIgasFormula,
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
import { at, calculated, fixed, same } from "../live/cells";
import { RESULTS } from "../result";
import { STYLES } from "../sheet-plan";
import { decimals } from "../table";
import type { ReportPage } from "./page";
import { terminalVolts, type Subject } from "./subject";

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
  const { boost, needed } = airflowsOf(study, battery);
  page.section("Ventilation");
  if (study.chemistry.isInPaper) chargingRows(page, subject);
  page.figure(
    "Gas current on boost charge",
    fixed(BATTERY_TYPES[study.type].boostIgas, "I_boost"),
    decimals(3),
    "mA/Ah",
    `It holds up to ${study.chemistry.boostVolts.toFixed(2)} V a cell`,
  );
  const onBoost = calculated(airflow("I_boost"), boost, "Q_air_boost");
  page.figure("Airflow on boost charge, EN 50272-2", onBoost, decimals(2), "m³/h", airflowWorking(page, "I_boost"));
  neededGasRows(page, subject);
  const forRoom = calculated(airflow("I_room"), needed, "Q_air_need");
  const label = study.batteryCount > 1 ? "Airflow for one battery" : RESULTS.Q_air_need[0];
  page.figure(label, forRoom, decimals(2), "m³/h", airflowWorking(page, "I_room"), STYLES.result);
  const opening = calculated(openingFormula(at("Q_air_need")), openingCm2(needed), "A_vent");
  const perAirflow = shownValue(units, "cm²", openingCm2(1)) / shownValue(units, "m³/h", 1);
  page.figure(
    "Natural inlet and outlet, each",
    opening,
    decimals(0),
    "cm²",
    `${figure(perAirflow, 4)} × {Q_air_need} m³/h`,
  );
  hydrogenRows(page, subject);
  if (study.batteryCount > 1) allBatteriesRows(page, subject);
}

/** As if they share one room. */
function allBatteriesRows(page: ReportPage, { trial }: Subject): void {
  const [{ othersAirflow }, airflow] = [trial.battery, roomAirflow(trial)];
  if (othersAirflow !== undefined)
    page.figure("Airflow for the other batteries", fixed(othersAirflow, "Q_air_others"), decimals(2), "m³/h");
  const [formula, working] =
    othersAirflow === undefined
      ? [`${at("n_b")}*${at("Q_air_need")}`, "{n_b} × {Q_air_need} m³/h"]
      : [`${at("Q_air_need")}+${at("Q_air_others")}`, "{Q_air_need} m³/h + {Q_air_others} m³/h"];
  const all = calculated(formula, airflow, "Q_air_need_all");
  page.figure(RESULTS.Q_air_need_all[0], all, decimals(2), "m³/h", `${working}, if they share a room`, STYLES.result);
  const opening = calculated(openingFormula(at("Q_air_need_all")), openingCm2(airflow), "A_vent_all");
  page.figure(RESULTS.A_vent_all[0], opening, decimals(0), "cm²");
}

/** Above the voltage of a boost charge, a cell makes more gas than the standard says. */
function neededGasRows(page: ReportPage, { study, battery: { count } }: Subject): void {
  const label = "Gas current that counts";
  if (!study.chemistry.isInPaper) return page.figure(label, same("I_boost", "I_room"), decimals(3), "mA/Ah");
  const highest = `MAX(${at("Uc_highest")},${at("Uc_max")}+0)`;
  const volts = calculated(highest, highestCellVolts(study, count.cells), "Uc_gassing");
  page.figure("Highest voltage of a cell", volts, decimals(4), "V", "The larger of {Uc_highest} V and {Uc_max} V");
  const formula = neededIgasFormula(at("I_boost"), at("Uc_gassing"), study.type);
  const igas = calculated(formula, neededIgas(study, count.cells), "I_room");
  page.figure(label, igas, decimals(3), "mA/Ah", "The larger of {I_boost} mA/Ah and the gas current at that voltage");
}

function hydrogenRows(page: ReportPage, { study, battery }: Subject): void {
  const { hydrogen } = airflowsOf(study, battery);
  const amperes = calculated(
    gasAmperesFormula(at("Q_bank"), at("I_room")),
    gasAmperes(battery.bank.capacityAh, neededIgas(study, battery.count.cells)),
    "I_gassing",
  );
  page.figure("Current that makes gas", amperes, decimals(2), "A", "{I_room} mA/Ah × {Q_bank} Ah / 1000");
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

/** The paper's Eq. 24: the gas current rises in a straight line with the cell's voltage. */
function chargingRows(page: ReportPage, subject: Subject): void {
  const [{ study, battery }, terminals] = [subject, terminalVolts(subject)];
  const cellVolts = study.voltages.systemMaxVolts / battery.count.cells;
  const { floatIgas, boostIgas } = BATTERY_TYPES[study.type];
  const highest = calculated(`${terminals.formula}/${at("n_c")}`, cellVolts, "Uc_highest");
  page.figure("A cell at the highest system voltage", highest, decimals(4), "V", `${terminals.words} / {n_c}`);
  const igas = calculated(
    chargingIgasFormula(at("Uc_highest"), study.type),
    chargingIgas(cellVolts, study.type),
    "I_gas",
  );
  page.figure(
    "Gas current at that voltage",
    igas,
    decimals(3),
    "mA/Ah",
    `Linear through ${floatIgas} at 2.23 V and ${boostIgas} at 2.40 V`,
  );
  const charging = calculated(airflow("I_gas"), airflowsOf(study, battery).charging);
  page.figure("Airflow at the highest system voltage", charging, decimals(2), "m³/h", airflowWorking(page, "I_gas"));
}

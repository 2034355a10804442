import { figure } from "../../input/block";
import { BATTERY_TYPES } from "../../operation/battery-types";
import { batteryMilliohm, faultCurrents } from "../../operation/short-circuit";
import { chargingIgas, openingCm2 } from "../../operation/ventilation";
import type { SizedBattery } from "../../optimizer/conventional";
import type { SizingStudy } from "../../optimizer/study";
import { mostCells } from "../../sizing/cell-count";
import { totalMinutes } from "../../sizing/duty";
import { sparePercent } from "../../sizing/sections";
import { sizeCharger } from "../../study/charger";
import { airflowsOf, faultCircuitOf } from "../../study/result";
import { bankText, minutesText } from "../../study/words";
import { RESULTS } from "../result";
import { STYLES, type Style } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { WORKSHEET_FORMATS, worksheetRows, type WorksheetRow } from "../worksheet";
import type { ReportPage } from "./page";

// The sections that any sized battery gets, conventional or optimised.

const ROW_STYLES: Record<Exclude<WorksheetRow["kind"], "header">, Style> = {
  heading: STYLES.heading,
  step: STYLES.row,
  total: { ...STYLES.row, ...STYLES.strong },
  governing: STYLES.result,
  result: STYLES.result,
};

export function cellCountSection(page: ReportPage, { voltages }: SizingStudy, { count }: SizedBattery): void {
  const { systemMinVolts, systemMaxVolts, cellMaxVolts } = voltages;
  const { cells, endVolts } = count;
  page.section("Voltage window and cell count");
  page.figure("Lowest battery voltage allowed", systemMinVolts, decimals(1), "V", "Udc_min + U_drop");
  page.figure(
    "Cells needed to hold it",
    systemMinVolts / endVolts,
    decimals(2),
    "",
    `${figure(systemMinVolts)} V / ${figure(endVolts, 5)} V`,
  );
  page.figure(
    "Most cells on charge",
    mostCells(voltages),
    GENERAL,
    "",
    `${figure(systemMaxVolts)} V / ${figure(cellMaxVolts)} V, rounded down`,
  );
  page.figure("Cells in series", cells, GENERAL, "", "", STYLES.result);
  page.figure(
    "Battery at the worksheet's end voltage",
    cells * endVolts,
    decimals(1),
    "V",
    `${cells} × ${figure(endVolts, 5)} V`,
  );
  page.figure("Battery on charge", cells * cellMaxVolts, decimals(1), "V", `${cells} × ${figure(cellMaxVolts)} V`);
}

export function worksheetSection(page: ReportPage, { bank, sizing }: SizedBattery, celsius: number): void {
  const rows = worksheetRows(sizing);
  page.section("IEEE 485 worksheet", Math.min(rows.length + 8, 30) * 15);
  page.paragraph(
    `For ${minutesText(totalMinutes(sizing.duty.periods))} at ${celsius.toFixed(2)} °C. Size = change × Kt, with Kt taken at ` +
      "the time to the end of the section. Repeats of a random load multiply its current, as if they coincided.",
    STYLES.note,
  );
  for (const { kind, cells } of rows) {
    if (kind === "header") page.header(cells);
    else page.row(cells, kind === "heading" ? [] : WORKSHEET_FORMATS, ROW_STYLES[kind]);
  }
  const spare = sparePercent(bank.capacityAh, sizing.neededAh);
  page.row([`Battery: ${bankText(bank)}`, "", "", "", "", "", bank.capacityAh], WORKSHEET_FORMATS, ROW_STYLES.total);
  page.row(
    ["Spare capacity", "", "", "", "", "", bank.capacityAh - sizing.neededAh, `${spare.toFixed(1)} % of the need`],
    WORKSHEET_FORMATS,
    ROW_STYLES.total,
  );
}

export function ventilationSection(page: ReportPage, study: SizingStudy, battery: SizedBattery): void {
  const { cells } = battery.count;
  const { charging, boost } = airflowsOf(study, battery);
  const cellVolts = study.voltages.systemMaxVolts / cells;
  const { floatIgas, boostIgas } = BATTERY_TYPES[study.type];
  const igas = chargingIgas(cellVolts, study.type);
  const working = (gas: number): string =>
    `0.05 × ${cells} cells × ${figure(gas, 5)} mA/Ah × ${figure(battery.bank.capacityAh)} Ah / 1000`;
  page.section("Ventilation");
  page.figure(
    "Gas current at the highest voltage",
    igas,
    decimals(3),
    "mA/Ah",
    `At ${cellVolts.toFixed(4)} V a cell; linear through ${floatIgas} at 2.23 V and ${boostIgas} at 2.40 V`,
  );
  page.figure("Airflow by Eq. 24 of the paper", charging, decimals(2), "m³/h", working(igas));
  page.figure("Airflow on boost charge, EN 50272-2", boost, decimals(2), "m³/h", working(boostIgas), STYLES.result);
  page.figure("Natural inlet and outlet, each", openingCm2(boost), decimals(0), "cm²", `28 × ${boost.toFixed(2)} m³/h`);
}

export function chargerSection(page: ReportPage, study: SizingStudy, battery: SizedBattery): void {
  const { duty, amperes } = sizeCharger(study, battery);
  const continuous = figure(duty.continuousAmperes, 5);
  const working =
    `The larger of ${duty.removedAh.toFixed(2)} Ah × ${duty.rechargeFactor} / ${figure(duty.rechargeHours, 4)} h + ${continuous} A ` +
    `and ${continuous} A + ${figure(duty.otherAmperes)} A, times K_charger = ${figure(duty.designFactor)}.`;
  page.section("Charger");
  page.figure("Charge removed", duty.removedAh, decimals(2), "Ah", "Sum of load × minutes / 60, with the random loads");
  page.figure(
    "Standing load",
    duty.continuousAmperes,
    decimals(2),
    "A",
    study.charger.standingAmperes ? "I_standing" : "The first period longer than a minute",
  );
  page.figure("Charger current, IEEE 946", amperes, decimals(1), "A", working, STYLES.result);
}

export function faultSection(page: ReportPage, study: SizingStudy, battery: SizedBattery): void {
  const circuit = faultCircuitOf(study, battery);
  if (!circuit) return;
  const { cells, cellMilliohm, circuitMilliohm, strings } = circuit;
  const { peak, steady } = faultCurrents(circuit);
  const emf = `${cells} × 2.1 V`;
  page.section("Short circuit, IEC 61660-1");
  page.figure(
    "Battery resistance, R_B",
    batteryMilliohm(circuit),
    decimals(2),
    "mΩ",
    `${cells} × ${figure(cellMilliohm, 4)} mΩ / ${strings}`,
  );
  page.figure(
    RESULTS.I_p[0],
    peak,
    decimals(0),
    "A",
    `${emf} / (0.9 R_B + ${figure(circuitMilliohm)} mΩ)`,
    STYLES.result,
  );
  page.figure(RESULTS.I_k[0], steady, decimals(0), "A", `0.95 × ${emf} / (R_B + ${figure(circuitMilliohm)} mΩ)`);
  page.paragraph("What chargers and motors feed into the fault is left out.", STYLES.note);
}

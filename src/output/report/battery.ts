import { faultCircuitOf } from "../../assess/battery";
import { endVoltsFormula, endVoltsOf } from "../../assess/trial";
import { CHARGER_FAULT_FACTOR, chargerFormula } from "../../operation/charger";
import { batteryMilliohm, batteryMilliohmFormula, faultCurrents, faultFormulas } from "../../operation/short-circuit";
import { fewestCells, fewestCellsFormula, mostCells, mostCellsFormula } from "../../sizing/cell-count";
import { chargerFaultAmperes, worstCharger } from "../../jobs/charger";
import { at, calculated, fixed, found, same } from "../live/cells";
import { RESULTS } from "../result";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import type { DutyCells } from "./duty";
import type { ReportPage } from "./page";
import { terminalVolts, type Subject } from "./subject";

// What follows from the battery, given or chosen.

export function cellCountSection(page: ReportPage, subject: Subject): void {
  const { study, role, battery } = subject;
  const [{ voltages }, { cells, endVolts }, highest] = [study, battery.count, terminalVolts(subject)];
  const allowed = calculated(`${at("Udc_min")}+${at("U_drop")}`, voltages.systemMinVolts, "U_allowed");
  const fewest = calculated(
    fewestCellsFormula(at("U_allowed"), at("Uc_end")),
    fewestCells({ ...voltages, cellMinVolts: endVolts }),
    "n_fewest",
  );
  const most = calculated(mostCellsFormula(highest.formula, at("Uc_max")), mostCells(voltages), "n_most");
  const standing = calculated(
    `IF(${at("n_c")}<${at("n_fewest")},"TOO FEW",IF(${at("n_c")}>${at("n_most")},"TOO MANY","within both"))`,
    cells < Number(fewest.value) ? "TOO FEW" : cells > Number(most.value) ? "TOO MANY" : "within both",
  );
  page.section("Voltage window and cell count");
  page.figure("Lowest battery voltage allowed", allowed, decimals(1), "V", "{Udc_min} V + a cable drop of {U_drop} V");
  // The Kt curve is for one end voltage, so an edit that moves it needs a new run.
  const asked = calculated(endVoltsFormula(at("Uc_min"), at("U_allowed"), at("n_c")), endVoltsOf(study, cells));
  page.figure(
    "End voltage that the system asks for",
    { ...asked, role: "fixed" },
    decimals(3),
    "V",
    "The larger of {Uc_min} V and {U_allowed} V / {n_c}",
  );
  // A given battery has its count, and the checks judge it.
  if (role !== "given") {
    page.figure("Fewest cells for the lowest voltage", fewest, GENERAL, "", "{U_allowed} V / {Uc_end} V, rounded up");
    page.figure("Most cells on charge", most, GENERAL, "", `${highest.words} / {Uc_max} V, rounded down`);
    page.figure("Cells in series", same("n_c"), GENERAL, "", "", STYLES.result);
    page.figure("Against these two limits", standing);
  }
  const atEnd = calculated(`${at("n_c")}*${at("Uc_end")}`, cells * endVolts, "U_end");
  page.figure("Battery at the worksheet's end voltage", atEnd, decimals(1), "V", "{n_c} × {Uc_end} V");
  const onCharge = calculated(`${at("n_c")}*${at("Uc_max")}`, cells * voltages.cellMaxVolts, "U_charge");
  page.figure("Battery on charge", onCharge, decimals(1), "V", "{n_c} × {Uc_max} V");
}

export function chargerSection(page: ReportPage, { study, trial, assessment }: Subject, cells: DutyCells): void {
  const { duty, amperes, loadCase } = worstCharger(study, [trial.loadCase, ...assessment.cases]);
  // The sheet lays out the duty of one case only.
  const isShown = loadCase === trial.loadCase;
  const isGiven = study.charger.standingAmperes !== undefined;
  const formula = chargerFormula({
    removedAh: at("Q_removed"),
    rechargeHours: `(${at("t_charge")}/60)`,
    continuousAmperes: at("I_continuous"),
    otherAmperes: at("I_other"),
    rechargeFactor: at("K_recharge"),
    designFactor: at("K_charger"),
  });
  page.section("Charger");
  if (loadCase.name) page.line("Case that needs the largest charger", loadCase.name);
  const removed = isShown
    ? calculated(cells.removedAh, duty.removedAh, "Q_removed")
    : found(duty.removedAh, "Q_removed");
  page.figure(
    "Charge removed",
    removed,
    decimals(2),
    "Ah",
    "Load × minutes / 60 over the required outage, with the random loads",
  );
  const standing = {
    ...(isGiven ? same("I_standing") : isShown ? cells.standing : found(duty.continuousAmperes)),
    name: "I_continuous",
  };
  page.figure(
    "Standing load",
    standing,
    decimals(2),
    "A",
    isGiven ? "I_standing" : "The largest load that lasts 10 min, or that of the first period of over a minute",
  );
  page.figure("Charge to put back for each Ah", fixed(duty.rechargeFactor, "K_recharge"), decimals(2), "Ah");
  page.figure(
    "Charger current, IEEE 946",
    calculated(formula, amperes, "I_charger"),
    decimals(1),
    "A",
    "{K_charger} × the larger of {Q_removed} Ah × {K_recharge} × 60 / {t_charge} min + {I_continuous} A and {I_continuous} A + {I_other} A",
    STYLES.result,
  );
}

export function faultSection(page: ReportPage, subject: Subject): void {
  const { study, battery } = subject;
  const circuit = faultCircuitOf(study, battery);
  if (!circuit) return;
  const references = {
    cells: at("n_c"),
    cellMilliohm: at("R_cell"),
    circuitMilliohm: at("R_circuit"),
    strings: at("strings"),
  };
  const [amperes, formulas] = [faultCurrents(circuit), faultFormulas(references, at("R_B"))];
  page.section("Short circuit, IEC 61660-1");
  const resistance = calculated(batteryMilliohmFormula(references), batteryMilliohm(circuit), "R_B");
  page.figure("Battery resistance, R_B", resistance, decimals(2), "mΩ", "{n_c} × {R_cell} mΩ / {strings}");
  const peak = calculated(formulas.peak, amperes.peak, "I_p");
  page.figure(RESULTS.I_p[0], peak, decimals(0), "A", "{n_c} × 2.1 V / (0.9 R_B + {R_circuit} mΩ)", STYLES.result);
  const steady = calculated(formulas.steady, amperes.steady, "I_k");
  page.figure(RESULTS.I_k[0], steady, decimals(0), "A", "0.95 × {n_c} × 2.1 V / (R_B + {R_circuit} mΩ)");
  page.remark("What chargers and motors feed into the fault is left out. The sections below add the charger.");
  const [isGiven, label] = [study.charger.faultAmperes !== undefined, "What the charger feeds into a fault"];
  const derived = calculated(`${CHARGER_FAULT_FACTOR}*${at("I_charger")}`, chargerFeedOf(subject), "I_feed");
  if (isGiven) page.figure(label, same("I_k_charger", "I_feed"), decimals(1), "A", "I_k_charger");
  else
    page.figure(
      label,
      derived,
      decimals(1),
      "A",
      `${CHARGER_FAULT_FACTOR} × {I_charger} A, as the charger's own figure is not given`,
    );
}

/** What the charger feeds into a fault, A. */
export function chargerFeedOf({ study, assessment }: Subject): number {
  return chargerFaultAmperes(study, worstCharger(study, assessment.cases).amperes);
}

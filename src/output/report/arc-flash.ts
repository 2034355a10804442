import { faultCircuitOf } from "../../assess/battery";
import { ARC_CM, ARC_FACTOR, ARC_SECONDS } from "../../input/values/ranges";
import { mostFaultAmperes, mostFaultFormula } from "../../network/faults";
import { ARC_MOST_VOLTS, arcFormulas, boundaryMetres, incidentEnergy, WORKING_CM } from "../../operation/arc-flash";
import { at, calculated, input } from "../live/cells";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { chargerFeedOf } from "./battery";
import { FAULT_CELLS } from "./feeders";
import type { ReportPage } from "./page";
import type { Subject } from "./subject";

/** No device clears a fault on the terminals. The usual assumption is that a worker gets away in this time. */
const SECONDS = 2;

const chargedVolts = ({ study, battery }: Subject): number => battery.count.cells * study.voltages.cellMaxVolts;

export function hasArcFlash(subject: Subject): boolean {
  return faultCircuitOf(subject.study, subject.battery) !== undefined && chargedVolts(subject) <= ARC_MOST_VOLTS;
}

/** None if the battery has no fault currents. */
export function arcFlashSection(page: ReportPage, subject: Subject): void {
  const { study, battery } = subject;
  const circuit = faultCircuitOf(study, battery);
  if (!circuit) return;
  const volts = chargedVolts(subject);
  page.section("Arc flash at the battery's terminals: an estimate");
  if (volts > ARC_MOST_VOLTS) return page.paragraph(`Not worked out. The method holds up to ${ARC_MOST_VOLTS} V.`);
  const faultAmperes = mostFaultAmperes({ ...circuit, circuitMilliohm: 0 }, 0, chargerFeedOf(subject));
  const arc = { volts, faultAmperes, seconds: SECONDS, cm: WORKING_CM, factor: 1 };
  // US practice gives the energy in this unit too.
  const energyUnit = study.units === "US" ? "cal/sq cm" : "cal/cm²";
  const formulas = arcFormulas({
    volts: at("U_charge"),
    faultAmperes: at("I_arc"),
    seconds: at("t_arc"),
    cm: at("d_arc"),
    factor: at("K_arc"),
  });
  const current = calculated(mostFaultFormula({ ...FAULT_CELLS, circuit: "0" }, "0"), faultAmperes, "I_arc");
  page.figure("Fault current at the terminals", current, decimals(0), "A", "{n_c} × 2.1 V / 0.9 R_B + {I_feed} A");
  const time = input(arc.seconds, ARC_SECONDS, "t_arc", "side input");
  page.figure("Time of the arc", time, GENERAL, "s", "No device clears it. This is the usual time to get away");
  page.figure("Working distance", input(arc.cm, ARC_CM, "d_arc", "side input"), decimals(1), "cm");
  const factor = input(arc.factor, ARC_FACTOR, "K_arc", "side input");
  page.figure("Enclosure factor", factor, GENERAL, "", "1 in the open, and 3 in an enclosure");
  page.figure(
    "Incident energy",
    calculated(formulas.energy, incidentEnergy(arc)),
    decimals(2),
    energyUnit,
    "0.01 × {U_charge} V × {I_arc} A / 2 × {t_arc} s × {K_arc} / (the distance in cm)²",
    STYLES.result,
  );
  const boundary = calculated(formulas.boundary, boundaryMetres(arc));
  page.figure("Arc flash boundary", boundary, decimals(2), "m", `Where the energy is 1.2 ${energyUnit}`);
  page.remark(
    "By Doan's maximum power, as public calculators give it after NFPA 70E, Annex D.5. The standard was not read. This is an estimate, which overstates at 125 V. It does not replace an arc flash study.",
  );
}

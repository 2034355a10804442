import type { Assessment } from "../../assess/assess";
import type { SizedBattery } from "../../assess/battery";
import type { Trial } from "../../assess/trial";
import type { BatteryValues, Judged } from "../../jobs/battery-row";
import type { Outcome } from "../../optimizer/outcome";
import type { Basis, SizingStudy } from "../../optimizer/study";
import type { Reading } from "../../study/basis";
import type { ReadCase } from "../../study/cases";
import { at } from "../live/cells";

/** What a report is about. Its cells are named by the symbols of the parameters and results, such as K_a and Q_need. */
export interface Subject extends Reading<Basis | SizingStudy> {
  /** "largest" is what a sizing shows if no battery on offer carries the duty. */
  role: "given" | "to buy" | "largest";
  /** Empty unless a table of batteries names it. */
  name: string;
  /** With the worksheet that the report shows. Its outage may be shorter than the required one. */
  battery: SizedBattery;
  /** The trial under the design conditions that needs most, and its case. `loads` are those of that case. */
  trial: Trial;
  shownCase: ReadCase;
  /** The whole load list. */
  allLoads: Reading["loads"];
  assessment: Assessment;
  judged: Judged;
  /** Why it has its verdict. */
  reason: string;
  warnings: readonly string[];
  /** Page one shows so many checks of single loads under each set of conditions, and as many of feeders. */
  mostOnFront: number;
  /** Only for a battery that was checked or sized. */
  values?: BatteryValues;
  /** Only for an optimum. */
  outcome?: Outcome;
}

export function hasFeeders({ shownCase }: Subject): boolean {
  return shownCase.distribution !== undefined;
}

/** The cell that holds the temperature of the room, in a case that has none of its own. */
export function roomName({ outcome }: Subject): string {
  return outcome ? "theta" : "theta_min";
}

/** The highest voltage at the battery's terminals, as a formula and as words around its cells. */
export function terminalVolts({ study }: Subject): { formula: string; words: string } {
  return study.diodeVolts > 0
    ? { formula: `(${at("Udc_max")}+${at("U_diode")})`, words: "({Udc_max} V + {U_diode} V)" }
    : { formula: at("Udc_max"), words: "{Udc_max} V" };
}

/** For a heading. Empty without a table of cases. */
export function ofCaseText({ shownCase }: Subject): string {
  return shownCase.name ? " of the governing case" : "";
}

export function isPriced({ battery }: Subject): boolean {
  return battery.bank.cell.price !== undefined;
}

/** Whether the worksheet is that of a shorter outage, which needs more than the required one. */
export function showsShorterOutage({ battery, trial }: Subject): boolean {
  return battery.minutes < trial.loadCase.minutes;
}

/** Before page one is laid out. */
export type Unplaced = Omit<Subject, "mostOnFront">;

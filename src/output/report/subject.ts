import type { Assessment } from "../../assess/assess";
import type { SizedBattery } from "../../assess/battery";
import type { Trial } from "../../assess/trial";
import type { BatteryValues, Judged } from "../../jobs/battery-row";
import type { Outcome } from "../../optimizer/outcome";
import type { Basis, SizingStudy } from "../../optimizer/study";
import type { Reading } from "../../study/basis";

/** What a report is about. Its cells are named by the symbols of the parameters and results, such as K_a and Q_need. */
export interface Subject extends Reading<Basis | SizingStudy> {
  /** "largest" is what a sizing shows if no battery on offer carries the duty. */
  role: "given" | "to buy" | "largest";
  /** Empty unless a table of batteries names it. */
  name: string;
  /** With the worksheet that the report shows. Its outage may be shorter than the required one. */
  battery: SizedBattery;
  /** The trial under the design conditions that needs most. */
  trial: Trial;
  assessment: Assessment;
  judged: Judged;
  /** Why it has its verdict. */
  reason: string;
  warnings: readonly string[];
  /** Only for a battery that was checked or sized. */
  values?: BatteryValues;
  /** Only for an optimum. */
  outcome?: Outcome;
}

export function isPriced({ battery }: Subject): boolean {
  return battery.bank.cell.price !== undefined;
}

/** Whether the worksheet is that of a shorter outage, which needs more than the required one. */
export function showsShorterOutage({ battery, trial }: Subject): boolean {
  return battery.minutes < trial.loadCase.minutes;
}

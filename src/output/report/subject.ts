import type { SizedBattery } from "../../optimizer/conventional";
import type { Outcome } from "../../optimizer/outcome";
import type { SizingStudy } from "../../optimizer/study";
import type { Check } from "../../assess/checks";
import type { Reading } from "../../study/study";

/** What a report is about. Its cells are named by the symbols of the parameters and results, such as K_a and Q_need. */
export interface Subject extends Reading<SizingStudy> {
  battery: SizedBattery;
  checks: readonly Check[];
  warnings: readonly string[];
  /** Absent for a conventional sizing. */
  outcome?: Outcome;
}

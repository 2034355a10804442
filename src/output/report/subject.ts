import type { Assessment } from "../../assess/assess";
import type { SizedBattery } from "../../assess/battery";
import type { Outcome } from "../../optimizer/outcome";
import type { Basis } from "../../optimizer/study";
import type { Reading } from "../../study/basis";
import type { WordedCheck } from "../checks";

/** What a report is about. Its cells are named by the symbols of the parameters and results, such as K_a and Q_need. */
export interface Subject extends Reading<Basis> {
  /** With the worksheet that the report shows. */
  battery: SizedBattery;
  assessment: Assessment;
  checks: readonly WordedCheck[];
  warnings: readonly string[];
  /** Only for an optimum. */
  outcome?: Outcome;
}

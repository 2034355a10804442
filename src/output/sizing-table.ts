import { governingTrial } from "../assess/assess";
import { bankText } from "../jobs/battery-name";
import type { Offer, Sized } from "../jobs/size";
import { answeredBatteryText } from "./battery-answer";
import { checkName } from "./checks";
import { wordFindings } from "./findings";
import { padded, type Value } from "./table";
import { minutesText } from "./words";
import { worksheetValues } from "./worksheet";

/** The active table of a sizing, as `LAB.SIZING` spills it: the battery, each model on offer, and the worksheet. */
export function activeTableValues(
  { values, judged, assessment, findings }: Sized,
  offers: readonly Offer[],
): Value[][] {
  const { sizing, minutes } = governingTrial(assessment.design).sized;
  const ofCase = judged.case ? `, in the case "${judged.case}"` : "";
  return padded(
    [
      [`${answeredBatteryText(values)}: ${judged.verdict}`],
      [],
      ["MODEL CHECK", "Rated (Ah)", "Needed (Ah)", "Cells", "", "", "", "Result"],
      ...offers.map(offerRow),
      [],
      [`WORKSHEET of the worst outage, ${minutesText(minutes)}${ofCase}`],
      ...worksheetValues({ sizing, warnings: wordFindings(findings, "SI"), isInPlates: false }),
    ],
    "",
  );
}

function offerRow({ battery, neededAh, objection }: Offer): Value[] {
  const { cell, strings, cells } = battery;
  const result = objection
    ? `${checkName(objection)} ${objection.verdict === "fail" ? "fails" : "is not checked"}`
    : "Carries the duty";
  return [bankText(battery), cell.capacityAh * strings, neededAh, cells, "", "", "", result];
}

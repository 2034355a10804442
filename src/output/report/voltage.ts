import type { When } from "../../assess/check";
import { voltageRows, type BatteryVoltage } from "../../assess/voltage";
import { figure } from "../../input/block";
import { corrected, type Sizing } from "../../sizing/sections";
import { equivalentMinutes, momentAh } from "../../sizing/voltage";
import type { Chart } from "../charts";
import { DIP_NOTE } from "../checks";
import { dutyAxis } from "../duty-diagram";
import { decimals, GENERAL } from "../table";
import { voltagePlot } from "../voltage-chart";
import { ktName, minutesText } from "../words";
import { FOUND_MARK, type ReportPage } from "./page";
import type { Subject } from "./subject";

/** More periods than this show only the one with the lowest voltage. */
const PERIODS_IN_FULL = 20;

/** The voltage that the check took: that of the worst outage, and of the worst cell that the battery may be. */
function lowestVoltageOf({ assessment }: Subject, when: When): BatteryVoltage | undefined {
  const check = assessment.checks.find((each) => each.id === "lowest-voltage" && each.when === when);
  const lowest = check?.id === "lowest-voltage" ? check.figures.lowest : undefined;
  return lowest && assessment[when].find(({ voltage }) => voltage?.lowest === lowest)!.voltage;
}

/** "the outage", or "the worst outage (61 min) today". */
function outageText({ trial }: Subject, { minutes }: BatteryVoltage, when: When): string {
  const outage = trial.ifShorter(minutes) === undefined ? "the outage" : `the worst outage (${minutesText(minutes)})`;
  return when === "today" ? `${outage} today` : outage;
}

/** Under the conditions that decide the verdict. `drawn` is the duty of the diagram, whose time axis it shares if it can. */
export function decidingVoltagePlot(subject: Subject, drawn: Sizing): Chart | undefined {
  const when = subject.assessment.today.length > 0 ? "today" : "design";
  const voltage = lowestVoltageOf(subject, when);
  if (!voltage) return undefined;
  // The voltage may be lowest in a shorter outage, or in the other reading of a shortened duty.
  const isSameDuty = JSON.stringify(voltage.duty) === JSON.stringify(drawn.duty);
  const axis = dutyAxis(isSameDuty ? drawn : { duty: voltage.duty, governing: voltage.lowest.period });
  const title = `Voltage over ${outageText(subject, voltage, when)} ${FOUND_MARK}`;
  return { ...voltagePlot(voltage, subject.study.voltages.systemMinVolts, axis), title };
}

export function voltageSections(page: ReportPage, subject: Subject): void {
  for (const when of ["design", "today"] as const) voltageSection(page, subject, when);
}

function voltageSection(page: ReportPage, subject: Subject, when: When): void {
  const voltage = lowestVoltageOf(subject, when);
  if (!voltage) return;
  const { cells, discharging, duty, lowest } = voltage;
  const { family, capacityAh, factors } = discharging;
  const rows = voltageRows(discharging, duty).filter(
    (row) => duty.periods.length <= PERIODS_IN_FULL || row.hasRandom || row.period === lowest.period,
  );
  page.section(`Voltage during ${outageText(subject, voltage, when)} ${FOUND_MARK}`);
  const { name } = subject.assessment[when].find((trial) => trial.voltage === voltage)!.loadCase;
  if (name) page.lead(`The voltage is lowest in the case "${name}".`);
  page.lead(
    `The charge removed would take t = Ah × 60 / current. The cell is at the voltage V for which ${figure(corrected(1, factors), 5)} × current × ${ktName(subject.battery.sizing.curve)}(t, V) ` +
      `is ${figure(capacityAh, 5)} Ah, linear between the curves. ${DIP_NOTE}`,
  );
  page.header(["Period", "Minute", "Load (A)", "Out (Ah)", "t (min)", "Cell (V)", "Battery (V)", "Note"]);
  for (const row of rows) {
    const { period, hasRandom, minute, amperes, removedAh, volts, bound } = row;
    const label = `Period ${period + 1}${hasRandom ? " with random loads" : ""}`;
    const minutes = amperes > 0 ? equivalentMinutes(row) : "";
    page.row(
      [label, minute, amperes, removedAh, minutes, volts!, cells * volts!, bound ?? ""],
      [GENERAL, ...[1, 2, 2, 2, 4, 1].map(decimals)],
    );
  }
  page.spacer();
  page.header(["Capacity needed to hold each voltage", "Cell (V)", "Need (Ah)"]);
  for (const { endVolts, curve } of family)
    page.row(["", endVolts, corrected(momentAh(curve, lowest), factors)], [GENERAL, decimals(3), decimals(1)]);
}

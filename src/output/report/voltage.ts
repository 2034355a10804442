import { figure } from "../../input/block";
import { corrected } from "../../sizing/sections";
import { equivalentMinutes, momentAh } from "../../sizing/voltage";
import { voltageRows } from "../../assess/voltage";
import { ktName } from "../words";
import { DIP_NOTE } from "../checks";
import { decimals, GENERAL } from "../table";
import { FOUND_MARK, type ReportPage } from "./page";
import type { Subject } from "./subject";

/** More periods than this show only the one with the lowest voltage. */
const PERIODS_IN_FULL = 20;

export function voltageSection(page: ReportPage, { battery, assessment }: Subject): void {
  const { voltage } = assessment.design[0];
  if (!voltage) return;
  const { cells, discharging, duty, lowest } = voltage;
  const { family, capacityAh, factors } = discharging;
  const rows = voltageRows(discharging, duty).filter(
    (row) => duty.periods.length <= PERIODS_IN_FULL || row.hasRandom || row.period === lowest.period,
  );
  page.section(`Voltage during the outage ${FOUND_MARK}`);
  page.lead(
    `The charge removed would take t = Ah × 60 / current. The cell is at the voltage V for which ${figure(corrected(1, factors), 5)} × current × ${ktName(battery.sizing.curve)}(t, V) ` +
      `is ${figure(capacityAh)} Ah, linear between the curves. ${DIP_NOTE}`,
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
  page.header(["Needed at the lowest point", "Cell (V)", "Need (Ah)"]);
  for (const { endVolts, curve } of family)
    page.row(["", endVolts, corrected(momentAh(curve, lowest), factors)], [GENERAL, decimals(3), decimals(1)]);
}

import { figure } from "../../input/block";
import type { SizedBattery } from "../../optimizer/conventional";
import type { SizingStudy } from "../../optimizer/study";
import { corrected } from "../../sizing/sections";
import { equivalentMinutes, momentAh } from "../../sizing/voltage";
import type { Check } from "../../study/checks";
import { batteryVoltage, voltageRows } from "../../study/voltage";
import { checksTable, DIP_NOTE } from "../checks";
import { ROW_POINTS, STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { ReportPage } from "./page";

/** More periods than this show only the one with the lowest voltage. */
const PERIODS_IN_FULL = 50;

export function checksSection(page: ReportPage, checks: readonly Check[]): void {
  const { values, formats } = checksTable(checks, true);
  page.section("Checks");
  page.header([...values[0], "", "", ""]);
  checks.forEach(({ verdict, note }, index) => {
    const row = page.row(values[index + 1], formats[index + 1], verdict === "fail" ? STYLES.warning : STYLES.row);
    page.wrap(row, values[0].length, ` ${note}`, { ...STYLES.note, bold: false, size: 9 });
  });
}

export function voltageSection(page: ReportPage, study: SizingStudy, battery: SizedBattery): void {
  const voltage = batteryVoltage(study, battery);
  if (!voltage) return;
  const { cells, discharging, duty, lowest } = voltage;
  const { family, capacityAh, factors } = discharging;
  const rows = voltageRows(discharging, duty).filter(
    (row) => duty.periods.length <= PERIODS_IN_FULL || row.hasRandom || row.period === lowest.period,
  );
  page.section("Voltage during the outage", 14 * ROW_POINTS);
  page.paragraph(
    `The charge removed would take t = Ah × 60 / current. The cell is at the voltage V for which ${figure(corrected(1, factors), 5)} × current × Kt(t, V) ` +
      `is ${figure(capacityAh)} Ah, linear between the curves. ${DIP_NOTE}`,
    STYLES.note,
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
  page.add();
  page.header(["Needed at the lowest point", "Cell (V)", "Need (Ah)"]);
  for (const { endVolts, curve } of family)
    page.row(["", endVolts, corrected(momentAh(curve, lowest), factors)], [GENERAL, decimals(3), decimals(1)]);
}

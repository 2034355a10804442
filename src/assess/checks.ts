import { figure } from "../input/block";
import { cableDrop, COPPER_RATED_CELSIUS } from "../operation/cable";
import type { SizedBattery } from "../optimizer/conventional";
import { boostAirflowOf } from "../optimizer/limits";
import type { SizingStudy } from "../optimizer/study";
import type { Reference } from "../sizing/references";
import type { CellVoltage } from "../sizing/voltage";
import type { SuppliedLoad } from "../study/duty";
import { amountText, sectionText } from "../study/shown-units";
import type { Reading } from "../study/study";
import { batteryVoltage, lowestWhileRunning, type BatteryVoltage } from "./voltage";
import { minutesText } from "../output/words";

export type Verdict = "pass" | "fail" | "not checked";

/** One thing that a checker asks of the battery. Every door shows the same list. */
export interface Check {
  what: string;
  value?: number;
  /** The true value lies on this side of `value`. */
  bound?: CellVoltage["bound"];
  limit?: number;
  /** On which side of the limit the value must be. */
  must: "≥" | "≤";
  unit: string;
  /** How far the value is on the right side of the limit. */
  margin?: number;
  verdict: Verdict;
  note: string;
}

interface Checked {
  battery: SizedBattery;
  coldMinutes: number;
  /** The room, and so the cables. */
  celsius: number;
  /** A conventional sizing chooses no maintenance, and so has none. */
  reliability?: { value: number; limit: number };
}

export const CAPACITY = "Capacity";
export const COLD_AUTONOMY = "Autonomy when cold";
export const HIGHEST_VOLTAGE = "Highest voltage on charge";
export const MARGIN = "Margin";
export const RELIABILITY = "Reliability";
export const AIRFLOW = "Airflow on boost charge";
export const LOWEST_VOLTAGE = "Lowest voltage";
export const VOLTAGE_AT = "Voltage at ";
/** Practice keeps 1.10 to 1.15. */
const LEAST_USUAL_MARGIN = 1.1;
/** The optimiser ends exactly on a limit, give or take floating point and a millionth of a minute. */
const ROUNDING = 1e-8;
const NO_VOLTAGE = "A table of Kt has one end voltage only. Give the maker's table.";

export function checksOf(
  { study, loads }: Reading<SizingStudy>,
  { battery, coldMinutes, celsius, reliability }: Checked,
  voltage: BatteryVoltage | undefined = batteryVoltage(study, battery),
): Check[] {
  const { bank, count, minutes, sizing } = battery;
  const { systemMinVolts, systemMaxVolts, cellMaxVolts } = study.voltages;
  const coldest = `At ${amountText(study.units, "°C", study.coldestCelsius)}, with margin and aging.`;
  return [
    judged({
      what: CAPACITY,
      value: bank.capacityAh,
      limit: sizing.neededAh,
      unit: "Ah",
      note: "Against the worksheet's need.",
    }),
    judged({ what: COLD_AUTONOMY, value: coldMinutes, limit: minutes, unit: "min", note: coldest }),
    judged({
      what: LOWEST_VOLTAGE,
      limit: systemMinVolts,
      unit: "V",
      note: NO_VOLTAGE,
      ...(voltage && lowestOf(voltage)),
    }),
    judged({
      what: HIGHEST_VOLTAGE,
      value: count.cells * cellMaxVolts,
      must: "≤",
      limit: systemMaxVolts,
      unit: "V",
      note: `${count.cells} × ${figure(cellMaxVolts)} V.`,
    }),
    ...loads.filter(({ supply }) => supply).map((load) => checkLoad(study, load, voltage, celsius)),
    judged({
      what: MARGIN,
      value: (sizing.factors.margin * bank.capacityAh) / sizing.neededAh,
      limit: study.minMargin > 1 ? study.minMargin : LEAST_USUAL_MARGIN,
      unit: "",
      note: `Design margin × spare capacity, against ${study.minMargin > 1 ? "K_dm_min" : "usual practice"}.`,
    }),
    ...(reliability?.limit ? [judged({ what: RELIABILITY, ...reliability, unit: "", note: "Against R_min." })] : []),
    ...(study.airflowLimit < Infinity ? [checkAirflow(study, battery)] : []),
  ];
}

function checkAirflow(study: SizingStudy, battery: SizedBattery): Check {
  const [value, limit] = [boostAirflowOf(study, battery), study.airflowLimit];
  return judged({ what: AIRFLOW, value, must: "≤", limit, unit: "m³/h", note: "Against Q_air_limit." });
}

export function marginFormula(designMargin: Reference, capacityAh: Reference, neededAh: Reference): string {
  return `${designMargin}*${capacityAh}/${neededAh}`;
}

export function leastMarginFormula(minMargin: Reference): string {
  return `IF(${minMargin}>1,${minMargin},${LEAST_USUAL_MARGIN})`;
}

function lowestOf({ cells, lowest }: BatteryVoltage): Pick<Check, "value" | "bound" | "note"> {
  const { volts, bound, minute, hasRandom } = lowest;
  const when = `at ${minutesText(minute)}${hasRandom ? ", with the random loads" : ""}`;
  return { value: cells * volts, bound, note: `${cells} × ${figure(volts, 5)} V ${when}.` };
}

/** Without a cable, the drop is the study's. */
function checkLoad(
  study: SizingStudy,
  load: SuppliedLoad,
  voltage: BatteryVoltage | undefined,
  celsius: number,
): Check {
  const { cable, lowestVolts, amperes, problem } = load.supply!;
  const known = { what: VOLTAGE_AT + load.name, limit: lowestVolts, unit: "V" };
  if (problem) return judged({ ...known, note: problem });
  const lowest = voltage && lowestWhileRunning(voltage, load);
  if (!lowest) return judged({ ...known, note: voltage ? "The outage ends before it starts." : NO_VOLTAGE });
  const { units } = study;
  const copperCelsius = Math.max(celsius, COPPER_RATED_CELSIUS);
  const drop = cable ? cableDrop(amperes, cable, copperCelsius) : study.commonDropVolts;
  const cause = cable
    ? `${figure(amperes, 4)} A in 2 × ${amountText(units, "m", cable.metres, 4)} of ${sectionText(units, cable.squareMillimetres)} at ${amountText(units, "°C", copperCelsius, 3)}`
    : "U_drop, as no cable is given";
  const batteryVolts = voltage.cells * lowest.volts;
  const note = `${batteryVolts.toFixed(1)} V − ${drop.toFixed(1)} V (${cause}).${lowestVolts ? "" : " No lowest voltage is given."}`;
  const check = judged({ ...known, value: batteryVolts - drop, bound: lowest.bound, note });
  const failsAnyway =
    check.verdict === "not checked" && study.voltages.systemMaxVolts - drop < (lowestVolts ?? -Infinity);
  return failsAnyway ? { ...check, verdict: "fail", note: `${note} Even Udc_max would be too little.` } : check;
}

/** A value below the table fails. One that is only "at least" so much can pass, but cannot fail. */
function judged({ must = "≥", ...given }: Omit<Check, "verdict" | "must"> & Partial<Check>): Check {
  const { value, limit, bound, note } = given;
  const check = { ...given, must };
  if (bound === "below") return { ...check, verdict: "fail", note: `${note} The curves reach no lower.` };
  if (value === undefined || limit === undefined) return { ...check, verdict: "not checked" };
  const margin = must === "≥" ? value - limit : limit - value;
  if (margin >= -ROUNDING * limit) return { ...check, margin: Math.max(margin, 0), verdict: "pass" };
  if (bound) return { ...check, verdict: "not checked", note: `${note} The curves reach no higher.` };
  return { ...check, margin, verdict: "fail" };
}

/** `judged`, for a value that is known. The margin is 0 within the rounding, so a check passes unless it is negative. */
export function checkMarginFormula(must: Check["must"], value: Reference, limit: string): string {
  const margin = must === "≥" ? `${value}-${limit}` : `${limit}-${value}`;
  return `IF(${margin}>=-${ROUNDING.toFixed(8)}*${limit},MAX(${margin},0),${margin})`;
}

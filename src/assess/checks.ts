import { boostAirflow, highestCellVolts, neededAirflow } from "../operation/ventilation";
import { tidy } from "../sizing/numeric";
import type { Reference } from "../sizing/references";
import { judge, type Check, type CheckId, type Measure } from "./check";
import { breaks, cable, carries, selective, trips } from "./feeder-checks";
import { loadVoltages } from "./load-voltage";
import type { Trial } from "./trial";

interface CheckRule<Id extends CheckId> {
  must: Check["must"];
  unit: string;
  /** Returns no measure if the study does not ask for this check, and one for each subject if it has subjects. */
  measure(trial: Trial): Measure<Id>[];
}

/** The usual design margin is 1.10 to 1.15. */
export const LEAST_USUAL_MARGIN = 1.1;

/** Every check, in the order in which they are shown. A new one needs an entry here, and words in `output/checks.ts`. */
const CHECKS: { [Id in CheckId]: CheckRule<Id> } = {
  capacity: { must: "≥", unit: "Ah", measure: (trial) => [capacity(trial)] },
  autonomy: { must: "≥", unit: "min", measure: (trial) => [autonomy(trial)] },
  "lowest-voltage": { must: "≥", unit: "V", measure: (trial) => [lowestVoltage(trial)] },
  "highest-voltage": { must: "≤", unit: "V", measure: (trial) => [highestVoltage(trial)] },
  "load-voltage": { must: "≥", unit: "V", measure: loadVoltages },
  margin: { must: "≥", unit: "", measure: margin },
  reliability: { must: "≥", unit: "", measure: reliability },
  airflow: { must: "≤", unit: "m³/h", measure: airflow },
  carries: { must: "≤", unit: "A", measure: carries },
  trips: { must: "≥", unit: "A", measure: trips },
  breaks: { must: "≤", unit: "A", measure: breaks },
  cable: { must: "≤", unit: "A", measure: cable },
  selective: { must: "≤", unit: "A", measure: selective },
};

export const CHECK_IDS = Object.keys(CHECKS) as CheckId[];

export function runCheck(id: CheckId, trial: Trial): Check[] {
  const { name } = trial.loadCase;
  const checks = CHECKS[id].measure(trial).map((measure) => checkOf(id, trial.when, measure));
  if (name) for (const check of checks) check.case = name;
  return checks;
}

export function checkOf<Id extends CheckId>(id: Id, when: Check["when"], measure: Measure<Id>): Check {
  const { must, unit } = CHECKS[id];
  const { subject, value, bound, limit, shorterMinutes, figures } = measure;
  const { verdict, margin, cause } = judge(must, measure);
  return {
    id,
    subject,
    when,
    value,
    bound,
    limit,
    must,
    unit,
    margin,
    verdict,
    shorterMinutes,
    cause,
    figures,
  } as Check;
}

function capacity(trial: Trial): Measure<"capacity"> {
  const { sized, count, bank, when, rules, loadCase } = trial;
  const isSizedColder = when === "design" && rules.system.sizingCelsius < loadCase.celsius;
  return {
    value: trial.capacityAh,
    limit: sized.sizing.neededAh,
    shorterMinutes: trial.ifShorter(sized.minutes),
    cause: trial.isAboveCurves ? "above the curves" : undefined,
    figures: { endVolts: count.endVolts, highestVolts: bank.cell.highestVolts, isSizedColder },
  };
}

function autonomy(trial: Trial): Measure<"autonomy"> {
  const { loadCase, battery } = trial;
  const ignoresLowVoltage =
    battery.sizedBy !== undefined &&
    !battery.sizedBy.criterion.holding &&
    judge("≥", lowestVoltage(trial)).verdict === "fail";
  return {
    value: trial.autonomyMinutes,
    limit: loadCase.minutes,
    cause: trial.isAboveCurves ? "above the curves" : undefined,
    figures: { celsius: loadCase.coldestCelsius, ignoresLowVoltage },
  };
}

/**
 * A discharging battery is below its open-circuit voltage. So too few cells fail even where the curves give no voltage.
 */
function lowestVoltage(trial: Trial): Measure<"lowest-voltage"> {
  const { voltage, count, rules, openCircuitVolts } = trial;
  const limit = rules.system.voltages.systemMinVolts;
  const { cells } = count;
  const figures = { cells, lowest: voltage?.lowest, openCircuitVolts };
  const cause = openCircuitVolts < limit ? "out of reach" : undefined;
  if (!voltage) return { limit, cause: cause ?? "no voltage curves", figures };
  const { lowest, minutes } = voltage;
  const shorterMinutes = trial.ifShorter(minutes);
  return { value: cells * lowest.volts, bound: lowest.bound, limit, shorterMinutes, cause, figures };
}

function highestVoltage({ count: { cells }, rules: { system } }: Trial): Measure<"highest-voltage"> {
  const [{ cellMaxVolts: cellVolts, systemMaxVolts }, { diodeVolts }] = [system.voltages, system];
  const limit = diodeVolts > 0 ? tidy(systemMaxVolts - diodeVolts) : systemMaxVolts;
  return { value: cells * cellVolts - diodeVolts, limit, figures: { cells, cellVolts, diodeVolts } };
}

/**
 * Design margin × capacity / need. Only the optimiser has this check: other jobs fix the margin, and include it in the
 * capacity check.
 */
function margin({ rules: { maintenance }, capacityAh, factors, sized }: Trial): Measure<"margin">[] {
  if (!maintenance) return [];
  const isHouseRule = maintenance.minMargin > 1;
  const value = (factors.margin * capacityAh) / sized.sizing.neededAh;
  return [{ value, limit: isHouseRule ? maintenance.minMargin : LEAST_USUAL_MARGIN, figures: { isHouseRule } }];
}

export function marginFormula(designMargin: Reference, capacityAh: Reference, neededAh: Reference): string {
  return `${designMargin}*${capacityAh}/${neededAh}`;
}

export function leastMarginFormula(minMargin: Reference): string {
  return `IF(${minMargin}>1,${minMargin},${LEAST_USUAL_MARGIN})`;
}

function reliability({ rules: { maintenance } }: Trial): Measure<"reliability">[] {
  if (!maintenance?.minReliability) return [];
  return [{ value: maintenance.reliability, limit: maintenance.minReliability, figures: undefined }];
}

/** The airflow that all batteries of the room need together, in m³/h. */
export function roomAirflow({ rules: { system }, battery, count, bank }: Trial): number {
  const own = neededAirflow(system, count.cells, bank.capacityAh);
  return own + (battery.othersAirflow ?? (system.batteryCount - 1) * own);
}

function airflow(trial: Trial): Measure<"airflow">[] {
  const { rules, count, bank } = trial;
  const { system } = rules;
  if (system.airflowLimit === Infinity) return [];
  const [needed, boost] = [
    neededAirflow(system, count.cells, bank.capacityAh),
    boostAirflow(count.cells, bank.capacityAh, system.type),
  ];
  const cellVolts = needed > boost ? highestCellVolts(system, count.cells) : undefined;
  const figures = { cellVolts, batteries: system.batteryCount };
  return [{ value: roomAirflow(trial), limit: system.airflowLimit, figures }];
}

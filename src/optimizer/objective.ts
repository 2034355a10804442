import { MAINTENANCE_MODES, maintenanceCost } from "../operation/maintenance";
import { largest, smallest } from "../sizing/numeric";
import { banksOf, purchasePrice } from "./banks";
import { cellsCostAYear } from "./cells-cost";
import type { Bound } from "./differential-evolution";
import { dearestHvacCost, leastHvacCost } from "./set-point";
import type { Four, Study } from "./study";

// The paper's four objectives. Each is 0 at its best, and the optimiser minimises their weighted sum.

/** Eq. 17: f_1 = (longest autonomy − autonomy) / (longest − shortest). A fixed autonomy scores 0. */
export function autonomyObjective({ autonomyMinutes: { min, max } }: Study, minutes: number): number {
  return max > min ? (max - minutes) / (max - min) : 0;
}

/** Eq. 18: f_2 = (cost a year − C_min) / (C_max − C_min). It is 0 if the two bounds are equal. */
export function costObjective({ costBounds: { min, max } }: Study, costAYear: number): number {
  return max > min ? (costAYear - min) / (max - min) : 0;
}

/** Eq. 22: f_3 = 1 − 0.1^(((1 − R) / 0.18)²). It is 0 at a reliability R of 1, and 0.9 at 0.82. */
export function reliabilityObjective(reliability: number): number {
  return 1 - Math.exp(Math.log(0.1) * ((reliability - 1) / (0.82 - 1)) ** 2);
}

/** Eq. 25: f_4 = 1 − 0.01^((airflow / scale)²), with both in m³/h. It is 0.99 at the study's airflow scale. */
export function airflowObjective({ airflowScale }: Study, airflowM3h: number): number {
  return 1 - Math.exp(Math.log(0.01) * (airflowM3h / airflowScale) ** 2);
}

/** Eq. 16: F_o = α_1 f_1 + α_2 f_2 + α_3 f_3 + α_4 f_4. */
export function weightedSum(weights: Four, f1: number, f2: number, f3: number, f4: number): number {
  return weights[0] * f1 + weights[1] * f2 + weights[2] * f3 + weights[3] * f4;
}

/** Eq. 20 and 21: C_min is the sum of the least HVAC, maintenance and cell costs. C_max is the sum of the greatest. */
export function derivedCostBounds(study: Omit<Study, "costBounds">): Bound {
  const { counts, lifeYears, coldestCelsius, warmestCelsius } = study;
  const upkeep = MAINTENANCE_MODES.map((mode) => maintenanceCost(mode, study.maintenancePrices, lifeYears));
  const banks = banksOf(study);
  const cellCosts = (cellCount: number, celsius: number): number[] =>
    banks.map((bank) => cellsCostAYear(study, purchasePrice(study, bank, cellCount), celsius));
  return {
    min: leastHvacCost(study) + smallest(upkeep) + smallest(cellCosts(counts[0].cells, coldestCelsius)),
    max: dearestHvacCost(study) + largest(upkeep) + largest(cellCosts(counts[counts.length - 1].cells, warmestCelsius)),
  };
}

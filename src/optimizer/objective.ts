import { MAINTENANCE_MODES, maintenanceCost } from "../operation/maintenance";
import { largest, smallest } from "../sizing/numeric";
import { banksOf, purchasePrice } from "./banks";
import { cellsCostAYear } from "./cells-cost";
import type { Bound } from "./differential-evolution";
import { dearestHvacCost, leastHvacCost } from "./set-point";
import type { Four, Study } from "./study";

// The paper's four objectives. Each is 0 at its best, and the optimiser minimises their weighted sum.

/** Eq. 17. A fixed autonomy scores 0. */
export function autonomyObjective({ autonomyMinutes: { min, max } }: Study, minutes: number): number {
  return max > min ? (max - minutes) / (max - min) : 0;
}

/** Eq. 18. */
export function costObjective({ costBounds: { min, max } }: Study, costAYear: number): number {
  return max > min ? (costAYear - min) / (max - min) : 0;
}

/** Eq. 22: 0.9 at a reliability of 0.82. */
export function reliabilityObjective(reliability: number): number {
  return 1 - Math.exp(Math.log(0.1) * ((reliability - 1) / (0.82 - 1)) ** 2);
}

/** Eq. 25: 0.99 at the study's airflow scale. */
export function airflowObjective({ airflowScale }: Study, airflowM3h: number): number {
  return 1 - Math.exp(Math.log(0.01) * (airflowM3h / airflowScale) ** 2);
}

/** Eq. 16. */
export function weightedSum(weights: Four, f1: number, f2: number, f3: number, f4: number): number {
  return weights[0] * f1 + weights[1] * f2 + weights[2] * f3 + weights[3] * f4;
}

/** Eq. 20 and 21: each cost at its least, and each at its most. */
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

import type { Design } from "./designs";
import { airflowObjective, autonomyObjective, costObjective, reliabilityObjective } from "./objective";
import type { Study } from "./study";

/** The cost a year that weighs as much as each of these does. */
export interface ImpliedPrices {
  /** Undefined if the autonomy is fixed. */
  hourOfAutonomy?: number;
  pointOfReliability: number;
  cubicMetreOfAir: number;
}

const POINT = 0.01;

/**
 * α × the step in its objective / (α_2 × the step in f_2 for one unit of money). Reliability and airflow score along
 * curves, so their steps are taken from this design, for the worse. Undefined if no weight stands against cost.
 */
export function impliedPrices(study: Study, { reliability, airflowM3h }: Design): ImpliedPrices | undefined {
  const [autonomyWeight, costWeight, reliabilityWeight, airflowWeight] = study.weights;
  const perMoney = costWeight * costObjective(study, study.costBounds.min + 1);
  if (study.goal === "cheapest" || perMoney === 0) return undefined;
  const hour = autonomyObjective(study, study.autonomyMinutes.max - 60);
  const point = reliabilityObjective(reliability - POINT) - reliabilityObjective(reliability);
  const air = airflowObjective(study, airflowM3h + 1) - airflowObjective(study, airflowM3h);
  return {
    hourOfAutonomy: hour > 0 ? (autonomyWeight * hour) / perMoney : undefined,
    pointOfReliability: (reliabilityWeight * point) / perMoney,
    cubicMetreOfAir: (airflowWeight * air) / perMoney,
  };
}

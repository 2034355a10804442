import type { Design } from "./designs";
import { airflowObjective, autonomyObjective, costObjective, reliabilityObjective } from "./objective";
import type { Study } from "./study";

/** The yearly cost that changes the score as much as one unit of each objective does. */
export interface ImpliedPrices {
  /** Undefined if the autonomy is fixed. */
  hourOfAutonomy?: number;
  pointOfReliability: number;
  cubicMetreOfAir: number;
}

const POINT = 0.01;

/**
 * Price = α × the step in its objective / (α_2 × the step in f_2 for one unit of money). The objectives for reliability
 * and airflow are not linear, so their steps start at this design and go towards worse values. Undefined if the goal is
 * "cheapest" or cost has no weight.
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

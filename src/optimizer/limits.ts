import { neededAirflow } from "../operation/ventilation";
import type { Design } from "./designs";
import type { SizingStudy, Study } from "./study";

// The hard limits. Neither depends on the room or the autonomy, so each rules whole designs out.

/** A design that is exactly on a limit meets it. */
const ROUNDING = 1e-9;

/** The airflow that all batteries need together, m³/h. */
export function neededAirflowOf(study: SizingStudy, { count, bank }: Pick<Design, "count" | "bank">): number {
  return study.batteryCount * neededAirflow(study, count.cells, bank.capacityAh);
}

export function isReliableEnough({ minReliability }: Study, { reliability }: Design): boolean {
  return reliability >= minReliability * (1 - ROUNDING);
}

export function isWithinAirflow(study: Study, design: Design): boolean {
  return neededAirflowOf(study, design) <= study.airflowLimit * (1 + ROUNDING);
}

/** The designs that meet the limits. If the study has no limit, the same list is returned. */
export function withinLimits(study: Study, designs: readonly Design[]): readonly Design[] {
  const hasLimit = study.minReliability > 0 || study.airflowLimit < Infinity;
  return hasLimit ? designs.filter((design) => meetsLimits(study, design)) : designs;
}

export function meetsLimits(study: Study, design: Design): boolean {
  return isReliableEnough(study, design) && isWithinAirflow(study, design);
}

import { hvacCost } from "../operation/hvac";
import { longestAutonomy } from "../sizing/autonomy";
import { corrected, covers, type Factors } from "../sizing/sections";
import { coldestWithFactor } from "../sizing/temperature";
import { sizingFactor } from "./cases";
import { cellsCostAYear } from "./cells-cost";
import type { Design } from "./designs";
import { autonomyObjective, costObjective, weightedSum } from "./objective";
import type { Four, Study } from "./study";

/** A design at a room temperature and an autonomy. */
export interface Candidate {
  design: Design;
  celsius: number;
  minutes: number;
  hvacCost: number;
  cellsCost: number;
  /** F_o, Eq. 16. */
  score: number;
}

export function factorsAt(study: Study, { margin }: Design, celsius: number): Factors {
  return { temperature: sizingFactor(study, celsius), margin, aging: study.agingFactor };
}

/** The factors for `ownRoomsProfile`, which already includes its temperature factors. */
function ownRoomFactors(study: Study, { margin }: Design): Factors {
  return { temperature: 1, margin, aging: study.agingFactor };
}

/** Ah needed to last every outage from the study's shortest to this one. */
export function peakNeedAh(study: Study, design: Design, celsius: number, minutes: number): number {
  const { profile, ownRoomsProfile: own } = design;
  const inRoom = corrected(profile.peakAh(minutes), factorsAt(study, design, celsius));
  return own ? Math.max(inRoom, corrected(own.peakAh(minutes), ownRoomFactors(study, design))) : inRoom;
}

/** An upper bound on `peakNeedAh` that is fast enough for the search. */
export function ceilingNeedAh(study: Study, design: Design, celsius: number, minutes: number): number {
  const { profile, ownRoomsProfile: own } = design;
  const inRoom = corrected(profile.ceilingAh(minutes), factorsAt(study, design, celsius));
  return own ? Math.max(inRoom, corrected(own.ceilingAh(minutes), ownRoomFactors(study, design))) : inRoom;
}

/** Eq. 19: the cost a year of the HVAC, the maintenance and the cells. */
function totalCost(design: Design, roomCost: number, cellsCost: number): number {
  return roomCost + design.maintenanceCost + cellsCost;
}

/** A lower bound on the design's cost a year in any room with this HVAC cost. */
export function leastCost(design: Design, roomCost: number): number {
  return totalCost(design, roomCost, design.leastCellsCost);
}

export function costOf({ design, hvacCost: roomCost, cellsCost }: Candidate): number {
  return totalCost(design, roomCost, cellsCost);
}

export function scoreOf(study: Study, design: Design, cost: number, minutes: number): number {
  const f1 = autonomyObjective(study, minutes);
  const f2 = costObjective(study, cost);
  return weightedSum(study.weights, f1, f2, design.reliabilityObjective, design.airflowObjective);
}

export function objectivesOf(study: Study, candidate: Candidate): Four {
  const { design, minutes } = candidate;
  const f2 = costObjective(study, costOf(candidate));
  return [autonomyObjective(study, minutes), f2, design.reliabilityObjective, design.airflowObjective];
}

export function candidateOf(study: Study, design: Design, celsius: number, minutes: number): Candidate {
  const roomCost = hvacCost(study.room, celsius);
  const cellsCost = cellsCostAYear(study, design.price, celsius);
  const score = scoreOf(study, design, totalCost(design, roomCost, cellsCost), minutes);
  return { design, celsius, minutes, hvacCost: roomCost, cellsCost, score };
}

/** The design at this temperature with the longest autonomy that fits; undefined if even the shortest does not. */
export function longestAt(study: Study, design: Design, celsius: number): Candidate | undefined {
  const { profile, ownRoomsProfile: own, bank } = design;
  const inRoom = longestAutonomy(profile, bank.capacityAh, factorsAt(study, design, celsius)) ?? 0;
  const minutes = own
    ? Math.min(inRoom, longestAutonomy(own, bank.capacityAh, ownRoomFactors(study, design)) ?? 0)
    : inRoom;
  return minutes < study.autonomyMinutes.min ? undefined : candidateOf(study, design, celsius, minutes);
}

/** The cheapest room temperature at which the design lasts this long; undefined if no temperature is enough. */
export function cheapestLasting(study: Study, design: Design, minutes: number): number | undefined {
  const { capacityAh } = design.bank;
  const cheapest = design.cheapestCelsius();
  const neededAh = peakNeedAh(study, design, cheapest, minutes);
  if (covers(capacityAh, neededAh)) return cheapest;
  if (!covers(capacityAh, peakNeedAh(study, design, study.warmestCelsius, minutes))) return undefined;
  const affordableFactor = (factorsAt(study, design, cheapest).temperature * capacityAh) / neededAh;
  return Math.min(coldestWithFactor(affordableFactor, study.ratedCelsius), study.warmestCelsius);
}

/** Sorts by score. Ties are sorted by lower cost, then longer autonomy, then less airflow. */
export function compareCandidates(a: Candidate, b: Candidate): number {
  return (
    a.score - b.score || costOf(a) - costOf(b) || b.minutes - a.minutes || a.design.airflowM3h - b.design.airflowM3h
  );
}

import type { OutdoorYear } from "./outdoor-year";

export interface Room {
  /** Heat loss to the outdoors and to the adjacent rooms, W/K. */
  exteriorWattsPerKelvin: number;
  adjacentWattsPerKelvin: number;
  adjacentCelsius: number;
  /** Heat moved for each unit of electricity, heating and cooling alike. */
  cop: number;
  pricePerKwh: number;
  /** May be absent if no heat passes to the outdoors. */
  outdoor?: OutdoorYear;
}

const HOURS_A_YEAR = 8760;
/** W/K. A smaller heat loss counts as none, because dividing by it could overflow. */
const NO_LOSS = 1e-12;

/** Eq. 6–10: the cost a year of holding the room at a temperature. Convex and piecewise linear in it. */
export function hvacCost(room: Room, celsius: number): number {
  const costOfAWatt = (HOURS_A_YEAR * room.pricePerKwh) / (1000 * room.cop);
  return meanHeatFlowWatts(room, celsius) * costOfAWatt;
}

/** The mean of |Φ|, with Φ = H_adj · (θ − θ_adj) + H_ext · (θ − θ_ext). */
export function meanHeatFlowWatts(room: Room, celsius: number): number {
  const { exteriorWattsPerKelvin: exterior, outdoor } = room;
  const wattsAtFreezing = room.adjacentWattsPerKelvin * (celsius - room.adjacentCelsius) + exterior * celsius;
  if (exterior < NO_LOSS || !outdoor) return Math.abs(wattsAtFreezing);
  // The outdoor temperature at which no heat flows.
  const balanceCelsius = wattsAtFreezing / exterior;
  return exterior * outdoor.meanDistance(balanceCelsius);
}

/**
 * The room temperature with the least HVAC cost. The room is then heated for half the year. −Infinity if it loses no
 * heat.
 */
export function cheapestCelsius(room: Room): number {
  const { exteriorWattsPerKelvin: exterior, adjacentWattsPerKelvin: adjacent, outdoor } = room;
  if (exterior + adjacent === 0) return -Infinity;
  return (adjacent * room.adjacentCelsius + exterior * (outdoor?.median ?? 0)) / (exterior + adjacent);
}

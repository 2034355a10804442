import { countUpTo } from "../sizing/numeric";

/** Evenly spaced outdoor temperatures, arranged so that one cost is one binary search. */
export interface OutdoorYear {
  ascending: Float64Array;
  /** `sums[k]` is the sum of the k coldest readings. */
  sums: Float64Array;
}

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

/** Takes over the readings, and reorders them. */
export function outdoorYear(celsius: Float64Array): OutdoorYear {
  const ascending = celsius.sort();
  const sums = new Float64Array(ascending.length + 1);
  for (let i = 0; i < ascending.length; i++) sums[i + 1] = sums[i] + ascending[i];
  return { ascending, sums };
}

export function meanCelsius({ ascending, sums }: OutdoorYear): number {
  return sums[ascending.length] / ascending.length;
}

/** Eq. 6–10: the cost a year of holding the room at a temperature. Convex and piecewise linear in it. */
export function hvacCost(room: Room, celsius: number): number {
  return ((meanHeatFlowWatts(room, celsius) / room.cop) * HOURS_A_YEAR * room.pricePerKwh) / 1000;
}

/** The mean of |Φ|, with Φ = H_adj · (θ − θ_adj) + H_ext · (θ − θ_ext). */
function meanHeatFlowWatts(room: Room, celsius: number): number {
  const { exteriorWattsPerKelvin: exterior, outdoor } = room;
  const wattsAtFreezing = room.adjacentWattsPerKelvin * (celsius - room.adjacentCelsius) + exterior * celsius;
  if (exterior === 0 || !outdoor) return Math.abs(wattsAtFreezing);
  const { ascending, sums } = outdoor;
  const heated = countUpTo(ascending, wattsAtFreezing / exterior);
  const cooled = ascending.length - heated;
  const heating = heated * wattsAtFreezing - exterior * sums[heated];
  const cooling = exterior * (sums[ascending.length] - sums[heated]) - cooled * wattsAtFreezing;
  return Math.max(0, heating + cooling) / ascending.length;
}

/** Where the cost is least: the room is heated for half the year. −Infinity if the room loses no heat. */
export function cheapestCelsius(room: Room): number {
  const { exteriorWattsPerKelvin: exterior, adjacentWattsPerKelvin: adjacent, outdoor } = room;
  if (exterior + adjacent === 0) return -Infinity;
  const median = outdoor ? outdoor.ascending[outdoor.ascending.length >> 1] : 0;
  return (adjacent * room.adjacentCelsius + exterior * median) / (exterior + adjacent);
}

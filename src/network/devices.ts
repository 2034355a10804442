// The fuses and breakers that protect a feeder, on DC.

export const DEVICE_KINDS = ["B", "C", "D", "gG"] as const;

export type DeviceKind = (typeof DEVICE_KINDS)[number];

/** All currents are in A. A figure that is undefined is not known. */
export interface Device {
  /** Undefined for any other device, which is known by the maker's figures alone. */
  kind?: DeviceKind;
  /** The device's name as the engineer wrote it. Empty if the row names no device. */
  label: string;
  ratedAmperes?: number;
  /** The breaking capacity on DC. */
  breakingAmperes?: number;
  /** The maker's own figures. They replace those of the kind. */
  holdsAmperes?: number;
  tripsAmperes?: number;
  /** Up to this fault current, the downstream devices clear a fault before this device trips. */
  selectiveAmperes?: number;
}

/**
 * Multiples of the rating. A breaker holds up to the bottom of its AC band. On DC, it trips at 1.5 × the top of that
 * band, as is usual practice.
 */
const BREAKER_BANDS = { B: { holds: 3, trips: 7.5 }, C: { holds: 5, trips: 15 }, D: { holds: 10, trips: 30 } };

// The gates of gG fuses (IEC 60269-1), from public transcriptions; the standard itself was not read. By rating: the
// current that it holds for 10 s, that melts it in 5 s, and that it holds for 0.1 s.
// prettier-ignore
const GG_GATES = new Map([
  [16, 33, 65, 85], [20, 42, 85, 110], [25, 52, 110, 150], [32, 75, 150, 200], [40, 95, 190, 260],
  [50, 125, 250, 350], [63, 160, 320, 450], [80, 215, 425, 610], [100, 290, 580, 820], [125, 355, 715, 1100],
  [160, 460, 950, 1450], [200, 610, 1250, 1910], [250, 750, 1650, 2590], [315, 1050, 2200, 3420],
  [400, 1420, 2840, 4500], [500, 1780, 3800, 6000], [630, 2200, 5100, 8060],
].map(([rating, holds, trips, holdsBriefly]) => [rating, { holds, trips, holdsBriefly }]));

/** In the series of ratings, two steps are a factor of 1.56 to 1.63. One step is a factor of 1.28 at most. */
const TWO_SIZES = 1.55;
/** Fuses that are two sizes apart count as selective only from this rating up. */
const LEAST_GRADED_AMPERES = 16;

function ofKind({ kind, ratedAmperes }: Device): { holds: number; trips: number; holdsBriefly?: number } | undefined {
  if (!kind || ratedAmperes === undefined) return undefined;
  if (kind === "gG") return GG_GATES.get(ratedAmperes);
  const { holds, trips } = BREAKER_BANDS[kind];
  return { holds: holds * ratedAmperes, trips: trips * ratedAmperes };
}

/** The current that the device surely holds for up to a minute, A. */
export function surelyHolds(device: Device): number | undefined {
  return device.holdsAmperes ?? ofKind(device)?.holds;
}

export function surelyTrips(device: Device): number | undefined {
  return device.tripsAmperes ?? ofKind(device)?.trips;
}

/** The current that the device holds while a later device clears a fault. For a gG fuse, this is its 0.1 s gate. */
export function holdsThroughFault(device: Device): number | undefined {
  return ofKind(device)?.holdsBriefly ?? surelyHolds(device);
}

/** For two gG fuses: the largest rating that is two sizes below the first. Undefined where that rule does not hold. */
export function twoSizesBelow(first: Device, later: Device): number | undefined {
  if (first.kind !== "gG" || later.kind !== "gG") return undefined;
  const most = first.ratedAmperes! / TWO_SIZES;
  if (first.ratedAmperes! < LEAST_GRADED_AMPERES && later.ratedAmperes! <= most) return undefined;
  const sizes = [...GG_GATES.keys(), later.ratedAmperes!].filter((rating) => rating <= most);
  return sizes.length > 0 ? Math.max(...sizes) : Math.floor(most);
}

// All that differs from one kind of battery to another. The sizing itself is the same for each.

interface Span {
  min: number;
  max: number;
}

export interface Chemistry {
  name: string;
  /** The standard by which it is sized. */
  standard: string;
  /** V per cell. */
  nominalVolts: number;
  endVolts: Span;
  /** The end voltages that its makers list, including those that no sizing may ask for. */
  listedVolts: Span;
  chargeVolts: Span;
  /** The charging voltage up to which the gas current on boost charge holds, V per cell (EN 50272-2). */
  boostVolts: number;
  /** The numbers of cells for which a maker's table may give its voltages. */
  cellsInBlocks: readonly number[];
  /** The discharge by which a cell is usually rated, and the hours of each rating that makers state. */
  rating: { hours: number; endVolts: number; statedHours: readonly number[] };
  /** How cold is allowed for: by IEEE 485's table on the whole size, or by the maker's Tt on each row. */
  coldBy: "table" | "Tt";
  /** Whether a listed load of under a minute keeps its length, where the curve has such times. */
  countsSeconds: boolean;
  /** Whether the paper's generic curves, Eq. 24 and maintenance modes describe it. */
  isInPaper: boolean;
  /** Whether IEC 61660-1 gives its fault current. */
  hasFaultRule: boolean;
  /** Whether its life is known to halve for each fixed rise in temperature (`K_half`). */
  hasHeatRule: boolean;
}

export const LEAD_ACID: Chemistry = {
  name: "lead-acid",
  standard: "IEEE 485",
  nominalVolts: 2,
  endVolts: { min: 1.5, max: 1.98 },
  listedVolts: { min: 1.5, max: 1.98 },
  chargeVolts: { min: 2.1, max: 2.8 },
  boostVolts: 2.4,
  cellsInBlocks: [1, 2, 3, 4, 6, 12, 24],
  rating: { hours: 10, endVolts: 1.8, statedHours: [8, 10, 20] },
  coldBy: "table",
  countsSeconds: false,
  isInPaper: true,
  hasFaultRule: true,
  hasHeatRule: true,
};

export const NICKEL_CADMIUM: Chemistry = {
  name: "Ni-Cd",
  standard: "IEEE 1115",
  nominalVolts: 1.2,
  endVolts: { min: 1, max: 1.14 },
  // Our own limits: from the ratings for starting engines to just under the nominal voltage.
  listedVolts: { min: 0.6, max: 1.19 },
  // Our own limits, wide around the usual float and boost voltages.
  chargeVolts: { min: 1.3, max: 1.8 },
  boostVolts: 1.55,
  // A Ni-Cd block can have any number of cells, so its voltage is ambiguous: 7.2 V is also 7 × 1.03 V.
  cellsInBlocks: [1],
  rating: { hours: 5, endVolts: 1, statedHours: [5, 8, 10] },
  coldBy: "Tt",
  countsSeconds: true,
  isInPaper: false,
  hasFaultRule: false,
  hasHeatRule: false,
};

export const CHEMISTRIES = [LEAD_ACID, NICKEL_CADMIUM];

export type BatteryType = "vented" | "vrla" | "nicd";

interface Traits {
  name: string;
  chemistry: Chemistry;
  /**
   * The gas current on float and on boost charge, mA per Ah (EN 50272-2, IEC 62485-2). The boost value holds up to the
   * chemistry's `boostVolts`.
   */
  floatIgas: number;
  boostIgas: number;
  /** Ah to put back for each Ah removed (IEEE 946). For Ni-Cd, 1.30 and 1.40 are published; we take the higher. */
  rechargeFactor: number;
  /** The voltage of a full cell at rest, rounded up. A discharging cell is never above it. */
  openCircuitVolts: number;
}

/** By the parameter `type`. The first is the default. */
export const BATTERY_TYPES: Record<BatteryType, Traits> = {
  vented: {
    name: "Vented lead-acid",
    chemistry: LEAD_ACID,
    floatIgas: 5,
    boostIgas: 20,
    rechargeFactor: 1.1,
    openCircuitVolts: 2.1,
  },
  vrla: {
    name: "Valve-regulated lead-acid (VRLA)",
    chemistry: LEAD_ACID,
    floatIgas: 1,
    boostIgas: 8,
    rechargeFactor: 1.15,
    openCircuitVolts: 2.15,
  },
  nicd: {
    name: "Nickel-cadmium (Ni-Cd)",
    chemistry: NICKEL_CADMIUM,
    floatIgas: 5,
    boostIgas: 50,
    rechargeFactor: 1.4,
    openCircuitVolts: 1.3,
  },
};

/** Whether one cell can end a discharge at this voltage. */
export function endsAt({ endVolts }: Chemistry, cellVolts: number): boolean {
  return cellVolts > endVolts.min - 1e-9 && cellVolts < endVolts.max + 1e-9;
}

export function chemistryEndingAt(cellVolts: number): Chemistry | undefined {
  return CHEMISTRIES.find((chemistry) => endsAt(chemistry, cellVolts));
}

export function typesOf(chemistry: Chemistry): BatteryType[] {
  return (Object.keys(BATTERY_TYPES) as BatteryType[]).filter((type) => BATTERY_TYPES[type].chemistry === chemistry);
}

import type { Reference, References } from "../sizing/references";

/** The price of one of each, in the user's currency. */
export interface MaintenancePrices {
  inspection: number;
  revision: number;
  capacityTest: number;
}

interface Mode {
  /** Km, which serves as the design margin. */
  factor: number;
  /** How long a weak cell may go unnoticed. */
  unseenYears: number;
  testsAYear(lifeYears: number): number;
  revisionsAYear(lifeYears: number): number;
  /** The formulas of the two counts above, if they depend on the life. */
  formulas?(lifeYears: Reference): { capacityTest: string; revision: string };
  words: string;
}

const INSPECTIONS_A_YEAR = 2;

// Ribič et al. 2019, section 4.
const MODES: readonly Mode[] = [
  {
    factor: 1,
    unseenYears: 0.5,
    testsAYear: () => 2,
    revisionsAYear: () => 1,
    words: "Two capacity tests and one revision a year",
  },
  {
    factor: 1.05,
    unseenYears: 1,
    testsAYear: () => 1,
    revisionsAYear: () => 1,
    words: "One capacity test and one revision a year",
  },
  {
    factor: 1.075,
    unseenYears: 2,
    testsAYear: () => 0.5,
    revisionsAYear: () => 0.5,
    words: "A capacity test every second year and a revision in the other years",
  },
  {
    factor: 1.1,
    unseenYears: 5,
    testsAYear: () => 0.2,
    revisionsAYear: () => 0.8,
    words: "A capacity test every fifth year and a revision in the other years",
  },
  {
    factor: 1.15,
    unseenYears: 10,
    testsAYear: (lifeYears) => 1 / lifeYears,
    revisionsAYear: (lifeYears) => (lifeYears - 1) / lifeYears,
    formulas: (lifeYears) => ({ capacityTest: `1/${lifeYears}`, revision: `(${lifeYears}-1)/${lifeYears}` }),
    words: "One capacity test at mid-life and a revision in the other years",
  },
];

/** Mode 1 has the most maintenance, and mode 5 the least. */
export const MAINTENANCE_MODES = MODES.map((_, index) => index + 1);

export function maintenanceFactor(mode: number): number {
  return MODES[mode - 1].factor;
}

/** From 0 to 1. The paper's expression goes negative for a short life. */
export function reliability(mode: number, lifeYears: number): number {
  return Math.max(0, 1 - MODES[mode - 1].unseenYears / lifeYears);
}

export function reliabilityFormula(mode: number, lifeYears: Reference): string {
  return `MAX(0,1-${MODES[mode - 1].unseenYears}/${lifeYears})`;
}

/** How many of each visit a year, for a life of at least one year. */
export function visitsAYear(mode: number, lifeYears: number): Record<keyof MaintenancePrices, number> {
  const { testsAYear, revisionsAYear } = MODES[mode - 1];
  return { capacityTest: testsAYear(lifeYears), revision: revisionsAYear(lifeYears), inspection: INSPECTIONS_A_YEAR };
}

/** Only for the visits whose number depends on the life. */
export function visitFormulas(mode: number, lifeYears: Reference): Partial<Record<keyof MaintenancePrices, string>> {
  return MODES[mode - 1].formulas?.(lifeYears) ?? {};
}

export function maintenanceCost(mode: number, prices: MaintenancePrices, lifeYears: number): number {
  const { capacityTest, revision, inspection } = visitsAYear(mode, lifeYears);
  return capacityTest * prices.capacityTest + revision * prices.revision + inspection * prices.inspection;
}

export function maintenanceCostFormula(
  visits: References<MaintenancePrices>,
  prices: References<MaintenancePrices>,
): string {
  return (["capacityTest", "revision", "inspection"] as const)
    .map((visit) => `${visits[visit]}*${prices[visit]}`)
    .join("+");
}

export function maintenanceInWords(mode: number): string {
  return `${MODES[mode - 1].words}, with two inspections a year.`;
}

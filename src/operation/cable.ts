import type { Reference } from "../sizing/references";
import { MM2_A_KCMIL, sectionOfGauge } from "./wire-gauge";

/**
 * The resistivity of annealed copper at 20 °C, in Ω·mm²/km, and its rise per kelvin. Aluminium's resistivity is about
 * 1.6 times as high.
 */
const COPPER_RESISTIVITY = 17.241;
const COPPER_RISE = 0.00393;
export const COPPER_RATED_CELSIUS = 20;

// The most that a stranded copper conductor may have at 20 °C (IEC 60228, class 2): mm², and Ω/km. From public
// transcriptions; the standard itself was not read. Fine-stranded wire, class 5, may have more.
// prettier-ignore
const METRIC_CONDUCTORS = [
  [1.5, 12.1], [2.5, 7.41], [4, 4.61], [6, 3.08], [10, 1.83], [16, 1.15], [25, 0.727], [35, 0.524], [50, 0.387],
  [70, 0.268], [95, 0.193], [120, 0.153], [150, 0.124], [185, 0.0991], [240, 0.0754], [300, 0.0601],
];
/** A size in AWG or kcmil is the true area of the copper. Stranding makes each wire longer by about this factor. */
const STRANDING = 1.02;

const GAUGES = [14, 12, 10, 8, 6, 4, 3, 2, 1, 0, -1, -2, -3];
const KCMILS = [250, 300, 350, 400, 500, 600, 750, 1000];

export interface Section {
  squareMillimetres: number;
  /** It was given in AWG or kcmil. */
  isAmerican: boolean;
}

export interface Cable extends Section {
  /** One way. */
  metres: number;
  /** The number of equal cables that share the current. */
  parallel: number;
}

/**
 * The resistance of one conductor at 20 °C. For a metric section that is not in the table, the resistance of the next
 * smaller section (or the smallest) is scaled by the ratio of the areas.
 */
export function ohmsPerKilometre({ squareMillimetres, isAmerican }: Section): number {
  if (isAmerican) return (STRANDING * COPPER_RESISTIVITY) / squareMillimetres;
  const [listed, ohms] =
    METRIC_CONDUCTORS.filter(([section]) => section <= squareMillimetres + 1e-9).pop() ?? METRIC_CONDUCTORS[0];
  return (ohms * listed) / squareMillimetres;
}

/** The sizes that can be bought, the thinnest first. */
export function standardSections(isAmerican: boolean): Section[] {
  const sizes = isAmerican
    ? [...GAUGES.map(sectionOfGauge), ...KCMILS.map((kcmil) => kcmil * MM2_A_KCMIL)]
    : METRIC_CONDUCTORS.map(([section]) => section);
  return sizes.map((squareMillimetres) => ({ squareMillimetres, isAmerican }));
}

/**
 * The thinnest standard section with which the cable's loop has at most `milliohm` at 20 °C. A metric cable stays
 * metric, and an American one American.
 */
export function thinnestWithin(cable: Cable, milliohm: number): Section | undefined {
  return standardSections(cable.isAmerican).find((section) => loopMilliohm({ ...cable, ...section }) <= milliohm);
}

/** Out and back, at 20 °C: 2 × length × resistance / parallel cables. */
export function loopMilliohm(cable: Cable): number {
  return (2 * cable.metres * ohmsPerKilometre(cable)) / cable.parallel;
}

export function loopMilliohmFormula(metres: Reference, ohmsPerKm: Reference, parallel: Reference): string {
  return `2*${metres}*${ohmsPerKm}/${parallel}`;
}

/** The resistance of copper at this temperature / its resistance at 20 °C. */
export function copperFactor(celsius: number): number {
  return 1 + COPPER_RISE * (celsius - COPPER_RATED_CELSIUS);
}

export function copperFactorFormula(celsius: Reference): string {
  return `1+${COPPER_RISE}*(${celsius}-${COPPER_RATED_CELSIUS})`;
}

/** Volts lost in a copper pair: I × 2 × length × resistance. 7.4 A in 150 m of 2.5 mm² at 40 °C lose 17.74 V. */
export function cableDrop(amperes: number, cable: Cable, celsius: number): number {
  return (amperes * loopMilliohm(cable) * copperFactor(celsius)) / 1000;
}

export function cableDropFormula(amperes: Reference, milliohm: Reference, factor: Reference): string {
  return `${amperes}*${milliohm}*${factor}/1000`;
}

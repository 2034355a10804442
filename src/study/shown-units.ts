import { figure } from "../input/block";
import { CM_AN_INCH, M3H_A_CFM, METRES_A_FOOT } from "../input/values/units";
import { ohmsPerKilometre, standardSections, type Section } from "../operation/cable";
import { gaugeOfSection, MM2_A_KCMIL } from "../operation/wire-gauge";
import type { UnitSystem } from "../optimizer/study";
import type { Reference } from "../sizing/references";

// Every calculation is in SI. These only change how a figure is shown.

/** Shown = SI × times / per + plus. */
export interface Conversion {
  unit: string;
  times?: number;
  per?: number;
  plus?: number;
  /** Extra decimal places, for a unit that is much larger than the SI unit. */
  morePlaces?: number;
}

/** By the SI unit. */
const US: Record<string, Conversion> = {
  "°C": { unit: "°F", times: 1.8, plus: 32 },
  K: { unit: "°F", times: 1.8 },
  "m³/h": { unit: "cfm", per: M3H_A_CFM },
  "cm²": { unit: "ft²", per: 929.0304, morePlaces: 2 },
  m: { unit: "ft", per: METRES_A_FOOT },
  "Ω/km": { unit: "Ω/kft", times: METRES_A_FOOT, morePlaces: 1 },
  cm: { unit: "in", per: CM_AN_INCH },
};

/** Undefined if the unit is shown as it is. */
export function conversionOf(units: UnitSystem, unit: string): Conversion | undefined {
  return units === "US" && Object.keys(US).includes(unit) ? US[unit] : undefined;
}

export function shownUnit(units: UnitSystem, unit: string): string {
  return conversionOf(units, unit)?.unit ?? unit;
}

export function shownValue(units: UnitSystem, unit: string, value: number): number {
  const conversion = conversionOf(units, unit);
  if (!conversion) return value;
  const { times = 1, per = 1, plus = 0 } = conversion;
  return Number(((value * times) / per + plus).toPrecision(14));
}

/** "10 °C" or "50 °F". */
export function amountText(units: UnitSystem, unit: string, value: number, digits?: number): string {
  const usual = conversionOf(units, unit) ? 4 : undefined;
  return `${figure(shownValue(units, unit, value), digits ?? usual)} ${shownUnit(units, unit)}`;
}

export function toShownFormula(si: string, { times, per, plus }: Conversion): string {
  return `(${si})${times ? `*${times}` : ""}${per ? `/${per}` : ""}${plus ? `+${plus}` : ""}`;
}

/** The rounding turns 68 °F into exactly 20 °C, so that it matches a table's row. */
export function toSiFormula(shown: Reference, { times, per, plus }: Conversion): string {
  const scale = `${times ? `/${times}` : ""}${per ? `*${per}` : ""}`;
  return plus ? `ROUND((${shown}-${plus})${scale},11)` : `(${shown}${scale})`;
}

/** A section to buy. In US units, a metric one becomes the thinnest American size that conducts as well. */
export function sectionToBuyText(units: UnitSystem, section: Section): string {
  const isAsGood = (other: Section): boolean => ohmsPerKilometre(other) <= ohmsPerKilometre(section);
  const { isAmerican, squareMillimetres } = (units === "US" && standardSections(true).find(isAsGood)) || section;
  return sectionText(isAmerican ? "US" : "SI", squareMillimetres);
}

/**
 * In US units, a section between two gauges is shown as a fractional gauge. Above 1 AWG in size, it is shown in kcmil.
 */
export function sectionText(units: UnitSystem, squareMillimetres: number): string {
  if (units === "SI") return `${figure(squareMillimetres, 3)} mm²`;
  const gauge = Number(gaugeOfSection(squareMillimetres).toFixed(1));
  if (gauge >= 1) return `${gauge} AWG`;
  return Number.isInteger(gauge) && gauge >= -3
    ? `${1 - gauge}/0 AWG`
    : `${figure(squareMillimetres / MM2_A_KCMIL, 3)} kcmil`;
}

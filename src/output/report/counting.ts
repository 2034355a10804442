import type { Parameters } from "../../input/read/parameters";
import {
  CALCULATION_SYMBOLS,
  defaultOf,
  PARAMETERS,
  WEIGHT_SYMBOLS,
  type ParameterSymbol,
} from "../../input/values/parameter-list";

// Which parameters have an effect on a result, and so stand in its report.

/** What a report works out. */
export interface Uses {
  /** A battery is chosen from a catalogue. */
  choice: boolean;
  /** A battery is sized or checked with the design margin K_dm. */
  designMargin: boolean;
  optimum: boolean;
  /** The number of cells is not given. */
  cellCount: boolean;
  age: boolean;
  /** The cost a year of a battery that is no optimum. */
  cellsCost: boolean;
  charger: boolean;
  fault: boolean;
}

/** At its default, each of these changes nothing. */
// prettier-ignore
export const IDLE_BY_DEFAULT: readonly ParameterSymbol[] = [
  "U_drop", "I_R", "cells_per_unit", "strings_max", "K_dm_min", "theta_size", "n_c_fixed", "end_voltage", "U_check",
  "K_half", "i_disc", "R_min", "Q_air_limit", "I_other", "I_standing", "K_charger", "R_circuit", "growth", "year",
  "U_diode", "I_k_charger", "C_install",
];

const isOfSearch = (symbol: ParameterSymbol): boolean => ["Objective", "Search"].includes(PARAMETERS[symbol].group);

/** In the order of the parameter list, but with the design margin beside the aging factor. */
export const REPORT_SYMBOLS = CALCULATION_SYMBOLS.filter((symbol) => symbol !== "K_dm").flatMap((symbol) =>
  symbol === "K_a" ? [symbol, "K_dm" as const] : symbol,
);

/** Those of the search and its weights are not among them. */
export function countingSymbols(parameters: Parameters, uses: Uses): ParameterSymbol[] {
  const { optimum, age, cellsCost, charger, fault } = uses;
  const isPositive = (symbol: ParameterSymbol): boolean => (parameters.optional(symbol) ?? 0) > 0;
  const hasLife = optimum || age || cellsCost;
  const losesHeat = optimum && (isPositive("H_ext") || isPositive("H_adj"));
  const conditions: [boolean, ...ParameterSymbol[]][] = [
    [isPositive("I_R"), "t_R", "n_rep"],
    [optimum, "t_aut_min", "U_check", "R_min", "C_ins", "C_rev", "C_ct"],
    [optimum || (hasLife && isPositive("K_half")), "theta_max"],
    [hasLife, "SL", "K_half"],
    [uses.choice, "strings_max"],
    [uses.designMargin, "K_dm"],
    [uses.cellCount, "n_c_fixed", "end_voltage"],
    [optimum || cellsCost, "i_disc"],
    [cellsCost && !uses.choice, "C_install"],
    [optimum && isPositive("H_ext"), "H_ext"],
    [optimum && isPositive("H_adj"), "H_adj", "theta_adj"],
    [losesHeat, "COP", "c_e"],
    [charger, "t_charge", "I_other", "I_standing", "K_charger"],
    [fault, "R_circuit", "I_k_charger"],
    [age, "growth", "year"],
  ];
  const unused = conditions.flatMap(([isUsed, ...symbols]) => (isUsed ? [] : symbols));
  return REPORT_SYMBOLS.filter((symbol) => {
    const value = parameters.shown(symbol);
    const isIdle = value === undefined || (IDLE_BY_DEFAULT.includes(symbol) && value === defaultOf(symbol));
    return !isIdle && !unused.includes(symbol) && !isOfSearch(symbol);
  });
}

/** For the annex. If cost alone decides, the weights have no effect. */
export function searchSymbols(parameters: Parameters): ParameterSymbol[] {
  const unused: readonly ParameterSymbol[] =
    parameters.shown("goal") === "cheapest" ? [...WEIGHT_SYMBOLS, "Q_air_max"] : [];
  return REPORT_SYMBOLS.filter((symbol) => isOfSearch(symbol) && !unused.includes(symbol));
}

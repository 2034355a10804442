import { LEAD_ACID } from "../sizing/chemistry";
import type { Answer } from "./answer";
import type { ResultSymbol } from "../jobs/result";
import { shownUnit } from "../study/shown-units";
import { airPrice, yearly, yearlyHeading } from "./words";
import { checksTable } from "./checks";
import { shownFigure, type Figure } from "./shown";
import { decimals, GENERAL, padded, type FormattedTable } from "./table";

/** Description, unit and number format by symbol. Their order is that of the result's rows. */
export const RESULTS = {
  theta: ["Room temperature", "°C", decimals(2)],
  mode: ["Maintenance mode", "", GENERAL],
  Q_c: ["Cell capacity", "Ah", GENERAL],
  model: ["Model", "", GENERAL],
  n_c: ["Cells in series", "", GENERAL],
  strings: ["Parallel strings", "", GENERAL],
  t_aut: ["Autonomy", "min", decimals(1)],
  Q_need: ["Needed capacity", "Ah", decimals(2)],
  Uc_end: ["Cell voltage at the end of discharge", "V", decimals(3)],
  C_hvac: ["HVAC cost", "a year", decimals(2)],
  C_maint: ["Maintenance cost", "a year", decimals(2)],
  C_cells: ["Cost of cells", "a year", decimals(2)],
  C_total: ["Total cost", "a year", decimals(2)],
  R_b: ["Reliability", "", decimals(3)],
  Q_air: ["Airflow, Eq. 24", "m³/h", decimals(2)],
  Q_air_boost: ["Airflow on boost charge, EN 50272-2", "m³/h", decimals(2)],
  A_vent: ["Inlet and outlet, each", "cm²", decimals(0)],
  t_aut_cold: ["Autonomy in the coldest room", "min", decimals(1)],
  Q_need_conv: ["Needed under conventional factors", "Ah", decimals(2)],
  Q_c_conv: ["Conventional: cell capacity", "Ah", GENERAL],
  n_c_conv: ["Conventional: cells in series", "", GENERAL],
  strings_conv: ["Conventional: parallel strings", "", GENERAL],
  C_total_conv: ["Conventional: total cost", "a year", decimals(2)],
  Q_air_conv: ["Conventional: airflow, Eq. 24", "m³/h", decimals(2)],
  t_aut_cold_conv: ["Conventional: autonomy in the coldest room", "min", decimals(1)],
  f_1: ["Objective: autonomy", "", decimals(6)],
  f_2: ["Objective: cost", "", decimals(6)],
  f_3: ["Objective: reliability", "", decimals(6)],
  f_4: ["Objective: airflow", "", decimals(6)],
  F_o: ["Weighted objective", "", decimals(6)],
  F_DE: ["Reached by differential evolution alone", "", decimals(6)],
  gap: ["Proved distance from the optimum", "", "0.0E+00"],
  U_min: ["Lowest battery voltage", "V", decimals(1)],
  I_charger: ["Charger current, IEEE 946", "A", decimals(1)],
  C_purchase: ["Price of the cells", "", decimals(2)],
  I_k: ["Fault current, quasi-steady", "A", decimals(0)],
  I_p: ["Fault current, peak", "A", decimals(0)],
  life: ["Life in this room", "years", decimals(1)],
  C_hour: ["The weights' price of an hour of autonomy", "a year", decimals(2)],
  C_point: ["The weights' price of a point of reliability", "a year", decimals(2)],
  C_air: ["The weights' price of 1 m³/h of airflow", "a year", decimals(2)],
  Q_H2: ["Hydrogen on boost charge", "m³/h", decimals(4)],
  Q_air_H2: ["Airflow for at most 1 % of hydrogen", "m³/h", decimals(2)],
  n_pos_need: ["Positive plates needed in a cell", "", decimals(2)],
  n_plates: ["Total plates of the chosen cell", "", GENERAL],
  Q_air_need: ["Airflow that the room needs", "m³/h", decimals(2)],
  case: ["Governing case", "", GENERAL],
  n_b: ["Batteries, each with its charger", "", GENERAL],
  n_units: ["Cells or blocks of one battery", "", GENERAL],
  n_units_all: ["Cells or blocks of all batteries", "", GENERAL],
  C_purchase_all: ["Price of the cells of all batteries", "", decimals(2)],
  Q_air_need_all: ["Airflow for all batteries", "m³/h", decimals(2)],
  A_vent_all: ["Each air opening, for all batteries", "cm²", decimals(0)],
} as const satisfies Record<ResultSymbol, readonly [string, string, string]>;

type Figures = { values: Partial<Answer["values"]> } & Pick<Answer, "currency"> &
  Partial<Pick<Answer, "chemistry" | "units">>;

/** One result, as the study shows it. */
export function shownResult(
  { values, currency, chemistry = LEAD_ACID, units = "SI" }: Figures,
  symbol: ResultSymbol,
): Figure & { label: string } {
  const [text, ownUnit, format] = RESULTS[symbol];
  const unit = symbol.startsWith("C_purchase") ? currency : ownUnit === "a year" ? yearly(currency) : ownUnit;
  const inSi = values[symbol] ?? "";
  const value = symbol === "C_air" && typeof inSi === "number" ? airPrice(units, inSi) : inSi;
  // Where Eq. 24 does not hold, the objective takes the airflow on boost charge.
  const general = chemistry.isInPaper ? text : text.replace(", Eq. 24", " in the objective");
  const label = symbol === "Q_air_need" && Number(values.n_b) > 1 ? "Airflow for one battery" : general;
  return { label: label.replace("m³/h", shownUnit(units, "m³/h")), ...shownFigure(units, { value, unit, format }) };
}

/** Rows of description, symbol, value and unit. */
export function figuresTable(figures: Figures): FormattedTable {
  const rows = (Object.keys(RESULTS) as ResultSymbol[])
    .map((symbol) => ({ symbol, ...shownResult(figures, symbol) }))
    .filter(({ value }) => value !== "");
  return {
    values: [
      ["Result", "Symbol", "Value", "Unit"],
      ...rows.map(({ label, symbol, value, unit }) => [label, symbol, value, unit]),
    ],
    formats: [GENERAL, ...rows.map(({ format }) => format)].map((format) => [GENERAL, GENERAL, format, GENERAL]),
  };
}

/** The figures, the checks, and then a row of text for each warning. Formulas read this block, so it stays in SI. */
export function resultTable(answer: Answer): FormattedTable {
  const { checks, warnings, values, hasModels } = answer;
  // If any cell of the catalogue has a name, the row stays, whichever cell is chosen.
  const model = values.model || (hasModels ? "unnamed" : "");
  const figures = figuresTable({ ...answer, values: { ...values, model }, units: "SI" });
  const checked = checksTable(checks, false);
  // The block takes no styles, so capitals set its second header apart.
  checked.values[0] = checked.values[0].map((heading) => String(heading).toUpperCase());
  return {
    values: padded([...figures.values, ...checked.values, ...warnings.map((warning) => [`Warning: ${warning}`])], ""),
    formats: [...figures.formats, ...checked.formats, ...warnings.map(() => Array(4).fill(GENERAL))],
  };
}

const COMPARED = [
  ["Cell (Ah)", "Q_c_conv", "Q_c", 0],
  ["Cells in series", "n_c_conv", "n_c", 0],
  ["Strings", "strings_conv", "strings", 0],
  ["Cost", "C_total_conv", "C_total", 1],
  ["Airflow", "Q_air_conv", "Q_air", 2],
  ["Cold autonomy (min)", "t_aut_cold_conv", "t_aut_cold", 1],
] as const;

/** The paper's section 6: conventional, optimised, and the difference. */
export function comparisonTable(figures: Figures): FormattedTable {
  const rows = COMPARED.map(([label, conventional, optimised]) => {
    const [{ value: before }, { value, unit }] = [conventional, optimised].map((symbol) =>
      shownResult(figures, symbol),
    );
    const change = typeof before === "number" ? Number(value) - before : "";
    const headings: Record<string, string> = {
      C_total: yearlyHeading(label, figures.currency),
      Q_air: `${label} (${unit})`,
    };
    return [headings[optimised] ?? label, before, value, change];
  });
  const formats = COMPARED.map(([, , symbol, places]) => {
    const plain = decimals(places);
    return symbol === "Q_c" ? Array(4).fill(GENERAL) : [GENERAL, plain, plain, `+${plain};-${plain};${plain}`];
  });
  return {
    values: [["", "Conventional", "Optimised", "Change"], ...rows],
    formats: [Array(4).fill(GENERAL), ...formats],
  };
}

export const COMPARISON_BASIS =
  "Both use the same Kt source, autonomy, set point and maintenance. The conventional battery is sized for the " +
  "coldest room with the full margin. Both cold autonomies use the optimised design's margin. " +
  "The airflow here is the one that the search weighs. The room may need more.";

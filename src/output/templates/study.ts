import { cellAddress, sheetReference } from "../../input/block";
import { CATALOGUE_FORM, headingsOf, PARAMETERS_FORM } from "../../input/forms";
import { defaultOf, PARAMETERS, SYMBOLS, unitOf, type ParameterSymbol } from "../../input/values/parameter-list";
import { USUAL_HALVING_KELVIN } from "../../operation/service-life";
import { EXAMPLE_CATALOGUE, EXAMPLES, syntheticYear, type ExampleName } from "../../study/examples";
import { areaAddress, STYLES, type Area, type Formula, type SheetPlan } from "../sheet-plan";
import type { Value } from "../table";
import { activeTable, type Calculator } from "./active-table";
import { FIRST_ROW, putHeader, putInputs, resultSheet, titledSheet, type FreeName } from "./common";
import { outdoorSheet } from "./imported";
import { LAB_CALCULATOR } from "./lab-calculator";
import { SAFE_RULES } from "./safe-rules";

export type StudyTemplate = ExampleName | "new";

type Values = Partial<Record<ParameterSymbol, Value | Formula>>;

const EXPLANATIONS: Partial<Record<ParameterSymbol, string>> = {
  U_drop: "Added to Udc_min before cells are counted.",
  n_rep: "Multiplies the current, as if the operations coincided.",
  t_aut_min: "For a required autonomy, make both bounds equal.",
  theta_min: "Unconditioned room: equal bounds, and H_ext = H_adj = 0.",
  theta_rated: "20 for most European cells, 25 for IEEE ratings.",
  type: "nicd needs its own cell voltages and the maker's table.",
  cells_per_unit: "3 or 6 for 6 V or 12 V blocks; the price is then a block's.",
  strings_max: "A redundant battery is no string: it carries the whole duty.",
  K_dm_min: "The margin is never below this. Practice keeps 1.10 to 1.15.",
  theta_size: "Set it to theta_min, so as not to count on the HVAC.",
  n_c_fixed: "Your standard count; it may miss the window by 0.5 %.",
  end_voltage: "system: size to (Udc_min + U_drop) / cells, not below Uc_min.",
  U_check: "require: choose a battery that holds Udc_min + U_drop throughout.",
  K_half: "About 10 K for vented cells, 8 K for VRLA, off for Ni-Cd.",
  i_disc: "Such as 5 %. It spreads the price of the cells over their life.",
  R_min: "Such as 95 %. A maintenance mode below it is never chosen.",
  Q_air_limit: "What the room's ventilation gives. No larger battery is chosen.",
  goal: "cheapest: cost alone decides, at t_aut_max and within the limits.",
  I_standing: "derived: the duty's first period longer than a minute.",
  K_charger: "For altitude and heat.",
  R_circuit: "The fault current also needs a resistance in the catalogue.",
  H_ext: "Add 0.34 W/K for each m³/h of ventilation air.",
  C_min: "derived: the least and the most that a year can cost.",
  growth: "Such as 2 %. It dates renewals, and does not size the new battery.",
  currency: "Such as EUR. It is shown with every cost, and converts nothing.",
  U_diode: "Dropping diodes allow a higher voltage on charge.",
  I_k_charger: "derived: 1.5 × the charger's current. It adds to a fault.",
  units: "US: pane and report show °F and cfm. Inputs keep their own units.",
};

/** Down the study sheet: the heading of each group, and then its parameters. */
const LINES = SYMBOLS.flatMap((symbol, index) => {
  const { group } = PARAMETERS[symbol];
  return group === PARAMETERS[SYMBOLS[index - 1]]?.group ? [{ symbol }] : [{ group }, { symbol }];
});

const CATALOGUE: Omit<Area, "columns"> = { row: FIRST_ROW, column: 0, rows: 30 };

/** The active table, the study's blocks, an outdoor year, and a place for the result. */
export function studySheets(
  template: StudyTemplate,
  freeName: FreeName,
  calculator: Calculator = LAB_CALCULATOR,
): SheetPlan[] {
  const isNew = template === "new";
  const example = EXAMPLES[isNew ? "small" : template];
  const prefix = { small: "Small", large: "Large", new: "LAB" }[template];
  const [tableName, studyName, cellsName, outdoorName, resultName] = [
    "table",
    "study",
    "cells",
    "outdoor",
    "result",
  ].map((part) => freeName(`${prefix} ${part}`));
  const title = isNew ? "New study" : `${prefix} substation`;

  const capacities = sheetReference(cellsName, areaAddress({ ...CATALOGUE, row: CATALOGUE.row + 1, columns: 1 }));
  const cellOf = (symbol: ParameterSymbol): string =>
    cellAddress(FIRST_ROW + 1 + LINES.findIndex((line) => line.symbol === symbol), 2);
  const parameter = (symbol: ParameterSymbol): string => sheetReference(studyName, cellOf(symbol));
  const { plan, links } = activeTable(tableName, title, { example, isNew, capacities, parameter }, calculator);
  const safeRules = {
    K_dm_min: 1.1,
    U_check: "require",
    K_half: USUAL_HALVING_KELVIN,
    theta_size: { formula: `=${cellOf("theta_min")}`, value: example.parameters.theta_min },
    C_min: "derived",
    C_max: "derived",
  };
  const values = { ...example.parameters, ...links, ...(isNew ? safeRules : {}) };
  return [
    plan,
    studySheet(studyName, title, values, isNew ? { ...EXPLANATIONS, ...SAFE_RULES } : EXPLANATIONS),
    catalogueSheet(cellsName, title),
    outdoorSheet(
      outdoorName,
      syntheticYear(),
      "A made-up year, fitted to the paper's results. Paste your site's weather over it, or import a file.",
    ),
    resultSheet(resultName, "result"),
  ];
}

function studySheet(name: string, title: string, values: Values, explanations: typeof EXPLANATIONS): SheetPlan {
  const sheet = titledSheet(
    name,
    [36, 16, 11, 10, 64],
    `${title}: parameters`,
    "Yellow cells are inputs. White values come from the active table, which also holds the duty.",
  );
  const header = putHeader(sheet, FIRST_ROW, 0, headingsOf(PARAMETERS_FORM), (index) => index !== 2);
  for (const { group, symbol } of LINES) {
    if (!symbol) {
      sheet.add([group], STYLES.heading);
      continue;
    }
    const value = values[symbol] ?? defaultOf(symbol)!;
    const area = sheet.add([PARAMETERS[symbol].description, symbol, value, unitOf(symbol), explanations[symbol] ?? ""]);
    const style = { ...STYLES.right, ...(typeof value === "object" ? {} : STYLES.input) };
    sheet.look({ ...area, column: 2, columns: 1 }, { style });
  }
  const rows = LINES.length + 1;
  sheet.look({ ...header, column: 3, columns: 1, rows }, { style: STYLES.centre });
  sheet.look({ row: FIRST_ROW + 1, column: 4, columns: 1, rows: rows - 1 }, { style: STYLES.note });
  sheet.plan.bindings.parameters = { ...header, rows, columns: 4 };
  return sheet.plan;
}

function catalogueSheet(name: string, title: string): SheetPlan {
  const help = "The cells on offer, with the price of one. Name the models to match them to a maker's table.";
  const sheet = titledSheet(name, [15, 11, 22], `${title}: catalogue`, help);
  sheet.plan.bindings.catalogue = putInputs(sheet, CATALOGUE, headingsOf(CATALOGUE_FORM), EXAMPLE_CATALOGUE);
  return sheet.plan;
}

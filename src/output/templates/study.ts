import { cellAddress, sheetReference } from "../../input/block";
import { defaultOf, PARAMETERS, SYMBOLS, unitOf, type ParameterSymbol } from "../../input/values/parameter-list";
import { CONVENTIONAL_MARGIN } from "../../sizing/sections";
import {
  EXAMPLE_CATALOGUE,
  EXAMPLE_MINUTES,
  EXAMPLES,
  syntheticYear,
  TABLE_2_CURVE,
  type Example,
  type ExampleName,
} from "../../study/examples";
import { areaAddress, STYLES, type Area, type Formula, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL, type Value } from "../table";
import { WORKSHEET_FORMATS } from "../worksheet";
import { FIRST_ROW, putHeader, putInputs, resultSheet, titledSheet, type FreeName } from "./common";
import { outdoorSheet } from "./imported";
import { SAFE_RULES } from "./safe-rules";

export type StudyTemplate = ExampleName | "new";

type Values = Partial<Record<ParameterSymbol, Value | Formula>>;

const EXPLANATIONS: Partial<Record<ParameterSymbol, string>> = {
  U_drop: "Added to Udc_min before cells are counted.",
  n_rep: "Multiplies the current, as if the operations coincided.",
  t_aut_min: "For a required autonomy, make both bounds equal.",
  theta_min: "Unconditioned room: equal bounds, and H_ext = H_adj = 0.",
  theta_rated: "20 for most European cells, 25 for IEEE ratings.",
  type: "Sets the gas current and the charger's factor.",
  cells_per_unit: "3 or 6 for 6 V or 12 V blocks; the price is then a block's.",
  strings_max: "A redundant battery is no string: it carries the whole duty.",
  K_dm_min: "The margin is never below this. Practice keeps 1.10 to 1.15.",
  theta_size: "Set it to theta_min, so as not to count on the HVAC.",
  n_c_fixed: "Your standard count; it may miss the window by 0.5 %.",
  end_voltage: "system: size to (Udc_min + U_drop) / cells, not below Uc_min.",
  U_check: "require: choose a battery that holds Udc_min + U_drop throughout.",
  I_standing: "derived: the duty's first period longer than a minute.",
  K_charger: "For altitude and heat.",
  R_circuit: "The fault current also needs a resistance in the catalogue.",
  H_ext: "Add 0.34 W/K for each m³/h of ventilation air.",
  C_min: "derived: the least and the most that a year can cost.",
  currency: "Such as EUR. It is shown with every cost, and converts nothing.",
};

/** Down the study sheet: the heading of each group, and then its parameters. */
const LINES = SYMBOLS.flatMap((symbol, index) => {
  const { group } = PARAMETERS[symbol];
  return group === PARAMETERS[SYMBOLS[index - 1]]?.group ? [{ symbol }] : [{ group }, { symbol }];
});

const CATALOGUE: Omit<Area, "columns"> = { row: FIRST_ROW, column: 0, rows: 30 };
/** Enough for the sections of the duty's input rows. */
const WORKSHEET_ROWS = 80;

/** The active table, the study's blocks, an outdoor year, and a place for the result. */
export function studySheets(template: StudyTemplate, freeName: FreeName): SheetPlan[] {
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
  const { plan, links } = activeTable(tableName, title, example, isNew, capacities);
  const coldest = cellAddress(FIRST_ROW + 1 + LINES.findIndex((line) => line.symbol === "theta_min"), 2);
  const safeRules = {
    K_dm_min: 1.1,
    U_check: "require",
    theta_size: { formula: `=${coldest}` },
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
      "A made-up year, fitted to the paper's results. Import your site's weather in the task pane.",
    ),
    resultSheet(resultName, "result"),
  ];
}

/** Table 2 with live formulas. `links` are the inputs that the study shares with it. */
function activeTable(
  name: string,
  title: string,
  { continuousAmperes, parameters }: Example,
  isNew: boolean,
  capacities: string,
): { plan: SheetPlan; links: Values } {
  const help = isNew
    ? "The yellow cells hold sample values. Replace them all, here and on the next sheets."
    : "From Ribič et al., Energies 2019, 12, 4400, Table 2. Change a yellow cell; insert rows for more periods.";
  const sheet = titledSheet(name, [28, 13, 15, 12, 13, 11, 11, 24], `${title}: IEEE 485 active table`, help);

  const duty = putInputs(
    sheet,
    { row: FIRST_ROW, column: 0, rows: 6 },
    ["Duty, in order of time", "Current (A)", "Duration (min)"],
    [["Continuous load", continuousAmperes, EXAMPLE_MINUTES]],
  );
  const curve = putInputs(
    sheet,
    { row: FIRST_ROW, column: 4, rows: 6 },
    ["Time (min)", "Kt (h)"],
    isNew ? [[]] : TABLE_2_CURVE,
  );
  const curveHelp = isNew
    ? ["Left blank, Kt is the generic", "curve to 1.81 V. This table", "alone uses these rows."]
    : [
        "Table 2's two chart readings.",
        "For other times, add rows, or",
        "clear them for the generic curve,",
        "which the optimiser uses.",
      ];
  sheet.put(
    FIRST_ROW + 1,
    6,
    curveHelp.map((line) => [`  ${line}`]),
    STYLES.note,
  );
  sheet.plan.bindings.duty = duty;

  const randomRow = duty.row + duty.rows + 2;
  putInputs(
    sheet,
    { row: randomRow - 1, column: 0, rows: 1 },
    ["Random load", "Current (A)", "Duration (min)", "Repeats"],
    [["Breaker tripping", parameters.I_R!, parameters.t_R!, parameters.n_rep!]],
  );

  const top = randomRow + 3;
  const [celsius, temperature, margin, aging] = [0, 1, 2, 3].map((offset) => cellAddress(top + offset, 1));
  putHeader(sheet, top - 1, 0, ["Factors", "Value"], (index) => index === 0);
  sheet.put(top, 0, [
    ["Coldest room (°C)", parameters.theta_min!],
    ["Temperature factor", { formula: `=LAB.KTEMP(${celsius})` }],
    ["Design margin", CONVENTIONAL_MARGIN],
    ["Aging factor", parameters.K_a!],
  ]);
  for (const offset of [0, 2, 3])
    sheet.look({ row: top + offset, column: 1, rows: 1, columns: 1 }, { style: STYLES.input });
  sheet.look({ row: top + 1, column: 1, rows: 3, columns: 1 }, { format: decimals(3) });

  const random = areaAddress({ row: randomRow, column: 1, rows: 1, columns: 3 });
  const curveRows = areaAddress({ ...curve, row: curve.row + 1, rows: curve.rows - 1 });
  const sizing = [areaAddress(duty), random, temperature, margin, aging, curveRows].join(",");
  putHeader(sheet, top - 1, 3, ["Conventional result", "", "", ""], () => true);
  const results = sheet.put(
    top,
    3,
    [
      ["Needed capacity (Ah)", "", "", { formula: `=LAB.QNEED(${sizing})` }],
      ["Smallest cell that suffices (Ah)", "", "", { formula: `=LAB.CELLSIZE(${cellAddress(top, 6)},${capacities})` }],
      ["Its autonomy (min)", "", "", { formula: `=LAB.AUTONOMY(${cellAddress(top + 1, 6)},${sizing})` }],
    ],
    STYLES.result,
  );
  [decimals(2), GENERAL, decimals(1)].forEach((format, index) =>
    sheet.look({ row: results.row + index, column: 6, rows: 1, columns: 1 }, { format }),
  );

  const worksheet = { row: top + 5, column: 0, rows: 1, columns: WORKSHEET_FORMATS.length };
  sheet.put(worksheet.row, 0, [[{ formula: `=LAB.WORKSHEET(${sizing})` }]]);
  sheet.look(worksheet, { style: STYLES.header });
  sheet.look({ ...worksheet, column: 1, columns: 6 }, { style: STYLES.right });
  sheet.look({ ...worksheet, column: 7, columns: 1, rows: WORKSHEET_ROWS }, { style: STYLES.centre });
  sheet.formatColumns({ ...worksheet, rows: WORKSHEET_ROWS }, WORKSHEET_FORMATS);

  const link = (address: string): Formula => ({ formula: `=${sheetReference(name, address)}` });
  const [I_R, t_R, n_rep] = [1, 2, 3].map((column) => link(cellAddress(randomRow, column)));
  return { plan: sheet.plan, links: { I_R, t_R, n_rep, theta_min: link(celsius), K_a: link(aging) } };
}

function studySheet(name: string, title: string, values: Values, explanations: typeof EXPLANATIONS): SheetPlan {
  const sheet = titledSheet(
    name,
    [36, 16, 11, 10, 64],
    `${title}: parameters`,
    "Yellow cells are inputs. White values come from the active table, which also holds the duty.",
  );
  const header = putHeader(
    sheet,
    FIRST_ROW,
    0,
    ["Parameter", "Symbol", "Value", "Unit", "Remark"],
    (index) => index !== 2,
  );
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
  sheet.plan.bindings.catalogue = putInputs(sheet, CATALOGUE, ["Capacity (Ah)", "Price", "Model"], EXAMPLE_CATALOGUE);
  return sheet.plan;
}

import { cellAddress, sheetReference } from "../../input/block";
import { headingsOf, KT_FORM, PERIODS_FORM } from "../../input/forms";
import { DEFINED_NAMES } from "../../input/tables";
import type { ParameterSymbol } from "../../input/values/parameter-list";
import { CONVENTIONAL_MARGIN } from "../../sizing/sections";
import { EXAMPLE_MINUTES, TABLE_2_CURVE, type Example } from "../../study/examples";
import type { LiveSheet } from "../live/live-sheet";
import { areaAddress, STYLES, type Area, type Formula, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { FIRST_ROW, putHeader, putInputs, titledSheet } from "./common";

export interface TableContext {
  example: Example;
  /** On other sheets. */
  capacities: string;
  parameter(symbol: ParameterSymbol): string;
}

/** Where the table's inputs are. The duty and the curve include their headers. */
export interface TableInputs {
  duty: Area;
  curve: Area;
  /** Amperes, minutes and repeats. */
  random: Area;
  /** Of the coldest room. The temperature factor, the margin and the aging factor follow, all in column B. */
  factorsRow: number;
}

/** What works the table out: LAB formulas, or plain ones. */
export interface Calculator {
  columnWidths: readonly number[];
  inputRows: number;
  /** Returns the cell from which the study takes the random load's current. */
  fill(sheet: LiveSheet, inputs: TableInputs, context: TableContext): Pick<Area, "row" | "column">;
}

export const RESULT_COLUMN = 6;

export const LEAD_ACID_ONLY = "This table is for lead-acid. Size Ni-Cd cells with the study and their maker's table.";

export const OTHER_DUTY =
  "The study's duty is now on another range. This table does not follow it, so it gives no result.";

/** The condition that the study's duty holds something else than this table's own rows. */
export function hasOtherDuty({ duty }: TableInputs): string {
  const [own, bound] = [areaAddress(duty), DEFINED_NAMES.duty];
  return `IFERROR(OR(COUNTA(${bound})<>COUNTA(${own}),SUMPRODUCT(--(${bound}<>${own}))>0),TRUE)`;
}

/** The condition that the study's type is nicd, however that is spelt. */
export function isNickelCadmium({ parameter }: TableContext): string {
  return `COUNTIF(${parameter("type")},"*ni*")>0`;
}

/** Table 2 with live formulas. `links` are the inputs that the study shares with it. */
export function activeTable(
  name: string,
  title: string,
  context: TableContext,
  calculator: Calculator,
): { plan: SheetPlan; links: Partial<Record<ParameterSymbol, Formula>> } {
  const { continuousAmperes, parameters } = context.example;
  const help =
    "From Ribič et al., Energies 2019, 12, 4400, Table 2. Change a yellow cell; insert rows for more periods.";
  const sheet = titledSheet(name, calculator.columnWidths, `${title}: IEEE 485 active table`, help);

  const duty = putInputs(sheet, { row: FIRST_ROW, column: 0, rows: calculator.inputRows }, headingsOf(PERIODS_FORM), [
    ["Continuous load", continuousAmperes, EXAMPLE_MINUTES],
  ]);
  const curve = putInputs(
    sheet,
    { row: FIRST_ROW, column: 4, rows: calculator.inputRows },
    headingsOf(KT_FORM),
    TABLE_2_CURVE,
  );
  const curveHelp = [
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

  const factorsRow = randomRow + 3;
  putHeader(sheet, factorsRow - 1, 0, ["Factors", "Value"], (index) => index === 0);
  sheet.put(factorsRow, 0, [
    ["Coldest room (°C)", parameters.theta_min!],
    ["Temperature factor"],
    ["Design margin", CONVENTIONAL_MARGIN],
    ["Aging factor", parameters.K_a!],
  ]);
  for (const offset of [0, 2, 3])
    sheet.look({ row: factorsRow + offset, column: 1, rows: 1, columns: 1 }, { style: STYLES.input });
  sheet.look({ row: factorsRow + 1, column: 1, rows: 3, columns: 1 }, { format: decimals(3) });
  sheet.put(factorsRow + 3, 3, [["This margin serves this table alone. See K_dm and K_dm_min."]], STYLES.note);
  putHeader(sheet, factorsRow - 1, 3, ["Conventional result", "", "", ""], () => true);
  const randomAmperes = calculator.fill(
    sheet,
    { duty, curve, random: { row: randomRow, column: 1, rows: 1, columns: 3 }, factorsRow },
    context,
  );

  const link = (symbol: ParameterSymbol, row: number, column: number): [ParameterSymbol, Formula] => [
    symbol,
    { formula: `=${sheetReference(name, cellAddress(row, column))}`, value: parameters[symbol] },
  ];
  const links = [
    link("I_R", randomAmperes.row, randomAmperes.column),
    link("t_R", randomRow, 2),
    link("n_rep", randomRow, 3),
    link("theta_min", factorsRow, 1),
    link("K_a", factorsRow + 3, 1),
  ];
  return { plan: sheet.resolve(), links: Object.fromEntries(links) };
}

/** The labels of the results, each with its number format. The figures go into `RESULT_COLUMN`. */
export function putResultLabels(sheet: LiveSheet, row: number, results: Record<string, string>): void {
  Object.entries(results).forEach(([label, format], index) => {
    sheet.put(row + index, 3, [[label, "", "", ""]], STYLES.result);
    sheet.look({ row: row + index, column: RESULT_COLUMN, rows: 1, columns: 1 }, { format, style: STYLES.right });
  });
}

export const NEED_AND_CELL = { "Needed capacity (Ah)": decimals(2), "Smallest cell that suffices (Ah)": GENERAL };

import { cellAddress } from "../../input/block";
import { ktFormula, tableCurve } from "../../sizing/kt-curve";
import {
  CONVENTIONAL_MARGIN,
  correctedFormula,
  countedLengthFormula,
  randomSteps,
  sectionFormula,
  sectionSteps,
  sizeDuty,
  type Sizing,
  type Step,
} from "../../sizing/sections";
import { sizingTemperatureFactor, TABLE_RATED_CELSIUS } from "../../sizing/temperature";
import { EXAMPLE_CATALOGUE, EXAMPLE_MINUTES, TABLE_2_CURVE } from "../../study/examples";
import { at, between, calculated, inRow, type Entry } from "../live/cells";
import type { LiveSheet } from "../live/live-sheet";
import { temperatureTableRows, temperatureWorking } from "../live/temperature-rows";
import { areaAddress, STYLES, type Area } from "../sheet-plan";
import { decimals, GENERAL, type Value } from "../table";
import {
  NEED_AND_CELL,
  putResultLabels,
  RESULT_COLUMN,
  type Calculator,
  type TableContext,
  type TableInputs,
} from "./active-table";
import { appendCurves, appendTable, listCell, onCurve } from "./plain-curve";
import { cautionFormula, hasStraysFormula, problemFormula } from "./plain-problems";

/** Of the duty and of the Kt rows. It is more than there are input rows, so that some can be inserted. */
const ROWS_REACHED = 20;
const HEADINGS = [
  "Worksheet",
  "Load (A)",
  "Change (A)",
  "Counts (min)",
  "From (min)",
  "Section (Ah)",
  "To end (min)",
  "Kt (h)",
  "Size (Ah)",
];
const FORMATS = [GENERAL, decimals(2), decimals(2), GENERAL, GENERAL, decimals(2), GENERAL, decimals(4), decimals(2)];
const [LOAD, CHANGE, COUNTED, START, SECTION, TO_END, KT] = [1, 2, 3, 4, 5, 6, 7];
const lookUp = onCurve(ROWS_REACHED);

/** The active table in plain formulas, for any spreadsheet. The saved values are those of the template's one period. */
export const PLAIN_CALCULATOR: Calculator = {
  columnWidths: [32, 13, 15, 13, 13, 13, 13, 11, 11],
  inputRows: 12,
  fill(sheet, inputs, context) {
    const points = TABLE_2_CURVE.map(([minutes, kt]) => ({ minutes, kt }));
    const sizing = sampleSizing(context, tableCurve(points, ""));
    putResults(sheet, inputs, context, sizing);
    appendTable(sheet, HEADINGS, [randomRow(inputs.random, sizing), ...periodRows(inputs.duty, sizing)], FORMATS);
    const worksheet = { row: sheet.nextRow - ROWS_REACHED, column: 0, rows: ROWS_REACHED, columns: HEADINGS.length };
    sheet.plan.alerts.push({
      ...worksheet,
      formula: `=RIGHT($A${worksheet.row + 1},7)="governs"`,
      style: STYLES.result,
    });
    sheet.plan.print = { rows: sheet.nextRow, breaksBefore: [] };
    appendWorkings(sheet, inputs, context, sizing, points.length);
    const randomAmperes = appendRandomForStudy(sheet, inputs, context);
    appendCurves(sheet, inputs.curve, points, ROWS_REACHED);
    const temperatures = temperatureTableRows().map((row) => ["", ...row]);
    appendTable(sheet, ["IEEE 485's temperature table", "°C", "Factor"], temperatures, [
      GENERAL,
      decimals(1),
      decimals(3),
    ]);
    return randomAmperes;
  },
};

function sampleSizing({ example: { continuousAmperes, parameters } }: TableContext, curve: Sizing["curve"]): Sizing {
  const duty = {
    periods: [{ amperes: continuousAmperes, minutes: EXAMPLE_MINUTES }],
    randomLoads: [{ amperes: parameters.I_R!, minutes: parameters.t_R!, repeats: parameters.n_rep! }],
  };
  const temperature = sizingTemperatureFactor(parameters.theta_min!, TABLE_RATED_CELSIUS);
  return sizeDuty(duty, curve, { temperature, margin: CONVENTIONAL_MARGIN, aging: parameters.K_a! });
}

function putResults(
  sheet: LiveSheet,
  inputs: TableInputs,
  context: TableContext,
  { uncorrectedAh, neededAh }: Sizing,
): void {
  const [top, { capacities }] = [inputs.factorsRow, context];
  const [margin, aging] = [2, 3].map((offset) => cellAddress(top + offset, 1));
  const ifSound = (formula: string): string => `IF(${at("problem")}="",${formula},"see below")`;
  const need = at("Q_need");
  const smallest = `IF(COUNTIF(${capacities},">="&${need})=0,"none",SMALL(${capacities},COUNTIF(${capacities},"<"&${need})+1))`;
  const results = [
    calculated(
      ifSound(correctedFormula(at("Q_uncorrected"), { temperature: at("K_t"), margin, aging })),
      neededAh,
      "Q_need",
    ),
    calculated(ifSound(smallest), EXAMPLE_CATALOGUE.find(([ah]) => ah >= neededAh)![0]),
    calculated(ifSound(`${at("Q_section")}+${at("Q_random")}`), uncorrectedAh, "Q_uncorrected"),
  ];
  putResultLabels(sheet, top, { ...NEED_AND_CELL, "Largest section + random load (Ah)": decimals(2) });
  results.forEach((result, index) => sheet.enter(top + index, RESULT_COLUMN, [result]));
  const columns = sheet.plan.columnWidths.length;
  const messages = [
    calculated(problemFormula(inputs, context, ROWS_REACHED), "", "problem"),
    calculated(cautionFormula(inputs, context), ""),
  ];
  messages.forEach((message, index) => sheet.enter(top + 4 + index, 0, [message]));
  sheet.plan.alerts.push({
    row: top + 4,
    column: 0,
    rows: messages.length,
    columns,
    formula: `=$A${top + 5}<>""`,
    style: STYLES.warning,
  });
  const help =
    "Each row has the total of the section that it ends. The last three columns are the steps of the one that governs.";
  sheet.add([help], STYLES.note);
}

function randomRow(random: Area, { duty, curve }: Sizing): Entry[] {
  const [step] = randomSteps(duty, curve);
  const [amperes, minutes, repeats] = [0, 1, 2].map((offset) => cellAddress(random.row, random.column + offset));
  return [
    "Random load, with its repeats",
    calculated(`${amperes}*${repeats}`, step.amperes),
    calculated(inRow(LOAD), step.changeAmperes),
    calculated(countedLengthFormula(at("t_shortest"), inRow(LOAD), minutes), step.minutes),
    "",
    "",
    calculated(inRow(COUNTED), step.toEndMinutes),
    calculated(
      lookUp((columns) => ktFormula(inRow(TO_END), columns)),
      step.kt,
    ),
    calculated(`${inRow(CHANGE)}*${inRow(KT)}`, step.capacityAh, "Q_random"),
  ];
}

/** A blank row within the duty keeps the current, and takes no time. */
function periodRows(list: Area, { duty, curve }: Sizing): Entry[][] {
  const steps = sectionSteps(duty.periods, 0, curve);
  return Array.from({ length: ROWS_REACHED }, (_, index) => {
    const place = index + 1;
    const step: Step | undefined = steps[index];
    const [amperes, minutes] = [1, 2].map((column) => listCell(list, column, place));
    const before = (column: number): string => (place === 1 ? "0" : at(`period.${place - 1}.${column}`));
    const soFar = (column: number): string => between(`period.1.${column}`, `period.${place}.${column}`);
    const end = `${inRow(START)}+${inRow(COUNTED)}`;
    const cells: [formula: string, value: Value | undefined][] = [
      [`"Period ${place}"&IF(${place}=${at("governing")},", which governs","")`, `Period ${place}, which governs`],
      [`IF(ISNUMBER(${amperes}),${amperes},${before(LOAD)})`, step?.amperes],
      [`${inRow(LOAD)}-${before(LOAD)}`, step?.changeAmperes],
      [`IF(ISNUMBER(${amperes}),${countedLengthFormula(at("t_shortest"), inRow(LOAD), minutes)},0)`, step?.minutes],
      [`${before(START)}+${before(COUNTED)}`, 0],
      [lookUp((columns) => sectionFormula(soFar(CHANGE), soFar(START), end, columns)), step?.capacityAh],
      [`${at("governing.end")}-${inRow(START)}`, step?.toEndMinutes],
      [lookUp((columns) => ktFormula(inRow(TO_END), columns)), step?.kt],
      [`${inRow(CHANGE)}*${inRow(KT)}`, step?.capacityAh],
    ];
    return cells.map(([formula, value], column) =>
      calculated(
        `IF(${place}>${at(column > SECTION ? "governing" : "periods")},"",${formula})`,
        step ? value! : "",
        `period.${place}.${column}`,
      ),
    );
  });
}

function appendWorkings(
  sheet: LiveSheet,
  { duty, curve, factorsRow }: TableInputs,
  context: TableContext,
  sizing: Sizing,
  points: number,
): void {
  const lastFilled = (list: Area, column: number): string => {
    const cells = areaAddress({ ...list, column: list.column + column, columns: 1 });
    return `SUMPRODUCT(MAX(ISNUMBER(${cells})*(ROW(${cells})-ROW(${cellAddress(list.row, 0)}))))`;
  };
  const columnOf = (column: number): string => between(`period.1.${column}`, `period.${ROWS_REACHED}.${column}`);
  const ofGoverning = (column: number): string => `INDEX(${columnOf(column)},${at("governing")})`;
  const { onTable, colder, warmer, factor } = temperatureWorking(
    { reference: cellAddress(factorsRow, 1), celsius: context.example.parameters.theta_min! },
    { reference: context.parameter("theta_rated"), celsius: TABLE_RATED_CELSIUS },
  );
  sheet.enter(factorsRow + 1, 1, [factor]);
  const shortest = `IF(${at("points")}>0,MIN(1,${listCell(curve, 0, 1)}),1)`;
  const rows = [
    ["Rows of the duty", calculated(lastFilled(duty, 1), 1, "periods")],
    ["Rows of Kt", calculated(lastFilled(curve, 0), points, "points")],
    ["Shortest load that is counted (min)", calculated(shortest, 1, "t_shortest")],
    ["Largest section (Ah)", calculated(`MAX(${columnOf(SECTION)})`, sizing.sectionsAh[0], "Q_section")],
    ["It ends with period", calculated(`IFERROR(MATCH(${at("Q_section")},${columnOf(SECTION)},0),0)`, 1, "governing")],
    [
      "It ends at minute",
      calculated(`${ofGoverning(START)}+${ofGoverning(COUNTED)}`, EXAMPLE_MINUTES, "governing.end"),
    ],
    [`The room, for cells rated at ${TABLE_RATED_CELSIUS} °C`, onTable],
    ["The temperature table's row below", ...colder],
    ["The temperature table's row above", ...warmer],
  ];
  appendTable(sheet, ["Workings", "Value", "Factor"], rows, [GENERAL, "0.0##"]);
}

/** A text, which the study refuses, while a load stands where the study would not see it. */
function appendRandomForStudy(sheet: LiveSheet, inputs: TableInputs, { example }: TableContext): Area {
  const amperes = cellAddress(inputs.random.row, inputs.random.column);
  const formula = `IF(${hasStraysFormula(inputs)},"see the active table",${amperes})`;
  const area = sheet.enter(sheet.nextRow, 0, [
    "Random load for the study (A)",
    calculated(formula, example.parameters.I_R!),
  ]);
  return { ...area, column: 1 };
}

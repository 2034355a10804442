import { CONVENTIONAL_AGING, CONVENTIONAL_MARGIN } from "../../../sizing/sections";
import { cellAddress, sheetCellOf, sheetReference, valueAt } from "../../block";
import { EXAMPLES } from "../../examples";
import { PARAMETERS, unitOf, type ParameterSymbol } from "../../read/parameter-list";
import type { Parameters } from "../../read/parameters";
import { areaAddress, SheetBuilder, STYLES, type Formula, type SheetPlan } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { FIRST_ROW, putHeader, putInputs, titledSheet, type FreeName } from "./common";

const HEADINGS = ["Name", "Value", "Unit", "Quantity", "Start (min)", "Duration (min)", "Step"];
const SAMPLES = [
  ["Protection relays", 25, "W", 12, 0],
  ["Emergency lighting", 0.4, "kW", 1, 0, 30],
  ["Trip coils", 1.63, "A", 21, 0, 1, 1],
  ["Spring charging motors", 4, "A", 7, 0, 1, 2],
  ["Closing coils", 120, "ohm", 7, "end", 1],
];
const SHARED: ParameterSymbol[] = ["t_aut_max", "Udc_min", "Udc_max", "Uc_min", "theta_min"];
const SPILL_ROWS = 200;
const MAKER_RANGE = "A1:Z300";

/** A load list with its duty, and a blank sheet for a maker's table to check it against. */
export function loadListSheets(freeName: FreeName, study?: Parameters): SheetPlan[] {
  const makerName = freeName("Maker table");
  const sheet = titledSheet(
    freeName("Loads"),
    [30, 12, 12, 10, 11, 14, 7, 3, 12, 14, 10],
    "Load list",
    "Replace the samples. Unit: A, W, kW or ohm. Start: minutes, end or random. A blank duration runs to the end.",
  );
  const list = putInputs(sheet, { row: FIRST_ROW, column: 0, rows: 14 }, HEADINGS, SAMPLES);
  sheet.look({ ...list, column: 4, columns: 1 }, { style: STYLES.right });
  sheet.look({ ...list, column: 2, columns: 1 }, { style: STYLES.centre });
  sheet.plan.bindings.duty = list;

  const top = list.row + list.rows + 2;
  const inputs: [string, number | Formula][] = [
    ...SHARED.map((symbol): [string, number | Formula] => [
      `${PARAMETERS[symbol].description} (${unitOf(symbol)})`.replace(" at the end of discharge", ", discharged"),
      sharedValue(symbol, study),
    ]),
    ["Temperature of the rating (°C)", sharedValue("theta_rated", study)],
    ["Design margin", CONVENTIONAL_MARGIN],
    ["Aging factor", CONVENTIONAL_AGING],
  ];
  putHeader(sheet, top - 1, 0, ["Conditions", "Value"], (index) => index === 0);
  sheet.put(top, 0, inputs);
  inputs.forEach(([, value], index) => {
    if (typeof value === "number")
      sheet.look({ row: top + index, column: 1, rows: 1, columns: 1 }, { style: STYLES.input });
  });
  const [autonomy, lowest, highest, endVolts, celsius, rated, margin, aging] = inputs.map((_, index) =>
    cellAddress(top + index, 1),
  );

  putHeader(sheet, FIRST_ROW, 8, ["Current (A)", "Duration (min)", ""], () => false);
  const dutyCycle = `LAB.DUTYCYCLE(${areaAddress(list)},${autonomy},${lowest},${highest})`;
  const duty = { ...sheet.put(FIRST_ROW + 1, 8, [[{ formula: `=${dutyCycle}` }]]), rows: SPILL_ROWS, columns: 3 };
  sheet.formatColumns(duty, [decimals(2)]);
  sheet.look({ ...duty, column: 10, columns: 1 }, { style: STYLES.centre });

  const selectRow = top + inputs.length + 1;
  const maker = sheetReference(makerName, MAKER_RANGE);
  const select = `LAB.SELECT(${maker},${endVolts},${dutyCycle},0,MAX(1,LAB.KTEMP(${celsius},${rated})),${margin},${aging})`;
  sheet.put(
    selectRow,
    0,
    [
      [
        `Paste a maker's table of amperes on the sheet "${makerName}". Its models are checked here against this list alone.`,
      ],
    ],
    STYLES.note,
  );
  const selection = {
    ...sheet.put(selectRow + 1, 0, [[{ formula: `=IF(COUNTA(${maker})=0,"No table yet",${select})` }]]),
    columns: 5,
  };
  sheet.look(selection, { style: STYLES.header });
  sheet.look({ ...selection, column: 1, columns: 4, rows: SPILL_ROWS }, { style: STYLES.right });
  sheet.formatColumns({ ...selection, rows: SPILL_ROWS }, [GENERAL, GENERAL, decimals(1), decimals(1)]);
  return [sheet.plan, new SheetBuilder(makerName, [18]).plan];
}

/** A link to the study's cell where that holds the plain number, so that the two cannot drift apart. */
function sharedValue(symbol: ParameterSymbol, study?: Parameters): number | Formula {
  const place = study?.placeOf(symbol);
  const value = study?.optional(symbol) ?? EXAMPLES.small.parameters[symbol] ?? PARAMETERS[symbol].default!;
  const cell = place && valueAt(place) === value ? sheetCellOf(place) : undefined;
  return cell ? { formula: `=${sheetReference(cell.sheet, cellAddress(cell.row, cell.column))}` } : value;
}

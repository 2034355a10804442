import { cellAddress } from "../../input/block";
import { areaAddress, STYLES, type Formula } from "../sheet-plan";
import { decimals } from "../table";
import { WORKSHEET_FORMATS } from "../worksheet";
import {
  hasOtherDuty,
  isNickelCadmium,
  LEAD_ACID_ONLY,
  NEED_AND_CELL,
  OTHER_DUTY,
  putResultLabels,
  RESULT_COLUMN,
  type Calculator,
} from "./active-table";

/** Enough for the sections of the duty's input rows. */
const WORKSHEET_ROWS = 80;

/** The active table in LAB formulas, for the pane to insert. */
export const LAB_CALCULATOR: Calculator = {
  columnWidths: [28, 13, 15, 12, 13, 11, 11, 24],
  inputRows: 6,
  fill(sheet, inputs, context) {
    const { duty, curve, random, factorsRow: top } = inputs;
    const [celsius, temperature, margin, aging] = [0, 1, 2, 3].map((offset) => cellAddress(top + offset, 1));
    // A text in place of the factor leaves no result that could be taken for one of Ni-Cd.
    sheet.put(top + 1, 1, [[{ formula: `=IF(${isNickelCadmium(context)},"none",LAB.KTEMP(${celsius}))` }]]);
    sheet.put(top + 4, 0, [[{ formula: `=IF(${isNickelCadmium(context)},"${LEAD_ACID_ONLY}","")` }]], STYLES.strong);
    const state = { formula: `=IF(${hasOtherDuty(inputs)},"${OTHER_DUTY}","")` };
    const stateCell = areaAddress(sheet.put(duty.row - 1, 0, [[state]], STYLES.alarm));
    const ifOwnDuty = (call: string): Formula[] => [{ formula: `=IF(${stateCell}="",${call},"see above")` }];
    const curveRows = areaAddress({ ...curve, row: curve.row + 1, rows: curve.rows - 1 });
    const sizing = [areaAddress(duty), areaAddress(random), temperature, margin, aging, curveRows].join(",");
    putResultLabels(sheet, top, { ...NEED_AND_CELL, "Its autonomy (min)": decimals(1) });
    sheet.put(top, RESULT_COLUMN, [
      ifOwnDuty(`LAB.QNEED(${sizing})`),
      ifOwnDuty(`LAB.CELLSIZE(${cellAddress(top, RESULT_COLUMN)},${context.capacities})`),
      ifOwnDuty(`LAB.AUTONOMY(${cellAddress(top + 1, RESULT_COLUMN)},${sizing})`),
    ]);

    const worksheet = { row: top + 5, column: 0, rows: 1, columns: WORKSHEET_FORMATS.length };
    sheet.put(worksheet.row, 0, [ifOwnDuty(`LAB.WORKSHEET(${sizing})`)]);
    sheet.look(worksheet, { style: STYLES.header });
    sheet.look({ ...worksheet, column: 1, columns: 6 }, { style: STYLES.right });
    sheet.look({ ...worksheet, column: 7, columns: 1, rows: WORKSHEET_ROWS }, { style: STYLES.centre });
    sheet.formatColumns({ ...worksheet, rows: WORKSHEET_ROWS }, WORKSHEET_FORMATS);
    return random;
  },
};

import { cellAddress } from "../../input/block";
import { SURCHARGE } from "../../input/values/ranges";
import type { ParameterSymbol } from "../../input/values/parameter-list";
import { at, between } from "../live/cells";
import { areaAddress, type Area } from "../sheet-plan";
import {
  hasOtherDuty,
  isNickelCadmium,
  LEAD_ACID_ONLY,
  OTHER_DUTY,
  type TableContext,
  type TableInputs,
} from "./active-table";

// Plain formulas pass over a text or a row that they do not reach, and the need would come out too small. So the table
// gives no need until none of these holds.

/** With its header, so that it takes in a row that is inserted at the top. */
function column(list: Area, offset: number): string {
  return areaAddress({ ...list, column: list.column + offset, columns: 1 });
}

function isRagged(first: string, second: string): string {
  return `COUNTA(${first},${second})-2>COUNT(${first},${second}),SUMPRODUCT(--(ISNUMBER(${first})<>ISNUMBER(${second})))>0`;
}

function firstMessage(cases: readonly (readonly string[])[]): string {
  return cases.reduceRight(
    (otherwise, [conditions, message]) => `IF(IFERROR(OR(${conditions}),TRUE),"${message}",${otherwise})`,
    '""',
  );
}

/** Whether a number stands among the tables that none of them holds. */
export function hasStraysFormula({ duty, curve, random, factorsRow }: TableInputs): string {
  const all = areaAddress({ row: duty.row, column: 1, rows: factorsRow - duty.row, columns: curve.column + 1 });
  const held = [column(duty, 1), column(duty, 2), areaAddress(curve), areaAddress(random)];
  return `COUNT(${all})>COUNT(${held.join(",")})`;
}

/** Where the table is sound, but is not what the study asks for. */
export function cautionFormula({ duty, random, factorsRow }: TableInputs, { parameter }: TableContext): string {
  const [margin, aging] = [2, 3].map((offset) => cellAddress(factorsRow + offset, 1));
  const [amperes, minutes, repeats] = [0, 1, 2].map((offset) => cellAddress(random.row, random.column + offset));
  const links = { I_R: amperes, t_R: minutes, n_rep: repeats, K_a: aging, theta_min: cellAddress(factorsRow, 1) };
  const differ = Object.entries(links).map(([symbol, cell]) => `${parameter(symbol as ParameterSymbol)}<>${cell}`);
  const cautions = firstMessage([
    [differ.join(), "A white cell of the study was typed over. This table does not follow it."],
    [
      `N(${parameter("t_aut_max")})>SUM(${column(duty, 2)})+0.001`,
      "This duty is shorter than the study's t_aut_max. The optimiser stretches it, and may need more.",
    ],
    [
      `N(${parameter("K_dm_min")})>${margin}`,
      "The study's K_dm_min is above this table's design margin, so the optimiser may need more.",
    ],
  ]);
  return `IF(${at("problem")}="",${cautions},"")`;
}

/** The formula of the first problem's message, or "". `rowsReached` is how many rows of a list the formulas follow. */
export function problemFormula(inputs: TableInputs, context: TableContext, rowsReached: number): string {
  const { duty, curve, random, factorsRow } = inputs;
  const [names, amperes, minutes] = [0, 1, 2].map((offset) => column(duty, offset));
  const [times, kts] = [0, 1].map((offset) => column(curve, offset));
  const [randomAmperes, randomMinutes, repeats] = [0, 1, 2].map((offset) =>
    cellAddress(random.row, random.column + offset),
  );
  const [celsius, , margin, aging] = [0, 1, 2, 3].map((offset) => cellAddress(factorsRow + offset, 1));
  const own = (part: string, first: number, last: number): string =>
    between(`own.${first}.${part}`, `own.${last}.${part}`);
  const [later, earlier] = [own("from", 2, rowsReached), own("from", 1, rowsReached - 1)];
  const falls = `SUMPRODUCT(ISNUMBER(${later})*(${later}<=${earlier}))>0,MIN(${own("1", 1, rowsReached)})<0`;
  const headings = [1, 2].map((offset) => cellAddress(duty.row, duty.column + offset));
  return firstMessage([
    [isNickelCadmium(context), LEAD_ACID_ONLY],
    [hasOtherDuty(inputs), OTHER_DUTY],
    [
      `${headings[0]}<>"Current (A)",${headings[1]}<>"Duration (min)"`,
      "This table takes amperes and minutes. Keep the duty's headings as they were.",
    ],
    [isRagged(amperes, minutes), "Each period needs a current and a duration, as plain numbers without a unit."],
    [
      `COUNT(${amperes})=0,MIN(${amperes})<0,MIN(${minutes})<=0`,
      "Give a current of 0 or more, and a duration above 0, for each period.",
    ],
    [`SUM(${minutes})<1`, "The duty lasts under a minute. Write its durations as minutes, not as times of day."],
    [`COUNTIF(${names},"*random*")>0`, "This table takes its random load from the row below the duty."],
    [
      hasStraysFormula(inputs),
      "A number stands outside the yellow cells. Insert a period between them, and add random loads up in their one row.",
    ],
    [
      `${at("periods")}>${rowsReached},${at("points")}>${rowsReached}`,
      `This table follows ${rowsReached} rows. For more, run lab-sizer optimize with --out.`,
    ],
    [
      `${isRagged(times, kts)},COUNT(${times})<${at("points")},AND(${at("points")}>0,MIN(${times},${kts})<=0),${falls}`,
      "Fill the Kt rows from the top, with plain numbers above 0 that rise.",
    ],
    [
      `COUNT(${areaAddress(random)})<3,${randomAmperes}<0,${randomMinutes}<=0,${repeats}<1,${repeats}<>ROUND(${repeats},0)`,
      "The random load needs its current (0 for none), its duration and its repeats, as plain numbers. The repeats must be whole.",
    ],
    [
      `NOT(ISNUMBER(${celsius})),ISERROR(${at("K_t")})`,
      "The coldest room must be a plain number in °C, within IEEE 485's table.",
    ],
    [
      `COUNT(${margin},${aging})<2,MIN(${margin},${aging})<${SURCHARGE.min},MAX(${margin},${aging})>${SURCHARGE.max}`,
      `The design margin and the aging factor must be plain numbers of ${SURCHARGE.min} or more, and at most ${SURCHARGE.max}.`,
    ],
  ]);
}

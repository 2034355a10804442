import { cellAddress } from "../../input/block";
import { at } from "../live/cells";
import { areaAddress, type Area } from "../sheet-plan";
import type { TableInputs } from "./active-table";

// Plain formulas pass over a text or a row that they do not reach, and the need would come out too small. So the table
// gives no need until none of these holds.

/** Without the header, `skip` more rows at the top, and `trim` rows at the foot. */
function column(area: Area, offset: number, skip = 0, trim = 0): string {
  return areaAddress({
    row: area.row + 1 + skip,
    column: area.column + offset,
    rows: area.rows - 1 - skip - trim,
    columns: 1,
  });
}

function isRagged(first: string, second: string): string {
  return `COUNTA(${first},${second})>COUNT(${first},${second}),SUMPRODUCT(--(ISNUMBER(${first})<>ISNUMBER(${second})))>0`;
}

/** The formula of the first problem's message, or "". `rowsReached` is how many rows of a list the formulas follow. */
export function problemFormula({ duty, curve, random, factorsRow }: TableInputs, rowsReached: number): string {
  const [names, amperes, minutes] = [0, 1, 2].map((offset) => column(duty, offset));
  const [times, kts] = [0, 1].map((offset) => column(curve, offset));
  const [randomAmperes, randomMinutes, repeats] = [0, 1, 2].map((offset) =>
    cellAddress(random.row, random.column + offset),
  );
  const [celsius, , margin, aging] = [0, 1, 2, 3].map((offset) => cellAddress(factorsRow + offset, 1));
  const upToNextTable = areaAddress({
    row: duty.row,
    column: 1,
    rows: random.row - duty.row,
    columns: curve.column + 1,
  });
  const falls = (offset: number, comparison: string): string =>
    `SUMPRODUCT(ISNUMBER(${column(curve, offset, 1)})*(${column(curve, offset, 1)}${comparison}${column(curve, offset, 0, 1)}))>0`;
  const problems = [
    [isRagged(amperes, minutes), "Each period needs a current and a duration, as plain numbers without a unit."],
    [
      `COUNT(${amperes})=0,MIN(${amperes})<0,MIN(${minutes})<=0`,
      "Give a current of 0 or more, and a duration above 0, for each period.",
    ],
    [`SUM(${minutes})<1`, "The duty lasts under a minute. Write its durations as minutes, not as times of day."],
    [`COUNTIF(${names},"*random*")>0`, "This table takes its random load from the row below the duty."],
    [
      `COUNT(${upToNextTable})>COUNT(${amperes},${minutes},${times},${kts})`,
      "A number stands outside the yellow cells. Insert new rows between them.",
    ],
    [
      `${at("periods")}>${rowsReached},${at("points")}>${rowsReached}`,
      `This table follows ${rowsReached} rows. For more, run lab-sizer optimize with --out.`,
    ],
    [
      `${isRagged(times, kts)},COUNT(${times})<${at("points")},AND(${at("points")}>0,MIN(${times},${kts})<=0),${falls(0, "<=")},${falls(1, "<")}`,
      "Fill the Kt rows from the top, with plain numbers above 0 that rise.",
    ],
    [
      `COUNT(${areaAddress(random)})<3,${randomAmperes}<0,${randomMinutes}<=0,${repeats}<1`,
      "The random load needs its current (0 for none), its duration and its repeats, as plain numbers.",
    ],
    [
      `NOT(ISNUMBER(${celsius})),ISERROR(${at("K_t")})`,
      "The coldest room must be a plain number in °C, within IEEE 485's table.",
    ],
    [
      `COUNT(${margin},${aging})<2,MIN(${margin},${aging})<1`,
      "The design margin and the aging factor must be plain numbers of 1 or more.",
    ],
  ];
  return problems.reduceRight(
    (otherwise, [conditions, message]) => `IF(OR(${conditions}),"${message}",${otherwise})`,
    '""',
  );
}

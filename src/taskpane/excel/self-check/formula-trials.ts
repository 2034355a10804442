import { quote } from "../../../input/block";
import { areaAddress, type Area } from "../../../output/sheet-plan";
import type { Value } from "../../../output/table";
import { EXAMPLE_CATALOGUE, EXAMPLES } from "../../../study/examples";
import { FORMULA_EXAMPLES } from "../../formula-examples";
import { isErrorValue, messagesOf } from "../cell-error";
import { applyFinishes } from "../finishes";
import { waitUntil } from "../run";
import { tried, type Assumption, type Finding } from "./finding";
import type { Scratch } from "./scratch";

/** A formula, and the first column of its result. */
interface Trial extends Assumption {
  formula: string;
  expected: Value[];
}

type Result = Finding & { area: Area };

/** The first cell of each example, as docs/formulas.md derives it. */
// prettier-ignore
const FIRST_CELLS: Record<string, Value> = {
  KT: 8.8927, KTEMP: 1.19, QNEED: 293.77, WORKSHEET: "Period", AUTONOMY: 417.5, CELLSIZE: 300, NCELLS: 104,
  KMAINT: 1.075, RELIABILITY: 0.975, MAINTCOST: 1140, HVACCOST: 43.8, QAIR: 21.647, VENTILATION: 26.5, OPENING: 742,
  OPTIMIZE: "Result", KTTABLE: 10, DUTYCYCLE: 5, SELECT: "Model", ISC: 4000, CHARGER: 212.4, VOLTAGE: "Minute",
  VDROP: 17.743, ISCPEAK: 5422, MODELS: "Model", LIFE: 15, PLATES: 19.1475, HYDROGEN: 0.2736,
  ASSESS: "name", SIZING: "Result", ARCFLASH: 8.6187, CAPACITY: "Result", CHANGED: true,
};

const IF_NAME_FAILS: Record<string, string> = {
  KT: "Microsoft documents names of three letters or more. LAB.WORKSHEET shows Kt too, and the pane is not affected.",
  CHANGED: "A result sheet or a report cannot say that it is out of date. The pane still says it.",
  SELECT: "Use LAB.MODELS, which is the same. Replace the name in A17 of an older Model check sheet too.",
};
const IF_ANY_NAME_FAILS =
  "Sheets that use this formula show an error or a wrong figure. Clear Office's cache, and restart Excel.";

/** More than any example's result has. */
const SPILL_ROWS = 70;
const CALCULATION_SECONDS = 20;
const HOURS_A_YEAR = 8760;

export async function tryNames(scratch: Scratch): Promise<Finding[]> {
  const blocks = [Object.entries(EXAMPLES.small.parameters), EXAMPLE_CATALOGUE];
  const [parameters, catalogue] = [await scratch.put(blocks[0]), await scratch.put(blocks[1])].map(areaAddress);
  // The example reads the engineer's own study.
  const examples = { ...FORMULA_EXAMPLES, OPTIMIZE: `=LAB.OPTIMIZE(${parameters},{3.83,480},${catalogue},{10;20;30})` };
  return calculate(
    scratch,
    Object.entries(examples).map(([name, formula]) => ({
      what: `LAB.${name}`,
      ifItFails: IF_NAME_FAILS[name] ?? IF_ANY_NAME_FAILS,
      formula,
      expected: [FIRST_CELLS[name]],
    })),
  );
}

export async function tryBlanks(scratch: Scratch): Promise<Finding[]> {
  const duty = await scratch.put([[3.83, 480], [], []]);
  const blank = areaAddress({ ...duty, row: duty.row + 1, rows: 1, columns: 1 });
  const ifItFails = "The spare rows of a table may give errors or change a result. Give formulas only the filled rows.";
  const [skipped, asZero] = await calculate(scratch, [
    {
      what: "Blank cells",
      ifItFails,
      formula: `=LAB.QNEED(${areaAddress(duty)},127.14,1.19)`,
      expected: [FIRST_CELLS.QNEED],
    },
    // Either answer is good: 0 °C has a factor, and a blank has none.
    { what: "A blank as 0", ifItFails, formula: `=ISNUMBER(LAB.KTEMP(${blank}))`, expected: [true] },
  ]);
  return [skipped.passed ? { ...skipped, seen: `They arrive as ${asZero.passed ? "0" : "empty"}` } : skipped];
}

export async function trySpills(scratch: Scratch): Promise<Finding[]> {
  const counts = FORMULA_EXAMPLES.NCELLS;
  const [spill] = await calculate(scratch, [
    {
      what: "Spills",
      ifItFails:
        "A formula that gives a table, such as LAB.WORKSHEET, shows only its first cell. Use the pane's report.",
      formula: counts,
      expected: [104, 105, 106],
    },
  ]);
  const largestOf = (source: string): Pick<Trial, "formula" | "expected"> => ({
    formula: `=LAB.CELLSIZE(105.5,${source})`,
    expected: [106],
  });
  const uses = await calculate(scratch, [
    {
      what: "A reference to a spill",
      ifItFails: "Do not rely on a formula that refers to a spill as A1#. The pane is not affected.",
      ...largestOf(`${areaAddress({ ...spill.area, rows: 1 })}#`),
    },
    {
      what: "One LAB formula inside another",
      ifItFails:
        "The outer one may get only the first value of a table. Give the inner one a cell, and refer to that as A1#.",
      ...largestOf(counts.slice(1)),
    },
  ]);
  return [spill, ...uses];
}

/** Only the last reading costs anything, so a range that is cut short fails. */
export async function tryLargeRanges(scratch: Scratch): Promise<Finding[]> {
  const all = await scratch.put([...Array<number[]>(3 * HOURS_A_YEAR - 1).fill([20]), [30]]);
  const lastYears = (years: number): Pick<Trial, "formula" | "expected"> => {
    const rows = years * HOURS_A_YEAR;
    const readings = areaAddress({ ...all, row: all.row + all.rows - rows, rows });
    // 100 W/K × 10 K / COP 4 × 0.2 a kWh, for one hour in so many years.
    return { formula: `=LAB.HVACCOST(20,${readings},100,0,20,4,0.2)`, expected: [0.05 / years] };
  };
  const advice = "The pane takes any size.";
  return calculate(scratch, [
    {
      what: "A range of 8,760 cells",
      ifItFails: `Formulas cannot take a year of hourly weather, and the Active table may fail. ${advice}`,
      ...lastYears(1),
    },
    {
      what: "A range of 26,280 cells",
      ifItFails: `Give a formula under 10,000 cells, as our sheets do. ${advice}`,
      ...lastYears(3),
    },
  ]);
}

export async function tryErrors(scratch: Scratch): Promise<Finding[]> {
  const [code, refusal] = await calculate(scratch, [
    {
      what: "Error codes",
      ifItFails: "This Excel is too old to show why a formula fails. Update it.",
      formula: "=ISNA(LAB.CELLSIZE(900,{100;200}))",
      expected: [true],
    },
    {
      what: "Explaining an error",
      ifItFails: "The pane cannot tell why a formula fails. Use the error button beside its cell.",
      formula: "=ISERROR(LAB.KTEMP(283))",
      expected: [true],
    },
  ]);
  const explained = await tried(refusal, async () => {
    const passed = /kelvin/i.test((await messagesOf(scratch.range(refusal.area))).join());
    return { passed, seen: passed ? undefined : "No message arrived" };
  });
  return [code, explained];
}

/** Enters them all, and waits for their results. */
async function calculate(scratch: Scratch, trials: readonly Trial[]): Promise<Result[]> {
  const areas = trials.map(({ expected }) => ({ ...scratch.take(SPILL_ROWS), rows: expected.length }));
  const refused = await applyFinishes(
    scratch.context,
    trials.map(({ what, formula }, index) => ({
      what,
      queue: () => (scratch.range({ ...areas[index], rows: 1 }).formulas = [[formula]]),
    })),
  );
  let columns: Value[][] = [];
  await waitUntil(async () => {
    const ranges = areas.map((area) => scratch.range(area).load("values"));
    await scratch.context.sync();
    columns = ranges.map(({ values }) => values.flat());
    return trials.every(({ what }, index) => refused.includes(what) || isCalculated(columns[index][0]));
  }, CALCULATION_SECONDS);

  return trials.map(({ what, ifItFails, expected }, index) => {
    const passed = expected.every((value, row) => isAsExpected(columns[index][row], value));
    const shown = refused.includes(what)
      ? "Excel refused the formula"
      : `It gave ${listOf(columns[index])}, not ${listOf(expected)}`;
    const seen = passed ? undefined : shown;
    return { what, ifItFails, passed, seen, area: areas[index] };
  });
}

function listOf(values: readonly Value[]): string {
  return values.map(quote).join("; ");
}

/** Meanwhile a cell shows #BUSY!, or its like in another language. */
function isCalculated(value: Value): boolean {
  return isErrorValue(value) ? /^#(NAME|VALUE|N\/A|CALC|SPILL|REF|NUM)/.test(`${value}`) : value !== "";
}

/** The expected figures have at least four digits. */
function isAsExpected(value: Value, expected: Value): boolean {
  if (typeof value !== "number" || typeof expected !== "number") return value === expected;
  return Math.abs(value / expected - 1) < 2e-4;
}

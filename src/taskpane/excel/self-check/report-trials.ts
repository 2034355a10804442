import type { Chart } from "../../../output/charts";
import { SheetBuilder, STYLES, type PlacedChart, type SheetPlan } from "../../../output/sheet-plan";
import { decimals } from "../../../output/table";
import { applyFinishes, type Finish } from "../finishes";
import { lookFinishes } from "../looks";
import { ONE_PAGE_WIDE, pageFinishes, printOnePageWide } from "../page-setup";
import { addCharts } from "../write-chart";
import { tried, type Finding } from "./finding";
import type { Scratch } from "./scratch";

// Each call that a report makes, by the code that makes it there.

// prettier-ignore
const CHART: Chart = {
  title: "Check", xTitle: "X", yTitle: "Y", brokenAxisLength: 4, yRange: { min: 0, max: 6 },
  series: [
    { name: "Line", style: "line", points: [[1, 2], [3, 4]] },
    { name: "Points", style: "points", points: [[1, 3], [3, 5]] },
    { name: "Labels", style: "labels", label: { position: "Top", format: "0.0" }, points: [[1, 3], [3, 5]] },
  ],
};

// prettier-ignore
const COLUMN_CHART: Chart = {
  title: "Check", xTitle: "X", yTitle: "Y", series: [{ name: "Columns", style: "columns", points: [[1, 2], [2, 4]] }],
};

export function tryLooks(scratch: Scratch): Promise<Finding[]> {
  const ifItFails = "New sheets look plainer. Their values are not affected.";
  return tryFinishes(scratch, "Looks", ifItFails, lookFinishes(scratch.sheet, samplePlan(scratch)));
}

export async function tryCharts(scratch: Scratch): Promise<Finding[]> {
  const finishes: Finish[] = [];
  const ifItFails = "Reports come without charts, or with wrong ones. Their values are not affected.";
  const made = await tried({ what: "Charts: adding one, with its series", ifItFails }, async () => {
    const placed = [await placeChart(scratch, CHART), await placeChart(scratch, COLUMN_CHART)];
    const added = await addCharts(scratch.sheet, placed);
    finishes.push(...added.finishes);
    if (added.refused.length > 0) return { passed: false, seen: "Excel refused" };
    const series = placed.map((_, index) => scratch.sheet.charts.getItemAt(index).series.load("items/name"));
    await scratch.context.sync();
    const namesOf = (all: readonly { name: string }[]): string => all.map(({ name }) => name).join(", ");
    const names = namesOf(series.flatMap(({ items }): { name: string }[] => items));
    const passed = names === namesOf(placed.flatMap(({ chart }) => chart.series));
    return { passed, seen: passed ? undefined : `Its series are ${names}` };
  });
  return [made, ...(await tryFinishes(scratch, "Charts", "A report's charts come without this.", finishes))];
}

async function placeChart(scratch: Scratch, chart: Chart): Promise<PlacedChart> {
  const points = chart.series[0].points.map((_, index) => chart.series.flatMap((series) => series.points[index]));
  const { row, column } = await scratch.put([chart.series.flatMap(({ name }) => ["X", name]), ...points]);
  return {
    chart,
    data: chart.series.map((_, index) => ({ row, column: column + 2 * index })),
    frame: scratch.take(12, 6),
  };
}

export async function tryPageSetup(scratch: Scratch): Promise<Finding[]> {
  const ifItFails = "Set this by hand, under Page Layout, before you print a report.";
  const findings = await tryFinishes(scratch, "Page", ifItFails, pageFinishes(scratch.sheet, samplePlan(scratch)));
  const fit = findings.find(({ what }) => what.endsWith(ONE_PAGE_WIDE))!;
  if (fit.passed && !(await printOnePageWide([scratch.sheet])))
    Object.assign(fit, { passed: false, seen: "Excel ignored it" });
  return findings;
}

function samplePlan(scratch: Scratch): SheetPlan {
  const { row } = scratch.take(4);
  const sheet = new SheetBuilder(scratch.sheet.name, [20, 12]);
  const box = { row, column: 0, rows: 2, columns: 2 };
  sheet.look(box, { style: { ...STYLES.input, ...STYLES.title, ...STYLES.right }, format: decimals(1) });
  sheet.look({ ...box, row: row + 2, rows: 1 }, { style: { wrap: true, middle: true }, merge: true });
  sheet.plan.alerts.push({ ...box, formula: "=TRUE", style: STYLES.warning });
  sheet.plan.rowHeights.set(row, 30);
  return { ...sheet.plan, print: { rows: row + 4, breaksBefore: [row + 2], landscape: true, titleRow: row } };
}

async function tryFinishes(
  { context }: Scratch,
  group: string,
  ifItFails: string,
  finishes: readonly Finish[],
): Promise<Finding[]> {
  const refused = await applyFinishes(context, finishes);
  return [...new Set(finishes.map(({ what }) => what))].map((kind) => ({
    what: `${group}: ${kind}`,
    ifItFails,
    passed: !refused.includes(kind),
    seen: refused.includes(kind) ? "Excel refused" : undefined,
  }));
}

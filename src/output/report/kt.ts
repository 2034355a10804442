import { leastKt } from "../../input/values/cell-traits";
import { KT_HOURS, TT } from "../../input/values/ranges";
import {
  cornersOf,
  countedMinutes,
  deratedFormula,
  interceptFormula,
  ktAndTtAt,
  ktAt,
  slopeFormula,
  type KtColumns,
  type KtCurve,
  type KtPoint,
  type PointCells,
} from "../../sizing/kt-curve";
import type { Sizing } from "../../sizing/sections";
import { ktName } from "../words";
import { ktChart } from "../charts";
import { at, calculated, fixed, input, same, type Entry } from "../live/cells";
import { FIT_FORMATS, FIT_HEADINGS, genericRows, ktColumns } from "../live/kt-rows";
import { decimals, GENERAL } from "../table";
import type { ReportPage } from "./page";

/** Where formulas look Kt up. */
export function ktColumnsOf(curve: KtCurve): KtColumns {
  return curve.generic ? genericRows(curve).columns : ktColumns("kt", pointsOf(curve).length + 1, 2);
}

export function ktSection(page: ReportPage, sizing: Sizing): void {
  const { curve } = sizing;
  const ofTt =
    " Tt is the maker's temperature derating factor. The two are multiplied at each point, and the product is interpolated.";
  page.section(curve.withoutTt ? "Kt and Tt" : "Kt");
  page.lead(`Kt comes from the ${curve.source}.${curve.withoutTt ? ofTt : ""}`);
  if (curve.generic) genericTable(page, curve);
  else linesTable(page, curve);
  page.spacer();
  page.charts([ktChart(sizing)]);
}

function genericTable(page: ReportPage, curve: KtCurve): void {
  const { fits, pieces } = genericRows(curve);
  page.header(["Published fits of Kt", "Share", ...FIT_HEADINGS]);
  for (const row of fits) page.row(row, [GENERAL, decimals(4), ...FIT_FORMATS.slice(2)]);
  page.header(["Kt = a + b·t + c·t² + d·t³ + e·t⁴", "From (min)", ...FIT_HEADINGS]);
  for (const row of pieces) page.row(row, [GENERAL, "0.0#", ...FIT_FORMATS.slice(2)]);
}

/** From the shortest time that is counted. */
function pointsOf(curve: KtCurve): KtPoint[] {
  const corners = cornersOf(curve);
  const first = countedMinutes(curve, corners[0].minutes);
  return [{ minutes: first, kt: ktAt(curve, first) }, ...corners.filter(({ minutes }) => minutes > first)];
}

function linesTable(page: ReportPage, curve: KtCurve): void {
  const points = pointsOf(curve);
  const cellsOf = (row: number): PointCells => ({ minutes: at(`kt.${row}.from`), kt: at(`kt.${row}.kt`) });
  const name = ktName(curve);
  const headings = [...(curve.withoutTt ? ["Kt (h)", "Tt"] : []), `${name} (h)`];
  const formats = [
    GENERAL,
    curve.firstMinutes < 1 ? "0.0###" : GENERAL,
    ...headings.map(() => decimals(4)),
    decimals(4),
    decimals(7),
  ];
  page.header([`${name} = a + b·t, up to the next point`, "From (min)", ...headings, "a", "b"]);
  page.row(
    [
      "Held at its first value",
      fixed(0, "kt.0.from"),
      ...headings.map(() => ""),
      same("kt.1.kt", "kt.0.0"),
      fixed(0, "kt.0.1"),
    ],
    formats,
  );
  points.forEach(({ minutes, kt }, index) => {
    const [row, next] = [index + 1, points[index + 1]];
    const slope = next ? (next.kt - kt) / (next.minutes - minutes) : kt / minutes;
    const entries: Entry[] = [
      next ? `Point ${row}` : `Point ${row}, then in proportion to time`,
      fixed(minutes, `kt.${row}.from`),
      ...ktCells(curve, { minutes, kt }, row, points.length),
      calculated(interceptFormula(cellsOf(row), at(`kt.${row}.1`)), kt - slope * minutes, `kt.${row}.0`),
      calculated(slopeFormula(cellsOf(row), next && cellsOf(row + 1)), slope, `kt.${row}.1`),
    ];
    page.row(entries, formats);
  });
}

/** The last is what the lines run through. `row` counts from 1, and the table has `rows`. */
function ktCells(curve: KtCurve, { minutes, kt }: KtPoint, row: number, rows: number): Entry[] {
  const name = (part: string, each = row): string => `kt.${each}.${part}`;
  // As in a run, Kt must not fall with time, and nor must Kt × Tt.
  const neverFalls = (...parts: string[]): string =>
    [row - 1, row]
      .filter((before) => before >= 1 && before < rows)
      .flatMap((before) => parts.map((part) => `ROUND(${at(name(part, before + 1))}-${at(name(part, before))},9)>=0`))
      .join(",");
  const range = { min: Math.max(KT_HOURS.min, leastKt(minutes)), max: KT_HOURS.max };
  const parts = ktAndTtAt(curve, minutes);
  if (!parts) return [input(kt, { ...range, holds: neverFalls("kt") }, name("kt"))];
  return [
    input(parts.kt, { ...range, holds: neverFalls("alone", "kt") }, name("alone")),
    input(parts.tt, { ...TT, holds: neverFalls("kt") }, name("tt")),
    calculated(deratedFormula(at(name("alone")), at(name("tt"))), kt, name("kt")),
  ];
}

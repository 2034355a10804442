import { figure } from "../../input/block";
import { genericCurve, GENERIC_VOLTS } from "../../sizing/generic-curves";
import { interceptFormula, slopeFormula, type KtColumns, type KtPoint, type PointCells } from "../../sizing/kt-curve";
import { at, calculated, type Entry } from "../live/cells";
import { FIT_FORMATS, FIT_HEADINGS, genericRows, ktColumns } from "../live/kt-rows";
import type { LiveSheet } from "../live/live-sheet";
import { areaAddress, STYLES, type Area } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { putHeader } from "./common";

const TABLE_GENERIC_CURVE = genericCurve(GENERIC_VOLTS.max);

/** Builds a formula on the engineer's Kt rows and on the generic curve, and takes the one that is in use. */
export type OnCurve = (formula: (columns: KtColumns) => string) => string;

/** A list's cell by its place under the header, so that it follows inserted and deleted rows. */
export function listCell(list: Area, column: number, place: number): string {
  return `INDEX(${areaAddress({ ...list, column: list.column + column, columns: 1 })},${place + 1})`;
}

export function onCurve(rowsReached: number): OnCurve {
  const [own, generic] = [ktColumns("own", rowsReached + 1, 2), genericRows(TABLE_GENERIC_CURVE).columns];
  return (formula) => `IF(${at("points")}>0,${formula(own)},${formula(generic)})`;
}

export function appendTable(
  sheet: LiveSheet,
  headings: readonly string[],
  rows: readonly Entry[][],
  formats: readonly string[],
): void {
  sheet.add();
  const header = putHeader(sheet, sheet.nextRow, 0, headings, (index) => index === 0);
  for (const row of rows) sheet.enter(sheet.nextRow, 0, row);
  sheet.formatColumns({ ...header, row: header.row + 1, rows: rows.length }, formats);
}

/** The two tables that `onCurve` looks Kt up in. `points` are what the Kt rows hold at first. */
export function appendCurves(sheet: LiveSheet, list: Area, points: readonly KtPoint[], rowsReached: number): void {
  const { fits, pieces } = genericRows(TABLE_GENERIC_CURVE);
  sheet.add();
  sheet.add(["Kt = a + b·t + c·t² + d·t³ + e·t⁴, from each row's minute on"], STYLES.section);
  appendTable(sheet, ["Ribič et al. 2019, Table 1", "Share", ...FIT_HEADINGS], fits, FIT_FORMATS);
  appendTable(
    sheet,
    [`Generic curve to ${figure(GENERIC_VOLTS.max)} V`, "From (min)", ...FIT_HEADINGS],
    pieces,
    FIT_FORMATS,
  );

  const cellsOf = (place: number): PointCells => ({
    minutes: listCell(list, 0, place),
    kt: listCell(list, 1, place),
  });
  const own = Array.from({ length: rowsReached }, (_, index): Entry[] => {
    const [place, point, next] = [index + 1, points[index], points[index + 1]];
    const slope = point && (next ? (next.kt - point.kt) / (next.minutes - point.minutes) : point.kt / point.minutes);
    const cell = (formula: string, value: number | string, part?: string): Entry =>
      calculated(`IF(${place}>${at("points")},"",${formula})`, point ? value : "", part && `own.${place}.${part}`);
    const slopes = `IF(${place}<${at("points")},${slopeFormula(cellsOf(place), cellsOf(place + 1))},${slopeFormula(cellsOf(place))})`;
    return [
      cell(`"Point ${place}"`, `Point ${place}`),
      cell(cellsOf(place).minutes, point?.minutes, "from"),
      cell(interceptFormula(cellsOf(place), at(`own.${place}.1`)), point && point.kt - slope * point.minutes, "0"),
      cell(slopes, slope, "1"),
    ];
  });
  const held = [
    "Held at its first value",
    { value: 0, name: "own.0.from" },
    calculated(`N(${cellsOf(1).kt})`, points[0]?.kt ?? 0, "own.0.0"),
    { value: 0, name: "own.0.1" },
  ];
  appendTable(
    sheet,
    ["Your own Kt rows", "From (min)", "a", "b"],
    [held, ...own],
    [GENERAL, GENERAL, decimals(4), decimals(7)],
  );
}

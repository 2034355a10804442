import type { Reference } from "../../sizing/references";
import { STYLES } from "../sheet-plan";
import { between, calculated, inRow, at } from "./cells";
import type { LiveSheet } from "./live-sheet";

// A table of X and Y on a live sheet, and the formula that interpolates in it. X ascends.

export function interpolatedFormula(table: string, rows: number, x: Reference): string {
  const [xs, ys, slopes] = ["x", "y", "slope"].map((column) =>
    between(`${table}.${column}.0`, `${table}.${column}.${rows - 1}`),
  );
  return `LOOKUP(${x},${xs},${ys})+LOOKUP(${x},${xs},${slopes})*(${x}-LOOKUP(${x},${xs},${xs}))`;
}

/** The last row's line runs on through the origin. */
export function lookupTable(
  sheet: LiveSheet,
  table: string,
  headings: readonly string[],
  points: readonly (readonly number[])[],
): void {
  sheet.add();
  const top = sheet.put(sheet.nextRow, 0, [[...headings, "Slope"]]);
  points.forEach(([x, y], index) => {
    const name = (column: string, row = index): string => `${table}.${column}.${row}`;
    const next = points[index + 1];
    const slope = next
      ? calculated(
          `(${at(name("y", index + 1))}-${inRow(1)})/(${at(name("x", index + 1))}-${inRow(0)})`,
          (next[1] - y) / (next[0] - x),
        )
      : calculated(`${inRow(1)}/${inRow(0)}`, y / x);
    sheet.enter(sheet.nextRow, 0, [
      { value: x, name: name("x") },
      { value: y, name: name("y") },
      { ...slope, name: name("slope") },
    ]);
  });
  sheet.look({ ...top, rows: points.length + 1 }, { style: { ...STYLES.note, ...STYLES.right } });
}

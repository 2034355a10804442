import { LiveSheet } from "../live/live-sheet";
import { STYLES, type Area, type Formula, type SheetBuilder, type SheetPlan } from "../sheet-plan";
import { padded, type Value } from "../table";

/** Turns a wished-for sheet name into one that the workbook does not have yet. */
export type FreeName = (wished: string) => string;

/** Below the title, its line of help and a blank row. */
export const FIRST_ROW = 3;

export function titledSheet(name: string, columnWidths: readonly number[], title: string, help: string): LiveSheet {
  const sheet = new LiveSheet(name, columnWidths);
  sheet.add([title], STYLES.title);
  sheet.add([help], STYLES.note);
  return sheet;
}

/** Headings of numbers align right, as the numbers do. */
export function putHeader(
  sheet: SheetBuilder,
  row: number,
  column: number,
  headings: readonly string[],
  isText: (index: number) => boolean,
): Area {
  const area = sheet.put(row, column, [headings], STYLES.header);
  headings.forEach((_, index) => {
    sheet.look(
      { row, column: column + index, rows: 1, columns: 1 },
      { style: isText(index) ? STYLES.left : STYLES.right },
    );
  });
  return area;
}

/** A header over input cells, with spare rows. Returns the whole, header included. */
export function putInputs(
  sheet: SheetBuilder,
  { row, column, rows }: Omit<Area, "columns">,
  headings: readonly string[],
  samples: readonly (readonly (Value | Formula)[])[],
): Area {
  const isText = (index: number): boolean =>
    typeof (samples[0][index] ?? "") === "string" &&
    !/\(|Price|Step|Commissioned|year|Cells|Strings/.test(headings[index]);
  putHeader(sheet, row, column, headings, isText);
  const filled = Array.from({ length: rows }, (_, index) => samples[index] ?? []);
  sheet.put(row + 1, column, padded(filled, "", headings.length), STYLES.input);
  return { row, column, rows: rows + 1, columns: headings.length };
}

/** An empty sheet, laid out for the result block or for a fleet's. */
export function resultSheet(name: string, kind: "result" | "fleetResult"): SheetPlan {
  const isFleet = kind === "fleetResult";
  const widths = isFleet ? [38, ...Array<number>(11).fill(17), ...Array<number>(11).fill(22)] : [44, 17, 16, 10];
  const sheet = titledSheet(
    name,
    widths,
    isFleet ? "Fleet result" : "Optimised battery",
    "The task pane writes this block. It holds values, and does not follow the inputs.",
  );
  const corner = { row: FIRST_ROW, column: 0, rows: 1, columns: 1 };
  sheet.look({ ...corner, columns: widths.length }, { style: { ...STYLES.heading, rule: STYLES.section.rule } });
  if (isFleet) sheet.look({ ...corner, column: 1, columns: widths.length - 1 }, { style: STYLES.right });
  else {
    sheet.look({ ...corner, column: 2, rows: 60 }, { style: STYLES.right });
    sheet.look({ ...corner, column: 3, rows: 60 }, { style: STYLES.centre });
  }
  sheet.plan.bindings[kind] = corner;
  return sheet.plan;
}

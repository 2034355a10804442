import { BorderStyleTypes, HorizontalAlign, VerticalAlign, WrapStrategy, type IStyleData } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { fail } from "./errors";

/** As much of a range as its format needs. */
interface StyledRange {
  RowIndex: number;
  ColumnIndex: number;
  RowCount: number;
  ColumnCount: number;
  sheet: FWorksheet;
  addStyle(styleAt: (row: number, column: number) => IStyleData | null): void;
}

const ALIGNMENTS: Record<string, HorizontalAlign> = {
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};
const PIXELS_A_POINT = 4 / 3;

/** An object whose properties can be set and not read. */
function setters(actions: Record<string, (value: never) => unknown>, members: object = {}): object {
  const properties = Object.entries(actions).map(([name, set]) => [name, { set }]);
  return Object.defineProperties(members, Object.fromEntries(properties));
}

export function rangeFormat(range: StyledRange): object {
  const style = (added: IStyleData): void => range.addStyle(() => added);
  const colour = (rgb: string): { rgb: string } =>
    /^#[0-9A-F]{6}$/i.test(rgb) ? { rgb } : fail("InvalidArgument", `${rgb} is no colour.`);
  const [lastRow, lastColumn] = [range.RowCount - 1, range.ColumnCount - 1];
  const edges: Record<string, [side: string, has: (row: number, column: number) => boolean]> = {
    EdgeTop: ["t", (row) => row === 0],
    EdgeBottom: ["b", (row) => row === lastRow],
    EdgeLeft: ["l", (_, column) => column === 0],
    EdgeRight: ["r", (_, column) => column === lastColumn],
    InsideHorizontal: ["b", (row) => row < lastRow],
    InsideVertical: ["r", (_, column) => column < lastColumn],
  };
  function border(edge: string): object {
    const [side, has] = edges[edge] ?? fail("InvalidArgument", `${edge} is no edge.`);
    const draw = (rgb: string): void =>
      range.addStyle((row, column) =>
        has(row, column) ? { bd: { [side]: { s: BorderStyleTypes.THIN, cl: colour(rgb) } } } : null,
      );
    return setters({
      Color: draw,
      Style: (line: string) => (line === "Continuous" ? draw("#000000") : fail("ApiNotFound", line)),
    });
  }

  return setters(
    {
      ColumnWidth: (points: number) =>
        range.sheet.setColumnWidths(range.ColumnIndex, range.ColumnCount, points * PIXELS_A_POINT),
      RowHeight: (points: number) =>
        range.sheet.setRowHeightsForced(range.RowIndex, range.RowCount, points * PIXELS_A_POINT),
      HorizontalAlignment: (name: string) => style({ ht: ALIGNMENTS[name] ?? fail("InvalidArgument", name) }),
      VerticalAlignment: (name: string) =>
        style({ vt: name === "Center" ? VerticalAlign.MIDDLE : fail("ApiNotFound", name) }),
      WrapText: (wraps: boolean) => style({ tb: wraps ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
    },
    {
      Font: setters({
        Bold: (isBold: boolean) => style({ bl: isBold ? 1 : 0 }),
        Size: (points: number) => style({ fs: points }),
        Color: (rgb: string) => style({ cl: colour(rgb) }),
      }),
      Fill: setters({ Color: (rgb: string) => style({ bg: colour(rgb) }) }),
      Borders: { GetItem: border },
    },
  );
}

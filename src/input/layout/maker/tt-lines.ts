import { largest } from "../../../sizing/numeric";
import { InputError, quote, textOf, valueAt, type Place } from "../../block";
import { parseTyped } from "../../values/number-text";
import { isNumberAt } from "../../contents";
import { mapKey } from "../map";
import { besidesTt, celsiusIn } from "../tt";
import { factsInText, type Facts, type MakerBlock } from "./facts";
import { factsOfLabels, type Label } from "./roles";
import type { Point, Series, TtLine } from "./series";

// Which row or column of Tt goes with which series.

/** The series and the lines of Tt under one header, in the order in which they stand. */
export type Lines = (Series | TtLine)[];

const isTt = (line: Series | TtLine): line is TtLine => "label" in line;

/** Tt may be in per cent. */
export function isFigureAt(block: MakerBlock, row: number, column: number): boolean {
  return isNumberAt(block, row, column) || parseTyped(block.cells[row][column])?.unit === "%";
}

/** `labels` are the line's other labels. They and its own may name a model or an end voltage. */
export function ttLine(block: MakerBlock, label: Place, labels: readonly Label[], points: Point[]): TtLine {
  const ofLabel = factsInText(besidesTt(textOf(valueAt(label))), block.chemistry);
  const others = labels.filter(({ value }) => besidesTt(textOf(value)).trim() !== "");
  const { model, ratedAh, volts }: Facts = { ...ofLabel, ...factsOfLabels(block, others) };
  return { label, points, only: { model, ratedAh, volts } };
}

/** Each series with its Tt. Tt under a header of its own applies to the tables that have no Tt. */
export function withTt(tables: readonly Lines[]): Series[] {
  const apart = tables.filter((lines) => lines.every(isTt)).flat();
  const series = tables.flatMap((own) => {
    const lines = own.some(isTt) ? own : [...own, ...apart];
    return own.flatMap((line) => (isTt(line) ? [] : [{ ...line, tt: ttOf(line, lines) }]));
  });
  const idle = tables
    .flat()
    .filter(isTt)
    .find((line) => !series.some(({ tt }) => tt === line));
  if (idle && series.length > 0) {
    const taken = series.flatMap(({ tt }) => (tt && JSON.stringify(tt.only) === JSON.stringify(idle.only) ? [tt] : []));
    throw unclear([idle, ...taken]);
  }
  return series;
}

function fits({ only }: TtLine, { model = "", ratedAh, volts, ratingVolts }: Series): boolean {
  return (
    (only.model === undefined || mapKey(only.model) === mapKey(model)) &&
    (only.ratedAh === undefined || only.ratedAh === ratedAh) &&
    (only.volts === undefined || only.volts === (volts ?? ratingVolts))
  );
}

/**
 * Takes the most specific lines of Tt that fit the series. Those lines must all follow their series, or all come before
 * them.
 */
function ttOf(series: Series, lines: Lines): TtLine | undefined {
  const named = ({ only }: TtLine): number => Object.values(only).filter(Boolean).length;
  const fitting = lines.filter(isTt).filter((line) => fits(line, series));
  const rivals = fitting.filter((line) => named(line) === largest(fitting.map(named)));
  if (rivals.length === 0 || (rivals.length === 1 && rivals[0].only.model)) return rivals[0];

  const order = lines.filter((line) => (isTt(line) ? rivals.includes(line) : fits(rivals[0], line)));
  const [leads, follows] = [isTt(order[0]), isTt(order[order.length - 1])];
  if (leads === follows) throw unclear(rivals);
  const at = order.indexOf(series);
  return (follows ? order.slice(at) : order.slice(0, at).reverse()).find(isTt);
}

/** The advice never drops the coldest Tt. */
function unclear(lines: readonly TtLine[]): InputError {
  const labels = [...new Set(lines.map(({ label }) => textOf(valueAt(label))))];
  const warmestFirst = labels
    .filter((text) => celsiusIn(text).length > 0)
    .sort((a, b) => celsiusIn(b)[0] - celsiusIn(a)[0]);
  const problem =
    warmestFirst.length > 1
      ? `there is a Tt for several temperatures. Keep only the Tt for the coldest electrolyte. Leave out each warmer one with a map row such as "${warmestFirst[0]}=ignore".`
      : `it is not clear which values ${quote(labels[0])} is for. Give each set of values one Tt, and name its model or end voltage beside it.`;
  return new InputError(problem, lines[0].label);
}

import { figure } from "../../input/block";
import { genericPieces, type GenericPiece } from "../../sizing/generic-curves";
import { ktAt, type KtColumns, type KtCurve } from "../../sizing/kt-curve";
import { sum } from "../../sizing/numeric";
import { decimals, GENERAL } from "../table";
import { at, between, calculated, fixed, type Entry } from "./cells";

// A Kt curve as rows of a sheet: a label, the minute from which the row holds, and its coefficients.

export const FIT_FORMATS = [GENERAL, GENERAL, decimals(4), decimals(7), ...Array<string>(3).fill("0.0000E+00")];
export const FIT_HEADINGS = ["a", "b", "c", "d", "e"];
const POWERS = FIT_HEADINGS.map((_, power) => power);

/** For so many rows whose cells are named `table.row.from` and `table.row.power`. */
export function ktColumns(table: string, rows: number, coefficients: number): KtColumns {
  const column = (part: string | number): string => between(`${table}.0.${part}`, `${table}.${rows - 1}.${part}`);
  return { starts: column("from"), coefficients: POWERS.slice(0, coefficients).map(column) };
}

/** `fits` are the paper's printed rows, each with its share. `pieces` are what the formulas look up. */
export function genericRows(curve: KtCurve): { fits: Entry[][]; pieces: Entry[][]; columns: KtColumns } {
  const fitted = genericPieces(curve.endVolts!);
  const { terms } = fitted[0];
  const needed = [
    ...terms,
    ...fitted.slice(1).flatMap((piece) => piece.terms.map((term) => ({ ...term, share: 0 }))),
  ].filter(({ endVolts }, index, all) => all.findIndex((term) => term.endVolts === endVolts) === index);
  const fits = needed.map(({ endVolts, fit, share }) => [
    `To ${endVolts} V`,
    fixed(share, `share.${endVolts}`),
    ...fit.map((coefficient, power) => fixed(coefficient, `fit.${endVolts}.${power}`)),
  ]);

  const last = fitted.length + 1;
  const from = (row: number, minutes: number): Entry => fixed(minutes, `generic.${row}.from`);
  const polynomial = (row: number, minutes: string): string =>
    POWERS.map((power) => `${at(`generic.${row}.${power}`)}${power > 0 ? `*${minutes}^${power}` : ""}`).join("+");
  const only = (row: number, power: number, formula: string, value: number): Entry[] =>
    POWERS.map((each) =>
      each === power ? calculated(formula, value, `generic.${row}.${each}`) : fixed(0, `generic.${row}.${each}`),
    );
  const blended = ({ terms: own }: GenericPiece, index: number): Entry[] =>
    POWERS.map((power) => {
      const termOf = ({ endVolts }: { endVolts: number }): string =>
        `${index === 0 ? `${at(`share.${endVolts}`)}*` : ""}${at(`fit.${endVolts}.${power}`)}`;
      const value = sum(own.map(({ fit, share }) => share * fit[power]));
      return calculated(own.map(termOf).join("+"), value, `generic.${index + 1}.${power}`);
    });
  const { firstMinutes, lastMinutes } = curve;
  const lastFrom = at(`generic.${last}.from`);
  const pieces = [
    [
      "Held at its first value",
      from(0, 0),
      ...only(0, 0, polynomial(1, at("generic.1.from")), ktAt(curve, firstMinutes)),
    ],
    ...fitted.map((piece, index) => [
      index === 0 ? `The fit to ${figure(curve.endVolts!, 5)} V` : "Never above the fit to 1.75 V",
      from(index + 1, piece.fromMinutes),
      ...blended(piece, index),
    ]),
    [
      "In proportion to time",
      from(last, lastMinutes),
      ...only(last, 1, `(${polynomial(last - 1, lastFrom)})/${lastFrom}`, ktAt(curve, lastMinutes) / lastMinutes),
    ],
  ];
  return { fits, pieces, columns: ktColumns("generic", pieces.length, POWERS.length) };
}

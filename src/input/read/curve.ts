import { GENERIC_VOLTS, genericCurve } from "../../sizing/generic-curves";
import type { KtCurve } from "../../sizing/kt-curve";
import { figure, InputError, isBlankBlock, mayBeBlank, type Block, type Place } from "../block";
import { isDatasheet, readDatasheet, type Model } from "./datasheet";
import { readKtTable } from "./kt-table";
import { readNumber } from "../values/quantity";
import { GENERIC_END_VOLTS } from "../values/ranges";

/** What a curve block can be. Without an end voltage, the built-in curves follow the study's. */
export type CurveSource =
  | { kind: "generic"; endVolts?: number }
  | { kind: "table"; curve: KtCurve }
  | { kind: "maker"; models: Model[]; block: Block };

export function readCurveSource(block: Block | undefined): CurveSource {
  if (!block || isBlankBlock(block)) return { kind: "generic" };
  const filled: Place[] = block.cells.flatMap((cells, row) =>
    cells.flatMap((value, column) => (mayBeBlank(block, value) ? [] : [{ block, row, column }])),
  );
  if (filled.length === 1)
    return { kind: "generic", endVolts: readNumber(filled[0], `${block.name}, as an end voltage,`, GENERIC_END_VOLTS) };
  if (isDatasheet(block)) return { kind: "maker", models: readDatasheet(block), block };
  return { kind: "table", curve: readKtTable(block) };
}

/** An end voltage for the built-in curves, or rows of minutes and Kt. */
export function readCurve(block: Block): KtCurve {
  const source = readCurveSource(block);
  if (source.kind === "maker")
    throw new InputError("it is a maker's table; turn it into a curve with LAB.KTTABLE.", block);
  return source.kind === "table" ? source.curve : genericCurve(source.endVolts ?? GENERIC_VOLTS.max);
}

export function describeCurveSource(source: CurveSource): string {
  if (source.kind === "table") return source.curve.source;
  if (source.kind === "maker")
    return `maker's table, ${source.models.length} model${source.models.length > 1 ? "s" : ""}`;
  return source.endVolts ? `generic curve to ${figure(source.endVolts)} V` : "generic curve at Uc_min";
}

import type { Cell, Count } from "../assess/battery";
import { InputError } from "../input/block";
import type { CatalogueRow } from "../input/read/catalogue";
import type { CurveSource } from "../input/read/curve";
import { fitsAnySize, type Model } from "../input/read/datasheet";
import { modelCurve, ratingFromRates } from "../input/read/model-curve";
import type { Parameters } from "../input/read/parameters";
import { readMilliohm, type StatedResistance } from "../input/read/resistance";
import { GENERIC_END_VOLTS } from "../input/values/ranges";
import type { OfferedCell, SizingStudy } from "../optimizer/study";
import type { VoltageWindow } from "../sizing/cell-count";
import type { Criterion } from "../sizing/criterion";
import { GENERIC_FAMILY, GENERIC_VOLTS, genericCurve } from "../sizing/generic-curves";
import { SAME_VOLTS, type KtCurve } from "../sizing/kt-curve";
import { clamp, smallest } from "../sizing/numeric";
import { holdingOf, type CurveFamily } from "../sizing/voltage";
import { readCounts } from "./counts";
import type { Finding } from "./finding";
import { cellsInUnit, familyAround, modelsOf, noteOtherRating, positivePlatesOf } from "./models";

export type CellsAndCounts = Pick<SizingStudy, "catalogue" | "counts" | "cellsPerUnit">;

export type SharedSource = Exclude<CurveSource, { kind: "maker" }>;

export type Curves = Pick<Cell, "highestVolts" | "curveTo" | "family">;

/**
 * Gives each cell of the catalogue its criterion for each admissible count. The optimiser refuses an end voltage
 * outside the curves. A sizing uses the nearest curve, and `assess` decides whether that proves the battery.
 */
export function cellsAndCounts(
  rows: readonly CatalogueRow[],
  source: CurveSource,
  parameters: Parameters,
  voltages: VoltageWindow,
  isForOptimiser: boolean,
  notes: Finding[],
): CellsAndCounts {
  const followsSystem = parameters.shown("end_voltage") === "system";
  const models = source.kind === "maker" ? modelsOf(rows, source.models, notes) : [];
  const cellsPerUnit = cellsInUnit(models, rows, parameters, notes);
  const highestVolts = {
    table: voltages.cellMinVolts,
    generic: GENERIC_VOLTS.max,
    maker: smallest(models.map(highestVoltsOf)),
  }[source.kind];
  if (source.kind !== "maker") checkSharedCurve(source, parameters, isForOptimiser, notes);
  const counts = readCounts(parameters, voltages, cellsPerUnit, highestVolts, notes);
  const heldVolts = parameters.shown("U_check") === "require" ? voltages.systemMinVolts : undefined;

  let curvesOf: (index: number) => Curves & Pick<OfferedCell, "criteria">;
  if (source.kind === "maker") {
    noteOtherRating(models, parameters, notes);
    curvesOf = (index) => {
      const [model, { capacityAh }] = [models[index], rows[index]];
      const lowest = followsSystem ? model.rows[0].endVolts : 0;
      const curveAt = (endVolts: number): KtCurve =>
        modelCurve(model, capacityAh, isForOptimiser ? Math.max(endVolts, lowest) : nearestVolts(model, endVolts));
      const curves = modelCurves(model, capacityAh, counts[0].endVolts, notes);
      return { ...curves, criteria: criteriaFor(counts, curveAt, curves.family, heldVolts) };
    };
  } else {
    const curves = sharedCurves(source, voltages);
    // The optimiser takes a generic curve to the end voltage that the engineer states, even one below Uc_min.
    const stated = source.kind === "generic" && !followsSystem ? source.endVolts : undefined;
    const sizing = source.kind === "generic" ? sharedCurves({ kind: "generic" }, voltages) : curves;
    const criteria = criteriaFor(counts, (endVolts) => sizing.curveTo(stated ?? endVolts), curves.family, heldVolts);
    const shared = { ...curves, criteria };
    curvesOf = () => shared;
  }
  const catalogue = rows.map(({ capacityAh, price, model, resistance }, index): OfferedCell => {
    const milliohm = cellMilliohm(resistance ?? models[index]?.resistance, cellsPerUnit, notes);
    const { highestVolts, curveTo, family, criteria } = curvesOf(index);
    const positivePlates = models[index] && positivePlatesOf(models[index]);
    return { capacityAh, price, model, milliohm, positivePlates, highestVolts, curveTo, family, criteria };
  });
  return { catalogue, counts, cellsPerUnit };
}

export function highestVoltsOf({ rows }: Model): number {
  return rows[rows.length - 1].endVolts;
}

function nearestVolts(model: Model, endVolts: number): number {
  return clamp(endVolts, model.rows[0].endVolts, highestVoltsOf(model));
}

/** The voltage is worked out from the readable rows around `sizedVolts`. */
export function modelCurves(model: Model, ratedAh: number, sizedVolts: number, notes: Finding[]): Curves {
  const [lowestVolts, highestVolts] = [model.rows[0].endVolts, highestVoltsOf(model)];
  return {
    highestVolts,
    curveTo: (endVolts) => modelCurve(model, ratedAh, Math.max(endVolts, lowestVolts)),
    family: familyAround(model, ratedAh, Math.max(sizedVolts, lowestVolts), notes),
  };
}

/** The curves that every cell of the study has. A table of Kt holds one end voltage: its own, or else Uc_min. */
export function sharedCurves(source: SharedSource, { cellMinVolts }: VoltageWindow): Curves {
  if (source.kind === "table")
    return { highestVolts: source.endVolts ?? cellMinVolts, curveTo: () => source.curve, family: [] };
  const made = new Map<number, KtCurve>();
  function curveTo(endVolts: number): KtCurve {
    const volts = clamp(endVolts, source.endVolts ?? GENERIC_VOLTS.min, GENERIC_VOLTS.max);
    if (!made.has(volts)) made.set(volts, genericCurve(volts));
    return made.get(volts)!;
  }
  return { highestVolts: GENERIC_VOLTS.max, curveTo, family: GENERIC_FAMILY };
}

function checkSharedCurve(
  source: SharedSource,
  parameters: Parameters,
  isForOptimiser: boolean,
  notes: Finding[],
): void {
  const followsSystem = parameters.shown("end_voltage") === "system";
  const cellMinVolts = parameters.number("Uc_min");
  if (source.kind === "table" && followsSystem) notes.push({ code: "kt-table-has-one-voltage" });
  const stated = followsSystem && source.kind === "generic" ? undefined : source.endVolts;
  if (
    isForOptimiser &&
    source.kind === "generic" &&
    stated === undefined &&
    (!followsSystem || cellMinVolts > GENERIC_VOLTS.max)
  )
    parameters.number("Uc_min", GENERIC_END_VOLTS);
  if (stated !== undefined && stated < cellMinVolts - SAME_VOLTS)
    notes.push({ code: "curve-ends-too-low", endVolts: stated, cellMinVolts });
}

/**
 * Counts with one end voltage share one curve, and so one need profile. If the battery must hold `heldVolts`, each
 * count needs a different voltage per cell.
 */
function criteriaFor(
  counts: readonly Count[],
  curveAt: (endVolts: number) => KtCurve,
  family: CurveFamily,
  heldVolts: number | undefined,
): Criterion[] {
  const plain: Criterion[] = [];
  counts.forEach(({ endVolts }, index) =>
    plain.push(endVolts === counts[index - 1]?.endVolts ? plain[index - 1] : { curve: curveAt(endVolts) }),
  );
  if (heldVolts === undefined || family.length === 0) return plain;
  return plain.map(({ curve }, index) => ({ curve, holding: holdingOf(family, heldVolts / counts[index].cells) }));
}

/**
 * The table gives the resistance of one cell or block. The sizing does not depend on it, so a bad value only gives a
 * warning.
 */
export function cellMilliohm(
  stated: StatedResistance | undefined,
  cellsPerUnit: number,
  notes: Finding[],
): number | undefined {
  try {
    return stated && readMilliohm(stated) / cellsPerUnit;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notes.push({ code: "resistance-unread", problem: error.message });
    return undefined;
  }
}

/**
 * The rating that the table states, or else the Ah at the usual rate. The rating does not decide whether a model fits.
 */
export function ratingOf(model: Model, endVolts: number): number {
  return model.ratedAh ?? ratingFromRates(model, nearestVolts(model, endVolts)).ratedAh;
}

/** A maker's table as a catalogue without prices. A model that cannot be read to this end voltage is left out. */
export function catalogueOfModels(models: readonly Model[], endVolts: number, notes: Finding[]): CatalogueRow[] {
  const errors: InputError[] = [];
  const rows = models.flatMap((model) => {
    const { place } = model.rows[0].points[0];
    try {
      if (fitsAnySize(model))
        throw new InputError(
          "it gives amperes per Ah, and so no sizes. Give a catalogue of capacities too.",
          model.block,
        );
      const capacityAh = ratingOf(model, endVolts);
      modelCurve(model, capacityAh, nearestVolts(model, endVolts));
      return [{ capacityAh, model: model.name, place }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
      return [];
    }
  });
  if (rows.length === 0) throw errors[0];
  notes.push(...errors.map(({ message }): Finding => ({ code: "model-left-out", problem: message })));
  return rows;
}

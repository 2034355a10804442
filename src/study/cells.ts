import { figure, InputError } from "../input/block";
import type { CatalogueRow } from "../input/read/catalogue";
import type { CurveSource } from "../input/read/curve";
import { findModel, fitsAnySize, modelLabel, type Model } from "../input/read/datasheet";
import { modelCurve } from "../input/read/model-curve";
import type { Parameters } from "../input/read/parameters";
import { GENERIC_END_VOLTS } from "../input/values/ranges";
import type { Cell, Count } from "../optimizer/study";
import type { VoltageWindow } from "../sizing/cell-count";
import { GENERIC_VOLTS, genericCurve } from "../sizing/generic-curves";
import { SAME_VOLTS, type KtCurve } from "../sizing/kt-curve";
import { smallest } from "../sizing/numeric";
import { readCounts } from "./counts";

export interface CellsAndCounts {
  catalogue: Cell[];
  counts: Count[];
}

/** Gives each cell of the catalogue its curve at each admissible count. */
export function cellsAndCounts(
  rows: readonly CatalogueRow[],
  source: CurveSource,
  parameters: Parameters,
  voltages: VoltageWindow,
  notes: string[],
): CellsAndCounts {
  const followsSystem = parameters.shown("end_voltage") === "system";
  const countsUpTo = (highestVolts: number): Count[] => readCounts(parameters, voltages, highestVolts, notes);
  const sharing = (counts: Count[], curves: KtCurve[]): CellsAndCounts => ({
    counts,
    catalogue: rows.map((row) => cellOf(row, curves)),
  });

  if (source.kind === "table") {
    if (followsSystem)
      notes.push("end_voltage is system, but a table of Kt holds one end voltage only; it is taken to be Uc_min.");
    const counts = countsUpTo(voltages.cellMinVolts);
    return sharing(
      counts,
      curvesFor(counts, () => source.curve),
    );
  }

  if (source.kind === "generic") {
    const stated = followsSystem ? undefined : source.endVolts;
    if (stated === undefined && (!followsSystem || voltages.cellMinVolts > GENERIC_VOLTS.max))
      parameters.number("Uc_min", GENERIC_END_VOLTS);
    if (stated !== undefined && stated < voltages.cellMinVolts - SAME_VOLTS) {
      notes.push(
        `The curve ends at ${figure(stated)} V, below Uc_min: the cell may be too small to hold ${figure(voltages.cellMinVolts)} V.`,
      );
    }
    const counts = countsUpTo(GENERIC_VOLTS.max);
    // Below the lowest curve, that curve errs on the large side.
    return sharing(
      counts,
      curvesFor(counts, (endVolts) => genericCurve(stated ?? Math.max(endVolts, GENERIC_VOLTS.min))),
    );
  }

  const models = modelsOf(rows, source.models);
  const counts = countsUpTo(smallest(models.map((model) => model.rows[model.rows.length - 1].endVolts)));
  const otherRating = models.find(
    ({ ratedCelsius }) => ratedCelsius !== undefined && ratedCelsius !== parameters.number("theta_rated"),
  );
  if (otherRating)
    notes.push(
      `The maker's table is for ${otherRating.ratedCelsius} °C, but theta_rated is ${parameters.number("theta_rated")} °C.`,
    );
  const catalogue = rows.map((row, index) => {
    const model = models[index];
    const lowest = followsSystem ? model.rows[0].endVolts : 0;
    return cellOf(
      row,
      curvesFor(counts, (endVolts) => modelCurve(model, row.capacityAh, Math.max(endVolts, lowest))),
    );
  });
  return { catalogue, counts };
}

function cellOf({ capacityAh, price, model }: CatalogueRow, curves: KtCurve[]): Cell {
  return { capacityAh, price, model, curves };
}

/** Counts with one end voltage share one curve, and so one need profile. */
function curvesFor(counts: readonly Count[], curveAt: (endVolts: number) => KtCurve): KtCurve[] {
  const curves: KtCurve[] = [];
  counts.forEach(({ endVolts }, index) =>
    curves.push(endVolts === counts[index - 1]?.endVolts ? curves[index - 1] : curveAt(endVolts)),
  );
  return curves;
}

/** Kt differs within one product range, so no model may lend its curve to a cell of another size, unless its maker does. */
function modelsOf(rows: readonly CatalogueRow[], models: readonly Model[]): Model[] {
  const sizes = new Map<Model, number>();
  return rows.map(({ model: name, capacityAh, place }) => {
    const model = findModel(models, name, capacityAh, place);
    if ((sizes.get(model) ?? capacityAh) !== capacityAh && !fitsAnySize(model)) {
      const advice = "Give each its own rows in the maker's table, or use LAB.KTTABLE to apply one curve to all.";
      throw new InputError(
        `${sizes.get(model)} Ah and ${capacityAh} Ah both match ${modelLabel(model)}. ${advice}`,
        place,
      );
    }
    sizes.set(model, capacityAh);
    return model;
  });
}

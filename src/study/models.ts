import type { Parameters } from "../input/read/parameters";
import { InputError, quote, type Place } from "../input/block";
import type { CatalogueRow } from "../input/read/catalogue";
import { findModel, fitsAnySize, hasName, modelLabel, type Model } from "../input/read/datasheet";
import { endVoltagesOf, modelCurve } from "../input/read/model-curve";
import { isNominalVolts } from "../input/values/cell-traits";
import type { CurveAtVoltage } from "../sizing/kt-curve";
import type { CurveFamily } from "../sizing/voltage";
import { chemistryOf } from "./chemistry";
import type { Finding } from "./finding";

// Matches a catalogue to a maker's table.

/** Kt differs within one product range. So two cells may share a curve only if the maker gives it for any size. */
export function modelsOf(rows: readonly CatalogueRow[], models: readonly Model[], notes: Finding[]): Model[] {
  const takers = new Map<Model, CatalogueRow>();
  return rows.map((row) => {
    const { model: name, capacityAh, place } = row;
    const model = findModel(models, name, capacityAh, place);
    const other = takers.get(model) ?? row;
    const areTwoNames = name !== "" && other.model !== "" && hasName(model, name) !== hasName(model, other.model);
    if ((other.capacityAh !== capacityAh || areTwoNames) && !fitsAnySize(model)) {
      const both = areTwoNames
        ? `${quote(other.model)} and ${quote(name)}`
        : `${other.capacityAh} Ah and ${capacityAh} Ah`;
      const advice = "Give each its own rows in the maker's table, or use LAB.KTTABLE to apply one curve to all.";
      throw new InputError(`${both} both match ${modelLabel(model)}. ${advice}`, place);
    }
    if (name !== "" && model.name !== "" && !hasName(model, name))
      notes.push({ code: "model-matched", inCatalogue: name, inTable: model.name });
    takers.set(model, row);
    return model;
  });
}

/** What a table says of the unit in which a model is sold. */
interface Unit {
  table: "maker's table" | "catalogue";
  label: string;
  cells: number;
  place: Place;
}

/** A table of blocks says how many cells are bought at a time. `cells_per_unit` must not contradict it. */
export function cellsInUnit(
  models: readonly Model[],
  rows: readonly CatalogueRow[],
  parameters: Parameters,
  notes: Finding[],
): number {
  const chemistry = chemistryOf(parameters);
  const ofModels = models.flatMap((model): Unit[] => {
    const cells = model.rows.find((row) => row.cellsInBlock)?.cellsInBlock;
    return cells
      ? [{ table: "maker's table", label: modelLabel(model), cells, place: model.rows[0].points[0].place }]
      : [];
  });
  const ofRows = rows.flatMap(({ model, capacityAh, unitVolts, cells: counted }): Unit[] => {
    const label = model || `${capacityAh} Ah`;
    if (counted) return [{ table: "catalogue", label, cells: counted.count, place: counted.place }];
    if (!unitVolts || !isNominalVolts(unitVolts.volts, chemistry)) return [];
    const cells = unitVolts.volts / chemistry.nominalVolts;
    return [{ table: "catalogue", label, cells, place: unitVolts.place }];
  });
  const units = [...ofModels, ...ofRows];
  const first = units.find(({ cells }) => cells > 1);
  if (!first) return parameters.number("cells_per_unit");
  const { table, cells } = first;
  const volts = cells * chemistry.nominalVolts;
  const blocks = `${volts} V blocks of ${cells} cells`;
  const unlike = units.find((unit) => unit.cells !== cells);
  if (unlike) {
    const text = `${first.label} comes in ${blocks}, but ${unlike.label} in blocks of ${unlike.cells}. Keep one size of block in the catalogue.`;
    throw new InputError(text, unlike.place);
  }
  if (parameters.isGiven("cells_per_unit")) {
    if (parameters.number("cells_per_unit") === cells) return cells;
    throw parameters.refuse(
      "cells_per_unit",
      `the ${table} is of ${blocks}, so it must be ${cells}, with the price of a block.`,
    );
  }
  // The other rows could be single cells.
  if (ofModels.length === 0 && ofRows.length < rows.length) {
    const text = `${first.label} comes in ${blocks}, but other rows do not state a block size. If all are such blocks, set cells_per_unit to ${cells}.`;
    throw new InputError(text, first.place);
  }
  notes.push({ code: "table-of-blocks", table, cells, volts });
  return cells;
}

/** Undefined unless every row gives the same number. */
export function positivePlatesOf(model: Model): number | undefined {
  const [first, ...others] = model.rows.map(({ positivePlates }) => positivePlates);
  return fitsAnySize(model) || others.some((plates) => plates !== first) ? undefined : first;
}

export function noteOtherRating(models: readonly Model[], parameters: Parameters, notes: Finding[]): void {
  const rated = parameters.number("theta_rated");
  const other = models.find(
    ({ ratedCelsius, hasTt }) => !hasTt && ratedCelsius !== undefined && ratedCelsius !== rated,
  );
  if (other) notes.push({ code: "other-rated-temperature", tableCelsius: other.ratedCelsius!, ratedCelsius: rated });
}

/** Every row of the model as a curve. */
export function familyOf(model: Model, ratedAh: number): CurveFamily {
  return endVoltagesOf(model).map((endVolts) => ({ endVolts, curve: modelCurve(model, ratedAh, endVolts) }));
}

/**
 * The rows around the end voltage that the cell is sized to, as far as they can be read. A typo in a more distant row
 * only narrows the range of known voltages. It does not stop the sizing.
 */
export function familyAround(model: Model, ratedAh: number, sizedVolts: number, notes: Finding[]): CurveFamily {
  const voltages = endVoltagesOf(model);
  function readable(outwards: readonly number[]): CurveAtVoltage[] {
    const rows: CurveAtVoltage[] = [];
    try {
      for (const endVolts of outwards) rows.push({ endVolts, curve: modelCurve(model, ratedAh, endVolts) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.push({ code: "voltage-row-unread", problem: error.message });
    }
    return rows;
  }
  const below = readable(voltages.filter((volts) => volts <= sizedVolts).reverse());
  return [...below.reverse(), ...readable(voltages.filter((volts) => volts > sizedVolts))];
}

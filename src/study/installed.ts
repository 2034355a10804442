import type { Battery, Cell, Count } from "../assess/battery";
import { endVoltsOf } from "../assess/trial";
import { figure, InputError, quote } from "../input/block";
import type { CatalogueRow } from "../input/read/catalogue";
import { findModel, fitsAnySize, hasName, modelNamed, type Model } from "../input/read/datasheet";
import type { Installed, Wiring } from "../input/read/installed";
import { RATINGS_DIFFER } from "../input/read/model-curve";
import type { Basis } from "../optimizer/study";
import { SAME_VOLTS } from "../sizing/kt-curve";
import { smallest, tidy } from "../sizing/numeric";
import type { Reading } from "./basis";
import { cellMilliohm, highestVoltsOf, modelCurves, ratingOf, sharedCurves } from "./cells";
import { readCounts } from "./counts";
import type { Finding } from "./finding";
import { cellsInUnit, noteOtherRating, positivePlatesOf } from "./models";

// Turns a row of a table of batteries into the battery that `assess` judges.

export interface GivenBattery {
  battery: Battery;
  /** 1, or the cells in one of its blocks. */
  cellsPerUnit: number;
  /** If the row gives no cells: the admissible counts. The battery has the fewest. */
  assumedCounts?: readonly Count[];
}

type Row = Installed & Wiring;

/** A kind of cell that the catalogue or the maker's table knows. */
interface Product {
  name: string;
  ratedAh: number;
  /** Undefined if all cells share one curve. */
  model?: Model;
  sold?: CatalogueRow;
}

/** By its model if the row names one, and else by its size. Undefined if the row gives neither. */
export function givenBattery(reading: Reading<Basis>, given: Installed, notes: Finding[]): GivenBattery | undefined {
  const row = { ...given, ...given.readWiring() };
  const { study, sources } = reading;
  const { curve, parameters } = sources;
  const named = row.model && productNamed(reading, row.model.name);
  if (!named && row.installedAh === undefined) {
    if (!row.model) return undefined;
    const where = curve.kind === "maker" ? "the catalogue or the maker's table" : "the catalogue";
    const heading = row.capacityPlace.block.name === "fleet" ? "Installed (Ah)" : "Capacity (Ah)";
    const text = `the installed model ${quote(row.model.name)} has no rating in ${where}. Check the name, or give its capacity under "${heading}".`;
    throw new InputError(text, row.model.place);
  }
  const { capacityAh, strings } = named ? stringsOf(named, row, notes) : statedStrings(row);
  const ofSize = named ? [named] : productsOfSize(reading, row, capacityAh);
  const products = ofSize.length > 0 ? ofSize : everyProduct(reading, row, capacityAh, notes);
  const models = products.flatMap(({ model }) => model ?? []);
  // A curve that is borrowed from another model says nothing about the battery's blocks, plates or resistance.
  const known = ofSize.length === 1 ? ofSize[0] : undefined;
  const cellsPerUnit = cellsInUnit(
    known?.model ? [known.model] : [],
    known?.sold ? [known.sold] : [],
    parameters,
    notes,
  );
  if (row.cells && row.cells.count % cellsPerUnit !== 0) {
    const text = `${row.cells.count} cells make no whole blocks of ${cellsPerUnit}. Give the number of cells in series, not of blocks.`;
    throw new InputError(text, row.cells.place);
  }
  noteOtherRating(models, parameters, notes);

  const shared = curve.kind === "maker" ? undefined : sharedCurves(curve, study.voltages);
  const highestVolts = shared?.highestVolts ?? smallest(models.map(highestVoltsOf));
  const assumedCounts = row.cells
    ? undefined
    : readCounts(parameters, study.voltages, cellsPerUnit, highestVolts, notes);
  const cells = row.cells?.count ?? assumedCounts![0].cells;
  const facts = {
    capacityAh,
    model: named?.name ?? row.model?.name ?? known?.name ?? "",
    price: priceOf(row, notes),
    milliohm: cellMilliohm(known?.sold?.resistance ?? known?.model?.resistance, cellsPerUnit, notes),
    positivePlates: known?.model && positivePlatesOf(known.model),
  };
  const [cell, ...otherCells] = products.map(({ model, ratedAh }): Cell => {
    return { ...facts, ...(shared ?? modelCurves(model!, ratedAh, endVoltsOf(study, cells), notes)) };
  });
  return { battery: { cell, otherCells, cells, strings }, cellsPerUnit, assumedCounts };
}

/** From the catalogue, or from the maker's table if it is no longer sold. */
function productNamed(reading: Reading<Basis>, name: string): Product | undefined {
  const { catalogue, curve } = reading.sources;
  const sold = catalogue.filter((row) => hasName({ name: row.model }, name));
  if (sold.length === 1) return productSold(reading, sold[0]);
  const model = curve.kind === "maker" ? modelNamed(curve.models, name) : undefined;
  return model && !fitsAnySize(model) ? productOf(reading, model) : undefined;
}

function productSold({ sources: { curve } }: Reading<Basis>, sold: CatalogueRow): Product {
  const { model: name, capacityAh: ratedAh, place } = sold;
  const model = curve.kind === "maker" ? findModel(curve.models, name, ratedAh, place) : undefined;
  return { name, ratedAh, model, sold };
}

function productOf({ study }: Reading<Basis>, model: Model): Product {
  return { name: model.name, ratedAh: ratingOf(model, study.voltages.cellMinVolts), model };
}

function statedStrings({ installedAh, isOfCell, strings = 1 }: Row): Pick<Battery, "strings"> & { capacityAh: number } {
  return { capacityAh: isOfCell ? installedAh! : installedAh! / strings, strings };
}

/**
 * A total capacity that is a multiple of the model's rating means parallel strings. If the stated capacity and rating ×
 * strings differ, the smaller is used.
 */
function stringsOf({ name, ratedAh }: Product, row: Row, notes: Finding[]): ReturnType<typeof statedStrings> {
  if (row.installedAh === undefined) return { capacityAh: ratedAh, strings: row.strings ?? 1 };
  const strings = row.strings ?? (row.isOfCell ? 1 : Math.max(1, Math.floor(tidy(row.installedAh / ratedAh))));
  const isOfOneString =
    row.isOfCell && row.strings !== undefined && figure(row.installedAh) !== figure(ratedAh * strings);
  const statedAh = isOfOneString ? row.installedAh * strings : row.installedAh;
  const countedAh = Math.min(statedAh, ratedAh * strings);
  if (figure(statedAh) !== figure(ratedAh * strings))
    notes.push({
      code: "no-multiple-of-model",
      statedAh,
      ratedAh,
      model: name,
      strings,
      countedAh,
      place: row.capacityPlace,
    });
  return { capacityAh: countedAh / strings, strings };
}

/**
 * The products that a battery of this size may be, in the catalogue or not. If the row names a model that the table
 * lacks, all named models are excluded.
 */
function productsOfSize(reading: Reading<Basis>, row: Row, capacityAh: number): Product[] {
  const { catalogue, curve } = reading.sources;
  const sold = row.model ? [] : catalogue.filter((each) => each.capacityAh === capacityAh);
  if (curve.kind !== "maker")
    return [sold.length === 1 ? productSold(reading, sold[0]) : { name: "", ratedAh: capacityAh }];

  const [only, another] = curve.models;
  if (!another && fitsAnySize(only) && (!row.model || only.name === "" || hasName(only, row.model.name)))
    return [{ name: "", ratedAh: capacityAh, model: only }];
  const isUnratedOfThisSize = (model: Model): boolean =>
    !another && !fitsAnySize(model) && Math.abs(capacityAh / productOf(reading, model).ratedAh - 1) <= RATINGS_DIFFER;
  const products = sold.map((each) => productSold(reading, each));
  const unsold = curve.models
    .filter((model) => (!row.model || model.name === "") && !products.some((product) => product.model === model))
    .filter((model) => (model.ratedAh === undefined ? isUnratedOfThisSize(model) : model.ratedAh === capacityAh));
  // If the rating is only inferred, a smaller battery must not get the amperes of a larger one.
  const ratedAh = (model: Model): number => Math.max(capacityAh, productOf(reading, model).ratedAh);
  return [...products, ...unsold.map((model) => ({ name: model.name, ratedAh: ratedAh(model), model }))];
}

/** For a battery that the maker's table lacks: every model that reaches the end voltage, so that the worst counts. */
function everyProduct(reading: Reading<Basis>, row: Row, capacityAh: number, notes: Finding[]): Product[] {
  const { study, sources } = reading;
  const models = sources.curve.kind === "maker" ? sources.curve.models : [];
  const reaching = models.filter((model) => highestVoltsOf(model) >= study.voltages.cellMinVolts - SAME_VOLTS);
  notes.push({ code: "worst-curve", model: row.model?.name, capacityAh, place: row.model?.place ?? row.capacityPlace });
  return (reaching.length > 0 ? reaching : models).map((model) =>
    fitsAnySize(model) ? { name: model.name, ratedAh: capacityAh, model } : productOf(reading, model),
  );
}

function priceOf(row: Row, notes: Finding[]): number | undefined {
  try {
    return row.readPrice();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notes.push({ code: "price-unread", problem: error.message });
    return undefined;
  }
}

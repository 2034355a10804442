import { figure, InputError, quote } from "../input/block";
import { typeDoubts } from "../input/guards/kind-of-cell";
import { isTiedToOneTable } from "../input/layout/map";
import type { Proposal } from "../input/proposal";
import { mapOf } from "../input/propose";
import { findModel, fitsAnySize, modelLabel, modelNamed, type Model } from "../input/read/datasheet";
import type { FleetEntry } from "../input/read/fleet";
import type { Installed } from "../input/read/installed";
import type { Log } from "../input/read/log";
import { modelCurve } from "../input/read/model-curve";
import { Names } from "../input/read/names";
import { parametersOf, type Parameters } from "../input/read/parameters";
import { voltsPerCell } from "../input/values/cell-traits";
import * as ranges from "../input/values/ranges";
import type { TestMethod } from "../operation/capacity-test";
import { serviceLife } from "../operation/service-life";
import type { UnitSystem } from "../optimizer/study";
import { BATTERY_TYPES, typesOf, type BatteryType } from "../sizing/chemistry";
import { cornersOf, ktAndTtAt, tableCurve, type KtCurve } from "../sizing/kt-curve";
import { presentYear, roomCelsius } from "./basis";
import { ratingOf } from "./cells";
import { typeOf } from "./chemistry";
import { found, readerNotes, type Finding } from "./finding";
import { noteOtherRating } from "./models";
import { batteriesOf, tablesAdvice, type TableAdvice } from "./needs";
import { ownBlock, type OwnTables } from "./row-sources";
import { notesOf, READERS, unitsOf, type Survey } from "./sources";
import { termReader, type TestTerms } from "./test-terms";

// Turns a log, a maker's table and what the engineer says of the test into what the evaluation takes.

export interface Tested {
  /** The battery's name in the table of batteries. Empty if it has no row there. */
  name: string;
  log: Log;
  model: string;
  /** Of one cell. */
  ratedAh: number;
  cells: number;
  strings: number;
  /** V per cell. */
  endVolts: number;
  celsius: number;
  ratedCelsius: number;
  method: TestMethod;
  type: BatteryType;
  /** The curve to the end voltage. It includes the maker's Tt only if Tt is for the test's temperature. */
  curve: KtCurve;
  year: number;
  life?: { commissioned: number; years: number };
  lastCapacity?: number;
  units: UnitSystem;
  proposals: Proposal[];
  notes: Finding[];
}

/** The maker's Tt applies to a test that is at most this much warmer than Tt's temperature. */
const SAME_KELVIN = 0.5;
/** One cell's ratings for 8 h and for 10 h differ by less than this share. */
const SAME_SIZE = 0.1;

/** The row of the battery that the terms name. A door looks up its `references`. */
export function testedEntry(survey: Survey, terms: TestTerms): FleetEntry | undefined {
  const [name, label] = [termReader(terms).text("battery"), terms("battery").block.name];
  if (name === "") return undefined;
  const table = batteriesOf(survey);
  if (table?.error) throw table.error;
  const wanted = new Names([name]);
  const [entry, twin] = table?.value!.rows.filter((each) => wanted.find(each.name)) ?? [];
  if (!entry) throw new InputError(`${label} is ${quote(name)}, but no table of batteries has a row of that name.`);
  if (twin) throw new InputError(`a second battery is named ${quote(name)}. Give each its own name.`, twin.place);
  return { ...entry, references: entry.references.filter((reference) => reference.table === "curve") };
}

export function readTested(
  study: Survey,
  terms: TestTerms,
  { adviceFor = tablesAdvice, ownTables }: { adviceFor?: TableAdvice; ownTables?: OwnTables } = {},
): Tested {
  const entry = testedEntry(study, terms);
  const row = entry && { ...entry.read(), name: entry.name };
  const shared = study.parameters?.value ?? parametersOf("parameters", []);
  const parameters = row ? shared.overriddenBy(row.overrides) : shared;
  const own = entry?.references[0];
  const context = { map: study.curve ? study.map.without(isTiedToOneTable) : study.map, parameters };
  const survey = own ? { ...study, curve: READERS.curve(ownBlock(own, ownTables), context) } : study;
  const tables = [survey.log, survey.curve, survey.parameters];
  for (const table of tables) if (table?.error) throw table.error;
  const missing = (["log", "curve"] as const).filter((name) => !survey[name]);
  if (missing.length > 0) throw new InputError(adviceFor(missing));
  const [log, source] = [survey.log!.value!, survey.curve!.value!];
  if (source.kind !== "maker")
    throw new InputError(
      "a test is compared with a maker's table of amperes, by time and end voltage.",
      survey.curve!.proposal!.block,
    );

  const given = termReader(terms);
  const wiring = row?.readWiring();
  const model = modelOf(source.models, given.text("model") || row?.model?.name || "", row);
  const { chemistry } = model;
  if (row && given.text("model")) refuseOtherModel(source.models, model, row, terms("model").block.name);
  given.refuseMissing({ cells: wiring?.cells, endVoltage: parameters.optional("Uc_min"), celsius: undefined });

  const notes: Finding[] = [];
  const typedVolts = given.number("endVoltage", ranges.CELL_OR_BLOCK_VOLTS);
  const endVolts =
    typedVolts === undefined
      ? parameters.number("Uc_min")
      : (voltsPerCell(typedVolts, chemistry) ?? given.number("endVoltage", ranges.cellVolts("endVolts", chemistry))!);
  const stated = given.number("ratedCelsius", ranges.RATED_CELSIUS);
  const ratedCelsius =
    stated ?? (parameters.isGiven("theta_rated") ? undefined : model.ratedCelsius) ?? parameters.number("theta_rated");
  noteOtherRating([model], parametersOf("parameters", [["theta_rated", ratedCelsius]]), notes);
  const celsius = given.celsius(roomCelsius({ chemistry, ratedCelsius }));
  const ratedAh = ratingOf(model, endVolts);
  const { ttTemperature } = source;
  const usesTt = model.hasTt && ttTemperature?.isStated === true && celsius <= ttTemperature.celsius + SAME_KELVIN;
  const curve = modelCurve(model, ratedAh, endVolts);

  const year = given.year("year") ?? log.year ?? presentYear(parameters);
  const strings = given.number("strings", ranges.STRINGS) ?? wiring?.strings ?? stringsOf(row, ratedAh);
  const cells = given.number("cells", ranges.CELL_COUNT) ?? wiring!.cells!.count;
  const [rowCells, rowStrings] = [
    wiring?.cells?.count ?? cells,
    row ? (wiring?.strings ?? stringsOf(row, ratedAh)) : strings,
  ];
  const record = row?.readRecord(Math.max(year, presentYear(parameters)), ratedAh * strings);
  const commissioned = given.year("commissioned") ?? record?.commissioned;
  const lifeYears = lifeOf(parameters, ratedCelsius);
  const proposals = tables.flatMap((table) => table?.proposal ?? []);
  const type = typeFor(survey, parameters, model);
  notes.push(
    ...proposals
      .flatMap(({ doubts }) => doubts.filter((doubt) => !doubt.isOfType || parameters.isGiven("type")))
      .map((doubt): Finding => ({ code: "unconfirmed", doubt })),
    ...readerNotes(proposals.flatMap(notesOf)),
    ...found(
      (cells !== rowCells || strings !== rowStrings) && {
        code: "test-differs-from-row",
        tested: { cells, strings },
        inRow: { cells: rowCells, strings: rowStrings },
      },
      chemistry.coldBy === "Tt" && { code: "test-of-nicd", ttCelsius: usesTt ? ttTemperature!.celsius : undefined },
      commissioned !== undefined && lifeYears === undefined && { code: "test-needs-life" },
    ),
  );
  return {
    name: row?.name ?? "",
    log,
    model: modelLabel(model),
    ratedAh,
    cells,
    strings,
    endVolts,
    celsius,
    ratedCelsius,
    method: given.method(),
    type,
    curve: usesTt || !curve.withoutTt ? curve : withoutTt(curve),
    year,
    life: commissioned && lifeYears ? { commissioned, years: lifeYears } : undefined,
    lastCapacity:
      given.number("lastTest", ranges.TESTED_CAPACITY, "%") ??
      (record?.test && record.test.year <= year ? record.test.capacity : undefined),
    units: unitsOf(parameters),
    proposals,
    notes,
  };
}

function modelOf(models: readonly Model[], name: string, row: Installed | undefined): Model {
  const { block } = models[0];
  const ratedAh = name === "" ? row?.installedAh : /^[\d.]+ Ah$/.test(name) ? parseFloat(name) : undefined;
  if (name === "" && ratedAh === undefined && models.length > 1)
    throw new InputError(
      `it has ${models.length} models, such as ${quote(modelLabel(models[0]))}. Name the one that was tested.`,
      block,
    );
  const model = findModel(models, ratedAh === undefined ? name : "", ratedAh ?? NaN, block);
  if (fitsAnySize(model))
    throw new InputError("it gives no size of cell. A test needs the amperes of the model that was tested.", block);
  return model;
}

/** A share of another model's rating says nothing of this battery, and would go into its row. */
function refuseOtherModel(
  models: readonly Model[],
  model: Model,
  row: Installed & { name: string },
  label: string,
): void {
  const named = row.model && modelNamed(models, row.model.name);
  const { installedAh } = row;
  const { ratedAh } = model;
  const strings = row.isOfCell ? 1 : (row.readWiring().strings ?? (ratedAh && stringsOf(row, ratedAh)));
  const isOtherSize = installedAh && ratedAh && Math.abs((strings! * ratedAh) / installedAh - 1) > SAME_SIZE;
  if (named ? named === model : !isOtherSize) return;
  const own = named ? quote(modelLabel(named)) : `${figure(installedAh!)} Ah`;
  throw new InputError(
    `${label} is ${quote(modelLabel(model))}, but the row of ${quote(row.name)} has ${own}. Clear the one, or correct the other.`,
  );
}

/** A fleet gives the capacity of all strings together. */
function stringsOf(row: Installed | undefined, ratedAh: number): number {
  return row?.installedAh ? Math.max(1, Math.round(row.installedAh / ratedAh)) : 1;
}

/** As given, or else as the maker's table shows it. */
function typeFor(survey: Survey, parameters: Parameters, { chemistry, block }: Model): BatteryType {
  if (parameters.isGiven("type")) {
    if (BATTERY_TYPES[typeOf(parameters)].chemistry === chemistry) return typeOf(parameters);
    throw parameters.refuse("type", `but the ${block.name} is for ${chemistry.name} cells.`);
  }
  const [usual] = typesOf(chemistry);
  return typeDoubts(survey.curve!.proposal!, usual, mapOf(survey.map, "curve")).length > 0 ? "vrla" : usual;
}

/** The life in the warmest room that the parameters name, as in a check. */
function lifeOf(parameters: Parameters, ratedCelsius: number): number | undefined {
  const years = parameters.optional("SL");
  const rooms = (["theta_min", "theta_max"] as const).map((symbol) => parameters.optional(symbol) ?? -Infinity);
  const heat = { ratedCelsius, halvingKelvin: parameters.optional("K_half") ?? Infinity };
  return years && serviceLife(years, heat, Math.max(ratedCelsius, ...rooms));
}

function withoutTt(curve: KtCurve): KtCurve {
  const points = cornersOf(curve).map(({ minutes }) => ({ minutes, kt: ktAndTtAt(curve, minutes)!.kt }));
  const { firstMinutes, lastMinutes } = curve;
  return { ...tableCurve(points, curve.source.replace(", with Tt", "")), firstMinutes, lastMinutes };
}

import { chemistryEndingAt } from "../../sizing/chemistry";
import { blendCurves, rowsAround, SAME_VOLTS, tableCurve, type KtCurve, type KtPoint } from "../../sizing/kt-curve";
import { distinctAscending } from "../../sizing/numeric";
import { figure, InputError, type Place } from "../block";
import { doubtError } from "../layout/doubts";
import type { Point, TtLine } from "../layout/maker/series";
import { deliversTooMuch } from "../values/cell-traits";
import { readNumber } from "../values/quantity";
import { CAPACITY_AH, DISCHARGE_AMPERES, KT_HOURS } from "../values/ranges";
import { fitsAnySize, modelLabel, type Model } from "./datasheet";
import { readTt, refuseFallingProduct } from "./tt";

type Row = Model["rows"][number];

interface Rate {
  row: Row;
  minutes: number;
  amperes: number;
  place: Place;
  tt?: TtLine;
}

/**
 * Nominal, C8, C10 and C20 ratings differ by up to this share. Any of them will do if the need is compared with the
 * same one.
 */
export const RATINGS_DIFFER = 0.15;

/** A fleet asks for the same few curves for each substation. */
const curvesMade = new WeakMap<Model, Map<string, KtCurve>>();

/** Kt = rated Ah / amperes, from the one or two rows that this end voltage needs. */
export function modelCurve(model: Model, ratedAh: number, endVolts: number): KtCurve {
  if (!curvesMade.has(model)) curvesMade.set(model, new Map());
  const [made, key] = [curvesMade.get(model)!, `${ratedAh} ${endVolts}`];
  if (!made.has(key)) made.set(key, makeCurve(model, ratedAh, endVolts));
  return made.get(key)!;
}

function makeCurve(model: Model, ratedAh: number, endVolts: number): KtCurve {
  if (model.ratedAh && Math.abs(ratedAh / model.ratedAh - 1) > RATINGS_DIFFER) {
    throw new InputError(
      `it rates ${modelLabel(model)} at ${model.ratedAh} Ah, not ${figure(ratedAh)} Ah.`,
      model.block,
    );
  }
  const curves = checkedRates(model, ratedAh, endVolts).map((rates) => {
    refuseFallingAh(rates);
    const points = rates.map(({ minutes, amperes }) => ({ minutes, kt: ratedAh / amperes }));
    const suspect = rates[points.findIndex(deliversTooMuch)];
    if (suspect) {
      const given = `${describe(suspect)} would take ${figure((suspect.amperes * suspect.minutes) / 60, 3)} Ah`;
      const advice = "Is it a table of watts, or is the rated capacity wrong?";
      throw new InputError(`${given} from a cell rated ${figure(ratedAh)} Ah. ${advice}`, suspect.place);
    }
    const curve = tableCurve(model.hasTt ? withTt(model, rates, points) : points, "");
    return { endVolts: rates[0].row.endVolts, curve };
  });
  const source = `maker's table, ${modelLabel(model)} to ${figure(endVolts, 4)} V${model.hasTt ? ", with Tt" : ""}`;
  return blendCurves(curves, endVolts, source);
}

function withTt(model: Model, rates: readonly Rate[], points: readonly KtPoint[]): KtPoint[] {
  const derated = rates.map(({ tt, minutes, row, place }, index) => {
    if (tt) return { ...points[index], ...readTt(tt, minutes) };
    const which = `${modelLabel(model)} to ${figure(row.endVolts, 4)} V`;
    throw new InputError(`${which} has no Tt, though other values of the table have. Add its Tt.`, place);
  });
  refuseFallingProduct(derated);
  return derated;
}

/** The end voltages for which the model has values, ascending. */
export function endVoltagesOf({ rows }: Model): number[] {
  return distinctAscending(rows.map(({ endVolts }) => endVolts));
}

/** The Ah that the model gives at the rate nearest to that of the usual rating. */
export function ratingFromRates(model: Model, endVolts: number): { ratedAh: number; minutes: number } {
  if (fitsAnySize(model))
    throw new InputError("it gives amperes per Ah, and no rating. Turn it into a curve with LAB.KTTABLE.", model.block);
  const offRating = ({ minutes }: Rate): number => Math.abs(Math.log(minutes / 60 / model.chemistry.rating.hours));
  const { amperes, minutes } = checkedRates(model, NaN, endVolts)[0].reduce((a, b) =>
    offRating(b) < offRating(a) ? b : a,
  );
  return { ratedAh: (amperes * minutes) / 60, minutes };
}

/** As in C10 to 1.80 V, C5 to 1.77 V and C1 to 1.67 V: no two voltages share a stretch of the curve. */
function hasOwnVoltages({ rows }: Model): boolean {
  const sharedTimes = (a: Row, b: Row): number =>
    a.points.filter((point) => b.points.some(({ minutes }) => minutes === point.minutes)).length;
  return (
    rows[0].endVolts < rows[rows.length - 1].endVolts &&
    rows.every((row, index) => rows.slice(0, index).every((other) => sharedTimes(row, other) < 2))
  );
}

/**
 * A rate to a higher voltage than the one asked for is safe: it gives a larger battery. A rate to a lower voltage is
 * left out.
 */
function ratesAtOrAbove({ rows }: Model, ratedAh: number, endVolts: number): Rate[] {
  const rates = rows
    .filter((row) => row.endVolts >= endVolts - SAME_VOLTS)
    .flatMap((row) => row.points.map((point) => rateOf(row, point, ratedAh)));
  const lowest = rates.filter(
    (rate) => !rates.some((other) => other.minutes === rate.minutes && other.row.endVolts < rate.row.endVolts),
  );
  const asOneRow = lowest.map((rate) => ({ ...rate, row: lowest[0].row }));
  refuseRisingCurrent(asOneRow, []);
  return onePerTime(asOneRow);
}

/** `ratedAh` scales amperes per Ah, and is not used otherwise. */
function checkedRates(model: Model, ratedAh: number, endVolts: number): Rate[][] {
  const { rows, chemistry } = model;
  const asked = chemistryEndingAt(endVolts);
  if (asked && asked !== chemistry)
    throw new InputError(
      `it is a table for ${chemistry.name} cells, but ${figure(endVolts, 4)} V was asked for. It has no end voltage that can be read as ${asked.name}.`,
      model.block,
    );
  if (hasOwnVoltages(model) && endVolts <= rows[rows.length - 1].endVolts + SAME_VOLTS)
    return [ratesAtOrAbove(model, ratedAh, endVolts)];
  const used = rowsAround(rows, endVolts);
  if (used.length === 0) {
    const [lowest, highest] = [rows[0], rows[rows.length - 1]].map((row) => figure(row.endVolts, 4));
    const span = lowest === highest ? `only ${lowest}` : `${lowest} to ${highest}`;
    throw new InputError(
      `the end voltage is ${figure(endVolts, 4)} V; for ${modelLabel(model)} the table covers ${span} V per cell.`,
      model.block,
    );
  }
  const twin = rows.find((row) =>
    used.some((other) => other !== row && Math.abs(other.endVolts - row.endVolts) < SAME_VOLTS),
  );
  if (twin) {
    const advice = "Name each model, and label a table of watts as such.";
    throw new InputError(
      `${modelLabel(model)} has two sets of values to ${figure(twin.endVolts, 4)} V. ${advice}`,
      twin.points[0].place,
    );
  }
  const usedRates = used.map((row) => row.points.map((point) => rateOf(row, point, ratedAh)));
  const otherRates = rows.filter((row) => !used.includes(row)).flatMap((row) => readableRates(row, ratedAh));
  refuseRisingCurrent(usedRates.flat(), otherRates);
  return usedRates.map(onePerTime);
}

/** Ah by rate are amperes = Ah / hours. */
function rateOf(row: Row, { minutes, place }: Point, ratedAh: number): Rate {
  const at = `at ${figure(minutes)} min`;
  const { tt, slip } = row;
  if (slip) throw doubtError(slip);
  if (row.values === "Ah")
    return { row, minutes, place, tt, amperes: readNumber(place, `the capacity ${at}`, CAPACITY_AH) / (minutes / 60) };
  if (row.values === "Kt")
    return { row, minutes, place, tt, amperes: ratedAh / readNumber(place, `Kt ${at}`, KT_HOURS) };
  const multiple = { amperes: 1, "amperes per Ah": ratedAh, "amperes per plate": row.positivePlates! }[row.values];
  return { row, minutes, place, tt, amperes: multiple * readNumber(place, `the current ${at}`, DISCHARGE_AMPERES) };
}

function readableRates(row: Row, ratedAh: number): Rate[] {
  return row.points.flatMap((point) => {
    try {
      return [rateOf(row, point, ratedAh)];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

/** Ascending. "60 min" and "1 h" may both be given if they agree. */
function onePerTime(rates: Rate[]): Rate[] {
  const sorted = [...rates].sort((a, b) => a.minutes - b.minutes);
  return sorted.filter((rate, index) => {
    const before = sorted[index - 1];
    if (before?.minutes !== rate.minutes) return true;
    if (before.amperes === rate.amperes) return false;
    throw new InputError(
      `${describe(rate)} differs from ${figure(before.amperes)} A for the same time; select one table.`,
      rate.place,
    );
  });
}

/**
 * Current must not rise with time or with end voltage. If two values break this rule, the typo is the one that
 * conflicts with more of the table. A value in use is refused if it is the typo, or if it may be the typo and is too
 * high.
 */
function refuseRisingCurrent(used: Rate[], others: Rate[]): void {
  const all = [...used, ...others];
  const exceeds = (a: Rate, b: Rate): boolean =>
    a.amperes > b.amperes &&
    (a.row === b.row ? a.minutes > b.minutes : a.minutes === b.minutes && a.row.endVolts > b.row.endVolts);
  const clashesOf = (rate: Rate): Rate[] => all.filter((other) => exceeds(rate, other) || exceeds(other, rate));

  const faults = used.flatMap((rate) => {
    const clashes = clashesOf(rate);
    const other = clashes.find(
      (each) => used.includes(each) || (exceeds(rate, each) && clashes.length >= clashesOf(each).length),
    );
    return other ? [{ rate, other, weight: clashes.length + (exceeds(rate, other) ? 0.5 : 0) }] : [];
  });
  if (faults.length === 0) return;
  const { rate, other } = faults.reduce((a, b) => (b.weight > a.weight ? b : a));
  const rule = `current must not rise with ${rate.row === other.row ? "time" : "end voltage"}`;
  throw new InputError(
    `${describe(rate)} does not fit with ${describe(other)}: ${rule}. Check the maker's sheet.`,
    rate.place,
  );
}

function describe({ amperes, minutes, row }: Rate): string {
  return `${figure(amperes)} A at ${figure(minutes)} min to ${figure(row.endVolts, 4)} V`;
}

/** Amperes that were taken for Ah would be far too many at the short times. */
function refuseFallingAh(rates: readonly Rate[]): void {
  const [first, last] = [rates[0], rates[rates.length - 1]];
  if (first.row.values === "Ah" && last.amperes * last.minutes < first.amperes * first.minutes * (1 - RATINGS_DIFFER))
    throw new InputError("the values fall with the time, and Ah cannot. Are they amperes?", last.place);
}

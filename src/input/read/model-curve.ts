import { blendCurves, rowsAround, SAME_VOLTS, tableCurve, type KtCurve } from "../../sizing/kt-curve";
import { figure, InputError, type Place } from "../block";
import { deliversTooMuch } from "./kt-table";
import { readNumber } from "../values/quantity";
import { DISCHARGE_AMPERES } from "../values/ranges";
import { modelLabel, type Model } from "./datasheet";

type Row = Model["rows"][number];

interface Rate {
  row: Row;
  minutes: number;
  amperes: number;
  place: Place;
}

/** The rate that makers rate by, when the table states no capacity. */
const RATING_MINUTES = 600;

/** Kt = rated Ah / amperes, from the one or two rows that this end voltage needs. */
export function modelCurve(model: Model, ratedAh: number, endVolts: number): KtCurve {
  // Nominal, C8, C10 and C20 ratings differ, and any will do if the need is compared with the same one.
  if (model.ratedAh && Math.abs(ratedAh / model.ratedAh - 1) > 0.15) {
    throw new InputError(
      `it rates ${modelLabel(model)} at ${model.ratedAh} Ah, not ${figure(ratedAh)} Ah.`,
      model.block,
    );
  }
  const curves = checkedRates(model, endVolts).map((rates) => {
    const points = rates.map(({ minutes, amperes }) => ({ minutes, kt: ratedAh / amperes }));
    const suspect = rates[points.findIndex(deliversTooMuch)];
    if (suspect) {
      const given = `${describe(suspect)} would take ${figure((suspect.amperes * suspect.minutes) / 60, 3)} Ah`;
      const advice = "Is it a table of watts, or is the rated capacity wrong?";
      throw new InputError(`${given} from a cell rated ${figure(ratedAh)} Ah. ${advice}`, suspect.place);
    }
    return { endVolts: rates[0].row.endVolts, curve: tableCurve(points, "") };
  });
  return blendCurves(curves, endVolts, `maker's table, ${modelLabel(model)} to ${figure(endVolts, 4)} V`);
}

/** The Ah that the model gives at the rate nearest to ten hours. */
export function ratingFromRates(model: Model, endVolts: number): { ratedAh: number; minutes: number } {
  const offRating = ({ minutes }: Rate): number => Math.abs(Math.log(minutes / RATING_MINUTES));
  const { amperes, minutes } = checkedRates(model, endVolts)[0].reduce((a, b) => (offRating(b) < offRating(a) ? b : a));
  return { ratedAh: (amperes * minutes) / 60, minutes };
}

function checkedRates(model: Model, endVolts: number): Rate[][] {
  const { rows } = model;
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
  const usedRates = used.map((row) => row.points.map((point) => rateOf(row, point)));
  const otherRates = rows.filter((row) => !used.includes(row)).flatMap(readableRates);
  refuseRisingCurrent(usedRates.flat(), otherRates);
  return usedRates.map(onePerTime);
}

function rateOf(row: Row, { minutes, place }: Row["points"][number]): Rate {
  return {
    row,
    minutes,
    place,
    amperes: readNumber(place, `the current at ${figure(minutes)} min`, DISCHARGE_AMPERES),
  };
}

function readableRates(row: Row): Rate[] {
  return row.points.flatMap((point) => {
    try {
      return [rateOf(row, point)];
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
 * Current must not rise with time or with end voltage. Of two values that break this, the typo is the one at odds
 * with more of the table. A used value is refused if it is the typo, or may be and is then too high.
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

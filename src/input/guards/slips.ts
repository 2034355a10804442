import { figure, quote, valueAt, type Place } from "../block";
import { peek, roughNumber } from "../contents";
import { columnsMeaning, subjectOf, type Doubt, type Proposal } from "../proposal";
import type { Discharge, MakerLayout } from "../layout/maker/maker";
import { risesWithTime } from "../layout/maker/series";
import type { TableMap } from "../layout/map";
import { isFarAboveHours, SLOW_HOURS } from "../values/cell-traits";
import { KT_HOURS, MINUTES } from "../values/ranges";

// Finds a slipped decimal point in a discharge table. The readers refuse a slip that makes the current rise with time.
// Any other slip leaves a fall of tenfold or more between two neighbours. This module tells that from the real fall of
// a high-rate cell.

interface Rate {
  minutes: number;
  /** Amperes, or anything in proportion to them. */
  current: number;
  place: Place;
}

/** A fall by less than this factor cannot be a tenfold slip. */
const STEEP_FALL = 8;
/**
 * Kt is nearly a straight line in time: I = Q / (t + τ). The line through two rates predicts an earlier one. In makers'
 * tables of OPzV cells and 12 V blocks, the real value is 0.8 to 1.4 times that. A fast cell with only its 1-minute,
 * 1-hour and 8-hour rates reaches 5.
 */
const MOST_OVER_LINE = 6;
/** The least τ, in minutes: that of a cell which gives 16 times its 1-hour current for one minute. Our own limit. */
const LEAST_TAU = 3;
/** A longer discharge never gives fewer Ah. This factor allows for rounding and poor measurements. */
const MOST_FALL_OF_CHARGE = 1.5;

export function guardDischarges({ layout, doubts }: Proposal<MakerLayout>, map: TableMap): void {
  for (const discharge of layout.discharges) {
    discharge.slip = slipIn(ratesOf(discharge), map);
    // The reader refuses the row if it is used.
    if (discharge.slip) doubts.push({ ...discharge.slip, onlyWarns: true });
  }
}

/** For rows of minutes and Kt, or of minutes and Rt. */
export function guardRates({ block, layout, doubts }: Proposal, map: TableMap): void {
  const [[time], [column]] = [columnsMeaning(layout, "duration"), columnsMeaning(layout, "kt", "amperes")];
  if (!time || !column) return;
  const rates = layout.rows.map((row) => ({
    minutes: peek(block, row, time, MINUTES) ?? NaN,
    current: (roughNumber(block, row, column.index) ?? NaN) ** (column.meaning === "kt" ? -1 : 1),
    place: { block, row, column: column.index },
  }));
  const isFarOff = ({ minutes, place }: Rate): boolean =>
    minutes >= SLOW_HOURS * 60 && isFarAboveHours({ minutes, kt: peek(block, place.row, column, KT_HOURS) ?? 0 });
  const far = column.meaning === "kt" && column.basis !== "map" && rates.find(isFarOff);
  if (far) {
    const text = `Kt is ${quote(valueAt(far.place))} here, but at 8 or 10 h it is near those hours. Check the unit, and that the values are Kt.`;
    doubts.push({ place: far.place, text, subject: subjectOf(column, layout.columns), choices: ["kt"] });
  }
  const slip = slipIn(rates, map);
  if (slip) doubts.push(slip);
}

function ratesOf({ points, values }: Discharge): Rate[] {
  // The reader refuses Ah that fall with the time.
  if (values === "Ah" && !risesWithTime(points)) return [];
  return points.map(({ minutes, place }) => {
    const value = roughNumber(place.block, place.row, place.column) ?? NaN;
    return { minutes, place, current: values === "Ah" ? value / minutes : values === "Kt" ? 1 / value : value };
  });
}

function slipIn(all: readonly Rate[], map: TableMap): Doubt | undefined {
  const rates = all.filter(({ minutes, current }) => minutes > 0 && current > 0).sort((a, b) => a.minutes - b.minutes);
  // The reader names a value at which the current rises.
  if (rates.some(({ current }, index) => current > rates[index - 1]?.current)) return undefined;
  const at = rates.findIndex(
    (rate, index) => index + 1 < rates.length && isSlip(rate, rates[index + 1], rates[index + 2]),
  );
  if (at < 0) return undefined;
  const [subject, next] = rates
    .slice(at, at + 2)
    .map(({ minutes, place }) => `${quote(valueAt(place)).replace(/"/g, "")} at ${figure(minutes)} min`);
  if (map.meaning(subject, ["ignore"])) return undefined;
  const fall = figure(rates[at].current / rates[at + 1].current, 3);
  return {
    place: rates[at].place,
    text: `from ${subject} to ${next}, the current falls ${fall} times. That does not fit a battery. Check both for a slipped decimal point.`,
    when: "If the maker has these values",
    subject,
    choices: ["ignore"],
  };
}

function isSlip(rate: Rate, next: Rate, third?: Rate): boolean {
  const fall = rate.current / next.current;
  if (fall < STEEP_FALL) return false;
  if (fall > (MOST_FALL_OF_CHARGE * next.minutes) / rate.minutes) return true;
  const fallWith = (tau: number): number => (next.minutes + tau) / (rate.minutes + tau);
  if (!third) return fall > MOST_FALL_OF_CHARGE * fallWith(LEAST_TAU);
  const tau = (third.current * third.minutes - next.current * next.minutes) / (next.current - third.current);
  const isLevel = next.current === third.current;
  return (
    isLevel ||
    fall > Math.min(MOST_OVER_LINE * fallWith(Math.max(tau, LEAST_TAU)), 2 * fallWith(LEAST_TAU) + STEEP_FALL)
  );
}

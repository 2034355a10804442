import { largest } from "../../../sizing/numeric";
import { InputError, quote, textOf, type Block, type Place } from "../../block";
import { isWord } from "../../values/quantity";
import { TT } from "../../values/ranges";
import { roughNumber } from "../../contents";
import { celsiusIn } from "../tt";
import type { Series } from "./series";
import type { Findings } from "./values";

// Tt under a label that is not known would pass for the amperes of one more model, and so be left out of the sizing.

/** Over hours, the current falls by more than this ratio while the time grows 2.5 times. A factor does not. */
const LEAST_FALL = 1.35;
const LONG_MINUTES = 180;

/** The series that can be currents. Each of the others is a doubt, unless the map leaves it out. */
export function withoutFactors(block: Block, all: readonly Series[], { map, chemistry, doubts }: Findings): Series[] {
  const isFactor = (series: Series): boolean => isFlat(series) || isSmallAndUnrated(series, all);
  const factors = chemistry.coldBy === "Tt" && !all.every(isFactor) ? all.filter(isFactor) : [];
  for (const series of factors) {
    const label = labelOf(block, series);
    const text = "these values look like a factor, and not like amperes.";
    if (!label) throw new InputError(`${text} If they are Tt, label them "Tt".`, series.points[0].place);
    const subject = textOf(block.cells[label.row][label.column]);
    if (map.meaning(subject, ["ignore"])) continue;
    doubts.push({
      place: label,
      text: `${text} ${quote(subject)} may be Tt. A factor for anything else, such as float charging, must be included in the amperes.`,
      subject,
      choices: ["tt", "ignore"],
      isBlocking: true,
    });
  }
  return all.filter((series) => !factors.includes(series));
}

/** The longest time first. */
function figuresOf({ points }: Series): { minutes: number; value: number }[] {
  return points
    .map(({ minutes, place: { block, row, column } }) => ({ minutes, value: roughNumber(block, row, column) ?? NaN }))
    .sort((a, b) => b.minutes - a.minutes);
}

function isFlat(series: Series): boolean {
  const [last, ...others] = figuresOf(series);
  const earlier = others.find(({ minutes }) => minutes <= last.minutes / 2.5);
  const canTell = series.values !== "Ah" && last.minutes >= LONG_MINUTES && earlier !== undefined;
  return canTell && earlier.value / last.value < LEAST_FALL;
}

/** Finds a factor by its small size. A table with only short times cannot show that a line is flat. */
function isSmallAndUnrated(series: Series, all: readonly Series[]): boolean {
  const isSmall = (each: Series): boolean => largest(figuresOf(each).map(({ value }) => value)) <= TT.max;
  const isUnrated = series.ratedAh === undefined || all.every(({ ratedAh }) => ratedAh === series.ratedAh);
  return isSmall(series) && isUnrated && series.values !== "amperes per Ah" && !all.every(isSmall);
}

/** The nearest text before the series, in its own row or column. */
function labelOf(block: Block, { points }: Series): Place | undefined {
  const { row, column } = points[0].place;
  const isRow = points.every(({ place }) => place.row === row);
  const before = Array.from({ length: isRow ? column : row }, (_, at) =>
    isRow ? { block, row, column: at } : { block, row: at, column },
  );
  return before.reverse().find((place) => {
    const value = block.cells[place.row][place.column];
    return isWord(value) || celsiusIn(textOf(value)).length > 0;
  });
}

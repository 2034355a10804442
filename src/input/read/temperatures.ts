import { InputError, isEmpty, isSingleCell, textOf, widthOf, type Block, type Place } from "../block";
import { isMissingMark } from "../contents";
import { statedUnit } from "../layout/heading";
import { isWord, readNumber } from "../values/quantity";
import { AIR_CELSIUS } from "../values/ranges";
import { bracketed, converterFor, TEMPERATURE } from "../values/units";
import { refuseBlanksAsZeros } from "./zero-runs";

/** A reading of 0 is believed only if another comes this near to it. The limit is our own. */
const NEAR_ZERO_KELVIN = 10;

/** For a temperature for which a false 0 would be unsafe. */
export function blankOrZeroError(place: Place, label: string, unit = ""): InputError {
  return new InputError(
    `${label} is 0 or blank. A formula sees a blank cell as 0. If the 0 is real, write "0 ${unit || "°C"}".`,
    place,
  );
}

/**
 * The temperatures of a battery, °C: one, or a row or a column of them after an optional heading. A blank that was read
 * as 0 would lengthen the life, if any reading is above `wearsAbove`.
 */
export function readTemperatures(block: Block, wearsAbove: number): Float64Array {
  const isRow = block.cells.length === 1;
  if (!isRow && widthOf(block) > 1) throw new InputError("it has several columns; give the readings alone.", block);
  const placeOf = (index: number): Place => ({ block, row: isRow ? 0 : index, column: isRow ? index : 0 });
  const values = block.cells.flat();
  const first = textOf(values[0]);
  // "45 (max)" is a bad reading, and "Room 2 (°C)" a heading.
  const statesUnit = bracketed(first).some((text) => converterFor(TEMPERATURE, text));
  const isHeading = values.length > 1 && isWord(first) && (!/\d/.test(first) || statesUnit);
  const heading = isHeading ? first : "";
  const unit = statedUnit(heading, TEMPERATURE);
  const filled = values.flatMap((value, index) =>
    isEmpty(value) || isMissingMark(value) || (heading && index === 0) ? [] : [index],
  );
  const label = isSingleCell(block) ? block.name : "the temperature";
  const read = (index: number): number => readNumber(placeOf(index), label, AIR_CELSIUS, unit);
  const celsius = Float64Array.from(filled.length > 0 ? filled : [0], read);

  const firstZero = filled.find((index) => values[index] === 0);
  if (firstZero === undefined || !block.zeroMayBeBlank) return celsius;
  if (filled.every((index) => values[index] === 0)) throw blankOrZeroError(placeOf(firstZero), label, unit);
  if (celsius.every((each) => each <= wearsAbove)) return celsius;
  const zero = converterFor(TEMPERATURE, unit || "°C")!(0);
  if (!celsius.some((each) => each !== zero && Math.abs(each - zero) <= NEAR_ZERO_KELVIN)) {
    throw new InputError(
      "this reading is 0, and no other reading is near 0. A blank cell also arrives as 0. Leave it out of the range, or write 0.01 if the 0 is real.",
      placeOf(firstZero),
    );
  }
  refuseBlanksAsZeros(celsius, zero, (index) => placeOf(filled[index]));
  return celsius;
}

import { InputError, isEmpty, isSingleCell, NothingFitsError, type Block } from "../input/block";
import { readCurve } from "../input/read/curve";
import { voltsPerCell } from "../input/layout/maker/facts";
import { readDutyRows, readRandomLoads } from "../input/read/duty";
import { isLoadList } from "../input/layout/load-columns";
import { readNumber, type Range } from "../input/values/quantity";
import { END_VOLTS, SURCHARGE, SYSTEM_VOLTS, TEMPERATURE_FACTOR } from "../input/values/ranges";
import { assertFinite } from "../output/table";
import type { Duty } from "../sizing/duty";
import { CONVENTIONAL_AGING, CONVENTIONAL_MARGIN, sizeDuty, type Factors, type Sizing } from "../sizing/sections";

/** Runs a formula. Only #VALUE! and #N/A carry a message, and any other exception would lose its own. */
export function formula<Result>(calculate: () => Result): Result {
  try {
    const result = calculate();
    assertFinite(Array.isArray(result) ? result : [[result]]);
    return result;
  } catch (error) {
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    if (error instanceof NothingFitsError) throw new CustomFunctions.Error(notAvailable, error.message);
    throw new CustomFunctions.Error(
      invalidValue,
      error instanceof InputError ? error.message : `LAB Sizer failed: ${error}`,
    );
  }
}

export function block(name: string, argument: unknown): Block {
  if (Array.isArray(argument)) return { name, cells: argument, zeroMayBeBlank: true };
  // While Excel has older metadata cached, its invocation object lands in the place of a newer, optional argument.
  const isInvocation = typeof argument === "object" && argument !== null && "functionName" in argument;
  return { name, cells: [[isInvocation ? null : argument]], zeroMayBeBlank: true };
}

export function number(name: string, argument: unknown, range: Range): number {
  const single = block(name, argument);
  if (!isSingleCell(single)) throw new InputError(`${name} is a range; it must be one value.`);
  return readNumber({ block: single, row: 0, column: 0 }, name, range);
}

/** Undefined if left out or empty. */
export function optional(name: string, argument: unknown, range: Range): number | undefined {
  return block(name, argument).cells.flat().every(isEmpty) ? undefined : number(name, argument, range);
}

/** Per cell or per block, as V per cell. */
export function endVoltage(argument: unknown): number {
  const volts = number("endVoltage", argument, SYSTEM_VOLTS);
  return voltsPerCell(volts) ?? number("endVoltage", argument, END_VOLTS);
}

export function dutyWithRandom(duty: unknown, random: unknown): Duty {
  const rows = block("duty", duty);
  if (isLoadList(rows)) throw new InputError("it is a load list; turn it into a duty with LAB.DUTYCYCLE.", rows);
  const { periods, randomLoads } = readDutyRows(rows);
  return { periods, randomLoads: [...randomLoads, ...readRandomLoads(block("random", random))] };
}

export function factors(tempFactor: unknown, margin: unknown, aging: unknown): Factors {
  return {
    temperature: number("tempFactor", tempFactor, TEMPERATURE_FACTOR),
    margin: optional("margin", margin, SURCHARGE) ?? CONVENTIONAL_MARGIN,
    aging: optional("aging", aging, SURCHARGE) ?? CONVENTIONAL_AGING,
  };
}

/** The arguments that QNEED, WORKSHEET and AUTONOMY share. */
export function sizing(
  duty: unknown,
  random: unknown,
  tempFactor: unknown,
  margin: unknown,
  aging: unknown,
  curve: unknown,
): Sizing {
  return sizeDuty(dutyWithRandom(duty, random), readCurve(block("curve", curve)), factors(tempFactor, margin, aging));
}

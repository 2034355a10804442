import { relayError } from "../error-relay";
import {
  figure,
  InputError,
  isEmpty,
  isSingleCell,
  mayBeBlank,
  NothingFitsError,
  textOf,
  valueAt,
  type Block,
  type Place,
} from "../input/block";
import type { SystemVolts } from "../input/read/draw";
import { readSection } from "../input/read/supply";
import { blankOrZeroError } from "../input/read/temperatures";
import { voltsPerCell } from "../input/values/cell-traits";
import { readNumber, type Range } from "../input/values/quantity";
import {
  CABLE_METRES,
  CELL_COUNT,
  CELL_MILLIOHMS,
  CELL_OR_BLOCK_VOLTS,
  cellVolts,
  CIRCUIT_MILLIOHMS,
  COPPER_CELSIUS,
  END_VOLTS,
  STRINGS,
  SURCHARGE,
  SYSTEM_VOLTS,
  TEMPERATURE_FACTOR,
} from "../input/values/ranges";
import { COPPER_RATED_CELSIUS, type Cable } from "../operation/cable";
import type { FaultCircuit } from "../operation/short-circuit";
import { assertFinite } from "../output/table";
import { standardFormAdvice } from "../output/way-through";
import { CHEMISTRIES, chemistryEndingAt, LEAD_ACID, type Chemistry } from "../sizing/chemistry";
import type { KtCurve } from "../sizing/kt-curve";
import { CONVENTIONAL_AGING, CONVENTIONAL_MARGIN, type Factors } from "../sizing/sections";
import { refuseFactorOnTt } from "../study/chemistry";
import { shortened } from "./short-message";

/** Runs a formula. Only #VALUE! and #N/A carry a message, and any other exception would lose its own. */
export function formula<Result>(calculate: () => Result): Result {
  try {
    const result = calculate();
    assertFinite(Array.isArray(result) ? result : [[result]]);
    return result;
  } catch (error) {
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    const isForUser = error instanceof InputError || error instanceof NothingFitsError;
    const message = isForUser ? error.message : `LAB Sizer failed: ${error}`;
    const advice = error instanceof InputError ? standardFormAdvice(error) : "";
    const others = error instanceof InputError ? error.others.map((other) => `Also, ${other}`) : [];
    relayError([message, ...others, advice].filter(Boolean).join(" "));
    throw new CustomFunctions.Error(
      error instanceof NothingFitsError ? notAvailable : invalidValue,
      shortened(message, advice && " Or use the standard form."),
    );
  }
}

export function block(name: string, argument: unknown): Block {
  if (Array.isArray(argument)) return { name, cells: argument, zeroMayBeBlank: true };
  // While Excel has older metadata cached, its invocation object lands in the place of a newer, optional argument.
  const isInvocation = typeof argument === "object" && argument !== null && "functionName" in argument;
  return { name, cells: [[isInvocation ? null : argument]], zeroMayBeBlank: true };
}

export function oneCell(name: string, argument: unknown): Place {
  const single = block(name, argument);
  if (!isSingleCell(single)) throw new InputError(`${name} is a range; it must be one value.`);
  return { block: single, row: 0, column: 0 };
}

export function number(name: string, argument: unknown, range: Range): number {
  return readNumber(oneCell(name, argument), name, range);
}

/** Undefined if left out or empty. */
export function optional(name: string, argument: unknown, range: Range): number | undefined {
  return block(name, argument).cells.flat().every(isEmpty) ? undefined : number(name, argument, range);
}

/** Per cell or per block, as V per cell, and the chemistry that ends there. */
export function endVoltage(argument: unknown): { endVolts: number; chemistry: Chemistry } {
  const volts = number("endVoltage", argument, CELL_OR_BLOCK_VOLTS);
  const chemistry = CHEMISTRIES.find((each) => voltsPerCell(volts, each)) ?? LEAD_ACID;
  const endVolts = voltsPerCell(volts, chemistry) ?? number("endVoltage", argument, cellVolts("endVolts", chemistry));
  return { endVolts, chemistry };
}

/** The end voltage tells the chemistry, and the voltage on charge must be of the same. */
export function cellVoltages(ucMin: unknown, ucMax: unknown): { cellMinVolts: number; cellMaxVolts: number } {
  const chemistry = chemistryEndingAt(number("ucMin", ucMin, END_VOLTS)) ?? LEAD_ACID;
  const why = `Here, ucMin is that of ${chemistry.name}.`;
  return {
    cellMinVolts: number("ucMin", ucMin, cellVolts("endVolts", chemistry)),
    cellMaxVolts: number("ucMax", ucMax, cellVolts("chargeVolts", chemistry, why)),
  };
}

export function factors(tempFactor: unknown, margin: unknown, aging: unknown): Factors {
  return {
    temperature: number("tempFactor", tempFactor, TEMPERATURE_FACTOR),
    margin: optional("margin", margin, SURCHARGE) ?? CONVENTIONAL_MARGIN,
    aging: optional("aging", aging, SURCHARGE) ?? CONVENTIONAL_AGING,
  };
}

/** The factors that go with these curves. */
export function factorsFor(curves: readonly KtCurve[], tempFactor: unknown, margin: unknown, aging: unknown): Factors {
  const given = factors(tempFactor, margin, aging);
  refuseFactorOnTt(
    curves.some(({ withoutTt }) => withoutTt),
    given,
  );
  return given;
}

export function systemVolts(udcMin: unknown, udcMax: unknown): SystemVolts {
  const [min, max] = [
    optional("udcMin", udcMin || null, SYSTEM_VOLTS),
    optional("udcMax", udcMax || null, SYSTEM_VOLTS),
  ];
  if (min && max) refuseReversed(min, max);
  return { min, max };
}

export function refuseReversed(udcMin: number, udcMax: number): void {
  if (udcMin >= udcMax)
    throw new InputError(`udcMin is ${figure(udcMin)}; it must be below udcMax, ${figure(udcMax)} V.`);
}

/** Empty if left out. */
export function text(argument: unknown): string {
  const given = block("text", argument);
  return mayBeBlank(given, given.cells[0][0]) ? "" : textOf(given.cells[0][0]);
}

export function faultCircuit(
  cells: unknown,
  cellMilliohm: unknown,
  circuitMilliohm: unknown,
  strings: unknown,
): FaultCircuit {
  return {
    cells: number("cells", cells, CELL_COUNT),
    cellMilliohm: number("cellMilliohm", cellMilliohm, CELL_MILLIOHMS),
    circuitMilliohm: optional("circuitMilliohm", circuitMilliohm, CIRCUIT_MILLIOHMS) ?? 0,
    strings: optional("strings", strings, STRINGS) ?? 1,
  };
}

export function cable(metres: unknown, mm2: unknown): Cable {
  return { metres: number("metres", metres, CABLE_METRES), ...readSection(oneCell("mm2", mm2), "mm2"), parallel: 1 };
}

/** A blank that passed for 0 °C would take 8 % off the drop. */
export function copperCelsius(celsius: unknown): number {
  const place = oneCell("celsius", celsius);
  if (valueAt(place) === 0) throw blankOrZeroError(place, "celsius");
  return optional("celsius", celsius, COPPER_CELSIUS) ?? COPPER_RATED_CELSIUS;
}

import { figure, InputError } from "../input/block";
import { TESTED_CAPACITY } from "../input/values/ranges";
import {
  hasFallen,
  lambdaAt,
  nextTestYear,
  SHORTEST_TIMED_MINUTES,
  testVerdict,
  timeFactor,
  WEAK_BEFORE,
  type TestMethod,
  type TestVerdict,
} from "../operation/capacity-test";
import { BATTERY_TYPES } from "../sizing/chemistry";
import { ktAt, minutesAtKt } from "../sizing/kt-curve";
import { tidy } from "../sizing/numeric";
import { temperatureFactor } from "../sizing/temperature";
import { found, type Finding } from "../study/finding";
import type { Tested } from "../study/tested";
import { dischargeOf, unitResults, type LoggedDischarge, type UnitResult } from "./test-log";

export interface Corrected {
  /** 1 + λ (θ − θ rated), KT, or the temperature factor on the current. */
  factor: number;
  /** As a share of the rating. */
  capacity: number;
  /** How long a battery of 100 % would have lasted in this test. */
  fullMinutes: number;
}

/** Why a method gives no capacity for this test. */
export type Unfit = "rate under an hour" | "temperature beyond its table" | "time before the table";

export interface TestResult {
  tested: Tested;
  discharge: LoggedDischarge;
  /** The time at which Kt = rated Ah / the mean current. */
  ratedMinutes: number;
  methods: Record<TestMethod, Corrected | Unfit>;
  /** By the chosen method. */
  corrected: Corrected;
  units: UnitResult[];
  weak: UnitResult[];
  /** The cells or blocks whose readings stop too early to show whether they are weak. */
  unread: UnitResult[];
  hasLostCells: boolean;
  hasFallen: boolean;
  verdict: TestVerdict;
  nextYear: number;
  findings: Finding[];
}

export const UNFIT_TEXTS: Record<Unfit, string> = {
  "rate under an hour": "it holds only for a rated time of an hour or more",
  "temperature beyond its table": "its table of KT does not reach this temperature",
  "time before the table": "the maker's table has no time as short as this discharge",
};

/** A tester holds its current within 1 %. So a test at the table's first or last rate may lie 1 % outside the table. */
const CURRENT_TOLERANCE = 0.01;

export function evaluateTest(tested: Tested): TestResult {
  const { log, curve, method, lastCapacity, year, type, life } = tested;
  const discharge = dischargeOf(tested);
  refuseCurrentOutside(tested, discharge);
  const ratedMinutes = minutesAtKt(curve, totalAh(tested) / discharge.meanAmperes);
  const methods = correctionsOf(tested, discharge, ratedMinutes);
  const corrected = methods[method];
  if (typeof corrected === "string")
    throw new InputError(`the method ${method} cannot be used: ${UNFIT_TEXTS[corrected]}. Choose IEC.`);
  const { capacity, fullMinutes } = corrected;
  if (capacity > TESTED_CAPACITY.max)
    throw new InputError(
      `${figure(discharge.minutes, 5)} min at ${figure(discharge.meanAmperes, 4)} A would be ${(100 * capacity).toFixed(0)} % of the rating. Check the unit of the times, the model and the number of strings.`,
      log.placeOf(discharge.last, "time"),
    );

  const units = unitResults(tested, discharge);
  const weak = units.filter(({ minutes = Infinity }) => tidy(minutes) < tidy(WEAK_BEFORE * fullMinutes));
  const unread = units.filter(
    (unit) =>
      !weak.includes(unit) && tidy(unit.readUntil) < tidy(Math.min(discharge.minutes, WEAK_BEFORE * fullMinutes)),
  );
  // A cell whose readings stop while the others go on may have been bridged out.
  const hasLostCells = unread.some(({ readUntil }) => units.some((other) => other.readUntil > readUntil));
  const outcome = { capacity, isComplete: discharge.isComplete, weakCells: weak.length, hasLostCells, lastCapacity };
  const verdict = testVerdict(outcome);
  const findings = found(
    ...tested.notes,
    ...discharge.findings,
    unread.length > 0 && { code: "cells-unread", numbers: unread.map(({ number }) => number) },
    method === "IEEE rate" &&
      discharge.minutes > curve.lastMinutes && { code: "rate-beyond-table", minutes: curve.lastMinutes },
  );
  const nextYear = nextTestYear({ year, capacity, verdict }, type, life);
  return {
    tested,
    discharge,
    ratedMinutes,
    methods,
    corrected,
    units,
    weak,
    unread,
    hasLostCells,
    hasFallen: hasFallen(outcome),
    verdict,
    nextYear,
    findings,
  };
}

export function totalAh({ ratedAh, strings }: Tested): number {
  return ratedAh * strings;
}

/** Ni-Cd has no correction rule. Either the curve includes the maker's Tt, or the temperature is not corrected. */
export function isCorrected({ type }: Tested): boolean {
  return BATTERY_TYPES[type].chemistry.coldBy === "table";
}

function correctionsOf(
  tested: Tested,
  { minutes, meanAmperes }: LoggedDischarge,
  ratedMinutes: number,
): TestResult["methods"] {
  const { curve, ratedCelsius } = tested;
  const celsius = isCorrected(tested) ? tested.celsius : ratedCelsius;
  const byTime = (factor: number): Corrected => ({
    factor,
    capacity: minutes / (ratedMinutes * factor),
    fullMinutes: ratedMinutes * factor,
  });
  // A sizing takes no credit for heat. A test must count it, or a warm battery would seem better than it is.
  const onCurrent = temperatureFactor(celsius, ratedCelsius);
  const onTime = timeFactor(celsius, ratedCelsius);
  const kelvin = celsius - ratedCelsius;
  return {
    IEC: byTime(1 + lambdaAt(ratedMinutes, kelvin) * kelvin),
    "IEEE time":
      ratedMinutes < SHORTEST_TIMED_MINUTES * (1 - 3 * CURRENT_TOLERANCE)
        ? "rate under an hour"
        : onTime === undefined
          ? "temperature beyond its table"
          : byTime(onTime),
    // Before its first time the curve is flat. It would credit even a dead battery with the table's first current.
    "IEEE rate":
      tidy(minutes) < curve.firstMinutes
        ? "time before the table"
        : {
            factor: onCurrent,
            capacity: (meanAmperes * onCurrent * ktAt(curve, minutes)) / totalAh(tested),
            fullMinutes: minutesAtKt(curve, totalAh(tested) / (meanAmperes * onCurrent)),
          },
  };
}

function refuseCurrentOutside(tested: Tested, { loadedAmperes: meanAmperes, first }: LoggedDischarge): void {
  const { log, curve, model, strings, endVolts } = tested;
  const [least, most] = [curve.lastMinutes, curve.firstMinutes].map(
    (minutes) => totalAh(tested) / ktAt(curve, minutes),
  );
  if (meanAmperes >= least * (1 - CURRENT_TOLERANCE) && meanAmperes <= most * (1 + CURRENT_TOLERANCE)) return;
  const battery = strings > 1 ? `${strings} strings of ${model}` : model;
  throw new InputError(
    `the mean current is ${figure(meanAmperes, 4)} A, which is outside the maker's table. For ${battery} to ${figure(endVolts, 4)} V, that covers ${figure(least, 4)} to ${figure(most, 4)} A. Check the model and the number of strings.`,
    log.placeOf(first, "amperes"),
  );
}

import type { Retest } from "../assess/aging";
import type { Check, FeederCheck } from "../assess/check";
import type { Place } from "../input/block";
import type { Doubt } from "../input/proposal";
import type { BatteryType, Chemistry } from "../sizing/chemistry";
import type { Samples } from "./samples";

type None = Record<never, never>;

/** The few figures that name a design, so that a finding does not keep a whole study in memory. */
export interface DesignFigures {
  capacityAh: number;
  model: string;
  strings: number;
  cells: number;
  mode: number;
}

/** A need as it was sized, and with every load counted as a minute at least. */
export interface FullMinuteNeed {
  /** Only where several models are sized. */
  model?: string;
  asSized: number;
  withFullMinute: number;
}

/** Everything that a study or a job can tell the engineer, by code, with its figures in SI. `output/findings.ts` has the words. */
export interface FindingFigures {
  // The inputs.
  unconfirmed: { doubt: Doubt };
  /** What a table's reader passed over or assumed, in its own words. */
  "reader-note": { text: string };
  samples: { samples: Samples };
  "sample-random-load": { amperes: number; repeats: number };
  "theta-size-may-be-blank": None;
  "may-be-fahrenheit": { symbol: string; celsius: number };
  "may-be-hours": { minutes: number };
  "warmth-is-free": None;
  "year-is-past": { year: number };
  "fixed-count-misses": { count: number; fewest: number; most: number; miss: number };

  // The duty.
  "lowest-current-replaced": { lowest: number; amperes: number };
  "continuous-load-added": None;
  "random-loads-added": None;
  "no-random-load": None;
  "duty-shortened": { enteredMinutes: number; minutes: number };
  "duty-stretched": { enteredMinutes: number };
  "loads-never-start": { names: string[] };
  "idle-end": { minutes: number };

  // The cases and the feeders.
  "board-in-no-list": { board: string; place: Place };
  "no-case-feeds-all": { boards: string[] };
  "many-batteries": { names: string[] };
  "standing-loads-with-event": { names: string[] };
  "loads-end-with-study": { names: string[]; minutes: number };
  "feeders-never-live": { names: string[]; place: Place };
  "loads-without-board": { names: string[] };
  "case-room-may-be-blank": { name: string; celsius: number };
  "system-unused": None;
  /** The feeders whose checks have this verdict. */
  "feeder-checks": { verdict: "fails" | "not proved"; names: string[]; worst: FeederCheck };

  // The cells and their curves.
  "kt-table-has-one-voltage": None;
  "curve-ends-too-low": { endVolts: number; cellMinVolts: number };
  "resistance-unread": { problem: string };
  "voltage-row-unread": { problem: string };
  "model-left-out": { problem: string };
  "model-matched": { inCatalogue: string; inTable: string };
  "table-of-blocks": { table: string; cells: number; volts: number };
  "other-rated-temperature": { tableCelsius: number; ratedCelsius: number };
  "old-battery-named": { text: string; chemistry: Chemistry };
  "kt-after-float": None;
  "tt-for-coldest": None;
  "table-has-no-tt": None;
  "tt-temperature-unstated": { celsius: number };
  "no-fault-rule": { chemistry: Chemistry };

  // The worksheet.
  "generic-curve": None;
  "before-curve": { minutes: number };
  "past-curve": { minutes: number; values: string };
  /** `models` is set if only some of the models are affected. */
  "distant-points": { values: string; models?: string[]; isOfInstalled?: boolean };
  "credit-for-heat": { factor: number };
  "low-aging-factor": { factor: number };
  "low-margin": { margin: number };
  "charger-too-small": { amperes: number; dutyAmperes: number };
  "shorter-outage-fails": { minutes: number };
  "under-a-minute": { needs: FullMinuteNeed[]; unit: string };

  // The room.
  "above-boost-voltage": { cellVolts: number; chemistry: Chemistry; isByUdcMax: boolean };

  // The voltages.
  "models-dip": { endVolts: number; dips: { model: string; neededAh: number }[] };
  "voltage-check": { check: Check; offersRequire: boolean; hasTwoConditions: boolean };
  "voltage-distant-points": None;
  /** These loads have no lowest voltage of their own. The worst comes first. */
  "loads-below-udc-min": { names: string[]; worstVolts: number; systemMinVolts: number };
  "loads-without-cable": { names: string[] };

  // The optimum.
  "below-conventional": { capacityAh: number; neededAh: number; celsius: number; margin: number };
  "counts-on-hvac": { celsius: number; coldMinutes: number; minutes: number };
  "no-margin": None;
  "maintenance-by-cost": { mode: number; reliability: number };
  "shorter-than-t-aut-min": None;
  "maintenance-of-lead-acid": { chemistry: Chemistry };
  "near-tie": { rival: DesignFigures; behind: { cost: number; currency: string } | { score: number } };
  adopted: { optimum: DesignFigures };
  "proof-cut-short": { gap: number };

  // Life and renewal.
  "heat-not-checked": { celsius: number; chemistry: Chemistry };
  "heat-not-counted": { celsius: number; ratedCelsius: number; share: number };
  "growth-not-sized": { growth: number };
  "by-age-alone": None;
  "test-again": Retest;
  /** Of the loads' voltages and the feeders. `others` counts the further checks that do not pass. */
  "successor-check": { worst: Check; others: number };

  // A given battery.
  "cells-assumed": { cells: number };
  "no-multiple-of-model": {
    statedAh: number;
    ratedAh: number;
    model: string;
    strings: number;
    countedAh: number;
    place: Place;
  };
  "worst-curve": { model?: string; capacityAh: number; place: Place };
  "other-chemistry": { model: string; chemistry: Chemistry; type: BatteryType };
  "judged-as": { chemistry: Chemistry };
  "price-unread": { problem: string };
  "age-unread": { problem: string };
  "due-again": None;
  "bid-needs-life": None;
  "bids-differ": { differing: string[] };

  // A capacity test.
  "test-due": { testYear: number; dueYear: number };
  "test-of-nicd": { ttCelsius?: number };
  "test-needs-life": None;
  "test-differs-from-row": Record<"tested" | "inRow", { cells: number; strings: number }>;
  "current-strays": { amperes: number; meanAmperes: number; place: Place };
  "test-paused": { place: Place };
  "log-has-gap": { minutes: number; place: Place };
  "starts-on-charge": { place: Place };
  "voltage-recovers": { place: Place };
  "one-string-logged": { strings: number };
  "cells-do-not-add-up": { volts: number; ofCells: number; place: Place };
  "cells-unread": { numbers: number[] };
  "rate-beyond-table": { minutes: number };
}

export type FindingCode = keyof FindingFigures;

export type Finding = { [Code in FindingCode]: { code: Code } & FindingFigures[Code] }[FindingCode];

export function readerNotes(texts: readonly string[]): Finding[] {
  return texts.map((text) => ({ code: "reader-note", text }));
}

/** The findings whose condition held. */
export function found(...candidates: (Finding | false | undefined)[]): Finding[] {
  return candidates.filter((each) => each !== false && each !== undefined);
}

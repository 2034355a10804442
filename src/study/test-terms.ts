import { InputError, isEmpty, listed, mayBeBlank, quote, textOf, valueAt, type Place } from "../input/block";
import { blankOrZeroError } from "../input/read/temperatures";
import { readNumber, type Range } from "../input/values/quantity";
import { readYear } from "../input/values/year";
import { TEST_METHODS, type TestMethod } from "../operation/capacity-test";

// What the engineer says of a capacity test: in flags, in arguments or in the pane's fields.

export type TestTerm =
  | "battery"
  | "model"
  | "cells"
  | "strings"
  | "endVoltage"
  | "celsius"
  | "method"
  | "year"
  | "ratedCelsius"
  | "commissioned"
  | "lastTest";

/**
 * Gives each term as one cell, in a block named as the flag, argument or field is. A blank term is taken from the
 * battery's row or the parameters.
 */
export type TestTerms = (term: TestTerm) => Place;

export function termCell(name: string, value: unknown): Place {
  return { block: { name, cells: [[value]] }, row: 0, column: 0 };
}

interface TermReader {
  text(term: TestTerm): string;
  number(term: TestTerm, range: Range, unit?: string): number | undefined;
  year(term: TestTerm): number | undefined;
  celsius(range: Range): number;
  method(): TestMethod;
  /** Throws if a term of `NEEDED` is blank and has no value in `fromElsewhere`. */
  refuseMissing(fromElsewhere: Partial<Record<keyof typeof NEEDED, unknown>>): void;
}

const NEEDED = {
  cells: "the number of cells in series",
  endVoltage: "the end voltage of a cell",
  celsius: "the electrolyte's temperature at the start",
};

export function termReader(terms: TestTerms): TermReader {
  function placeOf(term: TestTerm): Place | undefined {
    const place = terms(term);
    const isBlank = term === "celsius" ? isEmpty(valueAt(place)) : mayBeBlank(place.block, valueAt(place));
    return isBlank ? undefined : place;
  }
  const read = <Value>(term: TestTerm, from: (place: Place, label: string) => Value): Value | undefined => {
    const place = placeOf(term);
    return place && from(place, place.block.name);
  };
  const text = (term: TestTerm): string => read(term, (place) => textOf(valueAt(place))) ?? "";
  return {
    text,
    number: (term, range, unit) => read(term, (place, label) => readNumber(place, label, range, unit)),
    year: (term) => read(term, readYear),
    celsius: (range) =>
      read("celsius", (place, label) => {
        // A blank that was read as 0 °C would add 18 % to the capacity.
        if (place.block.zeroMayBeBlank && valueAt(place) === 0) throw blankOrZeroError(place, label);
        return readNumber(place, label, range);
      })!,
    method() {
      const key = (words: string): string => words.toLowerCase().replace(/[\s_-]/g, "");
      const method = TEST_METHODS.find((each) => key(each) === key(text("method") || TEST_METHODS[0]));
      if (method) return method;
      throw new InputError(
        `${terms("method").block.name} is ${quote(text("method"))}; it must be ${listed(TEST_METHODS.map(quote), "or")}.`,
      );
    },
    refuseMissing(fromElsewhere) {
      const lacking = (Object.keys(NEEDED) as (keyof typeof NEEDED)[])
        .filter((term) => !placeOf(term) && fromElsewhere[term] === undefined)
        .map((term) => `${terms(term).block.name} (${NEEDED[term]})`);
      if (lacking.length > 0)
        throw new InputError(`${listed(lacking, "and")} ${lacking.length > 1 ? "are" : "is"} missing.`);
    },
  };
}

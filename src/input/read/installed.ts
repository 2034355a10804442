import type { ServiceRecord } from "../../operation/renewal";
import { InputError, type Place } from "../block";
import { isKnown } from "../contents";
import type { FleetLayout } from "../layout/fleet";
import type { Meaning } from "../meanings";
import { parseTyped } from "../values/number-text";
import { readNumber, type Range } from "../values/quantity";
import { CAPACITY_AH, CELL_COUNT, PRICE, STRINGS, TESTED_CAPACITY } from "../values/ranges";
import { CAPACITY, converterFor } from "../values/units";
import { isCalendarYear, readYear, yearOrNumber } from "../values/year";
import type { Table } from "./table";

export interface Wiring {
  /** In series. */
  cells?: { count: number; place: Place };
  strings?: number;
}

/** What a row says of its battery. */
export interface Installed {
  /** Of all strings, unless `isOfCell`. */
  installedAh?: number;
  isOfCell: boolean;
  /** The table cell that holds the capacity. */
  capacityPlace: Place;
  model?: { name: string; place: Place };
  /** Read on demand, so that a fleet's row can still be sized if these cells are bad. */
  readWiring(): Wiring;
  /** The price of one cell or block. Read on demand, since the verdict does not depend on it. */
  readPrice(): number | undefined;
  /** Any currency that is typed beside the price. */
  priceUnit?: string;
  /**
   * Read on demand, since the present year may be a parameter of the same row. `totalAh` converts a test in Ah if the
   * row has no capacity.
   */
  readRecord(today: number, totalAh?: number): ServiceRecord | undefined;
  /** The year commissioned alone, if that can be read. */
  commissioned?: number;
}

export function readInstalled(table: Table<FleetLayout>, row: number): Installed {
  const [model, capacity, cells] = [table.column("model"), table.column("capacity"), table.column("cells")];
  const known = (meaning: Meaning, label: string, range: Range): number | undefined =>
    isKnown(table.block, row, table.column(meaning).index)
      ? table.number(row, table.column(meaning), label, range)
      : undefined;
  return {
    installedAh: table.optionalNumber(row, capacity, "the installed capacity", CAPACITY_AH),
    isOfCell: table.layout.isCapacityOfCell,
    capacityPlace: table.place(row, capacity),
    model: isKnown(table.block, row, model.index)
      ? { name: table.text(row, "model"), place: table.place(row, model) }
      : undefined,
    readWiring() {
      const count = known("cells", "the number of cells", CELL_COUNT);
      return {
        cells: count === undefined ? undefined : { count, place: table.place(row, cells) },
        strings: known("strings", "the number of strings", STRINGS),
      };
    },
    readPrice: () => known("price", "the price", PRICE),
    priceUnit: parseTyped(table.value(row, table.column("price")))?.unit.toUpperCase() || undefined,
    commissioned: [yearOrNumber(table.value(row, table.column("commissioned"))) ?? NaN].find(isCalendarYear),
    readRecord: (today, totalAh) => readRecord(table, row, today, totalAh),
  };
}

/** As a share of the rating. Ah are those of the whole battery, with all its strings. */
function readTested(table: Table<FleetLayout>, place: Place, totalAh?: number): number {
  const { row } = place;
  const label = "the tested capacity";
  // No battery has 10 times its rating, so 85 means per cent unless the heading says Ah.
  const unit = table.column("tested").unit || "%";
  if (!converterFor(CAPACITY, unit)) return readNumber(place, label, TESTED_CAPACITY, unit);
  const rated = table.optionalNumber(row, table.column("capacity"), "the installed capacity", CAPACITY_AH);
  if (!rated && !totalAh)
    throw new InputError(
      "a test in Ah needs the battery's capacity in the same row. Give the capacity, or give the test result in %.",
      place,
    );
  const hasStrings = table.layout.isCapacityOfCell && isKnown(table.block, row, table.column("strings").index);
  const strings = hasStrings ? table.number(row, table.column("strings"), "the number of strings", STRINGS) : 1;
  const ratedAh = rated ? rated * strings : totalAh!;
  const range = { ...CAPACITY_AH, min: TESTED_CAPACITY.min * ratedAh, max: TESTED_CAPACITY.max * ratedAh };
  return readNumber(place, label, range, unit) / ratedAh;
}

function readRecord(
  table: Table<FleetLayout>,
  row: number,
  today: number,
  totalAh?: number,
): ServiceRecord | undefined {
  const [commissioning, testYear, result] = (["commissioned", "test year", "tested"] as const).map((meaning) => {
    const column = table.column(meaning);
    return isKnown(table.block, row, column.index) ? table.place(row, column) : undefined;
  });
  function pastYear(place: Place, label: string): number {
    const year = readYear(place, label);
    if (year > today) throw new InputError(`${label} is ${year}, which lies after the present year, ${today}.`, place);
    return year;
  }

  const commissioned = commissioning && pastYear(commissioning, "the year commissioned");
  const year = testYear && pastYear(testYear, "the test year");
  const capacity = result && readTested(table, result, totalAh);
  if (year === undefined && capacity === undefined) return commissioned ? { commissioned } : undefined;
  if (year === undefined) throw new InputError('this test has no year. Give it under "Test year".', result);
  if (capacity === undefined) throw new InputError('this test has no result. Give it under "Tested (%)".', testYear);
  if (commissioned === undefined)
    throw new InputError(`a test needs the battery's first year too. Give it under "Commissioned".`, testYear);
  if (year < commissioned) {
    throw new InputError(
      `the test year is ${year}, before the commissioning in ${commissioned}. If the test was of an earlier battery, clear it.`,
      testYear,
    );
  }
  return { commissioned, test: { year, capacity } };
}

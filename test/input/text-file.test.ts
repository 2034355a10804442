import fc from "fast-check";
import { withFormatUnit } from "../../src/input/files/number-format";
import { readTextFile } from "../../src/input/files/text-file";
import { InputError, NothingFitsError } from "../../src/input/block";
import { modelCurve } from "../../src/input/read/model-curve";
import { cornersOf } from "../../src/sizing/kt-curve";
import { catalogueIn, curveIn, dutyIn, fleetIn, loadsIn, modelsIn, outdoorIn, parametersIn } from "../support/readers";
import { SAVINGS } from "../support/savings";
import { shareOf } from "../support/sweep";

const open = (bytes) => readTextFile("block", "file.csv", bytes);

// Each block with what it must read as, by hand.
const BLOCKS = {
  duty: [
    [["Duty – Süd"], ["Current (A)", "Duration (h)"], [12.5, 1.5], [80, 0.25]],
    (block) => dutyIn(block).periods.flatMap(Object.values),
    [12.5, 90, 80, 15],
  ],
  catalogue: [
    [
      ["Model", "Ah", "Price (€)"],
      ["Größe 1, tall", 250, 130.5],
    ],
    (block) => catalogueIn(block).flatMap(({ model, price }) => [model, price]),
    ["Größe 1, tall", 130.5],
  ],
  datasheet: [
    [["Amperes at 25 °C"], ["Vpc", "1 h", "10 h", "20 h"], [1.75, 62.5, 12.5, 6.25], [1.8, 50, 10.5, 5.125]],
    (block) => cornersOf(modelCurve(modelsIn(block)[0], 125, 1.8)).map(({ kt }) => 125 / kt),
    [50, 10.5, 5.125].map((amperes) => expect.closeTo(amperes, 9)),
  ],
  weather: [
    [
      ["Time", "Temperature (°F)"],
      ["00:00", 54.5],
      ["01:00", 27.5],
    ],
    (block) => [outdoorIn(block).year.coldest, outdoorIn(block).year.warmest],
    [-2.5, 12.5],
  ],
};

describe.each(Object.entries(BLOCKS))("a %s", (_, [rows, read, expected]) => {
  test.each(Object.entries(SAVINGS))("saved as %s", (_name, save) => expect(read(open(save(rows)))).toEqual(expected));
});

test("a tab or a semicolon in one name does not become the separator", () => {
  const { cells } = open(Buffer.from("Name,Load\nA;\tB,1\nC,2"));
  expect(cells.slice(1)).toEqual([
    ["A;\tB", 1],
    ["C", 2],
  ]);
});

test.each([
  ["", /the file is empty/],
  ["PK\x03\x04\x14\x00", /not a text file/],
  ['Amps,Minutes\n"10,60\n50,1\n', /row 2, column 1: a quotation mark here is never closed/],
  ["Amps;Minutes\n1,200;60\n", /file.csv row 2, column 1: .*could mean/],
  ["Amps;Minutes\n1.200;60\n", /could mean/],
])("%j gets a message", (text, message) => expect(() => dutyIn(open(Buffer.from(text)))).toThrow(message));

test.each([
  [1 / 3, "h:mm", "8:00:00"],
  [1.5, "[h]:mm:ss", "36:00:00"],
  [5 / 86_400, "mm:ss", "0:00:05"],
  [8, '0.0 "h"', "8 h"],
  [43_466.5, "yyyy-mm-dd hh:mm", 43_466.5],
  [250, '0 "Ah"', 250],
  [130, "[$CHF-807] #,##0.00;[Red]-0.00", 130],
  // The character after _ or * is padding.
  [130, "_-* #,##0.00\\ _C_H_F_-", 130],
  [130, "0_h*s", 130],
])("%d formatted as %s reads as %p", (value, format, expected) => expect(withFormatUnit(value, format)).toBe(expected));

describe("every reader gives a value or a message, and never a crash", () => {
  const READERS = [
    dutyIn,
    catalogueIn,
    parametersIn,
    curveIn,
    outdoorIn,
    loadsIn,
    (block) => fleetIn(block).rows.map((row) => row.read().continuousAmperes),
    (block) => modelsIn(block).map((model) => modelCurve(model, 125, 1.8)),
  ];
  function survives(makeBlock) {
    for (const read of READERS) {
      try {
        const numbers = [];
        JSON.stringify(read(makeBlock()), (key, value) =>
          key === "block" ? undefined : (typeof value === "number" && numbers.push(value), value),
        );
        expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
      } catch (error) {
        if (!(error instanceof InputError || error instanceof NothingFitsError)) throw error;
      }
    }
  }
  const cell = fc.oneof(
    fc.constantFrom(
      "",
      null,
      true,
      0,
      1.8,
      10,
      -999,
      NaN,
      1e308,
      "1e999",
      "1,200",
      "2 h",
      "0 h",
      "1:30",
      "Total",
      "random",
      "end",
      "W",
      "HOURS",
      "°F",
      "Model",
      "Name",
      "Kt",
      "Start",
      "I_R",
      "DATA PERIODS",
      "1.80 V",
    ),
    fc.string({ maxLength: 6 }),
  );

  test("on good blocks with some cells changed or rows cut short", () => {
    const loads = [
      ["Name", "Value", "Unit", "Start", "Duration", "Continuous load"],
      ["a", 5, "A", 0, 10, 3],
      ["b", 50, "W", "end", 1, 4],
    ];
    const bases = fc.constantFrom(loads, ...Object.values(BLOCKS).map(([rows]) => rows));
    const property = fc.property(
      bases,
      fc.array(fc.tuple(fc.nat(), fc.nat(5), cell, fc.boolean()), { maxLength: 4 }),
      fc.boolean(),
      (base, edits, zeroMayBeBlank) => {
        const cells = base.map((row) => [...row]);
        for (const [row, column, value, cuts] of edits) cells[row % cells.length].splice(column, cuts ? 9 : 1, value);
        survives(() => ({ name: "block", cells, zeroMayBeBlank }));
      },
    );
    fc.assert(property, { seed: 8, numRuns: shareOf(1500) });
  });

  test("on any grid", () => {
    fc.assert(
      fc.property(fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 5 }), (cells) =>
        survives(() => ({ name: "block", cells })),
      ),
      { seed: 9, numRuns: shareOf(1500) },
    );
  });

  test("on any bytes", () => {
    const text = fc.string({ unit: fc.constantFrom(...'0123456789,;.\t\n" aT°') }).map((string) => Buffer.from(string));
    fc.assert(
      fc.property(fc.oneof(fc.uint8Array(), text), (bytes) => survives(() => open(bytes))),
      { seed: 10, numRuns: 500 },
    );
  });
});

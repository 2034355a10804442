import fc from "fast-check";
import fs from "node:fs";

// Valid tables with something added that could matter, and that no reader knows.

const KNOWN_WORDS = [
  "Circuit",
  "Total",
  "Current",
  "Load",
  "Time",
  "Type",
  "Fuse",
  "Voltage",
  "Start",
  "Note",
  "Price",
];
const UNITS = ["", "", " (A)", " (W)", " (min)", " (%)", " (V)", " (kg)"];
const VOCABULARY = fs
  .readdirSync("src/input/layout/vocabulary")
  .map((file) => fs.readFileSync(`src/input/layout/vocabulary/${file}`, "utf8").toLowerCase())
  .join();

const unknownWord = fc
  .stringMatching(/^[A-ZÅŁЖ][a-zäłж]{3,8}$/)
  .filter((word) => !VOCABULARY.includes(word.toLowerCase()));

const heading = fc.oneof(
  fc.tuple(unknownWord, fc.constantFrom(...UNITS)).map((parts) => parts.join("")),
  fc
    .tuple(fc.constantFrom(...KNOWN_WORDS), unknownWord, fc.constantFrom(...UNITS))
    .map(([known, word, unit]) => `${known} ${word.toLowerCase()}${unit}`),
  fc.constant(""),
);
const number = fc.oneof(
  fc.integer({ min: 2, max: 400 }),
  fc.integer({ min: 11, max: 999 }).map((tenths) => tenths / 10),
);

/** The table, whose first row is its header, with a column of numbers or a marker on some of its rows. */
export function withAddition([header, ...rows], { markers = true } = {}) {
  const cellsOf = (cell) => fc.array(cell, { minLength: rows.length, maxLength: rows.length });
  const isPartly = (cells) => cells.includes("") && cells.some((cell) => cell !== "");
  const numbers = fc.tuple(
    heading,
    fc.oneof(cellsOf(number), cellsOf(fc.oneof(number, fc.constant(""))).filter(isPartly)),
  );
  const marked = fc
    .oneof(unknownWord, fc.constantFrom("*", "x", "R", "?"))
    .chain((marker) =>
      fc.tuple(fc.oneof(unknownWord, fc.constant("")), cellsOf(fc.constantFrom(marker, "")).filter(isPartly)),
    );
  return fc
    .tuple(markers ? fc.oneof(numbers, marked) : numbers, fc.nat(header.length))
    .map(([[title, cells], at]) =>
      [header, ...rows].map((row, index) => [
        ...row.slice(0, at),
        index === 0 ? title : cells[index - 1],
        ...row.slice(at),
      ]),
    );
}

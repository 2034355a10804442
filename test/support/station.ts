// The station of examples/station, and studies like it, as the pane and the command run them.
import fs from "node:fs";
import { readTextFile } from "../../src/input/files/text-file";
import { readMapRows } from "../../src/input/layout/map";
import { checkBatteries, checkInputs } from "../../src/jobs/check";
import { sizeBattery } from "../../src/jobs/size";
import { solve } from "../../src/jobs/solve";
import { outcomeOf } from "../../src/optimizer/outcome";
import { runToEnd } from "../../src/optimizer/steps";
import { answerOf } from "../../src/output/answer";
import { batteryAnswer } from "../../src/output/battery-answer";
import { sourcesOf, studyMap, surveyStudy } from "../../src/study/sources";
import { readSizingStudy, readStudy } from "../../src/study/study";

const FILES = {
  parameters: "parameters",
  duty: "loads",
  curve: "maker-table",
  cases: "cases",
  feeders: "feeders",
  batteries: "batteries",
};

export function stationFlags(...without) {
  return Object.entries(FILES).flatMap(([flag, name]) =>
    without.includes(flag) ? [] : [`--${flag}`, `examples/station/${name}.csv`],
  );
}

/** Each table as a rectangle, with its header. */
export const STATION = Object.fromEntries(
  Object.entries(FILES).map(([table, name]) => {
    const { cells } = readTextFile(table, name, fs.readFileSync(`examples/station/${name}.csv`));
    const cell = (value = "") =>
      value !== "" && value !== null && Number.isFinite(Number(value)) ? Number(value) : (value ?? "");
    return [table, cells.map((row) => cells[0].map((_, column) => cell(row[column])))];
  }),
);

/** A copy of the table with these cells of one row changed, by heading. Row 0 is the header. A new heading adds a column. */
export function changed(table, row, cells) {
  const header = [...new Set([...table[0], ...Object.keys(cells)])];
  return [
    header,
    ...table
      .slice(1)
      .map((own, index) =>
        header.map((heading, column) => (index + 1 === row && heading in cells ? cells[heading] : (own[column] ?? ""))),
      ),
  ];
}

/** What the optimiser needs besides, for an unconditioned room. */
export const PRICED = {
  parameters: { theta_max: 10, SL: 20, C_ins: 90, C_rev: 200, C_ct: 300, goal: "cheapest", K_dm_min: 1.15 },
  catalogue: [
    ["Model", "Capacity (Ah)", "Price"],
    ["QX 300", 300, 150],
  ],
};

/** `parameters` are added to the station's. Any other table replaces the station's, and undefined takes it out. */
export function stationSurvey({ parameters = {}, map = [], ...tables } = {}) {
  const values = { ...Object.fromEntries(STATION.parameters.slice(1)), ...parameters };
  const rows = Object.entries(values).filter(([, value]) => value !== undefined);
  const blocks = Object.entries({ ...STATION, ...tables, parameters: rows }).map(([name, cells]) => [
    name,
    cells && { name, cells },
  ]);
  return surveyStudy(Object.fromEntries(blocks), { map: studyMap(readMapRows({ name: "map", cells: map })) });
}

export function stationRows(given) {
  return runToEnd(checkBatteries(checkInputs(stationSurvey(given))));
}

/** As `check --json` gives them. */
export function checkStation(given = undefined) {
  return stationRows(given).map((row) => batteryAnswer(row, row.shownIn));
}

export function sizedStation(given = undefined) {
  return sizeBattery(readSizingStudy(sourcesOf(stationSurvey(given), "size")));
}

/** As `size --json` gives it. */
export function sizeStation(given = undefined) {
  return batteryAnswer(sizedStation(given), "SI");
}

export function optimiseStation(given) {
  const reading = readStudy(sourcesOf(stationSurvey(given)));
  const outcome = outcomeOf(runToEnd(solve(reading)));
  return { reading, outcome, ...answerOf(outcome, reading) };
}

export function checkOf({ checks }, id, subject = undefined, when = "design") {
  return checks.find((check) => check.id === id && check.subject === subject && check.when === when);
}

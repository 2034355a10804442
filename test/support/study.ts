// A study from ranges, as the pane and the command run it.
import { proposeFleet } from "../../src/input/layout/fleet";
import { readMapRows } from "../../src/input/layout/map";
import { readFleet } from "../../src/input/read/fleet";
import { outcomeOf } from "../../src/optimizer/outcome";
import { runToEnd } from "../../src/optimizer/steps";
import { answerOf } from "../../src/output/answer";
import { wordFindings } from "../../src/output/findings";
import { runFleet } from "../../src/jobs/fleet";
import { solve } from "../../src/jobs/solve";
import { readSources, studyMap } from "../../src/study/sources";
import { readStudy } from "../../src/study/study";
import { rowsOf } from "./cli";
import { studyArguments } from "./paper";

const filesOf = (folder) => ({
  parameters: Object.fromEntries(
    rowsOf(`${folder}/parameters.csv`)
      .slice(1)
      .map(([, symbol, value, unit]) => [symbol, unit === "h" ? value * 60 : value]),
  ),
  duty: rowsOf(`${folder}/loads.csv`),
  catalogue: rowsOf(`${folder}/catalogue.csv`),
  curve: rowsOf(`${folder}/maker-table.csv`),
});

export const OWN = filesOf("examples");
export const NICD = filesOf("examples/nicd");

export function sourcesFor(study, parameters = {}, { map = [], ...blocks } = {}) {
  const names = ["parameters", "duty", "catalogue", "outdoor", "curve"];
  const given = studyArguments(study, parameters, blocks).map((cells, index) => [
    names[index],
    cells && { name: names[index], cells },
  ]);
  return readSources(Object.fromEntries(given), { map: studyMap(readMapRows({ name: "map", cells: map })) });
}

/** The result by symbol, with its warnings as one text and its checks by what they check. */
export function answerFor(study, parameters = {}, blocks = {}) {
  const reading = readStudy(sourcesFor(study, parameters, blocks));
  const { values, checks, warnings, currency } = answerOf(outcomeOf(runToEnd(solve(reading))), reading);
  return {
    ...values,
    currency,
    warnings: warnings.join("\n"),
    checks: Object.fromEntries(checks.map((check) => [check.what, check])),
  };
}

export function fleetFor(cells, study, parameters = {}, blocks = {}) {
  const base = sourcesFor(study, parameters, blocks);
  const rows = runToEnd(runFleet(base, readFleet(proposeFleet({ name: "fleet", cells }, base.map))));
  return rows.map((row) => ({
    ...row,
    renewal: row.judged?.renewal,
    warnings: wordFindings(row.findings, row.shownIn),
  }));
}

// A study from ranges, as the pane and the command run it.
import { proposeFleet } from "../../src/input/layout/fleet";
import { readMapRows } from "../../src/input/layout/map";
import { readFleet } from "../../src/input/read/fleet";
import { outcomeOf } from "../../src/optimizer/outcome";
import { runToEnd } from "../../src/optimizer/steps";
import { answerOf } from "../../src/output/answer";
import { wordFindings } from "../../src/output/findings";
import { checkBatteries, checkInputs } from "../../src/jobs/check";
import { sizeBattery } from "../../src/jobs/size";
import { batteryAnswer } from "../../src/output/battery-answer";
import { whyText } from "../../src/output/verdict";
import { runFleet } from "../../src/jobs/fleet";
import { solve } from "../../src/jobs/solve";
import { sourcesOf, studyMap, surveyStudy } from "../../src/study/sources";
import { readSizingStudy, readStudy } from "../../src/study/study";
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

/** `blocks` may also hold `batteries`. */
export function surveyFor(study, parameters = {}, { map = [], batteries, ...blocks } = {}) {
  const names = ["parameters", "duty", "catalogue", "outdoor", "curve", "batteries"];
  const given = [...studyArguments(study, parameters, blocks), batteries].map((cells, index) => [
    names[index],
    cells && { name: names[index], cells },
  ]);
  return surveyStudy(Object.fromEntries(given), { map: studyMap(readMapRows({ name: "map", cells: map })) });
}

export function sourcesFor(study, parameters = {}, blocks = {}) {
  return sourcesOf(surveyFor(study, parameters, blocks));
}

/** As `check --json` gives them. `own` holds the rows' own tables, by "duty Name" or "curve Name". */
export function checkFor(batteries, study, parameters = {}, { own = {}, ...blocks } = {}) {
  const ownTables = new Map(Object.entries(own).map(([key, cells]) => [key, { name: key.split(" ")[0], cells }]));
  const inputs = checkInputs(surveyFor(study, parameters, { ...blocks, batteries }));
  return runToEnd(checkBatteries(inputs, ownTables)).map((row) => batteryAnswer(row, row.shownIn));
}

/** As `size --json` gives it. */
export function sizeFor(study, parameters = {}, blocks = {}) {
  const sized = sizeBattery(readSizingStudy(sourcesOf(surveyFor(study, parameters, blocks), "size")));
  return { ...batteryAnswer(sized, "SI"), fits: sized.fits };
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
    verdict: row.judged?.verdict,
    why: row.judged && whyText(row.judged, row.shownIn),
    warnings: wordFindings([...row.optimumFindings, ...row.findings], row.shownIn),
  }));
}

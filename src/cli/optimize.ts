import type { Proposal } from "../input/proposal";
import type { FleetTable } from "../input/read/fleet";
import { BLOCK_NAMES } from "../input/tables";
import { batteryText } from "../jobs/battery-name";
import { fleetNotes, runFleet, type FleetRow } from "../jobs/fleet";
import { solve } from "../jobs/solve";
import { explain } from "../optimizer/explanation";
import { outcomeOf } from "../optimizer/outcome";
import { answerOf } from "../output/answer";
import { breakdownAnswer } from "../output/breakdown";
import { wordCheck } from "../output/checks";
import { withSamples, wordFindings } from "../output/findings";
import { successorValues } from "../output/fleet-table";
import { fleetReport } from "../output/report/fleet";
import { optimisationReport } from "../output/report/report";
import { whyText } from "../output/verdict";
import type { OwnTables } from "../study/row-sources";
import { notesOf, sourcesOf, type Sources } from "../study/sources";
import { readStudy } from "../study/study";
import { idleMapNotes, loadSurvey, tableAdvice } from "./load-study";
import { loadOwnTables } from "./own-tables";
import { runWithProgress } from "./progress";
import { deliver, guardOutput, oneByOne, rowProblems, statusOfErrors, type Forms, type JobOptions } from "./run-job";
import { fleetSummary, studySummary } from "./summary";

export async function optimizeCommand(workbook: string | undefined, options: JobOptions): Promise<void> {
  await guardOutput(workbook, options);
  // A workbook's own fleet is run only if --fleet names that workbook.
  const survey = await loadSurvey(workbook, options, options.fleet ? [...BLOCK_NAMES, "fleet"] : BLOCK_NAMES);
  const sources = sourcesOf(survey, "optimize", tableAdvice(workbook));
  const { fleet } = survey;
  if (fleet?.error) throw fleet.error;
  const own = fleet && (await loadOwnTables(fleet.value!.references, options.fleet!, workbook));
  await guardOutput(workbook, options, own?.files);
  const proposals = [...sources.proposals, ...(fleet ? [fleet.proposal!] : [])];
  sources.notes.push(...idleMapNotes(sources.map, [...proposals, ...(own?.blocks ?? [])]));
  await deliver(options, sources, proposals, (keepsSi) =>
    fleet
      ? answerFleet({ ...sources, keepsSi }, fleet.value!, fleet.proposal!, own!.ownTables)
      : answerStudy({ ...sources, keepsSi }),
  );
}

function answerStudy(sources: Sources): Forms {
  const reading = readStudy(sources);
  const { study } = reading;
  const optimum = runWithProgress(solve(reading), (history) =>
    history ? `Generation ${history.length - 1} of ${study.search.maxGenerations}` : "Checking every design",
  );
  const outcome = outcomeOf(optimum);
  const answer = answerOf(outcome, reading);
  const { values, checks, warnings, currency, assessment, units } = answer;
  const ruling = assessment.breakdown && {
    verdict: assessment.verdict,
    why: whyText(answer.judged, units),
  };
  const headline = batteryText(study, outcome.battery);
  return {
    json: () => ({
      ...values,
      currency: currency || undefined,
      ...ruling,
      ...breakdownAnswer(assessment.breakdown, "SI"),
      checks,
      warnings,
    }),
    summary: () =>
      studySummary(ruling ? [`${headline}: ${ruling.verdict.toUpperCase()}`, ruling.why] : [headline], {
        ...answer,
        warnings: withSamples(warnings, sources),
      }),
    report: (options) => {
      const explanation = runWithProgress(explain(optimum), () => "Weighing the alternatives");
      return [optimisationReport(reading, outcome, explanation, options)];
    },
  };
}

/** A bad row does not stop the others, but it does set the exit status. A verdict does not. */
function answerFleet(base: Sources, fleet: FleetTable, proposal: Proposal, ownTables: OwnTables): Forms {
  const notes = fleetNotes(base, proposal);
  const rows = runWithProgress(
    runFleet(base, fleet, ownTables),
    (done) => `${done} of ${fleet.rows.length} substations`,
  );
  return {
    problems: rowProblems(rows),
    exitStatus: statusOfErrors(rows),
    json: () => oneByOne(rows, (row) => fleetJson(row, notesOf(proposal))),
    summary: () => fleetSummary(rows, notes),
    report: (options) => [fleetReport(rows, notes, options)],
  };
}

/** `checks` are the optimum's, and `checks_installed` the installed battery's. */
function fleetJson(row: FleetRow, tableNotes: readonly string[]): object {
  const { name, result, currency, installed, judged, successor, checks, findings, optimumFindings, error } = row;
  return {
    name,
    ...result,
    currency: currency || undefined,
    ...installed,
    ...judged?.renewal,
    verdict: judged?.verdict,
    why: judged && whyText(judged, "SI"),
    ...successorValues(successor),
    checks: checks?.map((check) => wordCheck(check, "SI")),
    checks_installed: judged?.checks.map((check) => wordCheck(check, "SI")),
    warnings: [...wordFindings([...optimumFindings, ...findings]), ...tableNotes],
    error: error?.message,
  };
}

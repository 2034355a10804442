import { evaluateTest, type TestResult } from "../jobs/capacity-test";
import type { UnitSystem } from "../optimizer/study";
import { testAnswer, testedText, testFigures } from "../output/capacity-test";
import { testReport } from "../output/report/capacity-test";
import { GENERAL } from "../output/table";
import { readerNotes } from "../study/finding";
import { termCell, type TestTerm, type TestTerms } from "../study/test-terms";
import { readTested, testedEntry } from "../study/tested";
import { EXIT } from "./exit-status";
import { idleMapNotes, isWorkbook, loadSurvey, tableAdvice } from "./load-study";
import { loadOwnTables } from "./own-tables";
import { deliver, guardOutput, type JobOptions } from "./run-job";
import { aligned, paragraphs } from "./text-tables";

type TestOptions = JobOptions & Partial<Record<TestTerm, string>>;

/** A log in a workbook is also the study, unless another is named. */
export async function testCommand(log: string, study: string | undefined, given: TestOptions): Promise<void> {
  const workbook = study ?? (isWorkbook(log) && !given.example ? log : undefined);
  const options = { ...given, log };
  await guardOutput(workbook, options);
  const lists = !options.battery ? [] : options.fleet ? (["fleet"] as const) : (["batteries", "fleet"] as const);
  const survey = await loadSurvey(workbook, options, ["log", "curve", "parameters", ...lists]);
  const flagOf = (term: string): string => `--${term.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const terms: TestTerms = (term) => termCell(flagOf(term), options[term]);
  const references = testedEntry(survey, terms)?.references ?? [];
  const { ownTables, files } = await loadOwnTables(
    references,
    options.batteries ?? options.fleet ?? workbook ?? log,
    workbook,
  );
  await guardOutput(workbook, options, files);
  const tested = readTested(survey, terms, { adviceFor: tableAdvice(workbook), ownTables });
  tested.notes.push(...readerNotes(idleMapNotes(survey.map, tested.proposals)));
  const result = evaluateTest(tested);
  await deliver(options, { parameters: survey.parameters?.value }, tested.proposals, () => ({
    exitStatus: result.verdict === "keep" ? undefined : EXIT.notPassed,
    json: () => testAnswer(result, "SI"),
    summary: () => summaryOf(result, tested.units),
    report: (report) => [testReport(result, report)],
  }));
}

function summaryOf(result: TestResult, units: UnitSystem): string {
  const answer = testAnswer(result, units);
  const values = testFigures(result);
  const title = [result.tested.name, testedText(result, units)].filter(Boolean).join(", ");
  return paragraphs([
    [`${title}: ${answer.verdict.toUpperCase()}`, answer.why],
    aligned({ values, formats: values.map(() => [GENERAL, GENERAL]) }, [0, 1]),
    answer.warnings.map((warning) => `Warning: ${warning}`),
  ]);
}

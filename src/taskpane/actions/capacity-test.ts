import { InputError, quote, sheetCellOf, valueAt, type Place } from "../../input/block";
import { isKnown } from "../../input/contents";
import { Table } from "../../input/read/table";
import { CAPACITY, converterFor } from "../../input/values/units";
import { evaluateTest, totalAh, type TestResult } from "../../jobs/capacity-test";
import { roundedDown } from "../../output/capacity-test";
import { decimals, GENERAL } from "../../output/table";
import { tidy } from "../../sizing/numeric";
import { batteriesOf } from "../../study/needs";
import { modelsIn, type Survey } from "../../study/sources";
import { termCell, type TestTerm, type TestTerms } from "../../study/test-terms";
import { readTested, testedEntry } from "../../study/tested";
import { showIfPossible } from "../excel/bindings";
import type { CellEntry } from "../excel/write-entries";
import { getState, isOutOfDate, setState, type PaneState } from "../state";
import { readInputs } from "./inputs";
import { readOwnTables } from "./own-tables";
import { ask, loadWriting, perform, typeInto } from "./task";

/** The pane's fields. A message names them so. */
export const TEST_LABELS: Record<TestTerm, string> = {
  battery: "Battery",
  model: "Model",
  cells: "Cells",
  endVoltage: "End voltage",
  celsius: "Temperature",
  method: "Method",
  year: "Year of the test",
  strings: "Strings",
  ratedCelsius: "Rated at",
  commissioned: "Commissioned",
  lastTest: "Test before",
};

function typedTerms(typed = getState().typed?.test): TestTerms {
  return (term) => termCell(TEST_LABELS[term], typed?.[term]);
}

/** The fields that must still be filled in. A battery's row gives its model and its cells. */
export function missingTerms({ typed, survey }: PaneState): string[] {
  const isTyped = (term: TestTerm): boolean => Boolean(typed?.test?.[term]?.trim());
  const comesFromTable: Partial<Record<TestTerm, unknown>> = {
    model: isTyped("battery") || modelsIn(survey?.curve)?.length === 1,
    cells: isTyped("battery"),
    endVoltage: survey?.parameters?.value?.isGiven("Uc_min") || isTyped("battery"),
    celsius: false,
  };
  return (Object.keys(comesFromTable) as TestTerm[])
    .filter((term) => !comesFromTable[term] && !isTyped(term))
    .map((term) => TEST_LABELS[term]);
}

export function typeIntoTest(change: Partial<Record<TestTerm, string>>): void {
  typeInto("test", change);
}

/** From the inputs as they are now. */
export async function runTest(): Promise<TestResult> {
  const typed = getState().typed?.test;
  const { survey, fingerprints } = await readInputs();
  const terms = typedTerms(typed);
  const { ownTables, own } = await readOwnTables("test", testedEntry(survey(), terms)?.references ?? []);
  const result = evaluateTest(readTested(survey(), terms, { ownTables }));
  setState({ test: { result, bound: fingerprints.test, own, typed } });
  return result;
}

/** Writes the year and the capacity into the battery's row, after asking. What stood there is kept. */
export function putTestInRow(): Promise<void> {
  return perform("Writing the test into its row…", async (task) => {
    const shown = getState().test!;
    async function refuseIfChanged(): Promise<void> {
      await readInputs();
      if (isOutOfDate({ ...getState(), test: shown }, "test"))
        throw new InputError("The inputs have changed, so nothing was written. Evaluate the test again.");
    }
    await refuseIfChanged();
    const { entries, question } = rowEntries(getState().survey!, shown.result);
    await ask(`Write the test into the row of ${quote(shown.result.tested.name)}?`, question, ["Write"]);
    // The workbook may have changed while the question stood.
    await refuseIfChanged();
    await (await loadWriting()).writeEntries(entries);
    const text = `The test is in the row of ${quote(shown.result.tested.name)}. Check the batteries to see what it means for the duty.`;
    await task.goOn(
      "Reading the inputs…",
      async () => {
        // The row no longer holds the test before, and the verdict rests on it.
        const { lastCapacity } = shown.result.tested;
        if (lastCapacity) typeIntoTest({ lastTest: String(tidy(100 * lastCapacity)) });
        await showIfPossible(entries[0].cell);
        await runTest();
        setState({ notice: { intent: "success", text } });
      },
      text,
    );
  });
}

function rowEntries(survey: Survey, result: TestResult): { entries: CellEntry[]; question: string } {
  const { tested, corrected, discharge, weak } = result;
  const table = new Table(batteriesOf(survey)!.proposal!);
  const { place } = testedEntry(survey, typedTerms())!;
  const [commissioned, year, capacity] = (["commissioned", "test year", "tested"] as const).map((meaning): Place => {
    const [column] = table.columns(meaning);
    if (column) return table.place(place.row, column);
    throw new InputError(
      'it needs the columns "Commissioned", "Test year" and "Tested (%)" to take a test.',
      table.block,
    );
  });
  const holds = ({ block, row, column }: Place): boolean => isKnown(block, row, column);
  if (!holds(commissioned))
    throw new InputError("a test needs the battery's first year. Give it here first.", commissioned);

  const isInAh = converterFor(CAPACITY, table.column("tested").unit) !== undefined;
  const amount = roundedDown(corrected.capacity * (isInAh ? totalAh(tested) : 100), 1);
  const question = [
    `The row gets ${tested.year} as its test year, and ${amount} ${isInAh ? "Ah" : "%"} as its result.`,
    !discharge.isComplete && "That is the least that the battery has, since the test stopped early.",
    (holds(year) || holds(capacity)) &&
      `They replace ${quote(valueAt(year))} and ${quote(valueAt(capacity))}, which you can restore later.`,
    (weak.length > 0 || result.hasFallen) &&
      "A row holds no weak cells and no earlier test, so keep the report of this test.",
  ];
  return {
    entries: [
      { cell: sheetCellOf(year)!, value: tested.year, format: GENERAL },
      { cell: sheetCellOf(capacity)!, value: amount, format: decimals(1) },
    ],
    question: question.filter(Boolean).join(" "),
  };
}

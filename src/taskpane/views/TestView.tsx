import { Text } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { modelLabel } from "../../input/read/datasheet";
import type { TestResult } from "../../jobs/capacity-test";
import { TEST_METHODS } from "../../operation/capacity-test";
import {
  dischargeChart,
  TEST_TONES,
  testAnswer,
  testedText,
  testFigures,
  unitsChart,
} from "../../output/capacity-test";
import { batteriesOf } from "../../study/needs";
import { modelsIn } from "../../study/sources";
import type { TestTerm } from "../../study/test-terms";
import { putTestInRow, TEST_LABELS, typeIntoTest } from "../actions/capacity-test";
import { makeReport } from "../actions/report";
import { isOutOfDate, usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Fields, TextField } from "./Fields";
import { KeptCells } from "./KeptCells";
import { Figures, Folded, Hint, Row, Section } from "./layout";
import { Message } from "./Messages";
import { Plot } from "./Plot";
import { ToneBadge } from "./Verdicts";

const UNITS: Partial<Record<TestTerm, string>> = { endVoltage: "V", celsius: "°C", ratedCelsius: "°C", lastTest: "%" };

/** What the engineer says of the test, and its result. */
export function TestView(): ReactElement {
  const state = usePaneState();
  const { survey, test } = state;
  const typed = state.typed?.test ?? {};
  const batteries = (survey && batteriesOf(survey)?.value?.rows.map(({ name }) => name)) ?? [];
  const fromRow = typed.battery ? "from its row" : "";
  const field = (term: TestTerm, otherwise = fromRow, choices?: readonly string[]): ReactElement => (
    <TextField
      label={UNITS[term] ? `${TEST_LABELS[term]} (${UNITS[term]})` : TEST_LABELS[term]}
      value={typed[term]}
      otherwise={otherwise}
      choices={choices}
      // What was typed for one battery must not outrank the row of another.
      onChange={(text) => typeIntoTest({ ...(term === "battery" && typed.battery && OF_ONE_BATTERY), [term]: text })}
    />
  );
  return (
    <>
      <Section title="The test">
        <Fields>
          {(batteries.length > 0 || typed.battery) && field("battery", "none of the table", batteries)}
          {field("model", fromRow, modelsIn(survey?.curve)?.map(modelLabel) ?? [])}
          {field("cells")}
          {field("endVoltage", survey?.parameters?.value?.isGiven("Uc_min") ? "Uc_min" : "")}
          {field("celsius", "at the start")}
          {field("method", TEST_METHODS[0], TEST_METHODS.slice(1))}
          {field("year", String(survey?.log?.value?.year ?? "the present year"))}
        </Fields>
        <Folded title="More about the battery" isOpen={false}>
          <Fields>
            {field("strings", fromRow || "1")}
            {field("ratedCelsius", "as its table")}
            {field("commissioned")}
            {field("lastTest")}
          </Fields>
        </Folded>
      </Section>
      {test && <Result result={test.result} isOld={isOutOfDate(state, "test")} />}
      <KeptCells />
    </>
  );
}

const OF_ONE_BATTERY = { model: "", cells: "", strings: "", ratedCelsius: "", commissioned: "", lastTest: "" };

function Result({ result, isOld }: { result: TestResult; isOld: boolean }): ReactElement {
  const { name, units } = result.tested;
  const { verdict, why, warnings } = testAnswer(result, units);
  const charts = useMemo(() => [dischargeChart(result), unitsChart(result)].flatMap((chart) => chart ?? []), [result]);
  return (
    <Section title="Result of the test">
      {isOld && <Message intent="error" text="The inputs have changed since this result. Evaluate the test again." />}
      <Row spread>
        <Text weight="semibold">{name || "Verdict"}</Text>
        <ToneBadge text={verdict} tone={TEST_TONES[verdict]} isOutOfDate={isOld} />
      </Row>
      <Hint>{testedText(result, units)}</Hint>
      <Text size={200} role="status">
        {why}
      </Text>
      {warnings.map((warning) => (
        <Hint key={warning} caution>
          {warning}
        </Hint>
      ))}
      <Row>
        <ActionButton onClick={() => makeReport("test")}>Report the test</ActionButton>
        {name && verdict !== "not proved" && <ActionButton onClick={putTestInRow}>Put it in its row</ActionButton>}
      </Row>
      <Figures label="Figures of the test" rows={testFigures(result)} />
      {charts.map((chart) => (
        <Plot key={chart.title} chart={chart} />
      ))}
    </Section>
  );
}

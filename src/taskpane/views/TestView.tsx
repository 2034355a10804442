import { Text } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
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
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Fields, TextField } from "./Fields";
import { Figures, Folded, Hint, Row, Section, type ResultProps } from "./layout";
import { Plot } from "./Plot";
import { ToneBadge } from "./Verdicts";

const UNITS: Partial<Record<TestTerm, string>> = { endVoltage: "V", celsius: "°C", ratedCelsius: "°C", lastTest: "%" };

/** What the engineer says of the test. */
export function TestFields(): ReactElement {
  const state = usePaneState();
  const { survey } = state;
  const typed = state.typed?.test ?? {};
  // A value that counts must not be folded away when the tab opens.
  const [isOpen, setOpen] = useState(
    Boolean(typed.strings || typed.ratedCelsius || typed.commissioned || typed.lastTest),
  );
  const batteries = (survey && batteriesOf(survey)?.value?.rows.map(({ name }) => name)) ?? [];
  const fromRow = typed.battery ? "from its row" : "";
  const field = (term: TestTerm, otherwise = fromRow, choices?: readonly string[]): ReactElement => (
    <TextField
      label={UNITS[term] ? `${TEST_LABELS[term]} (${UNITS[term]})` : TEST_LABELS[term]}
      value={typed[term]}
      otherwise={otherwise}
      choices={choices}
      // What was typed before must not outrank the row of the battery that is chosen now.
      onChange={(text) => typeIntoTest({ ...(term === "battery" && OF_ONE_BATTERY), [term]: text })}
    />
  );
  return (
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
      <Folded title="More about the battery" isOpen={isOpen} onToggle={setOpen}>
        <Fields>
          {field("strings", fromRow || "1")}
          {field("ratedCelsius", "as its table")}
          {field("commissioned")}
          {field("lastTest")}
        </Fields>
      </Folded>
    </Section>
  );
}

const OF_ONE_BATTERY = { model: "", cells: "", strings: "", ratedCelsius: "", commissioned: "", lastTest: "" };

export function TestResultView({ result, isOld, actions }: ResultProps & { result: TestResult }): ReactElement {
  const { name, units } = result.tested;
  const { verdict, why, warnings } = testAnswer(result, units);
  const charts = useMemo(() => [dischargeChart(result), unitsChart(result)].flatMap((chart) => chart ?? []), [result]);
  return (
    <Section title="Result of the test">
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
      {name && verdict !== "not proved" && (
        <Row>
          <ActionButton onClick={putTestInRow}>Put it in its row</ActionButton>
        </Row>
      )}
      {actions}
      <Figures label="Figures of the test" rows={testFigures(result)} />
      {charts.map((chart) => (
        <Plot key={chart.title} chart={chart} />
      ))}
    </Section>
  );
}

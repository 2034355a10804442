import { Field, Slider, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { WEIGHT_SYMBOLS } from "../../input/values/parameter-list";
import { shownUnit, shownValue } from "../../study/shown-units";
import { designText, goalText, minutesText, OBJECTIVE_NAMES, weightRangeText } from "../../output/words";
import { replaceWeight, weightCeiling } from "../../optimizer/sensitivity";
import { moveWeights } from "../actions/optimise";
import { usePaneState, type Run } from "../state";
import { ActionButton } from "./ActionButton";
import { Hint, Row, Section } from "./layout";

export function Weights({ run: { sources, reading, outcome, explanation } }: { run: Run }): ReactElement {
  const { weights: moved, busy } = usePaneState();
  const weights = moved ?? reading.study.weights;
  const ceiling = weightCeiling(WEIGHT_SYMBOLS.map((symbol) => sources.parameters.number(symbol)));
  const { best } = outcome.optimum;
  const { units } = reading.study;
  const room = `${shownValue(units, "°C", best.celsius).toFixed(1)} ${shownUnit(units, "°C")}`;
  return (
    <Section title="Weights">
      <Text weight="semibold" role="status" data-testid="weighted-choice" style={{ minHeight: 40 }}>
        Best: {designText(best)}, {minutesText(best.minutes)}, {room}
      </Text>
      {OBJECTIVE_NAMES.map((name, index) => (
        <Field key={name} size="small" label={`${name}: ${weights[index]}`}>
          <Slider
            min={0}
            max={100}
            aria-valuetext={String(weights[index])}
            disabled={busy !== undefined}
            value={(100 * weights[index]) / ceiling}
            onChange={(_, { value }) =>
              moveWeights(replaceWeight(weights, index, Number(((value * ceiling) / 100).toPrecision(6))))
            }
          />
        </Field>
      ))}
      <Hint>{goalText(reading.study, outcome.chosen)}</Hint>
      <Row>
        <ActionButton small onClick={() => moveWeights(undefined)}>
          Back to the study's weights
        </ActionButton>
      </Row>
      {explanation?.sensitivity.weights.map((range, index) => (
        <Hint key={index}>
          <b>{OBJECTIVE_NAMES[index]}.</b> {weightRangeText(range)}
        </Hint>
      ))}
    </Section>
  );
}

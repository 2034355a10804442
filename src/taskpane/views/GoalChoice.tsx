import { Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Goal } from "../../optimizer/study";
import { goalText } from "../../output/words";
import { chooseGoal } from "../actions/optimise";
import { usePaneState, type Run } from "../state";
import { Hint, Section } from "./layout";
import { PaneChoices } from "./PaneChoices";

export function GoalChoice({ run: { reading, outcome } }: { run: Run }): ReactElement {
  const { busy } = usePaneState();
  const { study } = reading;
  return (
    <Section title="Choose by">
      <RadioGroup
        aria-label="Choose by"
        value={study.goal}
        onChange={(_, { value }) => void (busy === undefined && chooseGoal(value as Goal))}
      >
        <Radio value="weights" label="The best balance, by weights" />
        <Radio value="cheapest" label="The cheapest that meets my rules" />
      </RadioGroup>
      <PaneChoices />
      {study.goal === "cheapest" && (
        <Hint>
          {goalText(study, outcome.chosen)} The rules are the parameters t_aut_max, K_dm_min, theta_size, U_check, R_min
          and Q_air_limit.
        </Hint>
      )}
    </Section>
  );
}
